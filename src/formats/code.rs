//! A Turing machine given by its binary code, as `code: 010101010`, or by its number, as `number: 2`.

use super::Opened;
use crate::base::Result;
use crate::document::{Body, Document, TestWord};
use crate::turing::universal::Code;
use crate::turing::universal::numbering::Number;

/// A longer number would not fit in a title.
const MOST_TITLE_DIGITS: usize = 20;

pub fn recognises(text: &str) -> bool {
    value(text, "code").or(value(text, "number")).is_some()
}

pub fn read(text: &str) -> Result<Opened> {
    let code = match value(text, "number") {
        Some(number) => Number::parse(number)?.machine()?,
        None => Code::parse(value(text, "code").unwrap_or(text))?,
    };
    Ok(Opened { document: document(&code)?, warnings: Vec::new() })
}

/// The code's word, if it has one, is the test word.
pub fn document(code: &Code) -> Result<Document> {
    let number = Number::of_machine(code).map(|number| number.to_string());
    let title = match number {
        Ok(number) if number.len() <= MOST_TITLE_DIGITS => format!("Machine {number}"),
        _ => "Decoded machine".into(),
    };
    let mut document = Document::new(title, Body::of_plain(&code.machine()?)?);
    if let Some((word, alphabet)) = code.word.as_ref().zip(document.body.declared_alphabet()) {
        let symbols: Vec<_> = word.iter().copied().map(Code::symbol).collect();
        document.words.push(TestWord::new(symbols.join(alphabet.separator()), None));
    }
    Ok(document)
}

fn value<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let (found, value) = text.split_once(':')?;
    found.trim().eq_ignore_ascii_case(key).then_some(value)
}
