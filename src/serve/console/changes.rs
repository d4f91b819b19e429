//! The history, one revision's cells, what differs from the last deliveries, and the update log.

use anyhow::Result;
use serde_json::{Value as Json, json};

use super::query::{PAGE, Query, cell, paged};
use crate::change::Counts;
use crate::compare::{self, Changed};
use crate::model::Named;
use crate::model::path::ObjectPath;
use crate::model::remark::Remark;
use crate::model::structure::CODE_SEPARATOR;
use crate::model::value::Type;
use crate::series::ACTUAL;
use crate::series::database::{Meta, Series};
use crate::serve::error::Refusal;
use crate::serve::standing::{Rights, Standing};
use crate::store::Repository;
use crate::store::attempts::{self, Logged};
use crate::store::history::Revision;
use crate::write::details::{Detail, Details};
use crate::write::history;

/// A row has several cells.
const CELLS_AT_ONCE: usize = 5 * PAGE;

fn counted(counts: &Counts) -> Json {
    json!({"inserted": counts.inserted, "updated": counts.updated, "deleted": counts.deleted})
}

fn described(revision: &Revision) -> Json {
    let Revision { number, time, note, undone_by, undoes, pruned } = revision;
    json!({
        "number": number, "time": time, "user": note.user, "action": note.action.name(), "comment": cell(Type::Text, &note.comment.as_deref().into()),
        "signer": note.signer, "undoneBy": undone_by, "undoes": undoes, "isPruned": pruned,
    })
}

/// `from` is the number of the last revision that the page has.
pub fn history(repository: &Repository, query: &Query, standing: &Standing) -> Result<Json> {
    let mut found =
        history::list_before(repository, query.scope(repository)?.as_deref(), query.number("from")?, Some(PAGE + 1))?;
    let next = (found.len() > PAGE).then(|| found[PAGE - 1].revision.number.to_string());
    found.truncate(PAGE);
    let entries =
        found.into_iter().map(|entry| if standing.rights == Rights::Auditor { entry.without_rows() } else { entry });
    let entries = entries.map(|entry| json!({"revision": described(&entry.revision), "objects": entry.outer_objects(), "counts": counted(&entry.counts)}));
    Ok(json!({"entries": entries.collect::<Json>(), "next": next}))
}

/// A series database writes an observation as a new row of numbers. Its series and date name it better, and only its value and flag matter.
/// False for a cell that then says nothing more.
fn name_observation(repository: &Repository, detail: &mut Detail) -> Result<bool> {
    let (path, element) = (ObjectPath::parse(&detail.object.print())?, detail.element.print().into_owned());
    let database = path.parent().filter(|database| Meta::Values.path_in(database).is_ok_and(|values| values == path));
    let parts = Vec::from_iter(element.split(CODE_SEPARATOR));
    let (Some(database), &[factor, scenario, date, _]) = (database, &parts[..]) else { return Ok(true) };
    let Some((facts, factor)) = repository.object_at(&Meta::Facts.path_in(&database)?)?.zip(factor.parse().ok()) else {
        return Ok(true);
    };
    let Some(series) = repository.lookup(&facts)?.row(factor)? else { return Ok(true) };
    let scenario = if scenario == ACTUAL.to_string() { String::new() } else { format!(", scenario {scenario}") };
    detail.element = format!("{} {date}{scenario}", Series::of(factor, series.row()).mnemo).into();
    // A removal is a row with no value, which its revision's number must stand for.
    Ok(!["KEY", "FACTOR", "DL", "DT", "SC"].contains(&&*detail.attribute.print()))
}

fn cells(repository: &Repository, details: &Details, skipped: usize) -> Result<Json> {
    let (mut entries, mut seen) = (Vec::new(), 0);
    details.each(|mut detail: Detail| {
        if (skipped..skipped + CELLS_AT_ONCE).contains(&seen) && name_observation(repository, &mut detail)? {
            let [object, id, element, attribute, before, after] =
                [&detail.object, &detail.id, &detail.element, &detail.attribute, &detail.before, &detail.after].map(|value| cell(Type::Text, value));
            let (change, lines) = (detail.change.name(), detail.line_difference());
            entries.push(json!({"object": object, "id": id, "element": element, "change": change, "attribute": attribute, "before": before, "after": after, "lines": lines}));
        }
        seen += 1;
        Ok(())
    })?;
    Ok(
        json!({"entries": entries, "next": (seen > skipped + CELLS_AT_ONCE).then(|| (skipped + CELLS_AT_ONCE).to_string())}),
    )
}

pub fn revision(repository: &Repository, query: &Query) -> Result<Json> {
    let (number, skipped) = (query.number("number")?.unwrap_or(0), query.skipped()?);
    anyhow::ensure!(
        (1..=repository.latest_revision()?).contains(&number),
        Refusal::not_found(format!("there is no revision {number}"))
    );
    let (revision, first) = (repository.revision(number)?, Details::up_to((skipped + CELLS_AT_ONCE + 1) as u64));
    let (details, structure) = match revision.pruned {
        true => Default::default(),
        false => history::changes_into(first, repository, number, query.scope(repository)?.as_deref())?,
    };
    let mut page = cells(repository, &details, skipped)?;
    let object = |(path, counts): &(ObjectPath, Counts)| json!({"path": path.as_str(), "counts": counted(counts), "structure": 0});
    page["objects"] = repository.revision_summary(number)?.iter().map(object).collect();
    (page["revision"], page["notes"]) = (described(&revision), structure.into());
    Ok(page)
}

pub fn status(repository: &Repository, query: &Query) -> Result<Json> {
    let found = compare::status(repository, &Vec::from_iter(query.scope(repository)?))?;
    let mut page = cells(repository, &found.details, query.skipped()?)?;
    let object = |changed: &Changed| json!({"path": changed.path.as_str(), "counts": counted(&changed.rows), "structure": changed.structure});
    page["objects"] = found.objects.iter().map(object).collect();
    page["notes"] = found.remarks.into_iter().map(|(Remark::Notice(text) | Remark::Warning(text))| text).collect();
    Ok(page)
}

pub fn log(repository: &Repository, query: &Query, standing: &Standing) -> Result<Json> {
    repository.hold_snapshot()?;
    let skipped = query.skipped()?;
    let entry = |Logged { time, mut attempt, undone_by }: Logged| {
        if standing.rights == Rights::Auditor {
            attempt.hide_rows();
        }
        let standing = attempt.digest.as_ref().map(|digest| repository.standing(digest)).transpose()?;
        Ok(json!({
            "time": time, "user": attempt.user, "file": attempt.file, "outcome": attempt.fate.name(), "revision": attempt.revision,
            "detail": cell(Type::Text, &attempt.detail.as_str().into()), "undoneBy": undone_by, "run": attempt.run,
            "isHeld": matches!(standing, Some(attempts::UpdateState::Held(_))),
        }))
    };
    let attempts = repository.attempts((skipped + PAGE + 1).try_into().ok())?;
    Ok(paged(attempts.into_iter().skip(skipped).map(entry).collect::<Result<_>>()?, skipped))
}
