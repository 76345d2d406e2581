//! A meshed deck under one design situation, with its standing cases.

use std::sync::{Arc, OnceLock};

use super::extreme::Loading;
use super::membrane::{Counted, MembraneField};
use super::memo::{Memo, Shelf};
use super::sections::ControlSections;
use super::situation::DesignSituation;
use crate::actions::Load;
use crate::actions::cases::{self, Case};
use crate::actions::dispersal::Dispersal;
use crate::bridge::Bridge;
use crate::codes::slab::Slab;
use crate::error::Result;
use crate::fem::Structure;
use crate::field::Sampling;
use crate::field::raster::Raster;
use crate::field::solution::Solution;
use crate::field::steps::{Spacing, Steps};
use crate::geometry::{Rect, Vec2, X};

/// How far vehicles move along and across while sites are only ranked, in m. The places where a
/// result has a kink are tried exactly in any case.
pub(super) const SCREENING_STEP: Vec2 = Vec2::new(0.3, 0.25);

/// Told the stage, how much of it is done, and how much there is.
pub type Progress<'a> = &'a (dyn Fn(&str, usize, usize) + Sync);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Resolution {
    /// Good enough to rank sites.
    Screening,
    Fine,
}

pub struct LoadedDeck<'a> {
    pub bridge: &'a Bridge,
    pub situation: &'a DesignSituation,
    pub structure: &'a Structure,
    pub sections: ControlSections<'a>,
    pub dispersal: Dispersal<'a>,
    /// What acts beside the traffic.
    pub cases: Vec<Case>,
    /// Of each case without its concentrated loads.
    solutions: OnceLock<Vec<Solution<'a>>>,
    /// Of each case's concentrated loads, if it has any. Only membrane forces are read from them.
    wheel_solutions: OnceLock<Vec<Option<Solution<'a>>>>,
    raster: OnceLock<Arc<Raster>>,
    /// Which membrane forces count, if any do.
    pub counted: Option<Counted>,
    /// Whoever verifies must set it, if they count.
    pub membrane: Option<Arc<MembraneField>>,
    /// Exact checks keep the passages of the model's own vehicle.
    pub traces_vehicle: bool,
    /// What other variants have worked out for this structure under these loads.
    pub shelf: Shelf<'a>,
    pub(super) steps: Steps,
    pub(super) sampling: Sampling,
    pub(super) progress: Progress<'a>,
}

impl<'a> LoadedDeck<'a> {
    pub fn new(
        bridge: &'a Bridge,
        situation: &'a DesignSituation,
        structure: &'a Structure,
        resolution: Resolution,
        progress: Progress<'a>,
        memo: Option<&'a Memo>,
    ) -> Result<Self> {
        let mesh = structure.mesh();
        let cases = cases::standing(bridge, mesh, &situation.traffic)?;

        let mut steps = Steps::new(bridge, &situation.traffic, Spacing::Graded)?;
        let mut sampling = Sampling::Full;
        if resolution == Resolution::Screening {
            steps.size = SCREENING_STEP;
            sampling = Sampling::Rough;
        }
        let dispersal = (bridge.roadway.spread(), &bridge.deck.span_ends);
        let counted = Counted::of(bridge, structure, &cases);
        let loading = (
            &cases,
            counted,
            &situation.traffic,
            dispersal,
            steps,
            sampling,
        );
        let shelf = match memo.zip(structure.fingerprint) {
            Some((memo, fingerprint)) => memo.shelf(&(fingerprint, loading)),
            None => Shelf::default(),
        };
        Ok(Self {
            shelf,
            bridge,
            situation,
            structure,
            sections: ControlSections::new(bridge, mesh, &situation.rule, &cases),
            dispersal: Dispersal::new(mesh, bridge),
            counted,
            membrane: None,
            traces_vehicle: false,
            cases,
            solutions: OnceLock::new(),
            wheel_solutions: OnceLock::new(),
            raster: OnceLock::new(),
            steps,
            sampling,
            progress,
        })
    }

    pub fn loading(&self) -> Loading<'_> {
        Loading {
            cases: &self.cases,
            traffic: &self.situation.traffic,
            factors: &self.situation.factors,
            dispersal: self.dispersal,
            steps: self.steps,
        }
    }

    /// Makes the solutions and the raster, which a deck whose results are all recalled does without.
    /// Call it before any parallel work that asks for them: a thread that waits for another there
    /// could be holding it up.
    pub(super) fn prepare(&self) {
        rayon::join(|| self.solutions(), || self.raster());
        if self.counted.is_some() {
            self.wheel_solutions();
        }
    }

    fn wheel_solutions(&self) -> &[Option<Solution<'a>>] {
        let solve = |case: &Case| {
            (!case.wheels.is_empty()).then(|| Solution::of(self.structure, case.concentrated()))
        };
        self.wheel_solutions
            .get_or_init(|| self.cases.iter().map(solve).collect())
    }

    /// For each case, what is read from the solutions that add up to all of it.
    pub(super) fn by_case<T>(&self, read: impl Fn(&Solution) -> T) -> Vec<Vec<T>> {
        let both = self.solutions().iter().zip(self.wheel_solutions());
        both.map(|(distributed, wheels)| {
            [distributed].into_iter().chain(wheels).map(&read).collect()
        })
        .collect()
    }

    pub(super) fn solutions(&self) -> &[Solution<'a>] {
        self.solutions.get_or_init(|| {
            let distributed = |case: &Case| case.distributed().cloned().collect();
            let loads: Vec<Vec<Load>> = self.cases.iter().map(distributed).collect();
            Solution::each(self.structure, &loads, |_, solution| solution)
        })
    }

    pub(super) fn raster(&self) -> &Arc<Raster> {
        self.raster
            .get_or_init(|| Arc::new(Raster::new(self.structure.mesh())))
    }

    /// A raster that is fine only around some places.
    pub(super) fn raster_around(&self, places: &Rect) -> Raster {
        let mut listed = Vec::new();
        for case in &self.cases {
            for wheel in &case.wheels {
                listed.push(case.load_of(wheel).clone());
                listed.extend(wheel.spread.clone());
            }
        }

        self.raster().around(
            self.structure.mesh(),
            &self.bridge.deck,
            places.range(X),
            &listed,
        )
    }

    pub(super) fn slab(&self, at: Vec2) -> Slab {
        self.situation
            .slab(self.bridge, &self.sections.region.steps, at)
    }
}
