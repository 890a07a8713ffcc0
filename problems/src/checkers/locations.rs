//! For each point one word: is it inside a polygon, outside it or on its boundary?

use geojudge_reference::Point;
use geojudge_reference::kernel::edges;
use geojudge_reference::point_in_polygon::Location;

use crate::figure::Graphic;
use crate::rejection::Rejection;
use crate::text::{TextError, Tokens, Writer};

const LOCATIONS: [Location; 3] = [Location::Inside, Location::Outside, Location::Boundary];

fn word(location: Location) -> &'static str {
    match location {
        Location::Inside => "INSIDE",
        Location::Outside => "OUTSIDE",
        Location::Boundary => "BOUNDARY",
    }
}

fn read(output: &mut Tokens<'_>, number: usize) -> Result<Location, TextError> {
    let words = LOCATIONS.map(|location| (word(location), location));
    output.word(format_args!("the answer for point {number}"), &words)
}

pub fn write(locations: &[Location], out: &mut Writer) {
    for &location in locations {
        out.word(word(location)).end_line();
    }
}

/// Holds each word against `locate`. `ring` is the polygon, and `vertices` is the same points in
/// the order of the input, by which the message numbers them.
pub fn check(
    output: &mut Tokens<'_>,
    [ring, vertices]: [&[Point]; 2],
    points: &[Point],
    locate: impl Fn(Point) -> Location,
) -> Result<(), Rejection> {
    for (number, &point) in (1..).zip(points) {
        let (claimed, location) = (read(output, number)?, locate(point));
        if claimed != location {
            let vertex = vertices.iter().position(|&vertex| vertex == point);
            let edge = edges(ring).find(|edge| vertex.is_none() && edge.contains(point));
            let truth = match (vertex, edge) {
                (Some(vertex), _) => format!("is vertex {} of the polygon", vertex + 1),
                (_, Some(edge)) => format!("lies on the edge from {} to {}", edge.a, edge.b),
                _ => format!(
                    "lies strictly {} the polygon",
                    word(location).to_lowercase()
                ),
            };
            return Err(Rejection::new(
                format_args!(
                    "point {number}: {point} {truth}, but you print {}",
                    word(claimed)
                ),
                std::iter::once(Graphic::dot(point)).chain(edge.map(Graphic::line)),
            ));
        }
    }
    Ok(())
}

pub fn draw(
    output: &mut Tokens<'_>,
    points: &[Point],
    graphics: &mut Vec<Graphic>,
) -> Result<(), TextError> {
    for (number, &point) in (1..).zip(points) {
        graphics.push(Graphic::label(point, word(read(output, number)?)));
    }
    Ok(())
}
