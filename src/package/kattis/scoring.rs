//! What each group of a package is worth, and when it earns that.

use std::collections::BTreeSet;
use std::path::Path;

use geojudge_problems::GroupPlan;

use super::Reader;
use super::yaml::Settings;
use crate::error::Result;

const FULL_SCORE: u32 = 100;
const SCORES: [f64; 2] = [0.0, 1e6];
const SAMPLES: &str = "samples";

impl Reader<'_> {
    /// `folders` holds the folder of each group.
    pub(super) fn score_groups(&self, groups: &mut [GroupPlan], folders: &[&Path]) -> Result<()> {
        let names = Vec::from_iter(groups.iter().map(|group| group.name.clone()));
        let first = usize::from(names.len() > 1 && names[0] == SAMPLES);
        let (groups, folders) = (&mut groups[first..], &folders[first..]);
        let count = groups.len() as u32;
        let mut is_legacy = self.is_legacy;
        for (place, (group, folder)) in (0..).zip(groups.iter_mut().zip(folders)) {
            if !self.is_scoring {
                group.weight = ((FULL_SCORE + place) / count).into();
                group.requires.clone_from(&names);
                continue;
            }
            let all = self.settings_from(folder)?;
            // Packages in the drafts of the new format still have the old keys.
            is_legacy |= all.iter().any(|it| it.has("accept_score"));
            group.weight = f64::from(FULL_SCORE) / f64::from(count);
            match is_legacy {
                true => score_as_legacy(group, &all)?,
                false => score(group, &all, &names)?,
            }
        }
        if self.is_scoring {
            self.combine(groups, folders, is_legacy)?;
        }
        Ok(())
    }

    /// Applies the way in which each folder of groups combines their scores, the innermost first.
    fn combine(&self, groups: &mut [GroupPlan], folders: &[&Path], is_legacy: bool) -> Result<()> {
        let secret = self.folder.join("data").join("secret");
        let outer = folders.iter().flat_map(|folder| folder.ancestors().skip(1));
        for parent in BTreeSet::from_iter(outer.filter(|it| it.starts_with(&secret)))
            .into_iter()
            .rev()
        {
            let all = self.settings_from(parent)?;
            let mode = match is_legacy {
                true => legacy_mode(&all)?.into(),
                false => aggregation(&all[0]).unwrap_or("sum".into()),
            };
            let child_of = |at: usize| Some(folders[at].strip_prefix(parent).ok()?.iter().next());
            let inside = Vec::from_iter((0..groups.len()).filter(|&at| child_of(at).is_some()));
            let worth = |child| {
                inside
                    .iter()
                    .filter(|&&at| child_of(at) == child)
                    .map(|&at| groups[at].weight)
                    .sum()
            };
            let children = BTreeSet::from_iter(inside.iter().map(|&at| child_of(at)));
            let worths: Vec<f64> = children.into_iter().map(worth).collect();
            let sum: f64 = worths.iter().sum();
            let most = match &*mode {
                "sum" => continue,
                "avg" => sum / worths.len() as f64,
                "min" => worths.iter().copied().fold(sum, f64::min),
                _ => all[0].number("max_score", SCORES)?.unwrap_or(sum),
            };
            let names = Vec::from_iter(inside.iter().map(|&at| groups[at].name.clone()));
            for &at in &inside {
                groups[at].weight *= most / sum.max(f64::MIN_POSITIVE);
                groups[at]
                    .requires
                    .extend(names.iter().filter(|_| mode != "avg").cloned());
            }
        }
        Ok(())
    }
}

/// The second key is that of the format's drafts.
fn aggregation(settings: &Settings) -> Option<String> {
    settings
        .text("score_aggregation")
        .or_else(|| settings.text("scoring.aggregation"))
}

/// `all` are the settings that bear on the group, the nearest first.
fn score(group: &mut GroupPlan, all: &[Settings], names: &[String]) -> Result<()> {
    let own = &all[0];
    group.pays_each_test = match aggregation(own).as_deref() {
        None => group.name == "secret",
        Some("sum") => true,
        Some("pass-fail" | "min") => false,
        Some(_) => return Err(own.error("score_aggregation", "it must be pass-fail, sum or min")),
    };
    let paid = if group.pays_each_test { group.tests } else { 1 };
    let by_test = own
        .number("scoring.score", SCORES)?
        .map(|each| each * paid as f64);
    group.weight = own
        .number("max_score", SCORES)?
        .or(by_test)
        .unwrap_or(group.weight);
    for settings in all {
        for required in settings.words("require_pass").unwrap_or_default() {
            let name = match &*required {
                "sample" => SAMPLES,
                _ => required.strip_prefix("secret/").unwrap_or(&required),
            };
            if name != SAMPLES && !names.iter().any(|known| known == name) {
                return Err(settings.error(
                    "require_pass",
                    format_args!("there is no group {required:?}"),
                ));
            }
            group.requires.push(name.into());
        }
    }
    Ok(())
}

fn nearest<'a>(all: &'a [Settings], key: &str) -> &'a Settings {
    all.iter()
        .find(|settings| settings.has(key))
        .unwrap_or(&all[0])
}

/// How the default grader combines scores. Of several flags, the last counts.
fn legacy_mode(all: &[Settings]) -> Result<&'static str> {
    let settings = nearest(all, "grader_flags");
    let flags = settings.words("grader_flags").unwrap_or_default();
    let mode = |flag: &String| {
        ["sum", "avg", "min", "max"]
            .into_iter()
            .find(|it| it == flag)
    };
    match flags.iter().rev().find_map(mode) {
        Some("max") => Err(settings.error(
            "grader_flags",
            "geojudge cannot score a group by its best test",
        )),
        mode => Ok(mode.unwrap_or("sum")),
    }
}

fn score_as_legacy(group: &mut GroupPlan, all: &[Settings]) -> Result<()> {
    let each = nearest(all, "accept_score").number("accept_score", SCORES)?;
    let mode = legacy_mode(all)?;
    let paid = if mode == "sum" { group.tests } else { 1 };
    group.weight = each.unwrap_or(1.0) * paid as f64;
    let goes_on = nearest(all, "on_reject")
        .text("on_reject")
        .is_some_and(|it| it == "continue");
    group.pays_each_test = mode != "min" && goes_on;
    Ok(())
}
