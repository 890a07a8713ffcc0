//! The rules that prove whose a hand-in is. The first that applies decides:
//!
//! 1. an `owner` line in the corrections;
//! 2. a platform's name for a team, or its own id for a student, in its own roster;
//! 3. an id, a login or an email;
//! 4. a whole name, in any case and order.
//!
//! A key that fits several students proves nothing, and neither do keys that disagree.

use serde::{Deserialize, Serialize};

use super::index::Index;
use super::spelling::{
    folded, letters, may_stand_for, run_together, sorted_parts, sorted_words, words,
};
use super::teams::Teams;
use crate::course::intake::{HandIn, Platform};
use crate::course::roster::{Person, Roster};

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Rule {
    /// The instructor said so.
    Confirmed,
    /// It is named for the student's team.
    Team,
    PlatformId,
    Id,
    Login,
    Email,
    Name,
    /// It was matched to another member of the student's team.
    Teammate,
    /// Nobody on a roster has it, so the row bears the hand-in's own name.
    OwnName,
}

impl Rule {
    /// Its place in the list above.
    pub fn rank(self) -> u8 {
        match self {
            Self::Confirmed => 1,
            Self::Team | Self::PlatformId => 2,
            Self::Id | Self::Login | Self::Email => 3,
            Self::Name | Self::Teammate | Self::OwnName => 4,
        }
    }
}

/// What is known about one hand-in. Students are places in the roster.
#[derive(Clone)]
pub enum Finding {
    /// It is theirs.
    Owners(Vec<usize>, Rule),
    /// It belongs to some of these, for this reason unknown which.
    Among(Vec<usize>, String),
    /// It may be a team's, of which this student may be a member, but the others are unknown.
    Team(usize),
    /// It may be anyone's.
    Unknown,
    /// It is proven to be of someone who is not on the roster.
    Outsider,
}

/// The roster, by each kind of key.
pub struct Matcher<'a> {
    roster: &'a Roster,
    platform_ids: Index,
    keys: Index,
    names: Index,
    names_run_together: Index,
    pub teams: Teams<'a>,
    groups: Teams<'a>,
    /// Whether the roster holds the platform's own kind of id, of login and of email.
    shares: [bool; 3],
    /// Whether the platform's numbers are students', and the roster's are of the same download.
    has_platform_ids: bool,
}

/// The id, the login and the email by which a platform vouches for a hand-in. Only Gradescope's id
/// is one that the course knows: the others number their users themselves.
fn vouched(hand_in: &HandIn) -> [&str; 3] {
    let is_courses = hand_in.platform == Platform::Gradescope && hand_in.id != hand_in.email;
    [
        if is_courses { &hand_in.id } else { "" },
        &hand_in.login,
        &hand_in.email,
    ]
}

fn rule_of(person: &Person, key: &str) -> Rule {
    let is_in = |keys: &[String]| keys.iter().any(|it| folded(it) == folded(key));
    match (is_in(&person.logins), is_in(&person.emails)) {
        (true, _) => Rule::Login,
        (_, true) => Rule::Email,
        _ => Rule::Id,
    }
}

fn among(people: &[&[usize]], why: &str) -> Finding {
    let mut people = people.concat();
    people.sort_unstable();
    people.dedup();
    Finding::Among(people, why.into())
}

impl<'a> Matcher<'a> {
    pub fn new(roster: &'a Roster, hand_ins: &[HandIn]) -> Self {
        let people = &roster.people;
        let mut matcher = Self {
            roster,
            platform_ids: Index::of(people, |it| [it.platform_id.clone()]),
            keys: Index::of(people, |it| it.keys().map(|key| folded(key))),
            names: Index::of(people, |it| {
                [sorted_words(&it.name), sorted_parts(&it.name)]
            }),
            names_run_together: Index::of(people, |it| run_together(&it.name)),
            teams: Teams::of(people, |it| &it.team),
            groups: Teams::of(people, |it| &it.group),
            shares: [false; 3],
            has_platform_ids: false,
        };
        matcher.shares = [0, 1, 2].map(|kind| {
            hand_ins
                .iter()
                .any(|it| !matcher.with_key(vouched(it)[kind]).is_empty())
        });
        let is_by_id = |it| matches!(matcher.find(it), Finding::Owners(_, Rule::PlatformId));
        matcher.has_platform_ids = hand_ins.iter().any(is_by_id);
        matcher
    }

    fn with_key(&self, key: &str) -> &[usize] {
        self.keys.get(&folded(key))
    }

    pub fn with_name(&self, name: &str) -> &[usize] {
        match self.names.get(&sorted_words(name)) {
            [] if words(name).len() == 1 => self.names_run_together.get(&letters(name)),
            [] => self.names.get(&sorted_parts(name)),
            found => found,
        }
    }

    pub fn find(&self, hand_in: &HandIn) -> Finding {
        match hand_in.platform {
            Platform::None => self.unless_shared(hand_in, self.by_own_name(&hand_in.name)),
            _ => self.by_platform(hand_in),
        }
    }

    /// A folder that holds other students' folders is a section's, whatever it is called.
    fn unless_shared(&self, hand_in: &HandIn, finding: Finding) -> Finding {
        let Finding::Owners(people, _) = &finding else {
            return finding;
        };
        let team = self.teams.of_member(people[0]);
        // Numbered folders inside are a student's tasks.
        let inner = hand_in
            .folders()
            .into_iter()
            .filter(|name| name.parse::<u8>().is_err());
        let others = inner.filter_map(|name| match self.by_own_name(&name) {
            Finding::Owners(others, _) => Some(others),
            _ => None,
        });
        let others = Vec::from_iter(
            others
                .flatten()
                .filter(|it| !people.contains(it) && !team.contains(it)),
        );
        match others.is_empty() {
            true => finding,
            false => among(
                &[people, &others],
                "it holds a folder that is named for another student",
            ),
        }
    }

    /// For the name that a person gave to a folder or a file.
    pub fn by_own_name(&self, name: &str) -> Finding {
        let (keyed, named) = (self.with_key(name), self.with_name(name));
        let (team, is_one_team) = self.teams.called(name);
        let single = if keyed.is_empty() { named } else { keyed };
        match (keyed, named) {
            _ if is_one_team && single.iter().all(|it| team.contains(it)) => {
                Finding::Owners(team.into(), Rule::Team)
            }
            _ if !team.is_empty() => among(
                &[team, single],
                "its name fits a team, and also someone outside that team",
            ),
            (&[only], _) => Finding::Owners(vec![only], rule_of(&self.roster.people[only], name)),
            ([_, ..], _) => among(
                &[keyed],
                "several on the roster have this id, login or email",
            ),
            (_, &[only]) => Finding::Owners(vec![only], Rule::Name),
            (_, [_, ..]) => among(&[named], "several on the roster have this name"),
            _ => Finding::Unknown,
        }
    }

    /// Whether the name in a platform's download is that of `person`, or hides every name.
    fn is_named_for(&self, hand_in: &HandIn, person: usize) -> bool {
        let (person, worksheet) = (&self.roster.people[person], self.roster.worksheet.as_ref());
        let blind_name = worksheet
            .and_then(|it| it.rows.first())
            .map(|row| letters(&row.blind_name));
        let is_blind =
            hand_in.platform == Platform::Moodle && blind_name == Some(letters(&hand_in.name));
        let has_no_name = person.name == person.id && person.group.is_empty();
        is_blind || has_no_name || may_stand_for(&hand_in.name, &person.name)
    }

    fn by_platform(&self, hand_in: &HandIn) -> Finding {
        let is_own_roster = hand_in.platform == self.roster.platform;
        let numbered = self
            .platform_ids
            .get(if is_own_roster { &hand_in.id } else { "" });
        let agreeing = Vec::from_iter(
            numbered
                .iter()
                .copied()
                .filter(|&it| self.is_named_for(hand_in, it)),
        );
        let (team, is_one_team) = match self.teams.called(&hand_in.name) {
            ([], _) => self.groups.called(&hand_in.name),
            team => team,
        };
        // The others name each member. A student's receipt on Blackboard has a name and a login.
        let names_teams = match hand_in.platform {
            Platform::Moodle | Platform::Canvas | Platform::Brightspace => true,
            Platform::Blackboard => hand_in.login.is_empty() || hand_in.login == hand_in.name,
            _ => false,
        };
        if names_teams && !team.is_empty() {
            // Canvas gives a member's id with the group's name.
            let member = if hand_in.platform == Platform::Canvas {
                numbered
            } else {
                &[]
            };
            let namesakes = match is_own_roster {
                true => &agreeing[..],
                false => self.with_name(&hand_in.name),
            };
            let others = [member, namesakes, self.with_key(&hand_in.login)].concat();
            return match is_one_team && others.iter().all(|it| team.contains(it)) {
                true => Finding::Owners(team.into(), Rule::Team),
                false => among(
                    &[team, &others],
                    "its name fits a team, and also someone outside that team",
                ),
            };
        }
        match (numbered, &agreeing[..]) {
            _ if !hand_in.team.is_empty() => Finding::Unknown,
            ([_], &[only]) => Finding::Owners(vec![only], Rule::PlatformId),
            (_, &[only]) => Finding::Owners(vec![only], Rule::Name),
            (_, [_, ..]) => among(
                &[&agreeing],
                "several on the roster have this id and this name",
            ),
            (&[member], _) if hand_in.platform == Platform::Canvas => Finding::Team(member),
            ([_, ..], _) => Finding::Unknown,
            _ if is_own_roster => self.without_platform_id(hand_in),
            _ => self.by_vouched_keys(hand_in),
        }
    }

    /// The platform's own roster lacks the hand-in's number.
    fn without_platform_id(&self, hand_in: &HandIn) -> Finding {
        let named = self.with_name(&hand_in.name);
        let has_no_number = |&it: &usize| self.roster.people[it].platform_id.is_empty();
        match named {
            &[only] if has_no_number(&only) => Finding::Owners(vec![only], Rule::Name),
            [_, ..] => among(&[named], "the roster has this name, but not with this id"),
            // Canvas's anonymous ids are no numbers.
            [] if self.has_platform_ids
                && hand_in.id.parse::<u64>().is_ok()
                && hand_in.name != "anon" =>
            {
                Finding::Outsider
            }
            [] => Finding::Unknown,
        }
    }

    /// For a platform's hand-in and a roster from elsewhere.
    fn by_vouched_keys(&self, hand_in: &HandIn) -> Finding {
        let people = &self.roster.people;
        let mut named = self.with_name(&hand_in.name);
        if hand_in.platform == Platform::Canvas {
            named = self.names_run_together.get(&letters(&hand_in.name));
        }
        let keys = vouched(hand_in);
        let fitting = Vec::from_iter(
            keys.iter()
                .map(|key| (key, self.with_key(key)))
                .filter(|(_, it)| !it.is_empty()),
        );
        if let Some((key, first)) = fitting.first() {
            let mut lists = Vec::from_iter(fitting.iter().map(|(_, people)| *people));
            lists.extend((!named.is_empty()).then_some(named));
            let agreed = Vec::from_iter(
                first
                    .iter()
                    .filter(|it| lists.iter().all(|list| list.contains(it))),
            );
            // A number is easily mistyped, so something else must bear it out.
            let is_sure = |person: usize| {
                lists.len() > 1
                    || rule_of(&people[person], key) != Rule::Id
                    || hand_in.name == **key
                    || self.is_named_for(hand_in, person)
            };
            return match agreed[..] {
                [&only] if is_sure(only) => {
                    Finding::Owners(vec![only], rule_of(&people[only], key))
                }
                _ => among(
                    &lists,
                    "its id, login, email and name do not single out one student",
                ),
            };
        }
        if hand_in.platform == Platform::Ilias && hand_in.login.is_empty() {
            return self.by_name_and_login(&hand_in.name);
        }
        let has_other_key = |&person: &usize| {
            let Person {
                ids,
                logins,
                emails,
                ..
            } = &people[person];
            let mut kinds = [ids, logins, emails].into_iter().zip(keys).zip(self.shares);
            kinds.any(|((own, key), is_shared)| is_shared && !key.is_empty() && !own.is_empty())
        };
        match named {
            [] => Finding::Unknown,
            &[only] if !has_other_key(&only) => Finding::Owners(vec![only], Rule::Name),
            [_] => among(
                &[named],
                "the roster has this name, but with another id, login or email",
            ),
            _ => among(&[named], "several on the roster have this name"),
        }
    }

    /// For `name_login`, where both may hold a `_`.
    fn by_name_and_login(&self, both: &str) -> Finding {
        let splits = both
            .match_indices('_')
            .map(|(at, _)| (&both[..at], &both[at + 1..]));
        let fitting = splits.flat_map(|(name, login)| {
            let named = self.with_name(name);
            self.with_key(login)
                .iter()
                .filter(move |it| named.contains(it))
        });
        match Vec::from_iter(fitting)[..] {
            [&only] => Finding::Owners(vec![only], Rule::Login),
            _ => Finding::Unknown,
        }
    }
}
