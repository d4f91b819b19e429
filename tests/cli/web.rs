//! A running `pputil serve`, and a client of it.
#![cfg(unix)]

use std::io::{BufRead, BufReader};
use std::process::Child;

use serde_json::{Value as Json, json};

use crate::docs::project;
use crate::sandbox::Sandbox;

pub const SERVICE: &str = "/axis2/services/PP.SOM.Som";
pub const TABLE: &str = "/api/v0.7/table/D";

pub struct Server<'s> {
    sandbox: &'s Sandbox,
    pub process: Child,
    pub url: String,
}

pub struct Reply {
    pub status: u16,
    headers: ureq::http::HeaderMap,
    pub bytes: Vec<u8>,
}

impl Reply {
    pub fn header(&self, name: &str) -> String {
        Vec::from_iter(self.headers.get_all(name).iter().map(|value| value.to_str().unwrap())).join(", ")
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into_owned()
    }

    pub fn json(&self) -> Json {
        serde_json::from_slice(&self.bytes).unwrap_or_default()
    }

    #[track_caller]
    pub fn result(&self) -> Json {
        assert_eq!(self.status, 200, "{}", self.text());
        self.json().as_object().unwrap().values().next().unwrap().clone()
    }

    #[track_caller]
    pub fn is_refusal(&self, status: u16, words: &str) {
        let body = self.json();
        assert!(self.status == status && body["error"].as_str().unwrap().contains(words), "{} {body}", self.status);
        assert_eq!(body["Fault"]["detail"]["Error"]["Message"], body["error"]);
    }
}

impl<'s> Server<'s> {
    pub fn start(sandbox: &'s Sandbox, line: &str) -> Self {
        let log = std::fs::File::options().create(true).append(true).open(sandbox.path("server.log")).unwrap();
        let (mut process, mut url) =
            (sandbox.command(&format!("{line} --listen 127.0.0.1:0")).stderr(log).spawn().unwrap(), String::new());
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut url).unwrap();
        let server = Self { sandbox, process, url: url.trim().to_owned() };
        assert!(!server.url.is_empty(), "{}", server.log());
        server
    }

    /// On one line.
    pub fn log(&self) -> String {
        let log = String::from_utf8(self.sandbox.read("server.log")).unwrap();
        assert!(!log.contains("panicked"), "{log}");
        Vec::from_iter(log.split_whitespace()).join(" ")
    }

    pub fn send(&self, method: &str, path: &str, headers: &[(&str, &str)], body: &str) -> Reply {
        let request = ureq::http::Request::builder().method(method).uri(format!("{}{path}", self.url));
        let request = headers.iter().fold(request, |request, (name, value)| request.header(*name, value.as_bytes()));
        let agent = ureq::Agent::config_builder().proxy(None).http_status_as_error(false).build().new_agent();
        let response =
            if body.is_empty() { agent.run(request.body(()).unwrap()) } else { agent.run(request.body(body).unwrap()) };
        let (head, mut body) = response.unwrap().into_parts();
        Reply { status: head.status.as_u16(), headers: head.headers, bytes: body.read_to_vec().unwrap() }
    }

    pub fn get(&self, path: &str, headers: &[(&str, &str)]) -> Reply {
        self.send("GET", path, headers, "")
    }

    pub fn call_with(&self, operation: &str, argument: Json, headers: &[(&str, &str)]) -> Reply {
        self.send("POST", SERVICE, headers, &json!({operation: argument}).to_string())
    }

    pub fn call(&self, operation: &str, argument: Json) -> Reply {
        self.call_with(operation, argument, &[])
    }

    pub fn log_on(&self, credentials: Json) -> Reply {
        self.call("OpenMetabase", json!({"tDef": {"id": ""}, "tCreds": credentials, "tArg": ""}))
    }

    pub fn by_password(&self, user: &str, password: &str) -> Reply {
        self.log_on(json!({"user": {"id": user}, "pass": password}))
    }

    pub fn get_as(&self, opened: &Reply, path: &str) -> Reply {
        self.get(path, &[("Authorization", &format!("Bearer {}", opened.result()["id"].as_str().unwrap()))])
    }

    /// The status of a request for `D`.
    pub fn reads_with(&self, opened: &Reply) -> u16 {
        self.get_as(opened, TABLE).status
    }

    pub fn user_of(&self, opened: &Reply) -> Json {
        self.get_as(opened, "/console/data/start").json()["user"]["name"].clone()
    }
}

impl Drop for Server<'_> {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

/// The first block of that language after these words, in the page on logons.
pub fn from_manual(heading: &str, language: &str) -> String {
    let page = std::fs::read_to_string(project("docs/logon.md")).unwrap();
    page.split_once(heading)
        .unwrap()
        .1
        .split_once(&format!("```{language}\n"))
        .unwrap()
        .1
        .split_once("```")
        .unwrap()
        .0
        .to_owned()
}

/// Changes the repository's entry in the list.
pub fn list_with(sandbox: &Sandbox, attributes: &str, children: &str) {
    let list = String::from_utf8(sandbox.read("home/Metabases.xml")).unwrap();
    let list = list.replace("Authentication=\"1\"", attributes).replace("<LogonData", &format!("{children}<LogonData"));
    sandbox.write("home/Metabases.xml", list);
}

/// The user and the detail of each failed logon, oldest first.
pub fn failures(sandbox: &Sandbox) -> Vec<String> {
    let audit = sandbox.json(&format!("{} audit", crate::access::ADMIN));
    let failed = audit.as_array().unwrap().iter().rev().filter(|entry| entry["event"] == "logon failed");
    failed.map(|entry| format!("{} {}", entry["user"].as_str().unwrap(), entry["detail"].as_str().unwrap())).collect()
}
