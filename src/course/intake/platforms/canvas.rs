//! Canvas: `name[_LATE]_user_attachment_file`, `name[_LATE]_user_text.html` or `[LATE_]anon_id_…`.
//!
//! A group's upload has the group's name and the id of one member.

use std::collections::HashMap;

use super::{Claim, is_number};
use crate::course::Assignment;
use crate::course::intake::hand_in::Entries;
use crate::course::intake::{HandIn, Platform};

/// Whether the two numbers that `parts` opens with belong to a date, and so are no ids.
fn is_date(parts: &[&str]) -> bool {
    let number = |at: usize| parts.get(at)?.split(['.', '-', ' ']).next()?.parse().ok();
    let is_year = |at| number(at).is_some_and(|year| (1990..2100).contains(&year));
    let is_day = |at| number(at).is_some_and(|day| (1..=31).contains(&day));
    let is_packed_day = number(0).is_some_and(|date: u64| {
        (1990..2100).contains(&(date / 10_000))
            && (1..=12).contains(&(date / 100 % 100))
            && (1..=31).contains(&(date % 100))
    });
    parts[..2].iter().any(|part| part.starts_with('0'))
        || is_year(0) && is_day(1)
        || is_day(0) && (is_year(1) || is_day(1) && number(2).is_some())
        // Where users have ids of eight digits, attachments have longer ones than a time of day.
        || is_packed_day && parts[1].len() <= 6
}

pub fn claim(entry: &str) -> Option<Claim> {
    let parts = Vec::from_iter(entry.split('_'));
    let is_late = |part: &&str| part.eq_ignore_ascii_case("late");
    let is_anonymous = |at: usize| parts[at - 1] == "anon" && parts[..at - 1].iter().all(is_late);
    let (at, order, name) = (1..parts.len()).find_map(|at| {
        (is_number(parts[at]) || is_anonymous(at)).then_some(())?;
        match parts[at + 1..] {
            [upload, _, ..] if is_number(upload) => {
                Some((at, upload.parse().ok()?, parts[at + 2..].join("_")))
            }
            [page @ ("text.html" | "link.html")] => Some((at, 0, page.into())),
            _ => None,
        }
    })?;
    if !is_anonymous(at) && is_date(&parts[at..]) {
        return None;
    }
    let words = &parts[..at];
    let late = words.iter().rposition(is_late).filter(|_| words.len() > 1);
    let own = (words.iter().enumerate()).filter(|&(place, _)| Some(place) != late);
    Some(Claim {
        owner: HandIn {
            name: Vec::from_iter(own.map(|(_, &word)| word)).join("_"),
            id: parts[at].into(),
            platform: Platform::Canvas,
            is_late: late.is_some(),
            ..HandIn::default()
        },
        name,
        order,
        time: String::new(),
    })
}

/// Whether most entries are named in this way, with numbers that can be ids: each has one name.
pub fn is_download(entries: &Entries) -> bool {
    let owners = Vec::from_iter(
        entries
            .iter()
            .filter_map(|(name, _)| Some(claim(name)?.owner)),
    );
    let mut names = HashMap::new();
    2 * owners.len() >= entries.len().max(1)
        && (owners.iter()).all(|it| **names.entry(&it.id).or_insert(&it.name) == it.name)
}

/// `hull-2.cpp` as `hull.cpp`.
fn without_number(name: &str) -> Option<String> {
    let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let (stem, number) = stem.rsplit_once('-')?;
    (is_number(number) && number.len() <= 2).then(|| format!("{stem}{extension}"))
}

/// Canvas numbers a name that the student has uploaded before. This gives `files`, the latest
/// first, their own names back. `task-1.c` and `task-2.c` are two files, unless an earlier `task.c`
/// shows that the numbers are Canvas's.
pub fn undo_numbering(files: Entries, assignment: &Assignment, notes: &mut Vec<String>) -> Entries {
    let is_asked_for = |name: &str| assignment.problems.iter().any(|it| it.is_called(name));
    let meant = |name: &String| {
        let bare = without_number(name).filter(|_| !is_asked_for(name));
        bare.unwrap_or_else(|| name.clone())
    };
    // For each name, how many files may be meant by it, and what the earliest of them is called.
    let mut uploads: HashMap<String, (usize, String)> = HashMap::new();
    for (name, _) in &files {
        let (count, earliest) = uploads.entry(meant(name)).or_default();
        (*count, *earliest) = (*count + 1, name.clone());
    }
    let mut taken = std::collections::HashSet::new();
    let kept = files.into_iter().filter_map(|(name, file)| {
        let own = Some(meant(&name)).filter(
            |own| matches!(&uploads[own], (count, earliest) if *count == 1 || earliest == own),
        );
        let own = own.unwrap_or_else(|| name.clone());
        if !taken.insert(own.clone()) {
            notes.push(format!("{name} is passed over for a later upload"));
            return None;
        }
        Some((own, file))
    });
    kept.collect()
}

#[cfg(test)]
mod tests {
    use super::super::told;

    #[test]
    fn names_are_taken_apart_and_a_date_is_no_id() {
        for (entry, parts) in [
            (
                "samplea_12_345_my_1_2_hull.c",
                "samplea|12|false|my_1_2_hull.c",
            ),
            ("samplea_LATE_12_345_hull.c", "samplea|12|true|hull.c"),
            ("samplea_2026_9001_hull.c", "samplea|2026|false|hull.c"),
            (
                "samplea_20260301_210000001_hull.c",
                "samplea|20260301|false|hull.c",
            ),
            ("late_12_text.html", "late|12|false|text.html"),
            ("LATE_anon_x7Qp_345_hull.c", "anon|x7Qp|true|hull.c"),
            ("sample_1_hull.c", "-"),
            ("sample_2026_03_01_hull.c", "-"),
            ("sample_2026_11_24.zip", "-"),
            ("sample_24_11_2026_hull.c", "-"),
            ("sample_11_2026_hull.c", "-"),
            ("sample_20261124_1730_hull.c", "-"),
        ] {
            assert_eq!(told(super::claim(entry)), parts, "{entry}");
        }
    }
}
