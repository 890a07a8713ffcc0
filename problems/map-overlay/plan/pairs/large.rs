//! The families of large pairs. Each is the worst case of some slower algorithm.

use geojudge_generators::graphs::{PlaneGraph, lattice};
use geojudge_generators::transform::{reflect, stretch};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::{Pair, move_together};

/// A family of pairs whose edges cross O(n) times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Large {
    /// Two ladders of long diagonal rungs, which alternate or agree. The rungs' bounding boxes all
    /// overlap, and a line along either axis can cut them all.
    Ladders,
    /// Two boxes full of long diagonal sticks and slivers, each of which is a hole.
    Slivers,
    /// A fine grid with diagonals and a coarse one, which make many small faces.
    Meshes,
}

impl Large {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::Ladders, Self::Slivers, Self::Meshes];

    /// Two graphs of at most `n` ≥ 32 vertices and 3n/2 edges each, which spread over the square
    /// ±`limit`. It needs `limit` ≥ 10·√n.
    pub fn draw(self, rng: &mut Rng, n: usize, limit: i64) -> Pair {
        let mut pair = match self {
            Self::Ladders => ladders(rng, n, limit),
            Self::Slivers => slivers(rng, n, limit),
            Self::Meshes => [n / 2, n / 8].map(|size| {
                let mut graph = lattice(rng, size);
                stretch(rng, &mut graph.vertices, limit);
                graph
            }),
        };
        move_together(&mut pair, |points| reflect(points, rng.index(8)));
        for (which, graph) in pair.iter_mut().enumerate() {
            graph.arrange(rng, self as usize + which);
        }
        pair
    }
}

/// Nearly `count` parallel segments from one corner of the square to the opposite one, in their
/// order across. Their step has coprime coordinates, so there is room for far more than `limit`.
fn rungs(rng: &mut Rng, count: usize, limit: i64) -> Vec<[Point; 2]> {
    let (dx, dy) = (limit + limit / 2, limit + limit / 2 - 1);
    let mut starts = Vec::from_iter((0..count).map(|_| rng.point(-limit, limit - dx)));
    starts.sort_by_key(|start| dx * start.y() - dy * start.x());
    starts.dedup();
    let rung = |start: Point| [start, point(start.x() + dx, start.y() + dy)];
    starts.into_iter().map(rung).collect()
}

fn ladders(rng: &mut Rng, n: usize, limit: i64) -> Pair {
    let mut pair = Pair::default();
    for two in rungs(rng, n, limit).chunks_exact_mut(2) {
        rng.shuffle(two);
        if rng.one_in(8) {
            two[1] = two[0];
        }
        for (graph, rung) in pair.iter_mut().zip(&*two) {
            let new = graph.vertices.len();
            graph.push_ring(rung);
            if new > 0 {
                graph.edges.extend([[new - 2, new], [new - 1, new + 1]]);
            }
        }
    }
    pair
}

fn slivers(rng: &mut Rng, n: usize, limit: i64) -> Pair {
    let rungs = rungs(rng, n - 4, limit - 2);
    [1, 2].map(|margin| {
        let (mut graph, mut rest) = (PlaneGraph::default(), &rungs[..]);
        // Each keeps to the strip between its own rungs.
        while let Some((own, later)) = rest.split_at_checked(rng.pick(&[1, 2, 2, 3, 3])) {
            let corners = own.iter().zip(0..).map(|(rung, place)| rung[place % 2]);
            graph.push_ring(&Vec::from_iter(corners));
            rest = later;
        }
        graph.add_box(margin);
        graph
    })
}
