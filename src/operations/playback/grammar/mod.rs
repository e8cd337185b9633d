use std::sync::Arc;

use super::Replay;
use crate::base::Budget;
use crate::document::GrammarRunner;

pub(super) fn replay(_: Arc<GrammarRunner>, _: &str, _: &Budget) -> Box<dyn Replay> {
    todo!()
}
