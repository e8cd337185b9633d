use deltahat::base::{Budget, Result};
use deltahat::document::Typed;

pub fn solve(_: &Typed, _: &Budget) -> Result<String> {
    todo!()
}
