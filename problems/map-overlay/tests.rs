use std::collections::BTreeSet;

use geojudge_reference::map_overlay::sweep;

use crate::catalogue::{open, verdict};
use crate::figure::Graphic;
use crate::shapes::{Reading, Shape, Subdivision};
use crate::text::Tokens;

/// A bar with the label 7, across a square with the label 3.
const CROSS: &str = "4  0 0  4 0  4 4  0 4   4  1 2 3 0  2 3 3 0  3 4 3 0  4 1 3 0
    4  -1 1  5 1  5 2  -1 2   4  1 2 7 0  2 3 7 0  3 4 7 0  4 1 7 0";

fn judge(output: &str) -> String {
    verdict("map-overlay", &[], CROSS, output)
}

#[test]
fn order_and_spelling_are_free() {
    assert_eq!(judge("5  0 7 1  3 0 4  3 7 4  3 0 8  0 7 1"), "OK");
    assert_eq!(
        judge("5.0  3 0 8.000008  0 7 1.000001  3 7 4e0  -0 7 0.999999  3 0 4"),
        "OK"
    );
    assert_eq!(verdict("map-overlay", &[], "1 0 0 0  1 0 0 0", "0"), "OK");
}

#[test]
fn each_fault_is_named() {
    for (output, message) in [
        (
            "5  0 7 1  3 0 4  3 7 4  3 0 8.00001  0 7 1",
            "face 4: the face that starts on the left at (0, 2), with the labels 3 0, has the area 8, but you print 8.00001",
        ),
        (
            "5  0 7 1  3 0 4  7 3 4  3 0 8  0 7 1",
            "face 3: the face that starts on the left at (0, 1), of area 4, has the labels 3 7, but you print 7 3",
        ),
        (
            "4  0 7 1  3 0 12  3 7 4  0 7 1",
            "you leave out the face that starts on the left at (0, 0), with the labels 3 0 and the area 4; the number of bounded faces with these labels is 2, but you print 1",
        ),
        (
            "6  0 7 1  3 0 4  3 7 4  3 0 8  0 7 1  0 0 0",
            "face 6: the labels 0 0 with the area 0 are one face too many; the number of bounded faces with these labels is 0, but you print 1",
        ),
        (
            "5  0 7 1  3 0 4  3 7 4  3 0 4  0 7 1",
            "has the area 8, but you print 4",
        ),
        (
            "5  0 7 1  3 0 4  3 7 -1e308  3 0 8  0 7 1",
            "but you print -1.0e308",
        ),
        (
            "99999999  0 7 1",
            "expected the label in A of face 2, but nothing follows",
        ),
        ("1  0 7 1e999", "(a finite number), found \"1e999\""),
    ] {
        assert!(judge(output).ends_with(message), "{}", judge(output));
    }
}

#[test]
fn a_face_smaller_than_the_tolerance_counts() {
    let input = "3  0 0  9999 1  10000 1   2  1 2 0 0  1 3 0 0    2  0 -1  1 9999   1  1 2 0 0";
    assert_eq!(verdict("map-overlay", &[], input, "1  0 0 0.000000"), "OK");
    assert!(verdict("map-overlay", &[], input, "0").contains("the area 5.0e-17;"));
}

#[test]
fn each_name_stands_in_its_face() {
    let scene = open("map-overlay", &[])
        .unwrap()
        .scene(CROSS.as_bytes(), Some(b"2  3 0 8  1 1 5"))
        .unwrap();
    assert!(
        scene
            .answer
            .contains(&Graphic::Note([2.0, 3.0], "3|0: 8".into()))
    );
    assert!(
        scene
            .answer
            .contains(&Graphic::Caption("no such face: 1|1: 5".into()))
    );
}

#[test]
fn the_tests_keep_to_the_stated_sizes() {
    let problem = open("map-overlay", &[]).unwrap();
    let (manifest, mut most) = (problem.manifest(), [0; 3]);
    let reading = Reading {
        limit: manifest.coordinate_limit(),
        validate: false,
    };
    for test in manifest.groups.iter().flat_map(|group| group.each_test()) {
        let input = problem.generate(test, "sizes").unwrap();
        let (a, b): (Subdivision, Subdivision) =
            Shape::read(&mut Tokens::new(&input), reading).unwrap();
        let ends = BTreeSet::from_iter(
            a.graph
                .segments()
                .chain(b.graph.segments())
                .flat_map(|edge| [edge.a, edge.b]),
        );
        let crossings = sweep(&a.graph.dcel(), &b.graph.dcel())
            .dcel()
            .vertices()
            .len()
            - ends.len();
        for graph in [a.graph, b.graph] {
            let sizes = [graph.vertices.len(), graph.edges.len(), crossings];
            most = [0, 1, 2].map(|i| most[i].max(sizes[i] as i64));
        }
    }
    for (name, most) in ["n", "m", "k"].into_iter().zip(most) {
        let bound = manifest.sizes[name];
        assert!((bound * 3 / 4..=bound).contains(&most), "{name} is {most}");
    }
}
