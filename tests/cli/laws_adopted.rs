//! Any mix of updates, undos and the application's own writes leaves every invoice pointing at its code.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::sandbox::Sandbox;

#[derive(Clone, Debug)]
enum Step {
    /// The currencies by code, and each country's, with a choice for conflicts.
    Release(BTreeMap<u8, u8>, BTreeMap<u8, u8>, &'static str),
    Undo,
    Invoice(u8),
    AddCurrency(u8),
    RemoveCurrency(u8),
    AddCountry(u8, u8),
}

fn step() -> impl Strategy<Value = Step> {
    let map = |values, least| prop::collection::btree_map(0..6_u8, 0..values, least..5);
    prop_oneof![
        4 => (map(2_u8, 1), map(6_u8, 0), prop::sample::select(&["stop", "keep", "keep", "overwrite"][..]))
            .prop_map(|(currencies, countries, choice)| Step::Release(currencies, countries, choice)),
        2 => Just(Step::Undo),
        3 => (0..6_u8).prop_map(Step::Invoice),
        1 => (0..6_u8).prop_map(Step::AddCurrency),
        1 => (0..6_u8).prop_map(Step::RemoveCurrency),
        1 => (0..6_u8, 0..6_u8).prop_map(|(country, currency)| Step::AddCountry(country, currency)),
    ]
}

const SCHEMA: &str = "
CREATE TABLE currency (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE, name TEXT, changed TEXT);
CREATE TRIGGER touch AFTER UPDATE OF name ON currency BEGIN UPDATE currency SET changed = hex(randomblob(4)) WHERE id = NEW.id; END;
CREATE TABLE country (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE, currency INTEGER NOT NULL REFERENCES currency);
CREATE TABLE invoice (currency INTEGER REFERENCES currency ON DELETE CASCADE, written_as TEXT);";

proptest! {
    #![proptest_config(Config { cases: 16, rng_seed: RngSeed::Fixed(15), failure_persistence: None, max_shrink_iters: 40, ..Config::default() })]

    #[test]
    fn no_invoice_is_lost_or_changes_its_currency(steps in prop::collection::vec(step(), 12)) {
        let sandbox = Sandbox::application(SCHEMA, &["currency country --key code"]);
        let mut invoices = 0;
        let count = |sql: &str| sandbox.ask("prod", &format!("SELECT count(*) FROM {sql}")).unwrap().parse::<usize>().unwrap();
        // The application may be refused by its own constraints.
        let write = |sql: String| sandbox.ask("prod", &(sql + " RETURNING 1")).map_or(0, |rows| rows.split_whitespace().count());
        for (day, step) in (1..).zip(steps) {
            match step {
                Step::Release(currencies, countries, choice) => {
                    let codes = Vec::from_iter(currencies.keys());
                    let countries = countries.iter().map(|(code, nth)| format!("L{code},C{}\n", codes[*nth as usize % codes.len()]));
                    let countries = format!("code,currency\n{}", String::from_iter(countries));
                    let currencies = format!("code,name\n{}", String::from_iter(currencies.iter().map(|(code, name)| format!("C{code},n{name}\n"))));
                    sandbox.release_tables(day, &[("country", &countries), ("currency", &currencies)]);
                    let applied = sandbox.outcome(sandbox.command(&format!("-r prod update apply u.pefx --on-conflict {choice}")));
                    prop_assert!([0, 4].contains(&applied.exit), "{}", applied.err);
                    if applied.exit == 0 {
                        sandbox.run("-r prod update plan u.pefx --exit-code");
                    }
                }
                Step::Undo if sandbox.json("-r prod history").as_array().unwrap().iter().any(|made| made["undone_by"].is_null() && (made["action"] == "apply" || made["action"] == "external")) => {
                    let undone = sandbox.outcome(sandbox.command("-r prod undo"));
                    prop_assert!([0, 4].contains(&undone.exit), "{}", undone.err);
                }
                Step::Undo => {}
                Step::Invoice(code) => invoices += write(format!("INSERT INTO invoice SELECT id, code FROM currency WHERE code = 'C{code}'")),
                Step::AddCurrency(code) => _ = write(format!("INSERT INTO currency (code, name) VALUES ('C{code}', 'own')")),
                Step::RemoveCurrency(code) => _ = write(format!("DELETE FROM currency WHERE code = 'C{code}' AND id NOT IN (SELECT currency FROM invoice)")),
                Step::AddCountry(code, currency) => _ = write(format!("INSERT INTO country (code, currency) SELECT 'L{code}', id FROM currency WHERE code = 'C{currency}'")),
            }
            prop_assert_eq!(count("country WHERE currency NOT IN (SELECT id FROM currency)"), 0);
            prop_assert_eq!(count("invoice JOIN currency ON id = currency AND code = written_as"), invoices);
        }
        sandbox.run("-r prod repo check");
    }
}
