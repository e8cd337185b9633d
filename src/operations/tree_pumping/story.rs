//! From a repeated variable to the split, and to the trees that pumping gives.

use super::pictures::{self, PART_NAMES};
use crate::base::{Prose, Result, Symbol, counted, grouped, prose};
use crate::diagram::chart::Chart;
use crate::diagram::parse_tree;
use crate::grammar::parsing::ParseTree;
use crate::grammar::pumping::{Region, Repeat, pumping_length};
use crate::grammar::{Grammar, Printer};
use crate::operations::working::onwards;
use crate::operations::{Cell, Pane, Row, Sheet, Step, Working};

/// The steps. The tree itself is step 0.
const REPEAT: usize = 1;
const INSIDE: usize = 2;
const BETWEEN: usize = 3;
const OUTSIDE: usize = 4;
const DOWN: usize = 5;
const UP: usize = 6;
const ANY: usize = 7;

pub struct Story<'a> {
    grammar: &'a Grammar,
    tree: &'a ParseTree,
    repeat: Repeat,
}

impl<'a> Story<'a> {
    pub fn new(grammar: &'a Grammar, tree: &'a ParseTree, repeat: Repeat) -> Self {
        Self { grammar, tree, repeat }
    }

    pub fn tell(&self, opening: Prose) -> Result<Working> {
        let given = Pane::chart("Parse tree", self.given()?);
        let built = Pane::chart("Pumped tree", self.pumped()?);
        let steps = self.sentences(opening).map(Step::saying).into();
        Ok(Working {
            sheets: vec![self.split(), self.words()],
            ..Working::new(given, built, steps)
        })
    }

    fn given(&self) -> Result<Chart> {
        let mut plain = parse_tree::chart(self.grammar, self.tree)?;
        plain.light(self.repeat.upper, REPEAT);
        plain.light(self.repeat.lower, REPEAT);
        let lit =
            [(Region::Inside, INSIDE), (Region::Between(1), BETWEEN), (Region::Outside, OUTSIDE)];
        Ok(pictures::in_turn(plain, 0..INSIDE, self.marked(1, &lit)?))
    }

    fn pumped(&self) -> Result<Chart> {
        let down = self.marked(0, &[(Region::Inside, DOWN)])?;
        Ok(pictures::in_turn(down, DOWN..UP, self.marked(2, &[(Region::Between(2), UP)])?))
    }

    /// The tree of uvⁱwxⁱy, with each of some regions lit at its step.
    fn marked(&self, i: usize, lit: &[(Region, usize)]) -> Result<Chart> {
        let pumped = self.repeat.pump(self.grammar, self.tree, i);
        let mut chart = pictures::marked(self.grammar, &pumped, &self.repeat.parts(i))?;
        lit.iter().for_each(|&(region, step)| pictures::light(&mut chart, &pumped, region, step));
        Ok(chart)
    }

    fn sentences(&self, opening: Prose) -> [Prose; ANY + 1] {
        let item = self.tree.nodes()[self.repeat.upper].item;
        let variable =
            item.map(|item| Printer::new(self.grammar).say_item(item)).unwrap_or_default();
        let (name, formula) = (|| variable.clone(), Prose::formula);
        let parts = self.parts();
        let [u, v, w, x, y] = std::array::from_fn(|it| {
            prose!("{}{}", formula(&format!("{} = ", PART_NAMES[it])), parts[it].clone())
        });
        let cycle = prose!("{}{}{}{}", name(), formula(" ⇒* v"), name(), formula("x"));
        [
            opening.then(prose!("This is a parse tree of {}.", self.word(1))),
            prose!(
                "On one path, {} stands above another {}, and has more of the word under it.",
                name(),
                name()
            ),
            prose!("The lower {} derives {}.", name(), w),
            prose!(
                "The upper {} derives that with {} before it and {} after it. So {}.",
                name(),
                v,
                x,
                cycle
            ),
            prose!("The rest of the tree derives {} on the left and {} on the right.", u, y),
            prose!(
                "The lower {} can take the place of the upper one. That is a tree of {}{}.",
                name(),
                formula("uwy = "),
                self.word(0)
            ),
            prose!(
                "A copy of the upper {} can take the place of the lower one. That is a tree of {}{}.",
                name(),
                formula("uv²wx²y = "),
                self.word(2)
            ),
            prose!(
                "This can be done again and again, so the language has every {}. {}",
                formula("uvⁱwxⁱy"),
                self.guarantee()
            ),
        ]
    }

    fn guarantee(&self) -> Prose {
        let (base, exponent) = pumping_length(self.grammar);
        let power =
            u32::try_from(exponent).ok().and_then(|it| u32::try_from(base).ok()?.checked_pow(it));
        let length = power.map_or_else(|| format!("{base}^{exponent}"), |it| grouped(it as usize));
        prose!(
            "With {} and at most {} children to a node, any word of {} symbols or more splits so, with {}.",
            counted(exponent - 1, "variable"),
            grouped(base),
            Prose::formula(&format!("p = {length}")),
            Prose::formula("|vwx| ≤ p")
        )
    }

    fn split(&self) -> Sheet {
        let written = self.parts().into_iter().zip([OUTSIDE, BETWEEN, INSIDE, BETWEEN, OUTSIDE]);
        let cells = written.map(|(part, step)| Cell::written(part, step)).collect();
        Sheet {
            heads: PART_NAMES.map(Prose::formula).into(),
            rows: vec![Row { life: onwards(0), cells }],
        }
    }

    fn words(&self) -> Sheet {
        let row = |(i, step): (usize, usize)| Row {
            life: onwards(step),
            cells: vec![
                Cell::fixed(Prose::formula(&i.to_string())),
                Cell::written(self.word(i), step),
            ],
        };
        let rows = [DOWN, 0, UP, ANY, ANY].into_iter().enumerate().map(row).collect();
        Sheet { heads: ["i", "uvⁱwxⁱy"].map(Prose::formula).into(), rows }
    }

    fn parts(&self) -> [Prose; 5] {
        let word = self.tree.word();
        self.repeat.parts(1).map(|part| self.say(&word[part]))
    }

    fn word(&self, i: usize) -> Prose {
        self.say(&self.repeat.pump(self.grammar, self.tree, i).tree.word())
    }

    fn say(&self, word: &[Symbol]) -> Prose {
        Prose::word(&self.grammar.terminals().spell(word))
    }
}
