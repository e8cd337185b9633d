//! The page as a function of the model.
//!
//! A view is a plain function. It is a component only where it has state of its own, or where it is
//! costly and should be skipped while its input stays the same.

mod dialogs;
mod drawer;
mod embed;
mod messages;
mod panel;
mod parts;
mod player;
mod presentation;
mod stage;
mod subjects;
mod top_bar;

use yew::prelude::*;

use self::parts::Magnification;
use crate::browser::files;
use crate::model::{Model, Scratchpad, Sender, Transfer};

pub fn page(model: &Model) -> Html {
    html! {
        <ContextProvider<Scratchpad> context={model.studies.scratchpad.clone()}>
            { model.embed.map_or_else(|| workbench(model), |embed| embed::view(model, embed)) }
        </ContextProvider<Scratchpad>>
    }
}

fn workbench(model: &Model) -> Html {
    html! {
        <div class={classes!("workbench", model.is_presenting.then_some("presenting"))}>
            { if model.is_presenting { presentation::bar(model) } else { top_bar::view(model) } }
            <div class="banners">{ messages::banners(model) }</div>
            <main class="stage">
                <ContextProvider<Sender> context={model.sender.clone()}>
                    <ContextProvider<Magnification> context={presentation::magnification(model)}>
                        { stage::view(model) }
                    </ContextProvider<Magnification>>
                </ContextProvider<Sender>>
                // A dialog makes the rest of the page inert, so it shows the messages itself.
                if model.dialog.is_none() { { messages::floating(model) } }
            </main>
            { drawer::view(model, panel::view(model)) }
            if model.worked.is_some() || model.has_runs() { { player::view(model) } }
            // Its place stays filled, or its siblings would shift and lose their state.
            { dialogs::view(model).unwrap_or_default() }
            { file_picker(model) }
        </div>
    }
}

fn file_picker(model: &Model) -> Html {
    let onchange = files::on_chosen(model.sender.with(Transfer::OpenFiles));
    html! { <input id={files::PICKER} type="file" multiple=true hidden=true {onchange} /> }
}
