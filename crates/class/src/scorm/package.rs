//! The package's zip.

use ndp_document::Problem;
use ndp_render::escape;

use crate::fingerprint::fingerprint;
use crate::set::{FILE_NAME, Set};
use crate::web_app::{PAGE, marked};
use crate::zip::pack;

/// `app` is each file of the built web app, by its path in that folder.
pub fn package(set: &Set, app: Vec<(String, Vec<u8>)>) -> Result<Vec<u8>, Problem> {
    let mut app = marked(app, "ndp-package", FILE_NAME)?;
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
