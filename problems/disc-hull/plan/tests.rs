use geojudge_reference::disc_hull::{self, brute_force, divide_and_conquer};

use super::*;

const LIMIT: i64 = 1_000_000;

#[track_caller]
fn checked(discs: Vec<Disc>, n: usize) -> Vec<disc_hull::Disc> {
    assert!((1..=n).contains(&discs.len()));
    let check = |(centre, radius): Disc| {
        assert!(centre.x().abs().max(centre.y().abs()) <= LIMIT && (1..=LIMIT).contains(&radius));
        disc_hull::Disc::new(centre, radius).unwrap()
    };
    discs.into_iter().map(check).collect()
}

#[test]
fn small_sets_keep_their_bounds_and_both_algorithms_agree_on_them() {
    let rng = &mut Rng::new(&["disc sets"]);
    for (subject, recipes) in tests()
        .groups
        .iter()
        .filter(|(subject, _)| *subject != "large")
    {
        for index in (0..recipes.of_each_test().len()).cycle().take(420) {
            let discs = checked(recipes.draw(rng, index, 30, LIMIT), 30);
            assert_eq!(divide_and_conquer(&discs), brute_force(&discs), "{subject}");
        }
    }
}

#[test]
fn large_sets_have_the_hulls_that_they_promise() {
    let rng = &mut Rng::new(&["large disc sets"]);
    let mut arcs = |index| {
        divide_and_conquer(&checked(
            general::large().draw(rng, index, 2_000, LIMIT),
            2_000,
        ))
        .discs()
    };
    // A large disc may return to the hull between two small ones.
    let distinct = |discs: Vec<_>| std::collections::HashSet::<_>::from_iter(discs).len();
    assert_eq!([distinct(arcs(0)), distinct(arcs(1))], [2_000; 2]);
    assert!(arcs(2).iter().filter(|disc| disc.radius() == LIMIT).count() > 10);
    for index in 0..3 {
        assert_eq!(
            checked(general::large().draw(rng, index, 500_000, LIMIT), 500_000).len(),
            500_000
        );
    }
}
