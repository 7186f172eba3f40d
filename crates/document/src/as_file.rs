//! Serialises a value as the text of its file, so that it can be carried to a worker that shares no memory.

use std::sync::Arc;

use ndp_systems::book::Book;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Document, NamedSystem, Problem};

#[derive(Clone, Debug)]
pub struct AsFile<T>(pub T);

pub trait Filed: Sized {
    fn write(&self) -> String;
    fn read(text: &str) -> Result<Self, Problem>;
}

impl Filed for Box<Document> {
    fn write(&self) -> String {
        self.to_file()
    }

    fn read(text: &str) -> Result<Self, Problem> {
        Document::read(text.as_bytes()).map(Box::new)
    }
}

impl Filed for NamedSystem {
    /// A textbook goes by its id, since a file would make it a lecturer's own system.
    fn write(&self) -> String {
        let is_built_in = |book: &&Arc<Book>| book.source.is_none() && book.changes().iter().all(Vec::is_empty);
        self.book().filter(is_built_in).map_or_else(|| self.to_file(), |book| book.id.clone())
    }

    fn read(text: &str) -> Result<Self, Problem> {
        if text.contains('{') { NamedSystem::read(text.as_bytes()) } else { NamedSystem::preset(text) }
    }
}

impl<T: Filed> Serialize for AsFile<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.0.write())
    }
}

impl<'de, T: Filed> Deserialize<'de> for AsFile<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::read(&String::deserialize(deserializer)?).map(Self).map_err(D::Error::custom)
    }
}
