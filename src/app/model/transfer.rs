//! Documents coming and going: files, links and the clipboard.

use std::rc::Rc;

use deltahat::base::{Result, counted};
use deltahat::document::{Body, Document, Drawn};
use deltahat::formats::{self, Format, link, text};
use deltahat::library::{Entry, Key};
use deltahat::operations::{Job, OpenedFile, Parcel};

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
                    self.start_opening(Purpose::OpenLink, vec![(String::new(), fragment)]);
                }
            }
            Transfer::Export(format, delivery) => {
                self.editor.settle();
                let job = Job::Export(Parcel::pack(self.document()), format);
                self.start_task(Purpose::Export(delivery), job);
            }
            Transfer::Download(key) => self.library.entry(&key).iter().for_each(download),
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

    /// Adds what the worker read to the library, and shows the first.
    pub(super) fn take_in(&mut self, purpose: &Purpose, files: Vec<OpenedFile>) {
        let (mut documents, mut warnings, mut errors) = (Vec::new(), Vec::new(), Vec::new());
        for file in files {
            let place =
                if file.name.is_empty() { String::new() } else { format!("{}: ", file.name) };
            match unpack(file) {
                Ok((document, remarks)) => {
                    documents.push(Rc::new(document));
                    warnings.extend(remarks.iter().map(|remark| format!("{place}{remark}")));
                }
                Err(error) => errors.push(format!("{place}{error}")),
            }
        }
        if let Some((first, others)) = documents.split_first() {
            others.iter().for_each(|document| _ = self.library.add(document.clone()));
            match (purpose, first.body.drawn().filter(|&piece| self.can_merge(piece))) {
                (Purpose::Paste, Some(piece)) => {
                    self.editor.paste_with(piece.graph.clone(), piece.subroutines.to_vec());
                    // They are about the piece on its own, such as its having no start state.
                    warnings.clear();
                }
                (Purpose::OpenLink, _) => self.add_unless_present(first.clone()),
                _ => self.add(first.clone()),
            }
        }
        if documents.len() > 1 {
            self.notices
                .tell(format!("Added {} to the library.", counted(documents.len(), "document")));
        }
        // A reload should show the edited copy. If no copy could be saved, the link is all there is.
        if matches!(purpose, Purpose::OpenLink) && self.library.refusal(&self.key).is_none() {
            address::forget_fragment(&self.key);
        }
        self.notices.list(Tone::Warning, &warnings);
        self.notices.list(Tone::Error, &errors);
    }

    /// A machine with other settings would mean something else here, so it opens on its own.
    fn can_merge(&self, piece: Drawn) -> bool {
        let fits =
            |own: Drawn| piece.kind.shares_labels_with(own.kind) && piece.settings == own.settings;
        self.shows_canvas() && piece.graph.is_drawable() && self.editor.drawn().is_some_and(fits)
    }

    fn open_files(&mut self, uploads: Vec<Upload>) {
        let (mut texts, mut warnings, mut errors) = (Vec::new(), Vec::new(), Vec::new());
        for Upload { name, bytes } in uploads {
            match bytes.and_then(|bytes| formats::decode(&bytes).map_err(|e| e.to_string())) {
                Ok((text, guess)) => {
                    warnings.extend(guess.map(|guess| format!("{name}: {guess}")));
                    texts.push((name, text));
                }
                Err(error) => errors.push(format!("{name}: {error}")),
            }
        }
        self.start_opening(Purpose::OpenFiles, texts);
        self.notices.list(Tone::Warning, &warnings);
        self.notices.list(Tone::Error, &errors);
    }

    fn start_opening(&mut self, purpose: Purpose, texts: Vec<(String, String)>) {
        self.notices.clear();
        self.start_task(purpose, Job::Open(texts));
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
        // A link is a whole document, and is never merged into this one.
        let (purpose, name) = match link::is_link(&text) {
            true => (Purpose::OpenLink, ""),
            false => (Purpose::Paste, "Pasted text"),
        };
        self.start_opening(purpose, vec![(name.into(), text)]);
    }
}

/// A file that has no title is called by its name.
fn unpack(OpenedFile { name, contents }: OpenedFile) -> Result<(Document, Vec<String>)> {
    let (parcel, warnings) = contents?;
    let mut document = parcel.unpack()?;
    if document.title.is_empty() {
        document.title = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem).into();
    }
    Ok((document, warnings))
}

fn download(entry: &Entry) {
    let (title, format, text) = match &entry.record {
        Ok(record) => (title_of(&record.document), Format::Text, text::write(&record.document)),
        Err((_, stored)) => ("unreadable", Format::Json, stored.clone()),
    };
    files::download(title, format.extension(), format.media_type(), &text);
}
