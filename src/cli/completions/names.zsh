_pputil() {
    local -a names
    names=(${(f)"$(${(Q)words[1]} completions zsh -- "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null </dev/null)"})
    (( $#names )) && compadd -U -a names && return
    _pputil_options "$@"
}
