//! The notation of one move: `a, Z → AZ`, also typed as `a,Z->AZ` or `a,Z/AZ`.
//!
//! Each further stack adds a string on both sides: `a, X, Y → α, β`. A counter has a test in place
//! of what is popped, and a change in place of what is pushed: `a, >0 → −1`.

mod counter;
mod field;
mod symbols;

use smol_str::SmolStr;

pub use field::Field;
pub use symbols::Vocabulary;

use super::{Action, Memory};
use crate::base::{Error, Result, counted};
use crate::finite::label::range_ends;

/// A move as it is typed. Which symbols its strings hold depends on the whole machine.
pub struct Typed<'a> {
    pub read: Field<'a>,
    actions: Actions<'a>,
}

enum Actions<'a> {
    /// What each pops and pushes.
    Stacks(Vec<[Field<'a>; 2]>),
    Counters(Vec<Action>),
}

pub fn parse(text: &str, memory: Memory) -> Result<Typed<'_>> {
    let count = memory.count();
    let (mut before, after) = match field::sides(text)? {
        (before, Some(after)) => (before, after),
        (before, None) if matches!(&before[..], [only] if only.is_epsilon()) => {
            (vec![Field::default(); count + 1], vec![Field::default(); count])
        }
        _ => {
            let why = format!(
                "A move needs an arrow, as in {}. A ; starts the next move.",
                sample(memory)
            );
            return Err(Error::invalid(why));
        }
    };
    if before.len() != count + 1 || after.len() != count {
        return Err(misshapen(memory));
    }
    let read = before.remove(0);
    if range_ends(&read.to_string()).is_some() {
        return Err(Error::invalid(
            "A move reads no range. Write a move for each symbol, or quote the \"-\".",
        ));
    }
    let pairs = before.into_iter().zip(after);
    let actions = match memory {
        Memory::Stacks(_) => Actions::Stacks(pairs.map(Into::into).collect()),
        Memory::Counters(_) => {
            let action = |(test, change): (Field, Field)| {
                counter::parse(&test.to_string(), &change.to_string())
            };
            Actions::Counters(pairs.map(action).collect::<Result<_>>()?)
        }
    };
    Ok(Typed { read, actions })
}

impl Typed<'_> {
    /// What stands before the arrow and after it, with even spacing and ε written out.
    pub fn sides(&self) -> [String; 2] {
        let pairs = match &self.actions {
            Actions::Stacks(all) => {
                all.iter().map(|pair| pair.each_ref().map(Field::to_string)).collect()
            }
            Actions::Counters(all) => all.iter().map(counter::print).collect(),
        };
        sides(self.read.to_string(), pairs)
    }

    /// The long symbols that it declares by popping them.
    pub fn declared(&self) -> impl Iterator<Item = SmolStr> {
        let pairs = if let Actions::Stacks(pairs) = &self.actions { &pairs[..] } else { &[] };
        pairs.iter().flat_map(|[pop, _]| symbols::declared_by(pop))
    }

    pub fn actions(&self, vocabulary: &Vocabulary) -> Vec<Action> {
        let action =
            |[pop, push]: &[Field; 2]| Action::new(vocabulary.stack(pop), vocabulary.stack(push));
        match &self.actions {
            Actions::Stacks(pairs) => pairs.iter().map(action).collect(),
            Actions::Counters(actions) => actions.clone(),
        }
    }
}

/// What [`parse`] reads back as this move, given the same vocabulary.
pub fn print(
    read: &[SmolStr],
    actions: &[Action],
    memory: Memory,
    vocabulary: &Vocabulary,
) -> String {
    let pair = |action: &Action| match memory {
        Memory::Stacks(_) => {
            [vocabulary.print_pop(&action.pop), vocabulary.print_push(&action.push)]
        }
        Memory::Counters(_) => counter::print(action),
    };
    sides(vocabulary.print_input(read), actions.iter().map(pair).collect()).join(ARROW)
}

pub const ARROW: &str = " → ";

fn sides(read: String, pairs: Vec<[String; 2]>) -> [String; 2] {
    let (before, after): (Vec<String>, Vec<String>) = pairs.into_iter().map(Into::into).unzip();
    [format!("{read}, {}", before.join(", ")), after.join(", ")]
}

fn sample(memory: Memory) -> String {
    let pair = if memory.is_counters() { [">0", "+1"] } else { ["Z", "AZ"] };
    sides("a".into(), vec![pair.map(String::from); memory.count()]).join(" -> ")
}

fn misshapen(memory: Memory) -> Error {
    let sample = sample(memory);
    Error::invalid(match memory {
        Memory::ONE_STACK => {
            format!("A move says what it reads, pops and pushes, as in {sample}. Part moves with ;")
        }
        Memory::Stacks(count) => {
            format!(
                "With {count} stacks, a move pops from each and pushes on each, as in {sample}."
            )
        }
        Memory::Counters(count) => {
            let counters = counted(count, "counter");
            format!("With {counters}, a move has a test and a change for each, as in {sample}.")
        }
    })
}
