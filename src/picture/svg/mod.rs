//! A scene as SVG: panels, a legend and notes, for a page to arrange or as one file.

mod labels;
mod legend;
mod panel;
mod pen;
mod sheet;
mod space;
mod subject;
mod text;
mod view;

use geojudge_problems::Scene;
use geojudge_wording::grouped;
use serde::Serialize;

use self::panel::{Content, Panel};
pub use self::sheet::svg;
use self::subject::Subject;
use super::graphics::{Layer, Layers};
use super::sites::{Site, written};

/// The style sheet that a figure's SVG needs.
pub const STYLE: &str = include_str!("picture.css");

/// The parts of a picture. Panels and symbols are markup; all else is plain text.
#[derive(Serialize)]
pub struct Figure {
    /// In pairs: the student's output or the input alone, then a right output.
    panels: Vec<Panel>,
    legend: Vec<legend::Entry>,
    /// The coordinates that did not fit beside their points.
    key: Vec<String>,
    notes: Vec<String>,
}

impl Figure {
    pub fn new(scene: &Scene) -> Self {
        let layers = Layers::new(scene);
        let is_malformed = scene.rejection.as_ref().is_some_and(|it| it.is_malformed);
        let unread = is_malformed.then(|| match layers.answer.is_empty() {
            true => "Nothing in your output could be read as an answer.".into(),
            false => "Your output is drawn as far as it could be read.".into(),
        });
        match layers.input.directions.is_empty() {
            true => Self::in_the_plane(layers, unread),
            false => space::figure(&layers, unread),
        }
    }

    /// `unread` is the note on an output that could not be read.
    fn in_the_plane(layers: Layers, unread: Option<String>) -> Self {
        let subject = Subject::new(layers);
        let layers = &subject.layers;
        let close_ups = subject
            .close_ups
            .iter()
            .map(|(view, words)| (view, Some(*words)));
        let mut panels = Vec::new();
        for (view, words) in [(&subject.whole, None)].into_iter().chain(close_ups) {
            for (title, answer, witness) in layers.columns() {
                let title =
                    words.map_or_else(|| titled(title, answer), |it| format!("{title}, {it}"));
                let content = Content {
                    subject: &subject,
                    view,
                    is_close_up: words.is_some(),
                    answer,
                    witness,
                };
                panels.push(content.draw(&title));
            }
        }
        let captions = layers.input.captions.iter();
        let mut notes = Vec::from_iter(captions.map(|caption| format!("Input: {caption}.")));
        notes.extend(unread);
        notes.extend(subject.notes.iter().cloned());
        notes.extend(omissions(&subject, &panels));
        let sites = &subject.sites.list;
        Self {
            legend: legend::legend(
                layers,
                sites.iter().any(|site| site.count > 1),
                &subject.overlaps,
            ),
            key: sites
                .iter()
                .filter(|_| subject.has_key)
                .map(Site::entry)
                .collect(),
            panels,
            notes,
        }
    }
}

/// `title`, and what `answer` says in words.
fn titled(title: &str, answer: &Layer) -> String {
    let caption = answer.captions.first();
    caption.map_or(title.into(), |caption| format!("{title}: {caption}"))
}

/// Notes on what the panels leave out.
fn omissions(subject: &Subject, panels: &[Panel]) -> Vec<String> {
    let mut notes = Vec::new();
    let layers = &subject.layers;
    if let Some(far) = layers
        .answer
        .places()
        .find(|&place| !subject.whole.shows(place))
    {
        notes.push(format!(
            "Your point {} lies outside the picture.",
            written(far)
        ));
    }
    if subject.is_crowded {
        let count = match layers.input.dots.len() {
            0 => String::new(),
            dots => format!(" ({} input points)", grouped(dots as i64)),
        };
        let which = if subject.sites.list.is_empty() {
            "none is"
        } else {
            "only those at the fault are"
        };
        notes.push(format!(
            "There is much to draw{count}, so {which} labelled."
        ));
    }
    if panels.iter().any(|panel| panel.has_thinned) {
        notes.push("There are too many edges to tell apart, so only a sample is drawn.".into());
    }
    if panels.iter().any(|panel| panel.has_unlabelled) {
        notes.push("Some labels found no room and are left out.".into());
    }
    notes
}
