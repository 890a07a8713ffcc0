//! The tests: valid, repeatable, and true to their groups' names and their recipes.

use geojudge_problems::{Group, Problem, ProblemError, Test};
use geojudge_wording::unknown;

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
    let undelivered = parallel::map(audit.jobs, solved, |test| undelivered(problem, test));
    let undelivered = undelivered
        .into_iter()
        .filter(Option::is_some)
        .take(MOST_NAMED);
    let all = unrepeated
        .into_iter()
        .chain(misnamed)
        .chain(undelivered)
        .chain([statement]);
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
    let subject = match &*group.subject {
        "" => return None,
        "random" => "general",
        subject => subject,
    };
    let needed = tests.len().div_ceil(ONE_IN);
    let mut suited = 0;
    for Solved { input, .. } in tests {
        match holds(problem, input, subject) {
            Ok(is_held) => suited += usize::from(is_held),
            Err(cause) => return Some(format!("the group {} {cause}", group.name)),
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

/// The first degeneracy that the recipe of a test declares and that the test does not hold.
fn undelivered(problem: &dyn Problem, Solved { test, input, .. }: &Solved<'_>) -> Option<String> {
    let recipe = test.recipe().filter(|recipe| !recipe.holds.is_empty())?;
    let cause = recipe
        .holds
        .iter()
        .find_map(|name| match holds(problem, input, name) {
            Ok(is_held) => {
                (!is_held).then(|| format!("declares {name}, which the test does not hold"))
            }
            Err(cause) => Some(cause),
        })?;
    Some(format!(
        "the recipe of {} ({}) {cause}",
        test.name(),
        recipe.name
    ))
}

fn holds(problem: &dyn Problem, input: &[u8], name: &str) -> Result<bool, String> {
    let input = problem
        .valid_input(input)
        .map_err(|error| error.to_string())?;
    input.holds(name).ok_or_else(|| {
        format!(
            "cannot be checked: {}",
            unknown("feature", name, input.feature_names())
        )
    })
}
