//! An article as part of the page, for printing and for the embed view.

use super::{Article, Block, Line, ProofLine, Table};
use crate::base::Prose;
use crate::base::typeset::{self, Run, Style};
use crate::formats::svg::{self, Escaped};

pub fn write(Article { title, blocks }: &Article) -> String {
    let title = (!title.is_empty()).then(|| format!("<h1>{}</h1>", Escaped(title)));
    title.into_iter().chain(blocks.iter().map(set)).collect()
}

fn set(block: &Block) -> String {
    match block {
        Block::Heading(text) => format!("<h2>{}</h2>", Escaped(text)),
        Block::Paragraph(text) => format!("<p>{}</p>", prose(text)),
        Block::Steps(steps) => format!("<ol>{}</ol>", each("li", steps)),
        Block::Table(Table { heads, rows }) => {
            let rows = rows.iter().map(|row| format!("<tr>{}</tr>", each("td", row)));
            let (heads, rows) = (each("th", heads), String::from_iter(rows));
            format!("<table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table>")
        }
        Block::Lines(lines) => {
            let row = |Line { head, text, note }: &Line| {
                format!("<tr>{}</tr>", each("td", [head, text, note]))
            };
            format!(
                r#"<table class="aligned">{}</table>"#,
                String::from_iter(lines.iter().map(row))
            )
        }
        Block::Proof(lines) => {
            let lines: String = lines.iter().zip(1..).map(proof_line).collect();
            format!(r#"<div class="deduction">{lines}</div>"#)
        }
        Block::Picture(it) => format!("<figure>{}</figure>", svg::inline(&it.artwork())),
        Block::Source(text) => {
            let lines = text.lines().map(|line| format!("{}\n", Escaped(line)));
            format!("<pre>{}</pre>", String::from_iter(lines))
        }
        Block::Omission(why) => format!("<p><i>{}</i></p>", Escaped(why)),
    }
}

fn proof_line((line, number): (&ProofLine, usize)) -> String {
    let (opening, closing) = ("<div>".repeat(line.opens), "</div>".repeat(line.closes));
    let (formula, reason) = (prose(&line.formula), Escaped(&line.reason));
    format!("{opening}<p><b>{number}</b><span>{formula}</span><span>{reason}</span></p>{closing}")
}

fn each<'a>(tag: &str, texts: impl IntoIterator<Item = &'a Prose>) -> String {
    texts.into_iter().map(|text| format!("<{tag}>{}</{tag}>", prose(text))).collect()
}

fn prose(Prose(pieces): &Prose) -> String {
    let run = |Run { text, style }| match style {
        Style::Upright => Escaped(&text).to_string(),
        Style::Italic => format!("<i>{}</i>", Escaped(&text)),
        Style::Subscript => format!("<sub>{}</sub>", Escaped(&text)),
    };
    pieces.iter().flat_map(typeset::piece).map(run).collect()
}
