//! The tests: sets of discs, with every kind of tie that their convex hull can meet.

mod degenerate;
mod general;
mod precision;
#[cfg(test)]
mod tests;

use geojudge_generators::recipes::Recipes;
use geojudge_generators::transform::reflect;
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use crate::plans::TestPlan;
use general::general;

pub fn tests() -> TestPlan<Vec<Disc>> {
    TestPlan::from([
        ("random", general().take(12).modest()),
        ("tiny", degenerate::tiny()),
        (
            "collinear",
            degenerate::collinear()
                .take(8)
                .holding_except("collinear", &["discs on one tangent"]),
        ),
        ("vertical", degenerate::vertical()),
        ("nested", degenerate::nested().take(14).holding("nested")),
        ("near-degenerate", precision::near_degenerate()),
        ("extreme", precision::extreme().take(28)),
        ("large", general::large()),
    ])
}

/// A centre and a radius.
pub type Disc = (Point, i64);

/// The squared length of an outer tangent of two discs. It is 0 if one touches the other from
/// within, and negative if it lies strictly inside.
pub fn squared_tangent(a: Disc, b: Disc) -> i64 {
    (a.0 - b.0).dot(a.0 - b.0) - (a.1 - b.1).pow(2)
}

fn disc(x: i64, y: i64, radius: i64) -> Disc {
    (point(x, y), radius)
}

fn with_radii(centres: Vec<Point>, mut radius: impl FnMut() -> i64) -> Vec<Disc> {
    centres
        .into_iter()
        .map(|centre| (centre, radius()))
        .collect()
}

fn move_centres(discs: &mut [Disc], map: impl FnOnce(&mut [Point])) {
    let mut centres = Vec::from_iter(discs.iter().map(|&(centre, _)| centre));
    map(&mut centres);
    for (disc, centre) in discs.iter_mut().zip(centres) {
        disc.0 = centre;
    }
}

/// Drops each disc that holds an earlier one or lies within it.
fn unnested(discs: Vec<Disc>) -> Vec<Disc> {
    let mut kept = Vec::new();
    for disc in discs {
        if kept.iter().all(|&other| squared_tangent(disc, other) > 0) {
            kept.push(disc);
        }
    }
    kept
}

/// Applies symmetry `which` of the square, and lists the discs at random, or with the largest
/// first, or with it last.
fn posed(rng: &mut Rng, mut discs: Vec<Disc>, which: usize) -> Vec<Disc> {
    move_centres(&mut discs, |centres| reflect(centres, which));
    rng.shuffle(&mut discs);
    discs.sort_by_key(|&(_, radius)| [0, -radius, radius][which % 3]);
    discs
}

fn in_each_pose(recipes: Recipes<Vec<Disc>>) -> Recipes<Vec<Disc>> {
    recipes.map(|d, discs| posed(d.rng, discs, d.index))
}
