//! Short messages at the foot of the page.

use gloo::timers::callback::Timeout;

use super::{Action, Sender};

const NEWS_MILLISECONDS: u32 = 7_000;
const MOST_SHOWN: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    /// Goes away by itself.
    News,
    Warning,
    Error,
}

pub struct Notice {
    pub id: u32,
    pub tone: Tone,
    pub text: String,
    /// A button's label and its effect.
    pub offer: Option<(String, Action)>,
    _timer: Option<Timeout>,
}

pub struct Notices {
    sender: Sender,
    shown: Vec<Notice>,
    posted: u32,
}

impl Notices {
    pub fn new(sender: Sender) -> Self {
        Self { sender, shown: Vec::new(), posted: 0 }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Notice> {
        self.shown.iter()
    }

    pub fn tell(&mut self, text: impl Into<String>) {
        self.post(Tone::News, text, None);
    }

    /// One notice with a line for each message, or none if there are no messages.
    pub fn list(&mut self, tone: Tone, messages: &[String]) {
        if !messages.is_empty() {
            self.post(tone, messages.join("\n"), None);
        }
    }

    pub fn post(&mut self, tone: Tone, text: impl Into<String>, offer: Option<(String, Action)>) {
        let (id, text, sender) = (self.posted, text.into(), self.sender.clone());
        self.posted += 1;
        self.shown.retain(|notice| notice.tone != Tone::News && notice.text != text);
        if self.shown.len() == MOST_SHOWN {
            self.shown.remove(0);
        }
        let expire = move || sender.send(Action::Dismiss(id));
        let timer = (tone == Tone::News).then(|| Timeout::new(NEWS_MILLISECONDS, expire));
        self.shown.push(Notice { id, tone, text, offer, _timer: timer });
    }

    pub fn dismiss(&mut self, id: u32) {
        self.shown.retain(|notice| notice.id != id);
    }

    /// Drops the lines that tell of something that is now mended.
    pub fn withdraw(&mut self, message: &str) {
        self.shown.retain_mut(|notice| {
            let kept: Vec<&str> =
                notice.text.lines().filter(|line| !line.contains(message)).collect();
            notice.text = kept.join("\n");
            !notice.text.is_empty()
        });
    }

    /// For when the person turns to another document.
    pub fn clear(&mut self) {
        self.shown.clear();
    }

    pub fn clear_news(&mut self) {
        self.shown.retain(|notice| notice.tone != Tone::News);
    }
}
