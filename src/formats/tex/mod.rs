//! Text and mathematics for LaTeX, where no character is taken as markup.

mod signs;

use signs::{Sign, sign};

use super::Written;
use crate::base::typeset::{self, Run, Style};
use crate::base::{Piece, Prose};
use crate::diagram::visible;

/// Mathematics of more characters may be broken over lines.
const UNBROKEN: usize = 40;
/// Characters between two places to break, where there is no comma or space.
const STRETCH: usize = 12;
const HAT: char = '\u{302}';
/// Keeps a character that pdfLaTeX lacks, for the engines that read Unicode.
const GLYPH: &str = r"\providecommand{\glyph}[2]{\ifdefined\Umathchar#1\else\fbox{\tiny U+#2}\fi}";

/// Puts what `body` needs defined between the two, and warns of what will not show.
pub fn finish(preamble: &str, body: &str) -> Written {
    if !body.contains(r"\glyph{") {
        return format!("{preamble}{body}").into();
    }
    let warning = "pdfLaTeX lacks some of the characters, and shows their code points. XeLaTeX or \
                   LuaLaTeX shows them, given a font that has them.";
    Written { text: format!("{preamble}{GLYPH}\n{body}"), warnings: vec![warning.into()] }
}

pub fn prose(Prose(pieces): &Prose) -> String {
    let is_words = |piece: &Piece| matches!(piece, Piece::Words(_));
    let set = |stretch: &[Piece]| match stretch {
        [Piece::Words(words)] => text(words),
        _ => mathematics(stretch.iter().flat_map(typeset::piece), UNBROKEN),
    };
    pieces.chunk_by(|left, right| !is_words(left) && !is_words(right)).map(set).collect()
}

pub fn formula(text: &str) -> String {
    runs(typeset::formula(text))
}

/// On one line, with its dollars.
pub fn runs(runs: impl IntoIterator<Item = Run>) -> String {
    mathematics(runs, usize::MAX)
}

fn mathematics(runs: impl IntoIterator<Item = Run>, unbroken: usize) -> String {
    let styled =
        |Run { text, style }| text.chars().map(|c| (visible(c), style)).collect::<Vec<_>>();
    let characters: Vec<(char, Style)> = runs.into_iter().flat_map(styled).collect();
    let stretches: Vec<_> =
        characters.chunk_by(|&left, &right| stay_together(left, right)).collect();
    let mut tex = String::new();
    for (index, &stretch) in stretches.iter().enumerate() {
        let (first, style) = stretch[0];
        let letters: String = stretch.iter().map(|&(c, _)| c).collect();
        let initial = |stretch: &&[(char, Style)]| stretch[0].0;
        let before = stretches[..index].iter().rev().take(2).map(initial).find(|&c| c != ' ');
        let after = stretches[index + 1..].iter().take(2).map(initial).find(|&c| c != ' ');
        match (first, style, stretch.len()) {
            (_, Style::Subscript, 1) => tex += &format!("_{letters}"),
            (_, Style::Subscript, _) => tex += &format!("_{{{letters}}}"),
            (_, _, 2) if letters.ends_with(HAT) => tex += &format!(r"\hat{{{}}}", math(first)),
            ('a'..='z' | 'A'..='Z', Style::Upright, _) => tex += &word("mathrm", &letters),
            // Spaced as a word, and not as a product of variables.
            (_, _, 2..) => tex += &word("mathit", &letters),
            // Here it is a symbol of a tape or a word, as in `=, * → R`.
            ('=' | '+', ..) if [before, after].into_iter().flatten().any(is_separator) => {
                tex += &format!("{{{first}}}");
            }
            ('*', ..) if before.is_none_or(|c| is_separator(c) || "({".contains(c)) => tex += "{*}",
            (' ', ..) if has_room(before, after) => {
                tex += if tex.ends_with(' ') { "" } else { " " }
            }
            // The empty group saves TeX from a double superscript.
            ('\'' | '′', ..) => tex += if tex.ends_with('}') { "{}'" } else { "'" },
            _ => tex += &math(first),
        }
        let may_break = first == ' ' || index % STRETCH == STRETCH - 1;
        let is_attached = stretches.get(index + 1).is_none_or(|it| it[0].1 == Style::Subscript);
        if characters.len() > unbroken && may_break && !is_attached {
            tex += r"\allowbreak ";
        }
    }
    match if tex.ends_with(r"\ ") { &tex } else { tex.trim_end() } {
        // Two dollars would open a display.
        "" => String::new(),
        tex => format!("${tex}$"),
    }
}

/// The letters of a word, the digits of an index, and a hat with its wearer.
fn stay_together((left, style): (char, Style), (right, next): (char, Style)) -> bool {
    let are_letters = left.is_ascii_alphabetic() && right.is_ascii_alphabetic();
    let wears_hat = right == HAT && !left.is_ascii() && left != HAT;
    wears_hat || (style == next && (style == Style::Subscript || are_letters))
}

fn word(font: &str, letters: &str) -> String {
    let characters: Vec<char> = letters.chars().collect();
    let part = |part: &[char]| {
        format!(r"\{font}{{{}}}", part.iter().copied().map(math).collect::<String>())
    };
    characters.chunks(2 * STRETCH).map(part).collect::<Vec<_>>().join(r"\allowbreak ")
}

/// Whether TeX leaves room of its own where a space stands between these two.
fn has_room(before: Option<char>, after: Option<char>) -> bool {
    let is_infix = |c: char| "=+".contains(c) || matches!(sign(c), Some(Sign::Infix(_)));
    before.is_some_and(|c| ",;".contains(c) || is_infix(c)) && after.is_some()
        || after.is_some_and(is_infix) && before.is_some()
}

fn is_separator(c: char) -> bool {
    matches!(c, ',' | '→')
}

fn math(c: char) -> String {
    match (c, sign(c)) {
        (_, Some(Sign::Symbol(command) | Sign::Infix(command))) if command.ends_with('}') => {
            command.into()
        }
        (_, Some(Sign::Symbol(command) | Sign::Infix(command))) => format!("{command} "),
        (_, Some(Sign::Raised(c))) => format!("{{}}^{{{c}}}"),
        (_, Some(Sign::Lowered(c))) => format!("{{}}_{{{c}}}"),
        (' ', _) => r"\ ".into(),
        ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => format!(r"\{c}"),
        ('!'..='~', _) if !"^\"`".contains(c) => c.into(),
        _ => format!(r"\mbox{{{}}}", plain(c)),
    }
}

/// For text mode.
pub fn text(text: &str) -> String {
    let escaped: String = text.chars().map(visible).map(plain).collect();
    escaped.replace("--", "-{}-{}")
}

fn plain(c: char) -> String {
    match c {
        '#' | '%' | '&' | '_' => format!(r"\{c}"),
        // Their text forms would need fonts that a small installation lacks.
        '$' | '{' | '}' => format!(r"$\{c}$"),
        '^' => r"\textasciicircum{}".into(),
        '"' | '`' => format!(r"\texttt{{\char{}}}", u32::from(c)),
        // `\\` and `\item` would take these as their own.
        '[' | '*' => format!("{{{c}}}"),
        '|' => "$|$".into(),
        '-' => "-".into(),
        '′' => "$'$".into(),
        '″' => "$''$".into(),
        '\u{a0}' => "~".into(),
        char::REPLACEMENT_CHARACTER => "?".into(),
        _ if sign(c).is_some() => format!("${}$", math(c).trim_end()),
        _ if c.is_ascii() || signs::is_in_text_font(c) => c.into(),
        _ if typeset::is_invisible(c) => String::new(),
        _ => format!(r"\glyph{{{c}}}{{{:04X}}}", u32::from(c)),
    }
}
