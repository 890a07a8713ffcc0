//! The bodies of the targets in `fuzz/`. Each reads any bytes as the commands would, and runs no
//! program. An error is a right outcome; a panic, a hang or a wrong verdict is a finding.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use geojudge_problems::{Comparison, Group, Numbers, Order, Problem, catalogue};

use crate::course::{Assignment, Class, Roster, Staged, choose};
use crate::judge::Declaration;
use crate::run::Sandbox;
use crate::submission::Languages;
use crate::temporary::Folder;
use crate::{explain, export, package, picture, report, submission};

/// Parts the files of one case. Each opens with a line that holds its name.
const FILE_MARK: &[u8] = b"\n@@";

static TASKS: LazyLock<Vec<Box<dyn Problem>>> = LazyLock::new(|| {
    let with_options = |id| {
        let plain = catalogue::open(id, &[]).unwrap();
        let options = plain.manifest().options.clone().into_iter();
        let choices = options.flat_map(|(name, values)| {
            let others = values.into_iter().skip(1);
            others.map(move |value| (name.clone(), value))
        });
        let others = choices.map(move |choice| catalogue::open(id, &[choice]).unwrap());
        others.chain([plain])
    };
    catalogue::ids().flat_map(with_options).collect()
});

fn first_line(data: &[u8]) -> (String, &[u8]) {
    let mut parts = data.splitn(2, |&byte| byte == b'\n');
    let line = String::from_utf8_lossy(parts.next().unwrap_or_default());
    (line.into(), parts.next().unwrap_or_default())
}

fn files(mut data: &[u8]) -> Vec<(String, &[u8])> {
    let mut files = Vec::new();
    while let Some(end) = data.windows(FILE_MARK.len()).position(|it| it == FILE_MARK) {
        files.push(first_line(&data[..end]));
        data = &data[end + FILE_MARK.len()..];
    }
    files.push(first_line(data));
    files
}

fn folder_of(data: &[u8]) -> Folder {
    let folder = Folder::new().unwrap();
    for (name, content) in files(data) {
        if !name.starts_with('/') && !name.contains("..") {
            let _ = folder.write(&name, content);
        }
    }
    folder
}

fn problems(id: &str) -> impl Iterator<Item = &'static dyn Problem> {
    TASKS
        .iter()
        .map(|problem| &**problem)
        .filter(move |problem| problem.id() == id)
}

fn is_refusal(fault: &geojudge_problems::ProblemError) -> bool {
    !matches!(fault, geojudge_problems::ProblemError::Broken(_))
}

/// A problem's name, then an input. If it is valid, the checker must accept every algorithm.
pub fn input(data: &[u8]) {
    let (id, text) = first_line(data);
    for problem in problems(&id) {
        match problem.validate(text) {
            Err(fault) => assert!(is_refusal(&fault), "{fault}"),
            Ok(input) => {
                assert_eq!(problem.validate(&input).unwrap(), input);
                for (place, algorithm) in problem.algorithms().iter().enumerate() {
                    let output = problem.solve(&input, place).unwrap();
                    let rejection = problem.check(&input, &output).unwrap();
                    assert_eq!(rejection.map(|it| it.message), None, "{}", algorithm.name);
                }
            }
        }
    }
}

/// As [`input`], then an output as a second file. It is checked, drawn, rewritten and compared.
pub fn output(data: &[u8]) {
    let [(id, input), (_, output)] = &files(data)[..] else {
        return;
    };
    for problem in problems(id) {
        let Ok(input) = problem.validate(input) else {
            continue;
        };
        let scene = problem.scene(&input, Some(output)).unwrap();
        picture::terminal(&scene);
        picture::Figure::new(&scene);
        let answer = problem.solve(&input, 0).unwrap();
        let texts = [output, &answer[..]].map(String::from_utf8_lossy);
        explain::rewrite_in_every_way(&texts[0], &texts[1]);
        compare(&answer, output);
    }
}

fn compare(answer: &[u8], output: &[u8]) {
    let ring = Order::Cyclic {
        width: 2,
        is_reversible: true,
    };
    let close = Numbers::Close {
        absolute: 1e-6,
        relative: 1e-6,
    };
    for order in [Order::Fixed, Order::Unordered, ring] {
        for numbers in [Numbers::Equal, close] {
            let header = output.len() % 2;
            let comparison = Comparison {
                order,
                numbers,
                header,
                ..Comparison::default()
            };
            comparison.check(answer, output);
        }
    }
    let exact = Comparison {
        minds_spacing: true,
        ..Comparison::default()
    };
    assert!(exact.check(output, output).is_none());
}

/// A folder of an instructor's or an author's files.
pub fn documents(data: &[u8]) {
    let folder = folder_of(data);
    let path = |name| folder.path().join(name);
    let roster = Roster::read(&path("roster.csv")).unwrap_or_default();
    // An assignment may name any path, and nothing outside the case may bear on it.
    let text = crate::document::read_text(&path("assignment.toml")).unwrap_or_default();
    if !text.contains(['/', '\\'])
        && !text.contains("..")
        && let Ok(assignment) = Assignment::read(&path("assignment.toml"), Sandbox::Auto)
    {
        let corrections = path("corrections.toml");
        let _ = Class::read(
            &assignment,
            folder.path(),
            &roster,
            Some(&corrections),
            None,
        );
    }
    if let Ok(problem) = package::open_folder(folder.path(), &[], Sandbox::Auto) {
        if let Ok(statement) = report::task_alone(&*problem) {
            export::latex_statement(&problem.manifest().title, &statement);
        }
        for solution in problem.solutions() {
            let _ = Declaration::of(&solution);
        }
    }
    if let Ok(bytes) = std::fs::read(path("languages.toml")) {
        let _ = Languages::built_in().unwrap().extend(&bytes);
    }
}

/// A class's archive, or else its folder.
pub fn class(data: &[u8]) {
    static ASSIGNMENT: LazyLock<Assignment> = LazyLock::new(|| {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/class/assignment.toml");
        Assignment::read(&path, Sandbox::Auto).unwrap()
    });
    let is_archive = [&b"PK"[..], b"\x1f\x8b", b"7z"]
        .iter()
        .any(|magic| data.starts_with(magic));
    let folder = match is_archive {
        true => folder_of(&[b"class.zip\n", data].concat()),
        false => folder_of(data),
    };
    let path: PathBuf = folder
        .path()
        .join(if is_archive { "class.zip" } else { "" });
    let roster =
        Roster::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/class/roster.csv"))
            .unwrap();
    let students =
        Class::read(&ASSIGNMENT, &path, &roster, None, None).map_or(Vec::new(), |it| it.students);
    for hand_in in students.iter().flat_map(|student| &student.hand_in) {
        if let Ok(staged) = Staged::of(hand_in, 0, &ASSIGNMENT.languages) {
            for choice in choose(&staged, &ASSIGNMENT, |_| None) {
                let _ = choice.program().map(|it| it.submission.fingerprint());
            }
        }
    }
    let classes = files(data)
        .into_iter()
        .map(|(name, bytes)| (name, bytes.to_vec()));
    let _ = submission::main_class(&classes.collect(), "Main.java");
}

/// Cases to start [`input`] and [`output`] from: short tests of every problem, with their answers.
pub fn examples() -> impl Iterator<Item = [Vec<u8>; 2]> {
    TASKS.iter().flat_map(|problem| {
        let groups = problem
            .manifest()
            .groups
            .iter()
            .filter(|group| group.kind != Group::Large);
        let tests = groups.flat_map(|group| group.each_test().take(3));
        let inputs = tests.map(|test| problem.generate(test, "fuzz").unwrap());
        inputs.filter(|input| input.len() < 400).map(|input| {
            let case = [problem.id().as_bytes(), b"\n", &input].concat();
            let answered = [&case, FILE_MARK, b"\n", &problem.solve(&input, 0).unwrap()].concat();
            [case, answered]
        })
    })
}
