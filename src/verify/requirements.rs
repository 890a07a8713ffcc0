//! A Kattis package's rules on the verdicts, scores and messages of its example submissions.

use geojudge_problems::Requirement;
use geojudge_wording::one_of;

use crate::error::Result;
use crate::judge::{Candidate, Plan, Results, Setting, Source, TestResult, Verdict};

/// How far a score may be from the stated one, which may be written with two decimals.
const SCORE_TOLERANCE: f64 = 0.005;

fn code(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Accepted => "AC",
        Verdict::WrongAnswer => "WA",
        Verdict::TimeLimit => "TLE",
        Verdict::RuntimeError | Verdict::MemoryLimit | Verdict::OutputLimit => "RTE",
        Verdict::CompileError | Verdict::Skipped | Verdict::JudgeError => "JE",
    }
}

/// How the results of all of the plan's `tests` break `rule`, if they do.
pub fn breach(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    tests: &[TestResult],
    rule: &Requirement,
) -> Result<Option<String>> {
    let own = || rule.tests.iter().map(|&position| &tests[position]);
    let has = |codes: &[String], test: &TestResult| codes.iter().any(|it| it == code(test.verdict));
    let listed = |codes: &[String]| one_of(codes.iter().map(String::as_str));
    let cause = if let Some(codes) = &rule.permitted
        && let Some(test) = own().find(|test| !has(codes, test))
    {
        format!(
            "permits only {}, but it gets {} on {}",
            listed(codes),
            code(test.verdict),
            test.name
        )
    } else if let Some(codes) = &rule.required
        && !own().any(|test| has(codes, test))
    {
        format!(
            "requires {} on some test, but it gets that on none",
            listed(codes)
        )
    } else if let Some([least, most]) = rule.score
        && let score = score(plan, tests, rule)
        && !(least - SCORE_TOLERANCE..=most + SCORE_TOLERANCE).contains(&score)
    {
        let range = if least == most {
            format!("of {least}")
        } else {
            format!("from {least} to {most}")
        };
        format!("requires a score {range}, but it earns {score}")
    } else if let Some(message) = &rule.message
        && !is_told(plan, candidate, tests, rule, message)?
    {
        format!("requires the message {message:?}, which the output validator never writes")
    } else {
        return Ok(None);
    };
    Ok(Some(format!("the rule for {} {cause}", rule.origin)))
}

fn score(plan: &Plan<'_>, tests: &[TestResult], rule: &Requirement) -> f64 {
    let groups = Results::new(plan, Setting::default(), tests.to_vec()).groups;
    let own = groups
        .iter()
        .filter(|group| rule.tests.iter().any(|&at| tests[at].group == group.name));
    own.map(|group| group.score).sum::<f64>() + 0.0
}

/// Results keep only what a student is told, so the program runs again.
fn is_told(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    tests: &[TestResult],
    rule: &Requirement,
    message: &str,
) -> Result<bool> {
    let sources = Vec::from_iter(plan.sources());
    for &position in &rule.tests {
        let is_checked = matches!(
            tests[position].verdict,
            Verdict::Accepted | Verdict::WrongAnswer
        );
        if let (true, Source::Generated(test), Some(folder)) =
            (is_checked, sources[position], plan.problem.as_folder())
        {
            let input = plan.input(sources[position])?;
            let output = candidate
                .probe(&input, candidate.limits.time)?
                .outcome
                .stdout;
            if folder
                .judge_message(*test, &input, &output)?
                .contains(message)
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
