//! The web app's files. They are read once and served from memory, so no request names a path on the disk.

use std::collections::HashMap;
use std::io::Write;
use std::sync::OnceLock;

use axum::body::Bytes;
use axum::http::header::{ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_TYPE, VARY};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use flate2::Compression;
use flate2::write::GzEncoder;
use ndp::Problem;

const PAGE: &str = "index.html";
const TYPES: [(&str, &str); 7] = [
    (".html", "text/html; charset=utf-8"),
    (".js", "text/javascript"),
    (".css", "text/css"),
    (".json", "application/json"),
    (".wasm", "application/wasm"),
    (".png", "image/png"),
    (".woff2", "font/woff2"),
];

pub struct AppFiles(HashMap<String, File>);

struct File {
    content_type: &'static str,
    plain: Bytes,
    gzipped: OnceLock<Bytes>,
}

impl AppFiles {
    /// The page is told the room's `id`, by which a tablet keeps one room's work apart from another's.
    pub fn new(app: Vec<(String, Vec<u8>)>, id: &str) -> Result<Self, Problem> {
        let app = ndp_class::web_app::marked(app, "ndp-room", id)?;
        let file = |(name, content): (String, Vec<u8>)| {
            let (_, content_type) = TYPES.iter().find(|(ending, _)| name.ends_with(ending))?;
            Some((name, File { content_type, plain: content.into(), gzipped: OnceLock::new() }))
        };
        Ok(Self(app.into_iter().filter_map(file).collect()))
    }

    /// It takes about a second, and files are served as they are meanwhile.
    pub fn compress(&self) {
        for file in self.0.values() {
            let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
            if let Ok(gzipped) = encoder.write_all(&file.plain).and_then(|()| encoder.finish()) {
                file.gzipped.get_or_init(|| gzipped.into());
            }
        }
    }

    /// Any code gives the page, so that asking for pages tells nobody which code is right.
    pub fn serve(&self, path: &str, headers: &HeaderMap) -> Response {
        let name = path.strip_prefix('/').unwrap_or(path);
        let name = if name.contains(['/', '.']) { name } else { PAGE };
        let Some(file) = self.0.get(name) else {
            return (StatusCode::NOT_FOUND, "There is nothing here. Check the room's address.").into_response();
        };
        // With no service worker, a tablet that loses the network has only its cache. An asset's name changes with its
        // content, and a code is one room's, but the bare address leads to another room next time.
        let cache = match path {
            "/" | "/index.html" => "no-store",
            _ if name.starts_with("assets/") => "max-age=31536000, immutable",
            _ => "max-age=43200",
        };
        let head = [(CONTENT_TYPE, file.content_type), (CACHE_CONTROL, cache), (VARY, "Accept-Encoding")];
        let takes_gzip =
            headers.get(ACCEPT_ENCODING).and_then(|it| it.to_str().ok()).is_some_and(|it| it.contains("gzip"));
        match file.gzipped.get().filter(|_| takes_gzip) {
            Some(gzipped) => (head, [(CONTENT_ENCODING, "gzip")], gzipped.clone()).into_response(),
            None => (head, file.plain.clone()).into_response(),
        }
    }
}
