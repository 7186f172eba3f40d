//! The `ndp` command, run as a user runs it.

mod calls;
mod cases;
mod check;
mod coach;
mod export;
#[cfg(target_os = "linux")]
mod faults;
#[cfg(target_os = "linux")]
mod fonts;
mod layouts;
mod marks;
mod misreading;
mod proving;
#[cfg(unix)]
mod room;
mod textbooks;
mod week;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const DE_MORGAN: &str = "¬p∨¬q ⊢ ¬(p∧q)";
const MOVES: [&str; 6] = ["2 ¬I", "4 ∨E 1", "6 ¬E 5", "9 ∧E 3", "8 ¬E 7", "10 ∧E 3"];
const WRITTEN: &str = "1. ¬¬p   Prem\n3. p ∧ p\n2. p   1, ¬¬E\n";
const ORIGINAL: &str = "%%Settings\n\x1Ffalse\x1Fa0\x1F\n%%Current\n-1\x1F-1\x1F2\x1E\n%Ruleset\n\x1FsameLine\n%ProofArray\n\
                        1\x1Fp\x1F4\x1FPrem\x1F\x1F(s)\x1F\n2\x1Fp\x1F0\x1F\x1F\x1F(s)\x1F\n%%End";

/// An empty folder to work in.
struct Desk(TempDir);

struct Ran {
    code: i32,
    out: String,
    err: String,
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With the finished proof of De Morgan's law in `a.ndp`.
    fn with_proof() -> Self {
        let desk = Self::new();
        desk.json(0, &["new", DE_MORGAN, "-o", "a.ndp"]);
        desk.json(0, &[&["apply", "a.ndp"], &MOVES[..]].concat());
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn command(&self, words: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ndp"));
        command.current_dir(self.0.path()).args(words).env_remove("CLICOLOR_FORCE");
        command
    }

    fn run(&self, words: &[&str]) -> Ran {
        let output = self.command(words).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    /// Runs with `--json`, which must end with this exit code and write nothing else.
    #[track_caller]
    fn json(&self, code: i32, words: &[&str]) -> Value {
        let ran = self.run(&[words, &["--json"]].concat());
        assert_eq!((ran.code, ran.err.as_str()), (code, ""), "{words:?}: {}", ran.out);
        serde_json::from_str(&ran.out).unwrap()
    }

    #[track_caller]
    fn assert_fails(&self, code: i32, words: &[&str], cause: &str) {
        let error = self.json(code, words)["error"].take();
        assert!(error["hints"].is_array() && error.to_string().contains(cause), "{error}");
    }
}

fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}
