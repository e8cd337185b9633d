//! A tree or a graph of boxes that grows from step to step, as plain data.
//!
//! A [`Picture`] places the whole chart once, so nothing moves while nodes come and go.

mod curves;
mod forest;
mod layers;
mod outline;
mod picture;
mod ranks;
mod shapes;
mod text;
mod tree;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::base::{Error, Prose, Result, grouped};
pub use picture::Picture;
pub use shapes::{Form, LinkShape, NodeShape};

/// Nodes in a chart. Whoever builds one stops here, and says so.
pub const MOST_NODES: usize = 2_000;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chart {
    pub arrangement: Arrangement,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Arrangement {
    /// One tree or several, roots on top. Children stand in the order of their links.
    #[default]
    Tree,
    /// The same, with the leaves on one line from left to right, as a word under its parse tree.
    TreeOverLeaves,
    /// No cycles, and every link goes down. A node may have several parents.
    Layers,
    /// Any links, with arrowheads, spreading to the right from the first node.
    Automaton,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Node {
    pub lines: Vec<Prose>,
    /// A remark beside it, such as `conflict`. Usually empty.
    pub caption: Prose,
    pub tone: Tone,
    /// The steps at which it is visible.
    pub life: Range<usize>,
    /// The steps at which it is lit.
    pub lit: Vec<Range<usize>>,
}

/// Each has an outline of its own as well as a colour.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    #[default]
    Plain,
    /// Text with no outline, such as a terminal.
    Bare,
    Good,
    Bad,
    /// Of little account, such as a branch that was cut off.
    Faint,
    /// Set apart, such as a free variable.
    Marked,
}

/// Visible while both its ends are, and lit while both are.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label: Prose,
    /// The first step at which it may be visible.
    pub since: usize,
}

impl Chart {
    pub fn new(arrangement: Arrangement) -> Self {
        Self { arrangement, ..Self::default() }
    }

    /// Any labelled tree, level by level from the left. `Handle` is cheap, such as a reference.
    pub fn of_tree<Handle: Copy, Children: IntoIterator<Item = Handle>>(
        root: Handle,
        text: impl Fn(Handle) -> Prose,
        children: impl Fn(Handle) -> Children,
    ) -> Result<Self> {
        let (mut chart, mut handles) = (Self::default(), vec![root]);
        while let Some(&handle) = handles.get(chart.nodes.len()) {
            let parent = chart.add(text(handle), Tone::Plain, 0);
            for child in children(handle) {
                if handles.len() == MOST_NODES {
                    let most = grouped(MOST_NODES);
                    return Err(Error::limit(format!(
                        "A tree is drawn up to a limit of {most} nodes, and this one has more."
                    )));
                }
                chart.link(parent, handles.len(), "");
                handles.push(child);
            }
        }
        Ok(chart)
    }

    /// A node of one line, visible from `step` on. Gives its index.
    pub fn add(&mut self, text: Prose, tone: Tone, step: usize) -> usize {
        let (caption, life) = (Prose::default(), step..u32::MAX as usize);
        self.nodes.push(Node { lines: vec![text], caption, tone, life, lit: Vec::new() });
        self.nodes.len() - 1
    }

    pub fn link(&mut self, from: usize, to: usize, label: impl Into<Prose>) -> &mut Link {
        let index = self.links.len();
        self.links.push(Link { from, to, label: label.into(), since: 0 });
        &mut self.links[index]
    }

    pub fn light(&mut self, node: usize, step: usize) {
        self.nodes[node].lit.push(step..step + 1);
    }

    /// A link to a node that does not exist is never shown.
    pub fn shows(&self, link: &Link, step: usize) -> bool {
        let is_alive = |end| self.nodes.get(end).is_some_and(|end: &Node| end.life.contains(&step));
        link.since <= step && is_alive(link.from) && is_alive(link.to)
    }
}

impl Node {
    pub fn is_lit(&self, step: usize) -> bool {
        self.lit.iter().any(|steps| steps.contains(&step))
    }

    /// Its lines, on one.
    pub fn text(&self) -> String {
        self.lines.iter().map(Prose::to_string).collect::<Vec<_>>().join("; ")
    }
}

impl Tone {
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Bare => "bare",
            Self::Good => "good",
            Self::Bad => "bad",
            Self::Faint => "faint",
            Self::Marked => "marked",
        }
    }
}
