//! A machine from a tool that only draws, where a label is free text. The labels tell its kind.

use rustc_hash::FxHashSet;

use super::{machine, markup};
use crate::base::{Result, signs};
use crate::document::{
    Document, Drawn, Graph, GraphBuilder, Id, MachineKind, Settings, Slip, State, moves, parse_text,
};
use crate::finite::label;
use crate::formats::Opened;
use crate::formats::fit::{self, excerpt};
use crate::formats::warnings::Warnings;

/// Where a label fits two, the earlier is meant.
const MARKED_KINDS: [MachineKind; 4] =
    [MachineKind::TwoWay, MachineKind::Turing, MachineKind::Mealy, MachineKind::Pushdown];
const BOTTOMS: [&str; 8] = ["Z₀", "Z0", "z₀", "z0", "Z", "z", "$", "⊥"];

#[derive(Default)]
pub struct Sketch {
    /// The states and notes. Arrows wait for the kind.
    pub graph: GraphBuilder,
    pub warnings: Warnings,
    strokes: Vec<Stroke>,
}

/// One line of a label.
struct Stroke {
    from: Id,
    to: Id,
    text: String,
    bend: Option<f64>,
}

impl Sketch {
    /// `bend` is in pixels, or for a loop in degrees.
    pub fn arrow(&mut self, from: Id, to: Id, label: &str, bend: Option<f64>) {
        let lines: Vec<&str> = label.lines().filter(|line| !line.trim().is_empty()).collect();
        let several = lines.len() > 1;
        for line in if lines.is_empty() { vec![""] } else { lines } {
            let line = if several { line.trim_end().trim_end_matches(',') } else { line };
            self.strokes.push(Stroke { from, to, text: markup::plain(line), bend });
        }
    }

    pub fn finish(self, title: &str) -> Result<Opened> {
        let Self { mut graph, mut warnings, strokes } = self;
        let marked = marked_kind(&strokes);
        if let Some((kind, sample)) = marked {
            let (noun, sample) = (kind.traits().noun, excerpt(sample));
            warnings.add(format_args!("This was read as a {noun}, for labels such as “{sample}”."));
        }
        for Stroke { from, to, text, bend } in &strokes {
            let arrow = graph.arrow(*from, *to, if text.is_empty() { "ε" } else { text });
            bend.iter().for_each(|&amount| fit::bend(arrow, amount));
        }
        let mut kind = marked.map_or(MachineKind::Finite, |(kind, _)| kind);
        let mut graph = graph.finish_as(kind);
        if kind == MachineKind::Finite && move_outputs_from_names(&mut graph) {
            kind = MachineKind::Moore;
            warnings
                .add("This was read as a Moore machine, for each name has a slash and an output.");
        }
        for Stroke { from, to, text, .. } in &strokes {
            let doubt = match Slip::find(text, None) {
                _ if text.is_empty() => "It has no label, and was read as ε.".into(),
                Some(slip) if kind == MachineKind::Finite => slip.to_string(),
                _ => continue,
            };
            let [from, to] =
                [from, to].map(|&id| graph.state(id).map(|s| excerpt(&s.name)).unwrap_or_default());
            warnings.add(format_args!("The arrow from {from} to {to}: {doubt}"));
        }
        let settings = match kind {
            MachineKind::Pushdown => stack_conventions(&graph),
            _ => Vec::new(),
        };
        let mut document = machine(title, kind, graph, &settings)?;
        neaten(&mut document);
        if let Some(drawn) = document.body.drawn().filter(|_| kind.lists_moves()) {
            let conventions = (kind.traits().conventions)(drawn.settings);
            warnings.add(format_args!(
                "A drawing states no conventions. These were chosen: {conventions}."
            ));
        }
        Ok(warnings.with_mistakes(document))
    }
}

fn neaten(document: &mut Document) {
    let Some(drawn) = document.body.drawn() else { return };
    let labels: Vec<String> =
        drawn.graph.arrows.iter().map(|a| drawn.neaten_label(&a.label)).collect();
    let arrows = document.graph_mut().into_iter().flat_map(|graph| &mut graph.arrows);
    arrows.zip(labels).for_each(|(arrow, label)| arrow.label = label.into());
}

fn with_defaults(kind: MachineKind, graph: &Graph) -> Drawn<'_> {
    Drawn { kind, graph, alphabet: None, settings: Settings::DEFAULT, subroutines: &[] }
}

/// The kind that most labels fit, with one of them. A slip in a few then shows as a mistake.
fn marked_kind(strokes: &[Stroke]) -> Option<(MachineKind, &str)> {
    let mut seen = FxHashSet::default();
    let texts = strokes.iter().map(|stroke| stroke.text.as_str());
    let is_telling = |text: &&str| !text.is_empty() && !label::is_epsilon(text);
    let labels: Vec<&str> = texts.filter(is_telling).filter(|&text| seen.insert(text)).collect();
    let is_marked = |text: &&str| {
        let has_arrow = text.char_indices().any(|(at, _)| signs::arrow(&text[at..]).is_some());
        has_arrow || text.contains('/') || text.matches(',').count() == 2
    };
    let nothing = Graph::default();
    let fitting = |kind| {
        let fits = |text: &&str| with_defaults(kind, &nothing).parse_label(text).is_ok();
        (kind, labels.iter().copied().filter(is_marked).filter(fits).collect::<Vec<_>>())
    };
    let (kind, fitting) =
        MARKED_KINDS.into_iter().rev().map(fitting).max_by_key(|(_, all)| all.len())?;
    (2 * fitting.len() > labels.len()).then(|| (kind, fitting[0]))
}

/// Whether every state is called as a Moore machine's are, such as `q0/1`.
fn move_outputs_from_names(graph: &mut Graph) -> bool {
    let mut seen = FxHashSet::default();
    let split = |state: &State| {
        let (name, output) = state.name.rsplit_once('/')?;
        let name = name.trim().to_owned();
        let output = parse_text(output).ok()?;
        (!state.accepting && !name.is_empty() && seen.insert(name.clone()))
            .then_some((name, output))
    };
    let parts: Vec<_> = graph.states.iter().map(split).collect::<Option<_>>().unwrap_or_default();
    let is_moore = !parts.is_empty();
    for (state, (name, output)) in graph.states.iter_mut().zip(parts) {
        (state.name, state.output) = (name.into(), Some(output));
    }
    is_moore
}

/// The stack starts with a usual bottom symbol that is popped, unless the machine pushes that itself.
fn stack_conventions(graph: &Graph) -> Vec<(&'static str, &'static str)> {
    let drawn = with_defaults(MachineKind::Pushdown, graph);
    let texts = graph.arrows.iter().flat_map(|arrow| moves::split(&arrow.label));
    let read = |text| (drawn.kind.traits().notation?.read)(text, drawn).ok();
    let all: Vec<moves::Move> = texts.filter_map(read).collect();
    let is_bottom = |symbol: &&str| {
        let pops = |step: &moves::Move| step.given.ends_with(&format!(", {symbol}"));
        all.iter().any(pops) && all.iter().all(|step| pops(step) || !step.result.contains(symbol))
    };
    let has_final = graph.states.iter().any(|state| state.accepting);
    vec![
        ("bottom", BOTTOMS.into_iter().find(is_bottom).unwrap_or_default()),
        ("acceptance", if has_final { "final-state" } else { "empty-stack" }),
    ]
}
