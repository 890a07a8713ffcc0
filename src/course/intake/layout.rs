//! Tells how a class's folder or archive is laid out, and splits it into hand-ins.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::path::Path;

use super::archives::{self, Room};
use super::hand_in::{Attempt, Entries};
use super::names::{is_named_for, plain, stem, without_problem};
use super::platforms::{
    Claim, blackboard, brightspace, canvas, gradescope, ilias, is_claimed, moodle,
};
use super::tree::Node;
use super::{HandIn, Platform};
use crate::course::{Assignment, Store};
use crate::document::is_tool_folder;
use crate::error::{Error, Result};

/// Names by which a folder shows that it is one student's, not the class's.
const OWN_NAMES: [&str; 6] = ["main", "src", "solution", "makefile", "cmakelists", "index"];
const SPREADSHEETS: [&str; 4] = [".csv", ".xlsx", ".xls", ".ods"];
const SETTINGS: [&str; 3] = [".toml", ".db", ".ini"];
const CLASS_ROOM: Room = Room {
    bytes: 4 << 30,
    entries: 1_000_000,
};

pub struct Intake {
    pub platform: Platform,
    pub hand_ins: Vec<HandIn>,
    /// Entries that are nobody's, and why.
    pub strays: Vec<String>,
    /// What the class's folder shows to stand before each login, as `hw1-` in `hw1-submissions`.
    pub prefix: Option<String>,
    /// Everything as one hand-in, under the download's own name.
    pub whole: HandIn,
    /// Whether it looks like the files of a single student.
    pub is_one_students: bool,
}

impl Intake {
    /// In words.
    pub fn layout(&self) -> &'static str {
        match self.platform {
            Platform::None => "a folder or a file for each student",
            Platform::Moodle => "Moodle's download",
            Platform::Canvas => "Canvas's download",
            Platform::Gradescope => "Gradescope's export",
            Platform::Blackboard => "Blackboard's download",
            Platform::Brightspace => "Brightspace's download",
            Platform::Ilias => "ILIAS's download",
        }
    }
}

/// Everything handed in under `path`. A lone folder of which `is_student` holds is that student's.
pub fn hand_ins(
    path: &Path,
    assignment: &Assignment,
    is_student: &dyn Fn(&str) -> bool,
) -> Result<Intake> {
    let unreadable = |cause: io::Error| match cause.kind() {
        io::ErrorKind::NotFound => Error::in_file(path, "there is no such folder or zip file"),
        _ => Error::in_file(
            path,
            format_args!("cannot read it as a folder or a zip file: {cause}"),
        ),
    };
    let mut name = path
        .canonicalize()
        .unwrap_or_default()
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned();
    let mut root = Node::Folder(path.into());
    if !path.is_dir() {
        let file = File::open(path).map_err(unreadable)?;
        let opened = archives::open(file, &name, &mut { CLASS_ROOM });
        root = opened
            .map_err(|cause| Error::judge("unpacking the class", cause))?
            .map_err(unreadable)?;
        name = archives::stem(&name).unwrap_or(stem(&name)).into();
    }
    let whole = HandIn {
        name: name.clone(),
        attempts: vec![Attempt::of(vec![(String::new(), root.clone())])],
        ..HandIn::default()
    };
    let (mut strays, mut children) = (Vec::new(), root.children().map_err(unreadable)?);
    let mut is_beside_spreadsheet = false;
    let entries = loop {
        let entries = relevant(&children, &mut strays);
        if let [(only, folder)] = &entries[..]
            && let Ok(inner) = folder.children()
            && (!is_student(only)
                || inner
                    .iter()
                    .any(|(name, _)| is_student(name) || is_claimed(name)))
            && is_wrapper(only, &inner, assignment)
        {
            is_beside_spreadsheet = children
                .iter()
                .any(|(name, _)| name.ends_with(".xlsx") || name.ends_with(".xls"));
            (name, children) = (only.clone(), inner);
        } else {
            break without_sections(entries, &mut strays);
        }
    };
    let is_one_students = entries
        .iter()
        .any(|(name, _)| is_own_name(name, assignment));
    let may_be_ilias = is_beside_spreadsheet || ilias::FOLDERS.contains(&&*plain(&name));
    let (platform, hand_ins) = split(entries, may_be_ilias, path, assignment)?;
    if hand_ins.is_empty() {
        return Err(Error::in_file(path, "it holds no submission"));
    }
    let slug = name
        .strip_suffix("submissions")
        .filter(|slug| slug.len() > 1 && slug.ends_with(['-', '_']));
    Ok(Intake {
        platform,
        hand_ins,
        strays,
        prefix: slug.map(|slug| format!("{}-", &slug[..slug.len() - 1])),
        whole,
        is_one_students,
    })
}

fn split(
    entries: Entries,
    may_be_ilias: bool,
    path: &Path,
    assignment: &Assignment,
) -> Result<(Platform, Vec<HandIn>)> {
    let has = |claim: fn(&str) -> Option<Claim>| entries.iter().any(|it| claim(&it.0).is_some());
    let unnamed = |entries| gather(entries, &|_| None, assignment);
    if entries.iter().any(|(name, _)| name == gradescope::METADATA) {
        let (mut hand_ins, unlisted) = gradescope::hand_ins(entries, path)?;
        let note = format!("{} does not say whose this is", gradescope::METADATA);
        let noted = |hand_in| HandIn {
            notes: vec![note.clone()],
            ..hand_in
        };
        hand_ins.extend(unnamed(unlisted).into_iter().map(noted));
        return Ok((Platform::Gradescope, hand_ins));
    } else if has(moodle::claim) {
        return Ok((
            Platform::Moodle,
            gather(entries, &moodle::claim, assignment),
        ));
    } else if has(brightspace::claim) {
        return Ok((
            Platform::Brightspace,
            gather(entries, &brightspace::claim, assignment),
        ));
    } else if let Some(download) = blackboard::Download::read(&entries, &assignment.title) {
        return Ok((
            Platform::Blackboard,
            gather(entries, &|it| download.claim(it), assignment),
        ));
    } else if may_be_ilias {
        let (mut hand_ins, mut others) = (Vec::new(), Vec::new());
        for (name, node) in &entries {
            let named = ilias::hand_ins(name, node);
            others.extend(named.is_empty().then(|| (name.clone(), node.clone())));
            hand_ins.extend(named);
        }
        if 2 * others.len() < entries.len() {
            hand_ins.extend(unnamed(others));
            return Ok((Platform::Ilias, hand_ins));
        }
    }
    Ok(match canvas::is_download(&entries) {
        true => (
            Platform::Canvas,
            gather(entries, &canvas::claim, assignment),
        ),
        false => (Platform::None, unnamed(entries)),
    })
}

/// A platform's entries, where they were sorted into a folder for each section.
fn without_sections(entries: Entries, strays: &mut Vec<String>) -> Entries {
    let (mut all, mut refused) = (Vec::new(), Vec::new());
    for (name, node) in &entries {
        let inner = relevant(&node.children().unwrap_or_default(), &mut refused);
        if is_claimed(name) || inner.is_empty() || !inner.iter().all(|(name, _)| is_claimed(name)) {
            return entries;
        }
        all.extend(inner);
    }
    strays.extend(refused);
    all
}

/// Without what tools, the platform and the instructor leave beside the students' work.
fn relevant(entries: &Entries, strays: &mut Vec<String>) -> Entries {
    let is_relevant = |(name, node): &&(String, Node)| {
        if let (Node::Refused(cause), true) = (node, name.contains('/') || name == "..") {
            strays.push(format!("{name} is refused: {cause}"));
            return false;
        }
        let lower = name.to_lowercase();
        let is_side_file = stem(&lower) == "readme"
            || lower == "index.html"
            || SPREADSHEETS
                .iter()
                .chain(&SETTINGS)
                .any(|end| lower.ends_with(end));
        let is_output = matches!(node, Node::Folder(folder) if Store::is_in(folder));
        // macOS adds a `._` twin to each file.
        is_claimed(name) && !name.starts_with("._")
            || !(is_tool_folder(name) || is_output || is_side_file && !node.is_folder())
    };
    entries.iter().filter(is_relevant).cloned().collect()
}

/// Whether this is a name that a student gives to their own work.
fn is_own_name(name: &str, assignment: &Assignment) -> bool {
    let stem = name.split('.').next().unwrap_or_default().to_lowercase();
    name == ".git" || OWN_NAMES.contains(&&*stem) || is_named_for(assignment, name)
}

/// Whether a lone folder holds the class, and is not the hand-in of its only student.
fn is_wrapper(name: &str, inner: &Entries, assignment: &Assignment) -> bool {
    let visible = Vec::from_iter(inner.iter().filter(|(name, _)| !is_tool_folder(name)));
    let has_claims = visible.iter().any(|(name, _)| is_claimed(name));
    let has_several = visible.len() > 1 || visible.iter().any(|(_, node)| node.is_folder());
    let is_one_students = inner.iter().any(|(name, _)| is_own_name(name, assignment));
    let is_team = name.starts_with("Team ")
        && !ilias::hand_ins(name, &Node::folder_of(inner.clone())).is_empty();
    let is_named = moodle::claim(name)
        .or_else(|| brightspace::claim(name))
        .is_some();
    !is_named && !is_team && (has_claims || has_several && !is_one_students)
}

/// A folder is its student's name. So is a file, without its extension and the problem's name.
fn by_own_name(entry: &str, node: &Node, assignment: &Assignment) -> Claim {
    let (owner, name) = match node.is_folder() {
        true => (entry.into(), ""),
        false => (
            without_problem(assignment, archives::stem(entry).unwrap_or(stem(entry))),
            entry,
        ),
    };
    Claim {
        owner: HandIn {
            name: owner,
            ..HandIn::default()
        },
        name: name.into(),
        ..Claim::default()
    }
}

/// Puts together the entries that have one owner.
fn gather(
    entries: Entries,
    parse: &dyn Fn(&str) -> Option<Claim>,
    assignment: &Assignment,
) -> Vec<HandIn> {
    let mut by_owner: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (entry, node) in entries {
        let claim = parse(&entry).unwrap_or_else(|| by_own_name(&entry, &node, assignment));
        let owner = (claim.owner.name.clone(), claim.owner.id.clone());
        by_owner
            .entry(owner)
            .or_default()
            .push((claim, entry, node));
    }
    let hand_ins = by_owner.into_values().map(|mut claims| {
        claims.sort_by_key(|(claim, ..)| Reverse(claim.order));
        // Attempts whose order cannot be read stand side by side, so that none wins by chance.
        let is_ordered = claims.iter().all(|(claim, ..)| claim.order > 0);
        let mut hand_in = claims[0].0.owner.clone();
        for (Claim { name, time, .. }, entry, node) in claims {
            let time = if is_ordered { time } else { String::new() };
            hand_in.origins.push(entry);
            match hand_in.attempts.last_mut().filter(|it| it.time == time) {
                Some(attempt) => attempt.entries.push((name, node)),
                None => hand_in.attempts.push(Attempt {
                    time,
                    entries: vec![(name, node)],
                }),
            }
        }
        if hand_in.platform == Platform::Canvas {
            let files = &mut hand_in.attempts[0].entries;
            *files = canvas::undo_numbering(std::mem::take(files), assignment, &mut hand_in.notes);
        }
        hand_in
    });
    hand_ins.collect()
}
