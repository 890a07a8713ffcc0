//! Experiments on the output: which one change makes it right?

use geojudge_problems::text::decode;
use geojudge_problems::{Change, Problem};
use geojudge_wording::printable;

use super::rewrites::{self, Rewritten};
use crate::judge::{Hint, HintKind};

/// An input and what the program printed for it.
pub struct Printout {
    pub input: Vec<u8>,
    pub output: Vec<u8>,
}

/// Longer outputs are not rewritten.
const MAX_OUTPUT_BYTES: usize = 1 << 18;

/// One way to change an output, given a right one to compare with.
struct Repair {
    kind: HintKind,
    rewrite: fn(&str, &str) -> Vec<Rewritten>,
    scope: Scope,
}

/// Which outputs a fault would spoil. It tells a repair from a change that is right by chance.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    /// Any number of them.
    Some,
    /// All, so the change must not break a right one.
    All,
    /// Only those that cannot be read: a wrong word of the statement's own is a wrong answer.
    Unreadable,
    /// Either of the last two. A readable answer of a program that passes elsewhere is just wrong,
    /// even if a part of it, such as a lone 0, would be right.
    AllOrUnreadable,
}

const fn repair(kind: HintKind, rewrite: fn(&str, &str) -> Vec<Rewritten>, scope: Scope) -> Repair {
    Repair {
        kind,
        rewrite,
        scope,
    }
}

const REPAIRS: [Repair; 9] = [
    repair(HintKind::Format, rewrites::decimal_points, Scope::Some),
    repair(HintKind::Format, rewrites::without_punctuation, Scope::Some),
    repair(HintKind::Format, rewrites::with_count, Scope::Some),
    repair(
        HintKind::Format,
        rewrites::with_count_in_each_line,
        Scope::Some,
    ),
    repair(
        HintKind::Format,
        rewrites::without_extra_text,
        Scope::AllOrUnreadable,
    ),
    repair(
        HintKind::Format,
        rewrites::with_right_words,
        Scope::Unreadable,
    ),
    repair(HintKind::Indexing, rewrites::counted_from_one, Scope::All),
    repair(HintKind::Direction, rewrites::reversed, Scope::All),
    repair(HintKind::Digits, rewrites::with_more_digits, Scope::Some),
];

#[cfg(fuzzing)]
pub fn rewrite_in_every_way(output: &str, expected: &str) {
    for repair in REPAIRS {
        (repair.rewrite)(output, expected);
    }
}

/// The change that makes `counterexample` right. A small output is easily right by chance, so the
/// change must also fix most of `failures` and, where it applies to all outputs, keep `pass` right.
pub fn find_repair(
    problem: &dyn Problem,
    counterexample: &Printout,
    failures: &[Printout],
    pass: Option<&Printout>,
) -> Option<Hint> {
    let holds = |fixes: &dyn Fn(&Printout) -> Option<String>, scope: Scope| {
        let evidence = fixes(counterexample)?;
        let fixed = failures
            .iter()
            .filter(|failure| fixes(failure).is_some())
            .count();
        let breaks_a_pass = scope == Scope::All && pass.is_some_and(|pass| fixes(pass).is_none());
        (2 * fixed >= failures.len() && !breaks_a_pass).then_some(evidence)
    };
    let by_rewriting = REPAIRS.iter().find_map(|repair| {
        let needs_unreadable = repair.scope == Scope::Unreadable
            || repair.scope == Scope::AllOrUnreadable && pass.is_some();
        let evidence = holds(
            &|it| repair.fixes(problem, it, needs_unreadable),
            repair.scope,
        )?;
        if repair.kind == HintKind::Indexing
            && pass.is_some_and(|pass| !same_indices_fix([counterexample, pass], problem))
        {
            return None;
        }
        Some(Hint::new(
            repair.kind,
            printable(&format!("Your output is right {evidence}.")),
        ))
    });
    by_rewriting.or_else(|| {
        Some(Hint::new(
            HintKind::Direction,
            holds(&|printout| fits_mirror_image(problem, printout), Scope::All)?,
        ))
    })
}

fn is_right(problem: &dyn Problem, input: &[u8], output: &[u8]) -> bool {
    matches!(problem.check(input, output), Ok(None))
}

/// Whether adding 1 in the same lines and columns makes both outputs right. Otherwise a right output
/// would always survive, by a choice of lines that it does not have.
fn same_indices_fix(printouts: [&Printout; 2], problem: &dyn Problem) -> bool {
    let [first, second] = printouts.map(|printout| {
        let raised =
            rewrites::counted_from_one(&String::from_utf8_lossy(&decode(&printout.output)), "");
        raised
            .into_iter()
            .map(move |it| is_right(problem, &printout.input, it.text.as_bytes()))
    });
    first.zip(second).any(|(one, other)| one && other)
}

impl Repair {
    fn fixes(
        &self,
        problem: &dyn Problem,
        printout: &Printout,
        needs_unreadable: bool,
    ) -> Option<String> {
        if printout.output.len() > MAX_OUTPUT_BYTES {
            return None;
        }
        if needs_unreadable
            && !problem
                .check(&printout.input, &printout.output)
                .ok()??
                .is_malformed
        {
            return None;
        }
        let expected = problem.solve(&printout.input, 0).ok()?;
        let output = decode(&printout.output);
        let rewritten = (self.rewrite)(
            &String::from_utf8_lossy(&output),
            &String::from_utf8_lossy(&expected),
        );
        let right = rewritten
            .into_iter()
            .find(|rewritten| is_right(problem, &printout.input, rewritten.text.as_bytes()))?;
        Some(right.change)
    }
}

fn fits_mirror_image(problem: &dyn Problem, printout: &Printout) -> Option<String> {
    let input = problem.valid_input(&printout.input).ok()?;
    let images = Vec::from_iter(input.changed(Change::Mirror));
    let fits = !images.is_empty()
        && images
            .iter()
            .all(|image| is_right(problem, image.text(), &printout.output));
    fits.then(|| "Your output is right for the mirror image of the input: left and right are swapped. Look at the sign of your cross product.".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_answer_that_ends_in_the_right_one_is_no_extra_text() {
        let problem = geojudge_problems::catalogue::open("convex-intersection", &[]).unwrap();
        let apart = |output: &str| Printout {
            input: "3\n0 0\n1 0\n0 1\n3\n5 5\n6 5\n5 6\n".into(),
            output: output.into(),
        };
        let kind = |output| {
            find_repair(&*problem, &apart(output), &[], Some(&apart("0\n"))).map(|hint| hint.kind)
        };
        assert!(kind("1\n0 0\n").is_none());
        assert!(kind("no corners:\n0\n") == Some(HintKind::Format));
    }
}
