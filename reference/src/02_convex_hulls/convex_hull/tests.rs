use proptest::prelude::*;

use super::*;
use crate::kernel::{MAX_COORDINATE, edges};
use crate::shuffle::shuffle;
use crate::testing::grids::{grid_points, point, seeded, shears};

type Algorithm = fn(&[Point]) -> Vec<Point>;

const ALGORITHMS: [Algorithm; 11] = [
    all_pairs,
    monotone_chain,
    akl_toussaint,
    graham,
    graham_interior,
    jarvis,
    quickhull,
    divide_and_conquer,
    incremental,
    chan,
    kirkpatrick_seidel,
];
/// All but the cubic one.
const FAST: &[Algorithm] = ALGORITHMS.split_at(1).1;

#[track_caller]
fn assert_hull(points: &[(i64, i64)], corners: &[(i64, i64)], boundary: &[(i64, i64)]) {
    let [points, corners, boundary] = [points, corners, boundary]
        .map(|pairs| Vec::from_iter(pairs.iter().map(|&(x, y)| point(x, y))));
    for algorithm in ALGORITHMS {
        assert_eq!(algorithm(&points), corners);
    }
    assert_eq!(with_collinear(&corners, &points), boundary);
}

#[test]
fn no_points_have_an_empty_hull() {
    assert_hull(&[], &[], &[]);
}

#[test]
fn equal_points_are_one_corner() {
    assert_hull(&[(2, 3); 4], &[(2, 3)], &[(2, 3)]);
}

#[test]
fn collinear_points_are_two_corners() {
    assert_hull(
        &[(1, 5), (1, 9), (1, 2), (1, 5)],
        &[(1, 2), (1, 9)],
        &[(1, 2), (1, 5), (1, 9)],
    );
}

#[test]
fn points_within_vertical_and_slanted_edges_are_no_corners() {
    assert_hull(
        &[(0, 1), (3, 0), (1, 1), (0, 3), (2, 1), (0, 0), (0, 2)],
        &[(0, 0), (3, 0), (0, 3)],
        &[(0, 0), (3, 0), (2, 1), (0, 3), (0, 2), (0, 1)],
    );
}

#[test]
fn the_centroid_may_be_a_point_and_the_first_three_collinear() {
    let corners = [(0, 0), (6, 0), (3, 3)];
    let boundary = [(0, 0), (2, 0), (6, 0), (3, 3)];
    assert_hull(
        &[(0, 0), (2, 0), (6, 0), (3, 3), (3, 1)],
        &corners,
        &boundary,
    );
}

#[test]
fn hundreds_of_corners_outgrow_the_first_guesses() {
    for sign in [1, -1] {
        let mut points = Vec::from_iter((-300..300).map(|x| point(x, sign * x * x)));
        points.extend_from_within(..200);
        shuffle(&mut points);
        let expected = monotone_chain(&points);
        assert_eq!(expected.len(), 600);
        for algorithm in FAST {
            assert_eq!(algorithm(&points), expected);
        }
    }
}

#[test]
fn every_algorithm_sorts() {
    let numbers = [5, i16::MAX, -1, 5, i16::MIN, 0, i16::MAX - 1, 1, -1];
    for algorithm in ALGORITHMS {
        for count in 0..=numbers.len() {
            let mut sorted = numbers[..count].to_vec();
            sorted.sort_unstable();
            assert_eq!(sort_by_hull(&numbers[..count], algorithm), sorted);
        }
    }
}

/// The corners of a ring that another library found. It may keep points within edges.
fn corners_of(ring: impl Iterator<Item = (f64, f64)>) -> Vec<Point> {
    let mut ring = Vec::from_iter(ring.map(|(x, y)| point(x as i64, y as i64)));
    if crate::kernel::twice_signed_area(&ring) < 0 {
        ring.reverse();
    }
    let at = |index: usize| ring[index % ring.len()];
    let is_corner = |&i: &usize| orientation(at(i - 1), at(i), at(i + 1)) != Orientation::Collinear;
    let mut corners = Vec::from_iter((1..=ring.len()).filter(is_corner).map(at));
    let least = (0..corners.len()).min_by_key(|&i| corners[i]);
    corners.rotate_left(least.unwrap_or(0));
    corners
}

fn by_geo(points: &[Point]) -> Vec<Point> {
    use geo::ConvexHull;
    let points = geo::MultiPoint::from_iter(points.iter().map(|p| (p.x() as f64, p.y() as f64)));
    let hull = points.convex_hull();
    corners_of(hull.exterior().coords().skip(1).map(|c| c.x_y()))
}

fn by_spade(points: &[Point]) -> Vec<Point> {
    use spade::{DelaunayTriangulation, Point2, Triangulation};
    let points = points
        .iter()
        .map(|p| Point2::new(p.x() as f64, p.y() as f64));
    let mesh = DelaunayTriangulation::<Point2<f64>>::bulk_load(points.collect()).unwrap();
    let starts = mesh.convex_hull().map(|edge| edge.from().position());
    corners_of(starts.map(|p| (p.x, p.y)))
}

/// Up to 200 points, in a square from crowded to the largest.
fn clouds() -> impl Strategy<Value = Vec<Point>> {
    prop::sample::select(&[3, 10, 1_000, MAX_COORDINATE][..]).prop_flat_map(|reach| {
        let coordinate =
            move || prop_oneof![30 => -reach..=reach, 1 => Just(reach), 1 => Just(-reach)];
        let points = (coordinate(), coordinate()).prop_map(|(x, y)| point(x, y));
        prop::collection::vec(points, 10..200)
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn geo_and_spade_find_the_same_corners(points in clouds()) {
        let expected = by_spade(&points);
        prop_assert_eq!(&by_geo(&points), &expected);
        for algorithm in FAST {
            prop_assert_eq!(&algorithm(&points), &expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn the_algorithms_agree(grid in grid_points(1..=14), shear in shears()) {
        let points = Vec::from_iter(grid.iter().map(|&p| shear.apply(p)));
        let expected = all_pairs(&points);
        for algorithm in ALGORITHMS {
            prop_assert_eq!(&algorithm(&points), &expected);
        }
    }

    #[test]
    fn the_boundary_is_walked_edge_by_edge(grid in grid_points(3..=20), shear in shears()) {
        let points = sorted_distinct(&Vec::from_iter(grid.iter().map(|&p| shear.apply(p))));
        let corners = all_pairs(&points);
        let mut expected = Vec::new();
        for edge in edges(&corners) {
            let mut on_edge = points.clone();
            on_edge.retain(|&p| edge.contains(p) && !expected.contains(&p));
            on_edge.sort_by_key(|&p| (p - edge.a).dot(edge.direction()));
            expected.extend(on_edge);
        }
        prop_assert_eq!(with_collinear(&corners, &points), expected);
    }
}
