//! Finding the face of each cycle, by a sweep.
//!
//! **Idea.** The line first meets a cycle at its least vertex. If the cycle passes round the back
//! of that vertex, it is a hole, and belongs to the face above the nearest edge below. That edge
//! began earlier, so its face is known. Any other new cycle lies in a wedge between two edges, and
//! is the outside of a new face. No area is computed, so a hole of area 0 is no special case.
//!
//! **Contract.** Exact for every plane graph. A vertical edge counts as leaning to the right.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** de Berg et al., chapter 2.

use super::{Dcel, Face, FaceId, HalfEdgeId, Incident, Position};
use crate::Orientation;
use crate::sweep::{Slot, Status};

/// Makes the faces, and gives each cycle and each isolated vertex to its own.
pub(super) fn attach_cycles<P: Position>(dcel: &mut Dcel<P>) {
    dcel.faces = vec![Face::default()];
    let mut attached = vec![false; dcel.half_edges.len()];
    let mut status: Status<HalfEdgeId> = Status::new();
    let mut slots: Vec<Option<Slot>> = vec![None; dcel.half_edges.len() / 2];
    let mut starting = Vec::new();
    for vertex in dcel.sweep_order() {
        starting.clear();
        let mut gap = None;
        for edge in dcel.edges_round(vertex) {
            match slots[edge.edge()] {
                Some(ended) => gap = Some(status.remove(ended)),
                None => starting.push(edge),
            }
        }
        let here = dcel.position(vertex);
        let is_below = |&edge: &HalfEdgeId| here.side_of(dcel.support(edge)) == Orientation::Left;
        let mut below = gap.unwrap_or_else(|| status.locate(is_below)).below;

        let around = below.map_or(FaceId::UNBOUNDED, |slot| dcel.face(status[slot]));
        match starting.last() {
            None if gap.is_none() => {
                dcel.vertices[vertex.index()].incident = Incident::Face(around);
                dcel.faces[around.index()].isolated.push(vertex);
            }
            Some(&highest) if !attached[highest.index()] => {
                dcel.faces[around.index()].holes.push(highest);
                attach(dcel, highest, around, &mut attached);
            }
            _ => {}
        }
        for &edge in &starting {
            if !attached[edge.index()] {
                attach(dcel, edge, FaceId::new(dcel.faces.len()), &mut attached);
                dcel.faces.push(Face {
                    outer: Some(edge),
                    ..Face::default()
                });
            }
            below = Some(status.insert_above(below, edge));
            slots[edge.edge()] = below;
        }
    }
}

fn attach<P: Position>(dcel: &mut Dcel<P>, start: HalfEdgeId, face: FaceId, attached: &mut [bool]) {
    let mut edge = start;
    while !attached[edge.index()] {
        attached[edge.index()] = true;
        dcel.half_edges[edge.index()].face = face;
        edge = dcel.next(edge);
    }
}
