//! `equiv` on lambda terms.

use std::process::ExitCode;

use deltahat::base::Budget;
use deltahat::document::TypedKind;
use deltahat::operations::lambda::{self, Comparison};
use serde_json::json;

use super::input::Source;
use super::output::{Failure, Output};

/// Does nothing unless one of the documents is a term.
pub fn execute(
    sources: [&Source; 2],
    budget: &Budget,
    out: &mut Output,
) -> Result<Option<ExitCode>, Failure> {
    if sources.iter().all(|source| source.document.body.typed_as(TypedKind::Term).is_none()) {
        return Ok(None);
    }
    let [first, second] = sources.map(|Source { document, name }| {
        lambda::program(&document.body).map_err(|error| name.blame(error))
    });
    let Comparison { equivalent, relation, normal_forms, headline, reason } =
        Comparison::of([&first?, &second?], budget)?;
    if out.is_json {
        out.object(&json!({
            "equivalent": equivalent,
            "witness": null,
            "relation": relation,
            "normal_forms": normal_forms,
        }))?;
    } else {
        out.line(format_args!("{headline} {reason}"))?;
    }
    Ok(Some(ExitCode::from(u8::from(equivalent == Some(false)))))
}
