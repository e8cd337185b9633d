use serde::{Deserialize, Serialize};

/// How a run ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// The word is in the language, or a transducer has read all of it.
    Accept,
    /// The word is not in the language, or a transducer is stuck in it.
    Reject,
    /// The budget was spent first. This is not a no.
    Undecided,
    /// The run is proved never to end, so the word is not accepted.
    Loops,
}

impl Verdict {
    pub(crate) fn of(accepted: bool) -> Self {
        if accepted { Self::Accept } else { Self::Reject }
    }

    /// The verdict as files spell it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Accept => "accept",
            Self::Reject => "reject",
            Self::Undecided | Self::Loops => self.participle(),
        }
    }

    /// From its name or its participle, in either case.
    pub(crate) fn named(text: &str) -> Option<Self> {
        let all = [Self::Accept, Self::Reject, Self::Undecided, Self::Loops];
        let spellings = |verdict: &Self| [verdict.name(), verdict.participle()];
        all.into_iter()
            .find(|verdict| spellings(verdict).iter().any(|s| s.eq_ignore_ascii_case(text)))
    }

    /// The verdict as people read it: `accepted`, `rejected`, `loops` or `undecided`.
    pub fn participle(self) -> &'static str {
        match self {
            Self::Accept => "accepted",
            Self::Reject => "rejected",
            Self::Undecided => "undecided",
            Self::Loops => "loops",
        }
    }
}
