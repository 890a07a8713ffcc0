//! All intersections by a sweep.
//!
//! **Idea.** Sweep from left to right, and keep the segments that the line cuts in their order
//! along it. Just before two segments cross they are neighbours in that order, so only neighbours
//! need a test. The events are the endpoints and the crossings found so far.
//!
//! All events are handled alike. The segments through the point form one run of the status.
//! Report them with those that start here, drop those that end, and put the others back in order
//! of slope. That covers vertical, overlapping and concurrent segments without a special case.
//!
//! A crossing stays in the queue only while its two segments are neighbours, and is found again
//! if they part and rejoin. So the queue never holds more than n crossings.
//!
//! **Contract.** Exact for all segments of positive length.
//!
//! **Complexity.** O((n + s) log n) time for an answer that lists s indices; O(n) memory beside
//! the answer.
//!
//! **Source.** Bentley and Ottmann, "Algorithms for reporting and counting geometric intersections"
//! (1979); de Berg et al., chapter 2.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::Intersection;
use crate::sweep::{Gap, Slot, Status};
use crate::{Orientation, Point, RationalPoint, Segment};

/// The points where `segments` meet, in order.
///
/// ```
/// use geojudge_reference::segment_intersections::bentley_ottmann;
/// use geojudge_reference::{Point, Segment};
///
/// let point = |x, y| Point::new(x, y).unwrap();
/// let found = bentley_ottmann(&[
///     Segment::new(point(0, 0), point(1, 1)),
///     Segment::new(point(0, 1), point(1, 0)),
/// ]);
/// assert_eq!(found[0].point.to_f64(), [0.5, 0.5]);
/// assert_eq!(found[0].segments, [0, 1]);
/// ```
pub fn bentley_ottmann(segments: &[Segment]) -> Vec<Intersection> {
    one_by_one(segments).collect()
}

/// The same points, each found only when it is asked for: there may be too many to keep.
pub fn one_by_one(segments: &[Segment]) -> impl Iterator<Item = Intersection> {
    let mut sweep = Sweep::new(segments);
    std::iter::from_fn(move || sweep.pass_event()).flatten()
}

/// A segment that the line cuts.
#[derive(Clone, Copy)]
struct Cut {
    index: usize,
    /// From left to right.
    segment: Segment,
}

struct Sweep<'a> {
    segments: &'a [Segment],
    /// The endpoints ahead of the line, the nearest last, each with its segment.
    endpoints: Vec<(Point, usize)>,
    status: Status<Cut>,
    /// For each segment that the line has reached, where it was last put in the status.
    slots: Vec<Option<Slot>>,
    /// The crossings of neighbours ahead of the line, each with the lower of its two segments.
    queue: BTreeSet<(RationalPoint, usize)>,
    /// For each segment, its crossing in the queue.
    queued: Vec<Option<RationalPoint>>,
    /// The segments through the current event.
    through: Vec<Cut>,
}

impl<'a> Sweep<'a> {
    fn new(segments: &'a [Segment]) -> Self {
        let mut endpoints: Vec<(Point, usize)> = (segments.iter().zip(0..))
            .flat_map(|(segment, index)| [(segment.a, index), (segment.b, index)])
            .collect();
        endpoints.sort_unstable_by_key(|&(point, _)| Reverse(point));
        Self {
            segments,
            endpoints,
            status: Status::new(),
            slots: vec![None; segments.len()],
            queue: BTreeSet::new(),
            queued: vec![None; segments.len()],
            through: Vec::new(),
        }
    }

    /// Passes the nearest event, if one is left, and tells whether segments meet there.
    fn pass_event(&mut self) -> Option<Option<Intersection>> {
        let &(endpoint, _) = self.endpoints.last()?;
        Some(match self.queue.first() {
            Some(&(point, index)) if point < endpoint.into() => self.pass_crossing(point, index),
            _ => self.pass_endpoint(endpoint),
        })
    }

    /// Passes `point`, where the segment `index` crosses its neighbour above.
    fn pass_crossing(&mut self, point: RationalPoint, index: usize) -> Option<Intersection> {
        let slot = self.slots[index].expect("a queued segment is in the status");
        let gap = self.gap_above(slot);
        let gap = self.take_run(gap, |segment| point.side_of(segment));
        let found = self.report(point);
        self.put_back(gap);
        found
    }

    /// Passes `point`, where segments start or end.
    fn pass_endpoint(&mut self, point: Point) -> Option<Intersection> {
        let mut ending = None;
        while let Some((_, index)) = self.endpoints.pop_if(|(next, _)| *next == point) {
            let segment = self.segments[index].sorted();
            match self.slots[index] {
                None => self.through.push(Cut { index, segment }),
                slot => ending = slot,
            }
        }
        let gap = match ending {
            Some(slot) => self.gap_above(slot),
            None => (self.status).locate(|cut| cut.segment.side(point) == Orientation::Left),
        };
        let gap = self.take_run(gap, |segment| segment.side(point));
        let found = self.report(point.into());
        self.through.retain(|cut| cut.segment.b != point);
        self.put_back(gap);
        found
    }

    fn gap_above(&self, slot: Slot) -> Gap {
        Gap {
            below: Some(slot),
            above: self.status.above(slot),
        }
    }

    /// Widens `gap` by moving the segments through the event from the status to `through`.
    fn take_run(&mut self, mut gap: Gap, side_of_event: impl Fn(Segment) -> Orientation) -> Gap {
        let sides: [fn(Gap) -> Option<Slot>; 2] = [|gap| gap.below, |gap| gap.above];
        for side in sides {
            while let Some(slot) = side(gap)
                && side_of_event(self.status[slot].segment) == Orientation::Collinear
            {
                let cut = self.status[slot];
                self.forget_crossing(cut.index);
                self.through.push(cut);
                gap = self.status.remove(slot);
            }
        }
        gap
    }

    fn report(&self, point: RationalPoint) -> Option<Intersection> {
        (self.through.len() >= 2).then(|| {
            let mut segments: Vec<usize> = self.through.iter().map(|cut| cut.index).collect();
            segments.sort_unstable();
            Intersection { point, segments }
        })
    }

    /// Moves `through` into `gap`, in their order just after the event: by slope, vertical last.
    fn put_back(&mut self, gap: Gap) {
        self.through
            .sort_unstable_by(|s, t| 0.cmp(&s.segment.direction().cross(t.segment.direction())));
        let mut top = gap.below;
        for cut in self.through.drain(..) {
            top = Some(self.status.insert_above(top, cut));
            self.slots[cut.index] = top;
        }
        // Segments that have just met do not cross again, so only the run's two ends need a test.
        if let Some(below) = gap.below {
            self.find_crossing(below);
        }
        if let Some(top) = top.filter(|_| top != gap.below) {
            self.find_crossing(top);
        }
    }

    /// Queues the crossing of the segment in `slot` with its new neighbour above, if it is ahead.
    fn find_crossing(&mut self, slot: Slot) {
        let low = self.status[slot];
        self.forget_crossing(low.index);
        let Some(above) = self.status.above(slot) else {
            return;
        };
        let high = self.status[above].segment;
        // A meeting at an endpoint is an event already. If the two draw apart, they crossed earlier.
        let converge = low.segment.direction().cross(high.direction()) < 0;
        if converge
            && low.segment.crosses(high)
            && let Some(point) = RationalPoint::crossing(low.segment, high)
        {
            self.queue.insert((point, low.index));
            self.queued[low.index] = Some(point);
        }
    }

    fn forget_crossing(&mut self, index: usize) {
        if let Some(point) = self.queued[index].take() {
            self.queue.remove(&(point, index));
        }
    }
}
