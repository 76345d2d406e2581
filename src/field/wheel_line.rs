//! The effects of wheels whose centres lie at one y, or at one distance from a guide line.

use super::arrangement::{Sides, Stand, wheels_on_line};
use super::band::{Band, Bands, Intervals};
use super::effect::Effect;
use super::forces::Forces;
use super::target::{NearWheel, Target};
use crate::actions::dispersal::Dispersal;
use crate::actions::traffic::{Guide, Vehicle};
use crate::geometry::{Rect, TOUCH, X, Y};

pub struct WheelLine<'a> {
    vehicle: &'a Vehicle,
    guide: Option<&'a Guide>,
    /// The line runs along x, so that its wheels share bands.
    is_straight: bool,
    target: &'a Target,
    dispersal: &'a Dispersal<'a>,
    extent: Rect,
    bands: &'a Bands<'a>,
    /// Wheels spread to the same band, except beside an edge.
    known_bands: Vec<Band<'a>>,
    latest: Option<Footprint>,
}

/// How a wheel spreads, and along how much of the line all do so.
#[derive(Clone, Copy)]
struct Footprint {
    /// For the x of a wheel's centre.
    holds_within: [f64; 2],
    half_length: f64,
    /// Among the known ones.
    band: usize,
    pressure_per_force: f64,
}

impl<'a> WheelLine<'a> {
    pub fn new(
        vehicle: &'a Vehicle,
        guide: Option<&'a Guide>,
        target: &'a Target,
        dispersal: &'a Dispersal,
        bands: &'a Bands,
    ) -> Self {
        Self {
            vehicle,
            guide,
            is_straight: guide.is_none_or(Guide::is_straight),
            target,
            dispersal,
            extent: dispersal.deck.extent(),
            bands,
            known_bands: Vec::new(),
            latest: None,
        }
    }

    /// Of all axles, each with its intervals. `None` where a wheel may not stand.
    #[inline]
    pub fn effect(&mut self, stand: Stand, y: f64, intervals: &mut [Intervals]) -> Option<Effect> {
        let wheels = wheels_on_line(self.vehicle, stand, y, self.guide, self.dispersal);
        let mut sum = Effect::default();
        for ((contact, force), last) in wheels.zip(intervals) {
            let beta = self.target.beta(&contact, self.dispersal);
            if beta.is_none() && matches!(self.target.near_wheel, NearWheel::BarsVehicle) {
                return None;
            }
            let is_off_deck = contact.gap(&self.extent) > -TOUCH;
            if is_off_deck {
                continue;
            }
            if self
                .guide
                .is_some_and(|guide| !guide.admits(self.vehicle, contact.centre()))
            {
                return None;
            }
            if let Some(beta) = beta {
                sum += Effect::of_wheel(self.of_wheel(contact, force, last), beta);
            }
        }
        Some(sum)
    }

    /// With the vehicle's centre at each of some rising x.
    pub fn along(mut self, xs: &[f64], y: f64) -> Vec<Option<Effect>> {
        let mut intervals = vec![Intervals::default(); self.vehicle.axles.len()];
        xs.iter()
            .map(|&x| {
                self.effect(
                    Stand {
                        x,
                        direction: 1.0,
                        sides: Sides::Both,
                    },
                    y,
                    &mut intervals,
                )
            })
            .collect()
    }

    #[inline]
    fn of_wheel(&mut self, contact: Rect, force: f64, last: &mut Intervals) -> Forces {
        if !self.is_straight {
            let area = self.spread(contact);
            return self.bands.rectangle(&area) * self.dispersal.pressure(&area, force);
        }
        let x = contact.centre().x;
        let footprint = match self.latest {
            Some(known) if known.holds_within[0] < x && x < known.holds_within[1] => known,
            _ => self.footprint(contact),
        };
        let along = [x - footprint.half_length, x + footprint.half_length];
        self.known_bands[footprint.band].between(along, last)
            * (force * footprint.pressure_per_force)
    }

    fn spread(&self, contact: Rect) -> Rect {
        self.dispersal
            .spread(contact, self.dispersal.reach(contact.centre()))
    }

    fn footprint(&mut self, contact: Rect) -> Footprint {
        let area = self.spread(contact);
        let y = area.range(Y);
        let known = self.known_bands.iter().rposition(|band| band.y == y);
        let band = known.unwrap_or_else(|| {
            self.known_bands.push(self.bands.band(y));
            self.known_bands.len() - 1
        });
        *self.latest.insert(Footprint {
            holds_within: self.dispersal.spreads_alike(contact),
            half_length: area.size()[X] / 2.0,
            band,
            pressure_per_force: self.dispersal.pressure(&area, 1.0),
        })
    }
}
