//! A code edition with every parameter settled.

use super::annex::{self, Annex, AxialFactor, GERMANY, Minimum};
use super::edition::Edition;
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::model::design::{Check, Code};

/// The recommended partial factors on concrete, on bars, and on the shear resistance of 2023.
const GAMMA_C: f64 = 1.5;
const GAMMA_S: f64 = 1.15;
const GAMMA_V: f64 = 1.4;

/// That of EN 1992-2.
const ALPHA_CC: f64 = 0.85;

#[derive(Debug, Clone)]
pub struct Rule {
    pub code: Code,
    /// The country that was asked for, which also sets the traffic factors.
    pub country: &'static str,
    /// The parameters in force.
    pub annex: Annex,
    /// Under b181, C_Rd,c times γ_c where wheels cause at least half of the shear.
    pub c_wheels: Option<f64>,
    /// α_cc in bending, which a country's value for shear does not change.
    pub alpha_bending: f64,
    pub gamma_c: f64,
    pub gamma_s: f64,
    pub gamma_v: f64,
    /// The level of approximation of mc2010.
    pub level: u8,
    /// The smallest β for a wheel near a support, if wheels there are reduced.
    pub beta: Option<f64>,
    /// β is a_v over so many d.
    pub beta_reach: f64,
    /// Sections lie so many d from supports and loads.
    pub standoff: f64,
    /// The length over which shear is averaged, in multiples of d.
    pub averaging: f64,
    /// V_ccd counts where it adds to the resistance.
    pub haunch_helps: bool,
    /// V_ccd counts where it adds to the shear.
    pub haunch_harms: bool,
    /// Wheels keep d away from the sections at supports.
    pub clear_of_support_sections: bool,
    /// Wheels keep d away from the other fixed sections, such as those at the end of a haunch.
    pub clear_of_other_sections: bool,
    /// The resistance to one-way shear holds only while the bars do not yield.
    pub needs_elastic_bars: bool,
    pub notes: Vec<Message>,
    /// What the reader should know if punching is verified.
    pub punching_note: Option<Message>,
}

impl Rule {
    /// `annex_key` is how the user wrote the annex, for the error.
    pub fn new(check: &Check, aggregate: f64, annex_key: &str) -> Result<Self> {
        let name = check.country_name();
        let asked = annex::find(name).map_err(|remedy| {
            Error::at(annex_key, format!("there is no annex `{name}`"), remedy)
        })?;
        let mut annex = match check.code {
            Code::B181 => GERMANY,
            _ => asked,
        };
        annex.alpha_cc = check.alpha_cc.unwrap_or(annex.alpha_cc);
        // The other editions fall back on that of 2004 for fatigue or punching.
        let conditions = annex.apply_conditions(check, aggregate);
        let edition = Edition::of(check.code);
        let mut notes = Vec::new();
        notes.extend(conditions.filter(|_| check.code == Code::En2004));
        notes.extend(edition.note);
        notes.extend(country_notes(check, &asked));
        let punching_is_assumed = annex.punching_is_assumed() && check.code != Code::En2023;
        let punching_note =
            punching_is_assumed.then(|| message!("annex-lowers-punching", country = annex.country));

        // Where an edition has a coefficient of its own for wheels, that is the one to override.
        let mut c_wheels = edition.c_wheels;
        if let Some(given) = check.c_rdc {
            *c_wheels.as_mut().unwrap_or(&mut annex.c_rdc) = given;
        }
        annex.punching.c_rdc = check.c_rdc_punching.unwrap_or(annex.punching.c_rdc);
        annex.k1 = check.k1.map_or(annex.k1, AxialFactor::both);
        annex.minimum = check.v_min.map_or(annex.minimum, Minimum::Given);
        annex.nu = check.nu.or(annex.nu);

        let haunch_helps = check.v_ccd.unwrap_or(edition.counts_haunch);
        Ok(Self {
            code: check.code,
            country: asked.country,
            annex,
            c_wheels,
            alpha_bending: check.alpha_cc.unwrap_or(ALPHA_CC),
            gamma_c: check.gamma_c.unwrap_or(GAMMA_C),
            gamma_s: check.gamma_s.unwrap_or(GAMMA_S),
            gamma_v: check.gamma_v.unwrap_or(GAMMA_V),
            level: check.level.unwrap_or(2),
            beta: edition.beta.filter(|_| check.beta != Some(false)),
            beta_reach: edition.beta_reach,
            standoff: edition.standoff,
            averaging: check.averaging.unwrap_or(edition.averaging),
            haunch_helps,
            // A model may waive the help of a haunch, but not its harm.
            haunch_harms: edition.counts_haunch || haunch_helps,
            clear_of_support_sections: edition.clear_of_support_sections,
            clear_of_other_sections: edition.clear_of_other_sections,
            needs_elastic_bars: edition.needs_elastic_bars,
            notes,
            punching_note,
        })
    }

    /// The same rule in the accidental design situation.
    pub fn accidental(&self) -> Self {
        const CONCRETE: f64 = 1.2;
        const GERMAN_CONCRETE: f64 = 1.3;
        const STEEL: f64 = 1.0;
        const SHEAR: f64 = 1.15;
        // A factor that the model has raised stays raised in proportion. One that it has lowered is
        // not lowered twice.
        let lowered = |given: f64, usual: f64, accidental: f64| {
            let factor = (given * accidental / usual).max(given.min(accidental));
            (factor * 1e3).round() / 1e3
        };
        let concrete = if self.annex.is_german() {
            GERMAN_CONCRETE
        } else {
            CONCRETE
        };
        let mut rule = Self {
            gamma_c: lowered(self.gamma_c, GAMMA_C, concrete),
            gamma_s: lowered(self.gamma_s, GAMMA_S, STEEL),
            gamma_v: lowered(self.gamma_v, GAMMA_V, SHEAR),
            ..self.clone()
        };
        rule.notes.push(message!(
            "accidental-material-factors",
            concrete = rule.gamma_c,
            shear = rule.gamma_v,
            steel = rule.gamma_s
        ));
        rule
    }

    /// f_cd in shear, where a country may limit f_ck.
    pub fn fcd(&self, fck: f64) -> f64 {
        self.annex.alpha_cc * fck.min(self.annex.fck_limit) / self.gamma_c
    }

    pub fn fcd_in_bending(&self, fck: f64) -> f64 {
        self.alpha_bending * fck / self.gamma_c
    }

    pub fn fyd(&self, fyk: f64) -> f64 {
        fyk / self.gamma_s
    }

    /// The strength reduction of concrete cracked in shear.
    pub fn nu(&self, fck: f64) -> f64 {
        let counted = fck.min(self.annex.fck_limit);
        self.annex.nu.unwrap_or(0.6 * (1.0 - counted / 250.0))
    }
}

/// Where a country's name promises more than is applied.
fn country_notes(check: &Check, asked: &Annex) -> Vec<Message> {
    let country = asked.country;
    let mut notes = Vec::new();
    if check.code == Code::B181 && !asked.is_german() {
        notes.push(message!("b181-with-other-annex"));
    }
    if country != annex::NO_COUNTRY && !unset_material_factors(check).is_empty() {
        notes.push(message!("annex-without-partial-factors", country));
    }
    notes
}

/// The keys of the edition's partial factors on materials that keep their recommended values.
pub fn unset_material_factors(check: &Check) -> Vec<&'static str> {
    let mut factors = vec![("gamma_c", check.gamma_c), ("gamma_s", check.gamma_s)];
    if check.code == Code::En2023 {
        factors.push(("gamma_v", check.gamma_v));
    }
    let unset = factors.into_iter().filter(|(_, given)| given.is_none());
    unset.map(|(key, _)| key).collect()
}
