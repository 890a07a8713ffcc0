//! Finds where closed chains have a winding number other than 0.
//!
//! Corners are whole billionths of at most 10¹⁸ in size, so every decision is exact. A sweep cuts
//! the plane into trapezoids and keeps the winding number of each. It stops only at whole x: two
//! edges that cross are swapped at the first one after the crossing, and no fraction is compared.
//! Trapezoids are handed over as they end, so a wrong output is refused before most of its
//! crossings are seen.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ethnum::I256;
use geojudge_reference::sweep::{Slot, Status};

/// A position in billionths.
pub type Node = [i64; 2];

/// An edge from left to right. The winding number is greater by `weight` above it than below it.
#[derive(Clone, Copy)]
pub struct Edge {
    left: Node,
    right: Node,
    weight: i64,
}

fn cross([a, b]: [Node; 2], [c, d]: [Node; 2]) -> i128 {
    i128::from(b[0] - a[0]) * i128::from(d[1] - c[1])
        - i128::from(b[1] - a[1]) * i128::from(d[0] - c[0])
}

impl Edge {
    fn ends(self) -> [Node; 2] {
        [self.left, self.right]
    }

    /// Positive if `node` is above the edge's line, and 0 if it is on it.
    fn side(self, node: Node) -> i128 {
        cross(self.ends(), [self.left, node])
    }

    pub fn slope(self) -> f64 {
        (self.right[1] - self.left[1]) as f64 / (self.right[0] - self.left[0]) as f64
    }

    pub fn height_at(self, x: i64) -> f64 {
        self.left[1] as f64 + (x - self.left[0]) as f64 * self.slope()
    }

    /// The least whole x at which this edge, now the lower, is above `upper`.
    fn overtakes(self, upper: Self) -> Option<i64> {
        let ends_above = match self.right[0] <= upper.right[0] {
            true => upper.side(self.right) > 0,
            false => self.side(upper.right) < 0,
        };
        ends_above.then(|| {
            let along = I256::from(cross([self.left, upper.left], upper.ends()));
            let whole = I256::from(cross(self.ends(), upper.ends()));
            self.left[0] + (along * I256::from(self.right[0] - self.left[0]) / whole).as_i64() + 1
        })
    }
}

/// The edges of `rings`, each of which counts `times`. Winding numbers are counted along vertical
/// rays, so vertical edges are left out.
pub fn edges(rings: &[Vec<Node>], times: i64) -> impl Iterator<Item = Edge> + '_ {
    (rings.iter())
        .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)))
        .filter(|(from, to)| from[0] != to[0])
        .map(move |(&from, &to)| Edge {
            left: from.min(to),
            right: from.max(to),
            weight: if from < to { times } else { -times },
        })
}

/// How often `rings` wind around `node`, counter-clockwise.
pub fn winding_number(rings: &[Vec<Node>], node: Node) -> i64 {
    edges(rings, 1)
        .filter(|edge| (edge.left[0]..edge.right[0]).contains(&node[0]) && edge.side(node) > 0)
        .map(|edge| edge.weight)
        .sum()
}

/// A part of the plane that no edge enters.
pub struct Trapezoid {
    /// The x of its two walls.
    pub walls: [i64; 2],
    pub floor: Edge,
    pub ceiling: Edge,
}

/// Why a search ended early.
pub enum Stop<T> {
    Found(T),
    /// The edges have met as often as was allowed.
    Tangled,
}

/// Shows `inspect` the trapezoids round which `edges` wind, until it finds something in one.
/// Takes O((n + `meetings`) log n) time.
pub fn search<T>(
    edges: impl Iterator<Item = Edge>,
    meetings: usize,
    inspect: impl FnMut(Trapezoid) -> Option<T>,
) -> Result<(), Stop<T>> {
    let edges = cancelled(edges.collect());
    let mut events: Vec<Node> = edges.iter().flat_map(|edge| edge.ends()).collect();
    events.sort_unstable();
    events.dedup();
    let mut sweep = Sweep {
        edges: &edges,
        status: Status::new(),
        slots: vec![None; edges.len()],
        swaps: BinaryHeap::new(),
        run: Vec::new(),
        meetings,
        inspect,
    };
    let mut waiting = (0..edges.len()).peekable();
    for (index, &node) in events.iter().enumerate() {
        sweep.swap_until(node[0])?;
        sweep.run.extend(std::iter::from_fn(|| {
            waiting.next_if(|&edge| edges[edge].left == node)
        }));
        let top = sweep.pass(node)?;
        if let Some(&next) = events.get(index + 1).filter(|next| next[0] == node[0]) {
            sweep.climb(top, next)?;
        }
    }
    Ok(())
}

/// Sorts `edges` and adds up equal ones. That removes the cuts of a right answer, and often all of it.
fn cancelled(mut edges: Vec<Edge>) -> Vec<Edge> {
    edges.sort_unstable_by_key(|edge| edge.ends());
    edges.dedup_by(|edge, kept| {
        let is_equal = edge.ends() == kept.ends();
        if is_equal {
            kept.weight += edge.weight;
        }
        is_equal
    });
    edges.retain(|edge| edge.weight != 0);
    edges
}

/// An edge that the line cuts, and the open trapezoid above it.
#[derive(Clone, Copy)]
struct Cut {
    edge: usize,
    winding: i64,
    since: i64,
}

struct Sweep<'a, F> {
    edges: &'a [Edge],
    status: Status<Cut>,
    slots: Vec<Option<Slot>>,
    /// When a lower edge overtakes an upper one. Void if they are no longer neighbours by then.
    swaps: BinaryHeap<Reverse<(i64, usize, usize)>>,
    /// The edges that leave the current node.
    run: Vec<usize>,
    /// How many more are allowed.
    meetings: usize,
    inspect: F,
}

impl<T, F: FnMut(Trapezoid) -> Option<T>> Sweep<'_, F> {
    fn edge(&self, slot: Slot) -> Edge {
        self.edges[self.status[slot].edge]
    }

    fn winding_above(&self, slot: Option<Slot>) -> i64 {
        slot.map_or(0, |slot| self.status[slot].winding)
    }

    fn count_meeting(&mut self) -> Result<(), Stop<T>> {
        self.meetings = self.meetings.checked_sub(1).ok_or(Stop::Tangled)?;
        Ok(())
    }

    /// Ends the trapezoid above `slot` at `x`, and begins another.
    fn close(&mut self, slot: Option<Slot>, x: i64) -> Result<(), Stop<T>> {
        let Some(slot) = slot else { return Ok(()) };
        let since = std::mem::replace(&mut self.status[slot].since, x);
        if since < x
            && self.status[slot].winding != 0
            && let Some(above) = self.status.above(slot)
        {
            let trapezoid = Trapezoid {
                walls: [since, x],
                floor: self.edge(slot),
                ceiling: self.edge(above),
            };
            return (self.inspect)(trapezoid).map_or(Ok(()), |found| Err(Stop::Found(found)));
        }
        Ok(())
    }

    fn plan_swap(&mut self, lower: Option<Slot>) {
        if let Some(lower) = lower
            && let Some(upper) = self.status.above(lower)
            && let Some(x) = self.edge(lower).overtakes(self.edge(upper))
        {
            self.swaps.push(Reverse((
                x,
                self.status[lower].edge,
                self.status[upper].edge,
            )));
        }
    }

    /// Brings the status into the order that holds at `limit`.
    fn swap_until(&mut self, limit: i64) -> Result<(), Stop<T>> {
        while let Some(&Reverse((x, rising, falling))) = self.swaps.peek()
            && x <= limit
        {
            self.swaps.pop();
            let (Some(lower), Some(upper)) = (self.slots[rising], self.slots[falling]) else {
                continue;
            };
            if self.status.above(lower) != Some(upper) {
                continue;
            }
            self.count_meeting()?;
            let below = self.status.below(lower);
            for slot in [below, Some(lower), Some(upper)] {
                self.close(slot, x)?;
            }
            self.status[lower].edge = falling;
            self.status[lower].winding = self.winding_above(below) + self.edges[falling].weight;
            self.status[upper].edge = rising;
            self.slots.swap(rising, falling);
            self.plan_swap(below);
            self.plan_swap(Some(upper));
        }
        Ok(())
    }

    /// Passes `node`, where the edges in `run` start. Returns the highest edge that is not above it.
    fn pass(&mut self, node: Node) -> Result<Option<Slot>, Stop<T>> {
        let edges = self.edges;
        let mut gap = self.status.locate(|cut| edges[cut.edge].side(node) > 0);
        self.close(gap.below, node[0])?;
        while let Some(slot) = gap.above.filter(|&slot| self.edge(slot).side(node) == 0) {
            self.close(Some(slot), node[0])?;
            let edge = self.status[slot].edge;
            if edges[edge].right != node {
                self.count_meeting()?;
                self.run.push(edge);
            }
            self.slots[edge] = None;
            gap = self.status.remove(slot);
        }
        self.run
            .sort_unstable_by(|&a, &b| 0.cmp(&cross(edges[a].ends(), edges[b].ends())));
        let (mut top, mut winding) = (gap.below, self.winding_above(gap.below));
        for edge in self.run.drain(..) {
            winding += edges[edge].weight;
            top = Some(self.status.insert_above(
                top,
                Cut {
                    edge,
                    winding,
                    since: node[0],
                },
            ));
            self.slots[edge] = top;
        }
        self.plan_swap(gap.below);
        if top != gap.below {
            self.plan_swap(top);
        }
        Ok(top)
    }

    /// Mends the winding numbers above `top`, where a vertical edge goes on up to the node `next`.
    fn climb(&mut self, mut top: Option<Slot>, next: Node) -> Result<(), Stop<T>> {
        loop {
            let above = match top {
                Some(top) => self.status.above(top),
                None => self.status.locate(|_| false).above,
            };
            let Some(slot) = above.filter(|&slot| self.edge(slot).side(next) > 0) else {
                return Ok(());
            };
            let winding = self.winding_above(top) + self.edge(slot).weight;
            if self.status[slot].winding == winding {
                return Ok(());
            }
            self.count_meeting()?;
            self.close(above, next[0])?;
            self.status[slot].winding = winding;
            top = above;
        }
    }
}
