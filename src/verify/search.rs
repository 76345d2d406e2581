//! The search for the worst sites: which ones lead, and a climb from each of them.

use super::loaded_deck::LoadedDeck;
use super::sections::{ControlSections, Kind, Site};
use super::site::{self, Accuracy, SiteCheck};
use crate::field::arrangement::wheels;
use crate::geometry::{Vec2, highest};

/// A climb starts within a few steps of its summit, so this only bounds the work.
const MOST_ROUNDS: usize = 10;

/// Sites closer than this, in m, are not both tried.
const SAME_SITE: f64 = 0.004;

/// A step that raises the utilisation by a smaller factor is near the summit, and is halved.
const WORTHWHILE_GAIN: f64 = 1.002;

/// A load section jumps to a wheel no further off than this, in m. Other wheels have other seeds.
const LONGEST_JUMP: f64 = 1.0;

/// Leaders closer than this, in m, would climb the same summit: it is a first step, and a little more.
const SAME_SUMMIT: f64 = 0.45;

/// Utilisations within this factor of each other belong to mirror images.
pub const MIRROR_IMAGE: f64 = 1.0005;

/// Enough for both ends and the middle of a section.
const MOST_LEADERS_PER_SECTION: usize = 3;

/// The step of a climb is halved from `first` until it is below `last`. In m.
#[derive(Debug, Clone, Copy)]
pub struct ClimbSteps {
    pub first: f64,
    pub last: f64,
}

/// What a climb makes largest.
pub type Height = fn(&SiteCheck) -> f64;

/// The best few checks of each named section that lie well apart, the worst first. Only one
/// of a section has a utilisation below `least`.
pub fn leaders(sections: &ControlSections, checks: &[SiteCheck], least: f64) -> Vec<SiteCheck> {
    let mut ranked: Vec<&SiteCheck> = checks.iter().collect();
    ranked.sort_by(|a, b| b.utilisation().total_cmp(&a.utilisation()));
    let mut leaders: Vec<SiteCheck> = Vec::new();
    for &check in &ranked {
        let name = &sections.of(check.site).name;
        let on_same_section = |leader: &&SiteCheck| sections.of(leader.site).name == *name;
        let rivals: Vec<&SiteCheck> = leaders.iter().filter(on_same_section).collect();
        let near_top = check.utilisation() > least;
        let has_room = rivals.len() < MOST_LEADERS_PER_SECTION;
        let distinct = rivals.iter().all(|rival| is_other_summit(check, rival));
        if rivals.is_empty() || (near_top && has_room && distinct) {
            leaders.push(check.clone());
        }
    }
    leaders
}

fn is_other_summit(check: &SiteCheck, leader: &SiteCheck) -> bool {
    let apart = (leader.site.at - check.site.at).norm() > SAME_SUMMIT;
    apart && leader.utilisation() > check.utilisation() * MIRROR_IMAGE
}

struct Climber {
    check: SiteCheck,
    step: f64,
    /// How many of the present round's trials are its own.
    trials: usize,
}

impl Climber {
    fn advance(&mut self, trials: &[SiteCheck], height: Height) {
        let before = height(&self.check);
        let best = highest(trials, |trial| height(trial));
        let better = best.filter(|trial| height(trial) > before);
        if better.is_none_or(|trial| height(trial) < WORTHWHILE_GAIN * before) {
            self.step /= 2.0;
        }
        if let Some(better) = better {
            self.check = better.clone();
        }
    }
}

/// Moves each check uphill. All climb together, so that their surfaces are solved in blocks.
pub fn climb(
    deck: &LoadedDeck,
    starts: Vec<SiteCheck>,
    steps: ClimbSteps,
    height: Height,
) -> Vec<SiteCheck> {
    let mut tried: Vec<Site> = starts.iter().map(|check| check.site).collect();
    let start = |check| Climber {
        check,
        step: steps.first,
        trials: 0,
    };
    let mut climbers: Vec<Climber> = starts.into_iter().map(start).collect();
    for _ in 0..MOST_ROUNDS {
        let known = tried.len();
        for climber in &mut climbers {
            let before = tried.len();
            if climber.step >= steps.last {
                add_new(&mut tried, moves(deck, &climber.check, climber.step));
            }
            climber.trials = tried.len() - before;
        }
        let trials = site::verify(deck, "closing in", &tried[known..], Accuracy::Interpolated);
        let mut rest = trials.as_slice();
        for climber in &mut climbers {
            let (own, others) = rest.split_at(climber.trials);
            climber.advance(own, height);
            rest = others;
        }
    }
    climbers.into_iter().map(|climber| climber.check).collect()
}

fn add_new(tried: &mut Vec<Site>, sites: Vec<Site>) {
    for site in sites {
        let is_same =
            |other: &Site| other.section == site.section && (other.at - site.at).norm() < SAME_SITE;
        if !tried.iter().any(is_same) {
            tried.push(site);
        }
    }
}

/// Along the section. A load section also moves across, and up to the nearest wheel.
fn moves(deck: &LoadedDeck, check: &SiteCheck, step: f64) -> Vec<Site> {
    let section = deck.sections.of(check.site);
    let along = section.line.direction() * step;
    let mut offsets = vec![along, -along];
    if section.kind == Kind::Load {
        let across = section.normal * step;
        offsets.extend([across, -across]);
        offsets.extend(jump_to_wheel(deck, check));
    }
    let moved = |offset| deck.sections.moved(check.site, offset);
    offsets.into_iter().map(moved).collect()
}

/// The offset to d from the nearest wheel, which may be unable to come closer itself.
fn jump_to_wheel(deck: &LoadedDeck, check: &SiteCheck) -> Option<Vec2> {
    let at = check.site.at;
    let region = &deck.sections.region;
    let lanes = &check.worst.traffic.lanes;
    let moving = wheels(&deck.situation.traffic, lanes, &deck.dispersal);
    let contacts = moving.iter().map(|wheel| &wheel.contact);
    let nearest = highest(contacts.chain(&region.wheels), |wheel| -wheel.gap_to(at))?;
    let sides = region.load_sections(nearest);
    let offsets = sides.map(|side| side.nearest(at) - at);
    highest(offsets, |offset| -offset.norm()).filter(|offset| offset.norm() < LONGEST_JUMP)
}
