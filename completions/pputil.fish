# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_pputil_global_optspecs
    string join \n r/repo= u/user= password-stdin password-file= cert= role= format= wait= q/quiet h/help V/version
end

function __fish_pputil_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_pputil_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_pputil_using_subcommand
    set -l cmd (__fish_pputil_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c pputil -n "__fish_pputil_needs_command" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_needs_command" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_needs_command" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_needs_command" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_needs_command" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_needs_command" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_needs_command" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_needs_command" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_needs_command" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_needs_command" -s V -l version -d 'Print version'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "repo" -d 'Create, adopt, check, back up, restore and export repositories'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "object" -d 'List, describe, create, rename and remove objects'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "sequence" -d 'Show, raise or bound the number that keys are drawn from'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "dict" -d 'Import, read and edit dictionaries'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "table" -d 'Adopt, import, read and export tables'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "constraint" -d 'Guard what a dictionary or table may hold'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "reference" -d 'Make an attribute hold only the codes of another object'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "series" -d 'Import and read time series'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "rule" -d 'Find observations that look wrong'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "meta" -d 'Read the tables behind a series database'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "sql" -d 'Run SQL over the objects\' tables'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "query" -d 'Save and run queries and procedures'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "fore" -d 'Check and run Fore scripts'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "unit" -d 'Keep Fore sources as objects'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "assembly" -d 'Keep external .NET assemblies as objects'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "update" -d 'Build, inspect and apply .pefx updates'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "cfg" -d 'Check, plan and run an update folder with its cfgconfig.xml'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "policy" -d 'Set the rules that this repository holds updates and scripts to'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "status" -d 'Show what has changed here since each object\'s last delivery'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "diff" -d 'Show how another repository, or a full update, differs from this one'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "history" -d 'List revisions, newest first, or show the rows of one'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "undo" -d 'Take a revision back, as a new revision'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "user" -d 'Add, change and remove users'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "token" -d 'Issue and withdraw tokens for clients of serve'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "login" -d 'Log on, and print the user and group'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "audit" -d 'List failed logons and changes to users, tokens, certificates and policies, newest first'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "creds" -d 'Save passwords, so that jobs log on unattended'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "cert" -d 'Make certificates, and choose those that a repository trusts'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "key" -d 'Save private keys'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "serve" -d 'Serve the console, tables and their deltas over HTTP, read-only'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "device" -d 'List the devices that have asked for tables'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "doctor" -d 'Say what would stop this account\'s jobs, and how to mend it; with no -r, for every listed repository'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "completions" -d 'Print the completion script for a shell'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "man" -d 'Print a man page, or write them all to a folder'
complete -c pputil -n "__fish_pputil_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "create" -d 'Create an empty repository'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "adopt" -d 'Make an application\'s database a repository too'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "abandon" -d 'Take all of pputil\'s own out of an adopted database, history included; objects\' tables stay'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "add" -d 'Add a repository to the list, so that -r ID finds it'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "remove" -d 'Take a repository out of the list; the repository itself stays'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "list" -d 'Show the repository list'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "info" -d 'Show a repository\'s place, format and size'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "check" -d 'Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "backup" -d 'Copy one committed state to a new SQLite file, while others write'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "restore" -d 'Take pputil\'s objects and records back to a backup, while others have the repository open'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "export" -d 'Write objects as files and a manifest, to keep in git and build from'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and not __fish_seen_subcommand_from create adopt abandon add remove list info check backup restore export help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l id -d 'Also add it to the list under this id' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from create" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l id -d 'Also add it to the list under this id' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from adopt" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from abandon" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from info" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from check" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from backup" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from restore" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from export" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "create" -d 'Create an empty repository'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "adopt" -d 'Make an application\'s database a repository too'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "abandon" -d 'Take all of pputil\'s own out of an adopted database, history included; objects\' tables stay'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "add" -d 'Add a repository to the list, so that -r ID finds it'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Take a repository out of the list; the repository itself stays'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "list" -d 'Show the repository list'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "info" -d 'Show a repository\'s place, format and size'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "check" -d 'Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "backup" -d 'Copy one committed state to a new SQLite file, while others write'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "restore" -d 'Take pputil\'s objects and records back to a backup, while others have the repository open'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "export" -d 'Write objects as files and a manifest, to keep in git and build from'
complete -c pputil -n "__fish_pputil_using_subcommand repo; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -f -a "list" -d 'List every object with its class and its number of rows'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -f -a "show" -d 'Show an object\'s structure'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -f -a "create" -d 'Make an assembly for units, a database for scripts\' SQL, or a cube with its fact dimension'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -f -a "rename" -d 'Give an object or a folder another path; it travels as a rename'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -f -a "remove" -d 'Remove an object, or a folder with all in it; undo brings it back. An adopted table stays'
complete -c pputil -n "__fish_pputil_using_subcommand object; and not __fish_seen_subcommand_from list show create rename remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l entry -d 'Print an entry that it has kept from the platform\'s update, such as xml' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l class -d 'What it is' -r -f -a "assembly\t''
database\t''
cube\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from create" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from rename" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from help" -f -a "list" -d 'List every object with its class and its number of rows'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from help" -f -a "show" -d 'Show an object\'s structure'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from help" -f -a "create" -d 'Make an assembly for units, a database for scripts\' SQL, or a cube with its fact dimension'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from help" -f -a "rename" -d 'Give an object or a folder another path; it travels as a rename'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove an object, or a folder with all in it; undo brings it back. An adopted table stays'
complete -c pputil -n "__fish_pputil_using_subcommand object; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -f -a "show" -d 'Show the last number that was given out'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -f -a "set" -d 'Raise the sequence'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -f -a "range" -d 'Give out keys only from this range, whatever keys arrive'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and not __fish_seen_subcommand_from show set range help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from range" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from help" -f -a "show" -d 'Show the last number that was given out'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from help" -f -a "set" -d 'Raise the sequence'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from help" -f -a "range" -d 'Give out keys only from this range, whatever keys arrive'
complete -c pputil -n "__fish_pputil_using_subcommand sequence; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "import" -d 'Load a file into a dictionary, creating it the first time'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "create" -d 'Create an empty dictionary or fact dimension'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "attribute" -d 'Add, rename and remove attributes, and give them roles'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "levels" -d 'List the hierarchy\'s levels, or set them'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "show" -d 'List a dictionary\'s elements with their stored attributes'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "export" -d 'Write a dictionary out with the columns that it was imported with'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "add" -d 'Add an element, and print its key'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "set" -d 'Change an element\'s values or its parent'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "remove" -d 'Remove an element'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and not __fish_seen_subcommand_from import create attribute levels show export add set remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l key -d 'The columns that identify an element [default: the first]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l name -d 'The column that becomes NAME [default: one called name]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l parent -d 'The column that holds each parent\'s unique key' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l levels -d 'A column for each level, from the top down; a row\'s code is in the last that it fills' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l type -d 'Enforce a type: integer, real, text, date or boolean' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l as-of -d 'The day to work at, in a dated dictionary [default: today]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l encoding -d 'Such as utf-8, utf-16le, windows-1251 or windows-1252' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l delimiter -d 'The character between cells, or `tab`' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l quote -d 'Whether double quotes enclose cells, or are plain text' -r -f -a "double\t''
none\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l sheet -d 'A workbook\'s sheet, a JSON object\'s array, the XML element of a row, or an archive\'s file' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l header-line -d 'The line that holds the header' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l last-line -d 'The last line of the table; -N leaves out the last N lines' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l missing -d 'A text that stands for no value' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l columns -d 'Name the columns of a file that has no header' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l date-order -d 'Whether 01/02/2020 has the day or the month first' -r -f -a "dmy\t''
mdy\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l decimal -d 'The mark before a number\'s decimals' -r -f -a "point\t''
comma\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l parent-by-prefix -d 'An element\'s parent is the longest other code that begins its own'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l prune -d 'Delete the elements that the file lacks'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l skip-invalid -d 'Load the good rows, list the bad ones, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l strict -d 'Fail on any warning'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l keep-absent -d 'Keep the stored value where a record lacks a field, or a cell has an error'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l verbatim -d 'Take every line under the header as a row, and every cell as it is'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from import" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l fact-dimension -d 'Give it a fact dimension\'s attributes: KEY, NAME and ORDER'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l dated -d 'Keep dated versions of its elements'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from create" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -f -a "list" -d 'List the attributes'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -f -a "add" -d 'Add an attribute'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -f -a "rename" -d 'Rename an attribute and its column; its values stay'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -f -a "remove" -d 'Remove an attribute; undo brings its values back'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -f -a "role" -d 'Make an attribute the one that identifies, names or orders elements'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from attribute" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l set -d 'Name the levels, from the top down; \'\' for none' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l organize -d 'Make one level for each depth that the hierarchy has'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from levels" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l as-of -d 'The day to work at, in a dated dictionary [default: today]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l where -d 'Only the rows for which this SQL condition holds' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l limit -d 'At most this many rows' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l tree -d 'Draw the hierarchy'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l versions -d 'List every version of a dated dictionary'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -s o -l output -d 'A .csv, .json or .xlsx file, in place of standard output' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l as-of -d 'The day to work at, in a dated dictionary [default: today]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l escape-formulas -d 'In CSV, put an apostrophe before text that a spreadsheet would run'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from export" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l under -d 'Its parent' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l as-of -d 'The day to work at, in a dated dictionary [default: today]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l under -d 'Its new parent; \'\' moves it to the top' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l as-of -d 'The day to work at, in a dated dictionary [default: today]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l as-of -d 'The day to work at, in a dated dictionary [default: today]' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l recursive -d 'Also remove all that is under it'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "import" -d 'Load a file into a dictionary, creating it the first time'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "create" -d 'Create an empty dictionary or fact dimension'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "attribute" -d 'Add, rename and remove attributes, and give them roles'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "levels" -d 'List the hierarchy\'s levels, or set them'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "show" -d 'List a dictionary\'s elements with their stored attributes'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "export" -d 'Write a dictionary out with the columns that it was imported with'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "add" -d 'Add an element, and print its key'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "set" -d 'Change an element\'s values or its parent'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove an element'
complete -c pputil -n "__fish_pputil_using_subcommand dict; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -f -a "import" -d 'Replace tables\' rows with a file\'s: a table for each JSON array, or one named as the file'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -f -a "adopt" -d 'Manage tables of the application\'s, where they stand'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -f -a "show" -d 'List a table\'s rows'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -f -a "export" -d 'Write a table out with the columns that it was imported with'
complete -c pputil -n "__fish_pputil_using_subcommand table; and not __fish_seen_subcommand_from import adopt show export help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l schema -d 'A JSON Schema that gives the fields\' types' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l key -d 'The columns that identify a row; it is remembered' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l type -d 'Enforce a type: integer, real, text, date or boolean' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l encoding -d 'Such as utf-8, utf-16le, windows-1251 or windows-1252' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l delimiter -d 'The character between cells, or `tab`' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l quote -d 'Whether double quotes enclose cells, or are plain text' -r -f -a "double\t''
none\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l sheet -d 'A workbook\'s sheet, a JSON object\'s array, the XML element of a row, or an archive\'s file' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l header-line -d 'The line that holds the header' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l last-line -d 'The last line of the table; -N leaves out the last N lines' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l missing -d 'A text that stands for no value' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l columns -d 'Name the columns of a file that has no header' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l date-order -d 'Whether 01/02/2020 has the day or the month first' -r -f -a "dmy\t''
mdy\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l decimal -d 'The mark before a number\'s decimals' -r -f -a "point\t''
comma\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l strict -d 'Fail on any warning'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l keep-absent -d 'Keep the stored value where a record lacks a field, or a cell has an error'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l verbatim -d 'Take every line under the header as a row, and every cell as it is'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from import" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l key -d 'The columns that identify a row in every database [default: the primary key]' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from adopt" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l where -d 'Only the rows for which this SQL condition holds' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l limit -d 'At most this many rows' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -s o -l output -d 'A .csv, .json or .xlsx file, in place of standard output' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l escape-formulas -d 'In CSV, put an apostrophe before text that a spreadsheet would run'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from export" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "import" -d 'Replace tables\' rows with a file\'s: a table for each JSON array, or one named as the file'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "adopt" -d 'Manage tables of the application\'s, where they stand'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "show" -d 'List a table\'s rows'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "export" -d 'Write a table out with the columns that it was imported with'
complete -c pputil -n "__fish_pputil_using_subcommand table; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -f -a "add" -d 'Add a condition that every row must meet'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -f -a "list" -d 'List an object\'s constraints'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -f -a "remove" -d 'Remove a constraint'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and not __fish_seen_subcommand_from add list remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from help" -f -a "add" -d 'Add a condition that every row must meet'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from help" -f -a "list" -d 'List an object\'s constraints'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove a constraint'
complete -c pputil -n "__fish_pputil_using_subcommand constraint; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -f -a "add" -d 'Make an attribute hold another object\'s unique key, or nothing'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -f -a "list" -d 'List an object\'s references'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -f -a "remove" -d 'Remove a reference; the values stay'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and not __fish_seen_subcommand_from add list remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from help" -f -a "add" -d 'Make an attribute hold another object\'s unique key, or nothing'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from help" -f -a "list" -d 'List an object\'s references'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove a reference; the values stay'
complete -c pputil -n "__fish_pputil_using_subcommand reference; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "import" -d 'Load observations as a new revision, creating the database the first time'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "list" -d 'List a database\'s series'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "revisions" -d 'List a database\'s revisions: when, who and why'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "show" -d 'List observations, now or at an earlier revision'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "diff" -d 'List the observations that differ between two revisions'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "remove" -d 'Remove a series; earlier revisions still show it'
complete -c pputil -n "__fish_pputil_using_subcommand series; and not __fish_seen_subcommand_from import list revisions show diff remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l series -d 'The columns whose values, joined by |, name each series' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l mnemo -d 'The name of the file\'s only series' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l date -d 'The column of dates or periods; with --wide, of the month or quarter' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l value -d 'The column of numbers' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l flag -d 'The column of each observation\'s flag, which is kept as its CMT' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l date-format -d 'How the dates are written, such as %b-%y' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l attr -d 'A column to keep as an attribute of the series' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l unit -d 'The column of units' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l frequency -d 'In place of what the dates\' spelling says' -r -f -a "year\t''
half-year\t''
quarter\t''
month\t''
week\t''
day\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l scenario -d 'The scenario; -1 is the facts' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l encoding -d 'Such as utf-8, utf-16le, windows-1251 or windows-1252' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l delimiter -d 'The character between cells, or `tab`' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l quote -d 'Whether double quotes enclose cells, or are plain text' -r -f -a "double\t''
none\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l sheet -d 'A workbook\'s sheet, a JSON object\'s array, the XML element of a row, or an archive\'s file' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l header-line -d 'The line that holds the header' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l last-line -d 'The last line of the table; -N leaves out the last N lines' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l missing -d 'A text that stands for no value' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l columns -d 'Name the columns of a file that has no header' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l date-order -d 'Whether 01/02/2020 has the day or the month first' -r -f -a "dmy\t''
mdy\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l decimal -d 'The mark before a number\'s decimals' -r -f -a "point\t''
comma\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l wide -d 'Take the columns whose headers are periods'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l across -d 'Take every column beside --date as a series, named by its header'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l skip-invalid -d 'Load the good observations, list the bad ones, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l prune -d 'Remove the scenario\'s observations that the file lacks'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l strict -d 'Fail on any warning'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l keep-absent -d 'Keep the stored value where a record lacks a field, or a cell has an error'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l verbatim -d 'Take every line under the header as a row, and every cell as it is'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from import" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from revisions" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l revision -d 'As they stood at this revision of the database' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l scenario -d 'The scenario; -1 is the facts' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l plot -d 'Draw them'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l mnemo -d 'Only this series' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l scenario -d 'The scenario; -1 is the facts' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "import" -d 'Load observations as a new revision, creating the database the first time'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "list" -d 'List a database\'s series'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "revisions" -d 'List a database\'s revisions: when, who and why'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "show" -d 'List observations, now or at an earlier revision'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "diff" -d 'List the observations that differ between two revisions'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove a series; earlier revisions still show it'
complete -c pputil -n "__fish_pputil_using_subcommand series; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -f -a "add" -d 'Add a rule to a series database'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -f -a "run" -d 'Run rules and list their exceptions; exit 3 if any is unexplained'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -f -a "list" -d 'List a database\'s rules'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -f -a "remove" -d 'Remove a rule'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -f -a "explain" -d 'Mark exceptions as explained, until their values change'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and not __fish_seen_subcommand_from add run list remove explain help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l kind -d 'What it looks at' -r -f -a "level\t''
growth\t''
missing\t''
revision\t''
outliers\t''
custom\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l min -d 'The lowest value or percentage that passes' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l max -d 'The highest value, percentage or number of deviations that passes' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l where -d 'For a custom rule: the SQL condition that makes an exception' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l scenario -d 'Only this scenario' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from run" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l comment -d 'Why, for the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from explain" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from help" -f -a "add" -d 'Add a rule to a series database'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from help" -f -a "run" -d 'Run rules and list their exceptions; exit 3 if any is unexplained'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from help" -f -a "list" -d 'List a database\'s rules'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove a rule'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from help" -f -a "explain" -d 'Mark exceptions as explained, until their values change'
complete -c pputil -n "__fish_pputil_using_subcommand rule; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -f -a "list" -d 'List a series database\'s metadictionaries, apart from its units'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -f -a "query" -d 'List a metadictionary\'s rows'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and not __fish_seen_subcommand_from list query help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l columns -d 'Only these attributes' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l order -d 'Sort by these attributes; DESC after one turns it round' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l where -d 'Only the rows for which this SQL condition holds' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l limit -d 'At most this many rows' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from query" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from help" -f -a "list" -d 'List a series database\'s metadictionaries, apart from its units'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from help" -f -a "query" -d 'List a metadictionary\'s rows'
complete -c pputil -n "__fish_pputil_using_subcommand meta; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l param -d 'A value for :NAME; given several times, it fills IN (:NAME)' -r
complete -c pputil -n "__fish_pputil_using_subcommand sql" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand sql" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l write -d 'Let it insert, update and delete rows, as a revision that can be undone'
complete -c pputil -n "__fish_pputil_using_subcommand sql" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand sql" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand sql" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -f -a "save" -d 'Save SQL as an object, which travels in updates'
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -f -a "run" -d 'Run a saved query or procedure'
complete -c pputil -n "__fish_pputil_using_subcommand query; and not __fish_seen_subcommand_from save run help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l sql -d 'Its text' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l param -d 'A parameter\'s type: integer, real, text, date or boolean' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l for -d 'Another text for one driver; pputil runs the one for the repository\'s, SQLITE or POSTGRES' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l procedure -d 'It changes rows, in one or more statements'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from save" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l param -d 'A value for :NAME; given several times, it fills IN (:NAME)' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from run" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from help" -f -a "save" -d 'Save SQL as an object, which travels in updates'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from help" -f -a "run" -d 'Run a saved query or procedure'
complete -c pputil -n "__fish_pputil_using_subcommand query; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -f -a "run" -d 'Run a program. Its changes are one revision, or none if it fails'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -f -a "check" -d 'Find the errors in programs, and run nothing; exit with 1 if there are any'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -f -a "library" -d 'Print the reference of the types and members that scripts can use'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and not __fish_seen_subcommand_from run check library help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l entry -d 'The routine to start at [default: Main, else UserProc, else the only Sub]' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l arg -d 'A value for its next parameter' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l with -d 'A unit that it refers to' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l timeout -d 'Stop it after so long, and exit with 124' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from run" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l with -d 'A unit that they refer to' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l syntax -d 'Only parse them, so that names which pputil lacks are no errors'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from check" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from library" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from help" -f -a "run" -d 'Run a program. Its changes are one revision, or none if it fails'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from help" -f -a "check" -d 'Find the errors in programs, and run nothing; exit with 1 if there are any'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from help" -f -a "library" -d 'Print the reference of the types and members that scripts can use'
complete -c pputil -n "__fish_pputil_using_subcommand fore; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -f -a "save" -d 'Save a Fore source as an object, which travels in updates'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -f -a "show" -d 'Print a unit\'s text'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and not __fish_seen_subcommand_from save show help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l references -d 'The units and assemblies whose Public names it uses [default: those that it had]' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from save" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from help" -f -a "save" -d 'Save a Fore source as an object, which travels in updates'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from help" -f -a "show" -d 'Print a unit\'s text'
complete -c pputil -n "__fish_pputil_using_subcommand unit; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -f -a "load" -d 'Keep a compiled .NET assembly, byte for byte. pputil never runs it'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -f -a "extract" -d 'Write an external assembly to a file'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and not __fish_seen_subcommand_from load extract help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from load" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -s o -l output -d 'The file to write' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from extract" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from help" -f -a "load" -d 'Keep a compiled .NET assembly, byte for byte. pputil never runs it'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from help" -f -a "extract" -d 'Write an external assembly to a file'
complete -c pputil -n "__fish_pputil_using_subcommand assembly; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "build" -d 'Pack files or objects into a .pefx update'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "show" -d 'List what an update holds, and print its SQL'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "verify" -d 'Check that an update is whole, and name its signer'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "plan" -d 'Report what applying would do, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "apply" -d 'Merge an update into the repository, whole or not at all'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "log" -d 'List every attempt to apply an update, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand update; and not __fish_seen_subcommand_from build show verify plan apply log help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -s o -l output -d 'The update to write' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l manifest -d 'An XML file that lists files, objects, removals and SQL steps' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l layout -d 'Whose layout to write. The platform\'s is for objects that came from it, and keeps each one\'s part and mode' -r -f -a "pputil\t''
platform\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l part -d 'What of each object to carry [default: data-metadata]' -r -f -a "data-metadata\t''
data\t''
metadata\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l batch-mode -d 'What the update may do to the target\'s rows [default: sync]' -r -f -a "sync\t''
override\t''
update-insert\t''
insert-only\t''
update-only\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l match -d 'Find the target\'s elements by KEY, or by their unique key; files always go by code' -r -f -a "key\t''
code\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l since -d 'Carry only what changed since an earlier update or revision' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l sign -d 'Sign it with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l target -d 'Only for repositories whose policy `name` is one of these' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l expires -d 'Refused after this day (UTC) or time' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l comment -d 'Why, for the target\'s history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l update-sequence -d 'Have the target\'s sequence raised to the delivered keys'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l with-dependencies -d 'Add the objects that these refer to'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from build" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from verify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l conflicts -d 'Write the conflicts to a .csv or .xlsx file, with a column for a choice' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l resolve -d 'Take each conflict\'s choice from a file that `plan --conflicts` wrote' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l on-conflict -d 'What to do where both sides changed one thing' -r -f -a "stop\t''
keep\t''
overwrite\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l batch-mode -d 'Use this mode in place of the update\'s own' -r -f -a "sync\t''
override\t''
update-insert\t''
insert-only\t''
update-only\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l match -d 'Find this repository\'s elements by KEY or by their unique key, whatever the update says' -r -f -a "key\t''
code\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l exit-code -d 'Exit with 3 if anything would change'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l rows -d 'Show every change and conflict, cell by cell'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l update-sequence -d 'Raise the sequence to the delivered keys and versions'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l allow-older -d 'Take an update older than the last, and so take newer changes back'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l allow-unsigned -d 'Take an update with no signature, where one is required'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l skip-unsupported -d 'Leave out objects of classes that pputil does not have, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l keep-unsupported -d 'Keep such objects whole, with the class foreign'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from plan" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l resolve -d 'Take each conflict\'s choice from a file that `plan --conflicts` wrote' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l on-conflict -d 'What to do where both sides changed one thing' -r -f -a "stop\t''
keep\t''
overwrite\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l batch-mode -d 'Use this mode in place of the update\'s own' -r -f -a "sync\t''
override\t''
update-insert\t''
insert-only\t''
update-only\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l match -d 'Find this repository\'s elements by KEY or by their unique key, whatever the update says' -r -f -a "key\t''
code\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l update-sequence -d 'Raise the sequence to the delivered keys and versions'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l allow-older -d 'Take an update older than the last, and so take newer changes back'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l allow-unsigned -d 'Take an update with no signature, where one is required'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l skip-unsupported -d 'Leave out objects of classes that pputil does not have, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l keep-unsupported -d 'Keep such objects whole, with the class foreign'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from apply" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l limit -d 'At most this many attempts' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from log" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "build" -d 'Pack files or objects into a .pefx update'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "show" -d 'List what an update holds, and print its SQL'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "verify" -d 'Check that an update is whole, and name its signer'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "plan" -d 'Report what applying would do, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "apply" -d 'Merge an update into the repository, whole or not at all'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "log" -d 'List every attempt to apply an update, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand update; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "check" -d 'Check a folder\'s script, try its updates, and change nothing'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "plan" -d 'Say for each step what would happen, and why'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "run" -d 'Run the script and apply the folder\'s updates; roll back if it stops'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "sign" -d 'Sign the script and every file of its folder, as cfgconfig.sig'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "history" -d 'Say what each run did, held and left, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "verify" -d 'Compare the installed files with the last run\'s checksums; exit 3 if they differ'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and not __fish_seen_subcommand_from check plan run sign history verify help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l install-dir -d 'The value of #INSTALLDIR#, and where releases are kept' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l system32-dir -d 'The value of #SYSTEM32DIR#' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l registry -d 'A .reg export or settings.xml, in place of the registry' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l on-conflict -d 'What to do where both sides changed one thing' -r -f -a "stop\t''
keep\t''
overwrite\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l batch-mode -d 'Use this mode in place of the update\'s own' -r -f -a "sync\t''
override\t''
update-insert\t''
insert-only\t''
update-only\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l match -d 'Find this repository\'s elements by KEY or by their unique key, whatever the update says' -r -f -a "key\t''
code\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l update-sequence -d 'Raise the sequence to the delivered keys and versions'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l allow-older -d 'Take an update older than the last, and so take newer changes back'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l allow-unsigned -d 'Take an update with no signature, where one is required'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l skip-unsupported -d 'Leave out objects of classes that pputil does not have, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l keep-unsupported -d 'Keep such objects whole, with the class foreign'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from check" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l install-dir -d 'The value of #INSTALLDIR#, and where releases are kept' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l system32-dir -d 'The value of #SYSTEM32DIR#' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l registry -d 'A .reg export or settings.xml, in place of the registry' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l on-conflict -d 'What to do where both sides changed one thing' -r -f -a "stop\t''
keep\t''
overwrite\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l batch-mode -d 'Use this mode in place of the update\'s own' -r -f -a "sync\t''
override\t''
update-insert\t''
insert-only\t''
update-only\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l match -d 'Find this repository\'s elements by KEY or by their unique key, whatever the update says' -r -f -a "key\t''
code\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l os-name -d 'Plan for this system' -r -f -a "Linux\t''
macOS\t''
Win7\t''
Win8\t''
Win8.1\t''
Win10\t''
WinServer2008\t''
WinServer2008R2\t''
WinServer2012\t''
WinServer2012R2\t''
WinServer2016\t''
WinServer2019\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l os-version -d 'Plan for this version of Windows, such as 10.0' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l service-pack -d 'Plan for this service pack' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l platform -d 'Plan for this processor' -r -f -a "x86\t''
x64\t''
arm64\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l update-sequence -d 'Raise the sequence to the delivered keys and versions'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l allow-older -d 'Take an update older than the last, and so take newer changes back'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l allow-unsigned -d 'Take an update with no signature, where one is required'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l skip-unsupported -d 'Leave out objects of classes that pputil does not have, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l keep-unsupported -d 'Keep such objects whole, with the class foreign'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from plan" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l install-dir -d 'The value of #INSTALLDIR#, and where releases are kept' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l system32-dir -d 'The value of #SYSTEM32DIR#' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l registry -d 'A .reg export or settings.xml, in place of the registry' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l on-conflict -d 'What to do where both sides changed one thing' -r -f -a "stop\t''
keep\t''
overwrite\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l batch-mode -d 'Use this mode in place of the update\'s own' -r -f -a "sync\t''
override\t''
update-insert\t''
insert-only\t''
update-only\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l match -d 'Find this repository\'s elements by KEY or by their unique key, whatever the update says' -r -f -a "key\t''
code\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l max-deletes -d 'Stop if more of an object would be deleted, in place of the policy' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l update-sequence -d 'Raise the sequence to the delivered keys and versions'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l allow-older -d 'Take an update older than the last, and so take newer changes back'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l allow-unsigned -d 'Take an update with no signature, where one is required'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l skip-unsupported -d 'Leave out objects of classes that pputil does not have, and exit with 3'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l keep-unsupported -d 'Keep such objects whole, with the class foreign'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l no-rollback -d 'If the run stops, leave what it has done'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from run" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l sign -d 'The certificate whose saved key signs' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l target -d 'Only for repositories whose policy `name` is one of these' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l expires -d 'Refused after this day (UTC) or time' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l install-dir -d 'The value of #INSTALLDIR#, if logs or releases there lie inside the folder' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from sign" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l limit -d 'At most this many runs' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from history" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l install-dir -d 'Taken so that one set of options serves run and verify; the record has whole paths' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from verify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "check" -d 'Check a folder\'s script, try its updates, and change nothing'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "plan" -d 'Say for each step what would happen, and why'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "run" -d 'Run the script and apply the folder\'s updates; roll back if it stops'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "sign" -d 'Sign the script and every file of its folder, as cfgconfig.sig'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "history" -d 'Say what each run did, held and left, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "verify" -d 'Compare the installed files with the last run\'s checksums; exit 3 if they differ'
complete -c pputil -n "__fish_pputil_using_subcommand cfg; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -f -a "set" -d 'Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -f -a "unset" -d 'Take a policy away'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -f -a "list" -d 'List the policies that are set'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and not __fish_seen_subcommand_from set unset list help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from unset" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from help" -f -a "set" -d 'Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from help" -f -a "unset" -d 'Take a policy away'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the policies that are set'
complete -c pputil -n "__fish_pputil_using_subcommand policy; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand status" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand status" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand status" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand status" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand status" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand status" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand status" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand status" -l exit-code -d 'Exit with 3 if anything differs'
complete -c pputil -n "__fish_pputil_using_subcommand status" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand status" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand status" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand diff" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand diff" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l exit-code -d 'Exit with 3 if anything differs'
complete -c pputil -n "__fish_pputil_using_subcommand diff" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand diff" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand diff" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l revision -d 'Show the rows that this revision changed, before and after' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l limit -d 'At most this many revisions' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -a "prune" -d 'Drop old revisions\' rows; they stay listed, and merging is not affected'
complete -c pputil -n "__fish_pputil_using_subcommand history; and not __fish_seen_subcommand_from prune help" -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l keep -d 'Keep this many of the latest revisions whole' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l before -d 'Prune what is older than this revision or date' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from prune" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from help" -f -a "prune" -d 'Drop old revisions\' rows; they stay listed, and merging is not affected'
complete -c pputil -n "__fish_pputil_using_subcommand history; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l update -d 'Take back the last applied update, or that one, and leave later edits' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l on-conflict -d 'What to do where later work has changed the same cell' -r -f -a "stop\t''
keep\t''
overwrite\t''"
complete -c pputil -n "__fish_pputil_using_subcommand undo" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand undo" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l dry-run -d 'Report what would happen, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand undo" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand undo" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand undo" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -f -a "add" -d 'Add a user; the first is an administrator, and turns logon on'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -f -a "password" -d 'Change a user\'s password'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -f -a "remove" -d 'Remove a user'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -f -a "list" -d 'List the users and their groups'
complete -c pputil -n "__fish_pputil_using_subcommand user; and not __fish_seen_subcommand_from add password remove list help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l new-password-file -d 'Read the new password from a file, in place of PPUTIL_NEW_PASSWORD or a prompt' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l group -d 'USERS read; ADMINISTRATORS also write; AUDITORS see only who did what [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l new-password-file -d 'Read the new password from a file, in place of PPUTIL_NEW_PASSWORD or a prompt' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from password" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from help" -f -a "add" -d 'Add a user; the first is an administrator, and turns logon on'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from help" -f -a "password" -d 'Change a user\'s password'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Remove a user'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the users and their groups'
complete -c pputil -n "__fish_pputil_using_subcommand user; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -f -a "add" -d 'Issue a token that `serve` takes for a user; it is printed once'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -f -a "list" -d 'List the tokens that have not been withdrawn'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -f -a "remove" -d 'Withdraw a token, at once and for good'
complete -c pputil -n "__fish_pputil_using_subcommand token; and not __fish_seen_subcommand_from add list remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l days -d 'How long it is valid' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from add" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l all -d 'The withdrawn ones too'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from help" -f -a "add" -d 'Issue a token that `serve` takes for a user; it is printed once'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the tokens that have not been withdrawn'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Withdraw a token, at once and for good'
complete -c pputil -n "__fish_pputil_using_subcommand token; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand login" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand login" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand login" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand login" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand login" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand login" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand login" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand login" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand login" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand login" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l limit -d 'At most this many entries' -r
complete -c pputil -n "__fish_pputil_using_subcommand audit" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand audit" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand audit" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand audit" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand audit" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -f -a "save" -d 'Try a user\'s password and save it, so that jobs log on unattended'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -f -a "list" -d 'List the saved credentials, without their passwords'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -f -a "remove" -d 'Forget a saved password'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -f -a "encrypt" -d 'Print a user\'s name and password sealed with the secret store\'s key, as Crs and Crsa'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and not __fish_seen_subcommand_from save list remove encrypt help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l store -d 'The system keyring, or a file for where there is none, as under cron' -r -f -a "auto\t''
keyring\t''
file\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l audit -d 'The one that `audit` logs on with: in this repository, or in a realm, which is SERVER|POSTGRES or all' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l outside -d 'That of the user whom this name from a provider of logons stands for' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l default -d 'Log on as this user when none is named'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l no-verify -d 'Save the password without trying it'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l database -d 'The password of the PostgreSQL role, in place of a user\'s'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l guest -d 'That of the user whom `serve` lets guests in as'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from save" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l audit -d 'The one that `audit` logs on with: in this repository, or in a realm, which is SERVER|POSTGRES or all' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l outside -d 'That of the user whom this name from a provider of logons stands for' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l database -d 'The password of the PostgreSQL role, in place of a user\'s'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l guest -d 'That of the user whom `serve` lets guests in as'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l store -d 'The system keyring, or a file for where there is none, as under cron' -r -f -a "auto\t''
keyring\t''
file\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from encrypt" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from help" -f -a "save" -d 'Try a user\'s password and save it, so that jobs log on unattended'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the saved credentials, without their passwords'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Forget a saved password'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from help" -f -a "encrypt" -d 'Print a user\'s name and password sealed with the secret store\'s key, as Crs and Crsa'
complete -c pputil -n "__fish_pputil_using_subcommand creds; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -f -a "save" -d 'Have the repository trust a certificate, and print its id'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -f -a "list" -d 'List the repository\'s certificates'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -f -a "show" -d 'Describe a saved certificate, or one in a file'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -f -a "remove" -d 'Stop trusting a certificate'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -f -a "new" -d 'Make a self-signed certificate; its key goes to the secret store'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and not __fish_seen_subcommand_from save list show remove new help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l for -d 'What it vouches for' -r -f -a "logon\t''
updates\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l id -d 'Its id [default: from its bytes]' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from save" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l subject -d 'Whose it is' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -s o -l output -d 'The certificate to write' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l id -d 'Its id [default: from its bytes]' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l days -d 'How long it is valid' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l store -d 'The system keyring, or a file for where there is none, as under cron' -r -f -a "auto\t''
keyring\t''
file\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from new" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from help" -f -a "save" -d 'Have the repository trust a certificate, and print its id'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the repository\'s certificates'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from help" -f -a "show" -d 'Describe a saved certificate, or one in a file'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Stop trusting a certificate'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from help" -f -a "new" -d 'Make a self-signed certificate; its key goes to the secret store'
complete -c pputil -n "__fish_pputil_using_subcommand cert; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -f -a "save" -d 'Save a private key, for signing updates or logging on'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -f -a "list" -d 'List the certificates whose keys are saved'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -f -a "remove" -d 'Forget a saved key'
complete -c pputil -n "__fish_pputil_using_subcommand key; and not __fish_seen_subcommand_from save list remove help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l store -d 'The system keyring, or a file for where there is none, as under cron' -r -f -a "auto\t''
keyring\t''
file\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l certificate -d 'The certificate that the key must fit' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l key-password-file -d 'Read the key file\'s password from a file, in place of PPUTIL_KEY_PASSWORD or a prompt' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from save" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from help" -f -a "save" -d 'Save a private key, for signing updates or logging on'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the certificates whose keys are saved'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from help" -f -a "remove" -d 'Forget a saved key'
complete -c pputil -n "__fish_pputil_using_subcommand key; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l listen -d 'Port 0 takes a free one; the URL is the first line printed' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l tls-cert -d 'The server\'s certificate chain' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l tls-key -d 'Its private key' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l guest -d 'Let clients with no credentials in as this user [default: that of `creds save --guest`]' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l settings -d 'The OAuth providers and LDAP directories [default: settings.xml in the home folder]' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l allow-origin -d 'Let only pages of this origin read the answers, and let a provider send users back to it' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l idle-timeout -d 'End a logon that has not been used for this long' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l insecure -d 'Listen beyond loopback without TLS'
complete -c pputil -n "__fish_pputil_using_subcommand serve" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand serve" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand serve" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -f -a "list" -d 'List the devices that clients have named, with their users'
complete -c pputil -n "__fish_pputil_using_subcommand device; and not __fish_seen_subcommand_from list help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the devices that clients have named, with their users'
complete -c pputil -n "__fish_pputil_using_subcommand device; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l server -d 'Also ask `pputil serve` [default: PPUTIL_SERVER, or http://127.0.0.1:8080]' -r
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand doctor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand completions" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand completions" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand completions" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand completions" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand completions" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand completions" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand completions" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand completions" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand completions" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand completions" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand man" -s o -l output -d 'Write every page into this folder' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand man" -s r -l repo -d 'The repository: an id from the list, a file, or a postgresql:// URL' -r
complete -c pputil -n "__fish_pputil_using_subcommand man" -s u -l user -d 'Who logs on, and is named in the history' -r
complete -c pputil -n "__fish_pputil_using_subcommand man" -l password-file -d 'Read the password from a file, in place of PPUTIL_PASSWORD' -r -F
complete -c pputil -n "__fish_pputil_using_subcommand man" -l cert -d 'Log on by signature, with the key saved for this certificate' -r
complete -c pputil -n "__fish_pputil_using_subcommand man" -l role -d 'The group in which --cert creates an unknown user [default: USERS]' -r -f -a "ADMINISTRATORS\t''
USERS\t''
AUDITORS\t''"
complete -c pputil -n "__fish_pputil_using_subcommand man" -l format -d 'How results are printed [default: table]' -r -f -a "table\t''
csv\t''
json\t''"
complete -c pputil -n "__fish_pputil_using_subcommand man" -l wait -d 'How long to wait for another writer' -r
complete -c pputil -n "__fish_pputil_using_subcommand man" -l password-stdin -d 'Read the password from the first line of standard input'
complete -c pputil -n "__fish_pputil_using_subcommand man" -s q -l quiet -d 'Print no progress or notices'
complete -c pputil -n "__fish_pputil_using_subcommand man" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "repo" -d 'Create, adopt, check, back up, restore and export repositories'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "object" -d 'List, describe, create, rename and remove objects'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "sequence" -d 'Show, raise or bound the number that keys are drawn from'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "dict" -d 'Import, read and edit dictionaries'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "table" -d 'Adopt, import, read and export tables'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "constraint" -d 'Guard what a dictionary or table may hold'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "reference" -d 'Make an attribute hold only the codes of another object'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "series" -d 'Import and read time series'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "rule" -d 'Find observations that look wrong'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "meta" -d 'Read the tables behind a series database'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "sql" -d 'Run SQL over the objects\' tables'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "query" -d 'Save and run queries and procedures'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "fore" -d 'Check and run Fore scripts'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "unit" -d 'Keep Fore sources as objects'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "assembly" -d 'Keep external .NET assemblies as objects'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "update" -d 'Build, inspect and apply .pefx updates'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "cfg" -d 'Check, plan and run an update folder with its cfgconfig.xml'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "policy" -d 'Set the rules that this repository holds updates and scripts to'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "status" -d 'Show what has changed here since each object\'s last delivery'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "diff" -d 'Show how another repository, or a full update, differs from this one'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "history" -d 'List revisions, newest first, or show the rows of one'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "undo" -d 'Take a revision back, as a new revision'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "user" -d 'Add, change and remove users'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "token" -d 'Issue and withdraw tokens for clients of serve'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "login" -d 'Log on, and print the user and group'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "audit" -d 'List failed logons and changes to users, tokens, certificates and policies, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "creds" -d 'Save passwords, so that jobs log on unattended'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "cert" -d 'Make certificates, and choose those that a repository trusts'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "key" -d 'Save private keys'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "serve" -d 'Serve the console, tables and their deltas over HTTP, read-only'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "device" -d 'List the devices that have asked for tables'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "doctor" -d 'Say what would stop this account\'s jobs, and how to mend it; with no -r, for every listed repository'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "completions" -d 'Print the completion script for a shell'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "man" -d 'Print a man page, or write them all to a folder'
complete -c pputil -n "__fish_pputil_using_subcommand help; and not __fish_seen_subcommand_from repo object sequence dict table constraint reference series rule meta sql query fore unit assembly update cfg policy status diff history undo user token login audit creds cert key serve device doctor completions man help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "create" -d 'Create an empty repository'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "adopt" -d 'Make an application\'s database a repository too'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "abandon" -d 'Take all of pputil\'s own out of an adopted database, history included; objects\' tables stay'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "add" -d 'Add a repository to the list, so that -r ID finds it'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "remove" -d 'Take a repository out of the list; the repository itself stays'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "list" -d 'Show the repository list'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "info" -d 'Show a repository\'s place, format and size'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "check" -d 'Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "backup" -d 'Copy one committed state to a new SQLite file, while others write'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "restore" -d 'Take pputil\'s objects and records back to a backup, while others have the repository open'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from repo" -f -a "export" -d 'Write objects as files and a manifest, to keep in git and build from'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from object" -f -a "list" -d 'List every object with its class and its number of rows'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from object" -f -a "show" -d 'Show an object\'s structure'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from object" -f -a "create" -d 'Make an assembly for units, a database for scripts\' SQL, or a cube with its fact dimension'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from object" -f -a "rename" -d 'Give an object or a folder another path; it travels as a rename'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from object" -f -a "remove" -d 'Remove an object, or a folder with all in it; undo brings it back. An adopted table stays'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from sequence" -f -a "show" -d 'Show the last number that was given out'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from sequence" -f -a "set" -d 'Raise the sequence'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from sequence" -f -a "range" -d 'Give out keys only from this range, whatever keys arrive'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "import" -d 'Load a file into a dictionary, creating it the first time'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "create" -d 'Create an empty dictionary or fact dimension'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "attribute" -d 'Add, rename and remove attributes, and give them roles'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "levels" -d 'List the hierarchy\'s levels, or set them'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "show" -d 'List a dictionary\'s elements with their stored attributes'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "export" -d 'Write a dictionary out with the columns that it was imported with'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "add" -d 'Add an element, and print its key'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "set" -d 'Change an element\'s values or its parent'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from dict" -f -a "remove" -d 'Remove an element'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "import" -d 'Replace tables\' rows with a file\'s: a table for each JSON array, or one named as the file'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "adopt" -d 'Manage tables of the application\'s, where they stand'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "show" -d 'List a table\'s rows'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from table" -f -a "export" -d 'Write a table out with the columns that it was imported with'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from constraint" -f -a "add" -d 'Add a condition that every row must meet'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from constraint" -f -a "list" -d 'List an object\'s constraints'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from constraint" -f -a "remove" -d 'Remove a constraint'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from reference" -f -a "add" -d 'Make an attribute hold another object\'s unique key, or nothing'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from reference" -f -a "list" -d 'List an object\'s references'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from reference" -f -a "remove" -d 'Remove a reference; the values stay'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from series" -f -a "import" -d 'Load observations as a new revision, creating the database the first time'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from series" -f -a "list" -d 'List a database\'s series'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from series" -f -a "revisions" -d 'List a database\'s revisions: when, who and why'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from series" -f -a "show" -d 'List observations, now or at an earlier revision'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from series" -f -a "diff" -d 'List the observations that differ between two revisions'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from series" -f -a "remove" -d 'Remove a series; earlier revisions still show it'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from rule" -f -a "add" -d 'Add a rule to a series database'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from rule" -f -a "run" -d 'Run rules and list their exceptions; exit 3 if any is unexplained'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from rule" -f -a "list" -d 'List a database\'s rules'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from rule" -f -a "remove" -d 'Remove a rule'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from rule" -f -a "explain" -d 'Mark exceptions as explained, until their values change'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from meta" -f -a "list" -d 'List a series database\'s metadictionaries, apart from its units'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from meta" -f -a "query" -d 'List a metadictionary\'s rows'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from query" -f -a "save" -d 'Save SQL as an object, which travels in updates'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from query" -f -a "run" -d 'Run a saved query or procedure'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from fore" -f -a "run" -d 'Run a program. Its changes are one revision, or none if it fails'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from fore" -f -a "check" -d 'Find the errors in programs, and run nothing; exit with 1 if there are any'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from fore" -f -a "library" -d 'Print the reference of the types and members that scripts can use'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from unit" -f -a "save" -d 'Save a Fore source as an object, which travels in updates'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from unit" -f -a "show" -d 'Print a unit\'s text'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from assembly" -f -a "load" -d 'Keep a compiled .NET assembly, byte for byte. pputil never runs it'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from assembly" -f -a "extract" -d 'Write an external assembly to a file'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from update" -f -a "build" -d 'Pack files or objects into a .pefx update'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from update" -f -a "show" -d 'List what an update holds, and print its SQL'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from update" -f -a "verify" -d 'Check that an update is whole, and name its signer'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from update" -f -a "plan" -d 'Report what applying would do, and write nothing'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from update" -f -a "apply" -d 'Merge an update into the repository, whole or not at all'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from update" -f -a "log" -d 'List every attempt to apply an update, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cfg" -f -a "check" -d 'Check a folder\'s script, try its updates, and change nothing'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cfg" -f -a "plan" -d 'Say for each step what would happen, and why'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cfg" -f -a "run" -d 'Run the script and apply the folder\'s updates; roll back if it stops'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cfg" -f -a "sign" -d 'Sign the script and every file of its folder, as cfgconfig.sig'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cfg" -f -a "history" -d 'Say what each run did, held and left, newest first'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cfg" -f -a "verify" -d 'Compare the installed files with the last run\'s checksums; exit 3 if they differ'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from policy" -f -a "set" -d 'Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from policy" -f -a "unset" -d 'Take a policy away'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from policy" -f -a "list" -d 'List the policies that are set'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from history" -f -a "prune" -d 'Drop old revisions\' rows; they stay listed, and merging is not affected'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from user" -f -a "add" -d 'Add a user; the first is an administrator, and turns logon on'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from user" -f -a "password" -d 'Change a user\'s password'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from user" -f -a "remove" -d 'Remove a user'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from user" -f -a "list" -d 'List the users and their groups'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from token" -f -a "add" -d 'Issue a token that `serve` takes for a user; it is printed once'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from token" -f -a "list" -d 'List the tokens that have not been withdrawn'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from token" -f -a "remove" -d 'Withdraw a token, at once and for good'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from creds" -f -a "save" -d 'Try a user\'s password and save it, so that jobs log on unattended'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from creds" -f -a "list" -d 'List the saved credentials, without their passwords'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from creds" -f -a "remove" -d 'Forget a saved password'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from creds" -f -a "encrypt" -d 'Print a user\'s name and password sealed with the secret store\'s key, as Crs and Crsa'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cert" -f -a "save" -d 'Have the repository trust a certificate, and print its id'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cert" -f -a "list" -d 'List the repository\'s certificates'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cert" -f -a "show" -d 'Describe a saved certificate, or one in a file'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cert" -f -a "remove" -d 'Stop trusting a certificate'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from cert" -f -a "new" -d 'Make a self-signed certificate; its key goes to the secret store'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from key" -f -a "save" -d 'Save a private key, for signing updates or logging on'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from key" -f -a "list" -d 'List the certificates whose keys are saved'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from key" -f -a "remove" -d 'Forget a saved key'
complete -c pputil -n "__fish_pputil_using_subcommand help; and __fish_seen_subcommand_from device" -f -a "list" -d 'List the devices that clients have named, with their users'
function __fish_pputil_names
    set -l words (commandline -opc)
    set -l typed (commandline -ct | string unescape)
    command $words[1] completions fish -- $words[2..] "$typed" 2>/dev/null </dev/null
end
complete -c pputil -a '(__fish_pputil_names)'
complete -c pputil -s r -l repo -r -a '(__fish_pputil_names)'
