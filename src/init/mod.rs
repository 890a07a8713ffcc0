//! The files that `init` writes.

mod course;
mod installation;

use std::fmt::Write;
use std::path::Path;

use geojudge_problems::{GroupPlan, catalogue};

use crate::error::Result;
use crate::file_set::FileSet;
use crate::package;
use crate::run::Sandbox;
use crate::templates::{filled, quoted};
pub use course::{assignment, course};
pub use installation::Installation;

const NEW_PROBLEM: [(&str, &str); 4] = [
    ("problem.toml", include_str!("problem/problem.toml.in")),
    ("statement.md", include_str!("problem/statement.md")),
    ("reference.py", include_str!("problem/reference.py")),
    (
        "solutions/wrong-origin.py",
        include_str!("problem/wrong-origin.py"),
    ),
];

/// A small new problem, or one that `extends` another and changes nothing yet.
pub fn problem(folder: &Path, extends: Option<&str>) -> Result<FileSet> {
    let mut files = FileSet::default();
    let Some(id) = extends else {
        NEW_PROBLEM
            .iter()
            .for_each(|&(name, text)| files.add(name, text));
        return Ok(files);
    };
    let base = package::open_by_id(id, folder.parent().unwrap_or(folder), &[], Sandbox::Auto)?;
    let (manifest, mut options, mut weights) = (base.manifest(), String::new(), String::new());
    for (name, values) in &manifest.options {
        let _ = writeln!(
            options,
            "# {name} = {}    # or {}",
            quoted(&values[0]),
            values[1..].join(", ")
        );
    }
    for group in manifest.groups.iter().filter(|it| it.name != "samples") {
        let _ = writeln!(weights, "{} = {}", group.name, group.weight);
    }
    let values = [
        ("id", id),
        ("title", &quoted(&manifest.title)),
        ("time", &format!("{:?}", manifest.limits.time)),
        ("options", &options),
        ("weights", &weights),
    ];
    files.add(
        "problem.toml",
        filled(include_str!("problem/extension.toml.in"), &values)?,
    );
    let statement = match base.folder() {
        Some(_) => base.statement()?,
        None => catalogue::statement(id).into(),
    };
    files.add("statement.md", statement);
    for test in manifest
        .groups
        .iter()
        .flat_map(GroupPlan::each_test)
        .take(1)
    {
        files.add("tests/example.in", base.generate(test, "")?);
    }
    Ok(files)
}
