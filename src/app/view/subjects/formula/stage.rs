//! A formula being typed, above a choice of pictures.

use deltahat::diagram::formula_tree::{self, Picture};
use deltahat::logic::Theory;
use yew::prelude::*;

use super::by_hand::Resolution;
use super::truth_table::Table;
use crate::shared::Shared;
use crate::view::parts::{Button, ChartFigure, SourceEditor, signs, typeset, use_scratch};
use crate::view::subjects::{StageProps, use_last_read};

const NOTATION: &str = "Type a formula such as p & q -> !r. Several lines are a set of formulas, \
                        and p, p -> q |- q is a sequent.";
const LONGEST_READING: usize = 140;
/// Past this many lines a picture says little, so the text gets more of the stage.
const LONG_SOURCE: usize = 60;

#[derive(Clone, Copy, Default, PartialEq)]
enum View {
    #[default]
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
pub fn Stage(StageProps { source, description, sender }: &StageProps) -> Html {
    let view = use_scratch::<View>("picture of the formula");
    let latest = use_last_read(source, |source| Theory::read(source).ok());
    let is_long = source.lines().nth(LONG_SOURCE).is_some();
    let choice = |(own, label): (View, &'static str)| {
        let setter = view.clone();
        Button::new(label, Callback::from(move |_| setter.set(own))).pressed(*view == own)
    };
    let picture = match (latest.clone(), *view) {
        (None, _) => remark(NOTATION),
        (Some((_, theory)), View::Table) => html! { <Table {theory} /> },
        (Some((source, theory)), View::Resolution) => html! { <Resolution {source} {theory} /> },
        (Some((_, theory)), view) => html! { <Structure {theory} is_shared={view == View::Dag} /> },
    };
    html! {
        <>
            <section class={classes!("typed", "formulas", is_long.then_some("long"))}>
                <SourceEditor
                    label="Formula"
                    placeholder="p & q -> !r"
                    text={source}
                    sender={sender.clone()}
                    mistake={description.clone().err()}
                    signs={signs::FORMULA}
                >
                    { latest.filter(|(text, _)| text == source).map(|(_, theory)| reading(&theory)) }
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
