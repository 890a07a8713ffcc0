//! Says which marks rest on the tests of another release.

use std::collections::BTreeMap;

use geojudge_wording::counted;

use super::gradebook::{Mark, Row};
use crate::judge::Plan;

fn tests_of(mark: &Mark) -> Option<&str> {
    mark.origin.as_ref().map(|origin| &*origin.tests_hash)
}

/// Notes, in the rows that are `open` to change, who was judged on other tests than most.
pub fn note_other_tests(rows: &mut [Row], open: &dyn Fn(usize) -> bool) {
    for problem in 0..rows.first().map_or(0, |row| row.marks.len()) {
        // Where as many were judged on either, the earlier release's tests are the class's.
        let mut counts: BTreeMap<&str, (usize, bool)> = BTreeMap::new();
        for (place, row) in rows.iter().enumerate() {
            if let Some(tests) = tests_of(&row.marks[problem]) {
                let (count, is_earlier) = counts.entry(tests).or_default();
                (*count, *is_earlier) = (*count + 1, row.marks[problem].is_kept || !open(place));
            }
        }
        let usual = counts
            .into_iter()
            .max_by_key(|&(_, count)| count)
            .map(|(tests, _)| tests.to_owned());
        for (_, row) in rows
            .iter_mut()
            .enumerate()
            .filter(|(place, _)| open(*place))
        {
            let mark = &row.marks[problem];
            if tests_of(mark).is_some_and(|tests| Some(tests) != usual.as_deref()) {
                let note = format!(
                    "{}: judged on other tests than the rest of the class",
                    mark.problem
                );
                row.notes.insert(row.attention.len(), note.clone());
                row.attention.push(note);
            }
        }
    }
}

/// What to say if some results were kept from another release.
pub fn warning(rows: &[Row], plans: &[(Plan<'_>, String)]) -> Option<String> {
    let marks = || rows.iter().flat_map(|row| row.marks.iter().zip(plans));
    let changed = marks()
        .filter(|(mark, (_, tests))| tests_of(mark).is_some_and(|it| it != tests))
        .count();
    let (what, count) = match (changed, marks().filter(|(mark, _)| mark.is_kept).count()) {
        (0, 0) => return None,
        (0, kept) => (
            "the tests are the same, but another release of geojudge gave",
            kept,
        ),
        (_, 0) => {
            return Some(format!(
                "{} in rows that were not graded now rest on other tests; grade the whole class with --rejudge to renew them",
                counted(changed, "mark")
            ));
        }
        _ => (
            "the tests have changed since another release of geojudge gave",
            changed,
        ),
    };
    Some(format!(
        "{what} {}; those are kept, and --rejudge judges them again",
        counted(count, "mark")
    ))
}
