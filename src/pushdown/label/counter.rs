//! A counter's test and change, as an action on a stack of tallies.

use smol_str::SmolStr;

use crate::base::{Error, Result};
use crate::pushdown::Action;

const TALLY: SmolStr = SmolStr::new_static("I");
const LARGEST_CHANGE: usize = 99;

pub fn parse(test: &str, change: &str) -> Result<Action> {
    let (needs_empty, least) = match test.replace(' ', "").as_str() {
        "*" | "∗" | "ε" => (false, 0),
        "=0" | "0" => (true, 0),
        ">0" | "≠0" | "!=0" => (false, 1),
        _ => return Err(Error::invalid("A counter’s test is =0, >0, or * for any value.")),
    };
    let change = match change.replace(' ', "").replace(['−', '–'], "-").as_str() {
        "ε" => Some(0),
        "+" => Some(1),
        "-" => Some(-1),
        number => number.parse::<isize>().ok(),
    };
    let Some(change) = change.filter(|change| change.unsigned_abs() <= LARGEST_CHANGE) else {
        let why =
            format!("A counter’s change is a number such as +1, -1 or 0, up to {LARGEST_CHANGE}.");
        return Err(Error::invalid(why));
    };
    if needs_empty && change < 0 {
        return Err(Error::invalid("A counter cannot go below 0."));
    }
    let popped = least.max(-change);
    let tallies = |count: isize| vec![TALLY; count as usize];
    Ok(Action { pop: tallies(popped), push: tallies(popped + change), needs_empty })
}

pub fn print(Action { pop, push, needs_empty }: &Action) -> [String; 2] {
    let test = match (needs_empty, pop.len()) {
        (true, _) => "=0",
        (false, 0) => "*",
        (false, _) => ">0",
    };
    let change = match push.len() as isize - pop.len() as isize {
        0 => "0".into(),
        change => format!("{change:+}").replace('-', "−"),
    };
    [test.into(), change]
}
