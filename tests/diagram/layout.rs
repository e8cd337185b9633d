use deltahat::diagram::{Point, Scene, layout, point};
use deltahat::document::{Curve, Graph, Position};
use fastrand::Rng;
use kurbo::{BezPath, ParamCurveNearest};

use crate::machines::{chain, dfa, ends_in_abb, machine, one_word, placed, random, thompson};

fn tidied(mut graph: Graph) -> Graph {
    layout::tidy(&mut graph);
    graph
}

fn positions(graph: &Graph) -> Vec<Position> {
    graph.states.iter().map(|state| state.at.unwrap()).collect()
}

fn crossings(graph: &Graph) -> usize {
    let arrows = Scene::new(graph).arrows;
    let earlier = |index: usize| {
        arrows[..index].iter().map(|a| a.stroke.crossings(&arrows[index].stroke)).sum::<usize>()
    };
    (0..arrows.len()).map(earlier).sum()
}

/// Judges by the path data that is drawn, and shares no geometry with `Scene::conflicts`.
fn assert_clear(graph: &Graph, case: &str) {
    let scene = Scene::new(graph);
    for (index, a) in scene.states.iter().enumerate() {
        for b in &scene.states[..index] {
            assert!(a.center.distance(b.center) > a.radius + b.radius, "{case}: state on state");
        }
    }
    for (index, arrow) in scene.arrows.iter().enumerate() {
        let label = arrow.label.bounds;
        for other in &scene.arrows[..index] {
            assert!(label.intersect(other.label.bounds).is_zero_area(), "{case}: label on label");
        }
        let path = BezPath::from_svg(&arrow.stroke.line()).unwrap();
        for state in &scene.states {
            let Point { x, y } = state.center;
            let nearest = Point::new(x.clamp(label.x0, label.x1), y.clamp(label.y0, label.y1));
            assert!(nearest.distance(state.center) > state.radius, "{case}: label on state");
            if state.id != arrow.from && state.id != arrow.to {
                let mut gaps = path.segments().map(|s| s.nearest(state.center, 0.01).distance_sq);
                assert!(gaps.all(|gap| gap.sqrt() > state.radius), "{case}: arrow through state");
            }
        }
    }
}

#[test]
fn random_machines_come_out_clear() {
    for seed in 0..72 {
        let mut rng = Rng::with_seed(seed);
        let states = rng.usize(1..=20);
        let arrows = rng.usize(..=states * if seed % 6 == 0 { states } else { 3 });
        let graph = tidied(random(&mut rng, states, arrows));
        assert_clear(&graph, &format!("seed {seed}"));
        assert!(positions(&graph).iter().all(|at| at.x % 10 == 0 && at.y % 10 == 0), "seed {seed}");
    }
}

#[test]
fn complete_graphs_come_out_clear() {
    let long = "W".repeat(50);
    for (states, label) in [(5, "a"), (5, &long), (12, "a, b"), (20, &long)] {
        let moves = (0..states * states).map(|pair| (pair / states, label, pair % states));
        assert_clear(&tidied(machine(states, moves)), &format!("{states} states, {label}"));
    }
}

#[test]
fn a_chain_runs_straight_from_left_to_right() {
    for states in [2, 7, 20, 1_500] {
        let at = positions(&tidied(chain(states)));
        assert!(at.windows(2).all(|pair| pair[1] == Position { x: pair[0].x + 180, ..pair[0] }));
    }
}

#[test]
fn a_machine_that_matches_a_word_spells_it_along_a_row() {
    assert_eq!(positions(&tidied(ends_in_abb())), positions(&tidied(chain(4))));
}

#[test]
fn a_union_has_its_branches_above_and_below() {
    let at = positions(&tidied(thompson()));
    let axis = at[0].y;
    assert!([1, 6, 7, 8, 9, 10].iter().all(|&state| at[state].y == axis));
    assert_eq!((at[2].y, at[4].y), (at[3].y, at[5].y));
    assert!(at[2].y < axis && axis - at[2].y == at[4].y - axis);
}

#[test]
fn a_star_goes_back_above_its_body_and_skips_below() {
    let scene = Scene::new(&tidied(thompson()));
    let (skip, back) = (&scene.arrows[1].stroke, &scene.arrows[6].stroke);
    assert!(back.middle.y < scene.states[2].center.y && skip.middle.y > scene.states[4].center.y);
}

#[test]
fn a_trap_lies_under_the_row_that_falls_into_it() {
    let at = positions(&tidied(one_word(8)));
    assert!(at[..9].iter().all(|state| state.y == at[0].y));
    assert!(at[9].x == at[4].x && at[9].y > at[4].y);
}

#[test]
fn textbook_machines_have_no_crossings() {
    let parity = dfa(4, |q, symbol| q ^ (1 << symbol));
    let multiples_of_five = dfa(5, |q, bit| (2 * q + bit) % 5);
    let machines = [thompson(), ends_in_abb(), parity, multiples_of_five, one_word(4)];
    assert_eq!(machines.map(|graph| crossings(&tidied(graph))), [0; 5]);
}

#[test]
fn tidy_forgets_the_old_drawing() {
    let fresh = tidied(dfa(8, |q, bit| (2 * q + bit) % 8));
    let mut moved = fresh.clone();
    moved.states[3].at = Some(Position { x: -500, y: 7 });
    moved.arrows[1].curve = Curve::Bow(90);
    assert_eq!(tidied(moved), fresh);
}

#[test]
fn the_largest_diagram_has_a_place_for_every_state() {
    let graph = tidied(random(&mut Rng::with_seed(1), 1_500, 6_000));
    let centers: Vec<Point> = positions(&graph).into_iter().map(point).collect();
    for (index, center) in centers.iter().enumerate() {
        assert!(centers[..index].iter().all(|other| other.distance(*center) >= 100.0));
    }
}

#[test]
fn only_notes_in_the_way_are_moved() {
    let mut graph = chain(3);
    let far = Position { x: -900, y: -900 };
    graph.add_note(far, "out of the way");
    graph.add_note(Position { x: 300, y: 150 }, "in the way");
    let graph = tidied(graph);
    let scene = Scene::new(&graph);
    assert_eq!(graph.notes[0].at, far);
    assert!(scene.states.iter().all(|state| !state.bounds().overlaps(scene.notes[1].bounds)));
}

#[test]
fn placing_keeps_what_has_a_position() {
    let mut graph = placed(&[(3, 7), (183, 7), (0, 0), (0, 0)], &[(0, "a", 2), (0, "b", 3)]);
    (graph.states[2].at, graph.states[3].at) = (None, None);
    layout::place(&mut graph);
    assert_eq!(positions(&graph)[..2], [Position { x: 3, y: 7 }, Position { x: 183, y: 7 }]);
    assert_clear(&graph, "two new states");
}

#[test]
fn free_spots_stay_apart_even_in_the_corner_of_the_canvas() {
    for mut graph in [tidied(Graph::default()), placed(&[(1_000_000, 1_000_000)], &[])] {
        for index in 0..12 {
            let spot = layout::free_spot(&graph);
            graph.add_state(format!("p{index}"), Some(spot));
        }
        assert_clear(&graph, "twelve new states");
    }
}

#[test]
fn a_wide_subset_construction_is_no_sliver() {
    let graph = tidied(dfa(1024, |state, symbol| (2 * state + symbol) % 1024));
    let places = positions(&graph);
    let extent = |axis: fn(&Position) -> i32| {
        places.iter().map(axis).max().unwrap() - places.iter().map(axis).min().unwrap()
    };
    let (width, height) = (extent(|at| at.x), extent(|at| at.y));
    assert!(height <= width && width <= 3 * height, "{width} by {height}");
    let distinct: std::collections::HashSet<_> = places.iter().map(|at| (at.x, at.y)).collect();
    assert_eq!(distinct.len(), 1024);
}
