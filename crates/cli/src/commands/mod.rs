//! The commands, a file for each.

mod apply;
mod check;
mod export;
mod hint;
mod latex_package;
mod marks;
mod new;
mod parse;
mod prove;
mod room;
mod sheet;
mod show;
mod systems;

use crate::Outcome;
use crate::output::Output;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Say how a sequent is read
    Parse(parse::Parse),
    /// Start a proof of a sequent, in a file
    New(new::New),
    /// Make moves in a proof and save it: all of them, or none
    Apply(apply::Apply),
    /// Show a proof and its status
    Show(show::Show),
    /// Check proofs in files, folders and zips, or mark them against an exercise set
    Check(check::Check),
    /// Mark a class's work by student, from a learning platform's zip, folders and hand-ins
    Marks(marks::Marks),
    /// Write a proof in another format
    Export(export::Export),
    /// Look for a proof of a sequent, or a countermodel
    Prove(prove::Prove),
    /// Give a hint on an unfinished proof, or show that it is at a dead end
    Hint(hint::Hint),
    /// Make an exercise sheet, its solutions, a SCORM package, or a folder of files to hand out
    Sheet(sheet::Sheet),
    /// Host a tutorial room: serve the app and a set to tablets, and the board to the tutor
    Room(room::Room),
    /// List the presets and the textbooks' systems
    Systems(systems::Systems),
    /// Write ndplanner.sty, which LaTeX fragments and Beamer frames need
    LatexPackage(latex_package::LatexPackage),
}

impl Command {
    pub fn run(self, output: Output) -> Outcome {
        match self {
            Self::Parse(command) => command.run(output),
            Self::New(command) => command.run(output),
            Self::Apply(command) => command.run(output),
            Self::Show(command) => command.run(output),
            Self::Check(command) => command.run(output),
            Self::Marks(command) => command.run(output),
            Self::Export(command) => command.run(output),
            Self::Prove(command) => command.run(output),
            Self::Hint(command) => command.run(output),
            Self::Sheet(command) => command.run(output),
            Self::Room(command) => command.run(output),
            Self::Systems(command) => command.run(output),
            Self::LatexPackage(command) => command.run(output),
        }
    }
}
