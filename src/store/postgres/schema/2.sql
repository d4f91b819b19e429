-- The tables of ../../sqlite/schema, which says what each is for, with their columns in the same order.
-- All words are compared byte by byte.

CREATE TABLE _pp_repository (sequence bigint NOT NULL, file text);
CREATE TABLE _pp_copies (step bigint PRIMARY KEY);
CREATE TABLE _pp_structures (key bigint PRIMARY KEY, xml text NOT NULL);
CREATE TABLE _pp_objects (
    key bigint PRIMARY KEY, path text NOT NULL, folded text NOT NULL UNIQUE,
    structure bigint, highest_id bigint NOT NULL DEFAULT 0, unverified bigint NOT NULL DEFAULT 0
);
CREATE TABLE _pp_revisions (
    number bigint PRIMARY KEY, id bigint NOT NULL, time text NOT NULL, "user" text,
    action text NOT NULL, comment text, signer text, undoes bigint, undone_by bigint,
    pruned bigint NOT NULL DEFAULT 0
);
CREATE TABLE _pp_steps (
    step bigint PRIMARY KEY, revision bigint, object bigint NOT NULL, structure_before bigint,
    structure_after bigint, inserted bigint NOT NULL DEFAULT 0, updated bigint NOT NULL DEFAULT 0,
    deleted bigint NOT NULL DEFAULT 0, head bigint, reachable bigint NOT NULL DEFAULT 1
);
CREATE INDEX _pp_steps_by_object ON _pp_steps (object, step);
CREATE INDEX _pp_steps_by_revision ON _pp_steps (revision);
CREATE TABLE _pp_journal (
    step bigint NOT NULL, first bigint NOT NULL, last bigint NOT NULL, image bytea,
    PRIMARY KEY (step, first)
);
CREATE TABLE _pp_lineage (object bigint NOT NULL, mark bigint NOT NULL, PRIMARY KEY (object, mark));
CREATE TABLE _pp_deliveries (
    key bigint PRIMARY KEY, object bigint NOT NULL, step bigint NOT NULL,
    revision bigint, anchor bigint, head bigint, structure bigint, has_rows bigint NOT NULL,
    partial bigint NOT NULL
);
CREATE INDEX _pp_deliveries_by_object ON _pp_deliveries (object, key);
CREATE INDEX _pp_deliveries_by_step ON _pp_deliveries (step);
CREATE TABLE _pp_base (delivery bigint NOT NULL, id bigint NOT NULL, image bytea, PRIMARY KEY (delivery, id));
CREATE TABLE _pp_applied (digest text PRIMARY KEY, anchor bigint);
CREATE TABLE _pp_users (folded text PRIMARY KEY, name text NOT NULL, user_group text NOT NULL, password_hash text);
CREATE TABLE _pp_certificates (folded text PRIMARY KEY, id text NOT NULL, purpose text NOT NULL, der bytea NOT NULL);
CREATE TABLE _pp_audit (
    number bigint PRIMARY KEY, time text NOT NULL, "user" text NOT NULL,
    event text NOT NULL, detail text
);
CREATE TABLE _pp_runs (
    number bigint PRIMARY KEY, started text NOT NULL, finished text, "user" text NOT NULL,
    folder text NOT NULL, outcome text NOT NULL, exit bigint, message text,
    first_revision bigint, last_revision bigint
);
CREATE TABLE _pp_devices (
    "user" text NOT NULL, device text NOT NULL, first_seen text NOT NULL,
    PRIMARY KEY ("user", device)
);
CREATE TABLE _pp_range (first bigint NOT NULL, last bigint NOT NULL);
CREATE TABLE _pp_sources (
    delivery bigint PRIMARY KEY, matched text NOT NULL, created text, content text NOT NULL,
    wide bigint
);
CREATE TABLE _pp_renames (
    delivery bigint NOT NULL, position bigint NOT NULL, old text NOT NULL,
    new text NOT NULL, PRIMARY KEY (delivery, position)
);
CREATE TABLE _pp_wide_base (
    delivery bigint NOT NULL, id bigint NOT NULL, image bytea NOT NULL,
    PRIMARY KEY (delivery, id)
);
CREATE TABLE _pp_moves (
    revision bigint NOT NULL, object bigint NOT NULL, old bigint NOT NULL,
    new bigint NOT NULL, PRIMARY KEY (revision, object, old)
);
CREATE TABLE _pp_ancestors (
    object bigint NOT NULL, mark bigint NOT NULL, delivery bigint NOT NULL,
    PRIMARY KEY (object, mark, delivery)
);
CREATE TABLE _pp_format (version bigint NOT NULL, is_guest bigint NOT NULL);
CREATE TABLE _pp_paths (step bigint PRIMARY KEY, object bigint NOT NULL, old text NOT NULL, new text NOT NULL);
CREATE TABLE _pp_places (object bigint NOT NULL, id bigint NOT NULL, place bytea NOT NULL, PRIMARY KEY (object, id));
CREATE TABLE _pp_echoes (
    object bigint NOT NULL, id bigint NOT NULL, origin text NOT NULL, wanted bytea NOT NULL,
    became bytea NOT NULL, was_assigned bigint NOT NULL, PRIMARY KEY (object, id, origin)
);
CREATE TABLE _pp_policies (name text PRIMARY KEY, value text NOT NULL);
CREATE TABLE _pp_attempts (
    number bigint PRIMARY KEY, time text NOT NULL, "user" text NOT NULL,
    file text NOT NULL, digest text, outcome text NOT NULL, revision_id bigint,
    detail text, run bigint
);
CREATE TABLE _pp_rollbacks (revision bigint PRIMARY KEY);
CREATE TABLE _pp_run_events (number bigint PRIMARY KEY, run bigint NOT NULL, kind text NOT NULL, "text" text NOT NULL);
CREATE TABLE _pp_layouts (object bigint PRIMARY KEY, xml text NOT NULL);
CREATE TABLE _pp_lasting_runs (run bigint PRIMARY KEY);
CREATE TABLE _pp_tokens (
    id bigint PRIMARY KEY, hash text NOT NULL UNIQUE, "user" text NOT NULL, issued text NOT NULL,
    issued_by text NOT NULL, expires text NOT NULL, withdrawn text
);
CREATE TABLE _pp_entries (
    sha256 text NOT NULL, position bigint NOT NULL, bytes bytea NOT NULL, PRIMARY KEY (sha256, position)
);
INSERT INTO _pp_repository (sequence) VALUES (0);

-- Rows as they were before another client first changed them. With no cells: an id that was free.
CREATE TABLE _pp_edits (object bigint, id bigint, cells json, PRIMARY KEY (object, id));

-- A publication of all tables refuses to change a row that has no identity.
ALTER TABLE _pp_repository REPLICA IDENTITY FULL;
ALTER TABLE _pp_range REPLICA IDENTITY FULL;
ALTER TABLE _pp_format REPLICA IDENTITY FULL;
