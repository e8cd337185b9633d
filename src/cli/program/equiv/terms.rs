use deltahat::base::Budget;
use deltahat::document::Body;
use deltahat::operations::lambda::{Comparison, program};
use serde_json::json;

use crate::program::output::{Failure, Output};

/// Reports, and says whether they differ.
pub fn compare(
    [first, second]: [&Body; 2],
    budget: &Budget,
    out: &mut Output,
) -> Result<bool, Failure> {
    let Comparison { equivalent, relation, normal_forms, headline, reason } =
        Comparison::of([&program(first)?, &program(second)?], budget)?;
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
    Ok(equivalent == Some(false))
}
