use geojudge_generators::Rng;
use geojudge_reference::kernel::{CircleSide, in_circle};
use geojudge_reference::{Orientation, Point, orientation};

use super::*;
use crate::catalogue;
use crate::shapes::features::triples;

fn input(problem: &str, text: &str) -> ValidInput {
    let problem = catalogue::open(problem, &[]).unwrap();
    problem.valid_input(text.as_bytes()).unwrap()
}

fn text(input: &ValidInput) -> String {
    String::from_utf8_lossy(input.text())
        .trim()
        .replace('\n', " / ")
}

#[test]
fn only_valid_alterations_succeed() {
    let dart = input("point-in-polygon", "5  0 0  4 0  4 4  3 1  0 4  1  1 1");
    assert_eq!(dart.lengths(), [5, 1]);
    assert_eq!(
        text(&dart.without(0, 2..4).unwrap()),
        "3 / 0 0 / 4 0 / 0 4 / 1 / 1 1"
    );
    assert!(dart.without(0, 1..2).is_none(), "edges would cross");
    assert!(dart.without(1, 0..1).is_none(), "no query would be left");
    assert_eq!(
        dart.changed(Change::Enlarge(300_000_000)).count(),
        0,
        "beyond the bound"
    );
    for change in [Change::Mirror, Change::Reverse] {
        assert_eq!(
            dart.changed(change).next().unwrap().is_clockwise(),
            Some(true)
        );
    }
    let short = dart.bound_by(|text| text.len() < 20);
    assert!(short.without(0, 3..4).is_none() && short.changed(Change::Turn).next().is_none());
}

#[test]
fn each_degeneracy_is_told_from_the_others_and_can_be_removed() {
    for (problem, text, names) in [
        ("any-intersection", "2  0 0 5 4  1 3 4 1", ""),
        ("any-intersection", "2  0 0 5 4  0 0 4 1", "coincident"),
        ("any-intersection", "2  0 0 5 4  1 3 4 3", "vertical"),
        ("any-intersection", "2  0 0 1 1  2 2 3 3", "collinear"),
        (
            "any-intersection",
            "2  0 0 2 2  1 1 3 7",
            "coincident collinear",
        ),
        ("any-intersection", "2  0 0 2 2  1 5 3 7", "parallel"),
        (
            "any-intersection",
            "3  0 0 1 1  -2 9 3 -8  -7 4 8 -3",
            "coincident",
        ),
        ("enclosing-disc", "4  5 0  3 4  -4 3  0 -5", "cocircular"),
        ("enclosing-disc", "4  5 0  3 4  -4 3  0 -6", ""),
        ("enclosing-disc", "4  0 0  1 1  2 2  3 3", "collinear"),
        ("convex-hull", "4  5 0  3 4  -4 3  0 -5", ""),
        ("orientation", "2  0 0 1 2 3 1  0 0 1 2 3 1", ""),
        ("disc-hull", "2  0 0 9  3 4 4", "coincident"),
        ("half-planes", "3  1 1 1  1 -1 1  -2 1 1", ""),
        ("half-planes", "3  1 1 1  1 -1 1  -2 1 -2", "coincident"),
        ("half-planes", "2  1 2 3  -2 -4 -6", "coincident"),
        ("half-planes", "3  1 2 3  2 4 3  -1 -2 7", "parallel"),
        ("half-planes", "2  1 2 3  0 4 3", "vertical"),
        ("linear-program", "1 1  1  1 2 0", ""),
        ("linear-program", "2 4  1  1 2 3", "parallel"),
        ("casting", "4  1 1 1  1 -1 -1  -1 1 -1  -1 -1 1", ""),
        (
            "casting",
            "5  1 1 1  1 -1 -1  -1 1 -1  -1 -1 1  3 1 1",
            "coplanar",
        ),
        (
            "casting",
            "5  1 1 1  1 -1 -1  -1 1 -1  -1 -1 1  -1 -1 -1",
            "parallel",
        ),
        ("robust-orientation", "1  0 0  1 1  3 3", "collinear"),
    ] {
        let input = input(problem, text);
        let found = Vec::from_iter(input.degeneracies().iter().map(|it| it.name));
        assert_eq!(found.join(" "), names, "{problem}: {text}");
        for degeneracy in input.degeneracies() {
            let variants = input
                .experiment_without(degeneracy, input.room_to_nudge())
                .variants;
            assert!(variants.len() >= 4, "{problem}: {text}");
            assert!(!variants.iter().any(|it| it.has_degeneracy(degeneracy.name)));
        }
    }
}

#[test]
fn the_finders_agree_with_the_predicates() {
    let (mut rng, mut seen) = (Rng::new(&["finders"]), std::collections::HashSet::new());
    for scale in [1, 300_000].repeat(150) {
        let small = Vec::from_iter((0..5).map(|_| rng.point(-3, 3)));
        let lines = small
            .iter()
            .map(|at| format!(" {} {}", at.x() * scale, at.y() * scale));
        let input = input("enclosing-disc", &format!("5{}", String::from_iter(lines)));
        let points = Vec::from_iter(std::collections::BTreeSet::from_iter(small));
        let is_flat = |(a, b, c)| orientation(a, b, c) == Orientation::Collinear;
        let has_fourth = |(a, b, c): (Point, Point, Point)| {
            let mut later = points.iter().filter(|&&d| d > c);
            !is_flat((a, b, c)) && later.any(|&d| in_circle(a, b, c, d) == CircleSide::Cocircular)
        };
        let expected = [
            triples(&points).any(is_flat),
            triples(&points).any(has_fourth),
        ];
        assert_eq!(
            ["collinear", "cocircular"].map(|it| input.has_degeneracy(it)),
            expected
        );
        seen.insert(expected);
    }
    assert_eq!(seen.len(), 4);
}

#[test]
fn every_problem_has_valid_symmetries() {
    for id in catalogue::ids() {
        let sample = input(id, &catalogue::open(id, &[]).unwrap().manifest().samples[0]);
        let images =
            [Change::Turn, Change::MirrorKeepingDirection].map(|it| sample.changed(it).count());
        // Its polygon must stay monotone in y, and so upright.
        let least = if id == "monotone-triangulation" { 2 } else { 4 };
        assert!(
            images.iter().all(|&count| count >= least),
            "{id}: {images:?}"
        );
    }
}

#[test]
fn features_are_asked_for_by_name() {
    for (points, names) in [
        ("3  0 0  5 1  2 7", "general tiny"),
        ("3  0 0  6 3  2 1", "collinear general tiny"),
        ("3  0 0  5 1  5 7", "vertical same-x general tiny"),
        ("3  0 0  5 1  5 1", "coincident repeated-point tiny"),
        (
            "3  0 0  5000000 4999999  4999999 4999998",
            "general tiny near-degenerate",
        ),
        ("2  0 0  5 -1000000000", "general tiny extreme"),
    ] {
        let input = input("convex-hull", points);
        let mut held = input.feature_names();
        held.retain(|name| input.holds(name).unwrap());
        assert_eq!(held.join(" "), names);
        assert_eq!(input.holds("coplanar"), None);
    }
    let queries = input("orientation", "2  0 0 1 2 3 1  0 0 0 0 3 1");
    let held = ["general", "coincident"].map(|name| queries.holds(name));
    assert_eq!(held, [Some(false), Some(true)]);
}

#[test]
fn each_shape_is_called_by_its_name() {
    for (problem, text, words) in [
        ("convex-hull", "1  0 0", "1 point"),
        ("half-planes", "2  1 2 3  0 4 3", "2 half-planes"),
        (
            "linear-program",
            "2 4  1  1 2 3",
            "the objective (2, 4) and 1 half-plane",
        ),
        (
            "casting",
            "4  1 1 1  1 -1 -1  -1 1 -1  -1 -1 1",
            "4 normals",
        ),
        ("disc-hull", "2  0 0 9  3 4 4", "2 discs"),
        ("any-intersection", "2  0 0 5 4  1 3 4 1", "2 segments"),
        ("robust-orientation", "1  0 0  1 1  0.3 3", "1 query"),
        (
            "dcel-faces",
            "2  0 0  1 1  1  1 2",
            "a graph with 2 vertices and 1 edge",
        ),
        (
            "point-in-polygon",
            "3  0 0  4 0  0 4  1  1 1",
            "a polygon with 3 vertices and 1 point",
        ),
    ] {
        assert_eq!(input(problem, text).description(), words);
    }
}

#[test]
fn a_radius_grows_with_the_figure_and_an_angle_does_not() {
    let tripled = |input: ValidInput| text(&input.changed(Change::Enlarge(3)).next().unwrap());
    assert_eq!(tripled(input("disc-hull", "1  1 2 5")), "1 / 3 6 15");
    assert_eq!(
        tripled(input("vectors", "1  0 0 1 0 0 1 30")),
        "1 / 0 0 3 0 0 3 30"
    );
}

#[test]
fn decimals_get_shorter_and_keep_the_spelling_of_what_stays() {
    let query = input(
        "robust-orientation",
        "1  0.10 1E2  0.123456789 7e-300  +.5 -3",
    );
    assert!(!query.has_small_numbers());
    assert!(
        query
            .changed(Change::Simplify)
            .next()
            .unwrap()
            .has_small_numbers()
    );
    let steps = Vec::from_iter(query.changed(Change::SimplifyAt(1)).map(|it| text(&it)));
    assert!(steps.contains(&"1 / 0.10 1E2 0.12 7e-300 +.5 -3".into()));
    assert!(steps.iter().all(|step| step.len() <= text(&query).len()));
}
