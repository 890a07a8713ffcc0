//! The true faces of an overlay, and where they lie.

use std::cmp::Ordering;
use std::fmt;

use geojudge_reference::dcel::{FaceId, HalfEdgeId};
use geojudge_reference::map_overlay::{Overlay, sweep};

use crate::figure::{Graphic, Located, Place};
use crate::shapes::Subdivision;

/// One line of an answer.
#[derive(Clone, Copy)]
pub struct Face {
    /// Its place in the answer, from 1. For a true face that is also its index in the overlay.
    pub number: usize,
    pub labels: [usize; 2],
    pub area: f64,
}

impl Face {
    pub fn by_labels_and_area(&self, other: &Self) -> Ordering {
        (self.labels.cmp(&other.labels)).then(self.area.total_cmp(&other.area))
    }
}

impl fmt::Display for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b] = self.labels;
        write!(f, "{a}|{b}: {}", short(self.area))
    }
}

/// With just enough digits to show a miss of the tolerance, or that a speck is not 0.
pub fn short(number: f64) -> String {
    if number != 0.0 && !(1e-6..1e12).contains(&number.abs()) {
        return format!("{number:.1e}");
    }
    ((number * 1e7).round() / 1e7 + 0.0).to_string()
}

pub struct Faces {
    overlay: Overlay,
    pub bounded: Vec<Face>,
}

impl Faces {
    pub fn of((first, second): &(Subdivision, Subdivision)) -> Self {
        let dcels = [first.graph.dcel(), second.graph.dcel()];
        let labels = [first.face_labels(&dcels[0]), second.face_labels(&dcels[1])];
        let overlay = sweep(&dcels[0], &dcels[1]);
        let face = |id: FaceId| {
            let parents = overlay.parents(id);
            Some(Face {
                number: id.index(),
                labels: [0, 1].map(|map| labels[map][parents[map].index()] as usize),
                area: overlay.area(id)?,
            })
        };
        let bounded = overlay.dcel().faces().filter_map(face).collect();
        Self { overlay, bounded }
    }

    /// The corners of each cycle of `face`: first the outer one, from its leftmost corner.
    pub fn cycles(&self, face: Face) -> Vec<Vec<Place>> {
        let dcel = self.overlay.dcel();
        let corner = |edge: HalfEdgeId| dcel.position(dcel.origin(edge)).place();
        let starts = dcel.cycles(FaceId::new(face.number));
        starts
            .map(|start| dcel.cycle(start).map(corner).collect())
            .collect()
    }

    pub fn outline(&self, face: Face) -> impl Iterator<Item = Graphic> {
        self.cycles(face).into_iter().map(Graphic::Cycle)
    }

    /// Where to write the name of `face`: halfway up its longest stretch on the vertical line that
    /// is farthest from its corners. A speck may have no such place.
    pub fn place_in(&self, face: Face) -> Option<Place> {
        let cycles = self.cycles(face);
        let x = middle_of_longest(cycles.iter().flatten().map(|corner| corner[0]).collect(), 1)?;
        let heights = (cycles.iter())
            .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)))
            .filter(|(a, b)| (a[0] < x) != (b[0] < x))
            .map(|(a, b)| a[1] + (x - a[0]) * (b[1] - a[1]) / (b[0] - a[0]));
        Some([x, middle_of_longest(heights.collect(), 2)?])
    }
}

/// The middle of the longest among every `step`-th gap between `values`.
fn middle_of_longest(mut values: Vec<f64>, step: usize) -> Option<f64> {
    values.sort_unstable_by(f64::total_cmp);
    let gaps = values.windows(2).step_by(step);
    let longest = gaps.max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])))?;
    Some(longest[0].midpoint(longest[1]))
}
