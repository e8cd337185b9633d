//! The stage and the first tab of a circuit.

use yew::Html;

use super::Subject;

pub const SUBJECT: Subject =
    Subject { stage: |_, _| Html::default(), tab: "Solve", panel: |_, _| Html::default() };
