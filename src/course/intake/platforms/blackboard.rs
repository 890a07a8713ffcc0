//! Blackboard: `Assignment_login_attempt_YYYY-MM-DD-HH-MM-SS_file`, and for each attempt a receipt
//! of the same name that ends in `.txt`. Both the assignment and the login may hold a `_`.

use std::collections::{HashMap, HashSet};

use super::Claim;
use crate::course::intake::hand_in::Entries;
use crate::course::intake::{HandIn, Platform};
use crate::document::{decode_text, read_within};

const TIME: &str = "0000-00-00-00-00-00";
const MOST_RECEIPT_MIB: u64 = 1;

pub struct Name<'a> {
    /// The assignment and the login.
    head: &'a str,
    /// "attempt", in the language of whoever downloaded it.
    word: &'a str,
    time: &'a str,
    /// Empty for a receipt.
    file: &'a str,
}

impl<'a> Name<'a> {
    fn in_any_language(entry: &'a str) -> Option<Self> {
        entry.match_indices('_').find_map(|(at, _)| {
            let (time, rest) = entry[at + 1..].split_at_checked(TIME.len())?;
            let (head, word) = entry[..at].rsplit_once('_')?;
            let file = rest.strip_prefix('_').or((rest == ".txt").then_some(""))?;
            let is_time = time.replace(|sign: char| sign.is_ascii_digit(), "0") == TIME;
            (is_time && head.contains('_')).then_some(Self {
                head,
                word,
                time,
                file,
            })
        })
    }

    pub fn of(entry: &'a str) -> Option<Self> {
        Self::in_any_language(entry).filter(|name| name.word == "attempt" || name.file.is_empty())
    }
}

/// What the receipts say.
#[derive(Default)]
pub struct Download {
    /// Each with its closing `_`.
    assignments: HashSet<String>,
    /// By login.
    full_names: HashMap<String, String>,
    teams: HashSet<String>,
    /// For each file that a receipt lists, that receipt and the name that the student gave it.
    listed: HashMap<String, (String, String)>,
}

impl Download {
    /// `None` if this is no download from Blackboard.
    pub fn read(entries: &Entries, title: &str) -> Option<Self> {
        let named = entries
            .iter()
            .filter(|(name, _)| Name::in_any_language(name).is_some());
        if 2 * named.count() < entries.len() || !entries.iter().any(|it| Name::of(&it.0).is_some())
        {
            return None;
        }
        let mut download = Self::default();
        for (entry, node) in entries {
            if let Some(name) = Name::of(entry).filter(|name| name.file.is_empty())
                && let Ok(bytes) = node
                    .read(|file| read_within(file, MOST_RECEIPT_MIB))
                    .flatten()
            {
                download.note(entry, &name, &decode_text(&bytes));
            }
        }
        if download.assignments.is_empty() {
            // What all the names open with is the assignment, unless it may run into the logins.
            let heads = entries
                .iter()
                .filter_map(|it| Some(Name::in_any_language(&it.0)?.head));
            let heads = Vec::from_iter(heads);
            let ends = heads[0].match_indices('_').map(|(at, _)| &heads[0][..=at]);
            let shared = ends.filter(|start| heads.iter().all(|head| head.starts_with(start)));
            download
                .assignments
                .insert(match Vec::from_iter(shared)[..] {
                    [only] => only.into(),
                    _ => format!("{title}_"),
                });
        }
        Some(download)
    }

    /// A receipt opens with `Name: Full name (login)`, and ends with a list of its files.
    fn note(&mut self, entry: &str, name: &Name<'_>, receipt: &str) {
        let who = receipt
            .lines()
            .next()
            .and_then(|line| line.split_once(": "));
        let who = who.map_or("", |(_, who)| who.trim());
        let bracketed = who.strip_suffix(')').and_then(|who| who.rsplit_once(" ("));
        let (full_name, login) = bracketed.unwrap_or((who, who));
        if let Some(assignment) = name.head.strip_suffix(login).filter(|it| it.ends_with('_')) {
            self.assignments.insert(assignment.into());
            self.full_names.insert(login.into(), full_name.into());
            self.teams.extend(bracketed.is_none().then(|| login.into()));
        }
        let files = receipt.rsplit_once("\nFiles:\n").unwrap_or_default().1;
        let lines = Vec::from_iter(files.lines().map(str::trim));
        for pair in lines.windows(2) {
            if let Some(original) = pair[0].strip_prefix("Original filename: ")
                && let Some(packed) = pair[1].strip_prefix("Filename: ")
            {
                // A student's comment is in the receipt too, so it may claim nobody else's file.
                let is_own = |other: Name<'_>| (other.head, other.time) == (name.head, name.time);
                if Name::in_any_language(packed).is_none_or(is_own) {
                    self.listed
                        .insert(packed.into(), (entry.into(), original.into()));
                }
            }
        }
    }

    pub fn claim(&self, entry: &str) -> Option<Claim> {
        let listed = self.listed.get(entry);
        let name = Name::in_any_language(listed.map_or(entry, |(receipt, _)| receipt))?;
        let login = self
            .assignments
            .iter()
            .filter_map(|it| name.head.strip_prefix(it));
        let login = login.min_by_key(|login| login.len()).unwrap_or_default();
        let shown = self.full_names.get(login).map_or(login, String::as_str);
        // A group's receipt has its name and no login.
        let is_team = self.teams.contains(login);
        let file = listed.map_or(name.file, |(_, original)| original);
        Some(Claim {
            owner: HandIn {
                name: if shown.is_empty() { name.head } else { shown }.into(),
                id: login.into(),
                login: if is_team { "" } else { login }.into(),
                team: if is_team { login } else { "" }.into(),
                platform: Platform::Blackboard,
                ..HandIn::default()
            },
            name: if file.is_empty() { "the receipt" } else { file }.into(),
            order: name.time.replace('-', "").parse().ok()?,
            time: name.time.into(),
        })
    }
}
