use std::fmt::Display;

use super::Opened;
use crate::base::counted;
use crate::document::Document;

/// Keeps the first warnings and counts the rest, for one slip can repeat a million times.
#[derive(Default)]
pub struct Warnings {
    kept: Vec<String>,
    left_out: usize,
}

impl Warnings {
    const KEPT: usize = 20;

    pub fn add(&mut self, warning: impl Display) {
        if self.kept.len() < Self::KEPT {
            self.kept.push(warning.to_string());
        } else {
            self.left_out += 1;
        }
    }

    pub fn with(mut self, document: Document) -> Opened {
        if self.left_out > 0 {
            self.kept.push(format!("And {}.", counted(self.left_out, "more warning")));
        }
        Opened { document, warnings: self.kept }
    }

    /// Also warns of whatever keeps the document from running.
    pub fn with_mistakes(mut self, document: Document) -> Opened {
        document.body.mistake().into_iter().for_each(|mistake| self.add(mistake));
        document.body.problems(None).into_iter().for_each(|problem| self.add(problem.message));
        self.with(document)
    }
}
