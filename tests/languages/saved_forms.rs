//! One file, however it was saved and whatever it is called.

use std::process::Command;

use crate::fixture::{Fixture, assert_says, has};
use crate::programs::{self, C, JAVA_SOLVE, PYTHON, SHELL};

fn utf16(text: &str) -> Vec<u8> {
    let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    saved.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn cp1251(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1251.encode(text).0.into_owned()
}

#[test]
fn every_language_reads_files_saved_on_windows_under_awkward_names() {
    let fixture = Fixture::new();
    for (tool, extension, text) in [
        (
            "gcc",
            "c",
            format!("// Проверка поворота для каждой тройки\n{C}"),
        ),
        (
            "g++",
            "CPP",
            format!("// Проверка поворота для каждой тройки\n{C}"),
        ),
        (
            "python3",
            "PY",
            format!("word = 'проверка поворота'\n{PYTHON}"),
        ),
        (
            "javac",
            "java",
            programs::java("String word = \"проверка поворота\";", ""),
        ),
        (
            "rustc",
            "rs",
            programs::rust("let _word = \"проверка поворота\";"),
        ),
        (
            "node",
            "JS",
            programs::javascript("const word = 'проверка поворота';"),
        ),
    ] {
        if !has(tool) {
            continue;
        }
        for name in ["-моё решение (1)", "-дз 1/@a%20'b"] {
            let name = format!("{name}.{extension}");
            let saved = if name.contains('/') {
                cp1251(&text)
            } else {
                utf16(&text)
            };
            fixture.write(&name, saved).accepts(&name);
        }
    }
}

#[test]
fn a_python_coding_line_holds_for_the_file_as_it_was_saved() {
    let text = format!("# -*- coding: cp1251 -*-\nassert 'я' == chr(0x44f)\n{PYTHON}");
    let fixture = Fixture::new();
    for saved in [
        cp1251(&text),
        utf16(&text),
        format!("\u{feff}{text}").into(),
    ] {
        fixture.write("a.py", saved).accepts("a.py");
    }
}

#[test]
fn a_java_class_may_have_any_name_and_place() {
    if !has("javac") {
        return;
    }
    let main = "public static void main(String[] args) { solve(); }";
    let wrong_main = "public static void main(String[] args) { }";
    let fixture = Fixture::new();
    for text in [
        format!(
            "package ru.hw1; /* public class X */ class T {{ {wrong_main} }} public class Решение {{ {main} {JAVA_SOLVE} }}"
        ),
        format!(
            "public class Point {{ }} class Outer {{ static class Inner {{ {main} {JAVA_SOLVE} }} }}"
        ),
    ] {
        fixture.write("Main-1.java", text).accepts("Main-1.java");
    }
    fixture.write(
        "Two.java",
        format!("class A {{ {wrong_main} }} class B {{ {wrong_main} }}"),
    );
    assert_says(
        &fixture.compile_error("Two.java"),
        &["Several classes", "A, B"],
    );
}

#[test]
fn the_language_is_told_by_the_content_where_the_name_does_not() {
    let fixture = Fixture::new();
    fixture.write("hull", format!("#!/usr/bin/env python3\n{PYTHON}"));
    assert_eq!(fixture.accepts("hull")["language"], "python");
    fixture.write("hull.C", format!("#include <cstdio>\n{C}"));
    assert_eq!(fixture.accepts("hull.C")["language"], "cpp");

    fixture.write("hull.txt", PYTHON);
    assert_says(&fixture.refusal(&["hull.txt"]), &["hull.txt", "--lang"]);
    fixture.expect("AC", &["--lang", "py", "hull.txt"]);
    assert_says(
        &fixture.refusal(&["--lang", "pyton", "hull.txt"]),
        &["did you mean \"python\""],
    );
}

#[test]
fn ready_programs_need_no_execute_bit() {
    let fixture = Fixture::new();
    fixture.write("a.c", C);
    let mut compile = Command::new("cc");
    assert!(
        compile
            .arg(fixture.path("a.c"))
            .arg("-o")
            .arg(fixture.path("built"))
            .status()
            .unwrap()
            .success()
    );
    fixture
        .write("a.out", std::fs::read(fixture.path("built")).unwrap())
        .accepts("a.out");
    fixture
        .write("run.sh", SHELL.replace('\n', "\r\n"))
        .accepts("run.sh");
}

#[test]
fn what_cannot_be_a_submission_is_refused_with_the_cause() {
    let fixture = Fixture::new();
    for (name, content, cause) in [
        ("hull.exe", b"MZ\x90\0".to_vec(), "a program for Windows"),
        ("cut", b"\x7fELF".to_vec(), "hand in the source"),
        ("hull.zip", b"PK\x03\x04".to_vec(), "unpack it"),
        ("huge.cpp", vec![b' '; (8 << 20) + 1], "larger than 8 MiB"),
    ] {
        assert_says(
            &fixture.write(name, content).refusal(&[name]),
            &[name, cause],
        );
    }
    assert_says(
        &fixture.refusal(&["absent.cpp"]),
        &["absent.cpp", "no such file"],
    );
}
