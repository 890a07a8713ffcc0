//! A plane graph: its vertices, then its edges as pairs of indices.

use std::ops::Range;

pub use geojudge_generators::graphs::PlaneGraph;
use geojudge_reference::dcel::{Defect, defect};
use geojudge_reference::{Point, Segment};
use geojudge_wording::counted;

use super::geometry::Plane;
use super::layout::{Field, POINT, Record};
use super::list::{List, MAX_ELEMENTS, count_of};
use super::{Chain, Features, Geometry, Part, Reading, Shape};
use crate::figure::Graphic;
use crate::text::{TextError, Tokens, Writer};

const EDGE: &Record = &Record {
    name: "Edge",
    fields: &[Field::integer("u"), Field::integer("v")],
};

/// Where the elements of a graph stand in its text, so that a fault can name its line.
pub(super) struct Lines {
    vertices: Vec<usize>,
    edges: Vec<usize>,
}

impl Lines {
    pub fn at_edge(&self, edge: usize, cause: String) -> TextError {
        let line = self.edges[edge];
        TextError { line, cause }
    }

    fn at_defect(&self, graph: &PlaneGraph, defect: Defect) -> TextError {
        let named = |edge: usize| format!("{}, {},", edge + 1, graph.segment(graph.edges[edge]));
        let (line, fault) = match defect {
            Defect::SameVertex(i, j) => (
                self.vertices[j],
                format!(
                    "vertices {} and {} are both {}",
                    i + 1,
                    j + 1,
                    graph.vertices[i]
                ),
            ),
            Defect::Loop(i) => (
                self.edges[i],
                format!("edge {} joins a vertex to itself", i + 1),
            ),
            Defect::SameEdge(i, j) => (
                self.edges[j],
                format!("edges {} and {} join the same vertices", i + 1, j + 1),
            ),
            Defect::VertexOnEdge { vertex, edge } => (
                self.edges[edge],
                format!(
                    "edge {} passes through vertex {}, {}",
                    named(edge),
                    vertex + 1,
                    graph.vertices[vertex]
                ),
            ),
            Defect::Cross(i, j) => (
                self.edges[j],
                format!("edge {} and edge {} cross", named(i), named(j)),
            ),
        };
        let cause = format!("the graph is not plane: {fault}");
        TextError { line, cause }
    }
}

/// Reads a graph. `after_edge` is told each edge's number, and reads the rest of its line.
pub(super) fn read_graph(
    tokens: &mut Tokens<'_>,
    reading: Reading,
    mut after_edge: impl FnMut(&mut Tokens<'_>, usize) -> Result<(), TextError>,
) -> Result<(PlaneGraph, Lines), TextError> {
    let mut graph = PlaneGraph::default();
    let mut lines = Lines {
        vertices: Vec::new(),
        edges: Vec::new(),
    };
    let n = tokens.count("the number of vertices", 1..=MAX_ELEMENTS)?;
    for number in 1..=n {
        let vertex = tokens.point(format_args!("vertex {number} of {n}"), reading.limit)?;
        graph.vertices.push(vertex);
        lines.vertices.push(tokens.line());
    }
    let m = tokens.count("the number of edges", 0..=MAX_ELEMENTS)?;
    for number in 1..=m {
        let mut end = |which| {
            tokens.index(
                format_args!("the {which} vertex of edge {number} of {m}"),
                n,
            )
        };
        graph.edges.push([end("first")?, end("second")?]);
        lines.edges.push(tokens.line());
        after_edge(tokens, number)?;
    }
    if reading.validate
        && let Some(defect) = defect(&graph.vertices, &graph.edges)
    {
        return Err(lines.at_defect(&graph, defect));
    }
    Ok((graph, lines))
}

/// Writes a graph. `after_edge` is told each edge's index, and writes the rest of its line.
pub(super) fn write_graph(
    graph: &PlaneGraph,
    out: &mut Writer,
    after_edge: impl Fn(&mut Writer, usize),
) {
    out.integer(graph.vertices.len()).end_line();
    for &vertex in &graph.vertices {
        out.point(vertex).end_line();
    }
    out.integer(graph.edges.len()).end_line();
    for (edge, &[from, to]) in graph.edges.iter().enumerate() {
        after_edge(out.index(from).index(to), edge);
        out.end_line();
    }
}

pub(super) fn graph_layout(edge: &'static Record) -> Vec<Part> {
    vec![
        Part::list("n", "vertices", POINT),
        Part::list("m", "edges", edge),
    ]
}

/// See [`Shape::stated_size`].
pub(super) fn graph_size(tokens: &mut Tokens<'_>, edge: &Record, more_follows: bool) -> usize {
    let n = tokens.count("a count", 1..=MAX_ELEMENTS).unwrap_or(0);
    tokens.take(2 * n).for_each(drop);
    let m = tokens.count("a count", 0..=MAX_ELEMENTS).unwrap_or(0);
    if more_follows {
        tokens.take(m * edge.fields.len()).for_each(drop);
    }
    n + m
}

pub(super) fn is_plane(graph: &PlaneGraph) -> bool {
    defect(&graph.vertices, &graph.edges).is_none()
}

/// [`Shape::splice`]. Returns, for each edge, the index of the old one that it continues.
pub(super) fn splice_graph(
    graph: &mut PlaneGraph,
    list: usize,
    range: Range<usize>,
    added: usize,
    fresh: &mut dyn FnMut() -> Point,
) -> Vec<Option<usize>> {
    if list == 0 {
        return splice_vertices(graph, range, (0..added).map(|_| fresh()).collect());
    }
    let mut sources: Vec<Option<usize>> = (0..graph.edges.len()).map(Some).collect();
    let n = graph.vertices.len() as i64;
    let ends = (0..added)
        .map(|_| fresh())
        .map(|p| [p.x(), p.y()].map(|c| c.rem_euclid(n) as usize));
    graph.edges.splice(range.clone(), ends);
    sources.splice(range, vec![None; added]);
    sources
}

/// The edges of the vertices that go pass to the first that comes. If none comes, a path through
/// them is cut short where there is room, so that a face can lose corners and stay a face.
fn splice_vertices(
    graph: &mut PlaneGraph,
    range: Range<usize>,
    added: Vec<Point>,
) -> Vec<Option<usize>> {
    let renamed = |old: usize| match old.checked_sub(range.end) {
        Some(beyond) => Some(range.start + added.len() + beyond),
        None if old < range.start => Some(old),
        None => added.first().map(|_| range.start),
    };
    let short_cuts = if added.is_empty() {
        short_cuts(graph, &range)
    } else {
        Vec::new()
    };
    let old_edges: Vec<_> = graph.edges.iter().copied().zip(0..).collect();
    graph.vertices.splice(range.clone(), added.iter().copied());
    let mut sources = Vec::new();
    for extra in [&short_cuts[..], &[]] {
        let mut seen = std::collections::HashSet::new();
        let surviving = |&([from, to], source): &([usize; 2], usize)| {
            let (from, to) = (renamed(from)?, renamed(to)?);
            (from != to && seen.insert([from.min(to), from.max(to)]))
                .then_some(([from, to], Some(source)))
        };
        (graph.edges, sources) = old_edges.iter().chain(extra).filter_map(surviving).unzip();
        if extra.is_empty() || is_plane(graph) {
            break;
        }
    }
    sources
}

/// The ends of each path whose inner vertices are all in `range` and have two edges, with the edge
/// that starts it. The path runs the way that edge does.
fn short_cuts(graph: &PlaneGraph, range: &Range<usize>) -> Vec<([usize; 2], usize)> {
    let mut neighbours = vec![Vec::new(); graph.vertices.len()];
    for &[from, to] in &graph.edges {
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let far_end = |mut behind: usize, mut here: usize| {
        while range.contains(&here)
            && let [a, b] = neighbours[here][..]
        {
            (behind, here) = (here, if a == behind { b } else { a });
        }
        here
    };
    let short_cut = |(&[from, to], edge): (&[usize; 2], usize)| match [from, to]
        .map(|end| range.contains(&end))
    {
        [false, true] => Some(([from, far_end(from, to)], edge)),
        [true, false] => Some(([far_end(to, from), to], edge)),
        _ => None,
    };
    graph.edges.iter().zip(0..).filter_map(short_cut).collect()
}

/// Its two lists are the vertices and the edges.
impl Shape for PlaneGraph {
    type Geometry = Plane;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        read_graph(tokens, reading, |_, _| Ok(())).map(|(graph, _)| graph)
    }

    fn write(&self, out: &mut Writer) {
        write_graph(self, out, |_, _| {});
    }

    fn layout() -> Vec<Part> {
        graph_layout(EDGE)
    }

    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize {
        graph_size(tokens, EDGE, more_follows)
    }

    fn graphics(&self) -> Vec<Graphic> {
        // The dots stand between, since a label straight after a line would name the line.
        let dots = self.vertices.iter().map(|&vertex| Graphic::dot(vertex));
        let numbers = (1..)
            .zip(&self.vertices)
            .map(|(number, &vertex)| Graphic::label(vertex, number));
        self.segments()
            .map(Graphic::line)
            .chain(dots)
            .chain(numbers)
            .collect()
    }

    fn lengths(&self) -> Vec<usize> {
        vec![self.vertices.len(), self.edges.len()]
    }

    fn splice(
        &mut self,
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        splice_graph(self, list, range, added, fresh);
    }

    fn values(&self) -> Vec<Point> {
        self.vertices.clone()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Point>) {
        self.vertices = values.take(self.vertices.len()).collect();
    }

    fn describe(&self) -> Vec<String> {
        let vertices = count_of(self.vertices.len(), Chain::NOUN);
        let edges = counted(self.edges.len(), "edge");
        vec![format!("a graph with {vertices} and {edges}")]
    }

    /// All that can coincide in one plane graph is the ends of edges, and no nudge parts those.
    fn features() -> Features<Self> {
        Plane::features().some_query("high-degree", |graph: &Self, _| {
            let mut ends = graph.edges.concat();
            ends.sort_unstable();
            ends.windows(4).any(|four| four[0] == four[3])
        })
    }

    fn free_segments(&self) -> Vec<Segment> {
        self.segments().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERTICES: &str = "5\n0 0\n4 0\n4 4\n0 4\n3 1\n";

    fn read(text: &str) -> Result<PlaneGraph, TextError> {
        let (limit, validate) = (100, true);
        PlaneGraph::read(
            &mut Tokens::new(text.as_bytes()),
            Reading { limit, validate },
        )
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        for (edges, line, end) in [
            (
                "2\n1 3\n4 5",
                9,
                "edge 1, (0, 0)–(4, 4), and edge 2, (0, 4)–(3, 1), cross",
            ),
            (
                "2\n2 4\n1 2",
                8,
                "edge 1, (4, 0)–(0, 4), passes through vertex 5, (3, 1)",
            ),
            ("2\n1 2\n2 1", 9, "edges 1 and 2 join the same vertices"),
            ("1\n3 3", 8, "edge 1 joins a vertex to itself"),
            (
                "1\n3 6",
                8,
                "the second vertex of edge 1 of 1 (from 1 to 5), found \"6\"",
            ),
        ] {
            let error = read(&format!("{VERTICES}{edges}")).unwrap_err();
            assert!(error.line == line && error.cause.ends_with(end), "{error}");
        }
        let error = read("2\n1 1\n1 1\n0").unwrap_err().to_string();
        assert_eq!(
            error,
            "line 3: the graph is not plane: vertices 1 and 2 are both (1, 1)"
        );
    }

    #[test]
    fn a_path_is_cut_short_where_there_is_room() {
        let without = |range: Range<usize>| {
            let mut graph = read(&format!("{VERTICES}4 1 2 2 3 3 4 4 1")).unwrap();
            graph.splice(0, range, 0, &mut Point::default);
            graph.edges
        };
        assert_eq!(without(3..4), [[0, 1], [1, 2], [2, 0]]);
        assert_eq!(without(0..1), [[0, 1], [1, 2]], "vertex 5 is in the way");
        assert_eq!(without(1..3), [[1, 0]]);
        assert!(without(0..4).is_empty());
    }
}
