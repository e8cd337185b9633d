//! Finds a command or a document by a few letters of its name.

use deltahat::base::OrderBy;
use web_sys::Element;
use yew::prelude::*;

use super::shortcuts::key;
use crate::browser::scroll;
use crate::commands::{self, Command, Group};
use crate::model::{Action, Keeping, Model, Sender, title_of};
use crate::shared::Shared;
use crate::view::parts::value_of;

const MOST_SHOWN: usize = 80;

/// A command, and the title of its group.
type Choice = (&'static str, Command);

pub fn view(model: &Model) -> Html {
    let documents = model.others().map(|(key, document)| Command {
        label: title_of(document).into(),
        keys: &[],
        action: Keeping::Open(key.clone()).into(),
    });
    let groups = commands::groups()
        .into_iter()
        .chain([Group { title: "Open", commands: documents.collect() }]);
    let choices = groups
        .flat_map(|Group { title, commands }| {
            commands.into_iter().map(move |command| (title, command))
        })
        .filter(|(_, command)| !command.label.is_empty() && model.allows(&command.action));
    html! {
        <Palette choices={Shared::new(choices.collect::<Vec<_>>())} sender={model.sender.clone()} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    choices: Shared<Vec<Choice>>,
    sender: Sender,
}

#[component]
fn Palette(Props { choices, sender }: &Props) -> Html {
    let (query, cursor, list) = (use_state(String::new), use_state(|| 0), use_node_ref());
    let found = search(choices, &query);
    let current = (*cursor).min(found.len().saturating_sub(1));
    use_effect_with((list.clone(), current), |(list, current)| {
        let item = list.cast::<Element>().and_then(|list| list.children().item(*current as u32));
        item.iter().for_each(scroll::into_view);
    });

    let choose = {
        let sender = sender.clone();
        Callback::from(move |action: Action| {
            sender.send(Action::ShowDialog(None));
            sender.send(action);
        })
    };
    let oninput = {
        let (query, cursor) = (query.clone(), cursor.clone());
        move |event: InputEvent| {
            query.set(value_of(&event));
            cursor.set(0);
        }
    };
    let onkeydown = {
        let (choose, count) = (choose.clone(), found.len());
        let chosen = found.get(current).map(|(_, command)| command.action.clone());
        move |event: KeyboardEvent| {
            match (event.key().as_str(), &chosen) {
                ("ArrowDown", Some(_)) => cursor.set((current + 1) % count),
                ("ArrowUp", Some(_)) => cursor.set((current + count - 1) % count),
                ("Enter", Some(action)) => choose.emit(action.clone()),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let item = |(index, (group, command)): (usize, &&Choice)| {
        let action = command.action.clone();
        html! {
            <li
                id={format!("choice-{index}")}
                role="option"
                aria-selected={(index == current).to_string()}
                onclick={choose.reform(move |_| action.clone())}
            >
                <span class="muted">{ *group }</span>
                <span>{ &command.label }</span>
                { command.keys.first().copied().map(key) }
            </li>
        }
    };
    html! {
        <>
            <input
                role="combobox"
                aria-label="Search commands"
                aria-expanded={(!found.is_empty()).to_string()}
                aria-autocomplete="list"
                aria-controls="choices"
                aria-activedescendant={found.get(current).map(|_| format!("choice-{current}"))}
                placeholder="Type a command or the name of a document"
                autofocus=true
                autocomplete="off"
                {oninput}
                {onkeydown}
            />
            <ul
                id="choices"
                role="listbox"
                aria-label="Commands"
                tabindex="-1"
                hidden={found.is_empty()}
                ref={list}
            >
                { for found.iter().enumerate().map(item) }
            </ul>
            if found.is_empty() {
                <p class="muted" role="alert">{ "Nothing by that name can be done here." }</p>
            }
        </>
    }
}

/// Every word of the query must occur, in either spelling. Labels that begin with the query come first.
fn search<'a>(choices: &'a [Choice], query: &str) -> Vec<&'a Choice> {
    let query = folded(query.trim());
    let fits = |(group, command): &&Choice| {
        let text = folded(&format!("{group} {} {}", command.label, command.also_known_as()));
        query.split_whitespace().all(|word| text.contains(word))
    };
    let mut found: Vec<_> = choices.iter().filter(fits).collect();
    found.order_by_key(|(_, command)| !folded(&command.label).starts_with(&query));
    found.truncate(MOST_SHOWN);
    found
}

/// The same for “Minimize” and “minimise”.
fn folded(text: &str) -> String {
    text.to_lowercase().replace("iz", "is")
}
