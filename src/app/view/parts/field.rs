//! A line of text that takes effect on Enter or on leaving. Refused text stays, with the reason.

use deltahat::base::Alphabet;
use deltahat::finite::label;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::{Editing, Sender};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Applies the text, or says why not.
    pub commit: Callback<String, Result<(), String>>,
    #[prop_or_default]
    pub placeholder: AttrValue,
    /// Shown instead of the text while the focus is elsewhere.
    #[prop_or_default]
    pub face: Option<Html>,
}

/// The text of the input, text area or menu that an event came from.
pub fn value_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

#[component]
pub fn Field(props: &Props) -> Html {
    let draft = use_mut_ref(|| None::<String>);
    let refusal = use_state(|| None::<String>);

    let oninput = {
        let (draft, refusal) = (draft.clone(), refusal.clone());
        move |event: InputEvent| {
            draft.replace(Some(value_of(&event)));
            refusal.set(None);
        }
    };
    let finish = {
        let (draft, refusal, commit) = (draft.clone(), refusal.clone(), props.commit.clone());
        Callback::from(move |keep: bool| {
            let typed = draft.take().filter(|_| keep);
            let refused = typed.clone().and_then(|text| commit.emit(text).err());
            draft.replace(typed.filter(|_| refused.is_some()));
            refusal.set(refused);
        })
    };
    let onblur = finish.reform(|_| true);
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" if !event.is_composing() => finish.emit(true),
        "Escape" => finish.emit(false),
        _ => {}
    };

    let face = props.face.clone().filter(|_| refusal.is_none());
    html! {
        <span class={classes!("field", face.is_some().then_some("faced"))}>
            <input
                size="1"
                value={draft.borrow().clone().map_or(props.value.clone(), AttrValue::from)}
                aria-label={&props.label}
                aria-invalid={refusal.is_some().to_string()}
                data-saved={draft.borrow().is_none().then_some("")}
                placeholder={&props.placeholder}
                enterkeyhint="done"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                {oninput}
                {onblur}
                {onkeydown}
            />
            <span class="face" aria-hidden="true">{ face }</span>
            if let Some(reason) = &*refusal { <span class="refusal" role="alert">{ reason }</span> }
        </span>
    }
}

pub fn alphabet_field(sender: &Sender, declared: Option<&Alphabet>) -> Html {
    let sender = sender.clone();
    let commit = move |text: String| {
        let parsed = (!text.trim().is_empty()).then(|| label::parse_alphabet(&text));
        sender.send(Editing::Alphabet(parsed.transpose().map_err(|error| error.to_string())?));
        Ok(())
    };
    let value = declared.map(label::print_alphabet).unwrap_or_default();
    html! {
        <label class="labelled">
            <span>{ "Alphabet" }</span>
            <Field
                label="Alphabet"
                {value}
                {commit}
                placeholder="Inferred. Set it like a, b or 0-9"
            />
        </label>
    }
}
