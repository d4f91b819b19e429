#!/usr/bin/env bash
# Writes man/, completions/ and docs/fore-library.md into the project, or into the folder given. PPUTIL names a binary to use.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
out=${1:-$project}

pputil() {
  if [ -n "${PPUTIL:-}" ]; then "$PPUTIL" "$@"; else cargo run --quiet --manifest-path "$project/Cargo.toml" -- "$@"; fi
}

mkdir -p "$out/man" "$out/completions" "$out/docs"
rm -f "$out"/man/pputil*.1
pputil man -o "$out/man"
pputil completions bash >"$out/completions/pputil.bash"
pputil completions zsh >"$out/completions/_pputil"
pputil completions fish >"$out/completions/pputil.fish"
pputil completions powershell >"$out/completions/_pputil.ps1"
pputil fore library >"$out/docs/fore-library.md"
