//! Gradescope: a folder for each submission, and a YAML file that says who made each.

use std::collections::BTreeMap;
use std::path::Path;

use yaml_rust2::ScanError;
use yaml_rust2::parser::{Event, Parser};

use crate::course::intake::hand_in::{Attempt, Entries};
use crate::course::intake::tree::Node;
use crate::course::intake::{HandIn, Platform};
use crate::document::{decode_text, read_within};
use crate::error::Error;

pub const METADATA: &str = "submission_metadata.yml";
const MOST_METADATA_MIB: u64 = 256;

/// A hand-in for each submitter, and the entries that the metadata says nothing about.
pub fn hand_ins(entries: Entries, export: &Path) -> Result<(Vec<HandIn>, Entries), Error> {
    let fault = |cause: &dyn std::fmt::Display| Error::in_file(&export.join(METADATA), cause);
    let mut entries = BTreeMap::from_iter(entries);
    let mut bytes = Vec::new();
    if let Some(metadata) = entries.remove(METADATA) {
        let read = metadata.read(|file| read_within(file, MOST_METADATA_MIB));
        bytes = read.flatten().map_err(|cause| fault(&cause))?;
    }
    let submissions = submissions(&decode_text(&bytes)).map_err(|cause| fault(&cause))?;
    let mut submissions = Vec::from_iter(submissions);
    submissions.retain(|(_, it)| !it.submitters.is_empty());
    submissions.sort_by(|(_, a), (_, b)| b.created_at.cmp(&a.created_at));

    let mut hand_ins: BTreeMap<_, HandIn> = BTreeMap::new();
    for (folder, submission) in submissions {
        let missing = Node::Refused("it is missing from the export");
        let node = entries.remove(&folder).unwrap_or(missing);
        let own_name = if node.is_folder() { "" } else { &folder };
        for submitter in &submission.submitters {
            let [name, id, email] = [":name", ":sid", ":email"]
                .map(|key| submitter.get(key).cloned().unwrap_or_default());
            let first_of = |all: &[&String]| {
                all.iter()
                    .find(|it| !it.is_empty())
                    .map(|it| it.to_string())
            };
            let hand_in = HandIn {
                name: first_of(&[&name, &email, &folder]).unwrap_or_default(),
                id: first_of(&[&id, &email]).unwrap_or_default(),
                email: email.clone(),
                platform: Platform::Gradescope,
                shared_as: (submission.submitters.len() > 1).then(|| folder.clone()),
                attempts: vec![Attempt::of(vec![(own_name.into(), node.clone())])],
                ..HandIn::default()
            };
            // A name alone does not show that two submissions are one student's.
            let apart = (id.is_empty() && email.is_empty()).then(|| folder.clone());
            let note = format!("{folder} is passed over for a later submission");
            (hand_ins.entry((hand_in.name.clone(), id, email, apart)))
                .and_modify(|later| later.notes.push(note))
                .or_insert(HandIn {
                    origins: vec![folder.clone()],
                    ..hand_in
                });
        }
    }
    Ok((
        hand_ins.into_values().collect(),
        entries.into_iter().collect(),
    ))
}

#[derive(Default)]
struct Submission {
    created_at: String,
    /// Each one's `:name`, `:sid` and `:email`.
    submitters: Vec<BTreeMap<String, String>>,
}

/// Where the parser stands in one mapping or list.
enum Level {
    List,
    AtKey,
    AtValue(String),
}

/// By the name of each submission's folder. Events are read as they come, since the file also
/// holds every earlier result of every student.
fn submissions(text: &str) -> Result<BTreeMap<String, Submission>, ScanError> {
    use Level::{AtKey, AtValue, List};
    let (mut parser, mut levels) = (Parser::new_from_str(text), Vec::new());
    let mut found: BTreeMap<String, Submission> = BTreeMap::new();
    let mut anchored = BTreeMap::new();
    loop {
        let scalar = match parser.next_token()?.0 {
            Event::StreamEnd => return Ok(found),
            Event::MappingStart(..) => {
                if let [AtValue(folder), AtValue(key), List] = &levels[..]
                    && key == ":submitters"
                {
                    found
                        .entry(folder.clone())
                        .or_default()
                        .submitters
                        .push(BTreeMap::new());
                }
                levels.push(AtKey);
                continue;
            }
            Event::SequenceStart(..) => {
                levels.push(List);
                continue;
            }
            Event::MappingEnd | Event::SequenceEnd => {
                levels.pop();
                String::new()
            }
            Event::Scalar(text, _, anchor, _) => {
                anchored.insert(anchor, text.chars().take(256).collect::<String>());
                text
            }
            Event::Alias(anchor) => anchored.get(&anchor).cloned().unwrap_or_default(),
            _ => continue,
        };
        match &levels[..] {
            [AtValue(folder), AtValue(key)] if key == ":created_at" => {
                found
                    .entry(folder.clone())
                    .or_default()
                    .created_at
                    .clone_from(&scalar);
            }
            [AtValue(folder), AtValue(list), List, AtValue(key)] if list == ":submitters" => {
                let submitter = found
                    .get_mut(folder)
                    .and_then(|it| it.submitters.last_mut());
                if let Some(submitter) = submitter.filter(|_| !matches!(&*scalar, "~" | "null")) {
                    submitter.insert(key.clone(), scalar.clone());
                }
            }
            _ => {}
        }
        match levels.last_mut() {
            Some(level @ AtKey) => *level = AtValue(scalar),
            Some(level @ AtValue(_)) => *level = AtKey,
            _ => {}
        }
    }
}
