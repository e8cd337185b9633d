//! Line icons on a 16-pixel grid.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Menu,
    Close,
    Check,
    Warning,
    Plus,
    Minus,
    First,
    Back,
    Forward,
    Last,
    Screen,
    Theme,
    Help,
    Search,
    Rename,
    Duplicate,
    Download,
    Bin,
}

impl Icon {
    pub fn view(self) -> Html {
        html! {
            <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={self.path()} /></svg>
        }
    }

    fn path(self) -> &'static str {
        match self {
            Self::Menu => "M2.5 4h11M2.5 8h11M2.5 12h11",
            Self::Close => "M4 4l8 8M12 4l-8 8",
            Self::Check => "M3 8.5l3.2 3.2L13 4.5",
            Self::Warning => "M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.6v.1",
            Self::Plus => "M8 3.5v9M3.5 8h9",
            Self::Minus => "M3.5 8h9",
            Self::First => "M4 3.5v9M12 3.5L7.5 8 12 12.5",
            Self::Back => "M10 3.5L5.5 8l4.5 4.5",
            Self::Forward => "M6 3.5L10.5 8 6 12.5",
            Self::Last => "M12 3.5v9M4 3.5L8.5 8 4 12.5",
            Self::Screen => "M2 3h12v8H2zM8 11v2.5M5 13.5h6",
            Self::Theme => "M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.7 4.7 0 0 0 7 7z",
            Self::Help => "M8 1.5a6.5 6.5 0 1 0 .01 0M6.1 6.3A1.9 1.9 0 1 1 8 8.2v.9M8 11.3v.1",
            Self::Search => "M7 2.5a4.5 4.5 0 1 0 .01 0M10.3 10.3l3.2 3.2",
            Self::Rename => "M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8z",
            Self::Duplicate => "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
            Self::Download => "M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
            Self::Bin => "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
        }
    }
}
