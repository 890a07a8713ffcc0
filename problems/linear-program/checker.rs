//! Is the printed point within the tolerance of some best point?
//!
//! The best points form a convex set, and the points for which the printed one would be right form
//! an upright box. Two such sets meet unless a side of one of them keeps the other out.

use geojudge_generators::point;
use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::linear_program::{Solution, randomized_incremental};
use geojudge_reference::{Orientation, RationalPoint, Vector};

use crate::checkers::convex_region::shown;
use crate::checkers::feasibility::{self, excludes, stands_for};
use crate::figure::{Graphic, Place};
use crate::rejection::{Rejection, within_tolerance};
use crate::text::{TextError, Tokens};

pub const INFEASIBLE: &str = "INFEASIBLE";
pub const UNBOUNDED: &str = "UNBOUNDED";
pub const OPTIMAL: &str = "OPTIMAL";

/// The output's word, and its point if it has one.
pub fn read(output: &mut Tokens<'_>) -> Result<(&'static str, Option<Place>), TextError> {
    let words = [INFEASIBLE, UNBOUNDED, OPTIMAL].map(|word| (word, word));
    let claim = output.word("the outcome", &words)?;
    let printed = (claim == OPTIMAL).then(|| output.real_point("the best point"));
    Ok((claim, printed.transpose()?))
}

pub fn check(
    objective: Vector,
    planes: &[HalfPlane],
    output: &mut Tokens<'_>,
) -> Result<(), Rejection> {
    match (randomized_incremental(objective, planes), read(output)?) {
        (Solution::Infeasible { .. }, (INFEASIBLE, _))
        | (Solution::Unbounded { .. }, (UNBOUNDED, _)) => Ok(()),
        (Solution::Infeasible { conflict }, (claim, _)) => {
            Err(feasibility::nothing_left(planes, &conflict, claim))
        }
        (Solution::Optimal(at) | Solution::Unbounded { from: at, .. }, (INFEASIBLE, _)) => {
            Err(feasibility::point_left(at, INFEASIBLE))
        }
        (Solution::Unbounded { from, direction }, (claim, _)) => {
            let mut rejection = feasibility::ray_left(from, direction, claim);
            rejection.message += ", along which the objective grows";
            Err(rejection)
        }
        (Solution::Optimal(best), (claim, None)) => Err(Rejection::new(
            format!(
                "you print {claim}, but no feasible point is better than {}",
                shown(best.to_f64())
            ),
            [Graphic::dot(best)],
        )),
        (Solution::Optimal(best), (_, Some(printed))) => {
            let is_right = within_tolerance(printed, best.to_f64())
                || ties(objective, planes, &best).is_some_and(|sides| is_near(&sides, printed));
            match is_right {
                true => Ok(()),
                false => Err(fault(objective, planes, best.to_f64(), printed)),
            }
        }
    }
}

/// Half-planes that leave exactly the best points, unless `best` can have no equal.
fn ties(objective: Vector, planes: &[HalfPlane], best: &RationalPoint) -> Option<Vec<HalfPlane>> {
    let mut sides = planes.to_vec();
    if objective.dot(objective) > 0 {
        let level = planes.iter().find(|plane| {
            let normal = plane.normal();
            normal.cross(objective) == 0
                && normal.dot(objective) > 0
                && plane.side(best) == Orientation::Collinear
        })?;
        sides.push(level.opposite());
    }
    Some(sides)
}

/// Whether `printed` is right for some point of the region that `sides` leave.
fn is_near(sides: &[HalfPlane], printed: Place) -> bool {
    let reaches = |(axis, sign): (usize, i64)| {
        let way = [point(sign, 0), point(0, sign)][axis] - point(0, 0);
        match randomized_incremental(way, sides) {
            Solution::Optimal(end) => {
                let sign = sign as f64;
                sign * end.to_f64()[axis] >= stands_for(sign * printed[axis])[0]
            }
            _ => true,
        }
    };
    !sides.iter().any(|&side| excludes(side, printed))
        && [(0, 1), (0, -1), (1, 1), (1, -1)].into_iter().all(reaches)
}

fn fault(objective: Vector, planes: &[HalfPlane], best: Place, printed: Place) -> Rejection {
    let (yours, right) = (shown(printed), shown(best));
    if let Some(index) = planes.iter().position(|&plane| excludes(plane, printed)) {
        return Rejection::new(
            format!(
                "your point {yours} is outside half-plane {} ({})",
                index + 1,
                planes[index]
            ),
            [Graphic::Dot(printed), feasibility::witness(planes, index)],
        );
    }
    let gain = |axis: usize, factor: i64| factor as f64 * (best[axis] - printed[axis]);
    // Between nearly parallel boundaries a point can be near each of them and far from the region.
    let message = match gain(0, objective.x()) + gain(1, objective.y()) > 0.0 {
        true => format!("your point {yours} is not the best: the objective is greater at {right}"),
        false => format!(
            "your point {yours} is not within the tolerance of a best point, such as {right}"
        ),
    };
    Rejection::new(message, [Graphic::Dot(printed), Graphic::Dot(best)])
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(input: &str, output: &str) -> String {
        verdict("linear-program", &[], input, output)
    }

    #[test]
    fn any_point_of_a_best_edge_is_right() {
        let triangle = "2 2  3  -1 0 0  0 -1 0  1 1 1";
        for point in [
            "1 0",
            "0 1",
            "0.25 0.75",
            "0.500001 0.500001",
            "0.499999 0.499999",
            "-0.000001 1",
        ] {
            assert_eq!(
                check(triangle, &format!("optimal {point}")),
                "OK",
                "{point}"
            );
        }
        assert_eq!(
            check(triangle, "OPTIMAL 0.500002 0.500001"),
            "your point (0.500002, 0.500001) is outside half-plane 3 (x + y ≤ 1)"
        );
        assert_eq!(
            check(triangle, "OPTIMAL 0.499998 0.499999"),
            "your point (0.499998, 0.499999) is not the best: the objective is greater at (0.5, 0.5)"
        );
        assert!(check(triangle, "OPTIMAL -1 2").contains("outside half-plane 1"));
        assert!(check(triangle, "OPTIMAL 1.7976931348623157e308 -1e308").contains("outside"));
    }

    #[test]
    fn a_best_line_has_no_end() {
        assert_eq!(check("1 1  1  3 3 6", "OPTIMAL 1e15 -1e15"), "OK");
        assert!(
            check("1 1  1  3 3 6", "UNBOUNDED")
                .ends_with("no feasible point is better than (1, 1)")
        );
    }

    #[test]
    fn a_point_near_every_boundary_may_be_far_from_the_region() {
        // A thin wedge with its tip at the origin. With no objective, all of it is best.
        let wedge = "0 0  2  -1 1000000 0  0 -1 0";
        assert_eq!(check(wedge, "OPTIMAL 3000000 2"), "OK");
        assert_eq!(check(wedge, "OPTIMAL -0.000001 0"), "OK");
        assert!(check(wedge, "OPTIMAL -0.5 0").contains("not within the tolerance"));
    }

    #[test]
    fn a_wrong_outcome_gets_its_proof() {
        assert_eq!(
            check("0 1  2  1 0 0  -1 0 -1", "UNBOUNDED"),
            "you print UNBOUNDED, but half-planes 1 (x ≤ 0) and 2 (-x ≤ -1) share no point"
        );
        let strip = "0 1  2  1 0 2  -1 0 -1";
        assert!(check(strip, "INFEASIBLE").ends_with("contains the point (1, 0)"));
        assert!(
            check(strip, "OPTIMAL 1 1e9")
                .ends_with("direction (0, 1), along which the objective grows")
        );
    }
}
