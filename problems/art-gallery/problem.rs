//! Guard a simple polygon from a third of its vertices.

mod cell;
mod plan;
#[cfg(test)]
mod tests;
mod visibility;
mod witness;

use geojudge_reference::art_gallery::three_colouring;

use self::witness::Witness;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Polygon;
use crate::text::{TextError, Tokens, Writer};

pub struct ArtGallery;

impl Definition for ArtGallery {
    type Input = Polygon;
    type Answer = Vec<usize>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "three-colouring",
        complexity: "n log n",
        growth: Growth::LINEAR,
        run: |_, Polygon(polygon)| three_colouring(polygon),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Polygon)
    }

    fn write(&self, guards: &Vec<usize>, out: &mut Writer) {
        out.integer(guards.len()).end_line();
        for &guard in guards {
            out.index(guard);
        }
        out.end_line();
    }

    fn check(&self, Polygon(polygon): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let (n, mut guards) = (polygon.len(), Vec::new());
        read(output, n, |guard| guards.push(guard))?;
        if guards.len() > n / 3 {
            let message = format!(
                "too many guards: g is {}, but may be at most ⌊n/3⌋ = {}",
                guards.len(),
                n / 3
            );
            return Err(Rejection::new(message, []));
        }
        let Some(cell) = visibility::unseen_cell(polygon, &guards) else {
            return Ok(());
        };
        let outline = Graphic::ring(cell.corners());
        let witness = Witness::within(cell, polygon, &guards);
        let message = format!("no guard sees the point {witness}");
        Err(Rejection::new(
            message,
            [outline, Graphic::Dot(witness.place())],
        ))
    }

    fn draw(
        &self,
        Polygon(polygon): &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        read(output, polygon.len(), |guard| {
            graphics.push(Graphic::dot(polygon[guard]))
        })
    }
}

fn read(output: &mut Tokens<'_>, n: usize, mut take: impl FnMut(usize)) -> Result<(), TextError> {
    let count = output.count("the number of guards", 0..=n)?;
    for number in 1..=count {
        take(output.index(format_args!("guard {number} of {count}"), n)?);
    }
    Ok(())
}
