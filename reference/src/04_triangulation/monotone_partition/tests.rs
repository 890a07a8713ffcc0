use proptest::prelude::*;

use super::sweep;
use crate::Point;
use crate::kernel::twice_signed_area;
use crate::simple_polygon::brute_force;
use crate::testing::grids::{point, seeded};
use crate::testing::polygons::{is_y_monotone, polygons};

/// Checks that the pieces are simple, monotone and of the right total area, and counts them.
fn count_pieces(rings: &[&[Point]]) -> usize {
    let points = rings.concat();
    let (mut count, mut area) = (0, 0);
    sweep(rings).for_each_piece(|piece| {
        let piece: Vec<Point> = piece.iter().map(|&vertex| points[vertex]).collect();
        assert_eq!(brute_force(&piece), None);
        assert!(is_y_monotone(&piece) && twice_signed_area(&piece) > 0);
        count += 1;
        area += twice_signed_area(&piece);
    });
    let holes: i128 = rings[1..]
        .iter()
        .map(|hole| twice_signed_area(hole).abs())
        .sum();
    assert_eq!(area, twice_signed_area(rings[0]).abs() - holes);
    count
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn each_diagonal_adds_a_monotone_piece(polygon in polygons()) {
        prop_assert_eq!(count_pieces(&[&polygon]), sweep(&[&polygon]).diagonals().count() + 1);
    }

    #[test]
    fn a_hole_takes_one_more_diagonal(hole in polygons()) {
        let reach = hole.iter().map(|p| p.x().abs().max(p.y().abs())).max().unwrap() + 1;
        let outside = [(-1, -1), (1, -1), (1, 1), (-1, 1)].map(|(x, y)| point(x * reach, y * reach));
        let rings = [&outside[..], &hole];
        prop_assert_eq!(count_pieces(&rings), sweep(&rings).diagonals().count());
    }
}
