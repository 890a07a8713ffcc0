//! The convex outline of a plane graph, and ways to close it with edges.

use geojudge_reference::Point;
use geojudge_reference::convex_hull::{akl_toussaint, with_collinear};

use super::PlaneGraph;
use crate::polygons::is_generic;
use crate::transform::Frame;
use crate::{Rng, point};

impl PlaneGraph {
    /// The steps from vertex to vertex along the boundary of the convex hull, counter-clockwise.
    /// There are none if all the vertices lie on one line. O(n log n).
    pub fn outline(&self) -> Vec<[usize; 2]> {
        let corners = akl_toussaint(&self.vertices);
        if corners.len() < 3 {
            return Vec::new();
        }
        let mut sorted: Vec<(Point, usize)> = self.vertices.iter().copied().zip(0..).collect();
        sorted.sort_unstable();
        let index = |&p: &Point| sorted[sorted.partition_point(|&(other, _)| other < p)].1;
        let ring = Vec::from_iter(with_collinear(&corners, &self.vertices).iter().map(index));
        let step = |place: usize| [ring[place], ring[(place + 1) % ring.len()]];
        (0..ring.len()).map(step).collect()
    }

    /// For each vertex of the [`outline`](Self::outline), the next.
    pub fn outline_successors(&self) -> Vec<Option<usize>> {
        let mut successors = vec![None; self.vertices.len()];
        for [from, to] in self.outline() {
            successors[from] = Some(to);
        }
        successors
    }

    /// The steps of the [`outline`](Self::outline) that are not edges.
    pub fn outline_gaps(&self) -> Vec<[usize; 2]> {
        let mut open = self.outline_successors();
        for &[one, other] in &self.edges {
            open[one].take_if(|&mut next| next == other);
            open[other].take_if(|&mut next| next == one);
        }
        (0..)
            .zip(open)
            .filter_map(|(from, to)| Some([from, to?]))
            .collect()
    }

    /// Adds the edges that its outline lacks. A graph on one line gets a box one unit away.
    pub fn close_outline(&mut self) {
        if akl_toussaint(&self.vertices).len() < 3 {
            self.add_box(1);
        }
        self.edges.extend(self.outline_gaps());
    }

    /// Closes it in the least box along the axes, so that some of its vertices lie on the sides.
    pub fn add_tight_box(&mut self) {
        let Frame { low, high } = Frame::of(&self.vertices);
        for (x, y) in [(low, low), (high, low), (high, high), (low, high)] {
            let corner = point(x[0], y[1]);
            if !self.vertices.contains(&corner) {
                self.vertices.push(corner);
            }
        }
        self.close_outline();
    }

    /// Adds a convex quadrilateral within ±2 · `reach` round a graph within ±`reach`. Its corners
    /// share no coordinate with a vertex, and no line with two.
    pub fn add_askew_box(&mut self, rng: &mut Rng, reach: i64) {
        for (x, y) in [(-1, -1), (1, -1), (1, 1), (-1, 1)] {
            let corner = loop {
                let far = rng.point(reach + 1, 2 * reach);
                let corner = point(x * far.x(), y * far.y());
                if is_generic(corner, &self.vertices) {
                    break corner;
                }
            };
            self.vertices.push(corner);
        }
        self.close_outline();
    }
}
