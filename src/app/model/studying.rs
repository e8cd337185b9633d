//! Worked solutions that make no document.

use std::collections::BTreeMap;
use std::rc::Rc;

use deltahat::document::Document;
use deltahat::operations::study::{self, Request, Study, Switch};
use deltahat::operations::{Job, Parcel};

use super::{Model, Purpose, Scratchpad, Tab};

#[derive(Clone)]
pub enum Studying {
    /// Shows the steps, or first asks for the text if the study takes one.
    Watch(&'static Study),
    /// Shows the steps, with the text and the switches as they stand.
    Work(&'static Study),
    /// Shows the steps of the open document's study of this name, with this text if it takes one.
    Show(&'static str, String),
    /// Opens one row of the menu, and closes any other.
    Unfold(Option<&'static Study>),
    /// In the field with this label.
    Type(&'static str, String),
    /// Works the solution on show again.
    Set(&'static Switch, bool),
    /// The second document of a study that compares two. Works the solution on show again.
    Against(Option<Rc<Document>>),
    /// Puts these dominoes on the board, in place of any that lie there.
    Lay(Vec<usize>),
}

/// What the person has chosen in the menu of studies, for the open document.
#[derive(Default)]
pub struct Studies {
    pub unfolded: Option<&'static Study>,
    pub rival: Option<Rc<Document>>,
    pub scratchpad: Scratchpad,
    texts: BTreeMap<&'static str, String>,
    switches: Request,
    /// The text of a correspondence problem, and the dominoes of it that are laid.
    laid: (String, Vec<usize>),
}

impl Studies {
    /// What is typed in the field with this label.
    pub fn text(&self, label: &str) -> &str {
        self.texts.get(label).map_or("", String::as_str)
    }

    /// An edit clears the board, because it may give the dominoes other numbers.
    pub fn laid(&self, source: &str) -> &[usize] {
        let (of, laid) = &self.laid;
        if of == source { laid } else { &[] }
    }
}

impl Model {
    pub fn request(&self, study: &Study) -> Request {
        let typed = study.asks.and_then(|asks| self.studies.texts.get(asks.label));
        let text = typed.filter(|text| !text.is_empty()).cloned();
        Request { text, ..self.studies.switches.clone() }
    }

    pub(super) fn allows_studying(&self, action: &Studying) -> bool {
        let body = &self.document().body;
        let can_work = || self.analysis.compiled.obstacle().is_none();
        match action {
            Studying::Watch(study) | Studying::Work(study) => (study.takes)(body) && can_work(),
            Studying::Show(name, _) => study::find(name, body).is_ok() && can_work(),
            _ => true,
        }
    }

    pub(super) fn study(&mut self, action: Studying) {
        match action {
            Studying::Watch(study) if study.asks.is_some() => {
                self.show_tab(Tab::Explore);
                self.study(Studying::Unfold(Some(study)));
            }
            Studying::Watch(study) | Studying::Work(study) => self.start_study(study),
            Studying::Show(name, text) => {
                let Ok(study) = study::find(name, &self.document().body) else { return };
                let text = if text.is_empty() { "ε".into() } else { text };
                self.studies.texts.extend(study.asks.map(|asks| (asks.label, text)));
                self.start_study(study);
            }
            Studying::Unfold(study) => {
                (self.studies.unfolded, self.choices.wants_focus) = (study, study.is_some());
            }
            Studying::Type(label, text) => self.studies.texts.extend([(label, text)]),
            Studying::Lay(sequence) => {
                let source = self.document().body.typed().map(|typed| typed.source().into());
                self.studies.laid = (source.unwrap_or_default(), sequence);
            }
            Studying::Set(switch, is_on) => {
                self.studies.switches.set(switch, is_on);
                self.rework();
            }
            Studying::Against(rival) => {
                self.studies.rival = rival;
                self.rework();
            }
        }
    }

    fn rework(&mut self) {
        let shown = self.worked.as_ref().and_then(|worked| worked.study);
        shown.into_iter().for_each(|study| self.start_study(study));
    }

    fn start_study(&mut self, study: &'static Study) {
        self.editor.settle();
        let rival = self.studies.rival.as_deref().filter(|_| study.has_rival).map(Parcel::pack);
        let (source, request) =
            (Parcel::pack(self.document()), Request { rival, ..self.request(study) });
        self.start_task(
            Purpose::Study(study),
            Job::Study { source, name: study.name.into(), request },
        );
    }
}
