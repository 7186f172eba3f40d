//! Why a request is not carried out.

use axum::Json;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use ndp::Problem;
use serde_json::json;

/// A page tries again after 401, 408, 429 and 5xx, and not after the others.
#[derive(Debug)]
pub struct Refusal {
    status: StatusCode,
    pub message: String,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    pub fn closed() -> Self {
        Self::new(StatusCode::GONE, "The room has closed.")
    }

    pub fn too_fast() -> Self {
        Self::new(StatusCode::TOO_MANY_REQUESTS, "This tablet is sending too much at once.")
    }
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, problem.to_string())
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.status, Json(json!({ "error": self.message }))).into_response()
    }
}
