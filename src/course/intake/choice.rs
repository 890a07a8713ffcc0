//! Picks the program for each problem among one student's files. Where that would be a guess
//! between different programs, it says so instead.

use std::collections::BTreeSet;

use geojudge_wording::one_of;

use super::Staged;
use super::leftovers::{absence, name_unused};
use super::names::{file_name, is_within, parent, plain, some_of, stem, without_version};
use crate::course::assignment::{Assignment, Exercise};
use crate::submission::{Languages, Submission, is_in_side_folder};

/// More files than this for one problem are not compared.
const MOST_CANDIDATES: usize = 20;

pub enum Choice {
    Found(Box<Program>),
    /// Nothing was handed in for it.
    Missing(String),
    /// There are only files that are no code, such as a report.
    OnlyDocuments(String),
    /// In a language that the assignment does not allow.
    NotAllowed(String),
    /// Ambiguous or unreadable.
    Unclear(String),
}

pub struct Program {
    pub submission: Submission,
    /// Its file or folder in the hand-in.
    pub name: String,
    /// Other programs in the hand-in that may have been meant for this problem.
    pub rivals: Vec<String>,
    /// The source files that no problem's program is built from, besides all rivals.
    pub unused: Vec<String>,
}

impl Choice {
    /// The program, or why there is none.
    pub fn program(self) -> Result<Program, String> {
        match self {
            Self::Found(program) => Ok(*program),
            Self::Missing(cause)
            | Self::OnlyDocuments(cause)
            | Self::NotAllowed(cause)
            | Self::Unclear(cause) => Err(cause),
        }
    }
}

/// A choice for each problem. `chosen` gives the path that the instructor named, if any.
pub fn choose(
    staged: &Staged,
    assignment: &Assignment,
    chosen: impl Fn(usize) -> Option<String>,
) -> Vec<Choice> {
    let chooser = Chooser {
        staged,
        assignment,
        languages: &assignment.languages,
    };
    let problems = assignment.problems.iter().enumerate();
    let candidates = Vec::from_iter(problems.map(|(place, problem)| match chosen(place) {
        Some(path) => vec![path.trim_matches('/').to_owned()],
        None => chooser.candidates(problem),
    }));
    let found = assignment.problems.iter().zip(&candidates);
    let mut found = Vec::from_iter(
        found.map(|(problem, paths)| (!paths.is_empty()).then(|| chooser.decide(problem, paths))),
    );

    let is_claimed = |path: &&String| {
        let is_used = |choice: &Choice| matches!(choice, Choice::Found(it) if it.submission.files().contains(&staged.path(path)) && chooser.is_part_of(&it.submission, path));
        candidates.iter().flatten().any(|it| is_within(path, it))
            || found.iter().flatten().any(is_used)
    };
    let programs = if staged.sources.is_empty() {
        &staged.ready
    } else {
        &staged.sources
    };
    let unclaimed = Vec::from_iter(
        programs
            .iter()
            .filter(|path| !is_claimed(path))
            .map(String::as_str),
    );
    name_unused(staged, assignment, &candidates, &mut found);
    let settled = assignment.problems.iter().zip(found);
    settled
        .map(|(problem, choice)| {
            choice.unwrap_or_else(|| absence(staged, assignment, problem, &unclaimed))
        })
        .collect()
}

struct Chooser<'a> {
    staged: &'a Staged,
    assignment: &'a Assignment,
    languages: &'a Languages,
}

impl Chooser<'_> {
    fn programs(&self) -> impl Iterator<Item = &String> + Clone {
        self.staged
            .sources
            .iter()
            .filter(|path| self.languages.is_source(path))
    }

    /// The files and folders with the best kind of claim to be its answer.
    fn candidates(&self, problem: &Exercise) -> Vec<String> {
        let others = self.assignment.others(problem);
        let is_anothers = |path: &str| others.iter().any(|other| other.is_called(path));
        let is_version = |path: &str| {
            let bare = without_version(file_name(path))
                .map(|name| format!("{}{name}", &path[..path.len() - file_name(path).len()]));
            problem.is_called(path)
                || !is_anothers(path) && bare.is_some_and(|bare| problem.is_called(&bare))
        };
        let keywords = problem.keywords(&others);
        let hints_at = |path: &str| {
            let name = plain(file_name(path));
            let is_longer_name = |other: &&Exercise| {
                name.contains(&plain(&other.name))
                    && !plain(&problem.name).contains(&plain(&other.name))
            };
            keywords.iter().any(|word| name.contains(&plain(word)))
                && !is_anothers(path)
                && !others.iter().any(is_longer_name)
        };
        let outermost = |files: &mut dyn Iterator<Item = &String>, fits: &dyn Fn(&str) -> bool| {
            let found = files.filter_map(|path| {
                let ends = path
                    .match_indices('/')
                    .map(|(at, _)| at)
                    .chain([path.len()]);
                let mut prefixes = ends.map(|end| &path[..end]);
                // A folder named for one problem may be the repository that holds them all.
                let is_shared = |folder: &str| {
                    self.programs().any(|it| {
                        is_within(it, folder) && it != folder && is_anothers(it) && !fits(it)
                    })
                };
                prefixes
                    .find(|prefix| fits(prefix) && !is_shared(prefix))
                    .map(String::from)
            });
            Vec::from_iter(BTreeSet::from_iter(found))
        };
        let has_sources = self.programs().next().is_some();
        let whole = || Vec::from_iter((others.is_empty() && has_sources).then(String::new));
        let ready = || self.staged.ready.iter();
        let kinds: [&dyn Fn() -> Vec<String>; 6] = [
            &|| outermost(&mut self.programs(), &is_version),
            &whole,
            &|| outermost(&mut self.programs(), &hints_at),
            &|| outermost(&mut ready(), &is_version),
            &|| outermost(&mut ready(), &hints_at),
            &|| ready().filter(|_| others.is_empty()).cloned().collect(),
        ];
        kinds
            .iter()
            .map(|kind| kind())
            .find(|paths| !paths.is_empty())
            .unwrap_or_default()
    }

    fn decide(&self, problem: &Exercise, paths: &[String]) -> Choice {
        let mut paths = Vec::from_iter(paths.iter().map(String::as_str));
        let is_beside_tool = |path: &str| {
            self.staged
                .tool_folders
                .iter()
                .any(|it| path.starts_with(it))
        };
        for is_aside in [&is_in_side_folder as &dyn Fn(&str) -> bool, &is_beside_tool] {
            if !paths.iter().all(|path| is_aside(path)) {
                paths.retain(|path| !is_aside(path));
            }
        }
        let several = |paths: &[&str]| {
            Choice::Unclear(format!(
                "several programs could be the one: {}",
                some_of(paths)
            ))
        };
        if paths.len() > MOST_CANDIDATES {
            return several(&paths);
        }
        let mut programs = Vec::new();
        for path in paths {
            match self.program(problem, path) {
                Ok(program) => programs.push(program),
                Err(cause) => return Choice::Unclear(self.staged.tidy(&cause)),
            }
        }
        let is_allowed = |it: &Program| {
            problem.languages.is_empty() || problem.languages.contains(&it.submission.language().id)
        };
        if let [first, ..] = &programs[..]
            && !programs.iter().any(is_allowed)
        {
            let names = problem
                .languages
                .iter()
                .filter_map(|id| Some(&*self.languages.get(id).ok()?.name));
            return Choice::NotAllowed(format!(
                "{} is in {}, and only {} is allowed",
                first.name,
                first.submission.language().name,
                one_of(names)
            ));
        }
        programs.retain(is_allowed);
        if programs.iter().any(|it| it.submission.can_start()) {
            programs.retain(|it| it.submission.can_start());
        }
        let is_begun = |it: &Program| {
            !problem
                .starters(self.languages)
                .contains(&it.submission.fingerprint())
        };
        if programs.len() > 1 && programs.iter().any(is_begun) {
            programs.retain(is_begun);
        }
        programs.sort_by_key(|program| program.name.len());
        let mut seen = BTreeSet::new();
        programs.retain(|program| seen.insert(program.submission.fingerprint()));
        match programs.len() {
            1 => Choice::Found(Box::new(programs.remove(0))),
            _ => several(&Vec::from_iter(programs.iter().map(|it| &*it.name))),
        }
    }

    /// The program at `path`, with the student's other files that it needs.
    fn program(&self, problem: &Exercise, path: &str) -> Result<Program, String> {
        let mut files = self.staged.sources.iter().chain(&self.staged.ready);
        if !files.any(|file| is_within(file, path)) {
            return Err(format!("the hand-in has no program {path}"));
        }
        let find = |path: &str| Submission::find(&self.staged.path(path), self.languages, None);
        let mut submission = find(path).map_err(|error| error.cause().to_owned())?;
        let mut folder = path;
        if self.staged.path(path).is_file() {
            folder = parent(path);
            // The file may be a part of a program that starts in another.
            let is_only_a_part = |whole: &Submission| {
                let main = whole.main_name();
                let is_anothers = self
                    .assignment
                    .others(problem)
                    .iter()
                    .any(|other| other.is_called(main));
                let is_run_by_main =
                    plain(stem(main)) == "main" && self.is_imported(folder, main, path);
                !is_anothers && whole.can_start() && (!submission.can_start() || is_run_by_main)
            };
            let has_main = self.programs().any(|it| {
                parent(it) == folder && plain(stem(file_name(it))) == "main" && it != path
            });
            if (has_main || !submission.can_start())
                && let Some(whole) = find(folder).ok().filter(is_only_a_part)
            {
                submission = whole;
            }
        }
        let name = [folder, submission.main_name()]
            .join("/")
            .trim_start_matches('/')
            .to_owned();

        let outside = self
            .staged
            .sources
            .iter()
            .filter(|it| !submission.files().contains(&self.staged.path(it)));
        let needed =
            Vec::from_iter(outside.filter(|it| submission.refers_to(&self.staged.path(it))));
        if !needed.is_empty() {
            // A copy nearby is meant rather than one far off.
            let is_enough = |folder: &str| {
                needed.iter().all(|it| {
                    needed
                        .iter()
                        .any(|near| file_name(near) == file_name(it) && is_within(near, folder))
                })
            };
            while !is_enough(folder) {
                folder = parent(folder);
            }
            submission = Submission::find_with_main(
                &self.staged.path(folder),
                &self.staged.path(&name),
                self.languages,
                None,
            )
            .map_err(|error| error.cause().to_owned())?;
        }
        Ok(Program {
            submission,
            name,
            rivals: Vec::new(),
            unused: Vec::new(),
        })
    }

    fn is_imported(&self, folder: &str, main: &str, path: &str) -> bool {
        let main = Submission::find(&self.staged.path(folder).join(main), self.languages, None);
        main.is_ok_and(|main| main.refers_to(&self.staged.path(path)))
    }

    /// A folder brings along all its files in one language, other programs too.
    fn is_part_of(&self, submission: &Submission, path: &str) -> bool {
        !self.languages.is_source(path) || submission.is_built_from(&self.staged.path(path))
    }
}
