//! Graphs to draw.

use deltahat::document::{Graph, Position};
use fastrand::Rng;

/// States `q0`, `q1`, … without positions. The first is the start, and the last accepts.
pub fn machine<'a>(
    states: usize,
    moves: impl IntoIterator<Item = (usize, &'a str, usize)>,
) -> Graph {
    let mut graph = Graph::default();
    for index in 0..states {
        let state = graph.add_state(format!("q{index}"), None);
        (state.start, state.accepting) = (index == 0, index + 1 == states);
    }
    for (from, label, to) in moves {
        let (from, to) = (graph.states[from].id, graph.states[to].id);
        if graph.arrow_between(from, to).is_none() {
            graph.add_arrow(from, to, label);
        }
    }
    graph
}

pub fn placed(centers: &[(i32, i32)], moves: &[(usize, &str, usize)]) -> Graph {
    let mut graph = machine(centers.len(), moves.iter().copied());
    for (state, &(x, y)) in graph.states.iter_mut().zip(centers) {
        state.at = Some(Position { x, y });
    }
    graph
}

pub fn dfa(states: usize, next: impl Fn(usize, usize) -> usize) -> Graph {
    machine(states, (0..states).flat_map(|q| [(q, "a", next(q, 0)), (q, "b", next(q, 1))]))
}

pub fn chain(states: usize) -> Graph {
    machine(states, (1..states).map(|q| (q - 1, "a", q)))
}

pub fn ends_in_abb() -> Graph {
    dfa(4, |q, symbol| [[1, 0], [1, 2], [1, 3], [1, 0]][q][symbol])
}

/// The textbook's NFA for `(a|b)*abb`.
pub fn thompson() -> Graph {
    let silent = [(0, 1), (0, 7), (1, 2), (1, 4), (3, 6), (5, 6), (6, 1), (6, 7)];
    let reading = [(2, "a", 3), (4, "b", 5), (7, "a", 8), (8, "b", 9), (9, "b", 10)];
    machine(11, silent.map(|(from, to)| (from, "", to)).into_iter().chain(reading))
}

/// The DFA that accepts a word of `length` letters, with a trap for all other words.
pub fn one_word(length: usize) -> Graph {
    let trap = length + 1;
    let mut graph =
        dfa(length + 2, |q, symbol| if q < length && symbol == q % 2 { q + 1 } else { trap });
    (graph.states[length].accepting, graph.states[trap].accepting) = (true, false);
    graph
}

/// Up to `arrows` arrows, with any number of starts and text of every length.
pub fn random(rng: &mut Rng, states: usize, arrows: usize) -> Graph {
    const LABELS: [&str; 6] = [
        "a",
        "",
        "0, 1",
        "(a|b)*ab",
        "coin, push, 0-9",
        "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW",
    ];
    let variety = rng.usize(1..=LABELS.len());
    let mut pick = |_| (rng.usize(..states), LABELS[rng.usize(..variety)], rng.usize(..states));
    let mut graph = machine(states, (0..arrows).map(&mut pick));
    for state in &mut graph.states {
        state.start ^= rng.u8(..12) == 0;
        match rng.u8(..20) {
            0 => state.name = format!("{{{},q1,q2,q3,q4,q5}}", state.name).into(),
            1 => state.caption = "seen an even number".into(),
            _ => {}
        }
    }
    graph
}
