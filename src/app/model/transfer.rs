//! Documents coming and going: files, links and the clipboard.

use std::rc::Rc;

use deltahat::document::{Body, Document};
use deltahat::formats::{Format, link, text};
use deltahat::library::{Entry, Key};
use deltahat::operations::File;

use super::{Delivery, Dialog, Extract, Model, Purpose, Subject, Tone, title_of};
use crate::browser::files::{self, Upload};
use crate::browser::{address, clipboard, print};
use crate::shared::Shared;

#[derive(Clone)]
pub enum Transfer {
    PickFiles,
    OpenFiles(Vec<Upload>),
    /// Opens the share link in the address bar, if there is one.
    FollowLink,
    Export(Subject, Format, Delivery),
    /// Opens the Export dialog for it.
    Offer(Shared<Extract>),
    Print,
    /// As text, without the worker, so that work can be rescued whatever else has failed.
    Download(Key),
    /// A title, and a document in the text format.
    DownloadText(String, Rc<str>),
    /// Downloads the whole library. Opening that file restores it.
    BackUp,
    Copy,
    Cut,
    /// With the system clipboard's text, if the browser gave it.
    Paste(Option<String>),
    CopyText(String),
    /// Whether the browser allowed the copy.
    Copied(bool),
    Failed(String),
}

impl Transfer {
    pub const SHARE: Self = Self::Export(Subject::Document, Format::Link, Delivery::ShareDialog);
}

impl Model {
    pub(super) fn allows_transfer(&self, action: &Transfer) -> bool {
        match action {
            Transfer::Copy | Transfer::Cut => self.has_selection(),
            Transfer::Export(subject, format, _) => {
                self.offer_of(*subject).is_some_and(|offer| offer.formats.contains(format))
            }
            Transfer::Paste(None) => self.copied.is_some(),
            _ => true,
        }
    }

    pub(super) fn transfer(&mut self, action: Transfer) {
        match action {
            Transfer::PickFiles => files::pick(),
            Transfer::OpenFiles(uploads) => self.open_files(uploads),
            Transfer::FollowLink => {
                let fragment = address::fragment();
                if self.follow_practice_link(&fragment) {
                    address::forget_fragment(&self.key);
                } else if link::is_link(&fragment) {
                    self.start_opening(Purpose::OpenLink, vec![File::new("", fragment)]);
                }
            }
            Transfer::Export(subject, format, to) => self.start_export(subject, format, to),
            Transfer::Offer(extract) => {
                let over = self.dialog.take().map(Box::new);
                self.show_dialog(Some(Dialog::Extract { extract, over }));
            }
            Transfer::Print => {
                self.show_dialog(None);
                print::start();
            }
            Transfer::Download(key) => self.library.entry(&key).iter().for_each(download),
            Transfer::DownloadText(title, text) => {
                files::download(&title, Format::Text.extension(), Format::Text.media_type(), &text);
            }
            Transfer::BackUp => {
                self.editor.settle();
                self.catch_up();
                let backup = self.library.back_up(&self.exercises.binder).write();
                files::download(
                    "Deltahat library",
                    Format::Json.extension(),
                    Format::Json.media_type(),
                    &backup,
                );
            }
            Transfer::Copy => self.copy_selection(),
            Transfer::Cut => {
                self.copy_selection();
                self.editor.delete_selection();
            }
            Transfer::Paste(text) => self.paste(text),
            Transfer::CopyText(text) => clipboard::write(&text, self.sender.with(Transfer::Copied)),
            Transfer::Failed(why) => self.notices.post(Tone::Error, why, None),
            Transfer::Copied(true) => self.notices.tell("Copied."),
            Transfer::Copied(false) => {
                self.notices.post(Tone::Error, "The browser did not allow copying.", None);
            }
        }
    }

    /// In the text format, so that it can be pasted into another tab or into a mail.
    fn copy_selection(&mut self) {
        let Some((graph, drawn)) = self.editor.copy().zip(self.editor.drawn()) else { return };
        let subroutines = drawn.needed_by(&graph);
        let piece = Body::drawing(drawn.kind, graph, drawn.alphabet.cloned());
        let text = text::write(&Document::new("", piece.with(drawn.settings.clone(), subroutines)));
        clipboard::write(&text, yew::Callback::noop());
        self.copied = Some(text);
    }

    fn paste(&mut self, system: Option<String>) {
        let system = system.filter(|text| !text.trim().is_empty());
        let text = match clipboard::exists() {
            true => system.or(self.copied.clone()),
            false => self.copied.clone().or(system),
        };
        let Some(text) = text else { return };
        if self.follow_practice_link(&text) {
            return;
        }
        // Only what was copied from a canvas, or could have been, is merged into this document,
        // and never behind a dialog.
        let (purpose, name) = match text.as_str() {
            text if link::is_link(text) => (Purpose::OpenLink, ""),
            text if text::recognises(text) && self.dialog.is_none() => {
                (Purpose::Paste, "Pasted text")
            }
            _ => (Purpose::OpenFiles, "Pasted text"),
        };
        self.start_opening(purpose, vec![File::new(name, text)]);
    }
}

fn download(entry: &Entry) {
    let (title, format, text) = match &entry.record {
        Ok(record) => (title_of(&record.document), Format::Text, text::write(&record.document)),
        Err((_, stored)) => ("unreadable", Format::Json, stored.clone()),
    };
    files::download(title, format.extension(), format.media_type(), &text);
}
