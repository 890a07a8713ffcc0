//! Simplicity by a sweep.
//!
//! **Idea.** Sweep the vertices from left to right, and keep the edges that the line cuts in
//! their order along it. Left of the first defect no edges swap places, so that order is sound.
//! By the time the line reaches the defect, two edges at fault have been neighbours in it. So it
//! is enough to test each pair when it becomes neighbours, be it by an insertion or by a removal.
//!
//! **Contract.** Exact for every chain of at least three vertices.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Shamos and Hoey, "Geometric intersection problems" (1976); Preparata and Shamos,
//! chapter 7.

use super::defect::{Chains, Defect, between_edges};
use crate::sweep::{Slot, Status};
use crate::{Orientation, Point, Segment};

/// A defect of the closed `chain`, or `None` if it is a simple polygon.
///
/// ```
/// use geojudge_reference::Point;
/// use geojudge_reference::simple_polygon::{Defect, shamos_hoey};
///
/// let bow_tie = [(0, 0), (2, 2), (2, 0), (0, 2)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(shamos_hoey(&bow_tie), Some(Defect::Cross(0, 2)));
/// ```
pub fn shamos_hoey(chain: &[Point]) -> Option<Defect> {
    sweep(Chains::one(chain))
}

/// A defect of `rings`, or `None` if each is a simple polygon and no two share a point. Their
/// vertices and edges are numbered straight through.
pub fn shamos_hoey_on_rings(rings: &[Vec<Point>]) -> Option<Defect> {
    let mut starts = Vec::new();
    let mut vertices = Vec::new();
    for ring in rings {
        starts.extend((!vertices.is_empty()).then_some(vertices.len()));
        vertices.extend(ring);
    }
    sweep(Chains {
        vertices: &vertices,
        starts: &starts,
    })
}

fn sweep(chains: Chains<'_>) -> Option<Defect> {
    let mut events: Vec<(Point, usize)> = chains.vertices.iter().copied().zip(0..).collect();
    events.sort_unstable();
    if let Some(pair) = events.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Some(Defect::SameVertex(pair[0].1, pair[1].1));
    }
    let mut sweep = Sweep {
        chains,
        status: Status::new(),
        slots: vec![None; events.len()],
    };
    events
        .into_iter()
        .find_map(|(_, vertex)| sweep.pass(vertex))
}

/// An edge that the line cuts.
#[derive(Clone, Copy)]
struct Cut {
    index: usize,
    /// From left to right.
    segment: Segment,
}

struct Sweep<'a> {
    chains: Chains<'a>,
    status: Status<Cut>,
    /// For each edge that the line has reached, where it was put in the status.
    slots: Vec<Option<Slot>>,
}

impl Sweep<'_> {
    /// Moves the line past `vertex`, and tests the edges that become neighbours.
    fn pass(&mut self, vertex: usize) -> Option<Defect> {
        let (previous, _) = self.chains.neighbours(vertex);
        match (self.slots[previous], self.slots[vertex]) {
            (None, None) => self.open(self.cut(previous), self.cut(vertex)),
            (Some(ended), None) => self.hand_over(ended, self.cut(vertex)),
            (None, Some(ended)) => self.hand_over(ended, self.cut(previous)),
            (Some(first), Some(second)) => [first, second].into_iter().find_map(|ended| {
                let gap = self.status.remove(ended);
                self.test(gap.below, gap.above)
            }),
        }
    }

    /// Both edges start here.
    fn open(&mut self, mut low: Cut, mut high: Cut) -> Option<Defect> {
        if low.segment.side(high.segment.b) == Orientation::Right {
            (low, high) = (high, low);
        }
        let start = low.segment.a;
        let gap = self
            .status
            .locate(|other| other.segment.side(start) == Orientation::Left);
        let low = self.insert_above(gap.below, low);
        let high = self.insert_above(low, high);
        self.test(gap.below, low)
            .or_else(|| self.test(low, high))
            .or_else(|| self.test(high, gap.above))
    }

    /// One edge ends here and the next takes its place.
    fn hand_over(&mut self, slot: Slot, next: Cut) -> Option<Defect> {
        self.status[slot] = next;
        self.slots[next.index] = Some(slot);
        self.test(self.status.below(slot), Some(slot))
            .or_else(|| self.test(Some(slot), self.status.above(slot)))
    }

    fn insert_above(&mut self, below: Option<Slot>, cut: Cut) -> Option<Slot> {
        self.slots[cut.index] = Some(self.status.insert_above(below, cut));
        self.slots[cut.index]
    }

    fn cut(&self, index: usize) -> Cut {
        let segment = self.chains.edge(index).sorted();
        Cut { index, segment }
    }

    fn test(&self, low: Option<Slot>, high: Option<Slot>) -> Option<Defect> {
        let (low, high) = (self.status[low?], self.status[high?]);
        // Most neighbours are apart, and to see that takes nothing from the rest of the chain.
        if !low.segment.intersects(high.segment) {
            return None;
        }
        between_edges(self.chains, low.index, high.index)
    }
}
