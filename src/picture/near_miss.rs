//! What a picture would get wrong: things that look as if they touch, and do not.

use std::collections::HashSet;

use geojudge_problems::Place;

use super::geometry::{Edge, cross, distance, share_along};
use super::graphics::Layers;
use super::sites::{Site, Sites, is_rounding, key, roughly};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NearMiss {
    /// Two points that look like one.
    Apart(Place, Place),
    /// A point of the input that looks as if it were on an edge.
    Beside(Place, Edge),
}

impl NearMiss {
    pub fn gap(self) -> f64 {
        match self {
            Self::Apart(a, b) => distance(a, b),
            Self::Beside(place, edge) => cross(edge, place).abs() / distance(edge[0], edge[1]),
        }
    }

    pub fn places(self) -> Vec<Place> {
        match self {
            Self::Apart(a, b) => vec![a, b],
            Self::Beside(place, [a, b]) => vec![place, a, b],
        }
    }

    /// A sentence that sets the eye right, with each place as `name` calls it.
    pub fn note(self, name: impl Fn(Place) -> String) -> String {
        let gap = roughly(self.gap());
        match self {
            Self::Apart(a, b) => format!(
                "Points {} and {} are not the same: they are {gap} apart.",
                name(a),
                name(b)
            ),
            Self::Beside(place, edge) => format!(
                "Point {} is not on the line from {} to {}, but {gap} to its {}.",
                name(place),
                name(edge[0]),
                name(edge[1]),
                if cross(edge, place) > 0.0 {
                    "left"
                } else {
                    "right"
                },
            ),
        }
    }
}

/// The near misses among `sites` with a gap below `visible`: first those of the witness, and among
/// equals the narrowest.
pub fn near_misses(layers: &Layers, sites: &Sites, visible: f64) -> Vec<NearMiss> {
    let mut misses = Vec::new();
    let mut distinct: Vec<&Site> = Vec::new();
    for site in &sites.list {
        if !distinct.iter().any(|other| is_rounding(other, site)) {
            misses.extend(
                distinct
                    .iter()
                    .map(|other| NearMiss::Apart(other.place, site.place)),
            );
            distinct.push(site);
        }
    }
    let points = || {
        sites
            .list
            .iter()
            .filter(|site| site.count > 0)
            .map(|site| site.place)
    };
    let is_input = |end: &Place| sites.at(*end).is_some_and(|site| site.count > 0);
    // An arrow of the input stands for its whole line.
    let lines = layers.input.arrows.iter().map(|&edge| (edge, true));
    let segments = layers.all().into_iter().flat_map(|layer| layer.edges());
    let mut seen = HashSet::new();
    for (edge, is_line) in lines.chain(segments.map(|edge| (edge, false))) {
        let mut ends = edge.map(key);
        ends.sort_unstable();
        if edge[0] == edge[1] || !edge.iter().all(is_input) || !seen.insert(ends) {
            continue;
        }
        let is_abreast =
            |&place: &Place| is_line || (0.0..=1.0).contains(&share_along(edge, place));
        misses.extend(
            points()
                .filter(is_abreast)
                .map(|place| NearMiss::Beside(place, edge)),
        );
    }
    misses.retain(|miss| 0.0 < miss.gap() && miss.gap() < visible);
    let witnessed = |miss: &NearMiss| {
        let places = miss.places();
        let is_dot = places
            .iter()
            .any(|place| layers.witness.dots.contains(place));
        let is_part = layers.witness.places().any(|place| place == places[0]);
        (is_dot, is_part)
    };
    misses.sort_by(|a, b| {
        witnessed(b)
            .cmp(&witnessed(a))
            .then(a.gap().total_cmp(&b.gap()))
    });
    misses
}
