//! The requests of a student who writes the steps herself, or checks a proof from paper.

use ndp_document::Problem;
use ndp_document::aids::Aid;

use super::Session;
use crate::api::{Level, Reply, Request};
use crate::editor::{EditorState, Refused, Stage};
use crate::view;
use ndp_class::writing::paper;

impl Session {
    /// Answers a request, or hands it on to the editor.
    pub(super) fn write(&mut self, request: Request) -> Result<Reply, Refused> {
        let (level, mut said) = (self.level_in_force(), None);
        match request {
            Request::SetLevel { level } => {
                self.level = level;
                let level = self.level_in_force();
                if let Some(work) = &mut self.work {
                    (work.state.pending, work.state.asked) = (None, None);
                    if !level.is_written() {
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
            Request::CutPaper { text } => {
                let lines = self.lines_of(&text)?;
                self.note_aid(Aid::Pasted);
                return Ok(Reply::Lines { lines });
            }
            Request::RuleCards { all } => {
                let state = self.work.as_ref().map(|work| &work.state);
                return Ok(Reply::RuleCards { cards: view::rule_cards(state, level, all) });
            }
            Request::NameRule { rule } => {
                said = self.writing_state()?.name_rule(&rule)?;
                self.revision += u64::from(said.is_some());
            }
            Request::ShowRules => self.writing_state()?.stage = Stage::Told,
            Request::ShowAnswer { step } => {
                let (step, outline) = self.writing_state()?.right_step(&step, level == Level::Blanks)?;
                self.note_aid(Aid::Shown);
                return Ok(Reply::Answer { step, outline });
            }
            Request::WriteStep { step } => {
                match self.writing_state()?.write_step(&step, level == Level::Blanks)? {
                    Ok(remark) => said = remark,
                    Err(correction) => return Ok(Reply::Correction { correction }),
                }
                self.revision += 1;
            }
            Request::Choose { offer } if level == Level::Words => {
                let work = Some(self.editable()?).filter(|work| work.playback.is_none());
                said = work
                    .ok_or_else(|| Problem::refusal("Take over first, to change the proof."))?
                    .state
                    .choose_sentence(&offer)?;
                self.revision += u64::from(said.is_some());
            }
            Request::Choose { offer } if level != Level::App && offer == "cut" => {
                said = self.writing_state()?.name_rule("cut")?
            }
            Request::Choose { .. } if level != Level::App => {
                let refusal = Problem::refusal("You are writing the lines yourself.");
                return Err(refusal.with_hint("Name a rule, or switch to “App writes”.").into());
            }
            other => said = self.edit(other)?,
        }
        Ok(Reply::Screen { screen: self.screen_saying(said) })
    }

    /// A pasted proof is read as the open exercise's book has it, or else the chosen textbook, or else the planner.
    fn lines_of(&self, text: &str) -> Result<Vec<crate::api::PaperLine>, Problem> {
        match self.exercise() {
            Some(exercise) => paper::lines_of(text, exercise.system().book().map(AsRef::as_ref)),
            None => paper::lines_of(text, self.textbook.as_deref())
                .or_else(|why| paper::lines_of(text, None).map_err(|_| why)),
        }
    }

    fn writing_state(&mut self) -> Result<&mut EditorState, Problem> {
        let level = self.level_in_force();
        let work = Some(self.editable()?).filter(|work| work.playback.is_none() && level.is_written());
        Ok(&mut work.ok_or_else(|| Problem::refusal("Switch to writing the lines yourself first."))?.state)
    }
}
