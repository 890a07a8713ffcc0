//! Two numbers say little about a mistake. So a rejection follows the true boundary, and looks for
//! the one disc without which the numbers would have been right.

use std::f64::consts::TAU;

use geojudge_reference::disc_hull::{Disc, Hull, divide_and_conquer};

use super::discs::arc;
use crate::figure::Graphic;
use crate::rejection::{Rejection, is_close};

/// Up to so many discs, each is left out in turn.
const FEW_DISCS: usize = 64;
/// A message names the discs of so many arcs.
const NAMED_ARCS: usize = 8;

/// The perimeter and the area.
pub type Measures = [f64; 2];

pub fn measures(hull: &Hull) -> Measures {
    [hull.perimeter(), hull.area()]
}

pub fn fits(claimed: Measures, hull: &Hull) -> bool {
    let exact = measures(hull);
    is_close(claimed[0], exact[0]) && is_close(claimed[1], exact[1])
}

pub fn check(discs: &[Disc], claimed: Measures) -> Result<(), Rejection> {
    let hull = divide_and_conquer(discs);
    let exact = measures(&hull);
    let Some(wrong) = (0..2).find(|&which| !is_close(claimed[which], exact[which])) else {
        return Ok(());
    };
    let missing = left_out(discs, claimed);
    let witness = missing.map(|index| Graphic::dot(discs[index].centre()));
    let remark = match missing {
        Some(index) => {
            format!(
                "your numbers are those of the hull without disc {}",
                index + 1
            )
        }
        None => course(discs, &hull),
    };
    Err(Rejection::new(
        format_args!(
            "the {} is {:.7}, but you print {:?}; {remark}",
            ["perimeter", "area"][wrong],
            exact[wrong],
            claimed[wrong]
        ),
        witness,
    ))
}

fn left_out(discs: &[Disc], claimed: Measures) -> Option<usize> {
    if !(2..=FEW_DISCS).contains(&discs.len()) {
        return None;
    }
    discs.iter().position(|missing| {
        let others = Vec::from_iter(discs.iter().copied().filter(|disc| disc != missing));
        !others.is_empty() && fits(claimed, &divide_and_conquer(&others))
    })
}

/// Which discs the boundary follows, in words.
fn course(discs: &[Disc], hull: &Hull) -> String {
    let arcs = hull.discs();
    let named = arcs.iter().take(NAMED_ARCS);
    let indices = named.filter_map(|on_hull| discs.iter().position(|disc| disc == on_hull));
    let numbers = Vec::from_iter(indices.map(|index| (index + 1).to_string())).join(", ");
    match arcs.len() {
        1 => format!("the hull is disc {numbers} alone"),
        2..=NAMED_ARCS => format!("the boundary follows discs {numbers} in turn"),
        count => format!("the boundary has {count} arcs, starting with discs {numbers}"),
    }
}

/// The outline of the hull, for a picture.
pub fn boundary(hull: &Hull) -> Graphic {
    let discs = hull.discs();
    if let [disc] = discs[..] {
        return Graphic::ring(arc(disc, 0.0, TAU).skip(1));
    }
    let tangent_after = |index: usize| {
        let (from, to) = (discs[index % discs.len()], discs[(index + 1) % discs.len()]);
        let apart = to.centre() - from.centre();
        let (x, y) = (apart.x() as f64, apart.y() as f64);
        y.atan2(x) - ((from.radius() - to.radius()) as f64 / x.hypot(y)).acos()
    };
    Graphic::ring((0..discs.len()).flat_map(|index| {
        // An arc of almost no length must not be rounded into a full turn.
        const SLACK: f64 = 1e-7;
        let from = tangent_after(index + discs.len() - 1);
        let turn = (tangent_after(index) - from + SLACK).rem_euclid(TAU);
        arc(discs[index], from, from + turn)
    }))
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    const STADIUM: &str = "3  0 0 2  4 0 1  8 0 2";

    #[test]
    fn both_numbers_are_held_to_the_tolerance() {
        // 16 + 4π and 32 + 4π.
        for (output, passes) in [
            ("28.566370614 44.566370614", true),
            ("2.856639e1 44.56633", true),
            ("28.5664 44.566370614", false),
            ("28.566370614 44.56632", false),
            ("44.566370614 28.566370614", false),
            ("28.566370614 nan", false),
        ] {
            assert_eq!(
                verdict("disc-hull", &[], STADIUM, output) == "OK",
                passes,
                "{output}"
            );
        }
    }

    #[test]
    fn a_rejection_names_the_discs() {
        for (input, output, message) in [
            (
                STADIUM,
                "28.566371 1e300",
                "the area is 44.5663706, but you print 1e300; the boundary follows discs 3, 1 in turn",
            ),
            (
                "2  0 0 1  5 0 2",
                "12.566371 12.566371",
                "the perimeter is 19.6254528, but you print 12.566371; your numbers are those of the hull without disc 1",
            ),
            (
                "2  1 0 1  0 0 2",
                "0 0",
                "the perimeter is 12.5663706, but you print 0.0; the hull is disc 2 alone",
            ),
        ] {
            assert_eq!(verdict("disc-hull", &[], input, output), message);
        }
    }

    #[test]
    fn a_radius_must_be_positive() {
        let fault = open("disc-hull", &[])
            .unwrap()
            .validate(b"2\n0 0 1\n3 3 0\n")
            .unwrap_err();
        assert!(
            fault
                .to_string()
                .ends_with("line 3: disc 2 has radius 0; it must be at least 1")
        );
    }
}
