//! The families of large plane graphs. Each is the worst case of some slower algorithm.

use geojudge_reference::subdivision_triangulation::monotone;

use super::PlaneGraph;
use crate::points::grid;
use crate::polygons::{self, slant};
use crate::transform::stretch;
use crate::{Rng, point};

/// A family of plane graphs that takes O(n log n) time to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Large {
    /// Long diagonal sticks and slivers in a box, with isolated vertices between them. Each is a
    /// hole, their bounding boxes all overlap, and a line along either axis can cut most of them.
    Sticks,
    /// Triangles inside triangles, with an isolated vertex in some of the bands.
    Nested,
    /// A hub with a spoke to each other vertex, and half of the rim.
    Wheel,
    /// A square grid with diagonals, less a tenth of its edges. It has only √n values of x or y.
    Lattice,
    /// A zigzag of long diagonal rungs between two rails. Its slabs hold about n²/2 pieces.
    Ladder,
    /// A triangulation of random points in a box, less a third of its edges.
    Random,
    /// One spiral polygon, whose shoelace sums grow far beyond its area.
    Spiral,
}

impl Large {
    /// Every family.
    pub const ALL: [Self; 7] = [
        Self::Sticks,
        Self::Nested,
        Self::Wheel,
        Self::Lattice,
        Self::Ladder,
        Self::Random,
        Self::Spiral,
    ];

    /// A graph of nearly `n` vertices that spreads over the square ±`limit`. It needs `n` ≥ 16 and
    /// `limit` ≥ 8 · `n`.
    ///
    /// It comes in one fixed pose: see [`PlaneGraph::arrange`] and
    /// [`reflect`](crate::transform::reflect).
    pub fn draw(self, rng: &mut Rng, n: usize, limit: i64) -> PlaneGraph {
        let mut graph = match self {
            Self::Sticks => sticks(rng, n),
            Self::Nested => nested(rng, n),
            Self::Wheel => wheel(rng, n),
            Self::Lattice => lattice(rng, n),
            Self::Ladder => ladder(n),
            Self::Random => random(rng, n, limit),
            Self::Spiral => {
                let mut graph = PlaneGraph::default();
                graph.push_ring(&polygons::Large::Spiral.draw(rng, n, limit));
                graph
            }
        };
        stretch(rng, &mut graph.vertices, limit);
        graph
    }
}

fn sticks(rng: &mut Rng, n: usize) -> PlaneGraph {
    let size = n as i64;
    let mut graph = PlaneGraph::default();
    let mut x = 0;
    while graph.vertices.len() + 3 <= n - 4 {
        let [low, high] = [-1, 1].map(|sign| point(x, sign * rng.between(2 * size, 3 * size)));
        let middle = point(x + 1, rng.between(-size, size));
        match rng.index(8) {
            0 => graph.push_ring(&[low, middle, high]),
            1..=3 => graph.push_ring(&[middle]),
            _ => graph.push_ring(&[low, high]),
        }
        x += 2;
    }
    slant(&mut graph.vertices, 1);
    graph.add_box(1);
    graph
}

fn nested(rng: &mut Rng, n: usize) -> PlaneGraph {
    let mut graph = PlaneGraph::default();
    let mut size = 2;
    while graph.vertices.len() + 4 <= n {
        graph.push_ring(&[point(-size, -size), point(size, 0), point(0, size)]);
        if rng.one_in(2) {
            let x = rng.between(0, size - 1);
            graph.push_ring(&[point(x, size - 1 - x)]);
        }
        size += 2;
    }
    graph
}

fn wheel(rng: &mut Rng, n: usize) -> PlaneGraph {
    let reach = (n as i64 - 1) / 8;
    let mut graph = PlaneGraph::default();
    graph.vertices.push(point(0, 0));
    for side in 0..4 {
        for t in -reach..reach {
            let (x, y) = [(reach, t), (-t, reach), (-reach, -t), (t, -reach)][side];
            let new = graph.vertices.len();
            graph.vertices.push(point(x, y));
            graph.edges.push([0, new]);
            if new > 1 && rng.one_in(2) {
                graph.edges.push([new - 1, new]);
            }
        }
    }
    graph
}

/// [`Large::Lattice`], before it is stretched.
pub fn lattice(rng: &mut Rng, n: usize) -> PlaneGraph {
    let side = n.isqrt();
    let mut edges = Vec::new();
    for vertex in 0..side * side {
        let (right, up) = (vertex + side, vertex + 1);
        let (has_right, has_up) = (right < side * side, up % side > 0);
        let diagonal = rng.pick(&[[vertex, right + 1], [up, right]]);
        edges.extend(has_right.then_some([vertex, right]));
        edges.extend(has_up.then_some([vertex, up]));
        edges.extend((has_right && has_up).then_some(diagonal));
    }
    edges.retain(|_| !rng.one_in(10));
    PlaneGraph {
        vertices: grid(side as i64, side as i64),
        edges,
    }
}

fn ladder(n: usize) -> PlaneGraph {
    let size = n as i64;
    let at = |i: i64| point(i % 2 * 2 * size + i, i % 2 * 2 * size - i);
    let edges = (0..n).flat_map(|from| [[from, from + 1], [from, from + 2]]);
    PlaneGraph {
        vertices: (0..size).map(at).collect(),
        edges: edges.filter(|&[_, to]| to < n).collect(),
    }
}

fn random(rng: &mut Rng, n: usize, limit: i64) -> PlaneGraph {
    let mut graph = PlaneGraph::default();
    graph
        .vertices
        .extend((4..n).map(|_| rng.point(1 - limit, limit - 1)));
    graph.vertices.sort_unstable();
    graph.vertices.dedup();
    graph.add_box(1);
    let triangles = monotone(&graph.vertices, &graph.edges);
    let sides = triangles
        .into_iter()
        .flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]);
    let sides = sides.filter(|&[from, to]| from < to && !rng.one_in(3));
    graph.edges.extend(sides);
    graph.edges.iter_mut().for_each(|ends| ends.sort_unstable());
    graph.edges.sort_unstable();
    graph.edges.dedup();
    graph
}
