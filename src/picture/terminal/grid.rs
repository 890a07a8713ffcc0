//! A grid of characters with the plane laid over it, y up.

use console::Style;
use geojudge_problems::Place;

use crate::picture::geometry::{Bounds, Edge, along, cross, distance, share_along, tamed};
use crate::picture::sites::number;

/// The most rows between the lowest point and the highest.
const ROWS: f64 = 10.0;
/// A picture of one or two units needs no more rows than this for each.
const ROWS_PER_UNIT: f64 = 3.0;
/// Columns at each side, for a name in brackets.
const MARGIN: usize = 2;
/// The widest number on an axis.
const WIDEST_TICK: usize = 4;

/// What a character belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum Ink {
    Faint,
    Plain,
    Answer,
    Name,
    Fault,
}

impl Ink {
    fn style(self) -> Style {
        match self {
            Self::Faint => Style::new().dim(),
            Self::Plain => Style::new(),
            Self::Answer => Style::new().cyan(),
            Self::Name => Style::new().bold(),
            Self::Fault => Style::new().magenta().bold(),
        }
    }
}

#[derive(Clone)]
pub struct Grid {
    bounds: Bounds,
    /// Columns and rows for a unit of length.
    scale: [f64; 2],
    /// Whether every point with integer coordinates is in the middle of a cell.
    pub is_exact: bool,
    cells: Vec<Vec<(char, Ink)>>,
}

impl Grid {
    /// An empty grid over `bounds`, with at most `columns` between its leftmost and rightmost points.
    pub fn new(bounds: Bounds, columns: f64) -> Self {
        let whole = Bounds {
            low: bounds.low.map(f64::floor),
            high: bounds.high.map(f64::ceil),
        };
        let [width, height] = whole.span();
        if height > ROWS || width > columns {
            return Self::rounded(bounds, columns);
        }
        let rows = rows_per_unit(whole, columns)
            .clamp(1.0, ROWS_PER_UNIT)
            .floor();
        Self::empty(
            whole,
            [(2.0 * rows).min((columns / width).floor()), rows],
            true,
        )
    }

    /// The same, as large as it can be, wherever that puts the integers.
    pub fn rounded(bounds: Bounds, columns: f64) -> Self {
        let rows = rows_per_unit(bounds, columns);
        Self::empty(bounds, [2.0 * rows, rows], false)
    }

    fn empty(bounds: Bounds, scale: [f64; 2], is_exact: bool) -> Self {
        let [columns, rows] =
            [0, 1].map(|axis| (bounds.span()[axis] * scale[axis]).round() as usize + 1);
        let cells = vec![vec![(' ', Ink::Plain); columns + 2 * MARGIN]; rows];
        Self {
            bounds,
            scale,
            is_exact,
            cells,
        }
    }

    /// The height of a row, in units of length.
    pub fn row_height(&self) -> f64 {
        1.0 / self.scale[1]
    }

    /// Column and row, counted from the lower left.
    fn position(&self, place: Place) -> Place {
        [0, 1].map(|axis| (place[axis] - self.bounds.low[axis]) * self.scale[axis])
    }

    fn cell(&mut self, [column, row]: Place) -> Option<&mut (char, Ink)> {
        let row = self.cells.get_mut(row.round() as usize)?;
        row.get_mut(column.round() as usize + MARGIN)
    }

    /// Whether names at the two places would run into each other.
    pub fn are_neighbours(&self, a: Place, b: Place) -> bool {
        let [a, b] = [a, b].map(|place| self.position(place).map(f64::round));
        a[1] == b[1] && (a[0] - b[0]).abs() <= 1.0
    }

    /// The line of `edge` from border to border, if it is in the grid at all.
    pub fn across(&self, edge: Edge) -> Option<Edge> {
        let middle = share_along(edge, self.bounds.centre());
        let reach = self.bounds.extent() / distance(edge[0], edge[1]);
        self.bounds
            .clip([-reach, reach].map(|share| along(edge, middle + share)))
    }

    /// Shades the cells whose middles are left of the lines of all `edges`.
    pub fn shade(&mut self, edges: &[Edge]) {
        for (row, cells) in self.cells.iter_mut().enumerate() {
            let inner = MARGIN..cells.len() - MARGIN;
            for (column, cell) in cells[inner].iter_mut().enumerate() {
                let place = [0, 1].map(|axis| {
                    self.bounds.low[axis] + [column, row][axis] as f64 / self.scale[axis]
                });
                if edges.iter().all(|&edge| cross(edge, place) > 0.0) {
                    *cell = ('░', Ink::Faint);
                }
            }
        }
    }

    /// Draws `edge` with `pen`, or with strokes that follow its slope.
    pub fn line(&mut self, edge: Edge, pen: Option<char>, ink: Ink) {
        let Some(edge) = self.bounds.clip(edge.map(tamed)) else {
            return;
        };
        let mut edge = edge.map(|end| self.position(end));
        // One direction for both, so that an edge drawn there and back is one line.
        edge.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        let [across, up] = [0, 1].map(|axis| edge[1][axis] - edge[0][axis]);
        let is_steep = across <= 2.0 * up.abs();
        let steps = if is_steep { up.abs() } else { across }.round().max(1.0);
        for step in 0..=steps as usize {
            let at = along(edge, step as f64 / steps);
            let stroke = match at[1] - at[1].round() {
                _ if across < 0.4 * up.abs() => '|',
                _ if is_steep && up > 0.0 => '/',
                _ if is_steep => '\\',
                above if above > 0.2 => '\'',
                above if above < -0.2 => '.',
                _ => '-',
            };
            if let Some(cell) = self.cell(at) {
                *cell = (pen.unwrap_or(stroke), ink);
            }
        }
    }

    /// Writes `name` at `place`. Fails if it would cover or run into another name.
    pub fn name(&mut self, place: Place, name: &str, is_fault: bool) -> Option<()> {
        let [column, row] = self.position(place).map(|at| at.round() as usize);
        let text = if is_fault {
            format!("[{name}]")
        } else {
            name.into()
        };
        let (row, length) = (self.cells.get_mut(row)?, text.chars().count());
        let start = (column + MARGIN - usize::from(is_fault)).min(row.len().checked_sub(length)?);
        let end = start + length;
        let is_name = |cell: &(char, Ink)| cell.1 == Ink::Name;
        let beside =
            [start.wrapping_sub(1), end].map(|at| row.get(at).filter(|cell| is_name(cell)));
        let runs_on = !is_fault && beside.iter().flatten().any(|cell| !"[]".contains(cell.0));
        let cells = row.get_mut(start..end)?;
        if runs_on || cells.iter().any(is_name) {
            return None;
        }
        for (cell, character) in cells.iter_mut().zip(text.chars()) {
            *cell = (character, Ink::Name);
        }
        Some(())
    }

    /// The rows from the top, with axes if they are exact and their numbers short.
    pub fn rows(&self) -> Vec<String> {
        let rows = self.cells.iter().map(|row| painted(row));
        let mut corners = self.bounds.low.iter().chain(&self.bounds.high);
        if !self.is_exact || corners.any(|&at| number(at).len() > WIDEST_TICK) {
            return rows.rev().collect();
        }
        let faint = |text: String| Ink::Faint.style().apply_to(text).to_string();
        let tick = |axis: usize, at: usize| {
            let step = self.scale[axis] as usize;
            at.is_multiple_of(step)
                .then(|| number(self.bounds.low[axis] + (at / step) as f64))
        };
        let gutter = number(self.bounds.low[1])
            .len()
            .max(number(self.bounds.high[1]).len());
        let mut x_axis = String::new();
        for column in 0..self.cells[0].len() - 2 * MARGIN {
            let Some(tick) = tick(0, column) else {
                continue;
            };
            // The last digit stands under its column.
            let end = gutter + 2 + MARGIN + column;
            if x_axis.is_empty() || x_axis.len() + tick.len() < end {
                x_axis += &format!("{tick:>0$}", end - x_axis.len());
            }
        }
        let numbered = rows.enumerate().rev().map(|(at, row)| {
            faint(format!("{:>gutter$} ", tick(1, at).unwrap_or_default())) + &row
        });
        numbered.chain([faint(x_axis)]).collect()
    }
}

/// A cell is about twice as high as wide.
fn rows_per_unit(bounds: Bounds, columns: f64) -> f64 {
    let [width, height] = bounds.span();
    (ROWS / height).min(columns / 2.0 / width)
}

fn painted(row: &[(char, Ink)]) -> String {
    let runs = row.chunk_by(|a, b| a.1 == b.1).map(|run| {
        let text = String::from_iter(run.iter().map(|cell| cell.0));
        let ink = if text.contains('[') {
            Ink::Fault
        } else {
            run[0].1
        };
        ink.style().apply_to(text).to_string()
    });
    runs.collect()
}
