//! As much XML as JFLAP's files need.

use std::borrow::Cow;

use roxmltree::{Document, Node};

use crate::base::{Error, Result, grouped, limits};
use crate::formats::size;

/// XML allows nothing before its declaration. Blank lines there move behind it, so that the other
/// lines keep their numbers.
pub fn declaration_first(source: &str) -> Cow<'_, str> {
    let body = source.trim_start();
    let breaks = "\n".repeat(source[..source.len() - body.len()].matches('\n').count());
    if breaks.is_empty() {
        return body.into();
    }
    let end = body.find("?>").filter(|_| body.starts_with("<?xml")).map_or(0, |at| at + 2);
    [&body[..end], &breaks, &body[end..]].concat().into()
}

/// Refuses a DTD, and with it every entity that could expand or name a file.
pub fn parse(source: &str) -> Result<Document<'_>> {
    let opens_with = |opening: &str| {
        let start = source.trim_start().get(..opening.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(opening))
    };
    if opens_with("<!doctype html") || opens_with("<html") {
        return Err(Error::invalid("This is a web page. Download the .jff file itself."));
    }
    check_shape(source)?;
    Document::parse(source).map_err(|error| {
        use roxmltree::Error::{DtdDetected, UnclosedRootNode, UnexpectedEndOfStream};
        Error::invalid(match error {
            DtdDetected => "This XML has a DOCTYPE, which no JFLAP file has.".into(),
            UnclosedRootNode | UnexpectedEndOfStream => "The XML is cut off.".into(),
            _ => format!("The XML is damaged: {error}."),
        })
    })
}

/// The parser recurses into elements, and compares each attribute of a tag with every other.
fn check_shape(source: &str) -> Result<()> {
    const SKIPPED: [(&str, &str); 3] = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
    size::check_parts(
        source.bytes().filter(|byte| b"<=".contains(byte)).count(),
        "tags and attributes",
    )?;
    let mut depth = 0usize;
    let mut rest = source;
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = SKIPPED.iter().find_map(|(open, end)| Some((tag.strip_prefix(open)?, end)));
        if let Some((inside, end)) = skipped {
            rest = inside.split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        let (length, attributes) = measure_tag(tag);
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag[..length].ends_with('/') {
            depth += 1;
        }
        if depth.max(attributes) > limits::NESTING {
            return Err(Error::limit(format!(
                "The XML has more than the limit of {} levels, or of attributes in one tag.",
                grouped(limits::NESTING)
            )));
        }
        rest = &tag[length..];
    }
    Ok(())
}

/// The bytes before a tag's closing `>`, and the quoted values among them.
fn measure_tag(tag: &str) -> (usize, usize) {
    let (mut quote, mut values) = (None, 0);
    for (at, byte) in tag.bytes().enumerate() {
        match (quote, byte) {
            (None, b'>') => return (at, values),
            (None, b'"' | b'\'') => (quote, values) = (Some(byte), values + 1),
            _ if quote == Some(byte) => quote = None,
            _ => {}
        }
    }
    (tag.len(), values)
}

pub fn children<'a, 'x>(node: Node<'a, 'x>, tag: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

/// The text in the child called `tag`, untrimmed.
pub fn field<'a>(node: Node<'a, '_>, tag: &str) -> Option<&'a str> {
    children(node, tag).next().map(|child| child.text().unwrap_or_default())
}

/// `error`, with the line of `node`. Finding that takes linear time.
pub fn locate(error: Error, node: Node) -> Error {
    error.within(format_args!("Line {}", node.document().text_pos_at(node.range().start).row))
}

pub fn can_hold(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// For text and attribute values alike.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '"' | '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(c)),
            _ if can_hold(c) => escaped.push(c),
            _ => escaped.push(char::REPLACEMENT_CHARACTER),
        }
    }
    escaped
}

pub fn file(kind: &str, elements: &str) -> String {
    let declaration = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#;
    format!("{declaration}\n<structure>\n\t<type>{kind}</type>\n{elements}</structure>\n")
}
