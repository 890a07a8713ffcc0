//! The faces of the overlay of two labelled subdivisions.

mod checker;
mod faces;
mod plan;
#[cfg(test)]
mod tests;

use geojudge_reference::Segment;

use self::faces::{Face, Faces};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Shape, Subdivision};
use crate::text::{TextError, Tokens, Writer};

pub struct MapOverlay;

impl Definition for MapOverlay {
    type Input = (Subdivision, Subdivision);
    type Answer = Vec<Face>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "sweep",
        complexity: "(n + k) log n",
        growth: Growth::LINEAR,
        run: |_, maps| Faces::of(maps).bounded,
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn crossing_segments(&self, maps: &Self::Input) -> Vec<Segment> {
        maps.free_segments()
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Into::into)
    }

    fn write(&self, faces: &Vec<Face>, out: &mut Writer) {
        out.integer(faces.len()).end_line();
        for &Face {
            labels: [a, b],
            area,
            ..
        } in faces
        {
            out.integer(a).integer(b).real(area).end_line();
        }
    }

    fn check(&self, maps: &Self::Input, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        checker::check(&Faces::of(maps), output)
    }

    /// An output gives no places, so each line is drawn on the true face that it describes.
    fn draw(
        &self,
        maps: &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let (faces, mut printed) = (Faces::of(maps), Vec::new());
        let read = checker::read_faces(output, &mut printed);
        let matching = checker::Matching::of(&faces.bounded, &printed);
        for face in matching.found {
            graphics.extend(faces.outline(face));
            graphics.extend(
                faces
                    .place_in(face)
                    .map(|place| Graphic::Note(place, face.to_string())),
            );
        }
        if let Some(first) = matching.extra.first() {
            let more = if matching.extra.len() > 1 {
                ", …"
            } else {
                ""
            };
            graphics.push(Graphic::Caption(format!("no such face: {first}{more}")));
        }
        read
    }
}
