//! The trees of a demonstration, in one space in which the conclusion keeps its height.

use crate::export::report;
use crate::picture::{FrameTree, Marks, Scene};
use crate::{ExportError, Frame, Progress, Styling};

/// In em, as are all lengths here.
const ROOM: f32 = 44.0;
/// For the key, above the tree.
pub(super) const KEY_HEIGHT: f32 = 1.4;
/// For a highlight at the very edge.
const EDGE: f32 = 0.3;

#[derive(Clone, Copy)]
pub(super) struct TreeSpace {
    pub width: f32,
    pub height: f32,
    /// The bottom of the conclusion.
    root: f32,
}

/// One picture of a tree.
pub(super) struct TreeShot {
    /// As wide as the space.
    pub scene: Scene,
    pub key: Scene,
    /// How far down the step happens.
    pub focus: f32,
}

impl TreeSpace {
    /// Measures every frame, reporting each as one of `total`.
    pub fn of(frames: &[Frame], look: Styling<'_>, progress: Progress<'_>, total: usize) -> Result<Self, ExportError> {
        let [mut width, mut root, mut below] = [0.0_f32; 3];
        for (done, frame) in frames.iter().enumerate() {
            report(progress, done, total)?;
            let tree = Self::tree(frame, look);
            let (own, key) = (root_of(&tree), tree.draw_key(&tree.marked(Marks::of(frame))));
            width = width.max(tree.layout.width).max(key.width);
            (root, below) = (root.max(own), below.max(tree.layout.height - own));
        }
        Ok(Self { width: width + 2.0 * EDGE, height: root + below, root })
    }

    pub fn tree(frame: &Frame, look: Styling<'_>) -> FrameTree {
        FrameTree::of(frame, look, ROOM)
    }

    pub fn shot(self, tree: &FrameTree, marks: Marks<'_>) -> TreeShot {
        let (marks, top) = (tree.marked(marks), self.root - root_of(tree));
        let mut scene = Scene { width: self.width, ..Scene::default() };
        scene.place(tree.draw(&marks), (self.width - tree.layout.width) / 2.0, top);
        TreeShot { scene, key: tree.draw_key(&marks), focus: tree.focus(&marks).map_or(self.root - 0.5, |at| top + at) }
    }
}

fn root_of(tree: &FrameTree) -> f32 {
    tree.layout.parts.first().map_or(0.0, |(_, bottom)| *bottom)
}

impl TreeShot {
    /// The key, over as many whole parts as fit `room`. They start at the top if that shows the focus.
    pub fn within(self, room: f32) -> Scene {
        let (tree, room) = (self.scene, room - KEY_HEIGHT);
        let mut part = tree.part_from(0.0, room);
        if self.focus > part.end {
            let top = tree.breaks.iter().copied().rfind(|&top| top < self.focus).unwrap_or(0.0);
            part = tree.part_from(top.max(self.focus + 1.0 - room), room);
        }
        let mut scene = Scene { width: tree.width, ..Scene::default() };
        let left = (tree.width - self.key.width) / 2.0;
        scene.place(self.key, left, 0.0);
        scene.place(tree.slice(part), 0.0, KEY_HEIGHT);
        scene
    }
}
