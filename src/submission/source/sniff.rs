//! Tells a file's language from its content, where its name does not.

use std::fs::File;
use std::io::Read;

use crate::document::decode_text;
use crate::submission::language::{Family, Language, Languages};

/// How much of a file's start is enough to tell.
pub const HEAD_BYTES: u64 = 4096;

/// The language of a file called `name` that opens with `head`, or else why it has none.
pub fn language_of<'a>(
    name: &str,
    head: &[u8],
    languages: &'a Languages,
) -> Result<&'a Language, String> {
    let by_id = |id| languages.get(id).map_err(|error| error.to_string());
    // `.C` is C++ by an old Unix custom, and C on Windows.
    if name.ends_with(".C") && looks_like_cpp(&decode_text(head)) {
        return by_id("cpp");
    }
    if let Some(language) = languages.of_file(name) {
        return Ok(language);
    }
    if is_machine_code(head) {
        return by_id("executable");
    }
    if let Some((interpreter, _)) = interpreter(&decode_text(head)) {
        let bare = |name: &'_ str| {
            name.trim_end_matches(|c: char| !c.is_alphabetic())
                .to_owned()
        };
        let runs_it = |language: &&Language| {
            language.family != Family::Executable
                && language
                    .tools
                    .iter()
                    .any(|tool| bare(tool) == bare(interpreter))
        };
        return (languages.iter().find(runs_it)).map_or_else(|| by_id("executable"), Ok);
    }
    if head.starts_with(b"PK\x03\x04") || head.starts_with(b"\x1f\x8b") {
        return Err("this is an archive, so unpack it first".into());
    }
    let usual = languages.iter().filter_map(|it| it.extensions.first());
    let usual: Vec<_> = usual.map(|extension| format!(".{extension}")).collect();
    Err(format!(
        "its name does not end with one of {}, so its language is unknown",
        usual.join(" ")
    ))
}

fn looks_like_cpp(text: &str) -> bool {
    [
        "std::",
        "namespace ",
        "<iostream>",
        "<vector>",
        "<cstdio>",
        "stdc++.h",
    ]
    .iter()
    .any(|sign| text.contains(sign))
}

/// The name of the program on a script's `#!` line, and the words after it.
pub fn interpreter(script: &str) -> Option<(&str, Vec<&str>)> {
    let mut words = script
        .lines()
        .next()?
        .strip_prefix("#!")?
        .split_whitespace();
    let name = (words.by_ref())
        .filter_map(|word| word.rsplit('/').next())
        .find(|name| *name != "env" && !name.starts_with('-'))?;
    Some((name, words.collect()))
}

/// Whether it is a compiled program, for any system.
pub fn is_machine_code(head: &[u8]) -> bool {
    system_of(head).is_some()
}

/// Whether a file that opens with `head` is a compiled program or a script that names its own.
pub fn is_ready_program(head: &[u8]) -> bool {
    is_machine_code(head) || head.starts_with(b"#!")
}

/// Why this machine cannot run the compiled program that opens with `head`, if that shows.
pub fn why_it_cannot_run(head: &[u8]) -> Option<String> {
    let mut own = [0; 20];
    (File::open(std::env::current_exe().ok()?).ok()?)
        .read_exact(&mut own)
        .ok()?;
    let system = system_of(head)?;
    // An ELF header has the kind of file at byte 16, and the processor at 18.
    let is_elf = system == "Linux";
    let what = if Some(system) != system_of(&own) {
        format!("a program for {system}")
    } else if is_elf && head.get(18..20) != own.get(18..20) {
        "a program for another processor".into()
    } else if is_elf && !matches!(head[16..18], [2 | 3, 0] | [0, 2 | 3]) {
        "an object file, not a program".into()
    } else {
        return None;
    };
    Some(format!("this is {what}; hand in the source instead"))
}

fn system_of(head: &[u8]) -> Option<&'static str> {
    match head {
        [0x7f, b'E', b'L', b'F', ..] => Some("Linux"),
        [b'M', b'Z', ..] if head.contains(&0) => Some("Windows"),
        [0xcf, 0xfa, 0xed, 0xfe, ..] | [0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 1..=9, ..] => {
            Some("macOS")
        }
        _ => None,
    }
}
