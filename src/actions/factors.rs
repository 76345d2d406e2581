//! The partial and combination factors on the actions of a road bridge: EN 1990, annex A2.
//!
//! A country is a row below. `docs/codes.md` gives the basis of each value.

use crate::message::{Message, message};
use crate::model::design::{ActionFactors, Check};

/// The shares of a variable action's characteristic value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Psi {
    /// ψ₀.
    pub combination: f64,
    /// ψ₁.
    pub frequent: f64,
    /// ψ₂.
    pub quasi_permanent: f64,
}

/// One of the representative values of a variable action.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Characteristic,
    Combination,
    Frequent,
    QuasiPermanent,
}

impl Psi {
    /// For an action of which nothing better is known.
    pub const IN_FULL: Self = Self::new([1.0; 3]);
    pub const NEVER: Self = Self::new([0.0; 3]);

    pub const fn new([combination, frequent, quasi_permanent]: [f64; 3]) -> Self {
        Self {
            combination,
            frequent,
            quasi_permanent,
        }
    }

    /// Those that the model gives, or else these.
    pub fn unless(self, given: &Option<Vec<f64>>) -> Self {
        let three = given.as_deref().and_then(|values| values.try_into().ok());
        three.map_or(self, Self::new)
    }

    pub fn at(self, level: Level) -> f64 {
        match level {
            Level::Characteristic => 1.0,
            Level::Combination => self.combination,
            Level::Frequent => self.frequent,
            Level::QuasiPermanent => self.quasi_permanent,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct NationalFactors {
    /// Where a permanent load is adverse.
    pub gamma_g: f64,
    /// Where it relieves.
    pub gamma_g_inf: f64,
    /// Lowers γ_G in expression 6.10b.
    pub xi: f64,
    pub gamma_p: f64,
    pub gamma_shrinkage: f64,
    pub gamma_settlement: f64,
    pub gamma_temperature: f64,
    pub gamma_wind: f64,
    pub gamma_water: f64,
    /// On a load that stands on the backfill.
    pub gamma_surcharge: f64,
    /// On listed variable loads, unless it is γ_Q.
    pub gamma_listed: Option<f64>,
    /// On people on the footways, while there is no road traffic.
    pub gamma_footway: f64,
    pub psi_tandem: Psi,
    /// Of the uniform load of LM1, and of the people beside it.
    pub psi_uniform: Psi,
    pub psi_temperature: Psi,
    pub psi_wind: Psi,
}

pub const RECOMMENDED: NationalFactors = NationalFactors {
    gamma_g: 1.35,
    gamma_g_inf: 1.0,
    xi: 0.85,
    gamma_p: 1.0,
    gamma_shrinkage: 1.0,
    gamma_settlement: 1.2,
    gamma_temperature: 1.5,
    gamma_wind: 1.5,
    gamma_water: 1.35,
    gamma_surcharge: 1.5,
    gamma_listed: None,
    gamma_footway: 1.35,
    psi_tandem: Psi::new([0.75, 0.75, 0.0]),
    psi_uniform: Psi::new([0.4, 0.4, 0.0]),
    psi_temperature: Psi::new([0.6, 0.6, 0.5]),
    psi_wind: Psi::new([0.6, 0.2, 0.0]),
};

struct Country {
    code: &'static str,
    factors: NationalFactors,
    /// What a run must say about their basis.
    note: fn() -> Message,
}

const COUNTRIES: [Country; 2] = [
    Country {
        code: "DE",
        factors: NationalFactors {
            gamma_temperature: 1.35,
            gamma_footway: 1.5,
            psi_tandem: Psi::new([0.75, 0.75, 0.2]),
            psi_uniform: Psi::new([0.4, 0.4, 0.2]),
            psi_temperature: Psi::new([0.8, 0.6, 0.5]),
            ..RECOMMENDED
        },
        note: || message!("factors-of-germany"),
    },
    Country {
        code: "ES",
        factors: NationalFactors {
            gamma_shrinkage: 1.35,
            ..RECOMMENDED
        },
        note: || message!("factors-of-spain"),
    },
];

fn find(country: &str) -> Option<&'static Country> {
    COUNTRIES.iter().find(|known| known.code == country)
}

impl NationalFactors {
    /// Those of a country, or else the recommended ones, with what the model sets.
    pub fn new(country: &str, check: &Check) -> Self {
        let usual = find(country).map_or(RECOMMENDED, |known| known.factors);
        let none = ActionFactors::default();
        let given = check.factors.as_ref().unwrap_or(&none);
        let gamma_g = check.gamma_g.unwrap_or(usual.gamma_g);
        Self {
            gamma_g,
            gamma_g_inf: check.gamma_g_inf.unwrap_or(gamma_g.min(usual.gamma_g_inf)),
            xi: given.xi.unwrap_or(usual.xi),
            gamma_p: given.gamma_p.unwrap_or(usual.gamma_p),
            gamma_shrinkage: given.gamma_shrinkage.unwrap_or(usual.gamma_shrinkage),
            gamma_settlement: given.gamma_settlement.unwrap_or(usual.gamma_settlement),
            gamma_temperature: given.gamma_temperature.unwrap_or(usual.gamma_temperature),
            gamma_wind: given.gamma_wind.unwrap_or(usual.gamma_wind),
            gamma_water: given.gamma_water.unwrap_or(usual.gamma_water),
            gamma_surcharge: given.gamma_surcharge.unwrap_or(usual.gamma_surcharge),
            gamma_listed: given.gamma_listed,
            gamma_footway: check.gamma_q.unwrap_or(usual.gamma_footway),
            psi_tandem: usual.psi_tandem.unless(&given.psi_tandem),
            psi_uniform: usual.psi_uniform.unless(&given.psi_uniform),
            psi_temperature: usual.psi_temperature.unless(&given.psi_temperature),
            psi_wind: usual.psi_wind.unless(&given.psi_wind),
        }
    }

    /// Says whose factors a run takes, and on what basis.
    pub fn note(country: &str) -> Message {
        find(country).map_or_else(|| message!("factors-recommended"), |known| (known.note)())
    }
}
