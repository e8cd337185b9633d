//! A grammar's type in words.

use super::{Direction, Grammar, Item, Printer, Type};
use crate::base::{Prose, prose};

impl Type {
    /// Such as `Context-free (type 2)`.
    pub fn title(self) -> String {
        let (initial, rest) = self.name().split_at(1);
        format!("{}{rest} (type {})", initial.to_uppercase(), self.number())
    }

    /// Why `grammar` has this type, naming the rule that keeps it from the next narrower one.
    pub fn reason(self, grammar: &Grammar) -> Prose {
        let printer = Printer::new(grammar);
        let say = |rule: usize| printer.say_rule(&grammar.rules()[rule]);
        match self {
            Self::Regular(direction) => {
                let end = if direction == Direction::Right { "end" } else { "start" };
                prose!("Each right side has at most one variable, at its {}.", end)
            }
            Self::ContextFree { not_right_linear: rule, not_left_linear }
                if rule == not_left_linear =>
            {
                prose!(
                    "It is not regular in form: {} is neither right- nor left-linear.",
                    say(rule)
                )
            }
            Self::ContextFree { not_right_linear, not_left_linear } => prose!(
                "It is not regular in form: {} is left-linear, but {} is right-linear.",
                say(not_right_linear),
                say(not_left_linear)
            ),
            Self::NonContracting { not_context_free } => prose!(
                "It is not context-free in form: the left side of {} is more than a variable.",
                say(not_context_free)
            ),
            Self::Unrestricted { contracting, start_on_the_right: None } => prose!(
                "It is not of type 1: the right side of {} is shorter than the left.",
                say(contracting)
            ),
            Self::Unrestricted { contracting, start_on_the_right: Some(reuse) } => prose!(
                "It is not of type 1: {} is allowed only if {} is on no right side, and it is in {}.",
                say(contracting),
                printer.say_item(Item::Variable(grammar.start())),
                say(reuse)
            ),
        }
    }
}
