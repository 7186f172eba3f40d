//! The requests of a student who writes the steps herself, or checks a proof from paper.

use ndp_document::Problem;

use super::Session;
use crate::api::{Level, Reply, Request};
use crate::editor::{EditorState, Refused, Stage};
use ndp_class::writing::paper;

impl Session {
    /// Answers a request, or hands it on to the editor.
    pub(super) fn write(&mut self, request: Request) -> Result<Reply, Refused> {
        let (level, mut said) = (self.level, None);
        match request {
            Request::SetLevel { level } => {
                self.level = level;
                if let Some(work) = &mut self.work {
                    work.state.pending = None;
                    if level == Level::App {
                        work.state.stage = Stage::Naming;
                    }
                }
            }
            Request::CheckPaper { lines, system } => {
                return Ok(Reply::Paper { paper: Box::new(paper::judge(&lines, &self.system_for_paper(&system)?)) });
            }
            Request::OpenPaper { lines, system } => {
                said = self.open_paper(paper::document(&lines, &self.system_for_paper(&system)?)?)?;
            }
            Request::CutPaper { text } => return Ok(Reply::Lines { lines: paper::lines_of(&text)? }),
            Request::NameRule { rule } => self.writing_state()?.name_rule(&rule)?,
            Request::ShowRules => self.writing_state()?.stage = Stage::Told,
            Request::ShowAnswer { step } => {
                let answer = self.writing_state()?.place(&step)?.answer(&step, level == Level::Blanks);
                let (step, outline) = answer.map_err(|message| Refused { message, row: None })?;
                return Ok(Reply::Answer { step, outline });
            }
            Request::WriteStep { step } => {
                let state = self.writing_state()?;
                match state.place(&step)?.judge(&step) {
                    Ok(step) => said = state.take_step(step),
                    Err(correction) => return Ok(Reply::Correction { correction }),
                }
                self.revision += 1;
            }
            Request::Choose { offer } if level != Level::App && offer == "cut" => {
                self.writing_state()?.name_rule("cut")?
            }
            Request::Choose { .. } if level != Level::App => {
                let refusal = Problem::refusal("You are writing the lines yourself.");
                return Err(refusal.with_hint("Name a rule, or switch to “App writes”.").into());
            }
            other => said = self.edit(other)?,
        }
        Ok(Reply::Screen { screen: self.screen_saying(said) })
    }

    fn writing_state(&mut self) -> Result<&mut EditorState, Problem> {
        let level = self.level;
        let work = Some(self.editable()?).filter(|work| work.playback.is_none() && level != Level::App);
        Ok(&mut work.ok_or_else(|| Problem::refusal("Switch to writing the lines yourself first."))?.state)
    }
}
