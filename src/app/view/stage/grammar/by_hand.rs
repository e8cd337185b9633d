//! Deriving by hand: the form with its variables as buttons, their rules, and the tree so far.

use std::rc::Rc;

use deltahat::base::{Budget, Prose};
use deltahat::document::Typed;
use deltahat::grammar::parsing::{Parser, Rewrite};
use deltahat::grammar::{Grammar, Item, Printer};
use deltahat::operations::parsing::{ByHand, Prospect};
use yew::prelude::*;

use super::super::expression::remark;
use crate::model::Model;
use crate::shared::Shared;
use crate::view::parts::{Button, ChartFigure, typeset, use_scratch, use_scratch_about, value_of};

const MOST_RULES: usize = 200;
/// Earlier forms on show.
const MOST_FORMS: usize = 30;

pub fn view(model: &Model, typed: &Typed) -> Html {
    let Ok((parsed, _)) = typed.grammar() else { return Html::default() };
    let (source, grammar) = (typed.source().to_owned(), parsed.grammar.clone());
    html! { <div class="panes"><Sheet key={&*model.key} {source} {grammar} /></div> }
}

#[derive(PartialEq, Properties)]
struct Props {
    source: AttrValue,
    grammar: Grammar,
}

/// Changes the derivation.
type Edit = Callback<Rc<dyn Fn(&mut ByHand)>>;

fn on<E: 'static>(edit: &Edit, change: impl Fn(&mut ByHand) + 'static) -> Callback<E> {
    let change: Rc<dyn Fn(&mut ByHand)> = Rc::new(change);
    edit.reform(move |_| change.clone())
}

#[component]
fn Sheet(Props { source, grammar }: &Props) -> Html {
    let parser = use_memo(grammar.clone(), Parser::new);
    let goal = use_scratch::<String>("goal");
    let hand = use_scratch_about("derivation", source.clone(), ByHand::default);
    let edit: Edit = {
        let kept = hand.clone();
        Callback::from(move |change: Rc<dyn Fn(&mut ByHand)>| {
            let mut hand = ByHand::clone(&kept);
            change(&mut hand);
            kept.set(hand);
        })
    };
    let (prospect, sentence) = hand.judge(&parser, &goal, &Budget::INSTANT);
    let class = match prospect {
        Prospect::Open => "muted",
        Prospect::Reached => "outcome same",
        Prospect::Lost => "outcome different",
    };
    let (printer, has_begun) = (Printer::new(grammar), !hand.derivation().0.is_empty());
    let set_goal = goal.clone();
    html! {
        <div class="deriving">
            <section aria-label="Derivation by hand">
                <div class="button-row">
                    <input
                        class="new-word"
                        aria-label="Goal word"
                        placeholder="Goal word, if any"
                        value={(*goal).clone()}
                        autocomplete="off"
                        autocapitalize="off"
                        spellcheck="false"
                        oninput={move |event: InputEvent| set_goal.set(value_of(&event))}
                    />
                    { Button::new("Take back", on(&edit, ByHand::undo)).class("outlined").enabled(has_begun) }
                    { Button::new("Start again", on(&edit, |it| *it = ByHand::default())).class("outlined").enabled(has_begun) }
                </div>
                { form(grammar, &printer, &hand, &edit) }
                <p {class} role="status">{ typeset::prose(&sentence) }</p>
                if has_begun {
                    <p class="history">{ typeset::prose(&history(grammar, &printer, &hand)) }</p>
                }
            </section>
            { tree(grammar, &printer, &hand, &edit) }
        </div>
    }
}

fn variable_name(printer: &Printer, item: Item, place: usize) -> AttrValue {
    format!("{} at {}", printer.item(item), place + 1).into()
}

fn form(grammar: &Grammar, printer: &Printer, hand: &ByHand, edit: &Edit) -> Html {
    let (form, open) = (hand.form(grammar), hand.open_places(grammar));
    let (picked, rewrites) = hand.choices(grammar).unzip();
    let symbol = |(place, &item): (usize, &Item)| {
        let text = typeset::prose(&printer.say_item(item));
        if !open.contains(&place) {
            return html! { <span>{ text }</span> };
        }
        html! {
            <button
                type="button"
                class="outlined"
                aria-label={variable_name(printer, item, place)}
                aria-pressed={(picked == Some(place)).to_string()}
                onclick={on(edit, move |hand| hand.pick(place))}
            >
                { text }
            </button>
        }
    };
    let rule = |rewrite: Rewrite| {
        let rule = &grammar.rules()[rewrite.rule];
        html! {
            <button
                type="button"
                class="outlined"
                aria-label={printer.rule(rule)}
                title={format!("Apply at symbol {}", rewrite.at + 1)}
                onclick={on(edit, move |hand| hand.apply(rewrite))}
            >
                <span>{ typeset::prose(&printer.say_rule(rule)) }</span>
            </button>
        }
    };
    html! {
        <>
            <div class="form" role="group" aria-label="Sentential form">
                <>{ for form.iter().enumerate().take(1_000).map(symbol) }</>
                if form.is_empty() { { typeset::formula("ε") } }
            </div>
            if let Some(rewrites) = rewrites {
                <div class="choices" role="group" aria-label="Rules">
                    { for rewrites.into_iter().take(MOST_RULES).map(rule) }
                </div>
            }
        </>
    }
}

fn history(grammar: &Grammar, printer: &Printer, hand: &ByHand) -> Prose {
    let last = hand.derivation().0.len();
    let first = last.saturating_sub(MOST_FORMS);
    let forms =
        (first..=last).map(|count| printer.say_form(&hand.derivation().form(grammar, count)));
    let dots = (first > 0).then(|| Prose::formula("…"));
    Prose::joined(dots.into_iter().chain(forms), &Prose::formula(" ⇒ "))
}

fn tree(grammar: &Grammar, printer: &Printer, hand: &ByHand, edit: &Edit) -> Option<Html> {
    let (chart, frontier) = match hand.chart(grammar)? {
        Ok(drawn) => drawn,
        Err(error) => return Some(remark(&error.to_string())),
    };
    let form = hand.form(grammar);
    let named = |place: usize| (frontier[place], variable_name(printer, form[place], place));
    let pickable: Vec<_> = hand.open_places(grammar).into_iter().map(named).collect();
    let edit = edit.clone();
    let on_pick = Callback::from(move |node| {
        if let Some(place) = frontier.iter().position(|&leaf| leaf == node) {
            edit.emit(Rc::new(move |hand| hand.pick(place)));
        }
    });
    Some(html! {
        <ChartFigure caption="Parse tree so far" chart={Shared::new(chart)} {pickable} {on_pick} />
    })
}
