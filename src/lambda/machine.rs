//! The normal form by a Krivine machine that also goes under abstractions.
//!
//! It makes exactly the β-steps of normal order, but copies no term: a step only adds one binding
//! to an environment. Looking a variable up takes as many moves as its de Bruijn index.

use super::MOST_NODES;
use super::nameless::{Code, Nameless};

/// β-steps. Each keeps twelve bytes until the end.
pub const MOST_STEPS: usize = 8_000_000;
/// Moves of any kind, for each β-step that is allowed.
const MOVES_PER_STEP: usize = 40;
const STEPS_PER_REPORT: usize = 1 << 18;

pub(super) enum Halt {
    Normal(Nameless),
    OutOfSteps,
    TooLarge,
}

#[derive(Clone, Copy)]
enum Value {
    /// The subterm at a node, with the bindings for its variables.
    Closure { at: u32, environment: u32 },
    /// The variable of an abstraction in the result, with the number of those around that.
    Open { level: u32 },
}

/// A [`Value`] in eight bytes, and the rest of the environment.
struct Binding {
    at: u32,
    environment: u32,
    next: u32,
}

const OPEN: u32 = u32::MAX;

impl Binding {
    fn new(value: Value, next: u32) -> Self {
        match value {
            Value::Closure { at, environment } => Self { at, environment, next },
            Value::Open { level } => Self { at: OPEN, environment: level, next },
        }
    }

    fn value(&self) -> Value {
        match self.at {
            OPEN => Value::Open { level: self.environment },
            at => Value::Closure { at, environment: self.environment },
        }
    }
}

struct Machine<'a> {
    codes: &'a [Code],
    ends: Vec<usize>,
    bindings: Vec<Binding>,
    /// The first is on top.
    arguments: Vec<Value>,
    result: Vec<Code>,
    steps: usize,
    moves: usize,
    most_steps: usize,
    progress: Option<&'a dyn Fn(usize)>,
}

/// Also gives the number of β-steps that were made.
pub(super) fn run(
    term: &Nameless,
    most_steps: usize,
    progress: Option<&dyn Fn(usize)>,
) -> (Halt, usize) {
    let (bindings, arguments, result) = Default::default();
    let (codes, ends) = (&term.0[..], term.ends());
    let mut machine = Machine {
        codes,
        ends,
        bindings,
        arguments,
        result,
        steps: 0,
        moves: 0,
        most_steps,
        progress,
    };
    let mut pending = vec![(Value::Closure { at: 0, environment: 0 }, 0)];
    while let Some((value, mut depth)) = pending.pop() {
        let head = match machine.head(value, &mut depth) {
            Ok(head) => head,
            Err(halt) => return (halt, machine.steps),
        };
        machine
            .result
            .extend(std::iter::repeat_n(Code::Apply, machine.arguments.len()).chain([head]));
        pending.extend(machine.arguments.drain(..).map(|argument| (argument, depth)));
        if machine.result.len() > MOST_NODES {
            return (Halt::TooLarge, machine.steps);
        }
    }
    (Halt::Normal(Nameless(machine.result)), machine.steps)
}

impl Machine<'_> {
    /// Reduces to head normal form. Writes its abstractions, leaves its arguments on the stack, and
    /// gives its head variable. `depth` counts the abstractions around it.
    fn head(&mut self, mut value: Value, depth: &mut u32) -> Result<Code, Halt> {
        let most_moves = self.most_steps.max(MOST_NODES) * MOVES_PER_STEP;
        loop {
            self.moves += 1;
            if self.result.len() + self.arguments.len() > MOST_NODES {
                return Err(Halt::TooLarge);
            }
            if self.moves > most_moves {
                return Err(Halt::OutOfSteps);
            }
            let (at, environment) = match value {
                Value::Closure { at, environment } => (at, environment),
                Value::Open { level } => return Ok(Code::Bound((*depth - 1 - level) as usize)),
            };
            value = match &self.codes[at as usize] {
                Code::Free(name) => return Ok(Code::Free(name.clone())),
                Code::Bound(_) => self.close(at as usize, environment),
                Code::Apply => {
                    let argument = self.close(self.ends[at as usize + 1], environment);
                    self.arguments.push(argument);
                    Value::Closure { at: at + 1, environment }
                }
                lambda @ Code::Lambda(_) => {
                    let bound = match self.arguments.pop() {
                        Some(argument) => self.count_step().map(|()| argument)?,
                        None => {
                            self.result.push(lambda.clone());
                            *depth += 1;
                            Value::Open { level: *depth - 1 }
                        }
                    };
                    self.bindings.push(Binding::new(bound, environment));
                    Value::Closure { at: at + 1, environment: self.bindings.len() as u32 - 1 }
                }
            };
        }
    }

    /// A variable is looked up at once, or chains of variables would grow with every step.
    fn close(&mut self, at: usize, mut environment: u32) -> Value {
        let Code::Bound(index) = self.codes[at] else {
            return Value::Closure { at: at as u32, environment };
        };
        self.moves += index;
        for _ in 0..index {
            environment = self.bindings[environment as usize].next;
        }
        self.bindings[environment as usize].value()
    }

    fn count_step(&mut self) -> Result<(), Halt> {
        if self.steps == self.most_steps {
            return Err(Halt::OutOfSteps);
        }
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_PER_REPORT)
            && let Some(report) = self.progress
        {
            report(self.steps);
        }
        Ok(())
    }
}
