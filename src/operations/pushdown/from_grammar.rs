//! A grammar's pushdown automaton, told move by move.

use super::sketch;
use crate::base::{Prose, Result, counted, prose};
use crate::document::Body;
use crate::grammar::{Item, Printer};
use crate::operations::grammars::line;
use crate::operations::{Converted, Mark, Options, Pane};
use crate::pushdown::from_grammar::{self, Step, Strategy};

pub fn convert(body: &Body, strategy: Strategy, options: &Options) -> Result<Converted> {
    let grammar = body.context_free_grammar()?;
    let mut log = Vec::new();
    let pda = from_grammar::convert(grammar, strategy, &mut log);
    sketch::of(&pda, options, |sketch| {
        let printer = Printer::new(grammar);
        let mut lines: Vec<_> =
            grammar.rules().iter().map(|rule| line(&printer, rule, 0)).collect();
        let (plan, derivation) = match strategy {
            Strategy::TopDown => {
                ("what is still to be read, as terminals and variables", "follows a leftmost")
            }
            Strategy::BottomUp => {
                ("what has been read, with parts of it reduced to variables", "undoes a rightmost")
            }
        };
        let lit = sketch.show_states(&pda.starts);
        sketch.tell(format!("The stack will hold {plan}."), Vec::new(), lit);
        for step in log {
            let subject = match step {
                Step::StartVariable => printer.item(Item::Variable(grammar.start())).into(),
                Step::Terminal(terminal) => printer.item(Item::Terminal(terminal)).into(),
                Step::Accept => pda.bottom.as_deref().unwrap_or_default().into(),
                Step::Rule(rule) => {
                    let (line, now) = (&mut lines[rule], sketch.now());
                    line.marks.push(Mark { pieces: 0..line.text.0.len(), life: now..now + 1 });
                    printer.rule(&grammar.rules()[rule])
                }
            };
            let (said, lit) = sketch.draw_move();
            sketch.tell(
                prose!(template(step, strategy), Prose::formula(&subject), said),
                Vec::new(),
                lit,
            );
        }
        let moves = counted(pda.moves.len(), "move");
        let done =
            format!("The PDA has {moves}. Each accepting run {derivation} derivation of its word.");
        sketch.tell(done, Vec::new(), Vec::new());
        Pane::lines("Given grammar", lines)
    })
}

/// Each takes what the step is about, and its move.
fn template(step: Step, strategy: Strategy) -> &'static str {
    match (step, strategy) {
        (Step::StartVariable, Strategy::TopDown) => "First the start variable {} is pushed: {}.",
        (Step::StartVariable, Strategy::BottomUp) => {
            "Once all is reduced to the start variable {}, that is popped: {}."
        }
        (Step::Rule(_), Strategy::TopDown) => {
            "By {}, the variable on top may be replaced by this right side: {}."
        }
        (Step::Rule(_), Strategy::BottomUp) => {
            "By {}, the right side may be reduced to its variable. Its last symbol is on top: {}."
        }
        (Step::Terminal(_), Strategy::TopDown) => {
            "The terminal {} on top is matched with the input: {}."
        }
        (Step::Terminal(_), Strategy::BottomUp) => {
            "The terminal {} is shifted from the input to the stack: {}."
        }
        (Step::Accept, _) => {
            "With {} on top, nothing else is left, and the machine may accept: {}."
        }
    }
}
