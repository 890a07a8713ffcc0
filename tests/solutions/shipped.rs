//! The solutions that ship with the problems, and what each declares. Benchmarks read them too.

#![allow(dead_code, reason = "the tests and each benchmark use a part")]

use std::process::Command;

use geojudge_problems::catalogue;

use crate::common::Folder;

pub struct Solution {
    pub problem: &'static str,
    pub name: String,
    pub source: String,
    /// The verdict that it must get.
    pub expect: String,
    /// The kinds of hint that would be right; none if its mistake is of no such kind.
    pub causes: Vec<String>,
}

impl Solution {
    fn read(problem: &'static str, shipped: geojudge_problems::Solution) -> Self {
        let (name, source) = (shipped.name, String::from_utf8(shipped.source).unwrap());
        let declared = |key: &str| {
            let mut lines = source.lines().take(5);
            lines.find_map(|line| Some(line.split_once(key)?.1.trim()))
        };
        let expect =
            declared(" expect:").unwrap_or_else(|| panic!("{problem}/{name} declares no verdict"));
        let causes = declared(" cause:")
            .unwrap_or("other")
            .split(',')
            .map(str::trim);
        Self {
            problem,
            expect: expect.into(),
            causes: causes
                .filter(|&cause| cause != "other")
                .map(String::from)
                .collect(),
            name,
            source,
        }
    }

    /// Such as `convex-hull/right.cpp`.
    pub fn label(&self) -> String {
        format!("{}/{}", self.problem, self.name)
    }

    /// Saves it in `folder`, and returns the call that judges it there with `flags`.
    pub fn test_command(&self, folder: &Folder, flags: &str) -> Command {
        let path = format!("solutions/{}", self.label());
        let line = format!("test {} {path} {flags}", self.problem);
        folder.write(&path, &self.source).command(&line)
    }

    /// The names of its problem's groups.
    pub fn groups(&self) -> Vec<String> {
        let problem = catalogue::open(self.problem, &[]).unwrap();
        problem
            .manifest()
            .groups
            .iter()
            .map(|group| group.name.clone())
            .collect()
    }

    /// Whether its fault shows only on long inputs, so that no small example exists.
    pub fn needs_size(&self) -> bool {
        self.causes
            .iter()
            .any(|cause| cause == "growth" || cause == "size")
    }
}

/// The solutions of `problem` whose names start with `prefix`, in order of name.
pub fn solutions(problem: &'static str, prefix: &str) -> Vec<Solution> {
    let all = catalogue::open(problem, &[])
        .unwrap()
        .solutions()
        .into_iter();
    let named = all.filter(|solution| solution.name.starts_with(prefix));
    named
        .map(|solution| Solution::read(problem, solution))
        .collect()
}

/// The problems that a benchmark's arguments name, or all if they name none.
pub fn chosen_problems() -> Vec<&'static str> {
    // Cargo passes flags of its own, such as `--bench`.
    let words = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'));
    let id_of = |word: String| {
        let id = catalogue::ids().find(|&id| id == word);
        id.unwrap_or_else(|| panic!("there is no problem {word}"))
    };
    match Vec::from_iter(words.map(id_of)) {
        none if none.is_empty() => catalogue::ids().collect(),
        chosen => chosen,
    }
}
