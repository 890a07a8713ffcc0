//! Graphics as SVG paths. However many there are, a panel gets only as many as its pixels can show.

use std::collections::HashSet;

use geojudge_problems::Place;

use super::view::View;
use crate::picture::geometry::{Edge, along, distance};

/// The most edges in one path. Of more, an even sample is drawn.
const MOST_EDGES: usize = 2500;
/// Above this many graphics in view, a layer is drawn finely, and to the nearest pixel or three.
const CROWD: usize = 120;
/// The most corners of the rings that are filled.
const MOST_FILLED: usize = 1500;

pub struct Pen<'a> {
    view: &'a View,
    pub svg: String,
    /// The edges drawn so far, in pixels, except those of crowds.
    pub edges: Vec<Edge>,
    /// Whether some edges were left out.
    pub has_thinned: bool,
}

impl<'a> Pen<'a> {
    pub fn new(view: &'a View) -> Self {
        Self {
            view,
            svg: String::new(),
            edges: Vec::new(),
            has_thinned: false,
        }
    }

    pub fn path(&mut self, class: &str, steps: impl IntoIterator<Item = String>) {
        let steps = String::from_iter(steps);
        if !steps.is_empty() {
            self.svg += &format!("<path class=\"{class}\" d=\"{steps}\"/>\n");
        }
    }

    pub fn edges(&mut self, class: &str, edges: impl Iterator<Item = Edge>) {
        let mut edges = Vec::from_iter(edges.filter_map(|edge| self.view.visible(edge)));
        if edges.len() <= CROWD {
            self.path(class, edges.iter().copied().map(stroke));
            self.edges.extend(edges);
            return;
        }
        let mut seen = HashSet::new();
        edges.retain(|edge| seen.insert(edge.map(|end| cell(end, 1.0))));
        self.has_thinned |= edges.len() > MOST_EDGES;
        let sample = edges.iter().step_by(edges.len().div_ceil(MOST_EDGES));
        self.path(
            &format!("{class} crowd"),
            sample.map(|edge| stroke(edge.map(|end| end.map(f64::round)))),
        );
    }

    /// Heads past the middle, so that an edge that is walked both ways shows two.
    pub fn arrowheads(&mut self, class: &str, arrows: &[Edge]) {
        let visible = arrows.iter().filter_map(|&edge| self.view.visible(edge));
        let long = Vec::from_iter(
            visible
                .filter(|&[from, to]| distance(from, to) >= 22.0)
                .take(CROWD + 1),
        );
        if long.len() <= CROWD {
            let heads = long
                .into_iter()
                .map(|edge @ [from, to]| arrowhead(edge, 0.62 + 5.0 / distance(from, to)));
            self.path(class, heads);
        }
    }

    /// Each ring on its own, so that overlaps are darker and gaps stay blank.
    pub fn fills(&mut self, class: &str, rings: &[Vec<Place>]) {
        if rings.iter().map(Vec::len).sum::<usize>() <= MOST_FILLED {
            for ring in rings {
                self.path(class, self.outline(ring));
            }
        }
    }

    /// The rings together, so that one inside another is a hole.
    pub fn region(&mut self, class: &str, rings: &[Vec<Place>]) {
        if rings.iter().map(Vec::len).sum::<usize>() <= MOST_FILLED {
            let outlines = Vec::from_iter(rings.iter().filter_map(|ring| self.outline(ring)));
            self.path(class, outlines);
        }
    }

    fn outline(&self, ring: &[Place]) -> Option<String> {
        let pixels = ring.iter().map(|&corner| self.view.pixel(corner)).collect();
        let corners = Vec::from_iter(self.view.area().clip_ring(pixels).into_iter().map(pair));
        (!corners.is_empty()).then(|| format!("M{}z", corners.join("L")))
    }

    /// Draws `shape`, a path from the middle of a mark, at each of `places`; in a crowd, a speck.
    pub fn dots(&mut self, class: &str, shape: &str, places: &[Place]) {
        let visible = places.iter().filter(|&&place| self.view.shows(place));
        let mut pixels = Vec::from_iter(visible.map(|&place| self.view.pixel(place)));
        let mut seen = HashSet::new();
        pixels.retain(|&pixel| seen.insert(cell(pixel, 0.5)));
        if pixels.len() <= CROWD {
            self.path(
                class,
                pixels
                    .into_iter()
                    .map(|pixel| format!("M{}{shape}", pair(pixel))),
            );
            return;
        }
        seen.clear();
        pixels.retain(|&pixel| seen.insert(cell(pixel, 3.0)));
        let specks = pixels.into_iter().map(|[x, y]| format!("M{x:.0} {y:.0}h0"));
        self.path(&format!("{class} crowd"), specks);
    }
}

fn cell(pixel: Place, size: f64) -> [i32; 2] {
    pixel.map(|at| (at / size).round() as i32)
}

pub fn pair(pixel: Place) -> String {
    let [x, y] = pixel.map(|at| (at * 10.0).round() / 10.0);
    format!("{x} {y}")
}

pub fn stroke([from, to]: Edge) -> String {
    format!("M{}L{}", pair(from), pair(to))
}

/// A triangle with its tip at `share` of the way along `edge`.
pub fn arrowhead(edge @ [from, to]: Edge, share: f64) -> String {
    let [dx, dy] = [0, 1].map(|axis| (to[axis] - from[axis]) / distance(from, to));
    let [x, y] = along(edge, share);
    let wing = |side: f64| pair([x - 11.0 * dx - side * dy, y - 11.0 * dy + side * dx]);
    format!("M{}L{}L{}z", pair([x, y]), wing(4.5), wing(-4.5))
}
