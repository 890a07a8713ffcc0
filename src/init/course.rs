//! A repository for a course's students.

use std::fmt::Write;
use std::path::{Component, Path, PathBuf};

use geojudge_problems::catalogue;

use super::Installation;
use super::installation::JUDGE;
use crate::cache::Cache;
use crate::course::Assignment;
use crate::error::{Error, Result};
use crate::file_set::FileSet;
use crate::package::folder_in_place_of;
use crate::report::{markdown_text, statement_for};
use crate::starter::starter;
use crate::templates::{filled, quoted, shell_words};

const FULL_POINTS: usize = 100;
const TEMPLATES: [(&str, &str); 8] = [
    ("README.md", include_str!("course/README.md.in")),
    (
        ".github/workflows/geojudge.yml",
        include_str!("course/github.yml.in"),
    ),
    (".gitlab-ci.yml", include_str!("course/gitlab.yml.in")),
    (
        ".devcontainer/devcontainer.json",
        include_str!("course/devcontainer.json.in"),
    ),
    (".ci/compilers.sh", include_str!("course/compilers.sh")),
    (".ci/autograder.py", include_str!("course/autograder.py.in")),
    (".gitattributes", include_str!("course/gitattributes.in")),
    (".gitignore", include_str!("course/gitignore.in")),
];

/// The text of an assignment in `folder` that shares its points among `problems`.
pub fn assignment(folder: &Path, problems: &[String]) -> Result<String> {
    let mut text = "format = 1\ntitle = \"Homework 1\"\n".to_owned();
    for (place, id) in problems.iter().enumerate() {
        catalogue::open(id, &[]).map_err(Error::invalid)?;
        if problems[..place].contains(id) {
            return Err(Error::invalid(format!("{id} is named twice")));
        }
        let points = (FULL_POINTS + place) / problems.len();
        let key = match folder_in_place_of(id, Path::new(""), None) {
            Some(own) => format!(
                "path = {}",
                quoted(&seen_from(folder, &own).to_string_lossy())
            ),
            None => format!("id = {}", quoted(id)),
        };
        let _ = write!(text, "\n[[problem]]\n{key}\npoints = {points}\n");
    }
    Ok(text)
}

/// The relative `path` as it is written in `folder`.
fn seen_from(folder: &Path, path: &Path) -> PathBuf {
    let up = folder
        .components()
        .filter(|part| *part != Component::CurDir);
    let up: Option<PathBuf> = up
        .map(|part| matches!(part, Component::Normal(_)).then_some(".."))
        .collect();
    up.or_else(|| std::env::current_dir().ok())
        .unwrap_or_default()
        .join(path)
}

/// All of the repository but the assignment itself, with starter files in `language`.
pub fn course(
    assignment: &Assignment,
    language: &str,
    installation: &Installation,
) -> Result<FileSet> {
    let (language, cache) = (assignment.languages.get(language)?, Cache::at(None));
    let (mut files, mut rows) = (FileSet::default(), String::new());
    for exercise in &assignment.problems {
        let name = exercise.name.replace(
            |letter: char| !letter.is_alphanumeric() && letter != '_',
            "-",
        );
        let statement = statement_for(
            &exercise.plan("", &cache)?,
            exercise.limits,
            &assignment.languages,
        )?;
        files.add(
            format!("statements/{name}.md"),
            console::strip_ansi_codes(&statement).as_bytes(),
        );

        let extension = language.extensions.first().map_or("", String::as_str);
        let asked = exercise
            .file
            .as_ref()
            .map(|pattern| pattern.as_str().replace(".*", &format!(".{extension}")));
        let asked = asked
            .filter(|file| !file.contains(['*', '?', '[', '/', '\\']) && file.ends_with(extension));
        let file = asked.unwrap_or_else(|| format!("{name}.{extension}"));
        if exercise.problem.geometry().is_some() {
            let command = shell_words(["geojudge", "test", &exercise.name])
                .ok()
                .filter(|_| name == exercise.name);
            files.add(
                &file,
                starter(
                    &*exercise.problem,
                    language,
                    command.as_deref().unwrap_or("geojudge test"),
                )?,
            );
        }
        let [title, file] =
            [&exercise.problem.manifest().title, &file].map(|text| markdown_text(text));
        let _ = writeln!(
            rows,
            "| [{title}](statements/{name}.md) | {file} | {} |",
            exercise.points
        );
    }
    let carried = installation.file.as_ref().map(|(name, _)| &**name);
    let ignored = match carried {
        Some(JUDGE) => "",
        _ => "/.judge/*\n!/.judge/*.whl\n",
    };
    let values = [
        ("title", &*markdown_text(&assignment.title)),
        ("rows", &rows),
        ("first", &shell_words([&*assignment.problems[0].name])?),
        ("install", &installation.command),
        ("quoted_install", &quoted(&installation.command)),
        (
            "quoted_setup",
            &quoted(&format!("sh .ci/compilers.sh && {}", installation.command)),
        ),
        ("image", installation.image),
        ("judge", JUDGE),
        ("ignored", ignored),
        (
            "carries_a_build",
            if carried.is_some() { "yes" } else { "" },
        ),
    ];
    for (name, template) in TEMPLATES {
        files.add(name, filled(template, &values)?);
    }
    if let Some((name, content)) = &installation.file {
        files.add(name, &**content);
    }
    Ok(files)
}
