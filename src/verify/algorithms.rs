//! The algorithms: each passes the checker.

use geojudge_problems::{Answer, Group, Problem, ProblemError};

use super::Solved;
use crate::parallel;

/// How many answers were checked, and each algorithm's first failure.
pub fn flaws(problem: &dyn Problem, solved: &[Solved<'_>], jobs: usize) -> (usize, Vec<String>) {
    let algorithms = problem.algorithms();
    let (mut answers, mut flaws) = (0, Vec::new());
    for (index, algorithm) in algorithms.iter().enumerate() {
        let is_fast = algorithm.growth == algorithms[0].growth;
        let within_reach = solved
            .iter()
            .filter(|it| is_fast || it.test.group.kind != Group::Large);
        let within_reach = Vec::from_iter(within_reach);
        answers += within_reach.len();
        let failures = parallel::map(jobs, &within_reach, |solved| {
            let cause =
                failure(problem, solved, index).unwrap_or_else(|fault| Some(fault.to_string()))?;
            Some(format!(
                "{} fails {}: {cause}",
                algorithm.name,
                solved.test.name()
            ))
        });
        flaws.extend(failures.into_iter().flatten().next());
    }
    (answers, flaws)
}

fn failure(
    problem: &dyn Problem,
    solved: &Solved<'_>,
    algorithm: usize,
) -> Result<Option<String>, ProblemError> {
    let rejection = match algorithm {
        0 => problem.check_against(Answer::Of(solved.test), &solved.input, &solved.answer)?,
        _ => problem.check(&solved.input, &problem.solve(&solved.input, algorithm)?)?,
    };
    Ok(rejection.map(|rejection| rejection.message))
}
