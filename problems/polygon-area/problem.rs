//! Twice the signed area of a simple polygon.

mod plan;

use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::polygon_area::shoelace;

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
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

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Polygon)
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
