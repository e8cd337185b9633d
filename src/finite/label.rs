//! The notation on a finite automaton's arrows.
//!
//! `a, b` is a choice, `ab` a word, `0-9` a range, and `ε`, `λ`, `eps` or nothing the empty word.
//! Quotes make one symbol of anything. A declared alphabet lets long symbols go unquoted.

use std::ops::Range;

use smol_str::SmolStr;

use crate::base::{Alphabet, Error, Result, grouped, limits, quoting, signs, symbol_range};

/// One of the words that a label offers.
pub type Choice = Vec<SmolStr>;

/// The choices of a label, in the order typed.
pub fn parse(label: &str, declared: Option<&Alphabet>) -> Result<Vec<Choice>> {
    if label.trim().is_empty() {
        return Ok(vec![Choice::new()]);
    }
    let mut choices = Vec::new();
    for span in items(label)? {
        let item = &label[span.clone()];
        match range_ends(item) {
            Some((first, last)) if declared.is_none_or(|known| known.find(item).is_none()) => {
                let symbols = symbol_range(first, last).map_err(|error| error.at(span))?;
                choices.extend(symbols.map(|symbol| vec![symbol]));
            }
            _ => choices.push(word(label, span, declared)?),
        }
        if choices.len() > limits::LABEL_CHOICES {
            return Err(too_many_choices());
        }
    }
    Ok(choices)
}

/// An alphabet as people type it. Here `coin` is one symbol, and spaces part symbols too.
pub fn parse_alphabet(text: &str) -> Result<Alphabet> {
    let braced = text.trim().strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let start = text.len() - text.trim_start().len() + usize::from(braced.is_some());
    listed_symbols(braced.unwrap_or(text.trim())).map_err(|error| error.shifted(start))
}

fn listed_symbols(text: &str) -> Result<Alphabet> {
    if matches!(text.trim(), "" | "∅") {
        return Ok(Alphabet::default());
    }
    let mut symbols = Vec::new();
    for item in items(text)? {
        if symbols.len() > limits::LABEL_CHOICES {
            return Err(too_many_choices());
        }
        if let Some((first, last)) = range_ends(&text[item.clone()]) {
            symbols.extend(symbol_range(first, last)?);
            continue;
        }
        for token in tokens(text, item)? {
            match token {
                Token::Quoted(symbol) => symbols.push(symbol),
                Token::Bare(name) if is_epsilon(name) => {
                    let why = "is the empty word, not a symbol. Put it in quotes to make it one.";
                    return Err(Error::invalid(format!("{name} {why}")));
                }
                Token::Bare(name) => match range_ends(name) {
                    Some((first, last)) => symbols.extend(symbol_range(first, last)?),
                    None => symbols.push(signs::letters(name).into()),
                },
            }
        }
    }
    Ok(symbols.into_iter().collect())
}

/// A label that [`parse`] reads back as `choices`, given the same alphabet.
pub fn print(choices: &[Choice], declared: Option<&Alphabet>) -> String {
    let mut items = Vec::new();
    let mut rest = choices;
    while let Some(first) = rest.first() {
        let letter = |choice: &Choice| match choice.as_slice() {
            [only] if only.len() == 1 => only.bytes().next().filter(u8::is_ascii_alphanumeric),
            _ => None,
        };
        let follows = |pair: &&[Choice]| {
            letter(&pair[0]).zip(letter(&pair[1])).is_some_and(|(a, b)| a + 1 == b)
        };
        let run = 1 + rest.windows(2).take_while(follows).count();
        let range = (run >= 4).then(|| format!("{}-{}", first[0], rest[run - 1][0]));
        match range.filter(|range| declared.is_none_or(|known| known.find(range).is_none())) {
            Some(range) => {
                items.push(range);
                rest = &rest[run..];
            }
            None => {
                items.push(print_choice(first, declared));
                rest = &rest[1..];
            }
        }
    }
    items.join(", ")
}

pub fn print_alphabet(alphabet: &Alphabet) -> String {
    let choices: Vec<Choice> = alphabet.names().iter().map(|name| vec![name.clone()]).collect();
    print(&choices, Some(alphabet))
}

pub fn print_choice(choice: &[SmolStr], declared: Option<&Alphabet>) -> String {
    if choice.is_empty() {
        return "ε".into();
    }
    let special =
        |c: char| c.is_whitespace() || c.is_control() || quoting::opens(c) || ",{}∅".contains(c);
    let print_symbol = |symbol: &SmolStr| {
        let readable = symbol.chars().count() == 1
            || declared.is_some_and(|alphabet| alphabet.find(symbol).is_some());
        let hyphen =
            symbol.contains(['-', '–']) && (choice.len() > 1 || symbol.chars().count() > 1);
        let bare = readable
            && !hyphen
            && !is_epsilon(symbol)
            && !symbol.contains(special)
            && signs::letters(symbol) == symbol.as_str();
        if bare { symbol.to_string() } else { quoting::write(symbol) }
    };
    let symbols: Vec<String> = choice.iter().map(print_symbol).collect();
    let spaced = declared.is_some_and(Alphabet::has_long_symbols) || choice == ["e", "p", "s"];
    symbols.join(if spaced { " " } else { "" })
}

/// Evens out a label's spacing and writes out ε. A label that does not parse is only trimmed.
pub fn neaten(label: &str) -> String {
    let neat = |span: Range<usize>| if &label[span.clone()] == "eps" { "ε" } else { &label[span] };
    match items(label) {
        _ if label.trim().is_empty() => "ε".into(),
        Ok(spans) => spans.into_iter().map(neat).collect::<Vec<_>>().join(", "),
        Err(_) => label.trim().into(),
    }
}

/// One label with the choices of all.
pub fn join<Label: AsRef<str>>(labels: impl IntoIterator<Item = Label>) -> String {
    let mut seen = rustc_hash::FxHashSet::default();
    let mut joined = Vec::new();
    for label in labels {
        let label = neaten(label.as_ref());
        let whole = 0..label.len();
        let spans = items(&label).unwrap_or_else(|_| vec![whole]);
        let texts = spans.into_iter().map(|span| label[span].to_owned());
        joined.extend(texts.filter(|text| seen.insert(text.clone())));
    }
    joined.join(", ")
}

pub(crate) fn too_many_choices() -> Error {
    let most = grouped(limits::LABEL_CHOICES);
    Error::limit(format!("The labels spell out more than the limit of {most} symbols."))
}

pub(crate) fn is_epsilon(text: &str) -> bool {
    text == "eps" || signs::is_lone_epsilon(text)
}

/// Whether `text` spells out ε in letters, as in `epsilon` or `\lambda`.
pub(crate) fn names_epsilon(text: &str) -> bool {
    matches!(text.trim_start_matches('\\'), "eps" | "epsilon" | "varepsilon" | "lambda")
}

/// The trimmed stretches between commas.
pub(crate) fn items(label: &str) -> Result<Vec<Range<usize>>> {
    let mut items = Vec::new();
    let (mut start, mut at) = (0, 0);
    loop {
        match label[at..].chars().next() {
            Some(c) if quoting::opens(c) => at = quoting::read(label, at)?.1,
            Some(c) if c != ',' => at += c.len_utf8(),
            end => {
                let item = &label[start..at];
                if item.trim().is_empty() {
                    let comma = if end.is_some() { at } else { start.saturating_sub(1) };
                    let why = "A comma needs a symbol on each side. Write ε for the empty word, \
                               or \",\" for the comma itself.";
                    return Err(Error::invalid(why).at(comma..label.len().min(comma + 1)));
                }
                items.push(at - item.trim_start().len()..start + item.trim_end().len());
                if end.is_none() {
                    return Ok(items);
                }
                at += 1;
                start = at;
            }
        }
    }
}

pub(crate) fn range_ends(item: &str) -> Option<(char, char)> {
    let mut chars =
        item.chars().filter(|c| !c.is_whitespace()).map(|c| signs::letter(c).unwrap_or(c));
    match [chars.next(), chars.next(), chars.next(), chars.next()] {
        [Some(first), Some('-' | '–'), Some(last), None] if !quoting::opens(first) => {
            Some((first, last))
        }
        _ => None,
    }
}

enum Token<'a> {
    Bare(&'a str),
    Quoted(SmolStr),
}

fn tokens(label: &str, item: Range<usize>) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    let mut at = item.start;
    while let Some(c) = label[at..item.end].chars().next() {
        if quoting::opens(c) {
            let (symbol, end) = quoting::read(label, at)?;
            if symbol.is_empty() {
                return Err(Error::invalid("These quotes hold no symbol.").at(at..end));
            }
            tokens.push(Token::Quoted(symbol.into()));
            at = end;
        } else if c.is_whitespace() {
            at += c.len_utf8();
        } else {
            let rest = &label[at..item.end];
            let length = rest.find(|c: char| c.is_whitespace() || quoting::opens(c));
            let bare = &rest[..length.unwrap_or(rest.len())];
            tokens.push(Token::Bare(bare));
            at += bare.len();
        }
    }
    Ok(tokens)
}

fn word(label: &str, item: Range<usize>, declared: Option<&Alphabet>) -> Result<Choice> {
    let text = &label[item.clone()];
    if is_epsilon(text) {
        return Ok(Choice::new());
    }
    let no_alphabet = Alphabet::default();
    let mut word = Choice::new();
    for token in tokens(label, item.clone())? {
        match token {
            Token::Quoted(symbol) => word.push(symbol),
            Token::Bare(bare) => {
                for piece in declared.unwrap_or(&no_alphabet).split(&signs::letters(bare)) {
                    if piece == "-" && text != "-" {
                        let why = "A range such as a-z stands alone between commas. \
                                   Write \"-\" for the hyphen itself.";
                        return Err(Error::invalid(why).at(item));
                    }
                    let is_nothing = piece == "eps" || piece.parse().is_ok_and(signs::is_epsilon);
                    word.extend((!is_nothing).then(|| piece.into()));
                }
            }
        }
    }
    Ok(word)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(label: &str) -> Vec<String> {
        parse(label, None).unwrap().iter().map(|choice| choice.join("·")).collect()
    }

    #[test]
    fn reads_the_notation() {
        assert_eq!(read("a, b"), ["a", "b"]);
        assert_eq!(read("ab"), ["a·b"]);
        assert_eq!(read("0-2, +, -"), ["0", "1", "2", "+", "-"]);
        assert_eq!(read("ε, λ, eps"), ["", "", ""]);
        assert_eq!(read(" "), [""]);
        assert_eq!(read(r#"',', " ", '-', "coin"s, "λ""#), [",", " ", "-", "coin·s", "λ"]);
    }

    #[test]
    fn a_declared_alphabet_gives_long_symbols() {
        let alphabet = parse_alphabet("{coin, push 0-1}").unwrap();
        assert_eq!(alphabet.names(), ["0", "1", "coin", "push"]);
        assert_eq!(parse("coin", Some(&alphabet)).unwrap(), [["coin"]]);
    }

    #[test]
    fn mistakes_are_underlined() {
        for (label, span) in [("a,", 1..2), (",a", 0..1), ("b, z-a", 3..6), ("a-z0-9", 0..6)] {
            assert_eq!(parse(label, None).unwrap_err().span(), Some(span), "{label}");
        }
    }

    #[test]
    fn joining_drops_repeats() {
        assert_eq!(join(["a,b", "b, eps"]), "a, b, ε");
        assert_eq!(join(["", "a"]), "ε, a");
    }

    #[test]
    fn what_is_printed_reads_back() {
        let pool = [
            "a", "b", "c", "d", "e", "p", "s", "ab", "eps", "ε", "λ", ",", " ", "-", "–", "\"",
            "'", "\\", "a-d", "{", "}", "∅", "\n", "x y",
        ];
        let mut random = fastrand::Rng::with_seed(1);
        let alphabet: Alphabet = pool.into_iter().collect();
        assert_eq!(parse_alphabet(&print_alphabet(&alphabet)).as_ref(), Ok(&alphabet));
        for _ in 0..20_000 {
            let mut choice = || {
                (0..random.usize(..4)).map(|_| pool[random.usize(..pool.len())].into()).collect()
            };
            let choices: Vec<Choice> = vec![choice(), choice()];
            for declared in [None, Some(&alphabet)] {
                let label = print(&choices, declared);
                assert_eq!(parse(&label, declared).as_ref(), Ok(&choices), "{label}");
                assert_eq!(neaten(&label), label);
            }
        }
    }
}
