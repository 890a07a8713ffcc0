//! The smallest disc that holds a set of points.

mod plan;

use geojudge_reference::Point;
use geojudge_reference::enclosing_disc::{Disc, brute_force, welzl};

use crate::checkers::convex_region::shown;
use crate::definition::{Algorithm, Definition};
use crate::figure::{Graphic, Located, Place};
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::{Rejection, is_close, tolerance_at, within_tolerance};
use crate::shapes::geometry::plane::{cocircular, has_sliver};
use crate::shapes::{Features, Points, Shape};
use crate::text::{TextError, Tokens, Writer};

pub struct EnclosingDisc;

const HAS_POINTS: &str = "an input has at least one point";

fn read(output: &mut Tokens<'_>) -> Result<(Place, f64), TextError> {
    Ok((output.real_point("the centre")?, output.real("the radius")?))
}

impl Definition for EnclosingDisc {
    type Input = Points;
    type Answer = Disc;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "welzl",
            complexity: "n expected",
            growth: Growth::LINEAR,
            run: |_, Points(points)| welzl(points).expect(HAS_POINTS),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^4",
            growth: Growth { time: 4, memory: 1 },
            run: |_, Points(points)| brute_force(points).expect(HAS_POINTS),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn features(&self) -> Features<Points> {
        Points::features()
            .with(cocircular())
            .some_query("near-degenerate", |Points(points), limit| {
                has_sliver(points, limit) || has_grazing_point(points, limit)
            })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Points)
    }

    fn write(&self, disc: &Disc, out: &mut Writer) {
        out.rational_point(&disc.centre())
            .real(disc.radius())
            .end_line();
    }

    fn check(&self, Points(points): &Points, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let (centre, radius) = read(output)?;
        let least = welzl(points).expect(HAS_POINTS);
        match within_tolerance(centre, least.centre().place()) && is_close(radius, least.radius()) {
            true => Ok(()),
            false => Err(fault(points, &least, centre, radius)),
        }
    }

    fn draw(
        &self,
        _: &Points,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let (centre, radius) = read(output)?;
        graphics.extend([
            Graphic::Circle(centre, radius),
            Graphic::Dot(centre),
            Graphic::Caption(format!("radius {}", length(radius))),
        ]);
        Ok(())
    }
}

/// Whether some point misses the rim of a long diameter's disc by a hundredth of a unit or less.
fn has_grazing_point(points: &[Point], limit: i64) -> bool {
    let is_grazed = |a: Point, b: Point| {
        let diameter = (b - a).dot(b - a).isqrt();
        let grazes = |&p: &Point| (1..=diameter / 100).contains(&(a - p).dot(b - p).abs());
        diameter >= limit / 1000 && points.iter().any(grazes)
    };
    points
        .iter()
        .any(|&a| points.iter().any(|&b| is_grazed(a, b)))
}

/// To nine decimals, and without spelling out the zeros of 1e300.
fn length(value: f64) -> String {
    match value.abs() {
        1e15.. => format!("{value:e}"),
        _ => ((value * 1e9).round() / 1e9).to_string(),
    }
}

fn fault(points: &[Point], least: &Disc, centre: Place, radius: f64) -> Rejection {
    let distance =
        |point: &Point| (point.x() as f64 - centre[0]).hypot(point.y() as f64 - centre[1]);
    let farthest = points
        .iter()
        .max_by(|p, q| distance(p).total_cmp(&distance(q)));
    if let Some(point) = farthest.filter(|point| distance(point) > radius + tolerance_at(radius)) {
        let [apart, radius] = [distance(point), radius].map(length);
        return Rejection::new(
            format!(
                "point {point} is outside your disc: it is {apart} from your centre, and your radius is {radius}"
            ),
            [Graphic::dot(*point)],
        );
    }
    let right_centre = least.centre().place();
    let [yours, right] = [radius, least.radius()].map(length);
    let at = shown(right_centre);
    let message = match radius > least.radius() + tolerance_at(least.radius()) {
        true => format!(
            "your radius is {yours}, but the disc about {at} with radius {right} holds every point"
        ),
        false => format!(
            "your disc about {} with radius {yours} is not within the tolerance of the smallest, about {at} with radius {right}",
            shown(centre)
        ),
    };
    Rejection::new(message, [Graphic::Dot(right_centre)])
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(input: &str, output: &str) -> String {
        verdict("enclosing-disc", &[], input, output)
    }

    #[test]
    fn each_number_has_its_own_tolerance() {
        let acute = "3  -3 0  3 0  0 9";
        assert_eq!(check(acute, "-0.000001 4.000004 4.999995"), "OK");
        assert_eq!(check("2  7 7  7 7", "7 7 -0"), "OK");
        assert!(
            check("2  -1000000 0  1000000 0", "0 0.01 1000000")
                .contains("not within the tolerance")
        );
    }

    #[test]
    fn a_disc_is_too_small_or_too_large() {
        let obtuse = "3  -4 0  4 0  0 2";
        assert_eq!(
            check(obtuse, "0 -3 5"),
            "your radius is 5, but the disc about (0, 0) with radius 4 holds every point"
        );
        assert_eq!(
            check(obtuse, "1 0 4"),
            "point (-4, 0) is outside your disc: it is 5 from your centre, and your radius is 4"
        );
        assert!(check(obtuse, "0 0 -4").contains("outside your disc"));
        assert!(check(obtuse, "0 0 1e300").starts_with("your radius is 1e300"));
    }
}
