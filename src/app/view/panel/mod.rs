//! The side panel: tabs about the document, or the tables of a worked solution.

mod compare;
mod convert;
mod definition;
mod exercise;
mod explore;
mod findings;
mod language;
mod length;
mod machine;
mod rival;
mod words;
mod worked;

use yew::prelude::*;

use super::parts::{TransitionTable, roving, signs};
use super::subjects;
use crate::model::{Action, Model, Sample, Tab};

const TABS: [(Tab, &str); 5] = [
    (Tab::Test, "Test"),
    (Tab::Convert, "Convert"),
    (Tab::Explore, "Explore"),
    (Tab::Table, "Table"),
    (Tab::Language, "Language"),
];

pub fn view(model: &Model) -> Html {
    if let Some(worked) = &model.worked {
        return worked::view(model, worked);
    }
    let sample = model.analysis.compiled.sample.as_ref();
    let subject = subjects::of(model);
    let is_offered = |tab: Tab| model.allows(&Action::ShowTab(tab));
    let current = if is_offered(model.tab) { model.tab } else { Tab::Test };
    let tab = |(tab, label): (Tab, &'static str)| {
        let label = match (tab, sample) {
            (Tab::Test, Some(Sample::Scan(_))) => "Tokens",
            (Tab::Test, Some(Sample::Search(_))) => "Matches",
            (Tab::Test, None) => subject.as_ref().map_or(label, |(subject, _)| subject.tab),
            _ => label,
        };
        html! {
            <button
                type="button"
                key={tab as u8}
                id={tab_id(tab)}
                role="tab"
                tabindex={if tab == current { "0" } else { "-1" }}
                aria-controls="tab-panel"
                aria-selected={(tab == current).to_string()}
                onclick={model.sender.on(Action::ShowTab(tab))}
            >
                { label }
            </button>
        }
    };
    let content = match current {
        Tab::Test => match (sample, &subject) {
            (Some(sample), _) => findings::view(model, sample),
            (_, Some((subject, typed))) => (subject.panel)(model, typed),
            _ => {
                html! { <>{ machine::view(model) }{ words::view(model) }{ compare::view(model) }</> }
            }
        },
        Tab::Explore => explore::view(model),
        Tab::Convert => convert::view(model),
        Tab::Table => table(model),
        Tab::Language => language::view(model),
    };
    html! {
        <aside class="panel">
            { exercise::view(model) }
            <div class="tabs" role="tablist" aria-label="Views" onkeydown={roving(model.run.is_some())}>
                { for TABS.into_iter().filter(|&(tab, _)| is_offered(tab)).map(tab) }
            </div>
            <div class="panel-body" id="tab-panel" role="tabpanel" tabindex="0" aria-labelledby={tab_id(current)}>
                // What is half typed belongs to one document, and must not turn up in the next.
                <div key={&*model.key} class="sections">{ content }</div>
            </div>
        </aside>
    }
}

fn tab_id(tab: Tab) -> String {
    format!("tab-{}", tab as u8)
}

fn table(model: &Model) -> Html {
    let (compiled, sender, kind) = (&model.analysis.compiled, &model.sender, model.editor.kind());
    html! {
        <>
            // A machine too large to draw has its table on the stage.
            if model.shows_canvas() {
                <section class="with-signs">
                    <header>
                        <h2>{ "Transition table" }</h2>
                        if kind.lists_moves() { { signs::row_for_focus(signs::of_label(kind)) } }
                    </header>
                    <TransitionTable
                        compiled={compiled.clone()}
                        sender={sender.clone()}
                        lit={model.lit()}
                        subroutine={model.editor.subroutine().cloned()}
                        taken={model.taken()}
                    />
                </section>
            }
            <definition::Definition
                compiled={compiled.clone()}
                sender={sender.clone()}
            />
        </>
    }
}
