//! Membership straight from the definitions: a search for a path in the drawn graph, and a
//! recursive match on an expression's tree.

use std::collections::{BTreeSet, HashSet};

use deltahat::document::{Automaton, Body, Document};
use deltahat::regex::{Kind, Repetition, Tree};

pub type Word = Vec<String>;

pub struct Language {
    pub symbols: Vec<String>,
    definition: Definition,
}

enum Definition {
    Paths(Paths),
    Matches(Tree),
}

impl Language {
    pub fn of(document: &Document) -> Self {
        let declared = document.body.declared_alphabet().into_iter().flat_map(|a| a.names());
        let mut symbols: BTreeSet<String> = declared.map(|name| name.to_string()).collect();
        let definition = match &document.body {
            Body::Automaton(automaton) => {
                let paths = Paths::of(automaton);
                symbols.extend(paths.edges.iter().flat_map(|edge| edge.reads.clone()));
                Definition::Paths(paths)
            }
            Body::Expression(expression) => {
                let tree = expression.parse().unwrap().tree;
                tree.visit(&mut |node| {
                    symbols.extend(node.symbols().iter().map(|s| s.to_string()))
                });
                Definition::Matches(tree)
            }
            Body::Device(_) | Body::Typed(_) => {
                panic!("the oracle knows only one-way automata and expressions")
            }
        };
        Self { symbols: symbols.into_iter().collect(), definition }
    }

    pub fn contains(&self, word: &[String]) -> bool {
        word.iter().all(|symbol| self.symbols.contains(symbol))
            && match &self.definition {
                Definition::Paths(paths) => paths.accepts_from(&paths.starts, word),
                Definition::Matches(tree) => matches(tree, word),
            }
    }
}

pub struct Paths {
    pub starts: Vec<usize>,
    accepting: Vec<bool>,
    edges: Vec<Edge>,
}

struct Edge {
    from: usize,
    reads: Word,
    to: usize,
}

impl Paths {
    /// Knows only the plain labels that these tests draw: no quotes.
    pub fn of(automaton: &Automaton) -> Self {
        let states = &automaton.graph.states;
        let place = |id| states.iter().position(|state| state.id == id).unwrap();
        let spaced = automaton.alphabet.as_ref().is_some_and(|a| a.has_long_symbols());
        let choices = |item: &str| match item.chars().collect::<Vec<_>>()[..] {
            ['ε'] => vec![Word::new()],
            [first, '-', last] => (first..=last).map(|c| vec![c.into()]).collect(),
            _ if spaced => vec![item.split(' ').map(String::from).collect()],
            _ => vec![item.chars().map(String::from).collect()],
        };
        let mut edges = Vec::new();
        for arrow in &automaton.graph.arrows {
            let (from, to) = (place(arrow.from), place(arrow.to));
            let words = arrow.label.split(", ").flat_map(choices);
            edges.extend(words.map(|reads| Edge { from, reads, to }));
        }
        Self {
            starts: (0..states.len()).filter(|&state| states[state].start).collect(),
            accepting: states.iter().map(|state| state.accepting).collect(),
            edges,
        }
    }

    /// Where the paths from `sources` that spell `word` end.
    pub fn ends(&self, sources: &[usize], word: &[String]) -> BTreeSet<usize> {
        let mut waiting: Vec<(usize, usize)> = sources.iter().map(|&state| (state, 0)).collect();
        let mut seen = HashSet::new();
        while let Some((state, read)) = waiting.pop() {
            if seen.insert((state, read)) {
                let fits =
                    |edge: &&Edge| edge.from == state && word[read..].starts_with(&edge.reads);
                waiting
                    .extend(self.edges.iter().filter(fits).map(|e| (e.to, read + e.reads.len())));
            }
        }
        seen.into_iter().filter(|&(_, read)| read == word.len()).map(|(state, _)| state).collect()
    }

    pub fn accepts_from(&self, sources: &[usize], word: &[String]) -> bool {
        self.ends(sources, word).into_iter().any(|state| self.accepting[state])
    }
}

pub fn matches(tree: &Tree, word: &[String]) -> bool {
    advance(tree, word, 1) >> word.len() & 1 == 1
}

/// From a set of places in the word, as bits, to the places where a match from one of them ends.
fn advance(tree: &Tree, word: &[String], places: u64) -> u64 {
    let read = |fits: &dyn Fn(&str) -> bool| {
        let readable = (0..word.len()).filter(|&at| places >> at & 1 == 1 && fits(&word[at]));
        readable.map(|at| 2 << at).sum()
    };
    let from_each = |ends: &dyn Fn(usize) -> u64| {
        (0..=word.len()).filter(|at| places >> at & 1 == 1).fold(0, |all, at| all | ends(at))
    };
    match &tree.kind {
        Kind::Empty => 0,
        Kind::Epsilon => places,
        Kind::Any => read(&|_| true),
        Kind::Symbol(name) => read(&|symbol| name == symbol),
        Kind::Class(names) => read(&|symbol| names.iter().any(|name| name == symbol)),
        Kind::Union(parts) => parts.iter().fold(0, |all, part| all | advance(part, word, places)),
        Kind::Intersection(parts) => {
            from_each(&|at| parts.iter().fold(!0, |all, part| all & advance(part, word, 1 << at)))
        }
        Kind::Complement(inner) => {
            from_each(&|at| ((2 << word.len()) - (1 << at)) & !advance(inner, word, 1 << at))
        }
        Kind::Concat(parts) => parts.iter().fold(places, |at, part| advance(part, word, at)),
        Kind::Repeat(inner, repetition) => {
            let (min, max) = match *repetition {
                Repetition::Star => (0, None),
                Repetition::Plus => (1, None),
                Repetition::Optional => (0, Some(1)),
                Repetition::Count { min, max } => (min, max),
            };
            let mut reached = (0..min).fold(places, |at, _| advance(inner, word, at));
            for _ in min..max.unwrap_or(u32::MAX) {
                let more = advance(inner, word, reached) & !reached;
                if more == 0 {
                    break;
                }
                reached |= more;
            }
            reached
        }
    }
}

/// Shortest first, and then in the order of `symbols`.
pub fn words_up_to(symbols: &[String], length: usize) -> Vec<Word> {
    let mut words = vec![Word::new()];
    let mut next = 0;
    while let Some(stem) = words.get(next).filter(|stem| stem.len() < length).cloned() {
        words.extend(symbols.iter().map(|symbol| [&stem, std::slice::from_ref(symbol)].concat()));
        next += 1;
    }
    words
}

/// All words up to a length that keeps them to a few hundred.
pub fn short_words(symbols: &[String]) -> Vec<Word> {
    let length = match symbols.len() {
        0..=1 => 12,
        2 => 6,
        3 => 4,
        _ => 3,
    };
    words_up_to(symbols, length)
}
