use ndp::marking::{Marker, gather, hand_in, pack, set_in};

use crate::{after, set};

const PROOF: &[u8] = "1. p ∧ q Prem\n2. p 1, ∧E".as_bytes();

/// Each row as "file: status" and its first error.
fn marked(zip: Vec<u8>) -> Vec<String> {
    let rows: Vec<_> = gather("z", zip).iter().map(|file| Marker::new(None, None).mark(file)).collect();
    let error = |row: &ndp::report::Checked| row.errors.first().map(|it| it.message.clone()).unwrap_or_default();
    rows.iter().map(|row| format!("{}: {} {}", row.file, row.status.name(), error(row)).trim().to_owned()).collect()
}

/// Changes a field of each entry in the zip's directory.
fn with_field(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    let entries: Vec<usize> = (0..zip.len()).filter(|&at| zip[at..].starts_with(b"PK\x01\x02")).collect();
    entries.iter().for_each(|at| zip[at + offset..][..value.len()].copy_from_slice(value));
    zip
}

fn renamed(mut zip: Vec<u8>, from: &str, to: &[u8]) -> Vec<u8> {
    let names: Vec<usize> = (0..zip.len()).filter(|&at| zip[at..].starts_with(from.as_bytes())).collect();
    names.iter().for_each(|&at| zip[at..][..to.len()].copy_from_slice(to));
    zip
}

fn stating(zip: Vec<u8>, size: u32) -> Vec<u8> {
    with_field(zip, 24, &size.to_le_bytes())
}

#[test]
fn a_hand_in_holds_its_set_and_is_marked_inside_a_platforms_zip() {
    let set = set("[a/b] p ∧ q ⊢ p\nq ⊢ q ∨ p");
    let [first, second] = set.exercises() else { panic!() };
    let (done, begun) = (after(first.start(), &["2 ∧E 1"]), second.start());
    let work = hand_in(&set, [(first, &done), (second, &begun)]).unwrap();
    assert_eq!(set_in(&work), Ok(set.clone()));
    let files: [(&str, &[u8]); 6] = [
        ("Zoë\\work.ZIP", &work),
        ("Bo/renamed", &pack([("x.txt", PROOF)]).unwrap()),
        ("Cy/essay.docx", &work),
        ("__MACOSX/Bo/._x.txt", b"junk"),
        ("Bo/.DS_Store", b"junk"),
        ("Bo/Thumbs.db", b"junk"),
    ];
    let zip = pack(files).unwrap();
    let expected = [
        "z/Bo/renamed/x.txt: complete",
        "z/Cy/essay.docx: unreadable This file is a zip archive or an office document, not a saved proof or plain text.",
        "z/Zoë/work.ZIP/1.ndp: open",
        "z/Zoë/work.ZIP/a-b.ndp: complete",
    ];
    assert_eq!(marked(zip.clone()), expected);
    assert_eq!(Marker::new(Some(&set), None).open(&gather("z", zip)[3]).unwrap().to_file(), done.to_file());
}

#[test]
fn a_zip_past_a_limit_is_refused_and_those_beside_it_are_marked() {
    let many = |extension: &str, content: &[u8]| pack((0..9).map(|it| (format!("{it}.{extension}"), content))).unwrap();
    let one = pack([("a.txt", PROOF)]).unwrap();
    let cases = [
        (stating(many("ndp", PROOF), 60 << 20), "limit of 512 MiB"),
        (stating(many("zip", &one), 60 << 20), "limit of 128 MiB"),
        (stating(one.clone(), 65 << 20), "limit of 64 MiB"),
        (with_field(many("ndp", PROOF), 20, &500_u32.to_le_bytes()), "overlap"),
        (stating(one.clone(), 5), "past the size that its zip states"),
        ((0..3).fold(one.clone(), |inner, _| pack([("in.zip", inner)]).unwrap()), "limit of 4 zips"),
        (with_field(one.clone(), 16, &[0; 4]), "damaged in its zip"),
        (with_field(one.clone(), 8, &[1]), "password"),
        (with_field(one.clone(), 10, &[14]), "packed in a way"),
        (one[..one.len() - 30].to_vec(), "cut short"),
        (pack([(".hidden", "")]).unwrap(), "no proofs"),
    ];
    for (bad, cause) in cases {
        let rows = marked(pack([("bad.zip", bad), ("good.zip", one.clone())]).unwrap());
        assert!(rows[0].contains("unreadable") && rows[0].contains(cause), "{cause}: {rows:?}");
        assert_eq!(rows[1..], ["z/good.zip/a.txt: complete"]);
    }
}

#[test]
fn entries_with_one_name_are_all_marked() {
    let inner = pack([("a.txt", PROOF)]).unwrap();
    let files: [(&str, &[u8]); 5] =
        [("a.txt", PROOF), ("in.zip", &inner), ("b.txt", b"1. p Prem\n2. q"), ("on.zip", &inner), ("c.txt", PROOF)];
    let twins = [("b.txt", "a.txt"), ("c.txt", "a.txt"), ("on.zip", "in.zip")];
    let zip = twins.iter().fold(pack(files).unwrap(), |zip, (from, to)| renamed(zip, from, to.as_bytes()));
    let (own, nested) = ("z/a.txt: complete", "z/in.zip/a.txt: complete");
    assert_eq!(marked(zip), [own, "z/a.txt: open", own, nested, nested]);
    assert!(pack([files[0], files[0]]).is_err(), "no such zip is ever written");
}

#[test]
fn a_name_in_the_old_code_page_is_read() {
    let zip = renamed(pack([("Zoe.txt", PROOF)]).unwrap(), "Zoe.txt", b"Zo\x89.txt");
    assert_eq!(marked(zip), ["z/Zoë.txt: complete"]);
}

#[test]
fn a_huge_name_is_cut_to_its_end() {
    let rows = marked(pack([("é".repeat(30_000) + "/a.txt", PROOF)]).unwrap());
    assert!(rows[0].starts_with("z/…é") && rows[0].ends_with("/a.txt: complete") && rows[0].len() < 1_000);
}

#[test]
fn a_damaged_zip_gives_rows_and_no_crash() {
    let zip = pack([("in.zip", pack([("a.txt", PROOF)]).unwrap()), ("b.txt", PROOF.to_vec())]).unwrap();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..2_000 {
        let mut damaged = zip.clone();
        (0..random.usize(1..4)).for_each(|_| damaged[random.usize(4..zip.len())] = random.u8(..));
        assert!(!marked(damaged).is_empty());
    }
}

#[test]
fn a_comment_may_hold_the_mark_of_a_zip_s_end() {
    for comment in
        [&b"PK\x05\x06"[..], b"See PK\x05\x06 and PK\x05\x06, which are more than a record's length from the end."]
    {
        let mut zip = pack([("a.txt", PROOF)]).unwrap();
        zip.truncate(zip.len() - 2);
        zip.extend((comment.len() as u16).to_le_bytes().iter().chain(comment));
        assert_eq!(marked(zip), ["z/a.txt: complete"]);
    }
}
