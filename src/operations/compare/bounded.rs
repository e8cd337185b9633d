//! Compares any two documents that take words. Unless both are regular this is undecidable, so it
//! tries the words up to a length, shortest first.
//!
//! A word is not extended once it starts no word of either language. Between context-free
//! languages, the time thus grows with the number of their words and not of all words.

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::{Side, compare};
use crate::base::{
    Alphabet, Budget, Error, Input, Result, Silent, Symbol, Verdict, counted, grouped,
};
use crate::document::{Body, Runnable};
use crate::finite::equivalence::Difference;
use crate::grammar::parsing::Earley;
use crate::grammar::{Direction, from_nfa};

/// The length, unless one is stated.
pub const USUAL_LENGTH: usize = 10;
pub const GREATEST_LENGTH: usize = 1_000;
/// What one word may take, unless the budget is set lower, or much higher.
const STEPS_FOR_A_WORD: u64 = 1_000_000;
/// So many words may take all their steps, before the comparison stops.
const LONG_RUNS: u64 = 200;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Compared {
    /// A shortest word on which both give a verdict, and not the same.
    pub difference: Option<Difference>,
    /// The length up to which all words were tried, if they neither differ nor are proved equal.
    pub length: Option<usize>,
    /// Whether the budget kept that length below the one asked for.
    pub is_cut_short: bool,
    /// The words on which either side was undecided.
    pub undecided: usize,
    pub first_undecided: Option<String>,
}

enum Judge {
    /// It also knows which words start no word of the language.
    ContextFree(Box<Earley>),
    Running(Runnable),
}

/// Exact for two regular documents or two transducers, whatever the length.
pub fn compare_up_to(bodies: [&Body; 2], longest: usize, budget: &Budget) -> Result<Compared> {
    let [left, right] = bodies;
    if is_exact(left, right) {
        return Ok(Compared { difference: compare(left, right, budget)?, ..Compared::default() });
    }
    if longest > GREATEST_LENGTH {
        let most = grouped(GREATEST_LENGTH);
        return Err(Error::limit(format!("Words are compared up to a limit of length {most}.")));
    }
    let [one, other] = [left.runnable(budget)?, right.runnable(budget)?];
    let alphabets = [one.alphabet().clone(), other.alphabet().clone()];
    let judges = [
        Judge::new(left, one, &alphabets[1], budget)?,
        Judge::new(right, other, &alphabets[0], budget)?,
    ];
    Ok(search(&judges, longest, budget))
}

pub fn is_exact(left: &Body, right: &Body) -> bool {
    left.is_regular() && right.is_regular() || left.is_transducer() || right.is_transducer()
}

impl Compared {
    pub fn is_equivalent(&self) -> Option<bool> {
        self.length.is_none().then_some(self.difference.is_none())
    }

    /// What was left out, in a sentence for each reason.
    pub fn caveats(&self) -> Vec<String> {
        let undecided = self.first_undecided.as_ref().map(|first| {
            let first = if first.is_empty() { "ε" } else { first };
            format!(
                "Left out as undecided: {}, the first being {first}.",
                counted(self.undecided, "word")
            )
        });
        let cut = self.is_cut_short.then(|| "The budget ran out at the next length.".into());
        undecided.into_iter().chain(cut).collect()
    }
}

fn search(judges: &[Judge; 2], longest: usize, budget: &Budget) -> Compared {
    let alphabet = judges[0].alphabet().union(judges[1].alphabet());
    let max_steps = budget.max_steps.min(STEPS_FOR_A_WORD).max(budget.max_steps / 500);
    let for_a_word = Budget { max_steps, progress: None, ..*budget };
    let mut steps_left = LONG_RUNS.saturating_mul(max_steps.max(STEPS_FOR_A_WORD));
    let mut judges = judges.each_ref().map(|judge| judge.over(&alphabet, &for_a_word));

    let (mut found, mut tried) = (Compared::default(), 0);
    let mut stems = vec![Vec::new()];
    for length in 0..=longest {
        let endings: Vec<Option<Symbol>> =
            if length == 0 { vec![None] } else { alphabet.symbols().map(Some).collect() };
        let mut alive = Vec::new();
        for (stem, ending) in stems.iter().flat_map(|stem| endings.iter().map(move |e| (stem, e))) {
            let is_spent = budget.check_states(tried).and(budget.check_cells(alive.len() * length));
            if length > 0 && (steps_left == 0 || is_spent.is_err()) {
                return Compared { length: Some(length - 1), is_cut_short: true, ..found };
            }
            let word: Vec<Symbol> = stem.iter().chain(ending).copied().collect();
            let [ours, theirs] = judges.each_mut().map(|judge| judge(&word));
            (tried, steps_left) = (tried + 1, steps_left.saturating_sub(ours.steps + theirs.steps));
            let in_left = ours.verdict == Verdict::Accept;
            if [ours.verdict, theirs.verdict].contains(&Verdict::Undecided) {
                found.undecided += 1;
                found.first_undecided.get_or_insert_with(|| alphabet.spell(&word));
            } else if in_left != (theirs.verdict == Verdict::Accept) {
                let difference = Some(Difference { word: alphabet.spell(&word), in_left });
                return Compared { difference, ..found };
            }
            alive.extend((ours.is_alive || theirs.is_alive).then_some(word));
        }
        if alive.is_empty() && found.undecided == 0 {
            return found;
        }
        stems = alive;
    }
    Compared { length: Some(longest), ..found }
}

type Judging<'a> = Box<dyn FnMut(&[Symbol]) -> Judgement + 'a>;

struct Judgement {
    verdict: Verdict,
    /// False only if the word starts no word of the language.
    is_alive: bool,
    steps: u64,
}

impl Judge {
    fn new(body: &Body, runnable: Runnable, theirs: &Alphabet, budget: &Budget) -> Result<Self> {
        let earley = match &runnable {
            Runnable::Finite(machine) => {
                let side = Side::read(body, machine.nfa.clone(), theirs)?;
                let alphabet = side.symbols().union(theirs);
                let nfa = side.over(&alphabet, budget)?;
                let names: Vec<String> = nfa.states().map(|it| it.index().to_string()).collect();
                // Earley's algorithm takes linear time on left recursion.
                Earley::new(&from_nfa::convert(&nfa, &names, Direction::Left, &mut Silent))
            }
            _ => match body.is_context_free().then(|| body.as_context_free_grammar(budget)) {
                Some(Ok(grammar)) => Earley::new(&grammar),
                _ => return Ok(Self::Running(runnable)),
            },
        };
        Ok(Self::ContextFree(earley.into()))
    }

    fn alphabet(&self) -> &Alphabet {
        match self {
            Self::ContextFree(earley) => earley.grammar().terminals(),
            Self::Running(runnable) => runnable.alphabet(),
        }
    }

    /// Judges words whose symbols are those of `alphabet`.
    fn over<'a>(&'a self, alphabet: &Alphabet, budget: &'a Budget) -> Judging<'a> {
        let input =
            |text: &SmolStr| Input { text: text.clone(), symbol: self.alphabet().find(text) };
        let inputs: Vec<Input> = alphabet.names().iter().map(input).collect();
        let read =
            move |word: &[Symbol]| Vec::from_iter(word.iter().map(|it| inputs[it.index()].clone()));
        match self {
            Self::ContextFree(earley) => {
                let mut run = earley.unstarted();
                Box::new(move |word| {
                    run.turn_to(&read(word), budget);
                    let is_alive = run.reached() == word.len() || run.verdict == Verdict::Undecided;
                    Judgement { verdict: run.verdict, is_alive, steps: run.steps }
                })
            }
            Self::Running(runnable) => {
                let mut batch = runnable.batch();
                Box::new(move |word| {
                    let ran = batch(&read(word), budget);
                    Judgement { verdict: ran.verdict, is_alive: true, steps: ran.steps }
                })
            }
        }
    }
}
