use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use deltahat::library::{Library, Refusal, Store};

/// Local storage without a browser. Clones share their contents.
#[derive(Clone, Default)]
pub struct Memory(Rc<RefCell<Contents>>);

#[derive(Default)]
struct Contents {
    values: BTreeMap<String, String>,
    /// In bytes of values.
    quota: Option<usize>,
    is_blocked: bool,
    ticks: u64,
}

impl Memory {
    pub fn tab(&self) -> Library<Self> {
        Library::new(self.clone())
    }

    /// Leaves no room for another byte.
    pub fn fill(&self) {
        let mut contents = self.0.borrow_mut();
        contents.quota = Some(contents.values.values().map(String::len).sum());
    }

    pub fn block(&self, is_blocked: bool) {
        self.0.borrow_mut().is_blocked = is_blocked;
    }
}

impl Store for Memory {
    fn get(&self, key: &str) -> Option<String> {
        let contents = self.0.borrow();
        contents.values.get(key).filter(|_| !contents.is_blocked).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Refusal> {
        let mut contents = self.0.borrow_mut();
        let others = contents.values.iter().filter(|(other, _)| *other != key);
        let used: usize = others.map(|(_, value)| value.len()).sum();
        if contents.is_blocked {
            return Err(Refusal::Blocked);
        }
        if contents.quota.is_some_and(|quota| used + value.len() > quota) {
            return Err(Refusal::Full);
        }
        contents.values.insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.0.borrow_mut().values.remove(key);
    }

    fn keys(&self) -> Vec<String> {
        let contents = self.0.borrow();
        contents.values.keys().filter(|_| !contents.is_blocked).cloned().collect()
    }

    fn now(&self) -> u64 {
        let mut contents = self.0.borrow_mut();
        contents.ticks += 1;
        1_800_000_000_000 + contents.ticks
    }

    fn unique_name(&self) -> String {
        self.now().to_string()
    }
}
