//! How much of a scene is drawn in full. The larger it is, the more readable its text must be.

use deltahat::diagram::{Rect, Scene};
use deltahat::editor::Sight;

/// States and arrows in a small scene, and in a middling one.
const SMALL: usize = 100;
const MIDDLING: usize = 600;

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Everywhere,
    /// Nothing beyond this area is on screen.
    Within(Rect),
    Nowhere,
}

impl Detail {
    /// Without a `sight`, nothing is known of what can be read.
    pub fn of(scene: &Scene, sight: Option<Sight>) -> Self {
        let Some(Sight { area, zoom }) = sight else { return Self::Everywhere };
        match (scene.states.len() + scene.arrows.len(), zoom) {
            (..=SMALL, _) | (..=MIDDLING, 0.25..) => Self::Everywhere,
            (_, 0.5..) => Self::Within(area),
            _ => Self::Nowhere,
        }
    }

    pub fn is_on_screen(self, part: Rect) -> bool {
        !matches!(self, Self::Within(area) if !area.overlaps(part))
    }

    pub fn can_be_read(self, text: Rect) -> bool {
        self != Self::Nowhere && self.is_on_screen(text)
    }
}
