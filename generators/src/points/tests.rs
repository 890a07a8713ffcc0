use std::collections::BTreeSet;

use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::MAX_COORDINATE;
use geojudge_reference::{Orientation, orientation};

use super::*;

fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> usize {
    BTreeSet::from_iter(items).len()
}

fn has_three_on_a_line(points: &[Point]) -> bool {
    let n = points.len();
    let on_line = |i: usize, j: usize, k: usize| {
        orientation(points[i], points[j], points[k]) == Orientation::Collinear
    };
    (0..n).any(|i| (0..i).any(|j| (0..j).any(|k| on_line(i, j, k))))
}

#[test]
fn each_family_has_its_degeneracy() {
    let rng = &mut Rng::new(&["families"]);
    for (index, n) in (0..400).zip([50, 16, 33].into_iter().cycle()) {
        let points = general(rng, index, n, 10_000);
        assert!(!has_three_on_a_line(&points), "{points:?}");
        assert_eq!(distinct(points.iter().map(|p| p.x())), points.len());
        assert_eq!(distinct(points.iter().map(|p| p.y())), points.len());

        let points = collinear().draw(rng, index, n, 10_000);
        assert!(has_three_on_a_line(&points), "{points:?}");
        assert!(distinct(&points) == points.len() && points.len() <= n);

        let points = vertical().draw(rng, index, n, 10_000);
        let [xs, ys] = [Point::x, Point::y].map(|axis| distinct(points.iter().copied().map(axis)));
        assert!(xs.min(ys) < points.len() && points.len() <= n);

        let points = coincident().draw(rng, index, n, 10_000);
        assert!(distinct(&points) < points.len() && points.len() <= n);
    }
}

#[test]
fn points_stay_within_the_limit() {
    let rng = &mut Rng::new(&["limits"]);
    for limit in [10_000, 1_000_000, MAX_COORDINATE] {
        for index in 0..300 {
            for family in [near_degenerate, extreme, medium] {
                let points = family().draw(rng, index, 50, limit);
                assert!((1..=50).contains(&points.len()));
                assert!(points.iter().all(|p| p.x().abs().max(p.y().abs()) <= limit));
            }
        }
    }
}

#[test]
fn the_least_sets_come_first_and_differ() {
    let rng = &mut Rng::new(&["tiny"]);
    let sets = Vec::from_iter((0..59).map(|index| least().draw(rng, index, 4, 10)));
    assert_eq!(distinct(&sets), 59);
    assert!(sets.iter().all(|set| (1..=4).contains(&set.len())));
}

#[test]
fn every_one_of_the_corners_is_a_corner() {
    let rng = &mut Rng::new(&["corners"]);
    for n in (3..200).chain([20_001]) {
        assert_eq!(monotone_chain(&corners(rng, n)).len(), n);
    }
}

#[test]
fn large_sets_have_the_exact_size() {
    let rng = &mut Rng::new(&["large"]);
    for family in Large::ALL {
        for n in [16, 1_001] {
            assert_eq!(family.draw(rng, n, 1_000_000).len(), n, "{family:?}");
        }
    }
}
