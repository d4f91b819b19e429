//! The platform's operations that list and read, in JSON and in SOAP.
#![cfg(unix)]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value as Json, json};

use crate::sandbox::{Sandbox, field};
use crate::web::{Reply, SERVICE, Server};

fn moniker(server: &Server) -> String {
    server.log_on(json!({"pass": ""})).result()["id"].as_str().unwrap().to_owned()
}

/// Opens the object with that id.
fn open(server: &Server, id: &str) -> Json {
    let (moniker, find) =
        (moniker(server), json!({"active": true, "text": id, "attribute": "Ident", "wholeWordsOnly": "1"}));
    let found = server
        .call("GetObjects", json!({"tParent": {"id": moniker}, "tFilter": {"levels": -1, "findInfo": find}}))
        .result();
    let key = found["objects"]["its"]["d"][0]["k"].as_str().unwrap();
    server.call("OpenRds", json!({"tOb": {"id": format!("{moniker}!{key}")}})).result()["id"].clone()
}

fn elements(server: &Server, dictionary: &Json, argument: Json) -> Json {
    server.call("GetRdsElements", json!({"tRds": dictionary, "tArg": argument})).result()["els"]["e"].clone()
}

fn soap(server: &Server, prolog: &str, body: &str) -> Reply {
    let envelope = format!(
        "{prolog}<e:Envelope xmlns:e='http://schemas.xmlsoap.org/soap/envelope/' xmlns:p='http://www.fsight.ru/PP.SOM.Som'><e:Body>{body}</e:Body></e:Envelope>"
    );
    server.send("POST", SERVICE, &[("Content-Type", "text/xml; charset=utf-8")], &envelope)
}

#[test]
fn objects_are_listed_by_level_class_and_name() {
    let sandbox = Sandbox::delivered();
    sandbox.run_all(&["-r prod dict create A/B/Deep", "-r prod object create A/DB --class database"]);
    let server = Server::start(&sandbox, "-r prod serve");
    let moniker = moniker(&server);
    let ask = |key: &str, filter: Json| {
        server.call("GetObjects", json!({"tParent": {"id": format!("{moniker}!{key}")}, "tFilter": filter}))
    };
    let list = |key: &str, filter: Json| ask(key, filter).result()["objects"]["its"]["d"].clone();
    let top = list("0", json!(""));
    assert_eq!(
        [field(&top, "i"), field(&top, "c"), field(&top, "p")],
        [json!(["A", "D"]), json!(["0", "4354"]), json!(["0", "0"])]
    );
    let ids = |filter: Json| field(&list(top[0]["k"].as_str().unwrap(), filter), "i");
    assert_eq!(ids(json!({"levels": "4294967295"})), json!(["B", "Deep", "DB"]));
    assert_eq!(ids(json!({"levels": -1, "limit": 2, "includeRoot": "true"})), json!(["A", "B"]));
    assert_eq!(ids(json!({"levels": -1, "classes": {"it": {"k": "513"}}})), json!(["DB"]));
    assert_eq!(ids(json!({"levels": -1, "findInfo": {"active": "true", "text": "EE"}})), json!(["Deep"]));
    ask("0", json!({"levels": "all"})).is_refusal(400, "levels");
    let code = |reply: Reply| (reply.status, reply.json()["Fault"]["detail"]["Error"]["Code"].clone());
    assert_eq!(code(ask("99", json!(""))), (404, json!("6157")));
    assert_eq!(code(server.call("GetObjects", json!({"tParent": {"id": "x!M!0"}}))), (401, json!("6195")));
    server.call("SetRds", json!("")).is_refusal(400, "only reads");
}

#[test]
fn a_dictionary_is_read_with_its_attributes_and_versions_until_it_is_closed() {
    let sandbox = Sandbox::new();
    sandbox.load("prod", "code,name,parent\nA,old,\nB,b,A\nC,ended,A\n", "--parent parent --as-of 2020-01-01");
    sandbox.load("prod", "code,name,parent\nA,new,\nB,b,A\n", "--prune --as-of 2021-01-01");
    let server = Server::start(&sandbox, "-r prod serve");
    let dictionary = open(&server, "D");
    let attributes = server.call("GetRds", json!({"tRds": dictionary})).result()["meta"]["attrs"]["its"]["it"].clone();
    assert_eq!(attributes[0], json!({"k": "1", "id": "KEY", "n": "KEY", "dt": "2", "nullable": "0"}));
    let top = elements(&server, &dictionary, json!({"pattern": {"attributes": "code;PARENT_KEY", "getHistory": true}}));
    assert_eq!(
        [&top[0]["ea"], &top[0]["p"], &top[0]["@hc"]],
        [&json!({"it": [{"@v": "A"}, ""]}), &json!("4294967294"), &json!("1")]
    );
    assert_eq!(
        [field(&top[0]["hist"]["it"], "n"), field(&top[0]["hist"]["it"], "inDate")],
        [json!(["old", "new"]), json!(["2020-01-01", "2021-01-01"])]
    );
    for filter in [json!({"levels": 1}), json!({"levels": -1})] {
        let under = elements(&server, &dictionary, json!({"parent": {"key": top[0]["k"]}, "filter": filter}));
        assert_eq!([field(&under, "n"), field(&under, "@l")], [json!(["b"]), json!(["2"])]);
    }
    let with_root =
        elements(&server, &dictionary, json!({"parent": {"key": top[0]["k"]}, "filter": {"includeRoot": true}}));
    assert_eq!(field(&with_root, "@l"), json!(["1", "2"]));
    server
        .call("GetRdsElements", json!({"tRds": dictionary, "tArg": {"parent": {"key": 999}}}))
        .is_refusal(404, "no element");
    for wrong in [json!({"parent": "1"}), json!({"range": {"start": -1}}), json!({"pattern": {"attributes": ["none"]}})]
    {
        assert_eq!(server.call("GetRdsElements", json!({"tRds": dictionary, "tArg": wrong})).status, 400);
    }
    assert_eq!(server.call("CloseRds", json!({"tRds": dictionary})).result(), "1");
    server.call("GetRdsElements", json!({"tRds": dictionary})).is_refusal(404, "OpenRds");
}

#[test]
fn soap_keeps_text_as_text_and_refuses_entities_and_depth() {
    let sandbox = Sandbox::new();
    sandbox.load("prod", "code,name\nA,\"<a href=\"\"x\"\">&amp; ]]>\"\n", "");
    let server = Server::start(&sandbox, "-r prod serve");
    let read = format!(
        "<p:GetRdsElements><tRds><id>{}</id></tRds></p:GetRdsElements>",
        open(&server, "D")["id"].as_str().unwrap()
    );
    let answer = soap(&server, "<?xml version='1.0'?>", &read);
    assert!(
        answer.text().contains("<els><e l=\"1\" hc=\"0\"><n>&lt;a href=&quot;x&quot;&gt;&amp;amp; ]]&gt;</n>"),
        "{}",
        answer.text()
    );
    let deep = format!("<p:GetRds>{}{}</p:GetRds>", "<a>".repeat(5000), "</a>".repeat(5000));
    for (prolog, body, status, words) in [
        (
            "<!DOCTYPE e [<!ENTITY x SYSTEM 'file:///etc/passwd'>]>",
            "<p:GetVerifierCode>&x;</p:GetVerifierCode>",
            400,
            "no entities",
        ),
        ("<!DOCTYPE e>", "<p:GetVerifierCode/>", 400, "no document type"),
        ("", deep.as_str(), 400, "100 levels"),
        ("", "<GetVerifierCode xmlns='urn:other'/>", 400, "namespace"),
        ("", "<p:GetVerifierCode/><p:GetVerifierCode/>", 400, "one operation"),
        ("", "<p:CloseMetabase><tMb><id>x</id></tMb></p:CloseMetabase>", 401, "<Code>6195</Code>"),
    ] {
        let fault = soap(&server, prolog, body);
        assert_eq!((fault.status, fault.header("content-type").as_str()), (status, "text/xml; charset=utf-8"));
        assert!(
            fault.text().contains("<soapenv:Fault><faultcode>soapenv:Sender") && fault.text().contains(words),
            "{}",
            fault.text()
        );
    }
    sandbox.run("-r prod dict set D A `NAME=bell \u{7}`");
    assert_eq!(soap(&server, "", &read).status, 406);
    let at = |host: &str| server.get(&format!("{SERVICE}?wsdl"), &[("Host", host)]).text().contains(host);
    assert!(at(&server.url.replace("http://127.0.0.1", "localhost")) && !at("elsewhere.example"));
    assert!(server.get(&format!("{SERVICE}?wsdl"), &[]).text().contains("<operation name=\"GetRdsElements\">"));
}

/// Each element as its name, level and whether it has children, by asking for one level at a time, in pages.
fn by_levels(server: &Server, dictionary: &Json, parent: &Json, found: &mut Vec<Json>) {
    for start in (0..).step_by(3) {
        let page =
            elements(server, dictionary, json!({"parent": {"key": parent}, "range": {"start": start, "count": 3}}));
        for element in page.as_array().unwrap() {
            found.push(element.clone());
            if element["@hc"] == "1" {
                by_levels(server, dictionary, &element["k"], found);
            }
        }
        if page[2].is_null() {
            break;
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 5, rng_seed: RngSeed::Fixed(7), failure_persistence: None, max_shrink_iters: 20, ..Config::default() })]

    #[test]
    fn level_after_level_is_the_whole_walk(shape in prop::collection::vec((any::<prop::sample::Index>(), prop::option::of(0..5)), 1..25)) {
        let sandbox = Sandbox::new();
        let line = |(at, (parent, _)): (usize, &(prop::sample::Index, _))| match parent.index(at + 1).checked_sub(1) {
            Some(parent) => format!("E{at},E{parent}\n"),
            None => format!("E{at},\n"),
        };
        sandbox.load("prod", format!("code,parent\n{}", String::from_iter(shape.iter().enumerate().map(line))), "--key code --parent parent");
        let order = |(at, (_, place)): (usize, &(_, Option<i32>))| {
            format!("UPDATE D SET ORD = {} WHERE code = 'E{at}';", place.map_or("NULL".to_owned(), |place| place.to_string()))
        };
        sandbox.edit("prod", &String::from_iter(shape.iter().enumerate().map(order)));
        let (server, mut found) = (Server::start(&sandbox, "-r prod serve"), Vec::new());
        let dictionary = open(&server, "D");
        by_levels(&server, &dictionary, &json!(""), &mut found);
        prop_assert_eq!(found.len(), shape.len());
        prop_assert_eq!(Json::from(found), elements(&server, &dictionary, json!({"filter": {"levels": -1}})));
    }
}

#[test]
fn the_index_of_a_large_tree_changes_no_answer_and_is_in_nobodys_way() {
    let sandbox = Sandbox::new();
    let rows =
        (1..=6000).map(|at| if at < 10 { format!("E{at},{at},\n") } else { format!("E{at},{at},E{}\n", at / 10) });
    sandbox.load("prod", format!("code,size,parent\n{}", String::from_iter(rows)), "--parent parent");
    let server = Server::start(&sandbox, "-r prod serve");
    let level = || server.get("/console/data/level?object=D&parent=60", &[]).json()["entries"].clone();
    let indexes = || match crate::engine::server() {
        Some(_) => sandbox.ask("prod", "SELECT count(*) FROM pg_indexes WHERE indexname LIKE '%levels%'").unwrap(),
        None => sandbox.ask("prod", "SELECT count(*) FROM sqlite_schema WHERE name LIKE '%levels%'").unwrap(),
    };
    assert_eq!(
        (indexes(), level()[0]["hasChildren"].clone(), level()[1]["hasChildren"].clone()),
        ("0".to_owned(), json!(true), json!(false))
    );
    assert_eq!((indexes(), sandbox.json("-r prod history").as_array().unwrap().len()), ("1".to_owned(), 1));
    let before = level();
    for change in ["repo check", "repo backup copy.db", "dict attribute remove D size", "undo", "repo restore copy.db"]
    {
        sandbox.run(&format!("-r prod {change}"));
        assert_eq!(level(), before, "{change}");
    }
    sandbox.run_all(&["-r prod object rename D E", "-r prod object remove E"]);
    assert_eq!(indexes(), "0");
}
