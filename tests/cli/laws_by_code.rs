//! Random releases from files, and random edits of the target's own, judged by a model that knows only codes.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::sandbox::Sandbox;

const CODES: usize = 7;
type Model = BTreeMap<usize, [u8; 2]>;

#[derive(Clone, Debug)]
struct Night {
    file: Model,
    /// The order of the file's lines.
    order: Vec<usize>,
    is_skipped: bool,
    /// What the target sets or removes before the night.
    own: Vec<(usize, Option<[u8; 2]>)>,
    source_wins: bool,
}

fn night() -> impl Strategy<Value = Night> {
    let cells = || [0..3_u8, 0..2_u8];
    let own = prop::collection::vec((0..CODES, prop::option::weighted(0.7, cells())), 0..3);
    let order = Just(Vec::from_iter(0..CODES)).prop_shuffle();
    (prop::collection::btree_map(0..CODES, cells(), 2..CODES), order, prop::bool::weighted(0.25), own, any::<bool>())
        .prop_map(|(file, order, is_skipped, own, source_wins)| Night { file, order, is_skipped, own, source_wins })
}

fn pick<T: PartialEq>(base: Option<T>, source: T, target: T, source_wins: bool) -> T {
    if base.as_ref() == Some(&target) || (base.as_ref() != Some(&source) && source_wins) { source } else { target }
}

fn merged(base: &Model, source: &Model, target: &Model, source_wins: bool) -> Model {
    let row = |code| match [base, source, target].map(|side| side.get(&code).copied()) {
        [base, Some(source), Some(target)] => {
            Some([0, 1].map(|at| pick(base.map(|base| base[at]), source[at], target[at], source_wins)))
        }
        [base, source, target] => pick(Some(base), source, target, source_wins),
    };
    (0..CODES).filter_map(|code| Some((code, row(code)?))).collect()
}

/// The rows, and each one's id.
fn read(sandbox: &Sandbox, id: &str) -> (Model, BTreeMap<usize, i64>) {
    let row = |line: &str| {
        let cells = Vec::from_iter(line[1..].split(',').map(|cell| cell.parse::<u8>().unwrap()));
        ((usize::from(cells[0]), [cells[1], cells[2]]), (usize::from(cells[0]), i64::from(cells[3])))
    };
    sandbox.ask("prod", &format!("SELECT code, x, y, {id} FROM D")).unwrap().split_whitespace().map(row).unzip()
}

fn lines(text: &[u8]) -> String {
    format!("v\n{}", String::from_iter(text.iter().map(|line| format!("line {line}\n"))))
}

proptest! {
    #![proptest_config(Config { cases: 12, rng_seed: RngSeed::Fixed(14), failure_persistence: None, max_shrink_iters: 30, ..Config::default() })]

    #[test]
    fn releases_merge_as_the_model_and_no_key_changes_hands(nights in prop::collection::vec(night(), 5), is_table: bool) {
        let sandbox = Sandbox::new();
        let (class, id) = if is_table { ("Table", "_ROW") } else { ("Dictionary", "KEY") };
        let release = |day, text: &str| {
            sandbox.write("d.csv", format!("code,x,y\n{text}"));
            sandbox.release("u", day, &format!("<{class} Path='D' File='d.csv' Key='code' Type='x=integer,y=integer'/>"));
        };
        release(0, "");
        sandbox.run("-r prod update apply u.pefx");
        let (mut base, mut owners) = (Model::new(), BTreeMap::new());
        for (day, night) in (1..).zip(nights) {
            for (code, cells) in night.own {
                sandbox.edit("prod", &match cells {
                    Some([x, y]) => format!("INSERT INTO D (code, x, y) VALUES ('C{code}', {x}, {y}) ON CONFLICT (code) DO UPDATE SET x = {x}, y = {y}"),
                    None => format!("DELETE FROM D WHERE code = 'C{code}'"),
                });
            }
            if night.is_skipped {
                continue;
            }
            let line = |code: &usize| night.file.get(code).map(|[x, y]| format!("C{code},{x},{y}\n"));
            release(day, &String::from_iter(night.order.iter().filter_map(line)));
            let (target, keys_before) = read(&sandbox, id);
            sandbox.run(&format!("-r prod update apply u.pefx --on-conflict {}", if night.source_wins { "overwrite" } else { "keep" }));
            let (result, keys) = read(&sandbox, id);
            prop_assert_eq!(&result, &merged(&base, &night.file, &target, night.source_wins));
            prop_assert!(keys.iter().all(|(code, key)| keys_before.get(code).is_none_or(|before| before == key)));
            for (code, key) in keys_before.into_iter().chain(keys) {
                prop_assert_eq!(*owners.entry(key).or_insert(code), code);
            }
            sandbox.exits(if result == night.file { 0 } else { 3 }, "-r prod status --exit-code");
            sandbox.exits(if result == night.file { 0 } else { 3 }, "-r prod diff u.pefx --exit-code");
            sandbox.run("-r prod update plan u.pefx --exit-code");
            base = night.file;
        }
    }

    /// Each side drops some of the base's lines, and puts new ones anywhere.
    #[test]
    fn no_line_that_neither_side_touched_is_lost_or_doubled(
        sides in [(prop::bits::u8::ANY, prop::collection::vec(0..9_usize, 0..3)), (prop::bits::u8::ANY, prop::collection::vec(0..9_usize, 0..3))],
    ) {
        let sandbox = Sandbox::new();
        let edition = |side: usize| {
            let mut text = Vec::from_iter((0..8_u8).filter(|line| (sides[side].0 | 0b0100_1001) >> line & 1 == 1));
            for (new, &at) in (0..).zip(&sides[side].1) {
                text.insert(at.min(text.len()), 10 * (side as u8 + 1) + new);
            }
            text
        };
        let (source, target) = (edition(0), edition(1));
        for (day, text) in [(1, Vec::from_iter(0..8)), (2, source.clone())] {
            sandbox.write("t.csv", lines(&text));
            sandbox.release("u", day, "<Table Path='N/t' File='t.csv'/>");
            sandbox.run("-r prod update apply u.pefx --on-conflict keep");
            if day == 1 {
                sandbox.write("t.csv", lines(&target));
                sandbox.run("-r prod table import N t.csv");
            }
        }
        let result: Vec<u8> = sandbox.run("-r prod table export t").lines().skip(1).map(|line| line[5..].parse().unwrap()).collect();
        let old = |text: &[u8]| Vec::from_iter(text.iter().copied().filter(|&line| line < 10));
        prop_assert_eq!(old(&result), Vec::from_iter(old(&source).into_iter().filter(|line| target.contains(line))));
        prop_assert_eq!(BTreeSet::from_iter(&result).len(), result.len());
        prop_assert!(target.iter().all(|line| *line < 10 || result.contains(line)));
        sandbox.run("-r prod update plan u.pefx --exit-code");
    }
}
