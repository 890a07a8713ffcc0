//! Finds the student whom an instructor names.

use geojudge_wording::{one_of, suggest};

use super::index::Index;
use super::spelling::folded;
use crate::course::roster::Person;
use crate::course::student::{Student, label};

/// What one student may be called.
struct Names<'a> {
    name: &'a str,
    id: &'a str,
    person: Option<&'a Person>,
    hand_in: &'a str,
}

impl Names<'_> {
    fn line(&self) -> Option<String> {
        self.person
            .map(|person| format!("{}, line {}", self.name, person.line))
    }
}

pub struct Directory<'a> {
    students: Vec<Names<'a>>,
    /// By label or line, by id, by login or email, by name, and by hand-in. An earlier kind wins.
    indices: [Index; 5],
}

impl<'a> Directory<'a> {
    pub fn of(students: &'a [Student<'a>]) -> Self {
        Self::new(students.iter().map(|student| Names {
            name: &student.name,
            id: &student.id,
            person: student.person.map(|(_, person)| person),
            hand_in: student.hand_in.as_ref().map_or("", |it| &it.name),
        }))
    }

    pub fn of_roster(people: &'a [Person]) -> Self {
        Self::new(people.iter().map(|person| Names {
            name: &person.name,
            id: &person.id,
            person: Some(person),
            hand_in: "",
        }))
    }

    fn new(students: impl Iterator<Item = Names<'a>>) -> Self {
        let students = Vec::from_iter(students);
        let index = |keys: fn(&Names<'a>) -> Vec<String>| {
            Index::of(&students, |it| keys(it).into_iter().map(|key| folded(&key)))
        };
        let indices = [
            index(|it| {
                let ids = [it.id].into_iter().chain(it.person.map(|it| &*it.id));
                let labels = ids.filter(|id| !id.is_empty()).map(|id| label(it.name, id));
                labels.chain(it.line()).collect()
            }),
            index(|it| {
                it.person
                    .iter()
                    .flat_map(|it| it.ids.clone())
                    .chain([it.id.into()])
                    .collect()
            }),
            index(|it| it.person.iter().flat_map(|it| it.keys().cloned()).collect()),
            index(|it| vec![it.name.into()]),
            index(|it| vec![it.hand_in.into()]),
        ];
        Self { students, indices }
    }

    fn called(&self, words: &str) -> &[usize] {
        let wanted = folded(words);
        let mut found = self.indices.iter().map(|index| index.get(&wanted));
        found.find(|places| !places.is_empty()).unwrap_or_default()
    }

    /// Words that name the student at `place` and no other: their label, or else their name and line.
    pub fn reference(&self, place: usize) -> String {
        let student = &self.students[place];
        let label = label(student.name, student.id);
        student
            .line()
            .filter(|_| self.called(&label) != [place])
            .unwrap_or(label)
    }

    /// The place of the one student whom `words` name; or why there is none.
    pub fn find(&self, words: &str) -> Result<usize, String> {
        match self.called(words) {
            &[only] => Ok(only),
            [] => {
                let meant = suggest(words, self.students.iter().map(|student| student.name));
                let advice = meant.map(|name| format!("; did you mean {name:?}?"));
                Err(format!(
                    "there is no student {words:?}{}",
                    advice.unwrap_or_default()
                ))
            }
            several => {
                let quoted = Vec::from_iter(
                    several
                        .iter()
                        .map(|&it| format!("{:?}", self.reference(it))),
                );
                let choice = one_of(quoted.iter().map(String::as_str));
                Err(format!(
                    "several students are called {words:?}; write {choice}"
                ))
            }
        }
    }
}
