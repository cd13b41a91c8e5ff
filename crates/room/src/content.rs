//! A body that many phones ask for: compressed once, and shared by all the answers.

use std::io::{self, Write};

use axum::body::Bytes;
use axum::http::HeaderMap;
use axum::http::header::{ACCEPT_ENCODING, CONTENT_ENCODING, CONTENT_TYPE, VARY};
use axum::response::{IntoResponse, Response};
use flate2::Compression;
use flate2::write::GzEncoder;

pub(crate) const PLAIN_TEXT: &str = "text/plain; charset=utf-8";

#[derive(Clone)]
pub(crate) struct Content {
    media_type: &'static str,
    plain: Bytes,
    gzipped: Option<Bytes>,
}

impl Content {
    pub(crate) fn new(media_type: &'static str, plain: Bytes) -> Self {
        let is_text =
            media_type.starts_with("text/") || media_type.ends_with("json") || media_type.ends_with("xml");
        let gzipped = if is_text { gzip(&plain).ok() } else { None };
        Self { media_type, gzipped: gzipped.filter(|gzipped| gzipped.len() < plain.len()), plain }
    }

    pub(crate) fn answer(&self, request: &HeaderMap) -> Response {
        let headers = [(CONTENT_TYPE, self.media_type), (VARY, "accept-encoding")];
        match &self.gzipped {
            Some(gzipped) if accepts_gzip(request) => {
                (headers, [(CONTENT_ENCODING, "gzip")], gzipped.clone()).into_response()
            }
            _ => (headers, self.plain.clone()).into_response(),
        }
    }
}

fn gzip(bytes: &[u8]) -> io::Result<Bytes> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?.into())
}

fn accepts_gzip(request: &HeaderMap) -> bool {
    let lists = request.get_all(ACCEPT_ENCODING).iter().filter_map(|list| list.to_str().ok());
    lists.flat_map(|list| list.split(',')).any(|choice| {
        let (name, weight) = choice.split_once(';').unwrap_or((choice, ""));
        let is_refused = weight.trim().strip_prefix("q=").is_some_and(|weight| weight.parse() == Ok(0.0));
        name.trim().eq_ignore_ascii_case("gzip") && !is_refused
    })
}
