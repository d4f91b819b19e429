#!/usr/bin/env bash
# Builds pputil and promotes a code list in a temporary folder. PPUTIL names a binary to use instead.
set -euo pipefail
examples=$(cd "$(dirname "$0")" && pwd)
if [ -z "${PPUTIL:-}" ]; then
  cargo build --release --manifest-path "$examples/../Cargo.toml"
  PPUTIL=${CARGO_TARGET_DIR:-$examples/../target}/release/pputil
fi
PPUTIL=$(command -v "$PPUTIL")
PATH=$(cd "$(dirname "$PPUTIL")" && pwd):$PATH

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp -R "$examples"/{reference,units-next.csv,night} .
unset "${!PPUTIL_@}"
export PPUTIL_HOME=$work/home

say() { printf '\n# %s\n' "$1"; }
show() {
  printf '$'
  printf ' %q' "$@"
  printf '\n'
  "$@"
}

say "A code list is kept as a file, and a release is built from it."
show pputil update build --manifest reference/manifest.xml -o first.pefx

say "Production takes it."
show pputil repo create prod.db --id PROD
show pputil -r PROD update apply first.pefx

say "Production corrects a name by itself."
show pputil -r PROD dict set Units KM NAME=Kilometre
show pputil -r PROD status

say "Production gets a logon, saved for its jobs, and trusts one release key."
show pputil cert new --subject "Release key" -o release.pem --id RELEASE --store file
show pputil -r PROD cert save release.pem --for updates --id RELEASE
echo "correct horse" >password
show pputil -r PROD user add ADMIN --new-password-file password
show pputil -r PROD -u ADMIN --password-file password creds save --store file

say "The file gets its next edition, which is built and signed."
show cp units-next.csv reference/units.csv
show pputil update build --manifest reference/manifest.xml -o night/second.pefx --sign RELEASE
show pputil -r PROD update plan night/second.pefx --rows

say "At night a job runs the folder, with nobody there."
show pputil -r PROD cfg run night --install-dir app
show pputil -r PROD dict show Units --tree
show pputil -r PROD history
pputil -r PROD dict export Units | grep -x 'KM,Kilometre,LENGTH,1000,km' >/dev/null
say "Production kept its own fix, and has the new edition."
