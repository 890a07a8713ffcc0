//! Half-planes on a grid: each boundary, with its number and an arrow to its inside.

use std::f64::consts::FRAC_PI_4;

use geojudge_problems::Place;

use super::grid::Grid;
use crate::picture::geometry::{Edge, along, cross, distance};
use crate::picture::graphics::Layer;

/// Where on a boundary its name is tried, as shares of its visible part.
const SHARES: [f64; 11] = [1.0, 0.0, 0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.6, 0.4, 0.5];
/// Boundaries nearer than this share of a row are one line, as far as doubles tell.
const ROUNDING: f64 = 1e-12;

/// The boundaries from border to border.
pub fn boundaries(layer: &Layer, grid: &Grid) -> Vec<Edge> {
    let edges = layer.half_planes.iter();
    edges.filter_map(|&(edge, _)| grid.across(edge)).collect()
}

/// Names each boundary away from the others. Fails if there is no room, or two would look like one.
pub fn name_each(layer: &Layer, grid: &mut Grid) -> Option<()> {
    let row = grid.row_height();
    let rows_from =
        |line: Edge, at: Place| cross(line, at).abs() / distance(line[0], line[1]) / row;
    for (edge, name) in &layer.half_planes {
        let visible = grid.across(*edge)?;
        let gap = |line: Edge| rows_from(line, visible[0]).max(rows_from(line, visible[1]));
        let lines = layer.half_planes.iter().map(|&(line, _)| line);
        let others = Vec::from_iter(lines.filter(|&line| gap(line) > ROUNDING));
        if others.iter().any(|&line| gap(line) < 0.5) {
            return None;
        }
        let clearance = |at: Place| {
            others
                .iter()
                .map(|&line| rows_from(line, at))
                .fold(1.5, f64::min)
        };
        let mut places = SHARES.map(|share| along(visible, share));
        places.sort_by(|&a, &b| clearance(b).total_cmp(&clearance(a)));
        let name = format!("{name}{}", arrow_to_left(*edge));
        places
            .into_iter()
            .find_map(|at| grid.name(at, &name, false))?;
    }
    Some(())
}

fn arrow_to_left([a, b]: Edge) -> char {
    let eighths = ((b[1] - a[1]).atan2(b[0] - a[0]) / FRAC_PI_4).round();
    ['↑', '↖', '←', '↙', '↓', '↘', '→', '↗'][eighths.rem_euclid(8.0) as usize]
}
