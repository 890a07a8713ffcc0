use std::fmt::Write;

use geojudge_generators::Rng;
use geojudge_reference::polygon_boolean::{Operation, overlay};

use super::plan;
use super::winding::{self, Node, winding_number};
use crate::catalogue::verdict;
use crate::figure::Place;
use crate::shapes::{Keyword, Region, Shape};

/// A square of side 6 with a square hole of side 2.
const FRAME: &str = "DIFFERENCE 1 4 0 0 6 0 6 6 0 6  1 4 2 2 4 2 4 4 2 4";
const OUTLINE: &str = "4 0 0 6 0 6 6 0 6";
const HOLE: &str = "4 2 2 2 4 4 4 4 2";

fn judge(input: &str, output: &str) -> String {
    verdict("polygon-boolean", &[], input, output)
}

fn frame_with(ring: &str) -> String {
    judge(FRAME, &format!("3 {OUTLINE} {HOLE} {ring}"))
}

fn text(rings: &[Vec<Place>], number: impl Fn(f64) -> String) -> String {
    let mut text = rings.len().to_string();
    for ring in rings {
        write!(text, "\n{}", ring.len()).unwrap();
        ring.iter()
            .flatten()
            .for_each(|&coordinate| write!(text, " {}", number(coordinate)).unwrap());
    }
    text
}

fn six_decimals(number: f64) -> String {
    format!("{number:.6}")
}

#[test]
fn any_cutting_is_right() {
    for output in [
        "2 4 4 4 4 2 2 2 2 4  6 6 6 0 6 0 0 3 0 6 0 6 6",
        "1 10 0 0 6 0 6 6 0 6 0 0 2 2 2 4 4 4 4 2 2 2",
        "4 4 0 0 6 0 6 2 0 2  4 0 4 6 4 6 6 0 6  4 0 2 2 2 2 4 0 4  4 4 2 6 2 6 4 4 4",
        "3 4 -9 -9 9 -9 9 9 -9 9  10 -9 -9 -9 9 9 9 9 -9 -9 -9 0 0 6 0 6 6 0 6 0 0  4 2 2 2 4 4 4 4 2",
    ] {
        assert_eq!(judge(FRAME, output), "OK", "{output}");
    }
    for nothing in [
        "0",
        "1 9 9",
        "2 -5 1 20 7",
        "3 -3 0 9 4 -2 0.333333",
        "3 1 -1e9 1 1e9 1 0",
    ] {
        assert_eq!(frame_with(nothing), "OK", "{nothing}");
    }
}

#[test]
fn a_fault_has_a_witness() {
    let hole = "point (3, 3) is outside the difference, but your rings";
    assert_eq!(
        judge(FRAME, &format!("1 {OUTLINE}")),
        format!("{hole} take it in")
    );
    assert!(
        judge(FRAME, &format!("2 {OUTLINE} 4 2 2 4 2 4 4 2 4"))
            .starts_with(&format!("{hole} wind around it 2 times"))
    );
    assert!(frame_with(HOLE).starts_with(&format!("{hole} wind around it clockwise")));
    assert_eq!(
        judge(FRAME, "0"),
        "point (1, 3) is inside the difference, but your rings leave it out"
    );
    // The area is right, the place is not.
    assert!(
        judge(FRAME, &format!("2 {OUTLINE} 4 3 2 3 4 5 4 5 2"))
            .starts_with("point (2.5, 3) is outside")
    );
}

#[test]
fn specks_and_slivers_are_wrong_wherever_they_lie() {
    for ring in [
        "3 1 1 1 1.0001 1.0001 1",
        "3 9 0 30 7 30 7.00002",
        "3 900000 900000 900000.01 900000 900000 900000.01",
        "4 8 0 9 1 9 0 8 1",
        "4 7 -1e9 7.00001 -1e9 7.00001 1e9 7 1e9",
    ] {
        assert!(frame_with(ring).starts_with("point"), "{ring}");
    }
}

#[test]
fn the_tolerance_is_that_of_each_coordinate() {
    let input = "UNION 1 3 0 0 1000000 0 0 10  1 3 0 0 1 0 0 1";
    let with = |x: f64, y: f64| judge(input, &format!("1 3 0 0 {x} {y} 0 10"));
    assert_eq!(with(1_000_001.0, -0.000001), "OK");
    assert_eq!(with(999_999.0, 0.000001), "OK");
    assert_ne!(with(1e6, -0.01), "OK");
    let square = "UNION 1 4 0 0 1000 0 1000 1000 0 1000  1 3 0 0 1 0 0 1";
    let with = |x: f64| judge(square, &format!("1 4 0 0 {x} 0 1000 1000 0 1000"));
    assert_eq!([with(1000.001), with(999.999)], ["OK"; 2]);
    assert!(
        [with(1000.00101), with(999.99899)]
            .iter()
            .all(|verdict| verdict != "OK")
    );
}

#[test]
fn a_long_edge_may_go_straight_past_a_hole_that_touches_it() {
    let input = "DIFFERENCE 1 3 -1000 -1000 1000 1000 -1000 1000  1 3 0 0 -5 9 -9 5";
    let output = "2 3 -999.999 -1000 1000.001 1000 -1000 1000  3 0 0 -9 5 -5 9";
    assert_eq!(judge(input, output), "OK");
}

/// Every kind of small pair, with the rings of a true result.
fn cases() -> impl Iterator<Item = (String, Vec<Vec<Place>>)> {
    let mut rng = Rng::new(&["boolean checker"]);
    (0..150).map(move |index| {
        let kinds = [
            plan::general,
            plan::coincident,
            plan::vertical,
            plan::near_degenerate,
            plan::extreme,
        ];
        let limit = if index % 5 == 0 { 10_000 } else { 1_000_000 };
        let [a, b] = kinds[index % 5]().draw(&mut rng, index / 5, 28, limit);
        let operation = [
            Operation::Intersection,
            Operation::Union,
            Operation::Difference,
        ][index % 3];
        let rings = overlay(operation, &a, &b)
            .iter()
            .map(|ring| ring.iter().map(|corner| corner.to_f64()).collect())
            .collect();
        let input = (Keyword(operation), (Region(a), Region(b))).to_text();
        (String::from_utf8(input).unwrap(), rings)
    })
}

#[test]
fn every_corner_may_use_its_whole_tolerance() {
    let mut rng = Rng::new(&["tolerance"]);
    for (input, mut rings) in cases() {
        for coordinate in rings.iter_mut().flatten().flatten() {
            *coordinate += rng.sign() as f64 * 1e-6 * coordinate.abs().max(1.0);
        }
        assert_eq!(
            judge(&input, &text(&rings, |number| number.to_string())),
            "OK",
            "{input}"
        );
    }
}

#[test]
fn rounded_pieces_may_meet_in_t_junctions() {
    for (input, rings) in cases() {
        let mut fan = Vec::new();
        for ring in &rings {
            for pair in ring[1..].windows(2) {
                let third = [0, 1].map(|axis| (2.0 * ring[0][axis] + pair[0][axis]) / 3.0);
                fan.extend([vec![ring[0], third, pair[1]], vec![third, pair[0], pair[1]]]);
            }
        }
        assert_eq!(judge(&input, &text(&fan, six_decimals)), "OK", "{input}");
        assert_eq!(
            judge(&input, &text(&fan, |number| format!("{number:.9e}"))),
            "OK",
            "{input}"
        );
    }
}

#[test]
fn the_sweep_agrees_with_counting_edges() {
    let mut rng = Rng::new(&["winding"]);
    for round in 0..600 {
        const STEP: i64 = 1 << 40;
        let side = 2 + round % 5;
        let mut node = || -> Node { [(); 2].map(|()| STEP * rng.between(0, side)) };
        let rings: Vec<Vec<Node>> = (0..3)
            .map(|_| (0..3 + round % 4).map(|_| node()).collect())
            .collect();
        let mut found = Vec::new();
        let keep = |trapezoid| {
            found.push(trapezoid);
            None::<()>
        };
        assert!(winding::search(winding::edges(&rings, 1), usize::MAX, keep).is_ok());
        for _ in 0..50 {
            let probe @ [x, y] = [(); 2].map(|()| rng.between(0, side * STEP));
            let holding = found.iter().filter(|trapezoid| {
                let heights = trapezoid.floor.height_at(x)..trapezoid.ceiling.height_at(x);
                (trapezoid.walls[0]..trapezoid.walls[1]).contains(&x)
                    && heights.contains(&(y as f64))
            });
            assert_eq!(
                holding.count(),
                usize::from(winding_number(&rings, probe) != 0),
                "{rings:?}"
            );
        }
    }
}

#[test]
fn a_billion_crossings_are_not_all_looked_at() {
    let mut rng = Rng::new(&["scribble"]);
    let scribble: Vec<Place> = (0..100_000)
        .map(|_| [(); 2].map(|()| rng.between(0, 6_000_000) as f64 / 1e6))
        .collect();
    assert!(judge(FRAME, &text(&[scribble], six_decimals)).starts_with("point"));

    // Flat rings, which enclose nothing but cross each other everywhere.
    let flat = |_| {
        let [a, b] = [(); 2].map(|()| rng.between(0, 1_000_000) as f64);
        vec![[10.0, a], [20.0, a.midpoint(b)], [30.0, b]]
    };
    let rings: Vec<Vec<Place>> = (0..40_000).map(flat).collect();
    let output =
        text(&rings, six_decimals).replacen("40000", &format!("40002 {OUTLINE} {HOLE}"), 1);
    assert!(judge(FRAME, &output).starts_with("your rings are too tangled"));
}

#[test]
fn hairlines_cannot_hide_a_missing_part() {
    let wall = |step| {
        let x = f64::from(step) / 1e6;
        vec![[x, -2.0], [x + 1e-6, -1.0], [x + 1e-6, 2.0], [x, 3.0]]
    };
    let walls: Vec<Vec<Place>> = (0..5_000).map(|step| wall(2 * step)).collect();
    let output = text(&walls, six_decimals);
    assert!(
        judge("DIFFERENCE 1 3 0 0 1 0 0 1  1 3 0 0 1 0 0 1", &output)
            .starts_with("hairline cracks")
    );
}

#[test]
fn sizes_are_capped() {
    assert!(judge(FRAME, "1 999999999999").contains("the number of corners of ring 1"));
    assert!(
        frame_with("3 0 0 1e300 0 0 1")
            .ends_with("corner 2 of ring 3 has a coordinate beyond 1,000,000,000")
    );
}
