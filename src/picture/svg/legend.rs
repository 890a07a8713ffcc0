//! The symbols of a picture, and what each means.

use serde::Serialize;

use crate::picture::geometry::Edge;
use crate::picture::graphics::{Layer, Layers};

/// Shapes as paths from their middle.
pub const SPOT: &str = "h0";
pub const SQUARE: &str = "m-6 -6h12v12h-12z";
pub const SMALL_RING: &str = "m-6.5 0a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0 -13 0";
pub const LARGE_RING: &str = "m-12 0a12 12 0 1 0 24 0a12 12 0 1 0 -24 0";

/// The side of the square that holds a symbol.
pub const SYMBOL: f64 = 28.0;

#[derive(Serialize)]
pub struct Entry {
    /// An `<svg>` element.
    pub symbol: String,
    pub meaning: &'static str,
}

fn path(class: &str, steps: &str) -> String {
    format!("<path class=\"{class}\" d=\"{steps}\"/>")
}

fn point(class: &str, shape: &str) -> String {
    path(class, &format!("M14 14{shape}"))
}

fn edge(class: &str) -> String {
    path(class, "M4 14H24")
}

fn head(class: &str) -> String {
    path(class, "M21 14L10 9.5v9z")
}

/// The same as [`legend`], for directions in space.
pub fn of_directions(layers: &Layers) -> Vec<Entry> {
    let has = |layer: &Layer| !layer.directions.is_empty();
    used([
        (
            true,
            edge("input-edge") + &path("input-dot", "M24 14h0"),
            "input vector",
        ),
        (
            has(&layers.answer) || has(&layers.expected),
            edge("answer-edge") + &head("answer-head"),
            "output direction",
        ),
        (
            has(&layers.witness),
            edge("fault-band") + &edge("fault-edge"),
            "vector at fault",
        ),
    ])
}

/// An entry for each symbol that is used.
pub fn legend(layers: &Layers, repeats: bool, overlaps: &[Edge]) -> Vec<Entry> {
    let answers = |has: fn(&Layer) -> bool| has(&layers.answer) || has(&layers.expected);
    let (input, witness) = (&layers.input, &layers.witness);
    used([
        (
            !input.dots.is_empty(),
            point("input-dot", SPOT),
            "input point",
        ),
        (
            !input.half_planes.is_empty(),
            path("outside", "M4 18H24") + &edge("input-edge"),
            "boundary, shaded outside",
        ),
        (
            !input.common_part(layers.bounds().grown(1.0)).is_empty(),
            path("common-part", "M4 6H24V22H4z"),
            "inside every half-plane",
        ),
        (
            repeats,
            point("input-dot", SPOT) + &point("repeat", SMALL_RING),
            "repeated point",
        ),
        (
            input.edges().count() > input.arrows.len(),
            edge("input-edge"),
            "input edge",
        ),
        (
            !input.arrows.is_empty(),
            edge("input-edge") + &head("input-head"),
            "directed line",
        ),
        (
            !overlaps.is_empty(),
            edge("overlap") + &edge("input-edge"),
            "edges overlap",
        ),
        (
            answers(|layer| !layer.dots.is_empty()),
            point("answer-dot", SQUARE),
            "output point",
        ),
        (
            answers(|layer| !layer.lines.is_empty()),
            edge("answer-line"),
            "output segment",
        ),
        (
            answers(|layer| !layer.arrows.is_empty()),
            edge("answer-edge") + &head("answer-head"),
            "output order",
        ),
        (
            answers(|layer| !layer.rings.is_empty() || !layer.circles.is_empty()),
            path("answer-fill answer-edge", "M4 22H24L14 6z"),
            "output shape",
        ),
        (
            !witness.dots.is_empty(),
            point("fault-dot", LARGE_RING),
            "point at fault",
        ),
        (
            !witness.half_planes.is_empty(),
            edge("fault-band") + &edge("fault-edge"),
            "boundary at fault",
        ),
        (
            witness.edges().next().is_some(),
            edge("fault-band") + &edge("fault-edge"),
            "edge at fault",
        ),
    ])
}

fn used(entries: impl IntoIterator<Item = (bool, String, &'static str)>) -> Vec<Entry> {
    let used = entries.into_iter().filter(|entry| entry.0);
    used.map(|(_, paths, meaning)| Entry {
        symbol: format!("<svg class=\"picture\" width=\"{SYMBOL}\" height=\"{SYMBOL}\" aria-hidden=\"true\">{paths}</svg>"),
        meaning,
    })
    .collect()
}
