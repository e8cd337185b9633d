//! Marks as JSON lines, as CSV and as Gradescope's results.json.

use serde::Serialize;
use serde_json::{Map, Value, json};

use super::{Basis, Marked, Row, Witness};
use crate::base::{grouped, quoting};
use crate::exercise::Exercise;

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    correct: Option<bool>,
    witness: Value,
    error: Option<String>,
    #[serde(skip_serializing_if = "str::is_empty")]
    name: &'a str,
    exercise: Option<&'a str>,
    score: f64,
    points: u32,
    broken: Vec<&'a str>,
    exact: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<usize>,
    remarks: String,
}

pub fn json_lines(rows: &[Row]) -> String {
    let line = |row: &Row| {
        let basis = row.marked.as_ref().map_or(Basis::Unchecked, |marked| marked.basis);
        let line = Line {
            file: &row.file,
            correct: row.correct(),
            witness: witness(row).map_or(Value::Null, |witness| match witness {
                Witness::Word(text) | Witness::Text(text) => text.as_str().into(),
                Witness::Assignment(values) => {
                    Map::from_iter(values.iter().map(|(name, value)| (name.clone(), json!(value))))
                        .into()
                }
            }),
            error: row.error(),
            name: &row.name,
            exercise: row.exercise.as_deref(),
            score: row.score(),
            points: row.points,
            broken: broken(row),
            exact: basis == Basis::Exact,
            length: if let Basis::Bounded { length, .. } = basis { Some(length) } else { None },
            remarks: row.remarks(),
        };
        serde_json::to_string(&line).expect("all keys are strings") + "\n"
    };
    rows.iter().map(line).collect()
}

/// With a byte-order mark, without which Excel takes UTF-8 for something else.
pub fn csv(rows: &[Row]) -> String {
    let heading = "\u{feff}file,name,exercise,result,score,points,witness,broken,remarks\r\n";
    let line = |row: &Row| {
        // Quotes keep a spreadsheet from taking 0011 for eleven.
        let witness = witness(row).map(|witness| quoting::write(&witness.prose().to_string()));
        let cells = [
            cell(&row.file),
            cell(&row.name),
            cell(row.exercise.as_deref().unwrap_or_default()),
            row.result().into(),
            row.score().to_string(),
            row.points.to_string(),
            cell(&witness.unwrap_or_default()),
            cell(&broken(row).join(", ")),
            cell(&row.remarks()),
        ];
        cells.join(",") + "\r\n"
    };
    rows.iter().map(line).fold(heading.into(), |all: String, line| all + &line)
}

/// An apostrophe defuses what would start a formula. That can also be after a semicolon, which
/// parts the cells in many countries.
fn cell(text: &str) -> String {
    let defused = |piece: &str| {
        let is_formula = piece
            .trim_start_matches(|c: char| c.is_whitespace() || c == '"')
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{piece}", if is_formula { "'" } else { "" })
    };
    let text = text.replace(char::is_control, " ");
    let text = Vec::from_iter(text.split(';').map(defused)).join(";");
    if text.is_empty() { text } else { format!("\"{}\"", text.replace('"', "\"\"")) }
}

/// The rows are one student's. Each exercise is a test, and counts once, by its best answer.
pub fn gradescope<'a>(exercises: impl IntoIterator<Item = &'a Exercise>, rows: &[Row]) -> String {
    let said = |row: &Row| format!("{}: {}", row.file, row.remarks());
    let test = |exercise: &Exercise| {
        let answers = rows.iter().filter(|row| row.exercise.as_ref() == Some(&exercise.title));
        let best = answers.max_by_key(|row| row.marked.as_ref().ok().map(|marked| marked.percent));
        json!({
            "name": exercise.title,
            "score": best.map_or(0.0, Row::score),
            "max_score": exercise.points,
            "status": if best.and_then(Row::correct) == Some(true) { "passed" } else { "failed" },
            "output": best.map_or("No file answers this exercise.".into(), said),
            "output_format": "text",
        })
    };
    let unmatched = Vec::from_iter(rows.iter().filter(|row| row.exercise.is_none()).map(said));
    let tests = Vec::from_iter(exercises.into_iter().map(test));
    let score: f64 = tests.iter().filter_map(|test| test["score"].as_f64()).sum();
    let results = json!({
        "score": (score * 100.0).round() / 100.0,
        "output": unmatched.join("\n"),
        "output_format": "text",
        "tests": tests,
    });
    format!("{results:#}\n")
}

/// "3 correct, 1 wrong".
pub fn summary(rows: &[Row]) -> String {
    let counts = ["correct", "wrong", "undecided", "error"].map(|result| {
        let count = rows.iter().filter(|row| row.result() == result).count();
        let label = if result == "error" { "not marked" } else { result };
        (count > 0 || result == "correct").then(|| format!("{} {label}", grouped(count)))
    });
    Vec::from_iter(counts.into_iter().flatten()).join(", ")
}

fn witness(row: &Row) -> Option<&Witness> {
    row.marked.as_ref().ok().and_then(Marked::witness)
}

fn broken(row: &Row) -> Vec<&str> {
    let all = row.marked.iter().flat_map(|marked| &marked.broken);
    all.map(|broken| broken.constraint.as_str()).collect()
}
