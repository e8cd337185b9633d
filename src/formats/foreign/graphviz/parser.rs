//! DOT's statements, as lists of nodes and edges with the attributes that bear on an automaton.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::super::{Tally, on_line};
use super::tokens::{Token, Tokens};
use crate::base::{Error, Result};
use crate::formats::fit::excerpt;

const DEEPEST: usize = 100;
const KEPT: [&str; 7] = ["label", "xlabel", "shape", "style", "peripheries", "pos", "width"];

#[derive(Clone, Default)]
pub struct Attributes(BTreeMap<&'static str, SmolStr>);

impl Attributes {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(SmolStr::as_str)
    }

    pub fn has_style(&self, style: &str) -> bool {
        self.get("style").is_some_and(|styles| styles.contains(style))
    }

    fn set(&mut self, key: &str, value: &str) {
        self.0.extend(KEPT.into_iter().find(|&kept| kept == key).map(|key| (key, value.into())));
    }

    fn overlay(&mut self, other: &Self) {
        self.0.extend(other.0.clone());
    }
}

pub struct Node {
    pub name: String,
    pub attributes: Attributes,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub attributes: Attributes,
}

#[derive(Default)]
pub struct Digraph {
    pub name: String,
    pub attributes: Attributes,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

/// What a new node or edge starts with. A subgraph changes a copy.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
    depth: usize,
}

pub fn parse(text: &str) -> Result<Digraph> {
    let mut tokens = Tokens::new(text).collect::<Result<Vec<_>>>()?;
    tokens.reverse();
    let mut parser = Parser { tokens, line: 1, ..Parser::default() };
    parser.file().map_err(on_line(parser.line))?;
    Ok(parser.graph)
}

#[derive(Default)]
struct Parser {
    /// The next is the last.
    tokens: Vec<(Token, usize)>,
    line: usize,
    graph: Digraph,
    places: FxHashMap<String, usize>,
    tally: Tally,
}

impl Parser {
    fn file(&mut self) -> Result<()> {
        self.eat_keyword("strict");
        if !self.eat_keyword("digraph") {
            return Err(Error::invalid("This graph is undirected. An automaton is a digraph."));
        }
        self.graph.name = self.id().unwrap_or_default();
        self.block(Defaults::default())?;
        self.eat(&Token::Sign(';'));
        if self.tokens.is_empty() { Ok(()) } else { Err(self.expected("the end of the file")) }
    }

    /// Gives the nodes that it names.
    fn block(&mut self, mut defaults: Defaults) -> Result<Vec<usize>> {
        defaults.depth += 1;
        if defaults.depth > DEEPEST {
            return Err(Error::limit(format!("Subgraphs have a limit of {DEEPEST} levels.")));
        }
        self.expect('{')?;
        let mut members = Vec::new();
        while !self.eat(&Token::Sign('}')) {
            if !self.eat(&Token::Sign(';')) {
                members.extend(self.statement(&mut defaults)?);
            }
        }
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }

    fn statement(&mut self, defaults: &mut Defaults) -> Result<Vec<usize>> {
        let mut of_graph = Attributes::default();
        if self.eat_keyword("node") {
            defaults.node.overlay(&self.attributes()?);
        } else if self.eat_keyword("edge") {
            defaults.edge.overlay(&self.attributes()?);
        } else if self.eat_keyword("graph") {
            of_graph = self.attributes()?;
        } else if matches!(self.tokens[..], [.., (Token::Sign('='), _), _]) {
            self.assignment(&mut of_graph)?;
        } else {
            return self.chain(defaults);
        }
        if defaults.depth == 1 {
            self.graph.attributes.overlay(&of_graph);
        }
        Ok(Vec::new())
    }

    /// Nodes, or edges between groups of them, with their attributes.
    fn chain(&mut self, defaults: &Defaults) -> Result<Vec<usize>> {
        let mut groups = vec![self.group(defaults)?];
        while self.eat(&Token::Arrow) {
            groups.push(self.group(defaults)?);
        }
        let own = self.attributes()?;
        if let [nodes] = &groups[..] {
            nodes.iter().for_each(|&node| self.graph.nodes[node].attributes.overlay(&own));
        }
        let mut attributes = defaults.edge.clone();
        attributes.overlay(&own);
        // A long label on very many edges takes as much room as that many more moves.
        let weight = 1 + attributes.get("label").map_or(0, str::len) / 16;
        for pair in groups.windows(2) {
            self.tally.add(pair[0].len().saturating_mul(pair[1].len()).saturating_mul(weight))?;
            for &from in &pair[0] {
                let edge = |&to| Edge { from, to, attributes: attributes.clone() };
                self.graph.edges.extend(pair[1].iter().map(edge));
            }
        }
        Ok(groups.concat())
    }

    fn group(&mut self, defaults: &Defaults) -> Result<Vec<usize>> {
        if self.eat_keyword("subgraph") {
            self.id();
            return self.block(defaults.clone());
        }
        if self.peek() == Some(&Token::Sign('{')) {
            return self.block(defaults.clone());
        }
        let mut nodes = vec![self.node(defaults)?];
        while self.eat(&Token::Sign(',')) {
            nodes.push(self.node(defaults)?);
        }
        Ok(nodes)
    }

    fn node(&mut self, defaults: &Defaults) -> Result<usize> {
        let name = self.id().ok_or_else(|| self.expected("a node or }"))?;
        // Ports only say where on the node an edge ends.
        while self.eat(&Token::Sign(':')) {
            self.id();
        }
        if let Some(&known) = self.places.get(&name) {
            return Ok(known);
        }
        let shown = ["label", "xlabel"].map(|key| defaults.node.get(key).map_or(0, str::len));
        self.tally.add(1 + shown.iter().sum::<usize>() / 16)?;
        self.places.insert(name.clone(), self.graph.nodes.len());
        self.graph.nodes.push(Node { name, attributes: defaults.node.clone() });
        Ok(self.graph.nodes.len() - 1)
    }

    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.eat(&Token::Sign('[')) {
            while !self.eat(&Token::Sign(']')) {
                if !self.eat(&Token::Sign(',')) && !self.eat(&Token::Sign(';')) {
                    self.assignment(&mut attributes)?;
                }
            }
        }
        Ok(attributes)
    }

    fn assignment(&mut self, attributes: &mut Attributes) -> Result<()> {
        let key = self.id().ok_or_else(|| self.expected("an attribute or ]"))?;
        self.expect('=')?;
        attributes.set(&key, &self.id().ok_or_else(|| self.expected("a value"))?);
        Ok(())
    }

    fn id(&mut self) -> Option<String> {
        let (Token::Word(text) | Token::Quoted(text)) = self.peek()? else { return None };
        let mut text = text.clone();
        self.advance();
        while let [.., (Token::Quoted(more), _), (Token::Sign('+'), _)] = &self.tokens[..] {
            text += more;
            self.tokens.truncate(self.tokens.len() - 2);
        }
        Some(text)
    }

    fn peek(&self) -> Option<&Token> {
        self.tokens.last().map(|(token, _)| token)
    }

    fn advance(&mut self) -> bool {
        self.tokens.pop().inspect(|&(_, line)| self.line = line).is_some()
    }

    fn eat(&mut self, token: &Token) -> bool {
        self.peek() == Some(token) && self.advance()
    }

    fn eat_keyword(&mut self, keyword: &str) -> bool {
        matches!(self.peek(), Some(Token::Word(word)) if word.eq_ignore_ascii_case(keyword))
            && self.advance()
    }

    fn expect(&mut self, sign: char) -> Result<()> {
        if self.eat(&Token::Sign(sign)) { Ok(()) } else { Err(self.expected(&sign.to_string())) }
    }

    fn expected(&mut self, what: &str) -> Error {
        let found = match self.peek() {
            None => return Error::invalid(format!("Expected {what}, but the file ends.")),
            Some(Token::Word(text) | Token::Quoted(text)) => excerpt(text),
            Some(Token::Arrow) => "->".into(),
            Some(Token::Sign(sign)) => excerpt(&sign.to_string()),
        };
        self.advance();
        Error::invalid(format!("Expected {what}, not “{found}”."))
    }
}
