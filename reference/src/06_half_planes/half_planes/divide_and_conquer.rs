//! Half-plane intersection by divide and conquer.
//!
//! **Idea.** Intersect each half of the list, then intersect the two convex regions in linear time.
//! A region is what lies above a floor and below a ceiling, between a left and a right end. Any of
//! the four may be missing, so unbounded regions are no special case.
//!
//! Floors and ceilings are chains of sides from left to right, which is also the order of their
//! slopes, so two of them merge like sorted lists. A sweep from left to right then finds where the
//! new ceiling is not below the new floor, and the sides beyond that are dropped.
//!
//! ```text
//!        ╲    _________    ╱
//!         ╲  ╱ ceiling ╲  ╱
//!          ╲╱           ╲╱
//!     left ╱╲  region   ╱╲ right      Beyond the two ends the ceiling is below the
//!      end╱  ╲         ╱  ╲end        floor, so no point satisfies both.
//!        ╱    ╲_______╱    ╲
//!               floor
//! ```
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** T(n) = 2 T(n/2) + O(n), which is O(n log n).
//!
//! **Source.** Shamos and Hoey, "Geometric intersection problems" (1976); de Berg et al., chapter
//! 4.

use std::cmp::Ordering;

use super::{Intersection, corner, tidied};
use crate::kernel::HalfPlane;
use crate::{Point, RationalPoint};

/// What `planes` have in common, in O(n log n).
pub fn divide_and_conquer(planes: &[HalfPlane]) -> Intersection {
    match intersect(planes) {
        None => Intersection::Empty,
        Some(region) => region
            .corners()
            .map_or(Intersection::Unbounded, Intersection::Bounded),
    }
}

fn intersect(planes: &[HalfPlane]) -> Option<Region> {
    match planes {
        [] => Some(Region::default()),
        &[plane] => Some(Region::of(plane)),
        _ => {
            let (first, second) = planes.split_at(planes.len() / 2);
            intersect(first)?.shared_with(&intersect(second)?)
        }
    }
}

/// A convex region that is not empty.
#[derive(Default)]
struct Region {
    floor: Vec<HalfPlane>,
    ceiling: Vec<HalfPlane>,
    left: Option<End>,
    right: Option<End>,
}

/// The least or greatest x of a region.
#[derive(Clone, Copy)]
struct End {
    /// A point with that x. Without a wall, it is where floor and ceiling meet.
    at: RationalPoint,
    /// The vertical side, if there is one.
    wall: Option<HalfPlane>,
}

fn cmp_x(p: &RationalPoint, q: &RationalPoint) -> Ordering {
    let east = Point::new(1, 0).unwrap_or_default() - Point::default();
    p.cmp_along(q, east)
}

impl Region {
    fn of(plane: HalfPlane) -> Self {
        let mut region = Self::default();
        let wall = Some(End {
            at: plane.foot(),
            wall: Some(plane),
        });
        match (plane.normal().x(), plane.normal().y()) {
            (_, ..0) => region.floor.push(plane),
            (_, 1..) => region.ceiling.push(plane),
            (..0, 0) => region.left = wall,
            (0.., 0) => region.right = wall,
        }
        region
    }

    fn shared_with(self, other: &Self) -> Option<Self> {
        let mut shared = Self {
            floor: merged(&self.floor, &other.floor, 1),
            ceiling: merged(&self.ceiling, &other.ceiling, -1),
            ..self
        };
        shared.narrow(other.left, other.right);
        shared.sweep()?;
        if let (Some(left), Some(right)) = (shared.left, shared.right)
            && cmp_x(&left.at, &right.at).is_gt()
        {
            return None;
        }
        trim(&mut shared.floor, shared.left, shared.right);
        trim(&mut shared.ceiling, shared.left, shared.right);
        Some(shared)
    }

    fn narrow(&mut self, left: Option<End>, right: Option<End>) {
        let by_x = |one: &End, other: &End| cmp_x(&one.at, &other.at);
        self.left = self.left.into_iter().chain(left).max_by(by_x);
        self.right = self.right.into_iter().chain(right).min_by(by_x);
    }

    /// Visits each pair of sides that stand one above the other. Such a pair leaves room only on
    /// one side of its crossing; a parallel pair leaves room everywhere, or else nothing is left.
    fn sweep(&mut self) -> Option<()> {
        let (mut low, mut high) = (0, 0);
        while let (Some(&below), Some(&above)) = (self.floor.get(low), self.ceiling.get(high)) {
            let end = below.corner(above).map(|at| End { at, wall: None });
            match below.turn_to(above).cmp(&0) {
                Ordering::Less => self.narrow(end, None),
                Ordering::Greater => self.narrow(None, end),
                Ordering::Equal => below.holds_parallel(above).then_some(())?,
            }
            match (right_end(&self.floor, low), right_end(&self.ceiling, high)) {
                (Some(p), Some(q)) if cmp_x(&p, &q).is_gt() => high += 1,
                (Some(_), _) => low += 1,
                (None, _) => high += 1,
            }
        }
        Some(())
    }

    /// `None` if it is unbounded.
    fn corners(&self) -> Option<Vec<RationalPoint>> {
        let (left, right) = (self.left?, self.right?);
        let along = |chain: &[HalfPlane]| {
            let meeting = |end: End, side| end.wall.map_or(end.at, |wall| corner(wall, side));
            let mut corners = vec![meeting(left, *chain.first()?)];
            corners.extend(chain.windows(2).map(|pair| corner(pair[0], pair[1])));
            corners.push(meeting(right, *chain.last()?));
            Some(corners)
        };
        let mut corners = along(&self.floor)?;
        corners.extend(along(&self.ceiling)?.into_iter().rev());
        Some(tidied(corners))
    }
}

/// Where a side of a chain gives way to the next.
fn right_end(chain: &[HalfPlane], side: usize) -> Option<RationalPoint> {
    Some(corner(chain[side], *chain.get(side + 1)?))
}

/// The chain that bounds what two chains both hold. `turn` is 1 for floors, which turn left, and
/// −1 for ceilings.
fn merged<'a>(mut one: &'a [HalfPlane], mut other: &'a [HalfPlane], turn: i64) -> Vec<HalfPlane> {
    let mut chain: Vec<HalfPlane> = Vec::with_capacity(one.len() + other.len());
    loop {
        let earlier = match (one.first(), other.first()) {
            (Some(g), Some(&h)) if turn * g.turn_to(h) < 0 => &mut other,
            (Some(_), _) => &mut one,
            (None, _) => &mut other,
        };
        let Some(&next) = earlier.split_off_first() else {
            return chain;
        };
        if let Some(&last) = chain.last()
            && last.turn_to(next) == 0
        {
            if next.holds_parallel(last) {
                continue;
            }
            chain.pop();
        }
        while let [.., before, last] = chain[..]
            && last.contains(&corner(before, next))
        {
            chain.pop();
        }
        chain.push(next);
    }
}

/// Drops the sides that do not reach between the two ends, but never the last one left.
fn trim(chain: &mut Vec<HalfPlane>, left: Option<End>, right: Option<End>) {
    while let (Some(right), &[.., before, last]) = (right, &chain[..])
        && cmp_x(&corner(before, last), &right.at).is_ge()
    {
        chain.pop();
    }
    if let Some(left) = left {
        let is_beyond = |pair: &&[HalfPlane]| cmp_x(&corner(pair[0], pair[1]), &left.at).is_le();
        chain.drain(..chain.windows(2).take_while(is_beyond).count());
    }
}
