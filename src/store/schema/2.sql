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
