//! A view's own question to a worker. It ends with the view, so it is no part of the model.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use deltahat::operations::Query;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::Button;
use crate::browser::worker::{News, Signal, Worker};
use crate::shared::Shared;

/// The error is worded for the person.
type Outcome<Reply> = Result<Shared<Reply>, String>;

pub struct Asked<Reply> {
    /// The reply to the query as it is now.
    pub current: Option<Outcome<Reply>>,
    /// The last reply, perhaps to an earlier query. Showing it meanwhile keeps a picture steady.
    pub latest: Option<Outcome<Reply>>,
    /// What the work last told its budget.
    pub progress: usize,
    pub is_waiting: bool,
    cancel: Callback<MouseEvent>,
}

impl<Reply> Asked<Reply> {
    /// A spinner with Cancel, while the reply is on its way. It shows only after a moment.
    pub fn waiting(&self, doing: impl Into<Html>) -> Option<Html> {
        self.is_waiting.then(|| {
            html! {
                <div class="waiting" role="status">
                    <span class="spinner" />
                    <p>{ doing.into() }</p>
                    { Button::new("Cancel", self.cancel.clone()).class("outlined") }
                </div>
            }
        })
    }

    /// What `show` makes of the current reply, or else the error or the spinner.
    pub fn view(&self, doing: &str, show: impl FnOnce(&Shared<Reply>) -> Html) -> Html {
        match &self.current {
            Some(Ok(reply)) => show(reply),
            Some(Err(why)) => html! { <p class="outcome different">{ why }</p> },
            None => self.waiting(doing).unwrap_or_default(),
        }
    }
}

struct Line<Q: Query> {
    worker: Worker,
    query: Option<Q>,
    latest: Option<Outcome<Q::Reply>>,
    is_waiting: bool,
    progress: usize,
}

impl<Q: Query> Line<Q> {
    fn open(redraw: UseForceUpdateHandle) -> Rc<RefCell<Self>> {
        Rc::new_cyclic(|line: &Weak<RefCell<Self>>| {
            let line = line.clone();
            // A worker that cannot start says so at once, while the line is still borrowed.
            let relay = Callback::from(move |signal| {
                let (line, redraw) = (line.clone(), redraw.clone());
                spawn_local(async move {
                    line.upgrade().inspect(|line| line.borrow_mut().hear(signal));
                    redraw.force_update();
                });
            });
            let worker = Worker::new(relay);
            RefCell::new(Self { worker, query: None, latest: None, is_waiting: false, progress: 0 })
        })
    }

    fn ask(&mut self, query: Option<Q>) {
        match &query {
            Some(query) => self.worker.start(query.job()),
            None => self.worker.cancel(),
        }
        (self.is_waiting, self.progress, self.query) = (query.is_some(), 0, query);
    }

    fn hear(&mut self, signal: Signal) {
        match self.worker.hear(signal) {
            Some(News::Progress(progress)) => self.progress = progress,
            Some(News::Done(answer)) => {
                let reply = answer.and_then(|answer| Q::reply(answer).map_err(|e| e.to_string()));
                self.conclude(reply.map(Shared::new));
            }
            None => {}
        }
    }

    fn conclude(&mut self, outcome: Outcome<Q::Reply>) {
        (self.latest, self.is_waiting) = (Some(outcome), false);
    }
}

/// Asks again whenever the query changes, dropping the work under way.
#[hook]
pub fn use_answer<Q>(query: Option<Q>) -> Asked<Q::Reply>
where
    Q: Query,
{
    let redraw = use_force_update();
    let shared = Rc::clone(&*use_memo((), |()| Line::<Q>::open(redraw.clone())));
    let mut line = shared.borrow_mut();
    if line.query != query {
        line.ask(query);
    }
    let cancel = {
        let shared = shared.clone();
        Callback::from(move |_| {
            shared.borrow_mut().worker.cancel();
            shared.borrow_mut().conclude(Err("Cancelled.".into()));
            redraw.force_update();
        })
    };
    let Line { is_waiting, progress, .. } = *line;
    let current = line.latest.clone().filter(|_| line.query.is_some() && !is_waiting);
    Asked { current, latest: line.latest.clone(), progress, is_waiting, cancel }
}
