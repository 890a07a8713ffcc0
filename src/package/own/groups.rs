//! The groups of an author's problem: the samples, those of its base, then its own.

use std::collections::BTreeMap;

use geojudge_problems::{Group, GroupPlan, Manifest, Problem};
use geojudge_wording::{one_line, unknown};

use super::{Reader, file};
use crate::error::{Error, Result};
use crate::package::inputs::Origin;
use crate::package::stored::{load, tests_under};

const USUAL_TESTS: usize = 10;
const MOST_TESTS: usize = 10_000;
const USUAL_SIZE: usize = 100;

impl Reader<'_> {
    /// Settles the groups of `manifest`, and says where the tests of each come from.
    pub(super) fn groups(
        &self,
        manifest: &mut Manifest,
        base: Option<&dyn Problem>,
    ) -> Result<BTreeMap<String, Origin>> {
        let (document, file) = (&self.document, &self.file);
        if let Some(samples) = &file.samples {
            for sample in samples {
                let checked = base
                    .map(|base| base.validate(sample.get_ref().as_bytes()))
                    .transpose();
                checked.map_err(|fault| {
                    document.fault(sample, format_args!("in this sample, {fault}"))
                })?;
            }
            manifest.samples = samples
                .iter()
                .map(|sample| sample.get_ref().clone())
                .collect();
        }
        // Where the author's rules refuse a test, another recipe's stands in, so no name is sure.
        let has_rules = ["least", "coordinate"]
            .iter()
            .any(|name| file.sizes.contains_key(*name));
        if has_rules || file.validator.is_some() {
            for recipe in manifest.groups.iter_mut().flat_map(|it| &mut it.recipes) {
                recipe.name += ", or a substitute";
                recipe.holds.clear();
            }
        }
        let lent = manifest
            .groups
            .drain(..)
            .filter(|group| group.kind != Group::Samples);
        let samples = (GroupPlan::samples(manifest.samples.len()), Origin::Samples);
        let mut groups = Vec::from_iter(
            [samples]
                .into_iter()
                .chain(lent.map(|group| (group, Origin::Base))),
        );
        for (name, weight) in &file.weights {
            let Some((group, _)) = groups
                .iter_mut()
                .skip(1)
                .find(|(group, _)| group.name == *name)
            else {
                let names = groups.iter().skip(1).map(|(group, _)| &*group.name);
                return Err(document.fault(weight, unknown("generated group", name, names)));
            };
            group.weight = document.weight(weight)?.into();
        }
        groups.retain(|(group, _)| {
            group.tests > 0 && (group.weight > 0.0 || group.kind == Group::Samples)
        });
        for stated in &file.group {
            if groups
                .iter()
                .any(|(group, _)| group.name == *stated.name.get_ref())
            {
                return Err(document.fault(&stated.name, "there is a group of this name already"));
            }
            groups.push(self.own_group(stated, base)?);
        }
        groups.sort_by_key(|(group, _)| group.kind != Group::Samples);

        let has_answers = |(_, origin): &&(GroupPlan, Origin)| matches!(origin, Origin::Files(tests) if tests.iter().all(|test| test.answer.is_some()));
        let unanswered = groups.iter().find(|group| !has_answers(group));
        if let Some((group, _)) =
            unanswered.filter(|_| file.extends.is_none() && file.reference.is_none())
        {
            let cause = format!(
                "the group {} has tests without an .ans file; name a reference, as in reference = \"solve.py\"",
                group.name
            );
            return Err(Error::in_file(document.path, cause));
        }
        if groups.iter().all(|(group, _)| group.weight == 0.0) {
            return Err(Error::in_file(
                document.path,
                "no test earns anything; declare the input's shape, or add a [[group]] with a weight",
            ));
        }
        manifest.groups = groups.iter().map(|(group, _)| group.clone()).collect();
        Ok(groups
            .into_iter()
            .map(|(group, origin)| (group.name, origin))
            .collect())
    }

    fn own_group(
        &self,
        stated: &file::Group,
        base: Option<&dyn Problem>,
    ) -> Result<(GroupPlan, Origin)> {
        let (document, name) = (&self.document, stated.name.get_ref());
        if name.is_empty()
            || !name
                .chars()
                .all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
        {
            return Err(document.fault(
                &stated.name,
                "a group's name is made of letters, digits, - and _",
            ));
        }
        let mut group = GroupPlan::new(name, document.weight(&stated.weight)?, USUAL_TESTS);
        group.about = one_line(stated.about.as_deref().unwrap_or("the author's own tests"));
        let is_for_generator =
            stated.tests.is_some() || stated.size.is_some() || !stated.arguments.is_empty();
        let origin = match (&stated.files, &stated.generator) {
            (Some(folder), None) if !is_for_generator => {
                let tests = tests_under(&self.inside(folder)?)?;
                if tests.is_empty() {
                    return Err(document.fault(folder, "this folder holds no .in file"));
                }
                for (test, base) in tests.iter().filter_map(|test| Some((test, base?))) {
                    base.validate(&load(&test.input)?)
                        .map_err(|fault| Error::from_input(&test.input, fault))?;
                }
                group.files = tests.iter().map(|test| test.name.clone()).collect();
                group.tests = tests.len();
                Origin::Files(tests)
            }
            (None, Some(generator)) => {
                if let Some(tests) = &stated.tests {
                    group.tests = document.within(tests, "the number of tests", [1, MOST_TESTS])?;
                }
                group.size = stated.size.unwrap_or(USUAL_SIZE);
                Origin::Generator(
                    self.helper("generator", generator)?,
                    stated.arguments.clone(),
                )
            }
            _ => {
                return Err(document.fault(
                    &stated.name,
                    "a group has either files, or a generator with its tests, size and arguments",
                ));
            }
        };
        Ok((group, origin))
    }
}
