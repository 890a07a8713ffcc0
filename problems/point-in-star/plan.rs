//! Which polygon, which centre and which points each test holds.

mod stars;

use geojudge_generators::polygons::Kind;
use geojudge_generators::recipes::{Draw, Recipes, each};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::{queries, spokes};
use geojudge_reference::Point;

use self::stars::Centre;
use self::stars::Centre::{InTheKernel, OnEdgeLine};
use crate::plans::TestPlan;
use crate::plans::convex::{past_double, past_int, vertices};
use crate::plans::polygon::first_asks_once;

/// Enough to aim every kind of query at every vertex.
const QUERIES_PER_VERTEX: usize = 40;

/// A polygon and its centre.
type Star = (Vec<Point>, Point);

/// A program that needs its centre off the boundary still earns the groups on other matters.
pub fn tests() -> TestPlan<(Star, Vec<Point>)> {
    let random = around(Kind::Random, &[InTheKernel])
        .modest()
        .map(|d, (ring, centre)| {
            let figure = [ring.as_slice(), &[centre]].concat();
            (
                (ring, centre),
                queries::general(d.rng, &figure, 8 * d.size, d.limit),
            )
        });
    let tiny = around(Kind::Tiny, &Centre::ALL).map(|d, star| {
        let mut points = spokes::everywhere(&star.0, 2, d.limit);
        d.rng.shuffle(&mut points);
        (star, points)
    });
    let modest =
        |kind, places: &[Centre], count| around(kind, places).take(count).modest().map(ties);
    let upright = |place| modest(Kind::Vertical, &[place], 8).holding("vertical");
    let anywhere = |kind| {
        around(
            kind,
            &[0, 1, 0, 2, 0, 3, 1, 0, 4].map(|place| Centre::ALL[place]),
        )
        .take(18)
    };
    let from_a_vertex =
        |rings: Recipes<Vec<Point>>| rings.map(|d, ring| (ring.clone(), d.rng.pick(&ring)));
    let large = stars::large().map(|d, (ring, centre)| {
        let points = spokes::at_random(d.rng, centre, &ring, d.size, d.limit, |_| true);
        ((ring, centre), points)
    });
    TestPlan::from([
        ("random", random.take(10)),
        ("tiny", first_asks_once(tiny.take(30))),
        (
            "collinear",
            modest(Kind::Collinear, &[InTheKernel, OnEdgeLine, OnEdgeLine], 15)
                .holding("collinear"),
        ),
        ("vertical", upright(InTheKernel) + upright(OnEdgeLine)),
        (
            "coincident",
            modest(Kind::Collinear, &Centre::ALL[2..], 21).holding("coincident"),
        ),
        (
            "near-degenerate",
            (anywhere(Kind::NearDegenerate) + from_a_vertex(past_double().within(PAST_DOUBLE)))
                .map(ties),
        ),
        (
            "extreme",
            (anywhere(Kind::Extreme) + from_a_vertex(past_int().within(PAST_INT))).map(ties),
        ),
        ("large", large),
    ])
}

fn around(kind: Kind, places: &[Centre]) -> Recipes<Star> {
    each(places, move |d, place| {
        stars::sample(d.rng, kind, place, d.index, vertices(d), d.limit)
    })
    .called("centre {}")
}

fn ties(d: &mut Draw<'_>, (ring, centre): Star) -> (Star, Vec<Point>) {
    let mut points = queries::degenerate(d.rng, &ring, QUERIES_PER_VERTEX * d.size, d.limit);
    points.extend(spokes::to_each(d.rng, centre, &ring, d.limit));
    points.extend(spokes::everywhere(&[centre], 1, d.limit));
    points.sort_unstable();
    points.dedup();
    d.rng.shuffle(&mut points);
    ((ring, centre), points)
}
