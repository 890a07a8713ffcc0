//! The point of some half-planes that lies farthest in a direction.

mod checker;
mod objective;
mod plan;

use geojudge_generators::half_planes::System;
use geojudge_generators::point;
use geojudge_reference::linear_program::{Solution, brute_force, randomized_incremental};

use self::checker::{INFEASIBLE, OPTIMAL, UNBOUNDED};
use self::objective::Objective;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Features, HalfPlanes};
use crate::text::{TextError, Tokens, Writer};

pub struct LinearProgram;

impl Definition for LinearProgram {
    type Input = (Objective, HalfPlanes);
    type Answer = Solution;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "randomized-incremental",
            complexity: "n expected",
            growth: Growth::LINEAR,
            run: |_, (objective, planes)| {
                randomized_incremental(objective.vector(), &planes.to_vec())
            },
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^3",
            growth: Growth::CUBIC,
            run: |_, (objective, planes)| brute_force(objective.vector(), &planes.to_vec()),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn features(&self) -> Features<Self::Input> {
        objective::features()
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(
            |System {
                 rows,
                 objective: [x, y],
             }| (Objective(point(x, y)), HalfPlanes::from_rows(rows)),
        )
    }

    fn write(&self, answer: &Solution, out: &mut Writer) {
        match answer {
            Solution::Infeasible { .. } => out.word(INFEASIBLE),
            Solution::Unbounded { .. } => out.word(UNBOUNDED),
            Solution::Optimal(best) => out.word(OPTIMAL).rational_point(best),
        }
        .end_line();
    }

    fn check(
        &self,
        (objective, planes): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        checker::check(objective.vector(), &planes.to_vec(), output)
    }

    fn draw(
        &self,
        _: &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let (claim, printed) = checker::read(output)?;
        graphics.push(Graphic::Caption(claim.into()));
        graphics.extend(printed.map(Graphic::Dot));
        Ok(())
    }
}
