//! The bound of a search.

use yew::prelude::*;

use crate::view::parts::value_of;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub length: usize,
    pub most: usize,
    pub on_change: Callback<usize>,
}

#[component]
pub fn LengthField(&Props { label, length, most, ref on_change }: &Props) -> Html {
    // The field may be empty for a moment, on the way from one number to another.
    let is_blank = use_state_eq(|| false);
    let (on_change, set_blank) = (on_change.clone(), is_blank.setter());
    let oninput = move |event: InputEvent| {
        let typed = value_of(&event).parse::<f64>();
        set_blank.set(typed.is_err());
        typed.into_iter().for_each(|length| on_change.emit(most.min(length as usize)));
    };
    html! {
        <label class="labelled length">
            { label }
            <input
                type="number"
                min="0"
                max={most.to_string()}
                placeholder={length.to_string()}
                value={if *is_blank { String::new() } else { length.to_string() }}
                {oninput}
            />
        </label>
    }
}
