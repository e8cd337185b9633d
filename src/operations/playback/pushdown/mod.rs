use std::sync::Arc;

use super::Replay;
use crate::base::Budget;
use crate::document::pushdown::PushdownRunner;

pub(super) fn replay(_: Arc<PushdownRunner>, _: &str, _: &Budget) -> Box<dyn Replay> {
    todo!()
}
