use std::path::PathBuf;

use ndp::Problem;

use crate::failure::Failure;
use crate::output::Output;
use crate::{Exit, Outcome, files, proof_text};

const AFTER_HELP: &str = "\
A move is GOAL RULE [RESOURCE] [with ANSWER], with lines by number and axioms by name:
  \"2 ->I\"   \"4 vE 1\"   \"4 AE 1 with f(a)\"   \"2 cut with q\"   \"4 same 1\"   \"2 magic\"
or one of:
  undo   redo   \"allow ~~E\"   \"forbid vI\"   \"axiom Name: FORMULA\"   \"caption TEXT\"
A forward move adds a line and leaves the goal open: \"4 forward &I 1 with q\".
In a textbook's system, use the book's rules and the numbers that `ndp show` gives: \"3 MT 1\".";

#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Apply {
    /// The .ndp file to change
    file: PathBuf,
    /// The moves, each in quotes
    #[arg(required = true, value_name = "MOVE")]
    moves: Vec<String>,
    /// Replace a file of the original planner, or a written proof, with one in this planner's format
    #[arg(long)]
    force: bool,
    /// Let the moves use the finished proof in FILE as a rule called NAME
    #[arg(long, value_name = "NAME=FILE")]
    lemma: Vec<String>,
}

impl Apply {
    pub fn run(self, output: Output) -> Outcome {
        let (mut document, old) = files::open_to_change(&self.file)?;
        let copy = "Work on a copy: ndp export FILE -o COPY.ndp";
        if files::is_demonstration(&self.file) {
            let message = format!("{} is a demonstration, which cannot be changed.", self.file.display());
            return Err(Problem::new(message).with_hint(copy).into());
        }
        if !self.force {
            files::spare(&self.file, document.origin()).map_err(|failure| failure.with_hint(copy))?;
        }
        let mut lemmas = Vec::new();
        for given in &self.lemma {
            let (name, file) = given.split_once('=').ok_or_else(|| Problem::new("A lemma is given as NAME=FILE."))?;
            lemmas.extend(files::open(file.as_ref(), None)?.as_lemmas(name)?);
        }
        document.offer_lemmas(&lemmas);
        lemmas.iter().try_for_each(|lemma| document.require_lemma(lemma))?;
        for (place, text) in (1..).zip(&self.moves) {
            let warnings = document.warnings_of_move(text);
            document.warnings.extend(warnings);
            document.apply(text).map_err(|problem| {
                let which = format!("That was move {place} of {}, “{}”.", self.moves.len(), excerpt(text));
                Failure::in_text(problem, text).with_hint(format!("{which} The file has not changed."))
            })?;
        }
        ndp_disk::write_if_unchanged(&self.file, &old, &files::content(&document)?)
            .map_err(|error| Failure::from(error).with_hint("None of the moves was saved."))?;
        let shown = document.show(None);
        output
            .answer(&shown, || proof_text::describe(&document, &shown))
            .map_err(|failure| failure.with_hint("The moves were saved all the same."))?;
        super::parse::warn(&shown.warnings, output);
        Ok(Exit::Done)
    }
}

fn excerpt(text: &str) -> String {
    let text = crate::output::harmless(text);
    text.char_indices().nth(60).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}
