//! A diagram in Graphviz's DOT language. Graphviz does the layout, so any size can be written.

use std::fmt::{self, Display, Formatter, Write};

use crate::diagram::{Outline, caption_text, label_lines, output_text, visible};
use crate::document::Graph;

pub fn write(title: &str, graph: &Graph) -> String {
    Digraph { title, graph }.to_string()
}

struct Digraph<'a> {
    title: &'a str,
    graph: &'a Graph,
}

// Nodes go by number, so that no name can clash with a keyword or with another node.
impl Display for Digraph<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self { title, graph } = self;
        writeln!(f, "digraph {} {{", Quoted(title))?;
        writeln!(f, "  rankdir=LR;\n  node [shape=circle];")?;
        for (index, state) in graph.states.iter().enumerate() {
            let label = format!("{}{}", state.name, output_text(state).unwrap_or_default());
            write!(f, "  {index} [label={}", Quoted(&label))?;
            f.write_str(match (Outline::of(state), state.accepting) {
                (Outline::Circle, false) => "",
                (Outline::Circle, true) => ", shape=doublecircle",
                (Outline::Box, false) => ", shape=box",
                (Outline::Box, true) => ", shape=box, peripheries=2",
                (Outline::Octagon, _) => ", shape=octagon",
            })?;
            let caption = caption_text(state);
            if !caption.is_empty() {
                write!(f, ", xlabel={}", Quoted(&caption))?;
            }
            writeln!(f, "];")?;
            if state.start {
                writeln!(f, "  start{index} [shape=point, style=invis];")?;
                writeln!(f, "  start{index} -> {index};")?;
            }
        }
        for arrow in &graph.arrows {
            let (from, to) = graph.ends(arrow);
            let dashes = if arrow.is_dashed { ", style=dashed" } else { "" };
            let label = label_lines(graph, arrow).join("\n");
            writeln!(f, "  {from} -> {to} [label={}{dashes}];", Quoted(&label))?;
        }
        for (index, note) in graph.notes.iter().enumerate() {
            writeln!(f, "  note{index} [shape=note, label={}];", Quoted(&note.text))?;
        }
        writeln!(f, "}}")
    }
}

struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        /// Some versions of Graphviz refuse a string of 16 KB, but all of them join shorter ones.
        const PIECE: usize = 2_000;
        f.write_char('"')?;
        for (index, c) in self.0.chars().enumerate() {
            if index > 0 && index % PIECE == 0 {
                f.write_str(r#"" + ""#)?;
            }
            match c {
                '"' | '\\' => write!(f, "\\{c}")?,
                '\n' => f.write_str("\\n")?,
                // Graphviz reads HTML entities even in plain labels.
                '&' => f.write_str("&amp;")?,
                _ => f.write_char(visible(c))?,
            }
        }
        f.write_char('"')
    }
}
