//! Joins what was handed in with the roster. Nobody from either is left out, and a mark goes only
//! to a student whom the `rules` prove to be its author. Anything weaker is a suggestion.

mod directory;
mod guesses;
mod index;
mod rules;
mod spelling;
mod suggestions;
mod teams;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

pub use directory::Directory;
pub use rules::Rule;
pub use spelling::folded;

use super::intake::{HandIn, Platform};
use super::roster::Roster;
use super::student::Student;
use guesses::Guesser;
use rules::{Finding, Matcher};
use suggestions::Suggester;

/// What the instructor has said about whose the hand-ins are.
#[derive(Default)]
pub struct Confirmations {
    /// For the hand-in at each place, its owners' places in the roster.
    pub owners: HashMap<usize, Vec<usize>>,
    /// What stands before the student's own part of a folder's name.
    pub prefixes: Vec<String>,
}

/// Whether a folder of this name is proven to be someone's on the roster.
pub fn recogniser(roster: &Roster) -> impl Fn(&str) -> bool {
    let matcher = Matcher::new(roster, &[]);
    move |name| !matches!(matcher.by_own_name(name), Finding::Unknown)
}

/// A row for each student on the roster, and one for each hand-in that is none of theirs.
pub fn enrol<'a>(
    hand_ins: &[HandIn],
    roster: &'a Roster,
    confirmed: &Confirmations,
) -> Vec<Student<'a>> {
    if roster.people.is_empty() {
        return hand_ins.iter().map(Student::of_hand_in).collect();
    }
    let matcher = Matcher::new(roster, hand_ins);
    let find = |(place, hand_in): (usize, &HandIn)| {
        let own_name = confirmed
            .prefixes
            .iter()
            .find_map(|it| hand_in.name.strip_prefix(it));
        match (confirmed.owners.get(&place), own_name) {
            (Some(owners), _) if owners.is_empty() => Finding::Outsider,
            (Some(owners), _) => Finding::Owners(owners.clone(), Rule::Confirmed),
            (_, Some(name)) if hand_in.platform == Platform::None => matcher.by_own_name(name),
            _ => matcher.find(hand_in),
        }
    };
    let mut findings = Vec::from_iter(hand_ins.iter().enumerate().map(find));
    drop_rival_claims(&mut findings);
    let mut students = owners(hand_ins, &findings, roster, &matcher);
    note_odd_teams(roster, &matcher, &mut students);
    let others = without_owners(hand_ins, findings, roster, &matcher, &mut students);
    students.extend(others);
    students
}

/// Two hand-ins that fit one student may be two students'. Only a better proof than the other's counts.
fn drop_rival_claims(findings: &mut [Finding]) {
    let mut ranks: HashMap<Vec<usize>, Vec<u8>> = HashMap::new();
    for finding in &*findings {
        if let Finding::Owners(people, rule) = finding {
            ranks.entry(people.clone()).or_default().push(rule.rank());
        }
    }
    for finding in findings {
        if let Finding::Owners(people, rule) = finding
            && *rule != Rule::Confirmed
            && ranks[people]
                .iter()
                .filter(|&&rank| rank <= rule.rank())
                .nth(1)
                .is_some()
        {
            *finding = Finding::Among(
                people.clone(),
                "another hand-in fits the same student".into(),
            );
        }
    }
}

/// The roster's rows, each with its own hand-ins and its team's.
fn owners<'a>(
    hand_ins: &[HandIn],
    findings: &[Finding],
    roster: &'a Roster,
    matcher: &Matcher<'_>,
) -> Vec<Student<'a>> {
    let mut own = vec![Vec::new(); roster.people.len()];
    for (place, finding) in findings.iter().enumerate() {
        if let Finding::Owners(people, rule) = finding {
            for &person in people {
                own[person].push((place, *rule, people.len() == 1));
            }
        }
    }
    let student = |(place, person)| {
        let teammates = matcher.teams.of_member(place).iter().copied();
        let all = teammates.chain([place]).flat_map(|member| &own[member]);
        let mut all = Vec::from_iter(all.map(|&(hand_in, ..)| hand_in));
        all.sort_unstable();
        all.dedup();
        let best = own[place].iter().min_by_key(|(_, rule, _)| rule.rank());
        let personal = best.filter(|(_, rule, is_alone)| *is_alone && *rule != Rule::Team);
        let mut student = Student::of_person(place, person, personal.map(|it| &hand_ins[it.0]));
        student.hand_in = HandIn::joined(&Vec::from_iter(all.iter().map(|&it| &hand_ins[it])));
        student.is_late |= student.hand_in.as_ref().is_some_and(|it| it.is_late);
        student.rule = best
            .map(|it| it.1)
            .or((!all.is_empty()).then_some(Rule::Teammate));
        let is_shared = personal.is_none() && !all.is_empty();
        let together = student
            .hand_in
            .as_ref()
            .and_then(|it| it.shared_as.clone().or(is_shared.then(|| it.label())));
        // Members may spell their team's name differently.
        let first = matcher.teams.of_member(place).first();
        student.team = first.map(|&it| roster.people[it].team.clone()).or(together);
        student
    };
    roster.people.iter().enumerate().map(student).collect()
}

/// A word for "no team yet", or a number that each section uses, looks like one team.
fn note_odd_teams(roster: &Roster, matcher: &Matcher<'_>, students: &mut [Student<'_>]) {
    const LARGEST_TEAM: usize = 5;
    for (place, student) in students
        .iter_mut()
        .enumerate()
        .filter(|(_, it)| it.rule == Some(Rule::Teammate))
    {
        let (own, members) = (&roster.people[place], matcher.teams.of_member(place));
        let oddity = match members.len() {
            size if size > LARGEST_TEAM => format!("has {size} members"),
            _ if members
                .iter()
                .any(|&it| roster.people[it].section != own.section) =>
            {
                "spans several sections".into()
            }
            _ => continue,
        };
        student.doubts.push(format!(
            "the mark is a teammate's, and the team {:?} {oddity}; is it one team?",
            own.team
        ));
    }
}

/// The rows of the other hand-ins. Marks the `students` whose they may be.
fn without_owners<'a>(
    hand_ins: &[HandIn],
    findings: Vec<Finding>,
    roster: &'a Roster,
    matcher: &Matcher<'_>,
    students: &mut [Student<'a>],
) -> Vec<Student<'a>> {
    let guesser = std::cell::LazyCell::new(|| Guesser::new(&roster.people));
    let suggester = Suggester::new(roster, matcher, students);
    let (mut others, mut nameless) = (Vec::new(), Vec::new());
    for (hand_in, finding) in hand_ins.iter().zip(findings) {
        let candidates = match &finding {
            // A login beats a name, but whoever has that name may have been meant.
            Finding::Owners(people, rule)
                if hand_in.platform == Platform::None && rule.rank() == 3 =>
            {
                let namesakes = matcher.with_name(&hand_in.name).iter();
                Vec::from_iter(
                    namesakes
                        .copied()
                        .filter(|it| !people.contains(it) && students[*it].hand_in.is_none()),
                )
            }
            Finding::Owners(..) | Finding::Outsider => Vec::new(),
            Finding::Among(people, _) => people.clone(),
            Finding::Team(member) => vec![*member],
            Finding::Unknown => guesser.guesses(hand_in),
        };
        for &person in &candidates {
            for &member in matcher.teams.of_member(person).iter().chain([&person]) {
                students[member].may_also_own(hand_in.label());
            }
        }
        if matches!(finding, Finding::Unknown | Finding::Team(_)) {
            nameless.push(hand_in.label());
        }
        if !matches!(finding, Finding::Owners(..)) {
            let mut row = Student::of_hand_in(hand_in);
            row.doubts
                .push(suggester.on(hand_in, &finding, &candidates));
            row.is_unconfirmed = !candidates.is_empty();
            others.push(row);
        }
    }
    // ILIAS gives no folder to a member of a team who uploaded nothing.
    let has_ilias_teams = hand_ins
        .iter()
        .any(|it| it.platform == Platform::Ilias && it.shared_as.is_some());
    for student in students.iter_mut() {
        student.may_lack_work = !nameless.is_empty() || !student.may_own.is_empty();
        if student.hand_in.is_some() || !student.may_own.is_empty() {
            continue;
        }
        if student
            .person
            .is_some_and(|(_, person)| person.has_submitted)
        {
            student
                .may_own
                .push("the submission that the worksheet lists and the download lacks".into());
        }
        student.may_own.extend(nameless.iter().take(3).cloned());
        if has_ilias_teams && student.team.is_none() {
            student
                .may_own
                .push("a team's hand-in (the roster has no team for them)".into());
        }
        student.may_lack_work |= !student.may_own.is_empty();
    }
    others
}
