//! The ways in which triangles fail to tile a domain, and how each is told to the student.

use std::fmt;

use geojudge_reference::triangulation::Triangle;
use geojudge_reference::{Point, Segment};

use crate::checkers::Domain;
use crate::figure::Graphic;
use crate::rejection::Rejection;

/// What lies on the left of a [`Side`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Owner {
    Triangle(usize),
    /// The outside of the polygon, beyond this edge.
    Edge(usize),
    /// Nothing in particular: this is an edge of a plane graph that no triangle has for a side.
    Dropped(usize),
}

/// A directed segment between two vertices.
#[derive(Clone, Copy, Debug)]
pub struct Side {
    pub from: usize,
    pub to: usize,
    pub owner: Owner,
}

impl Side {
    /// Its two vertices, the lower number first.
    pub fn ends(&self) -> (usize, usize) {
        (self.from.min(self.to), self.from.max(self.to))
    }

    pub fn segment(&self, points: &[Point]) -> Segment {
        Segment::new(points[self.from], points[self.to])
    }
}

/// One fault of an answer. Indices start at 0.
#[derive(Clone, Copy, Debug)]
pub enum TilingError {
    /// Its corners lie on one line.
    Flat {
        triangle: usize,
    },
    /// The first is the side of a triangle; the second, of a later one or an edge.
    Crossing(Side, Side),
    VertexInSide {
        vertex: usize,
        side: Side,
    },
    VertexInTriangle {
        vertex: usize,
        triangle: usize,
    },
    CornerOutside {
        triangle: usize,
        vertex: usize,
    },
    /// Two triangles share an edge, and lie on the same side of it.
    SharedSide(Side, Side),
    /// Nothing covers what lies on the right of this side.
    Gap(Side),
}

impl TilingError {
    pub fn explain(self, domain: &Domain, triangles: &[Triangle]) -> Rejection {
        let (points, whole) = (&domain.points[..], domain.noun);
        let outline =
            |triangle: usize| Graphic::ring(triangles[triangle].map(|vertex| points[vertex]));
        let graphics = |sides: &[Side]| {
            let mut graphics = Vec::new();
            for side in sides {
                if let Owner::Triangle(triangle) = side.owner {
                    graphics.push(outline(triangle));
                }
                graphics.push(Graphic::line(side.segment(points)));
            }
            graphics
        };
        match self {
            Self::Flat { triangle } => {
                let [a, b, c] = triangles[triangle].map(|vertex| vertex + 1);
                let cause = if a == b || b == c || c == a {
                    "are not three different vertices"
                } else {
                    "lie on one line"
                };
                let message = format!(
                    "triangle {} has zero area: its corners {a}, {b} and {c} {cause}",
                    triangle + 1
                );
                Rejection::new(message, [outline(triangle)])
            }
            Self::Crossing(one, other) => {
                let (first, second) = (one.owner.number(), other.owner.number());
                let message = match other.owner {
                    Owner::Edge(_) => format!(
                        "triangle {first} leaves the polygon: its side {one} crosses edge {second}"
                    ),
                    Owner::Dropped(_) => format!(
                        "edge {second} is not kept: the side {one} of triangle {first} crosses it"
                    ),
                    Owner::Triangle(_) => format!(
                        "triangles {first} and {second} overlap: their sides {one} and {other} cross"
                    ),
                };
                Rejection::new(message, graphics(&[one, other]))
            }
            Self::VertexInSide { vertex, side } => Rejection::new(
                format_args!(
                    "vertex {} at {} lies inside the side {side} of triangle {}",
                    vertex + 1,
                    points[vertex],
                    side.owner.number()
                ),
                graphics(&[side])
                    .into_iter()
                    .chain([Graphic::dot(points[vertex])]),
            ),
            Self::VertexInTriangle { vertex, triangle } => Rejection::new(
                format_args!(
                    "vertex {} at {} lies inside triangle {}",
                    vertex + 1,
                    points[vertex],
                    triangle + 1
                ),
                [outline(triangle), Graphic::dot(points[vertex])],
            ),
            Self::CornerOutside { triangle, vertex } => Rejection::new(
                format_args!(
                    "triangle {} leaves the polygon at its corner, vertex {} at {}",
                    triangle + 1,
                    vertex + 1,
                    points[vertex]
                ),
                [outline(triangle), Graphic::dot(points[vertex])],
            ),
            Self::SharedSide(one, other) => {
                let [first, second] = [one, other].map(|side| side.owner.number());
                let is_shared = |corner| triangles[second - 1].contains(corner);
                let cause = if triangles[first - 1].iter().all(is_shared) {
                    "they have the same corners".into()
                } else {
                    format!("they lie on the same side of their common edge {one}")
                };
                let message = format!("triangles {first} and {second} overlap: {cause}");
                Rejection::new(message, graphics(&[one, other]))
            }
            Self::Gap(side) => {
                let number = side.owner.number();
                let message = match side.owner {
                    Owner::Edge(_) | Owner::Dropped(_) => {
                        format!("no triangle covers the {whole} along edge {number}")
                    }
                    Owner::Triangle(_) => format!(
                        "no triangle covers the {whole} beyond the side {side} of triangle {number}"
                    ),
                };
                Rejection::new(message, graphics(&[side]))
            }
        }
    }
}

impl Owner {
    /// The number that the student knows it by.
    fn number(self) -> usize {
        let (Self::Triangle(index) | Self::Edge(index) | Self::Dropped(index)) = self;
        index + 1
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (low, high) = self.ends();
        write!(f, "{}–{}", low + 1, high + 1)
    }
}
