//! The SVG files of `geojudge draw`.

use geojudge_problems::{Test, catalogue};
use roxmltree::{Document, Node};

use crate::{Folder, browser};

/// A picture that parses as XML and holds only what the judge draws.
struct Drawing(String);

impl Drawing {
    #[track_caller]
    fn new(problem: &str, input: impl AsRef<[u8]>, output: impl AsRef<[u8]>) -> Self {
        let folder = Folder::new();
        folder.write("in", input).write("out", output);
        folder.run(&["draw", problem, "in", "out", "--out", "p.svg"], 0);
        let svg = folder.read("p.svg");
        for node in Document::parse(&svg)
            .unwrap()
            .descendants()
            .filter(Node::is_element)
        {
            let name = node.tag_name().name();
            assert!(
                ["svg", "style", "g", "rect", "path", "text", "tspan"].contains(&name),
                "{name}"
            );
            let steps = node.attribute("d").unwrap_or_default();
            assert!(!steps.contains("NaN") && !steps.contains("inf"), "{steps}");
        }
        Self(svg)
    }

    /// All its text, with lines joined by spaces.
    fn words(&self) -> String {
        let document = Document::parse(&self.0).unwrap();
        let lines = document
            .descendants()
            .filter(|node| node.has_tag_name("text"));
        let pieces = |line: Node| {
            String::from_iter(
                line.descendants()
                    .filter(Node::is_text)
                    .filter_map(|node| node.text()),
            )
        };
        Vec::from_iter(lines.map(pieces)).join(" ")
    }

    #[track_caller]
    fn says(&self, words: &str) -> &Self {
        assert!(self.words().contains(words), "{}", self.words());
        self
    }

    /// Where each piece of the paths of `class` starts, in the panel with this title.
    #[track_caller]
    fn starts(&self, title: &str, class: &str) -> Vec<[f64; 2]> {
        let document = Document::parse(&self.0).unwrap();
        let panel = document
            .descendants()
            .find(|node| node.attribute("aria-label") == Some(title));
        let paths = panel
            .expect(title)
            .children()
            .filter(|node| node.attribute("class") == Some(class));
        let pieces = paths.flat_map(|path| path.attribute("d").unwrap().split('M').skip(1));
        let start = |piece: &str| {
            let mut numbers = piece.split(|letter: char| letter == ' ' || letter.is_alphabetic());
            [0; 2].map(|_| numbers.next().unwrap().parse().unwrap())
        };
        pieces.map(start).collect()
    }
}

#[test]
fn the_witness_is_ringed_where_it_lies_with_y_up() {
    let points = "3  0 0  1 1  2 2";
    let drawing = Drawing::new("convex-hull", points, points);
    drawing
        .says("your hull keeps (1, 1)")
        .says("point at fault");
    let dots = drawing.starts("Your output", "input-dot");
    assert!(
        dots[0][0] < dots[2][0] && dots[0][1] > dots[2][1],
        "{dots:?}"
    );
    assert_eq!(drawing.starts("Your output", "fault-dot"), [dots[1]]);
    assert_eq!(drawing.starts("Your output", "answer-dot").len(), 3);
    assert_eq!(
        drawing.starts("A right output", "answer-dot"),
        [dots[0], dots[2]]
    );
    assert_eq!(drawing.starts("A right output", "answer-head").len(), 2);
}

#[test]
fn a_point_that_looks_collinear_is_stretched_to_its_true_side() {
    let (a, b, c) = ("0 0", "1000000000 999999999", "999999 999999");
    for (query, side, upward) in [
        (format!("1 {a} {b} {c}"), "left", 1.0),
        (format!("1 {b} {a} {c}"), "right", -1.0),
    ] {
        let drawing = Drawing::new("orientation", query, "COLLINEAR");
        drawing.says(&format!("but 7.1e-4 to its {side}"));
        let dots = drawing.starts("Your output, stretched", "input-dot");
        assert_eq!(dots[0][1], dots[1][1]);
        assert!(upward * (dots[0][1] - dots[2][1]) > 50.0, "{dots:?}");
    }
    let truly = Drawing::new(
        "orientation",
        "1  0 0  1000000000 999999998  500000000 499999999",
        "LEFT",
    );
    assert!(!truly.words().contains("stretched"));
}

#[test]
fn points_a_unit_apart_get_a_close_up() {
    let input = "3  -1000000000 0  1000000000 1000000000  999999999 1000000000";
    let drawing = Drawing::new(
        "convex-hull",
        input,
        "2  -1000000000 0  1000000000 1000000000",
    );
    drawing.says("(999999999, 1000000000)");
    let close_up = ["Your output, close-up", "Your output, stretched"]
        .into_iter()
        .find(|title| drawing.words().contains(title));
    let dots = drawing.starts(close_up.unwrap(), "input-dot");
    let [a, b] = dots[dots.len() - 2..] else {
        panic!("{dots:?}")
    };
    assert!((a[0] - b[0]).hypot(a[1] - b[1]) > 50.0, "{dots:?}");
}

#[test]
fn a_normal_is_drawn_with_all_three_coordinates() {
    let pyramid = "5  0 0 1  2 0 -1  -2 0 -1  0 2 -1  0 -2 -1";
    let drawing = Drawing::new("casting", pyramid, "1  2 1 2");
    drawing.says("2 (2, 0, -1)").says("top 1, pull (2, 1, 2)");
    let front = "Your output, x right, z up";
    let (tips, fault) = (
        drawing.starts(front, "input-dot"),
        drawing.starts(front, "fault-dot"),
    );
    assert_eq!(fault, [tips[1]]);
    assert!(
        tips[1][0] > tips[0][0] && tips[1][1] > tips[0][1],
        "{tips:?}"
    );
    Drawing::new("casting", pyramid, "top").says("Nothing in your output could be read");
}

#[test]
fn only_what_half_planes_share_is_tinted() {
    for (input, word, areas) in [
        ("2  0 1 1  0 -1 0", "UNBOUNDED", 1),
        ("2  0 1 0  0 -1 -1", "EMPTY", 0),
    ] {
        let drawing = Drawing::new("half-planes", input, word);
        let tinted = drawing.starts(&format!("Your output: {word}"), "common-part");
        assert_eq!(tinted.len(), areas);
    }
}

#[test]
fn too_few_digits_get_one_note() {
    let drawing = Drawing::new("segment-pair", "1  0 0 4 2  0 2 2 0", "POINT 1.33 0.67");
    assert_eq!(drawing.words().matches("0.0047 apart").count(), 1);
}

#[test]
fn repeats_and_overlaps_are_made_visible() {
    let repeated = Drawing::new("convex-hull", "3  5 5  5 5  5 5", "1  5 5");
    repeated.says("(5, 5) ×3").says("Accepted");
    let overlapping = Drawing::new("segment-intersections", "2  0 0 4 0  6 0 2 0", "0");
    let ends = overlapping.starts("Your output", "input-dot");
    assert_eq!(overlapping.starts("Your output", "overlap"), [ends[3]]);
    let touching = Drawing::new("segment-intersections", "2  0 0 4 0  6 0 4 0", "0");
    assert!(touching.starts("Your output", "overlap").is_empty());
}

#[test]
fn a_far_point_does_not_squeeze_the_picture() {
    for far in ["POINT 1e300 1", "OVERLAP -1e308 -1e308 1e308 1e308"] {
        let drawing = Drawing::new("segment-pair", "1  0 0 4 2  0 2 2 0", far);
        drawing.says("lies outside the picture");
        let dots = drawing.starts("Your output", "input-dot");
        assert!(dots[1][0] - dots[0][0] > 200.0, "{dots:?}");
    }
}

#[test]
fn whatever_the_output_holds_it_stays_text() {
    let input = "2  0 0  1 1";
    Drawing::new("convex-hull", input, "<script>&\"]]>").says("<script>&");
    for output in [
        &b"\x1b[2J\x00\x08"[..],
        "\u{ffff}\u{fffe}".as_bytes(),
        b"\xff\xfe\x00\xd8",
        b"",
        &[b'w'; 100_000],
    ] {
        let drawing = Drawing::new("convex-hull", input, output);
        drawing.says("Nothing in your output could be read");
        assert!(drawing.0.len() < 20_000);
    }
}

#[test]
fn a_huge_input_gives_a_small_file_that_shows_the_witness() {
    let grid = (0..200_000).map(|at| format!("{} {}\n", at % 500, at / 500));
    let input = format!("200000\n{}", String::from_iter(grid));
    let drawing = Drawing::new(
        "convex-hull",
        input,
        "5  0 0  499 0  499 399  250 200  0 399",
    );
    assert!(drawing.0.len() < 300_000, "{}", drawing.0.len());
    drawing.says("200,000 input points");
    for title in ["Your output", "Your output, around the fault"] {
        assert_eq!(drawing.starts(title, "fault-dot").len(), 1);
    }
}

#[test]
fn every_problem_draws_every_group_and_no_labels_collide() {
    let mut small = Vec::new();
    for id in catalogue::ids() {
        let problem = catalogue::open(id, &[]).unwrap();
        for test in problem
            .manifest()
            .groups
            .iter()
            .filter_map(|group| group.each_test().last())
        {
            let size = test.size.min(20_000);
            let input = problem.generate(Test { size, ..test }, "drawings").unwrap();
            let right = problem.solve(&input, 0).unwrap();
            let drawing = Drawing::new(id, &input, &right[..right.len() / 2]);
            assert!(
                drawing.0.len() < 1_000_000,
                "{id} {}: {}",
                test.name(),
                drawing.0.len()
            );
            small.extend((drawing.0.len() < 50_000).then_some(drawing.0));
        }
    }
    let page = format!("<!doctype html>{}", small.concat());
    if let Some(views) = browser::inspect(&page) {
        assert!(views[0].labels > 100);
        assert_eq!(views[0].collisions, [""; 0]);
    }
}

#[test]
fn the_output_is_optional_and_options_count() {
    let folder = Folder::new();
    folder.write("in", "3  0 0  1 1  2 2");
    folder.run(
        &[
            "draw",
            "convex-hull",
            "in",
            "--set",
            "collinear=keep",
            "--out",
            "new/p.svg",
        ],
        0,
    );
    let drawing = Drawing(folder.read("new/p.svg"));
    assert!(drawing.starts("The input", "answer-dot").is_empty());
    assert_eq!(drawing.starts("A right output", "answer-dot").len(), 3);
}

#[test]
fn a_bad_call_names_the_file_and_loses_nothing() {
    let folder = Folder::new();
    folder
        .write("bad.in", "2\n0 0\n1 x\n")
        .write("good.in", "1 0 0");
    for (input, out, complaint) in [
        ("bad.in", "p.svg", "bad.in: line 3"),
        ("absent.in", "p.svg", "absent.in: there is no such file"),
        ("good.in", "./good.in", "is not written over"),
        ("good.in", "good.in/p.svg", "p.svg: cannot write it"),
    ] {
        let stderr = folder
            .run(&["draw", "convex-hull", input, "--out", out], 2)
            .stderr;
        let stderr = String::from_utf8(stderr).unwrap();
        assert!(stderr.contains(complaint), "{stderr}");
    }
    assert_eq!(folder.read("good.in"), "1 0 0");
    assert!(!folder.0.path().join("p.svg").exists());
}
