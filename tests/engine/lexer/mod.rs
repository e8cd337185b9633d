//! The lexer, against trying every rule on every prefix.

use deltahat::base::{Budget, ErrorKind, Silent};
use deltahat::lexer::{Flaw, Lexer, Match, Reason, Step, Token};
use deltahat::regex::{self, Plus, Tree};
use fastrand::Rng;

use crate::oracle;

fn lexer(rules: &str) -> Lexer {
    Lexer::new(rules, &Budget::INSTANT).unwrap_or_else(|error| panic!("{error}\nin:\n{rules}"))
}

/// Each token that is not skipped, as `name:text`.
fn tokens(rules: &str, text: &str) -> Vec<String> {
    let lexer = lexer(rules);
    let show = |Token { rule, span }| match rule.map(|rule: usize| &lexer.rules()[rule]) {
        Some(rule) => (!rule.is_skipped).then(|| format!("{}:{}", rule.name, &text[span])),
        None => Some(format!("?:{}", &text[span])),
    };
    lexer.scan(text, &Budget::INSTANT, &mut Silent).unwrap().into_iter().filter_map(show).collect()
}

fn expression(random: &mut Rng, depth: u8) -> String {
    let choice = if depth == 0 { random.usize(..4) } else { random.usize(2..10) };
    let mut part = || expression(random, depth - 1);
    match choice {
        0..4 => ["[ab]", "ε", "a", "b"][choice].into(),
        4..7 => format!("({}{})", part(), part()),
        7 => format!("({}|{})", part(), part()),
        8 => format!("{}*", part()),
        _ => format!("{}+", part()),
    }
}

fn random_rules(random: &mut Rng) -> (Lexer, Vec<Tree>) {
    let expressions: Vec<_> = (0..random.usize(1..5)).map(|_| expression(random, 2)).collect();
    let lines = expressions.iter().enumerate().map(|(index, text)| format!("r{index} = {text}\n"));
    let tree = |text: &String| regex::parse(text, Some(Plus::OneOrMore), None).unwrap().tree;
    (lexer(&lines.collect::<String>()), expressions.iter().map(tree).collect())
}

fn brute_force(trees: &[Tree], text: &[String]) -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    let mut at = 0;
    while at < text.len() {
        let reach = |(rule, tree)| {
            let end = (at + 1..=text.len()).rfind(|&end| oracle::matches(tree, &text[at..end]))?;
            Some(Match { rule, end })
        };
        let matches: Vec<Match> = trees.iter().enumerate().filter_map(reach).collect();
        let end = matches.iter().map(|found| found.end).max().unwrap_or(at + 1);
        let longest: Vec<_> = matches.iter().filter(|found| found.end == end).collect();
        let reason = match longest[..] {
            [] => Reason::Unmatched,
            [_] if matches.len() == 1 => Reason::Only,
            [_] => Reason::Longest,
            _ => Reason::Earliest,
        };
        let token = Token { rule: longest.first().map(|found| found.rule), span: at..end };
        match steps.last_mut() {
            Some(last) if last.token.rule.or(token.rule).is_none() => last.token.span.end = end,
            _ => steps.push(Step { token, matches, reason }),
        }
        at = end;
    }
    steps
}

#[test]
fn tokens_and_steps_are_those_of_brute_force() {
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let (lexer, trees) = random_rules(&mut random);
        for _ in 0..10 {
            let text: Vec<String> = (0..random.usize(..12))
                .map(|_| ["a", "b", "a", "b", "c"][random.usize(..5)].into())
                .collect();
            let mut steps = Vec::new();
            let tokens = lexer.scan(&text.concat(), &Budget::INSTANT, &mut steps).unwrap();
            assert_eq!(steps, brute_force(&trees, &text), "{text:?}");
            assert!(tokens.iter().eq(steps.iter().map(|step| &step.token)));
        }
    }
}

#[test]
fn flaws_are_those_of_brute_force() {
    let mut random = Rng::with_seed(2);
    let mut words = oracle::words_up_to(&["a".into(), "b".into()], 6);
    words.retain(|word| !word.is_empty());
    for _ in 0..300 {
        let (lexer, trees) = random_rules(&mut random);
        let mut expected = Vec::new();
        for (rule, tree) in trees.iter().enumerate() {
            let matched = words.iter().filter(|word| oracle::matches(tree, word));
            let winner =
                |word: &Vec<String>| trees.iter().position(|tree| oracle::matches(tree, word));
            let mut by: Vec<usize> = matched.filter_map(winner).collect();
            by.sort_unstable();
            by.dedup();
            expected.extend(oracle::matches(tree, &[]).then_some(Flaw::MatchesEmpty { rule }));
            if by.is_empty() {
                expected.push(Flaw::MatchesNothing { rule });
            } else if !by.contains(&rule) {
                expected.push(Flaw::NeverWins { rule, by });
            }
        }
        assert_eq!(lexer.flaws(), expected);
    }
}

#[test]
fn a_small_programming_language() {
    let rules = r#"
        # Keywords come first, to win their ties.
        keyword = if|else
        name = [a-z]\w*
        number = \d+(.\d+)?
        sign = "<=" | < | = | \+
        string = \" [^"\n]* \"
        skip comment = "//" [^\n]*
        skip space = [ \t\n]+
    "#;
    let text = "if iffy<=3.5+x1 // naïve\n\t\"é b\" €$ else";
    let expected = [
        "keyword:if",
        "name:iffy",
        "sign:<=",
        "number:3.5",
        "sign:+",
        "name:x1",
        "string:\"é b\"",
        "?:€$",
        "keyword:else",
    ];
    assert_eq!(tokens(rules, text), expected);
}

#[test]
fn white_space_and_any_character_can_be_written() {
    for space in [r"\ ", "␣", "' '", "[ ]", "[␣]", r"\s", "[^x]", "Σ"] {
        assert_eq!(tokens(&format!("x = x\r\ns = {space}\r\n"), "x "), ["x:x", "s: "], "{space}");
    }
    assert_eq!(tokens(r"skip = [\w-.]+", "a-.b/"), ["skip:a-.b", "?:/"]);
    assert_eq!(tokens("any = Σ", "é\n"), ["any:é", "any:\n"]);
}

#[test]
fn mistakes_are_underlined() {
    let cases = [
        ("a = a\nnumber", "number"),
        ("a = a\n= b", "="),
        ("my name = a", "my name"),
        ("one = a\nskip one = b", "one"),
        (r"a = \d '<=' (b", "("),
        (r"a = \s[z-a]", "[z-a]"),
        (r"a = b[^c", "["),
        (r"a = b\q", r"\q"),
        ("a = \"b\nc = \"", "\"b"),
        ("a =  ", "  "),
    ];
    for (rules, underlined) in cases {
        let error = Lexer::new(rules, &Budget::INSTANT).unwrap_err();
        assert_eq!(&rules[error.span().unwrap()], underlined, "{error}");
    }
}

#[test]
fn any_rule_compiles_or_has_an_error_with_a_place() {
    let mut random = Rng::with_seed(3);
    let signs: Vec<char> = "ad\\[]^-\"'()|+*{}2 ␣Σé".chars().collect();
    for _ in 0..20_000 {
        let text = (0..random.usize(..7)).map(|_| signs[random.usize(..signs.len())]);
        let rules = format!("r ={}", String::from_iter(text));
        if let Err(error) = Lexer::new(&rules, &Budget::INSTANT) {
            assert!(error.span().is_some_and(|span| rules.get(span).is_some()), "{rules}: {error}");
        }
    }
}

#[test]
fn looking_ahead_in_vain_takes_linear_steps() {
    let text = "a".repeat(100_000);
    let budget = |max_steps| Budget { max_steps, ..Budget::INSTANT };
    for (rules, count) in [("one = a\nmany = a*b", text.len()), ("many = a*b", 1)] {
        let lexer = lexer(rules);
        assert_eq!(lexer.scan(&text, &budget(500_000), &mut Silent).unwrap().len(), count);
        let refusal = lexer.scan(&text, &budget(1_000), &mut Silent).unwrap_err();
        assert!(refusal.to_string().contains("limit of 1,000 steps"));
    }
}

#[test]
fn an_exponential_machine_is_refused() {
    let budget = Budget { max_states: 1_000, ..Budget::INSTANT };
    assert_eq!(Lexer::new("r = [ab]*a[ab]{20}", &budget).unwrap_err().kind(), ErrorKind::Limit);
}
