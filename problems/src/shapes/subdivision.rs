//! A plane graph whose edges also give the labels of the faces on their left and on their right.

use std::ops::Range;

pub use geojudge_generators::graphs::Subdivision;
use geojudge_reference::dcel::{FaceId, HalfEdgeId};
use geojudge_reference::{Point, Segment};

use super::face_places::face_places;
use super::geometry::Plane;
use super::layout::{Field, Record};
use super::plane_graph::{
    graph_layout, graph_size, is_plane, read_graph, splice_graph, write_graph,
};
use super::{Part, Reading, Shape};
use crate::figure::Graphic;
use crate::text::{TextError, Tokens, Writer};

pub const MAX_LABEL: usize = 1_000_000_000;

const EDGE: &Record = &Record {
    name: "Edge",
    fields: &[
        Field::integer("u"),
        Field::integer("v"),
        Field::integer("left"),
        Field::integer("right"),
    ],
};

/// An edge whose label is not its face's, and why.
fn disagreement(map: &Subdivision) -> Option<(usize, String)> {
    let dcel = map.graph.dcel();
    let mut first_sides: Vec<Option<HalfEdgeId>> = vec![None; dcel.faces().len()];
    let claim = |half: HalfEdgeId| {
        let side = ["left", "right"][half.index() % 2];
        format!(
            "edge {} has {} on its {side}",
            half.edge() + 1,
            map.label_left_of(half)
        )
    };
    dcel.half_edges().find_map(|half| {
        let (face, label) = (dcel.face(half), map.label_left_of(half));
        let first = *first_sides[face.index()].get_or_insert(half);
        let cause = if face == FaceId::UNBOUNDED && label != 0 {
            format!(
                "{}, but the unbounded face lies there, whose label is 0",
                claim(half)
            )
        } else if label != map.label_left_of(first) {
            format!("{} and {}, but that is one face", claim(first), claim(half))
        } else {
            return None;
        };
        Some((half.edge(), format!("the labels disagree: {cause}")))
    })
}

/// Makes the labels agree after an alteration, which may have mirrored the graph or merged faces.
/// They become 0, 1, 2, … in their old order, so that a small example has small labels.
fn relabel(map: &mut Subdivision) {
    if !is_plane(&map.graph) {
        return;
    }
    let dcel = map.graph.dcel();
    let outside = dcel
        .half_edges()
        .filter(|&half| dcel.face(half) == FaceId::UNBOUNDED);
    let mut outside = Vec::from_iter(outside).into_iter();
    if outside
        .clone()
        .all(|half| map.label_left_of(half.twin()) == 0)
        && outside.any(|half| map.label_left_of(half) != 0)
    {
        map.labels.iter_mut().for_each(|sides| sides.reverse());
    }
    let mut of_face = map.face_labels(&dcel);
    let mut used = of_face.clone();
    used.sort_unstable();
    used.dedup();
    for label in &mut of_face {
        *label = used.partition_point(|other| other < label) as u32;
    }
    *map = Subdivision::with_face_labels(std::mem::take(&mut map.graph), &dcel, &of_face);
}

/// Its two lists are the vertices and the edges.
impl Shape for Subdivision {
    type Geometry = Plane;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        let mut labels = Vec::new();
        let (graph, lines) = read_graph(tokens, reading, |tokens, number| {
            let mut label = |side| {
                tokens.count(
                    format_args!("the label {side} of edge {number}"),
                    0..=MAX_LABEL,
                )
            };
            labels.push([label("left")? as u32, label("right")? as u32]);
            Ok(())
        })?;
        let map = Self { graph, labels };
        if reading.validate
            && let Some((edge, cause)) = disagreement(&map)
        {
            return Err(lines.at_edge(edge, cause));
        }
        Ok(map)
    }

    fn write(&self, out: &mut Writer) {
        write_graph(&self.graph, out, |out, edge| {
            out.integer(self.labels[edge][0])
                .integer(self.labels[edge][1]);
        });
    }

    fn layout() -> Vec<Part> {
        graph_layout(EDGE)
    }

    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize {
        graph_size(tokens, EDGE, more_follows)
    }

    fn graphics(&self) -> Vec<Graphic> {
        let dcel = self.graph.dcel();
        let faces = face_places(&self.graph, &dcel)
            .into_iter()
            .zip(self.face_labels(&dcel));
        let names =
            faces.filter_map(|(place, label)| Some(Graphic::Note(place?, format!("face {label}"))));
        self.graph.graphics().into_iter().chain(names).collect()
    }

    fn lengths(&self) -> Vec<usize> {
        self.graph.lengths()
    }

    fn splice(
        &mut self,
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        let sources = splice_graph(&mut self.graph, list, range, added, fresh);
        let inherited = |source: Option<usize>| source.map_or([0; 2], |edge| self.labels[edge]);
        self.labels = sources.into_iter().map(inherited).collect();
        relabel(self);
    }

    fn values(&self) -> Vec<Point> {
        self.graph.values()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Point>) {
        self.graph.set_values(values);
        relabel(self);
    }

    fn describe(&self) -> Vec<String> {
        self.graph.describe()
    }

    fn free_segments(&self) -> Vec<Segment> {
        self.graph.free_segments()
    }
}

#[cfg(test)]
mod tests {
    use geojudge_generators::point;

    use super::*;

    /// A square cut by a diagonal, with a stick in its lower half.
    fn read(diagonal: &str, stick: &str) -> Result<Subdivision, TextError> {
        let vertices = "6  0 0  9 0  9 9  0 9  5 1  7 3";
        let text =
            format!("{vertices}\n6  1 2 7 0  2 3 7 0  4 3 0 5  4 1 5 0\n{diagonal}\n{stick}");
        let (limit, validate) = (100, true);
        Subdivision::read(
            &mut Tokens::new(text.as_bytes()),
            Reading { limit, validate },
        )
    }

    #[test]
    fn the_labels_of_a_face_must_agree() {
        let error = |diagonal, stick| read(diagonal, stick).unwrap_err().to_string();
        assert_eq!(
            error("1 3 5 7", "5 6 0 0"),
            "line 4: the labels disagree: edge 1 has 7 on its left and edge 6 has 0 on its left, but that is one face"
        );
        assert!(error("3 1 5 7", "5 6 7 7").starts_with("line 3: the labels disagree"));
        assert!(error("1 3 5 7", "5 6 7 -1").contains("the label right of edge 6"));
        let (limit, validate) = (100, true);
        let stick = Subdivision::read(
            &mut Tokens::new(b"2 0 0 1 1 1 1 2 3 3"),
            Reading { limit, validate },
        );
        assert!(stick.unwrap_err().cause.ends_with("whose label is 0"));
    }

    #[test]
    fn labels_follow_a_mirror_and_a_merger() {
        let mut map = read("1 3 5 7", "5 6 7 7").unwrap();
        let mut mirrored = map.values().into_iter().map(|p| point(-p.x(), p.y()));
        map.set_values(&mut mirrored);
        assert_eq!(map.labels, [[0, 2], [0, 2], [1, 0], [0, 1], [2, 1], [2, 2]]);
        map.splice(1, 4..5, 0, &mut Point::default);
        assert_eq!(map.labels, [[0, 1], [0, 1], [1, 0], [0, 1], [1, 1]]);
    }

    #[test]
    fn each_name_stands_in_its_face() {
        let graphics = read("1 3 5 7", "5 6 7 7").unwrap().graphics();
        let is_below_diagonal = |name: &str| {
            graphics.iter().find_map(|graphic| match graphic {
                Graphic::Note([x, y], text) if text == name => Some(y < x),
                _ => None,
            })
        };
        assert_eq!(
            ["face 7", "face 5"].map(is_below_diagonal),
            [Some(true), Some(false)]
        );
    }
}
