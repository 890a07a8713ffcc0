//! The ways in which two small regions can lie to each other.

use geojudge_generators::polygons::{add_straight_vertices, drop_straight_vertices, grown, scale};
use geojudge_generators::transform::{Frame, map_linearly, translate};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::edit::{any_edge, grow, is_valid, jiggle, move_together, point_by, vertex_count};
use super::families::{Family, point_in, rectangle};
use super::{Pair, Region};

/// How the second region of a pair is made from the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    /// Another region, in about the same place.
    Independent,
    /// The rings of one region are dealt out, so no boundaries meet: inside, round, in a hole, apart.
    Dealt,
    /// The same, but some rings go to both: a hole that is filled exactly.
    SharedRings,
    /// The same points, perhaps with other straight vertices.
    Equal,
    /// A copy with a few vertices moved.
    Altered,
    /// A copy, slid along one of its edges.
    Slid,
    /// The mirror image in the line of its leftmost vertices, which touches it from outside.
    Mirrored,
    /// Its bounding box, which touches it on all four sides.
    Boxed,
    /// The midpoints of its edges, joined up.
    Inscribed,
    /// A polygon through its vertices and through points of its edges.
    Woven,
    /// A triangle that stands on the line of one of its edges.
    OnEdge,
    /// A small triangle with a corner on its boundary.
    Touching,
}

impl Relation {
    /// A pair of at most `n` vertices, the first of them of `family`.
    pub(super) fn draw(self, rng: &mut Rng, family: Family, n: usize) -> Pair {
        loop {
            let pair = self.attempt(rng, family, n / 2);
            if pair.iter().all(is_valid) {
                return pair;
            }
        }
    }

    /// Each region has at most `n` vertices, and may be invalid.
    fn attempt(self, rng: &mut Rng, family: Family, n: usize) -> Pair {
        let mut first = family.draw(rng, n);
        if matches!(
            self,
            Self::Slid
                | Self::Inscribed
                | Self::Woven
                | Self::OnEdge
                | Self::Touching
                | Self::Equal
        ) {
            first.iter_mut().for_each(|ring| scale(ring, 2));
        }
        let frame = Frame::of(&first.concat());
        let edge = any_edge(rng, &first);
        let on_edge = point_by(rng, edge, 0, i64::MAX);
        let mut second = first.clone();
        match self {
            Self::Independent => return overlapped(rng, family, first, n),
            Self::Dealt | Self::SharedRings => {
                let rings = if first.len() > 1 {
                    first
                } else {
                    Family::Scattered.draw(rng, n)
                };
                return dealt(rng, rings, self == Self::SharedRings);
            }
            Self::Equal => {
                let spare = n - vertex_count(&second);
                let most = second[0].len() + spare.min(rng.index(4));
                drop_straight_vertices(&mut second[0]);
                add_straight_vertices(rng, &mut second[0], most);
            }
            Self::Altered => jiggle(rng, &mut second, 3, i64::MAX),
            Self::Slid => {
                let step = if on_edge == edge.a {
                    edge.direction()
                } else {
                    on_edge - edge.a
                };
                second
                    .iter_mut()
                    .for_each(|ring| translate(ring, step.x(), step.y()));
            }
            Self::Mirrored => second
                .iter_mut()
                .for_each(|ring| map_linearly(ring, (-1, 0), (0, 1))),
            Self::Boxed => second = vec![rectangle(frame)],
            Self::Inscribed => {
                let middle =
                    |a: Point, b: Point| point(a.x().midpoint(b.x()), a.y().midpoint(b.y()));
                for ring in &mut second {
                    *ring = (0..ring.len())
                        .map(|i| middle(ring[i], ring[(i + 1) % ring.len()]))
                        .collect();
                }
            }
            Self::Woven => {
                let on_boundary = |rng: &mut Rng| {
                    let edge = any_edge(rng, &first);
                    if rng.one_in(2) {
                        edge.a
                    } else {
                        point_by(rng, edge, 0, i64::MAX)
                    }
                };
                let count = rng.count(4, n);
                second = vec![grown(rng, count, on_boundary)];
            }
            Self::OnEdge => {
                let beyond = point(2 * edge.b.x() - on_edge.x(), 2 * edge.b.y() - on_edge.y());
                let inner = point_by(rng, edge, 0, i64::MAX);
                second = vec![vec![
                    on_edge,
                    rng.pick(&[inner, edge.b, beyond]),
                    point_in(rng, frame),
                ]];
                grow(rng, &mut second, 4, |rng| point_in(rng, frame));
            }
            Self::Touching => {
                let tip = rng.pick(&[on_edge, edge.a]);
                let mut near = || point(tip.x() + rng.between(-2, 2), tip.y() + rng.between(-2, 2));
                second = vec![vec![tip, near(), near()]];
            }
        }
        [first, second]
    }
}

/// `first` and another region, brought to about one size and one place.
fn overlapped(rng: &mut Rng, family: Family, first: Region, n: usize) -> Pair {
    let other = match family {
        Family::Boxes | Family::Upright => rng.pick(&[Family::Boxes, Family::Upright]),
        _ => rng.pick(&[
            Family::Polygon,
            Family::Holed,
            Family::Nested,
            Family::Scattered,
        ]),
    };
    let mut pair = [first, other.draw(rng, n)];
    let extents = pair
        .each_ref()
        .map(|region| Frame::of(&region.concat()).extent());
    let common = [0, 1].map(|axis| extents[0][axis].max(extents[1][axis]));
    for (region, extent) in pair.chunks_mut(1).zip(extents) {
        let [sx, sy] = [0, 1].map(|axis| common[axis] / extent[axis]);
        let [dx, dy] = common.map(|size| rng.between(0, size / 3));
        move_together(region, |points| {
            map_linearly(points, (sx, 0), (0, sy));
            translate(points, dx, dy);
        });
    }
    pair
}

fn dealt(rng: &mut Rng, mut rings: Region, shares: bool) -> Pair {
    rng.shuffle(&mut rings);
    let mut pair = Pair::default();
    for (index, ring) in rings.into_iter().enumerate() {
        let hand = if index < 2 { index } else { rng.index(2) };
        if shares && (index == 0 || index > 1 && rng.one_in(2)) {
            pair[1 - hand].push(ring.clone());
        }
        pair[hand].push(ring);
    }
    pair
}
