//! Faults of the disk. The last good file survives, nothing is left beside it, and the user is told the cause.

use std::collections::BTreeMap;
use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use crate::Desk;

/// Each command that writes, over a file that is there and to a new one.
const SAVES: [&[&str]; 10] = [
    &["new", "p |- p", "-o", "a.ndp", "--force"],
    &["new", "p |- p", "-o", "new.ndp"],
    &["apply", "a.ndp", "undo"],
    &["prove", "p |- p", "--timeout", "600", "-o", "a.ndp", "--force"],
    &["export", "a.ndp", "-o", "a.ndp", "--step", "1"],
    &["export", "a.ndp", "-o", "old.tex"],
    &["export", "a.ndp", "-o", "new.svg"],
    &["sheet", "set.ndx", "-o", "old.tex"],
    &["sheet", "set.ndx", "-o", "new/handout/"],
    &["latex-package", "-o", "."],
];

fn desk() -> Desk {
    let desk = Desk::with_proof();
    desk.write("set.ndx", "p |- p\n");
    desk.write("old.tex", "An earlier export.");
    desk
}

/// All that a folder holds, hidden files too.
fn contents(folder: &Path) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.clone(), fs::read(path).ok())).collect()
}

/// Runs `ndp` through another command.
fn through(desk: &Desk, wrapper: &[&str], words: &[&str]) -> Output {
    let mut command = Command::new(wrapper[0]);
    command.args(&wrapper[1..]).arg(env!("CARGO_BIN_EXE_ndp")).args(words).current_dir(desk.path("")).output().unwrap()
}

#[track_caller]
fn assert_told(output: &Output, words: &[&str], cause: &str) {
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && said.contains(cause), "{words:?}: {}: {said}", output.status);
}

#[track_caller]
fn assert_refused(desk: &Desk, wrapper: &[&str], words: &[&str], cause: &str) {
    let before = contents(&desk.path(""));
    assert_told(&through(desk, wrapper, words), words, cause);
    assert_eq!(contents(&desk.path("")), before, "{words:?}");
}

/// Root may write anywhere, until it gives that privilege up.
fn unprivileged(desk: &Desk) -> &'static [&'static str] {
    let is_root = desk.path("").metadata().unwrap().uid() == 0;
    if is_root { &["setpriv", "--inh-caps=-dac_override", "--bounding-set=-dac_override"] } else { &["env"] }
}

#[test]
fn a_write_that_breaks_off_changes_nothing() {
    let desk = desk();
    for words in SAVES {
        // Room for the handout's first file, and not for its second.
        assert_refused(&desk, &["prlimit", "--fsize=200"], words, "larger than the system or the disk lets a file be");
    }
}

#[test]
fn a_full_disk_changes_nothing() {
    const ON_A_FULL_DISK: &str = r#"mkdir disk && mount -t tmpfs -o size=256k none disk && cp *.* disk && cd disk || exit 99
        cat /dev/zero > filling 2> /dev/null
        "$@"; code=$?
        rm filling && diff -r -x disk . .. && exit $code"#;
    let wrapper = ["unshare", "--map-root-user", "--mount", "sh", "-c", ON_A_FULL_DISK, "sh"];
    if !through(&desk(), &wrapper, &["--version"]).status.success() {
        return eprintln!("Skipped: this user cannot mount a small disk.");
    }
    for words in SAVES {
        assert_told(&through(&desk(), &wrapper, words), words, "the disk is full");
    }
}

#[test]
fn a_read_only_folder_changes_nothing() {
    let desk = desk();
    fs::set_permissions(desk.path(""), Permissions::from_mode(0o555)).unwrap();
    for words in SAVES {
        assert_refused(&desk, unprivileged(&desk), words, "ermission");
    }
    fs::set_permissions(desk.path(""), Permissions::from_mode(0o755)).unwrap();
}

#[test]
fn a_read_only_file_is_left_alone() {
    let desk = desk();
    for name in ["a.ndp", "old.tex"] {
        fs::set_permissions(desk.path(name), Permissions::from_mode(0o444)).unwrap();
    }
    for words in
        SAVES.iter().filter(|words| !words.iter().any(|word| word.starts_with("new.") || word.ends_with(['/', '.'])))
    {
        assert_refused(&desk, unprivileged(&desk), words, "it is read-only");
    }
}

/// Holds saves up at their last moment: the new content is on the disk, and not yet in its place.
struct Gate<'a>(&'a Desk, File);

impl<'a> Gate<'a> {
    fn shut(desk: &'a Desk) -> Self {
        let folder = File::open(desk.path("")).unwrap();
        folder.lock().unwrap();
        Self(desk, folder)
    }

    /// Returns once the command is waiting, which is when it has both its new file and the folder open.
    fn start(&self, words: &[&str]) -> Child {
        let mut child = self.0.command(words).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        let folder = self.0.path("").canonicalize().unwrap();
        loop {
            assert!(child.try_wait().unwrap().is_none(), "{words:?} did not wait");
            let open = fs::read_dir(format!("/proc/{}/fd", child.id())).into_iter().flatten().flatten();
            let open: Vec<PathBuf> = open.filter_map(|file| fs::read_link(file.path()).ok()).collect();
            let is_new = |path: &PathBuf| path.parent() == Some(&folder) && !path.exists();
            let has_named_one = || contents(&folder).keys().any(|path| path.extension() == Some("tmp".as_ref()));
            if open.contains(&folder) && (open.iter().any(is_new) || has_named_one()) {
                return child;
            }
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
    }

    fn open(self) {
        self.1.unlock().unwrap();
    }
}

#[test]
fn a_kill_during_a_save_changes_nothing() {
    let desk = desk();
    let before = contents(&desk.path(""));
    for words in SAVES.iter().filter(|words| !words.contains(&"new/handout/")) {
        let gate = Gate::shut(&desk);
        let mut child = gate.start(words);
        let mut open = fs::read_dir(format!("/proc/{}/fd", child.id())).unwrap().flatten();
        let is_nameless = open.any(|file| file.path().metadata().is_ok_and(|file| file.is_file() && file.nlink() == 0));
        child.kill().unwrap();
        child.wait().unwrap();
        gate.open();
        // Where a file cannot be without a name, a later save sweeps it up.
        let is_temporary = |path: &PathBuf| !is_nameless && path.extension() == Some("tmp".as_ref());
        contents(&desk.path("")).into_keys().filter(is_temporary).for_each(|path| fs::remove_file(path).unwrap());
        assert_eq!(contents(&desk.path("")), before, "{words:?}");
    }
}

#[test]
fn what_another_program_saves_meanwhile_is_kept() {
    for (words, name) in [
        (&["apply", "a.ndp", "undo"][..], "a.ndp"),
        (&["export", "a.ndp", "-o", "a.ndp", "--step", "1"], "a.ndp"),
        (&["export", "a.ndp", "-o", "new.svg"], "new.svg"),
        (&["new", "p", "-o", "new.ndp"], "new.ndp"),
        (&["prove", "p |- p", "--timeout", "600", "-o", "new.ndp"], "new.ndp"),
    ] {
        let desk = desk();
        let gate = Gate::shut(&desk);
        let child = gate.start(words);
        desk.write(name, "Somebody else's work.");
        gate.open();
        assert_told(&child.wait_with_output().unwrap(), words, "another program has changed it");
        assert_eq!(desk.read(name), "Somebody else's work.");
        assert!(contents(&desk.path("")).keys().all(|path| path.extension() != Some("tmp".as_ref())));
    }
}

#[test]
fn of_moves_made_at_once_each_is_saved_or_refused() {
    let desk = Desk::new();
    desk.json(0, &["new", "p", "-o", "a.ndp"]);
    symlink("a.ndp", desk.path("link.ndp")).unwrap();
    let start = |(lemma, name): (usize, &str)| {
        let mut command = desk.command(&["apply", name, &format!("1 cut with q{lemma}")]);
        (lemma, command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap())
    };
    let children: Vec<_> = (0..8).zip(["a.ndp", "link.ndp"].into_iter().cycle()).map(start).collect();
    let outputs: Vec<_> =
        children.into_iter().map(|(lemma, child)| (lemma, child.wait_with_output().unwrap())).collect();
    let saved = desk.read("a.ndp");
    assert!(outputs.iter().any(|(_, output)| output.status.success()));
    for (lemma, output) in outputs {
        assert_eq!(saved.contains(&format!("with q{lemma}")), output.status.success());
        if !output.status.success() {
            assert_told(&output, &["apply"], "None of the moves was saved");
        }
    }
    assert_eq!(contents(&desk.path("")).len(), 2);
}

#[test]
fn a_save_goes_through_a_link() {
    let desk = desk();
    desk.write("elsewhere/real.ndp", desk.read("a.ndp"));
    symlink("elsewhere/real.ndp", desk.path("link.ndp")).unwrap();
    desk.json(0, &["apply", "link.ndp", "undo"]);
    desk.assert_fails(2, &["new", "p", "-o", "link.ndp"], "--force");
    assert!(desk.path("link.ndp").is_symlink());
    assert_eq!(desk.json(0, &["show", "elsewhere/real.ndp"])["step"], 5);
    symlink("circle.ndp", desk.path("circle.ndp")).unwrap();
    assert_refused(&desk, &["env"], &["new", "p", "-o", "circle.ndp"], "links");
}

#[test]
fn a_save_is_made_even_if_nobody_reads_the_answer() {
    for words in SAVES {
        let (desk, (reader, writer)) = (desk(), std::io::pipe().unwrap());
        let before = contents(&desk.path(""));
        drop(reader);
        let output = desk.command(words).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()), "{words:?}");
        assert_ne!(contents(&desk.path("")), before, "{words:?}");
    }
}

#[test]
fn an_answer_that_cannot_be_written_is_not_taken_for_a_failed_save() {
    let (desk, words) = (desk(), ["apply", "a.ndp", "undo"]);
    let output = desk.command(&words).stdout(File::create("/dev/full").unwrap()).output().unwrap();
    assert_told(&output, &words, "The moves were saved");
    assert_eq!(desk.json(0, &["show", "a.ndp"])["step"], 5);
}
