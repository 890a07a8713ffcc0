use geojudge_generators::Rng;
use geojudge_generators::polygons::is_generic;
use geojudge_reference::Segment;
use geojudge_reference::kernel::edges;
use geojudge_reference::segment_intersections::bentley_ottmann;

use super::edit::{is_valid, vertex_count};
use super::*;

const LIMIT: i64 = 1_000_000;

#[track_caller]
fn assert_fits(pair: &Pair, n: usize, limit: i64) {
    assert!(pair.iter().all(is_valid), "{pair:?}");
    assert!(
        pair.iter().map(vertex_count).sum::<usize>() <= n,
        "{pair:?}"
    );
    assert!(
        pair.iter()
            .flatten()
            .flatten()
            .all(|p| p.x().abs().max(p.y().abs()) <= limit)
    );
}

#[test]
fn small_pairs_are_valid_and_keep_their_bounds() {
    let rng = &mut Rng::new(&["regions"]);
    for index in 0..300 {
        let n = [28, 36, 48, 60][rng.index(4)];
        assert_fits(&tiny().draw(rng, index, n, LIMIT), 18, 4);
        for kind in [collinear, vertical, coincident] {
            assert_fits(&kind().draw(rng, index, n, LIMIT), n, 100_000);
        }
        for kind in [general, near_degenerate, extreme] {
            assert_fits(&kind().draw(rng, index, n, LIMIT), n, LIMIT);
        }
    }
}

#[test]
fn general_position_holds_across_both_regions() {
    let rng = &mut Rng::new(&["general regions"]);
    for index in 0..30 {
        let points = general().draw(rng, index, 40, 10_000).concat().concat();
        assert!((0..points.len()).all(|i| is_generic(points[i], &points[..i])));
    }
}

#[test]
fn large_pairs_are_valid_and_cross_little() {
    let rng = &mut Rng::new(&["large regions"]);
    for (family, n) in Large::ALL
        .into_iter()
        .flat_map(|family| [(family, 100), (family, 4_000)])
    {
        let pair = family.draw(rng, n, LIMIT);
        assert_fits(&pair, n, LIMIT);
        let segments: Vec<Segment> = pair.iter().flatten().flat_map(|ring| edges(ring)).collect();
        let meetings = bentley_ottmann(&segments);
        let crossings = meetings
            .iter()
            .filter(|meeting| segments[meeting.segments[0]].crosses(segments[meeting.segments[1]]));
        assert!(
            segments.len() >= n * 4 / 5 && (n / 20..=n / 2).contains(&crossings.count()),
            "{family:?}"
        );
    }
}
