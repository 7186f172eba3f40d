use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use ndp_disk::{read, write, write_if_unchanged};
use tempfile::tempdir;

fn names_in(folder: &Path) -> Vec<String> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn a_write_replaces_the_file_and_leaves_nothing_beside_it() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.ndp");
    write(&path, b"a long first text").unwrap();
    write(&path, b"second").unwrap();
    assert_eq!(read(&path).unwrap(), b"second");
    assert_eq!(names_in(folder.path()), ["a.ndp"]);
}

#[test]
fn a_reader_never_sees_half_a_file() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.ndp");
    let contents = [vec![b'a'; 300_000], vec![b'b'; 200_000]];
    write(&path, &contents[0]).unwrap();
    std::thread::scope(|scope| {
        let writer = scope.spawn(|| (0..20).for_each(|turn| write(&path, &contents[turn % 2]).unwrap()));
        while !writer.is_finished() {
            assert!(contents.contains(&read(&path).unwrap()));
        }
    });
}

#[test]
fn errors_name_the_file_and_the_cause() {
    let folder = tempdir().unwrap();
    let missing = folder.path().join("nowhere").join("a.ndp");
    let error = read(&missing).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotFound);
    assert_eq!(error.to_string(), format!("{} could not be read: there is no such file.", missing.display()));
    assert!(write(&missing, b"").unwrap_err().to_string().ends_with("saved: its folder does not exist."));
    assert!(read(folder.path()).unwrap_err().to_string().ends_with("it is a folder."));
    assert!(write(folder.path(), b"").unwrap_err().to_string().ends_with("it is a folder."));
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("large.ndp");
    fs::File::create(&path).unwrap().set_len((64 << 20) + 1).unwrap();
    assert!(read(&path).unwrap_err().to_string().contains("64 MiB"));
}

#[test]
fn a_proof_too_large_to_open_again_is_not_saved() {
    let folder = tempdir().unwrap();
    let error = write(&folder.path().join("a.NDP"), &vec![0; (64 << 20) + 1]).unwrap_err();
    assert!(error.to_string().contains("64 MiB") && names_in(folder.path()).is_empty());
}

#[test]
fn a_file_that_has_changed_is_left_alone() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.ndp");
    assert!(write_if_unchanged(&path, b"deleted", b"new").is_err());
    write_if_unchanged(&path, b"", b"one").unwrap();
    for stale in ["", "on", "one more", "two"] {
        assert!(write_if_unchanged(&path, stale.as_bytes(), b"new").unwrap_err().to_string().contains("changed it"));
    }
    assert_eq!(read(&path).unwrap(), b"one");
    write_if_unchanged(&path, b"one", b"two").unwrap();
    assert_eq!((read(&path).unwrap(), names_in(folder.path())), (b"two".to_vec(), vec!["a.ndp".to_owned()]));
}

#[test]
fn a_save_clears_away_what_was_left_long_ago_and_nothing_else() {
    let folder = tempdir().unwrap();
    for name in [".ndp-stale.tmp", "mine.tmp"] {
        fs::File::create(folder.path().join(name)).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    }
    fs::write(folder.path().join(".ndp-fresh.tmp"), b"").unwrap();
    write(&folder.path().join("a.ndp"), b"").unwrap();
    let mut names = names_in(folder.path());
    names.sort();
    assert_eq!(names, [".ndp-fresh.tmp", "a.ndp", "mine.tmp"]);
}

#[test]
fn a_read_only_file_is_left_alone() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.ndp");
    write(&path, b"old").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(write(&path, b"new").unwrap_err().to_string().ends_with("it is read-only."));
    assert_eq!(read(&path).unwrap(), b"old");
}

#[cfg(unix)]
#[test]
fn permissions_are_kept_and_a_new_file_gets_the_usual_ones() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempdir().unwrap();
    let (path, usual) = (folder.path().join("a.ndp"), folder.path().join("usual"));
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    fs::write(&usual, b"").unwrap();
    write(&path, b"old").unwrap();
    assert_eq!(mode(&path), mode(&usual));
    fs::set_permissions(&path, fs::Permissions::from_mode(0o660)).unwrap();
    write(&path, b"new").unwrap();
    assert_eq!(mode(&path), 0o660);
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_even_before_its_target_exists() {
    let folder = tempdir().unwrap();
    let link = folder.path().join("link.ndp");
    std::os::unix::fs::symlink("real.ndp", &link).unwrap();
    for content in [b"one", b"two"] {
        write(&link, content).unwrap();
        assert!(link.is_symlink());
        assert_eq!(read(&folder.path().join("real.ndp")).unwrap(), content);
    }
}
