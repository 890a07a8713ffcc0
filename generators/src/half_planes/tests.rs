use std::collections::BTreeSet;

use geojudge_reference::half_planes::{Intersection, sorted_deque};

use super::*;

const LIMIT: i64 = 1_000_000;

/// How many corners the region has, or −1 if it is unbounded.
fn corners(system: &System) -> i64 {
    assert!(size(system.rows.as_flattened()).max(size(&system.objective)) <= LIMIT);
    match sorted_deque(&planes(&system.rows)) {
        Intersection::Empty => 0,
        Intersection::Unbounded => -1,
        Intersection::Bounded(corners) => corners.len() as i64,
    }
}

#[test]
fn each_degenerate_family_leaves_each_kind_of_region() {
    let families = [
        tiny,
        vertical,
        parallel,
        concurrent,
        near_degenerate,
        extreme,
    ];
    let mut rng = Rng::new(&["systems"]);
    for family in families.repeat(100) {
        let kinds = (0..34).map(|index| corners(&family().draw(&mut rng, index, 20, LIMIT)).min(3));
        assert_eq!(BTreeSet::from_iter(kinds), BTreeSet::from([-1, 0, 1, 2, 3]));
    }
}

#[test]
fn the_large_families_are_what_they_say() {
    let mut rng = Rng::new(&["large systems"]);
    for n in [100, 1_000, 20_000] {
        let found = Large::ALL.map(|family| corners(&family.draw(&mut rng, n, LIMIT)));
        assert_eq!(found, [n as i64 - 1, 0, -1, 1]);
    }
}

#[test]
fn almost_dependent_rows_have_a_determinant_of_one() {
    let mut rng = Rng::new(&["determinants"]);
    for limit in [1_000, LIMIT].repeat(50) {
        let [f, g, h] = almost_dependent(&mut rng, limit);
        assert_eq!((0..3).map(|i| cross(f, g)[i] * h[i]).sum::<i64>().abs(), 1);
    }
}
