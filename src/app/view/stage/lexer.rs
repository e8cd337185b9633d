//! A lexer's rules, above its sample text with the tokens marked.

use deltahat::base::Result;
use deltahat::document::Typed;
use deltahat::operations::playback::Scanning;
use yew::prelude::*;

use crate::model::{Editing, Model};
use crate::shared::Shared;
use crate::view::parts::{SourceEditor, Span, token_class, token_name};

const NOTATION: &str = "Write name = expression, one to a line. The longest match wins, and a tie \
                        goes to the earlier rule. Put skip before a name to drop its tokens.";
const MOST_IN_LEGEND: usize = 40;

pub fn view(model: &Model, typed: &Typed, scanning: &Result<Shared<Scanning>>) -> Html {
    let (mistake, scanning) = (scanning.as_ref().err().cloned(), scanning.as_deref().ok());
    let now = model.run.as_ref().map(|_| model.player.step);
    html! {
        <section class="typed" key={&*model.key}>
            <SourceEditor
                label="Rules"
                placeholder="number = [0-9]+"
                text={typed.source().to_owned()}
                sender={model.sender.clone()}
                spans={scanning.map(|scanning| names(scanning, now)).unwrap_or_default()}
                {mistake}
                cautions={scanning.map(|scanning| scanning.cautions.clone()).unwrap_or_default()}
            >
                { NOTATION }
            </SourceEditor>
            <SourceEditor
                label="Text"
                placeholder="A text to split into tokens"
                text={typed.sample().to_owned()}
                on_type={model.sender.with(Editing::Sample)}
                sender={model.sender.clone()}
                spans={scanning.map(|scanning| tokens(scanning, now)).unwrap_or_default()}
            >
                { scanning.map(legend) }
            </SourceEditor>
        </section>
    }
}

fn names(Scanning { lexer, steps, .. }: &Scanning, now: Option<usize>) -> Vec<Span> {
    let winner = now.and_then(|now| steps.get(now)?.token.rule);
    let name = |index: usize| {
        let class =
            classes!(token_class(lexer, Some(index)), (winner == Some(index)).then_some("current"));
        Span::new(lexer.rules()[index].name_span.clone(), class)
    };
    (0..lexer.rules().len()).map(name).collect()
}

/// While the player runs, only the tokens that it has come to.
fn tokens(Scanning { lexer, steps, .. }: &Scanning, now: Option<usize>) -> Vec<Span> {
    let reached = steps.iter().enumerate().take(now.map_or(usize::MAX, |now| now + 1));
    let spans = reached.map(|(index, step)| {
        let current = (now == Some(index)).then_some("current");
        Span::new(step.token.span.clone(), classes!(token_class(lexer, step.token.rule), current))
    });
    spans.collect()
}

fn legend(Scanning { lexer, .. }: &Scanning) -> Html {
    let rules = (0..lexer.rules().len().min(MOST_IN_LEGEND)).map(Some).chain([None]);
    html! {
        <ul class="legend" aria-label="Legend">
            { for rules.map(|rule| html! { <li>{ token_name(lexer, rule) }</li> }) }
        </ul>
    }
}
