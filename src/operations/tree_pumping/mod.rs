//! The context-free pumping lemma on a parse tree.

mod pictures;
mod story;

use super::study::{Asks, Inputs};
use super::{Family, Pane, Step, Study, Working};
use crate::base::{Budget, Error, Input, Prose, Result, Symbol, prose};
use crate::diagram::parse_tree;
use crate::document::Body;
use crate::grammar::Grammar;
use crate::grammar::language::extent::{Extent, extent};
use crate::grammar::parsing::{Parse, ParseTree, Parser};
use crate::grammar::pumping::Repeat;
use story::Story;

pub(super) const FAMILY: Family = Family { studies: &[STUDY], ..Family::of(&[]) };

const STUDY: Study = Study {
    title: "Pump a parse tree",
    summary: "Finds a variable above itself, splits the word as uvwxy, and repeats v and x.",
    heading: "The pumping lemma",
    asks: Some(Asks::WORD),
    ..Study::new("pumping", Body::is_context_free_grammar, work)
};

fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let grammar = body.context_free_grammar()?;
    let (parser, word) = (Parser::new(grammar), grammar.read_word(&inputs.text));
    let typed = drawable_tree(&parser, &word, budget)?;
    if typed.is_none() && !word.is_empty() {
        return Err(Error::invalid("This word is not in the language, so it has no tree to pump."));
    }
    if let Some(tree) = &typed
        && let Some(repeat) = Repeat::find(tree)
    {
        return Story::new(grammar, tree, repeat).tell(Prose::default());
    }

    let too_short = typed.as_ref().map(|tree| {
        let word = Prose::word(&grammar.terminals().spell(&tree.word()));
        prose!("The tree of {} has no variable to repeat. ", word)
    });
    match (extent(grammar, budget)?, typed) {
        (Extent::Infinite { pumpable, .. }, _) => {
            let too_long =
                || Error::limit("The words that pump pass the limit for drawing a tree.");
            let (tree, repeat) = long_enough(&parser, &pumpable.ok_or_else(too_long)?, budget)?;
            let opening = too_short.map(|it| it.then("So a longer word is taken. "));
            Story::new(grammar, &tree, repeat).tell(opening.unwrap_or_default())
        }
        (_, tree) => unpumpable(grammar, tree.as_ref(), too_short.unwrap_or_default()),
    }
}

/// `None` if the word is not in the language.
fn drawable_tree(parser: &Parser, word: &[Input], budget: &Budget) -> Result<Option<ParseTree>> {
    match parser.parse(word, budget) {
        Parse::Tree(tree) => parse_tree::chart(parser.grammar(), &tree).map(|_| Some(tree)),
        Parse::TooLarge(error) | Parse::Undecided(error) => Err(error),
        _ => Ok(None),
    }
}

/// Each of these words has a tree with a repeat, but the parser may find another tree. It cannot
/// once the word is long enough, and a tree that grows too large ends the search.
fn long_enough(
    parser: &Parser,
    [u, v, w, x, y]: &[Vec<Symbol>; 5],
    budget: &Budget,
) -> Result<(ParseTree, Repeat)> {
    let terminals = parser.grammar().terminals();
    let input =
        |&symbol: &Symbol| Input { text: terminals.name(symbol).clone(), symbol: Some(symbol) };
    let mut i = 1;
    loop {
        let word = [u, &v.repeat(i), w, &x.repeat(i), y]
            .into_iter()
            .flatten()
            .map(input)
            .collect::<Vec<_>>();
        let tree = drawable_tree(parser, &word, budget)?.expect("pumping stays in the language");
        if let Some(repeat) = Repeat::find(&tree) {
            return Ok((tree, repeat));
        }
        i *= 2;
    }
}

fn unpumpable(grammar: &Grammar, tree: Option<&ParseTree>, opening: Prose) -> Result<Working> {
    let sentence = opening.then(
        "The language is finite, so no word can be pumped. The lemma holds all the same: it asks \
         nothing of words shorter than the pumping length.",
    );
    let chart = tree.map(|tree| parse_tree::chart(grammar, tree)).transpose()?;
    let given = chart.map_or(Pane::NOTHING, |chart| Pane::chart("Parse tree", chart));
    Ok(Working::new(given, Pane::NOTHING, vec![Step::saying(sentence)]))
}
