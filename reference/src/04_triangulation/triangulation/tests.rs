use proptest::prelude::*;

use super::{diagonal_split, ear_clipping, monotone};
use crate::Point;
use crate::kernel::{MAX_COORDINATE, twice_signed_area};
use crate::testing::grids::{point, seeded};
use crate::testing::polygons::{assert_tiles, polygons};

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn each_algorithm_tiles_the_polygon(polygon in polygons()) {
        assert_tiles(&polygon, &monotone(&polygon));
        assert_tiles(&polygon, &ear_clipping(&polygon));
        assert_tiles(&polygon, &diagonal_split(&polygon));
    }
}

#[test]
fn the_largest_square_with_a_dent() {
    let polygon = [(-1, -1), (1, -1), (1, 1), (0, 0), (-1, 1)]
        .map(|(x, y)| point(x * MAX_COORDINATE, y * MAX_COORDINATE));
    assert_tiles(&polygon, &monotone(&polygon));
    assert_tiles(&polygon, &ear_clipping(&polygon));
    assert_tiles(&polygon, &diagonal_split(&polygon));
}

#[test]
fn a_fan_of_many_diagonals_from_one_vertex() {
    let base = (0..200_000).map(|x| point(x, 0));
    let polygon: Vec<Point> = std::iter::once(point(7, 5)).chain(base).collect();
    let triangles = monotone(&polygon);
    assert_eq!(triangles.len(), polygon.len() - 2);
    assert!(
        triangles
            .iter()
            .all(|triangle| twice_signed_area(&triangle.map(|vertex| polygon[vertex])) == 5)
    );
}
