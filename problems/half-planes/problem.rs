//! What do some half-planes have in common?

use geojudge_generators::point;
use geojudge_reference::RationalPoint;
use geojudge_reference::half_planes::{Intersection, divide_and_conquer, sorted_deque};
use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::linear_program::{Solution, randomized_incremental};

use crate::checkers::{convex_region, feasibility};
use crate::definition::{Algorithm, Definition};
use crate::figure::{Graphic, Place};
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::HalfPlanes;
use crate::text::{TextError, Tokens, Writer};

pub struct HalfPlaneIntersection;

const EMPTY: &str = "EMPTY";
const UNBOUNDED: &str = "UNBOUNDED";
const BOUNDED: &str = "BOUNDED";

fn read_claim(output: &mut Tokens<'_>) -> Result<&'static str, TextError> {
    output.word(
        "the kind of region",
        &[EMPTY, UNBOUNDED, BOUNDED].map(|word| (word, word)),
    )
}

impl Definition for HalfPlaneIntersection {
    type Input = HalfPlanes;
    type Answer = Intersection;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "divide-and-conquer",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, planes| divide_and_conquer(&planes.to_vec()),
        },
        Algorithm {
            name: "sorted-deque",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, planes| sorted_deque(&planes.to_vec()),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        crate::plans::half_planes::tests().map(|system| HalfPlanes::from_rows(system.rows))
    }

    fn write(&self, answer: &Intersection, out: &mut Writer) {
        match answer {
            Intersection::Empty => out.word(EMPTY).end_line(),
            Intersection::Unbounded => out.word(UNBOUNDED).end_line(),
            Intersection::Bounded(corners) => {
                out.word(BOUNDED).integer(corners.len()).end_line();
                for corner in corners {
                    out.rational_point(corner).end_line();
                }
            }
        }
    }

    fn check(&self, planes: &HalfPlanes, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let (claim, planes) = (read_claim(output)?, planes.to_vec());
        match (sorted_deque(&planes), claim) {
            (Intersection::Empty, EMPTY) | (Intersection::Unbounded, UNBOUNDED) => Ok(()),
            (Intersection::Bounded(corners), EMPTY) => {
                Err(feasibility::point_left(corners[0], claim))
            }
            (Intersection::Bounded(corners), _) => {
                let exact = Vec::from_iter(corners.iter().map(RationalPoint::to_f64));
                match claim {
                    BOUNDED => convex_region::check(output, &exact, "the region"),
                    _ => Err(enclosed(&exact)),
                }
            }
            _ => Err(not_bounded(&planes, claim)),
        }
    }

    fn draw(
        &self,
        _: &HalfPlanes,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let claim = read_claim(output)?;
        if claim == BOUNDED {
            return convex_region::draw(output, graphics);
        }
        graphics.push(Graphic::Caption(claim.into()));
        Ok(())
    }
}

/// The proof that a region with these `corners` is not unbounded.
fn enclosed(corners: &[Place]) -> Rejection {
    let [low, high] = [f64::min, f64::max].map(|outer| {
        [0, 1].map(|axis| {
            corners
                .iter()
                .map(|at| at[axis])
                .fold(corners[0][axis], outer)
        })
    });
    let [from, to] = [low, high].map(convex_region::shown);
    let extent = match corners {
        [_] => format!("is the point {from}"),
        _ => format!("lies within the box from {from} to {to}"),
    };
    let witness = corners.iter().copied().map(Graphic::Dot);
    Rejection::new(
        format!("you print {UNBOUNDED}, but the region {extent}"),
        witness,
    )
}

/// The proof that a region is empty or unbounded. Any ray gains in one of three directions.
fn not_bounded(planes: &[HalfPlane], claim: &str) -> Rejection {
    let proof = |(x, y)| match randomized_incremental(point(x, y) - point(0, 0), planes) {
        Solution::Infeasible { conflict } => {
            Some(feasibility::nothing_left(planes, &conflict, claim))
        }
        Solution::Unbounded { from, direction } => {
            Some(feasibility::ray_left(from, direction, claim))
        }
        Solution::Optimal(_) => None,
    };
    let found = [(1, 0), (0, 1), (-1, -1)].into_iter().find_map(proof);
    found.expect("a region that is bounded in these directions has corners")
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(input: &str, output: &str) -> String {
        verdict("half-planes", &[], input, output)
    }

    #[test]
    fn corners_start_anywhere_and_run_counter_clockwise() {
        let triangle = "3  -1 0 0  0 -1 0  3 3 1";
        assert_eq!(
            check(triangle, "bounded 3  0 0.333333  -0 0  0.333334 0"),
            "OK"
        );
        assert!(check(triangle, "BOUNDED 3  0 0.333333  0.333333 0  0 0").contains("clockwise"));
        assert_eq!(
            check(triangle, "UNBOUNDED"),
            "you print UNBOUNDED, but the region lies within the box from (0, 0) to (0.333333333, 0.333333333)"
        );
        assert!(check(triangle, "BOUNDED 1000000000000000000").starts_with("output line 1"));
    }

    #[test]
    fn a_point_is_not_empty_and_nothing_is_not_bounded() {
        let point = "3  -1 0 -1  0 -1 -2  1 1 3";
        assert_eq!(check(point, "BOUNDED 1  1 2"), "OK");
        assert_eq!(
            check(point, "EMPTY"),
            "you print EMPTY, but every half-plane contains the point (1, 2)"
        );
        assert_eq!(
            check("4  -1 0 -1  5 1 99  0 -1 -2  1 1 2", "BOUNDED 0"),
            "you print BOUNDED, but half-planes 1 (-x ≤ -1), 3 (-y ≤ -2) and 4 (x + y ≤ 2) share no point"
        );
    }

    #[test]
    fn a_ray_is_unbounded() {
        let ray = "3  0 1 2  0 -1 -2  1 0 -4";
        assert_eq!(check(ray, "UNBOUNDED"), "OK");
        assert_eq!(
            check(ray, "BOUNDED 1  -4 2"),
            "you print BOUNDED, but every half-plane contains the ray from (-4, 2) in the direction (-1, 0)"
        );
    }
}
