//! The conventions on which textbooks differ, such as how a machine accepts.

use std::collections::BTreeMap;

use smol_str::{SmolStr, ToSmolStr};

use super::{MachineKind, parse_text, print_text};
use crate::base::{Error, Result, quoting};

const NO_SYMBOL: &str = "none";

#[derive(Debug, PartialEq, Eq)]
pub struct Setting {
    /// As files spell it.
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub default: &'static str,
    pub domain: Domain,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Domain {
    /// Each as files spell it, and as people read it.
    Choice(&'static [(&'static str, &'static str)]),
    Number {
        least: usize,
        most: usize,
    },
    /// Having none is the empty value.
    Symbol {
        is_optional: bool,
    },
}

/// The values that differ from their defaults, by key. Each is in its setting's domain.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Settings(BTreeMap<&'static str, SmolStr>);

impl Setting {
    /// The value that a person means by `typed`.
    pub fn read(&self, typed: &str) -> Result<SmolStr> {
        match self.domain {
            Domain::Symbol { .. } if typed.trim() == NO_SYMBOL => self.check(""),
            Domain::Symbol { .. } => self.check(&parse_text(typed)?),
            _ => self.check(typed.trim()),
        }
    }

    /// What [`Self::read`] reads back as `value`.
    pub fn print(&self, value: &str) -> String {
        match (&self.domain, value) {
            (Domain::Symbol { .. }, "") => NO_SYMBOL.into(),
            (Domain::Symbol { .. }, NO_SYMBOL) => quoting::write(value),
            (Domain::Symbol { .. }, _) => print_text(value),
            _ => value.into(),
        }
    }

    fn check(&self, value: &str) -> Result<SmolStr> {
        let must_be = |what: String| Error::invalid(format!("{} must be {what}.", self.label));
        match self.domain {
            Domain::Choice(choices) => {
                let spelled = value.to_lowercase().replace(char::is_whitespace, "-");
                let names = || choices.iter().map(|&(name, _)| name);
                let found = names().find(|&name| name == spelled).map(SmolStr::new_static);
                found.ok_or_else(|| {
                    must_be(format!("one of {}", Vec::from_iter(names()).join(", ")))
                })
            }
            Domain::Number { least, most } => match value.parse::<usize>() {
                Ok(number) if (least..=most).contains(&number) => Ok(number.to_smolstr()),
                _ => Err(must_be(format!("a number from {least} to {most}"))),
            },
            Domain::Symbol { is_optional: false } if value.is_empty() => {
                Err(must_be("a symbol".into()))
            }
            Domain::Symbol { .. } => Ok(value.into()),
        }
    }
}

impl Settings {
    pub const DEFAULT: &Self = &Self(BTreeMap::new());

    pub fn get(&self, setting: &Setting) -> &str {
        self.0.get(setting.key).map_or(setting.default, SmolStr::as_str)
    }

    /// A number's value, or a choice's place in its list.
    pub fn number(&self, setting: &Setting) -> usize {
        let value = self.get(setting);
        let number = match setting.domain {
            Domain::Choice(choices) => choices.iter().position(|&(name, _)| name == value),
            _ => value.parse().ok(),
        };
        number.unwrap_or_default()
    }

    /// A symbol is taken as it stands, with no quotes around it.
    pub fn set(&mut self, setting: &Setting, value: &str) -> Result<()> {
        match setting.check(value)? {
            value if value == setting.default => self.0.remove(setting.key),
            value => self.0.insert(setting.key, value),
        };
        Ok(())
    }

    /// Those that are not at their defaults, in the order of the kind's table.
    pub fn changed(&self, kind: MachineKind) -> impl Iterator<Item = (&'static Setting, &str)> {
        let settings = kind.traits().settings.iter();
        settings.filter_map(|setting| Some((setting, self.0.get(setting.key)?.as_str())))
    }
}

impl MachineKind {
    pub fn setting(self, key: &str) -> Option<&'static Setting> {
        self.traits().settings.iter().find(|setting| setting.key == key)
    }
}
