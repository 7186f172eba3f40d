//! An assignment in Carnap's Markdown, whose exercises stand in fenced blocks among its prose.

/// What the lines of a text are, if it is such an assignment.
pub struct Assignment {
    block: Option<Block>,
    /// How many blocks have exercises of other kinds than proofs.
    pub passed_over: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Block {
    Proofs,
    Other,
}

/// The attributes of a line that opens or closes a block. `~~~p` is a formula.
fn fence(line: &str) -> Option<&str> {
    let attributes = line.strip_prefix("~~~").or(line.strip_prefix("```"))?.trim_start_matches(['~', '`', ' ']);
    (attributes.is_empty() || attributes.starts_with('{')).then_some(attributes)
}

impl Assignment {
    pub fn of(text: &str) -> Option<Self> {
        let has_proofs = text.lines().any(|line| fence(line.trim()).is_some_and(|it| it.contains(".ProofChecker")));
        has_proofs.then_some(Self { block: None, passed_over: 0 })
    }

    /// Takes the next line, and says whether it is in a block of proofs, in another block, or outside them all.
    pub fn place(&mut self, line: &str) -> Place {
        let line = line.trim();
        match (fence(line), self.block) {
            (Some(attributes), None) if attributes.contains(".ProofChecker") => self.block = Some(Block::Proofs),
            (Some(attributes), None) => {
                self.passed_over += usize::from(!attributes.is_empty());
                self.block = Some(Block::Other);
            }
            (Some(_), Some(_)) => self.block = None,
            (None, None) => return Place::Prose,
            // The lines of a proof that has been started for the student have a bar before them.
            (None, Some(Block::Proofs)) if !is_started_proof(line) => return Place::Exercise,
            (None, Some(_)) => {}
        }
        Place::Skipped
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Exercise,
    Prose,
    Skipped,
}

fn is_started_proof(line: &str) -> bool {
    line.starts_with('|') && !line.starts_with("|-") && !line.starts_with("|=")
}
