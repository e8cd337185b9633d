//! The YAML of turingmachine.io: an exported document, or the machine's source on its own.
//!
//! Its machines only halt, and their authors name a state `accept` or `done` to say how. The names
//! therefore decide which states accept.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::yaml::{self, Node};
use super::{Tally, machine, turing_move};
use crate::base::{Error, Result, signs};
use crate::document::{Graph, GraphBuilder, MachineKind, Position, State, TestWord};
use crate::formats::Opened;
use crate::formats::fit::excerpt;
use crate::formats::warnings::Warnings;
use crate::turing::{BLANK, Direction, label};

const KEYS: [&str; 9] = [
    "name",
    "source code",
    "positions",
    "editor contents",
    "input",
    "blank",
    "start state",
    "table",
    "synonyms",
];
/// Its states are smaller than ours, and its labels too.
const SCALE: f64 = 1.8;

pub fn recognises(text: &str) -> bool {
    let key = |line: &str| Some(signs::straightened(line.split_once(':')?.0).trim().to_owned());
    let is_content = |line: &&str| !(line.is_empty() || line.starts_with('#') || *line == "---");
    let mut keys = text.lines().map(str::trim).filter(is_content).map(key);
    let Some(Some(first)) = keys.next() else { return false };
    KEYS.contains(&&*first)
        && keys.flatten().chain([first]).any(|key| matches!(&*key, "table" | "source code"))
}

pub fn read(text: &str) -> Result<Opened> {
    let text = signs::straightened(text);
    let file = yaml::parse(&text, 1)?;
    let mut warnings = Warnings::default();
    let (source, spec) = match file.get("source code") {
        Some(node) => {
            let source = node
                .text()
                .ok_or_else(|| node.error("Write source code: | before the machine."))?;
            if file.get("editor contents").and_then(Node::text).is_some_and(|draft| draft != source)
            {
                warnings.add(
                    "The editor’s contents were never loaded into the machine, and are left out.",
                );
            }
            (source, yaml::parse(source, node.line)?)
        }
        None => (&*text, file.clone()),
    };
    let mut reader = Reader::new(&spec)?;
    reader.read_table(required(&spec, "table")?)?;
    let start = required(&spec, "start state")?;
    reader.state(start)?.start = true;
    reader.place(file.get("positions"));
    let word = reader.input(spec.get("input"), &mut warnings);
    if reader.types_blank() {
        let blank = reader.blank;
        warnings
            .add(format_args!("The blank {blank} is shown as {BLANK}. In a word, either will do."));
    }

    let mut graph = reader.graph.finish_as(MachineKind::Turing);
    let acceptance = mark_endings(&mut graph, &mut warnings);
    add_description(&mut graph, source);
    let title = file.get("name").and_then(Node::text).unwrap_or_default();
    let mut document = machine(title, MachineKind::Turing, graph, &[("acceptance", acceptance)])?;
    document.words.push(word);
    Ok(warnings.with_mistakes(document))
}

fn required<'a>(spec: &'a Node, key: &str) -> Result<&'a Node> {
    spec.get(key).ok_or_else(|| Error::invalid(format!("The machine has no {key}: line.")))
}

struct Reader<'a> {
    blank: &'a str,
    synonyms: FxHashMap<&'a str, &'a Node>,
    graph: GraphBuilder,
    tally: Tally,
}

impl<'a> Reader<'a> {
    fn new(spec: &'a Node) -> Result<Self> {
        let synonyms = spec.get("synonyms").map_or(&[][..], Node::entries).iter();
        Ok(Self {
            blank: character(required(spec, "blank")?)?,
            synonyms: synonyms
                .filter_map(|[name, meaning]| Some((name.text()?, meaning)))
                .collect(),
            graph: GraphBuilder::default(),
            tally: Tally::default(),
        })
    }

    /// Whether the blank is a symbol that a word may hold, as 0 is in a busy beaver.
    fn types_blank(&self) -> bool {
        self.blank != " " && !label::is_blank(self.blank)
    }

    fn symbol(&self, text: &str) -> SmolStr {
        if text == self.blank { BLANK } else { text }.into()
    }

    fn state(&mut self, node: &Node) -> Result<&mut State> {
        let name = node.text().unwrap_or_default();
        self.graph
            .find(name)
            .ok_or_else(|| node.error(format!("The table has no state {}.", excerpt(name))))
    }

    fn read_table(&mut self, table: &Node) -> Result<()> {
        for [key, row] in table.entries() {
            let name = key.text().filter(|name| !name.is_empty());
            let name = name.ok_or_else(|| key.error("A state needs a name."))?;
            if self.graph.find(name).is_some() {
                return Err(key.error(format!("The table has {} twice.", excerpt(name))));
            }
            if !(row.is_map() || row.is_null()) {
                return Err(row.error("A state lists symbols with their instructions, as in 0: R."));
            }
            self.graph.state(name);
        }
        table.entries().iter().try_for_each(|[state, row]| self.read_row(state, row))
    }

    fn read_row(&mut self, state: &Node, row: &Node) -> Result<()> {
        let mut taken = FxHashSet::default();
        // Of two instructions for one symbol, the later counts.
        let mut moves = Vec::new();
        for [key, instruction] in row.entries().iter().rev() {
            self.tally.add(1 + key.items().len())?;
            let mut symbols = symbols(key)?;
            symbols.retain(|&symbol| taken.insert(symbol));
            moves.push((symbols, self.instruction(instruction)?));
        }
        for (symbols, Instruction { write, direction, next }) in moves.into_iter().rev() {
            let typed_blank = symbols.iter().filter(|&&s| s == self.blank && self.types_blank());
            let typed_blank = typed_blank.map(|&symbol| symbol.into());
            let read: Vec<SmolStr> =
                typed_blank.chain(symbols.iter().map(|s| self.symbol(s))).collect();
            let (from, to) =
                (self.state(state)?.id, self.state(next.as_ref().unwrap_or(state))?.id);
            if !read.is_empty() {
                let label = turing_move(&read, false, write, direction);
                self.graph.arrow(from, to, &label);
            }
        }
        Ok(())
    }

    fn instruction(&self, typed: &Node) -> Result<Instruction> {
        let turn = |text| Direction::named(text).filter(|_| matches!(text, "L" | "R"));
        let synonym = typed
            .text()
            .filter(|&text| turn(text).is_none())
            .and_then(|text| self.synonyms.get(text));
        let node = synonym.copied().unwrap_or(typed);
        if let Some(direction) = node.text().and_then(turn) {
            return Ok(Instruction { write: None, direction, next: None });
        }
        let misshapen =
            || typed.error("An instruction is L, R, a synonym, or like {write: 1, R: next}.");
        let (mut write, mut movement) = (None, None);
        for [key, value] in node.entries() {
            match key.text().map(|key| (key, turn(key))) {
                Some(("write", _)) if write.is_none() => {
                    write = Some(self.symbol(character(value)?))
                }
                Some((_, Some(direction))) if movement.is_none() => {
                    movement = Some((direction, value))
                }
                _ => return Err(misshapen()),
            }
        }
        let (direction, next) = movement.ok_or_else(misshapen)?;
        Ok(Instruction {
            write,
            direction,
            next: Some(next.clone()).filter(|next| !next.is_null()),
        })
    }

    fn place(&mut self, positions: Option<&Node>) {
        for [name, at] in positions.map_or(&[][..], Node::entries) {
            let coordinate = |key| Some(at.get(key)?.text()?.parse::<f64>().ok()? * SCALE);
            if let Ok(state) = self.state(name) {
                state.at = coordinate("x").zip(coordinate("y")).map(|(x, y)| Position::near(x, y));
            }
        }
    }

    fn input(&self, input: Option<&Node>, warnings: &mut Warnings) -> TestWord {
        let mut text = input.and_then(Node::text).unwrap_or_default();
        let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
        if let Some(node) =
            input.filter(|node| node.is_plain() && is_number && text.starts_with('0'))
        {
            let here = if text == "0" {
                "which leaves the tape empty"
            } else {
                "but here it keeps its zeros"
            };
            warnings.add(node.error(format!(
                "Without quotes turingmachine.io reads this input as a number, {here}."
            )));
            text = if text == "0" { "" } else { text };
        }
        TestWord::new(
            if self.types_blank() { text.into() } else { text.replace(self.blank, BLANK) },
            None,
        )
    }
}

struct Instruction {
    write: Option<SmolStr>,
    direction: Direction,
    next: Option<Node>,
}

fn character(node: &Node) -> Result<&str> {
    let text = node.text().filter(|text| text.chars().count() == 1);
    text.ok_or_else(|| node.error("A symbol is one character. Write a space as ' '."))
}

/// A key is a symbol, or a list of them in brackets or with commas.
fn symbols(key: &Node) -> Result<Vec<&str>> {
    match key.text() {
        Some(text) if text.len() > 1 && text.split(',').all(|part| part.chars().count() == 1) => {
            Ok(text.split(',').collect())
        }
        _ => key.items().iter().map(character).collect(),
    }
}

/// Marks the states that have no moves, and gives the way that the machine accepts.
fn mark_endings(graph: &mut Graph, warnings: &mut Warnings) -> &'static str {
    let busy: FxHashSet<_> = graph.arrows.iter().map(|arrow| arrow.from).collect();
    let mut ends: Vec<_> =
        graph.states.iter_mut().filter(|state| !busy.contains(&state.id)).collect();
    let says = |name: &str, words: &[&str]| {
        let name = name.to_lowercase();
        let name = name.trim_start_matches(['q', '_', '-']);
        words.iter().any(|&word| name == word || (word.len() > 4 && name.contains(word)))
    };
    for state in &mut ends {
        state.rejecting =
            says(&state.name, &["reject", "rej", "r", "no", "false", "fail", "error"]);
        state.accepting = !state.rejecting && says(&state.name, &["accept", "acc", "yes", "true"]);
    }
    if ends.iter().any(|state| state.accepting) {
        return "final-state";
    }
    ends.retain(|state| !state.rejecting);
    ends.iter_mut().for_each(|state| state.accepting = true);
    let names: Vec<&str> = ends.iter().map(|state| state.name.as_str()).collect();
    let place = if names.is_empty() {
        "halts".into()
    } else {
        format!("reaches {}", excerpt(&names.join(" or ")))
    };
    warnings
        .add(format_args!("No state is called accept, so the machine accepts when it {place}."));
    if names.is_empty() { "halting" } else { "final-state" }
}

/// The source's opening comment says what the machine does. It becomes a note above the drawing.
fn add_description(graph: &mut Graph, source: &str) {
    const LINE_HEIGHT: f64 = 22.0;
    let comments = source.trim_start().lines().map_while(|line| line.strip_prefix('#'));
    let lines: Vec<&str> = comments.map(str::trim).collect();
    if !lines.is_empty() {
        let least = |of: fn(Position) -> i32| {
            f64::from(
                graph.states.iter().filter_map(|state| state.at.map(of)).min().unwrap_or_default(),
            )
        };
        let above = least(|at| at.y) - 170.0 - LINE_HEIGHT * lines.len() as f64;
        graph.add_note(Position::near(least(|at| at.x) - 30.0, above), lines.join("\n"));
    }
}
