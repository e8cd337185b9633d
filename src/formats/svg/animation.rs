//! Frames in an endless loop, with no script, so that the image plays wherever an image may stand.
//!
//! Each element is written once, with the frames that show it. A viewer that does not animate
//! shows the first frame.

use std::collections::BTreeMap;

use super::{Element, Fonts, image, view_of};
use crate::diagram::Rect;
use crate::diagram::artwork::{Artwork, Colour, Item, Layer, Shape};

const SECONDS_A_FRAME: f64 = 1.5;
/// The last frame stays for this many more.
const PAUSE: usize = 2;

#[derive(Default)]
pub struct Animation {
    /// The frames in which each element shows, in order.
    elements: BTreeMap<(Layer, String), Vec<usize>>,
    frames: usize,
    bounds: Option<Rect>,
    fonts: Fonts,
}

impl Animation {
    pub fn add(&mut self, frame: &Artwork) {
        for (layer, item) in frame.items() {
            self.fonts.note(item);
            let shown = self.elements.entry((*layer, Element(item).to_string())).or_default();
            if shown.last() != Some(&self.frames) {
                shown.push(self.frames);
            }
        }
        self.bounds = Some(self.bounds.map_or(frame.bounds, |all| all.union(frame.bounds)));
        self.frames += 1;
    }

    pub fn write(&self, title: &str) -> String {
        let mut groups: BTreeMap<(Layer, &[usize]), String> = BTreeMap::new();
        for ((layer, element), frames) in &self.elements {
            groups.entry((*layer, frames)).or_default().push_str(element);
        }
        let groups = groups.into_iter().map(|((_, frames), group)| self.timed(frames, group));
        let bounds = self.bounds.unwrap_or_default();
        let (shape, fill) = (Shape::Box(view_of(bounds), 0.0), Some(Colour::Paper));
        let (paper, content) = (Item::Shape { shape, fill, pen: None }, String::from_iter(groups));
        image(title, bounds, format_args!("{}{}{content}", self.fonts, Element(&paper)))
    }

    fn timed(&self, frames: &[usize], elements: String) -> String {
        if frames.len() == self.frames {
            return elements;
        }
        let shows = |frame: usize| frames.binary_search(&frame).is_ok();
        let changes = (0..self.frames).filter(|&at| at == 0 || shows(at) != shows(at - 1));
        let length = (self.frames + PAUSE) as f64;
        let (values, times): (Vec<_>, Vec<_>) = changes
            .map(|at| (if shows(at) { "visible" } else { "hidden" }, at as f64 / length))
            .map(|(value, time)| (value, format!("{time:.5}")))
            .unzip();
        format!(
            r#"<g visibility="{}"><animate attributeName="visibility" calcMode="discrete" dur="{}s" repeatCount="indefinite" values="{}" keyTimes="{}"/>
{elements}</g>
"#,
            values[0],
            length * SECONDS_A_FRAME,
            values.join(";"),
            times.join(";"),
        )
    }
}
