//! A package's `data` folder: its groups, how each is scored, and each test's arguments.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use geojudge_problems::{Comparison, GroupPlan, Manifest, Numbers};
use geojudge_wording::one_line;

use super::Reader;
use super::yaml::Settings;
use crate::error::{Error, Result};
use crate::package::checker::Checker;
use crate::package::problem::Origin;
use crate::package::stored::{StoredTest, tests_under};

const FULL_SCORE: u32 = 100;
const SCORES: [f64; 2] = [0.0, 1e6];

struct Found {
    name: String,
    folder: PathBuf,
    tests: Vec<StoredTest>,
}

impl Reader<'_> {
    pub(super) fn groups(&self, manifest: &mut Manifest) -> Result<BTreeMap<String, Origin>> {
        let mut found = self.found()?;
        let scored = found
            .iter()
            .filter(|group| group.name != "samples")
            .count()
            .max(1) as u32;
        let names = Vec::from_iter(found.iter().map(|group| group.name.clone()));
        let mut shares = (0..scored).map(|place| (FULL_SCORE + place) / scored);
        for Found {
            name,
            folder,
            tests,
        } in &mut found
        {
            let mut group = GroupPlan::new(name, 0, tests.len());
            group.files = tests.iter().map(|test| test.name.clone()).collect();
            group.about = format!(
                "the package's {}",
                folder.strip_prefix(self.folder).unwrap_or(folder).display()
            );
            group.about = one_line(&group.about);
            if name != "samples" || names.len() == 1 {
                group.weight = shares.next().unwrap_or(0).into();
                match (self.is_scoring, self.is_legacy) {
                    (false, _) => group.requires.clone_from(&names),
                    (true, true) => self.score_as_legacy(&mut group, folder)?,
                    (true, false) => self.score(&mut group, folder, &names)?,
                }
            }
            manifest.groups.push(group);
            for test in tests {
                self.configure(test)?;
                if let Some(Checker::Comparison(Comparison {
                    numbers: Numbers::Close { absolute, relative },
                    ..
                })) = test.checker
                {
                    manifest.tolerance = manifest.tolerance.max(absolute).max(relative);
                }
            }
        }
        Ok(found
            .into_iter()
            .map(|group| (group.name, Origin::Files(group.tests)))
            .collect())
    }

    /// The samples, the tests that lie directly in `secret`, and each folder there.
    fn found(&self) -> Result<Vec<Found>> {
        let [sample, secret] = ["sample", "secret"].map(|name| self.folder.join("data").join(name));
        let mut found = vec![Found {
            name: "samples".into(),
            tests: tests_under(&sample)?,
            folder: sample,
        }];
        for mut test in tests_under(&secret)? {
            let is_group = |(name, _): &(&str, &str)| {
                self.is_legacy
                    || !self.is_scoring
                    || self.settings_file(&secret.join(name)).exists()
            };
            // Legacy scores come from the innermost folders.
            let parts = if self.is_legacy && self.is_scoring {
                test.name.rsplit_once('/')
            } else {
                test.name.split_once('/')
            };
            let (name, own) = parts.filter(is_group).unwrap_or(("", &test.name));
            let depth = own.matches('/').count() + 1;
            let folder = test
                .input
                .ancestors()
                .nth(depth)
                .unwrap_or(&secret)
                .to_owned();
            let name = match name {
                "" => "secret".into(),
                "samples" | "secret" => format!("secret-{name}"),
                _ => name.to_owned(),
            };
            test.name = own.into();
            match found.iter_mut().rfind(|group| group.name == name) {
                Some(group) => group.tests.push(test),
                None => found.push(Found {
                    name,
                    folder,
                    tests: vec![test],
                }),
            }
        }
        found.retain(|group| !group.tests.is_empty());
        match found.is_empty() {
            true => Err(Error::in_file(
                &self.folder.join("data"),
                "it holds no .in file under sample or secret",
            )),
            false => Ok(found),
        }
    }

    fn settings_file(&self, folder: &Path) -> PathBuf {
        let newest = folder.join("test_group.yaml");
        if newest.exists() {
            newest
        } else {
            folder.join("testdata.yaml")
        }
    }

    /// The settings that bear on `folder`, the nearest first.
    fn settings_from(&self, folder: &Path) -> Result<Vec<Settings>> {
        let folders = folder
            .ancestors()
            .take_while(|folder| *folder != self.folder);
        folders
            .map(|folder| Settings::read(&self.settings_file(folder)))
            .collect()
    }

    fn configure(&self, test: &mut StoredTest) -> Result<()> {
        if test.answer.is_none() {
            return Err(Error::in_file(&test.input, "it has no .ans file beside it"));
        }
        let mut all = self.settings_from(test.input.parent().unwrap_or(self.folder))?;
        all.insert(0, Settings::read(&test.input.with_extension("yaml"))?);
        if test.input.with_extension("files").exists()
            || all
                .iter()
                .any(|it| it.words("args").is_some_and(|words| !words.is_empty()))
        {
            return Err(Error::in_file(
                &test.input,
                "geojudge gives a submission its input alone, and no files or arguments",
            ));
        }
        let nearest = |keys: [&'static str; 2]| {
            all.iter()
                .find_map(|it| keys.iter().find_map(|key| Some((it, *key, it.words(key)?))))
        };
        test.validator_arguments = nearest(["input_validator_args", "input_validator_flags"])
            .map(|(.., words)| words)
            .unwrap_or_default();
        let own = nearest(["output_validator_args", "output_validator_flags"]);
        let (settings, key, words) = own.unwrap_or((&self.settings, "validator_flags", Vec::new()));
        test.checker = Some(
            self.checker([self.common_flags(), words].concat())
                .map_err(|cause| settings.fault(key, cause))?,
        );
        Ok(())
    }

    fn score(&self, group: &mut GroupPlan, folder: &Path, names: &[String]) -> Result<()> {
        let all = self.settings_from(folder)?;
        let (own, is_whole) = (&all[0], group.name == "secret");
        group.weight = own.number("max_score", SCORES)?.unwrap_or(group.weight);
        group.pays_each_test = match own.text("score_aggregation").as_deref() {
            None => is_whole,
            Some("sum") => true,
            Some("pass-fail" | "min") => false,
            Some(_) => {
                return Err(own.fault("score_aggregation", "it must be pass-fail, sum or min"));
            }
        };
        for settings in &all {
            for required in settings.words("require_pass").unwrap_or_default() {
                let name = if required == "sample" {
                    "samples"
                } else {
                    required.strip_prefix("secret/").unwrap_or(&required)
                };
                if name != "samples" && !names.iter().any(|known| known == name) {
                    return Err(settings.fault(
                        "require_pass",
                        format_args!("there is no group {required:?}"),
                    ));
                }
                group.requires.push(name.into());
            }
        }
        if all[1..].iter().any(|outer| {
            outer
                .text("score_aggregation")
                .is_some_and(|how| how != "sum")
        }) {
            group
                .requires
                .extend(names.iter().filter(|name| *name != "samples").cloned());
        }
        Ok(())
    }

    fn score_as_legacy(&self, group: &mut GroupPlan, folder: &Path) -> Result<()> {
        let all = self.settings_from(folder)?;
        let nearest = |key: &str| {
            all.iter()
                .find(|settings| settings.has(key))
                .unwrap_or(&all[0])
        };
        let each = nearest("accept_score")
            .number("accept_score", SCORES)?
            .unwrap_or(1.0);
        let flags = nearest("grader_flags")
            .words("grader_flags")
            .unwrap_or_default();
        let has = |flag: &str| flags.iter().any(|it| it == flag);
        if has("max") {
            return Err(nearest("grader_flags").fault(
                "grader_flags",
                "geojudge cannot score a group by its best test",
            ));
        }
        let count = if has("min") || has("avg") {
            1
        } else {
            group.tests
        };
        group.weight = each * count as f64;
        group.pays_each_test = !has("min")
            && nearest("on_reject")
                .text("on_reject")
                .is_some_and(|it| it == "continue");
        Ok(())
    }
}
