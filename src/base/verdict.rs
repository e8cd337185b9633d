use serde::{Deserialize, Serialize};

/// How a run ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// The word is in the language.
    Accept,
    /// The word is not in the language.
    Reject,
    /// The budget was spent first. This is not a no.
    Undecided,
}

impl Verdict {
    pub(crate) fn of(accepted: bool) -> Self {
        if accepted { Self::Accept } else { Self::Reject }
    }

    /// The verdict as people read it: `accepted`, `rejected` or `undecided`.
    pub fn participle(self) -> &'static str {
        match self {
            Self::Accept => "accepted",
            Self::Reject => "rejected",
            Self::Undecided => "undecided",
        }
    }
}
