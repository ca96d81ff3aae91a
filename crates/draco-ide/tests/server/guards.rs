//! Who is answered.

use draco_diagnostics::Locale;
use draco_ide::Server;
use serde_json::json;

use crate::support::{Ide, agent};

/// The status of a request to create a file, which must exist only if that is 200.
fn create(ide: &Ide, url: &str, headers: &[(&str, &str)]) -> u16 {
    let request = agent().post(format!("{url}api/create")).content_type("application/json");
    let request =
        headers.iter().fold(request, |request, &(name, value)| request.header(name, value));
    let body = json!({ "path": "nuevo.dpp", "folder": false }).to_string();
    let status = request.send(body).unwrap().status().as_u16();
    assert_eq!(std::fs::remove_file(ide.path("nuevo.dpp")).is_ok(), status == 200);
    status
}

#[test]
fn the_address_is_on_loopback_and_its_token_is_new_each_time() {
    let mut ide = Ide::with(&[]);
    let token = |ide: &Ide| ide.url.split('/').nth(3).unwrap().to_owned();
    let first = token(&ide);
    ide.restart();
    assert!(ide.url.starts_with("http://127.0.0.1:"));
    assert_eq!(first.len(), 32);
    assert_ne!(first, token(&ide));
}

#[test]
fn nothing_is_served_without_the_whole_token() {
    let ide = Ide::with(&[]);
    let (root, whole) = (format!("http://{}/", ide.host()), ide.url.trim_end_matches('/'));
    let wrong = format!("{root}{}/", "0".repeat(32));
    let (short, long) = (format!("{}/", &whole[..whole.len() - 1]), format!("{whole}0/"));
    for url in [&root, &format!("{root}/"), &wrong, &short, &long] {
        assert_eq!(create(&ide, url, &[]), 403, "{url}");
        assert_eq!(agent().get(url).call().unwrap().status(), 403, "{url}");
    }
    assert_eq!(create(&ide, &ide.url, &[]), 200);
    assert_eq!(agent().get(whole).call().unwrap().status(), 200);
}

#[test]
fn the_host_must_be_this_server() {
    let ide = Ide::with(&[]);
    let named = |name| ide.host().replace("127.0.0.1", name);
    for host in [&named("otro.invalid"), &named("localhost.invalid"), "127.0.0.1:1", "localhost"] {
        assert_eq!(create(&ide, &ide.url, &[("Host", host)]), 403, "{host}");
    }
    assert_eq!(create(&ide, &ide.url, &[("Host", &named("localhost"))]), 200);
}

#[test]
fn the_origin_must_be_the_page_for_requests_and_sockets_alike() {
    let ide = Ide::with(&[]);
    let own = format!("http://{}", ide.host());
    for origin in ["http://otro.invalid", "null", "http://127.0.0.1:1", &format!("{own}.invalid")] {
        assert_eq!(create(&ide, &ide.url, &[("Origin", origin)]), 403, "{origin}");
        assert!(ide.connect(&ide.url, origin).is_none(), "{origin}");
    }
    assert_eq!(create(&ide, &ide.url, &[("Origin", &own)]), 200);
    assert!(ide.connect(&ide.url, &own).is_some());
    assert!(ide.connect(&format!("{own}/{}/", "0".repeat(32)), &own).is_none());
}

#[test]
fn the_page_may_load_nothing_from_elsewhere() {
    let ide = Ide::with(&[]);
    let response = agent().get(&ide.url).call().unwrap();
    let policy = response.headers()["content-security-policy"].to_str().unwrap();
    assert!(policy.starts_with("default-src 'none'; script-src 'self';"), "{policy}");
    assert!(policy.contains("frame-ancestors 'none'") && !policy.contains("unsafe"), "{policy}");
    assert_eq!(response.headers()["referrer-policy"], "same-origin");
}

#[test]
fn a_busy_port_and_a_missing_folder_are_explained() {
    let ide = Ide::with(&[]);
    let port = ide.host().rsplit(':').next().unwrap().parse().unwrap();
    let bind =
        |folder, port| Server::bind_without_page(&ide.path(folder), Some(port), Locale::English);
    let busy = bind("", port).unwrap_err().message();
    assert!(busy.get(Locale::English).starts_with(&format!("port {port} is in use")));
    assert!(busy.get(Locale::Spanish).contains("--port 0"));
    assert!(bind("nada", 0).unwrap_err().to_string().ends_with("it does not exist"));
}
