//! The tests: figures of integers written as decimal numbers, and triples that defeat doubles.

use geojudge_generators::decimals::Written;
use geojudge_generators::recipes::{Recipes, recipe};
use geojudge_generators::{decimals, tuples};
use geojudge_reference::Point;

use crate::plans::TestPlan;

type Test = Vec<Written>;

pub fn tests() -> TestPlan<Test> {
    let whole = tuples::tiny().take(4).map(|_, triples| {
        Vec::from_iter(
            triples
                .into_iter()
                .map(|triple| decimals::with_decimal_point(triple, 0)),
        )
    });
    let both = |subject, figures: fn() -> Recipes<_>| {
        (
            subject,
            in_tens(figures()) + in_twos(figures()).holding(subject),
        )
    };
    let mixed = recipe("every kind of nearly collinear triple", 1, |d| {
        // Without the last recipe, which is slow to draw.
        let recipes = decimals::near_degenerate();
        Vec::from_iter((0..d.size).map(|number| d.nth(&recipes, number % 6)))
    });
    TestPlan::from([
        ("random", in_tens(tuples::general())),
        ("tiny", whole),
        both("collinear", tuples::collinear),
        both("vertical", tuples::vertical),
        both("coincident", tuples::coincident),
        ("near-degenerate", many(decimals::near_degenerate())),
        ("extreme", many(decimals::extreme())),
        ("large", many(decimals::near_degenerate().take(1)) + mixed),
    ])
}

/// Divided by a power of ten, so that rounding bends each figure.
fn in_tens(figures: Recipes<Vec<[Point; 3]>>) -> Recipes<Test> {
    figures
        .modest()
        .called("{}, with decimal places")
        .map(|d, triples| {
            let written = |triple| decimals::with_decimal_point(triple, 1 + d.index as u32);
            triples.into_iter().map(written).collect()
        })
}

/// Scaled by powers of two, which keep each figure's sides.
fn in_twos(figures: Recipes<Vec<[Point; 3]>>) -> Recipes<Test> {
    figures
        .modest()
        .called("{}, times powers of two")
        .map(|d, triples| {
            triples
                .into_iter()
                .map(|triple| decimals::rescaled(d.rng, triple, 60))
                .collect()
        })
}

fn many(triples: Recipes<Written>) -> Recipes<Test> {
    triples.wrap(|d, draw| {
        (0..d.size)
            .map(|_| draw(&mut d.bounded(1, d.limit)))
            .collect()
    })
}
