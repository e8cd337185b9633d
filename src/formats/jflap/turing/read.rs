//! Reads a Turing machine with its building blocks, however deep they nest.

use roxmltree::{Node, NodeId};
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::{SmolStr, format_smolstr};

use super::transition::{Dialect, Fields, fields};
use crate::base::{Error, Result, limits};
use crate::document::{Body, Graph, MachineKind, Settings, Subroutine};
use crate::finite::label::too_many_choices;
use crate::formats::fit::{excerpt, one_line};
use crate::formats::jflap::read_graph::{Reader, Transition};
use crate::formats::jflap::xml;
use crate::formats::warnings::Warnings;
use crate::turing::MOST_TAPES;
use crate::turing::label::Rule;

/// Of a state's open reads, which are each held against all its others.
const MOST_OPEN_READS: usize = 1_000;

pub fn read(root: Node, warnings: &mut Warnings) -> Result<Body> {
    let tapes = tape_count(root)?;
    let main = xml::children(root, "automaton").next().unwrap_or(root);
    let transitions = root.descendants().filter(|node| node.has_tag_name("transition"));
    let all: Vec<Fields> = transitions.flat_map(|node| fields(node, tapes)).collect();
    let dialect = Dialect {
        is_literal: by_source(main, tapes).values().any(|moves| has_overlap(moves)),
        variables: all.iter().filter_map(Fields::assignment).map(|(_, name)| name).collect(),
    };

    let mut blocks = Blocks::new(root);
    let mut graph = blocks.graph(main, tapes, &dialect, warnings)?;
    let mut subroutines = Vec::new();
    while let Some((name, part)) = blocks.found.get(subroutines.len()).cloned() {
        subroutines
            .push(Subroutine { name, graph: blocks.graph(part, tapes, &dialect, warnings)? });
    }
    if dialect.is_literal && !subroutines.is_empty() {
        graph.states.iter_mut().for_each(|state| state.call = None);
        warnings.add(
            "A state has overlapping reads, so as in JFLAP no building block runs. They are kept \
             as subroutines that no state calls.",
        );
    }
    check_reads(&all, &dialect, warnings);
    Ok(Body::drawing(MachineKind::Turing, graph, None).with(Settings::default(), subroutines))
}

fn tape_count(root: Node) -> Result<usize> {
    let Some(text) = xml::field(root, "tapes") else { return Ok(1) };
    text.trim().parse().ok().filter(|count| (1..=MOST_TAPES).contains(count)).ok_or_else(|| {
        Error::invalid(format!("<tapes> is “{}”, not from 1 to {MOST_TAPES}.", excerpt(text)))
    })
}

fn check_reads(all: &[Fields], dialect: &Dialect, warnings: &mut Warnings) {
    if dialect.is_literal && all.iter().any(Fields::is_special) {
        warnings.add(
            "A state has overlapping reads, so as in JFLAP ~, ! and variables are plain symbols. \
             To use them, retype the quoted ones as any, !a or $w={a, b}.",
        );
    }
    let is_long = |text: &&str| text.chars().nth(1).is_some();
    let reads = all.iter().filter(|f| !f.is_open() && f.assignment().is_none()).map(|f| f.read);
    let writes = all.iter().filter_map(|f| f.write).filter(|w| !dialect.variables.contains(w));
    if let Some(long) = reads.clone().chain(writes).find(is_long) {
        let long = excerpt(long);
        warnings.add(format_args!("JFLAP cannot open “{long}”. Here it is one long symbol."));
    }
    if let Some(both) = reads.into_iter().find(|read| dialect.variables.contains(read)) {
        warnings.add(format_args!(
            "{} is both a symbol and a variable. Here it is the symbol where it is read, and the \
             variable where it is written.",
            excerpt(both)
        ));
    }
}

fn source<'a>(transition: Node<'a, '_>) -> &'a str {
    xml::field(transition, "from").unwrap_or_default().trim()
}

/// Each state's distinct transitions, with their targets.
type Moves<'a> = FxHashSet<(Option<&'a str>, Vec<Fields<'a>>)>;

fn by_source<'a>(part: Node<'a, '_>, tapes: usize) -> FxHashMap<&'a str, Moves<'a>> {
    let mut moves: FxHashMap<&str, Moves> = FxHashMap::default();
    for node in xml::children(part, "transition") {
        moves
            .entry(source(node))
            .or_default()
            .insert((xml::field(node, "to"), fields(node, tapes)));
    }
    moves
}

fn has_overlap(moves: &Moves) -> bool {
    let all = || moves.iter().map(|(_, tapes)| tapes).enumerate();
    let reads = all().map(|(_, tapes)| tapes.iter().map(|tape| tape.read).collect::<Vec<_>>());
    let open = all().filter(|(_, tapes)| tapes.iter().any(Fields::is_open));
    reads.collect::<FxHashSet<_>>().len() < moves.len()
        || open.take(MOST_OPEN_READS).any(|(index, one)| {
            all()
                .any(|(at, other)| at != index && one.iter().zip(other).all(|(a, b)| a.overlaps(b)))
        })
}

/// What a state of a one-tape machine reads by name.
fn claimed<'a>(moves: &Moves<'a>) -> Vec<&'a str> {
    let reads = moves.iter().map(|(_, tapes)| &tapes[0]);
    reads.filter(|f| !f.is_open() && f.assignment().is_none()).map(|f| f.read).collect()
}

/// The sub-machines that have been met so far.
struct Blocks<'a, 'x> {
    /// Elements by their parent and tag, and the first of each tag under no parent.
    elements: FxHashMap<(Option<NodeId>, &'a str), Node<'a, 'x>>,
    found: Vec<(SmolStr, Node<'a, 'x>)>,
    names: FxHashMap<NodeId, SmolStr>,
    taken: FxHashSet<SmolStr>,
}

impl<'a, 'x: 'a> Blocks<'a, 'x> {
    fn new(root: Node<'a, 'x>) -> Self {
        let tags = root.descendants().filter(|node| node.has_tag_name("tag"));
        let tags: FxHashSet<&str> = tags.filter_map(|node| node.text()).map(str::trim).collect();
        let mut elements = FxHashMap::default();
        for node in root.descendants().filter(|node| tags.contains(node.tag_name().name())) {
            for parent in [node.parent().map(|parent| parent.id()), None] {
                elements.entry((parent, node.tag_name().name())).or_insert(node);
            }
        }
        let (found, names, taken) = Default::default();
        Self { elements, found, names, taken }
    }

    fn graph(
        &mut self,
        part: Node<'a, 'x>,
        tapes: usize,
        dialect: &Dialect,
        warnings: &mut Warnings,
    ) -> Result<Graph> {
        let moves = by_source(part, tapes).into_iter().filter(|_| tapes == 1);
        let claims: FxHashMap<_, _> = moves.map(|(from, moves)| (from, claimed(&moves))).collect();
        let mut excluded = 0;
        let label = |Transition { node, .. }: Transition, _: &mut Warnings| {
            let claimed = claims.get(source(node)).map_or(&[][..], Vec::as_slice);
            let fields = fields(node, tapes);
            excluded += if fields[0].is_open() { claimed.len() } else { 0 };
            if excluded > limits::LABEL_CHOICES {
                return Err(too_many_choices());
            }
            let heads = fields.into_iter().map(|tape| tape.head(dialect, claimed));
            Ok(Some(Rule { heads: heads.collect::<Result<_>>()? }.to_string()))
        };
        let mut graph = Reader::read(part, MachineKind::Turing, warnings, label)?;
        for (state, node) in graph.states.iter_mut().zip(states(part)) {
            let Some(tag) = xml::field(node, "tag").map(str::trim) else { continue };
            let scopes = [Some(part.id()), None].into_iter();
            match scopes.filter_map(|scope| self.elements.get(&(scope, tag))).next() {
                Some(&inner) if states(inner).next().is_some() => {
                    state.call = Some(self.name(inner, tag, &state.name));
                }
                Some(_) => {}
                None => warnings.add(format_args!(
                    "The block {} runs {}, which is not in the file, so it is a plain state.",
                    excerpt(&state.name),
                    excerpt(tag)
                )),
            }
        }
        Ok(graph)
    }

    /// That of the file from which the block was made, or else that of the block.
    fn name(&mut self, inner: Node<'a, 'x>, tag: &str, block: &str) -> SmolStr {
        let add = || {
            let stem = tag.rsplit_once(".jff").map(|(stem, _)| stem).filter(|s| !s.is_empty());
            let wanted = one_line(stem.unwrap_or(block));
            let numbered = (self.found.len() + 1..).map(|n| format_smolstr!("{wanted}{n}"));
            let mut names = [wanted.as_ref().into()].into_iter().chain(numbered);
            let name = names.find(|name| self.taken.insert(name.clone())).unwrap_or_default();
            self.found.push((name.clone(), inner));
            name
        };
        self.names.entry(inner.id()).or_insert_with(add).clone()
    }
}

fn states<'a, 'x>(part: Node<'a, 'x>) -> impl Iterator<Item = Node<'a, 'x>> {
    part.children().filter(|node| matches!(node.tag_name().name(), "state" | "block"))
}
