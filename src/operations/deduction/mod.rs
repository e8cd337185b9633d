//! Proofs by natural deduction.

mod steps;

use serde::{Deserialize, Serialize};

use super::query::Answerer;
use super::{Converted, Family, Group, Operation, Options, Query};
use crate::base::{Budget, Error, Result, Silent};
use crate::document::{Body, Typed, TypedKind};
use crate::logic::deduction::prover::{self, Method, Rules};
use crate::logic::deduction::read_sequent;
use crate::logic::{Arena, Sequent, Theory, Values};

pub(super) const FAMILY: Family = Family {
    operations: &[
        Operation {
            title: "Natural-deduction proof",
            summary: "A proof of a valid sequent or formula, which may use ¬¬i, MT, PBC and LEM.",
            takes: has_a_claim,
            product: "proof",
            ..Operation::new("proof", Group::Convert, |body, options, budget| {
                convert(body, Rules::All, options, budget)
            })
        },
        Operation {
            title: "Proof by the basic rules",
            summary: "A natural-deduction proof that uses no derived rule.",
            takes: has_a_claim,
            product: "basic proof",
            ..Operation::new("basic-proof", Group::Convert, |body, options, budget| {
                convert(body, Rules::Basic, options, budget)
            })
        },
    ],
    studies: &[],
    queries: &[Answerer::of::<Refute>(), Answerer::of::<Prove>()],
};

/// Asks for a counter-model of a sequent.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Refute(pub String);

impl Query for Refute {
    type Reply = Option<Values>;

    fn answer(self, budget: &Budget) -> Result<Self::Reply> {
        let mut arena = Arena::default();
        let sequent = read_sequent(&mut arena, &self.0)?;
        prover::counter_model(&arena, &sequent, budget)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Prove {
    pub sequent: String,
    pub rules: Rules,
}

impl Query for Prove {
    /// The source of a proof document, and how it was found.
    type Reply = (String, Method);

    fn answer(self, budget: &Budget) -> Result<Self::Reply> {
        let mut arena = Arena::default();
        let sequent = read_sequent(&mut arena, &self.sequent)?;
        let plan = (Method::GoalDirected, self.rules);
        let proof = prover::prove(&mut arena, &sequent, plan, budget, &mut Silent)?;
        Ok((proof.draft.to_string(), proof.method))
    }
}

fn has_a_claim(body: &Body) -> bool {
    body.typed().is_some_and(|typed| matches!(typed.kind(), TypedKind::Proof | TypedKind::Formula))
}

fn convert(body: &Body, rules: Rules, options: &Options, budget: &Budget) -> Result<Converted> {
    let typed = body.typed().ok_or_else(|| Error::unsupported("There is nothing to prove."))?;
    let (mut arena, sequent) = claim(typed).map_err(|error| typed.locate(error))?;
    let mut lines = Vec::new();
    let proof =
        prover::prove(&mut arena, &sequent, (Method::GoalDirected, rules), budget, &mut lines)?;
    let body = Typed::new(TypedKind::Proof, &proof.draft.to_string(), "").into();
    let working = options.steps.then(|| steps::working(&arena, &proof, &lines));
    let working = working.unwrap_or_else(|| Err("No steps were asked for.".into()));
    Ok(Converted { body, working })
}

fn claim(typed: &Typed) -> Result<(Arena, Sequent)> {
    if typed.kind() == TypedKind::Proof {
        let mut arena = Arena::default();
        return read_sequent(&mut arena, typed.source()).map(|sequent| (arena, sequent));
    }
    let Theory { arena, whole, sequent, .. } = Theory::read(typed.source())?;
    Ok((arena, sequent.unwrap_or(Sequent { premises: Vec::new(), conclusion: whole })))
}
