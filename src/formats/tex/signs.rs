//! What LaTeX and `amssymb` call the signs of the course.

pub enum Sign {
    Symbol(&'static str),
    /// TeX leaves room on both its sides.
    Infix(&'static str),
    Raised(char),
    Lowered(char),
}

/// Those in braces are operators to TeX, but mere symbols here.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"), ('δ', r"\delta"), ('ε', r"\varepsilon"),
    ('ϵ', r"\epsilon"), ('ζ', r"\zeta"), ('η', r"\eta"), ('θ', r"\theta"), ('ι', r"\iota"),
    ('κ', r"\kappa"), ('λ', r"\lambda"), ('μ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"),
    ('π', r"\pi"), ('ρ', r"\rho"), ('σ', r"\sigma"), ('ς', r"\varsigma"), ('τ', r"\tau"),
    ('υ', r"\upsilon"), ('φ', r"\varphi"), ('ϕ', r"\phi"), ('χ', r"\chi"), ('ψ', r"\psi"),
    ('ω', r"\omega"), ('Γ', r"\Gamma"), ('Δ', r"\Delta"), ('Θ', r"\Theta"), ('Λ', r"\Lambda"),
    ('Ξ', r"\Xi"), ('Π', r"\Pi"), ('Σ', r"\Sigma"), ('Φ', r"\Phi"), ('Ψ', r"\Psi"),
    ('Ω', r"\Omega"), ('∅', r"\emptyset"), ('…', r"\ldots"), ('¬', r"\neg"), ('⊤', r"\top"),
    ('⊥', r"\bot"), ('∀', r"\forall"), ('∃', r"\exists"), ('∞', r"\infty"), ('⟨', r"\langle"),
    ('⟩', r"\rangle"), ('□', r"\square"), ('✓', r"\checkmark"), ('⋀', r"\bigwedge"),
    ('⋁', r"\bigvee"), ('\\', r"\backslash"), ('~', r"{\sim}"), ('▷', r"{\triangleright}"),
    ('◁', r"{\triangleleft}"), ('␣', r"{\sqcup}"), ('⊔', r"{\sqcup}"), ('•', r"{\bullet}"),
    ('↑', r"{\uparrow}"), ('↓', r"{\downarrow}"), ('<', r"{<}"), ('>', r"{>}"), ('-', r"{-}"),
    ('¢', r"{\not{c}}"),
];

#[rustfmt::skip]
const INFIXES: &[(char, &str)] = &[
    ('∪', r"\cup"), ('∩', r"\cap"), ('∖', r"\setminus"), ('∈', r"\in"), ('∉', r"\notin"),
    ('∋', r"\ni"), ('⊆', r"\subseteq"), ('⊂', r"\subset"), ('⊇', r"\supseteq"), ('⊃', r"\supset"),
    ('≠', r"\neq"), ('≤', r"\leq"), ('≥', r"\geq"), ('≡', r"\equiv"), ('≈', r"\approx"),
    ('∼', r"\sim"), ('×', r"\times"), ('·', r"\cdot"), ('⋅', r"\cdot"), ('∘', r"\circ"),
    ('|', r"\mid"), ('∣', r"\mid"), ('∧', r"\land"), ('∨', r"\lor"), ('⊕', r"\oplus"),
    ('⊢', r"\vdash"), ('⊣', r"\dashv"), ('⊨', r"\models"), ('⊭', r"\nvDash"), ('⊬', r"\nvdash"),
    ('→', r"\rightarrow"), ('←', r"\leftarrow"), ('↔', r"\leftrightarrow"), ('↦', r"\mapsto"),
    ('⇒', r"\Rightarrow"), ('⇐', r"\Leftarrow"), ('⇔', r"\Leftrightarrow"),
    ('⟶', r"\longrightarrow"), ('∴', r"\therefore"), ('≔', r"\mathrel{:=}"), ('−', r"\mathbin{-}"),
];

/// Each with what it is on the line.
const RAISED: [&str; 2] = ["*∗⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲᵏˡᵐⁿᵗᴿ", "**+-0123456789ijklmntR"];
const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₗₘₙ", "0123456789ijklmn"];

pub fn sign(c: char) -> Option<Sign> {
    if c.is_ascii_alphanumeric() {
        return None;
    }
    let named = |table: &[(char, &'static str)]| Some(table.iter().find(|it| it.0 == c)?.1);
    let small =
        |[small, full]: [&str; 2]| Some(small.chars().zip(full.chars()).find(|it| it.0 == c)?.1);
    (named(SYMBOLS).map(Sign::Symbol))
        .or_else(|| named(INFIXES).map(Sign::Infix))
        .or_else(|| small(RAISED).map(Sign::Raised))
        .or_else(|| small(LOWERED).map(Sign::Lowered))
}

/// Whether pdfLaTeX sets it with no package for fonts or encodings.
pub fn is_in_text_font(c: char) -> bool {
    let is_latin = matches!(c, 'À'..='ž') && !"ÐÞð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(c);
    is_latin || "¡¿–—‘’“”".contains(c)
}
