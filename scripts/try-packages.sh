#!/usr/bin/env bash
# Installs the committed source in three ways outside the checkout, and plays the README's story with each.
# Needs cargo-deb and dpkg. The crate and git installs are debug builds, to save two release builds.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$project/target}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$project"

# play LABEL BINARY EXAMPLES
play() {
  (cd "$work" && PPUTIL=$2 "$3/promote.sh" >"$work/log" 2>&1) || { cat "$work/log" && exit 1; }
  echo "$1: $(tail -1 "$work/log")"
}

version=$(cargo pkgid | sed 's/.*[#@]//')
cargo package --quiet --locked --no-verify
tar -xzf "$CARGO_TARGET_DIR/package/pputil-$version.crate" -C "$work"
cargo install --quiet --locked --debug --path "$work/pputil-$version" --root "$work/crate"
play crate "$work/crate/bin/pputil" "$work/pputil-$version/examples"

cargo install --quiet --locked --debug --git "file://$project" --rev "$(git rev-parse HEAD)" pputil --root "$work/git"
play git "$work/git/bin/pputil" "$project/examples"

cargo deb --quiet --locked --output "$work/pputil.deb" >/dev/null
dpkg --extract "$work/pputil.deb" "$work/deb"
for file in man/man1/pputil-update-apply.1.gz bash-completion/completions/pputil zsh/vendor-completions/_pputil; do
  test -s "$work/deb/usr/share/$file"
done
play deb "$work/deb/usr/bin/pputil" "$work/deb/usr/share/doc/pputil/examples"
