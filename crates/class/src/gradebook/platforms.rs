//! Who sent a file, as the learning platforms spell that in its path.

use serde::{Deserialize, Serialize};

use crate::moment::Moment;
use crate::set::one_line;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Platform {
    #[default]
    None,
    Moodle,
    Canvas,
    Blackboard,
    Brightspace,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Sender {
    /// The same in every batch.
    pub key: String,
    pub name: String,
    /// The platform gives only a login, or her name run together.
    pub is_name_rough: bool,
    pub id: Option<String>,
    pub platform: Platform,
    /// The name of her file or folder in the platform's zip, under which feedback goes back.
    pub entry: Option<String>,
}

/// What one part of a path says.
pub struct Posted {
    pub sender: Sender,
    pub sent: Option<Moment>,
    pub is_late: Option<bool>,
    /// The name that she gave the file, if it is in this part. Blackboard's receipt has none.
    pub original: Option<String>,
}

impl Sender {
    pub fn on(platform: Platform, id: Option<&str>, name: &str) -> Self {
        let (name, id) = (one_line(name), id.map(str::to_owned));
        let key = format!("{platform:?} {}", id.clone().unwrap_or_else(|| name.to_lowercase()));
        Self { key, name, is_name_rough: false, id, platform, entry: None }
    }

    pub fn learn_name(&mut self, name: &str) {
        if self.is_name_rough && !name.trim().is_empty() {
            (self.name, self.is_name_rough) = (one_line(name), false);
        }
    }

    pub fn update(&mut self, later: Self) {
        if !later.is_name_rough {
            self.learn_name(&later.name);
        }
        self.entry = later.entry.or(self.entry.take());
    }
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|it| it.is_ascii_digit())
}

fn posted(sender: Sender, entry: Option<&str>, original: Option<&str>) -> Posted {
    let original = original.filter(|name| !name.is_empty()).map(str::to_owned);
    Posted { sender: Sender { entry: entry.map(str::to_owned), ..sender }, sent: None, is_late: None, original }
}

/// `NAME_NUMBER_assignsubmission_PLUGIN`, perhaps with `_FILE` after it. The default group has no number.
pub fn moodle(part: &str) -> Option<Posted> {
    let (who, rest) = part.split_once("_assignsubmission_")?;
    let (name, id) = who
        .rsplit_once('_')
        .filter(|(_, id)| is_number(id))
        .map_or((who.trim_end_matches('_'), None), |(name, id)| (name, Some(id)));
    Some(posted(Sender::on(Platform::Moodle, id, name), None, rest.split_once('_').map(|(_, file)| file)))
}

/// `ASSIGNMENT_LOGIN_attempt_STAMP_FILE`, or `…_STAMP.txt` for the receipt. Any of the names may hold `_`, so the
/// login is known only once the assignment's name is: until then the id is both together.
pub fn blackboard(part: &str) -> Option<Posted> {
    const STAMP: &str = "0000-00-00-00-00-00";
    let is_stamp = |text: &str| {
        text.bytes().zip(STAMP.bytes()).all(|(it, like)| if like == b'0' { it.is_ascii_digit() } else { it == like })
    };
    let (at, stamp) = part
        .match_indices('_')
        .find_map(|(at, _)| Some((at, part.get(at + 1..at + 1 + STAMP.len()).filter(|it| is_stamp(it))?)))?;
    // The word for “attempt” may be translated. The zip's own name has a stamp too.
    let (who, word) = part[..at].rsplit_once('_')?;
    let rest = &part[at + 1 + STAMP.len()..];
    let is_entry =
        who.contains('_') && word.chars().all(char::is_alphabetic) && (rest.starts_with('_') || rest == ".txt");
    // A file in Canvas's zip may have a time in its own name.
    let is_entry = is_entry && (word == "attempt" || canvas(part).is_none());
    let sender = Sender { is_name_rough: true, ..Sender::on(Platform::Blackboard, Some(who), who) };
    is_entry.then(|| Posted { sent: Moment::read(stamp).ok(), ..posted(sender, None, rest.strip_prefix('_')) })
}

/// `USER-ASSIGNMENT - NAME - TIME`, perhaps with ` - FILE` after it, or a student number before the name.
pub fn brightspace(part: &str) -> Option<Posted> {
    let fields: Vec<&str> = part.split(" - ").collect();
    let (id, _) = fields[0].split_once('-').filter(|(user, assignment)| is_number(user) && is_number(assignment))?;
    let (at, sent) = (2..fields.len()).find_map(|at| Some((at, Moment::read(fields[at]).ok()?))).unzip();
    // On a site in another language the time cannot be read.
    let at = at.or((fields.len() > 2).then_some(2))?;
    let name = fields[1..at].iter().copied().filter(|field| !is_number(field)).collect::<Vec<_>>().join(" - ");
    let sender = Sender::on(Platform::Brightspace, Some(id), &name);
    Some(Posted { sent, ..posted(sender, Some(&fields[..=at].join(" - ")), Some(&fields[at + 1..].join(" - "))) })
}

/// `NAME[_LATE]_USER_ATTACHMENT_FILE`, `NAME[_LATE]_USER_text.html`, or `[LATE_]anon_CODE_…` in their place.
pub fn canvas(part: &str) -> Option<Posted> {
    let fields: Vec<&str> = part.split('_').collect();
    let is_late = |field: &&str| field.eq_ignore_ascii_case("late");
    let anonymous =
        fields.iter().take(2).position(|field| *field == "anon").filter(|&at| fields[..at].iter().all(is_late));
    // A group's name may end in a number of its own, as in lab_1.
    let is_long = |at: usize| fields.get(at).is_some_and(|field| field.len() > 2 && is_number(field));
    let is_user = |&at: &usize| is_number(fields[at]) && (is_long(at) || !is_long(at + 1) || !is_long(at + 2));
    let user = anonymous.map(|at| at + 1).or_else(|| (1..fields.len()).find(is_user))?;
    let (id, after) = fields.get(user..)?.split_first()?;
    let original = match after {
        ["text.html" | "link.html"] => None,
        [attachment, name @ ..] if is_number(attachment) && !name.is_empty() => Some(name.join("_")),
        _ => return None,
    };
    let name = fields[..user].iter().copied().filter(|field| !is_late(field)).collect::<Vec<_>>().join("_");
    let sender = match anonymous {
        Some(_) => Sender::on(Platform::Canvas, Some(id), &format!("Anonymous {id}")),
        None if name.contains(|it: char| it.is_uppercase() || it.is_whitespace()) => return None,
        None => Sender { is_name_rough: true, ..Sender::on(Platform::Canvas, Some(id), &name) },
    };
    Some(Posted {
        is_late: Some(fields[..user].iter().any(is_late)),
        ..posted(sender, original.is_some().then_some(part), original.as_deref())
    })
}

/// What Blackboard writes beside each attempt. Its labels may be translated, so it is read by its shape.
pub struct Receipt {
    pub name: String,
    pub login: String,
    /// What she typed, as HTML.
    pub typed: Option<String>,
}

impl Receipt {
    pub fn read(text: &str) -> Option<Self> {
        let lines: Vec<&str> = text.lines().collect();
        let (name, login) = lines.first()?.split_once(':')?.1.trim().strip_suffix(')')?.rsplit_once('(')?;
        let is_label = |&at: &usize| {
            lines[at - 1].trim().is_empty() && lines[at].trim_end().ends_with(':') && !lines[at].contains('<')
        };
        // The sections are her text, her comments and her files. An empty one has a stock sentence, with no markup.
        let typed = match (1..lines.len()).filter(is_label).collect::<Vec<_>>()[..] {
            [first, .., comments, _] => lines[first + 1..comments].join("\n"),
            [first, next] => lines[first + 1..next].join("\n"),
            _ => String::new(),
        };
        Some(Self {
            name: name.trim().to_owned(),
            login: login.to_owned(),
            typed: Some(typed).filter(|it| it.contains(['<', '['])),
        })
    }
}
