//! The result files of Classroom 50 and of GitHub's autograding reporter.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::json;

use super::Scorecard;
use super::github::line_of;
use crate::error::{Error, Result};
use crate::judge::Verdict;

/// Its fields, and the variables that they come from.
const PASSED_ON: [(&str, &str); 6] = [
    ("classroom", "CLASSROOM"),
    ("assignment", "ASSIGNMENT"),
    ("submission", "SUBMISSION_TAG"),
    ("commit", "COMMIT_URL"),
    ("release", "RELEASE_URL"),
    ("review", "REVIEW_URL"),
];

/// Points are whole here, since it refuses fractions; only full marks round up.
pub fn classroom50(card: &Scorecard<'_>, variable: impl Fn(&str) -> String) -> Result<String> {
    let (mut tests, mut sums) = (Vec::new(), [0, 0]);
    for part in &card.parts {
        // The format cannot say "no mark".
        let earned = part.earned().ok_or_else(|| Error::internal(part.brief()))?;
        let most = part.points.ceil() as u64;
        let score = if earned >= part.points {
            most
        } else {
            earned as u64
        };
        sums = [sums[0] + score, sums[1] + most];
        tests.push(json!({"test-name": part.name, "passed": part.verdict() == Verdict::Accepted, "score": score, "max-score": most}));
    }
    let mut result = json!({"schema": "classroom50/result/v1", "score": sums[0], "max-score": sums[1], "tests": tests});
    for (field, name) in PASSED_ON {
        result[field] = variable(name).into();
    }
    crate::json::pretty(&result)
}

/// The value of a step's output `result`.
pub fn autograding(card: &Scorecard<'_>) -> String {
    let status = |verdict| match verdict {
        Verdict::Accepted => "pass",
        Verdict::JudgeError => "error",
        _ => "fail",
    };
    let tests = card.parts.iter().map(|part| {
        let runs = part.outcome.iter().flat_map(|results| &results.tests);
        // The reporter prints it into a log that obeys `::` at the start of a line.
        let message = (part.verdict() != Verdict::Accepted)
            .then(|| part.brief().replace("::", ": :").replace("##[", "## ["));
        json!({
            "name": part.name,
            "status": status(part.verdict()),
            "score": part.earned().unwrap_or(0.0),
            "message": message.unwrap_or_default(),
            "test_code": format!("geojudge test {}", part.name),
            "filename": part.file().unwrap_or_default(),
            "line_no": line_of(part).unwrap_or(0),
            "duration": runs.map(|test| test.cpu_ms).sum::<f64>().round() as u64,
        })
    });
    let result = json!({"version": 1, "status": status(card.verdict()), "max_score": card.points(), "tests": Vec::from_iter(tests)});
    STANDARD.encode(result.to_string()) + "\n"
}
