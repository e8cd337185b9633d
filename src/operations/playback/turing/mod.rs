use std::sync::Arc;

use super::Replay;
use crate::base::Budget;
use crate::document::turing::TuringRunner;

pub(super) fn replay(_: Arc<TuringRunner>, _: &str, _: &Budget) -> Box<dyn Replay> {
    todo!()
}
