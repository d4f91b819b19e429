function __fish_pputil_names
    set -l words (commandline -opc)
    set -l typed (commandline -ct | string unescape)
    command $words[1] completions fish -- $words[2..] "$typed" 2>/dev/null </dev/null
end
complete -c pputil -a '(__fish_pputil_names)'
complete -c pputil -s r -l repo -r -a '(__fish_pputil_names)'
