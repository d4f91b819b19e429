//! Who is logged on, and what a handler of logons is given.

use crate::fore::library::call::Call;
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
    /// `pputil serve` calls no handler. A script can call one, to test it.
    "Interface IMetabaseCustomEvents" {
        /// This one leaves the logon as it is.
        "Sub OnBeforeLogon(Args: IMetabaseOnBeforeLogonArgs)" => ();
    }
    "Class ForeMetabaseCustomEvents: Object, IMetabaseCustomEvents" {}
    "Interface IMetabaseOnBeforeLogonArgs" {
        "Property Credentials: ICredentials" => Value::native(&["IPasswordCredentials"], call.handle::<Cells>()?);
        "Property Metabase: IMetabase" => metabase();
        "Property AllowLogon: Boolean" => get(call, IS_ALLOWED)?, set set(call, IS_ALLOWED)?;
        "Property Handled: Boolean" => get(call, IS_HANDLED)?, set set(call, IS_HANDLED)?;
        "Property ResultMetabase: IMetabase" => get(call, RESULT)?, set set(call, RESULT)?;
    }
    /// Only pputil has this class.
    "Final Class MetabaseOnBeforeLogonArgs: Object, IMetabaseOnBeforeLogonArgs" {
        "Constructor Create(UserName, Password: String)" =>
            Value::native(&["MetabaseOnBeforeLogonArgs"], Cells::from_iter([call.value(1), call.value(2), true.into(), false.into(), Value::Null]));
    }
    "Interface ICredentials" {}
    "Interface IPasswordCredentials: ICredentials" {
        "Property UserName: String" => get(call, USER)?;
        "Property Password: String" => get(call, PASSWORD)?;
    }
};
