//! A figure of directions in space: a pair of panels for each axis along which they are seen.

use geojudge_problems::{Graphic, Place};
use geojudge_wording::grouped;

use super::panel::Content;
use super::subject::Subject;
use super::{Figure, legend, titled};
use crate::picture::geometry::distance;
use crate::picture::graphics::{Layer, Layers};
use crate::picture::space::{self, ORIGIN, PROJECTIONS, Projection, SPHERE, named_tips, tip};

/// With more directions than this, only their tips are drawn, and only those at fault are named.
const MOST_NAMED: usize = 16;
/// Tips nearer than this, on a sphere of radius 1, share a label.
const BLUR: f64 = 0.06;

pub fn figure(layers: &Layers, unread: Option<String>) -> Figure {
    let all = &layers.input.directions;
    let named = if all.len() <= MOST_NAMED {
        all
    } else {
        &layers.witness.directions
    };
    let mut panels = Vec::new();
    for projection @ (words, _) in PROJECTIONS {
        let names = named_tips(named, projection, |a, b| distance(a, b) < BLUR);
        let spokes = names.iter().map(|&(at, _)| Graphic::Line(ORIGIN, at));
        let mut input = Vec::from_iter(spokes.chain([SPHERE]));
        input.extend(tips(&layers.input, projection).map(Graphic::Dot));
        input.extend(names.into_iter().map(|(at, name)| Graphic::Note(at, name)));
        let marked = |layer: &Layer, edge: fn(Place, Place) -> Graphic| {
            let marks = tips(layer, projection).flat_map(|at| [edge(ORIGIN, at), Graphic::Dot(at)]);
            Layer::new(&Vec::from_iter(marks))
        };
        let subject = Subject::without_names(Layers {
            input: Layer::new(&input),
            answer: marked(&layers.answer, Graphic::Arrow),
            expected: marked(&layers.expected, Graphic::Arrow),
            witness: marked(&layers.witness, Graphic::Line),
            has_output: layers.has_output,
        });
        for (title, answer, witness) in subject.layers.columns() {
            let content = Content {
                subject: &subject,
                view: &subject.whole,
                is_close_up: false,
                answer,
                witness,
            };
            panels.push(content.draw(&format!("{title}, {words}")));
        }
    }
    let captioned = layers
        .columns()
        .into_iter()
        .filter(|(_, it, _)| !it.captions.is_empty());
    let mut notes = Vec::from_iter(captioned.map(|(title, answer, _)| titled(title, answer) + "."));
    notes.extend(unread);
    notes.push("Each vector is scaled to length 1, and is seen along each axis in turn.".into());
    if all.len() > MOST_NAMED {
        let count = grouped(all.len() as i64);
        notes.push(format!(
            "There are {count} vectors, so only those at fault are labelled."
        ));
    }
    Figure {
        panels,
        legend: legend::of_directions(layers),
        key: named.iter().map(space::entry).collect(),
        notes,
    }
}

fn tips(layer: &Layer, projection: Projection) -> impl Iterator<Item = Place> {
    layer.directions.iter().map(move |it| tip(it, projection))
}
