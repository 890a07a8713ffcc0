//! The marks that the last run wrote, and how they have moved since.

use std::collections::HashMap;

use super::gradebook::{Gradebook, Move, Row};
use super::{Assignment, Student};

/// For each student, the place of their row among the `earlier` ones.
pub fn pair_rows(students: &[Student<'_>], earlier: &[Row]) -> Vec<Option<usize>> {
    let (mut pairs, mut is_taken) = (vec![None; students.len()], vec![false; earlier.len()]);
    // By the roster's id, by the id that is shown, and last by a name that only one row has left.
    for round in 0..3 {
        let mut free: HashMap<_, Vec<usize>> = HashMap::new();
        for (place, row) in earlier
            .iter()
            .enumerate()
            .rev()
            .filter(|(place, _)| !is_taken[*place])
        {
            let id = [
                row.roster_id.as_deref().filter(|it| !it.is_empty()),
                Some(&*row.id),
                Some(""),
            ][round];
            let is_listed = row.roster_id.is_some() || row.hand_in.is_none();
            if let Some(id) = id.filter(|_| round < 2 || is_listed) {
                free.entry((&*row.student, id)).or_default().push(place);
            }
        }
        for (student, pair) in students
            .iter()
            .zip(&mut pairs)
            .filter(|(_, pair)| pair.is_none())
        {
            let rows = free.get_mut(&(
                &*student.name,
                [student.roster_id(), &student.id, ""][round],
            ));
            *pair = rows
                .filter(|rows| round < 2 || rows.len() == 1 && student.person.is_some())
                .and_then(Vec::pop);
            pair.inspect(|&row| is_taken[row] = true);
        }
    }
    pairs
}

impl Gradebook {
    /// Whether its columns are those of `assignment`.
    pub(super) fn is_of(&self, assignment: &Assignment) -> bool {
        let columns = self.problems.iter().map(|it| (&it.name, it.points));
        columns.eq(assignment.problems.iter().map(|it| (&it.name, it.points)))
    }
}

impl Row {
    pub(super) fn has_results(&self) -> bool {
        self.marks.iter().any(|mark| mark.record.is_some())
    }
}

pub fn moves_of(row: &Row, earlier: Option<&Row>) -> Vec<Move> {
    let moved = |what: &str, from, to| {
        (from != to).then(|| Move {
            student: row.label(),
            what: what.into(),
            from,
            to,
        })
    };
    let marks = row.marks.iter().filter_map(|mark| {
        let old = earlier?
            .marks
            .iter()
            .find(|old| old.problem == mark.problem);
        moved(&mark.problem, old.and_then(|old| old.points), mark.points)
    });
    let moves = Vec::from_iter(marks);
    match moves.is_empty() {
        true => Vec::from_iter(moved("total", earlier.and_then(|old| old.total), row.total)),
        false => moves,
    }
}
