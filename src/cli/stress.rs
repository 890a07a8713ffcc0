//! `geojudge stress`: fresh small cases, until one fails or the time is over.

use std::time::{Duration, SystemTime};

use super::Status;
use super::arguments::{seconds, stated_seed};
use super::judging::JudgingArguments;
use crate::error::Result;
use crate::judge::Plan;
use crate::report::Scorecard;
use crate::search::stress;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    judging: JudgingArguments,
    /// How long to keep trying
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "10")]
    seconds: Duration,
    /// Try the same cases as an earlier run [default: new ones each time]
    #[arg(
        long,
        value_name = "TEXT",
        env = "GEOJUDGE_SEED",
        hide_env_values = true
    )]
    seed: Option<String>,
    /// Only cases of this group; may be repeated
    #[arg(long = "group", value_name = "NAME")]
    groups: Vec<String>,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let judging = &arguments.judging;
    let problem = judging.problem.open()?;
    let session = judging.session([&*problem].into_iter())?;
    let now = || {
        format!(
            "{:x}",
            SystemTime::UNIX_EPOCH
                .elapsed()
                .unwrap_or_default()
                .as_micros()
        )
    };
    let seed = stated_seed(arguments.seed.as_deref()).unwrap_or_else(now);
    let plan = Plan::new(&*problem, &seed, &arguments.groups, &session.cache)?;
    let mut passed = 0;
    let mut results = judging.judge(
        &session,
        &judging.target()?,
        plan,
        |plan, candidate, progress| {
            let listener = |event| progress.show(event);
            let (count, failure) = stress(
                plan,
                candidate,
                judging.jobs.count(),
                arguments.seconds,
                &listener,
            )?;
            passed = count;
            Ok(Vec::from_iter(failure))
        },
    )?;
    // The cases that passed are counted, not listed: there may be a million.
    for group in &mut results.groups {
        (group.passed, group.tests) = (group.passed + passed, group.tests + passed);
    }
    judging
        .outputs
        .write(&Scorecard::of_one(&*problem, results))
}
