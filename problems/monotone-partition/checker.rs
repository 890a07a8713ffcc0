//! Decides whether diagonals cut a polygon into y-monotone pieces, in O(n log n).

use std::cmp::Reverse;

use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use super::Diagonal;
use crate::checkers::Domain;
use crate::checkers::clash::{Clash, find_clash};
use crate::checkers::cusp::find_cusp;
use crate::figure::Graphic;
use crate::rejection::Rejection;

pub fn check(polygon: &[Point], mut diagonals: Vec<Diagonal>) -> Result<(), Rejection> {
    for diagonal in &mut diagonals {
        diagonal.sort_unstable();
    }
    // Along the boundary they nest like brackets. This is the order in which they close.
    diagonals.sort_unstable_by_key(|&[low, high]| (high, Reverse(low)));
    check_ends(polygon, &diagonals)?;
    check_apart(polygon, &diagonals)?;
    check_inside(polygon, &diagonals)?;
    check_pieces(polygon, &diagonals)
}

fn segment(polygon: &[Point], [from, to]: Diagonal) -> Segment {
    Segment::new(polygon[from], polygon[to])
}

/// Says `fault` of `diagonal`, and marks it and the `witness`.
fn blame(
    polygon: &[Point],
    diagonal: Diagonal,
    fault: &str,
    witness: Option<Graphic>,
) -> Rejection {
    let [from, to] = diagonal.map(|vertex| vertex + 1);
    let graphics = [Some(Graphic::line(segment(polygon, diagonal))), witness];
    Rejection::new(
        format_args!("the diagonal {from}–{to} {fault}"),
        graphics.into_iter().flatten(),
    )
}

fn check_ends(polygon: &[Point], diagonals: &[Diagonal]) -> Result<(), Rejection> {
    for (place, &diagonal @ [low, high]) in diagonals.iter().enumerate() {
        let fault = match high - low {
            0 => "joins a vertex to itself",
            span if span == 1 || span == polygon.len() - 1 => "is an edge of the polygon",
            _ if diagonals.get(place + 1) == Some(&diagonal) => "is listed twice",
            _ => continue,
        };
        return Err(blame(polygon, diagonal, fault, None));
    }
    Ok(())
}

fn check_apart(polygon: &[Point], diagonals: &[Diagonal]) -> Result<(), Rejection> {
    // The diagonals are numbered first, then the edges. Edges never clash among themselves.
    let cuts = diagonals.iter().map(|&diagonal| segment(polygon, diagonal));
    let segments: Vec<Segment> = cuts.chain(edges(polygon)).collect();
    let (cut, fault, witness) = match find_clash(polygon, segments.iter().copied().zip(0..)) {
        None => return Ok(()),
        Some(Clash::<usize>::Vertex(vertex, cut)) => {
            let at = polygon[vertex];
            let fault = format!("passes through vertex {} at {at}", vertex + 1);
            (cut, fault, Graphic::dot(at))
        }
        Some(Clash::Crossing(one, other)) => {
            let (cut, crossed) = (one.min(other), one.max(other));
            let fault = match diagonals.get(crossed) {
                Some([from, to]) => format!("crosses the diagonal {}–{}", from + 1, to + 1),
                None => format!("crosses edge {}", crossed - diagonals.len() + 1),
            };
            (cut, fault, Graphic::line(segments[crossed]))
        }
    };
    Err(blame(polygon, diagonals[cut], &fault, Some(witness)))
}

/// A diagonal that meets the boundary only at its ends is inside if it starts inwards.
fn check_inside(polygon: &[Point], diagonals: &[Diagonal]) -> Result<(), Rejection> {
    let domain = Domain::within(&[polygon]);
    match diagonals
        .iter()
        .find(|&&[from, to]| !domain.holds_angle(from, to, to))
    {
        Some(&diagonal) => Err(blame(polygon, diagonal, "lies outside the polygon", None)),
        None => Ok(()),
    }
}

/// Walks the boundary. Each diagonal cuts off what is still open between its ends.
fn check_pieces(polygon: &[Point], diagonals: &[Diagonal]) -> Result<(), Rejection> {
    let mut waiting = diagonals.iter().peekable();
    let mut open = Vec::new();
    for vertex in 0..polygon.len() {
        open.push(vertex);
        while let Some(&[low, _]) = waiting.next_if(|&&[_, high]| high == vertex) {
            let start = open.partition_point(|&other| other < low);
            check_piece(polygon, &open[start..])?;
            open.drain(start + 1..open.len() - 1);
        }
    }
    check_piece(polygon, &open)
}

fn check_piece(polygon: &[Point], piece: &[usize]) -> Result<(), Rejection> {
    let corners: Vec<Point> = piece.iter().map(|&vertex| polygon[vertex]).collect();
    let Some(cusp) = find_cusp(&corners) else {
        return Ok(());
    };
    let (number, at) = (piece[cusp.vertex] + 1, corners[cusp.vertex]);
    Err(Rejection::new(
        format_args!(
            "a piece is not y-monotone: {cusp} vertex {number} at {at} meets it more than once"
        ),
        [Graphic::ring(corners), Graphic::dot(at)],
    ))
}
