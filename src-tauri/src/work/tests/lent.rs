//! Files behind `content:` URIs, which a stand-in for Android's provider lends on Android's terms.

use std::collections::BTreeMap;

use super::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    /// What the dialog that opens gives.
    Read,
    /// What the dialog that saves gives.
    Write,
    /// A write empties the file, and then fails.
    Failing,
}

/// Each run of the app has a new one, since no access outlasts a run.
#[derive(Default)]
pub struct Provider(Mutex<BTreeMap<String, (Access, Vec<u8>)>>);

impl Provider {
    pub fn read(&self, uri: &str) -> io::Result<Vec<u8>> {
        lock(&self.0).get(uri).map(|(_, bytes)| bytes.clone()).ok_or_else(denied)
    }

    pub fn write(&self, uri: &str, bytes: &[u8]) -> io::Result<()> {
        let mut files = lock(&self.0);
        let (access, content) = files.get_mut(uri).filter(|(access, _)| *access != Access::Read).ok_or_else(denied)?;
        content.clear();
        if *access == Access::Failing {
            return Err(io::ErrorKind::StorageFull.into());
        }
        content.extend(bytes);
        Ok(())
    }
}

/// The plugin passes on Android's words, and no kind.
fn denied() -> io::Error {
    io::Error::other("failed to open file: Permission Denial")
}

fn uri(name: &str) -> String {
    format!("content://documents/{}", ndp::workspace::fingerprint(name.as_bytes()))
}

impl App {
    fn lend(&self, name: &str, access: Access, bytes: Vec<u8>) -> Act {
        lock(&self.user.provider.0).insert(uri(name), (access, bytes));
        Act::Choose(FileAddress::Uri { uri: uri(name), name: name.into() })
    }

    fn create(&self, name: &str) -> Act {
        self.lend(name, Access::Write, Vec::new())
    }

    fn title_lent(&self, name: &str) -> String {
        Document::read(&self.user.provider.read(&uri(name)).unwrap()).unwrap().title
    }

    fn copies(&self) -> usize {
        let files = fs::read_dir(self.path("data/work")).unwrap().map(|file| file.unwrap().path());
        files.filter(|path| path.extension().is_some_and(|own| own == "copy")).count()
    }

    /// The system ends the app without a word: its locks go, and its marks stay.
    fn ended_by_the_system(self) -> Self {
        self.shell.suspend();
        let files = fs::read_dir(self.path("data/work")).unwrap().map(|file| file.unwrap().path());
        let marks: Vec<PathBuf> = files.filter(|path| path.extension().is_some_and(|own| own == "open")).collect();
        let next = self.restart();
        marks.iter().for_each(|mark| fs::write(mark, "").unwrap());
        next.shell.call(Call::Launch { file: None, last: None, is_reload: false, is_tablet: true }).unwrap();
        next
    }

    fn screen_type(&self) -> Value {
        self.launch(None)["type"].clone()
    }
}

/// An app that has opened `name`, a proof called "given".
fn opened(name: &str, access: Access) -> App {
    let author = App::new();
    author.start("given");
    author.save_as(name);
    let app = App::new();
    app.with([app.lend(name, access, fs::read(author.path(name)).unwrap())], Shell::open).unwrap();
    app
}

#[test]
fn a_new_document_is_saved_again_in_place() {
    let app = App::new();
    app.start("first");
    assert_eq!(app.with([app.create("a.ndp")], save), Ok(true));
    app.retitle("second");
    assert_eq!(save(&app.shell), Ok(true));
    assert_eq!((app.title_lent("a.ndp"), app.recent()), ("second".into(), vec!["second a.ndp".into()]));
}

#[test]
fn the_providers_name_tells_a_demonstration() {
    assert_eq!(opened("a.ndu", Access::Read).screen_type(), "player");
}

#[test]
fn a_file_lent_for_reading_is_saved_elsewhere() {
    let app = opened("a.ndp", Access::Read);
    app.retitle("mine");
    assert_eq!(app.with([Act::Dismiss], save), Ok(false));
    assert_eq!(app.state(), SaveState::Draft);
    assert_eq!(app.with([app.create("b.ndp")], save), Ok(true));
    assert_eq!([app.title_lent("a.ndp"), app.title_lent("b.ndp")], ["given", "mine"]);
}

#[test]
fn a_recent_file_opens_after_access_has_ended() {
    let app = opened("a.ndp", Access::Read).restart();
    assert_eq!(app.screen_type(), "start");
    app.resume("given");
    app.retitle("mine");
    assert_eq!(app.with([app.create("b.ndp")], save), Ok(true));
    assert_eq!(app.title_lent("b.ndp"), "mine");
}

#[test]
fn a_write_that_breaks_off_loses_nothing() {
    for edit in [None, Some("mine")] {
        let app = opened("a.ndp", Access::Failing);
        edit.iter().for_each(|title| app.retitle(title));
        assert_eq!(app.with([Act::Dismiss], save), Ok(false));
        assert_eq!(app.user.provider.read(&uri("a.ndp")).unwrap(), b"");
        assert_eq!(app.ended_by_the_system().title(), edit.unwrap_or("given"));
    }
}

#[test]
fn a_copy_lasts_as_long_as_its_place_on_the_list() {
    let app = opened("a.ndp", Access::Write);
    app.retitle("mine");
    assert_eq!(save(&app.shell), Ok(true));
    let app = app.restart();
    app.launch(None);
    assert_eq!(app.copies(), 1);
    app.shell.call(Call::Forget(app.id_of("mine"))).unwrap();
    assert_eq!(app.copies(), 0);
}

#[test]
fn only_work_that_was_open_comes_back() {
    let app = App::new();
    app.start("earlier");
    app.start("open");
    let app = app.ended_by_the_system().ended_by_the_system();
    assert_eq!((app.title(), app.recent()), ("open".into(), vec!["open draft".into(), "earlier draft".into()]));
    app.close();
    assert_eq!(app.ended_by_the_system().screen_type(), "start");
}
