//! Every format of `test`, on fixed results. After a change, review them with `cargo insta review`.

use base64::Engine;
use geojudge_problems::{Problem, catalogue};
use insta::assert_snapshot;
use serde_json::{Value, json};

use super::{Part, Scorecard};
use crate::course::Feedback;
use crate::judge::Results;

/// What a program may print in the hope that somebody obeys it.
const NOISE: &str = "it ends with exit code 1\nstandard error:\n  File \"noisy.py\", line 2\n::error::mine 100%\n##[error]too\n</failure>]]>&\u{1b}[2J\0\u{ffff}\n````\n<img src=x>";

/// Results with two groups of one test each. The first passes, and the second gets `verdict`.
fn results(file: &str, verdict: &str, message: &str, more: Value) -> Results {
    let score = if verdict == "AC" { 4 } else { 3 };
    let groups = [
        ("random", "AC", 3, 3, ""),
        ("collinear", verdict, score - 3, 1, message),
    ];
    let mut results = json!({
        "schema": 1, "problem": "convex-hull", "options": {}, "seed": "secret",
        "verdict": verdict, "score": score, "max_score": 4,
        "submission": file, "language": "python", "toolchain": "Python 3", "isolation": "none", "compile_output": "",
        "limits": {"time_ms": 2000.0, "memory_mib": 256, "output_mib": 32},
        "groups": groups.map(|(name, verdict, score, most, _)| json!({
            "name": name, "about": "", "verdict": verdict, "passed": u8::from(verdict == "AC"), "tests": 1,
            "score": score, "max_score": most, "cpu_ms": 12.5, "memory_kib": 9000,
        })),
        "tests": groups.map(|(name, verdict, .., message)| json!({
            "name": format!("{name}/01"), "group": name, "verdict": verdict, "size": 3,
            "cpu_ms": 12.5, "wall_ms": 20.0, "memory_kib": 9000, "message": message,
        })),
        "counterexample": null, "hints": [], "growth": [],
    });
    for (key, value) in more.as_object().into_iter().flatten() {
        results[key] = value.clone();
    }
    serde_json::from_value(results).unwrap()
}

fn wrong() -> Results {
    let message = "(1, 1) is no corner";
    let explanation = json!({
        "counterexample": {
            "input": "3\n0 0\n1 1\n2 2\n", "output": "3\n0 0\n1 1\n2 2\n", "expected": "2\n0 0\n2 2\n",
            "message": message, "verdict": "WA", "points": 3, "file": "fail.in", "replay": "geojudge test wrong --input fail.in",
        },
        "hints": [{"kind": "collinear", "text": "It passes once no three points are collinear."}],
    });
    results("wrong.py", "WA", message, explanation)
}

fn card<'a>(
    problem: &'a dyn Problem,
    feedback: Feedback,
    outcomes: Vec<(&'a str, Result<Results, String>)>,
) -> Scorecard<'a> {
    let part = |(name, outcome)| Part {
        name,
        problem,
        points: 10.0,
        feedback,
        outcome,
    };
    Scorecard {
        title: Some("A <b>"),
        parts: outcomes.into_iter().map(part).collect(),
    }
}

fn gradescope(card: &Scorecard<'_>) -> String {
    super::gradescope(card)
        .unwrap()
        .replace(env!("CARGO_PKG_VERSION"), "VERSION")
}

#[test]
fn an_assignment_with_every_outcome() {
    let problem = catalogue::open("convex-hull", &[]).unwrap();
    let uncompiled = json!({"score": 0, "groups": [], "tests": [], "compile_output": "slip.c:3:3: error: 'slip' undeclared\n"});
    let outcomes = vec![
        ("right", Ok(results("right.py", "AC", "", json!({})))),
        ("wrong", Ok(wrong())),
        ("noisy", Ok(results("noisy.py", "RE", NOISE, json!({})))),
        ("uncompiled", Ok(results("slip.c", "CE", "", uncompiled))),
        (
            "unfinished",
            Ok(results(
                "slow.py",
                "SKIP",
                "there was no time left to run it",
                json!({}),
            )),
        ),
        ("missing", Err("nothing was handed in".into())),
    ];
    let card = card(&*problem, Feedback::Full, outcomes);
    assert_snapshot!("table", console::strip_ansi_codes(&card.table()));
    assert_snapshot!("github_log", super::github_log(&card));
    assert_snapshot!("github_summary", super::github_summary(&card));
    assert_snapshot!("gradescope", gradescope(&card));
    assert_snapshot!(
        "classroom50",
        super::classroom50(&card, |name| format!("${name}")).unwrap()
    );

    let line = base64::prelude::BASE64_STANDARD.decode(super::autograding(&card).trim());
    let decoded: Value = serde_json::from_slice(&line.unwrap()).unwrap();
    assert_snapshot!("autograding", format!("{decoded:#}"));

    let xml = super::junit(&card).unwrap();
    let document = roxmltree::Document::parse(&xml).unwrap();
    let mut texts = document.descendants().filter_map(|node| node.text());
    assert!(texts.any(|text| text.contains("</failure>]]>&")));
    assert_snapshot!("junit", xml);
}

#[test]
fn json_and_less_feedback() {
    let problem = catalogue::open("convex-hull", &[]).unwrap();
    let with = |feedback| {
        card(
            &*problem,
            feedback,
            vec![("wrong", Ok(wrong())), ("missing", Err("nothing".into()))],
        )
    };
    assert_snapshot!("json", with(Feedback::Full).json().unwrap());
    let outputs = [Feedback::Score, Feedback::Groups, Feedback::Hints].map(|feedback| {
        let results: Value = serde_json::from_str(&gradescope(&with(feedback))).unwrap();
        results["tests"][0]["output"].as_str().unwrap().to_owned()
    });
    assert_snapshot!("gradescope_score_groups_hints", outputs.join("=====\n"));
}

#[test]
fn a_failure_of_the_judge_gives_no_score() {
    let problem = catalogue::open("convex-hull", &[]).unwrap();
    let failed = results("right.py", "JE", "the checker crashed", json!({}));
    let card = card(&*problem, Feedback::Full, vec![("failed", Ok(failed))]);
    assert!(super::classroom50(&card, |_| String::new()).is_err());
    let all = [
        console::strip_ansi_codes(&card.table()).into(),
        gradescope(&card),
        super::junit(&card).unwrap(),
    ];
    assert_snapshot!("judge_error", all.join("=====\n"));
}
