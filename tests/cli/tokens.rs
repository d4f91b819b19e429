#![cfg(unix)]

use serde_json::json;

use crate::access::{ADMIN, guarded};
use crate::sandbox::field;
use crate::web::Server;

#[test]
fn a_token_reads_until_it_expires_is_withdrawn_or_loses_its_user() {
    let sandbox = guarded();
    let add_user = format!("PPUTIL_NEW_PASSWORD=r {ADMIN} user add reader");
    sandbox.run(&add_user);
    let issue = || sandbox.json(&format!("{ADMIN} token add READER --days 30"))["token"].as_str().unwrap().to_owned();
    let said = sandbox.run("/save_integration_user prod reader 30 reader r ADMIN ` пароль `");
    let first = said.strip_prefix("Operation completed successfully. Token: ").unwrap().trim().to_owned();
    let (second, third) = (issue(), issue());
    sandbox.exits(5, "/save_integration_user prod reader 30 reader wrong ADMIN ` пароль `").mentions(&["TECH_USER"]);
    sandbox.exits(5, "PPUTIL_PASSWORD=r -r prod -u reader token add reader --days 1");
    assert!(!sandbox.exits(2, &format!("{ADMIN} token remove {first}")).err.contains(&first));
    let stored = String::from_utf8_lossy(&sandbox.state("prod")).to_uppercase();
    assert!(stored.contains("_PP_TOKENS") && !stored.contains(&first[25..37]));
    sandbox.run(&format!("{ADMIN} repo backup before.db"));

    let server = Server::start(&sandbox, &format!("{ADMIN} serve"));
    let status = |token: &str| server.get(crate::web::TABLE, &[("Authorization", &format!("Bearer {token}"))]).status;
    let unknown = "{00000000-0000-0000-0000-000000000000}";
    assert_eq!([&first, &second[1..37].to_lowercase(), &third, unknown].map(status), [200, 200, 200, 401]);

    sandbox.run(&format!("{ADMIN} token remove 1"));
    sandbox.run(&format!("{ADMIN} repo restore before.db"));
    let table = if crate::engine::server().is_some() { "_pp._pp_tokens" } else { "_pp_tokens" };
    sandbox.edit("prod", &format!("UPDATE {table} SET expires = '2020-01-01T00:00:00Z' WHERE id = 2"));
    assert_eq!([&*first, &second, &third].map(status), [401, 401, 200]);
    assert_eq!(
        field(&sandbox.json(&format!("{ADMIN} token list --all")), "state"),
        json!(["withdrawn", "expired", "valid"])
    );

    sandbox.run_all(&[&format!("{ADMIN} user remove reader"), &add_user]);
    assert_eq!((status(&third), sandbox.json(&format!("{ADMIN} token list"))), (401, json!([])));
    assert!(sandbox.run(&format!("{ADMIN} audit")).contains("token withdrawn"));
}
