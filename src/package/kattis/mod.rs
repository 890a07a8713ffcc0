//! Reads a Kattis or ICPC problem package, of the legacy format or of 2025-09.

mod constants;
mod data;
mod programs;
mod scoring;
mod submissions;
mod timing;
mod validators;
mod yaml;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use geojudge_problems::{Expectation, KattisRules, Manifest};
use geojudge_wording::{one_line, printable, unknown};
use serde::Deserialize;
use toml::Spanned;

use super::arguments::Arguments;
use super::helper::{Context, Helper};
use super::id_of;
use super::problem::{Judging, Kind, Lazy, Package};
use super::rules::InputRules;
use crate::document::{Document, entries, read_text};
use crate::error::{Error, Result};
use crate::run::Sandbox;
use crate::temporary::{self, Folder};
use constants::Constants;
pub use timing::TimeLimit;
use yaml::Settings;

pub const FILE: &str = "problem.yaml";
/// Holds what the format cannot, in a package that we export. The format allows no hidden file.
pub const EXTRAS_FILE: &str = "geojudge.toml";
const LEGACY: [&str; 2] = ["legacy", "legacy-icpc"];
const NEWEST: [&str; 3] = ["2025-09", "2023-07", "2023-07-draft"];
const SECONDS: [f64; 2] = [0.001, 3600.0];
const MEBIBYTES: [f64; 2] = [1.0, 1_048_576.0];

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Extras {
    #[serde(rename = "format")]
    _format: u32,
    time_factors: BTreeMap<String, Spanned<f64>>,
    #[serde(default)]
    weights: BTreeMap<String, Spanned<u32>>,
}

/// What a Kattis package has beyond the tests and the checker of any problem.
pub struct Kattis {
    pub time_limit: TimeLimit,
    pub rules: KattisRules,
    /// Its solutions may lie here.
    _copies: Folder,
}

struct Reader<'a> {
    folder: &'a Path,
    settings: Settings,
    constants: Constants,
    is_legacy: bool,
    is_scoring: bool,
    /// The package's own output validators.
    validators: Vec<Arc<Helper>>,
    context: Arc<Context>,
    /// Of programs that cannot be read where they are.
    copies: Folder,
    rules: RefCell<KattisRules>,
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
        return Err(settings.error(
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
        validators: Vec::new(),
        constants: Constants::of(&settings),
        copies: Folder::new().map_err(temporary::unwritable)?,
        rules: RefCell::default(),
        context: Context::new(sandbox, seconds)?,
        settings,
    };
    reader.refuse_unsupported()?;
    reader.validators = reader.output_validators()?;
    reader.package(chosen)
}

impl Reader<'_> {
    fn refuse_unsupported(&self) -> Result<()> {
        for key in ["type", "validation"] {
            for word in self.settings.words(key).unwrap_or_default() {
                let cause = match &*word {
                    "pass-fail" | "scoring" | "default" | "custom" => continue,
                    "interactive" | "multi-pass" | "submit-answer" => format!(
                        "geojudge cannot judge {word} problems; it runs a program once for each test, from its input to its output"
                    ),
                    "score" => "geojudge cannot count the scores that a validator gives".into(),
                    _ => unknown("kind", &word, ["pass-fail", "scoring", "default", "custom"]),
                };
                return Err(self.settings.error(key, cause));
            }
        }
        let graders = self.folder.join("graders");
        match entries(&graders)?.is_empty() {
            true => Ok(()),
            false => Err(Error::in_file(
                &graders,
                "geojudge cannot run a grader of the package's own",
            )),
        }
    }

    /// Notes a part that `verify` leaves out, and why.
    fn skip(&self, what: String) {
        let skipped = &mut self.rules.borrow_mut().skipped;
        if !skipped.contains(&what) {
            skipped.push(what);
        }
    }

    /// Leaves an error for `verify` to report.
    fn or_flaw<T>(&self, result: Result<T>) -> Option<T> {
        let flaws = &mut self.rules.borrow_mut().flaws;
        let flaw = result.as_ref().err().map(Error::to_string);
        flaws.extend(flaw.filter(|flaw| !flaws.contains(flaw)));
        result.ok()
    }

    fn package(self, chosen: &[(String, String)]) -> Result<Package> {
        let (settings, id) = (&self.settings, id_of(self.folder));
        let title = settings.text("name").or_else(|| settings.text("name.en"));
        let mut manifest = Manifest::titled(&one_line(title.as_ref().unwrap_or(&id)));
        manifest.has_own_reading = true;
        manifest.loose_answers = !self.validators.is_empty();
        manifest.limits.memory = settings
            .number("limits.memory", MEBIBYTES)?
            .unwrap_or(2048.0) as u64;
        manifest.limits.output = settings.number("limits.output", MEBIBYTES)?.unwrap_or(8.0) as u64;
        let checker = self
            .checker(&Arguments::default())
            .map_err(|cause| settings.error("validator_flags", cause))?;
        let (origins, tests) = self.groups(&mut manifest)?;
        let examples = self.examples(&tests, self.time_multiplier()?)?;
        let time_limit = self.time_limit(&mut manifest, &examples)?;
        self.apply_extras(&mut manifest)?;

        let (statement, included, validators) = (
            self.statement()?,
            self.included()?,
            self.input_validators()?,
        );
        let right = examples
            .iter()
            .map(|it| &it.solution)
            .filter(|it| it.expectation == Expectation::OneOf(&["AC"]));
        let references =
            right.filter_map(|it| self.helper("accepted submission", it.path.as_ref()?).ok());
        let references = Vec::from_iter(references.map(|helper| helper.with_included(&included)));
        let demands = examples
            .iter()
            .map(|it| (it.solution.name.clone(), it.demands.clone()));
        let kattis = Kattis {
            rules: KattisRules {
                measures_time: matches!(time_limit, TimeLimit::Measured(_)),
                demands: demands.collect(),
                included,
                ..self.rules.into_inner()
            },
            time_limit,
            _copies: self.copies,
        };
        Ok(Package {
            options: manifest
                .choose(chosen)
                .map_err(|cause| Error::invalid(format!("{id}: {cause}")))?,
            folder: self.folder.into(),
            rules: Arc::new(InputRules {
                least: None,
                validators,
                accepting: &[42],
            }),
            context: self.context,
            lazy: Lazy::default(),
            solutions: examples.into_iter().map(|it| it.solution).collect(),
            kind: Kind::Kattis(
                Box::new(kattis),
                Judging {
                    checker,
                    references,
                },
            ),
            id,
            manifest,
            statement,
            origins,
        })
    }

    fn apply_extras(&self, manifest: &mut Manifest) -> Result<()> {
        let path = self.folder.join(EXTRAS_FILE);
        if !path.is_file() {
            return Ok(());
        }
        let document = Document::read(&path)?;
        let extras: Extras = document.parse()?;
        for (language, factor) in &extras.time_factors {
            let factor = document.within(factor, "a time factor", [0.001, 100_000.0])?;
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
        let text = text.map(|text| self.constants.fill(&text));
        Ok(printable(text.as_deref().unwrap_or(
            "This package has no statement in Markdown or LaTeX.",
        )))
    }
}
