-- Only new tables, so that a reader of a version 1 file can have temporary ones in their place.

-- The keys that this repository gives out. One row at most.
CREATE TABLE _pp_range (first INTEGER NOT NULL, last INTEGER NOT NULL);

-- What the update behind a delivery said of itself. Version 1 kept none of it.
CREATE TABLE _pp_sources (
    delivery INTEGER PRIMARY KEY,
    matched TEXT NOT NULL,
    created TEXT,
    -- A digest of the object's structure and rows in the update.
    content TEXT NOT NULL,
    -- The structure of its rows in _pp_wide_base.
    wide INTEGER
);

-- The renames that had been taken by the end of a delivery, so that none is taken twice.
CREATE TABLE _pp_renames (
    delivery INTEGER NOT NULL,
    position INTEGER NOT NULL,
    old TEXT NOT NULL,
    new TEXT NOT NULL,
    PRIMARY KEY (delivery, position)
) WITHOUT ROWID;

-- The base's rows that have values in attributes which this repository has dropped.
CREATE TABLE _pp_wide_base (
    delivery INTEGER NOT NULL,
    id INTEGER NOT NULL,
    image BLOB NOT NULL,
    PRIMARY KEY (delivery, id)
) WITHOUT ROWID;

-- Elements that a revision gave another KEY.
CREATE TABLE _pp_moves (
    revision INTEGER NOT NULL,
    object INTEGER NOT NULL,
    old INTEGER NOT NULL,
    new INTEGER NOT NULL,
    PRIMARY KEY (revision, object, old)
) WITHOUT ROWID;

-- The states that lay behind a delivered one. While that delivery stands, an update of such a state is older.
CREATE TABLE _pp_ancestors (
    object INTEGER NOT NULL,
    mark INTEGER NOT NULL,
    delivery INTEGER NOT NULL,
    PRIMARY KEY (object, mark, delivery)
) WITHOUT ROWID;

-- Version 1 did not note which delivery named a state. A delivered state lies behind the later deliveries, and any
-- other is put behind all of them.
INSERT INTO _pp_ancestors
SELECT l.object, l.mark, ifnull(
    (SELECT min(d.key) FROM _pp_deliveries d WHERE d.object = l.object AND d.head <> l.mark AND d.has_rows
        AND NOT EXISTS (SELECT 1 FROM _pp_revisions r WHERE r.number IN (d.revision, d.anchor) AND r.undone_by NOT NULL)
        AND d.key > ifnull((SELECT min(key) FROM _pp_deliveries WHERE object = l.object AND head = l.mark), 0)),
    0)
FROM _pp_lineage l;
DELETE FROM _pp_ancestors WHERE delivery = 0;

-- The version is kept here, since the file's own marks belong to the application where pputil is a guest.
CREATE TABLE _pp_format (version INTEGER NOT NULL, is_guest INTEGER NOT NULL);
INSERT INTO _pp_format VALUES (2, 0);

-- Objects that a step gave another path.
CREATE TABLE _pp_paths (step INTEGER PRIMARY KEY, object INTEGER NOT NULL, old TEXT NOT NULL, new TEXT NOT NULL);

-- Where each row of an adopted table's mirror is, or last was, in that table: its primary key, as a journal has cells.
CREATE TABLE _pp_places (
    object INTEGER NOT NULL,
    id INTEGER NOT NULL,
    place BLOB NOT NULL,
    PRIMARY KEY (object, id)
) WITHOUT ROWID;

-- Cells of adopted tables that the database itself changed in answer to a write.
CREATE TABLE _pp_echoes (
    object INTEGER NOT NULL,
    id INTEGER NOT NULL,
    origin TEXT NOT NULL,
    -- Each is one cell, as a journal has it.
    wanted BLOB NOT NULL,
    became BLOB NOT NULL,
    -- The write gave the cell a value, as against leaving it alone.
    was_assigned INTEGER NOT NULL,
    PRIMARY KEY (object, id, origin)
) WITHOUT ROWID;

-- This repository's own rules. Like users, they are outside the journal.
CREATE TABLE _pp_policies (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- Every attempt to apply an update. The revision is named by its id, since a restore gives its number out again.
CREATE TABLE _pp_attempts (
    number INTEGER PRIMARY KEY,
    time TEXT NOT NULL,
    user TEXT NOT NULL,
    file TEXT NOT NULL,
    digest TEXT,
    outcome TEXT NOT NULL,
    revision_id INTEGER,
    detail TEXT,
    run INTEGER
);

-- The undos that were a run's rollback. Any other was a person's, and holds its update back.
CREATE TABLE _pp_rollbacks (revision INTEGER PRIMARY KEY);
INSERT INTO _pp_rollbacks
SELECT DISTINCT r.undone_by FROM _pp_revisions r JOIN _pp_runs ON r.number BETWEEN first_revision AND last_revision
WHERE outcome = 'rolled back' AND r.undone_by NOT NULL;

-- What a run did and left, in order.
CREATE TABLE _pp_run_events (number INTEGER PRIMARY KEY, run INTEGER NOT NULL, kind TEXT NOT NULL, text TEXT NOT NULL);

-- What an earlier import's options said of a file's columns, where the structure does not say it. It never travels.
CREATE TABLE _pp_layouts (object INTEGER PRIMARY KEY, xml TEXT NOT NULL);

-- The runs that were told not to roll back, which a run from another machine must know if one is killed.
CREATE TABLE _pp_lasting_runs (run INTEGER PRIMARY KEY);

-- Bearer tokens, by their SHA-256. A withdrawn one keeps its row, so that no restore brings it back.
CREATE TABLE _pp_tokens (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    user TEXT NOT NULL,
    issued TEXT NOT NULL,
    issued_by TEXT NOT NULL,
    expires TEXT NOT NULL,
    withdrawn TEXT
);

-- Entries of the platform's updates, in pieces, under the SHA-256 by which structures name them. They never change.
CREATE TABLE _pp_entries (sha256 TEXT NOT NULL, position INTEGER NOT NULL, bytes BLOB NOT NULL, PRIMARY KEY (sha256, position));
