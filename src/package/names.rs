//! Whether a name means a built-in problem or a folder.
//!
//! The catalogue grows, and a new problem must not take over the name of a folder that somebody
//! already uses. So a folder wins, except over the names of the first release, which always won.

use std::path::{Path, PathBuf};

use geojudge_problems::catalogue;

use super::{MARKS, is_built_in_source};
use crate::notice;

/// Never add to this list.
const FIRST_RELEASE: &str = "any-intersection art-gallery between casting convex-hull convex-intersection \
    convex-quadrilateral dcel-faces disc-hull enclosing-disc half-planes hull-merge kernel line-intersection \
    linear-program map-overlay monotone-partition monotone-triangulation online-hull orientation point-in-convex \
    point-in-polygon point-in-star point-location polygon-area polygon-boolean polygon-from-edges polygon-hull \
    polygons-intersect robust-orientation segment-intersections segment-pair simple-polygon \
    subdivision-triangulation tangents triangulation triangulation-holes vectors";

fn gives_way(name: &str) -> bool {
    catalogue::ids().any(|id| id == name) && !FIRST_RELEASE.split(' ').any(|id| id == name)
}

/// The problem folder in `place` that wins over the built-in problem `name`, if any; a note says so.
/// A folder that is itself `asking` means the built-in one by its own name.
pub fn folder_in_place_of(name: &str, place: &Path, asking: Option<&Path>) -> Option<PathBuf> {
    let folder = place.join(name);
    let is_problem =
        || MARKS.iter().any(|mark| folder.join(mark).is_file()) && !is_built_in_source(&folder);
    let is_asking = |asking: &Path| asking.canonicalize().ok() == folder.canonicalize().ok();
    if !gives_way(name) || !is_problem() || asking.is_some_and(is_asking) {
        return None;
    }
    notice::once(&format!(
        "note: {name} means the folder of that name here; rename the folder to get the built-in problem"
    ));
    Some(folder)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_but_the_first_38_gives_way_to_a_folder() {
        assert_eq!(catalogue::ids().filter(|id| !gives_way(id)).count(), 38);
        assert!(gives_way("closest-pair") && !gives_way("convex-hull") && !gives_way("mine"));
    }
}
