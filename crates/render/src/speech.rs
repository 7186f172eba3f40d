//! Logic as words, for a screen reader.

use std::fmt::Write;

use ndp_kernel::Rule;
use ndp_logic::{Connective, Fixity, Modality, Printable, Quantifier, Sign, Style, Token};

/// As one would read it aloud: "not, open bracket, p and q, close bracket".
pub fn spoken(what: &impl Printable) -> String {
    let mut text = String::new();
    let mut speaker = Speaker::new(&mut text);
    what.print(Style::default(), &mut |token| speaker.push(token));
    text
}

pub(crate) struct Speaker<'a> {
    text: &'a mut String,
    /// What goes before the next word.
    pause: &'static str,
    last: Last,
    /// For each open bracket, whether it holds arguments, which "of" introduces.
    brackets: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum Last {
    Binder,
    /// Something that may take arguments.
    Head,
    /// Its argument follows with no "of".
    Verb,
    Other,
}

impl<'a> Speaker<'a> {
    pub fn new(text: &'a mut String) -> Self {
        Self { text, pause: "", last: Last::Other, brackets: Vec::new() }
    }

    pub fn push(&mut self, token: Token<'_>) {
        let last = std::mem::replace(&mut self.last, Last::Other);
        match token {
            Token::Name(name) if name.symbol().is_some() => {
                let speech = name.symbol().map(|it| it.speech.as_str()).filter(|speech| !speech.is_empty());
                self.say(speech.unwrap_or(name.as_str()));
                if name.symbol().is_some_and(|it| it.fixity == Fixity::Call) {
                    self.last = Last::Head;
                }
            }
            Token::Name(name) => {
                self.say("");
                for character in name.as_str().chars() {
                    if character == '\'' { self.text.push_str(" prime") } else { self.text.push(character) }
                }
                if last == Last::Binder { self.pause = ", " } else { self.last = Last::Head }
            }
            Token::Numeral(value) => {
                self.say("");
                _ = write!(self.text, "{value}");
            }
            Token::Space => {}
            Token::Sign(Sign::Open) => {
                self.brackets.push(matches!(last, Last::Head | Last::Verb));
                match last {
                    Last::Head => self.say("of"),
                    Last::Verb => {}
                    _ => self.say_apart("open bracket"),
                }
            }
            Token::Sign(Sign::Close) if self.brackets.pop() == Some(true) => {}
            Token::Sign(Sign::Close) => self.say_apart("close bracket"),
            Token::Sign(Sign::Comma) if !self.brackets.is_empty() => self.say("comma"),
            Token::Sign(Sign::Comma | Sign::Colon | Sign::Dot | Sign::CloseRelation(_)) => self.pause = ", ",
            Token::Sign(Sign::Turnstile) => self.say_apart("therefore"),
            Token::Sign(sign) => {
                self.say(word(sign));
                self.last = match sign {
                    Sign::Quantifier(_) | Sign::At | Sign::Down | Sign::Lambda => Last::Binder,
                    Sign::Successor => Last::Head,
                    Sign::Sees => Last::Verb,
                    _ => Last::Other,
                };
            }
        }
    }

    fn say(&mut self, words: &str) {
        self.text.push_str(std::mem::replace(&mut self.pause, " "));
        self.text.push_str(words);
    }

    fn say_apart(&mut self, words: &str) {
        if !self.pause.is_empty() {
            self.pause = ", ";
        }
        self.say(words);
        self.pause = ", ";
    }
}

fn word(sign: Sign) -> &'static str {
    match sign {
        Sign::Falsum => "contradiction",
        Sign::Not => "not",
        Sign::Connective(Connective::And) => "and",
        Sign::Connective(Connective::Or) => "or",
        Sign::Connective(Connective::Implies) => "implies",
        Sign::Connective(Connective::Iff) => "if and only if",
        Sign::Quantifier(Quantifier::All) => "for all",
        Sign::Quantifier(Quantifier::Some) => "for some",
        Sign::Modality(Modality::Necessary) => "necessarily",
        Sign::Modality(Modality::Possible) => "possibly",
        Sign::OpenRelation(Modality::Necessary) => "necessarily by",
        Sign::OpenRelation(Modality::Possible) => "possibly by",
        Sign::Equal => "equals",
        Sign::NotEqual => "does not equal",
        Sign::Successor => "successor",
        Sign::Plus => "plus",
        Sign::Times => "times",
        Sign::At => "at",
        Sign::Down => "down arrow",
        Sign::Lambda => "lambda",
        _ => sign.spelling(Default::default()),
    }
}

/// A rule's name in words: "or elimination".
pub fn spoken_rule(rule: Rule) -> &'static str {
    &ndp_systems::table().entry(rule).spoken
}
