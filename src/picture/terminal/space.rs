//! Directions in space, seen along each axis in turn.

use console::style;
use geojudge_problems::Place;

use super::grid::{Grid, Ink};
use super::{filled, side_by_side, titled};
use crate::picture::geometry::Bounds;
use crate::picture::graphics::{Layer, Layers};
use crate::picture::space::{self, Direction, ORIGIN, PROJECTIONS, named_tips, tip};

const MOST_DIRECTIONS: usize = 9;
/// The width of a sphere of radius 1. It is half as many rows high.
const COLUMNS: f64 = 16.0;

pub fn lines(layers: &Layers) -> Option<Vec<String>> {
    let input = &layers.input.directions;
    if input.len() > MOST_DIRECTIONS {
        return None;
    }
    let renamed = |layer: &Layer, name: &str| {
        Vec::from_iter(
            layer
                .directions
                .iter()
                .map(|&(vector, _)| (vector, name.into())),
        )
    };
    let answers: Vec<Direction> =
        [renamed(&layers.answer, "A"), renamed(&layers.expected, "R")].concat();
    let faults = &layers.witness.directions;
    let mut panels = Vec::new();
    for projection @ (title, _) in PROJECTIONS {
        let mut grid = Grid::rounded(Bounds::at(ORIGIN).grown(1.0), COLUMNS);
        for (directions, pen, ink) in [
            (input, None, Ink::Plain),
            (&answers, Some(':'), Ink::Answer),
            (faults, Some('#'), Ink::Fault),
        ] {
            for direction in directions {
                grid.line([ORIGIN, tip(direction, projection)], pen, ink);
            }
        }
        grid.line([ORIGIN; 2], Some('+'), Ink::Plain);
        let is_alike = |a: Place, b: Place| grid.are_neighbours(a, b);
        for (at, name) in named_tips(input.iter().chain(&answers), projection, is_alike) {
            grid.name(at, &name, false)?;
        }
        panels.push(titled(title, grid.rows()));
    }
    let mut lines = panels
        .into_iter()
        .reduce(|left, right| side_by_side(&left, &right))?;
    let legend = [
        (true, "+ origin"),
        (true, "-/| input, at length 1"),
        (!layers.answer.directions.is_empty(), ":A your answer"),
        (!layers.expected.directions.is_empty(), ":R a right one"),
        (!faults.is_empty(), "# at fault"),
    ];
    let legend = legend.iter().filter(|it| it.0).map(|it| it.1.to_owned());
    lines.extend(
        filled("", legend)
            .iter()
            .map(|line| style(line).dim().to_string()),
    );
    lines.extend(filled("", input.iter().map(space::entry)));
    lines.extend(filled("yours: ", layers.answer.captions.clone()));
    lines.extend(filled("right: ", layers.expected.captions.clone()));
    Some(lines)
}
