use crate::catalogue::{open, verdict};

const ID: &str = "triangulation-holes";

#[test]
fn a_ring_that_is_no_hole_is_refused() {
    let square = |low: i64, high: i64| {
        format!("4\n{low} {low}\n{high} {low}\n{high} {high}\n{low} {high}\n")
    };
    let refusal = |squares: &[(i64, i64)]| {
        let rings: String = squares
            .iter()
            .map(|&(low, high)| square(low, high))
            .collect();
        let input = format!("{}\n{rings}", squares.len());
        let result = open(ID, &[]).unwrap().validate(input.as_bytes());
        result
            .err()
            .map(|fault| fault.to_string())
            .unwrap_or_default()
    };
    assert_eq!(refusal(&[(0, 9), (5, 8), (1, 4)]), "");
    let outside = "line 7: ring 2 must be a hole in ring 1, but it does not lie inside ring 1";
    assert!(refusal(&[(1, 2), (0, 9)]).ends_with(outside));
    assert!(refusal(&[(0, 9), (10, 11)]).ends_with(outside));
    assert!(refusal(&[(0, 9), (3, 4), (1, 8)]).ends_with("inside the hole that is ring 3"));
    let in_a_bay = "2  4 0 0 5 9 10 0 5 20  3 4 1 6 1 5 3";
    assert!(
        open(ID, &[])
            .unwrap()
            .validate(in_a_bay.as_bytes())
            .is_err()
    );
}

#[test]
fn a_rejection_names_the_fault_and_its_witness() {
    let input = "2  3 0 0 9 0 0 9  3 1 1 4 1 1 4";
    let ring = "1 2 4  2 5 4  2 3 5  3 6 5  3 1 6";
    for (output, message) in [
        (format!("6  {ring}  4 1 6"), "OK"),
        (
            "1  1 2 3".into(),
            "vertex 4 at (1, 1) lies inside triangle 1 (t is 1, but must be n + 2h − 2 = 6)",
        ),
        (
            format!("6  {ring}  4 5 6"),
            "triangle 6 leaves the polygon at its corner, vertex 4 at (1, 1)",
        ),
        (
            format!("5  {ring}"),
            "no triangle covers the polygon beyond the side 1–4 of triangle 1 (t is 5, but must be n + 2h − 2 = 6)",
        ),
        (
            format!("7  {ring}  4 1 6  1 2 3"),
            "triangles 1 and 7 overlap: they lie on the same side of their common edge 1–2 (t is 7, but must be n + 2h − 2 = 6)",
        ),
    ] {
        assert_eq!(verdict(ID, &[], input, &output), message);
    }
}
