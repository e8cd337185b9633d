//! Turing machines in the compact notation, such as `1RB1LB_1LA1RZ`.

use super::Opened;
use crate::base::Result;

pub fn recognises(_text: &str) -> bool {
    false
}

pub fn read(_text: &str) -> Result<Opened> {
    todo!()
}
