//! `grading.json`: whose results a folder holds, and their seed.

use std::collections::BTreeSet;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{FORMAT, read_versioned, record_paths};
use crate::course::Assignment;
use crate::course::gradebook::Gradebook;
use crate::error::{Error, Result};

/// The file by which a results folder is known.
pub const FILE: &str = "grading.json";

#[derive(Clone, Deserialize, PartialEq, Serialize)]
pub struct Header {
    format: u32,
    pub seed: String,
    /// Kept, since the results that were made with them are.
    earlier_seeds: Vec<String>,
    /// The first release wrote none.
    assignment: Option<Identity>,
    /// Whether the folder may hold records that the first release named; see `migration`.
    #[serde(default)]
    is_upgraded: bool,
}

#[derive(Clone, Deserialize, PartialEq, Serialize)]
struct Identity {
    title: String,
    problems: Vec<String>,
}

/// What the call says about the folder.
pub struct Request<'a> {
    pub assignment: &'a Assignment,
    /// Whether to take the folder though it was graded under another title or other problems.
    pub is_same_assignment: bool,
    /// One that replaces the folder's.
    pub seed: Option<String>,
    /// One for a folder that has none yet.
    pub default_seed: Option<String>,
}

pub fn secret_seed() -> Result<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|cause| Error::judge("drawing a seed", cause))?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}

impl Header {
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        let path = folder.join(FILE);
        let damaged = |cause| {
            Error::in_file(&path, format_args!("it is damaged ({cause})"))
                .advising("remove it, and the seed is taken from the results")
        };
        read_versioned(&path)?.transpose().map_err(damaged)
    }

    pub fn has_unkeyed_records(&self) -> bool {
        self.assignment.is_none() || self.is_upgraded
    }

    /// What is left of a header that was removed; `None` for a folder with no results.
    fn recovered(folder: &Path, request: &Request<'_>) -> Result<Option<Self>> {
        #[derive(Deserialize)]
        struct Seeded {
            results: Option<Box<Seeded>>,
            seed: Option<String>,
        }
        let seed_in = |path: &Path| {
            let Seeded { results, seed } =
                serde_json::from_slice(&std::fs::read(path).ok()?).ok()?;
            seed.or(results?.seed)
        };
        let seeds = match seed_in(&folder.join(Gradebook::FILE)) {
            Some(seed) => BTreeSet::from([seed]),
            None => record_paths(folder)
                .filter_map(|path| seed_in(&path))
                .collect(),
        };
        if seeds.len() > 1 && request.seed.is_none() {
            let cause = format!(
                "{FILE} is missing, and the results were made with several seeds; give the right one as --seed"
            );
            return Err(Error::in_file(folder, cause));
        }
        Ok(seeds.into_iter().next().map(|seed| Self {
            format: FORMAT,
            seed,
            earlier_seeds: Vec::new(),
            assignment: None,
            is_upgraded: true,
        }))
    }

    /// The header that `folder` has, the one that it must get, and what to tell the user.
    pub fn renewed(
        folder: &Path,
        request: &Request<'_>,
    ) -> Result<(Option<Self>, Self, Vec<String>)> {
        let (stored, mut news) = (Self::read(folder)?, Vec::new());
        let old = match &stored {
            Some(_) => stored.clone(),
            None => Self::recovered(folder, request)?,
        };
        if old.is_some() && stored.is_none() {
            news.push(format!(
                "{FILE} was missing, so the seed was taken from the results"
            ));
        }
        let identity = Identity {
            title: request.assignment.title.clone(),
            problems: Vec::from_iter(
                request
                    .assignment
                    .problems
                    .iter()
                    .map(|it| it.problem.id().into()),
            ),
        };
        let Some(mut header) = old else {
            let seed = request.seed.clone().or(request.default_seed.clone());
            let header = Self {
                format: FORMAT,
                seed: seed.map_or_else(secret_seed, Ok)?,
                earlier_seeds: Vec::new(),
                assignment: Some(identity),
                is_upgraded: false,
            };
            return Ok((None, header, news));
        };
        if !request.is_same_assignment {
            header.refuse_another(folder, &identity)?;
        }
        header.is_upgraded = header.has_unkeyed_records();
        header.assignment = Some(identity);
        match (&request.seed, &request.default_seed) {
            (Some(seed), _) if *seed != header.seed => {
                news.push(format!(
                    "the seed that was given replaces the one kept in {FILE}, so the tests are new"
                ));
                header
                    .earlier_seeds
                    .push(std::mem::replace(&mut header.seed, seed.clone()));
            }
            (None, Some(seed)) if *seed != header.seed => {
                news.push(format!("GEOJUDGE_SEED is ignored, since {FILE} keeps another seed; give --seed to replace that"));
            }
            _ => {}
        }
        Ok((stored, header, news))
    }

    /// Another assignment would overwrite these marks, and get these corrections.
    fn refuse_another(&self, folder: &Path, new: &Identity) -> Result<()> {
        let reported = || {
            let book = Gradebook::read(folder).ok()??;
            let problems = book.problems.into_iter().map(|it| it.id).collect();
            Some(Identity {
                title: book.title,
                problems,
            })
        };
        let has_results =
            record_paths(folder).next().is_some() || folder.join(Gradebook::FILE).exists();
        match self
            .assignment
            .clone()
            .or_else(reported)
            .filter(|_| has_results)
        {
            Some(old)
                if old.title != new.title
                    || !old.problems.iter().any(|it| new.problems.contains(it)) =>
            {
                Err(Error::in_file(
                    folder,
                    format_args!(
                        "it holds the results of another assignment, {:?} ({})",
                        old.title,
                        old.problems.join(", ")
                    ),
                ).advising("choose another folder, or give --same-assignment if you have only changed that one"))
            }
            _ => Ok(()),
        }
    }
}
