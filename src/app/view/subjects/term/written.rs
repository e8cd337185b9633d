//! A term whose redexes can be clicked. Pointing at a variable shows its λ and its other uses.

use deltahat::lambda::{Node, Program, Redex, Rule, Term, Token};
use yew::prelude::*;

use crate::shared::Shared;

/// Characters of a redex in its button's name.
const LABEL: usize = 40;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub term: Term,
    pub program: Shared<Program>,
    /// The outer before the inner.
    pub redexes: Vec<Redex>,
    pub on_pick: Callback<Redex>,
}

pub fn label(term: &Term, Redex { rule, nodes }: &Redex) -> String {
    let verb = match rule {
        Rule::Beta => "Contract",
        Rule::Unfold => "Unfold",
        Rule::Eta => "Contract by η",
    };
    format!("{verb} {}", term.subterm(nodes.clone()).excerpt(LABEL))
}

#[component]
pub fn Written(Props { term, program, redexes, on_pick }: &Props) -> Html {
    let pointed = use_state_eq(|| None::<usize>);
    let (nodes, binders) = (term.nodes(), term.binders());
    // The λ of a β-redex stands for that redex, even if an η-redex starts there too.
    let redex_at = |at: usize| {
        let own = redexes.iter().find(|redex| handle(redex) == at);
        own.or_else(|| redexes.iter().rfind(|redex| redex.nodes.contains(&at)))
    };
    let binder_of =
        |at: usize| if let Node::Lambda(_) = nodes[at] { Some(at) } else { binders[at] };
    let now = pointed.filter(|&at| at < nodes.len());
    let (lit, kin) = (now.and_then(redex_at), now.and_then(binder_of));

    let piece = |tokens: &[Token]| {
        let (at, text) = (tokens[0].at, tokens.iter().map(|token| token.text).collect::<String>());
        let (redex, is_name) = (redex_at(at), !is_punctuation(&tokens[0]));
        let role = match &nodes[at] {
            _ if !is_name => None,
            Node::Variable(name) if binders[at].is_none() => {
                Some(super::class(program.definitions.role(name)))
            }
            _ => Some("bound"),
        };
        let class = classes!(
            role,
            redex.map(|_| "in-redex"),
            lit.is_some_and(|lit| lit.nodes.contains(&at)).then_some("lit"),
            (is_name && kin.is_some() && binder_of(at) == kin).then_some("kin"),
        );
        let point = |at: Option<usize>| {
            let pointed = pointed.setter();
            Callback::from(move |()| pointed.set(at))
        };
        let onclick = redex.cloned().map(|redex| {
            let (on_pick, leave) = (on_pick.clone(), point(None));
            Callback::from(move |_| {
                leave.emit(());
                on_pick.emit(redex.clone());
            })
        });
        let (onmouseenter, onmouseleave) = (point(Some(at)).reform(drop), point(None).reform(drop));
        match redex.filter(|redex| is_name && handle(redex) == at) {
            Some(redex) => html! {
                <button
                    type="button"
                    {class}
                    aria-label={label(term, redex)}
                    {onclick}
                    {onmouseenter}
                    {onmouseleave}
                    onfocus={point(Some(at)).reform(drop)}
                    onblur={point(None).reform(drop)}
                >
                    { text }
                </button>
            },
            None => html! { <span {class} {onclick} {onmouseenter} {onmouseleave}>{ text }</span> },
        }
    };
    let tokens = term.tokens();
    let pieces = tokens.chunk_by(|a, b| a.at == b.at && !is_punctuation(a) && !is_punctuation(b));
    html! { <span class="math written-term">{ for pieces.map(piece) }</span> }
}

/// The node whose text is the redex's button.
fn handle(redex: &Redex) -> usize {
    redex.nodes.start + usize::from(redex.rule == Rule::Beta)
}

fn is_punctuation(token: &Token) -> bool {
    matches!(token.text, "(" | ")" | " " | ".")
}
