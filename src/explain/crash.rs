//! Explains a crash: by its last words, or by a rerun in a build with the compiler's sanitizers.

use geojudge_wording::printable;

use crate::judge::{Candidate, Hint, HintKind};
use crate::run::Limits;
use crate::submission::{Executable, Submission};

/// Sanitizers keep freed memory and shadow all the rest.
const MEMORY_FACTOR: u64 = 4;

/// What the `sanitized` build of the program says on `input`, with the line of the source.
pub fn sanitize(
    candidate: &Candidate<'_>,
    sanitized: &Executable,
    submission: &Submission,
    input: &[u8],
) -> Option<Hint> {
    let limits = Limits {
        memory_mib: candidate.limits.memory_mib * MEMORY_FACTOR,
        time: candidate.limits.time * 2,
        ..candidate.limits
    };
    let outcome = candidate
        .runner
        .run_once(&sanitized.program(limits.memory_mib), input, &limits)
        .ok()?;
    let text = summarise(
        &sanitized.tidy(&outcome.stderr_text()),
        &Vec::from_iter(submission.texts()),
    )?;
    Some(Hint::new(HintKind::Crash, printable(&text)))
}

/// Says what a program cannot have, if its `last_words` show that it died for want of that.
pub fn missing(last_words: &str) -> Option<Hint> {
    const WANTS: [(&[&str], &str); 2] = [
        (
            &[
                "ModuleNotFoundError",
                "Cannot find module",
                "MODULE_NOT_FOUND",
            ],
            "It stops at an import. A program gets its language's standard library, and the packages that an assignment adds. For modules of your own, give the whole folder in place of one file.",
        ),
        (
            &[
                "FileNotFoundError",
                "FileNotFoundException",
                "NoSuchFileException",
                "ENOENT",
            ],
            "It stops at opening a file. A program gets no files: read standard input, and write to standard output.",
        ),
    ];
    let shows = |signs: &[&str]| signs.iter().any(|sign| last_words.contains(sign));
    let (_, text) = WANTS.iter().find(|(signs, _)| shows(signs))?;
    Some(Hint::new(HintKind::Crash, text.to_string()))
}

/// The first complaint in `report`, and the first of the student's lines that it names.
fn summarise(report: &str, sources: &[(&str, &str)]) -> Option<String> {
    let (at, complaint) = report
        .lines()
        .enumerate()
        .find_map(|(at, line)| Some((at, complaint(line)?)))?;
    // The C++ library wraps its complaint, and ends it with an empty line.
    let is_wrapped = report.lines().nth(at)?.starts_with("Error: ");
    let rest = report
        .lines()
        .skip(at + 1)
        .take_while(|line| is_wrapped && !line.trim().is_empty());
    let complaint = Vec::from_iter([complaint].into_iter().chain(rest).map(str::trim)).join(" ");
    let complaint = complaint.trim_end_matches(['.', ',']);
    let place = report.lines().skip(at).find_map(|line| {
        sources.iter().find_map(|(name, source)| {
            let (before, after) = line.split_once(&format!("{name}:"))?;
            let number: usize = after
                .split(|character: char| !character.is_ascii_digit())
                .next()?
                .parse()
                .ok()?;
            let is_whole_name = before.is_empty() || before.ends_with([' ', '/']);
            let code = source
                .lines()
                .nth(number.checked_sub(1)?)
                .filter(|_| is_whole_name)?;
            Some(format!(
                ", at line {number} of {name}: {:.120}",
                code.trim()
            ))
        })
    });
    Some(format!(
        "Run again with the compiler's sanitizers, it stops with \"{complaint:.160}\"{}",
        place.as_deref().unwrap_or(".")
    ))
}

fn complaint(line: &str) -> Option<&str> {
    let after = |mark: &str| Some(line.split_once(mark)?.1);
    let text = after("runtime error: ")
        .or_else(|| line.strip_prefix("Error: "))
        .or_else(|| after("what():"))
        .or_else(|| line.find("Assertion ").map(|at| &line[at..]))
        .or_else(|| after("ERROR: AddressSanitizer: ")?.split(" on ").next())?;
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_students_own_line_is_quoted() {
        let sources = [("a.cpp", "int main() {\n  return v[9];\n}")];
        let report = "==1==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x1\n  #0 0x2 in f data.cpp:1\n  #1 0x3 in main a.cpp:2\n";
        let expected = "Run again with the compiler's sanitizers, it stops with \"heap-buffer-overflow\", at line 2 of a.cpp: return v[9];";
        assert_eq!(summarise(report, &sources).unwrap(), expected);
        let wrapped = "Error: index 2, but \ncontainer only holds 2 elements.\n\nObjects involved";
        assert!(
            summarise(wrapped, &sources)
                .unwrap()
                .ends_with("\"index 2, but container only holds 2 elements\".")
        );
        assert_eq!(summarise("debug: 3 points", &sources), None);
    }
}
