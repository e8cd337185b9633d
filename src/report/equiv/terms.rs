use std::fmt::{self, Display};

use serde::{Serialize, Serializer};
use serde_json::json;

use crate::base::{Budget, Result};
use crate::document::Body;
use crate::operations::lambda::{Comparison, program};
use crate::report::Audience;

pub fn differ(
    [first, second]: [&Body; 2],
    budget: &Budget,
    to: &mut impl Audience,
) -> Result<bool> {
    let report = Report(Comparison::of([&program(first)?, &program(second)?], budget)?);
    to.hear(&report);
    Ok(report.0.equivalent == Some(false))
}

struct Report(Comparison);

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let Comparison { equivalent, relation, normal_forms, .. } = &self.0;
        let fields = json!({
            "equivalent": equivalent,
            "witness": null,
            "relation": relation,
            "normal_forms": normal_forms,
        });
        fields.serialize(to)
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.0.headline, self.0.reason)
    }
}
