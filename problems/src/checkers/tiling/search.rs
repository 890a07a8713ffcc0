//! Decides whether triangles tile a domain, in O(n log n).
//!
//! Turn every triangle counter-clockwise. If their sides cancel in opposite pairs until just the
//! domain's boundary is left, then the number of triangles over a point is the boundary's winding
//! number round it: 1 inside and 0 outside. No corner can then lie inside a side or a triangle, for
//! something would be covered twice. It remains to see that every vertex is a corner and every edge
//! a side.
//!
//! That decides. The geometry below only finds the best words for an answer that is wrong.

use geojudge_reference::kernel::edges;
use geojudge_reference::triangulation::Triangle;
use geojudge_reference::{Orientation, Point, orientation};

use super::error::{Owner, Side, TilingError};
use crate::checkers::Domain;
use crate::checkers::clash::{Clash, find_clash};

/// What keeps `triangles` from tiling `domain`, if anything.
pub fn find_error(domain: &Domain, triangles: &[Triangle]) -> Option<TilingError> {
    let points = &domain.points[..];
    let mut turned = Vec::with_capacity(triangles.len());
    let mut is_corner = vec![false; points.len()];
    for (triangle, &[a, b, c]) in triangles.iter().enumerate() {
        turned.push(match orientation(points[a], points[b], points[c]) {
            Orientation::Left => [a, b, c],
            Orientation::Right => [a, c, b],
            Orientation::Collinear => return Some(TilingError::Flat { triangle }),
        });
        (is_corner[a], is_corner[b], is_corner[c]) = (true, true, true);
    }
    let sides = sorted_sides(domain, &turned);
    let segments = || sides.chunk_by(|one, other| one.ends() == other.ends());
    let uncancelled = |sides: &&[Side]| !matches!(sides, [one, other] if one.from == other.to);
    let dropped = dropped_edges(domain, &sides);
    let open = segments().find(uncancelled).unwrap_or(&dropped).first();
    let suspects = match open {
        Some(side) => [side.from, side.to],
        None => [is_corner.iter().position(|&is_corner| !is_corner)?; 2],
    };

    let distinct = segments()
        .map(|sides| sides[0])
        .chain(dropped.iter().copied());
    let clash = find_clash(points, distinct.map(|side| (side.segment(points), side)));
    // Once no sides clash, a triangle that covers part of the open side holds one of its ends. If
    // none does, and no two lie on one hand of it, then its other hand is bare. An unused vertex
    // that is in no side of a tiling is in a triangle.
    clash
        .map(|clash| match clash {
            Clash::Crossing(one, other) if one.owner < other.owner => {
                TilingError::Crossing(one, other)
            }
            Clash::Crossing(one, other) => TilingError::Crossing(other, one),
            Clash::Vertex(vertex, side) => TilingError::VertexInSide { vertex, side },
        })
        .or_else(|| corner_outside(domain, &turned))
        .or_else(|| segments().find_map(shared_side))
        .or_else(|| {
            suspects
                .iter()
                .find_map(|&vertex| triangle_round(points, &turned, vertex))
        })
        .or(open.copied().map(TilingError::Gap))
}

/// The sides of the triangles and of the outside, those on one segment together, the outside's first.
fn sorted_sides(domain: &Domain, triangles: &[Triangle]) -> Vec<Side> {
    let mut sides = Vec::with_capacity(domain.edges.len() + 3 * triangles.len());
    let boundary = (0..)
        .zip(&domain.edges)
        .filter(|(_, edge)| edge.is_boundary);
    sides.extend(boundary.map(|(number, edge)| Side {
        from: edge.to,
        to: edge.from,
        owner: Owner::Edge(number),
    }));
    for (triangle, &[a, b, c]) in triangles.iter().enumerate() {
        let owner = Owner::Triangle(triangle);
        sides.extend([(a, b), (b, c), (c, a)].map(|(from, to)| Side { from, to, owner }));
    }
    sides.sort_by_key(Side::ends);
    sides
}

/// The edges within the domain that are not among the sorted `sides`.
fn dropped_edges(domain: &Domain, sides: &[Side]) -> Vec<Side> {
    let inner = (0..)
        .zip(&domain.edges)
        .filter(|(_, edge)| !edge.is_boundary);
    inner
        .map(|(number, edge)| Side {
            from: edge.from,
            to: edge.to,
            owner: Owner::Dropped(number),
        })
        .filter(|edge| {
            sides
                .binary_search_by_key(&edge.ends(), Side::ends)
                .is_err()
        })
        .collect()
}

/// Two triangles that lie on the same side of one segment.
fn shared_side(sides: &[Side]) -> Option<TilingError> {
    sides.iter().enumerate().find_map(|(place, later)| {
        let earlier = sides[..place]
            .iter()
            .find(|earlier| earlier.from == later.from)?;
        Some(TilingError::SharedSide(*earlier, *later))
    })
}

/// A corner of a counter-clockwise triangle that is not within the domain's angle there.
fn corner_outside(domain: &Domain, triangles: &[Triangle]) -> Option<TilingError> {
    (0..).zip(triangles).find_map(|(triangle, &[a, b, c])| {
        let [vertex, ..] = [[a, b, c], [b, c, a], [c, a, b]]
            .into_iter()
            .find(|&[vertex, first, second]| !domain.holds_angle(vertex, first, second))?;
        Some(TilingError::CornerOutside { triangle, vertex })
    })
}

/// A counter-clockwise triangle with `vertex` strictly inside it.
fn triangle_round(points: &[Point], triangles: &[Triangle], vertex: usize) -> Option<TilingError> {
    let triangle = triangles.iter().position(|triangle| {
        edges(&triangle.map(|corner| points[corner]))
            .all(|side| side.side(points[vertex]) == Orientation::Left)
    })?;
    Some(TilingError::VertexInTriangle { vertex, triangle })
}
