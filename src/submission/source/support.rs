//! Joins a problem's support files to a submission.

use super::Submission;
use super::entry::{self, Candidate};
use super::outline::Outline;
use crate::document::decode_text;
use crate::submission::language::Family;
use crate::submission::workspace::Files;

impl Submission {
    /// A copy with `support` beside its main file, which starts at `driver` if there is one.
    pub(in crate::submission) fn joined_by(&self, support: &Files, driver: Option<&str>) -> Self {
        let (language, own_main) = (&self.language, self.main_name());
        let folder = &own_main[..own_main.rfind('/').map_or(0, |slash| slash + 1)];
        let mut joined = self.clone();
        let mut used = self.units.clone();
        for (name, content) in support {
            let name = format!("{folder}{name}");
            let content = match language.takes(&name) {
                true => decode_text(content).into(),
                false => content.clone(),
            };
            joined.contents.insert(name.clone(), content);
            used.push(name);
        }
        let main = driver.map_or(own_main.to_owned(), |driver| format!("{folder}{driver}"));

        // The student's other programs stay left out; headers count, since one may include a source.
        let candidates = (joined.texts())
            .filter(|(name, _)| match language.owns(name) {
                true => used.iter().any(|it| it == name),
                false => *name == own_main || language.family == Family::C && language.takes(name),
            })
            .map(|(name, text)| Candidate {
                name,
                language,
                outline: Outline::of(name, text, language.family),
            });
        let mut units = entry::units(&main, language, &Vec::from_iter(candidates));
        // A driver may load the student's file by a name that only shows when it runs.
        if matches!(
            language.family,
            Family::Python | Family::Node | Family::Java
        ) {
            let missing = Vec::from_iter(self.units.iter().filter(|it| !units.contains(it)));
            units.extend(missing.into_iter().cloned());
        }
        joined.units = units;
        joined
    }
}
