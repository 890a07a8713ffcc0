//! Can a solid leave its mould in one straight pull?

mod facets;
mod plan;

use ethnum::I256;
use geojudge_reference::casting::{Pull, linear_program};

use self::facets::{Facets, written};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Shape;
use crate::text::{TextError, Tokens, Writer};

pub struct Casting;

const NO: &str = "NO";

/// The top and the direction that an output gives, or `None` for NO.
fn read(output: &mut Tokens<'_>, facets: usize) -> Result<Option<(usize, [i128; 3])>, TextError> {
    if output.clone().word(NO, &[(NO, ())]).is_ok() {
        output.next();
        return Ok(None);
    }
    let top = output.index("NO or the top facet", facets)?;
    let mut part = |axis: &str| output.integer(format_args!("{axis} of the direction"));
    Ok(Some((top, [part("x")?, part("y")?, part("z")?])))
}

impl Definition for Casting {
    type Input = Facets;
    type Answer = Option<Pull>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "linear-program",
        complexity: "n expected",
        growth: Growth::LINEAR,
        run: |_, facets| linear_program(&facets.normals()),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Facets::from_rows)
    }

    fn write(&self, answer: &Option<Pull>, out: &mut Writer) {
        match *answer {
            None => out.word(NO),
            Some(Pull {
                top,
                direction: [x, y, z],
            }) => out.index(top).integer(x).integer(y).integer(z),
        }
        .end_line();
    }

    fn check(&self, facets: &Facets, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let rows = facets.values();
        let reject =
            |message: String, facet: usize| Err(Rejection::new(message, [facets.graphic(facet)]));
        let Some((top, direction)) = read(output, rows.len())? else {
            let Some(Pull { top, direction }) = linear_program(&facets.normals()) else {
                return Ok(());
            };
            let (number, way) = (top + 1, written(direction));
            return reject(
                format!(
                    "you print NO, but the solid leaves through facet {number} in the direction {way}"
                ),
                top,
            );
        };
        let leads_out = |facet: usize| {
            let products =
                (0..3).map(|axis| I256::from(rows[facet][axis]) * I256::from(direction[axis]));
            products.sum::<I256>().is_positive()
        };
        let named = |facet: usize| {
            format!(
                "facet {}, whose normal is {}",
                facet + 1,
                written(rows[facet])
            )
        };
        let way = written(direction);
        if !leads_out(top) {
            return reject(
                format!(
                    "your direction {way} does not lead out through your top, {}",
                    named(top)
                ),
                top,
            );
        }
        match (0..rows.len()).find(|&facet| facet != top && leads_out(facet)) {
            Some(facet) => reject(
                format!(
                    "your direction {way} runs into the mould at {}",
                    named(facet)
                ),
                facet,
            ),
            None => Ok(()),
        }
    }

    fn draw(
        &self,
        facets: &Facets,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        match read(output, facets.values().len())? {
            None => graphics.push(Graphic::Caption(NO.into())),
            Some((top, direction)) => graphics.extend([
                Graphic::Caption(format!("top {}, pull {}", top + 1, written(direction))),
                Graphic::Direction(direction.map(|part| part as f64), "pull".into()),
            ]),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    const CUBE: &str = "6  1 0 0  -1 0 0  0 1 0  0 -1 0  0 0 1  0 0 -1";

    fn check(input: &str, output: &str) -> String {
        verdict("casting", &[], input, output)
    }

    #[test]
    fn any_top_and_any_length_will_do() {
        for output in ["1  1 0 0", "4  0 -7 0", "5  0 0 1e38"] {
            assert_eq!(check(CUBE, output), "OK");
        }
        assert!(check(CUBE, "no").starts_with("you print NO, but the solid leaves through facet"));
    }

    #[test]
    fn a_direction_is_checked_exactly() {
        assert!(
            check(CUBE, "5  1 0 1e38")
                .ends_with("runs into the mould at facet 1, whose normal is (1, 0, 0)")
        );
        assert_eq!(
            check(CUBE, "5  0 0 0"),
            "your direction (0, 0, 0) does not lead out through your top, facet 5, whose normal is (0, 0, 1)"
        );
        assert!(check(CUBE, "7  0 0 1").contains("NO or the top facet (from 1 to 6)"));
        assert!(check(CUBE, "5  0 0 0.5").contains("z of the direction (an integer)"));
    }

    #[test]
    fn an_octahedron_cannot_be_cast() {
        let octahedron = "8  1 1 1  1 1 -1  1 -1 1  1 -1 -1  -1 1 1  -1 1 -1  -1 -1 1  -1 -1 -1";
        assert_eq!(check(octahedron, "NO"), "OK");
        assert!(check(octahedron, "1  1 1 1").contains("runs into the mould at facet 2"));
    }

    #[test]
    fn the_facets_must_enclose_a_solid() {
        let refusal = |input: &str| {
            open("casting", &[])
                .unwrap()
                .validate(input.as_bytes())
                .unwrap_err()
                .to_string()
        };
        assert!(
            refusal("4  1 0 0  0 1 0  -1 -1 0  0 0 -1")
                .contains("the direction (0, 0, 1) leads out through none")
        );
        assert!(refusal("4  1 0 0  0 0 0  -1 -1 0  0 0 -1").ends_with("facet 2 has length 0"));
    }
}
