//! Runs the target that `FUZZ_TARGET` names. One program serves them all, to link the library once.
//!
//! A panic is noted and the search goes on, so that one shallow fault does not hide the others.
#![no_main]

mod targets;

use std::collections::BTreeMap;
use std::sync::{LazyLock, Mutex};
use std::{env, fs, panic};

use targets::{TARGETS, Target};

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = env::var("FUZZ_TARGET").unwrap_or_default();
    let target = TARGETS.iter().find(|target| target.name == name);
    target.unwrap_or_else(|| panic!("There is no target “{name}”."))
});
static LAST_PANIC: Mutex<String> = Mutex::new(String::new());
/// For each place that panicked, the length of the shortest input that made it.
static SHORTEST: Mutex<BTreeMap<String, usize>> = Mutex::new(BTreeMap::new());

libfuzzer_sys::fuzz_target!(init: prepare(), |input: &[u8]| {
    if panic::catch_unwind(|| (TARGET.check)(input)).is_err() {
        note(input);
    }
});

fn prepare() {
    for (number, seed) in (TARGET.seeds)().iter().enumerate() {
        fs::write(format!("corpus/seed-{number}"), seed).unwrap();
    }
    panic::set_hook(Box::new(|info| *LAST_PANIC.lock().unwrap() = info.to_string()));
}

fn note(input: &[u8]) {
    let message = LAST_PANIC.lock().unwrap();
    let place = message.lines().next().unwrap_or_default().trim_start_matches("panicked at ");
    let place: Vec<_> = place.rsplit('/').take(2).collect();
    let name = format!("findings/panic-{}{}", place[0].replace(':', "-"), place[place.len() - 1]);
    let mut shortest = SHORTEST.lock().unwrap();
    let least = shortest.entry(name.clone()).or_insert(usize::MAX);
    if input.len() < *least {
        *least = input.len();
        fs::write(&name, input).unwrap();
        fs::write(name + ".message", &*message).unwrap();
    }
}
