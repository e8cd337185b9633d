//! One DFA for all the rules: Thompson's construction for each, and the subset construction on
//! their union. A state remembers which rules accept in it. There can be exponentially many.

use std::collections::BTreeSet;

use super::dialect::{self, OTHER};
use super::{Rule, Token, rules};
use crate::base::{Alphabet, Budget, Caution, Prose, Result, Silent, Symbol};
use crate::finite::subset::{Determinized, explore};
use crate::finite::subsets::Subsets;
use crate::finite::{Dfa, Move, Nfa, StateId};
use crate::regex::thompson::thompson;

/// Rules are known by their place in [`Self::rules`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lexer {
    rules: Vec<Rule>,
    pub(super) dfa: Dfa,
    pub(super) dead: Option<StateId>,
    /// For each state, the rules that accept there, in order.
    accepted: Vec<Vec<usize>>,
    other: Symbol,
}

/// Something legal in a rule that is probably a mistake.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Flaw {
    /// The rule matches ε, which is never taken as a token.
    MatchesEmpty { rule: usize },
    /// The rule matches no text of one character or more.
    MatchesNothing { rule: usize },
    /// Whatever the rule matches goes to one of the earlier rules `by`.
    NeverWins { rule: usize, by: Vec<usize> },
}

impl Lexer {
    /// The span of an error is in `source`.
    pub fn new(source: &str, budget: &Budget) -> Result<Self> {
        let rules = rules::parse(source)?;
        let alphabet = alphabet(source, &rules, budget)?;
        let other = alphabet.find(OTHER).expect("the alphabet was made with it");
        let (nfa, ends) = union(source, &rules, alphabet, budget)?;
        let mut subsets = Subsets::new(&nfa, budget)?;
        let Determinized { dfa, dead } = explore(&nfa, &mut subsets, &mut Silent)?;
        let accepted_in = |state| {
            let members = subsets.members(state);
            let rules: BTreeSet<_> = members.iter().filter_map(|end| ends[end.index()]).collect();
            rules.into_iter().collect()
        };
        let accepted = dfa.states().map(accepted_in).collect();
        Ok(Self { rules, dfa, dead, accepted, other })
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn is_skipped(&self, token: &Token) -> bool {
        token.rule.is_some_and(|rule| self.rules[rule].is_skipped)
    }

    /// The flaws in words, each at the expression of its rule.
    pub fn cautions(&self) -> Vec<Caution> {
        let name = |rule: usize| Prose::from(format!("“{}”", self.rules[rule].name));
        let caution = |flaw| {
            let (rule, what) = match flaw {
                Flaw::MatchesEmpty { rule } => {
                    (rule, "matches the empty text, which is never a token.".into())
                }
                Flaw::MatchesNothing { rule } => (rule, "matches no token at all.".into()),
                Flaw::NeverWins { rule, by } => {
                    let earlier = Prose::list(by.into_iter().map(name));
                    (
                        rule,
                        format!("never wins: all that it matches goes to {earlier}. Move it up."),
                    )
                }
            };
            let span = self.rules[rule].expression_span.clone();
            Caution { message: format!("{} {what}", name(rule)), span }
        };
        self.flaws().into_iter().map(caution).collect()
    }

    /// In the order of the rules. These are exact: every text is accounted for.
    pub fn flaws(&self) -> Vec<Flaw> {
        // For each rule, the winners of the non-empty texts that it matches.
        let mut winners = vec![BTreeSet::new(); self.rules.len()];
        let entered: BTreeSet<_> = self.dfa.states().flat_map(|from| self.dfa.row(from)).collect();
        for accepted in entered.into_iter().map(|&state| self.accepted(state)) {
            accepted.iter().for_each(|&rule| winners[rule].extend(accepted.first().copied()));
        }
        let mut flaws = Vec::new();
        for (rule, winners) in winners.into_iter().enumerate() {
            if self.accepted(self.dfa.start()).contains(&rule) {
                flaws.push(Flaw::MatchesEmpty { rule });
            }
            if winners.is_empty() {
                flaws.push(Flaw::MatchesNothing { rule });
            } else if !winners.contains(&rule) {
                flaws.push(Flaw::NeverWins { rule, by: winners.into_iter().collect() });
            }
        }
        flaws
    }

    pub(super) fn accepted(&self, state: StateId) -> &[usize] {
        &self.accepted[state.index()]
    }

    pub(super) fn next(&self, state: StateId, c: char) -> StateId {
        let symbol = self.dfa.alphabet().find(c.encode_utf8(&mut [0; 4]));
        self.dfa.next(state, symbol.unwrap_or(self.other))
    }
}

/// Finds a mistake in the rules without compiling them. Its span is in `source`.
pub fn check(source: &str) -> Result<()> {
    let rules = rules::parse(source)?;
    rules
        .into_iter()
        .try_for_each(|rule| dialect::parse(source, rule.expression_span, None).map(drop))
}

fn alphabet(source: &str, rules: &[Rule], budget: &Budget) -> Result<Alphabet> {
    let mut names = BTreeSet::from([OTHER.into()]);
    for rule in rules {
        let parsed = dialect::parse(source, rule.expression_span.clone(), None)?;
        names.extend(parsed.alphabet.names().iter().cloned());
        budget.check_cells(names.len().saturating_mul(rules.len()))?;
    }
    Ok(names.into_iter().collect())
}

/// The rules' machines side by side, and for each state the rule that it accepts for.
fn union(
    source: &str,
    rules: &[Rule],
    alphabet: Alphabet,
    budget: &Budget,
) -> Result<(Nfa, Vec<Option<usize>>)> {
    let (mut starts, mut ends, mut moves) = (Vec::new(), Vec::new(), Vec::new());
    for (index, rule) in rules.iter().enumerate() {
        let span = &rule.expression_span;
        let parsed = dialect::parse(source, span.clone(), Some(&alphabet))?;
        let nfa = thompson(&parsed.tree, &alphabet, budget, &mut Silent)
            .map_err(|error| error.at(span.clone()))?;
        let offset = ends.len();
        let shift = |state: StateId| StateId::new(offset + state.index());
        starts.extend(nfa.starts().iter().copied().map(shift));
        moves.extend(nfa.moves().iter().map(|m| Move {
            from: shift(m.from),
            to: shift(m.to),
            ..*m
        }));
        ends.extend(nfa.states().map(|state| nfa.is_accepting(state).then_some(index)));
        budget.check_states(ends.len())?;
        budget.check_cells(moves.len())?;
    }
    let accepting = ends.iter().map(Option::is_some).collect();
    Ok((Nfa::new(alphabet, starts, accepting, moves), ends))
}
