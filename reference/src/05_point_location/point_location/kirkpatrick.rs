//! Point location by triangulation refinement.
//!
//! **Idea.** Put the subdivision in a box and triangulate it. Then make it coarser, round after
//! round: take out an *independent set* of vertices, no two of them neighbours, with at most 8
//! edges each, and triangulate the holes that they leave. Each new triangle points to the old ones
//! that it overlaps, which are at most 8. In the end the box alone is left. A query goes the other
//! way, from the box down to a triangle of the subdivision.
//!
//! By Euler's formula a vertex has fewer than 6 edges on average, so about half of them have at
//! most 8, and each that is taken blocks at most 8 others. A round thus removes a fixed share of
//! the vertices, and there are O(log n) rounds.
//!
//! **Contract.** Exact for every point, and every subdivision that lies strictly inside the box,
//! which is the whole range of [`Point`]. A vertex on the rim of that range panics.
//!
//! **Complexity.** O(log n) a query. O(n) memory. O(n log n) time to triangulate, O(n) for the rest.
//!
//! **Source.** Kirkpatrick, "Optimal search in planar subdivisions" (1983); Preparata and Shamos,
//! chapter 2.

use std::ops::Range;

use super::Location;
use super::cells::{Cell, triangulate_in_box};
use crate::dcel::Dcel;
use crate::kernel::edges;
use crate::triangulation::{Triangle, ear_clipping};
use crate::{Orientation, Point};

const MOST_EDGES: usize = 8;

/// A subdivision with its hierarchy of triangulations.
#[derive(Clone, Debug)]
pub struct Kirkpatrick {
    /// The triangles of all rounds. Those of the subdivision come first.
    nodes: Vec<Node>,
    /// What each of those first triangles is made of.
    cells: Vec<Cell>,
    children: Vec<usize>,
    /// The two triangles of the empty box.
    roots: Vec<usize>,
}

#[derive(Clone, Debug)]
struct Node {
    corners: [Point; 3],
    /// A stretch of [`Kirkpatrick::children`].
    children: Range<usize>,
}

impl Kirkpatrick {
    /// Prepares `dcel` for queries.
    ///
    /// # Panics
    /// If a coordinate of a vertex is ±[`MAX_COORDINATE`](crate::kernel::MAX_COORDINATE), which
    /// leaves no room for the box.
    pub fn new(dcel: &Dcel) -> Self {
        let (points, triangles, cells) = triangulate_in_box(dcel);
        let mut mesh = Mesh {
            stars: vec![Vec::new(); points.len()],
            points,
            ..Mesh::default()
        };
        for triangle in triangles {
            mesh.add(triangle, &[]);
        }
        let mut left: Vec<usize> = (0..dcel.vertices().len()).collect();
        let mut blocked = vec![false; mesh.points.len()];
        while !left.is_empty() {
            for &vertex in &left {
                mesh.stars[vertex].retain(|&node| mesh.is_live[node]);
                blocked[vertex] = false;
            }
            left.retain(|&vertex| {
                let stays = blocked[vertex] || mesh.stars[vertex].len() > MOST_EDGES;
                if !stays {
                    for neighbour in mesh.remove(vertex) {
                        blocked[neighbour] = true;
                    }
                }
                stays
            });
        }
        Self {
            roots: (0..mesh.nodes.len())
                .filter(|&node| mesh.is_live[node])
                .collect(),
            nodes: mesh.nodes,
            children: mesh.children,
            cells,
        }
    }

    /// Where `point` lies.
    pub fn locate(&self, point: Point) -> Location {
        let mut candidates = &self.roots[..];
        loop {
            let holds = |&&node: &&usize| holds(self.nodes[node].corners, point);
            let &node = candidates
                .iter()
                .find(holds)
                .expect("children cover their parent");
            let Node { corners, children } = &self.nodes[node];
            if let Some(cell) = self.cells.get(node) {
                return cell.locate(corners, point);
            }
            candidates = &self.children[children.clone()];
        }
    }

    /// The most triangles on a way from the box down.
    #[cfg(test)]
    pub(super) fn depth(&self) -> usize {
        let mut depths: Vec<usize> = Vec::new();
        for node in &self.nodes {
            let below = self.children[node.children.clone()].iter();
            depths.push(1 + below.map(|&child| depths[child]).max().unwrap_or(0));
        }
        depths.into_iter().max().unwrap_or(0)
    }
}

/// The triangulation while it is made coarser.
#[derive(Default)]
struct Mesh {
    points: Vec<Point>,
    /// For each vertex, the nodes that have it as a corner. Dead ones are cleared once a round.
    stars: Vec<Vec<usize>>,
    triangles: Vec<Triangle>,
    is_live: Vec<bool>,
    nodes: Vec<Node>,
    children: Vec<usize>,
}

impl Mesh {
    /// Adds a triangle over some of the `old` ones.
    fn add(&mut self, triangle: Triangle, old: &[usize]) {
        let corners = triangle.map(|vertex| self.points[vertex]);
        let first = self.children.len();
        let overlapped = old
            .iter()
            .filter(|&&old| overlap(corners, self.nodes[old].corners));
        self.children.extend(overlapped);
        for vertex in triangle {
            self.stars[vertex].push(self.nodes.len());
        }
        self.nodes.push(Node {
            corners,
            children: first..self.children.len(),
        });
        self.triangles.push(triangle);
        self.is_live.push(true);
    }

    /// Takes `vertex` out and fills the hole. Returns its neighbours.
    fn remove(&mut self, vertex: usize) -> Vec<usize> {
        let star = std::mem::take(&mut self.stars[vertex]);
        let far_side = |&node: &usize| match self.triangles[node] {
            [a, b, c] if a == vertex => (b, c),
            [a, b, c] if b == vertex => (c, a),
            [a, b, _] => (a, b),
        };
        let rim: Vec<(usize, usize)> = star.iter().map(far_side).collect();
        let after = |&from: &usize| rim.iter().find(|side| side.0 == from).map(|side| side.1);
        let ring: Vec<usize> = std::iter::successors(Some(rim[0].0), after)
            .take(rim.len())
            .collect();
        for &node in &star {
            self.is_live[node] = false;
        }
        let hole: Vec<Point> = ring.iter().map(|&corner| self.points[corner]).collect();
        for triangle in ear_clipping(&hole) {
            self.add(triangle.map(|corner| ring[corner]), &star);
        }
        ring
    }
}

/// Whether the counter-clockwise triangle holds `point`, its sides included.
#[inline]
fn holds([a, b, c]: [Point; 3], point: Point) -> bool {
    let [a, b, c] = [a - point, b - point, c - point];
    a.cross(b) >= 0 && b.cross(c) >= 0 && c.cross(a) >= 0
}

/// Whether two triangles share some area. If they do not, a side of one of them parts them.
fn overlap(s: [Point; 3], t: [Point; 3]) -> bool {
    let reaches_into = |s: [Point; 3], t: [Point; 3]| {
        edges(&t).all(|side| {
            s.iter()
                .any(|&corner| side.side(corner) == Orientation::Left)
        })
    };
    reaches_into(s, t) && reaches_into(t, s)
}
