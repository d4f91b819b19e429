#!/usr/bin/env bash
# Usage: scripts/with-postgres.sh COMMAND...   Runs it beside a throwaway PostgreSQL on loopback.
# The command gets PPUTIL_TEST_SERVER, the superuser's URL, and PPUTIL_TEST_DATA, the server's folder.
# POSTGRES_BIN names the folder of initdb; the default is Debian's newest. POSTGRES_FSYNC=on is for measuring.
set -euo pipefail
bin=${POSTGRES_BIN:-$(dirname "$(find /usr/lib/postgresql -name initdb | sort -V | tail -n 1)")}
folder=$(mktemp -d)
as_owner=()
if [ "$(id -u)" = 0 ]; then as_owner=(setpriv --reuid postgres --regid postgres --clear-groups); fi
server() { (cd "$folder" && "${as_owner[@]}" "$bin/$1" -D data "${@:2}" >/dev/null); }

certify() { openssl req -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -x509 -days 2 -keyout "$folder/$1.key" -out "$folder/$1.crt" "${@:2}" 2>/dev/null; }
certify root -subj /CN=root
certify server -subj /CN=server -CA "$folder/root.crt" -CAkey "$folder/root.key" -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE
certify client -subj /CN=by_certificate -CA "$folder/root.crt" -CAkey "$folder/root.key" -addext basicConstraints=CA:FALSE
if [ "$(id -u)" = 0 ]; then chown -R postgres "$folder"; fi

server initdb -U postgres -A trust -E UTF8 --locale C.UTF-8 --no-sync
cat >"$folder/data/pg_hba.conf" <<END
host all,replication postgres,keeper 127.0.0.1/32 trust
hostssl all by_certificate 127.0.0.1/32 cert
hostssl all all 127.0.0.1/32 scram-sha-256
END
trap 'server pg_ctl stop -m immediate || true; rm -rf "$folder"' EXIT
settings="-k '' -h 127.0.0.1 -c fsync=${POSTGRES_FSYNC:-off} -c log_line_prefix='%d ' -c ssl=on -c ssl_cert_file=../server.crt -c ssl_key_file=../server.key -c ssl_ca_file=../root.crt"
# A port that is taken makes the start fail, and another is tried.
for _ in 1 2 3 4 5; do
  port=$((20000 + RANDOM % 10000))
  if server pg_ctl start -w -l log -o "-p $port $settings"; then break; fi
done
export PPUTIL_TEST_SERVER=postgresql://postgres@127.0.0.1:$port PPUTIL_TEST_DATA=$folder POSTGRES_BIN=$bin
psql -qX "$PPUTIL_TEST_SERVER/postgres" -c 'CREATE ROLE keeper LOGIN'
"$@"
