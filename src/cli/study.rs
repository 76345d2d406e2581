//! The command `study`.

use super::common::Common;
use super::outcome::{Outcome, Status};
use crate::analysis::Run;
use crate::analysis::study::plan::Study;
use crate::analysis::study::{Row, Share, StudyResult, study};
use crate::error::Result;
use crate::output::{export, terminal};
use clap::Args;
use std::path::PathBuf;

/// The CSV file has them all.
const ERRORS_SHOWN: usize = 20;

#[derive(Args)]
pub struct StudyArguments {
    /// The study file
    file: PathBuf,
    /// Run only shard I of N, counted from 1
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<Share>,
    /// Gather the shards' journals in the output folder into one table
    #[arg(long, conflicts_with = "shard")]
    merge: bool,
}

fn shard(text: &str) -> std::result::Result<Share, &'static str> {
    if let Some((index, count)) = text.split_once('/')
        && let (Ok(index), Ok(count)) = (index.parse(), count.parse())
        && (1..=count).contains(&index)
    {
        return Ok(Share::Shard(index, count));
    }
    Err("write it as 2/8, counting from 1")
}

pub fn run(given: &StudyArguments, common: &Common, run: &Run) -> Result<Outcome> {
    let share = if given.merge {
        Share::Merge
    } else {
        given.shard.unwrap_or(Share::All)
    };
    let plan = Study::read(&given.file, &common.overrides()?)?;
    let folder = common.folder(&given.file);
    let result = study(&plan, share, &folder, run)?;
    let files = export::study(common.lang, &result, &share.suffix());
    let mut outcome = common
        .shown(&result, terminal::study)
        .warning_of(&warnings(&plan, &result))
        .writing(files, folder, plan.files);
    outcome.status = result
        .rows
        .iter()
        .map(status)
        .fold(Status::Passed, Status::max);
    Ok(outcome)
}

fn warnings(plan: &Study, result: &StudyResult) -> Vec<String> {
    let mut warnings: Vec<String> = plan.warnings.iter().map(ToString::to_string).collect();
    if result.changed > 0 {
        warnings.push(format!(
            "the input of {} variants has changed since they were run, \
             so their old results are not used",
            result.changed
        ));
    }
    warnings.extend(
        plan.fleet
            .iter()
            .flat_map(|fleet| fleet.errors(ERRORS_SHOWN)),
    );
    let error = |row: &Row| Some(format!("variant {}: {}", row.variant, row.error.as_ref()?));
    warnings.extend(result.rows.iter().filter_map(error).take(ERRORS_SHOWN));
    warnings
}

fn status(row: &Row) -> Status {
    if row.error.is_some() {
        Status::Error
    } else if row.status == "failed" {
        Status::Failed
    } else {
        Status::Passed
    }
}
