//! Whether the repository that `OpenMetabase` asks for is the one that is served.

use serde_json::Value as Json;

use crate::model::Named;
use crate::model::driver::Driver;
use crate::model::text::same_name;
use crate::serve::Settings;
use crate::serve::argument::{is_given, text};
use crate::serve::error::Refusal;
use crate::store::Location;

pub fn require_served(settings: &Settings, argument: &Json) -> Result<(), Refusal> {
    let (id, logon_data) = (text(&argument["tDef"]["id"]), &argument["tDef"]["logonData"]);
    let asks_to_create = |(name, value): (&String, &Json)| {
        name.to_lowercase().contains("create") && is_given(value) && !["0", "false"].contains(&text(value).as_str())
    };
    if [&argument["tDef"], &argument["tArg"], logon_data]
        .iter()
        .filter_map(|part| part.as_object())
        .flatten()
        .any(asks_to_create)
    {
        return Err(Refusal::bad("OpenMetabase creates no repository here; `pputil repo create` does"));
    }
    if !id.is_empty() && !settings.ids.iter().any(|own| same_name(own, &id)) {
        return Err(Refusal::logon_since("this server has no repository of that id"));
    }
    if is_given(logon_data) && !describes(logon_data, &settings.repository) {
        return Err(Refusal::logon_since(
            "logonData names another database, and this server opens or creates no other",
        ));
    }
    Ok(())
}

/// Only texts are compared: no file and no host that a client names is ever touched.
fn describes(logon_data: &Json, served: &Location) -> bool {
    let given = |name: &str| {
        let field = logon_data.as_object()?.iter().find(|(own, _)| own.eq_ignore_ascii_case(name))?;
        Some(text(field.1)).filter(|text| !text.is_empty())
    };
    let (driver, servers, path) = match served {
        Location::File(path) => (Driver::Sqlite, Vec::new(), path.to_str()),
        Location::Server(address) => {
            let usual = address.server().strip_suffix(":5432").map(str::to_owned);
            (Driver::Postgres, usual.into_iter().chain([address.server()]).collect(), None)
        }
    };
    let is_served = |name: &String| served.names().contains(name) || path == Some(name);
    let is_server =
        |name: &String| servers.iter().any(|own| same_name(own, name)) || (path.is_some() && is_served(name));
    let (databases, server) = (Vec::from_iter(["database", "fileName"].into_iter().filter_map(given)), given("server"));
    given("driver").is_none_or(|name| same_name(&name, driver.name()))
        && server.as_ref().is_none_or(is_server)
        && databases.iter().all(is_served)
        && (!databases.is_empty() || (path.is_some() && server.is_some()))
}
