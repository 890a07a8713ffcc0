//! A repository for a course's students.

use std::fmt::Write;

use geojudge_problems::catalogue;

use super::Installation;
use super::installation::JUDGE;
use crate::cache::Cache;
use crate::course::Assignment;
use crate::error::{Error, Result};
use crate::file_set::FileSet;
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

/// The text of an assignment that shares its points among `problems`.
pub fn assignment(problems: &[String]) -> Result<String> {
    let mut text = "format = 1\ntitle = \"Homework 1\"\n".to_owned();
    for (place, id) in problems.iter().enumerate() {
        catalogue::open(id, &[]).map_err(Error::Invalid)?;
        if problems[..place].contains(id) {
            return Err(Error::Invalid(format!("{id} is named twice")));
        }
        let points = (FULL_POINTS + place) / problems.len();
        let _ = write!(text, "\n[[problem]]\nid = \"{id}\"\npoints = {points}\n");
    }
    Ok(text)
}

/// All of the repository but the assignment itself, with starter files in `language`.
pub fn course(
    assignment: &Assignment,
    language: &str,
    installation: &Installation,
) -> Result<FileSet> {
    let (language, cache) = (assignment.languages.get(language)?, Cache::at(None));
    let (mut files, mut rows) = (FileSet::default(), String::new());
    for problem in &assignment.problems {
        let name = problem.name.replace(
            |letter: char| !letter.is_alphanumeric() && letter != '_',
            "-",
        );
        let statement = statement_for(
            &problem.plan("", &cache)?,
            problem.limits,
            &assignment.languages,
        )?;
        files.add(
            format!("statements/{name}.md"),
            console::strip_ansi_codes(&statement).as_bytes(),
        );

        let extension = language.extensions.first().map_or("", String::as_str);
        let asked = problem
            .file
            .as_ref()
            .map(|pattern| pattern.as_str().replace(".*", &format!(".{extension}")));
        let asked = asked
            .filter(|file| !file.contains(['*', '?', '[', '/', '\\']) && file.ends_with(extension));
        let file = asked.unwrap_or_else(|| format!("{name}.{extension}"));
        if !problem.problem.layout().is_empty() {
            let command = shell_words(["geojudge", "test", &problem.name])
                .ok()
                .filter(|_| name == problem.name);
            files.add(
                &file,
                starter(
                    &*problem.problem,
                    language,
                    command.as_deref().unwrap_or("geojudge test"),
                )?,
            );
        }
        let [title, file] =
            [&problem.problem.manifest().title, &file].map(|text| markdown_text(text));
        let _ = writeln!(
            rows,
            "| [{title}](statements/{name}.md) | {file} | {} |",
            problem.points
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
