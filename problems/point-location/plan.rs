//! The tests. They keep to a size at which the method of slabs fits in time and memory.

use geojudge_generators::Rng;
use geojudge_generators::graphs::{Large, Subdivision, queries};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::graphs::{labelled, plane_graph, reach};

/// Each large family, with the number of points that it gets for each vertex. The lattice has few
/// slabs and so can have many edges, which stops a scan; the others fill their slabs.
const LARGE: [(Large, usize); 4] = [
    (Large::Lattice, 5),
    (Large::Ladder, 50),
    (Large::Sticks, 40),
    (Large::Nested, 40),
];

/// How many points a small test asks about for each vertex that it may have.
const POINTS_PER_VERTEX: usize = 14;

pub fn map_and_points(case: &Case<'_>, rng: &mut Rng) -> (Subdivision, Vec<Point>) {
    let size = match case.group {
        Group::Large => (case.size / LARGE[case.index % LARGE.len()].1).max(16),
        _ => case.size,
    };
    let graph = plane_graph(
        &Case { size, ..*case },
        rng,
        &LARGE.map(|(family, _)| family),
    );
    let (count, limit) = (POINTS_PER_VERTEX * size, reach(case));
    let points = match case.group {
        Group::Large => queries::spread(rng, &graph, case.size, limit),
        Group::Samples | Group::Random => queries::general(rng, &graph, count / 2, limit),
        _ => queries::degenerate(rng, &graph, count, limit),
    };
    (labelled(case, rng, graph), points)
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
