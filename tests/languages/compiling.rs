//! What compiles, and what is said of what does not.

use crate::fixture::{Fixture, assert_says, has, text};
use crate::programs::{self, C, PYTHON};

#[test]
fn contest_habits_compile() {
    let habits = "#include <bits/stdc++.h>
        using namespace std;
        vector<int> numbers;
        double midpoint = 0.5;
        int ready = [] { thread([] { numbers.push_back(cbrt(midpoint)); }).join(); return 0; }();";
    Fixture::new()
        .write("a.cc", format!("{habits}\n{C}"))
        .accepts("a.cc");
}

#[test]
fn older_and_newer_dialects_compile() {
    let fixture = Fixture::new();
    fixture
        .write(
            "new.cpp",
            format!("template <class T> concept Any = true;\n{C}"),
        )
        .accepts("new.cpp");
    let old = "#include <cstddef>\nusing namespace std; typedef char byte; byte flag;";
    fixture
        .write("old.cpp", format!("{old}\n{C}"))
        .accepts("old.cpp");
    fixture
        .write(
            "new.rs",
            programs::rust("if let Some(a) = Some(1) && a > 0 {}"),
        )
        .accepts("new.rs");
}

#[test]
fn the_errors_shown_are_those_of_the_dialect_that_was_meant() {
    let fixture = Fixture::new();
    fixture.write(
        "a.cpp",
        "template <class T> concept Any = true;\nint main() { return slip; }",
    );
    let said = fixture.compile_error("a.cpp");
    assert!(
        said.contains("a.cpp:2:") && !said.contains("a.cpp:1:"),
        "{said}"
    );
    if has("node") {
        fixture.write("a.js", "import fs from 'fs';\nlet = = 1;");
        assert_says(&fixture.compile_error("a.js"), &["a.js:2", "SyntaxError"]);
    }
}

#[test]
fn a_syntax_error_names_the_students_file_and_line() {
    let fixture = Fixture::new();
    for (tool, name, place) in [
        ("gcc", "моё 1.c", "моё 1.c:2"),
        ("python3", "моё 1.PY", "\"моё 1.PY\", line 2"),
        ("javac", "Main-1.java", "Main-1.java:2"),
        ("rustc", "моё 1.rs", " моё 1.rs:2"),
        ("node", "моё 1.mjs", "моё 1.mjs:2"),
    ] {
        if has(tool) {
            let said = fixture.write(name, "\n) slip (\n").compile_error(name);
            assert!(said.contains(place) && !said.contains("source/"), "{said}");
        }
    }
    fixture
        .write("hw/main.py", "import helper")
        .write("hw/helper.py", "def f(:");
    assert_says(&fixture.compile_error("hw"), &["\"helper.py\", line 1"]);
}

#[test]
fn a_flood_of_errors_is_cut_after_the_first() {
    let slips: String = (0..2000)
        .map(|index| format!("int a{index} = slip{index};\n"))
        .collect();
    let said = Fixture::new().write("a.c", slips).compile_error("a.c");
    assert!(said.starts_with("a.c:1:") && said.len() < 25_000, "{said}");
}

#[test]
fn warnings_come_with_the_verdict_from_the_cache_too() {
    let fixture = Fixture::new();
    fixture.write("a.c", format!("int forgetful(void) {{ }}\n{C}"));
    for _ in 0..2 {
        assert_says(
            &text(&fixture.accepts("a.c")["compile_output"]),
            &["a.c:1:", "return"],
        );
    }
}

#[test]
fn a_compile_beyond_its_limits_says_so() {
    // Ten million statements: far beyond either limit, yet bounded.
    let macros: String = (1..8)
        .map(|level| {
            format!(
                "#define M{level} {}\n",
                format!("M{} ", level - 1).repeat(10)
            )
        })
        .collect();
    let fixture = Fixture::new();
    fixture.write(
        "a.c",
        format!("#define M0 x++;\n{macros}int main() {{ volatile int x = 0; M7 }}"),
    );
    fixture.languages("[language.c]\ncompile_seconds = 0.2");
    assert_says(&fixture.compile_error("a.c"), &["ran out of time", "0.2 s"]);
    fixture.languages("[language.c]\ncompile_memory_mib = 100");
    assert_says(
        &fixture.compile_error("a.c"),
        &["ran out of memory", "100 MiB"],
    );
}

#[test]
fn a_changed_source_is_built_again() {
    let fixture = Fixture::new();
    fixture
        .write("hw/main.py", "import solver")
        .write("hw/solver.py", PYTHON)
        .accepts("hw");
    fixture
        .write("hw/solver.py", PYTHON.replace('>', "<"))
        .expect("WA", &["hw"]);
}
