//! How dialogs and files differ from one operating system to another.
//!
//! These are values and not `cfg`s, so that a tablet's behaviour is compiled and tested on every system.

use tauri::Url;
use tauri_plugin_fs::FilePath;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Linux,
    MacOrWindows,
    Android,
    Ios,
}

/// What Android calls a file whose extension it does not know.
const UNKNOWN_TYPE: &str = "application/octet-stream";

impl System {
    /// With `NDP_AS_IPAD` set, a debug build on a desktop treats files as an iPad does, through the same plugins.
    pub fn current() -> Self {
        if cfg!(target_os = "android") {
            Self::Android
        } else if cfg!(target_os = "ios") || (cfg!(debug_assertions) && std::env::var_os("NDP_AS_IPAD").is_some()) {
            Self::Ios
        } else if cfg!(target_os = "linux") {
            Self::Linux
        } else {
            Self::MacOrWindows
        }
    }

    pub fn is_tablet(self) -> bool {
        matches!(self, Self::Android | Self::Ios)
    }

    /// The extensions for a dialog that opens. With none, it shows every file.
    pub fn filter_to_open(self, extensions: &[&str]) -> Vec<String> {
        // Android drops the extensions that it does not know, and would show only `.txt`. An iPad greys out a type that
        // another app has claimed.
        if self.is_tablet() { Vec::new() } else { self.filter_to_save(extensions) }
    }

    pub fn filter_to_save(self, extensions: &[&str]) -> Vec<String> {
        let given = extensions.iter().map(|&extension| extension.to_owned());
        match self {
            // GTK's patterns mind letter case.
            Self::Linux => given.chain(extensions.iter().map(|extension| extension.to_uppercase())).collect(),
            // A new document needs exactly one type, and under any other its name would gain that type's extension.
            Self::Android => {
                given.take(1).map(|own| if own.starts_with("nd") { UNKNOWN_TYPE.into() } else { own }).collect()
            }
            Self::MacOrWindows | Self::Ios => given.collect(),
        }
    }

    /// A desktop's file as a path, which can be replaced in one step. A tablet's as a URL, which only the plugin can open.
    pub fn address(self, file: FilePath) -> FilePath {
        match file {
            FilePath::Url(url) if !self.is_tablet() && url.scheme() == "file" => {
                url.to_file_path().map_or(FilePath::Url(url), FilePath::Path)
            }
            FilePath::Path(path) if self.is_tablet() => {
                Url::from_file_path(&path).map_or(FilePath::Path(path), FilePath::Url)
            }
            file => file,
        }
    }
}

/// The name in a `file:` URL. A `content:` URI has none: its provider has to be asked.
pub fn name_in(url: &Url) -> Option<String> {
    let path = (url.scheme() == "file").then(|| url.to_file_path().ok())??;
    Some(path.file_name()?.to_string_lossy().into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tablet_shows_every_file() {
        for tablet in [System::Android, System::Ios] {
            assert!(tablet.filter_to_open(&["ndp", "txt"]).is_empty());
        }
        assert_eq!(System::Linux.filter_to_open(&["ndp", "txt"]), ["ndp", "txt", "NDP", "TXT"]);
        assert_eq!(System::MacOrWindows.filter_to_open(&["ndp", "txt"]), ["ndp", "txt"]);
    }

    #[test]
    fn android_gets_one_type_that_it_knows_for_a_new_file() {
        assert_eq!(System::Android.filter_to_save(&["ndu"]), ["application/octet-stream"]);
        assert_eq!(System::Android.filter_to_save(&["gif", "png"]), ["gif"]);
    }

    #[test]
    fn a_content_uri_is_never_taken_for_a_path() {
        let uri = Url::parse("content://downloads/document/msf%3A31").unwrap();
        assert!(matches!(System::Android.address(FilePath::Url(uri.clone())), FilePath::Url(kept) if kept == uri));
        assert_eq!(name_in(&uri), None);
        assert_eq!(name_in(&Url::parse("content:///7").unwrap()), None);
    }

    #[test]
    fn a_file_url_is_a_path_only_on_a_desktop() {
        let path = std::env::temp_dir().join("week 1 ∀.ndu");
        let url = Url::from_file_path(&path).unwrap();
        assert_eq!(name_in(&url).as_deref(), Some("week 1 ∀.ndu"));
        assert_eq!(System::MacOrWindows.address(FilePath::Url(url.clone())).as_path(), Some(&*path));
        assert_eq!(System::Ios.address(FilePath::Url(url)).as_path(), None);
    }
}
