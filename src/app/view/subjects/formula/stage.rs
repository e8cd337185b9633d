//! A formula being typed, above a choice of pictures.

use deltahat::base::{Prose, Result};
use deltahat::diagram::formula_tree::{self, Picture};
use deltahat::logic::Theory;
use yew::prelude::*;

use super::by_hand::Resolution;
use super::truth_table::Table;
use crate::model::{Editing, Sender};
use crate::shared::Shared;
use crate::view::parts::{Button, ChartFigure, SourceEditor, signs, typeset};

const NOTATION: &str = "Type a formula such as p & q -> !r. Several lines are a set of formulas, \
                        and p, p -> q |- q is a sequent.";
const LONGEST_READING: usize = 140;
/// Past this many lines a picture says little, so the text gets more of the stage.
const LONG_SOURCE: usize = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    pub description: Result<Prose>,
    pub sender: Sender,
}

#[derive(Clone, Copy, PartialEq)]
enum View {
    Tree,
    Dag,
    Table,
    Resolution,
}

const VIEWS: [(View, &str); 4] = [
    (View::Tree, "Parse tree"),
    (View::Dag, "Shared DAG"),
    (View::Table, "Truth table"),
    (View::Resolution, "Resolve by hand"),
];

#[component]
pub fn Stage(Props { source, description, sender }: &Props) -> Html {
    let view = use_state_eq(|| View::Tree);
    let read = use_memo(source.clone(), |source| Theory::read(source).ok().map(Shared::new));
    // Half-typed text keeps the last picture.
    let latest = use_mut_ref(|| None);
    if read.is_some() || source.trim().is_empty() {
        latest.replace(Option::clone(&read));
    }
    let is_long = source.lines().nth(LONG_SOURCE).is_some();
    let choice = |(own, label): (View, &'static str)| {
        let setter = view.setter();
        Button::new(label, Callback::from(move |_| setter.set(own))).pressed(*view == own)
    };
    let picture = match (latest.borrow().clone(), *view) {
        (None, _) => remark(NOTATION),
        (Some(theory), View::Table) => html! { <Table {theory} /> },
        (Some(theory), View::Resolution) => html! { <Resolution {theory} /> },
        (Some(theory), view) => html! { <Structure {theory} is_shared={view == View::Dag} /> },
    };
    html! {
        <>
            <section class={classes!("typed", "formulas", is_long.then_some("long"))}>
                <SourceEditor
                    label="Formula"
                    placeholder="p & q -> !r"
                    text={source}
                    on_type={sender.with(Editing::Source)}
                    sender={sender.clone()}
                    mistake={description.clone().err()}
                    signs={signs::FORMULA}
                    is_first=true
                >
                    { Option::as_ref(&read).map(|theory| reading(theory)) }
                    if let Ok(description) = description { <p>{ typeset::prose(description) }</p> }
                </SourceEditor>
            </section>
            <div class="pictures">
                <div class="toolbar" role="group" aria-label="Picture">
                    { for VIEWS.map(choice) }
                </div>
                { picture }
            </div>
        </>
    }
}

pub fn reading(theory: &Theory) -> Html {
    let names = theory.names();
    let printer = theory.arena.printer().explicit().naming(&names).within(LONGEST_READING);
    html! { <p>{ "Read as " }{ typeset::prose(&printer.prose(theory.whole)) }</p> }
}

pub fn remark(text: &str) -> Html {
    html! { <div class="pane empty"><p>{ text }</p></div> }
}

#[derive(PartialEq, Properties)]
struct StructureProps {
    theory: Shared<Theory>,
    is_shared: bool,
}

#[component]
fn Structure(&StructureProps { ref theory, is_shared }: &StructureProps) -> Html {
    let (caption, picture) = match is_shared {
        true => ("Equal subformulas are one node", formula_tree::dag(theory)),
        false => ("Its parse tree", formula_tree::tree(theory)),
    };
    match picture.map(Picture::still) {
        Ok(Picture { chart, .. }) => html! { <ChartFigure {caption} chart={Shared::new(chart)} /> },
        Err(error) => remark(&error.to_string()),
    }
}
