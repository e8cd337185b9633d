//! Reads an expression in linear time. Open brackets wait on an explicit stack, so deep nesting is
//! refused and never overflows the call stack.
//!
//! From loosest to tightest: union, intersection, concatenation, complement, repetition.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::lexer::{self, Token};
use super::{Kind, Repetition, Tree};
use crate::base::{Alphabet, Error, Result, grouped, limits};

/// What `+` means. Textbooks disagree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Plus {
    Union,
    OneOrMore,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parsed {
    pub tree: Tree,
    /// The declared alphabet, or else the symbols that appear.
    pub alphabet: Alphabet,
    /// How `+` was read, if there is one.
    pub plus: Option<Plus>,
}

/// Without `plus`, a `+` is union unless the expression has another union sign or some `+` has no
/// right operand.
pub fn parse(source: &str, plus: Option<Plus>, declared: Option<&Alphabet>) -> Result<Parsed> {
    if source.chars().count() > limits::EXPRESSION_LENGTH {
        return Err(lexer::too_long());
    }
    let tokens = lexer::tokens(source, declared)?;
    let has_plus = tokens.iter().any(|(token, _)| *token == Token::Plus);
    let plus = has_plus.then(|| plus.unwrap_or_else(|| infer_plus(&tokens)));
    let tree = build(tokens, plus)?;
    let alphabet = alphabet_of(&tree, declared)?;
    Ok(Parsed { tree, alphabet, plus })
}

fn infer_plus(tokens: &[(Token, Range<usize>)]) -> Plus {
    let tells_one_or_more = |(index, (token, _)): (usize, &(Token, _))| match token {
        Token::Union => true,
        Token::Plus => !matches!(
            tokens.get(index + 1),
            Some((Token::Atom(_) | Token::Open | Token::Complement, _))
        ),
        _ => false,
    };
    if tokens.iter().enumerate().any(tells_one_or_more) { Plus::OneOrMore } else { Plus::Union }
}

fn alphabet_of(tree: &Tree, declared: Option<&Alphabet>) -> Result<Alphabet> {
    let Some(declared) = declared else { return Ok(tree.alphabet()) };
    let mut named = Vec::new();
    tree.visit(&mut |node| named.extend(node.symbols().iter().map(|symbol| (symbol, &node.span))));
    match named.into_iter().find(|(symbol, _)| declared.find(symbol).is_none()) {
        Some((symbol, span)) => {
            Err(Error::invalid(format!("{symbol} is not in the alphabet.")).at(span.clone()))
        }
        None => Ok(declared.clone()),
    }
}

struct Measured {
    tree: Tree,
    height: usize,
}

impl Measured {
    fn above(height: usize, kind: Kind, span: Range<usize>) -> Result<Self> {
        if height >= limits::NESTING {
            return Err(too_deep().at(span));
        }
        Ok(Self { tree: Tree { kind, span }, height: height + 1 })
    }

    /// One part stands for itself.
    fn combine(mut parts: Vec<Self>, kind: fn(Vec<Tree>) -> Kind) -> Result<Self> {
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        let span = parts[0].tree.span.start..parts[parts.len() - 1].tree.span.end;
        let height = parts.iter().map(|part| part.height).max().unwrap_or(0);
        Self::above(height, kind(parts.into_iter().map(|part| part.tree).collect()), span)
    }
}

pub(super) fn too_deep() -> Error {
    let most = grouped(limits::NESTING);
    Error::limit(format!("The expression nests deeper than the limit of {most} levels."))
}

/// Its complement signs wait until no repetition can follow, since that binds tighter.
struct Factor {
    /// Where each of those signs starts.
    complements: Vec<usize>,
    operand: Measured,
}

impl Factor {
    fn finish(self) -> Result<Measured> {
        self.complements.into_iter().try_rfold(self.operand, |Measured { tree, height }, sign| {
            let span = sign..tree.span.end;
            Measured::above(height, Kind::Complement(Box::new(tree)), span)
        })
    }
}

/// What stands between one pair of brackets, so far.
#[derive(Default)]
struct Group {
    open: Range<usize>,
    alternatives: Vec<Measured>,
    /// The sides of an intersection.
    sides: Vec<Measured>,
    factors: Vec<Factor>,
    /// The complement signs of the next factor.
    complements: Vec<usize>,
    /// A sign that still needs its right side.
    waiting: Option<Range<usize>>,
}

impl Group {
    fn push(&mut self, operand: Measured) {
        self.waiting = None;
        self.factors.push(Factor { complements: std::mem::take(&mut self.complements), operand });
    }

    fn check_nothing_waits(&self) -> Result<()> {
        let why = "This sign needs an expression after it. Write ε for the empty word.";
        self.waiting.clone().map_or(Ok(()), |sign| Err(Error::invalid(why).at(sign)))
    }

    fn pop_operand(&mut self, sign: &Range<usize>) -> Result<Factor> {
        self.check_nothing_waits()?;
        let why = "This sign needs an expression before it.";
        self.factors.pop().ok_or_else(|| Error::invalid(why).at(sign.clone()))
    }

    fn prefix(&mut self, sign: Range<usize>) {
        self.complements.push(sign.start);
        self.waiting = Some(sign);
    }

    fn infix(&mut self, sign: Range<usize>) -> Result<&mut Self> {
        let operand = self.pop_operand(&sign)?;
        self.factors.push(operand);
        self.waiting = Some(sign);
        Ok(self)
    }

    fn postfix(&mut self, sign: Range<usize>, repetition: Repetition) -> Result<()> {
        let Factor { complements, operand: Measured { tree, height } } = self.pop_operand(&sign)?;
        let span = tree.span.start..sign.end;
        let operand = Measured::above(height, Kind::Repeat(Box::new(tree), repetition), span)?;
        self.factors.push(Factor { complements, operand });
        Ok(())
    }

    fn end_side(&mut self) -> Result<()> {
        let factors = self.factors.drain(..).map(Factor::finish).collect::<Result<_>>()?;
        self.sides.push(Measured::combine(factors, Kind::Concat)?);
        Ok(())
    }

    fn end_alternative(&mut self) -> Result<()> {
        self.end_side()?;
        let sides = std::mem::take(&mut self.sides);
        self.alternatives.push(Measured::combine(sides, Kind::Intersection)?);
        Ok(())
    }

    fn finish(mut self, end: usize, if_empty: &str) -> Result<Measured> {
        self.check_nothing_waits()?;
        if self.factors.is_empty() {
            let why = format!("{if_empty} Write ε for the empty word, or ∅ for no word at all.");
            return Err(Error::invalid(why).at(self.open.start..end));
        }
        self.end_alternative()?;
        Measured::combine(self.alternatives, Kind::Union)
    }
}

fn build(tokens: Vec<(Token, Range<usize>)>, plus: Option<Plus>) -> Result<Tree> {
    let mut outer: Vec<Group> = Vec::new();
    let mut group = Group::default();
    for (token, span) in tokens {
        match token {
            Token::Atom(kind) => group.push(Measured::above(0, kind, span)?),
            Token::Open if outer.len() >= limits::NESTING => return Err(too_deep().at(span)),
            Token::Open => {
                outer.push(std::mem::replace(&mut group, Group { open: span, ..Group::default() }));
            }
            Token::Close => {
                let Some(parent) = outer.pop() else {
                    return Err(Error::invalid("Nothing opens this ).").at(span));
                };
                let whole = group.open.start..span.end;
                let closed = std::mem::replace(&mut group, parent);
                let mut inner = closed.finish(span.end, "These brackets are empty.")?;
                inner.tree.span = whole;
                group.push(inner);
            }
            Token::Plus if plus == Some(Plus::OneOrMore) => {
                group.postfix(span, Repetition::Plus)?
            }
            Token::Plus | Token::Union => group.infix(span)?.end_alternative()?,
            Token::Intersection => group.infix(span)?.end_side()?,
            Token::Dot => _ = group.infix(span)?,
            Token::Complement => group.prefix(span),
            Token::Postfix(repetition) => group.postfix(span, repetition)?,
        }
    }
    if !outer.is_empty() {
        return Err(Error::invalid("This ( is never closed.").at(group.open));
    }
    Ok(group.finish(0, "The expression is empty.")?.tree)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::ErrorKind;
    use crate::regex::Style;

    fn read(source: &str) -> String {
        let parsed = parse(source, None, None).unwrap();
        parsed.tree.print(Style::Textbook, &parsed.alphabet)
    }

    #[test]
    fn plus_is_read_from_its_company() {
        assert_eq!(read("(a+b)*"), "(a ∪ b)*");
        assert_eq!(read("a+b|c"), "a⁺b ∪ c");
        assert_eq!(read("a+b+"), "a⁺b⁺");
        assert_eq!(read("(a+)b+c"), "a⁺b⁺c");
        let forced = parse("a+b", Some(Plus::OneOrMore), None).unwrap();
        assert_eq!(forced.tree.print(Style::Compact, &forced.alphabet), "a⁺b");
    }

    #[test]
    fn reads_the_whole_notation() {
        assert_eq!(read("a·b ∘ λ ∪ ∅ | Σ?"), "abε ∪ ∅ ∪ Σ?");
        assert_eq!(read(r"[a-e0]{2,3}\*{2}x{1,}"), r"[0a-e]{2,3}\*{2}x{1,}");
        assert_eq!(read(r#""coin"* a"#), "coin* a");
    }

    #[test]
    fn a_caret_raises_a_star_or_a_plus() {
        assert_eq!(read("(0+1)^*"), "(0 ∪ 1)*");
        assert_eq!(read("a^+ + b^{*}"), "a⁺ ∪ b*");
        assert_eq!(read(r"^*a\^*b^c"), r"\^*a\^*b\^c");
        let declared = ["a", "^"].into_iter().collect();
        let tree = parse("a^*", None, Some(&declared)).unwrap().tree;
        assert_eq!(tree.print(Style::Compact, &declared), r"a\^*");
    }

    #[test]
    fn intersection_and_complement_bind_between_union_and_repetition() {
        assert_eq!(read("(a|b)&c | (a&b)c"), "((a ∪ b) ∩ c) ∪ (a ∩ b)c");
        assert_eq!(read("~ab* ∩ ¬a*"), "(¬a)b* ∩ ¬(a*)");
        assert_eq!(read("a+~~(b)+(~c)*"), "a ∪ ¬¬b ∪ (¬c)*");
        assert_eq!(read(r"\&'~'[&~]"), r"\&\~[&~]");
    }

    #[test]
    fn mistakes_are_underlined() {
        let cases = [
            ("a(b", 1..2),
            ("ab)", 2..3),
            ("a|", 1..2),
            ("*a", 0..1),
            ("&a", 0..1),
            ("a&|b", 1..2),
            ("a~", 1..2),
            ("a~*", 1..2),
            ("a||b", 1..2),
            ("a()", 1..3),
            ("a{3,1}", 1..6),
            ("a{b}", 1..4),
            ("[z-a]", 0..5),
            ("a[b", 1..2),
            ("a\\", 1..2),
        ];
        for (source, span) in cases {
            assert_eq!(parse(source, None, None).unwrap_err().span(), Some(span), "{source}");
        }
    }

    #[test]
    fn deep_nesting_is_refused() {
        for source in
            ["(".repeat(100_000), format!("a{}", "*".repeat(100_000)), "~".repeat(100_000) + "a"]
        {
            assert_eq!(parse(&source, None, None).unwrap_err().kind(), ErrorKind::Limit);
        }
    }
}
