//! Work on the open document that is no part of it, such as a half-typed word or a reduction by
//! hand. It outlives the view that shows it, and is dropped when another document opens.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use crate::shared::Shared;

#[derive(Clone, PartialEq)]
pub struct Scratchpad(Shared<RefCell<BTreeMap<&'static str, Rc<dyn Any>>>>);

impl Default for Scratchpad {
    fn default() -> Self {
        Self(Shared::new(RefCell::default()))
    }
}

impl Scratchpad {
    pub fn get(&self, name: &str) -> Option<Rc<dyn Any>> {
        self.0.borrow().get(name).cloned()
    }

    pub fn set(&self, name: &'static str, value: Rc<dyn Any>) {
        self.0.borrow_mut().insert(name, value);
    }
}
