//! An outside program that uses every public item of release 0.1.0 (commit 2c14996), with the type
//! that it had there. If this file stops compiling, so do users' programs.

#![allow(
    clippy::type_complexity,
    reason = "the signatures are spelt out on purpose"
)]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{IndexMut, Neg, Sub};

use geojudge_reference::dcel::{Dcel, Edge, FaceId, HalfEdgeId, Position, VertexId};
use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::sweep::{Gap, Slot, Status};
use geojudge_reference::*;

/// Each item on the right has the type on the left.
macro_rules! typed {
    ($($type:ty => $($item:expr),+;)*) => { $($(const _: $type = $item;)+)* };
}

typed! {
    fn() -> std::process::ExitCode => geojudge::main;

    i64 => kernel::MAX_COORDINATE;
    fn(Point, Point, Point) -> Orientation => orientation, kernel::orientation;
    fn(kernel::Orientation) -> Orientation => Orientation::reversed;
    fn(i64, i64) -> Option<kernel::Point> => Point::new;
    fn(Point) -> i64 => Point::x, Point::y;
    fn(kernel::Vector) -> i64 => Vector::x, Vector::y;
    fn(Vector, Vector) -> i64 => Vector::cross, Vector::dot;
    fn(Point, Point) -> kernel::Segment => Segment::new, |a, b| Segment { a, b };
    fn(Segment) -> Vector => Segment::direction;
    fn(Segment) -> Segment => Segment::sorted;
    fn(Segment, Point) -> Orientation => Segment::side;
    fn(Segment, Point) -> bool => Segment::contains;
    fn(Segment, Segment) -> bool => Segment::crosses, Segment::intersects;
    fn(&[Point]) -> Vec<Segment> => |ring| kernel::edges(ring).clone().collect();
    fn(&[Point]) -> i128 => kernel::twice_signed_area, polygon_area::shoelace;
    fn(Segment, Segment) -> Option<kernel::RationalPoint> => RationalPoint::crossing;
    fn(&RationalPoint, Segment) -> Orientation => RationalPoint::side_of;
    fn(&RationalPoint, Segment) -> bool => RationalPoint::lies_on;
    fn(&RationalPoint) -> Option<Point> => RationalPoint::to_point;
    fn(&RationalPoint) -> [f64; 2] => RationalPoint::to_f64;
    fn(&RationalPoint) -> [i128; 2] => RationalPoint::to_decimals;
    fn(i64, i64, i64) -> Option<HalfPlane> => HalfPlane::new;
    fn(Segment) -> Option<HalfPlane> => HalfPlane::left_of;
    fn(HalfPlane) -> [i64; 3] => HalfPlane::coefficients;
    fn(HalfPlane) -> Vector => HalfPlane::normal, HalfPlane::direction;
    fn(HalfPlane) -> HalfPlane => HalfPlane::opposite;
    fn(HalfPlane, &RationalPoint) -> Orientation => HalfPlane::side;
    fn(HalfPlane, &RationalPoint) -> bool => HalfPlane::contains;
    fn(HalfPlane, HalfPlane) -> Option<RationalPoint> => HalfPlane::corner;

    fn(Vector) -> f64 => vectors::length, vectors::polar_angle;
    fn(Vector, Vector) -> f64 => vectors::angle_between;
    fn(Vector, Vector) -> [i64; 2] => vectors::sum;
    fn(f64, i64) -> [f64; 2] => vectors::from_polar;
    fn([f64; 2], [f64; 2], [f64; 2]) -> Option<Orientation> => robust_orientation::adaptive, robust_orientation::exact;
    fn([Point; 3]) -> usize => between::dot_product;
    fn([Point; 4]) -> bool => convex_quadrilateral::diagonals;
    fn(Point, Point) -> Option<line_intersection::Line> => line_intersection::Line::through;
    fn(line_intersection::Line) -> [i64; 3] => line_intersection::Line::coefficients;
    fn(line_intersection::Line, line_intersection::Line) -> line_intersection::Intersection => line_intersection::cramer;
    fn(Segment, Segment) -> segment_pair::Intersection => segment_pair::by_orientation, segment_pair::parametric;

    fn(&[Point]) -> Vec<Point> => convex_hull::all_pairs, convex_hull::chan, convex_hull::divide_and_conquer,
        convex_hull::graham, convex_hull::graham_interior, convex_hull::incremental, convex_hull::jarvis,
        convex_hull::kirkpatrick_seidel, convex_hull::monotone_chain, convex_hull::quickhull, polygon_hull::melkman;
    fn(&[Segment]) -> Vec<Point> => convex_hull::of_segments, polygon_from_edges::sort;
    fn(&[i16]) -> Vec<i16> => |numbers| convex_hull::sort_by_hull(numbers, convex_hull::chan);
    fn(&[Point], &[Point]) -> Vec<Point> => convex_hull::with_collinear;
    fn(Vec<Point>) -> Vec<online_hull::Measure> =>
        |points| online_hull::list(points).collect(), |points| online_hull::tree(points).collect();
    fn(usize, i128) -> online_hull::Measure => |corners, twice_area| online_hull::Measure { corners, twice_area };
    fn(&[Point], Point) -> Option<tangents::Tangents> => tangents::binary_search, tangents::scan;
    fn(usize, usize) -> tangents::Tangents => |left, right| tangents::Tangents { left, right };
    fn(&[Point], &[Point]) -> Option<hull_merge::JointHull> => hull_merge::bridges;
    fn([[usize; 2]; 2], Vec<Point>) -> hull_merge::JointHull => |bridges, corners| hull_merge::JointHull { bridges, corners };
    fn(&[disc_hull::Disc]) -> disc_hull::Hull => disc_hull::brute_force, disc_hull::divide_and_conquer;
    fn(&disc_hull::Hull) -> Vec<disc_hull::Disc> => disc_hull::Hull::discs;
    fn(&disc_hull::Hull) -> f64 => disc_hull::Hull::perimeter, disc_hull::Hull::area;
    fn(Point, i64) -> Option<disc_hull::Disc> => disc_hull::Disc::new;
    fn(disc_hull::Disc) -> Point => disc_hull::Disc::centre;
    fn(disc_hull::Disc) -> i64 => disc_hull::Disc::radius;

    fn() -> Status<u8> => Status::new;
    fn(&Status<u8>, fn(&u8) -> bool) -> Gap => Status::locate;
    fn(&Status<u8>, Slot) -> Option<Slot> => Status::below, Status::above;
    fn(&Status<u8>) -> Vec<&u8> => |status| status.iter().collect();
    fn(&mut Status<u8>, Option<Slot>, u8) -> Slot => Status::insert_above;
    fn(&mut Status<u8>, Slot) -> Gap => Status::remove;
    fn(Option<Slot>, Option<Slot>) -> Gap => |below, above| Gap { below, above };
    fn(&[Segment]) -> Option<(usize, usize)> => any_intersection::brute_force, any_intersection::shamos_hoey;
    fn(&[Point]) -> Option<simple_polygon::Defect> => simple_polygon::brute_force, simple_polygon::shamos_hoey;
    fn(&[Vec<Point>]) -> Option<simple_polygon::Defect> => simple_polygon::shamos_hoey_on_rings;
    fn(&[Point], &[Point]) -> Option<polygons_intersect::Contact> => polygons_intersect::brute_force, polygons_intersect::sweep;
    fn(&[Segment]) -> Vec<segment_intersections::Intersection> => segment_intersections::bentley_ottmann,
        segment_intersections::brute_force, |segments| segment_intersections::one_by_one(segments).collect();
    fn(RationalPoint, Vec<usize>) -> segment_intersections::Intersection =>
        |point, segments| segment_intersections::Intersection { point, segments };
    fn(&Dcel, &Dcel) -> map_overlay::Overlay => map_overlay::sweep;
    fn(&map_overlay::Overlay) -> &Dcel<RationalPoint> => map_overlay::Overlay::dcel;
    fn(&map_overlay::Overlay, FaceId) -> [FaceId; 2] => map_overlay::Overlay::parents;
    fn(&map_overlay::Overlay, FaceId) -> Option<f64> => map_overlay::Overlay::area;
    fn(polygon_boolean::Operation, &[Vec<Point>], &[Vec<Point>]) -> Vec<Vec<RationalPoint>> => polygon_boolean::overlay;

    FaceId => FaceId::UNBOUNDED;
    fn(usize) -> FaceId => FaceId::new;
    fn(usize) -> VertexId => VertexId::new;
    fn(usize) -> HalfEdgeId => HalfEdgeId::new, HalfEdgeId::along;
    fn(FaceId) -> usize => FaceId::index;
    fn(VertexId) -> usize => VertexId::index;
    fn(HalfEdgeId) -> usize => HalfEdgeId::index, HalfEdgeId::edge;
    fn(HalfEdgeId) -> HalfEdgeId => HalfEdgeId::twin;
    fn(&Point, Segment) -> Orientation => <Point as Position>::side_of;
    fn([usize; 2], Segment) -> Edge => |ends, support| Edge { ends, support };
    fn(&[Point], &[[usize; 2]]) -> Option<dcel::Defect> => dcel::defect;
    fn(&[Point], &[[usize; 2]]) -> Dcel => Dcel::from_graph;
    fn(&[RationalPoint], &[Edge]) -> Dcel<RationalPoint> => Dcel::new;
    fn(&Dcel) -> Result<(), &'static str> => Dcel::check_invariants;
    fn(&Dcel) -> [usize; 3] => |map| [map.vertices().len(), map.half_edges().len(), map.faces().len()];
    fn(&Dcel, VertexId) -> Point => Dcel::position;
    fn(&Dcel, VertexId) -> FaceId => Dcel::face_at;
    fn(&Dcel, VertexId) -> Vec<HalfEdgeId> => |map, vertex| map.edges_round(vertex).collect();
    fn(&Dcel, HalfEdgeId) -> VertexId => Dcel::origin, Dcel::destination;
    fn(&Dcel, HalfEdgeId) -> HalfEdgeId => Dcel::next, Dcel::previous;
    fn(&Dcel, HalfEdgeId) -> FaceId => Dcel::face;
    fn(&Dcel, HalfEdgeId) -> Segment => Dcel::support;
    fn(&Dcel, HalfEdgeId) -> Vec<HalfEdgeId> => |map, first| map.cycle(first).collect();
    fn(&Dcel, FaceId) -> Option<HalfEdgeId> => Dcel::outer_cycle, |map, face| map.cycles(face).next();
    fn(&Dcel, FaceId) -> &[HalfEdgeId] => Dcel::holes;
    fn(&Dcel, FaceId) -> &[VertexId] => Dcel::isolated_vertices;
    fn(&Dcel, FaceId) -> Option<i128> => Dcel::twice_area;

    fn(&[Point]) -> Vec<[usize; 3]> => triangulation::diagonal_split, triangulation::ear_clipping,
        triangulation::monotone, monotone_triangulation::stack;
    fn(&[&[Point]]) -> Vec<triangulation::Triangle> => triangulation_holes::monotone;
    fn(&[Point], &[[usize; 2]]) -> Vec<[usize; 3]> => subdivision_triangulation::monotone;
    fn(&[&[Point]]) -> monotone_partition::Partition => monotone_partition::sweep;
    fn(&monotone_partition::Partition) -> Vec<[usize; 2]> => |partition| partition.diagonals().collect();
    fn(&[Point]) -> Vec<usize> => art_gallery::three_colouring;

    fn(&[Point], Point) -> point_in_polygon::Location => point_in_polygon::ray_parity, point_in_polygon::winding,
        point_in_convex::scan, point_in_convex::wedges;
    fn(&[Point], Point) -> point_in_star::Wedges => point_in_star::Wedges::new;
    fn(&point_in_star::Wedges, Point) -> point_in_polygon::Location => point_in_star::Wedges::locate;
    fn(&[Point]) -> Vec<RationalPoint> => polygon_kernel::by_half_planes, polygon_kernel::lee_preparata;
    fn(&Dcel, Point) -> point_location::Location => point_location::brute_force,
        |map, point| point_location::Kirkpatrick::new(map).locate(point),
        |map, point| point_location::Slabs::new(map).locate(point);

    fn(&[Point], &[Point]) -> Vec<RationalPoint> => convex_intersection::sweep;
    fn(&[HalfPlane]) -> half_planes::Intersection => half_planes::divide_and_conquer, half_planes::sorted_deque;
    fn(Vector, &[HalfPlane]) -> linear_program::Solution => linear_program::brute_force, linear_program::randomized_incremental;
    fn(i64, i64, i64) -> Option<casting::Normal> => casting::Normal::new;
    fn(casting::Normal) -> [i64; 3] => casting::Normal::coordinates;
    fn(casting::Normal, [i64; 3]) -> i128 => casting::Normal::dot;
    fn(&[casting::Normal]) -> Option<casting::Pull> => casting::linear_program;
    fn(&[casting::Normal]) -> Option<[i64; 3]> => casting::open_direction;
    fn(usize, [i64; 3]) -> casting::Pull => |top, direction| casting::Pull { top, direction };
    fn(&[Point]) -> Option<enclosing_disc::Disc> => enclosing_disc::brute_force, enclosing_disc::welzl;
    fn(&enclosing_disc::Disc, Point) -> bool => enclosing_disc::Disc::contains;
    fn(&enclosing_disc::Disc) -> RationalPoint => enclosing_disc::Disc::centre;
    fn(&enclosing_disc::Disc) -> f64 => enclosing_disc::Disc::radius;
}

/// Each enum has these variants and no others, since users match on them without a wildcard.
macro_rules! variants {
    ($($type:path { $($variant:ident $({ $($field:tt: $held:ty),+ })?),+ })*) => {$(
        const _: fn($type) = |value| {
            use $type as Enum;
            match value {
                $(Enum::$variant { .. } => {})+
            }
            $(let _ = || Enum::$variant { $($($field: any::<$held>()),+)? };)+
        };
    )*};
}

fn any<T>() -> T {
    unreachable!("only its type is used")
}

variants! {
    Orientation { Left, Right, Collinear }
    line_intersection::Intersection { Point { 0: RationalPoint }, Parallel, Same }
    segment_pair::Intersection { Empty, Point { 0: RationalPoint }, Overlap { 0: Segment } }
    simple_polygon::Defect {
        SameVertex { 0: usize, 1: usize }, Cross { 0: usize, 1: usize },
        Touch { 0: usize, 1: usize }, Overlap { 0: usize, 1: usize }
    }
    polygons_intersect::Contact { Edges { 0: usize, 1: usize }, FirstInside, SecondInside }
    dcel::Defect {
        SameVertex { 0: usize, 1: usize }, Loop { 0: usize }, SameEdge { 0: usize, 1: usize },
        VertexOnEdge { vertex: usize, edge: usize }, Cross { 0: usize, 1: usize }
    }
    polygon_boolean::Operation { Intersection, Union, Difference }
    point_in_polygon::Location { Inside, Outside, Boundary }
    point_location::Location { Face { 0: FaceId }, Edge { 0: usize }, Vertex { 0: VertexId } }
    half_planes::Intersection { Empty, Unbounded, Bounded { 0: Vec<RationalPoint> } }
    linear_program::Solution {
        Infeasible { conflict: Vec<usize> }, Unbounded { from: RationalPoint, direction: Vector },
        Optimal { 0: RationalPoint }
    }
}

/// Each type on the right has the traits on the left, besides those that all of them have.
macro_rules! implemented {
    ($([$($traits:tt)*] => $($type:ty),+;)*) => {$(const _: () = {
        const fn has<T: Clone + Debug + Send + Sync + $($traits)*>() {}
        $(has::<$type>();)+
    };)*};
}

implemented! {
    [] => Dcel, map_overlay::Overlay, monotone_partition::Partition, point_in_star::Wedges,
        point_location::Kirkpatrick, point_location::Slabs;
    [Copy] => line_intersection::Line, enclosing_disc::Disc;
    [Eq] => disc_hull::Hull, half_planes::Intersection, hull_merge::JointHull, linear_program::Solution,
        segment_intersections::Intersection;
    [Copy + Eq] => casting::Pull, dcel::Defect, Edge, Gap, line_intersection::Intersection, online_hull::Measure,
        point_location::Location, polygons_intersect::Contact, segment_pair::Intersection, simple_polygon::Defect;
    [Copy + Eq + Hash] => Orientation, casting::Normal, point_in_polygon::Location, polygon_boolean::Operation,
        tangents::Tangents;
    [Copy + Ord + Hash] => FaceId, HalfEdgeId, VertexId, Slot, disc_hull::Disc;
    [Copy + Ord + Hash + Display] => Segment;
    [Copy + Ord + Hash + Display + Default + Position + Sub<Output = Vector>] => Point;
    [Copy + Ord + Position + From<Point>] => RationalPoint;
    [Copy + Eq + Hash + Neg<Output = Vector>] => Vector;
    [Copy + Eq + Hash + Display] => HalfPlane;
    [Default + IndexMut<Slot, Output = u8>] => Status<u8>;
}

#[test]
fn a_program_written_for_the_release_runs() {
    let points = [(0, 0), (4, 0), (2, 1), (0, 3)].map(|(x, y)| Point::new(x, y).unwrap());
    let hull = convex_hull::monotone_chain(&points);
    assert_eq!(hull, [points[0], points[1], points[3]]);
    assert_eq!(polygon_area::shoelace(&hull), 12);
}
