//! What a file holds. Most hold one document.

use super::Opened;
use super::backup::Backup;
use super::fit::excerpt;
use crate::base::{Error, Result, counted};

/// Titles that a message lists.
const LISTED: usize = 30;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Contents {
    Documents(Vec<Opened>),
    Backup(Backup),
}

impl From<Opened> for Contents {
    fn from(opened: Opened) -> Self {
        Self::Documents(vec![opened])
    }
}

impl Contents {
    /// If there are several documents, the error lists them.
    pub fn only(self) -> Result<Opened> {
        self.choose(None)
    }

    /// The document with that number, counted from 1, or else the only one.
    pub fn choose(self, number: Option<usize>) -> Result<Opened> {
        let mut all: Vec<Result<Opened>> = match self {
            Self::Documents(documents) => documents.into_iter().map(Ok).collect(),
            Self::Backup(backup) => backup.documents().collect(),
        };
        match number.or((all.len() == 1).then_some(1)) {
            Some(number) if (1..=all.len()).contains(&number) => all.swap_remove(number - 1),
            _ if all.is_empty() => Err(Error::invalid("The file holds no documents.")),
            _ => Err(Error::invalid(format!(
                "The file holds {}. To choose one, put its number after the file’s name: {}.",
                counted(all.len(), "document"),
                listing(&all)
            ))),
        }
    }

    /// Adds what there is to say of the file as a whole.
    pub(super) fn warning_first(mut self, warnings: impl IntoIterator<Item = String>) -> Self {
        if let Self::Documents(documents) = &mut self
            && let Some(first) = documents.first_mut()
        {
            first.warnings.splice(..0, warnings);
        }
        self
    }
}

fn listing(all: &[Result<Opened>]) -> String {
    let item = |(opened, number): (&Result<Opened>, usize)| match opened {
        Ok(opened) => format!("#{number} “{}”", excerpt(&opened.document.title)),
        Err(_) => format!("#{number} (unreadable)"),
    };
    let items = all.iter().take(LISTED).zip(1..).map(item);
    items.chain((all.len() > LISTED).then(|| "and so on".into())).collect::<Vec<_>>().join(", ")
}
