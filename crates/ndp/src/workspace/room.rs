//! Opening what the host of a tutorial room has sent.

use ndp_class::marking::Signed;
use ndp_class::set::Set;
use ndp_class::workbook::Workbook;
use ndp_document::decode::MAX_BYTES;
use ndp_document::packing;

use super::Position;
use super::context::Context;
use super::snapshot::Snapshot;
use crate::api::RoomSet;
use crate::open_work::Content;
use crate::{OpenWork, Problem};

impl Context {
    /// A student has a store of her own in a room, so any work in it is hers. It gains whatever only the host has.
    pub(super) async fn open_room_set(&self, given: RoomSet) -> Result<(), Problem> {
        if self.with(|state| state.session.set().is_err()) {
            let entries = self.entries(&self.turn().await).await;
            match entries.iter().find(|entry| entry.record.tally.is_some()) {
                Some(entry) => self.resume(&entry.id).await?,
                None => {
                    let mut book = Workbook::of(&Set::read(given.set.as_bytes())?);
                    // So a file that she saves is marked in the same row as her work in the room.
                    book.student = Some(Signed::new(&given.name, None)?);
                    self.open_as_draft(book);
                }
            }
        }
        self.with(|state| {
            let session = state.session_mut();
            let (own, position) = (session.workbook()?, session.position());
            let mut book = own.clone();
            given.work.iter().try_for_each(|work| book.take_work(work).map(drop))?;
            if given.work.iter().any(|work| book.work_on(work.exercise) != own.work_on(work.exercise)) {
                session.change_book(|own| Ok(std::mem::replace(own, book)))?;
                session.go_to(position);
            }
            Ok(())
        })
    }

    pub(super) fn open_gradebook(&self, packed: &str) -> Result<(), Problem> {
        let file = packing::unpack(packed, MAX_BYTES).ok_or_else(|| Problem::new("The marks could not be read."))?;
        self.open_as_draft(Workbook::read(&file)?);
        self.with(|state| state.session_mut().go_to(Position { is_teaching: true, ..Position::default() }));
        Ok(())
    }

    fn open_as_draft(&self, book: Workbook) {
        self.with(|state| {
            let is_built = !book.front.is_for_students;
            let mut work = state.new_work(Snapshot::new(OpenWork(Content::Set(book))));
            // The lecturer's own copy must not be taken for a student's work on the set.
            (work.entry.record.draft, work.entry.record.built) = (true, is_built);
            state.open_work(work);
        });
    }
}
