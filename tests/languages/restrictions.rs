//! A failure that the judge's own rules cause says so, and no other failure does.

use crate::fixture::{Fixture, assert_says, has, text};
use crate::programs::{self, C, PYTHON};

/// Judges the folder of `files`, or the one file, and gives the cause of its restriction.
#[track_caller]
fn cause(fixture: &Fixture, verdict: &str, files: &[(&str, &str)]) -> Option<String> {
    let _ = std::fs::remove_dir_all(fixture.path("hw"));
    for (name, content) in files {
        fixture.write(&format!("hw/{name}"), content);
    }
    let results = fixture.expect(verdict, &["hw"]);
    let restriction = results.get("restriction")?;
    assert_ne!(text(&restriction["remedy"]), "");
    Some(text(&restriction["cause"]))
}

type Case<'a> = (&'a [(&'a str, &'a str)], &'a str);

/// Each case has its files, and a part of the cause; or nothing, if there must be none.
#[track_caller]
fn expect_causes(verdict: &str, cases: &[Case]) {
    let fixture = Fixture::new();
    for (files, part) in cases {
        match cause(&fixture, verdict, files) {
            Some(cause) if !part.is_empty() => assert_says(&cause, &[part]),
            found => assert!(found.is_none() && part.is_empty(), "{files:?}: {found:?}"),
        }
    }
}

#[test]
fn in_python() {
    let caught =
        "import traceback\ntry: import numpy\nexcept ImportError: traceback.print_exc()\n1 / 0";
    #[rustfmt::skip]
    expect_causes("RE", &[
        (&[("a.py", "from shapely.geometry import Point")], "imports shapely"),
        (&[("a.py", "import rare_one"), ("requirements.txt", "Rare-One==1.0")], "imports rare_one"),
        (&[("main.py", "from . import b"), ("b.py", "")], "relative import"),
        (&[("a.py", "open('points.txt')")], "opens the file points.txt"),
        (&[("a.py", "import socket; socket.socket()")], "use the network"),
        (&[("a.py", "import os; os.mkfifo('pipe')")], "system call"),
        (&[("a.py", "import maths")], ""),
        (&[("a.py", caught)], ""),
    ]);
}

#[test]
fn in_c_and_cpp() {
    let needs_macro = format!("int size = SIZE;\n{C}");
    let (uses_twice, twice) = (
        format!("int twice(void);\n{C}"),
        "int twice(void) { return 2; }",
    );
    let calls = "#include <resolv.h>\nint main(void) { return b64_pton(\"\", 0, 0); }";
    #[rustfmt::skip]
    expect_causes("CE", &[
        (&[("a.cpp", "#include <CGAL/nothing.h>")], "includes CGAL/nothing.h"),
        (&[("a.c", "void __gmpz_init(void); int main(void) { __gmpz_init(); }")], "GMP"),
        (&[("a.c", &needs_macro), ("Makefile", "a: a.c\n\tcc -DSIZE=3 a.c")], "Makefile defines SIZE"),
        (&[("a.c", calls), ("Makefile", "a: a.c\n\tcc a.c -lresolv")], "links other libraries"),
        (&[("src/a.c", "#include \"config.h\""), ("CMakeLists.txt", "configure_file(config.h.in config.h)")], "CMakeLists.txt provides config.h"),
        (&[("a.c", &uses_twice), ("b.c", twice), ("b2.c", twice), ("Makefile", "a: a.c b.c")], "only some of the files"),
        (&[("a.c", &needs_macro), ("Makefile", "a: a.c\n\tcc -DSIZES=3 a.c")], ""),
        (&[("a.c", calls), ("Makefile", "a: a.c\n\tcc a.c -lm")], ""),
        (&[("a.c", "int twice(void); int main(void) { return twice(); }"), ("Makefile", "a: a.c\n\tcc a.c -lz")], ""),
        (&[("a.c", "#include <stdoi.h>"), ("Makefile", "a: a.c")], ""),
        (&[("a.c", "int main(void) { return 0 }"), ("CMakeLists.txt", "find_package(CGAL)")], ""),
    ]);
    let fixture = Fixture::new();
    let include = fixture
        .write("include/boost/geometry.hpp", "")
        .path("include");
    fixture.languages(&format!(
        "[language.cpp]\nenvironment = {{ CPATH = {include:?} }}"
    ));
    let source = format!("#include <boost/geometry.hpp>\n{C}");
    let hidden = cause(&fixture, "CE", &[("a.cpp", &source)]).unwrap();
    assert_says(&hidden, &["boost/geometry.hpp, which the judge hides"]);

    // The remedy works.
    fixture.languages(&format!(
        "[language.cpp]\nenvironment = {{ CPATH = {include:?} }}\nhidden = []"
    ));
    assert_eq!(cause(&fixture, "AC", &[("a.cpp", &source)]), None);
}

#[test]
fn in_rust() {
    let manifest = "[package]\nname = 'my-hull'\n[dependencies]\nrare-one = '1'";
    #[rustfmt::skip]
    expect_causes("CE", &[
        (&[("a.rs", "use rand::Rng; fn main() {}")], "crate rand"),
        (&[("src/main.rs", "fn main() { rare_one::go() }"), ("Cargo.toml", manifest)], "Cargo.toml provides the crate rare_one"),
        (&[("src/main.rs", "use my_hull::go; fn main() {}"), ("src/lib.rs", ""), ("Cargo.toml", manifest)], "crate my_hull"),
        (&[("src/main.rs", "fn main() { io::stdin(); }"), ("Cargo.toml", manifest)], ""),
    ]);
}

#[test]
fn in_java() {
    if has("javac") {
        let importing = |name: &str| format!("import {name}.Thing;\n{}", programs::java("", ""));
        let pom =
            "<dependencies><dependency><groupId>org.rare</groupId></dependency></dependencies>";
        #[rustfmt::skip]
        expect_causes("CE", &[
            (&[("Main.java", &importing("edu.princeton.cs.algs4"))], "get no jars"),
            (&[("src/main/java/Main.java", &importing("org.rare.shapes")), ("pom.xml", pom)], "pom.xml fetches"),
            (&[("Main.java", &importing("java.utli")), ("pom.xml", pom)], ""),
        ]);
        let silent = programs::java(
            "java.nio.channels.Channels.newChannel(System.in); java.nio.file.Files.readAllBytes(java.nio.file.Path.of(\"/dev/null\")); System.exit(1);",
            "",
        );
        expect_causes("RE", &[(&[("Main.java", &silent)], "")]);
    }
}

#[test]
fn in_javascript() {
    if has("node") {
        #[rustfmt::skip]
        expect_causes("RE", &[
            (&[("a.js", "require('prompt-sync')")], "package prompt-sync"),
            (&[("a.mjs", "import 'rare'"), ("node_modules/rare/index.js", "")], "package rare"),
            (&[("a.js", "require('./helper')")], ""),
            (&[("a.js", "require('readlin')")], ""),
        ]);
    }
}

#[test]
fn an_assignments_packages_are_not_the_students_source() {
    let fixture = Fixture::new();
    let assignment =
        "title = 'A'\npython_packages = 'packages'\n[[problem]]\nid = 'orientation'\npoints = 1";
    fixture
        .write("hw/assignment.toml", assignment)
        .write("hw/mine.py", PYTHON);
    for name in ["shapes/main.py", "shapes/orientation.py"] {
        fixture.write(&format!("hw/packages/{name}"), "input()");
    }
    fixture.accepts("hw");
    let call = [
        "test",
        "orientation",
        "--assignment",
        "hw/assignment.toml",
        "--group",
        "samples",
    ];
    let output = fixture.run(&call);
    assert!(output.status.success(), "{output:?}");
}

#[test]
fn grade_lists_a_build_that_it_does_not_run() {
    let fixture = Fixture::new();
    fixture
        .write(
            "assignment.toml",
            "title = 'A'\n[[problem]]\nid = 'orientation'\npoints = 1",
        )
        .write("class/sample-a/a.c", format!("int size = SIZE;\n{C}"))
        .write("class/sample-a/Makefile", "a: a.c\n\tcc -DSIZE=3 a.c")
        .write("class/sample-b/a.c", "slip");
    let output = fixture.run(&["grade", "assignment.toml", "class", "--out", "out"]);
    let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_says(&said, &["sample-a: orientation: its Makefile defines SIZE"]);
}
