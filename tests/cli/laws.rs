//! Random edits on both sides, judged by a model that is a map of cells.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::sandbox::Sandbox;

type Cells = [i64; 2];
type Model = BTreeMap<i64, Cells>;

fn model() -> impl Strategy<Value = Model> {
    prop::collection::btree_map(1..7_i64, [0..3_i64, 0..2_i64], 2..7)
}

fn with_dictionary() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.load("dev", "code,x,y\n", "--type x=integer --type y=integer");
    sandbox
}

fn set(sandbox: &Sandbox, repository: &str, rows: &Model) {
    let inserts: String = rows
        .iter()
        .map(|(key, [x, y])| format!("INSERT INTO D (KEY, code, x, y) VALUES ({key}, 'C{key}', {x}, {y});"))
        .collect();
    sandbox.edit(repository, &format!("BEGIN; DELETE FROM D; {inserts} COMMIT"));
}

fn get(sandbox: &Sandbox, repository: &str) -> Model {
    let row = |line: &str| {
        let cells = Vec::from_iter(line.split(',').map(|cell| cell.parse().unwrap()));
        (cells[0], [cells[1], cells[2]])
    };
    sandbox.ask(repository, "SELECT KEY, x, y FROM D").unwrap().split_whitespace().map(row).collect()
}

/// The merged rows, and whether any was in dispute.
fn merged(base: &Model, source: &Model, target: &Model, mode: &str, source_wins: bool) -> (Model, bool) {
    let (inserts, updates) = (mode != "update-only", mode != "insert-only");
    let (deletes, strict) = (mode == "sync" || mode == "override", mode == "override");
    let (mut result, mut disputed) = (Model::new(), false);
    for key in 1..7 {
        let [was, theirs, ours] = [base, source, target].map(|side| side.get(&key).copied());
        let mut take_theirs = |theirs_changed: bool, ours_changed: bool| {
            let is_conflict = ours_changed && (theirs_changed || strict);
            disputed |= is_conflict;
            if is_conflict { source_wins } else { theirs_changed }
        };
        let row = match (theirs, ours) {
            (Some(theirs), Some(ours)) if updates => Some([0, 1].map(|at| {
                let was = was.map(|cells| cells[at]);
                if theirs[at] != ours[at] && take_theirs(was != Some(theirs[at]), was != Some(ours[at])) {
                    theirs[at]
                } else {
                    ours[at]
                }
            })),
            (Some(_), None) if inserts && (updates || was.is_none()) && take_theirs(was != theirs, was != ours) => {
                theirs
            }
            (None, Some(_)) if deletes && take_theirs(was != theirs, was != ours) => None,
            _ => ours,
        };
        result.extend(row.map(|row| (key, row)));
    }
    (result, disputed)
}

proptest! {
    #![proptest_config(Config { cases: 10, rng_seed: RngSeed::Fixed(7), failure_persistence: None, max_shrink_iters: 20, ..Config::default() })]

    #[test]
    fn every_mode_and_choice_merges_as_the_model_and_undoes(base in model(), source in model(), target in model()) {
        let sandbox = with_dictionary();
        set(&sandbox, "dev", &base);
        sandbox.build("");
        sandbox.run("-r prod update apply u.pefx");
        set(&sandbox, "dev", &source);
        set(&sandbox, "prod", &target);
        sandbox.build("");
        let before = sandbox.state("prod");
        for mode in ["sync", "override", "update-insert", "insert-only", "update-only"] {
            for choice in ["stop", "keep", "overwrite"] {
                sandbox.put_back("prod", &before);
                let (wanted, disputed) = merged(&base, &source, &target, mode, choice == "overwrite");
                let stops = disputed && choice == "stop";
                sandbox.exits(if stops { 4 } else { 0 }, &format!("-r prod update apply u.pefx --batch-mode {mode} --on-conflict {choice}"));
                prop_assert_eq!(&get(&sandbox, "prod"), if stops { &target } else { &wanted }, "{} {}", mode, choice);
                if !stops && wanted != target {
                    sandbox.run("-r prod undo");
                    prop_assert_eq!(&get(&sandbox, "prod"), &target);
                }
            }
        }
    }

    #[test]
    fn a_chain_of_deltas_equals_full_updates(states in prop::collection::vec(model(), 4), own in model()) {
        let sandbox = with_dictionary();
        sandbox.build("");
        sandbox.run_all(&["repo create full", "repo create edited", "repo create twin"]);
        for target in ["prod", "edited", "twin"] {
            sandbox.run(&format!("-r {target} update apply u.pefx"));
        }
        ["edited", "twin"].iter().for_each(|target| set(&sandbox, target, &own));
        for state in &states {
            set(&sandbox, "dev", state);
            sandbox.build("--since u.pefx");
            sandbox.run_all(&["-r dev update build D -o full.pefx", "-r prod update apply u.pefx"]);
            sandbox.run_all(&["-r edited update apply u.pefx --on-conflict keep", "-r twin update apply full.pefx --on-conflict keep"]);
            prop_assert_eq!(get(&sandbox, "edited"), get(&sandbox, "twin"));
        }
        sandbox.run("-r full update apply full.pefx");
        prop_assert_eq!([get(&sandbox, "prod"), get(&sandbox, "full")], [states[3].clone(), states[3].clone()]);
    }
}
