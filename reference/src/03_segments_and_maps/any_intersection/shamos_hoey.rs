//! An intersection by a sweep.
//!
//! **Idea.** Sweep the ends from left to right, and keep the segments that the line cuts in their
//! order along it. Left of the first intersection none swap places, so that order is sound, and by
//! the time the line gets there, two segments that meet have been neighbours in it. So it is enough
//! to test each pair when it becomes neighbours, be it by an insertion or by a removal. The one
//! exception, a segment that starts where another ends, shows when the ends are sorted.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Shamos and Hoey, "Geometric intersection problems" (1976); Preparata and Shamos,
//! chapter 7.

use crate::sweep::{Slot, Status};
use crate::{Orientation, Point, Segment};

/// Two of `segments` that share a point, if there are any.
pub fn shamos_hoey(segments: &[Segment]) -> Option<(usize, usize)> {
    between_figures(segments, |index| index)
}

/// The line reaches an end of a segment. At one point, segments leave before others enter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Event {
    at: Point,
    enters: bool,
    index: usize,
}

/// Two segments of different figures that share a point. `figure` tells to which one a segment
/// belongs; the segments of one figure may share ends, but nothing else.
pub(crate) fn between_figures(
    segments: &[Segment],
    figure: impl Fn(usize) -> usize,
) -> Option<(usize, usize)> {
    let test = |i: usize, j: usize| {
        let meet = figure(i) != figure(j) && segments[i].intersects(segments[j]);
        meet.then_some((i.min(j), i.max(j)))
    };
    let events = sorted_events(segments);
    let mut shared_ends = events.windows(2).filter(|pair| pair[0].at == pair[1].at);
    if let Some(found) = shared_ends.find_map(|pair| test(pair[0].index, pair[1].index)) {
        return Some(found);
    }

    let mut status: Status<(Segment, usize)> = Status::new();
    let mut slots: Vec<Option<Slot>> = vec![None; segments.len()];
    events.into_iter().find_map(|Event { index, .. }| {
        if let Some(slot) = slots[index] {
            let gap = status.remove(slot);
            return test(status[gap.below?].1, status[gap.above?].1);
        }
        let new = segments[index].sorted();
        let gap = status.locate(|&(old, _)| starts_above(new, old));
        slots[index] = Some(status.insert_above(gap.below, (new, index)));
        let mut neighbours = [gap.below, gap.above].into_iter().flatten();
        neighbours.find_map(|slot| test(status[slot].1, index))
    })
}

fn sorted_events(segments: &[Segment]) -> Vec<Event> {
    let mut events = Vec::with_capacity(2 * segments.len());
    for (index, segment) in segments.iter().enumerate() {
        let Segment { a, b } = segment.sorted();
        events.extend([(a, true), (b, false)].map(|(at, enters)| Event { at, enters, index }));
    }
    events.sort_unstable();
    events
}

/// Whether `new` lies above `old` just after its start. Both run from left to right.
fn starts_above(new: Segment, old: Segment) -> bool {
    match old.side(new.a) {
        Orientation::Collinear => old.side(new.b) == Orientation::Left,
        side => side == Orientation::Left,
    }
}
