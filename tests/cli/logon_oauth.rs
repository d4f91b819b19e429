//! OAuth against a provider that says what each test wants. `tests/web` goes through a real one, in a browser.
#![cfg(unix)]

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD, Engine};
use serde_json::{Value as Json, json};

use crate::access::{ADMIN, guarded};
use crate::logon::set_handler;
use crate::sandbox::Sandbox;
use crate::web::{Reply, Server, failures, from_manual, list_with};

#[derive(Default)]
struct Script {
    /// None never answers.
    tokens: Option<Json>,
    claims: Json,
    takes_secret_in_body: bool,
    /// The forms that the token endpoint has taken.
    forms: Vec<HashMap<String, String>>,
}

struct Provider(Arc<Mutex<Script>>);

fn pairs(query: &str) -> HashMap<String, String> {
    url::form_urlencoded::parse(query.as_bytes()).into_owned().collect()
}

fn answer(script: &mut Script, head: &str, body: &str) -> Option<(u16, Json)> {
    if head.starts_with("GET /me") {
        return Some((200, script.claims.clone()));
    }
    let (form, tokens) = (pairs(body), script.tokens.clone()?);
    let is_client = match script.takes_secret_in_body {
        true => form.get("client_secret").is_some_and(|secret| secret == "change me"),
        false => head.contains(&BASE64_STANDARD.encode("pputil:change+me")),
    };
    script.forms.extend(is_client.then_some(form));
    Some(if is_client {
        (if tokens["error"].is_null() { 200 } else { 400 }, tokens)
    } else {
        (401, json!({"error": "invalid_client"}))
    })
}

impl Provider {
    /// Writes the manual's settings, with this provider's address.
    fn start(sandbox: &Sandbox) -> Self {
        let (listener, script) = (TcpListener::bind("127.0.0.1:0").unwrap(), Arc::new(Mutex::new(Script::default())));
        let address = format!("Url=\"http://{}", listener.local_addr().unwrap());
        sandbox.write(
            "home/settings.xml",
            from_manual("## Use an OpenID Connect", "xml").replace("Url=\"https://id.example.com", &address),
        );
        list_with(sandbox, "Authentication=\"7\"", "<OAuthService Providers=\"company\"/>");
        let shared = Arc::clone(&script);
        std::thread::spawn(move || {
            let mut unanswered = Vec::new();
            for stream in listener.incoming() {
                let (mut stream, mut head) = (BufReader::new(stream.unwrap()), String::new());
                while stream.read_line(&mut head).unwrap() > 2 {}
                let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")?.parse().ok());
                let body = std::io::read_to_string(stream.by_ref().take(length.unwrap_or(0))).unwrap();
                match answer(&mut shared.lock().unwrap(), &head, &body) {
                    Some((status, body)) => {
                        write!(stream.get_mut(), "HTTP/1.1 {status} X\r\nConnection: close\r\n\r\n{body}").unwrap()
                    }
                    None => unanswered.push(stream),
                }
            }
        });
        let provider = Self(script);
        provider.gives(json!({"access_token": "at"}), json!({"sub": "ann", "groups": ["USERS"]}));
        provider
    }

    fn gives(&self, tokens: Json, claims: Json) {
        let mut script = self.0.lock().unwrap();
        (script.tokens, script.claims) = (Some(tokens), claims);
    }

    fn forms(&self) -> Vec<HashMap<String, String>> {
        self.0.lock().unwrap().forms.clone()
    }
}

/// The query of the provider's address, and the cookie.
fn begin(server: &Server) -> (HashMap<String, String>, String) {
    let reply =
        server.call("CreateOAuthState", json!({"tArg": {"svcKey": 0, "redirectUri": "https://app.example/back"}}));
    let query = pairs(reply.result()["authUrl"].as_str().unwrap().split_once('?').unwrap().1);
    (query, reply.header("set-cookie"))
}

fn redeem(server: &Server, state: &str, cookie: &str, address: &str) -> Reply {
    let argument = json!({"tArg": {"svcKey": "0", "applicationUrl": address, "loginCode": "the code", "state": state}});
    server.call_with(
        "GetOAuthToken",
        argument,
        &[("Cookie", "other=1"), ("Cookie", &format!("city=Тверь; {}", cookie.split(';').next().unwrap()))],
    )
}

fn token(server: &Server) -> Reply {
    let (query, cookie) = begin(server);
    redeem(server, &query["state"], &cookie, "https://app.example/back")
}

fn open(server: &Server, token: &Reply) -> Reply {
    server.log_on(json!({"pass": "", "oauth": {"oauth_token": token.result()["oauth_token"], "oauth_verifier": "", "svcKey": "0"}}))
}

fn serve(sandbox: &Sandbox) -> Server<'_> {
    Server::start(sandbox, &format!("{ADMIN} serve --guest admin --allow-origin https://app.example"))
}

#[test]
fn a_state_and_a_handle_are_good_once_and_only_for_their_own() {
    let sandbox = guarded();
    let (provider, server) = (Provider::start(&sandbox), serve(&sandbox));
    let ((query, cookie), (_, other_cookie)) = (begin(&server), begin(&server));
    assert!(
        query["state"].len() == 32 && cookie.ends_with("; Max-Age=300; Path=/; HttpOnly; Secure; SameSite=None"),
        "{cookie}"
    );
    redeem(&server, &query["state"], &other_cookie, "https://app.example/back").is_refusal(401, "without its cookie");
    redeem(&server, &query["state"], &format!("c={}.guess", query["state"]), "https://app.example/back")
        .is_refusal(401, "unknown");
    let handle = redeem(&server, &query["state"], &cookie, "https://app.example/back");
    redeem(&server, &query["state"], &cookie, "https://app.example/back").is_refusal(401, "spent");
    let form = &provider.forms()[0];
    let challenge =
        BASE64_URL_SAFE_NO_PAD.encode(ring::digest::digest(&ring::digest::SHA256, form["code_verifier"].as_bytes()));
    assert_eq!(
        [&query["code_challenge"], &query["scope"], &form["code"], &form["redirect_uri"]],
        [&challenge, "openid profile groups", "the code", "https://app.example/back"]
    );
    assert_eq!(server.user_of(&open(&server, &handle)), "company-ann");
    open(&server, &handle).is_refusal(401, "spent");
    let (query, cookie) = begin(&server);
    redeem(&server, &query["state"], &cookie, "https://app.example/other").is_refusal(401, "applicationUrl");
    assert_eq!((provider.forms().len(), failures(&sandbox).len()), (1, 5));
    for address in [
        "https://evil.example/",
        "https://app.example@evil.example/",
        "https://app.example\\@evil.example",
        "http://app.example/",
        "/back",
    ] {
        let argument = json!({"tArg": {"svcKey": 0, "redirectUri": address}});
        server.call_with("CreateOAuthState", argument, &[("Host", "evil.example")]).is_refusal(400, "--allow-origin");
    }
}

#[test]
fn claims_give_a_group_and_never_a_user_that_nobody_mapped() {
    let sandbox = guarded();
    let provider = Provider::start(&sandbox);
    sandbox.shell(
        "sed -i 's/company-%s/%s/; s|UserRolesAttr=\"groups\"|UserRolesAttr=\"/realm/roles\"|' home/settings.xml",
    );
    provider.0.lock().unwrap().takes_secret_in_body = true;
    let server = serve(&sandbox);
    let log_on = |name: &str, roles: Json| {
        provider.gives(json!({"access_token": "secret token"}), json!({"sub": name, "realm": {"roles": roles}}));
        open(&server, &token(&server))
    };
    log_on("eve", json!(["USERS", "/administrators"])).is_refusal(401, "ADMINISTRATORS");
    log_on("eve", json!(["sales"])).is_refusal(401, "neither");
    assert_eq!(
        [json!(["AUDITORS"]), json!("AUDITORS, users")].map(|roles| server.reads_with(&log_on("eve", roles))),
        [403, 200]
    );
    assert_eq!(server.user_of(&log_on("admin", json!(["USERS"]))), "Company:admin");
    sandbox.run_all(&[
        &format!("PPUTIL_NEW_PASSWORD=p {ADMIN} user add anna"),
        "PPUTIL_PASSWORD=p -r prod -u anna creds save --outside ann --store file",
    ]);
    let mapped = log_on("ann", json!([]));
    assert_eq!([server.user_of(&mapped), server.user_of(&log_on("Ann", json!("USERS")))], ["anna", "Ann"]);
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=q {ADMIN} user password anna"));
    assert_eq!(server.reads_with(&mapped), 401);
    log_on("ann", json!(["USERS"])).is_refusal(401, "no longer holds");
    set_handler(
        &sandbox,
        r#"Raise New Exception.Create(who.UserName + Args.AdditionalData.Item("DATA") + Args.AdditionalData.Item("TOKEN"));"#,
    );
    log_on("eve", json!("USERS")).is_refusal(401, r#"eve{"sub":"eve","realm":{"roles":"USERS"}}***"#);
}

#[test]
fn an_id_token_must_be_this_clients_this_issuers_and_this_users() {
    let sandbox = guarded();
    let (provider, server) = (Provider::start(&sandbox), serve(&sandbox));
    let with = |name: &str, value: Json| {
        let mut claims =
            json!({"iss": "https://id.example.com", "aud": ["pputil"], "sub": "ann", "exp": 4e9, "groups": ["USERS"]});
        claims[name] = value;
        let [head, body] =
            [json!({"alg": "RS256"}), claims].map(|part| BASE64_URL_SAFE_NO_PAD.encode(part.to_string()));
        provider.gives(json!({"access_token": "at", "id_token": format!("{head}.{body}.c2ln")}), json!({"sub": "ann"}));
        token(&server)
    };
    for (name, value, words) in [
        ("aud", json!("other"), "another client"),
        ("iss", json!("x"), "issuer"),
        ("exp", json!(1), "expired"),
        ("sub", json!("bob"), "two different"),
    ] {
        with(name, value).is_refusal(401, words);
    }
    assert_eq!(server.user_of(&open(&server, &with("name", json!("Ann Lee")))), "Ann Lee");
    for (issuer, status) in [("https://other.example", 401), ("https://id.example.com", 200)] {
        let (query, cookie) = begin(&server);
        let given = json!({"svcKey": 0, "applicationUrl": "https://app.example/back", "loginCode": "c", "state": query["state"], "iss": issuer});
        let cookie = [("Cookie", cookie.split(';').next().unwrap())];
        assert_eq!(server.call_with("GetOAuthToken", json!({"tArg": given}), &cookie).status, status);
    }

    // The last group goes, and the first ID token still has it.
    let mut tokens = provider.0.lock().unwrap().tokens.clone().unwrap();
    (tokens["expires_in"], tokens["refresh_token"]) = (json!(0), json!("again"));
    provider.gives(tokens, json!({"sub": "ann", "groups": ["USERS"]}));
    let opened = open(&server, &token(&server));
    provider.gives(json!({"access_token": "new"}), json!({"sub": "ann"}));
    assert_eq!(server.reads_with(&opened), 401);
}

#[test]
fn an_expired_token_is_refreshed_once_and_a_failed_refresh_ends_the_connection() {
    let sandbox = guarded();
    let (provider, server) = (Provider::start(&sandbox), serve(&sandbox));
    let ann = |group: &str| json!({"sub": "ann", "groups": [group]});
    let expired = || {
        provider.gives(json!({"access_token": "old", "expires_in": 0, "refresh_token": "again"}), ann("USERS"));
        open(&server, &token(&server))
    };
    let opened = expired();
    provider.gives(json!({"access_token": "new", "expires_in": "3600"}), ann("USERS"));
    let statuses = std::thread::scope(|scope| {
        [(); 6].map(|()| scope.spawn(|| server.reads_with(&opened))).map(|asking| asking.join().unwrap())
    });
    assert_eq!(
        (statuses, provider.forms().len(), provider.forms()[1]["refresh_token"].as_str()),
        ([200; 6], 2, "again")
    );
    for (tokens, claims, status) in [
        (json!({"access_token": "new"}), ann("AUDITORS"), 403),
        (json!({"access_token": "new"}), ann("nothing"), 401),
        (json!({"error": "invalid_grant"}), ann("USERS"), 401),
    ] {
        let opened = expired();
        provider.gives(tokens, claims);
        assert_eq!(server.reads_with(&opened), status);
        provider.gives(json!({"access_token": "new"}), ann("USERS"));
        assert_eq!(server.reads_with(&opened), status);
    }
}

#[test]
fn a_provider_that_never_answers_gives_a_fault_while_passwords_go_on() {
    let sandbox = guarded();
    let (provider, server) = (Provider::start(&sandbox), serve(&sandbox));
    provider.0.lock().unwrap().tokens = None;
    std::thread::scope(|scope| {
        let waiting = [(); 3].map(|()| scope.spawn(|| token(&server)));
        assert_eq!(server.reads_with(&server.by_password("ADMIN", " пароль ")), 200);
        waiting.into_iter().for_each(|waiting| waiting.join().unwrap().is_refusal(502, "log says why"));
    });
    assert!(
        server.log().contains("the provider Company: timeout") && !server.log().contains("the code"),
        "{}",
        server.log()
    );
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn each_step_of_a_logon_may_go_to_another_server() {
    let sandbox = guarded();
    let (_provider, [one, other]) = (Provider::start(&sandbox), [(); 2].map(|()| serve(&sandbox)));
    let (query, cookie) = begin(&one);
    let handle = redeem(&other, &query["state"], &cookie, "https://app.example/back");
    assert_eq!(other.reads_with(&open(&one, &handle)), 200);
    open(&other, &handle).is_refusal(401, "spent");
}
