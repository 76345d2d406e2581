//! The reduction of wheels near a support: β = a_v / 2d, or over another reach.

use crate::geometry::{Rect, Segment, Vec2};

#[derive(Debug, Clone, Copy)]
pub struct Reduction {
    pub face: Segment,
    /// From the face towards the section.
    pub normal: Vec2,
    /// From the face back to the support's axis.
    pub half_width: f64,
    /// The clear distance from the face at which it ends.
    pub reach: f64,
    /// The smallest β.
    pub least: f64,
}

impl Reduction {
    /// The distance of a point in front of the face.
    pub(super) fn distance(&self, point: Vec2) -> f64 {
        (point - self.face.from).dot(&self.normal)
    }

    #[inline]
    pub fn beta(&self, contact: &Rect) -> f64 {
        let to_centre = self.distance(contact.centre());
        let clear = to_centre - contact.size().dot(&self.normal.abs()) / 2.0;
        let behind_axis = to_centre < -self.half_width;
        let beside_face = || (0.0..=1.0).contains(&self.face.foot(contact.centre()));
        if clear >= self.reach || behind_axis || !beside_face() {
            return 1.0;
        }
        (clear / self.reach).max(self.least)
    }
}
