//! How programs start, recurse, crash and run out of memory.

use crate::fixture::{Fixture, assert_says, has};
use crate::programs::{self, C, PYTHON};

/// Judges, under a limit of 256 MiB, each program whose tool is installed.
fn expect_all(verdict: &str, programs: &[(&str, &str, String)]) {
    let fixture = Fixture::new();
    for (_, name, text) in programs.iter().filter(|(tool, ..)| has(tool)) {
        fixture.write(name, text).expect(
            verdict,
            &["--memory-limit", "256", "--time-limit", "20", name],
        );
    }
}

#[test]
fn recursion_may_be_deep() {
    let c = "int down(int n) { volatile char frame[100] = {0}; return n ? down(n - 1) + frame[0] : 0; }";
    let rust =
        "fn down(n: u32) -> u32 { if n == 0 { 0 } else { std::hint::black_box(down(n - 1)) + 1 } }";
    expect_all(
        "AC",
        &[
            (
                "gcc",
                "a.c",
                format!("{c}\n{}", C.replace("return 0;", "return down(1000000);")),
            ),
            (
                "python3",
                "a.py",
                format!("def down(n):\n  return n and down(n - 1) + 1\ndown(200000)\n{PYTHON}"),
            ),
            (
                "javac",
                "a.java",
                programs::java(
                    "down(1000000);",
                    "static int down(int n) { return n == 0 ? 0 : down(n - 1) + 1; }",
                ),
            ),
            (
                "rustc",
                "a.rs",
                programs::rust(&format!(
                    "{rust} down(2000000); std::thread::spawn(|| down(2000000)).join().unwrap();"
                )),
            ),
            (
                "node",
                "a.js",
                programs::javascript("const down = n => n && down(n - 1) + 1; down(1000000);"),
            ),
        ],
    );
}

#[test]
fn endless_recursion_in_python_is_reported_in_bounded_time() {
    // Since 3.13, each frame that is printed takes Python a long time.
    let program = "import sys, traceback
def down(): down()
try: down()
except RecursionError as error:
    assert len(traceback.extract_tb(error.__traceback__)) <= 1000, 'unbounded'
down()";
    let said = Fixture::new().write("a.py", program).crash(&["a.py"]);
    assert_says(&said, &["RecursionError"]);
    assert!(!said.contains("unbounded"), "{said}");
}

#[test]
fn garbage_does_not_count_and_the_heap_is_there_to_be_used() {
    let java = "long[] kept = new long[20 << 20]; long[][] ring = new long[50][];
        for (int i = 0; i < 5000; i++) ring[i % 50] = new long[1 << 14]; kept[7] = ring[3][0];";
    let javascript = "const ring = []; for (let i = 0; i < 5000; i++) ring[i % 700] = new Array(1 << 14).fill(0.5);";
    expect_all(
        "AC",
        &[
            ("javac", "a.java", programs::java(java, "")),
            ("node", "a.js", programs::javascript(javascript)),
        ],
    );
}

#[test]
fn python_behaves_as_when_started_by_hand() {
    let program = format!(
        "import dataclasses, decimal, fractions, hashlib, pickle, random, sys, threading, __main__
@dataclasses.dataclass
class Point:
    x: int
def solve():
    exec({PYTHON:?})
if __name__ == '__main__':
    assert pickle.loads(pickle.dumps(Point(1))) == Point(1) and __main__.Point is Point
    assert len(sys.argv) == 1 and __file__.endswith('a.py') and callable(quit)
    threading.stack_size(1 << 26)
    threading.Thread(target=solve).start()
    exit()
    print('too much')
"
    );
    Fixture::new().write("a.py", program).accepts("a.py");
}

#[test]
fn a_traceback_shows_only_the_students_files() {
    let fixture = Fixture::new();
    let said = fixture
        .write("моё.py", "x = 0\nprint(1 // x)")
        .crash(&["моё.py"]);
    assert_says(
        &said,
        &[
            "File \"моё.py\", line 2",
            "print(1 // x)",
            "ZeroDivisionError",
        ],
    );
    assert_eq!(said.matches("File ").count(), 1, "{said}");
    if has("javac") {
        fixture.write(
            "Main-1.java",
            programs::java("int[] none = {}; none[0]++;", ""),
        );
        assert_says(
            &fixture.crash(&["Main-1.java"]),
            &["Main.main(Main-1.java:1)"],
        );
    }
    if has("node") {
        let said = fixture.write("моё 1.mjs", "null.x").crash(&["моё 1.mjs"]);
        assert_says(&said, &["  моё 1.mjs:1"]);
    }
}

#[test]
fn java_prints_a_decimal_point_in_any_locale() {
    if has("javac") {
        let mut fixture = Fixture::new();
        fixture.set("LC_ALL", "ru_RU.UTF-8");
        fixture.set("JAVA_TOOL_OPTIONS", "-Duser.language=ru");
        let check = "if (!String.format(\"%.1f\", 0.5).equals(\"0.5\")) return;";
        fixture
            .write("a.java", programs::java(check, ""))
            .accepts("a.java");
    }
}
