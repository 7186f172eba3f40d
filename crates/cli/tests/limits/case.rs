//! One call of the real `ndp`, with 2 GiB of address space and the 1 MiB stack that Windows gives.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

const CAPS: &str = r#"ulimit -v 2097152 && ulimit -s 1024 && exec "$@""#;

pub struct Case {
    pub name: String,
    words: Vec<String>,
    /// The content of the file `in`, which is also standard input.
    input: Option<Box<dyn Fn() -> Vec<u8>>>,
    is_endless: bool,
    code: i32,
    says: &'static str,
    /// Too slow for a debug build, so only the benchmark runs it.
    pub is_heavy: bool,
}

impl Case {
    /// It must end with this exit code, and say this.
    pub fn new(name: &str, words: &[&str], code: i32, says: &'static str) -> Self {
        let (name, words) = (format!("{}: {name}", words[0]), words.iter().map(|&word| word.to_owned()).collect());
        Self { name, words, input: None, is_endless: false, code, says, is_heavy: false }
    }

    pub fn on<T: Into<Vec<u8>>>(self, input: impl Fn() -> T + 'static) -> Self {
        Self { input: Some(Box::new(move || input().into())), ..self }
    }

    /// Standard input is one line that never ends.
    pub fn endless(self) -> Self {
        Self { is_endless: true, ..self }
    }

    pub fn heavy(self) -> Self {
        Self { is_heavy: true, ..self }
    }

    /// Runs it in an empty folder, through the `wrapper` command if there is one. An error says what went wrong.
    pub fn run(&self, folder: &Path, wrapper: &[&str]) -> Result<(), String> {
        let input = self.input.as_ref().map(|input| input()).unwrap_or_default();
        fs::write(folder.join("in"), &input).unwrap();
        let script = if self.is_endless { format!(r"tr '\0' p < /dev/zero | ({CAPS})") } else { CAPS.to_owned() };
        let output = Command::new("sh")
            .args(["-c", &script, "sh"])
            .args(wrapper)
            .arg(env!("CARGO_BIN_EXE_ndp"))
            .args(&self.words)
            .current_dir(folder)
            .env_remove("CLICOLOR_FORCE")
            .stdin(Stdio::from(File::open(folder.join("in")).unwrap()))
            .output()
            .unwrap();
        let said = String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into_owned();
        let fault = if output.status.code() != Some(self.code) || !said.contains(self.says) {
            format!("{}, not {} with “{}”", output.status, self.code, self.says)
        } else if self.code != 0 && fs::read(folder.join("in")).unwrap() != input {
            "the file has changed".to_owned()
        } else {
            return Ok(());
        };
        Err(format!("{}: {fault}: {}", self.name, said.chars().take(300).collect::<String>()))
    }
}
