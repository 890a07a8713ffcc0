//! Submissions of several files.

use std::os::unix::fs::symlink;

use crate::fixture::{Fixture, assert_says, has, text};
use crate::programs::{C, JAVA_SOLVE, JAVASCRIPT_BODY, PYTHON, RUST_SOLVE};

#[test]
fn a_cpp_project_builds_among_its_leftovers() {
    Fixture::new()
        .write("hw/src/hull.cpp", "#include \"Solve.H\"\n#include <two.hpp>\n#include \"..\\lib\\zero.cpp\"\nint main() { return solve() + zero() + TWO - 2; }")
        .write("hw/include/solve.h", "#pragma once\nint solve();")
        .write("hw/include/two.hpp", "#include \"solve.h\"\n#define TWO 2")
        .write("hw/lib/solve.cc", C.replace("main", "solve"))
        .write("hw/lib/zero.cpp", "int zero() { return 0; }")
        .write("hw/gen.cpp", "int main() {}")
        .write("hw/plot.py", "import matplotlib")
        .write("hw/tests/cases.cpp", "#include <gtest/gtest.h>")
        .write("hw/debug/CMakeCache.txt", "")
        .write("hw/debug/main.cpp", "int main() {}")
        .write("hw/__MACOSX/src/._hull.cpp", b"\0\x05\x16\x07")
        .write("hw/.git/main.c", "int main() {}")
        .accepts("hw");
}

#[test]
fn a_python_project_starts_at_the_file_that_nothing_imports() {
    Fixture::new()
        .write("hw/задача.py", "from geometry import (\n  solver,\n)\nimport helper\nif __name__ == '__main__':\n  solver.solve()")
        .write("hw/helper.py", "if __name__ == '__main__':\n  input()")
        .write("hw/geometry/__init__.py", "")
        .write("hw/geometry/solver.py", format!("def solve():\n  exec({PYTHON:?})"))
        .write("hw/notes.py", "this is no Python")
        .write("hw/test_hull.py", "import задача")
        .write("hw/env/pyvenv.cfg", "")
        .write("hw/env/bin/main.py", "input()")
        .accepts("hw");
}

#[test]
fn a_java_project_leaves_out_its_tests_and_stale_copies() {
    if has("javac") {
        Fixture::new()
            .write("hw/src/main/java/hw/App.java", "package hw; import hw.geo.*; public class App { public static void main(String... a) { Solver.go(); } }")
            .write("hw/src/main/java/hw/geo/Solver.java", format!("package hw.geo; public class Solver {{ public static void go() {{ solve(); }} {JAVA_SOLVE} }}"))
            .write("hw/src/main/java/hw/geo/Solver (1).java", "package hw.geo; public class Solver { }")
            .write("hw/src/test/java/hw/AppTest.java", "import org.junit.Test; class AppTest { App app; }")
            .write("hw/out/App.class", b"\xca\xfe\xba\xbe")
            .accepts("hw");
    }
}

#[test]
fn a_cargo_project_brings_its_modules() {
    Fixture::new()
        .write("hw/Cargo.toml", "[package]")
        .write(
            "hw/src/main.rs",
            "mod geometry; fn main() { geometry::turn::solve() }",
        )
        .write("hw/src/geometry/mod.rs", "pub mod turn;")
        .write("hw/src/geometry/turn.rs", RUST_SOLVE)
        .write("hw/target/CACHEDIR.TAG", "")
        .write("hw/target/main.rs", "fn main() {}")
        .accepts("hw");
}

#[test]
fn javascript_may_use_either_kind_of_module() {
    if has("node") {
        let fixture = Fixture::new();
        fixture
            .write(
                "old-style/hull.js",
                "require('./lib/solve'); require('./data.json')",
            )
            .write("old-style/data.json", "[]")
            .write(
                "old-style/lib/solve.js",
                format!("const fs = require('fs');{JAVASCRIPT_BODY}"),
            )
            .accepts("old-style");
        fixture
            .write("new-style/hull.js", "import './solve.js'; await 0;")
            .write(
                "new-style/solve.js",
                format!("import fs from 'node:fs';{JAVASCRIPT_BODY}"),
            )
            .accepts("new-style");
    }
}

#[test]
fn of_several_programs_one_must_be_chosen() {
    let fixture = Fixture::new();
    fixture
        .write("hw/turn.c", format!("#include \"shared.h\"\n{C}"))
        .write("hw/hull.c", "int main() {}")
        .write("hw/shared.h", "");
    assert_says(
        &fixture.refusal(&["hw"]),
        &["several programs (hull.c, turn.c)", "--main"],
    );
    fixture.expect("AC", &["--main", "turn.c", "hw"]);
    fixture.expect("WA", &["--main", "hw/hull.c", "hw"]);
    assert_says(
        &fixture.refusal(&["--main", "absent.c", "hw"]),
        &["no source file absent.c"],
    );
    assert_says(
        &fixture.write("none/report.pdf", "").refusal(&["none"]),
        &["no source file", "report.pdf"],
    );
}

#[test]
fn a_link_is_followed_only_inside_the_folder() {
    let fixture = Fixture::new();
    fixture
        .write("other/solve.h", C)
        .write("hw/kept", C)
        .write("hw/main.c", "#include \"solve.h\"");
    symlink("../other/solve.h", fixture.path("hw/solve.h")).unwrap();
    symlink(".", fixture.path("hw/loop")).unwrap();
    assert_says(
        &fixture.compile_error("hw"),
        &["solve.h was left out", "leads out of the folder"],
    );

    std::fs::remove_file(fixture.path("hw/solve.h")).unwrap();
    symlink("kept", fixture.path("hw/solve.h")).unwrap();
    fixture.accepts("hw");
}

#[test]
fn a_lone_file_that_misses_its_neighbour_is_told_what_to_do() {
    let fixture = Fixture::new();
    fixture
        .write("hull.c", "#include \"geometry.h\"")
        .write("geometry.h", C);
    assert_says(
        &fixture.compile_error("hull.c"),
        &["judged alone, without geometry.h", "--main hull.c"],
    );
    fixture
        .write("turn.py", "import solver")
        .write("solver.py", PYTHON);
    assert_says(
        &fixture.crash(&["turn.py"]),
        &["judged alone, without solver.py"],
    );
}

#[test]
fn a_source_named_like_a_test_is_linked_if_its_header_is_used() {
    let fixture = Fixture::new();
    fixture
        .write(
            "hw/hull.c",
            "#include \"side_test.h\"\nint main(void) { return solve(); }",
        )
        .write("hw/side_test.h", "int solve(void);")
        .write("hw/side_test.c", C.replace("main", "solve"))
        .write("hw/unit_test.c", "#include <no_such_framework.h>")
        .write("hw/gen.c", "int main(void) {}");
    let results = fixture.accepts("hw");
    assert_says(
        &text(&results["compile_output"]),
        &["hull.c was taken as the main file"],
    );
}
