//! A scene's graphics, sorted by kind into the layers that both kinds of picture draw.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use geojudge_problems::{Graphic, Place, Scene};
use geojudge_wording::one_line;

use super::geometry::{Bounds, Edge, along, distance, left_part, share_along};
use super::space::Direction;

/// The most characters of a label or a caption.
const LONGEST_WORDS: usize = 40;
/// The sides of the polygon that stands for a circle.
const CIRCLE_SIDES: u32 = 96;

/// The graphics of the input, of an answer or of a witness. Every place is finite.
#[derive(Default)]
pub struct Layer {
    pub dots: Vec<Place>,
    pub lines: Vec<Edge>,
    pub arrows: Vec<Edge>,
    pub rings: Vec<Vec<Place>>,
    /// Each with its name. The inside is on the left of the edge's whole line.
    pub half_planes: Vec<(Edge, String)>,
    /// Whether those are all that the input has.
    pub has_common_part: bool,
    pub directions: Vec<Direction>,
    /// As polygons, whose corners are no places to be named.
    pub circles: Vec<Vec<Place>>,
    pub labels: Vec<(Place, String)>,
    /// The labels that directly follow a line, and so name it.
    pub line_names: Vec<(Edge, String)>,
    pub captions: Vec<String>,
    /// To be filled together. Their sides are among the arrows.
    pub cycles: Vec<Vec<Place>>,
    pub notes: Vec<(Place, String)>,
}

impl Layer {
    pub fn new(graphics: &[Graphic]) -> Self {
        let is_finite = |place: &Place| place.iter().all(|coordinate| coordinate.is_finite());
        let mut layer = Self::default();
        let mut last_line = None;
        for graphic in graphics {
            match (graphic, last_line.take()) {
                (Graphic::Dot(at), _) if is_finite(at) => layer.dots.push(*at),
                (Graphic::Line(a, b), _) if is_finite(a) && is_finite(b) => {
                    layer.lines.push([*a, *b]);
                    last_line = Some([*a, *b]);
                }
                (Graphic::Arrow(a, b), _) if is_finite(a) && is_finite(b) => {
                    layer.arrows.push([*a, *b])
                }
                (Graphic::Ring(ring), _) if ring.iter().all(is_finite) => {
                    layer.rings.push(ring.clone())
                }
                (Graphic::HalfPlane(a, b, name), _) if is_finite(a) && is_finite(b) && a != b => {
                    layer.half_planes.push(([*a, *b], words(name)))
                }
                (Graphic::CommonPart, _) => layer.has_common_part = true,
                (Graphic::Direction(vector, name), _) if *vector != [0.0; 3] => {
                    layer.directions.push((*vector, words(name)))
                }
                (&Graphic::Circle(centre, radius), _) if radius > 0.0 => {
                    let rim = rim(centre, radius);
                    layer
                        .circles
                        .extend(rim.iter().all(is_finite).then_some(rim));
                }
                (Graphic::Label(at, text), Some(line)) if is_midway(*at, line) => {
                    layer.line_names.push((line, words(text)));
                }
                (Graphic::Label(at, text), _) if is_finite(at) => {
                    layer.labels.push((*at, words(text)))
                }
                (Graphic::Caption(text), _) => layer.captions.push(words(text)),
                (Graphic::Cycle(ring), _) if ring.iter().all(is_finite) => {
                    let steps = ring.iter().zip(ring.iter().cycle().skip(1));
                    layer.arrows.extend(steps.map(|(&from, &to)| [from, to]));
                    layer.cycles.push(ring.clone());
                }
                (Graphic::Note(at, text), _) if is_finite(at) => {
                    layer.notes.push((*at, words(text)))
                }
                _ => {}
            }
        }
        layer
    }

    /// Its lines, its arrows and the sides of its rings.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.lines
            .iter()
            .chain(&self.arrows)
            .copied()
            .chain(sides(&self.rings))
    }

    /// The corners of what its half-planes share within `bounds`, if that is to be shaded.
    pub fn common_part(&self, bounds: Bounds) -> Vec<Place> {
        let whole = bounds
            .corners()
            .into_iter()
            .filter(|_| self.has_common_part);
        let edges = self.half_planes.iter().map(|&(edge, _)| edge);
        edges.fold(whole.collect(), left_part)
    }

    /// Its edges, and the pieces of its circles.
    pub fn strokes(&self) -> impl Iterator<Item = Edge> + '_ {
        self.edges().chain(sides(&self.circles))
    }

    /// Its places, and enough of its circles to frame them.
    fn extent(&self) -> impl Iterator<Item = Place> + '_ {
        self.places().chain(self.circles.iter().flatten().copied())
    }

    /// Its dots, then the ends of its edges, then where its labels stand. Places may repeat.
    pub fn places(&self) -> impl Iterator<Item = Place> + '_ {
        let labelled = self.labels.iter().map(|&(at, _)| at);
        self.dots
            .iter()
            .copied()
            .chain(self.edges().flatten())
            .chain(labelled)
    }

    pub fn is_empty(&self) -> bool {
        self.places().next().is_none() && self.captions.is_empty()
    }
}

fn sides(rings: &[Vec<Place>]) -> impl Iterator<Item = Edge> + '_ {
    rings.iter().flat_map(|ring| {
        let next = ring.iter().cycle().skip(1);
        ring.iter().zip(next).map(|(&from, &to)| [from, to])
    })
}

fn rim([x, y]: Place, radius: f64) -> Vec<Place> {
    let corner = |step: u32| {
        let (sin, cos) = (TAU * f64::from(step) / f64::from(CIRCLE_SIDES)).sin_cos();
        [x + radius * cos, y + radius * sin]
    };
    (0..CIRCLE_SIDES).map(corner).collect()
}

/// Whether a label at `place` is on `line` and not at an end, as far as rounding lets one tell.
fn is_midway(place: Place, line @ [a, b]: Edge) -> bool {
    let rounding = 1e-12 * distance([0.0, 0.0], place).max(distance(a, b));
    if a == b {
        return distance(a, place) <= rounding;
    }
    let share = share_along(line, place);
    0.0 < share && share < 1.0 && distance(along(line, share), place) <= rounding
}

/// `text` as one short and harmless line.
fn words(text: &str) -> String {
    let line = one_line(text);
    match line.char_indices().nth(LONGEST_WORDS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

/// The four layers of a scene.
pub struct Layers {
    pub input: Layer,
    pub answer: Layer,
    pub expected: Layer,
    pub witness: Layer,
    /// Whether there is an output to speak of, even one that draws nothing.
    pub has_output: bool,
}

impl Layers {
    pub fn new(scene: &Scene) -> Self {
        let witness = scene
            .rejection
            .as_ref()
            .map(|rejection| &rejection.witness[..]);
        Self {
            input: Layer::new(&scene.input),
            answer: Layer::new(&scene.answer),
            expected: Layer::new(&scene.expected),
            witness: Layer::new(witness.unwrap_or_default()),
            has_output: scene.rejection.is_some() || !scene.answer.is_empty(),
        }
    }

    pub fn all(&self) -> [&Layer; 4] {
        [&self.input, &self.witness, &self.expected, &self.answer]
    }

    /// The title, the answer and the witness of the two pictures that stand side by side.
    pub fn columns(&self) -> [(&'static str, &Layer, &Layer); 2] {
        static NOTHING: LazyLock<Layer> = LazyLock::new(Layer::default);
        let first = if self.has_output {
            "Your output"
        } else {
            "The input"
        };
        [
            (first, &self.answer, &self.witness),
            ("A right output", &self.expected, &NOTHING),
        ]
    }

    /// What a picture must show: the input, a right answer, and those of the student's points that
    /// are near enough not to squeeze the rest into a corner.
    pub fn bounds(&self) -> Bounds {
        let boundaries = self.input.half_planes.iter().flat_map(|&(edge, _)| edge);
        let known = Bounds::around(
            self.input
                .extent()
                .chain(boundaries)
                .chain(self.expected.extent()),
        );
        let known = known.unwrap_or(Bounds::at([0.0, 0.0]));
        let reach = known.grown(known.extent().max(1.0));
        let claimed = self.answer.extent().chain(self.witness.places());
        claimed
            .filter(|&place| reach.contains(place))
            .fold(known, Bounds::with)
    }
}
