//! Makes a random 3-SAT problem, as a new document.

use std::rc::Rc;

use deltahat::document::{Document, Typed, TypedKind};
use deltahat::logic::random::Recipe;
use yew::prelude::*;

use crate::model::{Keeping, Sender};
use crate::view::parts::{Button, value_of};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the open document was made from. The form then offers the next seed.
    pub open: Option<Recipe>,
    pub sender: Sender,
}

#[component]
pub fn Random(Props { open, sender }: &Props) -> Html {
    let fields = use_state(|| {
        let next = open.map(|open| Recipe { seed: open.seed.wrapping_add(1), ..open });
        let Recipe { variables, clauses, seed } = next.unwrap_or(Recipe::at_threshold(100, 1));
        [variables, clauses, seed].map(|number| number.to_string())
    });
    let recipe = match fields.each_ref().map(|text| text.trim().parse()) {
        [Ok(variables), Ok(clauses), Ok(seed)] => {
            let recipe = Recipe { variables, clauses, seed };
            recipe.check().map(|()| recipe).map_err(|error| error.to_string())
        }
        _ => Err("Each is a whole number, of up to nine digits.".into()),
    };
    let field = |(index, label): (usize, &'static str)| {
        let (value, fields) = (fields[index].clone(), fields.clone());
        let oninput = move |event: InputEvent| {
            let mut texts = (*fields).clone();
            texts[index] = value_of(&event);
            if let (0, Ok(variables)) = (index, texts[0].trim().parse()) {
                texts[1] = Recipe::at_threshold(variables, 0).clauses.to_string();
            }
            fields.set(texts);
        };
        html! {
            <label>
                <span class="muted">{ label }</span>
                <input {value} inputmode="numeric" autocomplete="off" {oninput} />
            </label>
        }
    };
    let generate = {
        let (recipe, sender) = (recipe.clone().ok(), sender.clone());
        Callback::from(move |_| {
            if let Some(document) = recipe.and_then(document) {
                sender.send(Keeping::OpenExample(Rc::new(document)));
            }
        })
    };
    let advice = "At about 4.3 clauses to a variable, half are satisfiable and they are hardest.";
    html! {
        <section>
            <h2>{ "Random 3-SAT" }</h2>
            <div class="recipe">
                { for ["Variables", "Clauses", "Seed"].into_iter().enumerate().map(field) }
                { Button::new("Generate", generate).class("outlined").enabled(recipe.is_ok()) }
            </div>
            <p class="muted">{ recipe.err().unwrap_or(advice.into()) }</p>
        </section>
    }
}

fn document(recipe: Recipe) -> Option<Document> {
    Some(Document::new(recipe.title(), Typed::new(TypedKind::Formula, &recipe.source().ok()?, "")))
}
