//! What the page has to tell: lasting banners, passing notices, and the progress of a task.

use deltahat::base::counted;
use deltahat::library::Refusal;
use yew::prelude::*;

use super::parts::{Button, Icon, button};
use crate::model::{Action, Dialog, Model, Notice, Task, Tone, Transfer};

pub fn banners(model: &Model) -> Html {
    html! {
        <>
            { model.library.refusal(&model.key).map(|refusal| not_saved(model, refusal)) }
            { model.update.as_ref().map(|_| new_version(model)) }
        </>
    }
}

pub fn floating(model: &Model) -> Html {
    html! {
        <div class="notices" aria-live="polite">
            { model.task.as_ref().map(|task| progress(model, task)) }
            <>{ for model.notices.iter().map(|shown| notice(model, shown)) }</>
        </div>
    }
}

fn not_saved(model: &Model, refusal: Refusal) -> Html {
    let cause = match refusal {
        Refusal::Full => "The browser’s storage is full, so this document is not saved.",
        Refusal::Blocked => "The browser blocks storage, so this document is not saved.",
        Refusal::TooLarge => "This document is too large for the browser’s storage.",
    };
    html! {
        <div class="banner warning" role="alert">
            { Icon::Warning.view() }
            <p>{ cause }{ " Download it before you close this tab." }</p>
            { button(model, "Download", Transfer::Download(model.key.clone())).class("outlined") }
            if refusal == Refusal::Full {
                { button(model, "Make room", Dialog::Library).class("outlined") }
            }
        </div>
    }
}

fn new_version(model: &Model) -> Html {
    let advice = match model.library.has_unsaved_work() {
        true => "Download what is not saved before you reload.",
        false => "Your work is saved.",
    };
    html! {
        <div class="banner" role="status">
            <p>{ "A new version of Deltahat is ready. " }{ advice }</p>
            { button(model, "Reload", Action::InstallUpdate).class("outlined") }
        </div>
    }
}

fn progress(model: &Model, Task { purpose, states_built, .. }: &Task) -> Html {
    let so_far =
        (*states_built > 0).then(|| format!(" {} so far", counted(*states_built, "state")));
    html! {
        <div class="notice progress" role="status">
            <span class="spinner" />
            <p>{ purpose.title() }{ "…" }{ so_far }</p>
            { button(model, "Cancel", Action::CancelTask).class("outlined") }
        </div>
    }
}

fn notice(model: &Model, Notice { id, tone, text, offer, .. }: &Notice) -> Html {
    let (class, role) = match tone {
        Tone::News => ("news", "status"),
        Tone::Warning => ("warning", "alert"),
        Tone::Error => ("error", "alert"),
    };
    let offer = offer.clone().map(|(label, action)| {
        let (sender, dismiss) = (model.sender.clone(), Action::Dismiss(*id));
        let take = move |_| [&dismiss, &action].into_iter().for_each(|a| sender.send(a.clone()));
        Html::from(Button::new(label, take.into()).class("link"))
    });
    html! {
        <div key={*id} class={classes!("notice", class)} {role}>
            { (*tone != Tone::News).then(|| Icon::Warning.view()) }
            <p>{ text }</p>
            { offer }
            { button(model, "Dismiss", Action::Dismiss(*id)).icon_only(Icon::Close) }
        </div>
    }
}
