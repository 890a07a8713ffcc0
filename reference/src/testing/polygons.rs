//! Simple polygons for the property tests, and naive checks of what is made of them.

use proptest::prelude::*;

use crate::kernel::{edges, twice_signed_area};
use crate::simple_polygon::brute_force;
use crate::testing::grids::{grid_points, shears};
use crate::triangulation::Triangle;
use crate::{Orientation, Point};

/// Simple polygons on tiny grids, half of them sheared. Each point bends an edge that can take it.
pub fn polygons() -> impl Strategy<Value = Vec<Point>> {
    let grow = |points: Vec<Point>| {
        let mut polygon: Vec<Point> = Vec::new();
        for (count, point) in points.into_iter().enumerate() {
            let places = polygon.len() + 1;
            for place in (0..places).map(|place| (place + count * count) % places) {
                polygon.insert(place, point);
                if polygon.len() < 3 || brute_force(&polygon).is_none() {
                    break;
                }
                polygon.remove(place);
            }
        }
        polygon
    };
    (grid_points(3..=30).prop_map(grow), shears())
        .prop_filter("a polygon", |(polygon, _)| polygon.len() >= 3)
        .prop_map(|(polygon, shear)| polygon.into_iter().map(|p| shear.apply(p)).collect())
}

/// Whether the boundary changes between rising and falling only twice.
pub fn is_y_monotone(polygon: &[Point]) -> bool {
    let mut slopes: Vec<i64> = edges(polygon)
        .map(|edge| edge.direction().y().signum())
        .collect();
    slopes.retain(|&slope| slope != 0);
    slopes.dedup();
    slopes.len() <= 3
}

/// Asserts that `triangles` triangulate `polygon`, by looking at every pair of things.
pub fn assert_tiles(polygon: &[Point], triangles: &[Triangle]) {
    assert_eq!(triangles.len(), polygon.len() - 2);
    let shapes: Vec<[Point; 3]> = triangles
        .iter()
        .map(|triangle| triangle.map(|vertex| polygon[vertex]))
        .collect();
    let has_parting_side = |one: &[Point; 3], other: &[Point; 3]| {
        edges(one).any(|side| other.iter().all(|&p| side.side(p) != Orientation::Left))
    };
    for (index, shape) in shapes.iter().enumerate() {
        assert!(
            twice_signed_area(shape) > 0,
            "{shape:?} is flat or clockwise"
        );
        for &vertex in polygon.iter().filter(|vertex| !shape.contains(vertex)) {
            assert!(
                edges(shape).any(|side| side.side(vertex) == Orientation::Right),
                "{shape:?} holds {vertex}"
            );
        }
        assert!(edges(shape).all(|side| edges(polygon).all(|edge| !edge.crosses(side))));
        // Empty and uncrossed, it lies inside if its corners come in the polygon's own order.
        let [a, b, c] = triangles[index];
        let rising = [a < b, b < c, c < a].iter().filter(|&&rises| rises).count() == 2;
        assert_eq!(
            rising,
            twice_signed_area(polygon) > 0,
            "{shape:?} is outside"
        );
        for other in &shapes[..index] {
            assert!(
                has_parting_side(shape, other) || has_parting_side(other, shape),
                "{shape:?} overlaps {other:?}"
            );
        }
    }
    let area: i128 = shapes.iter().map(|shape| twice_signed_area(shape)).sum();
    assert_eq!(area, twice_signed_area(polygon).abs());
}
