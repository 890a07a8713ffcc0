use geojudge_problems::catalogue;

fn drawn(problem: &str, input: &str, output: &str) -> Option<String> {
    let problem = catalogue::open(problem, &[]).unwrap();
    let scene = problem
        .scene(input.as_bytes(), Some(output.as_bytes()))
        .unwrap();
    super::terminal(&scene).map(|text| console::strip_ansi_codes(&text).into_owned())
}

#[test]
fn answers_with_edges_stand_side_by_side_on_an_exact_grid() {
    let expected = "\
Your output           A right output
2               C     2               C
              #                     /
            #                     /
1        [B]          1         B
        #                     /
      #                     /
0   A                 0   A
    0     1     2         0     1     2
-/| output   # edge at fault   [ ] point at fault
A (0, 0)   B (1, 1)   C (2, 2)
yours: A > B > C > A
right: A > C > A
";
    let points = "3  0 0  1 1  2 2";
    assert_eq!(drawn("convex-hull", points, points).unwrap(), expected);
}

#[test]
fn what_cannot_be_seen_is_said() {
    let has = |problem, input, output, words: &str| {
        let text = drawn(problem, input, output).unwrap();
        assert!(text.contains(words), "{text}");
    };
    let nearly = "1  0 0  1000000000 999999999  500000000 500000000";
    has(
        "orientation",
        nearly,
        "RIGHT",
        "c is not on the line from a to b, but 0.35 to its left",
    );
    has("orientation", "1  0 0  0 0  1 1", "LEFT", "a=b (0, 0)");
    has("convex-hull", "3  0 0  0 0  1 0", "1  0 0", "A (0, 0) ×2");
    has(
        "segment-pair",
        "1  0 0 4 2  0 2 2 0",
        "POINT 1e300 1",
        "F is far outside",
    );
}

#[test]
fn half_planes_show_their_boundaries_and_their_insides() {
    let expected = "\
\x202   1↙              /
       \\           /
 1       \\       /
           \\   /
 0          [A]
           /░░░#
-1       /░░░░░░░B
       /░░░░░░░░░░░\\
-2   2↘░░░░░░░░░░░░░░\\
    -2  -1   0   1   2
1↑ boundary 1, inside this way   ░ inside all
# edge at fault   [ ] point at fault
A (0, 0)   B (1, -1)
yours: EMPTY
right: UNBOUNDED
";
    let wedge = "2  1 1 0  -1 1 0";
    assert_eq!(drawn("half-planes", wedge, "EMPTY").unwrap(), expected);
    let nearly_one_line = "2  1000 999 0  -999 -998 0";
    assert_eq!(drawn("half-planes", nearly_one_line, "EMPTY"), None);
}

#[test]
fn normals_are_seen_along_each_axis() {
    let expected = "\
x right, y up           x right, z up           y right, z up
          3
          #                 2          A                  2  A
          #                   \\       :                   | :
          # :::A                \\   :                     |:
    2-----+:::::::1,R             3:::::::1,R             1,R#####3
          |                       |                     /
          |                       |                   /
          4                       4                 4

+ origin   -/| input, at length 1   :A your answer
:R a right one   # at fault
1 (1, 0, 0)   2 (-1, 0, 1)   3 (0, 1, 0)   4 (0, -1, -1)
yours: top 1, pull (2, 1, 2)
right: top 1, pull (1, 0, 0)
";
    let normals = "4  1 0 0  -1 0 1  0 1 0  0 -1 -1";
    assert_eq!(drawn("casting", normals, "1  2 1 2").unwrap(), expected);
}

#[test]
fn points_that_would_merge_or_crowd_are_not_drawn() {
    assert_eq!(
        drawn("convex-hull", "3  0 0  1 0  900000 900000", "0"),
        None
    );
    let parabola = String::from_iter((0..13).map(|x| format!(" {x} {}", x * x % 11)));
    assert_eq!(drawn("convex-hull", &format!("13{parabola}"), "0"), None);
}

#[test]
fn every_problem_fits_a_narrow_terminal() {
    for id in catalogue::ids() {
        let problem = catalogue::open(id, &[]).unwrap();
        let small = problem
            .manifest()
            .groups
            .iter()
            .filter(|group| group.size <= 1000);
        for test in small.flat_map(|group| group.each_test().take(4)) {
            let input = problem.generate(test, "terminal").unwrap();
            let scene = problem.scene(&input, Some(b"1 1 1")).unwrap();
            let text = super::terminal(&scene).unwrap_or_default();
            let widest = text.lines().map(console::measure_text_width).max();
            assert!(widest <= Some(72), "{id} {}\n{text}", test.name());
        }
    }
}
