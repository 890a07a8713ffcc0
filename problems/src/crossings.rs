//! The limit on how often an input's segments may meet.
//!
//! A small file of long segments can hold billions of crossings, and its answer would fill any
//! machine's memory. They are counted without being kept, and only up to the limit.

use geojudge_reference::Segment;
use geojudge_reference::segment_intersections::one_by_one;

use crate::problem::ProblemError;

const MOST_CROSSINGS: usize = 1_000_000;

/// Refuses `segments` if they have more crossings than the judge takes.
pub fn bound(segments: &[Segment]) -> Result<(), ProblemError> {
    match exceed(segments, MOST_CROSSINGS) {
        false => Ok(()),
        true => Err(ProblemError::Refused(format!(
            "its segments cross or overlap more than {MOST_CROSSINGS} times, which is the limit; \
             use fewer or shorter ones"
        ))),
    }
}

/// A point counts half for each segment through it, and each segment may meet others at its ends.
fn exceed(segments: &[Segment], crossings: usize) -> bool {
    let n = segments.len();
    let most = 2 * (n + crossings);
    // Even overlapping segments pass through at most two points for each other one.
    if n.saturating_mul(2 * n) <= most {
        return false;
    }
    let mut passes = 0;
    one_by_one(segments).any(|point| {
        passes += point.segments.len();
        passes > most
    })
}

#[cfg(test)]
mod tests {
    use geojudge_reference::Point;

    use super::*;

    fn segment([ax, ay, bx, by]: [i64; 4]) -> Segment {
        Segment::new(Point::new(ax, ay).unwrap(), Point::new(bx, by).unwrap())
    }

    #[test]
    fn crossings_and_overlaps_count_and_shared_ends_do_not() {
        let grid = (1..=10).flat_map(|i| [[0, i, 11, i], [i, 0, i, 11]]);
        let grid = Vec::from_iter(grid.map(segment));
        assert_eq!([79, 80].map(|most| exceed(&grid, most)), [true, false]);
        let nested = Vec::from_iter((1..=20).map(|i| segment([-i, 0, i, 0])));
        assert!(exceed(&nested, 100));
        let path = Vec::from_iter((0..100).map(|i| segment([i, i % 2, i + 1, 1 - i % 2])));
        assert!(!exceed(&path, 0));
    }
}
