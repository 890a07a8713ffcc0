//! Thousands of awkward classes in every layout. Each file says who wrote it, so that it can be
//! seen whose row it ends in.

use std::collections::BTreeSet;
use std::io::{Cursor, Write};

use geojudge_generators::Rng;
use zip::write::SimpleFileOptions;

use super::spelling::{letters, run_together};
use crate::course::{Assignment, Class, Platform, Roster, Staged};
use crate::run::Sandbox;

const CLASSES: usize = 2800;
/// Few, so that they collide as names, logins and teams.
const WORDS: [&str; 12] = [
    "Sample",
    "Example",
    "Demo",
    "Test",
    "Sam",
    "Ple",
    "Team",
    "A",
    "Late",
    "Échantillon",
    "Образец",
    "O'Demo",
];
const PLATFORMS: [Platform; 7] = [
    Platform::None,
    Platform::Moodle,
    Platform::Canvas,
    Platform::Gradescope,
    Platform::Blackboard,
    Platform::Brightspace,
    Platform::Ilias,
];

struct Sample {
    first: &'static str,
    last: &'static str,
    id: String,
    login: String,
    /// On the platform.
    number: usize,
    team: usize,
}

impl Sample {
    fn name(&self) -> String {
        format!("{} {}", self.first, self.last)
    }
}

/// Who hands in together: one student, or a team.
struct Authors {
    places: Vec<usize>,
    team: Option<(String, usize)>,
}

struct Course {
    rng: Rng,
    platform: Platform,
    samples: Vec<Sample>,
    /// By `Sample::team`; empty if everyone works alone.
    teams: Vec<String>,
    has_platforms_roster: bool,
    lists_teams: bool,
    files: Vec<(String, String)>,
    metadata: String,
}

/// Small numbers in any order, so that every kind of id collides with every other.
fn numbers(rng: &mut Rng) -> Vec<usize> {
    let mut numbers = Vec::from_iter(1..=9);
    rng.shuffle(&mut numbers);
    numbers
}

impl Course {
    fn new(seed: usize) -> Self {
        let mut rng = Rng::new(&["class", &seed.to_string()]);
        let (ids, on_platform, team_count) = (
            numbers(&mut rng),
            numbers(&mut rng),
            rng.pick(&[0, 0, 2, 3]),
        );
        let mut logins = Vec::from_iter([
            "sample",
            "demo",
            "test",
            "sampledemo",
            "sample_2",
            "a_demo",
            "demo-1",
            "3",
            "ple",
            "team1",
        ]);
        rng.shuffle(&mut logins);
        let samples = (0..rng.count(2, 7)).map(|place| Sample {
            first: rng.pick(&WORDS),
            last: rng.pick(&WORDS[..4]),
            id: ids[place].to_string(),
            login: logins[place].into(),
            number: 100 * usize::from(seed.is_multiple_of(3)) + on_platform[place],
            team: place % team_count.max(1),
        });
        let samples = samples.collect();
        let mut teams = Vec::from_iter(
            [
                "Team 1",
                "Team 11",
                "Team 1 1",
                "Team_B",
                "2",
                "Sample",
                "Команда",
            ]
            .map(String::from),
        );
        rng.shuffle(&mut teams);
        teams.truncate(team_count);
        let platform = PLATFORMS[seed % PLATFORMS.len()];
        Self {
            has_platforms_roster: matches!(platform, Platform::Moodle | Platform::Canvas)
                && !rng.one_in(3),
            // Without them, a folder that is called like a student is that student's for all we know.
            lists_teams: platform == Platform::None || !rng.one_in(3),
            rng,
            platform,
            samples,
            teams,
            files: Vec::new(),
            metadata: String::new(),
        }
    }

    fn roster(&mut self) -> String {
        let kind = Some(self.platform).filter(|_| self.has_platforms_roster);
        let mut text = String::from(match kind {
            Some(Platform::Moodle) => "Identifier,Full name,Grade,Group\n",
            Some(_) => "Student,ID,SIS User ID,SIS Login ID,Section,Team\n",
            None => "Name,Student #,Login,Email,Team\n",
        });
        for sample in &self.samples {
            let Sample {
                first,
                last,
                id,
                login,
                number,
                team,
            } = sample;
            let team = self
                .teams
                .get(*team)
                .filter(|_| self.lists_teams)
                .map_or("", String::as_str);
            let saved_id = match self.rng.index(8) {
                0 => format!("{id}.0"),
                1 => "2.02501E+11".into(),
                _ => id.clone(),
            };
            text += &match kind {
                Some(Platform::Moodle) => format!("Participant {number},{first} {last},,{team}\n"),
                Some(_) => format!("\"{last}, {first}\",{number},{saved_id},{login},S,{team}\n"),
                None => format!("{first} {last},{saved_id},{login},m{id}@example.edu,{team}\n"),
            };
        }
        text
    }

    /// What a student calls their folder: one of their own keys, perhaps with something added.
    /// `None` if that is just what someone else would call theirs, which nobody could see through.
    fn folder(&mut self, authors: &Authors, uploader: usize) -> Option<String> {
        let own = &self.samples[uploader];
        let key = match &authors.team {
            Some((team, _)) if self.rng.one_in(2) => team.clone(),
            _ => [
                own.name(),
                format!("{}_{}", own.last, own.first),
                own.id.clone(),
                own.login.clone(),
            ][self.rng.index(4)]
            .clone(),
        };
        let number = self.rng.count(1, 9);
        let forms = [
            format!("{key}_{number}"),
            format!("hw1-{key}"),
            format!("{key}_2026_3_{number}_final"),
            format!("{number}-{key}"),
        ];
        let name = forms.get(self.rng.index(10)).unwrap_or(&key).clone();
        let is_key = |it: &Sample| [&it.id, &it.login].contains(&&name.to_lowercase());
        let is_name = |it: &Sample| run_together(&it.name()).contains(&letters(&name));
        let is_team = |team: &String| {
            letters(&name) == letters(team) || letters(&name) == format!("team{}", letters(team))
        };
        let others = || {
            self.samples
                .iter()
                .enumerate()
                .filter(|(place, _)| !authors.places.contains(place))
        };
        let is_misleading = others().any(|(_, it)| is_key(it) || name != key && is_name(it) || is_name(it) && key == own.id)
            || name != key && self.teams.iter().any(is_team)
            // The roster may have lost this id.
            || key == own.id && self.teams.iter().any(is_team);
        (!is_misleading).then_some(name)
    }

    fn hand_in(&mut self, authors: &Authors) -> bool {
        let uploader = self.rng.pick(&authors.places);
        let upload = 9000 + self.files.len();
        let folder = self.folder(authors, uploader);
        let sample = &self.samples[uploader];
        let Sample {
            first,
            last,
            login,
            number,
            ..
        } = sample;
        let (name, own_number) = authors.team.clone().unwrap_or((sample.name(), *number));
        let path = match self.platform {
            Platform::None => match folder.filter(|it| {
                !self
                    .files
                    .iter()
                    .any(|(path, _)| path.starts_with(&format!("{it}/")))
            }) {
                Some(folder) => format!("{folder}/area.py"),
                None => return false,
            },
            Platform::Moodle => format!(
                "{}_{own_number}_assignsubmission_file/area.py",
                name.replace('_', " ")
            ),
            Platform::Canvas => {
                let name = authors
                    .team
                    .as_ref()
                    .map_or(format!("{last}{first}"), |_| name);
                format!("{}_{number}_{upload}_area.py", letters(&name))
            }
            Platform::Gradescope => {
                self.metadata += &format!("submission_{upload}:\n  :submitters:\n");
                for it in authors.places.iter().map(|&place| &self.samples[place]) {
                    let id = if self.rng.one_in(3) { "" } else { &it.id };
                    self.metadata += &format!(
                        "  - :name: \"{}\"\n    :sid: '{id}'\n    :email: m{}@example.edu\n",
                        it.name(),
                        it.id
                    );
                }
                format!("submission_{upload}/area.py")
            }
            Platform::Blackboard => {
                let who = authors.team.as_ref().map_or(login, |(team, _)| team);
                let (stem, receipt) = (
                    format!("HW_1_{who}_attempt_2026-03-01-10-00-00"),
                    match authors.team {
                        Some(_) => format!("Name: {name}\n"),
                        None => format!("Name: {name} ({login})\n"),
                    },
                );
                self.files.push((format!("{stem}.txt"), receipt));
                format!("{stem}_area.py")
            }
            Platform::Brightspace => {
                let member = authors
                    .team
                    .as_ref()
                    .map(|_| format!(" - {}", sample.name()));
                format!(
                    "{own_number}-77 - {name}{} - Mar 1, 2026 1000 AM/area.py",
                    member.unwrap_or_default()
                )
            }
            Platform::Ilias => {
                let team = authors
                    .team
                    .as_ref()
                    .map(|(_, number)| format!("Team {number}/"));
                format!(
                    "HW/Abgaben/{}{last}_{first}_{login}_{number}/area.py",
                    team.unwrap_or_default()
                )
            }
        };
        self.files.push((path, format!("# {:?}", authors.places)));
        true
    }

    /// The lists of those who handed in.
    fn hand_in_all(&mut self) -> Vec<Vec<usize>> {
        let (group_numbers, count) = (numbers(&mut self.rng), self.samples.len());
        let of_team = |(team, name): (usize, &String)| Authors {
            places: (0..count)
                .filter(|&place| self.samples[place].team == team)
                .collect(),
            team: Some((name.clone(), group_numbers[team])),
        };
        let alone = (0..count)
            .filter(|_| self.teams.is_empty())
            .map(|it| Authors {
                places: vec![it],
                team: None,
            });
        let all = Vec::from_iter(self.teams.iter().enumerate().map(of_team).chain(alone));
        let all = all
            .into_iter()
            .filter(|it| !it.places.is_empty() && !self.rng.one_in(4) && self.hand_in(it));
        all.map(|authors| authors.places).collect()
    }

    fn zipped(&self) -> Vec<u8> {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        let metadata = (
            String::from("submission_metadata.yml"),
            self.metadata.clone(),
        );
        for (name, content) in self
            .files
            .iter()
            .chain([&metadata].into_iter().filter(|it| !it.1.is_empty()))
        {
            let options =
                SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
            zip.start_file(name, options).unwrap();
            zip.write_all(content.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }
}

#[test]
fn no_mark_reaches_anyone_but_its_author_and_nobody_vanishes() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, content: &[u8]| {
        std::fs::write(folder.path().join(name), content).unwrap();
        folder.path().join(name)
    };
    let assignment = write(
        "a.toml",
        b"title = 'HW'\n[[problem]]\nid = 'polygon-area'\npoints = 1\nfile = 'area.*'",
    );
    let assignment = Assignment::read(&assignment, Sandbox::Auto).unwrap();
    // For each platform, how many authors there were and how many got their mark.
    let mut counts = [(0, 0); PLATFORMS.len()];
    for seed in 0..CLASSES {
        let mut course = Course::new(seed);
        let (text, handed_in) = (course.roster(), course.hand_in_all());
        if handed_in.is_empty() {
            continue;
        }
        let case = format!(
            "seed {seed}\n{text}{:#?}\n{}",
            course.files, course.metadata
        );
        let roster = Roster::read(&write("roster.csv", text.as_bytes())).unwrap();
        let class = Class::read(
            &assignment,
            &write("class.zip", &course.zipped()),
            &roster,
            None,
            None,
        )
        .unwrap();
        let (mut places, mut seen) = (BTreeSet::new(), BTreeSet::new());
        for student in &class.students {
            let staged = student
                .hand_in
                .iter()
                .map(|it| Staged::of(it, 0, &assignment.languages).unwrap());
            let texts = staged.flat_map(|it| {
                Vec::from_iter(
                    it.sources
                        .iter()
                        .map(|name| std::fs::read_to_string(it.path(name)).unwrap()),
                )
            });
            let works = Vec::from_iter(
                texts.map(|text| serde_json::from_str::<Vec<usize>>(&text[2..]).unwrap()),
            );
            if let Some((place, _)) = student.person {
                assert!(places.insert(place), "{case}");
                assert!(
                    works.iter().all(|authors| authors.contains(&place)),
                    "{} gets {works:?} in {case}",
                    student.label()
                );
                if handed_in.iter().flatten().any(|&it| it == place) {
                    assert!(
                        !works.is_empty() || student.may_lack_work,
                        "{} gets 0 in {case}",
                        student.label()
                    );
                    let (authors, marked) = &mut counts[seed % PLATFORMS.len()];
                    (*authors, *marked) = (*authors + 1, *marked + usize::from(!works.is_empty()));
                }
            } else {
                assert!(!student.doubts.is_empty(), "{case}");
            }
            seen.extend(works);
        }
        assert_eq!(places.len(), course.samples.len(), "{case}");
        assert_eq!(seen, BTreeSet::from_iter(handed_in), "{case}");
    }
    // Giving nobody a mark would pass all of the above.
    assert!(
        counts
            .iter()
            .all(|&(authors, marked)| authors > 1000 && 2 * marked > authors),
        "{counts:?}"
    );
}
