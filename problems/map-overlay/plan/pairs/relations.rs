//! The ways in which two small graphs can lie to each other, on a coarse grid.

use geojudge_generators::graphs::{Family, PlaneGraph};
use geojudge_generators::polygons::scale;
use geojudge_generators::transform::{Frame, map_linearly, translate};
use geojudge_generators::{Rng, point};

use super::Pair;

/// How the second graph of a pair is made from the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    /// A graph of this family, in about the same place.
    Under(Family),
    /// A copy with more straight vertices.
    Equal,
    /// A copy, slid along one of its edges by half of that edge.
    Slid,
    /// The mirror image in the line of its leftmost vertices, which touches it from outside.
    Mirrored,
    /// Its bounding box, which touches it on all four sides, and its vertices with no edges.
    Boxed,
    /// Edges between its vertices and the midpoints of its edges.
    Woven,
    /// Each of its edges goes to one graph or to both, so that they close faces only together.
    Dealt,
}

impl Relation {
    /// Two graphs of at most `n` ≥ 16 vertices each, the first of `family`.
    pub(super) fn draw(self, rng: &mut Rng, family: Family, n: usize) -> Pair {
        let mut first = family.draw(rng, n - 4);
        scale(&mut first.vertices, 2);
        let mut second = first.clone();
        match self {
            Self::Under(other) => {
                let other = other.draw(rng, n);
                return overlapped(rng, [first, other]);
            }
            Self::Equal => second.split_edges(rng, n),
            Self::Slid => {
                if let Some(edge) = first.segments().nth(rng.index(first.edges.len().max(1))) {
                    let step = edge.direction();
                    translate(&mut second.vertices, step.x() / 2, step.y() / 2);
                }
            }
            Self::Mirrored => map_linearly(&mut second.vertices, (-1, 0), (0, 1)),
            Self::Boxed => {
                second.edges.clear();
                second.add_tight_box();
            }
            Self::Woven => {
                second.edges.clear();
                second.vertices.extend(first.segments().map(|edge| {
                    point(
                        edge.a.x().midpoint(edge.b.x()),
                        edge.a.y().midpoint(edge.b.y()),
                    )
                }));
                rng.shuffle(&mut second.vertices);
                second.vertices.truncate(n * 2 / 3);
                second.connect(rng, n, false);
            }
            Self::Dealt => {
                first.edges.clear();
                second.edges.retain(|&ends| {
                    let hand = rng.index(5);
                    first.edges.extend((hand <= 2).then_some(ends));
                    hand >= 2
                });
            }
        }
        [first, second]
    }
}

/// Brings two graphs, whose frames start at the origin, to about one size and one place.
fn overlapped(rng: &mut Rng, mut pair: Pair) -> Pair {
    let extents = (pair.each_ref()).map(|graph| Frame::of(&graph.vertices).extent());
    let common = [0, 1].map(|axis| extents[0][axis].max(extents[1][axis]).max(1));
    for (graph, extent) in pair.iter_mut().zip(extents) {
        let [sx, sy] = [0, 1].map(|axis| common[axis] / extent[axis].max(1));
        let [dx, dy] = common.map(|size| rng.between(0, size / 3));
        map_linearly(&mut graph.vertices, (sx, 0), (0, sy));
        translate(&mut graph.vertices, dx, dy);
    }
    pair
}

/// Deals out the connected parts of `graph`, so that the two meet nowhere and one lies in the faces
/// of the other. `None` if one of them gets nothing.
pub(super) fn parted(rng: &mut Rng, graph: &PlaneGraph) -> Option<Pair> {
    // Each vertex learns the least one that it is connected to.
    let mut roots = Vec::from_iter(0..graph.vertices.len());
    while let Some(ends) = graph
        .edges
        .iter()
        .find(|ends| roots[ends[0]] != roots[ends[1]])
    {
        let least = roots[ends[0]].min(roots[ends[1]]);
        (roots[ends[0]], roots[ends[1]]) = (least, least);
    }
    let hands = Vec::from_iter(roots.iter().map(|_| rng.index(2)));
    let (mut pair, mut renamed) = (Pair::default(), Vec::new());
    for (&root, &vertex) in roots.iter().zip(&graph.vertices) {
        let vertices = &mut pair[hands[root]].vertices;
        renamed.push(vertices.len());
        vertices.push(vertex);
    }
    for ends in &graph.edges {
        pair[hands[roots[ends[0]]]]
            .edges
            .push(ends.map(|end| renamed[end]));
    }
    pair.iter()
        .all(|part| !part.vertices.is_empty())
        .then_some(pair)
}
