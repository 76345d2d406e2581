//! Many variants or many decks, one table.

mod journal;
pub mod plan;
mod result;
mod summary;
mod table;
mod variant;
mod workers;

use super::Run;
use crate::error::Result;
use crate::model::{FORMAT, Input, Model};
use crate::verify::Memo;
use journal::{Entry, Journal};
use plan::{Command, Study};
use rayon::prelude::*;
use result::Outcome;
pub use result::{Row, StudyResult};
use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

/// Which variants a run takes.
#[derive(Debug, Clone, Copy)]
pub enum Share {
    All,
    /// Shard i of n, counted from 1.
    Shard(usize, usize),
    /// None: it only gathers what the shards have done.
    Merge,
}

impl Share {
    pub fn suffix(self) -> String {
        match self {
            Self::Shard(index, count) => format!("-{index}-of-{count}"),
            Self::All | Self::Merge => String::new(),
        }
    }

    /// Whether its table has a row for the variant of this index.
    fn lists(self, index: usize) -> bool {
        match self {
            Self::Shard(shard, count) => index % count + 1 == shard,
            Self::All | Self::Merge => true,
        }
    }
}

/// The memory in which variants keep what their loads do, in bytes.
const MEMO_ROOM: usize = 1_500_000_000;

/// A variant whose model is valid.
struct Job {
    /// Into the study's variants.
    index: usize,
    key: String,
    stiffness: u64,
    /// Equal for variants of one stiffness that may share what their loads do.
    loading: u64,
}

impl Job {
    fn kind(&self) -> [u64; 2] {
        [self.stiffness, self.loading]
    }
}

pub fn study(study: &Study, share: Share, folder: &Path, run: &Run) -> Result<StudyResult> {
    let indices = 0..study.variants.len();
    let chosen: Vec<usize> = indices.filter(|&index| share.lists(index)).collect();
    let jobs: Vec<_> = chosen
        .par_iter()
        .map(|&index| prepare(study, index, run))
        .collect();
    let known = journal::read_all(folder)?;

    let mut outcomes = BTreeMap::new();
    let mut open = Vec::new();
    let mut resumed = 0;
    for (index, job) in chosen.into_iter().zip(jobs) {
        let outcome = match job {
            Err(error) => Outcome::Refused(error),
            Ok(job) if known.contains_key(&job.key) => {
                resumed += 1;
                Outcome::Done(known[&job.key].results.clone())
            }
            Ok(job) => {
                open.push(job);
                Outcome::Missing
            }
        };
        outcomes.insert(index, outcome);
    }
    let recorded: HashSet<usize> = known.values().map(|entry| entry.variant).collect();
    let was_recorded = |job: &&Job| recorded.contains(&(job.index + 1));
    let changed = open.iter().filter(was_recorded).count();

    if matches!(share, Share::Merge) {
        open.clear();
    }
    // Variants of one stiffness follow each other, so that their factorisation is still at hand.
    open.sort_by_key(Job::kind);
    if !open.is_empty() {
        let journal = Journal::open(folder, &share.suffix())?;
        let memo = Memo::with_room(MEMO_ROOM);
        let kinds = open.chunk_by(|a, b| a.kind() == b.kind());
        let shared: HashSet<_> = kinds
            .filter(|jobs| jobs.len() > 1)
            .map(|jobs| jobs[0].kind())
            .collect();
        let work = |job: &Job| {
            let quiet = Run {
                memo: shared.contains(&job.kind()).then_some(&memo),
                ..Run::quiet(run.options, run.factorisations)
            };
            Ok((job.index, analyse(study, job.index, &journal, &quiet)?))
        };
        outcomes.extend(workers::in_threads(&open, run.progress, work)?);
    }

    let row = |(index, outcome)| Row::new(index + 1, &study.variants[index], outcome);
    let mut rows: Vec<Row> = outcomes.into_iter().map(row).collect();
    if study.command == Command::Assess {
        rows.sort_by(|a, b| {
            summary::severity(&b.results).total_cmp(&summary::severity(&a.results))
        });
    }
    Ok(StudyResult {
        format: FORMAT,
        title: study.title.clone(),
        command: study.command.to_string(),
        computed: open.len(),
        resumed,
        changed,
        factorisations: run.factorisations.made(),
        rows,
    })
}

fn prepare(study: &Study, index: usize, run: &Run) -> Result<Job> {
    let model = study.model(index)?;
    Ok(Job {
        index,
        key: journal_key(study, &model, run),
        stiffness: stiffness(&model.input),
        loading: loading(&model.input),
    })
}

/// Fails only if the journal cannot be written: bad input is an outcome.
fn analyse(study: &Study, index: usize, journal: &Journal, run: &Run) -> Result<Outcome> {
    // The key is taken anew, since the model's files may have changed since the job was prepared.
    let entry = study.model(index).and_then(|model| {
        Ok(Entry {
            key: journal_key(study, &model, run),
            variant: index + 1,
            results: summary::summary(study, &model, run)?,
        })
    });
    match entry {
        Ok(entry) => journal
            .append(&entry)
            .map(|()| Outcome::Done(entry.results)),
        Err(error) => Ok(Outcome::Refused(error)),
    }
}

/// Everything that a variant's result depends on.
fn journal_key(study: &Study, model: &Model, run: &Run) -> String {
    let version = env!("CARGO_PKG_VERSION");
    let tolerance = run.options.tolerance;
    let fleet = study
        .fleet
        .as_ref()
        .map(|fleet| format!(" {}", fleet.hash()))
        .unwrap_or_default();
    format!(
        "{version} {} {tolerance:?} {}{fleet}",
        study.command,
        model.hash()
    )
}

/// Equal for variants that may share a factorisation. It only orders the work.
fn stiffness(input: &Input) -> u64 {
    let parts: [&dyn std::fmt::Debug; 12] = [
        &input.concrete.modulus,
        &input.material,
        &input.deck,
        &input.mesh,
        &input.stiffness,
        &input.web,
        &input.bottom_slab,
        &input.diaphragm,
        &input.beam,
        &input.plate,
        &input.bearings,
        &input.support,
    ];
    hashed(&parts)
}

/// It only orders the work, too.
fn loading(input: &Input) -> u64 {
    hashed(&[&input.traffic, &input.load, &input.check.code])
}

fn hashed(parts: &[&dyn std::fmt::Debug]) -> u64 {
    let mut hasher = DefaultHasher::new();
    format!("{parts:?}").hash(&mut hasher);
    hasher.finish()
}
