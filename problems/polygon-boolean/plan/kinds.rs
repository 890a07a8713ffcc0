//! A recipe for each kind of degeneracy that a pair of regions can have.

use geojudge_generators::polygons::{self, add_straight_vertices, grown, scale, slant, untangled};
use geojudge_generators::recipes::{Recipes, each, recipe, rotation};
use geojudge_generators::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use geojudge_generators::{Rng, in_turn, point};
use geojudge_reference::Point;

use super::edit::{
    any_edge, arrange, grow, jiggle, move_together, point_by, shake, try_ring, vertex_count,
};
use super::families::Family::{self, *};
use super::families::rectangle;
use super::relations::Relation::{self, *};
use super::{Pair, Region};

const FAMILIES: [Family; 4] = [Polygon, Holed, Nested, Scattered];

fn any_family(rng: &mut Rng, relation: Relation, n: usize) -> Pair {
    let family = rng.pick(&FAMILIES);
    relation.draw(rng, family, n)
}

fn finished(rng: &mut Rng, mut pair: Pair) -> Pair {
    move_together(&mut pair, |points| reflect(points, rng.index(8)));
    arrange(rng, &mut pair);
    pair
}

fn near_origin(rng: &mut Rng, mut pair: Pair) -> Pair {
    move_together(&mut pair, |points| {
        let [width, height] = Frame::of(points).extent();
        scatter(rng, points, width.max(height));
    });
    finished(rng, pair)
}

fn related(recipes: &[(Relation, Family)]) -> Recipes<Pair> {
    each(recipes, |d, (relation, family)| {
        relation.draw(d.rng, family, d.size)
    })
}

/// No three vertices on a line, no two with equal x or y. The limit is 10,000 or more.
pub fn general() -> Recipes<Pair> {
    related(&[
        (Independent, Polygon),
        (Independent, Holed),
        (Dealt, Nested),
        (Independent, Nested),
        (Dealt, Scattered),
        (Independent, Scattered),
    ])
    .wrap(|d, draw| {
        loop {
            let mut pair = draw(d);
            let [width, height] = Frame::of(&pair.concat().concat()).extent();
            let reach = d.limit / 2 / width.max(height).max(4);
            move_together(&mut pair, |points| stretch(d.rng, points, d.limit - reach));
            if shake(d.rng, &mut pair, reach) {
                return finished(d.rng, pair);
            }
        }
    })
}

/// On one grid of 2×2 to 5×5 points.
pub fn tiny() -> Recipes<Pair> {
    recipe("regions on a small grid", 8, |d| on_a_grid(d.rng, d.index))
}

fn on_a_grid(rng: &mut Rng, index: usize) -> Pair {
    let (side, most) = in_turn(
        &[
            (1, 3),
            (2, 3),
            (2, 5),
            (3, 4),
            (3, 7),
            (4, 3),
            (4, 6),
            (4, 9),
        ],
        index,
    );
    let mut region = |is_holed: bool| -> Region {
        if !is_holed {
            return vec![untangled(rng, most, |rng| rng.point(0, side))];
        }
        let frame = Frame {
            low: [0; 2],
            high: [side; 2],
        };
        vec![
            rectangle(frame),
            grown(rng, most.min(4), |rng| rng.point(1, side - 1)),
        ]
    };
    let pair = [
        region(side > 2 && index % 2 == 1),
        region(side > 2 && most == 3),
    ];
    near_origin(rng, pair)
}

/// Slanted edges that overlap or continue each other, and straight vertices. Small coordinates.
pub fn collinear() -> Recipes<Pair> {
    let pairs = related(&[
        (OnEdge, Polygon),
        (Slid, Holed),
        (Independent, Boxes),
        (Slid, Polygon),
        (OnEdge, Nested),
        (Independent, Upright),
    ]);
    pairs.sized(|d| d.size - 4).map(|d, mut pair| {
        for region in &mut pair {
            region.iter_mut().for_each(|ring| scale(ring, 2));
            let most = region[0].len() + 2;
            add_straight_vertices(d.rng, &mut region[0], most);
        }
        move_together(&mut pair, |points| {
            slant(points, d.rng.sign());
            reflect(points, 4);
            slant(points, 2 * d.rng.sign());
        });
        near_origin(d.rng, pair)
    })
}

/// Edges along the axes, and many vertices with equal x or y. Small coordinates.
pub fn vertical() -> Recipes<Pair> {
    related(&[
        (Independent, Upright),
        (Dealt, Boxes),
        (Woven, Boxes),
        (Independent, Boxes),
        (Slid, Upright),
        (Boxed, Polygon),
        (Mirrored, Upright),
    ])
    .map(|d, pair| near_origin(d.rng, pair))
}

/// Shared vertices, edges and rings, and vertices on edges. Small coordinates.
pub fn coincident() -> Recipes<Pair> {
    let relations = [
        Equal,
        Woven,
        SharedRings,
        Touching,
        Altered,
        Inscribed,
        Mirrored,
        Woven,
        Boxed,
    ];
    each(&relations, |d, relation| {
        any_family(d.rng, relation, d.size)
    })
    .map(|d, pair| near_origin(d.rng, pair))
}

/// The regions have wide parts too, so that a wrong turn costs more than a sliver.
pub fn near_degenerate() -> Recipes<Pair> {
    fn beside(rng: &mut Rng, region: &Region, limit: i64) -> Point {
        let (edge, offset) = (any_edge(rng, region), rng.sign());
        point_by(rng, edge, offset, limit)
    }
    let any_pose = rotation(&[
        ("regions on a sheared grid", |d| {
            let mut pair = on_a_grid(d.rng, 2 + 2 * (d.turn % 3));
            move_together(&mut pair, |points| shear(d.rng, points, d.limit));
            for region in &mut pair {
                let most = vertex_count(region) + 4;
                grow(d.rng, region, most, |rng| rng.point(-d.limit, d.limit));
            }
            pair
        }),
        ("vertices just beside the other's edges", |d| {
            let first = vec![polygons::general(d.rng, d.size / 4, d.limit)];
            let mut second = vec![grown(d.rng, 3, |rng| rng.point(-d.limit, d.limit))];
            grow(d.rng, &mut second, d.size / 2, |rng| {
                beside(rng, &first, d.limit)
            });
            [first, second]
        }),
        ("needles that the other cuts twice", |d| {
            [(); 2].map(|()| {
                let plain = vec![polygons::general(d.rng, d.size / 4, d.limit)];
                let mut region = plain.clone();
                grow(d.rng, &mut region, d.size / 2, |rng| {
                    beside(rng, &plain, d.limit)
                });
                region
            })
        }),
        ("edges one unit off the axes", |d| {
            let family = d.rng.pick(&[Boxes, Upright]);
            let mut pair = d
                .rng
                .pick(&[Independent, Slid, Woven])
                .draw(d.rng, family, d.size);
            move_together(&mut pair, |points| stretch(d.rng, points, d.limit));
            pair.iter_mut()
                .for_each(|region| jiggle(d.rng, region, 2, d.limit));
            pair
        }),
        ("a copy with its vertices moved by one unit", |d| {
            let first = vec![polygons::general(d.rng, d.size / 3, d.limit)];
            let mut second = first.clone();
            jiggle(d.rng, &mut second, 1, d.limit);
            grow(d.rng, &mut second, d.size / 3 + 2, |rng| {
                rng.point(-d.limit, d.limit)
            });
            [first, second]
        }),
    ])
    .map(|d, pair| finished(d.rng, pair));
    any_pose.take(15)
        + recipe("a steep edge just misses a vertex", 6, |d| {
            steep(d.rng, d.index % 2 == 1, d.limit)
        })
}

/// A vertex that a steep edge misses by 1/`limit` of a unit or less, while a flat edge passes
/// between the two on the vertical line. With an epsilon the steep edge goes through the vertex
/// and the nearer one does not, which no order along a sweep line can agree with.
fn steep(rng: &mut Rng, is_turned: bool, limit: i64) -> Pair {
    let far = point(
        rng.sign() * rng.between(5, limit),
        rng.between(-limit, limit),
    );
    let first = vec![point(-1, -limit), point(1, limit - 1), far];
    let second = vec![
        point(0, 0),
        rng.point(1, 4),
        point(rng.between(3, 6), -1),
        point(-1, 0),
        point(rng.between(-4, -1), rng.between(2, 4)),
    ];
    let mut pair = [vec![first], vec![second]];
    let symmetry = 4 * usize::from(is_turned) + rng.index(4);
    move_together(&mut pair, |points| reflect(points, symmetry));
    arrange(rng, &mut pair);
    pair
}

pub fn extreme() -> Recipes<Pair> {
    rotation(&[
        ("random polygons over the whole range", |d| {
            d.nth(&general(), 0)
        }),
        ("touching regions stretched to the limit", |d| {
            let relation = d.rng.pick(&[Woven, Slid, Inscribed]);
            let mut pair = any_family(d.rng, relation, d.size);
            move_together(&mut pair, |points| stretch(d.rng, points, d.limit));
            pair
        }),
        ("vertices by the axes and at the limit", |d| {
            let marks = [-d.limit, 1 - d.limit, -1, 0, 1, d.limit - 1, d.limit];
            let landmark = |rng: &mut Rng| point(rng.pick(&marks), rng.pick(&marks));
            [(); 2].map(|()| vec![untangled(d.rng, d.size / 4, landmark)])
        }),
        ("small regions in a corner of the range", |d| {
            let mut pair = any_family(d.rng, Independent, d.size);
            move_together(&mut pair, |points| {
                scale(points, 101);
                push_into_corner(points, d.rng.index(4), d.limit);
            });
            pair
        }),
        ("small regions inside the largest ring", |d| {
            let small = any_family(d.rng, Independent, d.size - 4);
            let [mut first, second] = near_origin(d.rng, small);
            let (low, high) = ([-d.limit; 2], [d.limit; 2]);
            try_ring(&mut first, rectangle(Frame { low, high }), d.size);
            [first, second]
        }),
    ])
    .map(|d, pair| finished(d.rng, pair))
}
