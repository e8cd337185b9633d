//! The `deltahat` program, run as a script would run it.
#![cfg(not(target_arch = "wasm32"))]

mod backups;
mod complexity;
mod computability;
mod convert;
mod equiv;
mod figures;
mod grade;
mod hostile;
mod info;
mod inputs;
mod lambda;
mod logic;
mod machines;
mod parsing;
mod pcp;
mod practice;
mod proofs;
mod pushdown;
mod run;
#[cfg(unix)]
mod terminal;
mod transform;
mod turing;
mod typed;

use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

const ENDS_IN_B: &str = "title: Ends in b\nstart: p\naccept: q\np -> p: a, b\np -> q: b\n";

#[derive(Debug)]
struct Finished {
    status: Option<i32>,
    out: String,
    err: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_deltahat"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn finish(mut child: Child, input: &[u8]) -> Finished {
    // The program may have refused its arguments and gone already.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Finished { status: output.status.code(), out, err }
}

fn piped(input: impl AsRef<[u8]>, arguments: &[&str]) -> Finished {
    finish(start(arguments), input.as_ref())
}

fn deltahat(arguments: &[&str]) -> Finished {
    piped("", arguments)
}

/// Tests run side by side, so each needs a name of its own.
fn file(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    path.display().to_string()
}

impl Finished {
    /// The output of a command that did its job with nothing to warn of.
    #[track_caller]
    fn text(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (Some(0), ""));
        self.out
    }

    #[track_caller]
    fn objects(self) -> Vec<Value> {
        self.text().lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }

    #[track_caller]
    fn assert_refused(self, why: &str) {
        assert_eq!((self.status, self.out.as_str()), (Some(2), ""), "{self:?}");
        assert!(self.err.contains(why), "{:?} does not say {why:?}", self.err);
    }
}
