//! Reads the lines `name = expression` and `skip name = expression`. Blank lines and those that
//! start with `#` are passed over.

use std::ops::Range;

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use crate::base::{Error, Result, grouped};

/// Bytes in the text of all the rules.
const LONGEST_SOURCE: usize = 100_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    pub name: SmolStr,
    /// Its tokens are found like any others, but a parser would not be given them.
    pub is_skipped: bool,
    pub name_span: Range<usize>,
    pub expression_span: Range<usize>,
}

pub fn parse(source: &str) -> Result<Vec<Rule>> {
    if source.len() > LONGEST_SOURCE {
        let most = grouped(LONGEST_SOURCE);
        return Err(Error::limit(format!("The rules are longer than the limit of {most} bytes.")));
    }
    let (mut rules, mut names) = (Vec::new(), FxHashSet::default());
    let mut start = 0;
    for line in source.split('\n') {
        if !line.trim().is_empty() && !line.trim_start().starts_with('#') {
            let rule = rule(line.trim_end_matches('\r'), start)?;
            if !names.insert(rule.name.clone()) {
                let why = format!("{} already names a rule. Join the two with |.", rule.name);
                return Err(Error::invalid(why).at(rule.name_span));
            }
            rules.push(rule);
        }
        start += line.len() + 1;
    }
    if rules.is_empty() {
        return Err(Error::invalid("There is no rule. Write one like number = [0-9]+.").at(0..0));
    }
    Ok(rules)
}

/// `start` is the place of the line in the source.
fn rule(line: &str, start: usize) -> Result<Rule> {
    let Some((head, _)) = line.split_once('=') else {
        let why = "A rule is a name, = and an expression, like number = [0-9]+.";
        return Err(Error::invalid(why).at(start..start + line.len()));
    };
    let equals = start + head.len();
    let (is_skipped, name) = match head.trim().split_once(char::is_whitespace) {
        Some(("skip", name)) => (true, name.trim_start()),
        _ => (false, head.trim()),
    };
    let name_end = start + head.trim_end().len();
    let name_span = name_end - name.len()..name_end;
    if name.is_empty() {
        return Err(Error::invalid("A name must come before =.").at(equals..equals + 1));
    }
    if !name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-')) {
        let why = "A name has only letters, digits, _ and -. Only the word skip may precede it.";
        return Err(Error::invalid(why).at(name_span));
    }
    Ok(Rule {
        name: name.into(),
        is_skipped,
        name_span,
        expression_span: equals + 1..start + line.len(),
    })
}
