//! Twice the signed area of a simple polygon.

use geojudge_generators::Rng;
use geojudge_generators::polygons::{self, Delicate, Kind, Large};
use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::reflect;
use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::polygon_area::shoelace;

use crate::definition::{Algorithm, Case, Definition};
use crate::figure::Graphic;
use crate::manifest::{Group, Options};
use crate::plans::MODEST_COORDINATE;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Polygon;
use crate::text::{TextError, Tokens, Writer};

fn read_area(output: &mut Tokens<'_>) -> Result<i128, TextError> {
    output.integer("twice the signed area")
}

pub struct PolygonArea;

impl Definition for PolygonArea {
    type Input = Polygon;
    type Answer = i128;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "shoelace",
        complexity: "n",
        growth: Growth::LINEAR,
        run: |_, Polygon(ring)| shoelace(ring),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn generate(&self, case: &Case<'_>, rng: &mut Rng) -> Polygon {
        let &Case {
            index, size, limit, ..
        } = case;
        let mut sample = |kind, n, limit| polygons::sample(rng, kind, index, n, limit);
        let mut ring = match (case.group, index) {
            (Group::Samples | Group::Random, _) => sample(Kind::Random, size, MODEST_COORDINATE),
            (Group::Tiny, _) => sample(Kind::Tiny, size.min(3 + index / 2 * 2), MODEST_COORDINATE),
            (Group::Collinear | Group::Coincident, _) => {
                sample(Kind::Collinear, size, MODEST_COORDINATE)
            }
            (Group::Vertical, _) => sample(Kind::Vertical, size, MODEST_COORDINATE),
            (Group::NearDegenerate, ..5) => sample(Kind::NearDegenerate, size, limit),
            (Group::NearDegenerate, _) => {
                Delicate::ALL[index % Delicate::ALL.len()].draw(rng, size, limit)
            }
            (Group::Extreme, 10..) => sample(Kind::Extreme, size, PAST_INT),
            // The first two are the whole square, whose area is the greatest there is.
            (Group::Extreme, _) => sample(Kind::Extreme, if index < 2 { 4 } else { size }, limit),
            // A spiral's partial sums grow far beyond its area.
            (Group::Large, _) => {
                [Large::Spiral, Large::Star, Large::SquareSpiral][index % 3].draw(rng, size, limit)
            }
        };
        reflect(&mut ring, rng.index(8));
        polygons::arrange(rng, &mut ring, index);
        Polygon(ring)
    }

    fn write(&self, &area: &i128, out: &mut Writer) {
        out.integer(area).end_line();
    }

    fn check(&self, Polygon(ring): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let (claim, area) = (read_area(output)?, twice_signed_area(ring));
        let direction = if area > 0 {
            "counter-clockwise"
        } else {
            "clockwise"
        };
        let remark = match claim.abs_diff(area) {
            0 => return Ok(()),
            _ if claim == -area => ", which has the wrong sign".into(),
            _ if claim == area / 2 && area.abs() > 2 => ", which is half of it".into(),
            error if error <= area.unsigned_abs() / 1_000 => format!(", which is off by {error}"),
            _ => String::new(),
        };
        Err(Rejection::new(
            format_args!(
                "the polygon runs {direction} and twice its signed area is {area}, but you print {claim}{remark}"
            ),
            [],
        ))
    }

    fn draw(
        &self,
        _: &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        graphics.push(Graphic::Caption(format!(
            "twice the area: {}",
            read_area(output)?
        )));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    #[test]
    fn the_area_must_be_exact() {
        let check = |output| {
            verdict(
                "polygon-area",
                &[],
                "3  0 0 0 999999999 999999999 0",
                output,
            )
        };
        assert_eq!(check("-999999998000000001.0"), "OK");
        assert!(check("-999999998000000000").ends_with("which is off by 1"));
        assert!(check("999999998000000001").ends_with("which has the wrong sign"));
        assert!(check("-499999999000000000").ends_with("which is half of it"));
        assert_eq!(
            check("1e38"),
            format!(
                "the polygon runs clockwise and twice its signed area is -999999998000000001, but you print {}",
                10_i128.pow(38)
            )
        );
    }
}
