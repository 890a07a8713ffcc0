//! The default recipes of a plane graph, and the labels that make it a subdivision.

use geojudge_generators::graphs;
use geojudge_generators::graphs::{Kind, Large, PlaneGraph, Subdivision};
use geojudge_generators::recipes::{Draw, Recipes, each};
use geojudge_generators::transform::reflect;

use crate::shapes::MAX_LABEL;

/// Small graphs of `kind`, for a size of 12 or more.
pub fn small(kind: Kind) -> Recipes<PlaneGraph> {
    match kind {
        Kind::NearDegenerate | Kind::Extreme => graphs::samples(kind),
        _ => graphs::samples(kind).modest(),
    }
}

/// A graph of each of `families`, whose vertices are the given percentage of the size.
pub fn large(families: &[(Large, f64)]) -> Recipes<PlaneGraph> {
    each(families, |d, (family, percent)| {
        let n = (d.size as f64 * percent / 100.0) as usize;
        let mut graph = family.draw(d.rng, n.max(16), d.limit);
        reflect(&mut graph.vertices, d.index);
        graph.arrange(d.rng, d.index);
        graph
    })
}

/// Labels the faces of `graph`, for a test of the group on `subject`. In one small test in five
/// labels repeat, 0 included. In `extreme` they are as large as can be, since a label is no index.
pub fn labelled(d: &mut Draw<'_>, subject: &str, graph: PlaneGraph) -> Subdivision {
    let mut map = Subdivision::labelled(d.rng, graph, subject != "large" && d.index % 5 == 2);
    if subject == "extreme" {
        let labels = map.labels.as_flattened_mut().iter_mut();
        labels
            .filter(|label| **label > 0)
            .for_each(|label| *label = MAX_LABEL as u32 + 1 - *label);
    }
    map
}
