//! A service on loopback that takes any upload: `cargo run --example service [PORT]`.
//!
//! ```sh
//! curl --data-binary @fixtures/work-calendar.ifcxml localhost:8080/spf
//! curl --data-binary @fixtures/work-calendar.ifcxml localhost:8080/calendars
//! ```

use axum::body::Bytes;
use axum::extract::DefaultBodyLimit;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::post;
use axum::{Json, Router};
use ifcxml::{Error, ErrorKind, Format, Instance, Limits, Model, ReaderBuilder};
use serde::{Deserialize, Serialize};
use serde_json::json;

/// In bytes. A larger body is refused before it is read whole.
pub const LARGEST_UPLOAD: usize = 8 << 20;

/// Only the fields that the service wants, so it needs none of the generated types and serves every release.
#[derive(Deserialize, Serialize)]
#[serde(rename = "IfcWorkCalendar")]
struct Calendar {
    global_id: String,
    name: Option<String>,
    #[serde(default)]
    working_times: Vec<WorkTime>,
    #[serde(default)]
    exception_times: Vec<WorkTime>,
}

#[derive(Deserialize, Serialize)]
struct WorkTime {
    name: Option<String>,
    #[serde(alias = "start_date")]
    start: Option<String>,
    #[serde(alias = "finish_date")]
    finish: Option<String>,
    recurrence_pattern: Option<Pattern>,
}

#[derive(Deserialize, Serialize)]
struct Pattern {
    recurrence_type: String,
    day_component: Option<Vec<u8>>,
    weekday_component: Option<Vec<u8>>,
    month_component: Option<Vec<u8>>,
    position: Option<i64>,
    interval: Option<i64>,
    occurrences: Option<i64>,
    #[serde(default)]
    time_periods: Vec<Period>,
}

#[derive(Deserialize, Serialize)]
struct Period {
    start_time: String,
    end_time: String,
}

/// The routes.
pub fn app() -> Router {
    Router::new()
        .route("/spf", post(|body| answer(body, to_spf)))
        .route("/calendars", post(|body| answer(body, to_calendars)))
        .layer(DefaultBodyLimit::max(LARGEST_UPLOAD))
}

fn to_spf(model: &Model) -> Result<Response, Error> {
    let mut spf = Vec::new();
    model.write(Format::Spf, &mut spf)?;
    let warnings = model.warnings().len().to_string();
    Ok(([("content-type", "application/x-step".to_owned()), ("ifcxml-warnings", warnings)], spf).into_response())
}

fn to_calendars(model: &Model) -> Result<Response, Error> {
    let calendars: Result<Vec<Calendar>, _> = model.by_type("IfcWorkCalendar").map(Instance::deserialize).collect();
    let warnings: Vec<_> = model.warnings().iter().map(ToString::to_string).collect();
    Ok(Json(json!({ "calendars": calendars?, "warnings": warnings })).into_response())
}

async fn answer(body: Bytes, respond: fn(&Model) -> Result<Response, Error>) -> Response {
    let mut limits = Limits::default();
    (limits.unzipped_bytes, limits.instances, limits.warnings) = (64 << 20, 1_000_000, 20);
    // Reading computes, so it stays off the threads that serve connections.
    match tokio::task::spawn_blocking(move || respond(&ReaderBuilder::new().limits(limits).read(&body[..])?)).await {
        Ok(result) => result.unwrap_or_else(refusal),
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

fn refusal(error: Error) -> Response {
    let status = match error.kind() {
        ErrorKind::Limit => StatusCode::PAYLOAD_TOO_LARGE,
        ErrorKind::Unsupported => StatusCode::UNSUPPORTED_MEDIA_TYPE,
        ErrorKind::Data => StatusCode::UNPROCESSABLE_ENTITY,
        _ => StatusCode::BAD_REQUEST,
    };
    (status, Json(json!({ "error": error.message(), "line": error.line(), "column": error.column() }))).into_response()
}

#[tokio::main]
async fn main() -> std::io::Result<()> {
    let port = std::env::args().nth(1).unwrap_or("8080".into());
    let listener = tokio::net::TcpListener::bind(format!("127.0.0.1:{port}")).await?;
    println!("listening on http://{}", listener.local_addr()?);
    axum::serve(listener, app()).await
}
