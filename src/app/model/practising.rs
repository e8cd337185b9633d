//! The problem that is being done by hand. It outlives its dialog, so closing that loses nothing.

use std::rc::Rc;

use deltahat::base::Result;
use deltahat::operations::practice::{
    self, Beside, Level, Prepared, Problem, Recipe, Session, Setup, Topic,
};
use deltahat::operations::study::{self, Request};
use deltahat::operations::{self, Argument, Operation, Parcel, Query, Working};

use super::{Converting, Dialog, Model, Purpose, Tone};
use crate::shared::Shared;

/// Small enough to read out to a class.
const SEEDS: f64 = 100_000.0;

#[derive(Clone)]
pub enum Practising {
    /// On the open document, with the word or the second language as it stands.
    Try(&'static Topic),
    /// With a seed chosen at random, unless one is given.
    Generate(&'static Topic, Level, Option<u32>),
    SetLevel(Level),
    /// One of the open questions.
    Choose(usize),
    Submit(Vec<String>),
    Hint,
    DoStep,
    Finish,
    Restart,
    OpenResult,
}

#[derive(Default)]
pub struct Practice {
    /// Of the next new problem.
    pub level: Level,
    pub attempt: Option<Underway>,
}

pub struct Underway {
    pub session: Session,
    pub board: Shared<Working>,
}

impl From<Session> for Underway {
    fn from(session: Session) -> Self {
        Self { board: Shared::new(session.board()), session }
    }
}

impl Model {
    /// The topic for doing by hand what can be watched there.
    pub fn topic_beside(&self, watched: Beside) -> Option<&'static Topic> {
        practice::beside(watched, &self.document().body)
    }

    fn operation_beside(&self, topic: &Topic) -> Option<&'static Operation> {
        let Beside::Operation(target) = topic.beside else { return None };
        operations::find(target, &self.document().body).ok()
    }

    pub(super) fn allows_practising(&self, action: &Practising) -> bool {
        let Practising::Try(topic) = action else { return true };
        (topic.takes)(&self.document().body)
            && match self.operation_beside(topic) {
                Some(operation) => self.allows_converting(&Converting::Watch(operation)),
                None => self.analysis.compiled.obstacle().is_none(),
            }
    }

    pub(super) fn practise(&mut self, action: Practising) {
        match action {
            Practising::Try(topic) => self.try_on_document(topic),
            Practising::Generate(topic, level, seed) => {
                let seed = seed.unwrap_or_else(|| (js_sys::Math::random() * SEEDS) as u32);
                self.set_up(&Setup::Generated(Recipe { topic: topic.name.into(), level, seed }));
            }
            Practising::SetLevel(level) => self.practice.level = level,
            Practising::Choose(question) => self.work(|session| session.choose(question)),
            Practising::Submit(entry) => self.work(|session| session.submit(&entry)),
            Practising::Hint => self.work(Session::hint),
            Practising::DoStep => self.work(|session| _ = session.do_step()),
            Practising::Finish => self.work(Session::finish),
            Practising::Restart => self.work(|session| {
                session.restarted().into_iter().for_each(|fresh| *session = fresh);
            }),
            Practising::OpenResult => {
                let attempt = self.practice.attempt.as_ref();
                if let Some(result) = attempt.and_then(|attempt| attempt.session.result()) {
                    self.dialog = None;
                    self.open_result(Rc::new(result), None);
                }
            }
        }
    }

    /// Says whether the text is meant as the link of a problem.
    pub(super) fn follow_practice_link(&mut self, text: &str) -> bool {
        match Recipe::from_link(text) {
            Some(Ok(recipe)) => self.set_up(&Setup::Generated(recipe)),
            Some(Err(error)) => self.notices.post(Tone::Error, format!("Practice: {error}"), None),
            None => return false,
        }
        true
    }

    /// The problem that is under way goes on from where it was left.
    pub(super) fn begin_practice(&mut self, prepared: Prepared) -> Result<()> {
        let is_under_way = |Underway { session, .. }: &Underway| {
            *session.problem() == prepared.problem && session.open() > 0
        };
        if let Some(recipe) = &prepared.problem.recipe {
            self.practice.level = recipe.level;
        }
        if !self.practice.attempt.as_ref().is_some_and(is_under_way) {
            self.practice.attempt = Some(Session::new(prepared)?.into());
        }
        self.notices.clear();
        self.dialog = Some(Dialog::Practice);
        Ok(())
    }

    fn work(&mut self, change: impl FnOnce(&mut Session)) {
        if let Some(Underway { mut session, .. }) = self.practice.attempt.take() {
            change(&mut session);
            self.practice.attempt = Some(session.into());
        }
    }

    fn try_on_document(&mut self, topic: &'static Topic) {
        self.editor.settle();
        let mut request = Request::default();
        if let Some(operation) = self.operation_beside(topic).filter(|it| it.parameter.is_some()) {
            let Some(Ok(Argument::Operand(second))) = self.argument(operation) else {
                return self.convert(Converting::Watch(operation));
            };
            request.rival = Some(Parcel::pack(&second));
        }
        match topic.beside {
            Beside::Run => request.text = self.run.as_ref().map(|run| run.word.clone()),
            Beside::Study(name) => {
                let study = study::find(name, &self.document().body);
                request = study.map(|study| self.request(study)).unwrap_or_default();
            }
            Beside::Operation(_) => {}
        }
        self.set_up(&Setup::Own(Problem::new(topic.name, self.document(), request)));
    }

    fn set_up(&mut self, setup: &Setup) {
        self.start_task(Purpose::Practice, setup.job());
    }
}
