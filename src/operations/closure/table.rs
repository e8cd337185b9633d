//! The constructions, as entries in the table of operations.

use super::{
    affixes, complement, concatenation, epsilon, homomorphism, product, quotient, reversal, trap,
    trim,
};
use crate::document::Body;
use crate::finite::construct::{affixes::Affix, product::Rule, quotient::Side};
use crate::operations::Group::{Combine, Rewrite, Transform};
use crate::operations::rewriting::combine;
use crate::operations::{Operation, Parameter};

fn is_automaton(body: &Body) -> bool {
    matches!(body, Body::Automaton(_))
}

pub static OPERATIONS: &[Operation] = &[
    Operation {
        title: "ε-closures",
        summary: "Under each state, the states that it reaches by ε-moves alone.",
        suits: is_automaton,
        obstacle: epsilon::obstacle,
        product: "ε-closures",
        ..Operation::new("epsilon-closure", Rewrite, epsilon::closures)
    },
    Operation {
        title: "Remove ε-moves",
        summary: "An NFA with the same states and no ε-moves.",
        suits: is_automaton,
        obstacle: epsilon::obstacle,
        product: "no ε-moves",
        ..Operation::new("epsilon-free", Rewrite, epsilon::remove)
    },
    Operation {
        title: "Add the dead state",
        summary: "A complete automaton: every missing move leads to a new dead state, or trap state.",
        suits: is_automaton,
        obstacle: trap::obstacle,
        ..Operation::new("complete", Rewrite, trap::convert)
    },
    Operation {
        title: "Trim",
        summary: "Removes the states that cannot be reached, or cannot lead to acceptance.",
        suits: is_automaton,
        obstacle: trim::obstacle,
        product: "trimmed",
        ..Operation::new("trim", Rewrite, trim::convert)
    },
    Operation {
        title: "Union",
        summary: "The words in either language, by the product construction.",
        notation: "L ∪ M",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Union of {l} and {m}")),
        check_operand: combine::check_operand,
        ..Operation::new("union", Combine, |l, options, budget| {
            if combine::needs_grammars(options) {
                return combine::union(l, options, budget);
            }
            product::convert(Rule::Union, l, options, budget)
        })
    },
    Operation {
        title: "Intersection",
        summary: "The words in both languages, by the product construction.",
        notation: "L ∩ M",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Intersection of {l} and {m}")),
        check_operand: combine::check_operand,
        ..Operation::new("intersection", Combine, |l, options, budget| {
            if combine::needs_grammars(options) {
                return combine::intersection(l, options, budget);
            }
            product::convert(Rule::Intersection, l, options, budget)
        })
    },
    Operation {
        title: "Difference",
        summary: "The words in this language and not in the second, by the product construction.",
        notation: "L − M",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Difference of {l} and {m}")),
        ..Operation::new("difference", Combine, |l, options, budget| {
            product::convert(Rule::Difference, l, options, budget)
        })
    },
    Operation {
        title: "Symmetric difference",
        summary: "The words in exactly one of the languages, by the product construction.",
        notation: "(L − M) ∪ (M − L)",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Symmetric difference of {l} and {m}")),
        ..Operation::new("symmetric-difference", Combine, |l, options, budget| {
            product::convert(Rule::SymmetricDifference, l, options, budget)
        })
    },
    Operation {
        title: "Concatenation",
        summary: "A word of this language, followed by a word of the second.",
        notation: "LM",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Concatenation of {l} and {m}")),
        check_operand: combine::check_operand,
        ..Operation::new("concatenation", Combine, |l, options, budget| {
            if combine::needs_grammars(options) {
                return combine::concatenation(l, options, budget);
            }
            concatenation::concatenate(l, options, budget)
        })
    },
    Operation {
        title: "Right quotient",
        summary: "What is left of its words when a word of the second language is cut off the end.",
        notation: "L / M",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Right quotient of {l} by {m}")),
        ..Operation::new("right-quotient", Combine, |l, options, budget| {
            quotient::convert(Side::Right, l, options, budget)
        })
    },
    Operation {
        title: "Left quotient",
        summary: "What is left of its words when a word of the second language is cut off the front.",
        notation: "M \\ L",
        parameter: Some(Parameter::Operand),
        new_language: Some(|l, m| format!("Left quotient of {l} by {m}")),
        ..Operation::new("left-quotient", Combine, |l, options, budget| {
            quotient::convert(Side::Left, l, options, budget)
        })
    },
    Operation {
        title: "Complement",
        summary: "The words over its alphabet that it rejects: make a complete DFA, and swap which \
                  states accept.",
        notation: "Σ* − L",
        new_language: Some(|l, _| format!("Complement of {l}")),
        ..Operation::new("complement", Transform, complement::convert)
    },
    Operation {
        title: "Star",
        summary: "Zero or more of its words in a row.",
        notation: "L*",
        new_language: Some(|l, _| format!("Star of {l}")),
        ..Operation::new("star", Transform, concatenation::star)
    },
    Operation {
        title: "Plus",
        summary: "One or more of its words in a row.",
        notation: "L⁺",
        new_language: Some(|l, _| format!("One or more of {l}")),
        ..Operation::new("plus", Transform, concatenation::plus)
    },
    Operation {
        title: "Power",
        summary: "Exactly n of its words in a row.",
        notation: "Lⁿ",
        parameter: Some(Parameter::Exponent),
        new_language: Some(|l, n| format!("Power {n} of {l}")),
        ..Operation::new("power", Transform, concatenation::power)
    },
    Operation {
        title: "Reversal",
        summary: "Its words, read backwards.",
        new_language: Some(|l, _| format!("Reversal of {l}")),
        ..Operation::new("reversal", Transform, reversal::convert)
    },
    Operation {
        title: "Homomorphism",
        summary: "Its words, with each symbol replaced by a word. Symbols that are not listed stay.",
        notation: "h(L)",
        parameter: Some(Parameter::Mapping),
        new_language: Some(|l, h| format!("Image of {l} under {h}")),
        ..Operation::new("homomorphism", Transform, homomorphism::image)
    },
    Operation {
        title: "Inverse homomorphism",
        summary: "The words over new symbols that it accepts once each is replaced by its word.",
        notation: "h⁻¹(L)",
        parameter: Some(Parameter::Mapping),
        new_language: Some(|l, h| format!("Inverse image of {l} under {h}")),
        ..Operation::new("inverse-homomorphism", Transform, homomorphism::preimage)
    },
    Operation {
        title: "Prefixes",
        summary: "Whatever one of its words begins with.",
        new_language: Some(|l, _| format!("Prefixes of {l}")),
        ..Operation::new("prefixes", Transform, |l, options, budget| {
            affixes::convert(Affix::Prefix, l, options, budget)
        })
    },
    Operation {
        title: "Suffixes",
        summary: "Whatever one of its words ends with.",
        new_language: Some(|l, _| format!("Suffixes of {l}")),
        ..Operation::new("suffixes", Transform, |l, options, budget| {
            affixes::convert(Affix::Suffix, l, options, budget)
        })
    },
    Operation {
        title: "Substrings",
        summary: "Whatever occurs unbroken within one of its words.",
        new_language: Some(|l, _| format!("Substrings of {l}")),
        ..Operation::new("substrings", Transform, |l, options, budget| {
            affixes::convert(Affix::Substring, l, options, budget)
        })
    },
];
