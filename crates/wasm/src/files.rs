//! The calls that make and mark files. Each takes long and needs no workspace, so it runs in a worker that can be ended.

use std::ops::ControlFlow;

use ndp::errand::{Errand, Picked};
use ndp::{Document, ExportOptions, Problem};
use serde::Deserialize;

use crate::exchange::progress;
use crate::fonts::with_device_fonts;
use crate::json::{Answer, decode, encode};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Call {
    /// Takes what `Proof` gave, and gives the export with its extension.
    Export(ExportOptions),
    /// Takes what `Proof` gave, and names any characters that the export could not show.
    ExportWarning(ExportOptions),
    Make(()),
    /// Takes an errand, and names any characters that its file could not show.
    TaskWarning(()),
    /// Takes the files' contents, one after another, and then the errand.
    Run(Vec<PickedFile>),
    /// As `Run`, with the web app's own files. Gives a SCORM package.
    Package(Vec<PickedFile>),
    /// Takes an Excel workbook, and gives it as a table that the workspace reads.
    Spreadsheet(()),
}

#[derive(Deserialize)]
struct PickedFile {
    name: String,
    length: usize,
    /// Why it could not be read.
    problem: Option<String>,
}

pub fn answer(json: &[u8], bytes: Vec<u8>) -> Result<Answer, Problem> {
    Ok(match decode(json)? {
        Call::Make(()) => (encode(&()), with_device_fonts(|| decode::<Errand>(&bytes)?.make(&mut tell_progress))?),
        Call::TaskWarning(()) => (encode(&with_device_fonts(|| decode::<Errand>(&bytes)?.warning())?), Vec::new()),
        Call::ExportWarning(options) => {
            (encode(&with_device_fonts(|| Document::read(&bytes)?.export_warning(&options))?), Vec::new())
        }
        Call::Run(files) => {
            let (files, errand) = unpack(files, &bytes)?;
            (encode(&()), encode(&errand.run(files, &mut tell_progress)?))
        }
        Call::Package(files) => {
            let (files, errand) = unpack(files, &bytes)?;
            (
                encode(&()),
                errand.package(files.map(|(name, content)| Ok((name, content?))).collect::<Result<_, Problem>>()?)?,
            )
        }
        Call::Spreadsheet(()) => (encode(&()), ndp::set::spreadsheet::as_table(&bytes)?.into()),
        Call::Export(options) => (
            encode(&options.format.extension()),
            with_device_fonts(|| Document::read(&bytes)?.export(&options, &mut tell_progress))?,
        ),
    })
}

fn unpack(files: Vec<PickedFile>, bytes: &[u8]) -> Result<(impl ExactSizeIterator<Item = Picked>, Errand), Problem> {
    let (mut contents, errand) = bytes.split_at(files.iter().map(|file| file.length).sum());
    let files = files.into_iter().map(move |PickedFile { name, length, problem }| {
        let content = contents.split_off(..length).unwrap_or_default();
        (name, problem.map_or_else(|| Ok(content.to_vec()), |problem| Err(Problem::new(problem))))
    });
    Ok((files, decode(errand)?))
}

fn tell_progress(done: usize, total: usize) -> ControlFlow<()> {
    progress(100 * done / total.max(1));
    ControlFlow::Continue(())
}
