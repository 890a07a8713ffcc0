//! One row of the class: a student on the roster, or a hand-in that is nobody's there.

use super::gradebook::Row;
use super::identity::{Rule, folded};
use super::intake::{HandIn, Platform};
use super::roster::Person;

/// More hand-ins than this are not named as possibly one student's.
const MOST_DOUBTFUL: usize = 3;

#[derive(Default)]
pub struct Student<'a> {
    pub name: String,
    /// The platform's or the roster's; may be empty.
    pub id: String,
    /// The platform whose `id` that is.
    pub platform: Platform,
    /// Their place in the roster, and their row.
    pub person: Option<(usize, &'a Person)>,
    pub hand_in: Option<HandIn>,
    /// What proves that it is theirs.
    pub rule: Option<Rule>,
    /// The same for all who share their hand-in.
    pub team: Option<String>,
    pub is_late: bool,
    /// The hand-in may be that of someone on the roster, so this row gets no mark.
    pub is_unconfirmed: bool,
    /// Hand-ins that may be theirs.
    pub may_own: Vec<String>,
    /// Whether some work of theirs may be without an owner, so that nothing counts as not handed in.
    pub may_lack_work: bool,
    /// What the instructor should look at.
    pub doubts: Vec<String>,
}

/// The name, and the id if there is one.
pub fn label(name: &str, id: &str) -> String {
    match id {
        "" => name.into(),
        id => format!("{name} ({id})"),
    }
}

impl<'a> Student<'a> {
    pub fn label(&self) -> String {
        label(&self.name, &self.id)
    }

    pub fn of_hand_in(hand_in: &HandIn) -> Self {
        Self {
            name: hand_in.name.clone(),
            id: hand_in.id.clone(),
            platform: hand_in.platform,
            hand_in: Some(hand_in.clone()),
            rule: Some(Rule::OwnName),
            team: hand_in.shared_as.clone(),
            is_late: hand_in.is_late,
            ..Self::default()
        }
    }

    /// `own` is what they handed in alone or under their own name.
    pub fn of_person(place: usize, person: &'a Person, own: Option<&HandIn>) -> Self {
        // These three take marks back under their own ids.
        let has_id = |it: &&HandIn| {
            matches!(
                it.platform,
                Platform::Moodle | Platform::Canvas | Platform::Gradescope
            ) && !it.id.is_empty()
                && (person.platform_id.is_empty() || it.platform == Platform::Gradescope)
        };
        let own = own.filter(has_id);
        Self {
            name: person.name.clone(),
            id: own.map_or(&person.id, |it| &it.id).clone(),
            platform: own.map(|it| it.platform).unwrap_or_default(),
            person: Some((place, person)),
            is_late: person.is_late,
            doubts: person.doubts.clone(),
            ..Self::default()
        }
    }

    /// Someone whom the last run had and this download lacks.
    pub fn of_row(row: &Row) -> Self {
        Self {
            name: row.student.clone(),
            id: row.id.clone(),
            platform: row.platform,
            team: row.team.clone(),
            ..Self::default()
        }
    }

    pub fn roster_id(&self) -> &str {
        self.person.map_or("", |(_, person)| &person.id)
    }

    pub fn may_also_own(&mut self, hand_in: String) {
        if self.may_own.len() < MOST_DOUBTFUL && !self.may_own.contains(&hand_in) {
            self.may_own.push(hand_in);
        }
    }
}

/// Puts the class in order of name.
pub fn sort(students: &mut [Student<'_>]) {
    students.sort_by_cached_key(|it| (folded(&it.name), it.id.clone(), it.name.clone()));
}
