//! `geojudge new`: writes a starter program.

use std::path::{Path, PathBuf};

use geojudge_wording::{one_of, printable};

use super::arguments::ProblemArguments;
use super::words::{argument, flags};
use super::{Status, files};
use crate::error::{Error, Result};
use crate::starter::{self, starter};
use crate::submission::{Language, Languages};
use crate::templates::shell_words;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// c, cpp, python, java, rust or javascript [default: by the name after --out]
    #[arg(long, value_name = "LANGUAGE")]
    lang: Option<String>,
    /// The file to write, or - for standard output [default: named like the problem]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let (problem, languages) = (arguments.problem.open()?, Languages::load()?);
    let out = arguments.out.as_deref().unwrap_or(Path::new(""));
    let language = match &arguments.lang {
        Some(name) => languages.get(name)?,
        None => languages.of_file(&out.to_string_lossy()).ok_or_else(|| {
            let choices = one_of(starter::languages());
            Error::invalid(format!("choose a language with --lang: {choices}"))
        })?,
    };
    let extension = language.extensions.first().map_or("", String::as_str);
    let usual_name = format!("{}.{extension}", problem.id());
    let command = |file: &str| {
        let is_evident = languages.of_file(file).map(|it| &it.id);
        let forced = (is_evident != Some(&language.id)).then_some(language);
        test_command(&arguments.problem, file, forced)
    };
    if files::is_standard_stream(out) {
        files::print(starter(&*problem, language, &command(&usual_name))?)?;
        return Ok(Status::Done);
    }

    let written = out.to_string_lossy();
    let is_folder = written.is_empty() || written.ends_with(std::path::is_separator);
    let path = match is_folder || out.is_dir() {
        true => out.join(&usual_name),
        false => out.to_owned(),
    };
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    // A line end would close the comment that quotes the name, and Java reads \u even there.
    let fits_a_comment =
        printable(&name) == name && !name.contains(['\n', '\\', '\u{2028}', '\u{2029}']);
    let quoted_name = if fits_a_comment { &*name } else { &usual_name };
    files::create(&path, starter(&*problem, language, &command(quoted_name))?)?;

    let path = path.to_string_lossy();
    files::print(printable(&format!(
        "Wrote {path}. Write your solution at its TODO, then run:\n  {}\n",
        command(&path)
    )))?;
    Ok(Status::Done)
}

fn test_command(problem: &ProblemArguments, file: &str, forced: Option<&Language>) -> String {
    let mut words = vec![problem.name().into()];
    words.extend(argument(file.as_ref()));
    words.extend(flags([("--lang", forced.map(|it| it.id.clone()))]));
    words.extend(problem.option_words());
    // Only a zero byte cannot be quoted, and no argument holds one.
    let words = shell_words(words.iter().map(String::as_str));
    format!("geojudge test {}", words.unwrap_or_default())
}
