//! Finds the student whom an instructor names.

use std::collections::HashMap;

use geojudge_wording::{one_of, suggest};

use super::student::{Student, folded};

pub struct Directory<'a> {
    students: &'a [Student],
    /// The places under each label, id, name and hand-in's name. An earlier kind of key wins.
    keys: [HashMap<String, Vec<usize>>; 4],
}

impl<'a> Directory<'a> {
    pub fn of(students: &'a [Student]) -> Self {
        let mut keys: [HashMap<_, Vec<_>>; 4] = Default::default();
        for (place, student) in students.iter().enumerate() {
            let handed_in = student.hand_in.as_ref().map_or("", |it| &it.name);
            let own = [&student.label(), &student.id, &student.name, handed_in];
            for (places, key) in keys.iter_mut().zip(own.map(folded)) {
                if !key.is_empty() {
                    places.entry(key).or_default().push(place);
                }
            }
        }
        Self { students, keys }
    }

    /// The place of the one student whom `words` name; or why there is none.
    pub fn find(&self, words: &str) -> Result<usize, String> {
        let wanted = folded(words);
        let found = self.keys.iter().find_map(|places| places.get(&wanted));
        match found.map(Vec::as_slice) {
            Some(&[only]) => Ok(only),
            Some(several) => {
                let label = |&place: &usize| format!("{:?}", self.students[place].label());
                let labels = Vec::from_iter(several.iter().map(label));
                Err(format!(
                    "several students are called {words:?}; write {}",
                    one_of(labels.iter().map(String::as_str))
                ))
            }
            None => {
                let meant = suggest(words, self.students.iter().map(|student| &*student.name));
                let advice = meant.map(|name| format!("; did you mean {name:?}?"));
                Err(format!(
                    "there is no student {words:?}{}",
                    advice.unwrap_or_default()
                ))
            }
        }
    }
}
