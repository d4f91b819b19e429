# shellcheck shell=bash
_pputil() {
    local name names=()
    _pputil_options "$@"
    # Without -r, read takes away the backslashes that keep a name in one word.
    # shellcheck disable=SC2162
    read name <<<"${COMP_WORDS[COMP_CWORD]#[\"\'=]}"
    mapfile -t names < <("${COMP_WORDS[0]}" completions bash -- "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$name" 2>/dev/null </dev/null)
    if [ ${#names[@]} -gt 0 ]; then
        COMPREPLY=()
        for name in "${names[@]}"; do COMPREPLY+=("$(printf %q "$name")"); done
    fi
}
