//! Links to the web app. All that they carry is in the fragment, which a browser sends to no server.
//!
//! `#sequent=TEXT&system=NJ` can be written by hand. `#proof=`, `#demonstration=` and `#set=` hold a whole file,
//! packed.

use ndp_logic::Reading;
use ndp_planner::own_axioms;
use percent_encoding::percent_decode_str;
use qrcodegen::QrCodeEcc;
use serde::Serialize;
use ts_rs::TS;

use crate::{Document, Mode, NamedSystem, Problem, Settings, packing, system};

/// Mail programs and learning platforms cut longer links short.
const MAX_LINK: usize = 32_000;
/// Far more than such a link unpacks to, unless it was made to.
const MAX_FILE: usize = 4 << 20;

/// A link that carries an exercise or a demonstration.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Link {
    pub url: String,
    /// Null if the link is too long for one.
    pub code: Option<QrCode>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct QrCode {
    /// How many modules it has along a side, without the quiet zone.
    pub size: u32,
    /// The dark modules, as the data of an SVG path.
    pub path: String,
}

impl Link {
    #[doc(hidden)]
    pub fn new(address: &str, fragment: &str) -> Result<Self, Problem> {
        let address = address.trim().split('#').next().unwrap_or_default();
        let is_web = |scheme: &str| address.to_lowercase().strip_prefix(scheme).is_some_and(|rest| !rest.is_empty());
        if !(is_web("https://") || is_web("http://")) || address.contains(char::is_whitespace) {
            return Err(Problem::new("The web app's address starts with https:// and has no spaces."));
        }
        let url = format!("{address}#{fragment}");
        if url.len() > MAX_LINK {
            return Err(Problem::refusal("This is too long for a link.").with_hint("Pass it on as a file."));
        }
        Ok(Self { code: qr_code(&url), url })
    }
}

/// The file that a fragment carries in the field of this name, if it has that field.
pub fn file_in(fragment: &str, name: &str) -> Option<Result<Vec<u8>, Problem>> {
    // Mail programs break long lines, and take in the full stop after a link.
    let packed: String = field(&tidied(fragment), name)?.trim_end_matches(['.', '=']).split_whitespace().collect();
    let file = packing::unpack(&packed, MAX_FILE);
    Some(file.ok_or_else(|| Problem::new("It has been cut short or changed.").with_hint("Ask for it again.")))
}

pub fn not_opened(problem: Problem) -> Problem {
    Problem::new(format!("The link could not be opened. {problem}"))
}

/// A + that is typed by hand is a plus, not a space.
fn tidied(fragment: &str) -> String {
    fragment.trim_start_matches('#').replace('+', "%2B").replace("&amp;", "&")
}

fn field(fragment: &str, name: &str) -> Option<String> {
    let mut fields = form_urlencoded::parse(fragment.as_bytes());
    fields.find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.into_owned())
}

impl Document {
    /// What a link's fragment carries, or `None` if it is about something else.
    pub fn from_link(fragment: &str) -> Option<Result<(Self, Mode), Problem>> {
        let fragment = tidied(fragment);
        let whole = |name, mode| Some(file_in(&fragment, name)?.and_then(|file| Ok((Self::read(&file)?, mode))));
        let read = if let Some(parts) = sequent_parts(&fragment) {
            let system = NamedSystem::preset(field(&fragment, "system").as_deref().unwrap_or("NK"));
            system.and_then(|system| start(parts, &system)).map(|document| (document, Mode::Editable))
        } else {
            whole("proof", Mode::Editable).or_else(|| whole("demonstration", Mode::Demonstration))?
        };
        Some(read.map_err(not_opened))
    }

    #[doc(hidden)]
    pub fn link(&self, address: &str, demonstration: bool) -> Result<Link, Problem> {
        let fragment = if demonstration { format!("demonstration={}", pack(self)) } else { self.exercise_fragment()? };
        Link::new(address, &fragment)
    }

    /// The short form where that says it all, since a small code is read from the back of a room.
    #[doc(hidden)]
    pub fn exercise_fragment(&self) -> Result<String, Problem> {
        let (proof, palette) = (self.history.proof(), self.history.palette());
        let sequent = proof.sequent().ok_or_else(|| Problem::new("This proof's sequent cannot be read."))?;
        let is_plain = self.settings == Settings::usual_for(self.history.reader()) && self.title.is_empty();
        let declared = self.declared_as();
        let name =
            declared.as_ref().map_or_else(|| system::name_of(proof, palette), |system| Some(system.name.clone()));
        let built_in = name
            .and_then(|name| NamedSystem::preset(&name).ok())
            .filter(|it| it.declared.as_ref() == self.declared_system());
        if let Some(system) = built_in.filter(|_| is_plain) {
            let (name, text) = (system.name(), system.printed(&sequent.clone().without_idle_labels()));
            let again = Self::start(&text, &system).ok();
            if again.and_then(|again| again.history.proof().sequent()).as_ref() == Some(&sequent) {
                return Ok(format!("sequent={}&system={}", escaped(&text), escaped(name)));
            }
        }
        let declared = declared.and_then(|system| system.declared);
        let system = NamedSystem { declared, ..NamedSystem::unnamed(palette, own_axioms(proof)) };
        let bare = Self { settings: self.settings, title: self.title.clone(), ..Self::bare(&sequent, &system)? };
        Ok(format!("proof={}", pack(&bare)))
    }
}

/// What follows `sequent=` as far as the next field of ours, cut at each &.
fn sequent_parts(fragment: &str) -> Option<Vec<&str>> {
    let is_named = |part: &str, name: &str| part.split('=').next().is_some_and(|key| key.eq_ignore_ascii_case(name));
    let mut parts = fragment.trim_end_matches('&').split('&').skip_while(|part| !is_named(part, "sequent"));
    let first = parts.next()?.split_once('=').map_or("", |(_, value)| value);
    let is_ours = |part: &&str| ["sequent", "system", "proof", "demonstration"].iter().any(|name| is_named(part, name));
    Some([first].into_iter().chain(parts.take_while(|part| !is_ours(part))).collect())
}

/// An & that is typed by hand is ∧, unless it starts a field that another program has added, such as `&lang=en`.
fn start(mut parts: Vec<&str>, system: &NamedSystem) -> Result<Document, Problem> {
    const MOST_FOREIGN_FIELDS: usize = 20;
    let mut warnings = Vec::new();
    let read = |parts: &[&str]| system.sequent(&percent_decode_str(&parts.join("&")).decode_utf8_lossy());
    let mut reading = read(&parts);
    for _ in 0..MOST_FOREIGN_FIELDS {
        let (Err(_), [_, .., last]) = (&reading, &parts[..]) else { break };
        let (key, value) = last.split_once('=').map_or((*last, None), |(key, value)| (key, Some(value)));
        let is_key = key.chars().all(|it| it.is_ascii_alphanumeric() || "_-".contains(it));
        let is_word = key.len() > 2 && key.starts_with(|first: char| first.is_ascii_lowercase());
        if !is_key || !is_word && value.is_none() || value.is_some_and(|value| value.contains(['|', '⊢'])) {
            break;
        } else if !is_word || value.is_none() {
            warnings.push(format!("The link has “&{last}”, which is not read as part of the sequent."));
        }
        parts.pop();
        reading = read(&parts);
    }
    let Reading { value, warnings: of_sequent } = reading?;
    warnings.extend(of_sequent.into_iter().map(|warning| warning.message));
    Ok(Document { warnings, ..Document::bare(&value, system)? })
}

fn escaped(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect::<String>().replace('+', "%20")
}

fn pack(document: &Document) -> String {
    packing::pack(document.to_file().as_bytes())
}

pub fn qr_code(url: &str) -> Option<QrCode> {
    let code = qrcodegen::QrCode::encode_text(url, QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        let modules: Vec<i32> = (0..code.size()).filter(|&x| code.get_module(x, y)).collect();
        for run in modules.chunk_by(|left, right| left + 1 == *right) {
            path += &format!("M{} {y}h{length}v1h-{length}z", run[0], length = run.len());
        }
    }
    Some(QrCode { size: code.size().unsigned_abs(), path })
}

#[cfg(test)]
mod tests {
    use super::*;

    const ADDRESS: &str = "https://logic.example/planner/";

    fn document(system: &str, sequent: &str, moves: &[&str]) -> Document {
        let mut document = Document::start(sequent, &NamedSystem::preset(system).unwrap()).unwrap();
        moves.iter().for_each(|text| document.apply(text).unwrap());
        document
    }

    fn followed(url: &str) -> (Document, Mode) {
        Document::from_link(url.strip_prefix(ADDRESS).unwrap()).unwrap().unwrap()
    }

    #[test]
    fn an_exercise_has_the_sequent_rules_and_axioms_and_none_of_the_work() {
        for (system, sequent, moves, form) in [
            ("NJ", "¬p∨¬q ⊢ ¬(p∧q)", &["2 ¬I"][..], "#sequent="),
            ("NK+", "⊢ ∀x x=x", &[], "#sequent="),
            ("PA", "⊢ ∀x(0+x=x)", &["1 IND"], "#sequent="),
            ("S4", "⊢ □p→□□p", &["1 →I"], "#sequent="),
            ("NK", "p ⊢ q", &["forbid ∨E", "axiom Law: p → q", "2 →E Law"], "#proof="),
        ] {
            let before = document(system, sequent, moves);
            let link = before.link(ADDRESS, false).unwrap();
            assert!(link.url.contains(form) && link.code.is_some(), "{}", link.url);
            let (after, mode) = followed(&link.url);
            let posed =
                |it: &Document| (it.history.proof().sequent(), it.history.palette(), own_axioms(it.history.proof()));
            assert!(posed(&after) == posed(&before), "{sequent}");
            assert_eq!((after.history.steps().len(), mode), (1, Mode::Editable));
        }
    }

    #[test]
    fn a_demonstration_arrives_whole_even_as_a_mail_program_leaves_it() {
        let before = document("NJ", "p∧q ⊢ q∨p", &["2 ∨I with p", "undo", "2 ∨I with q", "caption <b>&#", "3 ∧E 1"]);
        let url = before.link(&format!(" {ADDRESS}#old "), true).unwrap().url;
        for url in [url.clone(), format!("{}%0A{}.", &url[..80], &url[80..])] {
            let (after, mode) = followed(&url);
            assert_eq!((after.to_file(), mode), (before.to_file(), Mode::Demonstration));
        }
    }

    #[test]
    fn a_link_can_be_written_by_hand() {
        let (document, _) = followed(&format!("{ADDRESS}#System=q&sequent=|-%201+1=2"));
        assert_eq!(
            (&*document.show(None).conclusion, document.history.palette()),
            ("(S(0) + S(0)) = S(S(0))", NamedSystem::preset("Q").unwrap().rules)
        );
    }

    #[test]
    fn an_ampersand_in_a_sequent_is_and_unless_it_starts_a_field() {
        for (fragment, sequent, system, warning) in [
            ("sequent=p&q|-q", "p ∧ q ⊢ q", "NK", None),
            ("sequent=p&&q|-q&p&system=NJ", "p ∧ q ⊢ q ∧ p", "NJ", None),
            ("system=NJ&sequent=Fa&a=b|-Fb&b=a&", "F(a) ∧ a = b ⊢ F(b) ∧ b = a", "NJ", None),
            ("sequent=p%20&%20q|-q&utm_source=mail&lang=en&amp;system=NJ", "p ∧ q ⊢ q", "NJ", None),
            ("sequent=p|-p&v=2", "p ⊢ p", "NK", Some("&v=2")),
            ("sequent=Dog|-Dog", "D(o,g) ⊢ D(o,g)", "NK", Some("single letter")),
        ] {
            let shown = followed(&format!("{ADDRESS}#{fragment}")).0.show(None);
            assert_eq!(format!("{} ⊢ {}", shown.premises.join(", "), shown.conclusion), sequent);
            assert_eq!((&*shown.system, shown.warnings.len()), (system, warning.iter().count()), "{fragment}");
            assert!(shown.warnings.iter().zip(warning).all(|(said, words)| said.contains(words)), "{fragment}");
        }
        assert!(Document::from_link("#sequent=p&(q|-q").unwrap().is_err());
    }

    #[test]
    fn a_bad_link_names_the_cause() {
        let url = document("NK", "p ⊢ p", &[]).link(ADDRESS, true).unwrap().url;
        let vast = packing::pack_quickly(&vec![b' '; MAX_FILE + 1]);
        for (fragment, cause) in [
            (&url[ADDRESS.len()..url.len() - 20], "cut short"),
            (&format!("#proof={vast}"), "cut short or changed"),
            ("#sequent=p&system=XY", "no system called"),
            ("#sequent=p%20->", "could not be opened"),
        ] {
            let message = Document::from_link(fragment).unwrap().unwrap_err().message;
            assert!(message.contains(cause), "{message}");
        }
        assert!(Document::from_link("#top").is_none() && Document::from_link("").is_none());
        assert!(document("NK", "p ⊢ p", &[]).link("logic.example", true).is_err());
    }
}
