//! What a generated problem is made from. A recipe gives the same problem on every machine.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::generate::Dice;
use super::{Problem, find};
use crate::base::{Error, Result};

const PREFIX: &str = "#practice.";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub topic: String,
    pub level: Level,
    pub seed: u32,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    #[default]
    Easy,
    Medium,
    Hard,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub fn name(self) -> &'static str {
        self.pick(["easy", "medium", "hard"])
    }

    pub(super) fn pick<T: Clone>(self, by_level: [T; 3]) -> T {
        by_level[self as usize].clone()
    }
}

impl FromStr for Level {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let level = Self::ALL.into_iter().find(|level| level.name() == name);
        level.ok_or_else(|| Error::invalid("The difficulty is easy, medium or hard."))
    }
}

impl Recipe {
    pub fn problem(self) -> Result<Problem> {
        let topic = find(&self.topic)?;
        let (document, request) = (topic.generate)(&mut Dice::new(self.seed), self.level);
        Ok(Problem { recipe: Some(self), ..Problem::new(topic.name, &document, request) })
    }

    /// `#practice.subset.easy.42`.
    pub fn fragment(&self) -> String {
        format!("{PREFIX}{}.{}.{}", self.topic, self.level.name(), self.seed)
    }

    /// Reads an address or its fragment. `None` if it is not meant as the link of a problem.
    pub fn from_link(link: &str) -> Option<Result<Self>> {
        let (before, rest) = link.split_once(PREFIX)?;
        let is_document = before.trim().contains(|c: char| c.is_whitespace() || c == '{');
        (!is_document).then(|| Self::read(rest))
    }

    pub fn read_seed(text: &str) -> Result<u32> {
        let why = "A seed is a whole number from 0 to 4,294,967,295.";
        text.trim().parse().map_err(|_| Error::invalid(why))
    }

    fn read(text: &str) -> Result<Self> {
        // A sentence around a link leaves its punctuation at the end.
        let text = text.trim_end_matches(|c: char| !c.is_alphanumeric());
        let [topic, level, seed] = text.split('.').collect::<Vec<_>>()[..] else {
            return Err(Error::invalid("This link is damaged. Ask for it again."));
        };
        let topic = find(topic)?.name.into();
        Ok(Self { topic, level: level.parse()?, seed: Self::read_seed(seed)? })
    }
}
