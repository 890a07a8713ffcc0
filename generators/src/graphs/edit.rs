//! Changes that keep a graph plane. Those that test for room take O(n) a try.

use geojudge_reference::{Point, Segment};

use super::PlaneGraph;
use crate::grid_line::GridLine;
use crate::polygons::is_generic;
use crate::transform::{Frame, stretch};
use crate::{Rng, point};

impl PlaneGraph {
    /// Adds a closed chain, or an open one of two points, without looking for room.
    pub fn push_ring(&mut self, ring: &[Point]) {
        let (first, len) = (self.vertices.len(), ring.len());
        let sides = if len > 2 { len } else { len - 1 };
        self.vertices.extend(ring);
        self.edges
            .extend((0..sides).map(|i| [first + i, first + (i + 1) % len]));
    }

    /// Adds a box round everything, `margin` ≥ 1 away: four last vertices and four last edges.
    pub fn add_box(&mut self, margin: i64) {
        let Frame { low, high } = Frame::of(&self.vertices);
        let ([left, bottom], [right, top]) = (low.map(|c| c - margin), high.map(|c| c + margin));
        self.push_ring(&[
            point(left, bottom),
            point(right, bottom),
            point(right, top),
            point(left, top),
        ]);
    }

    /// Adds a vertex if it lies on nothing, and returns its index.
    pub fn try_vertex(&mut self, new: Point) -> Option<usize> {
        let is_taken = self.vertices.contains(&new) || self.segments().any(|s| s.contains(new));
        (!is_taken).then(|| {
            self.vertices.push(new);
            self.vertices.len() - 1
        })
    }

    /// Adds an edge if there is room for it.
    pub fn try_edge(&mut self, ends: [usize; 2]) -> bool {
        let new = self.segment(ends);
        let clashes = |old: Segment| old.crosses(new) || old.sorted() == new.sorted();
        let fits = self.vertices.iter().filter(|&&p| new.contains(p)).count() == 2
            && !self.segments().any(clashes);
        if fits {
            self.edges.push(ends);
        }
        fits
    }

    /// Adds as much of a path as there is room for within `n` vertices. It may use old vertices.
    pub fn try_path(&mut self, path: &[Point], n: usize) {
        let mut previous = None;
        for &p in path {
            let old = self.vertices.iter().position(|&vertex| vertex == p);
            let here = old.or_else(|| (self.vertices.len() < n).then(|| self.try_vertex(p))?);
            if let (Some(from), Some(to)) = (previous, here) {
                self.try_edge([from, to]);
            }
            previous = here;
        }
    }

    /// Adds up to `count` edges, in a random order or the shortest first.
    pub fn connect(&mut self, rng: &mut Rng, count: usize, shortest_first: bool) {
        let pairs = (0..self.vertices.len()).flat_map(|to| (0..to).map(move |from| [from, to]));
        let mut pairs: Vec<[usize; 2]> = pairs.collect();
        rng.shuffle(&mut pairs);
        if shortest_first {
            pairs.sort_by_key(|&ends| {
                let step = self.segment(ends).direction();
                step.dot(step)
            });
        }
        let added = pairs.into_iter().filter(|&ends| self.try_edge(ends));
        added.take(count).for_each(drop);
    }

    /// Adds isolated vertices, sticks, dangling edges and small triangles within the frame, until
    /// there are `n` vertices or no room is found.
    pub(super) fn furnish(&mut self, rng: &mut Rng, n: usize) {
        let Frame { low, high } = Frame::of(&self.vertices);
        let clamped = |x: i64, y: i64| point(x.clamp(low[0], high[0]), y.clamp(low[1], high[1]));
        for turn in 0..3 * n {
            let a = point(rng.between(low[0], high[0]), rng.between(low[1], high[1]));
            let [b, c] =
                [(); 2].map(|()| clamped(a.x() + rng.between(-2, 2), a.y() + rng.between(-2, 2)));
            let old = rng.pick(&self.vertices);
            let path: &[Point] = match turn % 4 {
                _ if self.vertices.len() >= n => break,
                0 => &[a],
                1 => &[a, b, c, a],
                2 => &[a, b],
                _ => &[a, old],
            };
            self.try_path(path, n);
        }
    }

    /// Puts vertices on lattice points inside edges, until there are `n` or many tries have failed.
    pub fn split_edges(&mut self, rng: &mut Rng, n: usize) {
        for _ in 0..4 * self.edges.len() {
            let edge = rng.index(self.edges.len());
            let Segment { a, b } = self.segment(self.edges[edge]);
            let line =
                GridLine::through(a, b).filter(|line| line.steps() > 1 && self.vertices.len() < n);
            if let Some(inner) =
                line.and_then(|line| line.at(rng.between(1, line.steps() - 1), 0, i64::MAX))
            {
                let end = std::mem::replace(&mut self.edges[edge][1], self.vertices.len());
                self.edges.push([self.vertices.len(), end]);
                self.vertices.push(inner);
            }
        }
    }

    /// Adds vertices that miss an edge by the least possible amount, until there are `n`. Some
    /// stay isolated, and some are joined to one end of that edge or to both.
    pub fn graze_edges(&mut self, rng: &mut Rng, n: usize, limit: i64) {
        for turn in 0..2 * self.edges.len() {
            let ends = rng.pick(&self.edges);
            let Segment { a, b } = self.segment(ends);
            let line = GridLine::through(a, b).filter(|_| self.vertices.len() < n);
            let near =
                line.and_then(|line| line.at(rng.between(0, line.steps() - 1), rng.sign(), limit));
            if let Some(new) = near.and_then(|near| self.try_vertex(near)) {
                for &end in &ends[..turn % 3] {
                    self.try_edge([end, new]);
                }
            }
        }
    }

    /// Moves one vertex, if it and its edges have room there.
    fn try_move(&mut self, vertex: usize, to: Point) -> bool {
        let from = std::mem::replace(&mut self.vertices[vertex], to);
        let fits = geojudge_reference::dcel::defect(&self.vertices, &self.edges).is_none();
        if !fits {
            self.vertices[vertex] = from;
        }
        fits
    }

    fn near(&self, rng: &mut Rng, vertex: usize, reach: i64, limit: i64) -> Point {
        let p = self.vertices[vertex];
        let [x, y] =
            [p.x(), p.y()].map(|c| rng.between((c - reach).max(-limit), (c + reach).min(limit)));
        point(x, y)
    }

    /// Tries once to move each vertex by up to `reach` along each axis, staying within ±`limit`.
    pub fn jiggle(&mut self, rng: &mut Rng, reach: i64, limit: i64) {
        for vertex in 0..self.vertices.len() {
            let to = self.near(rng, vertex, reach, limit);
            self.try_move(vertex, to);
        }
    }

    /// Enlarges the graph to fill ±`limit` (at least n²) and shakes it until no three vertices lie
    /// on a line and no two have equal x or y. A vertex that is hemmed in loses its edges.
    pub fn make_general(&mut self, rng: &mut Rng, limit: i64) {
        let [width, height] = Frame::of(&self.vertices).extent();
        let reach = (limit / width.max(height).max(1)).max(1);
        stretch(rng, &mut self.vertices, limit);
        for vertex in 0..self.vertices.len() {
            for failures in 0.. {
                if failures == 30 {
                    self.edges.retain(|ends| !ends.contains(&vertex));
                }
                let to = self.near(rng, vertex, reach + (failures - 30).max(0), limit);
                if is_generic(to, &self.vertices[..vertex]) && self.try_move(vertex, to) {
                    break;
                }
            }
        }
    }

    /// Numbers the vertices and edges anew. Five values of `which` in a row give three random
    /// orders, one from left to right and one from right to left. Edges point either way.
    pub fn arrange(&mut self, rng: &mut Rng, which: usize) {
        let mut order: Vec<usize> = (0..self.vertices.len()).collect();
        rng.shuffle(&mut order);
        match which % 5 {
            1 => order.sort_by_key(|&vertex| self.vertices[vertex]),
            3 => order.sort_by_key(|&vertex| std::cmp::Reverse(self.vertices[vertex])),
            _ => {}
        }
        let mut renamed = vec![0; order.len()];
        for (new, &old) in order.iter().enumerate() {
            renamed[old] = new;
        }
        self.vertices = order.iter().map(|&old| self.vertices[old]).collect();
        for ends in &mut self.edges {
            *ends = ends.map(|old| renamed[old]);
            rng.shuffle(ends);
        }
        rng.shuffle(&mut self.edges);
        if which % 5 % 2 == 1 {
            self.edges.sort_unstable();
        }
    }
}
