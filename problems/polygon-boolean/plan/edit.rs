//! Changes that keep a region valid. Each try costs a sweep, so they are for small regions.

use geojudge_generators::grid_line::GridLine;
use geojudge_generators::polygons::{self, is_generic};
use geojudge_generators::{Rng, point};
use geojudge_reference::kernel::edges;
use geojudge_reference::simple_polygon::shamos_hoey_on_rings;
use geojudge_reference::{Point, Segment};

use super::{Pair, Region};

pub(super) fn is_valid(region: &Region) -> bool {
    !region.is_empty()
        && region.iter().all(|ring| ring.len() >= 3)
        && shamos_hoey_on_rings(region).is_none()
}

pub(super) fn vertex_count(region: &Region) -> usize {
    region.iter().map(Vec::len).sum()
}

pub(super) fn any_edge(rng: &mut Rng, region: &Region) -> Segment {
    rng.pick(&Vec::from_iter(region.iter().flat_map(|ring| edges(ring))))
}

/// A lattice point of `edge` for `offset` 0, and for ±1 one that misses it as narrowly as can be.
pub(super) fn point_by(rng: &mut Rng, edge: Segment, offset: i64, limit: i64) -> Point {
    let line = GridLine::through(edge.a, edge.b);
    line.and_then(|line| line.at(rng.between(0, line.steps() - offset.abs()), offset, limit))
        .unwrap_or(edge.a)
}

/// Applies `change` to all the vertices of `regions` together.
pub(super) fn move_together(regions: &mut [Region], change: impl FnOnce(&mut [Point])) {
    let mut points: Vec<Point> = regions.iter().flatten().flatten().copied().collect();
    change(&mut points);
    for (vertex, moved) in regions.iter_mut().flatten().flatten().zip(points) {
        *vertex = moved;
    }
}

/// Adds `ring` if there is room for it within `n` vertices.
pub(super) fn try_ring(region: &mut Region, ring: Vec<Point>, n: usize) {
    region.push(ring);
    if vertex_count(region) > n || !is_valid(region) {
        region.pop();
    }
}

/// Bends edges through points drawn from `candidate`, until there are `n` vertices or many
/// points have found no edge to take them.
pub(super) fn grow(
    rng: &mut Rng,
    region: &mut Region,
    n: usize,
    mut candidate: impl FnMut(&mut Rng) -> Point,
) {
    for _ in 0..4 * n.saturating_sub(vertex_count(region)) {
        if vertex_count(region) >= n {
            return;
        }
        let (new, ring) = (candidate(rng), rng.index(region.len()));
        let (len, start) = (region[ring].len(), rng.index(region[ring].len()));
        for place in (0..len).map(|step| (start + step) % len) {
            region[ring].insert(place, new);
            if is_valid(region) {
                break;
            }
            region[ring].remove(place);
        }
    }
}

/// Moves one vertex by up to `reach` along each axis, if `accepts` the place and the region stays valid.
fn try_nudge(
    rng: &mut Rng,
    region: &mut Region,
    (ring, vertex): (usize, usize),
    reach: i64,
    accepts: impl Fn(Point) -> bool,
) -> bool {
    let from = region[ring][vertex];
    let to = point(
        from.x() + rng.between(-reach, reach),
        from.y() + rng.between(-reach, reach),
    );
    region[ring][vertex] = to;
    let fits = accepts(to) && is_valid(region);
    if !fits {
        region[ring][vertex] = from;
    }
    fits
}

fn vertices(region: &Region) -> Vec<(usize, usize)> {
    let rings = region.iter().enumerate();
    rings
        .flat_map(|(ring, vertices)| (0..vertices.len()).map(move |vertex| (ring, vertex)))
        .collect()
}

/// Tries to move one vertex in `one_in` by a unit, staying within ±`limit`.
pub(super) fn jiggle(rng: &mut Rng, region: &mut Region, one_in: usize, limit: i64) {
    for vertex in vertices(region) {
        if rng.one_in(one_in) {
            try_nudge(rng, region, vertex, 1, |to| {
                to.x().abs().max(to.y().abs()) <= limit
            });
        }
    }
}

/// Moves each vertex by up to `reach`, until no three lie on a line and no two have equal x or y.
/// Returns whether there was room for that.
pub(super) fn shake(rng: &mut Rng, pair: &mut Pair, reach: i64) -> bool {
    let mut settled = Vec::new();
    pair.iter_mut().all(|region| {
        vertices(region).into_iter().all(|vertex| {
            let moved = (0..40)
                .any(|_| try_nudge(rng, region, vertex, reach, |to| is_generic(to, &settled)));
            settled.push(region[vertex.0][vertex.1]);
            moved
        })
    })
}

/// Puts the regions and their rings in a random order, each ring with a start and a direction of its own.
pub(super) fn arrange(rng: &mut Rng, pair: &mut Pair) {
    rng.shuffle(pair);
    for region in pair {
        rng.shuffle(region);
        for ring in region {
            let which = rng.index(10);
            polygons::arrange(rng, ring, which);
        }
    }
}
