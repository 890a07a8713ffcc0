//! Who is in the class: a list of one's own, Canvas's gradebook or Moodle's grading worksheet.

mod canvas;
mod headings;
mod ids;
mod moodle;
mod sheet;
mod workbook;

use std::collections::HashMap;
use std::path::Path;

pub use canvas::{CANVAS_HEADINGS, CanvasBook};
pub use moodle::Worksheet;
pub use sheet::number;

use super::identity::folded;
use super::intake::{Platform, plain};
use crate::error::{Error, Result};
use headings::{CANVAS_ID, EMAIL, FIRST_NAME, GROUP, ID, LAST_NAME, LOGIN, NAME, SECTION, TEAM};
use sheet::Sheet;

/// What people write in the place of a team for a student who has none.
const NO_TEAM: &[&str] = &[
    "",
    "0",
    "no",
    "none",
    "null",
    "nan",
    "na",
    "false",
    "noteam",
    "nogroup",
    "notinagroup",
    "notinateam",
    "unassigned",
    "notassigned",
    "unknown",
    "pending",
    "tba",
    "tbd",
    "solo",
    "alone",
    "single",
    "individual",
    "нет",
    "безкоманды",
];

/// Whatever the roster does not say is empty.
#[derive(Clone, Default)]
pub struct Person {
    pub name: String,
    /// The one that reports show.
    pub id: String,
    pub line: usize,
    /// Their number on the roster's own platform.
    pub platform_id: String,
    pub ids: Vec<String>,
    pub logins: Vec<String>,
    pub emails: Vec<String>,
    /// Whatever one member of it hands in counts for all.
    pub team: String,
    /// Counts as a team only where a platform hands in under its name.
    pub group: String,
    pub section: String,
    pub is_late: bool,
    /// Whether the platform says that they handed something in.
    pub has_submitted: bool,
    /// What is wrong with their row.
    pub doubts: Vec<String>,
    /// Their row, if the roster is Canvas's gradebook.
    pub cells: Vec<String>,
}

impl Person {
    /// Their ids, logins and emails.
    pub fn keys(&self) -> impl Iterator<Item = &String> {
        self.ids.iter().chain(&self.logins).chain(&self.emails)
    }
}

#[derive(Default)]
pub struct Roster {
    /// Empty if no roster was given.
    pub people: Vec<Person>,
    /// The one whose numbers the `platform_id`s are.
    pub platform: Platform,
    pub canvas: Option<CanvasBook>,
    pub worksheet: Option<Worksheet>,
    pub warnings: Vec<String>,
}

/// Which columns hold what.
struct Columns {
    name: Vec<usize>,
    platform_id: Option<usize>,
    ids: Vec<usize>,
    logins: Vec<usize>,
    emails: Vec<usize>,
    team: Option<usize>,
    group: Option<usize>,
    section: Option<usize>,
}

impl Columns {
    fn of(sheet: &Sheet, canvas: Option<&CanvasBook>, worksheet: Option<&Worksheet>) -> Self {
        // "Student" heads numbers as often as names.
        let has_letters = |&column: &usize| {
            sheet
                .rows
                .iter()
                .any(|(_, row)| row[column].contains(|it: char| it.is_alphabetic() && it != 'E'))
        };
        let (names, numbers): (Vec<_>, Vec<_>) =
            sheet.columns(NAME).into_iter().partition(has_letters);
        let name = match [FIRST_NAME, LAST_NAME].map(|headings| sheet.column(headings)) {
            [Some(first), Some(last)] => vec![first, last],
            // Beside a surname, "name" is the given one.
            [first, last] => [names.first().copied().or(first), last]
                .into_iter()
                .flatten()
                .collect(),
        };
        let listed_id = sheet.column(CANVAS_ID);
        let platform_id = canvas.and_then(CanvasBook::id_column).or(listed_id);
        let mut ids = [sheet.columns(ID), numbers].concat();
        ids.retain(|&it| worksheet.is_none_or(|sheet| it != sheet.identifier_column));
        let group = sheet.column(GROUP);
        Self {
            name,
            platform_id,
            ids,
            logins: sheet.columns(LOGIN),
            emails: sheet.columns(EMAIL),
            // Canvas's list of a group set is about teams and nothing else.
            team: sheet
                .column(TEAM)
                .or(listed_id.and(sheet.column(&["group name"]))),
            group,
            section: sheet.column(SECTION),
        }
    }

    fn person(&self, line: usize, row: &[String]) -> Person {
        let cell = |&column: &usize| Vec::from_iter(row[column].split_whitespace()).join(" ");
        let mut lost = Vec::new();
        let mut keys = |columns: &[usize]| {
            let cells = columns.iter().map(cell);
            let repaired = cells.filter_map(|it| {
                ids::repaired(&it).or_else(|| {
                    lost.push(it);
                    None
                })
            });
            Vec::from_iter(repaired.filter(|it| it.contains(char::is_alphanumeric)))
        };
        let team = |column: Option<usize>| {
            let name = column.map(|it| cell(&it)).unwrap_or_default();
            let name = ids::repaired(&name).unwrap_or(name);
            if NO_TEAM.contains(&&*plain(&name)) {
                String::new()
            } else {
                name
            }
        };
        let mut person = Person {
            name: Vec::from_iter(self.name.iter().map(cell))
                .join(" ")
                .trim()
                .into(),
            line,
            platform_id: keys(self.platform_id.as_slice()).concat(),
            ids: keys(&self.ids),
            logins: keys(&self.logins),
            emails: keys(&self.emails),
            team: team(self.team),
            group: team(self.group),
            section: self.section.as_ref().map(cell).unwrap_or_default(),
            ..Person::default()
        };
        let own = [&person.platform_id]
            .into_iter()
            .filter(|it| !it.is_empty());
        let id = own.chain(person.keys()).next().cloned();
        person.id = id.unwrap_or_default();
        if person.name.is_empty() {
            person.name = [&person.id]
                .into_iter()
                .chain(&lost)
                .find(|it| !it.is_empty())
                .cloned()
                .unwrap_or_default();
        }
        lost.dedup();
        person.doubts.extend(lost.iter().map(|id| {
            format!("a spreadsheet has cut the id {id} on line {line} of the roster, so it is not used; save that column as text")
        }));
        person
    }
}

impl Roster {
    pub fn read(path: &Path) -> Result<Self> {
        let mut sheet = Sheet::read(path)?;
        let canvas = CanvasBook::of(&mut sheet);
        let mut worksheet = Worksheet::of(&sheet).map_err(|cause| Error::in_file(path, cause))?;
        let columns = Columns::of(&sheet, canvas.as_ref(), worksheet.as_ref());
        let known = [
            &columns.name,
            &columns.ids,
            &columns.logins,
            &columns.emails,
        ];
        if known.iter().all(|it| it.is_empty())
            && worksheet.is_none()
            && columns.platform_id.is_none()
        {
            let cause = "no row is a header";
            return Err(Error::in_file(path, cause).advising(
                "name a column \"name\" or \"id\", or \"first name\" and \"last name\"",
            ));
        }
        let (mut people, mut places) = (Vec::<Person>::new(), HashMap::new());
        for (index, (line, cells)) in sheet.rows.into_iter().enumerate() {
            let mut person = columns.person(line, &cells);
            let mut row = worksheet.as_mut().map(|it| &mut it.rows[index]);
            if let Some(row) = &row {
                (person.id, person.is_late) = (row.participant.clone(), row.is_late);
                person.platform_id.clone_from(&person.id);
                person.has_submitted = row.has_submitted;
                if person.name.is_empty() {
                    person.name.clone_from(&person.id);
                }
            }
            person.cells = if canvas.is_some() { cells } else { Vec::new() };
            if person.name.is_empty() {
                continue;
            }
            // A student in two sections is listed twice. A name alone may be two students'.
            let all = [&person.name, &person.id, &person.team, &person.group]
                .into_iter()
                .chain(person.keys());
            let all = (
                Vec::from_iter(all.map(|it| folded(it))),
                person.id.is_empty().then_some(index),
            );
            let place = *places.entry(all).or_insert(people.len());
            if place == people.len() {
                people.push(person);
            }
            if let Some(row) = &mut row {
                row.person = place;
            }
        }
        if people.is_empty() {
            return Err(Error::in_file(path, "it lists nobody below its header"));
        }
        name_shared_keys(&mut people);
        let unread =
            |name| format!("the sheet {name:?} of the roster has other columns, and was not read");
        Ok(Self {
            people,
            platform: match (&worksheet, columns.platform_id) {
                (Some(_), _) => Platform::Moodle,
                (_, Some(_)) => Platform::Canvas,
                _ => Platform::None,
            },
            canvas,
            worksheet,
            warnings: sheet.unread.iter().map(unread).collect(),
        })
    }
}

/// Notes each id, login or email that stands in several rows.
fn name_shared_keys(people: &mut [Person]) {
    let keys = |person: &Person| {
        let kinds = [
            std::slice::from_ref(&person.platform_id),
            &person.ids,
            &person.logins,
            &person.emails,
        ];
        let kinds = kinds.into_iter().zip(["id", "id", "login", "email"]);
        let all = kinds.flat_map(|(keys, kind)| keys.iter().map(move |key| (kind, folded(key))));
        std::collections::BTreeSet::from_iter(all.filter(|(_, key)| !key.is_empty()))
    };
    let mut lines: HashMap<_, Vec<usize>> = HashMap::new();
    for person in &*people {
        for key in keys(person) {
            lines.entry(key).or_default().push(person.line);
        }
    }
    for person in people {
        for key in keys(person) {
            if let [first, second, ..] = lines[&key][..] {
                let (kind, key, other) = (
                    key.0,
                    key.1,
                    if first == person.line { second } else { first },
                );
                person.doubts.push(format!(
                    "line {other} of the roster has the {kind} {key} too, so it identifies nobody"
                ));
            }
        }
    }
}
