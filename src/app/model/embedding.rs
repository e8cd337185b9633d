//! The read-only view for a course page: the document of a link, and the player.

use super::{Action, Model, Playing, Transfer};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Embed {
    /// Until the link has opened, the open document is not the one that was asked for.
    Empty,
    Showing,
}

/// Whether the action leaves the document and the library as they are.
pub(super) fn only_looks(action: &Action) -> bool {
    matches!(
        action,
        Action::Play(_)
            | Action::Debug(_)
            | Action::Pursue(_)
            | Action::Derive(_)
            | Action::Transfer(Transfer::FollowLink)
            | Action::Key(_)
            | Action::Dismiss(_)
            | Action::Heard(..)
    )
}

impl Model {
    /// Loads the first test word, and waits at its first step.
    pub(super) fn show_embedded(&mut self) {
        let Some(embed) = &mut self.embed else { return };
        *embed = Embed::Showing;
        let first = self.document().words.first().map(|word| Playing::Word(word.text.clone()));
        if let Some(word) = first.filter(|word| self.allows_playing(word)) {
            self.play(word);
            self.play(Playing::Seek(0));
        }
    }
}
