//! Properties that every edition must have, and the formulas that no command shows by themselves.

use super::punching::LoadedArea;
use super::rule::Rule;
use super::slab::{self, Actions, Slab};
use super::working::Sheet;
use super::{Member, annex, punching, width};
use crate::bridge::{Face, Layers, Slopes};
use crate::geometry::Vec2;
use crate::model::design::{Check, Code};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use std::f64::consts::PI;

fn rule(code: Code, country: &str) -> Rule {
    let check = Check {
        code,
        annex: Some(country.into()),
        ..Check::default()
    };
    Rule::new(&check, 16.0, "").unwrap()
}

fn actions(shear: f64, moment: f64, slope: f64) -> Actions {
    Actions {
        shear,
        unreduced_shear: shear,
        moment,
        chord_moment: moment,
        slope,
        wheel_share: 1.0,
        main_bending: None,
    }
}

const SLAB: Slab = Slab {
    joint: None,
    grid: crate::bridge::Grid::ALONG_AXES,
    diameters: Layers {
        top: Vec2::new(16.0, 16.0),
        bottom: Vec2::new(16.0, 16.0),
    },
    links: 0.0,
    net_section: None,
    only_direction: None,
    fck: 35.0,
    aggregate: 16.0,
    fyk: 500.0,
    h: 0.3,
    depths: Layers {
        top: Vec2::new(0.25, 0.25),
        bottom: Vec2::new(0.25, 0.25),
    },
    areas: Layers {
        top: Vec2::new(10.0, 40.0),
        bottom: Vec2::new(5.0, 20.0),
    },
    prestress: Vec2::new(0.0, 0.0),
    slopes: Slopes {
        before: Vec2::new(0.0, 0.0),
        after: Vec2::new(0.0, 0.0),
    },
};

fn any_rule() -> impl Strategy<Value = Rule> {
    let countries: Vec<_> = annex::all().map(|annex| annex.country).collect();
    (select(Code::ALL), select(countries)).prop_map(|(code, country)| rule(code, country))
}

prop_compose! {
    fn any_member()(
        fck in 12.0..95.0_f64,
        d in 0.05..2.0_f64,
        aggregate in 8.0..32.0_f64,
        rho in prop_oneof![Just(0.0), 0.0..0.04],
        sigma_cp in prop_oneof![Just(0.0), -50.0..30.0],
    ) -> Member {
        Member { fck, aggregate, fyk: 500.0, h: d + 0.05, d, rho, tie_area: rho * d, sigma_cp, links: Default::default() }
    }
}

/// In one-way shear and in punching.
fn resistances(rule: &Rule, member: &Member, actions: &Actions) -> Vec2 {
    let verdict = slab::verify(rule, member, actions, &mut Sheet::recording());
    assert!(verdict.utilisation.is_finite() && verdict.v_rd >= 0.0);
    let area = LoadedArea {
        size: Vec2::repeat(0.5),
        margins: [f64::INFINITY; 4],
    };
    let perimeter = area.perimeter(punching::distance(rule, member.d), &[]);
    let punching = punching::resistance(rule, member, &perimeter, &mut Sheet::default());
    Vec2::new(verdict.v_rdc, punching)
}

/// Three rules let the crack run through the aggregate of strong concrete, so that 5 MPa more may
/// resist less.
fn cracks_get_smoother(code: Code, member: &Member) -> bool {
    match code {
        Code::En2023 => member.fck > 55.0 && member.aggregate > 16.0,
        Code::Mc2010 | Code::Csct => member.fck > 65.0 && member.fck <= 70.0,
        _ => false,
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4000,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn resistance_is_a_number_that_never_falls_with_strength_or_reinforcement(
        rule in any_rule(),
        member in any_member(),
        shear in prop_oneof![Just(0.0), 0.0..3000.0],
        moment in -3000.0..3000.0_f64,
    ) {
        let of = |member| resistances(&rule, &member, &actions(shear, moment, 0.1));
        let base = of(member);
        prop_assert!(base.iter().all(|value| value.is_finite() && *value >= 0.0));
        let more_bars = Member { rho: member.rho + 0.002, ..member };
        prop_assert!(of(more_bars) >= base);
        let stronger = Member { fck: member.fck + 5.0, ..member };
        prop_assert!(cracks_get_smoother(rule.code, &member) || of(stronger) >= base);
    }

    #[test]
    fn utilisation_never_falls_with_fewer_or_weaker_bars(
        rule in any_rule(),
        member in any_member(),
        share in 0.3..1.0_f64,
        shear in prop_oneof![Just(0.0), 0.0..1000.0],
        moment in -1000.0..1000.0_f64,
    ) {
        let actions = actions(shear, moment, 0.1);
        let of = |member| slab::verify(&rule, &member, &actions, &mut Sheet::default()).utilisation;
        let least = of(member) * (1.0 - 1e-12);
        let fewer = Member { rho: share * member.rho, tie_area: share * member.tie_area, ..member };
        let weaker = Member { fyk: share * member.fyk, ..member };
        prop_assert!(of(fewer) >= least && of(weaker) >= least);
    }
}

#[test]
fn hogging_takes_the_top_bars_and_sagging_the_bottom_ones() {
    for &code in Code::ALL {
        let rho = |direction: Vec2, moment: f64| {
            SLAB.strip(code, direction, Face::stretched_by(moment)).rho
        };
        let found = [
            rho(Vec2::y(), -1.0),
            rho(Vec2::y(), 1.0),
            rho(Vec2::x(), -1.0),
            rho(-Vec2::x(), 1.0),
        ];
        assert!(
            found
                .iter()
                .zip([0.016, 0.008, 0.004, 0.002])
                .all(|(a, b)| (a - b).abs() < 1e-12)
        );
        // At 45°: cos² and sin² give the mean, cos⁴ and sin⁴ half of it.
        let expected = if matches!(code, Code::En2004 | Code::B181) {
            0.01
        } else {
            0.005
        };
        assert!((rho(Vec2::repeat(0.5_f64.sqrt()), -1.0) - expected).abs() < 1e-12);
    }
}

#[test]
fn the_utilisation_passes_through_the_yield_point_without_a_jump() {
    for code in [Code::En2023, Code::Mc2010] {
        let rule = rule(code, "recommended");
        let member = SLAB.strip(code, Vec2::x(), Face::Top);
        let under = |step: i32| {
            let actions = actions(30.0, -0.1 * f64::from(step), 0.0);
            slab::verify(&rule, &member, &actions, &mut Sheet::default()).utilisation
        };
        assert!(under(0) < 0.5 && under(1500) > 1.4);
        assert!((0..1500).all(|step| (0.0..0.011).contains(&(under(step + 1) - under(step)))));
    }
}

/// Johansen's criterion, whatever an edition takes for the stiffness.
#[test]
fn bars_at_an_angle_yield_by_the_squares_of_the_cosines() {
    for &code in Code::ALL {
        let diagonal = SLAB.strip(code, Vec2::repeat(0.5_f64.sqrt()), Face::Top);
        assert!((diagonal.tie_area - 25e-4).abs() < 1e-12);
    }
}

#[test]
fn at_a_haunch_end_each_axis_takes_its_less_favourable_side() {
    let slopes = Slopes {
        before: Vec2::new(0.1, 0.0),
        after: Vec2::new(0.0, -0.2),
    };
    let slab = Slab { slopes, ..SLAB };
    let direction = Vec2::new(0.6, 0.8);
    assert!((slab.slope_along(direction, 1.0) + 0.16).abs() < 1e-12);
    assert!((slab.slope_along(direction, -1.0) - 0.06).abs() < 1e-12);
}

#[test]
fn v_ccd_changes_sign_with_the_moment_and_skips_reduced_wheels() {
    let rule = rule(Code::En2004, "DE");
    let member = SLAB.strip(Code::En2004, Vec2::y(), Face::Top);
    let verify = |actions: Actions| slab::verify(&rule, &member, &actions, &mut Sheet::default());
    let expected = 400.0 * 0.1_f64.atan().sin();

    let hogging = actions(100.0, -90.0, -0.1);
    let helps = verify(hogging);
    assert!((helps.v_ccd - expected).abs() < 1e-9);
    assert_eq!(helps.v_ed, 100.0);
    assert_eq!(helps.v_rd, helps.v_rdc + helps.v_ccd);

    let harms = verify(actions(100.0, 90.0, -0.1));
    assert!((harms.v_ccd + expected).abs() < 1e-9);
    assert_eq!(harms.v_ed, 100.0 - harms.v_ccd);
    assert_eq!(harms.v_rd, harms.v_rdc);

    let near_wheels = verify(Actions {
        chord_moment: -30.0,
        ..hogging
    });
    assert!((near_wheels.v_ccd - expected / 3.0).abs() < 1e-9);
}

#[test]
fn perimeters_inside_at_an_edge_and_at_a_corner_are_those_of_plane_geometry() {
    let length = |margins: [f64; 4]| {
        LoadedArea {
            size: Vec2::new(0.6, 0.4),
            margins,
        }
        .perimeter(0.5, &[])
        .length
    };
    let far = f64::INFINITY;
    assert!((length([far; 4]) - (2.0 + PI)).abs() < 1e-12);
    assert!((length([0.1, far, far, far]) - (0.6 + 2.0 * 0.5 + PI / 2.0)).abs() < 1e-12);
    assert!((length([0.1, 0.2, far, far]) - (0.8 + 0.5 + PI / 4.0)).abs() < 1e-12);
}

#[test]
fn flange_widths_of_the_combri_twin_girder() {
    let at = |x: f64| width::flange_width(&[0.0, 50.0, 110.0, 160.0], x, [2.175, 3.175], 0.65);
    assert!((at(0.0) - 5.634).abs() < 1e-3 && (at(160.0) - 5.634).abs() < 1e-3);
    assert!(
        [12.5, 25.0, 50.0, 80.0, 147.5]
            .into_iter()
            .all(|x| (at(x) - 6.0).abs() < 1e-9)
    );
}
