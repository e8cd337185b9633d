//! DIMACS CNF, the format of SAT solvers. Variable 7 is the variable `x7`.

use super::warnings::Warnings;
use super::{Opened, Written};
use crate::base::typeset::is_invisible;
use crate::base::{Budget, Error, Result, Silent, counted, grouped};
use crate::document::{Document, Typed, TypedKind};
use crate::logic::circuit::{Circuit, cnf};
use crate::logic::tseitin::{Encoding, clausify};
use crate::logic::{Literal, Meter, Theory, Variable};

/// By its header, or without one by a first line that is a clause.
pub fn recognises(text: &str) -> bool {
    let Some((_, first)) = statements(text).next() else { return false };
    is_header(&Vec::from_iter(words(first).take(2)))
        || (words(first).all(|word| literal(word).is_some())
            && words(first).skip(1).last() == Some("0"))
}

pub fn read(text: &str) -> Result<Opened> {
    let mut reader = Reader::default();
    for (number, line) in statements(text) {
        reader.take(line).map_err(|error| error.within(format_args!("Line {number}")))?;
    }
    Ok(reader.finish())
}

/// With their numbers: the lines that are not comments, up to the `%` that ends SATLIB's files.
fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    let lines = (1..).zip(text.split(line_end).map(|line| line.trim_matches(is_blank)));
    lines
        .take_while(|(_, line)| !line.starts_with('%'))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with(['c', 'C', '#']))
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c) || c == '\u{1a}'
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_blank).filter(|word| !word.is_empty())
}

fn is_header(words: &[&str]) -> bool {
    matches!(words, ["p" | "P", format, ..] if format.eq_ignore_ascii_case("cnf"))
}

/// The variable's number, and whether it is negated.
fn literal(word: &str) -> Option<(u32, bool)> {
    let digits = word.strip_prefix(['-', '−', '–', '‐', '‑']);
    Some((digits.unwrap_or(word).parse().ok()?, digits.is_some()))
}

#[derive(Default)]
struct Reader {
    /// The numbers of variables and of clauses.
    declared: Option<[usize; 2]>,
    highest: usize,
    clauses: Vec<String>,
    open: Vec<String>,
}

impl Reader {
    fn take(&mut self, line: &str) -> Result<()> {
        let words: Vec<&str> = words(line).collect();
        if is_header(&words) {
            let counts: Vec<_> = words[2..].iter().map(|word| word.parse().ok()).collect();
            let [Some(variables), Some(clauses)] = counts[..] else {
                return Err(Error::invalid("The header has two counts, as in p cnf 3 2."));
            };
            return match self.declared.replace([variables, clauses]) {
                Some(_) => Err(Error::invalid("This is a second header.")),
                None => Ok(()),
            };
        }
        for word in words.into_iter().take_while(|&word| word != "c") {
            match literal(word) {
                Some((0, _)) => self.close(),
                Some((variable, is_negated)) => {
                    self.highest = self.highest.max(variable as usize);
                    self.open.push(format!("{}x{variable}", if is_negated { "¬" } else { "" }));
                }
                None => {
                    let (word, most) =
                        (word.chars().take(40).collect::<String>(), grouped(u32::MAX as usize));
                    return Err(Error::invalid(format!(
                        "{word} is not a literal. That is a whole number up to {most}, with - if it is negated."
                    )));
                }
            }
        }
        Ok(())
    }

    fn close(&mut self) {
        self.clauses.push(if self.open.is_empty() {
            "⊥".into()
        } else {
            self.open.join(" ∨ ")
        });
        self.open.clear();
    }

    fn finish(mut self) -> Opened {
        let mut warnings = Warnings::default();
        if !self.open.is_empty() {
            warnings.add("The last clause does not end in 0.");
            self.close();
        }
        match self.declared {
            None => warnings.add("The header, p cnf, is missing."),
            Some([variables, clauses]) => {
                // Some benchmark files end in a stray 0, which would make them all unsatisfiable.
                if self.clauses.len().checked_sub(1) == Some(clauses)
                    && self.clauses.pop_if(|last| last == "⊥").is_some()
                {
                    warnings.add("The 0 after the last clause is ignored.");
                }
                if self.highest > variables {
                    let (declared, highest) = (counted(variables, "variable"), self.highest);
                    warnings.add(format!(
                        "The header says {declared}, but variable {highest} is used."
                    ));
                }
                if self.clauses.len() != clauses {
                    let (declared, found) =
                        (counted(clauses, "clause"), grouped(self.clauses.len()));
                    warnings.add(format!("The header says {declared}, but the file has {found}."));
                }
            }
        }
        let source = if self.clauses.is_empty() { "⊤".into() } else { self.clauses.join("\n") };
        warnings.with(Document::new("", Typed::new(TypedKind::Formula, &source, "")))
    }
}

pub fn write(document: &Document) -> Result<Written> {
    let theory = theory_of(document)?;
    let (arena, variables) = (&theory.arena, theory.variables());
    let Encoding { clauses, named } =
        clausify(arena, &theory.asserted(), &mut Meter::new(&Budget::NATIVE))?;

    let mut lines = Vec::from_iter(document.title.lines().map(|title| format!("c {title}")));
    let own: Option<Vec<u64>> =
        variables.iter().map(|&variable| own_number(arena.name(variable))).collect();
    let given = own.unwrap_or_else(|| {
        let legend = |(number, &variable): (u64, &Variable)| {
            format!("c {number} = {}", arena.name(variable))
        };
        lines.extend((1..).zip(&variables).map(legend));
        (1..=variables.len() as u64).collect()
    });
    let highest = given.iter().copied().max().unwrap_or(0);
    let mut numbers = vec![0; arena.variable_count()];
    variables.iter().zip(given).for_each(|(variable, number)| numbers[variable.index()] = number);
    numbers.extend((highest + 1..).take(named.len()));

    let mut warnings = Vec::new();
    if !named.is_empty() {
        let notice = format!(
            "The formula is not in CNF, so this is its Tseitin encoding, with {} from number {} on. \
             It is equisatisfiable, not equivalent.",
            counted(named.len(), "new variable"),
            highest + 1,
        );
        lines.push(format!("c {notice}"));
        warnings.push(notice);
    }
    lines.push(format!("p cnf {} {}", highest + named.len() as u64, clauses.len()));
    let word = |literal: &Literal| {
        format!(
            "{}{} ",
            if literal.is_positive() { "" } else { "-" },
            numbers[literal.variable().index()]
        )
    };
    lines.extend(clauses.iter().map(|clause| clause.iter().map(word).collect::<String>() + "0"));
    Ok(Written { text: lines.join("\n") + "\n", warnings })
}

/// 7 for `x7`.
fn own_number(name: &str) -> Option<u64> {
    let digits = name.strip_prefix('x').filter(|digits| !digits.starts_with('0'))?;
    digits.parse::<u32>().ok().map(u64::from)
}

fn theory_of(document: &Document) -> Result<Theory> {
    match document.body.typed().map(|typed| (typed.kind(), typed)) {
        Some((TypedKind::Formula, typed)) => {
            Theory::read(typed.source()).map_err(|error| typed.locate(error))
        }
        Some((TypedKind::Circuit, typed)) => {
            let circuit = Circuit::read(typed.source()).map_err(|error| typed.locate(error))?;
            Theory::read(&cnf::encode(&circuit, &mut Silent).to_string())
        }
        _ => Err(Error::unsupported("Only a formula or a circuit can be written as DIMACS.")),
    }
}
