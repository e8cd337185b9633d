//! YAML as a tree whose nodes know their lines, and whose keys may be lists.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use saphyr_parser::{Event, Parser, ScalarStyle};

use super::on_line;
use crate::base::{Error, Result};

/// Levels in the tree, through aliases too, so that dropping it cannot overflow the stack.
const DEEPEST: usize = 50;

/// An alias shares the value that it names.
#[derive(Clone)]
pub struct Node {
    pub line: usize,
    height: usize,
    value: Value,
}

#[derive(Clone)]
enum Value {
    Null,
    Text {
        text: Rc<str>,
        is_plain: bool,
    },
    List(Rc<[Node]>),
    /// Keys and values by turns.
    Map(Rc<[Node]>),
}

/// The first document. Its first line has the number `first_line`.
pub fn parse(text: &str, first_line: usize) -> Result<Node> {
    let mut anchors: FxHashMap<usize, Node> = FxHashMap::default();
    // The line, anchor and children of each collection that has not ended.
    let mut open: Vec<(usize, usize, Vec<Node>)> = Vec::new();
    let number = |line: usize| (line + first_line).saturating_sub(1);
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| {
            let why = match error.info().trim_end_matches('.') {
                "recursion limit exceeded" => too_deep(),
                why => Error::invalid(format!("The YAML is damaged: {why}.")),
            };
            on_line(number(error.marker().line()))(why)
        })?;
        let line = number(span.start.line());
        let (anchor, node) = match event {
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                if open.len() == DEEPEST {
                    return Err(on_line(line)(too_deep()));
                }
                open.push((line, anchor, Vec::new()));
                continue;
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let (line, anchor, children) = open.pop().unwrap_or_default();
                let height = 1 + children.iter().map(|child| child.height).max().unwrap_or(0);
                let collect = if event == Event::MappingEnd { Value::Map } else { Value::List };
                (anchor, Node { line, height, value: collect(children.into()) })
            }
            Event::Scalar(text, style, anchor, _) => (anchor, Node::scalar(line, &text, style)),
            Event::Alias(anchor) => (0, anchors.get(&anchor).cloned().unwrap_or(Node::null(line))),
            _ => continue,
        };
        if node.height > DEEPEST {
            return Err(on_line(line)(too_deep()));
        }
        anchors.extend((anchor > 0).then(|| (anchor, node.clone())));
        match open.last_mut() {
            Some((_, _, children)) => children.push(node),
            None => return Ok(node),
        }
    }
    Ok(Node::null(first_line))
}

fn too_deep() -> Error {
    Error::limit(format!("The YAML is nested deeper than the limit of {DEEPEST} levels."))
}

impl Node {
    fn null(line: usize) -> Self {
        Self { line, height: 0, value: Value::Null }
    }

    fn scalar(line: usize, text: &str, style: ScalarStyle) -> Self {
        let is_plain = style == ScalarStyle::Plain;
        // A block's text begins on the line after its `|`.
        let line = line + usize::from(style == ScalarStyle::Literal);
        match text {
            "" | "~" | "null" | "Null" | "NULL" if is_plain => Self::null(line),
            _ => Self { value: Value::Text { text: text.into(), is_plain }, ..Self::null(line) },
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    /// Whether it is text without quotes, which YAML may take for a number.
    pub fn is_plain(&self) -> bool {
        matches!(self.value, Value::Text { is_plain: true, .. })
    }

    pub fn text(&self) -> Option<&str> {
        if let Value::Text { text, .. } = &self.value { Some(text) } else { None }
    }

    /// A list's items, or else the node itself.
    pub fn items(&self) -> &[Self] {
        if let Value::List(items) = &self.value { items } else { std::slice::from_ref(self) }
    }

    /// A map's keys and values. Other nodes have none.
    pub fn entries(&self) -> &[[Self; 2]] {
        if let Value::Map(nodes) = &self.value { nodes.as_chunks().0 } else { &[] }
    }

    pub fn is_map(&self) -> bool {
        matches!(self.value, Value::Map(_))
    }

    /// The value of a key, unless it is null.
    pub fn get(&self, key: &str) -> Option<&Self> {
        let [_, value] = self.entries().iter().find(|[name, _]| name.text() == Some(key))?;
        (!value.is_null()).then_some(value)
    }

    pub fn error(&self, why: impl Into<String>) -> Error {
        on_line(self.line)(Error::invalid(why))
    }
}
