//! Turing machines in the compact notation of the busy beaver search, such as `1RB1LB_1LA1RZ`.
//!
//! Underscores part the rows of the states A, B, C and so on. A row has three characters for each
//! symbol: the digit to write, the direction and the next state. The digit 0 is the blank. A letter
//! that has no row halts. So does `---`, which as usual counts as a step that writes 1.

use smol_str::{SmolStr, ToSmolStr};

use super::Opened;
use crate::base::{Error, Result, counted};
use crate::document::{Body, Document, TestWord};
use crate::finite::StateId;
use crate::turing::{Direction, Ends, Glyph, Plain, PlainMove};

const MOST_STATES: usize = 25;
const MOST_DIGITS: usize = 10;
const UNDEFINED: [char; 3] = ['-'; 3];

/// Loosely, so that a slip in a later row gets this reader's message.
pub fn recognises(text: &str) -> bool {
    let text = text.trim();
    let is_plausible = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    let first: Vec<char> = text.chars().filter(|c| !c.is_whitespace()).take(6).collect();
    first.len() == 6
        && first.as_chunks().0.iter().all(|&entry| read_entry(entry).is_some())
        && text.chars().all(|c| is_plausible(c) || c.is_whitespace())
}

pub fn read(text: &str) -> Result<Opened> {
    let rows = rows(text);
    let digits = rows.first().map_or(0, |row| row.len() / 3);
    if rows.len() > MOST_STATES || digits > MOST_DIGITS {
        return Err(Error::limit(format!(
            "The compact notation has a limit of {MOST_STATES} states and {MOST_DIGITS} symbols."
        )));
    }
    let mut plain = Plain::new(1, Ends::TwoWay)?;
    for digit in 1..digits {
        plain.input.push(plain.symbols.add(&digit.to_string())?);
    }
    for letter in ('A'..).take(rows.len()) {
        plain.add_state(letter.to_smolstr(), false);
    }
    for (from, row) in StateId::all(rows.len()).zip(&rows) {
        let name = plain.names[from.index()].clone();
        add_row(&mut plain, from, row).map_err(|error| error.within(format_args!("Row {name}")))?;
    }
    let mut document = Document::new(rows.join("_"), Body::of_plain(&plain)?);
    document.words.push(TestWord::default());
    Ok(Opened { document, warnings: Vec::new() })
}

/// White space parts rows, unless it parts the entries of a table.
fn rows(text: &str) -> Vec<String> {
    let is_table = text.split_whitespace().next().is_some_and(|first| first.len() == 3);
    let parts_rows = |c: char| matches!(c, '_' | '\n' | '\r') || c.is_whitespace() && !is_table;
    let rows = text.split(parts_rows).map(|row| row.split_whitespace().collect::<String>());
    rows.filter(|row| !row.is_empty()).take(MOST_STATES + 1).collect()
}

fn add_row(plain: &mut Plain, from: StateId, row: &str) -> Result<()> {
    let glyphs: Vec<Glyph> = plain.symbols.glyphs().collect();
    let row: Vec<char> = row.chars().collect();
    if row.len() != 3 * glyphs.len() {
        let (found, symbols) = (counted(row.len(), "character"), glyphs.len());
        return Err(Error::invalid(format!(
            "It has {found}, but needs three for each of {symbols} symbols."
        )));
    }
    for (&read, &entry) in glyphs.iter().zip(row.as_chunks().0) {
        let refuse = |why| Error::invalid(format!("{} {why}", String::from_iter(entry)));
        let (digit, direction, letter) = read_entry(entry)
            .ok_or_else(|| refuse("is not a digit, L or R, and a state, as in 1RB."))?;
        let write =
            *glyphs.get(digit).ok_or_else(|| refuse("writes a digit that no row reads."))?;
        let name: SmolStr = letter.to_smolstr();
        let known = plain.names.iter().position(|other| *other == name).map(StateId::new);
        let to = known.unwrap_or_else(|| plain.add_state(name, true));
        let (read, write, directions) = (vec![read], vec![write], vec![direction]);
        plain.moves.push(PlainMove { from, read, to, write, directions });
    }
    Ok(())
}

fn read_entry(entry: [char; 3]) -> Option<(usize, Direction, char)> {
    let [digit, direction, state] = if entry == UNDEFINED { ['1', 'R', 'Z'] } else { entry };
    let direction = Direction::named(&direction.to_smolstr())?;
    let state = state.is_ascii_alphabetic().then(|| state.to_ascii_uppercase())?;
    Some((digit.to_digit(10)? as usize, direction, state))
}
