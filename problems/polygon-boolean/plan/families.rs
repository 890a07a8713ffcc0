//! The families of small regions, on grids so coarse that ties of every kind are common.

use geojudge_generators::polygons::{Shape, scale};
use geojudge_generators::transform::{Frame, translate};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::Region;
use super::edit::{grow, jiggle, move_together, try_ring, vertex_count};

/// A family of small regions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    /// One simple polygon.
    Polygon,
    /// A polygon with holes in it and islands in its bays.
    Holed,
    /// Rings inside rings: islands in holes.
    Nested,
    /// Rings of all sizes, beside and inside each other.
    Scattered,
    /// The same, with all edges along the axes.
    Boxes,
    /// One polygon with all edges along the axes, and perhaps holes of that kind.
    Upright,
}

impl Family {
    /// A region of at most `n` ≥ 12 vertices. Its frame starts at the origin.
    pub(super) fn draw(self, rng: &mut Rng, n: usize) -> Region {
        let side = n as i64 / 2 + 3;
        let mut region = match self {
            Self::Polygon => vec![rng.pick(&Shape::ALL).draw(rng, n)],
            Self::Holed | Self::Upright => {
                let upright = [Shape::Polyomino, Shape::Staircase, Shape::SquareSpiral];
                let shapes: &[Shape] = if self == Self::Upright {
                    &upright
                } else {
                    &Shape::ALL
                };
                let mut ring = rng.pick(shapes).draw(rng, n / 2 + 2);
                scale(&mut ring, 4);
                let frame = Frame::of(&ring);
                let mut region = vec![ring];
                scatter_rings(rng, &mut region, frame, n, self == Self::Upright);
                region
            }
            Self::Nested => nested(rng, n),
            Self::Scattered | Self::Boxes => {
                let frame = Frame {
                    low: [0; 2],
                    high: [side; 2],
                };
                let mut region = Vec::new();
                if rng.one_in(2) {
                    region.push(rectangle(frame));
                }
                scatter_rings(rng, &mut region, frame, n, self == Self::Boxes);
                region
            }
        };
        let Frame { low, .. } = Frame::of(&region.concat());
        move_together(std::slice::from_mut(&mut region), |points| {
            translate(points, -low[0], -low[1])
        });
        region
    }
}

pub(super) fn rectangle(Frame { low, high }: Frame) -> Vec<Point> {
    vec![
        point(low[0], low[1]),
        point(high[0], low[1]),
        point(high[0], high[1]),
        point(low[0], high[1]),
    ]
}

pub(super) fn point_in(rng: &mut Rng, Frame { low, high }: Frame) -> Point {
    point(rng.between(low[0], high[0]), rng.between(low[1], high[1]))
}

/// Drops rings into `frame` wherever they touch nothing: large ones first, then ever smaller ones.
fn scatter_rings(rng: &mut Rng, region: &mut Region, frame: Frame, n: usize, only_boxes: bool) {
    let mut failures = 0;
    while region.is_empty() || failures < 60 && vertex_count(region) + 3 <= n {
        let size = frame
            .extent()
            .map(|extent| rng.between(1, (extent * 6 / (6 + failures)).max(1)));
        let low = [0, 1].map(|axis| rng.between(frame.low[axis], frame.high[axis] - size[axis]));
        let high = [low[0] + size[0], low[1] + size[1]];
        let [x, y] = [0, 1].map(|axis| rng.between(low[axis], high[axis]));
        let mut ring = vec![
            point(x, low[1]),
            point(high[0], y),
            point(x, high[1]),
            point(low[0], y),
        ];
        match rng.index(if only_boxes { 1 } else { 4 }) {
            0 => ring = rectangle(Frame { low, high }),
            1 => {}
            _ => drop(ring.remove(rng.index(4))),
        }
        try_ring(region, ring, n);
        failures += 1;
    }
}

fn nested(rng: &mut Rng, n: usize) -> Region {
    let corners: &[(i64, i64)] = rng.pick(&[
        &[(-1, -1), (2, -1), (-1, 2)][..],
        &[(-2, -1), (2, 0), (0, 2)],
        &[(-1, 0), (0, -1), (1, 0), (0, 1)],
        &[(-1, -1), (1, -1), (1, 1), (-1, 1)],
    ]);
    let depth = rng.count(3, (n / corners.len()).min(5)) as i64;
    let ring = |level: i64| {
        corners
            .iter()
            .map(|&(x, y)| point(2 * level * x, 2 * level * y))
            .collect()
    };
    let mut region: Region = (1..=depth).map(ring).collect();
    let frame = Frame::of(&region.concat());
    jiggle(rng, &mut region, 3, i64::MAX);
    let most = n.min(vertex_count(&region) + 4);
    grow(rng, &mut region, most, |rng| point_in(rng, frame));
    region
}
