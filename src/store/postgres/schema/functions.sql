-- A row's id, given the names of its key's column and of its version's.
CREATE FUNCTION _pp_id(cells json, key text, version text) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN (cells ->> version)::bigint > 0 THEN cells ->> version ELSE cells ->> key END::bigint
$$;

-- Notes what another client changes. It has pputil's rights, so that the client needs none in this schema.
-- Its arguments are the object's key, and those two names.
CREATE FUNCTION _pp_note() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path = pg_catalog, pg_temp SET extra_float_digits = 3 SET IntervalStyle = postgres AS $$
BEGIN
    IF TG_OP = 'TRUNCATE' THEN
        EXECUTE format('INSERT INTO _pp._pp_edits SELECT $1, _pp._pp_id(cells, $2, $3), cells
            FROM (SELECT to_json(t.*) AS cells FROM %s t) earlier ON CONFLICT DO NOTHING', TG_RELID::regclass)
        USING TG_ARGV[0]::bigint, TG_ARGV[1], TG_ARGV[2];
    END IF;
    IF TG_OP IN ('UPDATE', 'DELETE') THEN
        INSERT INTO _pp._pp_edits VALUES (TG_ARGV[0]::bigint, _pp._pp_id(to_json(OLD), TG_ARGV[1], TG_ARGV[2]), to_json(OLD))
        ON CONFLICT DO NOTHING;
    END IF;
    IF TG_OP IN ('UPDATE', 'INSERT') THEN
        INSERT INTO _pp._pp_edits VALUES (TG_ARGV[0]::bigint, _pp._pp_id(to_json(NEW), TG_ARGV[1], TG_ARGV[2]))
        ON CONFLICT DO NOTHING;
    END IF;
    RETURN NULL;
END $$;
REVOKE ALL ON FUNCTION _pp_note FROM PUBLIC;

-- The platform's text functions, as src/model/text_functions.rs has them. Every argument is given as text.
CREATE FUNCTION _pp_number(text) RETURNS int LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT greatest(least(trunc($1::numeric), 1e9), -1e9)::int
$$;
CREATE FUNCTION _pp_position(text, text) RETURNS int LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT CASE WHEN n >= 0 THEN greatest(n, 1) WHEN length($1) + n >= 0 THEN length($1) + n + 1 END FROM _pp._pp_number($2) n
$$;
CREATE FUNCTION _pp_fn_chr(text) RETURNS text LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT CASE WHEN n BETWEEN 1 AND 1114111 AND n NOT BETWEEN 55296 AND 57343 THEN chr(n) END FROM _pp._pp_number($1) n
$$;
CREATE FUNCTION _pp_fn_concat3(text, text, text) RETURNS text LANGUAGE sql IMMUTABLE STRICT AS 'SELECT $1 || $2 || $3';
CREATE FUNCTION _pp_fn_upper(text) RETURNS text LANGUAGE sql IMMUTABLE STRICT AS 'SELECT upper($1 COLLATE "und-x-icu") COLLATE "default"';
CREATE FUNCTION _pp_fn_length(text) RETURNS int LANGUAGE sql IMMUTABLE STRICT AS 'SELECT length($1)';
CREATE FUNCTION _pp_fn_substr(text, text, text = '1e9') RETURNS text LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT CASE WHEN n > 0 THEN substr($1, _pp._pp_position($1, $2), n) END FROM _pp._pp_number($3) n
$$;
CREATE FUNCTION _pp_fn_instr(text, text, text = '1', text = '1') RETURNS int LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT coalesce((
        SELECT at FROM _pp._pp_position($1, $3) start, sign(_pp._pp_number($3) + 0.5) direction, generate_series(1, length($1)) at
        WHERE $2 <> '' AND substr($1, at, length($2)) = $2 AND (at - start) * direction >= 0 AND _pp._pp_number($4) > 0
        ORDER BY at * direction OFFSET greatest(_pp._pp_number($4) - 1, 0) LIMIT 1
    ), 0)
$$;
CREATE FUNCTION _pp_fn_lpad(text, text, text = ' ') RETURNS text LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT CASE WHEN n > 0 THEN lpad($1, n, $3) END FROM _pp._pp_number($2) n
$$;
CREATE FUNCTION _pp_fn_rpad(text, text, text = ' ') RETURNS text LANGUAGE sql IMMUTABLE STRICT AS $$
    SELECT CASE WHEN n > 0 THEN rpad($1, n, $3) END FROM _pp._pp_number($2) n
$$;
CREATE FUNCTION _pp_fn_ltrim(text, text = ' ') RETURNS text LANGUAGE sql IMMUTABLE STRICT AS 'SELECT ltrim($1, $2)';
CREATE FUNCTION _pp_fn_rtrim(text, text = ' ') RETURNS text LANGUAGE sql IMMUTABLE STRICT AS 'SELECT rtrim($1, $2)';
CREATE FUNCTION _pp_fn_replace(text, text, text = '') RETURNS text LANGUAGE sql IMMUTABLE STRICT AS 'SELECT replace($1, $2, $3)';
