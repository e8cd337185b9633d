//! Small random documents.

use deltahat::document::{Automaton, Document, Expression, Graph, Position};
use deltahat::regex::{Kind, Repetition, Tree};
use fastrand::Rng;

pub type Symbols = &'static [&'static str];

/// With symbols that are long, that are signs in an expression, and that print as a range.
pub fn symbols(random: &mut Rng) -> Symbols {
    match random.u8(..10) {
        0 => &["a"],
        1 => &["*", "+", "0"],
        2 => &["coin", "push"],
        3 => &["a", "ab", "b"],
        4 => &["0", "1", "2", "3"],
        _ => &["a", "b"],
    }
}

fn is_long(symbols: Symbols) -> bool {
    symbols.iter().any(|symbol| symbol.len() > 1)
}

fn pick(random: &mut Rng, symbols: Symbols) -> &'static str {
    symbols[random.usize(..symbols.len())]
}

/// Some names are ones that the conversions would like to use. Ids have a gap, as after a deletion.
fn states(random: &mut Rng, count: usize) -> Graph {
    let mut graph = Graph::default();
    let deleted = graph.add_state("deleted", None).id;
    let mut names = ["q0", "q1", "q2", "A", "B", "AB", "s", "f", "∅", "q0,q1"];
    random.shuffle(&mut names);
    for (index, name) in names.into_iter().take(count).enumerate() {
        let at = Position::near(200.0 * index as f64, 200.0 * (index % 2) as f64);
        graph.add_state(name, Some(at)).accepting = random.u8(..5) < 2;
    }
    graph.retain(|id| id != deleted);
    graph.states[random.usize(..count)].start = true;
    graph
}

fn finish(random: &mut Rng, graph: Graph, symbols: Symbols) -> Document {
    let declared = is_long(symbols) || random.bool();
    let alphabet = declared.then(|| symbols.iter().copied().collect());
    Document::new("Random", Automaton { graph, alphabet })
}

/// Often partial, and often with unreachable states.
pub fn dfa(random: &mut Rng, symbols: Symbols, most_states: usize) -> Document {
    let count = random.usize(1..=most_states);
    let mut graph = states(random, count);
    let (ids, is_partial): (Vec<_>, _) = (graph.ids().collect(), random.bool());
    for &from in &ids {
        for symbol in symbols {
            if !is_partial || random.u8(..4) > 0 {
                graph.connect(from, ids[random.usize(..count)], symbol);
            }
        }
    }
    finish(random, graph, symbols)
}

/// With ε-moves, several start states, and arrows that read words.
pub fn nfa(random: &mut Rng, symbols: Symbols, most_states: usize) -> Document {
    let count = random.usize(1..=most_states);
    let mut graph = states(random, count);
    graph.states[random.usize(..count)].start |= random.u8(..3) == 0;
    let ids: Vec<_> = graph.ids().collect();
    for _ in 0..random.usize(count..=3 * count) {
        let label = match random.u8(..16) {
            0..=1 => "ε".into(),
            2 => [(); 2].map(|()| pick(random, symbols)).join(if is_long(symbols) {
                " "
            } else {
                ""
            }),
            _ => pick(random, symbols).into(),
        };
        graph.connect(ids[random.usize(..count)], ids[random.usize(..count)], &label);
    }
    finish(random, graph, symbols)
}

pub fn tree(random: &mut Rng, symbols: Symbols, depth: u8) -> Tree {
    let parts = |random: &mut Rng| {
        (0..random.usize(2..=3)).map(|_| tree(random, symbols, depth - 1)).collect()
    };
    let kind = match if depth == 0 { random.u8(..12) } else { random.u8(8..26) } {
        0 => Kind::Empty,
        1 => Kind::Epsilon,
        2 => Kind::Any,
        3 if !is_long(symbols) => Kind::Class(symbols.iter().take(3).map(|&s| s.into()).collect()),
        3..12 => Kind::Symbol(pick(random, symbols).into()),
        12..16 => Kind::Union(parts(random)),
        16..20 => Kind::Concat(parts(random)),
        choice => {
            let min = random.u32(..3);
            let repetition = match choice {
                20 => Repetition::Plus,
                21 => Repetition::Optional,
                22 => Repetition::Count { min, max: random.bool().then(|| min + random.u32(..2)) },
                _ => Repetition::Star,
            };
            Kind::Repeat(Box::new(tree(random, symbols, depth - 1)), repetition)
        }
    };
    kind.into()
}

/// With intersections and complements too, and with parts that recur, as the laws of algebra need.
pub fn boolean_tree(random: &mut Rng, symbols: Symbols, operators: usize) -> Tree {
    let mut made: Vec<Tree> = (0..3).map(|depth| tree(random, symbols, depth / 2)).collect();
    for _ in 0..operators {
        let [one, other] = [2, 5]
            .map(|reach| made[random.usize(made.len().saturating_sub(reach)..made.len())].clone());
        let mut both = vec![one.clone(), other];
        random.shuffle(&mut both);
        made.push(match random.u8(..14) {
            0..3 => Kind::Union(both).into(),
            3..7 => Kind::Concat(both).into(),
            7 => Kind::Intersection(both).into(),
            8..10 => one.complemented(),
            10..12 => one.repeated(Repetition::Star),
            12 => one.repeated(Repetition::Plus),
            _ => one.repeated(Repetition::Optional),
        });
    }
    made.pop().unwrap()
}

/// With every bracket and quote, so that it owes nothing to the library's printer.
fn spell(tree: &Tree) -> String {
    let parts: Vec<String> = tree.children().iter().map(spell).collect();
    match &tree.kind {
        Kind::Empty => "∅".into(),
        Kind::Epsilon => "ε".into(),
        Kind::Any => "Σ".into(),
        Kind::Symbol(name) => format!("'{name}'"),
        Kind::Class(names) => format!("[{}]", names.concat()),
        Kind::Union(_) => format!("({})", parts.join("|")),
        Kind::Intersection(_) => format!("({})", parts.join("&")),
        Kind::Complement(_) => format!("(~{})", parts[0]),
        Kind::Concat(_) => format!("({})", parts.concat()),
        Kind::Repeat(_, repetition) => match repetition {
            Repetition::Star => format!("{}*", parts[0]),
            Repetition::Plus => format!("{}⁺", parts[0]),
            Repetition::Optional => format!("{}?", parts[0]),
            Repetition::Count { min, max: None } => format!("{}{{{min},}}", parts[0]),
            Repetition::Count { min, max: Some(max) } => format!("{}{{{min},{max}}}", parts[0]),
        },
    }
}

pub fn expression_of(tree: &Tree, symbols: Symbols) -> Document {
    let alphabet = Some(symbols.iter().copied().collect());
    Document::new("Random", Expression { alphabet, ..Expression::new(spell(tree)) })
}

pub fn document_over(random: &mut Rng, symbols: Symbols) -> Document {
    match random.u8(..3) {
        0 => dfa(random, symbols, 6),
        1 => nfa(random, symbols, 4),
        _ => expression_of(&tree(random, symbols, 2), symbols),
    }
}

pub fn documents(seed: u64, count: usize) -> impl Iterator<Item = Document> {
    let mut random = Rng::with_seed(seed);
    (0..count).map(move |_| {
        let symbols = symbols(&mut random);
        document_over(&mut random, symbols)
    })
}
