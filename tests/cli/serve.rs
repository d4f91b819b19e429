//! Tables over HTTP: deltas, caching, ranges, origins, and how long a connection lasts.
#![cfg(unix)]

use serde_json::json;

use crate::access::{ADMIN, guarded};
use crate::sandbox::Sandbox;
use crate::web::{SERVICE, Server, TABLE};

const GZIP: (&str, &str) = ("Accept-Encoding", "gzip");

#[test]
fn deltas_follow_edits_structures_and_pruning() {
    let sandbox = Sandbox::delivered();
    let mut server = Server::start(&sandbox, "-r prod serve");
    let delta = |range: &str| server.get(TABLE, &[("X-Delta", range)]);
    sandbox.edit("prod", "UPDATE D SET size = 2 WHERE code = 'B'; DELETE FROM D WHERE code = 'C'");
    assert_eq!(
        delta("v1-last").json(),
        json!({"name": "D", "insert_rows": [[2, "b", 2, 1, "B", 2]], "delete_ids": [2, 3]})
    );
    sandbox.run("-r prod dict attribute add D extra");
    assert_eq!(delta("v2-last").json()["insert_rows"], delta("v0-last").json());
    assert_eq!(delta("v0-v1").json()[2], json!([3, "c", 3, 1, "C", 3]));
    sandbox.run("-r prod history prune --keep 0");
    assert_eq!(["v2-last", "v3-v3", "v4-last"].map(|range| delta(range).status), [410, 200, 400]);
    server.get("/api/v0.7/table/_pp_users", &[]).is_refusal(404, "no such table");
    assert_eq!(server.send("POST", TABLE, &[], "x").header("allow"), "GET,HEAD");
    sandbox.shell(&format!("kill {}", server.process.id()));
    assert_eq!(server.process.wait().unwrap().code(), Some(0));
}

#[test]
fn each_body_has_its_own_tag_and_ranges_never_mix_two() {
    let sandbox = Sandbox::delivered();
    let server = Server::start(&sandbox, "-r prod serve");
    let first = server.get(TABLE, &[]).header("etag");
    sandbox.run("-r prod dict set D A NAME=new");
    let [plain, packed, delta] =
        [&[][..], &[GZIP], &[("X-Delta", "v1-last")]].map(|headers| server.get(TABLE, headers));
    let [tag, packed_tag, delta_tag] = [&plain, &packed, &delta].map(|reply| reply.header("etag"));
    assert!(tag != packed_tag && tag != delta_tag && packed_tag != delta_tag);
    let status = |headers: &[(&str, &str)]| server.get(TABLE, headers).status;
    let rest = ("X-Range", "bytes=10-");
    assert_eq!([&tag, &packed_tag, &delta_tag].map(|tag| status(&[rest, ("If-Match", tag)])), [206, 412, 412]);
    assert_eq!([&tag, &packed_tag].map(|tag| status(&[rest, GZIP, ("If-Range", tag)])), [200, 206]);
    assert_eq!(
        [&tag, &delta_tag, &first, &format!("W/{tag}")].map(|tag| status(&[("If-Match", tag)])),
        [200, 200, 412, 412]
    );
    assert_eq!(
        [&tag, &format!("W/{tag}"), &packed_tag, &delta_tag].map(|tag| status(&[("If-None-Match", tag)])),
        [304, 304, 200, 200]
    );
    assert_eq!(status(&[("If-None-Match", "\"other\""), ("If-None-Match", &tag)]), 304);
    let codings = ["br|GZIP", "*", "gzip;q=0|*", "gzip; Q=0.5, identity"].map(|lines| {
        server
            .get(TABLE, &Vec::from_iter(lines.split('|').map(|line| ("Accept-Encoding", line))))
            .header("content-encoding")
    });
    assert_eq!(codings, ["gzip", "gzip", "", ""]);

    let empty = [("X-Delta", "v2-last"), ("If-None-Match", &tag), ("Sec-Fetch-Mode", "cors")];
    assert_eq!([status(&empty[..2]), status(&empty)], [304, 200]);
    let auto = |tag: &str| server.get(TABLE, &[("X-Delta", "auto"), ("If-None-Match", tag)]);
    assert_eq!([&tag, &packed_tag, &delta_tag].map(|tag| auto(tag).status), [304; 3]);
    assert_eq!((auto(&first).bytes, auto(&first).header("cache-control")), (delta.bytes, "no-store".to_owned()));

    for (whole, headers) in [(&plain, &[][..]), (&packed, &[GZIP])] {
        let part = |range: &str| server.get(TABLE, &[headers, &[("X-Range", range)]].concat());
        let (long, short, length) = (part("bytes=10-9999"), part("bytes=2-4"), whole.bytes.len());
        assert_eq!(
            (long.header("content-range"), &long.bytes[..]),
            (format!("bytes 10-{}/*", length - 1), &whole.bytes[10..])
        );
        assert_eq!((short.header("content-range"), &short.bytes[..]), ("bytes 2-4/*".to_owned(), &whole.bytes[2..5]));
        for past in [part("bytes=9999-"), part("bytes=9999-99999")] {
            assert_eq!((past.status, past.header("content-range")), (416, format!("bytes */{length}")));
        }
    }
}

#[test]
fn no_date_gets_304_for_rows_that_a_restore_took_back() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod repo backup old.db", "-r prod dict set D A NAME=lost"]);
    let date = Server::start(&sandbox, "-r prod serve").get(TABLE, &[]).header("last-modified");
    sandbox.run("-r prod repo restore old.db");
    let server = Server::start(&sandbox, "-r prod serve");
    let since = |date: &str| server.get(TABLE, &[("If-Modified-Since", date)]).status;
    assert_eq!([since(&date), since("Fri, 01 Jan 2100 00:00:00 GMT")], [200; 2]);
    assert_eq!(server.get(TABLE, &[("If-Unmodified-Since", "Sat, 01 Jan 2000 00:00:00 GMT")]).status, 412);
    std::thread::sleep(std::time::Duration::from_millis(1100));
    assert_eq!(since(&server.get(TABLE, &[]).header("last-modified")), 304);
}

#[test]
fn a_guest_is_warned_of_and_origins_can_be_narrowed() {
    let sandbox = guarded();
    let allowed = |server: &Server, origin: &str| {
        server.get("/health", &[("Origin", origin)]).header("access-control-allow-origin")
    };
    let narrow =
        Server::start(&sandbox, &format!("{ADMIN} serve --guest admin --allow-origin HTTPS://App.example:443/"));
    assert_eq!(
        ["https://app.example", "https://app.example.evil", "null"].map(|origin| allowed(&narrow, origin)),
        ["https://app.example", "", ""]
    );
    assert_eq!((narrow.log(), narrow.get("/health", &[]).header("vary")), (String::new(), "Origin".to_owned()));
    let wide = Server::start(&sandbox, &format!("{ADMIN} serve --guest admin"));
    assert!(allowed(&wide, "https://any.example") == "*" && wide.log().contains("any web page"));
    assert!(wide.send("OPTIONS", SERVICE, &[], "").header("access-control-allow-headers").contains("SOAPAction"));
    for wrong in ["*", "https://app.example/page", "app.example", "https://*.example"] {
        sandbox.exits(2, &format!("{ADMIN} serve --listen 127.0.0.1:0 --allow-origin {wrong}"));
    }
}

#[test]
fn a_connection_lasts_while_its_user_is_unchanged() {
    let sandbox = guarded();
    sandbox.shell("openssl req -x509 -newkey rsa:2048 -nodes -keyout k.key -out k.pem -subj /CN=portal");
    sandbox.run_all(&[
        &format!("PPUTIL_NEW_PASSWORD=one {ADMIN} user add reader"),
        &format!("{ADMIN} cert save k.pem --for logon --id K"),
    ]);
    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    let (by_password, code) = (server.by_password("reader", "one"), server.call("GetVerifierCode", json!("")).result());
    let signature = sandbox
        .shell(&format!("echo {} | base64 -d | openssl dgst -sha256 -sign k.key | base64", code["verifierCode"]));
    let signed = json!({"verifier": {"user": {"id": "new"}, "mbUser": {"id": "reader"}, "certificate": "K", "cookie": code["cookie"], "signature": signature}});
    let by_signature = server.log_on(signed.clone());
    assert_eq!(
        [server.log_on(signed), server.log_on(json!({"pass": ""})), server.get(TABLE, &[])].map(|reply| reply.status),
        [401; 3]
    );
    assert_eq!([&by_password, &by_signature].map(|opened| server.reads_with(opened)), [200; 2]);
    sandbox.run(&format!("PPUTIL_NEW_PASSWORD=two {ADMIN} user password reader"));
    assert_eq!([&by_password, &by_signature].map(|opened| server.reads_with(opened)), [401; 2]);
    server.send("POST", SERVICE, &[], &" ".repeat(70_000)).is_refusal(413, "64 KiB");
}

#[test]
fn guests_come_in_where_allowed_over_tls_and_idle_logons_end() {
    let sandbox = guarded();
    sandbox.shell("openssl req -x509 -newkey rsa:2048 -nodes -keyout k.key -out k.pem -subj /CN=x -addext subjectAltName=IP:127.0.0.1; echo 'cacert = k.pem' > .curlrc");
    let server = Server::start(
        &sandbox,
        &format!("{ADMIN} serve --guest admin --idle-timeout 0 --tls-cert k.pem --tls-key k.key"),
    );
    let url = &server.url;
    let status = sandbox.shell(&format!(
        r#"id=$(curl -fsS {url}{SERVICE} -d '{{"OpenMetabase": {{"tCreds": {{"pass": ""}}}}}}' | cut -d'"' -f6)
        curl -sS -o /dev/null -w '%{{http_code}}' -H "Authorization: Bearer $id" {url}{TABLE}"#
    ));
    assert_eq!((url.starts_with("https://"), status.as_str()), (true, "401"));
    // Refused before anything is bound.
    sandbox.exits(2, "-r dev serve --listen 0.0.0.0:0").mentions(&["--insecure"]);
}

#[test]
#[ignore = "needs PostgreSQL; .ci/run starts it and runs this"]
fn two_servers_of_one_database_share_connections_and_keep_no_secret_in_it() {
    let sandbox = guarded();
    let [one, other] = [(); 2].map(|()| Server::start(&sandbox, &format!("{ADMIN} serve")));
    let opened = one.by_password("ADMIN", " пароль ");
    let id = opened.result()["id"].as_str().unwrap().to_owned();
    let dictionary = one.call("OpenRds", json!({"tOb": {"id": format!("{id}!1")}})).result()["id"].clone();
    drop(one);
    assert_eq!((other.reads_with(&opened), other.call("GetRds", json!({"tRds": dictionary})).status), (200, 200));
    let kept = sandbox.ask("prod", "SELECT key, encode(value, 'escape') FROM _pp._pp_shelf").unwrap();
    assert!(kept.len() > 100 && !kept.contains(&id[..20]) && !kept.contains("ADMIN"));
    sandbox.run_all(&[
        &format!("{ADMIN} repo check"),
        &format!("{ADMIN} repo backup copy.db"),
        &format!("{ADMIN} repo restore copy.db"),
    ]);
    let third = Server::start(&sandbox, &format!("{ADMIN} serve"));
    third.call("CloseMetabase", json!({"tMb": {"id": id}})).result();
    assert_eq!(other.reads_with(&opened), 401);
}

#[test]
fn a_list_that_may_guard_the_logons_must_be_readable() {
    let sandbox = Sandbox::empty();
    sandbox.run("repo create a.db");
    for (list, reason) in [("<PP><Metabases>", "never closed"), ("<PP Format='9'><Metabases/></PP>", "newer")] {
        sandbox.write("home/Metabases.xml", list);
        sandbox.exits(1, "-r ./a.db serve --listen 127.0.0.1:0").mentions(&[reason]);
    }
}
