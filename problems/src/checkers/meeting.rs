//! The rejection of an answer that overlooks two segments which meet.

use geojudge_reference::Segment;
use geojudge_reference::segment_pair::{Intersection, by_orientation};
use geojudge_wording::shown_place;

use crate::figure::{Graphic, Located};
use crate::rejection::Rejection;

/// Says how `s` and `t` meet, in a sentence whose subject is `both`, although the program has
/// `printed` the opposite.
pub fn overlooked(both: &str, s: Segment, t: Segment, printed: &str) -> Rejection {
    let (how, shared) = match by_orientation(s, t) {
        Intersection::Point(at) => {
            let verb = if s.crosses(t) { "cross" } else { "touch" };
            (
                format!("{verb} at {}", shown_place(at.place())),
                vec![Graphic::dot(at)],
            )
        }
        Intersection::Overlap(Segment { a, b }) => (
            format!("overlap from {a} to {b}"),
            vec![Graphic::dot(a), Graphic::dot(b)],
        ),
        Intersection::Empty => unreachable!("{s} and {t} were found to meet"),
    };
    Rejection::new(
        format_args!("{both} {how}, but you print {printed}"),
        [Graphic::line(s), Graphic::line(t)]
            .into_iter()
            .chain(shared),
    )
}
