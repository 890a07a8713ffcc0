//! The tests: valid, repeatable, and true to their groups' names.

use geojudge_problems::{Group, Problem, ProblemError, Test, ValidInput};

use super::{Audit, Solved};
use crate::parallel;

/// In a group, at least one test in so many holds the degeneracy. The others are its controls.
const ONE_IN: usize = 3;
/// One broken program fails on every test, and a few of them say as much as all.
const MOST_NAMED: usize = 5;

/// The tests that could be made and solved, and what went wrong with the others.
pub fn solve_all<'a>(
    problem: &dyn Problem,
    tests: &[Test<'a>],
    audit: &Audit<'_>,
) -> (Vec<Solved<'a>>, Vec<String>) {
    let solve = |test: Test<'a>| -> Result<Solved<'a>, ProblemError> {
        let input = problem.generate(test, audit.seed)?;
        let answer = problem.solve(&input, 0)?;
        Ok(Solved {
            test,
            input,
            answer,
        })
    };
    let (mut solved, mut faults) = (Vec::new(), Vec::new());
    let results = parallel::map(audit.jobs, tests, |&test| solve(test));
    for (test, result) in tests.iter().zip(results) {
        match result {
            Ok(one) => solved.push(one),
            Err(fault) => faults.push(format!("{}: {fault}", test.name())),
        }
    }
    if faults.len() > MOST_NAMED {
        let more = format!(
            "{} more tests cannot be made or solved",
            faults.len() - MOST_NAMED
        );
        faults.splice(MOST_NAMED.., [more]);
    }
    (solved, faults)
}

pub fn flaws(problem: &dyn Problem, solved: &[Solved<'_>], audit: &Audit<'_>) -> Vec<String> {
    let unrepeated = parallel::map(audit.jobs, solved, |Solved { test, input, .. }| {
        let again = problem.generate(*test, audit.seed);
        (again.ok().as_ref() != Some(input))
            .then(|| format!("{} differs when it is generated again", test.name()))
    });
    let groups = Vec::from_iter(solved.chunk_by(|a, b| a.test.group.name == b.test.group.name));
    let misnamed = parallel::map(audit.jobs, &groups, |group| {
        misnamed(problem, group, solved)
    });
    let statement = problem.statement().err().map(|fault| fault.to_string());
    let all = unrepeated.into_iter().chain(misnamed).chain([statement]);
    all.flatten().collect()
}

fn misnamed(problem: &dyn Problem, tests: &[Solved<'_>], all: &[Solved<'_>]) -> Option<String> {
    let group = tests[0].test.group;
    if group.kind == Group::Large {
        let longest = all.iter().max_by_key(|solved| solved.input.len())?;
        // An author may make this group small on purpose.
        return (longest.test.group.name != group.name && problem.folder().is_none())
            .then(|| format!("no test of large is as long as {}", longest.test.name()));
    }
    // What an author's own group holds is the author's to say.
    if problem.folder().is_some() {
        return None;
    }
    let needed = tests.len().div_ceil(ONE_IN);
    let mut suited = 0;
    for Solved { input, .. } in tests {
        match problem.valid_input(input) {
            Ok(input) => suited += usize::from(is_true_to(group.kind, &input)),
            Err(fault) => return Some(fault.to_string()),
        }
        if suited == needed {
            return None;
        }
    }
    Some(format!(
        "only {suited} of the {} tests of {} hold what that name says; {needed} must",
        tests.len(),
        group.name
    ))
}

/// Whether `input` holds the first feature that its problem knows of those that a group may stand for.
fn is_true_to(group: Group, input: &ValidInput) -> bool {
    let names: &[&str] = match group {
        Group::Random => &["general"],
        Group::Collinear => &["collinear", "coplanar", "parallel"],
        Group::Coincident => &["high-degree", "nested", "coincident"],
        _ => &[group.name()],
    };
    names.iter().find_map(|name| input.holds(name)) != Some(false)
}
