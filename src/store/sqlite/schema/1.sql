CREATE TABLE _pp_repository (
    sequence INTEGER NOT NULL,
    -- Where the file was at its last write. Another value means that it has been copied.
    file TEXT
);
INSERT INTO _pp_repository (sequence) VALUES (0);

-- The latest step at the moments when the file was copied.
CREATE TABLE _pp_copies (step INTEGER PRIMARY KEY);

CREATE TABLE _pp_structures (key INTEGER PRIMARY KEY, xml TEXT NOT NULL);

-- A removed object keeps its row, with no structure, so that its history goes on.
CREATE TABLE _pp_objects (
    key INTEGER PRIMARY KEY,
    path TEXT NOT NULL,
    folded TEXT NOT NULL UNIQUE,
    structure INTEGER,
    highest_id INTEGER NOT NULL DEFAULT 0,
    -- Another client has once left it with a rule broken, so each build checks it whole.
    unverified INTEGER NOT NULL DEFAULT 0
);

CREATE TABLE _pp_revisions (
    number INTEGER PRIMARY KEY,
    id INTEGER NOT NULL,
    time TEXT NOT NULL,
    user TEXT,
    action TEXT NOT NULL,
    comment TEXT,
    signer TEXT,
    undoes INTEGER,
    undone_by INTEGER,
    pruned INTEGER NOT NULL DEFAULT 0
);

-- One pass over one object. A delivery that changes nothing has a step and no revision.
CREATE TABLE _pp_steps (
    step INTEGER PRIMARY KEY,
    revision INTEGER,
    object INTEGER NOT NULL,
    structure_before INTEGER,
    structure_after INTEGER,
    inserted INTEGER NOT NULL DEFAULT 0,
    updated INTEGER NOT NULL DEFAULT 0,
    deleted INTEGER NOT NULL DEFAULT 0,
    -- The name of the state that it left, where that state can have been seen.
    head INTEGER,
    -- Whether the journal can still give that state back.
    reachable INTEGER NOT NULL DEFAULT 1
);
CREATE INDEX _pp_steps_by_object ON _pp_steps (object, step);
CREATE INDEX _pp_steps_by_revision ON _pp_steps (revision);

-- A row as it was before a step, in the step's structure_before. With no image: a run of ids that were free.
CREATE TABLE _pp_journal (
    step INTEGER NOT NULL,
    first INTEGER NOT NULL,
    last INTEGER NOT NULL,
    image BLOB,
    PRIMARY KEY (step, first)
) WITHOUT ROWID;

-- The states that updates named as being behind an object.
CREATE TABLE _pp_lineage (object INTEGER NOT NULL, mark INTEGER NOT NULL, PRIMARY KEY (object, mark)) WITHOUT ROWID;

-- A delivery stands while neither its revision nor its anchor is undone.
CREATE TABLE _pp_deliveries (
    key INTEGER PRIMARY KEY,
    object INTEGER NOT NULL,
    step INTEGER NOT NULL,
    revision INTEGER,
    anchor INTEGER,
    head INTEGER,
    structure INTEGER,
    has_rows INTEGER NOT NULL,
    partial INTEGER NOT NULL
);
CREATE INDEX _pp_deliveries_by_object ON _pp_deliveries (object, key);
CREATE INDEX _pp_deliveries_by_step ON _pp_deliveries (step);

-- The base's rows, only where a delivery left the object different from them.
CREATE TABLE _pp_base (
    delivery INTEGER NOT NULL,
    id INTEGER NOT NULL,
    image BLOB,
    PRIMARY KEY (delivery, id)
) WITHOUT ROWID;

-- Update files by digest. One counts as applied while its anchor revision is not undone.
CREATE TABLE _pp_applied (digest TEXT PRIMARY KEY, anchor INTEGER) WITHOUT ROWID;

-- Users, certificates and the audit log are outside the journal, so no history, undo or update reaches them.
CREATE TABLE _pp_users (folded TEXT PRIMARY KEY, name TEXT NOT NULL, user_group TEXT NOT NULL, password_hash TEXT) WITHOUT ROWID;
CREATE TABLE _pp_certificates (folded TEXT PRIMARY KEY, id TEXT NOT NULL, purpose TEXT NOT NULL, der BLOB NOT NULL) WITHOUT ROWID;
CREATE TABLE _pp_audit (number INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT NOT NULL, event TEXT NOT NULL, detail TEXT);

-- Runs of cfgconfig.xml. One with no end is running, or was killed.
CREATE TABLE _pp_runs (
    number INTEGER PRIMARY KEY,
    started TEXT NOT NULL,
    finished TEXT,
    user TEXT NOT NULL,
    folder TEXT NOT NULL,
    outcome TEXT NOT NULL,
    exit INTEGER,
    message TEXT,
    first_revision INTEGER,
    last_revision INTEGER
);

CREATE TABLE _pp_devices (user TEXT NOT NULL, device TEXT NOT NULL, first_seen TEXT NOT NULL, PRIMARY KEY (user, device)) WITHOUT ROWID;
