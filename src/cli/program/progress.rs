//! A line on the terminal while work is long. Pipes and files never see it.

use std::sync::LazyLock;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// Shorter work ends before anyone could read the line.
const PATIENCE: Duration = Duration::from_secs(1);
const LINE: &str = "{spinner} Working for {elapsed}: {human_pos} so far. Ctrl+C stops it.";

static BAR: LazyLock<ProgressBar> = LazyLock::new(|| {
    let style = ProgressStyle::with_template(LINE).expect("the template is well formed");
    ProgressBar::new_spinner().with_style(style)
});

/// Hears a budget's count of states or steps.
pub fn report(count: usize) {
    if BAR.elapsed() >= PATIENCE {
        BAR.set_position(count as u64);
    }
}

/// Lets `write` use the terminal without running into the line.
pub fn make_way<T>(write: impl FnOnce() -> T) -> T {
    if BAR.position() == 0 { write() } else { BAR.suspend(write) }
}

pub fn finish() {
    if BAR.position() > 0 {
        BAR.finish_and_clear();
    }
}
