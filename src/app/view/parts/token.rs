//! The look of a lexer's rule: a colour, and a style of underline for those who see no colour.

use deltahat::lexer::Lexer;
use yew::prelude::*;

use super::typeset;

const LOOKS: usize = 8;

/// `None` is unmatched text.
pub fn token_class(lexer: &Lexer, rule: Option<usize>) -> Classes {
    match rule {
        None => classes!("token", "unmatched"),
        Some(rule) if lexer.rules()[rule].is_skipped => classes!("token", "skipped"),
        Some(rule) => classes!("token", format!("look-{}", rule % LOOKS)),
    }
}

pub fn token_name(lexer: &Lexer, rule: Option<usize>) -> Html {
    let name = match rule.map(|rule| &lexer.rules()[rule]) {
        None => "unmatched".into(),
        Some(rule) if rule.is_skipped => format!("{} (skipped)", typeset::cut(&rule.name, 30)),
        Some(rule) => typeset::cut(&rule.name, 30),
    };
    html! { <mark class={token_class(lexer, rule)}>{ name }</mark> }
}
