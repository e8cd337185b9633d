//! The pumping lemma as a game against the computer. The rules are in `deltahat::pumping`.

mod aside;
mod board;
mod lobby;
mod math;
mod pickers;
mod tape;

use std::rc::Rc;

use deltahat::base::Result;
use deltahat::operations::pumping_game::Bout;
use deltahat::pumping::{Lemma, Move, Side};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::view::parts::{Button, use_answer};

pub fn view() -> Html {
    html! { <PumpingGame /> }
}

#[derive(Clone, Default)]
struct Table {
    lemma: Lemma,
    /// The place among its puzzles of the language that is marked in the lobby, or in play.
    chosen: usize,
    /// `None` in the lobby.
    bout: Option<Bout>,
    shows_hint: bool,
}

#[derive(Clone)]
enum Intent {
    Switch(Lemma),
    Choose(usize),
    Start(Side),
    Play(Move),
    AskForHint,
    TakeBack,
    Leave,
}

impl Reducible for Table {
    type Action = Intent;

    fn reduce(self: Rc<Self>, intent: Intent) -> Rc<Self> {
        let mut table = Self { shows_hint: false, ..Rc::unwrap_or_clone(self) };
        match intent {
            Intent::Switch(lemma) => (table.lemma, table.chosen) = (lemma, 0),
            Intent::Choose(index) => table.chosen = index,
            Intent::Start(side) => {
                let luck = (js_sys::Math::random() * 1e6) as usize;
                let (lemma, language) = (table.lemma, table.chosen);
                table.bout = Some(Bout { lemma, language, side, luck, moves: Vec::new() });
            }
            Intent::Play(next) => table.bout.iter_mut().for_each(|it| it.moves.push(next.clone())),
            Intent::AskForHint => table.shows_hint = true,
            Intent::TakeBack => table.bout.iter_mut().for_each(|it| _ = it.moves.pop()),
            Intent::Leave => table.bout = None,
        }
        table.into()
    }
}

type Dispatcher = UseReducerDispatcher<Table>;

/// Makes a move, or says why it is illegal.
type Play = Callback<Move, Result<()>>;

fn on_click(dispatcher: &Dispatcher, intent: Intent) -> Callback<MouseEvent> {
    let dispatcher = dispatcher.clone();
    Callback::from(move |_| dispatcher.dispatch(intent.clone()))
}

/// For a move that is known to be legal.
fn play_on_click(play: &Play, next: Move) -> Callback<MouseEvent> {
    let play = play.clone();
    Callback::from(move |_| _ = play.emit(next.clone()))
}

/// The control that was just used is gone, and keys would otherwise reach the page behind.
fn focus_what_is_next() {
    let next = ".game :is(form input, section.outcome, .card[aria-pressed=true])";
    if let Ok(Some(element)) = gloo::utils::document().query_selector(next) {
        _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

#[component]
fn PumpingGame() -> Html {
    let table = use_reducer(Table::default);
    let dispatcher = table.dispatcher();
    use_effect_with(table.bout.is_some(), |_| focus_what_is_next());
    let Some(bout) = table.bout.clone() else {
        return lobby::view(table.lemma, table.chosen, &dispatcher);
    };
    // A new round must not begin with the last one's board.
    let key = format!("{:?} {}", bout.side, bout.luck);
    html! { <><Round {key} {bout} shows_hint={table.shows_hint} {dispatcher} /></> }
}

#[derive(PartialEq, Properties)]
struct Props {
    bout: Bout,
    shows_hint: bool,
    dispatcher: Dispatcher,
}

#[component]
fn Round(Props { bout, shows_hint, dispatcher }: &Props) -> Html {
    let asked = use_answer(Some(bout.clone()));
    use_effect_with(asked.latest.clone(), |_| focus_what_is_next());
    let Some(Ok(standing)) = &asked.latest else {
        return html! {
            <div class="round">
                <section>
                    { asked.view("The computer is thinking…", |_| Html::default()) }
                    if !asked.is_waiting {
                        { Button::new("Languages", on_click(dispatcher, Intent::Leave)).class("outlined") }
                    }
                </section>
            </div>
        };
    };
    let play = {
        let (lemma, language) = (bout.lemma, &bout.puzzle().language);
        // Until the computer answers, the board is a move behind.
        let now = (!asked.is_waiting).then(|| standing.position.clone());
        let dispatcher = dispatcher.clone();
        Play::from(move |next: Move| {
            let Some(position) = &now else { return Ok(()) };
            position.after(next.clone(), lemma, language)?;
            dispatcher.dispatch(Intent::Play(next));
            Ok(())
        })
    };
    let hint = standing.hint.as_ref().filter(|_| *shows_hint && !asked.is_waiting);
    html! {
        <div class="round" aria-busy={asked.is_waiting.to_string()}>
            { board::view(bout, &standing.position, &play, dispatcher) }
            { aside::view(bout, standing.closing.as_ref(), hint, &play, dispatcher) }
        </div>
    }
}
