//! A sign as a file declares it.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Fixity, Name, Symbol, is_reserved, look_of};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

const MOST_SIGNS: usize = 100;
const MOST_KEYS: usize = 12;
const MOST_PLACES: usize = 9;
const LONGEST: usize = 40;
const USUAL_LEVEL: u8 = 5;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, deny_unknown_fields, expecting = "a sign")]
#[ts(optional_fields)]
pub struct DeclaredSign {
    pub sign: String,
    pub kind: SignKind,
    pub form: SignForm,
    /// How many terms follow it in brackets, or stand in its braces. It is 1 unless it is given.
    #[serde(skip_serializing_if = "is_default")]
    pub places: Option<usize>,
    /// From 1 to 9. It is 5 unless it is given.
    #[serde(skip_serializing_if = "is_default")]
    pub level: Option<u8>,
    #[serde(skip_serializing_if = "is_default")]
    pub runs: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub bounds: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub keys: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub converse: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub latex: String,
    #[serde(skip_serializing_if = "is_default")]
    pub speech: String,
    #[serde(skip_serializing_if = "is_default")]
    pub negated: Option<Negation>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, deny_unknown_fields, expecting = "a negated sign")]
pub struct Negation {
    pub sign: String,
    pub keys: Vec<String>,
    pub latex: String,
    pub speech: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum SignKind {
    #[default]
    Relation,
    Function,
    Constant,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum SignForm {
    #[default]
    Call,
    Infix,
    Prefix,
    Postfix,
    Braces,
}

const FORMS: [(SignForm, Fixity); 5] = [
    (SignForm::Call, Fixity::Call),
    (SignForm::Infix, Fixity::Infix),
    (SignForm::Prefix, Fixity::Prefix),
    (SignForm::Postfix, Fixity::Postfix),
    (SignForm::Braces, Fixity::Braces),
];

/// The `known` signs, and then these. No two may be typed alike.
pub fn declared_signs(known: &[Name], more: &[DeclaredSign]) -> Result<Vec<Name>, Phrase> {
    if known.len() + more.len() > MOST_SIGNS {
        return Err(phrase!("A system has a limit of {limit} signs.", limit = MOST_SIGNS));
    }
    let mut signs = known.to_vec();
    for declared in more {
        let name = Name::declared(declared.symbol()?);
        let (own, others): (_, Vec<String>) = (spellings(&name), signs.iter().flat_map(spellings).collect());
        let negated = name.symbol().and_then(|it| it.negated.as_ref()).map(spellings).unwrap_or_default();
        let plain = name.symbol().into_iter().flat_map(|it| it.keys.iter().chain(&it.converse));
        let is_alike =
            |one: &String, other: &String| one == other || *other == declared.sign && look_of(one) == look_of(other);
        let taken = others
            .iter()
            .find(|it| own.iter().any(|own| is_alike(it, own)))
            .or(plain.into_iter().find(|it| negated.contains(it)));
        if let Some(taken) = taken {
            return Err(phrase!("{taken} would stand for two signs.", taken));
        }
        signs.push(name);
    }
    // Signs before or after a term are printed with nothing between them.
    let is_close = |it: &&Symbol| matches!(it.fixity, Fixity::Prefix | Fixity::Postfix);
    let close: Vec<&str> =
        signs.iter().filter_map(Name::symbol).filter(is_close).map(|it| it.spelling.as_str()).collect();
    let is_a_run =
        |whole: &&&str| close.iter().any(|first| whole.strip_prefix(first).is_some_and(|rest| close.contains(&rest)));
    match close.iter().find(is_a_run) {
        Some(&taken) => Err(phrase!("{taken} would stand for two signs.", taken)),
        None => Ok(signs),
    }
}

fn spellings(sign: &Name) -> Vec<String> {
    let forms = sign.symbol().into_iter().chain(sign.symbol().and_then(|it| it.negated.as_ref()?.symbol()));
    let all = forms.flat_map(|it| [&it.spelling, &it.latex].into_iter().chain(&it.keys).chain(&it.converse));
    all.filter(|it| !it.is_empty()).cloned().collect()
}

impl DeclaredSign {
    pub fn of(symbol: &Symbol) -> Self {
        let negation = |it: &Symbol| Negation {
            sign: it.spelling.clone(),
            keys: it.keys.clone(),
            latex: it.latex.clone(),
            speech: it.speech.clone(),
        };
        let has_list = matches!(symbol.fixity, Fixity::Call | Fixity::Braces);
        Self {
            sign: symbol.spelling.clone(),
            kind: match symbol.places {
                _ if symbol.is_relation => SignKind::Relation,
                0 => SignKind::Constant,
                _ => SignKind::Function,
            },
            form: FORMS.iter().find(|(_, fixity)| *fixity == symbol.fixity).map_or(SignForm::Call, |(form, _)| *form),
            places: Some(symbol.places).filter(|&places| has_list && places != 1 && (places > 0 || symbol.is_relation)),
            level: Some(symbol.level).filter(|&level| level != USUAL_LEVEL),
            runs: symbol.runs,
            bounds: symbol.bounds,
            keys: symbol.keys.clone(),
            converse: symbol.converse.clone(),
            latex: symbol.latex.clone(),
            speech: symbol.speech.clone(),
            negated: symbol.negated.as_ref().and_then(Name::symbol).map(negation),
        }
    }

    fn symbol(&self) -> Result<Symbol, Phrase> {
        let (sign, is_relation) = (self.sign.trim(), self.kind == SignKind::Relation);
        let places = match self.form {
            _ if self.kind == SignKind::Constant => 0,
            SignForm::Call | SignForm::Braces => self.places.unwrap_or(1),
            SignForm::Infix => 2,
            SignForm::Prefix | SignForm::Postfix => 1,
        };
        let fits = match (self.kind, self.form) {
            (SignKind::Function, _) => places > 0,
            (SignKind::Relation, form) => matches!(form, SignForm::Call | SignForm::Infix),
            (SignKind::Constant, form) => form == SignForm::Call,
        };
        let is_infix_relation = is_relation && self.form == SignForm::Infix;
        let shown: String = sign.chars().take(LONGEST).collect();
        if !fits || places > MOST_PLACES || !(1..=9).contains(&self.level.unwrap_or(USUAL_LEVEL)) {
            return Err(phrase!(
                "{shown} cannot have this form. A relation is a call or infix, a constant has no form, \
                 and places and levels run from 1 to 9.",
                shown
            ));
        } else if !is_infix_relation && (self.bounds || self.negated.is_some() || !self.converse.is_empty()) {
            return Err(phrase!(
                "Only an infix relation can be a bound or have a negated or converse sign, and {shown} is not one.",
                shown
            ));
        }
        // Braces are told apart by their number of terms alone.
        let spelling = match self.form {
            SignForm::Braces => format!("{{{}}}", ('a'..).take(places).map(String::from).collect::<Vec<_>>().join(",")),
            _ => checked_sign(sign)?,
        };
        let negated = |it: &Negation| {
            let own = Self {
                sign: it.sign.clone(),
                keys: it.keys.clone(),
                latex: it.latex.clone(),
                speech: it.speech.clone(),
                form: SignForm::Infix,
                ..Self::default()
            };
            let symbol = own.symbol()?;
            if symbol.spelling == spelling {
                Err(phrase!("{sign} cannot be its own negation.", sign))
            } else {
                Ok(Name::declared(symbol))
            }
        };
        Ok(Symbol {
            is_relation,
            places,
            fixity: FORMS.iter().find(|(form, _)| *form == self.form).map_or(Fixity::Call, |(_, fixity)| *fixity),
            level: self.level.unwrap_or(USUAL_LEVEL),
            runs: self.runs,
            bounds: self.bounds,
            keys: checked_keys(&self.keys)?,
            converse: checked_keys(&self.converse)?,
            latex: checked_latex(self.latex.trim())?,
            speech: self
                .speech
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .chars()
                .filter(|it| !it.is_control())
                .take(2 * LONGEST)
                .collect(),
            negated: self.negated.as_ref().map(negated).transpose()?,
            spelling,
        })
    }
}

/// A sign is a word or has no letter, so that it cannot be taken for several things that stand side by side.
fn checked_sign(sign: &str) -> Result<String, Phrase> {
    let is_word =
        sign.starts_with(|it: char| it.is_ascii_alphabetic()) && sign.chars().all(|it| it.is_ascii_alphanumeric());
    let is_mark =
        |it: char| !it.is_ascii_alphanumeric() && !"[]{}\\$".contains(it) && !look_of(&it.to_string()).is_empty();
    if !sign.is_empty()
        && sign.chars().count() <= LONGEST
        && (is_word || sign.chars().all(is_mark))
        && !is_reserved(sign)
        && sign != "S"
    {
        return Ok(sign.to_owned());
    }
    Err(phrase!(
        "“{sign}” cannot be a sign. A sign is a word such as Even or a symbol such as ∣, with no space or bracket, \
         and is not one of logic's own.",
        sign = sign.chars().take(LONGEST).collect::<String>()
    ))
}

fn checked_keys(keys: &[String]) -> Result<Vec<String>, Phrase> {
    let keys: Vec<String> = keys.iter().map(|key| key.trim().to_owned()).filter(|key| !key.is_empty()).collect();
    let is_letter = |key: &str| key.len() == 1 && key.starts_with(|it: char| it.is_ascii_alphanumeric());
    // The brackets of `^(-1)` are part of it.
    let is_taken = |key: &str| {
        is_reserved(key.strip_suffix(')').map_or(key.to_owned(), |it| it.replacen('(', "", 1)).as_str()) || key == "()"
    };
    match keys
        .iter()
        .find(|key| key.chars().count() > LONGEST || key.contains(char::is_control) || is_letter(key) || is_taken(key))
    {
        Some(key) => {
            Err(phrase!("“{key}” cannot be a way to type a sign.", key = key.chars().take(LONGEST).collect::<String>()))
        }
        None if keys.len() > MOST_KEYS => Err(phrase!("A sign has a limit of {limit} keys.", limit = MOST_KEYS)),
        None => Ok(keys),
    }
}

/// The commands of LaTeX and amssymb that only set a symbol, or the font of a letter.
const COMMANDS: &str = "in ni notin subset subseteq subsetneq nsubseteq supset supseteq sqsubset sqsubseteq emptyset \
    varnothing cap cup sqcap sqcup uplus setminus smallsetminus bigcup bigcap complement triangle bigtriangleup le leq ge geq \
    nleq nless ll gg prec preceq succ succeq sim simeq approx cong nsim ncong mid nmid parallel propto lhd unlhd \
    triangleleft trianglelefteq cdot times div pm ast star circ bullet oplus ominus otimes odot dagger sharp flat surd \
    partial nabla infty aleph omega pi wp ell not mathcal mathbb mathfrak mathrm mathsf mathit mathbf mathbin mathrel";

/// It goes into a lecturer's document as it is, so it may do nothing but set a symbol.
fn checked_latex(latex: &str) -> Result<String, Phrase> {
    let (mut rest, mut depth, mut needs_argument, mut has_script) = (latex, 0, false, false);
    let mut is_safe = latex.len() <= 2 * LONGEST;
    while let Some(first) = rest.chars().next().filter(|_| is_safe) {
        let command =
            rest.strip_prefix('\\').map(|it| it.split(|it: char| !it.is_ascii_alphabetic()).next().unwrap_or_default());
        depth += i32::from(first == '{') - i32::from(first == '}');
        let is_script = "^_".contains(first);
        is_safe = depth >= 0
            && (!needs_argument || first == '{')
            && !(is_script && std::mem::replace(&mut has_script, true))
            && command.map_or(first.is_ascii_alphanumeric() || "{}^_-+*/<>=|! ".contains(first), |it| {
                COMMANDS.split(' ').any(|known| known == it)
            });
        needs_argument = is_script || command.is_some_and(|it| it.starts_with("math"));
        rest = &rest[command.map_or(first.len_utf8(), |it| 1 + it.len())..];
    }
    if is_safe && depth == 0 && !needs_argument && !is_reserved(latex) {
        return Ok(latex.to_owned());
    }
    Err(phrase!(
        "“{latex}” cannot be a sign's LaTeX. It may have only the commands for symbols and their fonts, such as \\mid or \\mathcal{{P}}.",
        latex = latex.chars().take(2 * LONGEST).collect::<String>()
    ))
}
