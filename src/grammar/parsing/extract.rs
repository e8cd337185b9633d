//! Reads a parse tree off Earley's item sets, from the root down and without recursion.
//!
//! A variable may derive its part of the word through another that takes all of it, and such chains
//! can be cycles. A breadth-first search finds a shortest chain to a rule that really divides the
//! part, so the tree is finite.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::dotted::{Dot, Dotted, DottedRule, Next};
use super::smallest::check_size;
use super::{ParseTree, Recognition};
use crate::base::{Budget, Result, Verdict};
use crate::grammar::Variable;

/// A rule, and the part of the word that each symbol on its right derives.
struct Division {
    rule: usize,
    parts: Vec<Range<usize>>,
}

/// A variable that derives the whole part, and how the search came to it.
struct Link<'p> {
    variable: Variable,
    /// The link before, its rule, and the dot before this variable.
    from: Option<(usize, &'p DottedRule, Dot)>,
}

impl Recognition<'_> {
    /// A tree of the word, or `None` if it is rejected.
    pub fn tree(&self, budget: &Budget) -> Result<Option<ParseTree>> {
        match self.verdict {
            Verdict::Accept => {}
            Verdict::Undecided => return Err(budget.too_many_steps()),
            _ => return Ok(None),
        }
        let grammar = self.parser.grammar();
        let mut tree = ParseTree::new(grammar.start());
        let mut open = vec![(ParseTree::ROOT, 0..self.reached())];
        while let Some((mut leaf, span)) = open.pop() {
            let Some(variable) = tree.nodes()[leaf].variable() else { continue };
            if span.is_empty() {
                self.parser.smallest.grow(grammar, &mut tree, leaf, budget)?;
                continue;
            }
            for Division { rule, parts } in self.chain(variable, &span).into_iter().rev() {
                for (child, part) in tree.expand(grammar, leaf, rule).zip(parts) {
                    if part == span { leaf = child } else { open.push((child, part)) }
                }
            }
            check_size(&tree, budget)?;
        }
        Ok(Some(tree))
    }

    /// From the rule that divides `span` up to one of `variable`.
    fn chain(&self, variable: Variable, span: &Range<usize>) -> Vec<Division> {
        let dotted = &self.parser.dotted;
        let holds = |dot: Dot| self.contains(span.end, dot, span.start);
        let mut links = vec![Link { variable, from: None }];
        let mut seen = FxHashSet::from_iter([variable]);
        for index in 0.. {
            for rule in dotted.rules_of(links[index].variable) {
                // Each turn lets one more symbol at the end derive ε.
                for dot in rule.dots.clone().rev().take_while(|dot| holds(dot + 1)) {
                    if let Some(cut) = self.cut(dot, span) {
                        let last = self.divide(rule, dot, cut, span);
                        let ups = std::iter::successors(links[index].from, |up| links[up.0].from);
                        let ups =
                            ups.map(|(_, rule, dot)| self.divide(rule, dot, span.start, span));
                        return std::iter::once(last).chain(ups).collect();
                    }
                    let Next::Variable(variable) = dotted.next(dot) else { break };
                    if self.contains(span.start, dot, span.start)
                        && holds(Dotted::found(variable))
                        && seen.insert(variable)
                    {
                        links.push(Link { variable, from: Some((index, rule, dot)) });
                    }
                    if !self.parser.smallest.is_nullable(variable) {
                        break;
                    }
                }
            }
        }
        unreachable!("an item in the sets has a derivation")
    }

    /// Where the symbol after `dot` can start so as to end with `span`, in a rule that starts with
    /// `span`. A variable must take some of it, but not all.
    fn cut(&self, dot: Dot, span: &Range<usize>) -> Option<usize> {
        let Next::Variable(variable) = self.parser.dotted.next(dot) else {
            return Some(span.end - 1);
        };
        let mut origins = self.origins_after(span.start, variable, span.end);
        origins.find(|&cut| cut < span.end && self.contains(cut, dot, span.start))
    }

    /// Given that the symbol after `last` takes `span` from `cut` on.
    fn divide(&self, rule: &DottedRule, last: Dot, cut: usize, span: &Range<usize>) -> Division {
        let mut parts = vec![span.end..span.end; (rule.dots.end - last - 1) as usize];
        parts.push(cut..span.end);
        let mut rest = span.start..cut;
        for dot in (rule.dots.start..last).rev() {
            let takes_all = || match self.parser.dotted.next(dot) {
                Next::Variable(variable) => {
                    self.contains(rest.start, dot, rest.start)
                        && self.contains(rest.end, Dotted::found(variable), rest.start)
                }
                _ => false,
            };
            let cut =
                if takes_all() { rest.start } else { self.cut(dot, &rest).unwrap_or(rest.end) };
            parts.push(cut..rest.end);
            rest.end = cut;
        }
        parts.reverse();
        Division { rule: rule.rule, parts }
    }
}
