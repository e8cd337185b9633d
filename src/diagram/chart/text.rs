//! A chart as lines of text.

use super::forest::Forest;
use super::{Arrangement, Chart, Link, Node};

/// Deeper nodes are indented no further, and give their depth as a number.
const DEEPEST_INDENT: usize = 40;

impl Chart {
    /// What is visible at this step: a tree as an outline, and any other graph as a list.
    pub fn text(&self, step: usize) -> String {
        let links: Vec<&Link> = self.links.iter().filter(|link| self.shows(link, step)).collect();
        let is_visible = |node: &usize| self.nodes[*node].life.contains(&step);
        let lines = match self.arrangement {
            Arrangement::Tree | Arrangement::TreeOverLeaves => self.outline(&links, is_visible),
            Arrangement::Layers | Arrangement::Automaton => self.list(&links, is_visible),
        };
        lines.into_iter().map(|line| line + "\n").collect()
    }

    fn outline(&self, links: &[&Link], is_visible: impl Fn(&usize) -> bool) -> Vec<String> {
        let ends: Vec<_> = links.iter().map(|link| (link.from, link.to)).collect();
        let forest = Forest::from_sources(self.nodes.len(), &ends);
        let roots = forest.roots.iter().copied().filter(is_visible);
        let mut waiting: Vec<(usize, bool)> = roots.rev().map(|root| (root, true)).collect();
        let (mut lines, mut rails) = (Vec::new(), Vec::new());
        while let Some((node, is_last)) = waiting.pop() {
            let depth = forest.depths[node];
            rails.truncate(depth.saturating_sub(1));
            let mut line: String = rails.iter().copied().take(DEEPEST_INDENT).collect();
            if let Some(stem) = forest.stems[node] {
                line += if is_last { "└─ " } else { "├─ " };
                rails.push(if is_last { "   " } else { "│  " });
                if depth > DEEPEST_INDENT {
                    line += &format!("[depth {depth}] ");
                }
                line += &labelled(links[stem], ": ");
            }
            lines.push(line + &captioned(&self.nodes[node]));
            let children = forest.children[node].iter().rev().enumerate();
            waiting.extend(children.map(|(place, &child)| (child, place == 0)));
        }
        lines
    }

    fn list(&self, links: &[&Link], is_visible: impl Fn(&usize) -> bool) -> Vec<String> {
        let mut leaving = vec![Vec::new(); self.nodes.len()];
        for link in links {
            leaving[link.from].push(format!("    {}→ #{}", labelled(link, " "), link.to));
        }
        let entries = leaving.into_iter().enumerate().filter(|(node, _)| is_visible(node));
        let entry = |(node, links): (usize, Vec<String>)| {
            [format!("#{node}  {}", captioned(&self.nodes[node]))].into_iter().chain(links)
        };
        entries.flat_map(entry).collect()
    }
}

fn labelled(Link { label, .. }: &Link, separator: &str) -> String {
    if label.0.is_empty() { String::new() } else { format!("{label}{separator}") }
}

fn captioned(node: &Node) -> String {
    if node.caption.0.is_empty() {
        node.text()
    } else {
        format!("{}  ({})", node.text(), node.caption)
    }
}
