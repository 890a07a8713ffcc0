//! Test plans for problems on convex and star-shaped polygons.

use geojudge_generators::polygons::Kind;
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::{Rng, convex};
use geojudge_reference::Point;

use super::MODEST_COORDINATE;
use crate::definition::Case;
use crate::manifest::Group;

/// What a small test asks of a polygon's generator.
pub struct Request {
    pub kind: Kind,
    /// The most vertices.
    pub n: usize,
    pub limit: i64,
    /// Whether `limit` is only just enough to break a program's short path for small numbers.
    pub is_at_threshold: bool,
}

impl Request {
    /// `None` for a `large` test.
    pub fn of(case: &Case<'_>) -> Option<Self> {
        let (kind, limit) = match case.group {
            Group::Samples | Group::Random => (Kind::Random, MODEST_COORDINATE),
            Group::Tiny => (Kind::Tiny, MODEST_COORDINATE),
            Group::Collinear | Group::Coincident => (Kind::Collinear, MODEST_COORDINATE),
            Group::Vertical => (Kind::Vertical, MODEST_COORDINATE),
            Group::NearDegenerate => (Kind::NearDegenerate, case.limit),
            Group::Extreme => (Kind::Extreme, case.limit),
            Group::Large => return None,
        };
        // A binary search has its own slips at the least sizes, and at odd and even ones.
        let most = case.size;
        let n = [most, 3, most - 1, 4, most / 2 + 1, 5, most][case.index % 7];
        let threshold = match (case.group, case.index) {
            (Group::NearDegenerate, 16..24) => Some(PAST_DOUBLE),
            (Group::Extreme, 12..14) => Some(PAST_INT),
            _ => None,
        };
        Some(Self {
            kind,
            n,
            limit: threshold.map_or(limit, |lower| lower.min(limit)),
            is_at_threshold: threshold.is_some(),
        })
    }
}

/// The convex polygon of a test of any group, `room` or more short of the coordinate limit.
pub fn convex_polygon(case: &Case<'_>, rng: &mut Rng, room: i64) -> Vec<Point> {
    match Request::of(case) {
        Some(request) if request.is_at_threshold => {
            convex::along_diagonal(rng, case.index, request.limit)
        }
        Some(Request { kind, n, limit, .. }) => {
            convex::sample(rng, kind, case.index, n, limit.min(case.limit - room))
        }
        None => convex::large(rng, case.index, case.size, case.limit - room),
    }
}
