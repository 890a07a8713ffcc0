//! Joins what was handed in with the roster. Nobody from either is left out.

use std::collections::HashMap;

use geojudge_wording::one_of;
use unicode_normalization::UnicodeNormalization;

use super::intake::{HandIn, Platform};
use super::roster::{Person, Roster};

pub struct Student {
    pub name: String,
    /// The platform's or the roster's; may be empty.
    pub id: String,
    pub hand_in: Option<HandIn>,
    pub is_late: bool,
    /// The first five cells of their row in Canvas's gradebook.
    pub canvas: [String; 5],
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

impl Student {
    pub fn label(&self) -> String {
        label(&self.name, &self.id)
    }

    fn new(hand_in: Option<HandIn>, person: Option<&Person>) -> Self {
        let own = hand_in.as_ref();
        let name = person
            .map(|it| &it.name)
            .or(own.map(|it| &it.name))
            .cloned()
            .unwrap_or_default();
        let own_id = own.map(|it| &it.id).filter(|id| !id.is_empty());
        let id = own_id
            .or(person.and_then(|it| it.ids.first()))
            .cloned()
            .unwrap_or_default();
        // Canvas tries its own id, then the university's, then the name. Others' numbers would mislead it.
        let mut canvas = [
            name.clone(),
            String::new(),
            String::new(),
            String::new(),
            String::new(),
        ];
        match own.map(|it| it.platform) {
            Some(Platform::Canvas) => canvas[1].clone_from(&id),
            Some(Platform::Moodle) => {}
            _ => canvas[2].clone_from(&id),
        }
        Self {
            is_late: own.is_some_and(|it| it.is_late) || person.is_some_and(|it| it.is_late),
            canvas: person.and_then(|it| it.canvas.clone()).unwrap_or(canvas),
            doubts: Vec::new(),
            name,
            id,
            hand_in,
        }
    }
}

/// The same for every way to type one name.
pub(super) fn folded(text: &str) -> String {
    text.trim()
        .nfc()
        .collect::<String>()
        .to_lowercase()
        .replace('ё', "е")
}

/// The ways to write a name as one word. The surname may come first or last.
fn spellings(name: &str) -> Vec<String> {
    let name = folded(name);
    let mut words = Vec::from_iter(
        name.split(|letter: char| !letter.is_alphanumeric())
            .filter(|it| !it.is_empty()),
    );
    let mut spellings = Vec::from_iter((0..words.len()).map(|_| {
        words.rotate_left(1);
        words.concat()
    }));
    spellings.sort_unstable();
    spellings.dedup();
    spellings
}

/// The places in the roster under each key.
#[derive(Default)]
struct Index {
    ids: HashMap<String, Vec<usize>>,
    names: HashMap<String, Vec<usize>>,
}

impl Index {
    fn of(people: &[Person]) -> Self {
        let mut index = Self::default();
        for (place, person) in people.iter().enumerate() {
            let logins = person
                .ids
                .iter()
                .filter_map(|id| Some(id.split_once('@')?.0));
            for id in person.ids.iter().map(String::as_str).chain(logins) {
                let places = index.ids.entry(folded(id)).or_default();
                places.extend((places.last() != Some(&place)).then_some(place));
            }
            for spelling in spellings(&person.name) {
                index.names.entry(spelling).or_default().push(place);
            }
        }
        index
    }

    /// Everyone who might have handed this in.
    fn owners(&self, hand_in: &HandIn, ids_agree: bool) -> &[usize] {
        let by_id = |id: &str| self.ids.get(&folded(id));
        let by_name = || {
            spellings(&hand_in.name)
                .iter()
                .find_map(|spelling| self.names.get(spelling))
        };
        // A course's repositories are called `homework-login`.
        let by_login = || {
            let tails = hand_in
                .name
                .match_indices(['-', '_'])
                .map(|(at, _)| &hand_in.name[at + 1..]);
            let tails = tails.filter(|_| hand_in.platform == Platform::None);
            [&*hand_in.name].into_iter().chain(tails).find_map(by_id)
        };
        let found = match ids_agree {
            true => by_id(&hand_in.id),
            // Moodle's numbers mean nothing outside its worksheet.
            false if hand_in.platform == Platform::Moodle => by_name(),
            false => by_id(&hand_in.id)
                .or_else(|| by_id(&hand_in.email))
                .or_else(by_name)
                .or_else(by_login),
        };
        found.map_or(&[], Vec::as_slice)
    }
}

/// The class, in order of name.
pub fn enrol(hand_ins: Vec<HandIn>, roster: &Roster) -> Vec<Student> {
    let (people, index) = (&roster.people, Index::of(&roster.people));
    let mut claims = vec![0; people.len()];
    let mut students = Vec::new();
    for hand_in in hand_ins {
        let ids_agree = match hand_in.platform {
            Platform::Moodle => roster.worksheet.is_some(),
            Platform::Canvas => !roster.canvas_headings.is_empty(),
            _ => false,
        };
        let (person, doubt) = match *index.owners(&hand_in, ids_agree) {
            [] => (
                None,
                (!people.is_empty()).then(|| "not on the roster".to_owned()),
            ),
            [only] if claims[only] == 0 => {
                claims[only] += 1;
                (Some(&people[only]), None)
            }
            [only] => (
                None,
                Some(format!(
                    "another hand-in is also taken for {}",
                    people[only].name
                )),
            ),
            ref several => {
                if let Some(&unclaimed) = several.iter().find(|&&place| claims[place] == 0) {
                    // Which of them is missing, if any, cannot be told.
                    claims[unclaimed] += 1;
                }
                let ids = several
                    .iter()
                    .filter_map(|&place| people[place].ids.first());
                let ids = one_of(ids.map(String::as_str));
                (
                    None,
                    Some(format!(
                        "several on the roster have this name, so it is not known whose this is: {ids}"
                    )),
                )
            }
        };
        let mut student = Student::new(Some(hand_in), person);
        student.doubts.extend(doubt);
        students.push(student);
    }
    let absent = people.iter().zip(claims).filter(|&(_, claims)| claims == 0);
    students.extend(absent.map(|(person, _)| Student::new(None, Some(person))));
    students.sort_by_cached_key(|student| {
        (
            folded(&student.name),
            student.id.clone(),
            student.name.clone(),
        )
    });
    students
}
