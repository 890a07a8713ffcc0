use geojudge_generators::point;
use geojudge_generators::polygons::{Shape, scale, turn_at};
use geojudge_reference::simple_polygon::{Defect, brute_force};
use geojudge_reference::{Orientation, Point};

use super::clashes::{clashes, edge};
use super::*;

fn clashing_pairs(ring: &[Point]) -> usize {
    (0..ring.len())
        .map(|index| clashes(ring, index).count())
        .sum::<usize>()
        / 2
}

#[test]
fn each_damage_makes_its_own_defect_and_no_other() {
    let mut rng = Rng::new(&["damage"]);
    type IsKind = fn(Defect) -> bool;
    let kinds: [(Damage, usize, IsKind); 7] = [
        (Damage::Twist, 1, |defect| {
            matches!(defect, Defect::Cross(..))
        }),
        (Damage::Curl, 1, |defect| defect == Defect::Cross(0, 2)),
        (Damage::Poke, 2, |defect| {
            matches!(defect, Defect::Cross(..))
        }),
        (Damage::Touch, 2, |defect| {
            matches!(defect, Defect::Touch(..))
        }),
        (Damage::Pinch, 4, |defect| {
            matches!(defect, Defect::SameVertex(..))
        }),
        (Damage::Fold, 3, |defect| defect == Defect::Overlap(0, 1)),
        (Damage::Repeat, 3, |defect| {
            defect == Defect::SameVertex(0, 1)
        }),
    ];
    for (damage, most_pairs, is_kind) in kinds {
        let mut made = 0;
        for shape in Shape::ALL.repeat(3) {
            let mut ring = shape.draw(&mut rng, 16);
            scale(&mut ring, 3);
            if let Some(Marked { ring, .. }) = damage.apply(&mut rng, &ring, 1_000) {
                assert!(is_kind(brute_force(&ring).unwrap()), "{damage:?} {ring:?}");
                assert!(clashing_pairs(&ring) <= most_pairs, "{damage:?} {ring:?}");
                made += 1;
            }
        }
        assert!(made >= 35, "{damage:?} worked {made} times");
    }
}

#[test]
fn however_a_motif_is_closed_it_has_the_same_clashes() {
    let mut rng = Rng::new(&["motifs"]);
    for table in [
        motifs::SHIELDED,
        motifs::WALLED,
        motifs::COVERED_FOLD,
        motifs::UPRIGHT,
        motifs::COLLINEAR,
        motifs::COINCIDENT,
    ] {
        for index in 0..motifs::count(table) {
            let pairs = [(); 5].map(|()| {
                let Marked { ring, culprits } = motifs::nth(&mut rng, table, index);
                assert!(brute_force(&ring).is_some());
                assert!(
                    culprits
                        .iter()
                        .all(|&edge| clashes(&ring, edge).count() > 0)
                );
                clashing_pairs(&ring)
            });
            assert_eq!(pairs, [pairs[0]; 5]);
        }
    }
}

#[test]
fn a_looped_chain_turns_one_way_and_crosses_once() {
    let ring = motifs::nth(&mut Rng::new(&["loop"]), motifs::LOOPED, 0).ring;
    assert_ne!(turn_at(&ring, 0), Orientation::Collinear);
    assert!((0..ring.len()).all(|vertex| turn_at(&ring, vertex) == turn_at(&ring, 0)));
    assert_eq!(clashing_pairs(&ring), 1);
}

#[test]
fn a_grazing_vertex_is_one_unit_from_its_edge() {
    let mut rng = Rng::new(&["grazing"]);
    for row in [-1, 0, 1].repeat(30) {
        let ring = grazing(&mut rng, row, 1_000_000_000).ring;
        assert_eq!(
            (ring[1] - ring[0]).cross(ring[3] - ring[0]).abs(),
            row.abs()
        );
        assert_eq!(clashing_pairs(&ring), if row == 1 { 0 } else { 2 });
    }
}

#[test]
fn twenty_poses_put_each_culprit_at_each_end_in_each_direction() {
    let mut rng = Rng::new(&["poses"]);
    let ring: Vec<Point> = (0..9).map(|x| point(x, x * x)).collect();
    let chain = Marked {
        ring,
        culprits: [2, 6],
    };
    let poses: Vec<_> = (0..20)
        .map(|which| chain.clone().posed(&mut rng, which))
        .collect();
    for (from, to) in [(2, 3), (3, 2), (6, 7), (7, 6)] {
        for place in [0, 1, 7, 8] {
            let mut edges = poses.iter().map(|ring| edge(ring, place));
            assert!(edges.any(|edge| (edge.a.x(), edge.b.x()) == (from, to)));
        }
    }
}

#[test]
fn each_figure_has_one_defect() {
    for (figure, pairs) in [
        (figures::BEHIND_UPRIGHT, 1),
        (figures::BEHIND_FALLING, 1),
        (figures::LAST_PAIR, 1),
        (figures::ACROSS_THE_SQUARE, 1),
        (figures::FROM_THE_MIDDLE, 1),
        (figures::MIRRORED_SLOPES, 1),
        (figures::PINCHED_AT_THE_END, 4),
        (figures::ON_THE_SIDE, 2),
        (figures::STRAIGHT_REPEAT, 3),
        (figures::TIP_TO_TIP, 4),
    ] {
        let ring = figure.reflected(0).ring;
        assert!(brute_force(&ring).is_some(), "{figure:?}");
        assert_eq!(clashing_pairs(&ring), pairs, "{figure:?}");
    }
}

#[test]
fn a_lengthened_figure_keeps_its_defect() {
    for (figure, pairs) in [(figures::LAST_PAIR, 1), (figures::TIP_TO_TIP, 4)] {
        let ring = figure.lengthened(70).ring;
        assert_eq!((ring.len(), clashing_pairs(&ring)), (70, pairs));
    }
}

#[test]
fn a_missed_touch_is_a_touch_and_the_only_defect() {
    let mut rng = Rng::new(&["missed"]);
    for formula in [Formula::Slope, Formula::Share].repeat(20) {
        let ring = missed_touch(&mut rng, formula, 1_000_000_000).ring;
        assert!(edge(&ring, 0).contains(ring[3]));
        assert_eq!(clashing_pairs(&ring), 2);
    }
}

#[test]
fn a_wrapped_corner_has_the_wrong_sign_in_32_bits() {
    let mut rng = Rng::new(&["wrapped"]);
    for last in [-9, -1, 1, 9].repeat(5) {
        let mut ring = [point(0, 0), point(2, 2), point(last, last)];
        wrap_first_corner(&mut rng, &mut ring, 1_000_000_000);
        let dot = (ring[1] - ring[0]).dot(ring[2] - ring[0]);
        assert_eq!(dot.signum(), last.signum());
        assert_eq!(i64::from((dot as i32).signum()), -last.signum());
    }
}

#[test]
fn a_screened_touch_and_a_dip_are_the_only_defects() {
    let rng = &mut Rng::new(&["screens"]);
    let clashing = |ring: &[Point]| {
        (0..ring.len())
            .filter(|&edge| !super::clashes::is_clear(ring, edge))
            .count()
    };
    for is_odd in [false, true].repeat(20) {
        assert_eq!(
            clashing(&super::screened_touch(rng, is_odd, 1_000_000_000)),
            3
        );
        // How many edges a dip meets depends on its neighbours, but without it nothing meets.
        let mut ring = super::dipped(rng, 20, is_odd);
        let dip = (10..ring.len())
            .find(|&vertex| ring[vertex].y() < 4)
            .unwrap();
        assert!(brute_force(&ring).is_some());
        ring[dip] = point(ring[dip].x(), 4);
        assert_eq!(clashing(&ring), 0);
    }
}
