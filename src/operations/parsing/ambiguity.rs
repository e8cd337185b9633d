//! A word with two parse trees, side by side, or how far there is none.

use serde::{Deserialize, Serialize};

use super::read_number;
use crate::base::{Budget, Prose, Result, grouped, prose};
use crate::diagram::parse_tree;
use crate::document::Body;
use crate::grammar::language::LONGEST_WORD;
use crate::grammar::language::ambiguity::{Ambiguity, search};
use crate::grammar::parsing::{Derivation, Order, ParseTree};
use crate::grammar::{Grammar, Printer};
use crate::operations::study::Inputs;
use crate::operations::{Line, Pane, Parcel, Query, Step, Working};

pub const USUAL_LENGTH: usize = 12;
/// Sentential forms in one sentence.
const MOST_FORMS: usize = 12;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct AskAmbiguity {
    pub grammar: Parcel,
    pub longest: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum AmbiguityFound {
    Word(String),
    /// The sentence says how far there is none.
    NoneSoFar(String),
    Unambiguous(String),
}

impl Query for AskAmbiguity {
    type Reply = AmbiguityFound;

    fn answer(self, budget: &Budget) -> Result<AmbiguityFound> {
        let document = self.grammar.unpack()?;
        let grammar = document.body.context_free_grammar()?;
        Ok(AmbiguityFound::of(grammar, &search(grammar, self.longest, budget)?))
    }
}

impl AmbiguityFound {
    fn of(grammar: &Grammar, ambiguity: &Ambiguity) -> Self {
        match ambiguity {
            Ambiguity::Trees([tree, _]) => Self::Word(grammar.terminals().spell(&tree.word())),
            Ambiguity::NoneUpTo(length, stop) => Self::NoneSoFar(format!(
                "No word up to length {} has two parse trees. {}",
                grouped(*length),
                stop.as_ref().map_or("A longer one may.".into(), |error| format!(
                    "The next length was not finished. {error}"
                ))
            )),
            Ambiguity::Unambiguous => {
                Self::Unambiguous("The language is finite, and no word has two parse trees.".into())
            }
        }
    }
}

pub(super) fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let grammar = body.context_free_grammar()?;
    let ambiguity = search(grammar, read_number(&inputs.text, "length", LONGEST_WORD)?, budget)?;
    if let Ambiguity::Trees(trees) = &ambiguity {
        return contrast(grammar, trees);
    }
    let (AmbiguityFound::Word(result)
    | AmbiguityFound::NoneSoFar(result)
    | AmbiguityFound::Unambiguous(result)) = AmbiguityFound::of(grammar, &ambiguity);
    let text = grammar.to_string();
    let rules = text.lines().map(|line| Line::new(Prose::default(), Prose::formula(line), 0));
    let given = Pane::lines("Grammar", rules.take(200).collect());
    Ok(Working::new(given, Pane::NOTHING, vec![Step::saying(result)]))
}

fn contrast(grammar: &Grammar, trees: &[ParseTree; 2]) -> Result<Working> {
    const PARTING: usize = 3;
    let printer = Printer::new(grammar);
    let word = Prose::word(&grammar.terminals().spell(&trees[0].word()));
    let derivations = trees.each_ref().map(|tree| Derivation::of(grammar, tree, Order::Leftmost));
    let [one, other] = &derivations;
    let shared = one.0.iter().zip(&other.0).take_while(|(one, other)| one == other).count();

    let chart = |tree: &ParseTree| {
        let mut chart = parse_tree::chart(grammar, tree)?;
        let parting = tree.inner_nodes(Order::Leftmost)[shared];
        let lit = tree.nodes()[parting].children.clone().chain([parting]);
        lit.for_each(|node| chart.light(node, PARTING));
        Result::Ok(chart)
    };
    let (first, second) = (chart(&trees[0])?, chart(&trees[1])?);
    let forms = |derivation: &Derivation| {
        let counts = 0..=derivation.0.len();
        let say = |count| printer.say_form(&derivation.form(grammar, count));
        let mut forms: Vec<Prose> = counts.take(MOST_FORMS).map(say).collect();
        if derivation.0.len() >= MOST_FORMS {
            forms.extend([Prose::formula("…"), word.clone()]);
        }
        Prose::joined(forms, &Prose::formula(" ⇒ "))
    };
    let rule = |it: &Derivation| printer.say_rule(&grammar.rules()[it.0[shared].rule]);
    let sentences = [
        prose!("{} has two parse trees, and no shorter word has.", word.clone()),
        prose!("The first tree’s leftmost derivation is {}.", forms(one)),
        prose!("The second tree’s leftmost derivation is {}.", forms(other)),
        prose!(
            "One takes {} where the other takes {}. Both derive {}, so the grammar is ambiguous.",
            rule(one),
            rule(other),
            word.clone()
        ),
    ];
    let (first, second) = (Pane::chart("First tree", first), Pane::chart("Second tree", second));
    Ok(Working::new(first, second, sentences.map(Step::saying).into()))
}
