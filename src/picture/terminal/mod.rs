//! A small scene in characters. Shapes alone tell its parts apart; colour only helps.

mod grid;
mod half_planes;
mod space;

use console::{Alignment, measure_text_width, pad_str, style};
use geojudge_problems::{Place, Scene};

use self::grid::{Grid, Ink};
use super::geometry::{Bounds, Edge};
use super::graphics::{Layer, Layers};
use super::near_miss::near_misses;
use super::sites::{Site, Sites, is_rounding};

const WIDTH: usize = 60;
const MOST_POINTS: usize = 12;
/// The input's points and those of both answers.
const MOST_SITES: usize = 18;
const MOST_EDGES: usize = 36;
/// A picture that needs more corrections than this is not worth showing.
const MOST_NOTES: usize = 2;
/// A point nearer to an edge than this many rows seems to be on it.
const BLUR: f64 = 0.4;

/// A few lines of text that show `scene`, or `None` if it is too large or they would mislead.
pub fn terminal(scene: &Scene) -> Option<String> {
    let layers = Layers::new(scene);
    let lines = match layers.input.directions.is_empty() {
        true => in_the_plane(layers)?,
        false => space::lines(&layers)?,
    };
    Some(
        lines
            .iter()
            .map(|line| format!("{}\n", line.trim_end()))
            .collect(),
    )
}

fn in_the_plane(layers: Layers) -> Option<Vec<String>> {
    let sites = Sites::new(
        &layers,
        layers.all().into_iter().flat_map(Layer::places),
        MOST_SITES + 1,
    );
    let points = sites.list.iter().filter(|site| site.count > 0).count();
    let is_busy = |layer: &&Layer| {
        layer
            .edges()
            .count()
            .max(layer.dots.len())
            .max(layer.labels.len())
            > MOST_EDGES
    };
    if !((1..=MOST_POINTS).contains(&points) || layers.input.has_common_part)
        || sites.list.len() > MOST_SITES
        || layers.all().iter().any(is_busy)
    {
        return None;
    }
    let mut bounds = layers.bounds();
    if layers.input.has_common_part {
        // Boundaries run along the very edge of their region, and need room beyond it.
        bounds = Bounds::at(bounds.centre()).grown(0.7 * bounds.extent());
    }
    Sketch {
        bounds,
        layers,
        sites,
    }
    .lines()
}

struct Sketch {
    layers: Layers,
    sites: Sites,
    bounds: Bounds,
}

impl Sketch {
    fn lines(&self) -> Option<Vec<String>> {
        let Layers {
            input,
            answer,
            expected,
            witness,
            has_output,
        } = &self.layers;
        let has_edges = |layer: &Layer| layer.strokes().any(|[from, to]| from != to);
        // Answers with edges of their own would hide each other.
        let is_split = has_edges(answer) || has_edges(expected);
        let columns = if is_split && *has_output { 20.0 } else { 48.0 };
        // Half-planes meet anywhere, and a grid of whole units may be far too coarse for that.
        let is_off_grid = self.sites.places().flatten().any(|it| it.fract() != 0.0);
        let blank = match input.has_common_part && (is_off_grid || self.bounds.extent() < 1.0) {
            true => Grid::rounded(self.bounds, columns),
            false => Grid::new(self.bounds, columns),
        };
        let mut lines = match (is_split, has_output) {
            (false, _) => self.panel(&blank, &[answer, expected], true, false)?,
            (true, false) => titled(
                "A right output",
                self.panel(&blank, &[expected], false, true)?,
            ),
            (true, true) => side_by_side(
                &titled("Your output", self.panel(&blank, &[answer], true, true)?),
                &titled(
                    "A right output",
                    self.panel(&blank, &[expected], false, true)?,
                ),
            ),
        };
        let legend = [
            (
                is_split && (has_edges(input) || input.has_common_part),
                ": input",
            ),
            (input.has_common_part, "1↑ boundary 1, inside this way"),
            (input.has_common_part, "░ inside all"),
            (is_split, "-/| output"),
            (!is_split && has_edges(input), "-/| input"),
            (has_edges(witness), "# edge at fault"),
            (!witness.half_planes.is_empty(), "# boundary at fault"),
            (!witness.dots.is_empty(), "[ ] point at fault"),
            (!blank.is_exact, "positions rounded"),
        ];
        // A symbol that others cover everywhere needs no entry.
        let drawing = console::strip_ansi_codes(&lines.concat()).into_owned();
        let is_seen = |entry: &str| {
            [':', '░']
                .iter()
                .all(|&it| !entry.starts_with(it) || drawing.contains(it))
        };
        let legend = legend
            .iter()
            .filter(|entry| entry.0 && is_seen(entry.1))
            .map(|entry| entry.1.to_owned());
        lines.extend(
            filled("", legend)
                .iter()
                .map(|line| style(line).dim().to_string()),
        );
        lines.extend(filled("", self.shown_sites().map(Site::entry)));
        lines.extend(filled("input: ", input.captions.clone()));
        let named_lines = input.line_names.iter();
        lines.extend(filled(
            "",
            named_lines.map(|(edge, name)| format!("{name}: {}", self.joined(edge, "-"))),
        ));
        if *has_output {
            lines.extend(filled("yours: ", self.spelled(answer)));
        }
        lines.extend(filled("right: ", self.spelled(expected)));
        lines.extend(self.notes(&blank)?);
        Some(lines)
    }

    /// The input with `answers` on it. Fails if two names would run into each other.
    fn panel(
        &self,
        blank: &Grid,
        answers: &[&Layer],
        with_fault: bool,
        is_split: bool,
    ) -> Option<Vec<String>> {
        let mut grid = blank.clone();
        let (pen, ink) = if is_split {
            (Some(':'), Ink::Faint)
        } else {
            (None, Ink::Plain)
        };
        let input = &self.layers.input;
        if input.has_common_part && !is_split {
            grid.shade(&Vec::from_iter(input.half_planes.iter().map(|it| it.0)));
        }
        let mut draw = |layer: &Layer, pen, ink| {
            let edges = layer.strokes().chain(half_planes::boundaries(layer, blank));
            for edge in edges.filter(|[from, to]| from != to) {
                grid.line(edge, pen, ink);
            }
        };
        draw(input, pen, ink);
        for answer in answers {
            draw(answer, None, Ink::Answer);
        }
        let witness = with_fault.then_some(&self.layers.witness);
        if let Some(witness) = witness {
            draw(witness, Some('#'), Ink::Fault);
        }
        for site in self
            .shown_sites()
            .filter(|site| self.bounds.contains(site.place))
        {
            let is_here = |place| std::ptr::eq(self.shown(place), site);
            let mut layers = answers.iter().copied().chain(witness);
            if site.count > 0 || layers.any(|layer| layer.places().any(is_here)) {
                let is_fault =
                    witness.is_some_and(|witness| witness.dots.iter().copied().any(is_here));
                grid.name(site.place, &site.name, is_fault)?;
            }
        }
        half_planes::name_each(input, &mut grid)?;
        Some(grid.rows())
    }

    /// The site that stands for `place`: a printed point and the true one are one site.
    fn shown(&self, place: Place) -> &Site {
        let own = self.sites.at(place).unwrap_or(&self.sites.list[0]);
        let mut earlier = self
            .sites
            .list
            .iter()
            .take_while(|site| !std::ptr::eq(*site, own));
        earlier.find(|site| is_rounding(site, own)).unwrap_or(own)
    }

    fn shown_sites(&self) -> impl Iterator<Item = &Site> {
        self.sites
            .list
            .iter()
            .filter(|site| std::ptr::eq(self.shown(site.place), *site))
    }

    fn joined(&self, places: &[Place], joint: &str) -> String {
        Vec::from_iter(places.iter().map(|&place| self.shown(place).name.as_str())).join(joint)
    }

    /// An answer in the picture's names, which also shows its order.
    fn spelled(&self, answer: &Layer) -> Vec<String> {
        let mut parts = answer.captions.clone();
        for walk in answer
            .arrows
            .chunk_by(|one: &Edge, next: &Edge| one[1] == next[0])
        {
            let stops = Vec::from_iter(
                [walk[0][0]]
                    .into_iter()
                    .chain(walk.iter().map(|edge| edge[1])),
            );
            parts.push(self.joined(&stops, " > "));
        }
        parts.extend(answer.rings.iter().map(|ring| self.joined(ring, "-")));
        parts.extend(answer.lines.iter().map(|line| self.joined(line, "-")));
        let lone = answer
            .dots
            .iter()
            .filter(|dot| !answer.edges().any(|edge| edge.contains(dot)));
        parts.extend(lone.map(|&dot| self.sites.name(self.shown(dot).place)));
        let labels = answer.labels.iter();
        parts.extend(labels.map(|(at, text)| format!("{text} at {}", self.shown(*at).name)));
        if parts.is_empty() {
            parts.push("nothing to draw".into());
        }
        parts
    }

    /// What the eye would get wrong, or `None` if that is too much.
    fn notes(&self, grid: &Grid) -> Option<Vec<String>> {
        let misses = near_misses(&self.layers, &self.sites, BLUR * grid.row_height());
        let mut notes = Vec::from_iter(
            misses
                .iter()
                .map(|miss| miss.note(|place| self.sites.name(place))),
        );
        let far = self
            .shown_sites()
            .filter(|site| !self.bounds.contains(site.place));
        notes.extend(far.map(|site| format!("Point {} is far outside the picture.", site.name)));
        (notes.len() <= MOST_NOTES).then_some(notes)
    }
}

fn titled(title: &str, mut rows: Vec<String>) -> Vec<String> {
    rows.insert(0, title.into());
    rows
}

fn side_by_side(left: &[String], right: &[String]) -> Vec<String> {
    let width = left
        .iter()
        .map(|row| measure_text_width(row))
        .max()
        .unwrap_or(0)
        + 3;
    let pairs = left.iter().zip(right);
    pairs
        .map(|(left, right)| format!("{}{right}", pad_str(left, width, Alignment::Left, None)))
        .collect()
}

/// `parts` in as few lines as hold them, the first after `lead` and the rest under it.
fn filled(lead: &str, parts: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for part in parts {
        match lines.last_mut() {
            Some(line) if measure_text_width(line) + 3 + measure_text_width(&part) <= WIDTH => {
                *line += &format!("   {part}");
            }
            Some(_) => lines.push(" ".repeat(lead.len()) + &part),
            None => lines.push(format!("{lead}{part}")),
        }
    }
    lines
}

#[cfg(test)]
mod tests;
