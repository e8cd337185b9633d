//! A question that waits for a click, and whose reply is acted on once.

use deltahat::operations::Query;
use yew::prelude::*;

use super::{Asked, use_answer};
use crate::shared::Shared;

pub struct Request<Reply> {
    pub send: Callback<MouseEvent>,
    /// How the last request ended, if it was for the query as it is now.
    pub outcome: Option<Result<Shared<Reply>, String>>,
    pub asked: Asked<Reply>,
}

/// A request lapses when the query changes.
#[hook]
pub fn use_request<Q, F>(query: Option<Q>, on_reply: F) -> Request<Q::Reply>
where
    Q: Query,
    F: FnOnce(&Q::Reply) + 'static,
{
    let (sent, ended) = (use_state_eq(|| None), use_state_eq(|| None));
    let asked = use_answer(query.clone().filter(|_| *sent == query));
    let outcome = Option::clone(&ended).filter(|(own, _)| *own == query);
    let send = {
        let (sent, ended, query) = (sent.setter(), ended.setter(), query.clone());
        Callback::from(move |_| {
            ended.set(None);
            sent.set(query.clone());
        })
    };
    use_effect_with((asked.current.clone(), asked.is_waiting), move |(outcome, is_waiting)| {
        if !is_waiting {
            sent.set(None);
        }
        if let Some(outcome) = outcome {
            ended.set(Some((query, outcome.clone())));
            outcome.as_deref().map(on_reply).ok();
        }
    });
    Request { send, outcome: outcome.map(|(_, outcome)| outcome), asked }
}
