//! Whether a graph is plane, by a sweep.
//!
//! **Idea.** Left of the first defect the edges keep their order along the line. A vertex inside
//! an edge is found when it is looked up in that order. Two edges that cross have been neighbours
//! before the line gets there. An overlap is a repeated edge, or puts a vertex inside an edge.
//!
//! **Contract.** Exact for every graph whose edges name vertices that exist.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Shamos and Hoey, "Geometric intersection problems" (1976).

use super::link::by_angle;
use crate::sweep::{Slot, Status};
use crate::{Orientation, Point, Segment};

/// Why a graph is not plane. Pairs of indices are in rising order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defect {
    /// These two vertices coincide.
    SameVertex(usize, usize),
    /// This edge joins a vertex to itself.
    Loop(usize),
    /// These two edges join the same vertices.
    SameEdge(usize, usize),
    /// A vertex lies inside an edge.
    VertexOnEdge {
        /// The vertex.
        vertex: usize,
        /// The edge.
        edge: usize,
    },
    /// These two edges cross at a point inside both.
    Cross(usize, usize),
}

/// An edge, from left to right.
#[derive(Clone, Copy)]
struct Cut {
    segment: Segment,
    index: usize,
}

/// A defect of the graph, or `None` if it is plane.
///
/// ```
/// use geojudge_reference::Point;
/// use geojudge_reference::dcel::{Defect, defect};
///
/// let square = [(0, 0), (2, 0), (2, 2), (0, 2)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(defect(&square, &[[0, 1], [0, 2]]), None);
/// assert_eq!(defect(&square, &[[0, 2], [1, 3]]), Some(Defect::Cross(0, 1)));
/// ```
pub fn defect(vertices: &[Point], edges: &[[usize; 2]]) -> Option<Defect> {
    let mut events: Vec<(Point, usize)> = vertices.iter().copied().zip(0..).collect();
    events.sort_unstable();
    if let Some(pair) = events.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Some(Defect::SameVertex(pair[0].1, pair[1].1));
    }
    if let Some(edge) = edges.iter().position(|[from, to]| from == to) {
        return Some(Defect::Loop(edge));
    }
    let cut = |(index, &[from, to]): (usize, &[usize; 2])| Cut {
        segment: Segment::new(vertices[from], vertices[to]).sorted(),
        index,
    };
    let mut cuts: Vec<Cut> = edges.iter().enumerate().map(cut).collect();
    cuts.sort_unstable_by(|s, t| {
        (s.segment.a.cmp(&t.segment.a))
            .then_with(|| by_angle(s.segment, t.segment))
            .then_with(|| (s.segment.b, s.index).cmp(&(t.segment.b, t.index)))
    });
    if let Some(pair) = cuts
        .windows(2)
        .find(|pair| pair[0].segment == pair[1].segment)
    {
        return Some(Defect::SameEdge(pair[0].index, pair[1].index));
    }

    let mut status: Status<Cut> = Status::new();
    let mut waiting = cuts.into_iter().peekable();
    for (here, vertex) in events {
        let mut gap = status.locate(|cut| cut.segment.side(here) == Orientation::Left);
        while let Some(slot) = gap.above {
            let Cut { segment, index } = status[slot];
            if segment.b == here {
                gap = status.remove(slot);
            } else if segment.contains(here) {
                return Some(Defect::VertexOnEdge {
                    vertex,
                    edge: index,
                });
            } else {
                break;
            }
        }
        let mut highest = gap.below;
        while let Some(cut) = waiting.next_if(|cut| cut.segment.a == here) {
            highest = Some(status.insert_above(highest, cut));
        }
        let lowest = gap.below.and_then(|below| status.above(below));
        let found =
            crossing(&status, gap.below, lowest).or_else(|| crossing(&status, highest, gap.above));
        if found.is_some() {
            return found;
        }
    }
    None
}

fn crossing(status: &Status<Cut>, low: Option<Slot>, high: Option<Slot>) -> Option<Defect> {
    let (s, t) = (status[low?], status[high?]);
    let defect = Defect::Cross(s.index.min(t.index), s.index.max(t.index));
    s.segment.crosses(t.segment).then_some(defect)
}
