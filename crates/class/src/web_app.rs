//! The built web app, as a SCORM package carries it and a room serves it.

use ndp_document::Problem;

pub const PAGE: &str = "index.html";

/// The files that a page needs, with a `<meta>` in the page that tells it where it is. `app` is each file by its path.
pub fn marked(mut app: Vec<(String, Vec<u8>)>, name: &str, content: &str) -> Result<Vec<(String, Vec<u8>)>, Problem> {
    // A service worker would outlast the student's visit.
    app.retain(|(name, _)| {
        let is_icon = name.starts_with("icon") && name.ends_with(".png");
        name == PAGE || name.starts_with("assets/") || is_icon || name == "manifest.json"
    });
    app.sort();
    let has_backend = app.iter().any(|(name, _)| name.ends_with(".wasm"));
    let page = app.iter_mut().find(|(name, _)| name == PAGE && has_backend).map(|(_, page)| page);
    let page = page.ok_or_else(|| {
        Problem::new("That folder is not the built web app.").with_hint("“npm run build:web” builds it, as dist/web.")
    })?;
    let mark = format!("<meta name=\"{name}\" content=\"{content}\">\n</head>");
    *page = String::from_utf8_lossy(page).replacen("</head>", &mark, 1).into();
    Ok(app)
}
