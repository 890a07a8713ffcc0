use geo::Intersects;
use proptest::prelude::*;

use super::*;
use crate::testing::grids::{grid_points, seeded, shears};
use crate::{Point, Segment};

fn line(segment: Segment) -> geo::Line {
    let place = |p: Point| (p.x() as f64, p.y() as f64);
    geo::Line::new(place(segment.a), place(segment.b))
}

proptest! {
    #![proptest_config(seeded(1_000))]

    /// Random segments nearly always meet, so grow a set that does not, and try each newcomer.
    #[test]
    fn sets_one_segment_away_from_disjoint(ends in grid_points(2..=120), shear in shears()) {
        let mut segments: Vec<Segment> = Vec::new();
        for pair in ends.chunks_exact(2).filter(|pair| pair[0] != pair[1]) {
            let new = Segment::new(shear.apply(pair[0]), shear.apply(pair[1]));
            let meets = segments.iter().any(|&old| line(old).intersects(&line(new)));
            let place = ends.len() % (segments.len() + 1);
            segments.insert(place, new);
            for found in [shamos_hoey(&segments), brute_force(&segments)] {
                prop_assert_eq!(found.is_some(), meets);
                prop_assert!(found.is_none_or(|(i, j)| i < j && segments[i].intersects(segments[j])));
            }
            if meets {
                segments.remove(place);
            }
        }
    }

    #[test]
    fn sets_with_many_intersections(ends in grid_points(2..=16)) {
        let pairs = ends.chunks_exact(2).filter(|pair| pair[0] != pair[1]);
        let segments: Vec<Segment> = pairs.map(|pair| Segment::new(pair[0], pair[1])).collect();
        prop_assert_eq!(shamos_hoey(&segments).is_some(), brute_force(&segments).is_some());
    }
}
