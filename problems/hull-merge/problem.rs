//! The bridges and the joint hull of two disjoint convex polygons.

mod plan;

use geojudge_reference::hull_merge::{JointHull, bridges};
use geojudge_reference::kernel::edges;
use geojudge_reference::{Orientation, Point, Segment};

use crate::checkers::hull::HullFormat;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::ConvexPolygon;
use crate::text::{TextError, Tokens, Writer};

type Pair = (ConvexPolygon, ConvexPolygon);

/// Whether all of `other` lies strictly outside some edge of `polygon`. Of two convex polygons that
/// share no point, one has such an edge. O(n + m).
fn has_parting_edge(polygon: &[Point], other: &[Point]) -> bool {
    let first_edge = polygon[1] - polygon[0];
    let depth = |&vertex: &usize| first_edge.cross(other[vertex] - polygon[0]);
    let mut deepest = (0..other.len()).max_by_key(depth).unwrap_or(0);
    let next = |vertex: usize| (vertex + 1) % other.len();
    edges(polygon).any(|edge| {
        while edge
            .direction()
            .cross(other[next(deepest)] - other[deepest])
            > 0
        {
            deepest = next(deepest);
        }
        edge.side(other[deepest]) == Orientation::Right
    })
}

/// From the first polygon to the second.
fn read_bridge(
    (first, second): &Pair,
    output: &mut Tokens<'_>,
    number: usize,
) -> Result<Segment, TextError> {
    let mut end = |ConvexPolygon(vertices): &ConvexPolygon, which: &str| {
        let what = format_args!("the vertex of bridge {number} on the {which} polygon");
        output
            .index(what, vertices.len())
            .map(|vertex| vertices[vertex])
    };
    Ok(Segment::new(end(first, "first")?, end(second, "second")?))
}

/// A bridge is an edge of the hull of `points`.
fn check_bridge(bridge: Segment, points: &[Point]) -> Result<(), Rejection> {
    let reject = |fault: String, witnesses: &[Point]| {
        let dots = witnesses.iter().copied().map(Graphic::dot);
        Err(Rejection::new(
            format_args!("your bridge from {} to {} {fault}", bridge.a, bridge.b),
            dots.chain([Graphic::line(bridge)]),
        ))
    };
    let height = |&point: &Point| bridge.direction().cross(point - bridge.a);
    let extremes = [
        points.iter().copied().min_by_key(height),
        points.iter().copied().max_by_key(height),
    ];
    if let [Some(right), Some(left)] = extremes
        && height(&right) < 0
        && height(&left) > 0
    {
        let fault =
            format!("is not on the hull: {left} and {right} lie on opposite sides of its line");
        return reject(fault, &[left, right]);
    }
    match points
        .iter()
        .find(|&point| height(point) == 0 && !bridge.contains(*point))
    {
        Some(&beyond) => reject(
            format!("stops short: the hull's edge runs straight on to {beyond}"),
            &[beyond],
        ),
        None => Ok(()),
    }
}

pub struct HullMerge;

impl Definition for HullMerge {
    type Input = Pair;
    type Answer = JointHull;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "bridges",
        complexity: "n + m",
        growth: Growth::LINEAR,
        run: |_, (first, second)| bridges(&first.0, &second.0).expect("the polygons are disjoint"),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn broken_promise(
        &self,
        (ConvexPolygon(first), ConvexPolygon(second)): &Pair,
    ) -> Option<TextError> {
        let are_apart = has_parting_edge(first, second) || has_parting_edge(second, first);
        (!are_apart).then(|| TextError {
            line: first.len() + 2,
            cause: "the second polygon touches or overlaps the first; they must share no point"
                .into(),
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(|pair| pair.map(ConvexPolygon).into())
    }

    fn write(&self, joint: &JointHull, out: &mut Writer) {
        for [on_first, on_second] in joint.bridges {
            out.index(on_first).index(on_second).end_line();
        }
        HullFormat::write(&joint.corners, out);
    }

    fn check(&self, pair: &Pair, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let points = [&pair.0.0[..], &pair.1.0].concat();
        let [one, other] = [read_bridge(pair, output, 1)?, read_bridge(pair, output, 2)?];
        check_bridge(one, &points)?;
        check_bridge(other, &points)?;
        if one == other {
            return Err(Rejection::new(
                format_args!("both your bridges join {} and {}", one.a, one.b),
                [Graphic::line(one)],
            ));
        }
        HullFormat::CORNERS.check(&points, output)
    }

    fn draw(
        &self,
        pair: &Pair,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        for number in 1..=2 {
            let bridge = read_bridge(pair, output, number)?;
            let ends = [bridge.a, bridge.b];
            let middle =
                [Point::x, Point::y].map(|axis| ends.map(axis).iter().sum::<i64>() as f64 / 2.0);
            graphics.extend([Graphic::line(bridge), Graphic::label(middle, "bridge")]);
        }
        HullFormat::CORNERS.draw(pair.0.0.len() + pair.1.0.len(), output, graphics)
    }
}

#[cfg(test)]
mod tests {
    use geojudge_generators::Rng;

    use geojudge_reference::convex_hull::monotone_chain;

    use super::*;
    use crate::catalogue::{open, verdict};

    const INPUT: &str = "4  0 0  3 0  3 3  0 2   4  5 0  7 0  8 3  6 5";
    const HULL: &str = "5  8 3  6 5  0 2  0 0  7 0";

    fn check(bridges: &str, hull: &str) -> String {
        verdict("hull-merge", &[], INPUT, &format!("{bridges} {hull}"))
    }

    #[test]
    fn of_all_pairs_of_bridges_only_the_two_orders_pass() {
        let texts = (0..256).map(|code| {
            [6, 4, 2, 0]
                .map(|shift| (1 + (code >> shift & 3)).to_string())
                .join(" ")
        });
        let passing = Vec::from_iter(texts.filter(|bridges| check(bridges, HULL) == "OK"));
        assert_eq!(passing, ["1 2 4 4", "4 4 1 2"]);
    }

    #[test]
    fn each_fault_is_named_with_its_witness() {
        for (bridges, message) in [
            (
                "1 2 3 4",
                "your bridge from (3, 3) to (6, 5) is not on the hull: (0, 2) and (7, 0) lie on opposite sides of its line",
            ),
            (
                "2 2 4 4",
                "your bridge from (3, 0) to (7, 0) stops short: the hull's edge runs straight on to (0, 0)",
            ),
            ("4 4 4 4", "both your bridges join (0, 2) and (6, 5)"),
            (
                "1 2 4 8",
                "output line 1: expected the vertex of bridge 2 on the second polygon (from 1 to 4), found \"8\"",
            ),
        ] {
            assert_eq!(check(bridges, HULL), message);
        }
        assert_eq!(
            check("1 2 4 4", "4  6 5  0 2  0 0  7 0"),
            "point (8, 3) is outside your hull"
        );
    }

    #[test]
    fn every_small_test_is_found_for_any_seed() {
        let problem = open("hull-merge", &[]).unwrap();
        let tests = problem
            .manifest()
            .groups
            .iter()
            .flat_map(|group| group.each_test());
        for test in tests.filter(|test| test.group.kind != crate::Group::Large) {
            for seed in ["a", "b", "c"] {
                problem.generate(test, seed).unwrap();
            }
        }
    }

    #[test]
    fn polygons_are_valid_exactly_if_they_share_no_point() {
        let (problem, mut rng) = (open("hull-merge", &[]).unwrap(), Rng::new(&["apart"]));
        let mut seen = [0; 2];
        for _ in 0..3_000 {
            let [first, second] = [(0, 4), (rng.between(1, 3), 6)]
                .map(|(low, high)| monotone_chain(&[(); 5].map(|()| rng.point(low, high))));
            if first.len().min(second.len()) < 3 {
                continue;
            }
            let holds = |ring: &[Point], point| {
                edges(ring).all(|edge| edge.side(point) != Orientation::Right)
            };
            let meet = edges(&first).any(|s| edges(&second).any(|t| s.intersects(t)))
                || holds(&first, second[0])
                || holds(&second, first[0]);
            let text =
                crate::shapes::Shape::to_text(&(ConvexPolygon(first), ConvexPolygon(second)));
            assert_eq!(problem.validate(&text).is_err(), meet);
            seen[usize::from(meet)] += 1;
        }
        assert!(seen[0] > 300 && seen[1] > 300, "{seen:?}");
    }
}
