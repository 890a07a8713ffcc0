//! Points to ask about, for a given plane graph. Coordinates stay within ±`limit`.

use geojudge_generators::graphs::PlaneGraph;
use geojudge_generators::grid_line::GridLine;
use geojudge_generators::polygons::is_generic;
use geojudge_generators::transform::Frame;
use geojudge_generators::{Rng, point};
use geojudge_reference::{Point, Segment};

/// `count` points, on no line through two vertices and level with none. Half lie near an edge, so
/// that small faces get their share. The frame must have room for them. O(`count` · n log n).
pub fn general(rng: &mut Rng, graph: &PlaneGraph, count: usize, limit: i64) -> Vec<Point> {
    let frame = with_margin(graph, limit);
    let mut queries = Vec::new();
    while queries.len() < count {
        let mut query = anywhere(rng, frame);
        if !graph.edges.is_empty() && rng.one_in(2) {
            let Segment { a, b } = graph.segment(rng.pick(&graph.edges));
            let blend = |axis: fn(Point) -> i64| (9 * (axis(a) + axis(b)) + 2 * axis(query)) / 20;
            query = point(blend(Point::x), blend(Point::y));
        }
        queries.extend(Some(query).filter(|&query| is_generic(query, &graph.vertices)));
    }
    queries
}

/// At most `count` points that make every tie with the graph. Where its frame is small enough,
/// they are all the integer points in and next to it; otherwise they are aimed at each vertex and
/// edge in turn.
pub fn degenerate(rng: &mut Rng, graph: &PlaneGraph, count: usize, limit: i64) -> Vec<Point> {
    let frame = with_margin(graph, limit);
    let Frame { low, high } = frame;
    let [columns, rows] = frame.extent().map(|extent| extent + 1);
    let mut queries = Vec::new();
    if columns * rows <= count as i64 {
        queries.extend((0..columns * rows).map(|i| point(low[0] + i / rows, low[1] + i % rows)));
    } else {
        let landmarks = [0, 1].map(|axis| [-limit, low[axis], 0, high[axis], limit]);
        queries.extend(
            landmarks[0]
                .iter()
                .flat_map(|&x| landmarks[1].map(|y| point(x, y))),
        );
        for turn in 0.. {
            if queries.len() >= count {
                break;
            }
            let vertex = graph.vertices[turn % graph.vertices.len()];
            let mut places = by_vertex(rng, vertex, frame).to_vec();
            places.retain(|&(x, y)| x.abs().max(y.abs()) <= limit);
            queries.extend(places.into_iter().map(|(x, y)| point(x, y)));
            if let Some(edge) = turn.checked_rem(graph.edges.len()) {
                queries.extend(by_edge(rng, graph.segment(graph.edges[edge]), limit));
            }
        }
    }
    queries.truncate(count);
    rng.shuffle(&mut queries);
    queries
}

/// `count` points for a large graph: a tenth make ties, and the rest lie between two vertices.
pub fn spread(rng: &mut Rng, graph: &PlaneGraph, count: usize, limit: i64) -> Vec<Point> {
    let mut queries = degenerate(rng, graph, count / 10, limit);
    while queries.len() < count {
        let ([a, b], share) = (
            [(); 2].map(|()| rng.pick(&graph.vertices)),
            rng.between(1, 999),
        );
        let blend = |axis: fn(Point) -> i64| (share * axis(a) + (1000 - share) * axis(b)) / 1000;
        queries.push(point(blend(Point::x), blend(Point::y)));
    }
    rng.shuffle(&mut queries);
    queries
}

fn with_margin(graph: &PlaneGraph, limit: i64) -> Frame {
    let Frame { low, high } = Frame::of(&graph.vertices);
    let margin = 1 + (high[0] - low[0]).max(high[1] - low[1]) / 32;
    Frame {
        low: low.map(|end| (end - margin).max(-limit)),
        high: high.map(|end| (end + margin).min(limit)),
    }
}

fn anywhere(rng: &mut Rng, Frame { low, high }: Frame) -> Point {
    point(rng.between(low[0], high[0]), rng.between(low[1], high[1]))
}

/// The vertex, its neighbours on the lattice, and points level with it.
fn by_vertex(rng: &mut Rng, vertex: Point, frame: Frame) -> [(i64, i64); 7] {
    let (x, y, other) = (vertex.x(), vertex.y(), anywhere(rng, frame));
    [
        (x, y),
        (x, y + rng.sign()),
        (x + rng.sign(), y),
        (x + rng.sign(), y + rng.sign()),
        (x, other.y()),
        (other.x(), y),
        (other.x(), other.y()),
    ]
}

/// On the edge, as near to it as can be on both sides, and on its line beyond both ends.
fn by_edge(rng: &mut Rng, edge: Segment, limit: i64) -> impl Iterator<Item = Point> + use<> {
    let line = GridLine::through(edge.a, edge.b).expect("an edge has positive length");
    let last = line.steps() - 1;
    let mut within = || rng.between(0, last);
    let places = [
        (within().max(1), 0),
        (within(), 1),
        (within(), -1),
        (-1, 0),
        (last + 2, 0),
    ];
    places
        .into_iter()
        .filter_map(move |(along, left)| line.at(along, left, limit))
}

#[cfg(test)]
mod tests {
    use geojudge_generators::graphs::Family;

    use super::*;

    #[test]
    fn queries_reach_every_vertex_and_both_sides_of_every_edge() {
        let (mut rng, limit) = (Rng::new(&["queries"]), 1_000_000);
        let mut graph = Family::Islands.draw(&mut rng, 20);
        graph.make_general(&mut rng, limit / 2);
        let points = degenerate(&mut rng, &graph, 600, limit);
        assert!(graph.vertices.iter().all(|vertex| points.contains(vertex)));
        for edge in graph.segments() {
            let least = GridLine::through(edge.a, edge.b).unwrap().steps();
            for cross in [-least, least] {
                assert!(
                    points
                        .iter()
                        .any(|&p| edge.direction().cross(p - edge.a) == cross)
                );
            }
        }
    }
}
