//! The stage and the first tab of a correspondence problem.

mod board;
mod panel;
mod rows;

use deltahat::pcp;
use yew::prelude::*;

use super::Subject;
use crate::model::{Sender, Studying};
use crate::shared::Shared;
use crate::view::parts::{SourceEditor, signs, typeset};

pub const SUBJECT: Subject = Subject {
    stage: |model, typed| {
        html! {
            <Stage
                key={&*model.key}
                source={typed.source().to_owned()}
                laid={model.studies.laid(typed.source()).to_vec()}
                sender={model.sender.clone()}
            />
        }
    },
    tab: "Solve",
    panel: panel::view,
};

const NOTATION: &str = "Write each domino as top/bottom, with commas between them. A long symbol is \
                        written like <q0>. Put first: in front if a match must start with the first.";

#[derive(PartialEq, Properties)]
struct Props {
    source: AttrValue,
    laid: Vec<usize>,
    sender: Sender,
}

#[component]
fn Stage(Props { source, laid, sender }: &Props) -> Html {
    let read = use_memo(source.clone(), |source| pcp::parse(source).map(Shared::new));
    let problem = (*read).as_ref().ok();
    html! {
        <>
            <section class="typed dominoes">
                <SourceEditor
                    label="Dominoes"
                    placeholder="a/baa, ab/aa, bba/bb"
                    text={source}
                    sender={sender.clone()}
                    mistake={(*read).as_ref().err().cloned()}
                    signs={signs::WORD}
                >
                    { problem.map(|problem| typeset::prose(&pcp::summary(problem))) }
                </SourceEditor>
            </section>
            if let Some(problem) = problem {
                <board::Board
                    problem={problem.clone()}
                    laid={laid.clone()}
                    on_lay={sender.with(Studying::Lay)}
                />
            } else {
                <div class="pane empty"><p>{ NOTATION }</p></div>
            }
        </>
    }
}
