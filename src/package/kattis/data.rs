//! A package's `data` folder: its groups, and each test's arguments.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use geojudge_problems::{Comparison, GroupPlan, Manifest, Numbers};
use geojudge_wording::one_line;

use super::Reader;
use super::yaml::Settings;
use crate::error::{Error, Result};
use crate::package::arguments::Arguments;
use crate::package::checker::Checker;
use crate::package::inputs::Origin;
use crate::package::stored::{StoredTest, tests_under};

struct Found {
    name: String,
    folder: PathBuf,
    tests: Vec<StoredTest>,
}

impl Reader<'_> {
    /// Fills in the manifest's groups. Returns their tests, and the path of each from `data`.
    pub(super) fn groups(
        &self,
        manifest: &mut Manifest,
    ) -> Result<(BTreeMap<String, Origin>, Vec<String>)> {
        let (mut found, mut paths) = (self.found()?, Vec::new());
        for Found {
            name,
            folder,
            tests,
        } in &mut found
        {
            let mut group = GroupPlan::new(name, 0, tests.len());
            group.files = tests.iter().map(|test| test.name.clone()).collect();
            let place = folder.strip_prefix(self.folder).unwrap_or(folder);
            let place = place.to_string_lossy().replace('\\', "/");
            group.about = one_line(&format!("the package's {place}"));
            let from_data = place.trim_start_matches("data/");
            paths.extend(group.files.iter().map(|name| format!("{from_data}/{name}")));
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
        let folders = Vec::from_iter(found.iter().map(|group| &*group.folder));
        self.score_groups(&mut manifest.groups, &folders)?;
        let origins = found
            .into_iter()
            .map(|group| (group.name, Origin::Files(group.tests)));
        Ok((origins.collect(), paths))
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
    pub(super) fn settings_from(&self, folder: &Path) -> Result<Vec<Settings>> {
        let folders = folder
            .ancestors()
            .take_while(|folder| *folder != self.folder);
        folders
            .map(|folder| Settings::read_with(&self.settings_file(folder), &self.constants))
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
            all.iter().find_map(|it| {
                keys.iter()
                    .find_map(|key| Some((it, *key, it.arguments(key)?)))
            })
        };
        test.validator_arguments = nearest(["input_validator_args", "input_validator_flags"])
            .map(|(.., arguments)| arguments)
            .unwrap_or_default();
        let own = nearest(["output_validator_args", "output_validator_flags"]);
        let (settings, key, own) =
            own.unwrap_or((&self.settings, "validator_flags", Arguments::default()));
        test.checker = Some(
            self.checker(&own)
                .map_err(|cause| settings.error(key, cause))?,
        );
        Ok(())
    }
}
