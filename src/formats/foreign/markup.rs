//! Plain text from the LaTeX that people type into drawings and tables.

use crate::base::{signs, typeset};

#[rustfmt::skip]
const COMMANDS: &[(&str, &str)] = &[
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("epsilon", "ε"),
    ("varepsilon", "ε"), ("zeta", "ζ"), ("eta", "η"), ("theta", "θ"), ("iota", "ι"), ("kappa", "κ"),
    ("lambda", "λ"), ("mu", "μ"), ("nu", "ν"), ("xi", "ξ"), ("omicron", "ο"), ("pi", "π"),
    ("rho", "ρ"), ("sigma", "σ"), ("tau", "τ"), ("upsilon", "υ"), ("phi", "φ"), ("chi", "χ"),
    ("psi", "ψ"), ("omega", "ω"), ("Gamma", "Γ"), ("Delta", "Δ"), ("Theta", "Θ"), ("Lambda", "Λ"),
    ("Xi", "Ξ"), ("Pi", "Π"), ("Sigma", "Σ"), ("Phi", "Φ"), ("Psi", "Ψ"), ("Omega", "Ω"),
    ("emptyset", "∅"), ("varnothing", "∅"), ("to", "→"), ("rightarrow", "→"), ("leftarrow", "←"),
    ("ast", "*"), ("star", "*"), ("sqcup", "⊔"), ("square", "□"), ("Box", "□"), ("vdash", "⊢"),
    ("dashv", "⊣"), ("bot", "⊥"), ("hline", ""), ("toprule", ""), ("midrule", ""), ("bottomrule", ""),
];

/// With commands and look-alikes as the signs that they stand for, and `Z_0` as `Z₀`.
pub fn plain(typed: &str) -> String {
    let typed = typed.trim();
    // A lone $ is a symbol, and often the bottom of a stack.
    let dollars = typed.matches('$').count() - typed.matches("\\$").count();
    let is_math = dollars == 2
        && typed.trim_start_matches(['→', '-', '>', '*', ' ']).starts_with('$')
        && typed.ends_with('$');
    let (mut text, mut rest) = (String::new(), typed);
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let replacement = match c {
            '\\' => command(rest),
            '_' if text.ends_with(char::is_alphanumeric) => subscript(rest),
            '$' if is_math => continue,
            _ if typeset::is_invisible(c) => continue,
            _ => None,
        };
        match replacement {
            Some((meaning, after)) => (text, rest) = (text + &meaning, after),
            None => text.push(if c == '\u{a0}' { ' ' } else { signs::plain(c) }),
        }
    }
    text.trim().into()
}

/// Like [`plain`], but `q_0` is `q0`, which a diagram draws with its subscript.
pub fn name(typed: &str) -> String {
    let digit = |c| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10).unwrap_or(c),
        _ => c,
    };
    plain(typed).split_whitespace().collect::<Vec<_>>().join(" ").chars().map(digit).collect()
}

/// What stands after a backslash, and the text after that.
fn command(text: &str) -> Option<(String, &str)> {
    if text.starts_with(['{', '}', '$', '#', '_', '*', '|', '&', '%']) {
        return Some((text[..1].into(), &text[1..]));
    }
    let (name, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
    COMMANDS.iter().find(|&&(known, _)| known == name).map(|&(_, sign)| (sign.into(), rest))
}

/// What stands after an underscore, and the text after that.
fn subscript(text: &str) -> Option<(String, &str)> {
    let inside = text.strip_prefix('{');
    let body = inside.unwrap_or(text);
    let is_part = |c: char| c.is_ascii_digit() || (inside.is_some() && c.is_alphabetic());
    let (index, rest) = body.split_at(body.find(|c| !is_part(c)).unwrap_or(body.len()));
    let rest = if inside.is_some() { rest.strip_prefix('}')? } else { rest };
    let lowered: Option<String> =
        index.chars().map(|c| char::from_u32('₀' as u32 + c.to_digit(10)?)).collect();
    (!index.is_empty()).then(|| (lowered.unwrap_or_else(|| format!("_{index}")), rest))
}
