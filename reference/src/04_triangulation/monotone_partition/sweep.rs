//! Monotone partition by a sweep with helpers.
//!
//! **Idea.** Only two kinds of vertex spoil monotonicity: reflex ones with both edges going down
//! (*split* vertices) or both going up (*merge* vertices). A horizontal line sweeps downwards and
//! cuts the polygon in *strips*. Each strip remembers its left edge and its *helper*, the last
//! vertex that the line met in it. Nothing lies between the helper and the strip's next vertex, so
//! they can always be joined, and they are if the upper is a merge or the lower a split vertex.
//!
//! Of two vertices at one height the left comes first, as if the line were tilted a little. So a
//! horizontal edge is no special case.
//!
//! **Contract.** Exact for a simple polygon in either direction, straight vertices included, and
//! for holes that lie strictly inside it and apart. Other input may panic.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Lee and Preparata, "Location of a point in a planar subdivision and its
//! applications" (1977); de Berg et al., chapter 3.

use super::partition::{Corner, Partition};
use crate::sweep::{Slot, Status};
use crate::{Orientation, Point, Segment, orientation};

/// Cuts a polygon into y-monotone pieces. The first of `rings` is its outside and the others are
/// its holes. Vertices are numbered straight through them.
///
/// ```
/// use geojudge_reference::{Point, monotone_partition};
///
/// let dart = [(0, 0), (2, 1), (4, 0), (2, 4)].map(|(x, y)| Point::new(x, y).unwrap());
/// let partition = monotone_partition::sweep(&[&dart]);
/// assert_eq!(Vec::from_iter(partition.diagonals()), [[1, 3]]);
/// ```
pub fn sweep(rings: &[&[Point]]) -> Partition {
    let points = rings.concat();
    let partition = Partition::new(rings);
    let mut events: Vec<(u64, usize)> = points.iter().map(|&p| time(p)).zip(0..).collect();
    events.sort_unstable_by_key(|&(time, _)| time);
    let mut sweep = Sweep {
        points: &points,
        partition,
        strips: Status::new(),
        strip_below: vec![None; points.len()],
    };
    for (_, vertex) in events {
        sweep.pass(vertex);
    }
    sweep.partition
}

/// When the line meets `p`: by falling y, then by rising x, packed into one word to sort fast.
#[inline]
fn time(p: Point) -> u64 {
    const OFFSET: i64 = 1 << 31;
    ((OFFSET - p.y()) as u64) << 32 | (OFFSET + p.x()) as u64
}

/// A stretch of the sweep line that lies inside the polygon.
#[derive(Clone, Copy)]
struct Strip {
    /// From its upper end to its lower one.
    left_edge: Segment,
    /// The helper's corner that faces this strip.
    helper: usize,
    helper_is_merge: bool,
}

struct Sweep<'a> {
    points: &'a [Point],
    partition: Partition,
    /// From left to right.
    strips: Status<Strip>,
    /// For each vertex, the strip whose left edge goes down from it.
    strip_below: Vec<Option<Slot>>,
}

impl Sweep<'_> {
    fn pass(&mut self, vertex: usize) {
        // No diagonal ends at `vertex` yet, so these are its neighbours on the boundary.
        let Corner { previous, next, .. } = self.partition.corners[vertex];
        let [previous, next] = [previous, next].map(|corner| self.partition.corners[corner].vertex);
        let [before, here, after] = [previous, vertex, next].map(|index| self.points[index]);
        let convex = orientation(before, here, after) == Orientation::Left;
        let goes_down = time(after) > time(here);
        let strip = |helper| Strip {
            left_edge: Segment::new(here, after),
            helper,
            helper_is_merge: false,
        };
        match (self.strip_below[previous], goes_down) {
            // A start vertex opens a strip.
            (None, true) if convex => {
                let left = self.strip_left_of(here);
                self.strip_below[vertex] = Some(self.strips.insert_above(left, strip(vertex)));
            }
            // A split vertex parts one in two.
            (None, true) => {
                let left = self
                    .strip_left_of(here)
                    .expect("a split vertex lies in a strip");
                let right_corner = self.partition.cut(vertex, self.strips[left].helper);
                self.set_helper(left, vertex, false);
                self.strip_below[vertex] =
                    Some(self.strips.insert_above(Some(left), strip(right_corner)));
            }
            // A vertex on the left side of a strip.
            (Some(own), true) => {
                let right_corner = self.join_merge_helper(vertex, own);
                self.strips[own] = strip(right_corner);
                self.strip_below[vertex] = Some(own);
            }
            // A vertex on the right side of a strip.
            (None, false) => {
                let own = self
                    .strip_left_of(here)
                    .expect("a right side has a left side");
                self.join_merge_helper(vertex, own);
                self.set_helper(own, vertex, false);
            }
            // An end vertex closes a strip. A merge vertex leaves it to the strip on its left.
            (Some(own), false) => {
                let lower_corner = self.join_merge_helper(vertex, own);
                let gap = self.strips.remove(own);
                if !convex {
                    let left = gap.below.expect("a merge vertex lies between two strips");
                    self.join_merge_helper(lower_corner, left);
                    self.set_helper(left, lower_corner, true);
                }
            }
        }
    }

    /// The last strip whose left edge passes to the left of `point`.
    fn strip_left_of(&self, point: Point) -> Option<Slot> {
        // Seen along an edge that goes down, what lies to its right in the plane is on the left.
        self.strips
            .locate(|strip| strip.left_edge.side(point) == Orientation::Left)
            .below
    }

    /// Joins `corner` to the helper of `strip`, if that is a merge vertex. Returns what is left of
    /// the corner beside its outgoing edge; the part beside the incoming edge keeps the name.
    fn join_merge_helper(&mut self, corner: usize, strip: Slot) -> usize {
        let Strip {
            helper,
            helper_is_merge,
            ..
        } = self.strips[strip];
        if helper_is_merge {
            self.partition.cut(corner, helper)
        } else {
            corner
        }
    }

    fn set_helper(&mut self, strip: Slot, corner: usize, is_merge: bool) {
        let strip = &mut self.strips[strip];
        (strip.helper, strip.helper_is_merge) = (corner, is_merge);
    }
}
