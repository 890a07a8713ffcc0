//! The tests. They keep to a size at which the method of slabs fits in time and memory.

mod queries;

use geojudge_generators::graphs::{Kind, Large, Subdivision};
use geojudge_reference::Point;

use crate::plans::TestPlan;
use crate::plans::graphs::{labelled, large, small};

/// Each large family, with its vertices as a percentage of the points. The lattice has few slabs
/// and so can have many edges, which stops a scan; the others fill their slabs.
const LARGE: [(Large, f64); 4] = [
    (Large::Lattice, 20.0),
    (Large::Ladder, 2.0),
    (Large::Sticks, 2.5),
    (Large::Nested, 2.5),
];

/// How many points a small test asks about for each vertex that it may have.
const POINTS_PER_VERTEX: usize = 14;

pub fn tests() -> TestPlan<(Subdivision, Vec<Point>)> {
    let graphs = TestPlan::from([
        ("random", small(Kind::Random).take(10)),
        ("tiny", small(Kind::Tiny).take(14)),
        (
            "collinear",
            small(Kind::Collinear).take(6).holding("collinear"),
        ),
        (
            "vertical",
            small(Kind::Vertical).take(8).holding("vertical"),
        ),
        ("coincident", small(Kind::Coincident).holding("coincident")),
        ("near-degenerate", small(Kind::NearDegenerate).take(12)),
        ("extreme", small(Kind::Extreme).take(8)),
        ("large", large(&LARGE)),
    ]);
    graphs.change_all(|subject, graphs| {
        graphs.map(move |d, graph| {
            let count = POINTS_PER_VERTEX * d.size;
            let points = match subject {
                "large" => queries::spread(d.rng, &graph, d.size, d.limit),
                "random" => queries::general(d.rng, &graph, count / 2, d.limit),
                _ => queries::degenerate(d.rng, &graph, count, d.limit),
            };
            (labelled(d, subject, graph), points)
        })
    })
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use geojudge_reference::Point;

    use crate::catalogue::open;
    use crate::shapes::{Points, Reading, Shape, Subdivision};
    use crate::text::Tokens;

    #[test]
    fn the_tests_keep_to_the_stated_sizes() {
        let problem = open("point-location", &[]).unwrap();
        let (manifest, mut most) = (problem.manifest(), [0; 4]);
        let reading = Reading {
            limit: manifest.sizes["coordinate"],
            validate: false,
        };
        for test in manifest.groups.iter().flat_map(|group| group.each_test()) {
            let input = problem.generate(test, "sizes").unwrap();
            let (Subdivision { graph, .. }, Points(points)) =
                Shape::read(&mut Tokens::new(&input), reading).unwrap();
            let lines = |axis: fn(Point) -> i64| {
                BTreeSet::from_iter(graph.vertices.iter().map(|&p| axis(p))).len()
            };
            let (n, m) = (graph.vertices.len(), graph.edges.len());
            let sizes = [n, m, points.len(), m * lines(Point::x).max(lines(Point::y))];
            most = [0, 1, 2, 3].map(|i| most[i].max(sizes[i] as i64));
        }
        for (name, most) in ["n", "m", "q", "product"].into_iter().zip(most) {
            let bound = manifest.sizes[name];
            assert!((bound * 3 / 4..=bound).contains(&most), "{name} is {most}");
        }
    }
}
