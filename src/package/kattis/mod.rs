//! Reads a Kattis or ICPC problem package, of the legacy format or of 2025-09.

mod data;
mod timing;
mod yaml;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use geojudge_problems::{Comparison, Expectation, Manifest, Numbers, Solution};
use geojudge_wording::{one_line, printable, unknown};
use serde::Deserialize;
use toml::Spanned;

use super::checker::{Checker, Convention};
use super::helper::{Helper, Workshop};
use super::problem::{Memo, Package, Timing};
use super::rules::Rules;
use super::{id_of, solutions_in};
use crate::document::{Document, entries, read_text};
use crate::error::{Error, Result};
use crate::run::Sandbox;
use yaml::Settings;

pub const FILE: &str = "problem.yaml";
/// Holds what the format cannot, in a package that we export. The format allows no hidden file.
pub const EXTRAS_FILE: &str = "geojudge.toml";
const LEGACY: [&str; 2] = ["legacy", "legacy-icpc"];
const NEWEST: [&str; 3] = ["2025-09", "2023-07", "2023-07-draft"];
/// The folders under `submissions`, and the verdicts that each allows.
const SUBMISSIONS: [(&str, &[&str]); 7] = [
    ("accepted", &["AC"]),
    ("wrong_answer", &["WA"]),
    ("time_limit_exceeded", &["TLE"]),
    ("run_time_error", &["RE", "MLE", "OLE"]),
    ("partially_accepted", &["WA", "TLE", "RE", "MLE", "OLE"]),
    ("rejected", &["WA", "TLE", "RE", "MLE", "OLE"]),
    ("brute_force", &["TLE", "RE", "MLE"]),
];
const SECONDS: [f64; 2] = [0.001, 3600.0];
const MEBIBYTES: [f64; 2] = [1.0, 1_048_576.0];

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Extras {
    #[serde(rename = "format")]
    _format: u32,
    time_factors: BTreeMap<String, Spanned<f64>>,
    weights: BTreeMap<String, Spanned<u32>>,
}

struct Reader<'a> {
    folder: &'a Path,
    settings: Settings,
    is_legacy: bool,
    is_scoring: bool,
    /// The package's own output validator, if it has one.
    validator: Option<Arc<Helper>>,
    workshop: Arc<Workshop>,
}

pub fn is_package(folder: &Path) -> bool {
    folder.join(FILE).is_file()
}

pub fn read(folder: &Path, chosen: &[(String, String)], sandbox: Sandbox) -> Result<Package> {
    let settings = Settings::read(&folder.join(FILE))?;
    let version = settings
        .text("problem_format_version")
        .unwrap_or(LEGACY[0].into());
    if !LEGACY.contains(&&*version) && !NEWEST.contains(&&*version) {
        return Err(settings.fault(
            "problem_format_version",
            unknown("version", &version, [LEGACY[0], NEWEST[0]]),
        ));
    }
    let seconds = settings
        .number("limits.validation_time", SECONDS)?
        .unwrap_or(60.0);
    let mut reader = Reader {
        folder,
        is_legacy: LEGACY.contains(&&*version),
        is_scoring: settings
            .words("type")
            .is_some_and(|words| words.iter().any(|word| word == "scoring")),
        validator: None,
        workshop: Workshop::new(sandbox, seconds)?,
        settings,
    };
    reader.refuse_what_is_beyond_us()?;
    reader.validator = reader.output_validator()?.map(Arc::new);
    reader.package(chosen)
}

impl Reader<'_> {
    fn refuse_what_is_beyond_us(&self) -> Result<()> {
        for key in ["type", "validation"] {
            for word in self.settings.words(key).unwrap_or_default() {
                let cause = match &*word {
                    "pass-fail" | "scoring" | "default" | "custom" => continue,
                    "interactive" | "multi-pass" | "submit-answer" => format!(
                        "geojudge cannot judge {word} problems; it runs a program once for each test, from its input to its output"
                    ),
                    "score" => "geojudge cannot count the scores that a validator gives".into(),
                    _ => format!("{word:?} is not known here"),
                };
                return Err(self.settings.fault(key, cause));
            }
        }
        for (name, cause) in [
            ("include", "geojudge cannot add files to a submission"),
            (
                "graders",
                "geojudge cannot run a grader of the package's own",
            ),
        ] {
            if !entries(&self.folder.join(name))?.is_empty() {
                return Err(Error::in_file(&self.folder.join(name), cause));
            }
        }
        Ok(())
    }

    fn output_validator(&self) -> Result<Option<Helper>> {
        let is_custom = self
            .settings
            .words("validation")
            .is_some_and(|words| words.iter().any(|it| it == "custom"));
        let [one, several] =
            ["output_validator", "output_validators"].map(|name| self.folder.join(name));
        let path = match &entries(&several)?[..] {
            _ if self.is_legacy && !is_custom => return Ok(None),
            _ if one.is_dir() => match &entries(&one)?[..] {
                [(_, inner)] if inner.is_dir() => inner.clone(),
                _ => one,
            },
            [] if !is_custom => return Ok(None),
            [(_, only)] => only.clone(),
            [] => {
                return Err(self.settings.fault(
                    "validation",
                    "it is custom, but output_validators holds no program",
                ));
            }
            _ => {
                return Err(Error::in_file(
                    &several,
                    "it holds several programs, and geojudge runs one; put its files in one folder",
                ));
            }
        };
        Helper::read("output validator", &path, &self.workshop).map(Some)
    }

    /// The checker for a test with these `arguments`, or what is wrong with them.
    fn checker(&self, arguments: Vec<String>) -> Result<Checker, String> {
        if let Some(helper) = self.validator.clone() {
            return Ok(Checker::Program {
                helper,
                convention: Convention::Kattis,
                arguments,
            });
        }
        let mut comparison = Comparison {
            numbers: Numbers::AsText,
            ..Comparison::default()
        };
        let (mut words, mut absolute, mut relative) = (arguments.iter(), None, None);
        while let Some(word) = words.next() {
            let mut tolerance = || {
                let number = words.next().and_then(|text| text.parse::<f64>().ok());
                let number = number.filter(|number| number.is_finite() && *number >= 0.0);
                number
                    .map(Some)
                    .ok_or_else(|| format!("a number must follow {word}"))
            };
            match &**word {
                "case_sensitive" => comparison.minds_case = true,
                "space_change_sensitive" => comparison.minds_spacing = true,
                "float_absolute_tolerance" => absolute = tolerance()?,
                "float_relative_tolerance" => relative = tolerance()?,
                "float_tolerance" => [absolute, relative] = [tolerance()?; 2],
                _ => return Err(format!("the default output validator has no flag {word:?}")),
            }
        }
        if absolute.or(relative).is_some() {
            comparison.numbers = Numbers::Close {
                absolute: absolute.unwrap_or(0.0),
                relative: relative.unwrap_or(0.0),
            };
        }
        Ok(Checker::Comparison(comparison))
    }

    fn package(&self, chosen: &[(String, String)]) -> Result<Package> {
        let (settings, id) = (&self.settings, id_of(self.folder));
        let title = settings.text("name").or_else(|| settings.text("name.en"));
        let mut manifest = Manifest::titled(&one_line(title.as_ref().unwrap_or(&id)));
        manifest.has_own_reading = true;
        manifest.loose_answers = self.validator.is_some();
        manifest.limits.memory = settings
            .number("limits.memory", MEBIBYTES)?
            .unwrap_or(2048.0) as u64;
        manifest.limits.output = settings.number("limits.output", MEBIBYTES)?.unwrap_or(8.0) as u64;
        let checker = self
            .checker(self.common_flags())
            .map_err(|cause| settings.fault("validator_flags", cause))?;
        let origins = self.groups(&mut manifest)?;

        let mut solutions = Vec::new();
        for (name, verdicts) in SUBMISSIONS {
            let folder = self.folder.join("submissions").join(name);
            solutions.extend(solutions_in(
                &folder,
                &format!("{name}/"),
                Expectation::OneOf(verdicts),
            )?);
        }
        let is_right = |solution: &&Solution| solution.expectation == Expectation::OneOf(&["AC"]);
        let mut right = solutions
            .iter()
            .filter(is_right)
            .filter_map(|it| it.path.as_ref());
        let reference =
            right.find_map(|path| Helper::read("accepted submission", path, &self.workshop).ok());
        let timing = self.time(&mut manifest, reference.is_some())?;
        self.apply_extras(&mut manifest)?;
        Ok(Package {
            options: manifest
                .choose(chosen)
                .map_err(|cause| Error::Invalid(format!("{id}: {cause}")))?,
            folder: self.folder.into(),
            statement: self.statement()?,
            base: None,
            checker: Some(checker),
            rules: Arc::new(Rules {
                least: None,
                validators: self.input_validators()?,
                accepting: &[42],
            }),
            workshop: self.workshop.clone(),
            memo: Memo::default(),
            id,
            manifest,
            reference,
            origins,
            solutions,
            timing,
        })
    }

    fn common_flags(&self) -> Vec<String> {
        self.settings.words("validator_flags").unwrap_or_default()
    }

    /// Sets the time limit if it is stated, or returns the means to measure it.
    fn time(&self, manifest: &mut Manifest, can_measure: bool) -> Result<Option<Timing>> {
        let settings = &self.settings;
        let mut stated = settings.number("limits.time_limit", SECONDS)?;
        // DOMjudge's two ways to state it.
        for (name, key) in [(".timelimit", ""), ("domjudge-problem.ini", "timelimit")] {
            let path = self.folder.join(name);
            if stated.is_none() && path.is_file() {
                let text = read_text(&path)?;
                let value = text.lines().find_map(|line| line.trim().strip_prefix(key));
                let seconds = value.map(|value| {
                    value
                        .trim_matches([' ', '=', '\'', '"'])
                        .parse()
                        .ok()
                        .filter(|it| (SECONDS[0]..=SECONDS[1]).contains(it))
                });
                stated = seconds
                    .map(|it| {
                        it.ok_or_else(|| {
                            Error::in_file(&path, "its time limit is no number of seconds")
                        })
                    })
                    .transpose()?;
            }
        }
        if stated.is_none() && !can_measure {
            return Ok(None);
        }
        // A package's limit is the same for every language.
        let languages = self.workshop.languages.iter();
        manifest.limits.time_factors = languages
            .map(|language| (language.id.clone(), 1.0))
            .collect();
        manifest.limits.time = stated.unwrap_or(manifest.limits.time);
        let (key, usual) = match self.is_legacy {
            true => ("limits.time_multiplier", 5.0),
            false => ("limits.time_multipliers.ac_to_time_limit", 2.0),
        };
        let multiplier = settings.number(key, [1.0, 100.0])?.unwrap_or(usual);
        let step = settings
            .number("limits.time_resolution", SECONDS)?
            .unwrap_or(1.0);
        let timing = move |package: &Package| timing::measure(package, multiplier, step);
        Ok(stated.is_none().then(|| Box::new(timing) as Timing))
    }

    fn apply_extras(&self, manifest: &mut Manifest) -> Result<()> {
        let path = self.folder.join(EXTRAS_FILE);
        if !path.is_file() {
            return Ok(());
        }
        let document = Document::read(&path)?;
        let extras: Extras = document.parse()?;
        for (language, factor) in &extras.time_factors {
            let factor = document.within(factor, "a time factor", [0.1, 100.0])?;
            manifest
                .limits
                .time_factors
                .insert(language.clone(), factor);
        }
        for group in &mut manifest.groups {
            if let Some(weight) = extras.weights.get(&group.name) {
                (group.weight, group.requires) = (document.weight(weight)?.into(), Vec::new());
            }
        }
        Ok(())
    }

    /// Those in a language that the judge knows. Checktestdata and VIVA are none.
    fn input_validators(&self) -> Result<Vec<Helper>> {
        let mut validators = Vec::new();
        for name in ["input_validators", "input_format_validators"] {
            let programs = entries(&self.folder.join(name))?.into_iter();
            validators.extend(programs.filter_map(|(_, path)| {
                Helper::read("input validator", &path, &self.workshop).ok()
            }));
        }
        Ok(validators)
    }

    fn statement(&self) -> Result<String> {
        let mut files = entries(&self.folder.join("statement"))?;
        files.extend(entries(&self.folder.join("problem_statement"))?);
        files.retain(|(name, _)| {
            name.starts_with("problem.") && (name.ends_with(".md") || name.ends_with(".tex"))
        });
        let english = files
            .iter()
            .find(|(name, _)| name.contains(".en."))
            .or(files.first());
        let text = english.map(|(_, path)| read_text(path)).transpose()?;
        Ok(printable(text.as_deref().unwrap_or(
            "This package has no statement in Markdown or LaTeX.",
        )))
    }
}
