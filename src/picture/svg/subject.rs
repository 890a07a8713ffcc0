//! Decides what deserves attention in a scene: which points get names, and what needs a close-up.

use geojudge_problems::Place;

use super::view::View;
use crate::picture::geometry::{Bounds, Edge, cross, distance};
use crate::picture::graphics::{Layer, Layers};
use crate::picture::near_miss::{NearMiss, near_misses};
use crate::picture::sites::{Sites, roughly, written};

/// A scene with more distinct points is crowded: only the witness and its neighbours get names.
const MOST_SITES: usize = 30;
const WITNESS_SITES: usize = 8;
const NEIGHBOURS: usize = 7;
/// With more sites than this, or longer coordinates, labels are names and a key has the rest.
const MOST_INLINE: usize = 14;
const LONGEST_INLINE: usize = 22;
/// Things fewer pixels apart than this seem to touch.
const BLUR: f64 = 5.0;
const MOST_NOTED_MISSES: usize = 3;
/// The most input edges that are searched for overlaps, each against each.
const MOST_COMPARED: usize = 200;

pub struct Subject {
    pub layers: Layers,
    pub sites: Sites,
    pub is_crowded: bool,
    /// Whether coordinates stand in a key below the panels, and not beside the points.
    pub has_key: bool,
    /// The pieces that two input edges share.
    pub overlaps: Vec<Edge>,
    pub whole: View,
    /// Each with the words for its title.
    pub close_ups: Vec<(View, &'static str)>,
    pub notes: Vec<String>,
}

impl Subject {
    /// For layers whose places are not positions in the input's plane, and so get no coordinates.
    pub fn without_names(layers: Layers) -> Self {
        Self {
            sites: Sites::new(&layers, std::iter::empty(), 0),
            whole: View::of(layers.bounds()),
            layers,
            is_crowded: false,
            has_key: false,
            overlaps: Vec::new(),
            close_ups: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn new(layers: Layers) -> Self {
        let whole = View::of(layers.bounds());
        let mut sites = Sites::new(
            &layers,
            layers.all().into_iter().flat_map(Layer::places),
            MOST_SITES + 1,
        );
        let is_crowded = sites.list.len() > MOST_SITES;
        let mut close_ups = Vec::new();
        if is_crowded {
            let mut named = Vec::from_iter(
                Sites::new(&layers, layers.witness.places(), WITNESS_SITES).places(),
            );
            if let Some((view, neighbours)) = neighbourhood(&layers, &whole) {
                close_ups.push((view, "around the fault"));
                named.extend(neighbours);
            }
            sites = Sites::new(&layers, named.into_iter(), MOST_SITES);
        }
        let longest = sites
            .places()
            .map(|place| written(place).len())
            .max()
            .unwrap_or(0);
        // Long labels are fine while there are few.
        let has_key = sites.list.len() > MOST_INLINE
            || longest > LONGEST_INLINE
            || longest * sites.list.len() > 150;
        let overlaps = overlaps(&layers.input);
        let mut subject = Self {
            layers,
            sites,
            is_crowded,
            has_key,
            overlaps,
            whole,
            close_ups,
            notes: Vec::new(),
        };
        subject.expose_near_misses();
        subject
    }

    /// What the picture calls `place`.
    pub fn name(&self, place: Place) -> String {
        if self.has_key {
            self.sites.name(place)
        } else {
            written(place)
        }
    }

    fn expose_near_misses(&mut self) {
        let finest = self.close_ups.last().map_or(&self.whole, |(view, _)| view);
        let mut misses = near_misses(&self.layers, &self.sites, BLUR * finest.pixel_size());
        // A crowd is full of near misses that have nothing to do with the fault.
        let is_witness = |place| self.layers.witness.places().any(|own| own == place);
        misses.retain(|miss| !self.is_crowded || miss.places().into_iter().any(is_witness));
        let notes = misses
            .iter()
            .take(MOST_NOTED_MISSES)
            .map(|miss| miss.note(|place| self.name(place)));
        self.notes = notes.collect();
        match misses.first() {
            Some(&NearMiss::Apart(a, b)) => {
                let around = Bounds::at(a).with(b).grown(distance(a, b) / 2.0);
                self.close_ups.push((View::of(around), "close-up"));
            }
            Some(&NearMiss::Beside(place, edge)) => {
                let view = View::stretched(edge, place, self.sites.places());
                self.notes.push(format!(
                    "The stretched view lays the line from {} to {} level and magnifies heights {} times. Each point stays on its side of each line.",
                    self.name(edge[0]),
                    self.name(edge[1]),
                    roughly(view.stretch()),
                ));
                self.close_ups.push((view, "stretched"));
            }
            None => {}
        }
    }
}

/// A view of the witness and the points nearest to it, if `whole` is too coarse to show them.
fn neighbourhood(layers: &Layers, whole: &View) -> Option<(View, Vec<Place>)> {
    let centre = layers.witness.places().find(|&place| whole.shows(place))?;
    let mut places = Vec::from_iter(
        layers
            .input
            .dots
            .iter()
            .chain(&layers.expected.dots)
            .map(|&place| (distance(centre, place), place)),
    );
    places.sort_unstable_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    places.dedup();
    places.truncate(NEIGHBOURS);
    let reach = places.last()?.0;
    let neighbours = Vec::from_iter(places.into_iter().map(|(_, place)| place));
    let view = View::of(
        neighbours
            .iter()
            .copied()
            .fold(Bounds::at(centre), Bounds::with),
    );
    (reach < 40.0 * whole.pixel_size()).then_some((view, neighbours))
}

fn overlaps(input: &Layer) -> Vec<Edge> {
    let edges = input
        .edges()
        .filter(|[from, to]| from != to)
        .take(MOST_COMPARED + 1);
    let edges = Vec::from_iter(edges.map(|[a, b]| if a < b { [a, b] } else { [b, a] }));
    let mut shared = Vec::new();
    if edges.len() > MOST_COMPARED {
        return shared;
    }
    for (at, &one) in edges.iter().enumerate() {
        for other in edges[..at]
            .iter()
            .filter(|other| other.iter().all(|&end| cross(one, end) == 0.0))
        {
            let from = if one[0] < other[0] { other[0] } else { one[0] };
            let to = if one[1] < other[1] { one[1] } else { other[1] };
            shared.extend((from < to).then_some([from, to]));
        }
    }
    shared
}
