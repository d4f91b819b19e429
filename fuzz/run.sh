#!/usr/bin/env bash
# Usage: fuzz/run.sh SECONDS [TARGET]...   Needs cargo-fuzz and a C++ compiler; it runs on stable Rust, with no sanitizer.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=$1
shift
[ $# -gt 0 ] || set -- pefx platform journal cfgconfig arguments detect manifest xml_rows dbase archive workbook fore soap ticket
# Apart from the release build, whose flags differ.
export CARGO_TARGET_DIR=fuzz/target CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_STRIP=false
for target in "$@"; do
  mkdir -p "fuzz/corpus/$target"
  cargo fuzz run --sanitizer none --codegen-units 16 "$target" "fuzz/corpus/$target" "fuzz/seeds/$target" -- -max_total_time="$seconds" -len_control=0 -max_len=8192 -timeout=10 -rss_limit_mb=1024
done
