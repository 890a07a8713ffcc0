//! Binary search among wedges round the centre.
//!
//! **Idea.** The centre sees every edge, so the edges follow each other in order of angle, and
//! each closes one wedge. A binary search finds the wedge of the query, and its edge decides.
//!
//! An edge that points at the centre has a wedge of no width, and is left out. To answer on its
//! ray, ask twice: as if the query were turned a hair one way round the centre, and the other.
//! Where the two answers differ, it lies on the boundary. If the centre is on the boundary, some
//! directions have no wedge at all, and those lead outside.
//!
//! **Contract.** That of [the module](super). Directions are compared by cross products, exactly.
//!
//! **Complexity.** O(n) time and space to prepare, and O(log n) for a query.
//!
//! **Source.** Preparata and Shamos, chapter 2.

use std::cmp::Ordering;

use crate::kernel::{edges, twice_signed_area};
use crate::point_in_polygon::Location;
use crate::{Orientation, Point, Segment, orientation};

/// A star-shaped polygon, prepared for queries.
#[derive(Clone, Debug)]
pub struct Wedges {
    centre: Point,
    centre_location: Location,
    /// The edges that close a wedge, counter-clockwise and sorted by the angle of their starts.
    rims: Vec<Segment>,
}

impl Wedges {
    /// Prepares `polygon`, which has `centre` in its kernel, in O(n).
    pub fn new(polygon: &[Point], centre: Point) -> Self {
        let mut ring = polygon.to_vec();
        if twice_signed_area(&ring) < 0 {
            ring.reverse();
        }
        let mut rims: Vec<Segment> = edges(&ring)
            .filter(|edge| edge.side(centre) == Orientation::Left)
            .collect();
        let first = (0..rims.len()).min_by(|&i, &j| by_angle(centre, rims[i].a, rims[j].a));
        rims.rotate_left(first.unwrap_or(0));
        let centre_location = match edges(&ring).any(|edge| edge.contains(centre)) {
            true => Location::Boundary,
            false => Location::Inside,
        };
        Self {
            centre,
            centre_location,
            rims,
        }
    }

    /// Where `point` lies from the polygon, in O(log n).
    pub fn locate(&self, point: Point) -> Location {
        if point == self.centre {
            return self.centre_location;
        }
        match [Orientation::Left, Orientation::Right].map(|hair| self.side_of_rim(point, hair)) {
            [Some(Orientation::Left), Some(Orientation::Left)] => Location::Inside,
            [
                None | Some(Orientation::Right),
                None | Some(Orientation::Right),
            ] => Location::Outside,
            _ => Location::Boundary,
        }
    }

    /// The side of `point` from the rim of the wedge that its ray falls in, once that ray is turned
    /// a little towards `hair`. `None` if it falls in no wedge.
    fn side_of_rim(&self, point: Point, hair: Orientation) -> Option<Orientation> {
        let begun = self
            .rims
            .partition_point(|rim| match by_angle(self.centre, rim.a, point) {
                Ordering::Equal => hair == Orientation::Left,
                order => order.is_lt(),
            });
        // Before the first wedge begins, the last one may not have ended.
        let rim = self.rims[..begun].last().or(self.rims.last())?;
        let side_of_ray = |vertex| match orientation(self.centre, vertex, point) {
            Orientation::Collinear => hair,
            side => side,
        };
        let is_within =
            side_of_ray(rim.a) == Orientation::Left && side_of_ray(rim.b) == Orientation::Right;
        is_within.then(|| rim.side(point))
    }
}

/// Counter-clockwise round `centre`, from just past straight down. The points that are greater
/// than the centre fill the first half turn, and within a half turn the cross product decides.
fn by_angle(centre: Point, p: Point, q: Point) -> Ordering {
    let halves = (p < centre).cmp(&(q < centre));
    halves.then_with(|| 0.cmp(&(p - centre).cross(q - centre)))
}
