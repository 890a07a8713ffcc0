//! Sorting the edges by direction.
//!
//! **Idea.** A walk round a convex polygon turns the same way at each vertex, and once round in
//! all. So the edges follow each other in the order of their directions, and no ends need to be
//! matched up. First point each edge counter-clockwise: then every other vertex is on its left.
//! The edges that lead to a greater point (by x, then by y) are the lower half of the walk; within
//! a half, a cross product tells which direction comes first.
//!
//! **Contract.** That of [the module](super). Other segments give no meaningful result.
//!
//! **Complexity.** O(n log n).

use crate::{Orientation, Point, Segment};

/// The vertices of the convex polygon that has these `edges`, in O(n log n).
pub fn sort(edges: &[Segment]) -> Vec<Point> {
    // Two edges have at least three ends, so one of those is off any given edge.
    let landmarks = Vec::from_iter(edges.iter().take(2).flat_map(|edge| [edge.a, edge.b]));
    let counter_clockwise = |&edge: &Segment| {
        let is_backwards = |&vertex: &Point| edge.side(vertex) == Orientation::Right;
        match landmarks.iter().any(is_backwards) {
            true => Segment::new(edge.b, edge.a),
            false => edge,
        }
    };
    let mut walk = Vec::from_iter(edges.iter().map(counter_clockwise));
    walk.sort_unstable_by(|s, t| {
        let halves = (s.b < s.a).cmp(&(t.b < t.a));
        halves.then_with(|| 0.cmp(&s.direction().cross(t.direction())))
    });
    walk.iter().map(|edge| edge.a).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::convex_hull::monotone_chain;
    use crate::kernel::edges;
    use crate::shuffle::shuffle;
    use crate::testing::convex::convex_polygons;
    use crate::testing::grids::{seeded, shears};

    proptest! {
        #![proptest_config(seeded(2_000))]

        #[test]
        fn the_polygon_comes_back(ring in convex_polygons(), shear in shears(), flips: u16) {
            let ring = Vec::from_iter(ring.iter().map(|&p| shear.apply(p)));
            let flipped = |(i, edge): (usize, Segment)| match flips >> i & 1 {
                0 => edge,
                _ => Segment::new(edge.b, edge.a),
            };
            let mut pieces = Vec::from_iter(edges(&ring).enumerate().map(flipped));
            shuffle(&mut pieces);
            prop_assert_eq!(sort(&pieces), monotone_chain(&ring));
        }
    }
}
