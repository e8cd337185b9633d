//! The pumping lemma as a game against the computer. The rules are in `deltahat::pumping`.

mod aside;
mod board;
mod lobby;
mod math;
mod pickers;
mod tape;

use std::rc::Rc;

use deltahat::base::Result;
use deltahat::pumping::{Game, Hint, Lemma, Move, Side};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

pub fn view() -> Html {
    html! { <PumpingGame /> }
}

#[derive(Clone, Default)]
struct Table {
    lemma: Lemma,
    /// The place among its puzzles of the language that is marked in the lobby, or in play.
    chosen: usize,
    /// `None` in the lobby.
    game: Option<Game>,
    hint: Option<Hint>,
}

#[derive(Clone)]
enum Intent {
    Switch(Lemma),
    Choose(usize),
    Start(Side),
    Advance(Game),
    AskForHint,
    TakeBack,
    Leave,
}

impl Reducible for Table {
    type Action = Intent;

    fn reduce(self: Rc<Self>, intent: Intent) -> Rc<Self> {
        let mut table = Self { hint: None, ..Rc::unwrap_or_clone(self) };
        match intent {
            Intent::Switch(lemma) => (table.lemma, table.chosen) = (lemma, 0),
            Intent::Choose(index) => table.chosen = index,
            Intent::Start(side) => {
                let luck = (js_sys::Math::random() * 1e6) as usize;
                table.game =
                    Some(Game::new(table.lemma, &table.lemma.puzzles()[table.chosen], side, luck));
            }
            Intent::Advance(game) => table.game = Some(game),
            Intent::AskForHint => table.hint = table.game.as_ref().and_then(Game::hint),
            Intent::TakeBack => table.game.iter_mut().for_each(Game::take_back),
            Intent::Leave => table.game = None,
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
    let position = table.game.as_ref().map(|game| game.position().clone());
    use_effect_with(position, |_| focus_what_is_next());
    let Some(game) = &table.game else {
        return lobby::view(table.lemma, table.chosen, &dispatcher);
    };
    let play = {
        let (game, dispatcher) = (game.clone(), dispatcher.clone());
        Play::from(move |next| {
            let mut game = game.clone();
            game.play(next).map(|()| dispatcher.dispatch(Intent::Advance(game)))
        })
    };
    html! {
        <div class="round">
            { board::view(game, &play, &dispatcher) }
            { aside::view(game, table.hint.as_ref(), &play, &dispatcher) }
        </div>
    }
}
