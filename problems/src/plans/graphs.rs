//! The test plan that suits any problem on a plane graph.

use geojudge_generators::Rng;
use geojudge_generators::graphs::{self, Kind, Large, PlaneGraph, Subdivision};
use geojudge_generators::transform::reflect;

use super::MODEST_COORDINATE;
use crate::definition::Case;
use crate::manifest::Group;

/// The bound on the coordinates of a test: only the groups that are about size go beyond modest.
pub fn reach(case: &Case<'_>) -> i64 {
    match case.group {
        Group::NearDegenerate | Group::Extreme | Group::Large => case.limit,
        _ => case.limit.min(MODEST_COORDINATE),
    }
}

/// The kind of graph that a group of small tests is named for. `large` has none.
pub fn kind(group: Group) -> Option<Kind> {
    Some(match group {
        Group::Samples | Group::Random => Kind::Random,
        Group::Tiny => Kind::Tiny,
        Group::Collinear => Kind::Collinear,
        Group::Vertical => Kind::Vertical,
        Group::Coincident => Kind::Coincident,
        Group::NearDegenerate => Kind::NearDegenerate,
        Group::Extreme => Kind::Extreme,
        Group::Large => return None,
    })
}

/// A graph of at most `case.size` vertices, which is 12 or more. The `large` group goes through
/// the families in `large`.
pub fn plane_graph(case: &Case<'_>, rng: &mut Rng, large: &[Large]) -> PlaneGraph {
    if let Some(kind) = kind(case.group) {
        return graphs::sample(rng, kind, case.index, case.size, reach(case));
    }
    let mut graph = large[case.index % large.len()].draw(rng, case.size, case.limit);
    reflect(&mut graph.vertices, case.index);
    graph.arrange(rng, case.index);
    graph
}

/// Labels the faces of `graph`. In one small test in five labels repeat, 0 included. In `extreme`
/// they are as large as the size `label` allows, since a label is no index.
pub fn labelled(case: &Case<'_>, rng: &mut Rng, graph: PlaneGraph) -> Subdivision {
    let may_repeat = case.group != Group::Large && case.index % 5 == 2;
    let mut map = Subdivision::labelled(rng, graph, may_repeat);
    if case.group == Group::Extreme {
        let most = case.sizes["label"] as u32;
        let labels = map.labels.as_flattened_mut().iter_mut();
        labels
            .filter(|label| **label > 0)
            .for_each(|label| *label = most + 1 - *label);
    }
    map
}
