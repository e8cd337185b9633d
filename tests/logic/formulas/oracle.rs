//! Random formulas that know their own text and value.

use deltahat::document::Document;
use deltahat::logic::{Arena, Assignment, Clause, Literal, Theory, Variable};
use deltahat::operations::Working;
use deltahat::operations::study::Request;
use fastrand::Rng;

use crate::support::{document, show};

pub const NAMES: [&str; 5] = ["p", "q", "r", "t1", "x10"];
pub const ROWS: std::ops::Range<usize> = 0..1 << NAMES.len();

type Connective = (&'static [&'static str], fn(bool, bool) -> bool);

const CONNECTIVES: [Connective; 5] = [
    (&["∧", "&", "&&", "/\\", "and"], |a, b| a && b),
    (&["∨", "|", "||", "\\/", "OR", "v"], |a, b| a || b),
    (&["→", "->", "=>", "⟶"], |a, b| !a || b),
    (&["↔", "<->", "iff"], |a, b| a == b),
    (&["⊕", "xor"], |a, b| a != b),
];

pub struct Sample {
    pub text: String,
    /// Bit `i` of a row's number is the value of `NAMES[i]`.
    pub values: Vec<bool>,
}

pub fn sample(rng: &mut Rng, depth: usize) -> Sample {
    match if depth == 0 { rng.usize(..10) } else { rng.usize(8..30) } {
        0 => {
            let value = rng.bool();
            Sample {
                text: if value { "⊤" } else { "false" }.into(), values: vec![value; ROWS.end]
            }
        }
        1..10 => {
            let bit = rng.usize(..NAMES.len());
            Sample {
                text: NAMES[bit].into(),
                values: ROWS.map(|row| row >> bit & 1 == 1).collect(),
            }
        }
        10..15 => {
            let Sample { text, values } = sample(rng, depth - 1);
            let sign = rng.choice(["¬", "!", "~", "not "]).unwrap();
            Sample {
                text: format!("{sign}{text}"),
                values: values.iter().map(|value| !value).collect(),
            }
        }
        _ => {
            let (signs, apply) = rng.choice(CONNECTIVES).unwrap();
            let (left, right) = (sample(rng, depth - 1), sample(rng, depth - 1));
            Sample {
                text: format!("({} {} {})", left.text, rng.choice(signs).unwrap(), right.text),
                values: ROWS.map(|row| apply(left.values[row], right.values[row])).collect(),
            }
        }
    }
}

pub fn samples(seed: u64, count: usize) -> impl Iterator<Item = Sample> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |index| sample(&mut rng, 1 + index % 4))
}

pub fn row_of(values: &[(String, bool)]) -> usize {
    let bit = |name: &str| NAMES.iter().position(|&own| own == name).unwrap();
    values.iter().map(|(name, value)| usize::from(*value) << bit(name)).sum()
}

/// The library's value of the text in each row.
pub fn values_of(source: &str) -> Vec<bool> {
    let Theory { mut arena, whole, .. } = Theory::read(source).expect(source);
    let variables = NAMES.map(|name| arena.variable(name));
    let value = |row: usize| {
        let mut assignment = Assignment::default();
        (0..)
            .zip(variables)
            .for_each(|(bit, at): (usize, _)| assignment.set(at, row >> bit & 1 == 1));
        arena.evaluate(whole, &assignment)
    };
    ROWS.map(value).collect()
}

/// Over `x1`, `x2` and so on. No clause has a variable twice.
pub fn random_clauses(rng: &mut Rng, variables: usize, count: usize) -> (Arena, Vec<Clause>) {
    let mut arena = Arena::default();
    let mut all: Vec<Variable> =
        (1..=variables).map(|at| arena.variable(&format!("x{at}"))).collect();
    let clause = |_| {
        rng.shuffle(&mut all);
        let length = rng.choice([1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4]).unwrap();
        all.iter().take(length).map(|&variable| Literal::new(variable, rng.bool())).collect()
    };
    (arena, (0..count).map(clause).collect())
}

pub fn satisfies(model: &Assignment, clauses: &[Clause]) -> bool {
    let holds = |literal: &Literal| model.value(literal.variable()) == literal.is_positive();
    clauses.iter().all(|clause| clause.iter().any(holds))
}

pub fn all_models(variables: usize, clauses: &[Clause]) -> impl Iterator<Item = Assignment> {
    let assignment =
        move |row: usize| Assignment((0..variables).map(|at| row >> at & 1 == 1).collect());
    (0..1 << variables).map(assignment).filter(|model| satisfies(model, clauses))
}

pub fn formula(source: &str) -> Document {
    document(&format!("logic: {source}"))
}

pub fn source(document: &Document) -> &str {
    document.body.typed().unwrap().source()
}

pub fn last_sentence(working: &Working) -> String {
    working.steps.last().unwrap().sentence.to_string()
}

pub fn result_of(document: &Document, topic: &str) -> String {
    last_sentence(&show(document, topic, &Request::default()))
}

/// One more pigeon than there are holes.
pub fn pigeons(holes: usize) -> String {
    let mut lines = Vec::new();
    for pigeon in 0..=holes {
        let places: Vec<_> = (0..holes).map(|hole| format!("p{pigeon}h{hole}")).collect();
        lines.push(places.join(" | "));
        for other in 0..pigeon {
            lines.extend((0..holes).map(|hole| format!("!p{pigeon}h{hole} | !p{other}h{hole}")));
        }
    }
    lines.join("\n")
}
