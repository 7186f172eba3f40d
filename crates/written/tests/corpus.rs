//! The original planner's text exports, when NDP_CORPUS says where they are.

use ndp_kernel::{RuleSet, Status, check};

#[test]
fn the_originals_exports_are_read_and_only_the_unsound_ones_are_flawed() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let mut count = 0;
    for entry in std::fs::read_dir(std::path::Path::new(&corpus).join("original/files")).unwrap() {
        let path = entry.unwrap().path();
        let Some(name) = path.file_name().unwrap().to_str().unwrap().strip_suffix(".txt") else { continue };
        let text = std::fs::read_to_string(&path).unwrap();
        let proof = ndp_written::read(&text, None).unwrap_or_else(|error| panic!("{name}: {error}"));
        let expected = match name {
            "unfinished-peirce" | "redo-pending" => Status::Open,
            _ if name.starts_with("unsound") => Status::Flawed,
            _ => Status::Complete,
        };
        let verdict = check(&proof, RuleSet::EVERYTHING);
        assert_eq!(verdict.status, expected, "{name}: {:?}", verdict.flaws);
        let rows = text.lines().filter(|line| line.contains(char::is_alphanumeric)).count();
        assert_eq!(proof.rows.len(), rows, "{name}");
        count += 1;
    }
    println!("{count} exports");
    assert!(count > 0);
}
