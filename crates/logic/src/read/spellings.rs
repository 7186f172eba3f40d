//! The kinds of token, and every way to spell each.

use crate::Connective::{self, And, Iff, Implies, Or};
use crate::Modality::{self, Necessary, Possible};
use crate::Name;
use crate::Quantifier::{self, All};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A letter with its digits and primes. The parser decides whether v is ∨, and whether A and E are quantifiers.
    Letter(Name),
    Numeral(usize),
    Falsum,
    Verum,
    Not,
    Connective(Connective),
    Quantifier(Quantifier),
    Modality(Modality),
    Equal,
    /// `==`: identity between terms, ↔ between formulas.
    DoubleEqual,
    NotEqual,
    Plus,
    /// Multiplication between terms, ∧ between formulas.
    Times,
    Sees,
    At,
    Down,
    Lambda,
    Dot,
    Colon,
    Comma,
    /// Between premises, or before the conclusion.
    Slash,
    Underscore,
    Less,
    /// Ends a relation's name, or is →.
    Greater,
    Open(char),
    Close(char),
    Turnstile,
    If,
    Then,
    /// `\con{A}{B}` and its like.
    PrefixConnective(Connective),
    /// `\eq{s}{t}`, or when negated `\noteq{s}{t}`.
    PrefixIdentity {
        negated: bool,
    },
    /// `\sequent{A,B}{C}`.
    PrefixSequent,
    /// No premises.
    Empty,
    /// A word that introduces an exercise.
    LeadIn,
    Question,
    /// A sign of logic that no system here has, with what to write instead.
    Unsupported(&'static str),
    End,
}

impl Kind {
    pub fn starts_formula(&self) -> bool {
        use Kind::*;
        matches!(self, Letter(_) | Numeral(_) | Falsum | Verum | Not | Quantifier(_) | Modality(_) | Open(_))
            || matches!(self, Sees | At | Down | Less | If | PrefixConnective(_) | PrefixIdentity { .. })
    }
}

const EXISTS: Kind = Kind::Quantifier(Quantifier::Some);
const REVERSED: Kind = Kind::Unsupported("Write a conditional from left to right, with →.");
const EXCLUSIVE: Kind = Kind::Unsupported("Write “either p or q but not both” as (p ∨ q) ∧ ¬(p ∧ q).");
const STROKE: Kind = Kind::Unsupported("Write “not both” as ¬(p ∧ q), and “neither” as ¬(p ∨ q).");
const BOTH_WAYS: Kind = Kind::Unsupported("Prove each direction as a sequent of its own, with ⊢.");
const UNIQUE: Kind = Kind::Unsupported("Write “exactly one thing is F” as ∃x(F(x) ∧ ∀y(F(y) → y = x)).");
const UNLESS: Kind = Kind::Unsupported("Write “p unless q” as ¬q → p, or as p ∨ q.");
const RELATION: Kind = Kind::Unsupported("Write a relation as a predicate, such as R(a,b).");

/// The longest spelling that fits is taken. `∧&` and its like are what live typing makes of `&&`.
pub(super) const SIGNS: &[(Kind, &[&str])] = &[
    (Kind::Not, &["¬", "~", "-", "!"]),
    (Kind::Connective(And), &["∧", "&", "&&", "∧&", "/\\", "^"]),
    (Kind::Connective(Or), &["∨", "\\/", "|", "||"]),
    (Kind::Connective(Implies), &["→", "->", "-->", "--->", "—>", "=>", "==>", "- >", "-- >", "= >", "— >"]),
    (Kind::Connective(Iff), &["↔", "<->", "<-->", "<—>", "<=>", "<==>", "<→", "←→", "←>", "< - >", "<- >", "<— >"]),
    (Kind::Turnstile, &["⊢", "|-", "|—", "|-- ", "⊢- ", "|=", ":|-:", ":.", ".:", ".'.", "//"]),
    (Kind::Falsum, &["⊥", "_|_", "#", "!?"]),
    (Kind::Verum, &["⊤"]),
    (Kind::Quantifier(All), &["∀"]),
    (EXISTS, &["∃"]),
    (Kind::Modality(Necessary), &["□", "[]", "[ ]"]),
    (Kind::Modality(Possible), &["◇", "<>", "< >"]),
    (Kind::Equal, &["="]),
    (Kind::DoubleEqual, &["==", "==="]),
    (Kind::NotEqual, &["≠", "!=", "!==", "≠=", "/=", "=/=", "~=", "¬=", "=\u{338}", "\u{338}="]),
    (Kind::Plus, &["+"]),
    (Kind::Times, &["·", "*"]),
    (Kind::At, &["@"]),
    (Kind::Down, &["↓"]),
    (Kind::Lambda, &["λ"]),
    (Kind::Dot, &["."]),
    (Kind::Colon, &[":", "::"]),
    (Kind::Question, &["?"]),
    (Kind::Empty, &["∅"]),
    (Kind::Comma, &[",", ";"]),
    (Kind::Slash, &["/"]),
    (Kind::Underscore, &["_"]),
    (Kind::Less, &["<"]),
    (Kind::Greater, &[">"]),
    (Kind::Open('('), &["("]),
    (Kind::Open('['), &["[", "[| "]),
    (Kind::Open('{'), &["{", "\\{"]),
    (Kind::Close('('), &[")"]),
    (Kind::Close('['), &["]", "|]"]),
    (Kind::Close('{'), &["}", "\\}"]),
    (Kind::Connective(And), &["\\&"]),
    (REVERSED, &["←", "<-", "<--", "⊂", ":- "]),
    (EXCLUSIVE, &["⊕", "⊻", "↮", "≢", "<~>"]),
    (STROKE, &["↑", "⊼", "⊽"]),
    (BOTH_WAYS, &["⊣⊢", "⟛", "-||-", "⊣"]),
    (UNIQUE, &["∃!"]),
    (RELATION, &["<=", ">=", "≤", "≥", "∈", "∉", "⊆"]),
];

/// Whole words, in small letters. A phrase comes before any that it starts with.
pub(super) const WORDS: &[(Kind, &[&str])] = &[
    (Kind::Not, &["it is not the case that", "not", "neg"]),
    (Kind::Connective(And), &["and", "but"]),
    (Kind::Connective(Or), &["or"]),
    (Kind::Connective(Implies), &["implies", "only if"]),
    (Kind::Connective(Iff), &["if and only if", "iff", "equiv"]),
    (Kind::If, &["if"]),
    (Kind::Then, &["then"]),
    (Kind::Turnstile, &["therefore", "entails", "proves", "hence", "thus"]),
    (Kind::Falsum, &["false", "falsum", "bottom", "bot", "contradiction"]),
    (Kind::Verum, &["true"]),
    (Kind::Quantifier(All), &["forall", "for all", "for every", "for each", "for any", "all", "every"]),
    (EXISTS, &["exists", "exist", "there exists an", "there exists", "there is an", "there is", "for some", "some"]),
    (Kind::Modality(Necessary), &["box", "necessarily"]),
    (Kind::Modality(Possible), &["diamond", "dia", "possibly"]),
    (Kind::Colon, &["such that"]),
    (Kind::Sees, &["sees"]),
    (Kind::Lambda, &["lambda"]),
    (EXCLUSIVE, &["xor"]),
    (STROKE, &["nand", "nor"]),
    (UNLESS, &["unless"]),
    (Kind::LeadIn, &["prove that", "prove", "show that", "show", "exercise", "problem", "question"]),
];

/// Words that in any other letter case are a predicate and its term.
pub(super) const EXACT_WORDS: &[(Kind, &str)] = &[(Kind::Turnstile, "so "), (EXISTS, "EX ")];

/// LaTeX commands, those of forall x and the Open Logic Project, and the original planner's macros.
pub(super) const COMMANDS: &[(Kind, &[&str])] = &[
    (Kind::Not, &["neg", "lnot", "sim", "not", "enot", "negop", "textasciitilde"]),
    (Kind::Connective(And), &["land", "wedge", "and", "eand", "conop"]),
    (Kind::Connective(Or), &["lor", "vee", "or", "eor", "disop"]),
    (Kind::Connective(Implies), &["to", "rightarrow", "Rightarrow", "longrightarrow", "Longrightarrow", "implies"]),
    (Kind::Connective(Implies), &["supset", "lif", "eif", "impop", "rarr"]),
    (Kind::Connective(Iff), &["leftrightarrow", "Leftrightarrow", "longleftrightarrow", "Longleftrightarrow"]),
    (Kind::Connective(Iff), &["iff", "equiv", "liff", "eiff", "equop", "harr"]),
    (Kind::Turnstile, &["vdash", "vDash", "Vdash", "models", "therefore", "proves", "Proves", "entails"]),
    (Kind::Falsum, &["bot", "perp", "falsum", "lfalse", "ered"]),
    (Kind::Verum, &["top", "ltrue"]),
    (Kind::Quantifier(All), &["forall", "all", "qa", "qaop", "A"]),
    (EXISTS, &["exists", "exist", "qe", "qeop", "E"]),
    (Kind::Modality(Necessary), &["Box", "square", "box", "bx", "ebox"]),
    (Kind::Modality(Possible), &["Diamond", "diamond", "lozenge", "dia", "ediamond"]),
    (Kind::Equal, &["doteq", "approx"]),
    (Kind::NotEqual, &["neq", "ne"]),
    (Kind::Times, &["cdot", "times", "bullet", "ast"]),
    (Kind::At, &["at"]),
    (Kind::Down, &["downarrow", "self", "selfop"]),
    (Kind::Lambda, &["lambda"]),
    (Kind::Colon, &["colon"]),
    (Kind::Less, &["langle"]),
    (Kind::Greater, &["rangle"]),
    (Kind::Open('['), &["lbrack"]),
    (Kind::Close('['), &["rbrack"]),
    (Kind::Open('{'), &["lbrace"]),
    (Kind::Close('{'), &["rbrace"]),
    (Kind::Open('('), &["lparen"]),
    (Kind::Close('('), &["rparen"]),
    (Kind::Empty, &["emptyset", "varnothing"]),
    (Kind::LeadIn, &["item"]),
    (Kind::PrefixConnective(And), &["con"]),
    (Kind::PrefixConnective(Or), &["dis"]),
    (Kind::PrefixConnective(Implies), &["imp"]),
    (Kind::PrefixConnective(Iff), &["equ"]),
    (Kind::PrefixIdentity { negated: false }, &["eq"]),
    (Kind::PrefixIdentity { negated: true }, &["noteq"]),
    (Kind::PrefixSequent, &["sequent", "frac", "dfrac"]),
    (REVERSED, &["leftarrow", "Leftarrow", "gets"]),
    (EXCLUSIVE, &["oplus", "veebar"]),
    (BOTH_WAYS, &["dashv"]),
    (RELATION, &["in", "le", "leq", "ge", "geq"]),
];

/// Commands that only set size, spacing or font.
pub(super) const SPACING: &[&str] = &[
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "Bigg",
    "bigl",
    "bigr",
    "Bigl",
    "Bigr",
    "biggl",
    "biggr",
    "quad",
    "qquad",
    "thinspace",
    "enspace",
    "displaystyle",
    "textstyle",
    "bf",
    "it",
    "rm",
    "sf",
    "cal",
];

/// Commands whose argument is no part of the formula.
pub(super) const LAYOUT: &[&str] = &["begin", "end", "hspace", "phantom", "label", "tag"];

/// Commands that only set the look of their argument.
pub(super) const WRAPPERS: &[&str] = &[
    "mathrm",
    "mathit",
    "mathbf",
    "mathsf",
    "mathtt",
    "mathcal",
    "mathscr",
    "mathbb",
    "mathfrak",
    "boldsymbol",
    "textsf",
    "texttt",
    "emph",
    "mathord",
    "mathbin",
    "mathrel",
    "mathop",
    "text",
    "textit",
    "textrm",
    "textbf",
    "mbox",
    "operatorname",
    "ensuremath",
    "ul",
    "underline",
];

/// The Greek letters that may be names, with their commands.
pub(super) const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("theta", 'θ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("varphi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
];

pub(super) fn starts_with(characters: &[char], spelling: &str) -> bool {
    let mut rest = characters.iter();
    spelling.chars().all(|wanted| rest.next() == Some(&wanted))
}

/// The longest sign at the start of `characters`, and its spelling.
pub(super) fn sign(characters: &[char]) -> Option<(&'static Kind, &'static str)> {
    let first = characters.first()?.encode_utf8(&mut [0; 4]).as_bytes()[0];
    let mut longest: Option<(&Kind, &str)> = None;
    for (kind, spellings) in SIGNS {
        for spelling in spellings.iter().filter(|each| each.as_bytes()[0] == first && starts_with(characters, each)) {
            if longest.is_none_or(|(_, other)| other.len() < spelling.len()) {
                longest = Some((kind, spelling));
            }
        }
    }
    longest
}
