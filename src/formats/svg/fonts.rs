//! The page's fonts, carried inside an image.
//!
//! They go by names of their own, so that these subsets never stand in for the whole fonts in a
//! page that inlines the image.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

use base64::display::Base64Display;
use base64::engine::general_purpose::STANDARD;

use crate::base::typeset::Style;
use crate::diagram::artwork::{Item, Setting};

pub const SERIF: &str =
    "'Deltahat Serif', 'Deltahat Signs', 'STIX Two Text', 'Times New Roman', Times, serif";
pub const SANS: &str = "'Deltahat Sans', 'Deltahat Signs', Inter, Helvetica, Arial, sans-serif";

/// The text fonts lack most characters from here on.
const FIRST_SIGN: char = '\u{2070}';

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Font {
    Serif,
    Italic,
    Signs,
    Sans,
}

/// Those that an image needs.
#[derive(Default)]
pub struct Fonts(BTreeSet<Font>);

impl Fonts {
    pub fn note(&mut self, item: &Item) {
        let Item::Text { lettering, setting, .. } = item else { return };
        for run in &lettering.runs {
            self.0.insert(match (setting, run.style) {
                (Setting::Note, _) => Font::Sans,
                (_, Style::Italic) => Font::Italic,
                _ => Font::Serif,
            });
            self.0.extend(run.text.contains(|c| c >= FIRST_SIGN).then_some(Font::Signs));
        }
    }
}

impl Display for Fonts {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        macro_rules! woff2 {
            ($name:literal) => {
                include_bytes!(concat!("../../../static/fonts/", $name, ".woff2")).as_slice()
            };
        }
        writeln!(f, "<style>")?;
        for font in &self.0 {
            let (family, style, file) = match font {
                Font::Serif => ("Serif", "normal", woff2!("stix-two-text-normal")),
                Font::Italic => ("Serif", "italic", woff2!("stix-two-text-italic")),
                Font::Signs => ("Signs", "normal", woff2!("stix-two-math")),
                Font::Sans => ("Sans", "normal", woff2!("inter-400")),
            };
            let data = Base64Display::new(file, &STANDARD);
            write!(f, "@font-face {{ font-family: 'Deltahat {family}'; font-style: {style}; ")?;
            writeln!(f, "src: url(data:font/woff2;base64,{data}); }}")?;
        }
        writeln!(f, "</style>")
    }
}
