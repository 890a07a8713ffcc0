//! The built-in problems, embedded in the binary.

use geojudge_wording::unknown;

use crate::bare::{self, BareRun};
use crate::builtin::Builtin;
use crate::manifest::{Manifest, Options};
use crate::problem::Problem;

/// Declares each problem's module and lists its files. The path is spelled out because an
/// attribute cannot build it from the id.
macro_rules! catalogue {
    ($($id:literal => $module:ident::$problem:ident in $path:literal,)*) => {
        $(#[path = $path] mod $module;)*

        const ENTRIES: &[Entry] = &[$(Entry {
            id: $id,
            manifest: include_str!(concat!("../", $id, "/problem.toml")),
            statement: include_str!(concat!("../", $id, "/statement.md")),
            open: Builtin::<$module::$problem>::boxed,
            bare: bare::prepare::<$module::$problem>,
        }),*];
    };
}

catalogue! {
    "vectors" => vectors::Vectors in "../vectors/problem.rs",
    "orientation" => orientation::OrientationTest in "../orientation/problem.rs",
    "robust-orientation" => robust_orientation::RobustOrientation in "../robust-orientation/problem.rs",
    "between" => between::Between in "../between/problem.rs",
    "line-intersection" => line_intersection::LineIntersection in "../line-intersection/problem.rs",
    "segment-pair" => segment_pair::SegmentPair in "../segment-pair/problem.rs",
    "convex-quadrilateral" => convex_quadrilateral::ConvexQuadrilateral in "../convex-quadrilateral/problem.rs",
    "polygon-area" => polygon_area::PolygonArea in "../polygon-area/problem.rs",
    "convex-hull" => convex_hull::ConvexHull in "../convex-hull/problem.rs",
    "online-hull" => online_hull::OnlineHull in "../online-hull/problem.rs",
    "tangents" => tangents::SupportVertices in "../tangents/problem.rs",
    "hull-merge" => hull_merge::HullMerge in "../hull-merge/problem.rs",
    "polygon-hull" => polygon_hull::PolygonHull in "../polygon-hull/problem.rs",
    "polygon-from-edges" => polygon_from_edges::PolygonFromEdges in "../polygon-from-edges/problem.rs",
    "disc-hull" => disc_hull::DiscHull in "../disc-hull/problem.rs",
    "any-intersection" => any_intersection::AnyIntersection in "../any-intersection/problem.rs",
    "simple-polygon" => simple_polygon::SimplePolygon in "../simple-polygon/problem.rs",
    "polygons-intersect" => polygons_intersect::PolygonsIntersect in "../polygons-intersect/problem.rs",
    "segment-intersections" => segment_intersections::SegmentIntersections in "../segment-intersections/problem.rs",
    "dcel-faces" => dcel_faces::DcelFaces in "../dcel-faces/problem.rs",
    "map-overlay" => map_overlay::MapOverlay in "../map-overlay/problem.rs",
    "polygon-boolean" => polygon_boolean::PolygonBoolean in "../polygon-boolean/problem.rs",
    "triangulation" => triangulation::Triangulation in "../triangulation/problem.rs",
    "triangulation-holes" => triangulation_holes::TriangulationHoles in "../triangulation-holes/problem.rs",
    "monotone-partition" => monotone_partition::MonotonePartition in "../monotone-partition/problem.rs",
    "monotone-triangulation" => monotone_triangulation::MonotoneTriangulation in "../monotone-triangulation/problem.rs",
    "subdivision-triangulation" => subdivision_triangulation::SubdivisionTriangulation in "../subdivision-triangulation/problem.rs",
    "art-gallery" => art_gallery::ArtGallery in "../art-gallery/problem.rs",
    "point-in-polygon" => point_in_polygon::PointInPolygon in "../point-in-polygon/problem.rs",
    "point-in-convex" => point_in_convex::PointInConvex in "../point-in-convex/problem.rs",
    "point-in-star" => point_in_star::PointInStar in "../point-in-star/problem.rs",
    "kernel" => kernel::Kernel in "../kernel/problem.rs",
    "point-location" => point_location::PointLocation in "../point-location/problem.rs",
    "convex-intersection" => convex_intersection::ConvexIntersection in "../convex-intersection/problem.rs",
    "half-planes" => half_planes::HalfPlaneIntersection in "../half-planes/problem.rs",
    "linear-program" => linear_program::LinearProgram in "../linear-program/problem.rs",
    "casting" => casting::Casting in "../casting/problem.rs",
    "enclosing-disc" => enclosing_disc::EnclosingDisc in "../enclosing-disc/problem.rs",
    "closest-pair" => closest_pair::ClosestPair in "../closest-pair/problem.rs",
}

pub(crate) struct Entry {
    pub id: &'static str,
    manifest: &'static str,
    pub statement: &'static str,
    open: fn(&'static Entry, Manifest, Options) -> Box<dyn Problem>,
    bare: fn(&dyn Problem, &[u8], usize) -> BareRun,
}

/// The names of the problems, in the order of the course.
pub fn ids() -> impl Iterator<Item = &'static str> {
    ENTRIES.iter().map(|entry| entry.id)
}

/// The names by which an author's own problem declares its input, and the built-in problem whose
/// input each one is. That lends its generators, its validator and its pictures.
pub const SHAPES: [(&str, &str); 8] = [
    ("points", "convex-hull"),
    ("segments", "segment-intersections"),
    ("polygon", "triangulation"),
    ("region", "triangulation-holes"),
    ("half-planes", "half-planes"),
    ("polygon, points", "point-in-polygon"),
    ("polygon, polygon", "polygons-intersect"),
    ("subdivision, points", "point-location"),
];

/// The statement of the problem `id`, with its placeholders.
pub fn statement(id: &str) -> &'static str {
    ENTRIES
        .iter()
        .find(|entry| entry.id == id)
        .map_or("", |entry| entry.statement)
}

/// The problem called `id`, with the options `chosen`; or what is wrong with the request.
pub fn open(id: &str, chosen: &[(String, String)]) -> Result<Box<dyn Problem>, String> {
    open_within(id, chosen, None)
}

/// The same, with a lower bound on the size of coordinates if one is given.
pub fn open_within(
    id: &str,
    chosen: &[(String, String)],
    coordinate: Option<i64>,
) -> Result<Box<dyn Problem>, String> {
    let entry = ENTRIES.iter().find(|entry| entry.id == id);
    let entry = entry.ok_or_else(|| unknown("problem", id, ids()))?;
    let mut manifest = Manifest::parse(entry.manifest.as_bytes())
        .map_err(|error| format!("{id}/problem.toml, {error}"))?;
    manifest
        .sizes
        .extend(coordinate.map(|bound| ("coordinate".into(), bound)));
    let options = manifest
        .choose(chosen)
        .map_err(|cause| format!("{id}: {cause}"))?;
    Ok((entry.open)(entry, manifest, options))
}

/// For benchmarks: one algorithm of a built-in `problem`, ready to run on a test that it generated.
pub fn bare_run(problem: &dyn Problem, input: &[u8], algorithm: usize) -> Option<BareRun> {
    let entry = ENTRIES.iter().find(|entry| entry.id == problem.id())?;
    Some((entry.bare)(problem, input, algorithm))
}

/// The checker's message on `output`, or "OK": what each problem's unit tests assert on.
#[cfg(test)]
#[track_caller]
pub(crate) fn verdict(id: &str, options: &[(&str, &str)], input: &str, output: &str) -> String {
    let options: Vec<_> = options
        .iter()
        .map(|&(name, value)| (name.into(), value.into()))
        .collect();
    let problem = open(id, &options).unwrap();
    problem.validate(input.as_bytes()).unwrap();
    let rejection = problem.check(input.as_bytes(), output.as_bytes()).unwrap();
    rejection.map_or("OK".into(), |rejection| rejection.message)
}
