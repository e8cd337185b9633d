//! A pattern and a text, above the pattern's automaton and its failure table.

use std::collections::BTreeSet;

use deltahat::base::Result;
use deltahat::diagram::Scene;
use deltahat::document::{Graph, Typed};
use deltahat::operations::playback::{Replay, Searching, Standing, shown};
use yew::prelude::*;

use super::expression::remark;
use crate::model::{Editing, Model};
use crate::shared::Shared;
use crate::view::parts::{Figure, SourceEditor, Span};

const LONGEST_DRAWN: usize = 60;

pub fn view(model: &Model, typed: &Typed, searching: &Result<Shared<Searching>>) -> Html {
    let step = model.run.as_ref().map(|_| model.player.step);
    let spans = searching.as_ref().map(|searching| spans(searching, step)).unwrap_or_default();
    html! {
        <>
            <section class="typed search" key={&*model.key}>
                <SourceEditor
                    label="Pattern"
                    placeholder="abab"
                    text={typed.source().to_owned()}
                    sender={model.sender.clone()}
                    mistake={searching.as_ref().err().cloned()}
                    is_one_line=true
                />
                <SourceEditor
                    label="Text"
                    placeholder="A text to search in"
                    text={typed.sample().to_owned()}
                    on_type={model.sender.with(Editing::Sample)}
                    sender={model.sender.clone()}
                    {spans}
                />
            </section>
            if let Ok(searching) = searching {
                <Links searching={searching.clone()} {step} />
            } else {
                { remark("Type a pattern. Every character stands for itself, spaces too.") }
            }
        </>
    }
}

/// Matches can overlap, so each character is given its classes, and equal neighbours are joined.
fn spans(searching: &Searching, step: Option<usize>) -> Vec<Span> {
    let (text, length) = (&searching.text, searching.pattern.symbols().len());
    let found: Vec<usize> = (searching.matches.iter())
        .filter(|&&(_, when)| step.is_none_or(|step| when <= step))
        .map(|&(start, _)| start)
        .collect();
    let standing = step.and_then(|step| searching.standing(step));
    let (matched, compared) = standing.map_or((0..0, None), |s| (s.matched, s.compared));
    let (mut spans, mut byte) = (Vec::<Span>::new(), 0);
    for (place, c) in text.iter().enumerate() {
        let latest = found[..found.partition_point(|&start| start <= place)].last();
        let class = classes!(
            latest.is_some_and(|start| place < start + length).then_some("found"),
            matched.contains(&place).then_some("partial"),
            (compared == Some(place)).then_some("current"),
        );
        let (bytes, starts) = (byte..byte + c.len_utf8(), latest == Some(&place));
        byte = bytes.end;
        match spans.last_mut() {
            _ if class.is_empty() => {}
            _ if starts => spans.push(Span::new(bytes, classes!(class, "first"))),
            Some(last) if last.class == class && last.bytes.end == bytes.start => {
                last.bytes.end = byte
            }
            _ => spans.push(Span::new(bytes, class)),
        }
    }
    spans
}

#[derive(PartialEq, Properties)]
struct LinksProps {
    searching: Shared<Searching>,
    step: Option<usize>,
}

#[component]
fn Links(&LinksProps { ref searching, step }: &LinksProps) -> Html {
    let picture = use_memo(searching.pattern.clone(), |pattern| {
        let graph =
            (pattern.symbols().len() <= LONGEST_DRAWN).then(|| Graph::of_pattern(pattern))?;
        Some((Shared::new(Scene::new(&graph)), graph))
    });
    let standing = step.and_then(|step| searching.standing(step));
    let (pattern, now) = (&searching.pattern, standing.map(|Standing { state, .. }| state));
    let row = |head: &str, text: &dyn Fn(usize) -> Option<String>| {
        let cell = |state| {
            html! { <td class={(now == Some(state)).then_some("lit")}>{ text(state) }</td> }
        };
        html! {
            <tr><th scope="row">{ head }</th>{ for (0..=pattern.symbols().len()).map(cell) }</tr>
        }
    };
    html! {
        <>
            if let Some((scene, graph)) = &*picture {
                <Figure
                    caption="Its automaton. A dashed failure link is followed when no move fits, and reads nothing."
                    scene={scene.clone()}
                    lit={step.iter().flat_map(|&step| searching.lit(graph, step)).collect::<BTreeSet<_>>()}
                />
            } else {
                { remark(&format!("A pattern is drawn up to a limit of {LONGEST_DRAWN} characters.")) }
            }
            <div class="failures" tabindex="0">
                <table aria-label="Failure table">
                    { row("State", &|state| Some(state.to_string())) }
                    { row("Last matched", &|state| Some(shown(pattern.symbols()[state.checked_sub(1)?]))) }
                    { row("Failure link", &|state| Some(pattern.link(state)?.to_string())) }
                </table>
            </div>
        </>
    }
}
