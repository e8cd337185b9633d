//! Writes a term with the usual brackets, in linear time.

use std::fmt;
use std::ops::Range;

use super::{Node, Term};
use crate::base::Prose;

/// A piece of a written term. The tokens of a subterm, with its brackets, lie together.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Token<'t> {
    pub text: &'t str,
    /// The node that it belongs to.
    pub at: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Position {
    Alone,
    Function,
    Argument { of: usize },
}

impl Term {
    pub fn tokens(&self) -> Vec<Token<'_>> {
        let ends = self.ends();
        let mut positions = vec![Position::Alone; self.nodes.len()];
        let (mut tokens, mut open) = (Vec::new(), Vec::new());
        for (at, node) in self.nodes.iter().enumerate() {
            let token = |text| Token { text, at };
            if let Position::Argument { of } = positions[at] {
                tokens.push(Token { text: " ", at: of });
            }
            if let (Node::Lambda(_), Position::Function)
            | (Node::Lambda(_) | Node::Apply, Position::Argument { .. }) = (node, positions[at])
            {
                tokens.push(token("("));
                open.push(at);
            }
            match node {
                Node::Variable(name) => tokens.push(token(name)),
                Node::Lambda(name) => tokens.extend(["λ", name, "."].map(token)),
                Node::Apply => {
                    positions[at + 1] = Position::Function;
                    positions[ends[at + 1]] = Position::Argument { of: at };
                }
            }
            while let Some(closed) = open.pop_if(|start| ends[*start] == at + 1) {
                tokens.push(Token { text: ")", at: closed });
            }
        }
        tokens
    }

    /// For a sentence, so a long term is cut short.
    pub fn excerpt(&self, most_characters: usize) -> Prose {
        let text = self.to_string();
        match text.char_indices().nth(most_characters) {
            Some((end, _)) => Prose::formula(&format!("{}…", &text[..end])),
            None => Prose::formula(&text),
        }
    }

    /// The whole term, and which of its pieces have the nodes that are picked out.
    pub fn marked(&self, is_marked: impl Fn(usize) -> bool) -> (Prose, Vec<Range<usize>>) {
        let (mut text, mut marks) = (Prose::default(), Vec::new());
        let tokens = self.tokens();
        for (piece, run) in tokens.chunk_by(|a, b| is_marked(a.at) == is_marked(b.at)).enumerate() {
            text =
                text.then(Prose::formula(&run.iter().map(|token| token.text).collect::<String>()));
            marks.extend(is_marked(run[0].at).then_some(piece..piece + 1));
        }
        (text, marks)
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.tokens().iter().try_for_each(|token| f.write_str(token.text))
    }
}
