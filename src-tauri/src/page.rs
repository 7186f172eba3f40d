//! A short edit-and-look loop for the interface, in debug builds only.
//!
//! With `NDP_PAGE=dist/app` in its environment, the window reads the page from that folder instead of the copy built
//! into it, under the same content security policy. So after a change in `ui/`, `npx vite build ui` is enough, and
//! nothing is linked again. The tests' harness passes the variable on.

use std::borrow::Cow;
use std::path::PathBuf;

use tauri::utils::assets::{AssetKey, AssetsIter, CspHash};
use tauri::{Assets, Context, Wry};

pub fn from_folder_if_asked(mut context: Context<Wry>) -> Context<Wry> {
    if let Some(folder) = std::env::var_os("NDP_PAGE") {
        context.set_assets(Box::new(Folder(folder.into())));
    }
    context
}

struct Folder(PathBuf);

impl Assets<Wry> for Folder {
    fn get(&self, key: &AssetKey) -> Option<Cow<'_, [u8]>> {
        let path = key.as_ref().trim_start_matches('/');
        if path.contains("..") {
            return None;
        }
        std::fs::read(self.0.join(path)).ok().map(Cow::Owned)
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(std::iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(std::iter::empty())
    }
}
