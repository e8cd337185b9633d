//! Whether a formula follows from what is cited by one rule: the rule's scheme is matched against
//! the formulas. Equal formulas have equal ids, so this takes constant time.

use std::sync::LazyLock;

use super::Rule;
use crate::base::{Prose, prose};
use crate::logic::{Arena, Formula, Node, parse};

/// A cited line, or one end of a cited box. Lines count from 1.
#[derive(Clone, Copy)]
pub(super) struct Cited {
    pub line: usize,
    pub formula: Formula,
}

#[derive(Clone, Default)]
pub(super) struct Grounds {
    pub lines: Vec<Cited>,
    pub boxes: Vec<[Cited; 2]>,
}

/// The first formula that does not fit a scheme.
pub(super) struct Misfit {
    /// `None` for the line that is being checked.
    cited: Option<Cited>,
    pattern: Formula,
    bound: Bindings,
    /// How many formulas did fit.
    fitted: usize,
}

/// What φ, ψ and χ stand for.
type Bindings = [Option<Formula>; 3];

/// A scheme as formulas: the lines, the ends of the boxes, then what the rule gives.
type Pattern = (Rule, Vec<Formula>);

static PATTERNS: LazyLock<(Arena, Vec<Pattern>)> = LazyLock::new(|| {
    let mut arena = Arena::default();
    let patterns = Rule::inferences().map(|rule| {
        let scheme = rule.scheme();
        let ends = scheme.boxes.iter().flat_map(|&(first, last)| [first, last]);
        let texts = scheme.lines.iter().copied().chain(ends).chain([scheme.gives]);
        let read = |text: &str| parse(&mut arena, text, 0..text.len()).expect("a scheme is sound");
        (rule, texts.map(read).collect())
    });
    let patterns = patterns.collect();
    (arena, patterns)
});

impl Grounds {
    pub fn suit(&self, rule: Rule) -> bool {
        let scheme = rule.scheme();
        (scheme.lines.len(), scheme.boxes.len()) == (self.lines.len(), self.boxes.len())
    }

    /// The grounds must [`Self::suit`] the rule. They may be cited in either order.
    pub fn give(&self, arena: &Arena, rule: Rule, formula: Formula) -> Result<(), Misfit> {
        let Err(straight) = self.give_in_order(arena, rule, formula) else { return Ok(()) };
        let mut swapped = self.clone();
        swapped.lines.reverse();
        swapped.boxes.reverse();
        let nearer = |other: Misfit| if other.fitted > straight.fitted { other } else { straight };
        swapped.give_in_order(arena, rule, formula).map_err(nearer)
    }

    fn give_in_order(&self, arena: &Arena, rule: Rule, formula: Formula) -> Result<(), Misfit> {
        let own = PATTERNS.1.iter().find(|(other, _)| *other == rule);
        let (_, patterns) = own.expect("premises and assumptions are checked apart");
        let cited = self.lines.iter().chain(self.boxes.iter().flatten()).copied().map(Some);
        let mut bindings = Bindings::default();
        for (fitted, (cited, &pattern)) in cited.chain([None]).zip(patterns).enumerate() {
            let bound = bindings;
            if !fits(arena, pattern, cited.map_or(formula, |cited| cited.formula), &mut bindings) {
                return Err(Misfit { cited, pattern, bound, fitted });
            }
        }
        Ok(())
    }
}

fn fits(arena: &Arena, pattern: Formula, formula: Formula, bindings: &mut Bindings) -> bool {
    match (PATTERNS.0[pattern], arena[formula]) {
        (Node::Variable(letter), _) => *bindings[letter.index()].get_or_insert(formula) == formula,
        (Node::Not(pattern), Node::Not(inner)) => fits(arena, pattern, inner, bindings),
        (Node::Binary(wanted, first, second), Node::Binary(found, left, right)) => {
            wanted == found
                && fits(arena, first, left, bindings)
                && fits(arena, second, right, bindings)
        }
        (Node::Constant(wanted), Node::Constant(found)) => wanted == found,
        _ => false,
    }
}

impl Misfit {
    /// Names what was expected.
    pub fn explain(&self, arena: &mut Arena, rule: Rule) -> Prose {
        let mut is_exact = true;
        let expected = self.fill(arena, self.pattern, &mut is_exact);
        let expected = arena.prose(expected);
        let expected = if is_exact { expected } else { prose!("of the form {}", expected) };
        let rule = rule.to_string();
        match self.cited {
            Some(Cited { line, formula }) => prose!(
                "For {}, line {} must be {}, but it is {}.",
                rule,
                line.to_string(),
                expected,
                arena.prose(formula)
            ),
            None => prose!("By {}, this line must be {}.", rule, expected),
        }
    }

    /// The pattern, with formulas for the letters that are bound.
    fn fill(&self, arena: &mut Arena, pattern: Formula, is_exact: &mut bool) -> Formula {
        let node = match PATTERNS.0[pattern] {
            Node::Variable(letter) => {
                let bound = self.bound[letter.index()];
                *is_exact &= bound.is_some();
                return bound.unwrap_or_else(|| arena.atom(PATTERNS.0.name(letter)));
            }
            Node::Not(inner) => Node::Not(self.fill(arena, inner, is_exact)),
            Node::Binary(connective, left, right) => {
                let [left, right] = [left, right].map(|part| self.fill(arena, part, is_exact));
                Node::Binary(connective, left, right)
            }
            constant => constant,
        };
        arena.add(node)
    }
}
