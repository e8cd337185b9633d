//! A set of exercises as text, which `docs/teachers.md` describes. Its link holds the same text.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::entries::{self, Entry, Writer};
use super::{Constraint, Exercise, MOST_LENGTH, MOST_POINTS, Set, Wanted};
use crate::base::{Error, Result};
use crate::document::{Document, Expression, Kind};
use crate::formats::text::{read_test, write_tests};
use crate::formats::{Written, excerpt, link};

const KIND: &str = "exercises";
const IGNORED: &str = "ignored";
const KEYS: &str = "exercise, statement, hint, answer, constraints, points, length, inputs, test, \
                    first output, starter and reference. The lines of a document are indented";

impl Set {
    /// Whether a file or a link is meant as a set, though it may not open.
    pub(super) fn recognises(text: &str) -> bool {
        entries::opens_with(KIND, text) || entries::opens_with("exercise", text)
    }

    pub fn read(text: &str) -> Result<Self> {
        let (heading, sections) = entries::sections(KIND, text)?;
        let mut set = Self::default();
        for entry in heading {
            match entry.key.as_str() {
                "title" => set.title = entry.one_line(),
                _ => return Err(entry.unknown("title and exercise")),
            }
        }
        for section in sections {
            let exercise = exercise(&section)?;
            if set.position(&exercise.title).is_some() {
                return Err(section[0].refuse("Another exercise has this title."));
            }
            set.exercises.push(exercise);
        }
        let first = set.exercises.first();
        let first = first.ok_or_else(|| Error::invalid("The set has no exercise."))?;
        if set.title.is_empty() {
            set.title = first.title.clone();
        }
        Ok(set)
    }

    pub fn write(&self) -> String {
        let mut page = Writer::new(KIND);
        page.entry("title", &self.title);
        self.exercises.iter().for_each(|exercise| write_exercise(exercise, &mut page));
        page.0
    }

    /// Only the fragment, with its `#`.
    pub fn link(&self) -> Result<Written> {
        link::holding(&self.write())
    }
}

fn exercise(section: &[Entry]) -> Result<Exercise> {
    let mut exercise = Exercise::new(section[0].one_line());
    let mut wanted = None;
    for entry in &section[1..] {
        let value = entry.value.trim();
        match entry.key.as_str() {
            "statement" => exercise.statement = value.into(),
            "hint" => exercise.hint = value.into(),
            "answer" if value.eq_ignore_ascii_case("dfa") => {
                wanted = Some(Wanted::Only(Kind::AUTOMATON));
                exercise.constraints.insert(0, Constraint::Deterministic);
            }
            "answer" => wanted = Some(kind(entry)?),
            "constraints" => {
                for name in value.split([',', '\n']).map(str::trim).filter(|it| !it.is_empty()) {
                    exercise.constraints.push(name.parse().map_err(|error| entry.blame(error))?);
                }
            }
            "points" => exercise.points = number(entry, 0..=MOST_POINTS)?,
            "length" => exercise.length = Some(number(entry, 0..=MOST_LENGTH)?),
            "inputs" => exercise.inputs = Some(entry.one_line()),
            "test" if value.contains('\n') => return Err(entry.refuse("A test takes one line.")),
            "test" => exercise.words.push(read_test(value).map_err(|error| entry.blame(error))?),
            "first output" if value.eq_ignore_ascii_case(IGNORED) => {
                exercise.ignores_first_output = true;
            }
            "first output" => return Err(entry.refuse(format!("Its only value is {IGNORED}."))),
            "starter" => exercise.starter = Some(entry.document()?.body),
            "reference" => exercise.refer_to(entry.document()?).map_err(|it| entry.blame(it))?,
            _ => return Err(entry.unknown(KEYS)),
        }
    }
    let example = exercise.starter.as_ref().or(exercise.reference.as_ref());
    exercise.wanted = wanted.or(example.map(Wanted::of)).unwrap_or(Wanted::Any);
    for constraint in std::mem::take(&mut exercise.constraints) {
        if !exercise.constraints.contains(&constraint) {
            exercise.constraints.push(constraint);
        }
    }
    exercise.validate().map_err(|error| section[0].blame(error))?;
    Ok(exercise)
}

fn kind(entry: &Entry) -> Result<Wanted> {
    let typed = entry.one_line().to_lowercase();
    let typed = if typed == "nfa" { "finite" } else { &typed };
    Wanted::all().find(|wanted| wanted.name() == typed).ok_or_else(|| {
        let names = Vec::from_iter(Wanted::all().map(Wanted::name)).join(", ");
        let typed = excerpt(typed);
        entry.refuse(format!("{typed} is no kind of answer. Choose from dfa, nfa, {names}."))
    })
}

fn number<N: FromStr + PartialOrd + Display>(entry: &Entry, range: RangeInclusive<N>) -> Result<N> {
    entry.value.trim().parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
        entry.refuse(format!("Expected a whole number from {} to {}.", range.start(), range.end()))
    })
}

impl Exercise {
    /// The teacher's words, one to a line, as they stand after `test:`.
    pub fn tests(&self) -> String {
        let lines = write_tests(&self.words);
        Vec::from_iter(lines.lines().filter_map(|line| line.strip_prefix("test: "))).join("\n")
    }

    pub fn set_tests(&mut self, text: &str) -> Result<()> {
        let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
        let read = |(number, line): (usize, &str)| {
            read_test(line)
                .map_err(|error| error.within(format_args!("Line {number} of the tests")))
        };
        self.words = lines.map(read).collect::<Result<_>>()?;
        Ok(())
    }

    /// Whether its parts fit together.
    pub fn validate(&self) -> Result<()> {
        let (wanted, noun) = (self.wanted, self.wanted.noun());
        let why = if self.title.trim().is_empty() {
            "An exercise needs a title.".into()
        } else if let Some(unsuited) = self.constraints.iter().find(|one| !one.suits(wanted)) {
            format!("The constraint “{unsuited}” does not apply to a {noun}.")
        } else if let Some(kind) = self.reference.as_ref().map(Wanted::of)
            && !kind.is_comparable_with(wanted)
        {
            format!("A {noun} cannot be compared with the reference, a {}.", kind.noun())
        } else if self.ignores_first_output && !self.has_mealy_outputs() {
            "A first output is ignored only against a Mealy machine, or without a reference.".into()
        } else if self.starter.as_ref().is_some_and(|starter| !wanted.admits(starter)) {
            format!("The starter must be a {noun}, as the answer is.")
        } else {
            let inputs = self.inputs.as_ref().map(|text| Expression::new(text).parse_in_words());
            return inputs.transpose().map(drop).map_err(|error| error.within("The inputs"));
        };
        Err(Error::invalid(why))
    }
}

fn write_exercise(exercise: &Exercise, page: &mut Writer) {
    let Exercise { constraints, points, length, .. } = exercise;
    page.exercise(&exercise.title);
    page.entry("statement", &exercise.statement);
    page.entry("hint", &exercise.hint);
    page.entry("answer", exercise.wanted.name());
    page.entry(
        "constraints",
        &Vec::from_iter(constraints.iter().map(ToString::to_string)).join(", "),
    );
    if *points != 1 {
        page.entry("points", &points.to_string());
    }
    page.entry("length", &length.map(|length| length.to_string()).unwrap_or_default());
    page.entry("inputs", exercise.inputs.as_deref().unwrap_or_default());
    page.entry("first output", if exercise.ignores_first_output { IGNORED } else { "" });
    page.0 += &write_tests(&exercise.words);
    for (key, body) in [("starter", &exercise.starter), ("reference", &exercise.reference)] {
        if let Some(body) = body {
            page.document(key, &Document::new("", body.clone()));
        }
    }
}
