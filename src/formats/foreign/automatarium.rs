//! Automatarium's projects and modules.
//!
//! There `ab` is a or b, and `!a` is anything else. A stack starts empty and must end empty, and
//! what a move pushes or pops is one symbol, however long.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde::Deserialize;
use smol_str::{SmolStr, ToSmolStr};

use super::{Tally, machine, turing_move};
use crate::base::{Error, Result, quoting};
use crate::document::{GraphBuilder, Id, MachineKind, Position, TestWord, moves};
use crate::finite::label;
use crate::formats::fit::{excerpt, one_line};
use crate::formats::warnings::Warnings;
use crate::formats::{Opened, json};
use crate::turing::{BLANK, Direction};

/// What a range runs through.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const SCALE: f64 = 1.25;

#[derive(Deserialize)]
struct Module {
    projects: Vec<Project>,
    /// By project id.
    #[serde(default)]
    questions: BTreeMap<String, String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Project {
    #[serde(rename = "_id")]
    id: String,
    project_type: Option<String>,
    states: Vec<State>,
    initial_state: Option<i64>,
    transitions: Vec<Transition>,
    comments: Vec<Comment>,
    tests: Tests,
    config: Config,
    meta: Meta,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct State {
    id: i64,
    x: Option<f64>,
    y: Option<f64>,
    #[serde(default)]
    is_final: bool,
    name: Option<String>,
    label: Option<String>,
}

#[derive(Deserialize)]
struct Transition {
    from: i64,
    to: i64,
    read: Option<String>,
    pop: Option<String>,
    push: Option<String>,
    write: Option<String>,
    direction: Option<String>,
}

#[derive(Deserialize)]
struct Comment {
    x: f64,
    y: f64,
    text: String,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Tests {
    single: String,
    batch: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Config {
    r#type: String,
    state_prefix: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Meta {
    name: String,
}

pub fn read(text: &str) -> Result<Opened> {
    json::parse::<Project>(text)?.open(&mut Tally::default())
}

/// A project's question becomes a note above it.
pub fn read_module(text: &str) -> Result<Vec<Opened>> {
    let Module { projects, mut questions } = json::parse(text)?;
    let mut tally = Tally::default();
    let open = |(mut project, place): (Project, usize)| {
        if let Some(text) = questions.remove(&project.id).filter(|text| !text.trim().is_empty()) {
            let least = |of: fn(&State) -> Option<f64>| {
                project.states.iter().filter_map(of).reduce(f64::min).unwrap_or_default()
            };
            let (x, y) = (least(|state| state.x) - 30.0, least(|state| state.y) - 160.0);
            project.comments.push(Comment { x, y, text });
        }
        project
            .open(&mut tally)
            .map_err(|error| error.within(format_args!("Project number {place}")))
    };
    projects.into_iter().zip(1..).map(open).collect()
}

impl Project {
    fn open(&self, tally: &mut Tally) -> Result<Opened> {
        let kind = self.kind()?;
        let (mut graph, mut warnings) = (GraphBuilder::default(), Warnings::default());
        let ids = self.add_states(&mut graph)?;
        let reads: Vec<Read> = self
            .transitions
            .iter()
            .map(|step| Read::parse(step.read.as_deref().unwrap_or_default()))
            .collect();
        let words = self.words();
        let named = reads.iter().flat_map(|read| read.symbols.iter().copied());
        let alphabet: BTreeSet<char> =
            named.chain(words.iter().flat_map(|word| word.chars())).collect();
        for ((step, read), place) in self.transitions.iter().zip(&reads).zip(1..) {
            let locate = |error: Error| error.within(format_args!("Transition number {place}"));
            let end = |id| ids.get(&id).copied().ok_or_else(|| locate(no_state(id)));
            let (from, to) = (end(step.from)?, end(step.to)?);
            tally.add(if read.negated { alphabet.len() } else { read.symbols.len() })?;
            if let Some(label) = step.label(kind, read, &alphabet).map_err(locate)? {
                graph.arrow(from, to, &label);
            }
        }
        for Comment { x, y, text } in &self.comments {
            graph.note(Position::near(x * SCALE, y * SCALE), text);
        }
        let settings = [("acceptance", "both"), ("bottom", "")];
        let settings = if kind == MachineKind::Pushdown { &settings[..] } else { &[] };
        let mut document = machine(&self.meta.name, kind, graph.finish_as(kind), settings)?;
        if kind != MachineKind::Turing && reads.iter().any(|read| read.negated) {
            let alphabet = alphabet.iter().map(ToSmolStr::to_smolstr).collect();
            warnings.add(format_args!(
                "A label with ! reads any other symbol. Here that means those that the labels and \
                 tests name: {}.",
                excerpt(&label::print_alphabet(&alphabet))
            ));
            document.body.declare_alphabet(Some(alphabet));
        }
        document.words = words.into_iter().map(|word| TestWord::new(word, None)).collect();
        Ok(warnings.with_mistakes(document))
    }

    fn kind(&self) -> Result<MachineKind> {
        match self.project_type.as_deref().unwrap_or(&self.config.r#type) {
            "FSA" => Ok(MachineKind::Finite),
            "PDA" => Ok(MachineKind::Pushdown),
            "TM" => Ok(MachineKind::Turing),
            other => Err(Error::unsupported(format!(
                "This Automatarium project has the type “{}”. Only FSA, PDA and TM open.",
                excerpt(other)
            ))),
        }
    }

    fn add_states(&self, graph: &mut GraphBuilder) -> Result<FxHashMap<i64, Id>> {
        let mut ids = FxHashMap::default();
        let prefix = self.config.state_prefix.as_deref().unwrap_or("q");
        for State { id, x, y, is_final, name, label } in &self.states {
            let name = name.clone().filter(|name| !name.trim().is_empty());
            let state =
                graph.new_state(&one_line(&name.unwrap_or_else(|| format!("{prefix}{id}"))));
            state.at = x.zip(*y).map(|(x, y)| Position::near(x * SCALE, y * SCALE));
            (state.start, state.accepting) = (self.initial_state == Some(*id), *is_final);
            state.caption = label.as_deref().unwrap_or_default().into();
            if ids.insert(*id, state.id).is_some() {
                return Err(Error::invalid(format!("Two states have the id {id}.")));
            }
        }
        Ok(ids)
    }

    /// A project that was never tested has empty ones.
    fn words(&self) -> Vec<&str> {
        let Tests { single, batch } = &self.tests;
        let batch = batch.iter().filter(|word| !word.is_empty() || batch.len() > 1);
        let all = Some(single).filter(|word| !word.is_empty()).into_iter().chain(batch);
        let mut seen = BTreeSet::new();
        all.map(String::as_str).filter(|&word| seen.insert(word)).collect()
    }
}

fn no_state(id: i64) -> Error {
    Error::invalid(format!("There is no state with the id {id}."))
}

impl Transition {
    /// `None` if it excludes the whole alphabet.
    fn label(
        &self,
        kind: MachineKind,
        read: &Read,
        alphabet: &BTreeSet<char>,
    ) -> Result<Option<String>> {
        if kind == MachineKind::Turing {
            return self.turing_label(read).map(Some);
        }
        let symbols = if read.negated { alphabet - &read.symbols } else { read.symbols.clone() };
        let mut choices: Vec<Vec<SmolStr>> = symbols.iter().map(|c| vec![c.to_smolstr()]).collect();
        choices.extend(read.symbols.is_empty().then(Vec::new));
        let [pop, push] =
            [&self.pop, &self.push].map(|item| stack_symbol(item.as_deref().unwrap_or_default()));
        let step =
            |choice: &Vec<SmolStr>| format!("{}, {pop} → {push}", stack_symbol(&choice.concat()));
        Ok((!choices.is_empty()).then(|| match kind {
            MachineKind::Pushdown => {
                choices.iter().map(step).collect::<Vec<_>>().join(moves::SEPARATOR)
            }
            _ => label::print(&choices, None),
        }))
    }

    fn turing_label(&self, read: &Read) -> Result<String> {
        let direction = self.direction.as_deref().and_then(Direction::named);
        let direction =
            direction.ok_or_else(|| Error::invalid("Its direction is not L, R or S."))?;
        let mut symbols: Vec<SmolStr> = read.symbols.iter().map(ToSmolStr::to_smolstr).collect();
        symbols.extend(symbols.is_empty().then(|| BLANK.into()));
        let write = self.write.as_deref().filter(|text| !text.is_empty()).unwrap_or(BLANK);
        Ok(turing_move(&symbols, read.negated, Some(write.into()), direction))
    }
}

/// As one symbol on the label of a pushdown automaton.
fn stack_symbol(text: &str) -> String {
    match text.as_bytes() {
        [] => "ε".into(),
        [byte] if byte.is_ascii_alphanumeric() || b"()[]{}$#+*=.".contains(byte) => text.into(),
        _ => quoting::write(text),
    }
}

/// No symbols are ε, or the blank.
struct Read {
    negated: bool,
    symbols: BTreeSet<char>,
}

impl Read {
    fn parse(text: &str) -> Self {
        let excluded = text.split_once('!').map(|(_, rest)| rest).filter(|rest| !rest.is_empty());
        let Some(rest) = excluded else { return Self { negated: false, symbols: expand(text) } };
        let group = rest.strip_prefix('(').and_then(|rest| Some(rest.split_once(')')?.0));
        let symbols = match (group.filter(|group| !group.is_empty()), range(rest)) {
            (Some(group), _) => expand(&group.replace('&', "")),
            (_, Some(range)) => range.chars().collect(),
            _ => rest.chars().take(1).collect(),
        };
        Self { negated: !symbols.is_empty(), symbols }
    }
}

fn expand(mut text: &str) -> BTreeSet<char> {
    let mut symbols = BTreeSet::new();
    while let Some(c) = text.chars().next() {
        let (spelled, length) =
            range(text).map_or((&text[..c.len_utf8()], c.len_utf8()), |all| (all, "[a-z]".len()));
        symbols.extend(spelled.chars());
        text = &text[length..];
    }
    symbols
}

/// The symbols of the `[a-e]` that `text` starts with.
fn range(text: &str) -> Option<&'static str> {
    let &[b'[', first, b'-', last, b']', ..] = text.as_bytes() else { return None };
    let [first, last] = [first, last].map(|end| RANGE_ORDER.bytes().position(|byte| byte == end));
    RANGE_ORDER.get(first?..=last?).filter(|range| !range.is_empty())
}
