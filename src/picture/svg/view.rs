//! Where a place of the plane falls in a panel.

use geojudge_problems::Place;

use crate::picture::geometry::{Bounds, Edge, along, cross, distance, share_along, tamed};

/// A panel fits a phone at its natural size, so its text never shrinks.
pub const WIDTH: f64 = 340.0;
/// The strip at the top that holds the title.
pub const HEADER: f64 = 30.0;
/// Room around the points, for their labels.
const PADDING: [f64; 2] = [52.0, 40.0];
const LOWEST: f64 = 70.0;
const HIGHEST: f64 = WIDTH - 2.0 * PADDING[0];

pub struct View {
    /// If set, x runs along this edge and y across it.
    axis: Option<Edge>,
    centre: Place,
    /// Pixels for a unit of x and of y.
    scale: [f64; 2],
    pub height: f64,
}

impl View {
    /// All of `bounds`, undistorted.
    pub fn of(bounds: Bounds) -> Self {
        let bounds = Bounds {
            low: tamed(bounds.low),
            high: tamed(bounds.high),
        };
        let extent = if bounds.extent() > 1e-140 {
            bounds.extent()
        } else {
            4.0
        };
        let scale = HIGHEST / extent;
        Self::new(None, bounds.centre(), [scale; 2], bounds.span()[1] * scale)
    }

    /// `edge` laid level, and the plane stretched across it until `place` stands well clear. The
    /// map is affine and keeps orientation, so every point stays on its side of every line.
    pub fn stretched(edge: Edge, place: Place, others: impl Iterator<Item = Place>) -> Self {
        let own = in_axes(edge, place);
        let is_near = |&[x, y]: &Place| (-1.0..=2.0).contains(&x) && y.abs() <= 4.0 * own[1].abs();
        let others = others.map(|other| in_axes(edge, other)).filter(is_near);
        let bounds = others.fold(
            Bounds::at([0.0, 0.0]).with([1.0, 0.0]).with(own),
            Bounds::with,
        );
        let [width, height] = bounds.span();
        let pixels = (height / own[1].abs() * LOWEST).min(HIGHEST);
        Self::new(
            Some(edge),
            bounds.centre(),
            [HIGHEST / width, pixels / height],
            pixels,
        )
    }

    fn new(axis: Option<Edge>, centre: Place, scale: [f64; 2], pixels: f64) -> Self {
        let height = (pixels.max(LOWEST) + 2.0 * PADDING[1] + HEADER).round();
        Self {
            axis,
            centre,
            scale,
            height,
        }
    }

    pub fn pixel(&self, place: Place) -> Place {
        let place = tamed(place);
        let [x, y] = self.axis.map_or(place, |edge| in_axes(edge, place));
        let middle = self.area().centre();
        [
            middle[0] + (x - self.centre[0]) * self.scale[0],
            middle[1] - (y - self.centre[1]) * self.scale[1],
        ]
    }

    /// The pixels below the title.
    pub fn area(&self) -> Bounds {
        Bounds {
            low: [0.0, HEADER],
            high: [WIDTH, self.height],
        }
    }

    /// A square of the plane that holds all that an undistorted view shows.
    pub fn surroundings(&self) -> Bounds {
        Bounds::at(self.centre).grown(WIDTH * self.pixel_size())
    }

    pub fn shows(&self, place: Place) -> bool {
        self.area().grown(-2.0).contains(self.pixel(place))
    }

    /// The visible part of `edge`, in pixels.
    pub fn visible(&self, edge: Edge) -> Option<Edge> {
        self.area().clip(edge.map(|end| self.pixel(end)))
    }

    /// The line of `edge` from border to border of an undistorted view, moved right by `pixels`.
    pub fn across(&self, edge @ [a, b]: Edge, pixels: f64) -> Edge {
        let (middle, length) = (share_along(edge, self.centre), distance(a, b));
        let [reach, aside] = [WIDTH, pixels].map(|pixels| pixels * self.pixel_size() / length);
        [-reach, reach].map(|share| {
            let [x, y] = along(edge, middle + share);
            [x + aside * (b[1] - a[1]), y - aside * (b[0] - a[0])]
        })
    }

    /// The length that a pixel stands for, in an undistorted view.
    pub fn pixel_size(&self) -> f64 {
        1.0 / self.scale[0]
    }

    /// How many times more it is stretched across its edge than along it.
    pub fn stretch(&self) -> f64 {
        let length = self.axis.map_or(1.0, |[a, b]| distance(a, b));
        self.scale[1] / self.scale[0] * length * length
    }

    /// Round whole values of x (`axis` 0) or y, each with its pixel. A stretched view has none.
    pub fn ticks(&self, axis: usize) -> Vec<(f64, f64)> {
        if self.axis.is_some() {
            return Vec::new();
        }
        let least = (36.0 * self.pixel_size()).max(1.0);
        let power = 10_f64.powf(least.log10().floor());
        let steps = [1.0, 2.0, 5.0].map(|factor| factor * power);
        let step = steps
            .into_iter()
            .find(|&step| step >= least)
            .unwrap_or(10.0 * power);
        let middle = (self.centre[axis] / step).round();
        let values = (-6..=6).map(|offset| (middle + f64::from(offset)) * step);
        let inside = self.area().grown(-14.0);
        values
            .map(|value| (value, self.pixel([value; 2])[axis]))
            .filter(|(_, pixel)| (inside.low[axis]..inside.high[axis]).contains(pixel))
            .collect()
    }
}

fn in_axes(edge: Edge, place: Place) -> Place {
    [share_along(edge, place), cross(edge, place)]
}
