//! Two plane graphs that lie on top of each other, and may meet in any way.

mod kinds;
mod large;
mod relations;
#[cfg(test)]
mod tests;

use geojudge_reference::Point;
pub use kinds::samples;
pub use large::Large;

use geojudge_generators::graphs::PlaneGraph;

/// Two graphs, each of them plane.
pub type Pair = [PlaneGraph; 2];

/// Applies `change` to the vertices of both graphs together.
fn move_together(pair: &mut Pair, change: impl FnOnce(&mut [Point])) {
    let mut points = all_vertices(pair);
    change(&mut points);
    pair[1].vertices = points.split_off(pair[0].vertices.len());
    pair[0].vertices = points;
}

fn all_vertices([first, second]: &Pair) -> Vec<Point> {
    [&first.vertices[..], &second.vertices].concat()
}
