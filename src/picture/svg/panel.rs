//! One panel: the input in one view, with one answer on it.

use geojudge_problems::Place;

use super::labels::Room;
use super::legend::{LARGE_RING, SMALL_RING, SPOT, SQUARE};
use super::pen::{Pen, arrowhead, stroke};
use super::subject::Subject;
use super::text::{LINE, escaped, width};
use super::view::{HEADER, View, WIDTH};
use crate::picture::geometry::{Bounds, Edge, along, distance};
use crate::picture::graphics::Layer;
use crate::picture::sites::{Site, number, written};

/// The most characters of a number on an axis.
const WIDEST_TICK: usize = 5;
/// The most lines that are named in one panel.
const MOST_NAMED_LINES: usize = 16;
/// The width of the band outside a half-plane, as the style sheet has it.
const SHADE: f64 = 8.0;

/// A finished panel.
#[derive(serde::Serialize)]
pub struct Panel {
    /// An `<svg>` element.
    pub svg: String,
    pub height: f64,
    pub has_thinned: bool,
    pub has_unlabelled: bool,
}

/// What a panel shows.
pub struct Content<'a> {
    pub subject: &'a Subject,
    pub view: &'a View,
    pub is_close_up: bool,
    pub answer: &'a Layer,
    pub witness: &'a Layer,
}

/// A row of a label.
struct Row {
    markup: String,
    width: f64,
}

impl Row {
    fn new(class: &str, bold: &str, plain: &str) -> Self {
        let plain = if bold.is_empty() {
            plain.trim_start()
        } else {
            plain
        };
        Self {
            markup: format!(
                "<tspan class=\"{class}\">{}</tspan>{}",
                escaped(bold),
                escaped(plain)
            ),
            width: 1.1 * width(bold) + width(plain),
        }
    }
}

impl Content<'_> {
    pub fn draw(&self, title: &str) -> Panel {
        let mut pen = Pen::new(self.view);
        let ticks = self.grid(&mut pen);
        self.graphics(&mut pen);
        let has_unlabelled = !self.labels(&mut pen, ticks);
        let (height, title) = (self.view.height, escaped(title));
        let svg = format!(
            "<svg class=\"picture\" width=\"{WIDTH}\" height=\"{height}\" viewBox=\"0 0 {WIDTH} {height}\" role=\"img\" aria-label=\"{title}\">\n\
             <rect class=\"paper\" width=\"{WIDTH}\" height=\"{height}\"/>\n{}\
             <rect class=\"header\" width=\"{WIDTH}\" height=\"{HEADER}\"/>\n\
             <text class=\"title\" x=\"10\" y=\"20\">{title}</text>\n\
             <rect class=\"frame\" x=\".5\" y=\".5\" width=\"{}\" height=\"{}\"/>\n</svg>",
            pen.svg,
            WIDTH - 1.0,
            height - 1.0,
        );
        Panel {
            svg,
            height,
            has_thinned: pen.has_thinned,
            has_unlabelled,
        }
    }

    /// Draws the grid, and returns the room that its numbers take.
    fn grid(&self, pen: &mut Pen<'_>) -> Vec<Bounds> {
        let (height, [xs, ys]) = (self.view.height, [0, 1].map(|axis| self.view.ticks(axis)));
        pen.path(
            "grid",
            xs.iter().map(|(_, x)| format!("M{x:.1} {HEADER}V{height}")),
        );
        pen.path("grid", ys.iter().map(|(_, y)| format!("M0 {y:.1}H{WIDTH}")));
        if xs
            .iter()
            .chain(&ys)
            .any(|&(value, _)| number(value).len() > WIDEST_TICK)
        {
            return Vec::new();
        }
        let size = |value: f64| 0.85 * width(&number(value));
        let below = xs
            .iter()
            .filter(|(_, x)| *x > 30.0)
            .map(|&(value, x)| (value, [x - size(value) / 2.0, height - 5.0]));
        let beside = ys
            .iter()
            .filter(|(_, y)| *y < height - 20.0)
            .map(|&(value, y)| (value, [4.0, y + 4.0]));
        let numbers = below.chain(beside).map(|(value, [x, y])| {
            pen.svg += &format!(
                "<text class=\"tick\" x=\"{x:.1}\" y=\"{y:.1}\">{}</text>\n",
                number(value)
            );
            Bounds {
                low: [x, y - 10.0],
                high: [x + size(value), y + 2.0],
            }
        });
        numbers.collect()
    }

    /// From the bottom up: areas, the witness's bands, edges, points.
    fn graphics(&self, pen: &mut Pen<'_>) {
        let Self {
            subject,
            answer,
            witness,
            ..
        } = self;
        let input = &subject.layers.input;
        pen.region("input-fill", &input.rings);
        pen.region(
            "common-part",
            &[input.common_part(self.view.surroundings())],
        );
        pen.fills("answer-fill", &answer.rings);
        pen.fills("answer-fill", &answer.circles);
        pen.edges("outside", self.boundaries(input, SHADE / 2.0));
        pen.fills("fault-fill", &witness.rings);
        pen.region("answer-fill", &answer.cycles);
        pen.region("fault-fill", &witness.cycles);
        if let [arrow @ [from, to]] = input.arrows[..]
            && from != to
        {
            pen.edges(
                "extension",
                [[along(arrow, -1e3), along(arrow, 1e3)]].into_iter(),
            );
        }
        // In a crowd, the witness would be buried if it went first.
        let fault = |pen: &mut Pen<'_>| {
            pen.edges(
                "fault-band",
                witness.edges().chain(self.boundaries(witness, 0.0)),
            );
            pen.edges(
                "fault-edge",
                witness.edges().chain(self.boundaries(witness, 0.0)),
            );
        };
        if !subject.is_crowded {
            fault(pen);
        }
        pen.edges("overlap", subject.overlaps.iter().copied());
        // An answer's shapes cover the input's outline, unless that is wider.
        let outline = if answer.rings.is_empty() {
            "input-edge"
        } else {
            "input-edge wide"
        };
        pen.edges(outline, input.strokes());
        pen.edges("input-edge", self.boundaries(input, 0.0));
        pen.arrowheads("input-head", &input.arrows);
        pen.edges("answer-line", answer.lines.iter().copied());
        pen.edges("answer-edge", answer.strokes().skip(answer.lines.len()));
        pen.arrowheads("answer-head", &answer.arrows);
        pen.dots("input-dot", SPOT, &input.dots);
        let repeated = self
            .sites()
            .filter(|site| site.count > 1)
            .map(|site| site.place);
        pen.dots("repeat", SMALL_RING, &Vec::from_iter(repeated));
        pen.dots("answer-dot", SQUARE, &answer.dots);
        if subject.is_crowded {
            fault(pen);
            pen.dots("fault-halo", LARGE_RING, &witness.dots);
        }
        pen.dots("fault-dot", LARGE_RING, &witness.dots);
    }

    /// The lines that bound a layer's half-planes, moved outwards by `pixels`.
    fn boundaries(&self, layer: &Layer, pixels: f64) -> impl Iterator<Item = Edge> {
        let edges = layer.half_planes.iter();
        edges.map(move |&(edge, _)| self.view.across(edge, pixels))
    }

    /// The sites that belong in this panel, the witness's first.
    fn sites(&self) -> impl Iterator<Item = &Site> {
        let has = |layer: &Layer, site: &Site| layer.places().any(|place| place == site.place);
        let (subject, is_close_up) = (self.subject, self.is_close_up);
        let mut sites = Vec::from_iter(subject.sites.list.iter().filter(|site| {
            let is_wanted =
                is_close_up || !subject.is_crowded || has(&subject.layers.witness, site);
            is_wanted && (site.count > 0 || has(self.witness, site) || has(self.answer, site))
        }));
        sites.sort_by_key(|site| !self.witness.dots.contains(&site.place));
        sites.into_iter()
    }

    /// Where a site's label belongs. A point far outside gets an arrow at the border.
    fn anchor(&self, site: &Site, pen: &mut Pen<'_>) -> Option<Place> {
        let pixel = self.view.pixel(site.place);
        if self.view.shows(site.place) {
            return Some(pixel);
        }
        let area = self.view.area().grown(-4.0);
        let ray = area
            .clip([area.centre(), pixel])
            .filter(|_| !self.is_close_up)?;
        pen.path("fault-head", [arrowhead(ray, 1.0)]);
        Some(along(ray, 1.0 - 6.0 / distance(ray[0], ray[1])))
    }

    fn rows(&self, site: &Site) -> Vec<Row> {
        let mut rows = vec![if self.subject.has_key {
            Row::new("name", &site.name, &site.repeats())
        } else {
            Row::new(
                "name",
                &site.given_names(),
                &format!(" {}{}", written(site.place), site.repeats()),
            )
        }];
        let mut words: Vec<&str> = Vec::new();
        for (_, word) in self
            .answer
            .labels
            .iter()
            .filter(|(at, _)| *at == site.place)
        {
            if words.len() < 3 && !words.contains(&word.as_str()) {
                words.push(word);
            }
        }
        rows.extend(
            words
                .into_iter()
                .map(|word| Row::new("answer-word", word, "")),
        );
        rows
    }

    /// The words on areas, as labels: the answer's, or else the input's.
    fn notes(&self) -> impl Iterator<Item = (Place, f64, Vec<Row>)> {
        let (class, notes) = match &self.answer.notes[..] {
            [] => ("line-name", &self.subject.layers.input.notes[..]),
            own => ("answer-word", own),
        };
        let shown = notes
            .iter()
            .filter(|(at, _)| !self.subject.is_crowded && self.view.shows(*at));
        shown.map(move |(at, text)| {
            let is_on_a_dot = self.subject.layers.input.dots.contains(at);
            let clearance = if is_on_a_dot { 13.0 } else { 0.0 };
            (
                self.view.pixel(*at),
                clearance,
                vec![Row::new(class, text, "")],
            )
        })
    }

    /// Labels the sites, the named lines and the areas, and tells whether all found room.
    fn labels(&self, pen: &mut Pen<'_>, mut taken: Vec<Bounds>) -> bool {
        let mut labels = Vec::new();
        for site in self.sites() {
            let Some(at) = self.anchor(site, pen) else {
                continue;
            };
            let radius = if self.witness.dots.contains(&site.place) {
                13.0
            } else {
                7.0
            };
            taken.push(Bounds::at(at).grown(0.7 * radius));
            labels.push((at, radius + 2.0, self.rows(site)));
        }
        let points = Vec::from_iter(labels.iter().map(|label| label.0));
        let lines = self.subject.layers.input.line_names.iter();
        let lines =
            lines.filter(|(edge, _)| !self.subject.is_crowded || self.witness.lines.contains(edge));
        let lines = lines.filter_map(|(edge, name)| Some((self.view.visible(*edge)?, name)));
        let planes = match self.subject.layers.input.half_planes.as_slice() {
            all if all.len() <= MOST_NAMED_LINES => all,
            _ => &self.witness.half_planes,
        };
        let boundaries = planes.iter().filter_map(|(edge, name)| {
            Some((self.view.visible(self.view.across(*edge, 0.0))?, name))
        });
        for (edge, name) in lines.chain(boundaries).take(MOST_NAMED_LINES) {
            labels.push((
                clearest(edge, &points, &pen.edges),
                7.0,
                vec![Row::new("line-name", name, "")],
            ));
        }
        labels.splice(..0, self.notes());
        let mut room = Room {
            area: self.view.area().grown(-3.0),
            taken,
            edges: pen.edges.clone(),
            points,
        };
        let mut is_complete = true;
        for (at, clearance, rows) in labels {
            let widest = rows.iter().map(|row| row.width).fold(0.0, f64::max);
            let Some(spot) = room.take(at, clearance, [widest, LINE * rows.len() as f64]) else {
                is_complete = false;
                continue;
            };
            pen.path("leader", spot.leader.map(stroke));
            if self.subject.is_crowded {
                // Among many edges, a minus sign would be lost.
                let ([x, y], [width, height]) = (spot.bounds.low, spot.bounds.span());
                pen.svg += &format!(
                    "<rect class=\"paper backing\" x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"3\"/>\n"
                );
            }
            // The guess at the width is generous, so the text keeps to the side of its point.
            let (x, anchor) = match spot.bounds {
                Bounds { low, .. } if at[0] <= low[0] => (low[0], "start"),
                Bounds { high, .. } if at[0] >= high[0] => (high[0], "end"),
                bounds => (bounds.centre()[0], "middle"),
            };
            for (index, row) in rows.iter().enumerate() {
                let y = spot.bounds.low[1] + LINE * index as f64 + 12.5;
                pen.svg += &format!(
                    "<text class=\"label\" x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{}</text>\n",
                    row.markup
                );
            }
        }
        is_complete
    }
}

/// The place on `edge` where its name is least likely to be taken for that of something else.
fn clearest(edge: [Place; 2], points: &[Place], edges: &[[Place; 2]]) -> Place {
    let places = [0.3, 0.7, 0.5, 0.18, 0.82].map(|share| along(edge, share));
    let clutter = |&place: &Place| {
        let around = Bounds::at(place).grown(20.0);
        let others = edges
            .iter()
            .filter(|&&other| other != edge && around.clip(other).is_some());
        others.count()
            + points
                .iter()
                .filter(|&&point| around.contains(point))
                .count()
    };
    places.into_iter().min_by_key(clutter).unwrap_or(edge[0])
}
