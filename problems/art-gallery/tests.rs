//! The checker against a naive one, which shares no idea with it.

use dashu_int::IBig;
use geojudge_generators::polygons::{Kind, sample, scale};
use geojudge_generators::transform::{Frame, reflect, shear};
use geojudge_generators::{Rng, point};
use geojudge_reference::art_gallery::three_colouring;
use geojudge_reference::kernel::{MAX_COORDINATE, edges};
use geojudge_reference::point_in_polygon::{Location, winding};
use geojudge_reference::{Point, Segment};

use super::plan::comb::guard_comb;
use super::visibility::unseen_cell;
use super::witness::Witness;
use crate::catalogue::verdict;

/// Whether the witness is inside the polygon, with a wall between it and every guard. No vertex
/// lies between it and a guard, so a sight line is blocked only where it crosses an edge, or if it
/// sets out into the outside, from where it must cross one to come back.
fn is_unseen(witness: &Witness, polygon: &[Point], guards: &[usize]) -> bool {
    let scaled = |p: Point| [p.x(), p.y()].map(|at| &witness.scale * at);
    let turn = |a: &[IBig; 2], b: &[IBig; 2], c: &[IBig; 2]| {
        ((&b[0] - &a[0]) * (&c[1] - &a[1]) - (&b[1] - &a[1]) * (&c[0] - &a[0])).signum()
    };
    let p = &witness.coordinates;
    let walls = Vec::from_iter(edges(polygon).map(|edge| [edge.a, edge.b].map(scaled)));
    let on_ray = |[a, b]: &&[[IBig; 2]; 2]| {
        (a[1] > p[1]) != (b[1] > p[1]) && (turn(a, b, p) > IBig::ZERO) == (b[1] > p[1])
    };
    let is_blocked = |guard: &[IBig; 2]| {
        walls.iter().any(|[a, b]| {
            turn(a, b, guard) * turn(a, b, p) < IBig::ZERO
                && turn(guard, p, a) * turn(guard, p, b) < IBig::ZERO
        })
    };
    walls.iter().filter(on_ray).count() % 2 == 1
        && guards
            .iter()
            .all(|&guard| is_blocked(&scaled(polygon[guard])))
}

/// Whether a fine grid over a tiny polygon has a point inside that edges hide from all guards.
fn grid_finds_unseen(polygon: &[Point], guards: &[usize]) -> bool {
    const FINE: i64 = 11;
    let mut polygon = polygon.to_vec();
    scale(&mut polygon, FINE);
    let Frame { low, high } = Frame::of(&polygon);
    let mut grid = (low[0]..high[0]).flat_map(|x| (low[1]..high[1]).map(move |y| point(x, y)));
    grid.any(|p| {
        let is_hidden = |&guard: &usize| {
            edges(&polygon).any(|edge| edge.crosses(Segment::new(polygon[guard], p)))
        };
        guards.iter().all(is_hidden) && winding(&polygon, p) == Location::Inside
    })
}

/// Asserts that a rejection has a true witness, and returns whether the guards are accepted.
fn accepted(polygon: &[Point], guards: &[usize]) -> bool {
    let Some(cell) = unseen_cell(polygon, guards) else {
        return true;
    };
    let witness = Witness::within(cell, polygon, guards);
    assert!(
        is_unseen(&witness, polygon, guards),
        "{witness} in {polygon:?} with {guards:?}"
    );
    false
}

#[test]
fn random_guards_are_judged_as_a_fine_grid_does_at_any_size() {
    let mut rng = Rng::new(&["guards"]);
    let mut counts = [0; 2];
    for index in 0..1500 {
        let mut polygon = sample(&mut rng, Kind::Tiny, index, 16, 10);
        let guards = Vec::from_iter((0..=index % 4).map(|_| rng.index(polygon.len())));
        let is_accepted = accepted(&polygon, &guards);
        assert!(
            !is_accepted || !grid_finds_unseen(&polygon, &guards),
            "{polygon:?} {guards:?}"
        );
        shear(&mut rng, &mut polygon, MAX_COORDINATE);
        assert_eq!(accepted(&polygon, &guards), is_accepted);
        counts[usize::from(is_accepted)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 300), "{counts:?}");
}

#[test]
fn a_colour_of_another_triangulation_is_accepted_and_what_it_misses_is_named() {
    let mut rng = Rng::new(&["colours"]);
    for index in 0..400 {
        let kind = rng.pick(&Kind::ALL);
        let polygon = sample(&mut rng, kind, index, 30, MAX_COORDINATE);
        let mut turned = polygon.clone();
        reflect(&mut turned, 4 + index % 4);
        let guards = three_colouring(&turned);
        assert!(accepted(&polygon, &guards));
        accepted(&polygon, &guards[1..]);
    }
}

#[test]
fn a_comb_needs_every_guard() {
    let mut rng = Rng::new(&["combs"]);
    for n in 3..30 {
        let comb = guard_comb(&mut rng, n);
        let guards = three_colouring(&comb);
        assert_eq!(guards.len(), n / 3);
        assert!(accepted(&comb, &guards) && !accepted(&comb, &guards[1..]));
    }
}

#[test]
fn a_rejection_names_the_fault_and_its_witness() {
    let dart = "4  0 0  2 1  4 0  2 4";
    // Vertex 1 looks along its own edge and past vertex 2 to the tip, vertex 3.
    let straight = "4  0 0  1 0  2 0  1 1";
    for (input, output, message) in [
        (dart, "1  2", "OK"),
        (dart, "1  4", "OK"),
        (straight, "1  1", "OK"),
        (dart, "1  1", "no guard sees the point (3, 1)"),
        (
            dart,
            "2  2 4",
            "too many guards: g is 2, but may be at most ⌊n/3⌋ = 1",
        ),
    ] {
        assert_eq!(verdict("art-gallery", &[], input, output), message);
    }
}
