//! What must be true of a doubly-connected edge list.
//!
//! **Idea.** Every pointer has one that must agree with it, the cycles of the faces use each
//! half-edge once, and a plane graph of C components obeys Euler's formula, V − E + F = 1 + C.
//!
//! **Contract.** Whether edges cross is for [`defect`](super::defect) to say, and whether a hole
//! lies in its face is not tested.
//!
//! **Complexity.** O(n).

use super::link::by_angle;
use super::{Dcel, FaceId, Position};
use crate::Orientation;

fn require(holds: bool, rule: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(rule) }
}

impl<P: Position> Dcel<P> {
    /// Checks that the records agree with each other. The error is the rule that is broken.
    pub fn check_invariants(&self) -> Result<(), &'static str> {
        self.check_half_edges()?;
        self.check_vertices()?;
        self.check_faces()
    }

    fn check_half_edges(&self) -> Result<(), &'static str> {
        for edge in self.half_edges() {
            let (next, support) = (self.next(edge), self.support(edge));
            require(self.previous(next) == edge, "previous undoes next")?;
            let joined = self.origin(next) == self.destination(edge);
            require(joined, "a half-edge ends where the next starts")?;
            let [from, to] = [edge, next].map(|edge| self.position(self.origin(edge)));
            let on_line = [from, to].map(|end| end.side_of(support)) == [Orientation::Collinear; 2];
            let along = from != to && from.cmp(&to) == support.a.cmp(&support.b);
            require(on_line && along, "a half-edge runs along its support")?;
        }
        Ok(())
    }

    fn check_vertices(&self) -> Result<(), &'static str> {
        let mut reached = 0;
        for vertex in self.vertices() {
            let fan = Vec::from_iter(self.edges_round(vertex));
            let own = fan.iter().all(|&edge| self.origin(edge) == vertex);
            require(own, "the edges round a vertex start there")?;
            let sorted =
                fan.is_sorted_by(|&a, &b| by_angle(self.support(a), self.support(b)).is_lt());
            require(sorted, "the edges round a vertex turn counter-clockwise")?;
            reached += fan.len();
        }
        let all = reached == self.half_edges.len();
        require(all, "each half-edge is reached from its origin")
    }

    fn check_faces(&self) -> Result<(), &'static str> {
        let mut unlisted = vec![true; self.half_edges.len()];
        let mut components = 0;
        for face in self.faces() {
            let bounded = face != FaceId::UNBOUNDED;
            let has_outside = self.outer_cycle(face).is_some();
            require(
                bounded == has_outside,
                "just the bounded faces have an outer cycle",
            )?;
            for edge in self.cycles(face).flat_map(|start| self.cycle(start)) {
                require(self.face(edge) == face, "a face's cycles point back to it")?;
                let first_time = std::mem::take(&mut unlisted[edge.index()]);
                require(first_time, "no cycle is listed twice")?;
            }
            for &vertex in self.isolated_vertices(face) {
                let agrees =
                    self.edges_round(vertex).next().is_none() && self.face_at(vertex) == face;
                require(agrees, "a face's isolated vertices point back to it")?;
            }
            components += self.holes(face).len() + self.isolated_vertices(face).len();
        }
        require(!unlisted.contains(&true), "each cycle is listed by a face")?;
        let (v, e, f) = (
            self.vertices.len(),
            self.half_edges.len() / 2,
            self.faces.len(),
        );
        require(v + f == e + 1 + components, "V − E + F = 1 + C")
    }
}
