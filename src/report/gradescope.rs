//! Gradescope's `results.json`. Students read it, so it obeys the assignment's `feedback` and holds no seed.

use serde_json::json;

use super::{Part, Scorecard};
use crate::course::Feedback;
use crate::error::Result;
use crate::judge::Verdict;

fn feedback_text(part: &Part<'_>) -> String {
    let outcome = match &part.outcome {
        // A compiler's messages tell nothing of the tests.
        Ok(results)
            if part.feedback == Feedback::Score && results.verdict != Verdict::CompileError =>
        {
            return String::new();
        }
        Ok(results) => {
            let mut results = part.feedback.applied(results);
            // The file that it names is gone with the container.
            results
                .explanation
                .counterexample
                .iter_mut()
                .for_each(|example| example.replay = None);
            Ok(results)
        }
        Err(cause) => Err(cause.clone()),
    };
    Part { outcome, ..*part }.plain_text()
}

pub fn gradescope(card: &Scorecard<'_>) -> Result<String> {
    let Some(score) = card.earned() else {
        // Without a score Gradescope reports a failure of the autograder, where a score would be a 0.
        let output =
            "The judge failed. This says nothing about your program; please tell your instructor.";
        return crate::json::pretty(
            &json!({"output": output, "output_format": "text", "stdout_visibility": "hidden"}),
        );
    };
    let tests = card.parts.iter().zip(1..).map(|(part, number)| {
        json!({
            "name": part.name,
            "name_format": "text",
            "number": format!("{number}"),
            "score": part.earned(),
            "max_score": part.points,
            "status": if part.verdict() == Verdict::Accepted { "passed" } else { "failed" },
            "output": feedback_text(part),
            "output_format": "text",
            "visibility": "visible",
        })
    });
    let isolation = card
        .parts
        .iter()
        .find_map(|part| Some(&part.outcome.as_ref().ok()?.setting.isolation));
    let mut lines = vec![format!("{}: {}", card.heading(), card.score())];
    lines.extend(card.parts.iter().filter_map(|part| match part.feedback {
        Feedback::Score => part.unfinished().map(|_| {
            format!("{}: the time for judging is limited, so some tests were not finished, and earn nothing", part.name)
        }),
        _ => part.unfinished(),
    }));
    if lines.len() > 1 {
        lines.push("An endless loop is the usual cause. If your programs have none, please tell your instructor.".into());
    }
    crate::json::pretty(&json!({
        "score": score,
        "output": lines.join("\n"),
        "output_format": "text",
        "stdout_visibility": "hidden",
        "extra_data": {"judge_version": env!("CARGO_PKG_VERSION"), "isolation": isolation},
        "tests": Vec::from_iter(tests),
    }))
}
