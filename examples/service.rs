//! A service on loopback that takes any upload: `cargo run --example service [PORT]`.
//!
//! ```sh
//! curl --data-binary @fixtures/work-calendar.ifcxml localhost:8080/spf
//! curl --data-binary @fixtures/work-calendar.ifcxml localhost:8080/calendars
//! ```
//!
//! With glibc, `MALLOC_MMAP_THRESHOLD_=131072` in the environment halves its memory under load.
//! A client that never reads its answer keeps its turn, so put a proxy with a time-out in front.

use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::body::{Body, Bytes};
use axum::extract::State;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::post;
use axum::{Json, Router};
use ifcxml::{Error, ErrorKind, Format, Limits, Model, ReaderBuilder};
use serde::{Deserialize, Serialize};
use serde_json::json;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

/// In bytes. A larger body is refused before it is read whole.
pub const LARGEST_UPLOAD: usize = 8 << 20;
/// For the model of one upload, and all that is made from it.
pub const MEMORY_BUDGET: usize = 64 << 20;
/// In bytes.
pub const LARGEST_ANSWER: usize = 32 << 20;
/// Further ones wait their turn. The service's memory is this many times the three figures above.
pub const UPLOADS_IN_PROGRESS: usize = 4;
/// For waiting, for sending the body, and for the work: each gets this long.
const PATIENCE: Duration = Duration::from_secs(10);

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

/// Writes an answer, and returns its content type.
type Respond = fn(&Model, &mut Answer) -> Result<&'static str, Error>;

/// The routes.
pub fn app() -> Router {
    Router::new()
        .route("/spf", post(|turns, body| answer(turns, body, to_spf)))
        .route("/calendars", post(|turns, body| answer(turns, body, to_calendars)))
        .with_state(Arc::new(Semaphore::new(UPLOADS_IN_PROGRESS)))
}

fn to_spf(model: &Model, out: &mut Answer) -> Result<&'static str, Error> {
    model.write(Format::Spf, out)?;
    Ok("application/x-step")
}

fn to_calendars(model: &Model, out: &mut Answer) -> Result<&'static str, Error> {
    #[derive(Serialize)]
    struct Calendars {
        calendars: Vec<Calendar>,
        warnings: Vec<String>,
    }
    let warnings = model.warnings().iter().map(ToString::to_string).collect();
    let calendars = Calendars { calendars: model.instances_as()?, warnings };
    serde_json::to_writer(out, &calendars).map_err(io::Error::from)?;
    Ok("application/json")
}

async fn answer(State(turns): State<Arc<Semaphore>>, body: Body, respond: Respond) -> Response {
    // The body is not read before its turn, so an upload that waits takes no memory.
    let Ok(Ok(turn)) = timeout(PATIENCE, turns.acquire_owned()).await else {
        return StatusCode::SERVICE_UNAVAILABLE.into_response();
    };
    let upload = match timeout(PATIENCE, axum::body::to_bytes(body, LARGEST_UPLOAD)).await {
        Ok(Ok(upload)) => upload,
        Ok(Err(_)) => return StatusCode::PAYLOAD_TOO_LARGE.into_response(),
        Err(_) => return StatusCode::REQUEST_TIMEOUT.into_response(),
    };
    // Reading computes, so it stays off the threads that serve connections.
    match tokio::task::spawn_blocking(move || work(upload, respond, turn)).await {
        Ok(result) => result.unwrap_or_else(refusal),
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

fn work(upload: Bytes, respond: Respond, turn: OwnedSemaphorePermit) -> Result<Response, Error> {
    let deadline = Instant::now() + PATIENCE;
    let mut limits = Limits::within_memory(MEMORY_BUDGET);
    limits.warnings = 20;
    let model = ReaderBuilder::new().limits(limits).cancel_when(move || Instant::now() > deadline).read(&upload[..])?;
    drop(upload);

    // So large a block goes back to the system when it is freed, and takes memory only as it is filled.
    let mut answer = Answer { bytes: Vec::with_capacity(LARGEST_ANSWER), _turn: turn };
    let content_type = respond(&model, &mut answer)?;
    let headers = [("content-type", content_type.to_owned()), ("ifcxml-warnings", model.warnings().len().to_string())];
    Ok((headers, Bytes::from_owner(answer)).into_response())
}

/// It keeps its upload's turn until it has been sent.
struct Answer {
    bytes: Vec<u8>,
    _turn: OwnedSemaphorePermit,
}

impl io::Write for Answer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes.len() + bytes.len() > LARGEST_ANSWER {
            return Err(io::Error::other("the answer would be too large"));
        }
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl AsRef<[u8]> for Answer {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

fn refusal(error: Error) -> Response {
    let status = match error.kind() {
        // All that can fail to be written is an answer that is too large.
        ErrorKind::Limit | ErrorKind::Io => StatusCode::PAYLOAD_TOO_LARGE,
        ErrorKind::Cancelled => StatusCode::SERVICE_UNAVAILABLE,
        ErrorKind::Unsupported => StatusCode::UNSUPPORTED_MEDIA_TYPE,
        ErrorKind::Data => StatusCode::UNPROCESSABLE_ENTITY,
        _ => StatusCode::BAD_REQUEST,
    };
    (status, Json(json!({ "error": error.message(), "line": error.line(), "column": error.column() }))).into_response()
}

fn main() -> io::Result<()> {
    // An allocator keeps freed memory for the thread that used it, so no more threads may work than there are turns.
    let runtime =
        tokio::runtime::Builder::new_multi_thread().max_blocking_threads(UPLOADS_IN_PROGRESS).enable_all().build()?;
    runtime.block_on(serve())
}

async fn serve() -> io::Result<()> {
    let port = std::env::args().nth(1).unwrap_or("8080".into());
    let listener = tokio::net::TcpListener::bind(format!("127.0.0.1:{port}")).await?;
    println!("listening on http://{}", listener.local_addr()?);
    axum::serve(listener, app()).await
}
