//! What was handed in under one name, and what the download says about whose it is.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::tree::Node;
use crate::course::student::label;

/// Files and folders by name. A folder without a name is the hand-in itself.
pub(super) type Entries = Vec<(String, Node)>;

#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Platform {
    /// A person named the folder or file.
    #[default]
    None,
    Moodle,
    Canvas,
    Gradescope,
    Blackboard,
    Brightspace,
    Ilias,
}

/// Not yet unpacked. Whatever the download does not say is empty.
#[derive(Clone, Default)]
pub struct HandIn {
    pub name: String,
    /// The platform's.
    pub id: String,
    pub login: String,
    pub email: String,
    /// The team's name, where the platform gives it beside the uploader's.
    pub team: String,
    pub platform: Platform,
    pub is_late: bool,
    /// The same for all whom the platform lists as having handed in these files together.
    pub shared_as: Option<String>,
    pub notes: Vec<String>,
    /// The names of its entries in the download.
    pub origins: Vec<String>,
    /// The latest first.
    pub(super) attempts: Vec<Attempt>,
}

#[derive(Clone, Default)]
pub(super) struct Attempt {
    /// As the platform writes it.
    pub time: String,
    pub entries: Entries,
}

impl Attempt {
    pub fn of(entries: Entries) -> Self {
        Self {
            time: String::new(),
            entries,
        }
    }
}

impl HandIn {
    /// What the instructor calls it.
    pub fn label(&self) -> String {
        label(&self.name, &self.id)
    }

    /// The folders right inside it.
    pub fn folders(&self) -> Vec<String> {
        let entries = self.attempts.iter().flat_map(|attempt| &attempt.entries);
        let inner = entries.flat_map(|(_, node)| node.children().unwrap_or_default());
        inner
            .filter(|(_, node)| node.is_folder())
            .map(|(name, _)| name)
            .collect()
    }

    /// The time of each attempt, the latest first.
    pub fn attempt_times(&self) -> impl Iterator<Item = &str> {
        self.attempts.iter().map(|attempt| &*attempt.time)
    }

    /// The files of all `parts` as one hand-in, each in a folder of its own, under the first's name.
    pub fn joined(parts: &[&Self]) -> Option<Self> {
        let mut seen = BTreeSet::new();
        let is_new = |part: &&&Self| {
            part.shared_as
                .as_ref()
                .is_none_or(|it| seen.insert(it.clone()))
        };
        let distinct = Vec::from_iter(parts.iter().filter(is_new).copied());
        let first = *distinct.first()?;
        if distinct.len() == 1 {
            return Some(first.clone());
        }
        let latest = distinct.iter().flat_map(|part| {
            let entries = part.attempts.first().map(|it| it.entries.clone());
            let (folders, files): (Entries, Entries) =
                (entries.into_iter().flatten()).partition(|(name, _)| name.is_empty());
            let files = (!files.is_empty()).then(|| Node::folder_of(files));
            let folders = folders.into_iter().map(|(_, folder)| folder).chain(files);
            folders.map(|folder| (part.label(), folder))
        });
        let earlier = distinct
            .iter()
            .flat_map(|part| part.attempts.iter().skip(1));
        let latest = Attempt::of(latest.collect());
        Some(Self {
            is_late: distinct.iter().any(|part| part.is_late),
            notes: distinct.iter().flat_map(|it| it.notes.clone()).collect(),
            attempts: [latest].into_iter().chain(earlier.cloned()).collect(),
            ..first.clone()
        })
    }
}
