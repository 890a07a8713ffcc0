//! The checker rejects damaged answers.

use std::collections::BTreeSet;

use geojudge_problems::{Answer, Group, Problem};

use super::{Solved, Verification};
use crate::parallel;

/// Where answers are loose, one in so many changed ones must still fail.
const LOOSE_ONE_IN: usize = 4;
/// How many tests of each group have their answers damaged, and at how many places.
const TESTS_PER_GROUP: usize = 8;
const PLACES: usize = 5;

struct Damage {
    how: String,
    output: String,
    /// Whether it is still a well-formed answer, and so might be right.
    is_plausible: bool,
}

pub fn text<'a>(solved: &'a Solved<'_>) -> &'a str {
    str::from_utf8(&solved.answer).unwrap_or_default()
}

pub fn is_word(token: &&str) -> bool {
    token.starts_with(char::is_alphabetic)
}

/// `token` as another value of its kind, well beyond the tolerance.
fn altered(token: &str, words: &BTreeSet<&str>, tolerance: f64) -> Option<String> {
    let share = (10.0 * tolerance).max(0.001);
    if let Ok(integer) = token.parse::<i128>() {
        let step = (share * integer.unsigned_abs().max(1) as f64) as i128;
        return Some(integer.wrapping_add(step).wrapping_add(1).to_string());
    }
    match token.parse::<f64>() {
        Ok(real) if real.is_finite() => Some((real + share * real.abs().max(1.0)).to_string()),
        // Such as `inf` or `nan`, which a stored answer may hold.
        Ok(_) => Some("1".into()),
        Err(_) => {
            let later = words.iter().find(|&&word| word > token);
            later
                .or(words.first())
                .filter(|word| !word.eq_ignore_ascii_case(token))
                .map(|&word| word.into())
        }
    }
}

fn damages(answer: &str, words: &BTreeSet<&str>, tolerance: f64) -> Vec<Damage> {
    let tokens = Vec::from_iter(answer.split_whitespace());
    let replaced = |at: usize, new: &str, is_plausible| {
        let mut damaged = tokens.clone();
        damaged[at] = new;
        Damage {
            how: format!("{new:?} for {:?} as token {}", tokens[at], at + 1),
            output: damaged.join(" "),
            is_plausible,
        }
    };
    let mut damages = vec![Damage {
        how: "an extra token".into(),
        output: format!("{answer} 1"),
        is_plausible: false,
    }];
    let Some(last) = tokens.len().checked_sub(1) else {
        return damages;
    };
    damages.push(replaced(last, "", false));
    for at in BTreeSet::from_iter((0..PLACES).map(|place| last * place / (PLACES - 1))) {
        let junk = ["nan", "1e999", "?"][at % 3];
        let is_special =
            tokens[at] == junk || tokens[at].parse().is_ok_and(|it: f64| !it.is_finite());
        damages.push(replaced(at, if is_special { "?!" } else { junk }, false));
        damages.extend(altered(tokens[at], words, tolerance).map(|new| replaced(at, &new, true)));
    }
    damages
}

/// Tries damaged answers, counts them in `found`, and names the first that should have failed.
pub fn damage(
    problem: &dyn Problem,
    solved: &[Solved<'_>],
    jobs: usize,
    found: &mut Verification,
) -> Vec<String> {
    let small = solved
        .iter()
        .filter(|it| it.test.group.kind != Group::Large);
    let tokens = small.clone().flat_map(|it| text(it).split_whitespace());
    let words: BTreeSet<&str> = tokens.filter(is_word).collect();
    let chosen =
        small.filter(|it| it.test.index % it.test.group.tests.div_ceil(TESTS_PER_GROUP) == 0);
    let trials = parallel::map(jobs, &Vec::from_iter(chosen), |solved| {
        let verdict = |damage: Damage| {
            let result = problem.check_against(
                Answer::Of(solved.test),
                &solved.input,
                damage.output.as_bytes(),
            );
            let what = format!("the answer to {} with {}", solved.test.name(), damage.how);
            (what, damage.is_plausible, result.map(|it| it.is_some()))
        };
        Vec::from_iter(
            damages(text(solved), &words, problem.manifest().tolerance)
                .into_iter()
                .map(verdict),
        )
    });

    let is_loose = problem.manifest().loose_answers;
    let (mut flaws, mut plausible, mut passed) = (Vec::new(), 0, 0);
    for (what, is_plausible, is_rejected) in trials.into_iter().flatten() {
        found.damaged_answers += 1;
        plausible += usize::from(is_plausible);
        match is_rejected {
            Ok(true) => found.damaged_answers_rejected += 1,
            Ok(false) if is_plausible && is_loose => passed += 1,
            Ok(false) => flaws.push(format!("the checker accepts {what}")),
            Err(fault) => flaws.push(format!("on {what}, {fault}")),
        }
    }
    flaws.truncate(3);
    if (plausible - passed) * LOOSE_ONE_IN < plausible {
        flaws.push(format!(
            "the checker accepts {passed} of {plausible} answers with a changed token"
        ));
    }
    flaws
}
