//! The person's documents, the gallery of examples, and the bin.

mod gallery;
mod starters;

use deltahat::base::counted;
use deltahat::document::Kind;
use deltahat::library::{Entry, Key, Record};
use gloo::dialogs::confirm;
use js_sys::Date;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use self::gallery::Gallery;
use crate::model::{Dialog, Exercising, Keeping, Model, Sender, Transfer, title_of};
use crate::shared::Shared;
use crate::view::parts::{Button, Icon, Rows, Thumbnail, button, value_of};

const ROW_HEIGHT: usize = 60;

pub fn view(model: &Model) -> Html {
    html! {
        <>
            { starters::view(model) }
            <div class="button-row">
                { button(model, "Exercises and the course", Exercising::Browse(None)).class("tinted") }
                { button(model, "Practice", Dialog::PracticeTopics).class("outlined") }
                { button(model, "The pumping game", Dialog::PumpingGame).class("outlined") }
                { button(model, "The diagonal argument", Dialog::Diagonal).class("outlined") }
                { button(model, "Open a file", Transfer::PickFiles).class("outlined") }
                <span class="muted">
                    { "or drop or paste one, also from JFLAP and other tools" }
                </span>
            </div>
            <div class="shelves">
                <Documents
                    entries={model.entries.clone()}
                    open={model.key.clone()}
                    sender={model.sender.clone()}
                />
                <Gallery sender={model.sender.clone()} />
            </div>
        </>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    entries: Shared<Vec<Entry>>,
    open: Key,
    sender: Sender,
}

#[component]
fn Documents(props: &Props) -> Html {
    let (query, renaming) = (use_state(String::new), use_state(|| None::<Key>));
    let is_binned = |entry: &Entry| entry.record.as_ref().is_ok_and(|record| record.deleted);
    let fits = |entry: &&Entry| title(entry).to_lowercase().contains(&query.to_lowercase());
    let (binned, kept): (Vec<_>, Vec<_>) =
        props.entries.iter().filter(fits).cloned().partition(is_binned);
    let list = |label: &'static str, entries: Vec<Entry>| {
        let (count, props, renaming) = (entries.len(), props.clone(), renaming.clone());
        let row = move |index: usize| row(&props, &entries[index], &renaming);
        html! { <Rows {label} class="documents" {count} height={ROW_HEIGHT} {row} /> }
    };
    let oninput = {
        let query = query.clone();
        move |event: InputEvent| query.set(value_of(&event))
    };
    html! {
        <section>
            <header>
                <h3>{ "Your documents" }</h3>
                <input type="search" aria-label="Find a document" placeholder="Find" {oninput} />
            </header>
            { list("Your documents", kept) }
            if !binned.is_empty() {
                <details>
                    <summary>{ format!("Bin ({})", binned.len()) }</summary>
                    { list("Bin", binned) }
                </details>
            }
            <div
                class="button-row"
            >
                { Button::sending(&props.sender, "Back up all", Transfer::BackUp).with_icon(Icon::Download) }
                { Button::sending(&props.sender, "Restore a backup", Transfer::PickFiles) }
            </div>
        </section>
    }
}

fn title(entry: &Entry) -> &str {
    entry.record.as_ref().map_or("Unreadable document", |record| title_of(&record.document))
}

fn row(
    Props { open, sender, .. }: &Props,
    entry: &Entry,
    renaming: &UseStateHandle<Option<Key>>,
) -> Html {
    let (key, title) = (&entry.key, title(entry));
    let named = |verb: &str| format!("{verb} {title}");
    let download = Button::sending(sender, named("Download"), Transfer::Download(key.clone()))
        .icon_only(Icon::Download);
    let erase = {
        let (sender, key) = (sender.clone(), key.clone());
        let question = format!("Erase “{title}” for good? This cannot be undone.");
        let onclick = move |_| {
            if confirm(&question) {
                sender.send(Keeping::Erase(key.clone()));
            }
        };
        Button::new(named("Erase"), onclick.into()).icon_only(Icon::Bin)
    };
    let actions = match &entry.record {
        Err(_) => html! { <>{ download }{ erase }</> },
        Ok(record) if record.deleted => {
            html! {
                <>{ Button::sending(sender, "Restore", Keeping::Restore(key.clone())) }{ erase }</>
            }
        }
        Ok(_) => {
            let (renaming, renamed) = (renaming.clone(), key.clone());
            html! {
                <>
                    { Button::new(named("Rename"), (move |_| renaming.set(Some(renamed.clone()))).into()).icon_only(Icon::Rename) }
                    { Button::sending(sender, named("Duplicate"), Keeping::Duplicate(key.clone())).icon_only(Icon::Duplicate) }
                    { download }
                    { Button::sending(sender, named("Delete"), Keeping::Delete(key.clone())).icon_only(Icon::Bin) }
                </>
            }
        }
    };
    let name = if renaming.as_ref() == Some(key) {
        let (sender, key, renaming) = (sender.clone(), key.clone(), renaming.clone());
        let done = move |title: Option<String>| {
            title.into_iter().for_each(|title| sender.send(Keeping::Rename(key.clone(), title)));
            renaming.set(None);
        };
        html! { <Renamer title={title.to_owned()} {done} /> }
    } else {
        let about = entry.record.as_ref().map_or_else(|(error, _)| error.to_string(), about);
        html! {
            <button
                type="button"
                class="entry"
                disabled={entry.record.is_err()}
                onclick={sender.on(Keeping::Open(key.clone()))}
            >
                { entry.record.as_ref().ok().map(|record| html! { <Thumbnail document={record.document.clone()} /> }) }
                <span>
                    <b title={title.to_owned()}>{ title }</b>
                    <span class="muted" title={about.clone()}>
                        { entry.unsaved.map(|_| html! { <span class="unsaved">{ "Not saved · " }</span> }) }
                        { about }
                    </span>
                </span>
            </button>
        }
    };
    html! {
        <tr key={&**key} class={(key == open).then_some("lit")}>
            <th scope="row">{ name }</th>
            <td>{ actions }</td>
        </tr>
    }
}

fn about(Record { document, modified, .. }: &Record) -> String {
    let noun = Kind::of(&document.body).noun();
    let mut size = noun[..1].to_uppercase() + &noun[1..];
    size.extend(
        document.graph().map(|graph| format!(", {}", counted(graph.states.len(), "state"))),
    );
    let age = match ((Date::now() as u64).saturating_sub(*modified) / 60_000) as usize {
        0 => return format!("{size} · just now"),
        minutes @ ..60 => counted(minutes, "minute"),
        minutes @ ..1_440 => counted(minutes / 60, "hour"),
        minutes => counted(minutes / 1_440, "day"),
    };
    format!("{size} · {age} ago")
}

#[derive(PartialEq, Properties)]
struct RenamerProps {
    title: String,
    /// Hears the new title, or `None` on Escape.
    done: Callback<Option<String>>,
}

#[component]
fn Renamer(RenamerProps { title, done }: &RenamerProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), title.clone()), |(node, title)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(title);
            input.focus().ok();
            input.select();
        }
    });
    let is_cancelled = use_mut_ref(|| false);
    let onkeydown = {
        let is_cancelled = is_cancelled.clone();
        move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | "Escape") {
                // Or Escape would close the dialog too.
                event.prevent_default();
                is_cancelled.replace(event.key() == "Escape");
                event.target_unchecked_into::<HtmlInputElement>().blur().ok();
            }
        }
    };
    let onblur =
        done.reform(move |event: FocusEvent| (!*is_cancelled.borrow()).then(|| value_of(&event)));
    html! { <input ref={node} aria-label="New name" {onkeydown} {onblur} /> }
}
