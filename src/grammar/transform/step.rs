//! What the transformations report.

use smol_str::SmolStr;

use super::left_recursion::Ending;
use super::{Property, Right};
use crate::base::Symbol;
use crate::finite::StateId;
use crate::grammar::Variable;

/// Variables are numbered as in [`Draft::symbols`](super::Draft::symbols).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub reason: Reason,
    /// The variables whose rules changed, each with all the right sides that it has now.
    pub changes: Vec<(Variable, Vec<Right>)>,
}

pub type Production = (Variable, Right);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Useless,
    Epsilon,
    Units,
    LongRules,
    /// Terminals that do not stand alone.
    MixedRules,
    /// Terminals that do not stand first.
    InnerTerminals,
    LeadingVariables,
    LeftCorners,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Reason {
    /// The rules that the work starts from.
    Given,
    Begin(Phase),
    /// One round of the search for a set: its new members, each with the rule that shows it.
    Found {
        property: Property,
        members: Vec<(Variable, Production)>,
    },
    /// The variables that are not in the set go, with every rule that has one.
    Lacking {
        property: Property,
        variables: Vec<Variable>,
    },
    NewStart {
        new: Variable,
        old: Variable,
    },
    /// Rules with so many nullable variables that they are cut into pairs first.
    Crowded {
        head: Variable,
    },
    /// The rules of `head` get their variants without these nullable variables.
    Omitted {
        head: Variable,
        nullable: Vec<Variable>,
    },
    /// The ε-rules of these variables go. `keeper` has one, since ε is in the language.
    Erased {
        variables: Vec<Variable>,
        keeper: Option<Variable>,
    },
    /// `head` takes the other rules of the variables that it reaches by unit rules.
    Inherited {
        head: Variable,
        from: Vec<Variable>,
    },
    /// These long right sides are cut into pairs.
    Paired {
        head: Variable,
        long: Vec<Right>,
    },
    StandIn {
        variable: Variable,
        terminal: Symbol,
    },
    /// These variables derive forms that begin with themselves.
    LeftRecursive {
        variables: Vec<Variable>,
    },
    /// Substitution alone would not end the left recursion, so this comes first.
    Obstructed(Phase),
    /// Where rules of `head` begin with one of `leading`, its right sides are put in.
    Substituted {
        head: Variable,
        leading: Vec<Variable>,
    },
    /// A → Aα | β becomes right recursion in `tail`.
    Unrolled {
        head: Variable,
        tail: Variable,
        ending: Ending,
    },
    /// The rules A → Aα go: there is no other rule to end them, or else α is ε.
    Circular {
        head: Variable,
        has_base: bool,
    },
    /// Each pair is a left corner of `head`, and the variable for what follows it.
    Cornered {
        head: Variable,
        rests: Vec<(Variable, Variable)>,
    },
    /// Each pair is a common prefix, and the variable for what follows it.
    Factored {
        head: Variable,
        prefixes: Vec<(Right, Variable)>,
    },
    /// The rules of a second grammar, with the names that had to change.
    Joined {
        start: Variable,
        renamed: Vec<(SmolStr, Variable)>,
    },
    United {
        new: Variable,
        starts: [Variable; 2],
    },
    Concatenated {
        new: Variable,
        starts: [Variable; 2],
    },
    Starred {
        new: Variable,
        old: Variable,
    },
    Reversed {
        head: Variable,
    },
    /// The new start derives the triples that lead from the start state to an accepting one.
    Accepting {
        new: Variable,
        is_empty: bool,
    },
    /// `triple` derives the words of `variable` that lead from one state to the other.
    Triple {
        triple: Variable,
        variable: Variable,
        states: [StateId; 2],
    },
    /// The rules that the triples were made from go.
    Superseded,
}
