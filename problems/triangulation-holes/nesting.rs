//! Makes sure that every ring but the first is a hole in the first, by a sweep in O(n log n).
//!
//! Where the line first meets a hole, the edge next below must have the polygon above it. All the
//! rings met earlier are in their right places, so that edge can be believed.

use geojudge_reference::sweep::Status;
use geojudge_reference::{Orientation, Point, Segment};

use crate::checkers::Domain;
use crate::text::TextError;

/// A ring that is no hole, among `rings` that are simple and share no point.
pub fn broken_promise(rings: &[&[Point]]) -> Option<TextError> {
    let (ring, around) = misplaced(rings)?;
    let place = match around {
        None => "it does not lie inside ring 1".into(),
        Some(hole) => format!("it lies inside the hole that is ring {}", hole + 1),
    };
    let lines_before: usize = rings[..ring].iter().map(|ring| 1 + ring.len()).sum();
    Some(TextError {
        line: 2 + lines_before,
        cause: format!("ring {} must be a hole in ring 1, but {place}", ring + 1),
    })
}

/// The leftmost misplaced ring, and the hole that it lies in, if it does.
fn misplaced(rings: &[&[Point]]) -> Option<(usize, Option<usize>)> {
    let Domain { points, edges, .. } = Domain::within(rings);
    let numbered = rings.iter().enumerate();
    let ring_of =
        Vec::from_iter(numbered.flat_map(|(number, ring)| ring.iter().map(move |_| number)));
    // Each edge comes up at both of its ends. It has the polygon on its left.
    let mut events = Vec::with_capacity(2 * edges.len());
    for (number, edge) in edges.iter().enumerate() {
        events.extend([edge.from, edge.to].map(|end| (points[end], number)));
    }
    events.sort_unstable();
    let segment = |edge: usize| Segment::new(points[edges[edge].from], points[edges[edge].to]);

    // Each edge with its ends in order, so that a search need not look them up.
    let mut status: Status<(Segment, usize)> = Status::new();
    let mut slots = vec![None; edges.len()];
    let mut is_met = vec![false; rings.len()];
    for &[(here, one), (_, other)] in events.as_chunks().0 {
        let mut starting = Vec::new();
        for edge in [one, other] {
            match slots[edge] {
                Some(slot) => drop(status.remove(slot)),
                None => starting.push(edge),
            }
        }
        let is_below = |(edge, _): &(Segment, usize)| edge.side(here) == Orientation::Left;
        let mut below = status.locate(is_below).below;
        let ring = ring_of[one];
        if ring > 0 && !std::mem::replace(&mut is_met[ring], true) {
            let floor = below.map(|slot| status[slot].1);
            if floor.is_none_or(|floor| segment(floor).a > segment(floor).b) {
                return Some((
                    ring,
                    floor.map(|floor| ring_of[floor]).filter(|&ring| ring > 0),
                ));
            }
        }
        let direction = |edge: usize| segment(edge).sorted().direction();
        starting.sort_by(|&low, &high| direction(high).cross(direction(low)).cmp(&0));
        for edge in starting {
            below = Some(status.insert_above(below, (segment(edge).sorted(), edge)));
            slots[edge] = below;
        }
    }
    None
}
