//! A recipe for each kind of degeneracy that a plane graph can have.

use super::families::scattered;
use super::{Family, PlaneGraph};
use crate::polygons::{scale, slant};
use crate::recipes::{Draw, Recipes, each, recipe, rotation};
use crate::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use crate::{Rng, in_turn, point};

/// What is special about a graph. The names are those of the groups of tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Nothing: no three vertices on a line, no two with equal x or y. It fills ±`limit`.
    Random,
    /// The least graphs, and graphs on a grid of 2×2 to 5×5 points.
    Tiny,
    /// Straight vertices, and vertices on the lines of edges, in all directions. Small coordinates.
    Collinear,
    /// Edges along the axes, and many vertices with equal x or y. Small coordinates.
    Vertical,
    /// Many edges at one vertex, and cycles that pass a vertex twice. Small coordinates.
    Coincident,
    /// Cross products of 0 and ±1 at full size, and edges one unit off the vertical or horizontal.
    NearDegenerate,
    /// Coordinates at ±`limit`: filling the square, or tiny in one of its corners.
    Extreme,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 7] = [
        Self::Random,
        Self::Tiny,
        Self::Collinear,
        Self::Vertical,
        Self::Coincident,
        Self::NearDegenerate,
        Self::Extreme,
    ];
}

/// A plane graph of `kind` with at most `n` vertices, within ±`limit`. It needs `n` from 12 to a
/// few hundred, and `limit` at least 1,000 and `n`².
///
/// Pass the number of the test as `index`. Consecutive values go through the [`Family`]s, the
/// recipes of the kind, the symmetries of the square and the orders, so that no seed misses any.
pub fn sample(rng: &mut Rng, kind: Kind, index: usize, n: usize, limit: i64) -> PlaneGraph {
    samples(kind).draw(rng, index, n, limit)
}

/// The recipes of [`sample`].
pub fn samples(kind: Kind) -> Recipes<PlaneGraph> {
    use Family::*;
    let plain = |families: &[Family]| each(families, |d, family| family.draw(d.rng, d.size));
    let placed = |graphs: Recipes<PlaneGraph>| {
        graphs.then(|d, graph| {
            let [width, height] = Frame::of(&graph.vertices).extent();
            scatter(d.rng, &mut graph.vertices, width.max(height).min(d.limit));
        })
    };
    let graphs = match kind {
        Kind::Random => {
            plain(&Family::ALL.map(|family| if family == Line { Islands } else { family }))
                .then(|d, graph| graph.make_general(d.rng, d.limit))
        }
        Kind::Tiny => placed(recipe("graph on a small grid", 16, |d| {
            tiny(d.rng, d.index, d.size)
        })),
        Kind::Collinear => placed(each(&Family::ALL, |d, family| {
            collinear(d.rng, family, d.index, d.size)
        }))
        .called("{} with straight vertices"),
        Kind::Vertical => placed(plain(&[
            Islands,
            Lattice,
            Bricks,
            Nested,
            Line,
            Archipelago,
            Needles,
        ])),
        Kind::Coincident => placed(plain(&[Wheel, Pinched, Thinned, Wheel, Pinched])),
        Kind::NearDegenerate => near_degenerate(),
        Kind::Extreme => extreme(),
    };
    graphs.then(|d, graph| {
        // The step is odd, so all eight symmetries come, and neighbours differ in more than a sign.
        reflect(&mut graph.vertices, 5 * d.index);
        graph.arrange(d.rng, d.index);
    })
}

/// The eight least graphs, and for a higher `index` a random one on a small grid.
pub fn tiny(rng: &mut Rng, index: usize, n: usize) -> PlaneGraph {
    let least: [&[&[(i64, i64)]]; 8] = [
        &[&[(0, 0)]],
        &[&[(0, 0), (2, 0)]],
        &[&[(0, 0), (3, 0), (0, 3)]],
        &[&[(0, 0)], &[(0, 2)]],
        &[&[(0, 0), (4, 0), (0, 4)], &[(1, 1)], &[(3, 3)]],
        &[&[(0, 0), (4, 0), (4, 4), (0, 4)], &[(2, 1), (2, 3)]],
        &[&[(0, 0), (4, 0), (4, 4), (0, 4)], &[(1, 1), (3, 2), (2, 3)]],
        &[&[(0, 0), (2, 0)], &[(0, 1), (2, 2)]],
    ];
    if let Some(rings) = least.get(index) {
        let mut graph = PlaneGraph::default();
        for ring in *rings {
            graph.push_ring(&Vec::from_iter(ring.iter().map(|&(x, y)| point(x, y))));
        }
        return graph;
    }
    let (columns, rows) = [(3, 3), (4, 4), (5, 5), (2, 2), (2, 4), (3, 4), (4, 5)][index % 7];
    let count = rng.count(4, n.min(12) - 2);
    if index.is_multiple_of(3) {
        let mut graph = scattered(rng, count - 2, 3, 3);
        graph.connect(rng, count / 2, false);
        graph.add_box(1);
        graph.connect(rng, index % 2, false);
        return graph;
    }
    let mut graph = scattered(rng, count, columns, rows);
    let edges = rng.count(count - 1, 2 * count);
    graph.connect(rng, edges, index.is_multiple_of(2));
    graph
}

fn collinear(rng: &mut Rng, family: Family, index: usize, n: usize) -> PlaneGraph {
    let mut graph = family.draw(rng, n * 3 / 4);
    scale(&mut graph.vertices, 2);
    graph.split_edges(rng, n);
    for _ in 0..1 + index % 2 {
        slant(&mut graph.vertices, rng.sign());
        reflect(&mut graph.vertices, 4);
    }
    graph
}

fn any_family(d: &mut Draw<'_>, n: usize) -> PlaneGraph {
    in_turn(&Family::ALL, d.index).draw(d.rng, n)
}

fn near_degenerate() -> Recipes<PlaneGraph> {
    rotation(&[
        ("sheared graph", |d| {
            let mut graph = any_family(d, d.size);
            shear(d.rng, &mut graph.vertices, d.limit);
            graph
        }),
        ("vertices just beside long edges", |d| {
            let mut graph = any_family(d, d.size * 2 / 3);
            graph.make_general(d.rng, d.limit);
            graph
        }),
        ("edges one unit off the axes", |d| {
            let mut graph = any_family(d, d.size * 3 / 4);
            stretch(d.rng, &mut graph.vertices, d.limit);
            graph.jiggle(d.rng, 1, d.limit);
            graph
        }),
    ])
    .then(|d, graph| graph.graze_edges(d.rng, d.size, d.limit))
}

fn extreme() -> Recipes<PlaneGraph> {
    rotation(&[
        ("the largest possible face", |d| {
            let (mut graph, limit) = (PlaneGraph::default(), d.limit);
            graph.push_ring(
                &[(-1, -1), (1, -1), (1, 1), (-1, 1)].map(|(x, y)| point(x * limit, y * limit)),
            );
            for _ in 4..d.size / 2 {
                graph.try_vertex(d.rng.point(-limit, limit));
            }
            graph.connect(d.rng, d.turn % 3 * d.size / 4 + 1, false);
            graph
        }),
        ("graph stretched to the limit", |d| {
            let mut graph = any_family(d, d.size);
            stretch(d.rng, &mut graph.vertices, d.limit);
            graph
        }),
        ("vertices by the axes and at the limit", |d| {
            let (mut graph, limit) = (PlaneGraph::default(), d.limit);
            let marks = [-limit, 1 - limit, -1, 0, 1, limit - 1, limit];
            for _ in 0..d.size {
                graph.try_vertex(point(d.rng.pick(&marks), d.rng.pick(&marks)));
            }
            graph.connect(d.rng, d.size, false);
            graph
        }),
        ("small graph in a corner of the range", |d| {
            let mut graph = any_family(d, d.size);
            push_into_corner(&mut graph.vertices, d.turn, d.limit);
            graph
        }),
    ])
}
