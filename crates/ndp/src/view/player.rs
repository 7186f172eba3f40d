use ndp_document::storyboard::new_rows;
use ndp_document::{Document, Mode, NamedSystem};
use ndp_kernel::Proof;
use ndp_render::Fit;
use ndp_render::styled::layout;
use rustc_hash::FxHashSet;

use super::sheet::{Marks, sheet};
use super::{branch, heading, progress};
use crate::api::Player;
use crate::playback::Playback;

pub(crate) fn player(document: &Document, playback: &Playback, mode: Mode, own: &[NamedSystem]) -> Player {
    let (scene, after) = (playback.scene(), playback.after.proof());
    let step = scene.made(&document.history);
    let draw = |proof: &Proof, new: &FxHashSet<_>| {
        let (verdict, words) = (document.judge(proof), document.words(proof));
        let shown = playback.visible(proof);
        let laid = layout(&shown, document.styling(), Fit::Columns(&playback.columns));
        (sheet(&shown, laid, &Marks { document, goal: None, new, verdict: &verdict, words: &words }), verdict, words)
    };
    let (sheet, verdict, words) = draw(after, &step.map(new_rows).unwrap_or_default());
    Player {
        heading: heading(document),
        warnings: document.all_warnings(),
        editable: mode == Mode::Editable,
        marked: false,
        frame: playback.frame,
        last_frame: playback.scenes.len() - 1,
        branch: branch(&document.history, scene.step),
        plays_abandoned: document.plays_abandoned,
        before: (playback.frame > 0).then(|| draw(playback.before.proof(), &FxHashSet::default()).0),
        sheet,
        goal: step.and_then(|step| step.goal).map(|id| id.0),
        resource: step.and_then(|step| step.resource).map(|id| id.0),
        rule: scene.name(&document.history).map(|name| words.text(&name)),
        kind: step.and_then(|step| step.kind).map(Into::into),
        caption: words.text(&scene.caption(document, after)),
        progress: progress(document, after, &verdict, own),
        full_width: playback.extent.0,
        full_height: playback.extent.1,
    }
}
