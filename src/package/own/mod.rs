//! Reads an author's own problem: one that extends a built-in problem, or a new one.

mod base;
mod file;
mod groups;

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use geojudge_problems::{Comparison, Expectation, Manifest, Numbers, Order, Problem, Solution};
use geojudge_wording::{one_line, printable};
use toml::Spanned;

use super::checker::{Checker, Convention};
use super::helper::{Context, DEFAULT_SECONDS, Helper};
use super::problem::{Judging, Kind, Lazy, Package};
use super::rules::InputRules;
use super::{id_of, solution_at, solutions_in};
use crate::document::{Document, read_text};
use crate::error::{Error, Result};
use crate::run::Sandbox;
use file::{CheckerKind, File};

pub const FILE: &str = "problem.toml";
const STATEMENT: &str = "statement.md";
/// Of the checker `reals`, unless it is given one.
const DEFAULT_TOLERANCE: f64 = 1e-6;

struct Reader<'a> {
    document: Document<'a>,
    file: File,
    context: Arc<Context>,
    sandbox: Sandbox,
    /// How many folders lie between this and the one that was asked for.
    depth: usize,
}

pub fn read(folder: &Path, chosen: &[(String, String)], sandbox: Sandbox) -> Result<Package> {
    read_at_depth(folder, chosen, sandbox, 0)
}

fn read_at_depth(
    folder: &Path,
    chosen: &[(String, String)],
    sandbox: Sandbox,
    depth: usize,
) -> Result<Package> {
    let path = folder.join(FILE);
    let document = Document::read(&path)?;
    let file: File = document.parse()?;
    let seconds = document
        .seconds(&file.limits.helper_time)?
        .unwrap_or(DEFAULT_SECONDS);
    let context = Context::new(sandbox, seconds)?;
    Reader {
        document,
        file,
        context,
        sandbox,
        depth,
    }
    .package(folder, chosen)
}

impl Reader<'_> {
    fn package(&self, folder: &Path, chosen: &[(String, String)]) -> Result<Package> {
        let (file, id) = (&self.file, id_of(folder));
        let (base, mut manifest) = self.base(folder, &id, chosen)?;
        let options = manifest
            .choose(chosen)
            .map_err(|cause| Error::invalid(format!("{id}: {cause}")))?;
        self.apply_overrides(&mut manifest)?;
        let origins = self.groups(&mut manifest, base.as_deref())?;
        let solutions = self.solutions(base.as_deref())?;
        let statement = self.statement(&manifest, &options, base.as_deref())?;
        let helper = |role, path: &Option<_>| {
            path.as_ref()
                .map(|path| self.helper(role, path))
                .transpose()
        };
        let mut judging = || {
            Ok::<_, Error>(Judging {
                checker: self.checker(&mut manifest)?,
                references: Vec::from_iter(helper("reference", &file.reference)?),
            })
        };
        let kind = match base {
            Some(base) if file.extends.is_some() => Kind::Extension(base),
            Some(base) => Kind::Shaped(base, judging()?),
            None => Kind::Text(judging()?),
        };
        Ok(Package {
            rules: Arc::new(InputRules {
                least: file.sizes.get("least").map(|least| *least.get_ref()),
                validators: Vec::from_iter(helper("validator", &file.validator)?),
                accepting: &[0, 42],
            }),
            folder: folder.into(),
            context: self.context.clone(),
            lazy: Lazy::default(),
            id,
            kind,
            manifest,
            options,
            statement,
            origins,
            solutions,
        })
    }

    /// A path that it states. All lie in its folder, so that the folder can be moved and exported.
    fn inside(&self, stated: &Spanned<PathBuf>) -> Result<PathBuf> {
        let path = self.document.beside(stated.get_ref());
        let mut parts = stated.get_ref().components();
        let cause = if !parts.all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
            "lies outside the problem's folder"
        } else if !path.exists() {
            "does not exist"
        } else {
            return Ok(path);
        };
        Err(self
            .document
            .fault(stated, format_args!("{} {cause}", path.display())))
    }

    fn helper(&self, role: &str, stated: &Spanned<PathBuf>) -> Result<Helper> {
        Helper::read(role, &self.inside(stated)?, &self.context)
    }

    /// Puts what the file states in place of what the base does.
    fn apply_overrides(&self, manifest: &mut Manifest) -> Result<()> {
        let (document, file, limits) = (&self.document, &self.file, &mut manifest.limits);
        limits.time = document.seconds(&file.limits.time)?.unwrap_or(limits.time);
        limits.memory = document
            .mebibytes(&file.limits.memory)?
            .unwrap_or(limits.memory);
        limits.output = document
            .mebibytes(&file.limits.output)?
            .unwrap_or(limits.output);
        for (name, factor) in &file.limits.time_factors {
            let language = self
                .context
                .languages
                .get(name)
                .map_err(|cause| document.fault(factor, cause))?;
            let factor = document.within(factor, "a time factor", [0.1, 100.0])?;
            limits.time_factors.insert(language.id.clone(), factor);
        }
        manifest.title = one_line(file.title.as_ref().unwrap_or(&manifest.title));
        manifest.complexity = one_line(file.complexity.as_ref().unwrap_or(&manifest.complexity));
        manifest.loose_answers = file.loose_answers.unwrap_or(manifest.loose_answers);
        Ok(())
    }

    fn statement(
        &self,
        manifest: &Manifest,
        options: &geojudge_problems::Options,
        base: Option<&dyn Problem>,
    ) -> Result<String> {
        let path = self.document.beside(STATEMENT);
        let template = match base.filter(|_| self.file.extends.is_some()) {
            _ if path.exists() => printable(&read_text(&path)?),
            Some(base) if base.as_folder().is_some() => return Ok(base.statement()?),
            Some(base) => geojudge_problems::catalogue::statement(base.id()).into(),
            None => String::new(),
        };
        manifest
            .fill(&template, options)
            .map_err(|fault| Error::in_file(&path, fault))
    }

    fn checker(&self, manifest: &mut Manifest) -> Result<Checker> {
        let Some(at) = &self.file.checker else {
            return Ok(Checker::Comparison(Comparison::default()));
        };
        let (stated, fault) = (&at.get_ref().0, |cause: &str| {
            self.document.fault(at, cause)
        });
        let kind = stated.kind;
        let is_program = matches!(kind, CheckerKind::Testlib | CheckerKind::Kattis);
        let has_tolerance = stated.absolute.or(stated.relative).is_some();
        let strays = [
            (
                "tolerance",
                has_tolerance && (is_program || kind == CheckerKind::Tokens),
            ),
            (
                "header",
                stated.header.is_some()
                    && !matches!(kind, CheckerKind::UnorderedLines | CheckerKind::Cyclic),
            ),
            (
                "width or reversible",
                (stated.width.is_some() || stated.reversible.is_some())
                    && kind != CheckerKind::Cyclic,
            ),
            (
                "program or arguments",
                (stated.program.is_some() || stated.arguments.is_some()) && !is_program,
            ),
        ];
        if let Some((key, _)) = strays.iter().find(|(_, is_stray)| *is_stray) {
            return Err(fault(&format!("this kind of checker takes no {key}")));
        }
        if is_program {
            let program = stated
                .program
                .as_ref()
                .ok_or_else(|| fault("name the checker's file, as in program = \"check.cpp\""))?;
            manifest.has_own_reading = true;
            manifest.loose_answers = self.file.loose_answers.unwrap_or(true);
            return Ok(Checker::Program {
                helper: Arc::new(self.helper("checker", program)?),
                convention: if kind == CheckerKind::Testlib {
                    Convention::Testlib
                } else {
                    Convention::Kattis
                },
                arguments: stated.arguments.clone().unwrap_or_default(),
            });
        }
        let unstated = if has_tolerance {
            0.0
        } else {
            DEFAULT_TOLERANCE
        };
        let [absolute, relative] =
            [stated.absolute, stated.relative].map(|it| it.unwrap_or(unstated));
        if !(0.0..1e9).contains(&absolute) || !(0.0..1.0).contains(&relative) {
            return Err(fault(
                "a tolerance cannot be negative, and a relative one is below 1",
            ));
        }
        manifest.tolerance = absolute.max(relative);
        let order = match (kind, stated.width) {
            (CheckerKind::UnorderedLines, _) => Order::Unordered,
            (CheckerKind::Cyclic, Some(width @ 1..)) => Order::Cyclic {
                width,
                is_reversible: stated.reversible.unwrap_or(false),
            },
            (CheckerKind::Cyclic, _) => {
                return Err(fault(
                    "say how many tokens an element has, as in width = 2 for points",
                ));
            }
            _ => Order::Fixed,
        };
        Ok(Checker::Comparison(Comparison {
            order,
            header: stated.header.unwrap_or(0),
            numbers: match has_tolerance || kind == CheckerKind::Reals {
                true => Numbers::Close { absolute, relative },
                false => Numbers::Equal,
            },
            ..Comparison::default()
        }))
    }

    fn solutions(&self, base: Option<&dyn Problem>) -> Result<Vec<Solution>> {
        let mut solutions = solutions_in(
            &self.document.beside("solutions"),
            "",
            Expectation::Declared,
        )?;
        if let Some(stated) = &self.file.reference {
            let (name, path) = (stated.get_ref().display().to_string(), self.inside(stated)?);
            solutions.retain(|solution| solution.path.as_ref() != Some(&path));
            solutions.insert(0, solution_at(&name, &path, Expectation::OneOf(&["AC"]))?);
        }
        let inherited = base
            .filter(|_| self.file.extends.is_some())
            .into_iter()
            .flat_map(Problem::solutions);
        solutions.extend(inherited.map(|it| Solution {
            expectation: Expectation::Unknown,
            ..it
        }));
        Ok(solutions)
    }
}
