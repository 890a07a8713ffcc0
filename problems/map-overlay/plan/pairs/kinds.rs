//! A recipe for each kind of degeneracy that a pair of graphs can have.

use geojudge_generators::convex::is_general;
use geojudge_generators::graphs::Family::{self, *};
use geojudge_generators::graphs::{self, Kind, PlaneGraph};
use geojudge_generators::grid_line::GridLine;
use geojudge_generators::polygons::{scale, slant};
use geojudge_generators::recipes::{Draw, Entry, Recipes, each, recipe, rotation};
use geojudge_generators::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use geojudge_generators::{Rng, in_turn};

use super::relations::Relation::{self, *};
use super::relations::parted;
use super::{Pair, all_vertices, move_together};

/// Two graphs that are of `kind` when taken together. The size, from 16 to 40, is that of each, and
/// the limit is at least 2,000.
pub fn samples(kind: Kind) -> Recipes<Pair> {
    let placed = |pairs: Recipes<Pair>| {
        pairs.then(|d, pair| {
            move_together(pair, |points| {
                let [width, height] = Frame::of(points).extent();
                scatter(d.rng, points, width.max(height).min(d.limit));
            })
        })
    };
    let pairs = match kind {
        Kind::Random => general(),
        Kind::Tiny => placed(recipe("graphs on a small grid", 21, |d| {
            tiny(d.rng, d.index, d.size)
        })),
        Kind::Collinear => placed(collinear()),
        Kind::Vertical => placed(vertical()),
        Kind::Coincident => placed(coincident()),
        Kind::NearDegenerate => near_degenerate(),
        Kind::Extreme => extreme(),
    };
    pairs.then(|d, pair| {
        move_together(pair, |points| reflect(points, 5 * d.index));
        d.rng.shuffle(pair);
        pair.iter_mut()
            .for_each(|graph| graph.arrange(d.rng, d.index));
    })
}

fn shaken(rng: &mut Rng, family: Family, n: usize, limit: i64) -> PlaneGraph {
    let mut graph = family.draw(rng, n);
    graph.make_general(rng, limit);
    graph
}

fn general() -> Recipes<Pair> {
    let overlaid: Entry<Option<Pair>> = ("two random graphs", |d| {
        Some([d.index, 3 * d.index + 2].map(|index| d.nth(&graphs::samples(Kind::Random), index)))
    });
    let apart: Entry<Option<Pair>> = ("one in the faces of the other", |d| {
        let graph = shaken(
            d.rng,
            in_turn(&[Nested, Islands, Archipelago], d.turn),
            d.size,
            d.limit,
        );
        parted(d.rng, &graph)
    });
    rotation(&[overlaid, overlaid, overlaid, apart]).wrap(|d, draw| {
        loop {
            if let Some(pair) = draw(d).filter(|pair| is_general(&all_vertices(pair))) {
                return pair;
            }
        }
    })
}

/// First the least graphs, on themselves and on each other, then random ones.
fn tiny(rng: &mut Rng, index: usize, n: usize) -> Pair {
    let least = [[0, 0], [1, 7], [0, 2], [2, 2], [4, 1], [5, 6], [6, 2]];
    let turns = least
        .get(index)
        .copied()
        .unwrap_or([index + 1, 3 * index + index / 3]);
    turns.map(|turn| graphs::tiny(rng, turn, n))
}

fn related(recipes: &[(Relation, Family)]) -> Recipes<Pair> {
    each(recipes, |d, (relation, family)| {
        relation.draw(d.rng, family, d.size)
    })
}

fn collinear() -> Recipes<Pair> {
    related(&[
        (Slid, Lattice),
        (Equal, Islands),
        (Under(Lattice), Bricks),
        (Slid, Nested),
        (Woven, Lattice),
        (Slid, Triangulation),
        (Under(Line), Line),
    ])
    .then(|d, pair| {
        move_together(pair, |points| {
            slant(points, d.rng.sign());
            reflect(points, 4);
            slant(points, d.rng.sign());
        })
    })
}

fn vertical() -> Recipes<Pair> {
    related(&[
        (Under(Bricks), Bricks),
        (Under(Lattice), Islands),
        (Slid, Bricks),
        (Under(Nested), Lattice),
        (Mirrored, Bricks),
        (Under(Archipelago), Needles),
        (Boxed, Archipelago),
    ])
}

fn coincident() -> Recipes<Pair> {
    each(
        &[Woven, Dealt, Equal, Under(Wheel), Mirrored, Boxed],
        |d, relation| {
            let family = in_turn(&[Wheel, Triangulation, Pinched, Nested, Thinned], d.index);
            relation.draw(d.rng, family, d.size)
        },
    )
    .called("one graph {}")
}

fn near_degenerate() -> Recipes<Pair> {
    rotation(&[
        ("needles that just pierce edges", |d| {
            let first = shaken(d.rng, Triangulation, d.size / 2, d.limit);
            [needles(d.rng, &first, d.size, d.limit), first]
        }),
        ("graphs on a sheared grid", |d| {
            let mut pair = [8, 9].map(|least| graphs::tiny(d.rng, least + d.index, d.size));
            move_together(&mut pair, |points| shear(d.rng, points, d.limit));
            pair
        }),
        ("edges one unit off the axes", |d| {
            let mut pair = d.nth(&vertical(), d.turn);
            move_together(&mut pair, |points| stretch(d.rng, points, d.limit));
            pair.iter_mut()
                .for_each(|graph| graph.jiggle(d.rng, 1, d.limit));
            pair
        }),
        ("a copy with its vertices moved by one unit", |d| {
            let first = shaken(
                d.rng,
                in_turn(&Family::ALL, d.turn),
                d.size * 2 / 3,
                d.limit,
            );
            let mut pair = [first.clone(), first];
            pair[0].graze_edges(d.rng, d.size, d.limit);
            pair[1].jiggle(d.rng, 1, d.limit);
            pair
        }),
    ])
}

/// Triangles of the least possible area, each of whose tips pokes through an edge of `other` by
/// the least possible amount. That cuts off a face far smaller than a double can see.
fn needles(rng: &mut Rng, other: &PlaneGraph, n: usize, limit: i64) -> PlaneGraph {
    let beside = |rng: &mut Rng, a, b| {
        let line = GridLine::through(a, b)?;
        line.at(rng.between(0, line.steps() - 1), rng.sign(), limit)
    };
    let mut graph = PlaneGraph::default();
    while graph.vertices.len() + 3 <= n {
        let (edge, far) = (
            other.segment(rng.pick(&other.edges)),
            rng.point(-limit, limit),
        );
        if let Some(tip) = beside(rng, edge.a, edge.b)
            && edge.side(tip) != edge.side(far)
            && let Some(third) = beside(rng, tip, far)
        {
            graph.try_path(&[tip, far, third, tip], n);
        }
    }
    graph
}

fn extreme() -> Recipes<Pair> {
    let overlaid: Entry<Pair> = ("two graphs at the limit", |d| {
        [d.index / 2, d.index + d.turn].map(|index| d.nth(&graphs::samples(Kind::Extreme), index))
    });
    fn small(d: &mut Draw<'_>) -> Pair {
        Under(Thinned).draw(d.rng, in_turn(&Family::ALL, d.index / 2), d.size)
    }
    rotation(&[
        overlaid,
        ("graphs stretched to the limit", |d| {
            let mut pair = small(d);
            move_together(&mut pair, |points| stretch(d.rng, points, d.limit));
            pair
        }),
        overlaid,
        ("small graphs in a corner of the range", |d| {
            let mut pair = small(d);
            move_together(&mut pair, |points| {
                scale(points, 3);
                push_into_corner(points, d.turn, d.limit);
            });
            pair
        }),
    ])
}
