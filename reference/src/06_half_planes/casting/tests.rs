use proptest::prelude::*;

use super::*;
use crate::testing::grids::seeded;

/// The facets that block each direction along two facets. A cone of free directions has such an edge.
fn blockers_of_edges(normals: &[Normal]) -> Vec<Vec<usize>> {
    let cross = |Normal([a, b, c]): Normal, Normal([d, e, f]): Normal| {
        [b * f - c * e, c * d - a * f, a * e - b * d]
    };
    let edges = normals
        .iter()
        .flat_map(|&m| normals.iter().map(move |&n| cross(m, n)));
    edges
        .filter(|&edge| edge != [0; 3])
        .map(|edge| blockers(normals, edge))
        .collect()
}

fn blockers(normals: &[Normal], direction: [i64; 3]) -> Vec<usize> {
    (0..normals.len())
        .filter(|&facet| normals[facet].dot(direction) > 0)
        .collect()
}

fn normals() -> impl Strategy<Value = Vec<Normal>> {
    let sizes = prop_oneof![
        Just(vec![-1, 0, 1]),
        Just(vec![-2, -1, 0, 1, 2]),
        Just(vec![-10_000, -9_999, 1, 9_999, 10_000])
    ];
    sizes.prop_flat_map(|values: Vec<i64>| {
        let normal = prop::array::uniform3(prop::sample::select(values));
        let normal = normal.prop_filter_map("a normal", |[x, y, z]| Normal::new(x, y, z));
        prop::collection::vec(normal, 1..14)
    })
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn the_first_top_is_that_of_a_brute_force(normals in normals()) {
        let edges = blockers_of_edges(&normals);
        let is_open = edges.is_empty() || edges.iter().any(Vec::is_empty);
        let open = open_direction(&normals);
        prop_assert_eq!(open.is_some(), is_open);
        prop_assert!(open.is_none_or(|way| way != [0; 3] && blockers(&normals, way).is_empty()));
        let first = edges.iter().filter(|few| !is_open && few.len() == 1).map(|few| few[0]).min();
        let pull = linear_program(&normals);
        prop_assert_eq!(pull.map(|pull| pull.top), first);
        prop_assert!(pull.is_none_or(|pull| blockers(&normals, pull.direction) == [pull.top]));
    }
}
