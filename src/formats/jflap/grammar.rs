//! In JFLAP's grammars each character is a symbol, and capitals are the variables. The first
//! production's left side is the start.

use roxmltree::Node;
use smol_str::{SmolStr, ToSmolStr};

use super::write_graph::check_symbols;
use super::{renamings, xml};
use crate::base::{Error, Result};
use crate::document::{Typed, TypedKind};
use crate::formats::Written;
use crate::formats::fit::excerpt;
use crate::formats::warnings::Warnings;
use crate::grammar::{Grammar, Item, Name, Rule};

pub fn read(root: Node, warnings: &mut Warnings) -> Result<Typed> {
    let side = |production, tag| {
        let name = |c: char| match c.is_uppercase() {
            true => Name::Variable(c.to_smolstr()),
            false => Name::Terminal(c.to_smolstr()),
        };
        xml::field(production, tag).unwrap_or_default().chars().map(name).collect()
    };
    let rules: Vec<Rule<Name>> = xml::children(root, "production")
        .map(|production| Rule { left: side(production, "left"), right: side(production, "right") })
        .filter(|rule| !rule.left.is_empty())
        .collect();
    let grammar = match rules.first().map(|rule| &rule.left[..]) {
        None => return Ok(Typed::new(TypedKind::Grammar, "", "")),
        Some([Name::Variable(start)]) => Grammar::new(start, &rules),
        Some(_) => {
            return Err(Error::invalid("The first production's left side must be one variable."));
        }
    };
    for sign in [" ", "|", "λ", "ε"].iter().filter(|s| grammar.terminals().find(s).is_some()) {
        warnings.add(format_args!(
            "In JFLAP {sign:?} is a terminal like any other, so it was quoted to stay one."
        ));
    }
    Ok(Typed::from(&grammar))
}

pub fn write(grammar: &Grammar) -> Result<Written> {
    // On a left side, the letters of a long terminal could match where the terminal would not.
    let can_spell_out = grammar.rules().iter().all(|rule| rule.head().is_some());
    let fits = |name: &SmolStr| {
        (can_spell_out || name.chars().count() == 1)
            && name.chars().all(|c| xml::can_hold(c) && c.len_utf16() == 1 && !c.is_uppercase())
    };
    if let Some(misfit) = grammar.terminals().names().iter().find(|name| !fits(name)) {
        return Err(Error::unsupported(format!(
            "JFLAP cannot hold the terminal “{}”: its symbols are single characters, and every \
             capital is a variable.",
            excerpt(misfit)
        )));
    }
    let letters = letters(grammar.variables())?;
    let spell = |items: &[Item]| {
        let name = |item: &Item| match *item {
            Item::Variable(variable) => letters[variable.index()].as_str(),
            Item::Terminal(symbol) => grammar.terminals().name(symbol),
        };
        xml::escape(&items.iter().map(name).collect::<String>())
    };
    let (mut first, rest): (Vec<_>, Vec<_>) =
        grammar.rules().iter().partition(|rule| rule.head() == Some(grammar.start()));
    // Only a production can name the start, and this one derives nothing.
    let start = vec![Item::Variable(grammar.start())];
    let idle = Rule { left: start.clone(), right: start };
    first.extend(first.is_empty().then_some(&idle));
    let production = |rule: &Rule| {
        let (left, right) = (spell(&rule.left), spell(&rule.right));
        format!("\t<production><left>{left}</left><right>{right}</right></production>\n")
    };
    let productions: String = first.into_iter().chain(rest).map(production).collect();
    let renamed = grammar.variables().iter().zip(&letters).filter(|(name, letter)| name != letter);
    let renamed = renamings("JFLAP’s variables are single capitals", renamed);
    let warnings = renamed.into_iter().chain(check_symbols(grammar.terminals())?).collect();
    Ok(Written { text: xml::file("grammar", &productions), warnings })
}

fn letters(variables: &[SmolStr]) -> Result<Vec<SmolStr>> {
    let alphabets = || ('A'..='Z').chain("ΓΔΘΞΠΣΦΨΩ".chars()).chain('À'..='Ž');
    let capitals = || alphabets().filter(|c| c.is_uppercase()).map(|c| c.to_smolstr());
    let mut free = capitals().filter(|capital| !variables.contains(capital));
    let letter = |name| capitals().find(|capital| capital == name).or_else(|| free.next());
    let letters: Option<Vec<_>> = variables.iter().map(letter).collect();
    letters.ok_or_else(|| {
        Error::limit(format!("A JFLAP grammar has a limit of {} variables.", capitals().count()))
    })
}
