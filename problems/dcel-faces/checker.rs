//! Follows each printed cycle in the true DCEL, so that neither order nor starting point matters.

use geojudge_reference::dcel::{Dcel, FaceId, HalfEdgeId, VertexId};

use super::cycles_of;
use crate::figure::Graphic;
use crate::rejection::Rejection;
use crate::shapes::PlaneGraph;
use crate::text::{TextError, Tokens};

/// Far more than any count in a right answer.
const MOST: usize = 100_000_000;
/// How many vertices of a list a message quotes.
const QUOTED: usize = 8;

pub fn read_face_count(output: &mut Tokens<'_>) -> Result<usize, TextError> {
    output.count("the number of faces", 0..=MOST)
}

/// Twice the area of a face, and the number of its cycles.
pub fn read_face(output: &mut Tokens<'_>, face: usize) -> Result<(i128, usize), TextError> {
    let area = output.integer(format_args!("twice the area of face {face}"))?;
    let cycles = output.count(
        format_args!("the number of cycles of face {face}"),
        0..=MOST,
    )?;
    Ok((area, cycles))
}

pub fn read_cycle(
    output: &mut Tokens<'_>,
    graph: &PlaneGraph,
    face: usize,
    number: usize,
) -> Result<Vec<usize>, TextError> {
    let length = output.count(
        format_args!("the length of cycle {number} of face {face}"),
        1..=MOST,
    )?;
    let vertex = |place| {
        let what = format_args!("vertex {place} of cycle {number} of face {face}");
        output.index(what, graph.vertices.len())
    };
    (1..=length).map(vertex).collect()
}

/// The start of a list of vertices, as it is printed.
fn quoted(vertices: &[usize]) -> String {
    let numbers = vertices
        .iter()
        .take(QUOTED)
        .map(|vertex| (vertex + 1).to_string());
    let more = (vertices.len() > QUOTED).then(|| "…".into());
    Vec::from_iter(numbers.chain(more)).join(" ")
}

fn named(cycle: &[usize]) -> String {
    match cycle {
        [vertex] => format!("the isolated vertex {}", vertex + 1),
        _ => format!("the cycle {}", quoted(cycle)),
    }
}

/// A graph's faces, with its half-edges found by their ends.
pub struct Map<'a> {
    graph: &'a PlaneGraph,
    pub dcel: Dcel,
    /// For each vertex, its neighbours in rising order, with the half-edges to them.
    exits: Vec<Vec<(VertexId, HalfEdgeId)>>,
}

impl<'a> Map<'a> {
    pub fn new(graph: &'a PlaneGraph) -> Self {
        let dcel = graph.dcel();
        let mut exits = vec![Vec::new(); graph.vertices.len()];
        for edge in dcel.half_edges() {
            exits[dcel.origin(edge).index()].push((dcel.destination(edge), edge));
        }
        exits.iter_mut().for_each(|exits| exits.sort_unstable());
        Self { graph, dcel, exits }
    }

    fn half_edge(&self, from: usize, to: usize) -> Option<HalfEdgeId> {
        let exits = &self.exits[from];
        let found = exits.binary_search_by_key(&to, |(neighbour, _)| neighbour.index());
        found.ok().map(|place| exits[place].1)
    }

    /// The face on the left of the first step of `cycle`, or round its only vertex.
    pub fn face_left_of(&self, cycle: &[usize]) -> Option<FaceId> {
        match *cycle {
            [vertex] => Some(self.dcel.face_at(VertexId::new(vertex))),
            [from, to, ..] => self.half_edge(from, to).map(|edge| self.dcel.face(edge)),
            [] => None,
        }
    }

    fn arrow(&self, from: usize, to: usize) -> Graphic {
        Graphic::arrow(self.graph.segment([from, to]))
    }

    fn outline(&self, cycle: &[usize]) -> Vec<Graphic> {
        let steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
        match *cycle {
            [vertex] => vec![Graphic::dot(self.graph.vertices[vertex])],
            _ => steps.map(|(&from, &to)| self.arrow(from, to)).collect(),
        }
    }
}

pub fn check(graph: &PlaneGraph, output: &mut Tokens<'_>) -> Result<(), Rejection> {
    let map = Map::new(graph);
    let mut checker = Checker {
        owners: vec![None; 2 * graph.edges.len() + graph.vertices.len()],
        map: &map,
    };
    for number in 1..=read_face_count(output)? {
        checker.face(output, number)?;
    }
    if let Some(cycle) = map
        .dcel
        .faces()
        .find_map(|face| checker.missing_cycle(face))
    {
        let message = format!("no face of yours has {}", named(&cycle));
        return Err(Rejection::new(message, map.outline(&cycle)));
    }
    (0..graph.vertices.len()).try_for_each(|vertex| check_neighbours(&map, output, vertex))
}

struct Checker<'a> {
    map: &'a Map<'a>,
    /// The printed face that has each half-edge, and after those each isolated vertex.
    owners: Vec<Option<usize>>,
}

impl Checker<'_> {
    /// Where `owners` keeps a step along an edge, or from an isolated vertex to itself.
    fn slot(&self, from: usize, to: usize) -> Option<usize> {
        if from == to && self.map.exits[from].is_empty() {
            return Some(2 * self.map.graph.edges.len() + from);
        }
        self.map.half_edge(from, to).map(HalfEdgeId::index)
    }

    fn missing_cycle(&self, face: FaceId) -> Option<Vec<usize>> {
        let owner = |cycle: &[usize]| self.owners[self.slot(cycle[0], cycle[1 % cycle.len()])?];
        cycles_of(&self.map.dcel, face).find(|cycle| owner(cycle).is_none())
    }

    fn face(&mut self, output: &mut Tokens<'_>, number: usize) -> Result<(), Rejection> {
        let map = self.map;
        let reject = |fault: String, witness: Vec<Graphic>| {
            Rejection::new(format_args!("face {number}: {fault}"), witness)
        };
        let (area, count) = read_face(output, number)?;
        let mut first: Option<Vec<usize>> = None;
        for place in 1..=count {
            let cycle = read_cycle(output, map.graph, number, place)?;
            self.follow(&cycle, number)
                .map_err(|(fault, witness)| reject(fault, witness))?;
            match &first {
                Some(first) if map.face_left_of(first) != map.face_left_of(&cycle) => {
                    let fault = format!(
                        "{} and {} belong to different faces",
                        named(first),
                        named(&cycle)
                    );
                    return Err(reject(
                        fault,
                        [map.outline(first), map.outline(&cycle)].concat(),
                    ));
                }
                Some(_) => {}
                None => first = Some(cycle),
            }
        }
        let Some((face, first)) = first.and_then(|first| Some((map.face_left_of(&first)?, first)))
        else {
            return Err(reject(
                "it has no cycle, but every face has one".into(),
                Vec::new(),
            ));
        };
        let whose = format_args!("the face of {}", named(&first));
        if let Some(cycle) = self.missing_cycle(face) {
            let fault = format!("{whose} also has {}, which you leave out", named(&cycle));
            return Err(reject(fault, map.outline(&cycle)));
        }
        let fault = match map.dcel.twice_area(face) {
            None if area != 0 => {
                format!("{whose}, on its left, is unbounded, so S is 0, but you print {area}")
            }
            Some(exact) if area != exact => {
                format!("twice the area of {whose} is {exact}, but you print {area}")
            }
            _ => return Ok(()),
        };
        Err(reject(fault, map.outline(&first)))
    }

    /// Makes sure that `cycle` is one lap of a true cycle that is not yet taken, and takes it.
    fn follow(&mut self, cycle: &[usize], owner: usize) -> Result<(), (String, Vec<Graphic>)> {
        let (map, dcel) = (self.map, &self.map.dcel);
        for place in 0..cycle.len() {
            let [from, to, onward] = [0, 1, 2].map(|ahead| cycle[(place + ahead) % cycle.len()]);
            let [a, b, c] = [from, to, onward].map(|vertex| vertex + 1);
            let step = || {
                if from == to {
                    map.outline(&[from])
                } else {
                    vec![map.arrow(from, to)]
                }
            };
            let Some(slot) = self.slot(from, to) else {
                let fault = match cycle.len() {
                    1 => format!("vertex {a} has an edge, so it is not a cycle on its own"),
                    _ if from == to => {
                        format!("vertex {a} follows itself in the cycle {}", quoted(cycle))
                    }
                    _ => format!(
                        "no edge joins vertices {a} and {b} of the cycle {}",
                        quoted(cycle)
                    ),
                };
                return Err((fault, step()));
            };
            if let Some(earlier) = self.owners[slot].replace(owner) {
                let what = if from == to {
                    named(&[from])
                } else {
                    format!("the step from {a} to {b}")
                };
                return Err((format!("{what} is in face {earlier} already"), step()));
            }
            let next = map
                .half_edge(from, to)
                .map(|edge| dcel.destination(dcel.next(edge)).index());
            if let Some(next) = next.filter(|&next| next != onward && onward != to) {
                let fault = format!(
                    "with the face on the left, the step from {a} to {b} is followed by the step to {}, but you go to {c}",
                    next + 1
                );
                return Err((fault, vec![map.arrow(from, to), map.arrow(to, next)]));
            }
        }
        Ok(())
    }
}

fn check_neighbours(
    map: &Map<'_>,
    output: &mut Tokens<'_>,
    vertex: usize,
) -> Result<(), Rejection> {
    let (dcel, number) = (&map.dcel, vertex + 1);
    let count = output.count(
        format_args!("the number of neighbours of vertex {number}"),
        0..=MOST,
    )?;
    let neighbour = |place| {
        output.index(
            format_args!("neighbour {place} of vertex {number}"),
            map.exits.len(),
        )
    };
    let printed: Vec<usize> = (1..=count).map(neighbour).collect::<Result<_, _>>()?;
    let round = dcel.edges_round(VertexId::new(vertex));
    let mut round: Vec<usize> = round.map(|edge| dcel.destination(edge).index()).collect();
    let start = round
        .iter()
        .position(|first| Some(first) == printed.first());
    round.rotate_left(start.unwrap_or(0));
    let differs = (0..round.len().max(count)).find(|&place| round.get(place) != printed.get(place));
    let Some(place) = differs else { return Ok(()) };
    let (fault, ends) = match (round.get(place), printed.get(place)) {
        (Some(&right), Some(&wrong)) if count == round.len() && place > 0 => {
            let before = round[place - 1];
            let [a, b, c] = [before, right, wrong].map(|end| end + 1);
            (
                format!("counter-clockwise after neighbour {a} comes {b}, but you print {c}"),
                vec![before, right],
            )
        }
        (_, Some(&wrong)) if count == round.len() => {
            (format!("{} is no neighbour of it", wrong + 1), vec![wrong])
        }
        _ => (
            format!(
                "the number of its neighbours is {}, but you print {count}",
                round.len()
            ),
            round,
        ),
    };
    let arrows = ends.into_iter().map(|end| map.arrow(vertex, end));
    let witness = arrows.chain(map.outline(&[vertex]));
    Err(Rejection::new(
        format_args!("vertex {number}: {fault}"),
        witness,
    ))
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    /// A square with a dangling edge, a triangular hole and an isolated vertex.
    const INPUT: &str = "9  0 0  8 0  8 6  0 6  1 1  4 1  1 4  6 4  6 2   8  1 2  2 3  3 4  4 1  5 6  6 7  7 5  3 8";
    const RIGHT: &str = "3 | 0 1 | 4 1 4 3 2 | 87 3 | 6 1 2 3 8 3 4 | 3 5 7 6 | 1 9 | 9 1 | 3 5 6 7 |\
        2 2 4 | 2 3 1 | 3 4 8 2 | 2 1 3 | 2 6 7 | 2 7 5 | 2 5 6 | 1 3 | 0";

    fn with(old: &str, new: &str) -> String {
        assert!(RIGHT.contains(old), "{old}");
        verdict(
            "dcel-faces",
            &[],
            INPUT,
            &RIGHT.replacen(old, new, 1).replace('|', "\n"),
        )
    }

    #[test]
    fn order_and_starting_points_are_free() {
        assert_eq!(
            with(
                "6 1 2 3 8 3 4 | 3 5 7 6 | 1 9",
                "1 9 | 3 6 5 7 | 6 3 4 1 2 3 8"
            ),
            "OK"
        );
        assert_eq!(with("3 4 8 2", "3 2 4 8"), "OK");
        let faces = "3 | 9 1 | 3 7 5 6 | 87 3 | 1 9 | 6 8 3 4 1 2 3 | 3 5 7 6 | 0 1 | 4 2 1 4 3 |";
        assert_eq!(with(&RIGHT[..RIGHT.find("2 2 4").unwrap()], faces), "OK");
    }

    #[test]
    fn each_fault_is_named() {
        for (old, new, message) in [
            (
                "87 3",
                "96 3",
                "face 2: twice the area of the face of the cycle 1 2 3 8 3 4 is 87, but you print 96",
            ),
            (
                "| 0 1",
                "| 96 1",
                "is unbounded, so S is 0, but you print 96",
            ),
            (
                "| 0 1 | 4 1 4 3 2",
                "| 0 0",
                "face 1: it has no cycle, but every face has one",
            ),
            (
                "6 1 2 3 8 3 4",
                "4 1 2 3 4",
                "from 2 to 3 is followed by the step to 8, but you go to 4",
            ),
            (
                "3 5 7 6",
                "3 5 6 7",
                "the cycle 1 2 3 8 3 4 and the cycle 5 6 7 belong to different faces",
            ),
            (
                "3 5 7 6",
                "4 5 7 6 5",
                "vertex 5 follows itself in the cycle 5 7 6 5",
            ),
            (
                "3 5 7 6",
                "6 5 7 6 5 7 6",
                "the step from 5 to 7 is in face 2 already",
            ),
            (
                "3 5 7 6",
                "3 5 9 6",
                "no edge joins vertices 5 and 9 of the cycle 5 9 6",
            ),
            (
                "3 5 7 6",
                "1 9",
                "the isolated vertex 9 is in face 2 already",
            ),
            (
                "| 1 9",
                "| 2 9 9",
                "the isolated vertex 9 is in face 2 already",
            ),
            (
                "| 1 9",
                "| 1 8",
                "vertex 8 has an edge, so it is not a cycle on its own",
            ),
            (
                "87 3",
                "87 2",
                "also has the isolated vertex 9, which you leave out",
            ),
            ("3 |", "2 |", "no face of yours has the cycle 5 6 7"),
            (
                "3 4 8 2",
                "3 4 2 8",
                "vertex 3: counter-clockwise after neighbour 4 comes 8, but you print 2",
            ),
            (
                "3 4 8 2",
                "2 4 8",
                "vertex 3: the number of its neighbours is 3, but you print 2",
            ),
            (
                "| 1 3 | 0",
                "| 1 4 | 0",
                "vertex 8: 4 is no neighbour of it",
            ),
            (
                "| 1 9",
                "| 99999999 9",
                "of cycle 3 of face 2 (from 1 to 9), found \"0\"",
            ),
        ] {
            let verdict = with(old, new);
            assert!(verdict.contains(message), "{verdict}");
        }
    }
}
