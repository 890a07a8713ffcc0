use geo::{Area, Contains};
use proptest::prelude::*;

use super::monotone;
use crate::kernel::{edges, twice_signed_area};
use crate::testing::grids::{point, seeded, shears};
use crate::testing::polygons::polygons;
use crate::{Orientation, Point};

/// Looks at every pair of things.
fn assert_tiles(rings: &[Vec<Point>]) -> Vec<[Point; 3]> {
    let points = rings.concat();
    let triangles = monotone(&Vec::from_iter(rings.iter().map(Vec::as_slice)));
    assert_eq!(triangles.len(), points.len() + 2 * rings.len() - 4);
    let shapes = Vec::from_iter(triangles.iter().map(|t| t.map(|vertex| points[vertex])));
    let parted = |one: &[Point; 3], other: &[Point; 3]| {
        edges(one).any(|side| other.iter().all(|&p| side.side(p) != Orientation::Left))
    };
    for (index, shape) in shapes.iter().enumerate() {
        assert!(twice_signed_area(shape) > 0);
        for &vertex in points.iter().filter(|vertex| !shape.contains(vertex)) {
            assert!(edges(shape).any(|side| side.side(vertex) == Orientation::Right));
        }
        for edge in rings.iter().flat_map(|ring| edges(ring)) {
            assert!(edges(shape).all(|side| !side.crosses(edge)));
        }
        for other in &shapes[..index] {
            assert!(parted(shape, other) || parted(other, shape));
        }
    }
    let size = |ring: &[Point]| twice_signed_area(ring).abs();
    let covered: i128 = shapes.iter().map(|shape| size(shape)).sum();
    let holes: i128 = rings[1..].iter().map(|hole| size(hole)).sum();
    assert_eq!(covered + holes, size(&rings[0]));
    shapes
}

/// A square with those of some small triangles and rectangles that keep apart.
fn perforated_squares() -> impl Strategy<Value = Vec<Vec<Point>>> {
    let hole = (1..4i64, 1..4i64, 1..3i64, 1..3i64, 0..5usize, any::<bool>());
    prop::collection::vec(hole, 0..4).prop_map(|holes| {
        let rectangle = |x: i64, y: i64, width: i64, height: i64| {
            let corners = [(0, 0), (width, 0), (width, height), (0, height)];
            corners.map(|(dx, dy)| point(x + dx, y + dy)).to_vec()
        };
        let mut rings = vec![rectangle(-5, -5, 10, 10)];
        for (x, y, width, height, dropped, clockwise) in holes {
            let mut hole = rectangle(3 * x - 7, 3 * y - 7, width, height);
            if dropped < 4 {
                hole.remove(dropped);
            }
            if clockwise {
                hole.reverse();
            }
            let mut others = rings.iter().flat_map(|ring| edges(ring));
            if others.all(|other| edges(&hole).all(|edge| !edge.intersects(other))) {
                drop(others);
                rings.push(hole);
            }
        }
        rings
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_polygon_can_be_a_hole(hole in polygons()) {
        let reach = hole.iter().map(|p| p.x().abs().max(p.y().abs())).max().unwrap() + 1;
        let outside = [(-1, -1), (-1, 1), (1, 1), (1, -1)].map(|(x, y)| point(x * reach, y * reach));
        assert_tiles(&[outside.to_vec(), hole]);
    }

    #[test]
    fn holes_may_line_up(mut rings in perforated_squares(), shear in shears()) {
        rings.iter_mut().flatten().for_each(|p| *p = shear.apply(*p));
        assert_tiles(&rings);
    }

    #[test]
    fn geo_finds_the_triangles_inside_and_of_the_same_area(rings in perforated_squares()) {
        let outline = |ring: &[Point]| {
            geo::LineString::from_iter(ring.iter().map(|p| (p.x() as f64, p.y() as f64)))
        };
        let holes = rings[1..].iter().map(|hole| outline(hole)).collect();
        let whole = geo::Polygon::new(outline(&rings[0]), holes);
        let mut area = 0.0;
        for shape in assert_tiles(&rings) {
            let triangle = geo::Polygon::new(outline(&shape), Vec::new());
            let [x, y] = [Point::x, Point::y].map(|axis| shape.map(axis).iter().sum::<i64>());
            prop_assert!(whole.contains(&geo::Point::new(x as f64 / 3.0, y as f64 / 3.0)));
            area += triangle.unsigned_area();
        }
        prop_assert_eq!(area, whole.unsigned_area());
    }
}
