use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use deltahat::base::{Budget, quoting};
use deltahat::document::Document;
use deltahat::formats::{self, Format, Written};
use deltahat::operations::{self, Operation, Options, Outcome, Working};
use serde_json::json;

use super::input::Source;
use super::output::{Failure, Output, aside, warn};

#[derive(clap::Args)]
pub struct Convert {
    /// A file, a link or inline text
    doc: PathBuf,
    /// What to make of it. Without this, only the format changes
    #[arg(long, value_name = "TARGET", value_parser = targets())]
    to: Option<String>,
    /// How to write the result [default: text]
    #[arg(long, value_parser = format_names())]
    format: Option<Format>,
    /// Show the working too
    #[arg(long)]
    steps: bool,
    /// Leave the dead state out of a DFA
    #[arg(long, requires = "to")]
    hide_dead: bool,
    /// For --to regex or arden: the states to eliminate first, such as q1,q0
    #[arg(long, value_name = "STATES", requires = "to")]
    order: Option<String>,
    /// For --format link: where the page is served
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
    base_url: String,
}

fn targets() -> impl TypedValueParser<Value = String> {
    let target =
        |operation: &Operation| PossibleValue::new(operation.target).help(operation.summary);
    PossibleValuesParser::new(operations::all().map(target))
}

fn format_names() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.map(Format::name)).try_map(|name| name.parse::<Format>())
}

impl Convert {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        let Outcome { result, working, remark } = self.convert(Source::open(&self.doc)?, budget)?;
        remark.into_iter().for_each(warn);
        let format = self.format.unwrap_or(if out.is_json { Format::Json } else { Format::Text });
        let text = self.write(&result, format)?;
        if out.is_json {
            print_for_programs(&text, format, working, out)
        } else {
            print_for_people(&text, format, working, out)
        }
    }

    fn warn_of_idle_options(&self, &Operation { target, has_dead_state, .. }: &Operation) {
        if self.hide_dead && !has_dead_state {
            warn(format_args!("--hide-dead does nothing with --to {target}."));
        }
        if self.order.is_some() && !matches!(target, "regex" | "arden") {
            warn(format_args!("--order does nothing with --to {target}."));
        }
    }

    fn convert(&self, source: Source, budget: &Budget) -> Result<Outcome, Failure> {
        let Some(target) = &self.to else {
            let remark = self.steps.then(|| "Without --to there are no steps to show.".into());
            return Ok(Outcome { result: source.document, working: None, remark });
        };
        let operation = operations::find(target, &source.document.body)
            .map_err(|error| source.name.blame(error))?;
        self.warn_of_idle_options(operation);
        let order = quoting::read_list(self.order.as_deref().unwrap_or_default())
            .map_err(|error| Failure::Refused(format!("--order: {error}")))?;
        let options = Options { steps: self.steps, hide_dead_state: self.hide_dead, order };
        operation.run(&source.document, &options, budget).map_err(|error| source.name.blame(error))
    }

    /// The text has no line break at its end.
    fn write(&self, document: &Document, format: Format) -> Result<String, Failure> {
        let Written { mut text, warnings } = formats::write(document, format)?;
        warnings.into_iter().for_each(warn);
        if format == Format::Link {
            text.insert_str(0, self.base_url.split('#').next().unwrap_or_default());
        }
        text.truncate(text.trim_end_matches('\n').len());
        Ok(text)
    }
}

fn print_for_programs(
    text: &str,
    format: Format,
    working: Option<Working>,
    out: &mut Output,
) -> Result<(), Failure> {
    for (step, number) in working.iter().flat_map(|working| &working.steps).zip(1..) {
        out.object(&json!({ "step": number, "text": step.sentence.to_string() }))?;
    }
    match format {
        Format::Json => out.line(text),
        _ => out.object(&json!({ "format": format.name(), "text": text })),
    }
}

/// Standard output stays a file that opens, so the working is in comments or goes elsewhere.
fn print_for_people(
    text: &str,
    format: Format,
    working: Option<Working>,
    out: &mut Output,
) -> Result<(), Failure> {
    out.line(text)?;
    let Some(working) = working.map(|working| working.to_string()) else { return Ok(()) };
    if format != Format::Text {
        aside(working.trim_end());
        return Ok(());
    }
    out.line("")?;
    let mut lines = working.trim_end().split(['\n', '\r']);
    lines.try_for_each(|line| out.line(format!("# {line}").trim_end()))
}
