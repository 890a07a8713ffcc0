//! `geojudge init`: a course repository, or a problem of one's own.

use std::path::{Path, PathBuf};

use geojudge_wording::printable;

use super::{Status, files};
use crate::course::Assignment;
use crate::error::{Error, Result};
use crate::init::{self, Installation};
use crate::run::Sandbox;
use crate::submission::Languages;

#[derive(clap::Subcommand)]
pub enum What {
    /// A repository for students: the assignment, statements, starter files and CI
    Course(CourseArguments),
    /// A small working problem, to edit into your own
    Problem {
        /// The folder to write; its name is the problem's
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// Start from this problem instead of writing a new one
        #[arg(long, value_name = "PROBLEM")]
        extends: Option<String>,
    },
}

#[derive(clap::Args)]
pub struct CourseArguments {
    /// The folder to write. Files that are there stay, and an assignment.toml there is followed
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// A name from `geojudge list`; may be repeated
    #[arg(long = "problem", value_name = "NAME", default_values = ["orientation", "convex-hull", "point-in-polygon"])]
    problems: Vec<String>,
    /// The language of the starter files
    #[arg(long, value_name = "LANGUAGE", default_value = "cpp")]
    lang: String,
    /// Where CI gets geojudge: a git URL, a wheel's URL or file, a pip requirement, or a Linux binary [default: a copy of this one, in the repository]
    #[arg(long, value_name = "SOURCE")]
    install: Option<String>,
}

pub fn run(what: &What) -> Result<Status> {
    let said = match what {
        What::Course(arguments) => course(arguments)?,
        What::Problem { folder, extends } => {
            init::problem(folder, extends.as_deref())?.write_all_or_none(folder)?;
            format!(
                "Wrote {}. Edit it, and check it with:\n  geojudge verify {}\n",
                folder.display(),
                as_folder(folder)
            )
        }
    };
    files::print(printable(&said))?;
    Ok(Status::Done)
}

/// One shell word, which no name of the catalogue is.
fn as_folder(folder: &Path) -> String {
    let path = Path::new(".").join(folder).display().to_string();
    shlex::try_quote(
        path.strip_prefix("./")
            .filter(|it| it.starts_with('.'))
            .unwrap_or(&path),
    )
    .unwrap_or_default()
    .into()
}

fn course(arguments: &CourseArguments) -> Result<String> {
    let folder = &arguments.folder;
    let installation = Installation::from(arguments.install.as_deref())?;
    let language = Languages::load()?.get(&arguments.lang)?.id.clone();
    let path = folder.join(Assignment::FILE);
    let is_new = !path.exists();
    if is_new {
        files::create(&path, init::assignment(folder, &arguments.problems)?)?;
    }
    let assignment = Assignment::read(&path, Sandbox::Auto)?;
    let repository = init::course(&assignment, &language, &installation)?;
    let (total, kept) = (repository.len(), repository.write_missing(folder)?);
    if kept.len() == total {
        return Err(Error::in_file(
            folder,
            "every file of a course is there already, and was left as it is",
        ));
    }
    let kept = if kept.is_empty() {
        String::new()
    } else {
        format!("Left as they were: {}\n", kept.join(", "))
    };
    installation
        .warning()
        .iter()
        .for_each(|warning| files::note(warning));
    for own in assignment
        .problems
        .iter()
        .filter_map(|it| it.problem.folder())
    {
        files::note(&printable(&format!(
            "warning: CI needs {} in the repository, where students can read its reference and solutions",
            own.display()
        )));
    }
    let followed = if is_new {
        ""
    } else {
        ", for the problems of its assignment.toml"
    };
    let (place, enter) = match folder == Path::new(".") {
        true => ("this folder".into(), String::new()),
        false => (
            folder.display().to_string(),
            format!("cd {} && ", as_folder(folder)),
        ),
    };
    Ok(format!(
        "Wrote {place}{followed}. Its CI {}.\n{kept}Commit it, or try it with:\n  {enter}geojudge test\n",
        installation.description,
    ))
}
