use super::{Body, Ran};
use crate::base::Verdict;
use crate::turing::BLANK;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct TestWord {
    /// As typed. Empty for ε.
    pub text: String,
    pub expected: Option<Verdict>,
    /// The output that a transducer should give, or the first tape that a Turing machine leaves.
    pub output: Option<String>,
}

impl TestWord {
    pub fn new(text: impl Into<String>, expected: Option<Verdict>) -> Self {
        Self { text: text.into(), expected, output: None }
    }

    /// Expects only what a run of `body` can give. A word that would loop is not accepted.
    pub fn conform(&mut self, body: &Body) {
        let kind = body.kind().unwrap_or_default();
        if self.expected == Some(Verdict::Loops) && !kind.traits().can_loop {
            self.expected = Some(Verdict::Reject);
        }
        self.output.take_if(|_| !kind.has_output());
    }

    /// Whether nothing says that it will fail.
    pub fn is_hopeful(&self) -> bool {
        matches!(self.expected, None | Some(Verdict::Accept))
    }

    /// `None` if nothing is expected. An expected output is that of the whole word, unless the
    /// run is expected to be stuck. In it, `_` may stand for a blank.
    pub fn is_met_by(&self, ran: &Ran) -> Option<bool> {
        let verdict = self.expected.or(self.output.as_ref().map(|_| Verdict::Accept))?;
        let is_given = |wanted: &String| {
            let spellings = [wanted.clone(), wanted.replace('_', BLANK)];
            ran.output.as_ref().is_some_and(|output| spellings.contains(output))
        };
        Some(verdict == ran.verdict && self.output.as_ref().is_none_or(is_given))
    }
}
