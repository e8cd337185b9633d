//! A form for each of the four moves. It keeps its draft, and shows why a move was refused.

use std::ops::RangeInclusive;

use deltahat::base::{Result, counted};
use deltahat::pumping::{Lemma, MAX_I, Move, Split, shorthand};
use yew::prelude::*;

use super::{Play, math, play_on_click, tape};
use crate::view::parts::{Button, value_of};

#[derive(PartialEq, Properties)]
pub struct LengthProps {
    pub lemma: Lemma,
    pub play: Play,
}

#[component]
pub fn LengthPicker(LengthProps { lemma, play }: &LengthProps) -> Html {
    let max_p = lemma.terms().max_p;
    let p = use_state(|| max_p / 2);
    html! {
        <MoveForm label="Play this length" draft={Ok(Move::Length(*p))} {play}>
            { slider("Pumping length", "p", *p, 1..=max_p, setter(&p)) }
        </MoveForm>
    }
}

#[derive(PartialEq, Properties)]
pub struct WordProps {
    pub p: usize,
    pub alphabet: &'static str,
    pub play: Play,
}

#[component]
pub fn WordPicker(WordProps { p, alphabet, play }: &WordProps) -> Html {
    let text = use_state(String::new);
    let word = shorthand::read(&text, alphabet, *p);
    let give_up = Button::new("I find no word", play_on_click(play, Move::NoWord));
    let [first, last] = [&alphabet[..1], &alphabet[alphabet.len() - 1..]];
    html! {
        <MoveForm
            label="Play this word"
            draft={word.clone().map(Move::Word)}
            {play}
            other={Html::from(give_up)}
        >
            <input
                aria-label="Word"
                value={(*text).clone()}
                placeholder={format!("Exponents save typing: {first}^3 {last}^p ({first}{last})^{{p+1}}")}
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                oninput={setter(&text).reform(|event: InputEvent| value_of(&event))}
            />
            if let Some(word) = word.as_ref().ok().filter(|word| !word.is_empty()) {
                { tape::plain(word) }
                <p class="muted">{ counted(word.len(), "symbol") }</p>
            }
        </MoveForm>
    }
}

#[derive(PartialEq, Properties)]
pub struct SplitProps {
    pub lemma: Lemma,
    pub p: usize,
    pub word: String,
    pub play: Play,
}

#[component]
pub fn SplitPicker(&SplitProps { lemma, p, ref word, ref play }: &SplitProps) -> Html {
    // The split, and the cells of the clicks that wait for more.
    let draft = use_state(|| (Split::single(0, 1), Vec::new()));
    let (split, clicks) = (*draft).clone();
    let (length, names) = (word.len(), lemma.terms().parts);
    let pick = setter(&draft).reform(move |cell: usize| {
        let clicks = [&clicks[..], &[cell]].concat();
        let is_complete = clicks.len() == names.len() - 1;
        (Split::between(&clicks), if is_complete { Vec::new() } else { clicks })
    });
    let part_slider = |(part, name): (usize, &&str)| {
        let slide = setter(&draft).reform(move |value| {
            let Split(mut lengths) = split;
            lengths[part] = value;
            (Split(lengths).within(length), Vec::new())
        });
        let most = if part == 0 { length - 1 } else { length };
        slider(format!("Length of {name}"), &format!("|{name}|"), split.0[part], 0..=most, slide)
    };
    let advice = match lemma {
        Lemma::Regular => "Click the first and the last symbol of $y$, left of the dashed line.",
        Lemma::ContextFree => {
            "Click the first and the last symbol of $v$, and then of $x$, left of the dashed line."
        }
    };
    html! {
        <MoveForm label="Play this split" draft={Ok(Move::Split(split))} {play}>
            { tape::clickable(lemma, word, split, p, &pick) }
            <p class="muted">{ math::text(advice) }</p>
            <div class="sliders">
                { for names[..names.len() - 1].iter().enumerate().map(part_slider) }
            </div>
        </MoveForm>
    }
}

#[derive(PartialEq, Properties)]
pub struct ExponentProps {
    pub lemma: Lemma,
    pub word: String,
    pub split: Split,
    pub play: Play,
}

#[component]
pub fn ExponentPicker(ExponentProps { lemma, word, split, play }: &ExponentProps) -> Html {
    let i = use_state(|| 1);
    let label = if *lemma == Lemma::Regular { "Copies of y" } else { "Copies of v and x" };
    let pumped = format!("${} = {}$", lemma.terms().pumped(*i), split.write_pumped(word, *i));
    html! {
        <MoveForm label="Pump" draft={Ok(Move::Exponent(*i))} {play}>
            <div class="sliders">
                { slider(label, "i", *i, 0..=MAX_I, setter(&i)) }
                <p>{ math::text(&pumped) }</p>
            </div>
            { tape::pumped(*lemma, word, *split, *i) }
        </MoveForm>
    }
}

#[derive(PartialEq, Properties)]
struct FormProps {
    label: &'static str,
    draft: Result<Move>,
    play: Play,
    /// Stands beside the button that plays.
    #[prop_or_default]
    other: Html,
    children: Html,
}

#[component]
fn MoveForm(FormProps { label, draft, play, other, children }: &FormProps) -> Html {
    // A refusal is kept with its draft, and so goes away when the draft changes.
    let refused = use_state(|| None);
    let onsubmit = {
        let (draft, play, refused) = (draft.clone(), play.clone(), refused.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            if let Err(error) = draft.clone().and_then(|next| play.emit(next)) {
                refused.set(Some((draft.clone(), error)));
            }
        }
    };
    let refusal = refused.as_ref().filter(|(tried, _)| tried == draft);
    html! {
        <form {onsubmit}>
            { children.clone() }
            <div class="button-row">
                <button type="submit" class="primary">{ *label }</button>
                { other.clone() }
                if let Some((_, error)) = refusal {
                    <p class="illegal" role="alert">{ error.to_string() }</p>
                }
            </div>
        </form>
    }
}

fn slider(
    label: impl Into<AttrValue>,
    name: &str,
    value: usize,
    range: RangeInclusive<usize>,
    set: Callback<usize>,
) -> Html {
    html! {
        <label class="slider">
            { math::text(&format!("${name} = {value}$")) }
            <input
                type="range"
                aria-label={label.into()}
                min={range.start().to_string()}
                max={range.end().to_string()}
                value={value.to_string()}
                oninput={set.reform(move |event: InputEvent| value_of(&event).parse().unwrap_or(value))}
            />
        </label>
    }
}

fn setter<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}
