#!/usr/bin/env bash
# Usage: benches/run.sh [promote|by_code|adopted|postgres|folder|fore|series|serve|console|readers|platform|rows|objects|revisions]...   docs/performance.md explains what is measured.
# Needs PostgreSQL, sqlite3, sqldiff, zstd, zip, GNU time, curl, wrk, python3 and lua5.4. PPUTIL names the binary, and RUNS how often each line is timed.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
if [ -z "${PPUTIL:-}" ]; then
  cargo build --release --manifest-path "$project/Cargo.toml"
  PPUTIL=$project/target/release/pputil
fi
PATH=$(cd "$(dirname "$PPUTIL")" && pwd):$PATH
work=$(mktemp -d)
trap 'jobs -p | xargs -r kill 2>/dev/null || true; rm -rf "$work"' EXIT
export PPUTIL_HOME=$work/home
runs=${RUNS:-3}

# timed LABEL COMMAND [PREPARATION] prints the best time and that run's peak memory.
timed() {
  rm -f timings
  for _ in $(seq "$runs"); do
    bash -euc "${3:-}" >/dev/null
    /usr/bin/time -f '%e %M' -a -o timings bash -euo pipefail -c "$2" >/dev/null
  done
  sort -n timings | awk -v label="$1" 'NR == 1 { printf "%-44s %8.2f s %6d MB\n", label, $1, $2 / 1024 }'
}

# codes ROWS EDITION prints a code list. In the second edition, one row in a hundred has another name.
codes() {
  awk -v rows="$1" -v edition="$2" 'BEGIN {
    srand(1); words = split("total other goods works services retail прочие товары услуги работы", word, " ")
    print "code,name,parent,weight"
    for (n = 1; n <= rows; n++) {
      name = word[1 + int(rand() * words)] " " word[1 + int(rand() * words)] " " int(rand() * 10000)
      printf "K%09d,%s%s,%s,%.3f\n", n, name, (edition == 2 && n % 100 == 0 ? " new" : ""), (n >= 20 ? sprintf("K%09d", n / 20) : ""), rand() * 1000
    }
  }'
}

fresh() { echo "rm -f $1*; pputil -q repo create $1"; }

promote() {
  local table='CREATE TABLE D (KEY INTEGER PRIMARY KEY, NAME TEXT, ORD INTEGER, PARENT_KEY INTEGER, code TEXT UNIQUE, weight REAL)'
  local copy='INSERT INTO D (KEY, NAME, ORD, PARENT_KEY, code, weight) SELECT * FROM s.D'
  codes 1000000 1 >1.csv
  codes 1000000 2 >2.csv
  timed "dict import" "pputil -q -r dev.db dict import D 1.csv --parent parent" "$(fresh dev.db)"
  timed "  sqlite3 .import" "sqlite3 t.db 'CREATE TABLE D (code TEXT UNIQUE, name TEXT, parent TEXT, weight REAL)' '.import --csv --skip 1 1.csv D'" "rm -f t.db"
  sqlite3 1.db "$table" "ATTACH 'dev.db' AS s" "$copy"
  timed "update build" "pputil -q -r dev.db update build D -o 1.pefx --update-sequence"
  timed "update apply" "pputil -q -r prod.db update apply 1.pefx" "$(fresh prod.db)"
  timed "  INSERT SELECT" "sqlite3 t.db \"ATTACH '1.db' AS s\" '$copy'" "rm -f t.db; sqlite3 t.db '$table'"
  timed "  dump, zstd, restore" "sqlite3 1.db .dump | zstd -q >1.zst; zstd -dc 1.zst | sqlite3 t.db" "rm -f t.db"
  pputil -q -r dev.db dict import D 2.csv >/dev/null
  sqlite3 2.db "$table" "ATTACH 'dev.db' AS s" "$copy"
  timed "1% delta, build and apply" "pputil -q -r dev.db update build D -o 2.pefx --since 1.pefx; pputil -q -r t.db update apply 2.pefx" "rm -f t.db*; cp prod.db t.db; sync"
  timed "  sqldiff and its script" "sqldiff --primarykey --transaction 1.db 2.db >d.sql; sqlite3 t.db <d.sql" "rm -f t.db*; cp 1.db t.db; sync"
  wc -c 1.pefx 1.zst | head -2
}

by_code() {
  local upsert="BEGIN; DELETE FROM D WHERE code NOT IN (SELECT code FROM s);
    INSERT INTO D SELECT * FROM s WHERE true ON CONFLICT (code) DO UPDATE
    SET name = excluded.name, parent = excluded.parent, weight = excluded.weight
    WHERE (name, parent, weight) IS NOT (excluded.name, excluded.parent, excluded.weight); COMMIT"
  local edition
  for edition in 1 2; do
    codes 1000000 $edition >$edition.csv
    echo "<Update><Dictionary Path='D' File='$edition.csv' Parent='parent'/></Update>" >$edition.xml
    sqlite3 "plain$edition.db" 'CREATE TABLE D (code TEXT UNIQUE, name TEXT, parent TEXT, weight REAL)' ".import --csv --skip 1 $edition.csv D"
    timed "update build from files, edition $edition" "SOURCE_DATE_EPOCH=$edition pputil -q update build --manifest $edition.xml -o code$edition.pefx"
    pputil -q repo create "coded$edition.db"
    pputil -q -r "coded$edition.db" update apply "code$edition.pefx" >/dev/null
  done
  timed "update apply by code, 1% changed" "pputil -q -r t.db update apply code2.pefx" "rm -f t.db*; cp coded1.db t.db; sync"
  timed "  sqlite3 import and upsert" "sqlite3 t.db 'CREATE TEMP TABLE s (code TEXT PRIMARY KEY, name, parent, weight REAL)' '.import --csv --skip 1 2.csv s' '$upsert'" "rm -f t.db*; cp plain1.db t.db; sync"
  timed "diff" "pputil -r coded1.db diff coded2.db --format csv"
  timed "  sqldiff" "sqldiff --primarykey plain1.db plain2.db"
  timed "repo export" "pputil -r coded1.db repo export exported"
}

adopted() {
  local size edition
  seq 200 | sed 's/.*/C&,name &/; 1i code,name' >1.csv
  sed '/^C7,/d; s/name 9$/changed/' 1.csv >2.csv
  codes 1000000 1 >large1.csv
  codes 1000000 2 >large2.csv
  for edition in 1 2; do
    echo "<Update><Table Path='currency' File='$edition.csv' Key='code'/></Update>" >m.xml
    SOURCE_DATE_EPOCH=$edition pputil -q update build --manifest m.xml -o $edition.pefx >/dev/null
    echo "<Update><Table Path='large' File='large$edition.csv' Key='code'/></Update>" >m.xml
    SOURCE_DATE_EPOCH=$edition pputil -q update build --manifest m.xml -o large$edition.pefx >/dev/null
  done
  for size in 0 10000000; do
    rm -f shop.db
    sqlite3 shop.db 'CREATE TABLE currency (id INTEGER PRIMARY KEY, code TEXT UNIQUE, name TEXT)' \
      'CREATE TABLE invoice (id INTEGER PRIMARY KEY, currency_id INTEGER REFERENCES currency)' \
      "INSERT INTO invoice SELECT value, 10 + value % 190 FROM generate_series(1, $size)" 'CREATE INDEX by_currency ON invoice (currency_id)'
    pputil -q repo adopt shop.db
    pputil -q -r shop.db table adopt currency --key code >/dev/null
    pputil -q -r shop.db update apply 1.pefx >/dev/null
    timed "ten updates and undos, $size invoices" "for _ in \$(seq 10); do pputil -q -r shop.db update apply 2.pefx; pputil -q -r shop.db undo; done" sync
  done
  sqlite3 shop.db 'DROP INDEX by_currency'
  timed "one plan, with no index" "pputil -q -r shop.db update plan 2.pefx"

  sqlite3 empty.db 'CREATE TABLE large (id INTEGER PRIMARY KEY, code TEXT UNIQUE, name TEXT, parent INTEGER REFERENCES large, weight REAL)'
  pputil -q repo adopt empty.db
  pputil -q -r empty.db table adopt large --key code >/dev/null
  timed "a million rows into an adopted table" "pputil -q -r full.db update apply large1.pefx" "cp empty.db full.db"
  timed "its next edition, 1% changed" "pputil -q -r t.db update apply large2.pefx" "cp full.db t.db; sync"
  timed "status" "pputil -r t.db status"
  timed "an edit of another object" "pputil -q -r t.db dict create Other; pputil -q -r t.db undo"
  timed "table adopt" "pputil -q -r t.db table adopt large --key code" "cp full.db t.db; pputil -q -r t.db repo abandon; pputil -q repo adopt t.db"
}

# trips COMMAND... prints how many statements pputil sends to the database t.
trips() {
  local before
  psql -qX "$pg/postgres" -c "ALTER DATABASE t SET log_statement = 'all'"
  before=$(grep -ac '^t LOG' "$PPUTIL_TEST_DATA/log" || true)
  pputil -q -r "$pg/t" "$@" >/dev/null
  printf '%-44s %8d round trips\n' "  $*" $(($(grep -ac '^t LOG' "$PPUTIL_TEST_DATA/log") - before))
}

on_server() {
  local pg=$PPUTIL_TEST_SERVER edition name
  export PGSSLMODE=disable
  anew() { echo "psql -qX $pg/postgres -c 'SET client_min_messages = error' -c 'DROP DATABASE IF EXISTS $1' -c 'CREATE DATABASE $1 TEMPLATE $2' -c CHECKPOINT"; }
  pputil -q repo create dev.db
  for edition in 1 2; do
    codes 1000000 $edition | pputil -q -r dev.db dict import D - --parent parent >/dev/null
    pputil -q -r dev.db update build D -o $edition.pefx --update-sequence >/dev/null
    sqlite3 -csv dev.db 'SELECT KEY, NAME, ORD, PARENT_KEY, code, weight FROM D' >$edition.csv
  done
  pputil -q -r dev.db update build D -o delta.pefx --since 1.pefx >/dev/null
  for name in peer ours; do bash -c "$(anew $name template0)"; done
  psql -qX "$pg/peer" -c 'CREATE TABLE d (key bigint PRIMARY KEY, name text, ord bigint, parent_key bigint, code text UNIQUE, weight float8)' -c '\copy d FROM 1.csv csv'
  pputil -q repo create "$pg/ours"
  pputil -q -r "$pg/ours" update apply 1.pefx >/dev/null
  for name in peer ours; do psql -qX "$pg/$name" -c 'VACUUM ANALYZE'; done
  cat >merge.sql <<'END'
CREATE TEMP TABLE s (LIKE d);
\copy s FROM 2.csv csv
ANALYZE s;
DELETE FROM d WHERE NOT EXISTS (SELECT FROM s WHERE s.key = d.key);
MERGE INTO d USING s ON s.key = d.key
WHEN MATCHED AND (d.*) IS DISTINCT FROM (s.*) THEN UPDATE SET name = s.name, ord = s.ord, parent_key = s.parent_key, code = s.code, weight = s.weight
WHEN NOT MATCHED THEN INSERT VALUES (s.*);
END
  timed "first apply" "pputil -q -r $pg/t update apply 1.pefx" "$(anew t template0); pputil -q repo create $pg/t"
  timed "  pg_dump piped to psql" "pg_dump $pg/peer | psql -qX $pg/t" "$(anew t template0)"
  timed "the next edition, whole" "pputil -q -r $pg/t update apply 2.pefx" "$(anew t ours)"
  timed "a 1% delta" "pputil -q -r $pg/t update apply delta.pefx" "$(anew t ours)"
  timed "  COPY and MERGE" "psql -qX1 $pg/t -f merge.sql" "$(anew t peer)"
  bash -c "$(anew t template0)"
  pputil -q repo create "$pg/t"
  trips update apply 1.pefx
  trips update apply 2.pefx
  trips undo
  trips update apply delta.pefx
  trips dict set D K000000001 NAME=changed
  trips status
  trips history
  trips dict export D
  trips update build D -o 3.pefx
  trips repo check
  trips repo backup copy.db
}

folder() {
  mkdir drop && echo '<Start/>' >drop/cfgconfig.xml
  head -c 768M /dev/urandom >drop/large
  head -c 256M /dev/urandom | split -b 64K -a 4 - drop/small
  pputil -q repo create prod.db
  pputil -q cert new --subject Release -o release.pem --id RELEASE --store file >/dev/null
  pputil -q -r prod.db cert save release.pem --for updates >/dev/null
  pputil -r prod.db policy set signed-scripts on
  timed "cfg sign, 1 GB in 4,098 files" "pputil cfg sign drop --sign RELEASE"
  timed "cfg check" "pputil -r prod.db cfg check drop"
  timed "cfg run, which also copies it" "pputil -q -r prod.db cfg run drop"
  timed "  sha256sum" "sha256sum drop/*"
}

fore() {
  local programs=$project/benches/fore name count
  for name in calls arrays text; do
    [ "$(pputil -q fore run "$programs/$name.fore")" = "$(python3 "$programs/$name.py")" ]
    [ "$(lua5.4 "$programs/$name.lua")" = "$(python3 "$programs/$name.py")" ]
    timed "fore run $name" "pputil -q fore run '$programs/$name.fore'"
    timed "  CPython" "python3 '$programs/$name.py'"
    timed "  Lua" "lua5.4 '$programs/$name.lua'"
  done
  for count in 10000 100000 1000000; do
    timed "a script inserts $count elements" "pputil -q -r t.db fore run '$programs/insert.fore' --arg $count" \
      "$(fresh t.db); printf 'code,name\nA,a\n' | pputil -q -r t.db dict import D -"
  done
}

series() {
  awk 'BEGIN { srand(1); print "s,d,v"; for (s = 0; s < 10000; s++) for (m = 0; m < 500; m++) printf "S%05d,%d-%02d,%.2f\n", s, 1980 + m / 12, 1 + m % 12, rand() * 10000 }' >obs.csv
  timed "series import, 5 million" "pputil -q -r s.db series import S obs.csv --series s --date d --value v" "$(fresh s.db)"
  timed "  sqlite3 .import, same index" "sqlite3 t.db 'CREATE TABLE V (s TEXT, d TEXT, v REAL, UNIQUE (s, d))' '.import --csv --skip 1 obs.csv V'" "rm -f t.db"
  timed "series show, one at a revision" "pputil -r s.db series show S S05000 --revision 1 --format csv"
  timed "meta query, every value" "pputil -r s.db meta query S values --format csv"
}

serve() {
  local url server
  pputil -q repo create web.db
  codes 1000000 1 | pputil -q -r web.db dict import Large - >/dev/null
  pputil -q -r web.db dict set Large K000000001 NAME=changed >/dev/null
  for edition in a b; do
    seq 200 | sed "s/\$/,$edition$edition$edition/; 1i code,name" | pputil -q -r web.db dict import Small - >/dev/null
    pputil -q -r web.db update build Small -o "$edition.pefx" >/dev/null
  done
  exec 3< <(exec pputil -r web.db serve --listen 127.0.0.1:0 2>/dev/null)
  server=$!
  read -r url <&3
  url=$url/api/v0.7/table
  for table in Large Small; do
    curl -fsS -o /dev/null -w "$table: whole %{time_total} s, " "$url/$table"
    curl -fsS -o /dev/null -w '304 %{time_total} s, ' -H 'If-None-Match: *' "$url/$table"
    curl -fsS -o /dev/null -w 'delta %{time_total} s\n' -H 'X-Delta: v1-last' "$url/$table"
  done
  cat >judge.lua <<'END'
local threads = {}
bad = 0
function setup(thread) table.insert(threads, thread) end
function response(status, _, body)
  if status ~= 200 or (body:find("aaa") ~= nil) == (body:find("bbb") ~= nil) then bad = bad + 1 end
end
function done() print("failed or mixed answers: " .. threads[1]:get("bad")) end
END
  wrk --threads 1 --connections 64 --duration 30s --timeout 10s --script judge.lua "$url/Small" &
  local load=$! applied=0
  while kill -0 "$load" 2>/dev/null; do
    for edition in a b; do
      pputil -q -r web.db update apply "$edition.pefx" --batch-mode override --on-conflict overwrite --allow-older --update-sequence >/dev/null
      applied=$((applied + 1))
    done
  done
  echo "updates applied meanwhile: $applied; server $(grep VmHWM "/proc/$server/status")"
  kill "$server"
}

# console URL times what the console asks for: the first request, and the median of the next 21. With no URL, on SQLite.
console() {
  local url rows asked asked_here
  pputil -q repo create "${1:-web.db}"
  export PPUTIL_REPO=${1:-web.db}
  for rows in 1000 1000000; do codes $rows 1 | pputil -q dict import "D$rows" - --parent parent >/dev/null; done
  exec 3< <(exec pputil serve --listen 127.0.0.1:0 2>/dev/null)
  read -r url <&3
  for asked in 'object?' 'rows?' 'level?' 'level?parent=KEY&' 'rows?q=no+such+word&'; do
    for rows in 1000 1000000; do
      asked_here=${asked/KEY/$(pputil sql "SELECT min(\"KEY\") + 1 FROM \"D$rows\"" --format csv | tail -n 1)}
      for _ in $(seq 22); do curl -fsS -o /dev/null -w '%{time_total}\n' "$url/console/data/${asked_here}object=D$rows"; done >timings
      printf '%-24s %8d rows: first %s s, then %s s\n' "$asked" $rows "$(head -n 1 timings)" "$(tail -n +2 timings | sort -n | sed -n 11p)"
    done
  done
  kill $!
  unset PPUTIL_REPO
}

# readers COUNT imports one list from each format.
readers() {
  local runs=1 file
  echo "$1 rows"
  codes "$1" 1 >list.csv
  gzip -kf list.csv && zip -q list.zip list.csv
  awk -F, 'NR == 1 { print "<list>"; next } { printf "<row code=\"%s\"><name>%s</name><parent>%s</parent><weight>%s</weight></row>\n", $1, $2, $3, $4 }
    END { print "</list>" }' list.csv >list.xml
  awk -F, 'NR > 1 { printf "%s\"%s\": {\"name\": \"%s\", \"parent\": \"%s\", \"weight\": %s}\n", NR == 2 ? "{" : ",", $1, $2, $3, $4 }
    END { print "}" }' list.csv >map.json
  LC_ALL=C awk -F, -v rows="$1" '
    function number(value, bytes) { for (; bytes > 0; bytes--) { printf "%c", value % 256; value = int(value / 256) } }
    function field(name, type, size) { printf "%s", name; number(0, 11 - length(name)); printf "%s", type; number(0, 4); number(size, 16) }
    NR == 1 { number(3, 1); number(65892, 3); number(rows, 4); number(161, 2); number(71, 22)
      field("code", "C", 10); field("name", "C", 40); field("parent", "C", 10); field("weight", "N", 10); printf "\r"; next }
    { printf " %-10s%-40s%-10s%10s", $1, $2, $3, $4 }' list.csv >list.dbf
  for file in list.csv list.csv.gz list.zip list.xml map.json list.dbf; do
    timed "dict import $file" "pputil -q -r t.db dict import D $file 2>/dev/null" "$(fresh t.db)"
  done
  pputil -q -r t.db dict export D -o list.xlsx
  timed "dict import list.xlsx" "pputil -q -r t.db dict import D list.xlsx 2>/dev/null" "$(fresh t.db)"
}

# rows COUNT times each command that reads or writes a whole dictionary.
rows() {
  local runs=1
  echo "$1 rows"
  codes "$1" 1 >1.csv
  codes "$1" 2 >2.csv
  timed "dict import" "pputil -q -r dev.db dict import D 1.csv --parent parent" "$(fresh dev.db)"
  timed "update build" "pputil -q -r dev.db update build D -o 1.pefx --update-sequence"
  timed "update plan" "pputil -q -r prod.db update plan 1.pefx" "$(fresh prod.db)"
  timed "update apply" "pputil -q -r prod.db update apply 1.pefx"
  timed "dict import, 1% changed" "pputil -q -r dev.db dict import D 2.csv"
  timed "1% delta, build and apply" "pputil -q -r dev.db update build D -o 2.pefx --since 1.pefx; pputil -q -r prod.db update apply 2.pefx"
  timed "history --revision, and undo" "pputil -r prod.db history --revision 2 --format csv; pputil -q -r prod.db undo"
  timed "dict export" "pputil -r prod.db dict export D"
  timed "dict add" "pputil -r prod.db dict add D code=new"
  timed "repo check" "pputil -r prod.db repo check"
  timed "repo backup" "pputil -q -r prod.db repo backup copy.db" "rm -f copy.db"
  rm -f ./*.db 2.csv
  { head -1 1.csv && tail -n +2 1.csv | cut -d, -f1,2,4 | shuf --random-source=1.csv; } | sed '1s/parent,//' >shuffled.csv
  timed "dict import, codes in no order" "pputil -q -r dev.db dict import D shuffled.csv" "$(fresh dev.db)"
}

# objects COUNT
objects() {
  local runs=1
  echo "$1 objects"
  seq "$1" | sed 's/.*/"T&": [{"a": &}]/' | paste -sd, | sed 's/.*/{&}/' >many.json
  timed "table import that creates them" "pputil -q -r many.db table import F many.json" "$(fresh many.db)"
  timed "update build" "pputil -q -r many.db update build F -o many.pefx"
  timed "update apply that creates them" "pputil -q -r t.db update apply many.pefx" "$(fresh t.db)"
  timed "one edit among them" "pputil -q -r many.db sql --write 'UPDATE \"F/T1\" SET a = 0'"
  timed "build and apply of that" "pputil -q -r many.db update build F -o next.pefx; pputil -q -r t.db update apply next.pefx"
  timed "object list and repo check" "pputil -r t.db object list; pputil -r t.db repo check"
  timed "object remove" "pputil -q -r t.db object remove F"
}

# platform COUNT: an update in the platform's layout, with that many reports of 64 KiB.
platform() {
  local n nodes=
  echo "$1 foreign objects"
  mkdir "$1"
  for n in $(seq "$1"); do
    echo "<ALL>$(head -c 49152 /dev/urandom | base64 -w0)</ALL>" >"$1/pef$n.xml"
    nodes+="<NODE FILE_NAME_TAG='pef$n' TYPE='1' UPP='1'><FOLDER/><OBJECT KEY='$n' ID='R$n' CLASS='2562'/></NODE>"
  done
  nodes="<NODE TYPE='1' UPP='1'><FOLDER>$nodes</FOLDER><OBJECT KEY='0' ID='F' CLASS='0'/></NODE>"
  echo "<U><UPDATE><CONTENT><ROOT_TAG><FOLDER>$nodes</FOLDER></ROOT_TAG></CONTENT></UPDATE></U>" >"$1/content.xml"
  zip -qj "$1.pefx" "$1"/*
  timed "update apply --keep-unsupported" "pputil -q -r a.db update apply $1.pefx --keep-unsupported" "$(fresh a.db)"
  timed "the same again" "pputil -q -r a.db update apply $1.pefx --keep-unsupported"
  timed "update build" "pputil -q -r a.db update build F -o on.pefx"
  timed "update apply of that" "pputil -q -r b.db update apply on.pefx" "$(fresh b.db)"
  timed "update build --layout platform" "pputil -q -r b.db update build F -o back.pefx --layout platform"
}

# revisions COUNT
revisions() {
  local runs=1
  echo "$1 revisions"
  codes 100 1 >codes.csv
  timed "dict set, that many times" "for n in \$(seq $1); do pputil -r long.db dict set D K000000001 NAME=\$n; done" \
    "$(fresh long.db); pputil -q -r long.db dict import D codes.csv"
  timed "history and repo check" "pputil -r long.db history; pputil -r long.db repo check"
  timed "delta over them all" "pputil -r long.db update build D -o d.pefx --since 1"
  timed "build and apply" "pputil -r long.db update build D -o f.pefx; pputil -r t.db update apply f.pefx --update-sequence" "$(fresh t.db)"
  timed "undo and history prune" "pputil -r long.db undo; pputil -r long.db history prune --keep 1"
}

[ $# -gt 0 ] || set -- promote by_code adopted postgres folder fore series serve console readers platform rows objects revisions
for part in "$@"; do
  mkdir "$work/$part" && cd "$work/$part"
  case $part in
    promote) promote ;;
    by_code) by_code ;;
    adopted) adopted ;;
    postgres) PPUTIL=$PPUTIL POSTGRES_FSYNC=on "$project/scripts/with-postgres.sh" "$project/benches/run.sh" on_server ;;
    on_server) on_server ;;
    folder) folder ;;
    fore) fore ;;
    series) series ;;
    serve) serve ;;
    console) console ""; PPUTIL=$PPUTIL "$project/scripts/with-postgres.sh" "$project/benches/run.sh" console_on_server ;;
    console_on_server) console "$PPUTIL_TEST_SERVER/postgres" ;;
    readers) readers 100000; readers 1000000 ;;
    platform) platform 100; platform 1000 ;;
    rows) rows 1000000; rows 10000000 ;;
    objects) objects 100; objects 1000 ;;
    revisions) revisions 1000; revisions 10000 ;;
    *) echo "unknown part: $part" >&2 && exit 2 ;;
  esac
  rm -rf "${work:?}/$part"
done
