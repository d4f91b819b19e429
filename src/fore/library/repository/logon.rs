//! Who is logged on, and what a handler of logons is given.

use crate::fore::library::call::{Call, state};
use crate::fore::library::collections::hashtable;
use crate::fore::library::entry::Entry;
use crate::fore::value::fault::Outcome;
use crate::fore::value::{Cells, Value};

/// A script has one repository, so the object holds nothing.
pub fn metabase() -> Value {
    Value::native(&["IMetabase", "IForeServices"], ())
}

/// The cells of a logon's arguments.
const USER: usize = 0;
const PASSWORD: usize = 1;
const IS_ALLOWED: usize = 2;
const IS_HANDLED: usize = 3;
const RESULT: usize = 4;
const ADDITIONAL: usize = 5;

/// A logon whose credentials hold.
pub struct Logon {
    pub user: String,
    /// Empty where it came another way.
    pub password: String,
    pub additional: Vec<(&'static str, String)>,
}

impl Logon {
    pub fn arguments(&self) -> Outcome<Value> {
        let additional = hashtable(self.additional.iter().map(|(key, value)| ((*key).into(), value.as_str().into())))?;
        let (user, password) = (self.user.as_str().into(), self.password.as_str().into());
        let cells = [user, password, true.into(), false.into(), Value::Null, additional];
        Ok(Value::native(&["MetabaseOnBeforeLogonArgs"], Cells::from_iter(cells)))
    }

    pub fn is_allowed(arguments: &Value) -> Outcome<bool> {
        Ok(matches!(state::<Cells>(arguments)?[IS_ALLOWED], Value::Boolean(true)))
    }
}

fn get(call: &Call, at: usize) -> Outcome<Value> {
    Ok(call.this::<Cells>()?[at].clone())
}

fn set(call: &Call, at: usize) -> Outcome<()> {
    call.this::<Cells>().map(|mut cells| cells[at] = call.value(1))
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface ILogonSession" {
        "Property User: IMetabaseUser" => Value::native(&["IMetabaseUser"], ());
    }
    "Interface IMetabaseUser" {
        "Property Name: String" => call.workspace().user()?;
    }
    /// `pputil serve` calls the one that the policy `before-logon` names. A script can call one too, to test it.
    "Interface IMetabaseCustomEvents" {
        /// This one leaves the logon as it is.
        "Sub OnBeforeLogon(Args: IMetabaseOnBeforeLogonArgs)" => ();
    }
    "Class ForeMetabaseCustomEvents: Object, IMetabaseCustomEvents" {}
    "Interface IMetabaseOnBeforeLogonArgs" {
        "Property Credentials: ICredentials" => Value::native(&["IPasswordCredentials"], call.handle::<Cells>()?);
        "Property Metabase: IMetabase" => metabase();
        /// `WAY`, and where there are any `GROUPS`, the provider's `TOKEN`, and its claims in JSON as `DATA`.
        "Property AdditionalData: IDictionary" => get(call, ADDITIONAL)?;
        "Property AllowLogon: Boolean" => get(call, IS_ALLOWED)?, set set(call, IS_ALLOWED)?;
        "Property Handled: Boolean" => get(call, IS_HANDLED)?, set set(call, IS_HANDLED)?;
        "Property ResultMetabase: IMetabase" => get(call, RESULT)?, set set(call, RESULT)?;
    }
    /// Only pputil has this class.
    "Final Class MetabaseOnBeforeLogonArgs: Object, IMetabaseOnBeforeLogonArgs" {
        "Constructor Create(UserName, Password: String)" =>
            Logon { user: call.string(1), password: call.string(2), additional: vec![("WAY", "password".to_owned())] }.arguments()?;
    }
    "Interface ICredentials" {}
    "Interface IPasswordCredentials: ICredentials" {
        "Property UserName: String" => get(call, USER)?;
        "Property Password: String" => get(call, PASSWORD)?;
    }
};
