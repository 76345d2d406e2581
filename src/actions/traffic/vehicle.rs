//! A vehicle, as axles of two wheels.

use crate::actions::lanes::ROUNDING;
use crate::geometry::{Rect, Vec2};
use crate::model::{Pair, actions};

/// Between the wheel centres of every standard vehicle, in m.
const STANDARD_TRACK: f64 = 2.0;

#[derive(Debug, Clone, Copy)]
pub struct Axle {
    /// From the vehicle's centre, in m.
    pub offset: f64,
    /// Of both its wheels, in kN.
    pub load: f64,
}

#[derive(Debug, Clone)]
pub struct Vehicle {
    /// By rising offset.
    pub axles: Vec<Axle>,
    pub track: f64,
    pub contact: Vec2,
    /// Half the length over which it keeps the uniform load out of its lane.
    pub keeps_clear: Option<f64>,
    /// It may stand with the wheels of one side alone.
    pub single_wheel: bool,
    /// The y to which its centre is bound.
    pub path: Option<f64>,
    /// It is `traffic.vehicle`, whose place a permit vehicle takes.
    pub is_own: bool,
}

impl Vehicle {
    /// Equal axles at these distances from the centre.
    pub(super) fn standard(offsets: &[f64], load: f64, contact: Vec2) -> Self {
        Self {
            axles: offsets
                .iter()
                .map(|&offset| Axle { offset, load })
                .collect(),
            track: STANDARD_TRACK,
            contact,
            keeps_clear: None,
            single_wheel: false,
            path: None,
            is_own: false,
        }
    }

    /// The one that the model describes.
    pub fn own(given: &actions::Vehicle) -> Self {
        Self {
            is_own: true,
            ..Self::of(given)
        }
    }

    pub(super) fn of(given: &actions::Vehicle) -> Self {
        let extent = Rect::around(given.axles.iter().map(|&axle| axle.into()));
        let centre = extent.centre().x;
        let wheelbase = extent.size().x;
        let centred = given.axles.iter().map(|&Pair([x, load])| Axle {
            offset: x - centre,
            load,
        });
        let mut axles: Vec<_> = centred.collect();
        axles.sort_by(|a, b| a.offset.total_cmp(&b.offset));
        Self {
            axles,
            track: given.track,
            contact: given.contact.into(),
            keeps_clear: given.clear.map(|clear| clear + wheelbase / 2.0),
            single_wheel: false,
            path: given.path,
            is_own: false,
        }
    }

    /// A lane that is not centred on its path is closed to it.
    pub fn may_use(&self, [left, right]: [f64; 2]) -> bool {
        self.path
            .is_none_or(|y| ((left + right) / 2.0 - y).abs() < ROUNDING)
    }

    pub fn width(&self) -> f64 {
        self.track + self.contact.y
    }

    /// From its centre to the end of the outermost contact area.
    pub fn half_length(&self) -> f64 {
        self.axles[self.axles.len() - 1].offset + self.contact.x / 2.0
    }

    /// 1 for the direction in which it is given, and −1 too if turning it round changes it.
    pub fn directions(&self) -> &'static [f64] {
        let mut opposite = self.axles.iter().zip(self.axles.iter().rev());
        let symmetric =
            opposite.all(|(a, b)| (a.offset + b.offset).abs() < 1e-9 && a.load == b.load);
        if symmetric { &[1.0] } else { &[1.0, -1.0] }
    }
}
