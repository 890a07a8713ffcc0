//! ILIAS: a folder `Last_First_login_id` for each student, within a folder `Team N` if they work
//! in teams. Those lie in a folder called "Submissions" in some language, beside a spreadsheet.

use super::is_number;
use crate::course::intake::hand_in::{Attempt, Entries};
use crate::course::intake::names::plain;
use crate::course::intake::tree::Node;
use crate::course::intake::{HandIn, Platform};

/// Plain, in English and German. In any other language the spreadsheet tells.
pub const FOLDERS: [&str; 2] = ["submissions", "abgaben"];
const LATE_MARKS: [&str; 3] = ["latesubmission", "verspaeteteabgabe", "verspäteteabgabe"];

fn owner(folder: &str) -> Option<HandIn> {
    let parts = Vec::from_iter(folder.split('_'));
    let (name, login, id) = match parts[..] {
        [last, first, login, id] => (format!("{first} {last}"), login, id),
        // A name or the login holds a `_`, and only the roster can tell which.
        [_, _, _, _, .., id] => (parts[..parts.len() - 1].join("_"), "", id),
        _ => return None,
    };
    // Two numbers are a date or a version, and no first name.
    (is_number(id) && !parts[..2].iter().any(|part| is_number(part))).then(|| HandIn {
        name,
        id: id.into(),
        login: login.into(),
        platform: Platform::Ilias,
        origins: vec![folder.into()],
        ..HandIn::default()
    })
}

/// The files of a student's folder without the mark on late ones, and whether any had it.
fn files(folder: &Node) -> (Entries, bool) {
    let Ok(mut files) = folder.children() else {
        return (vec![(String::new(), folder.clone())], false);
    };
    let mut is_late = false;
    for (name, _) in &mut files {
        if let Some((mark, own)) = name.split_once(" - ")
            && LATE_MARKS.contains(&&*plain(mark))
        {
            (*name, is_late) = (own.into(), true);
        }
    }
    (files, is_late)
}

/// A hand-in for each student in this entry; none if ILIAS did not name it.
pub fn hand_ins(entry: &str, node: &Node) -> Vec<HandIn> {
    let whole = |name: &str, folder: &Node| {
        let (owner, (files, is_late)) =
            (owner(name).filter(|_| folder.is_folder())?, files(folder));
        Some(HandIn {
            is_late,
            attempts: vec![Attempt::of(files)],
            ..owner
        })
    };
    if let Some(alone) = whole(entry, node) {
        return vec![alone];
    }
    if !entry.rsplit_once(' ').is_some_and(|(_, id)| is_number(id)) {
        return Vec::new();
    }
    let children = node.children().unwrap_or_default();
    let members = children.iter().map(|(name, folder)| whole(name, folder));
    let members = members.collect::<Option<Vec<_>>>().unwrap_or_default();
    let Some(all) = HandIn::joined(&Vec::from_iter(&members)) else {
        return Vec::new();
    };
    let with_all = |member| HandIn {
        is_late: all.is_late,
        shared_as: Some(entry.into()),
        attempts: all.attempts.clone(),
        ..member
    };
    members.into_iter().map(with_all).collect()
}
