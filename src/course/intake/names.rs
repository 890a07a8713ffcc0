//! What a file's name says: its parts, its version, and the problem that it answers.

use crate::course::assignment::{Assignment, Exercise};

/// What students add to the name of a new version.
const VERSION_WORDS: [&str; 8] = ["", "v", "copy", "new", "fixed", "fix", "final", "копия"];

/// A name without its case and whatever parts its words.
pub fn plain(name: &str) -> String {
    name.to_lowercase()
        .replace(|letter: char| !letter.is_alphanumeric(), "")
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

pub fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

pub fn parent(path: &str) -> &str {
    path.rsplit_once('/').unwrap_or_default().0
}

pub fn is_within(path: &str, folder: &str) -> bool {
    folder.is_empty()
        || path
            .strip_prefix(folder)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// `hull (2).cpp` and `hull_v2.cpp` as `hull.cpp`.
pub fn without_version(name: &str) -> Option<String> {
    let (own, extension) = name.split_at(stem(name).len());
    let bare = own.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ')');
    let at = bare
        .rfind([' ', '_', '-', '('])
        .filter(|&at| VERSION_WORDS.contains(&&*bare[at + 1..].to_lowercase()));
    let base = bare[..at.unwrap_or(bare.len())].trim_end_matches([' ', '_', '-']);
    (base != own).then(|| format!("{base}{extension}"))
}

/// The first few, and how many more there are.
pub fn some_of(names: &[impl AsRef<str>]) -> String {
    const MOST: usize = 4;
    let more = (names.len() > MOST).then(|| format!(" and {} more", names.len() - MOST));
    Vec::from_iter(names.iter().take(MOST).map(AsRef::as_ref)).join(", ")
        + &more.unwrap_or_default()
}

impl Assignment {
    pub(super) fn others(&self, problem: &Exercise) -> Vec<&Exercise> {
        let others = self.problems.iter().filter(|it| it.name != problem.name);
        others.collect()
    }
}

impl Exercise {
    /// Whether the file or folder at `path` has the name that the assignment asks for.
    pub fn is_called(&self, path: &str) -> bool {
        let (lower, name) = (path.to_lowercase(), file_name(path));
        let options = glob::MatchOptions {
            require_literal_separator: true,
            ..glob::MatchOptions::new()
        };
        let mut tails = [0]
            .into_iter()
            .chain(lower.match_indices('/').map(|(at, _)| at + 1));
        match &self.file {
            Some(pattern) => tails.any(|at| pattern.matches_with(&lower[at..], options)),
            None => [name, stem(name)]
                .iter()
                .any(|name| plain(name) == plain(&self.name)),
        }
    }

    /// The words that tell it from the `others`, the whole name first.
    pub(super) fn keywords<'a>(&'a self, others: &[&Exercise]) -> Vec<&'a str> {
        let stated = self.file.as_ref().map(|pattern| stem(pattern.as_str()));
        let words = self
            .name
            .split(['-', '_', ' '])
            .chain(stated.filter(|it| !it.contains(['*', '?', '[', '/'])));
        let is_own =
            |word: &&str| word.len() >= 4 && others.iter().all(|other| !other.name.contains(word));
        [&*self.name]
            .into_iter()
            .chain(words.filter(is_own))
            .collect()
    }
}

/// Whether `name` alone says that it is the answer to a problem.
pub fn is_named_for(assignment: &Assignment, name: &str) -> bool {
    assignment.problems.iter().any(|problem| {
        let is_specific = problem
            .file
            .as_ref()
            .is_none_or(|pattern| !pattern.as_str().starts_with('*'));
        is_specific && problem.is_called(name)
            || problem
                .keywords(&[])
                .iter()
                .any(|word| plain(word) == plain(stem(name)))
    })
}

/// `sample-a_convex-hull` as `sample-a`.
pub fn without_problem(assignment: &Assignment, name: &str) -> String {
    let keywords = Vec::from_iter(
        assignment
            .problems
            .iter()
            .flat_map(|problem| problem.keywords(&[]))
            .map(plain),
    );
    let cuts = name
        .match_indices([' ', '_', '-', '.'])
        .map(|(at, _)| (&name[..at], &name[at + 1..]));
    let rests = cuts
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .filter(|(_, part)| keywords.contains(&plain(part)))
        // In `hull_2` the number is a version, and nobody's id.
        .filter(|(rest, part)| {
            !(name.starts_with(part) && rest.len() <= 2 && rest.parse::<u8>().is_ok())
        });
    let rests = rests
        .map(|(rest, _)| rest.trim_matches([' ', '_', '-']))
        .filter(|rest| !rest.is_empty());
    let is_only_a_problem = keywords.contains(&plain(name));
    rests
        .filter(|_| !is_only_a_problem)
        .min_by_key(|rest| rest.len())
        .unwrap_or(name)
        .into()
}
