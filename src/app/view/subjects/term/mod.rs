//! The stage and the first tab of a lambda term.

mod by_hand;
mod panel;
mod written;

use deltahat::base::Prose;
use deltahat::lambda::{self, Program, Role};
use yew::prelude::*;

use super::{StageProps, Subject, staged};
use crate::shared::Shared;
use crate::view::parts::{MOST_MARKS, SourceEditor, Span, signs, typeset};

pub const SUBJECT: Subject = Subject { stage: staged::<Stage>, tab: "Solve", panel: panel::view };

const NOTATION: &str = "Write a term such as (\\x y.x) a b, or add 2 3. Lines before it may define \
                        names, as in twice = \\f x.f (f x).";
/// Characters of the term in the line that says how it was read.
const READ_AS: usize = 200;

#[component]
fn Stage(StageProps { source, sender, .. }: &StageProps) -> Html {
    let read = use_memo(source.clone(), |source| Program::parse(source).map(Shared::new));
    let program = (*read).as_ref().ok();
    let marks = program.iter().flat_map(|program| &program.marks).take(MOST_MARKS);
    let spans = marks.map(|(span, role)| Span::new(span.clone(), class(*role)));
    html! {
        <>
            <section class="typed lambda">
                <SourceEditor
                    label="Term"
                    placeholder="(\\x.x x) y"
                    text={source}
                    sender={sender.clone()}
                    spans={spans.collect::<Vec<_>>()}
                    mistake={(*read).as_ref().err().cloned()}
                    cautions={program.map(|program| program.cautions.clone()).unwrap_or_default()}
                    signs={signs::TERM}
                >
                    { program.map(|program| typeset::prose(&reading(program))) }
                </SourceEditor>
            </section>
            if let Some(program) = program {
                <by_hand::ByHand key={source.as_str()} {source} program={program.clone()} />
            } else {
                <div class="pane empty"><p>{ NOTATION }</p></div>
            }
        </>
    }
}

fn reading(program: &Program) -> Prose {
    Prose::from("Read as ")
        .then(program.term.excerpt(READ_AS))
        .then(". ")
        .then(lambda::summary(program))
}

fn class(role: Role) -> &'static str {
    match role {
        Role::Free => "free",
        Role::Defined => "defined",
    }
}
