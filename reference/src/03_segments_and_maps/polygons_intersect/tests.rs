use geo::Intersects;
use proptest::prelude::*;

use super::*;
use crate::Point;
use crate::kernel::edges;
use crate::testing::grids::{point, seeded, shears};
use crate::testing::polygons::polygons;

fn unsheared() -> impl Strategy<Value = Vec<Point>> {
    polygons().prop_filter("on the grid", |ring| {
        ring.iter().all(|p| p.x().abs().max(p.y().abs()) <= 5)
    })
}

fn assert_right(first: &[Point], second: &[Point]) {
    let [a, b] = [first, second].map(|ring| {
        let places = ring.iter().map(|p| (p.x() as f64, p.y() as f64));
        geo::Polygon::new(places.collect(), Vec::new())
    });
    let (found, expected) = (sweep(first, second), brute_force(first, second));
    assert_eq!(expected.is_some(), a.intersects(&b), "{first:?} {second:?}");
    match found {
        Some(Contact::Edges(i, j)) => {
            assert!(
                edges(first)
                    .nth(i)
                    .unwrap()
                    .intersects(edges(second).nth(j).unwrap())
            );
        }
        _ => assert_eq!(found, expected, "{first:?} {second:?}"),
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    /// Slides one polygon across the other, so that they touch in every way before they overlap.
    #[test]
    fn polygons_at_every_offset(first in unsheared(), second in unsheared(), scale in 1..=4_i64) {
        let first: Vec<Point> = first.iter().map(|p| point(scale * p.x(), scale * p.y())).collect();
        for dx in -5..=5 * scale {
            for dy in -5..=5 * scale {
                let moved: Vec<Point> = second.iter().map(|p| point(p.x() + dx, p.y() + dy)).collect();
                match (dx + dy) % 2 {
                    0 => assert_right(&first, &moved),
                    _ => assert_right(&moved, &first),
                }
            }
        }
    }

    #[test]
    fn a_least_triangle_at_full_size(polygon in unsheared(), shear in shears()) {
        let polygon: Vec<Point> = polygon.into_iter().map(|p| shear.apply(p)).collect();
        for (x, y) in (0..25).map(|cell| (cell % 5, cell / 5)) {
            let triangle = [point(x, y), point(x + 1, y), point(x, y + 1)].map(|p| shear.apply(p));
            assert_right(&polygon, &triangle);
        }
    }
}
