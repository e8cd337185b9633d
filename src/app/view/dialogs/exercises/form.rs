//! What has been entered in the form for an exercise, and whether it makes one.

use std::rc::Rc;

use deltahat::exercise::{Constraint, Exercise, MOST_LENGTH, MOST_POINTS, Wanted};
use deltahat::library::Sheaf;
use yew::Reducible;

use crate::model::Draft;

/// The draft, and the fields that are kept as they are typed.
#[derive(Clone)]
pub struct Form {
    pub draft: Draft,
    pub tests: String,
    pub most_states: String,
    pub length: String,
    pub points: String,
}

impl Form {
    pub fn new(draft: &Draft) -> Self {
        let (mut draft, mut most_states) = (draft.clone(), String::new());
        let exercise = &mut draft.exercise;
        exercise.constraints.retain(|constraint| {
            let Constraint::MostStates(most) = constraint else { return true };
            most_states = most.to_string();
            false
        });
        let length = exercise.length.map(|length| length.to_string()).unwrap_or_default();
        Self {
            tests: exercise.tests(),
            points: exercise.points.to_string(),
            most_states,
            length,
            draft,
        }
    }

    /// The error says what is still to be mended.
    pub fn finished(&self, own: &[Sheaf]) -> Result<Draft, String> {
        let mut draft = self.draft.clone();
        let exercise = &mut draft.exercise;
        exercise.title = exercise.title.trim().into();
        exercise.set_tests(&self.tests).map_err(|error| error.to_string())?;
        exercise.points =
            number("Points", &self.points, 0, MOST_POINTS as usize)?.unwrap_or(1) as u32;
        exercise.length = number("The length", &self.length, 0, MOST_LENGTH)?;
        let most = number("The number of states", &self.most_states, 1, 1_000_000)?;
        exercise.constraints.extend(most.map(Constraint::MostStates));
        let wanted = exercise.wanted;
        exercise.constraints.retain(|constraint| constraint.suits(wanted));
        exercise.starter.take_if(|starter| !wanted.admits(starter));
        exercise.validate().map_err(|error| error.to_string())?;
        let set = own.iter().find(|sheaf| Some(&sheaf.key) == draft.set.as_ref());
        let is_taken = set.is_some_and(|sheaf| sheaf.set.position(&exercise.title).is_some());
        if is_taken && draft.replaces.as_ref() != Some(&exercise.title) {
            return Err("Another exercise of the set has this title.".into());
        }
        Ok(draft)
    }
}

fn number(what: &str, typed: &str, least: usize, most: usize) -> Result<Option<usize>, String> {
    let read = typed.trim().parse().ok().filter(|number| (least..=most).contains(number));
    match read {
        None if !typed.trim().is_empty() => {
            Err(format!("{what} must be a whole number from {least} to {most}."))
        }
        _ => Ok(read),
    }
}

pub enum Change {
    Typed(fn(&mut Form) -> &mut String, String),
    Wanted(Wanted),
    Toggle(Constraint),
    ToggleStarter,
    Set(Option<Sheaf>),
}

impl Reducible for Form {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut form = Rc::unwrap_or_clone(self);
        let constraints = &mut form.draft.exercise.constraints;
        match change {
            Change::Typed(field, text) => *field(&mut form) = text,
            Change::Wanted(wanted) => form.draft.exercise.wanted = wanted,
            Change::Toggle(one) if constraints.contains(&one) => {
                constraints.retain(|&it| it != one)
            }
            Change::Toggle(one) => constraints.push(one),
            Change::ToggleStarter => {
                let Exercise { starter, reference, .. } = &mut form.draft.exercise;
                *starter = reference.clone().filter(|_| starter.is_none());
            }
            Change::Set(sheaf) => {
                form.draft.set_title =
                    sheaf.as_ref().map(|it| it.set.title.clone()).unwrap_or_default();
                form.draft.set = sheaf.map(|sheaf| sheaf.key);
            }
        }
        form.into()
    }
}
