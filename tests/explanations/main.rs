//! Explanations, through the real binary. The shipped wrong solutions are tried in `solutions`.

#[path = "../common/mod.rs"]
mod common;

use common::{Folder, Run};
use serde_json::{Value, json};

/// A right hull, with places for one mistake each.
const HULL: &str = r#"#include <stdio.h>
#include <stdlib.h>
#include <time.h>
typedef struct { long long x, y; } P;
static int order(const void *l, const void *r) {
    const P *a = l, *b = r;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}
static long long cross(P a, P b, P c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }
int main(void) {
    int n, m = 0, h = 0;
    if (scanf("%d", &n) != 1) return 1;
    P *p = malloc(n * sizeof *p), *s = malloc(2 * n * sizeof *p);
    for (int i = 0; i < n; i++) if (scanf("%lld %lld", &p[i].x, &p[i].y) != 2) return 1;
    qsort(p, n, sizeof *p, order);
    for (int i = 0; i < n; i++) if (!m || order(&p[m - 1], &p[i])) p[m++] = p[i];
    /* before */
    for (int i = 0; i < m; s[h++] = p[i++]) while (h > 1 && cross(s[h - 2], s[h - 1], p[i]) <= 0) h--;
    for (int i = m - 2, low = h; i >= 0; s[h++] = p[i--]) while (h > low && cross(s[h - 2], s[h - 1], p[i]) <= 0) h--;
    if (m > 1) h--;
    printf("%d\n", h);
    for (int i = 0; i < h; i++) printf("%lld %lld\n", s[i].x, s[i].y);
}
"#;

fn hull_with(right: &str, wrong: &str) -> Folder {
    assert!(HULL.contains(right));
    let folder = Folder::new();
    folder.write("my hull.c", HULL.replacen(right, wrong, 1));
    folder
}

fn keeps_collinear_points() -> Folder {
    hull_with("<= 0) h--", "< 0) h--")
}

fn run(folder: &Folder, command: &str, flags: &str) -> Run {
    Run::of(
        folder
            .command(&format!("{command} convex-hull {flags}"))
            .arg("my hull.c"),
    )
}

fn judged(folder: &Folder, flags: &str) -> Value {
    run(folder, "test", &format!("--format json {flags}"))
        .exits(1)
        .json()
}

fn kinds(results: &Value) -> Vec<&str> {
    let hints = results["hints"].as_array().unwrap();
    hints
        .iter()
        .map(|hint| hint["kind"].as_str().unwrap())
        .collect()
}

#[track_caller]
fn assert_hint(results: &Value, kind: &str, part: &str) {
    let hints = results["hints"].as_array().unwrap();
    let is_wanted =
        |hint: &Value| hint["kind"] == kind && hint["text"].as_str().unwrap().contains(part);
    assert!(hints.iter().any(is_wanted), "{hints:#?}");
}

#[test]
fn the_explanation_repeats_and_changes_no_verdict() {
    let folder = keeps_collinear_points();
    let [one, many, plain] =
        ["--jobs 1", "--jobs 5", "--no-explain"].map(|flags| judged(&folder, flags));
    assert_eq!(
        (&one["counterexample"]["points"], kinds(&one)[0]),
        (&json!(3), "collinear")
    );
    for field in ["counterexample", "hints"] {
        assert_eq!(one[field], many[field]);
    }
    for field in ["verdict", "score"] {
        assert_eq!(one[field], plain[field]);
    }
    assert_eq!(
        (&plain["counterexample"], &plain["hints"]),
        (&Value::Null, &json!([]))
    );
}

#[cfg(unix)]
#[test]
fn the_printed_command_replays_the_failure() {
    let folder = keeps_collinear_points();
    let table = run(&folder, "test", "--set direction=any")
        .exits(1)
        .prints("It fails on 3 points");
    let replay = table
        .stdout
        .lines()
        .find_map(|line| line.strip_prefix("Replay: "))
        .unwrap();
    assert!(replay.contains("direction=any"), "{replay}");
    Run::of(folder.program("sh").args(["-c", replay]))
        .exits(1)
        .prints("It fails on 3 points");

    folder.write("my hull.c", HULL);
    Run::of(folder.program("sh").args(["-c", replay]))
        .exits(0)
        .prints("Your output on");
}

#[test]
fn a_slip_in_the_output_is_named() {
    for (right, wrong, kind, part) in [
        (
            "/* before */",
            r#"printf("Enter 2 numbers a line:");"#,
            "format",
            "Enter 2 numbers",
        ),
        (
            "/* before */",
            r#"printf("debug: m = %d\n", m);"#,
            "format",
            "debug",
        ),
        (r#"printf("%d\n", h);"#, "", "format", "count"),
        (
            r#"printf("%lld %lld"#,
            r#"printf("(%lld, %lld)"#,
            "format",
            "brackets",
        ),
        (
            r#"printf("%lld %lld"#,
            r#"printf("%lld,0 %lld,0"#,
            "format",
            "decimal point",
        ),
        (
            "s[i].x, s[i].y",
            "s[h - 1 - i].x, s[h - 1 - i].y",
            "direction",
            "backwards",
        ),
        (
            r#"%lld %lld\n", s[i].x, s[i].y"#,
            r#"%g %g\n", 1. * s[i].x, 1. * s[i].y"#,
            "digits",
            "cut short",
        ),
    ] {
        let results = judged(&hull_with(right, wrong), "--group random --group extreme");
        assert_eq!(kinds(&results), [kind], "{wrong}");
        assert_hint(&results, kind, part);
    }
}

#[test]
fn a_wrong_word_is_a_slip_only_if_the_statement_lacks_it() {
    let folder = Folder::new();
    for (word, is_slip) in [("NO", false), ("False", true)] {
        folder.write("constant.sh", format!("#!/bin/sh\necho {word}\n"));
        let results = folder
            .run("test simple-polygon constant.sh --group random --format json")
            .exits(1)
            .json();
        assert_eq!(kinds(&results).contains(&"format"), is_slip, "{word}");
    }
}

#[test]
fn a_fault_in_general_position_gets_an_example_and_no_guess() {
    let results = judged(&hull_with("/* before */", "if (m > 4) m--;"), "");
    assert_eq!(results["counterexample"]["points"], 5);
    assert_eq!(kinds(&results), [""; 0]);
}

#[test]
fn a_crash_gets_the_sanitizers_line() {
    let results = judged(
        &hull_with(
            "/* before */",
            "if (m < n) *(volatile int *)(size_t)(n - m) = 1;",
        ),
        "",
    );
    assert_eq!(
        (&results["verdict"], &results["counterexample"]["points"]),
        (&json!("RE"), &json!(2))
    );
    assert_eq!(kinds(&results), ["coincident", "crash"]);
    assert_hint(&results, "crash", "at line 17 of my hull.c: if (m < n)");
}

#[test]
fn a_missing_package_or_file_is_said_to_be_one() {
    for (source, advice) in [
        ("import numpy", "standard library"),
        ("open('input.txt')", "read standard input"),
    ] {
        let folder = Folder::new();
        let line = "test orientation a.py --group samples --format json";
        assert_hint(
            &folder.write("a.py", source).run(line).json(),
            "crash",
            advice,
        );
    }
}

#[test]
fn a_ray_through_a_vertex_is_blamed_on_the_shared_y() {
    let source = "
import sys
numbers = iter(map(int, sys.stdin.read().split()))
ring, points = ([(next(numbers), next(numbers)) for _ in range(next(numbers))] for _ in 'ab')
for x, y in points:
    count = 0
    for (a, b), (c, d) in zip(ring, ring[1:] + ring[:1]):
        turn, spans = (c - a) * (y - b) - (d - b) * (x - a), min(b, d) <= y <= max(b, d)
        if turn == 0 and spans and min(a, c) <= x <= max(a, c):
            print('BOUNDARY')
            break
        count += spans and turn * (d - b) > 0
    else:
        print('INSIDE' if count % 2 else 'OUTSIDE')
";
    let folder = Folder::new();
    let line = "test point-in-polygon a.py --group vertical --format json";
    assert_hint(
        &folder.write("a.py", source).run(line).json(),
        "vertical",
        "have the same y",
    );
}

#[test]
fn decimals_shrink_and_rounding_is_told_from_reading() {
    for (number, part) in [
        ("float", "replaced by small integers"),
        ("Fraction", "written with all their digits"),
    ] {
        let source = format!(
            "from fractions import Fraction
for _ in range(int(input())):
    ax, ay, bx, by, cx, cy = map({number}, input().split())
    turn = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
    print('LEFT' if turn > 0 else 'RIGHT' if turn < 0 else 'COLLINEAR')
"
        );
        let folder = Folder::new();
        let line = "test robust-orientation a.py --group collinear --format json";
        let results = folder.write("a.py", source).run(line).json();
        assert_hint(&results, "magnitude", part);
        let input = results["counterexample"]["input"].as_str().unwrap();
        assert!(input.len() <= 40, "{input}");
    }
}

#[test]
fn half_planes_are_called_that_and_drawn() {
    let folder = Folder::new();
    folder
        .write("constant.sh", "#!/bin/sh\necho UNBOUNDED\n")
        .write("in", "3  0 1 0  0 -1 -7  1 1 9");
    folder
        .run("test half-planes constant.sh --input in")
        .exits(1)
        .prints("It fails on 2 half-planes")
        .prints("inside this way");
}

#[test]
fn an_endless_loop_gets_a_small_example() {
    let folder = hull_with(
        "/* before */",
        "for (volatile int stuck = m < n; stuck;) {}",
    );
    let results = judged(&folder, "--group coincident --time-limit 0.3");
    assert_eq!(
        (&results["verdict"], &results["counterexample"]["points"]),
        (&json!("TLE"), &json!(2))
    );
    assert_eq!(kinds(&results)[0], "coincident");
}

#[test]
fn a_fault_of_size_is_said_to_be_one() {
    let results = judged(&hull_with("/* before */", "if (m > 1000) m = 1000;"), "");
    assert_eq!(kinds(&results), ["size"]);
}

#[test]
fn a_time_out_gets_its_growth() {
    let quadratic = "for (int i = 0; i < m; i++) for (volatile int j = 0; j < 4 * m; j++) {}";
    let results = judged(&hull_with("/* before */", quadratic), "--group large");
    assert_hint(&results, "growth", "this needs n log n");
    assert_eq!(results["counterexample"], Value::Null);
}

#[test]
fn a_program_that_varies_is_said_to() {
    let varies = "struct timespec now; timespec_get(&now, TIME_UTC); p[0].x -= now.tv_nsec + 1;";
    let results = judged(&hull_with("/* before */", varies), "--group random");
    assert_eq!(kinds(&results), ["unstable"]);
}

#[test]
fn stress_stops_at_a_failure_and_explains_it() {
    let folder = keeps_collinear_points();
    let [one, many] = [1, 4].map(|jobs| {
        run(
            &folder,
            "stress",
            &format!("--format json --seed a --seconds 600 --jobs {jobs}"),
        )
        .exits(1)
        .json()
    });
    assert_eq!(
        (&one["counterexample"]["points"], kinds(&one)[0]),
        (&json!(3), "collinear")
    );
    assert_eq!(one["tests"][0]["name"], many["tests"][0]["name"]);

    folder.write("my hull.c", HULL);
    let passed = run(&folder, "stress", "--format json --seconds 0.2")
        .exits(0)
        .json();
    assert!(passed["groups"][0]["passed"].as_u64().unwrap() > 0);
    run(&folder, "stress", "--group large").refuses("fresh small cases");
}
