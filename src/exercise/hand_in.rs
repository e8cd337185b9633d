//! A student's answers to a set, as one file.

use super::check_size;
use super::entries::{self, Writer};
use crate::base::Result;
use crate::document::Document;
use crate::formats::{self, Contents, Opened};

const KIND: &str = "answers";

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct HandIn {
    /// That of the set.
    pub title: String,
    /// The student's. May be empty.
    pub name: String,
    /// By the exercise's title. One that cannot be read does not spoil the others.
    pub answers: Vec<(String, Result<Document>)>,
}

impl HandIn {
    pub(super) fn recognises(text: &str) -> bool {
        entries::opens_with(KIND, text)
    }

    pub fn read(text: &str) -> Result<Self> {
        let (heading, sections) = entries::sections(KIND, text)?;
        let mut hand_in = Self::default();
        for entry in heading {
            match entry.key.as_str() {
                "title" => hand_in.title = entry.one_line(),
                "name" => hand_in.name = entry.one_line(),
                _ => return Err(entry.unknown("title, name and exercise")),
            }
        }
        for section in sections {
            let title = section[0].one_line();
            let answer = match section[1..].iter().find(|entry| entry.key != "answer") {
                Some(stray) => Some(Err(stray.unknown("exercise and answer"))),
                None => section.get(1).map(|entry| entry.document()),
            };
            if hand_in.answer(&title).is_some() {
                return Err(section[0].refuse("This exercise is answered twice."));
            }
            hand_in.answers.extend(answer.map(|answer| (title, answer)));
        }
        Ok(hand_in)
    }

    /// The title of the set, if these bytes are a hand-in file. Only its heading is read.
    pub fn title_in(bytes: &[u8]) -> Option<String> {
        check_size(bytes.len()).ok()?;
        let (text, _) = formats::decode(bytes).ok()?;
        Some(Self::read(text.split("\nexercise:").next()?).ok()?.title)
    }

    pub fn write(&self) -> String {
        let mut page = Writer::new(KIND);
        page.entry("title", &self.title);
        page.entry("name", &self.name);
        for (title, answer) in &self.answers {
            page.exercise(title);
            answer.iter().for_each(|document| page.document("answer", document));
        }
        page.0
    }

    /// The answers, as documents to open.
    pub fn into_contents(self) -> Result<Contents> {
        let opened = |(title, answer): (String, Result<Document>)| {
            let title =
                if self.name.is_empty() { title } else { format!("{title} ({})", self.name) };
            Ok(Opened { document: Document { title, ..answer? }, warnings: Vec::new() })
        };
        self.answers.into_iter().map(opened).collect::<Result<_>>().map(Contents::Documents)
    }

    pub fn answer(&self, exercise: &str) -> Option<&Result<Document>> {
        self.answers.iter().find(|(title, _)| title == exercise).map(|(_, answer)| answer)
    }
}
