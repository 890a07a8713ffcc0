//! An answer that is a count and then triangles, which must tile a [`Domain`].

mod error;
mod search;
#[cfg(test)]
mod tests;

use geojudge_reference::triangulation::Triangle;

use super::Domain;
use crate::figure::Graphic;
use crate::rejection::Rejection;
use crate::text::{TextError, Tokens, Writer};

pub fn write(triangles: &[Triangle], out: &mut Writer) {
    out.integer(triangles.len()).end_line();
    for &[a, b, c] in triangles {
        out.index(a).index(b).index(c).end_line();
    }
}

/// Accepts triangles of positive area that tile `domain`, keep its edges, and have each vertex
/// that they touch for a corner.
pub fn check(domain: &Domain, output: &mut Tokens<'_>) -> Result<(), Rejection> {
    let mut triangles = Vec::new();
    read(domain, output, |triangle| triangles.push(triangle))?;
    let Some(error) = search::find_error(domain, &triangles) else {
        return Ok(());
    };
    let mut rejection = error.explain(domain, &triangles);
    let (count, (right, formula)) = (triangles.len(), domain.triangle_count);
    if count != right {
        rejection.message += &format!(" (t is {count}, but must be {formula} = {right})");
    }
    Err(rejection)
}

pub fn draw(
    domain: &Domain,
    output: &mut Tokens<'_>,
    graphics: &mut Vec<Graphic>,
) -> Result<(), TextError> {
    read(domain, output, |triangle| {
        graphics.push(Graphic::ring(triangle.map(|vertex| domain.points[vertex])))
    })
}

/// A count that is not far off is let through, because a gap or an overlap tells the student more
/// than the count does.
fn read(
    domain: &Domain,
    output: &mut Tokens<'_>,
    mut take: impl FnMut(Triangle),
) -> Result<(), TextError> {
    let (n, (right, formula)) = (domain.points.len(), domain.triangle_count);
    let claimed = output.integer("the number of triangles")?;
    let Some(count) = usize::try_from(claimed)
        .ok()
        .filter(|&count| count <= 2 * (right + 2))
    else {
        return Err(output.error(format_args!(
            "the number of triangles must be {formula} = {right}, not {claimed}"
        )));
    };
    for number in 1..=count {
        let mut corner =
            || output.index(format_args!("a corner of triangle {number} of {count}"), n);
        take([corner()?, corner()?, corner()?]);
    }
    Ok(())
}
