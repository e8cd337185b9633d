//! What each statement of the course asks for, by its title, in plain Rust.

pub fn accepts(title: &str, word: &str) -> bool {
    let count = |symbol| word.matches(symbol).count();
    let [a, b, c] = ["a", "b", "c"].map(count);
    let is_sorted = word.bytes().is_sorted();
    let from_the_end = |place: usize| word.chars().rev().nth(place - 1);
    match title {
        "Ends in b" => word.ends_with('b'),
        "An even number of a" => a % 2 == 0,
        "Starts with ab" => word.starts_with("ab"),
        "Exactly two b" => b == 2,
        "Contains aab" => word.contains("aab"),
        "Ends in aba" => word.ends_with("aba"),
        "Two counts at once" => a % 2 == 0 && b % 2 == 1,
        "Multiples of three" => binary(word).is_multiple_of(3),

        "Contains aa or bb" => word.contains("aa") || word.contains("bb"),
        "Third from the end" => from_the_end(3) == Some('a'),
        "In alphabetical order" => is_sorted,
        "One symbol is missing" => [a, b, c].contains(&0),
        "Without ε-moves" => word.trim_start_matches('a').trim_start_matches("ba").is_empty(),
        "The subset construction" => {
            leads(b'p', word, b'r', &[b"pap", b"paq", b"qbq", b"qbr", b"rap"])
        }

        "From a to b" => word.starts_with('a') && word.ends_with('b'),
        "Even length" => word.len().is_multiple_of(2),
        "At most one b" => b <= 1,
        "No leading zeros" => is_numeral(word),
        "An odd number of b" => b % 2 == 1,
        "Never aa" => !word.contains("aa"),
        "From automaton to expression" => {
            leads(b'p', word, b'q', &[b"pap", b"pbq", b"qaq", b"qbr", b"rap"])
        }

        "Two states too many" | "Look at the last symbol" => word.ends_with('a'),
        "Six states to merge" => a >= 2,
        "Multiples of four" => binary(word).is_multiple_of(4),
        "Second from the end" => from_the_end(2) == Some('a'),
        "As often ab as ba" => count("ab") == count("ba"),

        "A regular grammar" => word.ends_with("ab"),
        "A grammar for aⁿbⁿ" | "A stack for aⁿbⁿ" | "Cross off aⁿbⁿ" => {
            is_sorted && a == b
        }
        "More a than b" => is_sorted && a > b,
        "A grammar for palindromes" | "Guess the middle" | "Palindromes on a tape" => {
            word == reversed(word)
        }
        "A grammar for brackets" | "Brackets by empty stack" => {
            reduced(word, &[("()", "")]).is_empty()
        }
        "Adding up" => is_sorted && c == a + b,
        "Equally many, in any order" | "Keep the balance" => a == b,
        "One tree for each sum" => reduced(word, &[("a+a", "a"), ("(a)", "a")]) == "a",

        "A first Chomsky form" => is_sorted && a == b && a >= 1,
        "Chomsky form without chains" => word.trim_start_matches('a').trim_end_matches('b') == "c",
        "Chomsky form with ε" => reduced(word, &[("ab", "")]).is_empty(),
        "Greibach form" => reduced(word, &[("cacb", "c")]) == "c",

        "Twice as many b" => is_sorted && b == 2 * a,
        "A mirror with a mark" => c == 1 && word == reversed(word),

        "Beyond a stack" => is_sorted && a == b && b == c,
        "Powers of two" => a.is_power_of_two(),
        _ => panic!("{title} needs a predicate"),
    }
}

/// `None` for a word that is no input of the problem.
pub fn output(title: &str, word: &str) -> Option<String> {
    let ones = |text: &str| text.matches('1').count();
    // A bit for each prefix, from that of the given length.
    let signal = |shortest, is_on: &dyn Fn(&str) -> bool| {
        (shortest..=word.len()).map(|end| if is_on(&word[..end]) { '1' } else { '0' }).collect()
    };
    Some(match title {
        "Flip every bit" => signal(1, &|read| read.ends_with('0')),
        "One step late" => format!("0{word}")[..word.len()].into(),
        "A parity lamp" => signal(0, &|read| ones(read) % 2 == 1),
        "Spot 101" => signal(1, &|read| read.ends_with("101")),
        "Times three" => {
            reversed(&format!("{:032b}", 3 * binary(&reversed(word))))[..word.len()].into()
        }

        "Swap a and b" => {
            word.chars().map(|symbol| if symbol == 'a' { 'b' } else { 'a' }).collect()
        }
        "Add in unary" if word.matches('#').count() != 1 => return None,
        "Add in unary" => "1".repeat(ones(word)),
        "Add one in binary" if !is_numeral(word) => return None,
        "Add one in binary" => format!("{:b}", binary(word) + 1),
        "Double in unary" => word.repeat(2),
        _ => panic!("{title} needs a function"),
    })
}

type Table = fn([bool; 3]) -> Vec<bool>;

/// Three variables of one letter, and the outputs for their values.
pub fn truth_table(title: &str) -> (&'static str, Table) {
    match title {
        "Only if" => ("dca", |[opens, valid, alarm]| vec![implies(opens, valid && !alarm)]),
        "At least two of three" => ("pqr", |row| vec![total(row) >= 2]),
        "Exactly one of three" => ("pqr", |row| vec![total(row) == 1]),
        "Push the negation in" => ("pqr", |[p, q, r]| vec![!implies(p, q && !r)]),
        "Conjunctive normal form" => ("pqr", |[p, q, r]| vec![implies(p || q, q && r)]),
        "Disjunctive normal form" => ("pqr", |[p, q, r]| vec![p == q && implies(q, r)]),
        "Or from NAND" => ("abc", |[a, b, _]| vec![a || b]),
        "A full adder" => ("abc", |row| vec![total(row) % 2 == 1, total(row) / 2 == 1]),
        _ => panic!("{title} needs a truth table"),
    }
}

fn implies(premise: bool, conclusion: bool) -> bool {
    !premise || conclusion
}

fn total(bits: [bool; 3]) -> u8 {
    bits.into_iter().map(u8::from).sum()
}

fn binary(digits: &str) -> u32 {
    u32::from_str_radix(&format!("0{digits}"), 2).unwrap()
}

fn is_numeral(digits: &str) -> bool {
    digits == "0" || digits.starts_with('1')
}

fn reversed(word: &str) -> String {
    word.chars().rev().collect()
}

/// Replaces parts by shorter ones for as long as it can.
fn reduced(word: &str, rules: &[(&str, &str)]) -> String {
    let shorter = rules.iter().fold(word.to_owned(), |word, (from, to)| word.replace(from, to));
    if shorter == word { shorter } else { reduced(&shorter, rules) }
}

/// Whether the word spells a path. A move is its source, its symbol and its target.
fn leads(from: u8, word: &str, to: u8, moves: &[&[u8; 3]]) -> bool {
    let Some(symbol) = word.bytes().next() else { return from == to };
    let mut open = moves.iter().filter(|step| step.starts_with(&[from, symbol]));
    open.any(|step| leads(step[2], &word[1..], to, moves))
}
