//! What the instructor is told about a hand-in that has no proven owner, and the line that settles it.

use geojudge_wording::one_of;

use super::Directory;
use super::rules::{Finding, Matcher};
use crate::course::intake::{HandIn, Platform};
use crate::course::roster::Roster;
use crate::course::student::Student;

const MOST_NAMED: usize = 4;

pub struct Suggester<'a> {
    matcher: &'a Matcher<'a>,
    directory: Directory<'a>,
    /// For each student on the roster.
    has_hand_in: Vec<bool>,
}

/// As a TOML string.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text)
        .to_string()
        .replace('\u{7f}', "\\u007f")
}

impl<'a> Suggester<'a> {
    pub fn new(roster: &'a Roster, matcher: &'a Matcher<'a>, students: &[Student<'_>]) -> Self {
        Self {
            matcher,
            directory: Directory::of_roster(&roster.people),
            has_hand_in: students.iter().map(|it| it.hand_in.is_some()).collect(),
        }
    }

    /// `candidates` are the students whose it may be, the most likely first.
    pub fn on(&self, hand_in: &HandIn, finding: &Finding, candidates: &[usize]) -> String {
        let line = |owner: &str| {
            format!(
                "add to corrections.toml: owner.{} = {owner}",
                quoted(&hand_in.label())
            )
        };
        let reference = |&person: &usize| quoted(&self.directory.reference(person));
        let mut candidates = candidates.to_vec();
        if matches!(finding, Finding::Among(..)) {
            candidates.sort_by_key(|&person| self.has_hand_in[person]);
        }
        let named = Vec::from_iter(candidates.iter().take(MOST_NAMED).map(reference));
        let whose = one_of(named.iter().map(String::as_str));
        let may_be_team = !hand_in.team.is_empty()
            || matches!(
                hand_in.platform,
                Platform::Moodle | Platform::Canvas | Platform::Blackboard
            );
        let as_team = "if it is a team's, the members are not known, so give the roster a team column or list them all";
        match (finding, named.first()) {
            (Finding::Outsider, _) => "not on the roster".into(),
            (Finding::Team(_), Some(first)) => format!(
                "it has the id of {first} but another name, so nobody gets its mark; {as_team}; {}",
                line(&format!("[{first}]"))
            ),
            (Finding::Among(_, why), Some(first)) => {
                format!(
                    "{why}, so nobody gets its mark; it may belong to {whose}; if so, {}",
                    line(first)
                )
            }
            (_, Some(first)) => format!(
                "not on the roster, so nobody gets its mark; it may belong to {whose}; {}if so, {}",
                self.on_prefix(hand_in, candidates[0]).unwrap_or_default(),
                line(first)
            ),
            (_, None) => format!(
                "not on the roster, so nobody on it gets this mark; {}name its owner in the brackets, or leave them empty for nobody, and {}",
                if may_be_team {
                    format!("{as_team}; ")
                } else {
                    String::new()
                },
                line("[]")
            ),
        }
    }

    /// A course's repositories are called `homework-login`, and one line settles them all.
    fn on_prefix(&self, hand_in: &HandIn, person: usize) -> Option<String> {
        let ends = hand_in.name.match_indices('-').map(|(at, _)| at + 1);
        let is_theirs = |&end: &usize| matches!(self.matcher.by_own_name(&hand_in.name[end..]), Finding::Owners(people, _) if people.contains(&person));
        let end = { ends }
            .find(is_theirs)
            .filter(|_| hand_in.platform == Platform::None)?;
        Some(format!(
            "prefix = {} would settle all names that begin like it; ",
            quoted(&hand_in.name[..end])
        ))
    }
}
