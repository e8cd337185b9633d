//! Post’s correspondence problem, against trying every sequence.

mod text;

use deltahat::base::{Budget, Silent};
use deltahat::operations::Query;
use deltahat::operations::pcp::Search;
use deltahat::operations::study::Request;
use deltahat::pcp::{self, Layout, Outcome, Problem, State, modified};
use fastrand::Rng;

use crate::support::{self, document, example, show, workings};

const SMALL: Budget = Budget { max_states: 400, ..Budget::INSTANT };

struct Case {
    sides: Vec<[String; 2]>,
    is_modified: bool,
}

impl Case {
    fn random(rng: &mut Rng, is_modified: bool) -> Self {
        let (count, shortest) = (rng.usize(1..=3), usize::from(rng.u8(..5) > 0));
        let mut word = || (0..rng.usize(shortest..=3)).map(|_| rng.char('a'..='b')).collect();
        Self { sides: (0..count).map(|_| [word(), word()]).collect(), is_modified }
    }

    fn source(&self) -> String {
        let dominoes: Vec<_> = self.sides.iter().map(|sides| sides.join("/")).collect();
        format!("{}{}", if self.is_modified { "first: " } else { "" }, dominoes.join(", "))
    }

    fn rows(&self, sequence: &[usize]) -> [String; 2] {
        [0, 1].map(|row| sequence.iter().map(|&at| self.sides[at][row].as_str()).collect())
    }

    fn agrees(&self, sequence: &[usize]) -> bool {
        let [top, bottom] = self.rows(sequence);
        (sequence[0] == 0 || !self.is_modified)
            && (top.starts_with(&bottom) || bottom.starts_with(&top))
    }

    fn is_match(&self, sequence: &[usize]) -> bool {
        let [top, bottom] = self.rows(sequence);
        self.agrees(sequence) && top == bottom
    }

    fn shortest(&self, longest: usize) -> Option<usize> {
        let mut level = vec![Vec::new()];
        (1..=longest).find(|_| {
            let longer = |start: &Vec<usize>| {
                Vec::from_iter((0..self.sides.len()).map(|at| [&start[..], &[at]].concat()))
            };
            level = level.iter().flat_map(longer).filter(|next| self.agrees(next)).collect();
            level.iter().any(|sequence| self.is_match(sequence))
        })
    }
}

fn solve(problem: &Problem, budget: &Budget) -> Outcome {
    pcp::solve(problem, budget, &mut Silent)
}

fn solve_example(title: &str) -> Outcome {
    solve(&pcp::parse(example(title).body.typed().unwrap().source()).unwrap(), &Budget::WORKER)
}

#[test]
fn the_course_cases_have_their_answers() {
    assert_eq!(solve_example("Three dominoes with a match"), Outcome::Match(vec![2, 1, 2, 0]));
    assert_eq!(
        solve_example("Dominoes where the top runs ahead"),
        Outcome::Match(vec![1, 0, 0, 2])
    );
    assert!(matches!(solve_example("Dominoes with no match"), Outcome::Impossible(_)));
    let long = solve_example("Three dominoes, and a match of 75");
    assert!(matches!(long, Outcome::Match(sequence) if sequence.len() == 75));
    assert_eq!(solve_example("A modified correspondence problem"), Outcome::Match(vec![0, 1]));
}

#[test]
fn the_search_agrees_with_brute_force() {
    let (mut rng, mut tally) = (Rng::with_seed(1), [0; 3]);
    for round in 0..3_000 {
        let case = Case::random(&mut rng, round % 3 == 0);
        let (source, shortest) = (case.source(), case.shortest(7));
        let budget = if round % 2 == 0 { SMALL } else { Budget { max_states: 4, ..SMALL } };
        match solve(&pcp::parse(&source).unwrap(), &budget) {
            Outcome::Match(sequence) => {
                assert!(case.is_match(&sequence), "{source}");
                assert_eq!(
                    shortest,
                    Some(sequence.len()).filter(|&length| length <= 7),
                    "{source}"
                );
                tally[0] += 1;
            }
            Outcome::SomeMatch { sequence, ruled_out } => {
                assert!(
                    case.is_match(&sequence) && shortest.is_none_or(|length| length > ruled_out),
                    "{source}"
                );
            }
            Outcome::Impossible(_) => {
                assert_eq!(shortest, None, "{source}");
                tally[1] += 1;
            }
            Outcome::Undecided { ruled_out } => {
                assert!(shortest.is_none_or(|length| length > ruled_out), "{source}");
                tally[2] += 1;
            }
        }
    }
    assert!(tally.iter().all(|&count| count > 10), "{tally:?}");
}

#[test]
fn the_plain_problem_has_the_matches_of_the_modified_one() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1_000 {
        let case = Case::random(&mut rng, true);
        let problem = pcp::parse(&case.source()).unwrap();
        let plain = modified::to_plain(&problem, &mut Silent).unwrap();
        let length = match solve(&plain, &Budget { max_states: 2_000, ..SMALL }) {
            Outcome::Match(sequence) => Some(sequence.len() - 1).filter(|&length| length <= 5),
            _ => None,
        };
        assert_eq!(length, case.shortest(5), "{problem} became {plain}");
    }
}

#[test]
fn a_layout_knows_what_fits_and_what_matches() {
    let mut rng = Rng::with_seed(3);
    for round in 0..500 {
        let case = Case::random(&mut rng, round % 2 == 0);
        let (problem, mut laid) = (pcp::parse(&case.source()).unwrap(), Vec::new());
        for _ in 0..4 {
            let next = rng.usize(..case.sides.len());
            let fits = Layout::new(&problem, &laid).fits(&problem, next);
            laid.push(next);
            assert_eq!(fits, case.agrees(&laid), "{problem}: {laid:?}");
            assert_eq!(Layout::new(&problem, &laid).state == State::Match, case.is_match(&laid));
        }
    }
}

#[test]
fn each_kind_of_proof_says_why() {
    for (source, why) in [
        ("ab/a, ba/b", "Dominoes 1 and 2 have more symbols on the top"),
        ("ab/b, a/bb", "more a’s on the top, and no domino has more on the bottom"),
        ("ab/ba, ba/ab", "No domino can come first"),
        ("a/ab, ab/a", "No domino can come last"),
        ("first: ab/ba, a/a", "Domino 1 must come first"),
        ("first: ab/a, a/a", "That rules out domino 1"),
        ("first: a/ab, ab/a, c/c", "can leave only 1 overhang"),
    ] {
        let finding = Search { source: source.into() }.answer(&SMALL).unwrap();
        let said = format!("{} {}", finding.headline, finding.reason);
        assert!(said.contains(why), "{source}: {said}");
    }
}

#[test]
fn hundreds_of_dominoes_give_a_match_of_hundreds() {
    let state = |number: usize| format!("q{number}");
    let mut sides = vec![[vec!["#".into()], vec!["#".into(), state(0), "#".into()]]];
    sides.extend((0..300).map(|at| [vec![state(at)], vec![state(at + 1)]]));
    sides.push([vec!["#".into()], vec!["#".into()]]);
    sides.push([vec![state(300), "#".into(), "#".into()], vec!["#".into()]]);
    let problem = Problem::new(&sides, true).unwrap();
    let plain = modified::to_plain(&problem, &mut Silent).unwrap();
    for (problem, length, lines) in [(problem, 602, 302), (plain, 603, 304)] {
        let sequence =
            solve(&problem, &Budget { max_states: 10_000, ..SMALL }).sequence().unwrap().to_vec();
        let layout = Layout::new(&problem, &sequence);
        assert_eq!((sequence.len(), layout.lines(&problem).len()), (length, lines));
        assert_eq!(layout.state, State::Match);
    }
}

#[test]
fn the_steps_are_well_formed_and_end_with_the_result() {
    let last = |source: &str, topic| {
        let working = show(&document(source), topic, &Request::default());
        working.steps.last().unwrap().sentence.to_string()
    };
    assert!(last("pcp:a/baa, ab/aa, bba/bb", "match").ends_with("3, 2, 3, 1 is a shortest match."));
    assert!(
        last("pcp:first: #/#a#, a/b, #/#, b##/#", "match")
            .ends_with("1, 2, 3, 4 is a shortest match.")
    );
    assert!(last("pcp:100/1, 0/100, 1/0", "search").starts_with("A shortest match has 75"));
    assert!(last("pcp:ab/aba, baa/aa, aba/baa", "match").ends_with("There is no match."));

    let outcome =
        support::convert_with(&document("pcp:first: a/a*, */ε"), "pcp", &support::with_steps());
    workings::assert_well_formed(&outcome.working.unwrap(), "to pcp");
    let plain = pcp::parse(outcome.result.body.typed().unwrap().source()).unwrap();
    assert_eq!(solve(&plain, &SMALL), Outcome::Match(vec![0, 2, 3]));
}
