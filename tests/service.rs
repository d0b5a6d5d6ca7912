//! Starts the example service on loopback and sends it good, bad and oversized bodies.

#[path = "../examples/service.rs"]
#[expect(dead_code, reason = "the test starts the service itself, on a free port")]
mod service;
mod support;

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};

use serde_json::{Value, json};
use support::{fixture, spf, xml};

fn start() -> (tokio::runtime::Runtime, SocketAddr) {
    let runtime = tokio::runtime::Runtime::new().unwrap();
    let listener = runtime.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
    let address = listener.local_addr().unwrap();
    runtime.spawn(async { axum::serve(listener, service::app()).await });
    (runtime, address)
}

fn post(address: SocketAddr, path: &str, body: impl AsRef<[u8]>) -> (u16, String) {
    let (mut stream, body) = (TcpStream::connect(address).unwrap(), body.as_ref());
    write!(stream, "POST {path} HTTP/1.0\r\nContent-Length: {}\r\n\r\n", body.len()).unwrap();
    stream.write_all(body).unwrap();
    let mut response = String::new();
    stream.read_to_string(&mut response).unwrap();
    (response[9..12].parse().unwrap(), response.split_once("\r\n\r\n").unwrap().1.to_owned())
}

fn post_for_json(address: SocketAddr, path: &str, body: impl AsRef<[u8]>) -> (u16, Value) {
    let (status, text) = post(address, path, body);
    (status, serde_json::from_str(&text).unwrap())
}

#[test]
fn good_uploads_are_answered() {
    let (_runtime, address) = start();
    let (status, text) = post(address, "/spf", fixture("work-calendar.ifcxml"));
    assert_eq!(status, 200);
    assert!(support::clean(text).diff(&support::clean(fixture("work-calendar.ifcxml"))).is_empty());
    let (status, answer) = post_for_json(address, "/calendars", fixture("work-calendar.ifcxml"));
    let friday = &answer["calendars"][0]["working_times"][1];
    assert_eq!((status, &friday["start"]), (200, &json!("2027-01-04")));
    assert_eq!(
        friday["recurrence_pattern"]["time_periods"],
        json!([{ "start_time": "07:00:00", "end_time": "12:00:00" }])
    );
}

#[test]
fn bad_uploads_get_a_located_error() {
    let (_runtime, address) = start();
    let (status, answer) = post_for_json(address, "/spf", xml("<IfcWall>\n  </IfcSlab>"));
    assert_eq!((status, &answer["line"], &answer["column"]), (400, &json!(3), &json!(3)));
    assert_eq!(post_for_json(address, "/spf", "<html/>").0, 415);
    let (status, answer) = post_for_json(address, "/calendars", spf("#1=IFCWORKCALENDAR($,$,$,$,$,$,$,$,$);"));
    assert_eq!((status, &answer["line"]), (422, &json!(3)));
}

#[test]
fn oversized_uploads_are_refused_and_the_service_lives_on() {
    let (_runtime, address) = start();
    assert_eq!(post(address, "/spf", vec![b' '; service::LARGEST_UPLOAD + 1]).0, 413);
    let (status, answer) = post_for_json(address, "/spf", xml(&"<a>".repeat(20_000)));
    assert!(status == 413 && answer["error"].as_str().unwrap().contains("`depth`"), "{answer}");
    assert_eq!(post(address, "/spf", fixture("kiosk.ifc")).0, 200);
}

#[test]
fn a_small_upload_that_would_take_much_memory_is_refused() {
    let (_runtime, address) = start();
    let times = "<IfcWorkTime ref='t'/>".repeat(50);
    let calendar = format!("<IfcWorkCalendar GlobalId='c'><WorkingTimes>{times}</WorkingTimes></IfcWorkCalendar>");
    let upload =
        |calendars| xml(&format!("<IfcWorkTime id='t' Name='{}'/>{}", "x".repeat(200_000), calendar.repeat(calendars)));
    let (status, answer) = post_for_json(address, "/calendars", upload(50));
    assert!(status == 413 && answer["error"].as_str().unwrap().contains("`memory_bytes`"), "{answer}");
    let (status, answer) = post_for_json(address, "/calendars", upload(4));
    assert_eq!((status, &answer["error"]), (413, &json!("the answer would be too large")));
}

#[test]
fn more_clients_than_turns_are_all_answered() {
    let (_runtime, address) = start();
    let client = move || post(address, "/spf", fixture("kiosk.ifc")).0;
    let clients: Vec<_> = (0..4 * service::UPLOADS_IN_PROGRESS).map(|_| std::thread::spawn(client)).collect();
    assert!(clients.into_iter().all(|client| client.join().unwrap() == 200));
}
