//! Every occurrence of a pattern in a text, with at most 2 × |text| comparisons.

use super::failure::Pattern;
use crate::base::Observer;

/// `at` is a place in the text. In `state`, the text is compared with `pattern[state]`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// Both move on.
    Match {
        at: usize,
        state: usize,
    },
    /// A link is followed next, or in state 0 the text moves on.
    Mismatch {
        at: usize,
        state: usize,
    },
    /// A failure link, after a mismatch or an occurrence. `at` is the next place to compare.
    Follow {
        at: usize,
        from: usize,
        to: usize,
    },
    Found {
        start: usize,
    },
}

/// Where each occurrence starts, overlapping ones too. The empty pattern occurs at every place.
pub fn occurrences<T: PartialEq>(
    pattern: &Pattern<T>,
    text: &[T],
    observer: &mut impl Observer<Step>,
) -> Vec<usize> {
    let mut starts = Vec::new();
    let (mut at, mut state) = (0, 0);
    while at <= text.len() {
        match (pattern.symbols().get(state), text.get(at)) {
            (None, _) => {
                starts.push(at - state);
                observer.observe(|| Step::Found { start: at - state });
            }
            (_, None) => break,
            (expected, found) if expected == found => {
                observer.observe(|| Step::Match { at, state });
                (at, state) = (at + 1, state + 1);
                continue;
            }
            _ => observer.observe(|| Step::Mismatch { at, state }),
        }
        match pattern.link(state) {
            Some(to) => {
                observer.observe(|| Step::Follow { at, from: state, to });
                state = to;
            }
            None => at += 1,
        }
    }
    starts
}
