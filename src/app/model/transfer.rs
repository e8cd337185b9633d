//! Documents coming and going: files, links and the clipboard.

use deltahat::document::{Body, Document};
use deltahat::formats::{Format, link, text};
use deltahat::library::{Entry, Key};
use deltahat::operations::{File, Job, Parcel};

use super::{Dialog, Model, Purpose, Tone, title_of};
use crate::browser::files::{self, Upload};
use crate::browser::{address, clipboard};

#[derive(Clone)]
pub enum Transfer {
    PickFiles,
    OpenFiles(Vec<Upload>),
    /// Opens the share link in the address bar, if there is one.
    FollowLink,
    Export(Format, Delivery),
    /// As text, without the worker, so that work can be rescued whatever else has failed.
    Download(Key),
    /// Downloads the whole library. Opening that file restores it.
    BackUp,
    Copy,
    Cut,
    /// With the system clipboard's text, if the browser gave it.
    Paste(Option<String>),
    CopyText(String),
    /// Whether the browser allowed the copy.
    Copied(bool),
}

#[derive(Clone, Copy)]
pub enum Delivery {
    Download,
    Clipboard,
    ShareDialog,
}

impl Transfer {
    pub const SHARE: Self = Self::Export(Format::Link, Delivery::ShareDialog);
}

impl Model {
    pub(super) fn allows_transfer(&self, action: &Transfer) -> bool {
        match action {
            Transfer::Copy | Transfer::Cut => self.has_selection(),
            Transfer::Export(format, _) => format.suits(&self.document().body),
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
                if link::is_link(&fragment) {
                    self.start_opening(Purpose::OpenLink, vec![File::new("", fragment)]);
                }
            }
            Transfer::Export(format, delivery) => {
                self.editor.settle();
                let job = Job::Export(Parcel::pack(self.document()), format);
                self.start_task(Purpose::Export(delivery), job);
            }
            Transfer::Download(key) => self.library.entry(&key).iter().for_each(download),
            Transfer::BackUp => {
                self.editor.settle();
                self.catch_up();
                let (name, backup) = ("Deltahat library", self.library.back_up().write());
                files::download(name, Format::Json.extension(), Format::Json.media_type(), &backup);
            }
            Transfer::Copy => self.copy_selection(),
            Transfer::Cut => {
                self.copy_selection();
                self.editor.delete_selection();
            }
            Transfer::Paste(text) => self.paste(text),
            Transfer::CopyText(text) => clipboard::write(&text, self.sender.with(Transfer::Copied)),
            Transfer::Copied(true) => self.notices.tell("Copied."),
            Transfer::Copied(false) => {
                self.notices.post(Tone::Error, "The browser did not allow copying.", None);
            }
        }
    }

    pub(super) fn deliver(
        &mut self,
        to: Delivery,
        format: Format,
        text: String,
        warnings: Vec<String>,
    ) {
        match to {
            Delivery::Download => {
                let title = title_of(self.document());
                files::download(title, format.extension(), format.media_type(), &text);
            }
            Delivery::Clipboard => self.transfer(Transfer::CopyText(text)),
            Delivery::ShareDialog => {
                return self.dialog = Some(Dialog::Share(link::measured(address::base() + &text)));
            }
        }
        self.notices.list(Tone::Warning, &warnings);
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
        // Only what was copied from a canvas, or could have been, is merged into this document.
        let (purpose, name) = match text.as_str() {
            text if link::is_link(text) => (Purpose::OpenLink, ""),
            text if text::recognises(text) => (Purpose::Paste, "Pasted text"),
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
