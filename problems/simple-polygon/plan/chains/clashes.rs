//! Which edges of a chain meet where those of a simple polygon may not.

use geojudge_reference::{Point, Segment};

/// The edge that starts at vertex `index`.
pub fn edge(ring: &[Point], index: usize) -> Segment {
    Segment::new(ring[index], *ring.get(index + 1).unwrap_or(&ring[0]))
}

/// The edges that clash with edge `index`. O(n).
pub fn clashes(ring: &[Point], index: usize) -> impl Iterator<Item = usize> {
    let n = ring.len();
    let (own, before, after) = (edge(ring, index), (index + n - 1) % n, (index + 1) % n);
    let folds = |s: Segment, t: Segment| s.contains(t.b) || t.contains(s.a);
    (0..n).filter(move |&at| match edge(ring, at) {
        _ if at == index => false,
        other if at == before => folds(other, own),
        other if at == after => folds(own, other),
        other => own.intersects(other),
    })
}

/// Whether edge `index` clashes with none.
pub fn is_clear(ring: &[Point], index: usize) -> bool {
    clashes(ring, index).next().is_none()
}
