//! The manual is true: its commands work, its flags exist and its links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{Folder, Run};
use crate::programs::right;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// The flags of other programs that the manual names.
const OTHERS_FLAGS: &str = "--release --workspace --locked --git --path --target --install --test --bench \
    --edition --partition --version --profile --seeds --time-explaining";

fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs")).unwrap();
    let paths = docs
        .map(|entry| entry.unwrap().path())
        .chain([Path::new(ROOT).join("README.md")]);
    paths
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let blocks = page.split("```").skip(1).step_by(2);
    blocks.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// The files that the commands take for granted.
fn desk() -> Folder {
    let folder = Folder::new();
    let assignment =
        "title = 'A'\n[[problem]]\nid = 'orientation'\npoints = 1\nweights = { large = 0 }";
    folder
        .write("A.toml", assignment)
        .write("assignment.toml", assignment)
        .write("class/sample-a/orientation.c", right())
        .write("hull.cpp", "int main() {}")
        .write("homework/hull.cpp", "int main() {}")
        .write("fail.in", "3  0 0  1 1  2 2")
        .write("mine.out", "3  0 0  1 1  2 2");
    for name in ["samples", "problems"] {
        std::os::unix::fs::symlink(Path::new(ROOT).join(name), folder.path(name)).unwrap();
    }
    folder
}

#[test]
fn its_commands_work_and_print_what_it_shows() {
    let (mut done, mut shown) = (Vec::new(), 0);
    for (_, page) in pages() {
        let (folder, mut printed) = (desk(), String::new());
        let lines = blocks(&page, "sh").flat_map(str::lines);
        for line in lines.filter_map(|line| line.split('#').next()?.strip_prefix("geojudge ")) {
            // Slurm has a test of its own.
            if !line.contains("--slurm") && !done.contains(&line.to_owned()) {
                // Every program that the manual judges is wrong or unfinished.
                printed += &folder
                    .run(line)
                    .exits(line.starts_with("test").into())
                    .stdout;
                done.push(line.to_owned());
            }
        }
        for text in blocks(&page, "text") {
            assert!(printed.contains(text), "no {text} in {printed}");
            shown += 1;
        }
    }
    assert!(done.len() > 10 && shown > 0);
}

#[test]
fn its_flags_exist() {
    let folder = Folder::new();
    let Run { stdout: known, .. } = folder.run("completions bash").exits(0);
    let known = Vec::from_iter(known.split([' ', '"']).chain(OTHERS_FLAGS.split(' ')));
    for (path, page) in pages() {
        let words = page.split(|letter: char| !letter.is_ascii_lowercase() && letter != '-');
        let is_flag = |word: &&str| {
            word.strip_prefix("--")
                .is_some_and(|name| name.starts_with(char::is_lowercase))
        };
        for flag in words.filter(is_flag) {
            assert!(known.contains(&flag), "{}: {flag}", path.display());
        }
    }
}

#[test]
fn its_links_lead_somewhere() {
    for (path, page) in pages() {
        for link in page
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next())
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                path.clone()
            } else {
                path.with_file_name(file)
            };
            let has_anchor = || {
                let text = fs::read_to_string(&target)
                    .unwrap()
                    .to_lowercase()
                    .replace(' ', "-");
                text.contains(&format!("#-{anchor}\n"))
            };
            assert!(
                target.exists() && (anchor.is_empty() || has_anchor()),
                "{}: {link}",
                path.display()
            );
        }
    }
}
