//! A proof is edited in its boxes, or as text to paste one in.

use deltahat::base::Caution;
use deltahat::logic::Arena;
use deltahat::logic::deduction::{Draft, check, read_sequent};
use yew::prelude::*;

use super::editor::Editor;
use crate::model::Sender;
use crate::view::parts::{Button, SourceEditor, signs, typeset, use_scratch};
use crate::view::subjects::StageProps;

/// A longer proof would be slow to set, so it is shown only as text.
const MOST_BOXED_LINES: usize = 500;

#[component]
pub fn Stage(StageProps { source, sender, .. }: &StageProps) -> Html {
    let wants_text = use_scratch::<bool>("proof as text");
    let fits = Draft::read(source).is_ok_and(|draft| draft.rows.len() <= MOST_BOXED_LINES);
    let is_text = *wants_text || !fits;
    let flip = Callback::from(move |_| wants_text.set(!is_text));
    let switch = Button::new("As text", flip).pressed(is_text).enabled(fits);
    if !is_text {
        return html! { <Editor {source} sender={sender.clone()}>{ switch }</Editor> };
    }
    html! {
        <section class="typed proof-text">
            <div class="proof-tools">
                if !fits {
                    <p class="muted">
                        { format!("Boxes are drawn for up to {MOST_BOXED_LINES} lines.") }
                    </p>
                }
                { switch }
            </div>
            { text(source, sender) }
        </section>
    }
}

fn text(source: &AttrValue, sender: &Sender) -> Html {
    let read = Draft::read(source).map(|draft| (check(&draft), draft.spans(source)));
    let mistake =
        read.as_ref().err().cloned().or(read_sequent(&mut Arena::default(), source).err());
    let cautions = read.iter().flat_map(|(checked, spans)| {
        checked.faults().map(|(line, _, why)| Caution {
            message: format!("Line {line}: {why}"),
            span: spans[line - 1].clone(),
        })
    });
    html! {
        <SourceEditor
            label="Proof"
            placeholder="p, p -> q |- q"
            text={source}
            sender={sender.clone()}
            {mistake}
            cautions={cautions.collect::<Vec<_>>()}
            signs={signs::SEQUENT}
        >
            if let Ok((checked, _)) = &read { <p>{ typeset::prose(&checked.summary()) }</p> }
        </SourceEditor>
    }
}
