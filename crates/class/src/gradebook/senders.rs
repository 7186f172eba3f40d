//! Sorting files by who sent them.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use super::platforms::{self, Platform, Posted, Receipt, Sender};
use crate::fingerprint::fingerprint;
use crate::marking::{Marker, SIGNATURE_FILE, Signed, Submission, extension, last_part};
use crate::moment::Moment;
use crate::set::{self, Set};

/// The folder of a workbook for proofs that no longer answer anything.
pub const SET_ASIDE: &str = "set aside";

/// All that one student sent.
pub struct Pile {
    pub(super) sender: Sender,
    pub(super) files: Vec<File>,
    /// Another student, whose hand-in has the same name in it.
    pub(super) signed_like: Option<String>,
    /// Some of it is a hand-in with a name in it.
    pub(super) is_signed: bool,
}

pub(super) struct File {
    pub submission: Submission,
    /// As she named it.
    pub name: String,
    pub sent: Option<Moment>,
    pub is_late: Option<bool>,
    /// For Blackboard's receipt, which is no answer itself: what she typed.
    pub typed: Option<String>,
}

impl Pile {
    /// The most bytes that one of its files can have.
    pub fn largest(&self) -> u64 {
        self.files.iter().map(|file| file.submission.size()).max().unwrap_or(0)
    }
}

/// Each file's name is its path, starting with the file or the folder that was chosen.
pub fn piles(set: &Set, mut files: Vec<Submission>) -> Vec<Pile> {
    files.retain(|file| !file.name().split('/').any(|part| part == SET_ASIDE));
    let context = Context::of(set, &files);
    let mut piles = BTreeMap::<String, Pile>::new();
    let mut signers = BTreeMap::<&str, BTreeSet<String>>::new();
    for submission in &files {
        let Some((sender, file)) = context.sort(submission) else { continue };
        if let Some(signed) = context.signatures.get(folder_of(submission.name())).filter(|_| sender.id.is_some()) {
            signers.entry(&signed.name).or_default().insert(sender.key.clone());
        }
        let pile = piles.entry(sender.key.clone()).or_insert_with(|| Pile {
            sender: sender.clone(),
            files: Vec::new(),
            signed_like: None,
            is_signed: false,
        });
        // Feedback goes back to her latest folder.
        if pile.files.iter().all(|earlier| earlier.sent <= file.as_ref().and_then(|file| file.sent)) {
            pile.sender.update(sender);
        } else if !sender.is_name_rough {
            pile.sender.learn_name(&sender.name);
        }
        pile.files.extend(file);
        pile.is_signed |= context.signatures.contains_key(folder_of(submission.name()));
    }
    for keys in signers.values() {
        for key in keys {
            let other = keys.iter().find(|other| *other != key).map(|other| piles[other].sender.name.clone());
            piles.entry(key.clone()).and_modify(|pile| pile.signed_like = other);
        }
    }
    piles.into_values().collect()
}

/// What the other files say about each one.
struct Context<'a> {
    marker: Marker<'a>,
    /// By the zip or the folder that they lie in.
    signatures: FxHashMap<&'a str, Signed>,
    copies_of_set: FxHashMap<&'a str, Vec<&'a Submission>>,
    /// For each thing that was chosen: the folders that all its files lie in.
    common: FxHashMap<&'a str, Vec<&'a str>>,
    /// What lies directly in each folder or zip that no platform has named, and whether any of that is a file.
    contents: FxHashMap<String, (FxHashSet<&'a str>, bool)>,
    /// How many files have each name.
    leaves: FxHashMap<&'a str, usize>,
    /// The chosen things that are a platform's own zip.
    downloads: FxHashSet<&'a str>,
    /// By the assignment and the login together.
    receipts: FxHashMap<String, Receipt>,
    /// What the assignment and the login start with in all of Blackboard's files.
    assignment: String,
}

fn folder_of(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(folder, _)| folder)
}

fn stem(part: &str) -> &str {
    let is_extension = |it: &str| (2..=4).contains(&it.len()) && it.chars().all(|it| it.is_ascii_alphabetic());
    part.rsplit_once('.').filter(|(_, extension)| is_extension(extension)).map_or(part, |(stem, _)| stem)
}

/// A folder's name may have a full stop in it.
fn without_zip(folder: &str) -> &str {
    if extension(folder) == "zip" { stem(folder) } else { folder }
}

fn receipt_in(file: &Submission) -> Option<Receipt> {
    Receipt::read(&ndp_document::decode_text(&file.content().ok()?).ok()?)
}

impl<'a> Context<'a> {
    fn of(set: &'a Set, files: &'a [Submission]) -> Self {
        let (signatures, copies_of_set, common, downloads, receipts, assignment) = Default::default();
        let mut context = Self {
            contents: FxHashMap::default(),
            leaves: FxHashMap::default(),
            marker: Marker::new(Some(set), None),
            signatures,
            copies_of_set,
            common,
            downloads,
            receipts,
            assignment,
        };
        for file in files {
            let (folder, name) = (folder_of(file.name()), last_part(file.name()));
            if name == SIGNATURE_FILE {
                context
                    .signatures
                    .extend(file.content().ok().and_then(|it| Signed::read(&it)).map(|signed| (folder, signed)));
            } else if name == set::FILE_NAME {
                context.copies_of_set.insert(folder, Vec::new());
            }
        }
        let mut logins = Vec::new();
        for file in files {
            let parts: Vec<&str> = file.name().split('/').collect();
            context.copies_of_set.entry(folder_of(file.name())).and_modify(|beside| beside.push(file));
            let Some((_, posted)) = context.posted(&parts) else {
                let folders = &parts[..parts.len() - 1];
                let common = context.common.entry(parts[0]).or_insert_with(|| folders.to_vec());
                common.truncate(common.iter().zip(folders).take_while(|(one, other)| one == other).count());
                for at in 1..parts.len() {
                    let (names, has_file) = context.contents.entry(parts[..at].join("/")).or_default();
                    names.insert(parts[at]);
                    *has_file |= at == folders.len();
                }
                *context.leaves.entry(parts[folders.len()]).or_default() += 1;
                continue;
            };
            context.downloads.insert(parts[0]);
            if let (Platform::Blackboard, Some(id)) = (posted.sender.platform, posted.sender.id) {
                context
                    .receipts
                    .extend(posted.original.is_none().then(|| receipt_in(file)).flatten().map(|it| (id.clone(), it)));
                logins.push(id);
            }
        }
        let told = context.receipts.iter().find_map(|(both, receipt)| both.strip_suffix(&receipt.login));
        let starts = logins.iter().take(1).flat_map(|first| first.rmatch_indices('_').map(|(at, _)| &first[..=at]));
        let shared = starts.into_iter().find(|start| logins.iter().all(|both| both.starts_with(start)));
        context.assignment = told.or(shared).unwrap_or_default().to_owned();
        context
    }

    /// The part of the path that a platform has named. The outermost counts, as a student names those within it.
    fn posted(&self, parts: &[&str]) -> Option<(usize, Posted)> {
        let marked = |part: &&str| {
            platforms::moodle(part).or_else(|| platforms::blackboard(part)).or_else(|| platforms::brightspace(part))
        };
        let by_mark = parts.iter().enumerate().find_map(|(at, part)| Some((at, marked(part)?)));
        // Canvas's names are so plain that the zip itself may look like one.
        let is_one_hand_in = parts.len() == 1 || parts.len() == 2 && self.copies_of_set.contains_key(parts[0]);
        let places = (1..parts.len()).chain(is_one_hand_in.then_some(0));
        let is_in_hand_in = |at: usize| {
            at > 0
                && self.copies_of_set.contains_key(parts[..at].join("/").as_str())
                && at + 1 == parts.len()
                && self.marker.place_of_file(parts[at]).is_some()
        };
        // Canvas names only files, so a folder is one of its own only if it is an unpacked hand-in.
        let may_be_file = |at: usize| {
            at + 1 == parts.len()
                || without_zip(parts[at]) != parts[at]
                || self.copies_of_set.contains_key(parts[..=at].join("/").as_str())
        };
        let mut places = places.filter(|&at| may_be_file(at) && !is_in_hand_in(at));
        by_mark.or_else(|| places.find_map(|at| Some((at, platforms::canvas(parts[at])?))))
    }

    /// `None` for a file that no student sent. One that only says who she is has no file to mark.
    fn sort(&self, submission: &Submission) -> Option<(Sender, Option<File>)> {
        let (path, parts) = (submission.name(), submission.name().split('/').collect::<Vec<_>>());
        let (leaf, signed) = (last_part(path), self.signatures.get(folder_of(path)));
        let sent = signed.and_then(|signed| signed.time);
        let mut file = File { submission: submission.clone(), name: leaf.to_owned(), sent, is_late: None, typed: None };
        let mut sender = match self.posted(&parts) {
            Some((at, Posted { mut sender, sent, is_late, original })) => {
                (file.sent, file.is_late) = (sent.or(file.sent), is_late);
                if sender.platform == Platform::Blackboard {
                    let both = sender.id.take().unwrap_or_default();
                    let receipt = self.receipts.get(&both);
                    let login = receipt
                        .map(|it| it.login.as_str())
                        .or_else(|| both.strip_prefix(&self.assignment))
                        .unwrap_or(&both);
                    sender = Sender { is_name_rough: true, ..Sender::on(Platform::Blackboard, Some(login), login) };
                    receipt.inspect(|receipt| sender.learn_name(&receipt.name));
                    if original.is_none() {
                        let Some(typed) = receipt_in(submission).and_then(|it| it.typed) else {
                            return Some((sender, None));
                        };
                        (file.name, file.typed) = ("her typed text".to_owned(), Some(typed));
                    }
                }
                file.name = original.filter(|_| at + 1 == parts.len()).unwrap_or(file.name);
                sender
            }
            // Brightspace lists its folders in a page of its own.
            None if leaf == "index.html" && self.downloads.contains(parts[0]) => return None,
            None if extension(leaf) == "nds" => return None,
            None => match signed {
                Some(signed) => Sender::on(Platform::None, None, &signed.name),
                None => self.unnamed(submission, &parts),
            },
        };
        signed.inspect(|signed| sender.learn_name(&signed.name));
        Some((sender, (leaf != SIGNATURE_FILE).then_some(file)))
    }

    /// She goes by the name of her own folder, zip or file. In doubt, files are kept apart: the lecturer will notice a
    /// student with two rows, but not two students in one.
    fn unnamed(&self, file: &Submission, parts: &[&str]) -> Sender {
        let (depth, last) = (self.common.get(parts[0]).map_or(0, Vec::len), parts.len() - 1);
        let beside = self.copies_of_set.get(folder_of(file.name()));
        let is_one_of_hers = beside.is_some() && extension(parts[last]).starts_with("nd")
            || self.marker.place_of_file(file.name()).is_some();
        let (mut name, mut told_by) = (stem(parts[last]).to_owned(), Vec::new());
        if depth < last {
            // A folder that holds only other folders is a group's.
            let is_group = |&at: &usize| {
                self.contents.get(&parts[..=at].join("/")).is_some_and(|(names, has_file)| names.len() > 1 && !has_file)
            };
            let own = depth + (depth..last).take_while(is_group).count();
            name = parts[depth..=own].iter().map(|part| without_zip(part)).collect::<Vec<_>>().join("/");
        } else if is_one_of_hers {
            name = last.checked_sub(1).map_or("No name", |at| without_zip(parts[at])).to_owned();
            // Version 0.1 gives every student's hand-in the same name, so only its content tells two of them apart.
            told_by.extend(beside.filter(|_| last == 1).into_iter().flatten().copied());
        } else if self.leaves.get(parts[last]).is_some_and(|&count| count > 1) {
            match last.checked_sub(1) {
                Some(at) => name = format!("{}/{name}", without_zip(parts[at])),
                None => told_by.push(file),
            }
        }
        let mut sender = Sender::on(Platform::None, None, &name);
        if !told_by.is_empty() {
            let contents = told_by.iter().flat_map(|file| file.content());
            sender.key +=
                &fingerprint(&contents.map(|it| String::from_utf8_lossy(&it).into_owned()).collect::<String>());
        }
        sender
    }
}
