//! Polygons that need as many guards as any of their size can: ⌊n/3⌋.

use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

/// Chvátal's comb with exactly `n` ≥ 3 vertices. It has ⌊n/3⌋ teeth, and no point sees the tips of
/// two. Coordinates are at most 3 · `n` + 10.
pub fn guard_comb(rng: &mut Rng, n: usize) -> Vec<Point> {
    let teeth = n as i64 / 3;
    let (end, spread) = (8 * (teeth - 1), rng.between(0, 4));
    let mut ring = Vec::with_capacity(n);
    for x in (0..teeth).map(|tooth| 8 * tooth) {
        let tip = point(x, 5 + rng.between(0, spread));
        let foot = |dx: i64, is_outer: bool| point(x + dx, i64::from(!is_outer));
        ring.extend([foot(-1, x == 0), tip, foot(1, x == end)]);
    }
    // The vertices that make no tooth go on the spine, in sight of one tip at most.
    let spare = [point(end, 0), point(0, -1)];
    ring.extend(&spare[..n % 3]);
    ring
}

#[cfg(test)]
mod tests {
    use geojudge_reference::Segment;
    use geojudge_reference::kernel::edges;
    use geojudge_reference::simple_polygon::shamos_hoey;

    use super::*;

    #[test]
    fn no_vertex_sees_two_tips() {
        let mut rng = Rng::new(&["comb"]);
        for n in 3..40 {
            let ring = guard_comb(&mut rng, n);
            assert_eq!((ring.len(), shamos_hoey(&ring)), (n, None));
            // A tip sees only what lies between its two edges.
            let sees = |tooth: usize, vertex: Point| {
                let walls: Vec<Segment> = edges(&ring).skip(3 * tooth).take(2).collect();
                let inside = |wall: &Segment| wall.direction().cross(vertex - wall.a) <= 0;
                walls.iter().all(inside)
            };
            for &vertex in &ring {
                assert!((0..n / 3).filter(|&tooth| sees(tooth, vertex)).count() <= 1);
            }
        }
    }
}
