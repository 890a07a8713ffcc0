//! The exact reference against crates that work in floating point. Each gets its input in its own
//! types, and the answers are compared.

use std::f64::consts::TAU;
use std::hint::black_box;

use geo::{Area, BooleanOps};
use geojudge_generators::Rng;
use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::polygon_boolean::{Operation, overlay};
use geojudge_reference::{Point, Segment, convex_hull, segment_intersections, triangulation};
use i_overlay::core::{fill_rule::FillRule, overlay_rule::OverlayRule};
use i_overlay::float::single::SingleFloatOverlay;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use crate::{medians, row};

const POINTS: usize = 1_000_000;
const EDGES: usize = 100_000;
const RADIUS: f64 = 5e8;
const ROUNDS: usize = 5;

pub fn rows() {
    let rng = &mut Rng::new(&["speed"]);
    let square = (0..POINTS).map(|_| rng.point(-1_000_000_000, 1_000_000_000));
    hull("in a square", &Vec::from_iter(square));
    let mut circle = ring(POINTS, |_| 1.0);
    rng.shuffle(&mut circle);
    hull("near a circle", &circle);
    intersections(rng);
    let coast = |phase: f64| {
        move |angle: f64| {
            let waves =
                [7.0, 53.0, 401.0, 3001.0_f64].map(|k| (k * (angle + phase)).sin() / k.sqrt());
            1.0 + waves.iter().sum::<f64>() / 2.0
        }
    };
    triangles(&ring(EDGES, coast(0.0)));
    union([0.0, 1.0].map(|phase| ring(EDGES / 2, coast(phase))));
}

/// A star-shaped polygon, with the share of the radius at each angle.
fn ring(n: usize, reach: impl Fn(f64) -> f64) -> Vec<Point> {
    let vertex = |index| {
        let angle = TAU * index as f64 / n as f64;
        let [x, y] = [angle.cos(), angle.sin()].map(|it| (it * RADIUS * reach(angle)) as i64);
        Point::new(x, y).unwrap()
    };
    (0..n).map(vertex).collect()
}

fn place(point: Point) -> [f64; 2] {
    [point.x() as f64, point.y() as f64]
}

fn places<T: From<[f64; 2]>>(points: &[Point]) -> Vec<T> {
    points.iter().map(|&point| place(point).into()).collect()
}

/// Times ours, which is first, against the others. Each gives a figure on which all must agree.
fn contest(work: &str, target: f64, entrants: &[(&str, &dyn Fn() -> f64)]) {
    let expected = entrants[0].1();
    let runs = Vec::from_iter(entrants.iter().map(|(name, run)| {
        move || {
            assert!(
                (black_box(run()) / expected - 1.0).abs() < 1e-3,
                "{name}: {work}"
            )
        }
    }));
    let times = medians(
        ROUNDS,
        &Vec::from_iter(runs.iter().map(|run| run as &dyn Fn())),
    );
    let named = Vec::from_iter(entrants.iter().map(|(name, _)| *name).zip(times));
    row(
        &format!("{work}, by {}", named[0].0),
        named[0].1,
        &named[1..],
        target,
    );
}

fn hull(family: &str, points: &[Point]) {
    let coordinates: Vec<geo::Coord> = places(points);
    // Near a circle, floating point finds other corners, but much the same area.
    let area = |ring| geo::Polygon::new(ring, Vec::new()).signed_area();
    let by_geo = || area(geo::convex_hull::quick_hull(&mut coordinates.clone()));
    type Hull = fn(&[Point]) -> Vec<Point>;
    let ours: [(_, Hull); 2] = [
        ("`akl-toussaint`", convex_hull::akl_toussaint),
        ("`quickhull`", convex_hull::quickhull),
    ];
    for (name, algorithm) in ours {
        let entrants: [(_, &dyn Fn() -> f64); 2] = [
            (name, &|| twice_signed_area(&algorithm(points)) as f64 / 2.0),
            ("`geo`", &by_geo),
        ];
        contest(&format!("Hull of 10⁶ points {family}"), 1.0, &entrants);
    }
}

/// Segments of a length at which there are about as many crossings as segments.
fn intersections(rng: &mut Rng) {
    let segments = Vec::from_iter((0..EDGES).map(|_| {
        let (a, step) = (
            rng.point(-500_000_000, 500_000_000),
            rng.point(-7_000_000, 7_000_000),
        );
        Segment::new(a, Point::new(a.x() + step.x(), a.y() + step.y()).unwrap())
    }));
    let lines = Vec::from_iter(
        segments
            .iter()
            .map(|it| geo::Line::new(place(it.a), place(it.b))),
    );
    let ours = || segment_intersections::bentley_ottmann(&segments).len() as f64;
    let by_geo = || geo::sweep::Intersections::from_iter(lines.iter().copied()).count() as f64;
    contest(
        "Crossings of 10⁵ segments",
        1.0,
        &[("`bentley-ottmann`", &ours), ("`geo`", &by_geo)],
    );
}

fn triangles(polygon: &[Point]) {
    let n = polygon.len();
    let (flat, vertices) = (
        places::<[f64; 2]>(polygon).concat(),
        places::<Point2<f64>>(polygon),
    );
    let ours = || triangulation::monotone(polygon).len() as f64;
    let by_earcutr = || (earcutr::earcut(&flat, &[], 2).unwrap().len() / 3) as f64;
    // It fills the hull, and telling the inside from the outside is left out of its time.
    let by_spade = || {
        let edges = (0..n).map(|index| [index, (index + 1) % n]).collect();
        let mesh =
            ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(vertices.clone(), edges);
        mesh.unwrap().num_vertices() as f64 - 2.0
    };
    let entrants: [(_, &dyn Fn() -> f64); 3] = [
        ("`monotone`", &ours),
        ("`earcutr`", &by_earcutr),
        ("`spade`", &by_spade),
    ];
    contest("Triangles of 10⁵ vertices", 1.0, &entrants);
}

fn union(rings: [Vec<Point>; 2]) {
    let [first, second] = rings.each_ref().map(|ring| places::<[f64; 2]>(ring));
    let polygons = [&first, &second].map(|ring| geo::Polygon::new(ring.clone().into(), Vec::new()));
    let area = |ring: Vec<[f64; 2]>| geo::Polygon::new(ring.into(), Vec::new()).signed_area();
    let ours = || {
        let rings = overlay(Operation::Union, &rings[..1], &rings[1..]).into_iter();
        rings
            .map(|ring| area(ring.iter().map(|corner| corner.to_f64()).collect()))
            .sum()
    };
    let by_i_overlay = || {
        let shapes = first.overlay(&second, OverlayRule::Union, FillRule::EvenOdd);
        shapes.into_iter().flatten().map(area).sum::<f64>().abs()
    };
    let by_geo = || polygons[0].union(&polygons[1]).unsigned_area();
    let entrants: [(_, &dyn Fn() -> f64); 3] = [
        ("`overlay`", &ours),
        ("`i_overlay`", &by_i_overlay),
        ("`geo`", &by_geo),
    ];
    contest("Union of 10⁵ vertices", 3.0, &entrants);
}
