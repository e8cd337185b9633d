//! The JavaScript package: the command line's commands as functions, with its JSON as plain
//! objects. `types.d.ts` describes them, and `docs/javascript.md` is the manual.

mod options;

use std::fmt::Display;

use js_sys::{Array, Reflect, Uint8Array};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use self::options::Options;
use crate::base::{Error, ErrorKind, Result};
use crate::document::TestWord;
use crate::exercise::AnyFile;
use crate::formats::{self, Opened};
use crate::operations::study::{self, Request};
use crate::operations::{self, bounded};
use crate::report::run::Taker;
use crate::report::{self, Audience, Step};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(skip_typescript)]
pub fn info(document: JsValue, options: JsValue) -> Result<JsValue> {
    let budget = Options::read(options, &[])?.budget();
    let mut heard = Objects::default();
    report::info::describe(&open(&document)?.document, &budget, &mut heard)?;
    Ok(heard.0.pop())
}

#[wasm_bindgen(skip_typescript)]
pub fn run(document: JsValue, words: JsValue, options: JsValue) -> Result<Array> {
    let budget = Options::read(options, &[])?.budget();
    let words: Vec<String> = Some(words)
        .filter(Array::is_array)
        .and_then(|words| serde_wasm_bindgen::from_value(words).ok())
        .ok_or_else(|| Error::invalid("The words must be an array of strings."))?;
    let words = words.iter().map(|word| TestWord::new(word, None));
    let mut heard = Objects::default();
    Taker::of(&open(&document)?.document.body, &budget)?.run(words, &budget, &mut heard)?;
    Ok(heard.0)
}

#[wasm_bindgen(skip_typescript)]
pub fn convert(document: JsValue, options: JsValue) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Converted {
        text: String,
        warnings: Vec<String>,
        steps: Vec<Step>,
    }

    let options = Options::read(options, &["to", "with", "format", "steps"])?;
    let Opened { mut document, mut warnings } = open(&document)?;
    let mut steps = Vec::new();
    if let Some(target) = &options.to {
        let operation = operations::find(target, &document.body)?;
        let argument = options.with.as_deref().map(|text| operation.read_argument(text));
        let (argument, budget) = (argument.transpose()?, options.budget());
        let options = operations::Options {
            argument,
            steps: options.steps == Some(true),
            ..Default::default()
        };
        let outcome = operation.run(&document, &options, &budget)?;
        steps.extend(outcome.working.iter().flat_map(report::steps));
        warnings.extend(outcome.remark);
        document = outcome.result;
    }
    let written = formats::write(&document, options.format.as_deref().unwrap_or("text").parse()?)?;
    warnings.extend(written.warnings);
    Ok(object(&Converted { text: written.text, warnings, steps }))
}

#[wasm_bindgen(skip_typescript)]
pub fn equiv(first: JsValue, second: JsValue, options: JsValue) -> Result<JsValue> {
    let options = Options::read(options, &["maxLength"])?;
    let (first, second) = (open(&first)?.document, open(&second)?.document);
    let length = options.max_length.unwrap_or(bounded::USUAL_LENGTH);
    let mut heard = Objects::default();
    report::equiv::differ([&first.body, &second.body], length, &options.budget(), &mut heard)?;
    Ok(heard.0.pop())
}

#[wasm_bindgen(skip_typescript)]
pub fn solve(document: JsValue, options: JsValue) -> Result<JsValue> {
    let budget = Options::read(options, &[])?.budget();
    let mut heard = Objects::default();
    report::solve::solve(&open(&document)?.document, &budget, &mut heard)?;
    Ok(heard.0.pop())
}

#[wasm_bindgen(skip_typescript)]
pub fn show(document: JsValue, topic: JsValue, options: JsValue) -> Result<Array> {
    let options = Options::read(options, &["with"])?;
    let topic = topic.as_string().ok_or_else(|| Error::invalid("The topic must be a string."))?;
    let document = open(&document)?.document;
    let request = Request { text: options.with.clone(), ..Request::default() };
    let working =
        study::find(&topic, &document.body)?.run(&document, &request, &options.budget())?;
    Ok(report::steps(&working).map(|step| object(&step)).collect())
}

fn open(source: &JsValue) -> Result<Opened> {
    let file = match (source.as_string(), source.dyn_ref::<Uint8Array>()) {
        (Some(text), _) => AnyFile::read(&text),
        (_, Some(bytes)) => AnyFile::open(&bytes.to_vec()),
        _ => Err(Error::invalid("A document must be a string or a Uint8Array.")),
    };
    file?.into_document()?.without_mistakes()
}

fn object(report: &impl Serialize) -> JsValue {
    report.serialize(&Serializer::json_compatible()).expect("reports are JSON")
}

#[derive(Default)]
struct Objects(Array);

impl Audience for Objects {
    fn hear(&mut self, report: &(impl Serialize + Display)) {
        self.0.push(&object(report));
    }
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let kind = match error.kind() {
            ErrorKind::Invalid => "invalid",
            ErrorKind::Unsupported => "unsupported",
            ErrorKind::Limit => "limit",
        };
        let thrown = js_sys::Error::new(&error.to_string());
        // A new error takes any property.
        let _ = Reflect::set(&thrown, &"kind".into(), &kind.into());
        thrown.into()
    }
}
