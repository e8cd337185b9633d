//! Chooses how each arrow bends, and which way loops and start marks point.
//!
//! It is greedy. Arrows that have no choice go first. Blocked ones follow, shortest first so that
//! longer ones nest outside them, and then start marks and loops take the sides left free. Each
//! tries a fixed list of shapes against all that is drawn so far: O(a · (s + a)) for s states and
//! a arrows. [`Effort::Plain`] takes the first shape on the list, in O(s + a).

use kurbo::Vec2;
use rustc_hash::FxHashMap;

use super::geometry::{cheapest, closeness, direction};
use super::scene::Effort;
use super::shapes::StateShape;
use super::stroke::Stroke;
use crate::base::limits;
use crate::document::{Curve, Graph};

/// The angles in degrees at which a detour may leave the straight line. Angles, unlike pixels, keep
/// arrows apart where they meet a state, and let a bow change smoothly as its ends move.
const DETOURS: [f64; 10] = [12.0, 20.0, 28.0, 36.0, 45.0, 54.0, 64.0, 75.0, 88.0, 104.0];
/// Directions with their handicaps, best first.
const LOOP_SIDES: [(f64, f64); 8] = [
    (0.0, 90.0),
    (0.1, 270.0),
    (0.25, 0.0),
    (0.3, 180.0),
    (0.4, 45.0),
    (0.4, 135.0),
    (0.45, 315.0),
    (0.45, 225.0),
];
const START_SIDES: [(f64, f64); 6] =
    [(0.0, 180.0), (0.4, 135.0), (0.4, 225.0), (0.5, 90.0), (0.5, 270.0), (0.8, 0.0)];

/// An arrow that would pass a state more closely than this makes a detour.
const CLEARANCE: f64 = 10.0;
/// Between an arrow and its neighbour, enough for a label.
const LANE: f64 = 34.0;
/// Costs are counted in crossings. This is the cost of running through a state.
const COLLISION: f64 = 1_000.0;

/// The strokes of the graph's arrows, in order. Also gives the start states their marks.
pub fn route(graph: &Graph, states: &mut [StateShape], effort: Effort) -> Vec<Stroke> {
    let ends: Vec<_> = graph.arrows.iter().map(|arrow| graph.ends(arrow)).collect();
    let curves: FxHashMap<_, _> =
        ends.iter().zip(&graph.arrows).map(|(&ends, arrow)| (ends, arrow.curve)).collect();
    let mut router = Router { states, effort, reserved: Vec::new(), drawn: Vec::new() };
    let mut strokes = vec![None; ends.len()];
    let (mut blocked, mut loops) = (Vec::new(), Vec::new());

    for (index, (&(from, to), arrow)) in ends.iter().zip(&graph.arrows).enumerate() {
        let (source, target) = (&states[from], &states[to]);
        let stroke = match (arrow.curve, from == to) {
            (Curve::Loop(angle), true) => Stroke::looping(source, direction(angle.into())),
            (Curve::Bow(bow), false) => {
                let bow = bow.clamp(-limits::COORDINATE, limits::COORDINATE);
                Stroke::between(source, target, bow.into())
            }
            (_, true) => {
                loops.push(index);
                router.reserve(|| Stroke::looping(source, direction(90.0)));
                continue;
            }
            (_, false) => {
                let bow = parting(source, target, curves.get(&(to, from)).copied());
                let stroke = Stroke::between(source, target, bow);
                if router.is_blocked(&stroke, from, to) {
                    blocked.push(index);
                    continue;
                }
                stroke
            }
        };
        strokes[index] = Some(router.draw(stroke));
    }

    let starts = || (0..graph.states.len()).filter(|&index| graph.states[index].start);
    for start in starts() {
        router.reserve(|| Stroke::entering(&states[start], direction(180.0)));
    }
    blocked.sort_by_key(|&index| {
        let (from, to) = ends[index];
        states[from].center.distance(states[to].center) as u32
    });
    for index in blocked {
        strokes[index] = Some(router.detour(ends[index].0, ends[index].1));
    }
    let marks: Vec<_> =
        starts().map(|start| router.attach(start, &START_SIDES, Stroke::entering)).collect();
    for index in loops {
        strokes[index] = Some(router.attach(ends[index].0, &LOOP_SIDES, Stroke::looping));
    }

    for (start, mark) in starts().zip(marks) {
        states[start].start = Some(mark);
    }
    strokes.into_iter().flatten().collect()
}

/// The bow that keeps an arrow off the `opposite` one, if there is one and it is in the way.
fn parting(from: &StateShape, to: &StateShape, opposite: Option<Curve>) -> f64 {
    let bow = (from.center.distance(to.center) * 0.12).clamp(18.0, 44.0);
    match opposite {
        None => 0.0,
        Some(Curve::Bow(other)) if f64::from(other).abs() >= LANE => 0.0,
        Some(Curve::Bow(other)) if other < 0 => -bow,
        Some(_) => bow,
    }
}

/// From 0 to about 1, how nearly two arrows run together, at an end or along the way.
pub fn crowding(a: &Stroke, b: &Stroke) -> f64 {
    if !a.bounds.inflate(LANE, LANE).overlaps(b.bounds) {
        return 0.0;
    }
    let ends = [(a.tip, b.tip), (a.tip, b.tail), (a.tail, b.tip), (a.tail, b.tail)];
    let nearest = ends.iter().map(|(p, q)| p.distance_squared(*q)).fold(f64::INFINITY, f64::min);
    let alongside =
        a.is_near(b.middle, LANE).then(|| a.distance(b.middle).max(b.distance(a.middle)));
    closeness(nearest.sqrt(), 12.0) + alongside.map_or(0.0, |apart| closeness(apart, LANE))
}

struct Router<'a> {
    states: &'a [StateShape],
    effort: Effort,
    /// Where loops and start marks would like to be. Detours leave room there if they can.
    reserved: Vec<Stroke>,
    drawn: Vec<Stroke>,
}

impl Router<'_> {
    fn reserve(&mut self, stroke: impl FnOnce() -> Stroke) {
        if self.effort == Effort::Careful {
            self.reserved.push(stroke());
        }
    }

    fn draw(&mut self, stroke: Stroke) -> Stroke {
        if self.effort == Effort::Careful {
            self.drawn.push(stroke.clone());
        }
        stroke
    }

    fn bystanders(&self, from: usize, to: usize) -> impl Iterator<Item = &StateShape> {
        let states = self.states.iter().enumerate();
        states.filter(move |&(index, _)| index != from && index != to).map(|(_, state)| state)
    }

    fn is_blocked(&self, stroke: &Stroke, from: usize, to: usize) -> bool {
        let blocks = |state: &StateShape| stroke.is_near(state.center, state.radius + CLEARANCE);
        self.effort == Effort::Careful && self.bystanders(from, to).any(blocks)
    }

    fn detour(&mut self, from: usize, to: usize) -> Stroke {
        let (source, target) = (&self.states[from], &self.states[to]);
        let half_chord = source.center.distance(target.center) / 2.0;
        let options = DETOURS.iter().flat_map(|angle| {
            let bow = half_chord * (angle.to_radians() / 2.0).tan();
            let handicap = (angle / 80.0).powi(2);
            // The left wins a tie: arrows that go on pass above, and those that go back below.
            [(handicap, bow), (handicap + 0.03, -bow)]
        });
        let bow = cheapest(options, |&bow| {
            let stroke = Stroke::between(source, target, bow);
            let among_states = self.cost_among_states(&stroke, from, to);
            if among_states >= COLLISION {
                // Where every way is blocked, a moderate bow is as good as any.
                return 2.0 * COLLISION;
            }
            let displaced = self.reserved.iter().filter(|wish| stroke.is_near(wish.middle, LANE));
            among_states + self.cost_among_strokes(&stroke) + 0.2 * displaced.count() as f64
        });
        self.draw(Stroke::between(source, target, bow))
    }

    /// Puts a loop or a start mark on the best of a state's `sides`.
    fn attach(
        &mut self,
        index: usize,
        sides: &[(f64, f64)],
        shape: fn(&StateShape, Vec2) -> Stroke,
    ) -> Stroke {
        let state = &self.states[index];
        let options =
            sides.iter().map(|&(handicap, angle)| (handicap, shape(state, direction(angle))));
        let stroke = self.effort.choose(options, |stroke| {
            // Just beyond the middle, where a loop's label goes.
            let beyond = stroke.middle.lerp(state.center, -0.15);
            let hemming = self.drawn.iter().filter(|other| other.is_near(beyond, 22.0)).count();
            let looming = self
                .bystanders(index, index)
                .filter(|other| other.center.distance(beyond) < other.radius + LANE);
            self.cost_among_states(stroke, index, index)
                + self.cost_among_strokes(stroke)
                + 0.6 * (hemming + looming.count()) as f64
        });
        self.draw(stroke)
    }

    fn cost_among_states(&self, stroke: &Stroke, from: usize, to: usize) -> f64 {
        let passing = |state: &StateShape| {
            if !stroke.is_near(state.center, state.radius + LANE) {
                return 0.0;
            }
            let gap = stroke.distance(state.center) - state.radius;
            if gap < CLEARANCE / 2.0 { COLLISION } else { 2.0 * closeness(gap, LANE).powi(2) }
        };
        let captions = self.states.iter().filter_map(StateShape::caption_bounds);
        self.bystanders(from, to).map(passing).sum::<f64>()
            + captions.filter(|&caption| stroke.strikes(caption)).count() as f64
    }

    fn cost_among_strokes(&self, stroke: &Stroke) -> f64 {
        self.drawn
            .iter()
            .map(|other| stroke.crossings(other) as f64 + crowding(stroke, other))
            .sum()
    }
}
