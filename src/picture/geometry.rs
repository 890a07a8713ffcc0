//! The little geometry that drawing needs. Only [`cross`] decides anything, and its sign is exact.

use geojudge_problems::Place;

/// A segment, by its ends.
pub type Edge = [Place; 2];

/// Beyond this, products of coordinates would overflow.
const FARTHEST: f64 = 1e140;

/// `place`, or if it is absurdly far away, a nearer one in the same direction.
pub fn tamed(place: Place) -> Place {
    let size = place[0].abs().max(place[1].abs());
    if size > FARTHEST {
        place.map(|coordinate| coordinate / size * FARTHEST)
    } else {
        place
    }
}

pub fn distance(a: Place, b: Place) -> f64 {
    (b[0] - a[0]).hypot(b[1] - a[1])
}

/// The place at `share` of the way from one end to the other.
pub fn along([a, b]: Edge, share: f64) -> Place {
    [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]))
}

/// Where the foot of `place` lies on the edge's line: 0 at its start and 1 at its end.
pub fn share_along([a, b]: Edge, place: Place) -> f64 {
    let dot = |p: Place| (p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1]);
    dot(place) / dot(b)
}

/// Positive if `place` is left of the edge, and 0 only if it is on its line.
pub fn cross([a, b]: Edge, place: Place) -> f64 {
    let [a, b, c] = [a, b, place].map(|[x, y]| robust::Coord { x, y });
    robust::orient2d(a, b, c)
}

/// The part of a convex `ring` that is left of the line of `edge`.
pub fn left_part(ring: Vec<Place>, edge: Edge) -> Vec<Place> {
    let mut part = Vec::new();
    for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        let [before, after] = [from, to].map(|end| cross(edge, end));
        part.extend((before >= 0.0).then_some(from));
        if (before >= 0.0) != (after >= 0.0) {
            part.push(along([from, to], before / (before - after)));
        }
    }
    part
}

/// An upright rectangle, which may be flat or a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub low: Place,
    pub high: Place,
}

impl Bounds {
    pub fn at(place: Place) -> Self {
        Self {
            low: place,
            high: place,
        }
    }

    pub fn around(places: impl IntoIterator<Item = Place>) -> Option<Self> {
        let mut places = places.into_iter();
        let first = Self::at(places.next()?);
        Some(places.fold(first, Self::with))
    }

    pub fn with(self, place: Place) -> Self {
        Self {
            low: [0, 1].map(|axis| self.low[axis].min(place[axis])),
            high: [0, 1].map(|axis| self.high[axis].max(place[axis])),
        }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self {
            low: self.low.map(|side| side - margin),
            high: self.high.map(|side| side + margin),
        }
    }

    pub fn span(self) -> [f64; 2] {
        [0, 1].map(|axis| self.high[axis] - self.low[axis])
    }

    /// The longer side.
    pub fn extent(self) -> f64 {
        self.span()[0].max(self.span()[1])
    }

    pub fn centre(self) -> Place {
        along([self.low, self.high], 0.5)
    }

    pub fn corners(self) -> [Place; 4] {
        let Self { low, high } = self;
        [low, [high[0], low[1]], high, [low[0], high[1]]]
    }

    pub fn contains(self, place: Place) -> bool {
        (0..2).all(|axis| (self.low[axis]..=self.high[axis]).contains(&place[axis]))
    }

    pub fn meets(self, other: Self) -> bool {
        (0..2).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }

    /// The part of the area within `ring` that is inside, cut wall by wall.
    pub fn clip_ring(self, mut ring: Vec<Place>) -> Vec<Place> {
        for wall in self.walls() {
            let sides = ring.iter().zip(ring.iter().cycle().skip(1));
            ring = sides
                .filter_map(|(&from, &to)| wall.cut([from, to]))
                .flatten()
                .collect();
            ring.dedup();
        }
        ring
    }

    /// The part of `edge` inside.
    pub fn clip(self, edge: Edge) -> Option<Edge> {
        let edge = self
            .walls()
            .into_iter()
            .try_fold(edge, |edge, wall| wall.cut(edge))?;
        // An overflow on the way leaves no number at all.
        edge.iter()
            .all(|&end| self.grown(1.0).contains(end))
            .then_some(edge)
    }

    fn walls(self) -> [Wall; 4] {
        let walls = [
            (0, self.low, -1.0),
            (0, self.high, 1.0),
            (1, self.low, -1.0),
            (1, self.high, 1.0),
        ];
        walls.map(|(axis, corner, outward)| Wall {
            axis,
            at: corner[axis],
            outward,
        })
    }
}

/// The line on which one side of a rectangle lies.
#[derive(Clone, Copy)]
struct Wall {
    axis: usize,
    at: f64,
    outward: f64,
}

impl Wall {
    /// The part of `edge` on the inner side.
    fn cut(self, mut edge: Edge) -> Option<Edge> {
        let Self { axis, at, outward } = self;
        let (inner, outer) = match edge.map(|end| (end[axis] - at) * outward > 0.0) {
            [true, true] => return None,
            [false, false] => return Some(edge),
            [false, true] => (0, 1),
            [true, false] => (1, 0),
        };
        // Measured from the inner end, since the outer may be too far away to subtract from.
        let share = (at - edge[inner][axis]) / (edge[outer][axis] - edge[inner][axis]);
        edge[outer] = along([edge[inner], edge[outer]], share);
        edge[outer][axis] = at;
        Some(edge)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edge_to_a_very_far_point_keeps_its_direction() {
        let square = Bounds::at([0.0, 0.0]).grown(10.0);
        let far = tamed([1e308, 5e307]);
        let [from, to] = square.clip([far, [0.0, 0.0]]).unwrap();
        assert!(distance(from, [10.0, 5.0]) < 1e-9 && to == [0.0, 0.0]);
        assert_eq!(square.clip([[0.0, 30.0], [30.0, 0.0]]), None);
    }

    #[test]
    fn a_cross_product_of_one_is_seen_at_full_size() {
        let edge = [[0.0, 0.0], [1e9, 1e9 - 1.0]];
        assert_eq!(cross(edge, [1e9 - 1.0, 1e9 - 2.0]), -1.0);
    }
}
