//! One student's results on one problem or on an assignment: what every format of `test` reads.

use console::{strip_ansi_codes, style};
use geojudge_problems::Problem;
use geojudge_wording::printable;
use serde_json::json;

use super::columns;
use super::table::{coloured, table};
use crate::course::Feedback;
use crate::error::Result;
use crate::judge::{Results, Verdict, rounded};

pub struct Scorecard<'a> {
    /// The assignment's, if it is one.
    pub title: Option<&'a str>,
    pub parts: Vec<Part<'a>>,
}

pub struct Part<'a> {
    pub name: &'a str,
    pub problem: &'a dyn Problem,
    pub points: f64,
    pub feedback: Feedback,
    /// Or why no program was judged.
    pub outcome: Result<Results, String>,
}

impl Part<'_> {
    /// `Skipped` if no program was judged.
    pub fn verdict(&self) -> Verdict {
        self.outcome
            .as_ref()
            .map_or(Verdict::Skipped, |results| results.verdict)
    }

    /// Nothing, rather than 0, if the judge failed.
    pub fn earned(&self) -> Option<f64> {
        let earned = self
            .outcome
            .as_ref()
            .map_or(0.0, |results| results.earned(self.points));
        (self.verdict() != Verdict::JudgeError).then_some(earned)
    }

    /// Such as "30/40".
    pub fn score(&self) -> String {
        score(self.earned(), self.points)
    }

    /// The program's path, if there is one.
    pub fn file(&self) -> Option<&str> {
        self.outcome
            .as_ref()
            .ok()
            .map(|results| &*results.setting.submission)
    }

    /// Names the groups that earn nothing more because the time for judging ran out, if any.
    pub fn unfinished(&self) -> Option<String> {
        let tests = self.outcome.iter().flat_map(|results| &results.tests);
        let groups = Vec::from_iter(tests.filter(|test| test.is_open()).map(|test| &*test.group));
        (!groups.is_empty()).then(|| {
            printable(&format!(
                "{}: the time for judging is limited, so these groups were not finished, and their remaining tests earn nothing: {}",
                self.name,
                groups.join(", ")
            ))
        })
    }

    /// All that a terminal shows of it, without colours.
    pub fn plain_text(&self) -> String {
        match &self.outcome {
            Ok(results) => strip_ansi_codes(&table(results, self.problem)).into(),
            Err(cause) => printable(cause) + "\n",
        }
    }

    /// Its failure in a few lines.
    pub fn brief(&self) -> String {
        let results = match &self.outcome {
            Ok(results) => results,
            Err(cause) => return printable(cause),
        };
        let failure = match (&results.explanation.counterexample, results.first_failure()) {
            (Some(example), _) => {
                format!(
                    "{}\nInput:\n{}",
                    example.message,
                    super::columns::excerpt(&example.input, 12)
                )
            }
            (_, Some(test)) => format!("Test {}: {}\n", test.label(), test.message),
            _ if let Some(unfinished) = self.unfinished() => unfinished,
            _ => super::columns::excerpt(&results.setting.compile_output, 12),
        };
        let hints = results
            .explanation
            .hints
            .iter()
            .map(|hint| format!("Hint: {}\n", hint.text));
        let brief = printable(&(failure + &String::from_iter(hints)));
        brief.trim_end().chars().take(4000).collect()
    }
}

fn score(earned: Option<f64>, most: f64) -> String {
    earned
        .filter(|_| most > 0.0)
        .map_or("-".into(), |earned| format!("{earned}/{most}"))
}

impl<'a> Scorecard<'a> {
    pub fn of_one(problem: &'a dyn Problem, results: Results) -> Self {
        let part = Part {
            name: problem.id(),
            problem,
            points: results.max_score,
            feedback: Feedback::Full,
            outcome: Ok(results),
        };
        Self {
            title: None,
            parts: vec![part],
        }
    }

    /// The assignment's title, or the program's name.
    pub fn heading(&self) -> &str {
        self.title
            .or_else(|| self.parts.first()?.file())
            .unwrap_or_default()
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::overall(self.parts.iter().map(Part::verdict))
    }

    pub fn earned(&self) -> Option<f64> {
        self.parts
            .iter()
            .map(Part::earned)
            .sum::<Option<f64>>()
            .map(rounded)
    }

    pub fn points(&self) -> f64 {
        rounded(self.parts.iter().map(|part| part.points).sum())
    }

    pub fn score(&self) -> String {
        score(self.earned(), self.points())
    }

    /// Each failure at length, then for an assignment a row for each problem.
    pub fn table(&self) -> String {
        let is_told = |part: &&Part<'_>| self.parts.len() == 1 || part.verdict().is_failure();
        let told = self.parts.iter().filter(is_told);
        let mut texts = Vec::from_iter(
            told.filter_map(|part| Some(table(part.outcome.as_ref().ok()?, part.problem))),
        );
        if let Some(title) = self.title {
            let rows = self.parts.iter().map(|part| {
                let verdict = part.outcome.as_ref().map_or_else(
                    |cause| printable(cause),
                    |results| coloured(results.verdict),
                );
                vec![
                    printable(part.name),
                    printable(part.file().unwrap_or("-")),
                    part.score(),
                    verdict,
                ]
            });
            let rows = columns(&["Problem", "Program", "Points", "Verdict"], rows, &[2]);
            texts.push(format!(
                "{rows}\n{}: {}\n",
                style(printable(title)).bold(),
                self.score()
            ));
        }
        texts.extend(
            self.parts
                .iter()
                .filter_map(|part| Some(part.unfinished()? + "\n")),
        );
        texts.join("\n")
    }

    pub fn json(&self) -> Result<String> {
        if let (
            None,
            [
                Part {
                    outcome: Ok(results),
                    ..
                },
            ],
        ) = (self.title, &self.parts[..])
        {
            return crate::json::pretty(results);
        }
        let problems = self.parts.iter().map(|part| {
            json!({
                "name": part.name,
                "score": part.earned(),
                "max_score": part.points,
                "cause": part.outcome.as_ref().err(),
                "results": part.outcome.as_ref().ok(),
            })
        });
        crate::json::pretty(&json!({
            "schema": 1,
            "title": self.title,
            "verdict": self.verdict(),
            "score": self.earned(),
            "max_score": self.points(),
            "problems": Vec::from_iter(problems),
        }))
    }
}
