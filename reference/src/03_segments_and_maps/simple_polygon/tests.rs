use proptest::prelude::*;

use super::defect::Chains;
use super::*;
use crate::Point;
use crate::testing::grids::{grid_points, point, seeded, shears};

fn points(pairs: &[(i64, i64)]) -> Vec<Point> {
    pairs.iter().map(|&(x, y)| point(x, y)).collect()
}

/// The definition, in the kernel's words alone.
fn is_simple(chain: &[Point]) -> bool {
    let n = chain.len();
    (0..n).all(|i| {
        let (s, next) = (
            Chains::one(chain).edge(i),
            Chains::one(chain).edge((i + 1) % n),
        );
        !s.contains(next.b)
            && !next.contains(s.a)
            && (2..n - 1).all(|step| !s.intersects(Chains::one(chain).edge((i + step) % n)))
    })
}

fn is_real(chain: &[Point], defect: Defect) -> bool {
    use Defect::*;
    let (SameVertex(i, j) | Cross(i, j) | Touch(i, j) | Overlap(i, j)) = defect;
    let (s, t) = (Chains::one(chain).edge(i), Chains::one(chain).edge(j));
    let mut shared = vec![s.a, s.b, t.a, t.b];
    shared.retain(|&end| s.contains(end) && t.contains(end));
    shared.sort();
    shared.dedup();
    i < j
        && match defect {
            SameVertex(..) => chain[i] == chain[j],
            Cross(..) => s.crosses(t),
            Touch(..) => shared.len() == 1 && s.b != t.a && t.b != s.a,
            Overlap(..) => shared.len() == 2,
        }
}

fn assert_both_right(chain: &[Point]) {
    for found in [shamos_hoey(chain), brute_force(chain)] {
        assert_eq!(found.is_none(), is_simple(chain), "{chain:?}");
        assert!(
            found.is_none_or(|defect| is_real(chain, defect)),
            "{chain:?}"
        );
    }
}

#[test]
fn each_defect_is_named() {
    use Defect::*;
    let cases: [(&[(i64, i64)], _); 6] = [
        (&[(0, 0), (0, 1), (0, 2), (1, 1)], None),
        (&[(0, 0), (2, 0), (0, 2), (0, 0)], Some(SameVertex(0, 3))),
        (&[(0, 0), (2, 0), (0, 2), (2, 2)], Some(Cross(1, 3))),
        (&[(0, 0), (0, 4), (2, 4), (0, 2), (2, 0)], Some(Touch(0, 2))),
        (&[(0, 0), (0, 1), (0, 2)], Some(Overlap(0, 2))),
        (&[(0, 0), (1, 0), (1, 1), (0, 1)], None),
    ];
    for (chain, expected) in cases {
        assert_eq!(brute_force(&points(chain)), expected);
        assert_both_right(&points(chain));
    }
}

#[test]
fn every_chain_of_up_to_five_vertices_on_a_grid_of_nine() {
    for n in 3..=5 {
        for code in 0..9_i64.pow(n) {
            let cells = (0..n).map(|place| code / 9_i64.pow(place) % 9);
            let chain: Vec<_> = cells.map(|cell| (cell % 3, cell / 3)).collect();
            assert_both_right(&points(&chain));
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Random chains are nearly all tangled, so grow a simple one: each try has few defects.
    #[test]
    fn chains_one_vertex_away_from_simple(vertices in grid_points(3..=60), shear in shears()) {
        let vertices: Vec<Point> = vertices.iter().map(|&p| shear.apply(p)).collect();
        let mut chain = vertices[..2].to_vec();
        for &vertex in &vertices[2..] {
            for place in 0..chain.len() {
                chain.insert(place, vertex);
                assert_both_right(&chain);
                if is_simple(&chain) {
                    break;
                }
                chain.remove(place);
            }
        }
    }
}
