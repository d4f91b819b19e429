//! Lists the runs on a repository.

use anyhow::Result;

use super::Ledger;
use crate::model::Named;
use crate::model::text::escaped;
use crate::output::{Format, Output};
use crate::store::Repository;
use crate::store::runs::{Events, Run, Topic};

pub fn about(events: &Events, wanted: Topic) -> Vec<&str> {
    events.iter().filter(|(topic, _)| *topic == wanted).map(|(_, text)| text.as_str()).collect()
}

pub fn show(output: Output, repository: &Repository, limit: Option<usize>) -> Result<()> {
    Ledger::pending_warning(repository.location()).inspect(|warning| output.warn(warning));
    let mut events = repository.run_events()?;
    let runs = repository.runs()?.into_iter().take(limit.unwrap_or(usize::MAX));
    let runs = runs.map(|run| (events.remove(&run.number).unwrap_or_default(), run));
    if output.format == Format::Table {
        let told = Vec::from_iter(runs.map(|(events, run)| for_people(&run, &events)));
        return output.say(&if told.is_empty() { "No runs".to_owned() } else { told.join("\n\n") });
    }
    let row = |(events, run): (Events, Run)| {
        let list = |topic| about(&events, topic).into();
        [
            run.number.into(),
            run.started.into(),
            run.finished.into(),
            run.user.into(),
            run.folder.into(),
            run.outcome.name().into(),
            run.exit.into(),
            run.revisions.into_iter().flatten().collect(),
            run.message.into(),
            list(Topic::Step),
            list(Topic::Update),
            list(Topic::Held),
            list(Topic::Left),
            list(Topic::Next),
        ]
    };
    let names = [
        "run",
        "started",
        "finished",
        "user",
        "folder",
        "outcome",
        "exit",
        "revisions",
        "message",
        "steps",
        "updates",
        "held",
        "left",
        "next",
    ];
    output.nested_list(names, runs.map(row))
}

fn for_people(run: &Run, events: &Events) -> String {
    let exit = run.exit.map(|exit| format!(", exit {exit}")).unwrap_or_default();
    let mut lines = vec![format!("Run {}: {}{exit}", run.number, run.outcome)];
    let mut add = |label: &str, text: &str| lines.push(format!("  {label:<9}{}", escaped(text)));
    add("started", &format!("{} by {}, in {}", run.started, run.user, run.folder));
    events.iter().filter(|(topic, _)| *topic != Topic::Next).for_each(|(topic, text)| add(topic.name(), text));
    if let Some(revisions) = run.revisions.clone() {
        add("revision", &Vec::from_iter(revisions.map(|number| number.to_string())).join(", "));
    }
    run.message.iter().for_each(|message| add("why", message));
    about(events, Topic::Next).into_iter().for_each(|command| add("next", command));
    lines.join("\n")
}
