//! The package's zip.

use ndp_document::Problem;
use ndp_render::escape;

use crate::fingerprint::fingerprint;
use crate::set::{FILE_NAME, Set};
use crate::zip::pack;

const PAGE: &str = "index.html";

/// `app` is each file of the built web app, by its path in that folder.
pub fn package(set: &Set, mut app: Vec<(String, Vec<u8>)>) -> Result<Vec<u8>, Problem> {
    // A service worker cannot be installed from a platform's addresses, and would outlast the student's visit.
    app.retain(|(name, _)| {
        name == PAGE || name.starts_with("assets/") || name.ends_with(".png") || name == "manifest.json"
    });
    app.sort();
    let has_backend = app.iter().any(|(name, _)| name.ends_with(".wasm"));
    let page = app.iter_mut().find(|(name, _)| name == PAGE && has_backend).map(|(_, page)| page);
    let page = page.ok_or_else(|| {
        Problem::new("That folder is not the built web app.").with_hint("“npm run build:web” builds it, as dist/web.")
    })?;
    let mark = format!("<meta name=\"ndp-package\" content=\"{FILE_NAME}\">\n</head>");
    *page = String::from_utf8_lossy(page).replacen("</head>", &mark, 1).into();
    app.push((FILE_NAME.to_owned(), set.for_students(true).to_text().into()));
    let manifest = manifest(set, app.iter().map(|(name, _)| name.as_str()));
    pack([("imsmanifest.xml".to_owned(), manifest.into_bytes())].into_iter().chain(app))
}

/// It gives no mastery score, since a platform takes a student who has passed to have finished.
fn manifest<'a>(set: &Set, files: impl Iterator<Item = &'a str>) -> String {
    let title = escape(if set.title().is_empty() { "Exercises" } else { set.title() });
    let files: String = files.map(|name| format!("      <file href=\"{}\"/>\n", escape(name))).collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="ndp-{id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="set">
    <organization identifier="set">
      <title>{title}</title>
      <item identifier="exercises" identifierref="app"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">
{files}    </resource>
  </resources>
</manifest>
"#,
        id = fingerprint(set.title())
    )
}
