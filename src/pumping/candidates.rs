//! The words that the computer considers. There are too many to try them all, so of each length it
//! takes those that change symbol least often. The cost is linear in the words visited.

use std::ops::ControlFlow;

use super::Language;

/// The longest word considered.
pub const LONGEST: usize = 24;
/// The words considered of each length. Over two symbols, that is all of them up to length 12, and
/// all with at most four runs of one symbol up to length 24.
pub const PER_LENGTH: usize = 4_096;

/// The considered words that are in the language, shortest first.
pub fn members(language: &Language) -> Vec<String> {
    let mut members = Vec::new();
    for length in 1..=LONGEST {
        let mut visited = 0;
        let mut visit = |word: &str| {
            if language.contains(word) {
                members.push(word.to_owned());
            }
            visited += 1;
            if visited < PER_LENGTH { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let _ = (1..=length).try_for_each(|runs| {
            complete(&mut String::new(), length, runs, language.alphabet, &mut visit)
        });
    }
    members
}

/// Visits each way to bring `word` to `length` with exactly `runs` more runs.
fn complete(
    word: &mut String,
    length: usize,
    runs: usize,
    alphabet: &str,
    visit: &mut impl FnMut(&str) -> ControlFlow<()>,
) -> ControlFlow<()> {
    if runs == 0 {
        return visit(word);
    }
    let (start, previous) = (word.len(), word.chars().next_back());
    let longest = length - start - (runs - 1);
    let shortest = if runs == 1 { longest } else { 1 };
    for symbol in alphabet.chars().filter(|&symbol| Some(symbol) != previous) {
        for run in (shortest..=longest).rev() {
            word.extend(std::iter::repeat_n(symbol, run));
            complete(word, length, runs - 1, alphabet, visit)?;
            word.truncate(start);
        }
    }
    ControlFlow::Continue(())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn the_stated_words_are_considered() {
        let all = members(&Language { definition: "", alphabet: "ab", test: |_| true });
        let of_length = |n| all.iter().filter(|word| word.len() == n).collect::<BTreeSet<_>>();
        for length in 1..=LONGEST {
            assert_eq!(of_length(length).len(), PER_LENGTH.min(1 << length));
        }
        let runs = |word: &&String| word.as_bytes().chunk_by(u8::eq).count();
        assert_eq!(of_length(LONGEST).iter().map(runs).max(), Some(4));
    }
}
