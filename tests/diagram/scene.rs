use deltahat::diagram::{Conflict, Hit, Point, Rect, Scene, Stroke, Vec2, curve_through};
use deltahat::document::{Curve, Graph, Position};
use fastrand::Rng;

use crate::machines::{placed, random};

const ROW: [(i32, i32); 4] = [(0, 0), (180, 0), (360, 0), (540, 0)];

#[test]
fn a_clear_arrow_is_straight_with_its_label_above() {
    let scene = Scene::new(&placed(&ROW, &[(0, "", 1), (3, "a", 2)]));
    assert_eq!(scene.arrows[0].stroke.line(), "M30.0 0.0L142.0 0.0");
    assert_eq!(scene.arrows[0].label.lines[0].runs[0].text, "ε");
    assert!(scene.arrows.iter().all(|arrow| arrow.label.bounds.y1 < 0.0));
}

#[test]
fn opposite_arrows_part() {
    let scene = Scene::new(&placed(&ROW, &[(0, "a", 1), (1, "b", 0)]));
    assert!(scene.arrows[0].stroke.middle.y < -15.0 && scene.arrows[1].stroke.middle.y > 15.0);
}

#[test]
fn arrows_back_along_a_row_go_round_without_crossing() {
    let scene = Scene::new(&placed(&ROW, &[(3, "a", 0), (2, "b", 0), (1, "c", 1)]));
    assert_eq!(scene.conflicts(), []);
    assert_eq!(scene.arrows[0].stroke.crossings(&scene.arrows[1].stroke), 0);
}

#[test]
fn loops_and_start_marks_take_a_free_side() {
    let free = Scene::new(&placed(&[(0, 0)], &[(0, "a", 0)]));
    assert!(free.arrows[0].stroke.middle.y < -60.0);
    assert!(free.states[0].start.as_ref().unwrap().tail.x < -60.0);

    let moves = [(0, "a", 0), (0, "b", 1), (0, "c", 2)];
    let hemmed = Scene::new(&placed(&[(0, 0), (0, -180), (-180, 0)], &moves));
    assert!(hemmed.arrows[0].stroke.middle.y > -10.0);
    assert!(hemmed.states[0].start.as_ref().unwrap().tail.y.abs() > 30.0);
}

#[test]
fn a_dragged_arrow_follows_the_pointer() {
    let mut graph = placed(&[(0, 0), (200, 90)], &[(0, "a", 1)]);
    let states = Scene::new(&graph).states;
    for pointer in [(100.0, -60.0), (40.0, 120.0), (-90.0, -200.0)].map(Point::from) {
        graph.arrows[0].curve = curve_through(&states[0], &states[1], pointer);
        assert!(Scene::new(&graph).arrows[0].stroke.distance(pointer) < 1.0, "{pointer}");
    }
    assert_eq!(curve_through(&states[0], &states[1], Point::new(100.0, 50.0)), Curve::Bow(0));
    assert_eq!(curve_through(&states[0], &states[0], Point::new(5.0, -80.0)), Curve::Loop(90));
    assert_eq!(curve_through(&states[0], &states[0], Point::new(80.0, 29.0)), Curve::Loop(340));
}

#[test]
fn the_pointer_finds_each_kind_of_thing() {
    let mut graph = placed(&ROW[..2], &[(0, "a", 1)]);
    let note = graph.add_note(Position { x: 0, y: 100 }, "note");
    let (state, arrow, scene) = (graph.states[0].id, graph.arrows[0].id, Scene::new(&graph));
    let hit = |x, y| scene.hit(Point::new(x, y), 6.0);
    assert_eq!(hit(29.0, 0.0), Some(Hit::State(state)));
    assert_eq!(hit(90.0, -15.0), Some(Hit::Label(arrow)));
    assert_eq!(hit(60.0, 5.0), Some(Hit::Arrow(arrow)));
    assert_eq!(hit(10.0, 110.0), Some(Hit::Note(note)));
    assert_eq!(hit(60.0, 7.0), None);
    assert_eq!(scene.within(Rect::new(100.0, 105.0, -10.0, -10.0)), [state, arrow, note]);
}

#[test]
fn conflicts_name_what_overlaps() {
    let mut graph = placed(&[(0, 0), (180, 0), (360, 0), (360, 40)], &[(0, "a", 2)]);
    graph.arrows[0].curve = Curve::Bow(0);
    let state = |index: usize| graph.states[index].id;
    let through = Conflict::ArrowThroughState { arrow: graph.arrows[0].id, state: state(1) };
    assert_eq!(
        sorted(Scene::new(&graph).conflicts()),
        [Conflict::StateOnState(state(2), state(3)), through]
    );
}

fn sorted(mut conflicts: Vec<Conflict>) -> Vec<Conflict> {
    conflicts.sort();
    conflicts
}

fn conflicts_pair_by_pair(scene: &Scene) -> Vec<Conflict> {
    let mut found = Vec::new();
    for one in &scene.states {
        let (state, at, reach) = (one.id, one.center, one.radius + 2.0);
        for other in scene.states.iter().filter(|other| state < other.id) {
            if at.distance(other.center) < reach + other.radius {
                found.push(Conflict::StateOnState(state, other.id));
            }
        }
        for shape in &scene.arrows {
            let (arrow, Rect { x0, y0, x1, y1 }) = (shape.id, shape.label.bounds);
            if at.distance(Point::new(at.x.clamp(x0, x1), at.y.clamp(y0, y1))) < reach {
                found.push(Conflict::LabelOnState { arrow, state });
            }
            if ![shape.from, shape.to].contains(&state) && shape.stroke.distance(at) < reach {
                found.push(Conflict::ArrowThroughState { arrow, state });
            }
        }
    }
    for one in &scene.arrows {
        let later = scene.arrows.iter().filter(|other| one.id < other.id);
        let covered = later.filter(|other| one.label.bounds.overlaps(other.label.bounds));
        found.extend(covered.map(|other| Conflict::LabelOnLabel(one.id, other.id)));
    }
    found
}

#[test]
fn the_sweep_finds_the_conflicts_of_every_pair() {
    let (mut rng, mut count) = (Rng::with_seed(7), 0);
    for _ in 0..30 {
        let mut graph = random(&mut rng, 10, 16);
        for state in &mut graph.states {
            state.at = Some(Position { x: rng.i32(0..600), y: rng.i32(0..400) });
        }
        let scene = Scene::new(&graph);
        assert_eq!(sorted(scene.conflicts()), sorted(conflicts_pair_by_pair(&scene)));
        count += scene.conflicts().len();
    }
    assert!(count > 50, "{count}");
}

#[test]
fn a_long_name_grows_its_circle_then_shrinks_then_is_cut() {
    let shape = |name: &str| {
        let mut graph = Graph::default();
        graph.add_state(name, None);
        let state = Scene::new(&graph).states.remove(0);
        assert!(state.lettering.bounds.width() < 2.0 * state.inner_radius());
        let is_cut = state.lettering.runs.iter().any(|run| run.text.contains('…'));
        (state.radius > 30.0, state.lettering.size < 20.0, is_cut)
    };
    assert_eq!(shape("q10"), (false, false, false));
    assert_eq!(shape("locked"), (true, false, false));
    assert_eq!(shape("{q0,q1,q2,q3}"), (true, true, false));
    assert_eq!(shape(&"long ".repeat(1_000)), (true, true, true));
}

#[test]
fn notes_wrap_and_lose_no_letter() {
    let text = format!("{}\n\n{}", "some words ".repeat(20), "x".repeat(100));
    let mut graph = Graph::default();
    graph.add_note(Position::default(), &text);
    let note = Scene::new(&graph).notes.remove(0);
    assert!(note.bounds.width() <= 280.0);
    let shown: String = note.lines.iter().map(|(_, line)| line.as_str()).collect();
    assert_eq!(shown.replace(' ', ""), text.replace([' ', '\n'], ""));
}

#[test]
fn absurd_drawings_have_finite_shapes_inside_their_bounds() {
    const NUMBERS: [i32; 9] = [0, 0, 1, -7, 45, 60, 300, 1_000_000, -1_000_000];
    let is_finite = |stroke: &Stroke| !(stroke.line() + &stroke.head()).contains(['N', 'i']);
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let mut graph = random(&mut rng, 4, 10);
        let mut number = || NUMBERS[rng.usize(..NUMBERS.len())];
        for state in &mut graph.states {
            state.at = Some(Position { x: number(), y: number() });
        }
        for (index, arrow) in graph.arrows.iter_mut().enumerate() {
            let (bow, angle) = (Curve::Bow(number()), Curve::Loop(number()));
            arrow.curve = [Curve::Auto, bow, angle, Curve::Bow(i32::MIN)][index % 4];
        }
        let scene = Scene::new(&graph);
        assert!(scene.bounds.is_finite() && scene.strokes().all(is_finite), "seed {seed}");
        for arrow in &scene.arrows {
            assert!(scene.bounds.contains(arrow.label.lines[0].anchor), "seed {seed}");
            assert!(scene.bounds.contains(arrow.stroke.middle), "seed {seed}");
        }
        let (state, nudge) = (&scene.states[0], Vec2::new(number().into(), 0.0));
        assert!(is_finite(&Stroke::preview(state, None, state.center + nudge)), "seed {seed}");
    }
}
