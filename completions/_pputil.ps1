
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'pputil' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'pputil'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'pputil' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('repo', 'repo', [CompletionResultType]::ParameterValue, 'Create, adopt, check, back up, restore and export repositories')
            [CompletionResult]::new('object', 'object', [CompletionResultType]::ParameterValue, 'List, describe, create, rename and remove objects')
            [CompletionResult]::new('sequence', 'sequence', [CompletionResultType]::ParameterValue, 'Show, raise or bound the number that keys are drawn from')
            [CompletionResult]::new('dict', 'dict', [CompletionResultType]::ParameterValue, 'Import, read and edit dictionaries')
            [CompletionResult]::new('table', 'table', [CompletionResultType]::ParameterValue, 'Adopt, import, read and export tables')
            [CompletionResult]::new('constraint', 'constraint', [CompletionResultType]::ParameterValue, 'Guard what a dictionary or table may hold')
            [CompletionResult]::new('reference', 'reference', [CompletionResultType]::ParameterValue, 'Make an attribute hold only the codes of another object')
            [CompletionResult]::new('series', 'series', [CompletionResultType]::ParameterValue, 'Import and read time series')
            [CompletionResult]::new('rule', 'rule', [CompletionResultType]::ParameterValue, 'Find observations that look wrong')
            [CompletionResult]::new('meta', 'meta', [CompletionResultType]::ParameterValue, 'Read the tables behind a series database')
            [CompletionResult]::new('sql', 'sql', [CompletionResultType]::ParameterValue, 'Run SQL over the objects'' tables')
            [CompletionResult]::new('query', 'query', [CompletionResultType]::ParameterValue, 'Save and run queries and procedures')
            [CompletionResult]::new('fore', 'fore', [CompletionResultType]::ParameterValue, 'Check and run Fore scripts')
            [CompletionResult]::new('unit', 'unit', [CompletionResultType]::ParameterValue, 'Keep Fore sources as objects')
            [CompletionResult]::new('assembly', 'assembly', [CompletionResultType]::ParameterValue, 'Keep external .NET assemblies as objects')
            [CompletionResult]::new('update', 'update', [CompletionResultType]::ParameterValue, 'Build, inspect and apply .pefx updates')
            [CompletionResult]::new('cfg', 'cfg', [CompletionResultType]::ParameterValue, 'Check, plan and run an update folder with its cfgconfig.xml')
            [CompletionResult]::new('policy', 'policy', [CompletionResultType]::ParameterValue, 'Set the rules that this repository holds updates and scripts to')
            [CompletionResult]::new('status', 'status', [CompletionResultType]::ParameterValue, 'Show what has changed here since each object''s last delivery')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show how another repository, or a full update, differs from this one')
            [CompletionResult]::new('history', 'history', [CompletionResultType]::ParameterValue, 'List revisions, newest first, or show the rows of one')
            [CompletionResult]::new('undo', 'undo', [CompletionResultType]::ParameterValue, 'Take a revision back, as a new revision')
            [CompletionResult]::new('user', 'user', [CompletionResultType]::ParameterValue, 'Add, change and remove users')
            [CompletionResult]::new('token', 'token', [CompletionResultType]::ParameterValue, 'Issue and withdraw tokens for clients of serve')
            [CompletionResult]::new('login', 'login', [CompletionResultType]::ParameterValue, 'Log on, and print the user and group')
            [CompletionResult]::new('audit', 'audit', [CompletionResultType]::ParameterValue, 'List failed logons and changes to users, tokens, certificates and policies, newest first')
            [CompletionResult]::new('creds', 'creds', [CompletionResultType]::ParameterValue, 'Save passwords, so that jobs log on unattended')
            [CompletionResult]::new('cert', 'cert', [CompletionResultType]::ParameterValue, 'Make certificates, and choose those that a repository trusts')
            [CompletionResult]::new('key', 'key', [CompletionResultType]::ParameterValue, 'Save private keys')
            [CompletionResult]::new('serve', 'serve', [CompletionResultType]::ParameterValue, 'Serve the console, tables and their deltas over HTTP, read-only')
            [CompletionResult]::new('device', 'device', [CompletionResultType]::ParameterValue, 'List the devices that have asked for tables')
            [CompletionResult]::new('doctor', 'doctor', [CompletionResultType]::ParameterValue, 'Say what would stop this account''s jobs, and how to mend it; with no -r, for every listed repository')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the completion script for a shell')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Print a man page, or write them all to a folder')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;repo' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Create an empty repository')
            [CompletionResult]::new('adopt', 'adopt', [CompletionResultType]::ParameterValue, 'Make an application''s database a repository too')
            [CompletionResult]::new('abandon', 'abandon', [CompletionResultType]::ParameterValue, 'Take all of pputil''s own out of an adopted database, history included; objects'' tables stay')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a repository to the list, so that -r ID finds it')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Take a repository out of the list; the repository itself stays')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'Show the repository list')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a repository''s place, format and size')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem')
            [CompletionResult]::new('backup', 'backup', [CompletionResultType]::ParameterValue, 'Copy one committed state to a new SQLite file, while others write')
            [CompletionResult]::new('restore', 'restore', [CompletionResultType]::ParameterValue, 'Take pputil''s objects and records back to a backup, while others have the repository open')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write objects as files and a manifest, to keep in git and build from')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;repo;create' {
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Also add it to the list under this id')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;adopt' {
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Also add it to the list under this id')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;abandon' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;add' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;info' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;check' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;backup' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;restore' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;export' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;repo;help' {
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Create an empty repository')
            [CompletionResult]::new('adopt', 'adopt', [CompletionResultType]::ParameterValue, 'Make an application''s database a repository too')
            [CompletionResult]::new('abandon', 'abandon', [CompletionResultType]::ParameterValue, 'Take all of pputil''s own out of an adopted database, history included; objects'' tables stay')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a repository to the list, so that -r ID finds it')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Take a repository out of the list; the repository itself stays')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'Show the repository list')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a repository''s place, format and size')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem')
            [CompletionResult]::new('backup', 'backup', [CompletionResultType]::ParameterValue, 'Copy one committed state to a new SQLite file, while others write')
            [CompletionResult]::new('restore', 'restore', [CompletionResultType]::ParameterValue, 'Take pputil''s objects and records back to a backup, while others have the repository open')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write objects as files and a manifest, to keep in git and build from')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;repo;help;create' {
            break
        }
        'pputil;repo;help;adopt' {
            break
        }
        'pputil;repo;help;abandon' {
            break
        }
        'pputil;repo;help;add' {
            break
        }
        'pputil;repo;help;remove' {
            break
        }
        'pputil;repo;help;list' {
            break
        }
        'pputil;repo;help;info' {
            break
        }
        'pputil;repo;help;check' {
            break
        }
        'pputil;repo;help;backup' {
            break
        }
        'pputil;repo;help;restore' {
            break
        }
        'pputil;repo;help;export' {
            break
        }
        'pputil;repo;help;help' {
            break
        }
        'pputil;object' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List every object with its class and its number of rows')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show an object''s structure')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Make an assembly for units, a database for scripts'' SQL, or a cube with its fact dimension')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Give an object or a folder another path; it travels as a rename')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an object, or a folder with all in it; undo brings it back. An adopted table stays')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;object;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;object;show' {
            [CompletionResult]::new('--entry', '--entry', [CompletionResultType]::ParameterName, 'Print an entry that it has kept from the platform''s update, such as xml')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;object;create' {
            [CompletionResult]::new('--class', '--class', [CompletionResultType]::ParameterName, 'What it is')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;object;rename' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;object;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;object;help' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List every object with its class and its number of rows')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show an object''s structure')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Make an assembly for units, a database for scripts'' SQL, or a cube with its fact dimension')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Give an object or a folder another path; it travels as a rename')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an object, or a folder with all in it; undo brings it back. An adopted table stays')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;object;help;list' {
            break
        }
        'pputil;object;help;show' {
            break
        }
        'pputil;object;help;create' {
            break
        }
        'pputil;object;help;rename' {
            break
        }
        'pputil;object;help;remove' {
            break
        }
        'pputil;object;help;help' {
            break
        }
        'pputil;sequence' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show the last number that was given out')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Raise the sequence')
            [CompletionResult]::new('range', 'range', [CompletionResultType]::ParameterValue, 'Give out keys only from this range, whatever keys arrive')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;sequence;show' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;sequence;set' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;sequence;range' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;sequence;help' {
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show the last number that was given out')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Raise the sequence')
            [CompletionResult]::new('range', 'range', [CompletionResultType]::ParameterValue, 'Give out keys only from this range, whatever keys arrive')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;sequence;help;show' {
            break
        }
        'pputil;sequence;help;set' {
            break
        }
        'pputil;sequence;help;range' {
            break
        }
        'pputil;sequence;help;help' {
            break
        }
        'pputil;dict' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Load a file into a dictionary, creating it the first time')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Create an empty dictionary or fact dimension')
            [CompletionResult]::new('attribute', 'attribute', [CompletionResultType]::ParameterValue, 'Add, rename and remove attributes, and give them roles')
            [CompletionResult]::new('levels', 'levels', [CompletionResultType]::ParameterValue, 'List the hierarchy''s levels, or set them')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List a dictionary''s elements with their stored attributes')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a dictionary out with the columns that it was imported with')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an element, and print its key')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Change an element''s values or its parent')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an element')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;dict;import' {
            [CompletionResult]::new('--key', '--key', [CompletionResultType]::ParameterName, 'The columns that identify an element [default: the first]')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'The column that becomes NAME [default: one called name]')
            [CompletionResult]::new('--parent', '--parent', [CompletionResultType]::ParameterName, 'The column that holds each parent''s unique key')
            [CompletionResult]::new('--levels', '--levels', [CompletionResultType]::ParameterName, 'A column for each level, from the top down; a row''s code is in the last that it fills')
            [CompletionResult]::new('--type', '--type', [CompletionResultType]::ParameterName, 'Enforce a type: integer, real, text, date or boolean')
            [CompletionResult]::new('--as-of', '--as-of', [CompletionResultType]::ParameterName, 'The day to work at, in a dated dictionary [default: today]')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'Such as utf-8, utf-16le, windows-1251 or windows-1252')
            [CompletionResult]::new('--delimiter', '--delimiter', [CompletionResultType]::ParameterName, 'The character between cells, or `tab`')
            [CompletionResult]::new('--quote', '--quote', [CompletionResultType]::ParameterName, 'Whether double quotes enclose cells, or are plain text')
            [CompletionResult]::new('--sheet', '--sheet', [CompletionResultType]::ParameterName, 'A workbook''s sheet, a JSON object''s array, the XML element of a row, or an archive''s file')
            [CompletionResult]::new('--header-line', '--header-line', [CompletionResultType]::ParameterName, 'The line that holds the header')
            [CompletionResult]::new('--last-line', '--last-line', [CompletionResultType]::ParameterName, 'The last line of the table; -N leaves out the last N lines')
            [CompletionResult]::new('--missing', '--missing', [CompletionResultType]::ParameterName, 'A text that stands for no value')
            [CompletionResult]::new('--columns', '--columns', [CompletionResultType]::ParameterName, 'Name the columns of a file that has no header')
            [CompletionResult]::new('--date-order', '--date-order', [CompletionResultType]::ParameterName, 'Whether 01/02/2020 has the day or the month first')
            [CompletionResult]::new('--decimal', '--decimal', [CompletionResultType]::ParameterName, 'The mark before a number''s decimals')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--parent-by-prefix', '--parent-by-prefix', [CompletionResultType]::ParameterName, 'An element''s parent is the longest other code that begins its own')
            [CompletionResult]::new('--prune', '--prune', [CompletionResultType]::ParameterName, 'Delete the elements that the file lacks')
            [CompletionResult]::new('--skip-invalid', '--skip-invalid', [CompletionResultType]::ParameterName, 'Load the good rows, list the bad ones, and exit with 3')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--strict', '--strict', [CompletionResultType]::ParameterName, 'Fail on any warning')
            [CompletionResult]::new('--keep-absent', '--keep-absent', [CompletionResultType]::ParameterName, 'Keep the stored value where a record lacks a field, or a cell has an error')
            [CompletionResult]::new('--verbatim', '--verbatim', [CompletionResultType]::ParameterName, 'Take every line under the header as a row, and every cell as it is')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;create' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--fact-dimension', '--fact-dimension', [CompletionResultType]::ParameterName, 'Give it a fact dimension''s attributes: KEY, NAME and ORDER')
            [CompletionResult]::new('--dated', '--dated', [CompletionResultType]::ParameterName, 'Keep dated versions of its elements')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;attribute' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the attributes')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an attribute')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Rename an attribute and its column; its values stay')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an attribute; undo brings its values back')
            [CompletionResult]::new('role', 'role', [CompletionResultType]::ParameterValue, 'Make an attribute the one that identifies, names or orders elements')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;dict;attribute;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;attribute;add' {
            [CompletionResult]::new('--type', '--type', [CompletionResultType]::ParameterName, 'integer, real, text, date or boolean')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;attribute;rename' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;attribute;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;attribute;role' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;attribute;help' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the attributes')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an attribute')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Rename an attribute and its column; its values stay')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an attribute; undo brings its values back')
            [CompletionResult]::new('role', 'role', [CompletionResultType]::ParameterValue, 'Make an attribute the one that identifies, names or orders elements')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;dict;attribute;help;list' {
            break
        }
        'pputil;dict;attribute;help;add' {
            break
        }
        'pputil;dict;attribute;help;rename' {
            break
        }
        'pputil;dict;attribute;help;remove' {
            break
        }
        'pputil;dict;attribute;help;role' {
            break
        }
        'pputil;dict;attribute;help;help' {
            break
        }
        'pputil;dict;levels' {
            [CompletionResult]::new('--set', '--set', [CompletionResultType]::ParameterName, 'Name the levels, from the top down; '''' for none')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--organize', '--organize', [CompletionResultType]::ParameterName, 'Make one level for each depth that the hierarchy has')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;show' {
            [CompletionResult]::new('--as-of', '--as-of', [CompletionResultType]::ParameterName, 'The day to work at, in a dated dictionary [default: today]')
            [CompletionResult]::new('--where', '--where', [CompletionResultType]::ParameterName, 'Only the rows for which this SQL condition holds')
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many rows')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--tree', '--tree', [CompletionResultType]::ParameterName, 'Draw the hierarchy')
            [CompletionResult]::new('--versions', '--versions', [CompletionResultType]::ParameterName, 'List every version of a dated dictionary')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;export' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .csv, .json or .xlsx file, in place of standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .csv, .json or .xlsx file, in place of standard output')
            [CompletionResult]::new('--as-of', '--as-of', [CompletionResultType]::ParameterName, 'The day to work at, in a dated dictionary [default: today]')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--escape-formulas', '--escape-formulas', [CompletionResultType]::ParameterName, 'In CSV, put an apostrophe before text that a spreadsheet would run')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;add' {
            [CompletionResult]::new('--under', '--under', [CompletionResultType]::ParameterName, 'Its parent')
            [CompletionResult]::new('--as-of', '--as-of', [CompletionResultType]::ParameterName, 'The day to work at, in a dated dictionary [default: today]')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;set' {
            [CompletionResult]::new('--under', '--under', [CompletionResultType]::ParameterName, 'Its new parent; '''' moves it to the top')
            [CompletionResult]::new('--as-of', '--as-of', [CompletionResultType]::ParameterName, 'The day to work at, in a dated dictionary [default: today]')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;remove' {
            [CompletionResult]::new('--as-of', '--as-of', [CompletionResultType]::ParameterName, 'The day to work at, in a dated dictionary [default: today]')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--recursive', '--recursive', [CompletionResultType]::ParameterName, 'Also remove all that is under it')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;dict;help' {
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Load a file into a dictionary, creating it the first time')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Create an empty dictionary or fact dimension')
            [CompletionResult]::new('attribute', 'attribute', [CompletionResultType]::ParameterValue, 'Add, rename and remove attributes, and give them roles')
            [CompletionResult]::new('levels', 'levels', [CompletionResultType]::ParameterValue, 'List the hierarchy''s levels, or set them')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List a dictionary''s elements with their stored attributes')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a dictionary out with the columns that it was imported with')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an element, and print its key')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Change an element''s values or its parent')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an element')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;dict;help;import' {
            break
        }
        'pputil;dict;help;create' {
            break
        }
        'pputil;dict;help;attribute' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the attributes')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an attribute')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Rename an attribute and its column; its values stay')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an attribute; undo brings its values back')
            [CompletionResult]::new('role', 'role', [CompletionResultType]::ParameterValue, 'Make an attribute the one that identifies, names or orders elements')
            break
        }
        'pputil;dict;help;attribute;list' {
            break
        }
        'pputil;dict;help;attribute;add' {
            break
        }
        'pputil;dict;help;attribute;rename' {
            break
        }
        'pputil;dict;help;attribute;remove' {
            break
        }
        'pputil;dict;help;attribute;role' {
            break
        }
        'pputil;dict;help;levels' {
            break
        }
        'pputil;dict;help;show' {
            break
        }
        'pputil;dict;help;export' {
            break
        }
        'pputil;dict;help;add' {
            break
        }
        'pputil;dict;help;set' {
            break
        }
        'pputil;dict;help;remove' {
            break
        }
        'pputil;dict;help;help' {
            break
        }
        'pputil;table' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Replace tables'' rows with a file''s: a table for each JSON array, or one named as the file')
            [CompletionResult]::new('adopt', 'adopt', [CompletionResultType]::ParameterValue, 'Manage tables of the application''s, where they stand')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List a table''s rows')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a table out with the columns that it was imported with')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;table;import' {
            [CompletionResult]::new('--schema', '--schema', [CompletionResultType]::ParameterName, 'A JSON Schema that gives the fields'' types')
            [CompletionResult]::new('--key', '--key', [CompletionResultType]::ParameterName, 'The columns that identify a row; it is remembered')
            [CompletionResult]::new('--type', '--type', [CompletionResultType]::ParameterName, 'Enforce a type: integer, real, text, date or boolean')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'Such as utf-8, utf-16le, windows-1251 or windows-1252')
            [CompletionResult]::new('--delimiter', '--delimiter', [CompletionResultType]::ParameterName, 'The character between cells, or `tab`')
            [CompletionResult]::new('--quote', '--quote', [CompletionResultType]::ParameterName, 'Whether double quotes enclose cells, or are plain text')
            [CompletionResult]::new('--sheet', '--sheet', [CompletionResultType]::ParameterName, 'A workbook''s sheet, a JSON object''s array, the XML element of a row, or an archive''s file')
            [CompletionResult]::new('--header-line', '--header-line', [CompletionResultType]::ParameterName, 'The line that holds the header')
            [CompletionResult]::new('--last-line', '--last-line', [CompletionResultType]::ParameterName, 'The last line of the table; -N leaves out the last N lines')
            [CompletionResult]::new('--missing', '--missing', [CompletionResultType]::ParameterName, 'A text that stands for no value')
            [CompletionResult]::new('--columns', '--columns', [CompletionResultType]::ParameterName, 'Name the columns of a file that has no header')
            [CompletionResult]::new('--date-order', '--date-order', [CompletionResultType]::ParameterName, 'Whether 01/02/2020 has the day or the month first')
            [CompletionResult]::new('--decimal', '--decimal', [CompletionResultType]::ParameterName, 'The mark before a number''s decimals')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--strict', '--strict', [CompletionResultType]::ParameterName, 'Fail on any warning')
            [CompletionResult]::new('--keep-absent', '--keep-absent', [CompletionResultType]::ParameterName, 'Keep the stored value where a record lacks a field, or a cell has an error')
            [CompletionResult]::new('--verbatim', '--verbatim', [CompletionResultType]::ParameterName, 'Take every line under the header as a row, and every cell as it is')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;table;adopt' {
            [CompletionResult]::new('--key', '--key', [CompletionResultType]::ParameterName, 'The columns that identify a row in every database [default: the primary key]')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;table;show' {
            [CompletionResult]::new('--where', '--where', [CompletionResultType]::ParameterName, 'Only the rows for which this SQL condition holds')
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many rows')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;table;export' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .csv, .json or .xlsx file, in place of standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .csv, .json or .xlsx file, in place of standard output')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--escape-formulas', '--escape-formulas', [CompletionResultType]::ParameterName, 'In CSV, put an apostrophe before text that a spreadsheet would run')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;table;help' {
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Replace tables'' rows with a file''s: a table for each JSON array, or one named as the file')
            [CompletionResult]::new('adopt', 'adopt', [CompletionResultType]::ParameterValue, 'Manage tables of the application''s, where they stand')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List a table''s rows')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a table out with the columns that it was imported with')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;table;help;import' {
            break
        }
        'pputil;table;help;adopt' {
            break
        }
        'pputil;table;help;show' {
            break
        }
        'pputil;table;help;export' {
            break
        }
        'pputil;table;help;help' {
            break
        }
        'pputil;constraint' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a condition that every row must meet')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List an object''s constraints')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a constraint')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;constraint;add' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;constraint;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;constraint;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;constraint;help' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a condition that every row must meet')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List an object''s constraints')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a constraint')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;constraint;help;add' {
            break
        }
        'pputil;constraint;help;list' {
            break
        }
        'pputil;constraint;help;remove' {
            break
        }
        'pputil;constraint;help;help' {
            break
        }
        'pputil;reference' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Make an attribute hold another object''s unique key, or nothing')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List an object''s references')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a reference; the values stay')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;reference;add' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;reference;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;reference;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;reference;help' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Make an attribute hold another object''s unique key, or nothing')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List an object''s references')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a reference; the values stay')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;reference;help;add' {
            break
        }
        'pputil;reference;help;list' {
            break
        }
        'pputil;reference;help;remove' {
            break
        }
        'pputil;reference;help;help' {
            break
        }
        'pputil;series' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Load observations as a new revision, creating the database the first time')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a database''s series')
            [CompletionResult]::new('revisions', 'revisions', [CompletionResultType]::ParameterValue, 'List a database''s revisions: when, who and why')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List observations, now or at an earlier revision')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'List the observations that differ between two revisions')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a series; earlier revisions still show it')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;series;import' {
            [CompletionResult]::new('--series', '--series', [CompletionResultType]::ParameterName, 'The columns whose values, joined by |, name each series')
            [CompletionResult]::new('--mnemo', '--mnemo', [CompletionResultType]::ParameterName, 'The name of the file''s only series')
            [CompletionResult]::new('--date', '--date', [CompletionResultType]::ParameterName, 'The column of dates or periods; with --wide, of the month or quarter')
            [CompletionResult]::new('--value', '--value', [CompletionResultType]::ParameterName, 'The column of numbers')
            [CompletionResult]::new('--flag', '--flag', [CompletionResultType]::ParameterName, 'The column of each observation''s flag, which is kept as its CMT')
            [CompletionResult]::new('--date-format', '--date-format', [CompletionResultType]::ParameterName, 'How the dates are written, such as %b-%y')
            [CompletionResult]::new('--attr', '--attr', [CompletionResultType]::ParameterName, 'A column to keep as an attribute of the series')
            [CompletionResult]::new('--unit', '--unit', [CompletionResultType]::ParameterName, 'The column of units')
            [CompletionResult]::new('--frequency', '--frequency', [CompletionResultType]::ParameterName, 'In place of what the dates'' spelling says')
            [CompletionResult]::new('--scenario', '--scenario', [CompletionResultType]::ParameterName, 'The scenario; -1 is the facts')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'Such as utf-8, utf-16le, windows-1251 or windows-1252')
            [CompletionResult]::new('--delimiter', '--delimiter', [CompletionResultType]::ParameterName, 'The character between cells, or `tab`')
            [CompletionResult]::new('--quote', '--quote', [CompletionResultType]::ParameterName, 'Whether double quotes enclose cells, or are plain text')
            [CompletionResult]::new('--sheet', '--sheet', [CompletionResultType]::ParameterName, 'A workbook''s sheet, a JSON object''s array, the XML element of a row, or an archive''s file')
            [CompletionResult]::new('--header-line', '--header-line', [CompletionResultType]::ParameterName, 'The line that holds the header')
            [CompletionResult]::new('--last-line', '--last-line', [CompletionResultType]::ParameterName, 'The last line of the table; -N leaves out the last N lines')
            [CompletionResult]::new('--missing', '--missing', [CompletionResultType]::ParameterName, 'A text that stands for no value')
            [CompletionResult]::new('--columns', '--columns', [CompletionResultType]::ParameterName, 'Name the columns of a file that has no header')
            [CompletionResult]::new('--date-order', '--date-order', [CompletionResultType]::ParameterName, 'Whether 01/02/2020 has the day or the month first')
            [CompletionResult]::new('--decimal', '--decimal', [CompletionResultType]::ParameterName, 'The mark before a number''s decimals')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--wide', '--wide', [CompletionResultType]::ParameterName, 'Take the columns whose headers are periods')
            [CompletionResult]::new('--across', '--across', [CompletionResultType]::ParameterName, 'Take every column beside --date as a series, named by its header')
            [CompletionResult]::new('--skip-invalid', '--skip-invalid', [CompletionResultType]::ParameterName, 'Load the good observations, list the bad ones, and exit with 3')
            [CompletionResult]::new('--prune', '--prune', [CompletionResultType]::ParameterName, 'Remove the scenario''s observations that the file lacks')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--strict', '--strict', [CompletionResultType]::ParameterName, 'Fail on any warning')
            [CompletionResult]::new('--keep-absent', '--keep-absent', [CompletionResultType]::ParameterName, 'Keep the stored value where a record lacks a field, or a cell has an error')
            [CompletionResult]::new('--verbatim', '--verbatim', [CompletionResultType]::ParameterName, 'Take every line under the header as a row, and every cell as it is')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;series;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;series;revisions' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;series;show' {
            [CompletionResult]::new('--revision', '--revision', [CompletionResultType]::ParameterName, 'As they stood at this revision of the database')
            [CompletionResult]::new('--scenario', '--scenario', [CompletionResultType]::ParameterName, 'The scenario; -1 is the facts')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--plot', '--plot', [CompletionResultType]::ParameterName, 'Draw them')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;series;diff' {
            [CompletionResult]::new('--mnemo', '--mnemo', [CompletionResultType]::ParameterName, 'Only this series')
            [CompletionResult]::new('--scenario', '--scenario', [CompletionResultType]::ParameterName, 'The scenario; -1 is the facts')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;series;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;series;help' {
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Load observations as a new revision, creating the database the first time')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a database''s series')
            [CompletionResult]::new('revisions', 'revisions', [CompletionResultType]::ParameterValue, 'List a database''s revisions: when, who and why')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List observations, now or at an earlier revision')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'List the observations that differ between two revisions')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a series; earlier revisions still show it')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;series;help;import' {
            break
        }
        'pputil;series;help;list' {
            break
        }
        'pputil;series;help;revisions' {
            break
        }
        'pputil;series;help;show' {
            break
        }
        'pputil;series;help;diff' {
            break
        }
        'pputil;series;help;remove' {
            break
        }
        'pputil;series;help;help' {
            break
        }
        'pputil;rule' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a rule to a series database')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run rules and list their exceptions; exit 3 if any is unexplained')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a database''s rules')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a rule')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Mark exceptions as explained, until their values change')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;rule;add' {
            [CompletionResult]::new('--kind', '--kind', [CompletionResultType]::ParameterName, 'What it looks at')
            [CompletionResult]::new('--min', '--min', [CompletionResultType]::ParameterName, 'The lowest value or percentage that passes')
            [CompletionResult]::new('--max', '--max', [CompletionResultType]::ParameterName, 'The highest value, percentage or number of deviations that passes')
            [CompletionResult]::new('--where', '--where', [CompletionResultType]::ParameterName, 'For a custom rule: the SQL condition that makes an exception')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;rule;run' {
            [CompletionResult]::new('--scenario', '--scenario', [CompletionResultType]::ParameterName, 'Only this scenario')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;rule;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;rule;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;rule;explain' {
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the history')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;rule;help' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a rule to a series database')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run rules and list their exceptions; exit 3 if any is unexplained')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a database''s rules')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a rule')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Mark exceptions as explained, until their values change')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;rule;help;add' {
            break
        }
        'pputil;rule;help;run' {
            break
        }
        'pputil;rule;help;list' {
            break
        }
        'pputil;rule;help;remove' {
            break
        }
        'pputil;rule;help;explain' {
            break
        }
        'pputil;rule;help;help' {
            break
        }
        'pputil;meta' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a series database''s metadictionaries, apart from its units')
            [CompletionResult]::new('query', 'query', [CompletionResultType]::ParameterValue, 'List a metadictionary''s rows')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;meta;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;meta;query' {
            [CompletionResult]::new('--columns', '--columns', [CompletionResultType]::ParameterName, 'Only these attributes')
            [CompletionResult]::new('--order', '--order', [CompletionResultType]::ParameterName, 'Sort by these attributes; DESC after one turns it round')
            [CompletionResult]::new('--where', '--where', [CompletionResultType]::ParameterName, 'Only the rows for which this SQL condition holds')
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many rows')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;meta;help' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a series database''s metadictionaries, apart from its units')
            [CompletionResult]::new('query', 'query', [CompletionResultType]::ParameterValue, 'List a metadictionary''s rows')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;meta;help;list' {
            break
        }
        'pputil;meta;help;query' {
            break
        }
        'pputil;meta;help;help' {
            break
        }
        'pputil;sql' {
            [CompletionResult]::new('--param', '--param', [CompletionResultType]::ParameterName, 'A value for :NAME; given several times, it fills IN (:NAME)')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--write', '--write', [CompletionResultType]::ParameterName, 'Let it insert, update and delete rows, as a revision that can be undone')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;query' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save SQL as an object, which travels in updates')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run a saved query or procedure')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;query;save' {
            [CompletionResult]::new('--sql', '--sql', [CompletionResultType]::ParameterName, 'Its text')
            [CompletionResult]::new('--param', '--param', [CompletionResultType]::ParameterName, 'A parameter''s type: integer, real, text, date or boolean')
            [CompletionResult]::new('--for', '--for', [CompletionResultType]::ParameterName, 'Another text for one driver; pputil runs the one for the repository''s, SQLITE or POSTGRES')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--procedure', '--procedure', [CompletionResultType]::ParameterName, 'It changes rows, in one or more statements')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;query;run' {
            [CompletionResult]::new('--param', '--param', [CompletionResultType]::ParameterName, 'A value for :NAME; given several times, it fills IN (:NAME)')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;query;help' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save SQL as an object, which travels in updates')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run a saved query or procedure')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;query;help;save' {
            break
        }
        'pputil;query;help;run' {
            break
        }
        'pputil;query;help;help' {
            break
        }
        'pputil;fore' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run a program. Its changes are one revision, or none if it fails')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Find the errors in programs, and run nothing; exit with 1 if there are any')
            [CompletionResult]::new('library', 'library', [CompletionResultType]::ParameterValue, 'Print the reference of the types and members that scripts can use')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;fore;run' {
            [CompletionResult]::new('--entry', '--entry', [CompletionResultType]::ParameterName, 'The routine to start at [default: Main, else UserProc, else the only Sub]')
            [CompletionResult]::new('--arg', '--arg', [CompletionResultType]::ParameterName, 'A value for its next parameter')
            [CompletionResult]::new('--with', '--with', [CompletionResultType]::ParameterName, 'A unit that it refers to')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Stop it after so long, and exit with 124')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;fore;check' {
            [CompletionResult]::new('--with', '--with', [CompletionResultType]::ParameterName, 'A unit that they refer to')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--syntax', '--syntax', [CompletionResultType]::ParameterName, 'Only parse them, so that names which pputil lacks are no errors')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;fore;library' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;fore;help' {
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run a program. Its changes are one revision, or none if it fails')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Find the errors in programs, and run nothing; exit with 1 if there are any')
            [CompletionResult]::new('library', 'library', [CompletionResultType]::ParameterValue, 'Print the reference of the types and members that scripts can use')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;fore;help;run' {
            break
        }
        'pputil;fore;help;check' {
            break
        }
        'pputil;fore;help;library' {
            break
        }
        'pputil;fore;help;help' {
            break
        }
        'pputil;unit' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save a Fore source as an object, which travels in updates')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Print a unit''s text')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;unit;save' {
            [CompletionResult]::new('--references', '--references', [CompletionResultType]::ParameterName, 'The units and assemblies whose Public names it uses [default: those that it had]')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;unit;show' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;unit;help' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save a Fore source as an object, which travels in updates')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Print a unit''s text')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;unit;help;save' {
            break
        }
        'pputil;unit;help;show' {
            break
        }
        'pputil;unit;help;help' {
            break
        }
        'pputil;assembly' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('load', 'load', [CompletionResultType]::ParameterValue, 'Keep a compiled .NET assembly, byte for byte. pputil never runs it')
            [CompletionResult]::new('extract', 'extract', [CompletionResultType]::ParameterValue, 'Write an external assembly to a file')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;assembly;load' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;assembly;extract' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file to write')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;assembly;help' {
            [CompletionResult]::new('load', 'load', [CompletionResultType]::ParameterValue, 'Keep a compiled .NET assembly, byte for byte. pputil never runs it')
            [CompletionResult]::new('extract', 'extract', [CompletionResultType]::ParameterValue, 'Write an external assembly to a file')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;assembly;help;load' {
            break
        }
        'pputil;assembly;help;extract' {
            break
        }
        'pputil;assembly;help;help' {
            break
        }
        'pputil;update' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Pack files or objects into a .pefx update')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List what an update holds, and print its SQL')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that an update is whole, and name its signer')
            [CompletionResult]::new('plan', 'plan', [CompletionResultType]::ParameterValue, 'Report what applying would do, and write nothing')
            [CompletionResult]::new('apply', 'apply', [CompletionResultType]::ParameterValue, 'Merge an update into the repository, whole or not at all')
            [CompletionResult]::new('log', 'log', [CompletionResultType]::ParameterValue, 'List every attempt to apply an update, newest first')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;update;build' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The update to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The update to write')
            [CompletionResult]::new('--manifest', '--manifest', [CompletionResultType]::ParameterName, 'An XML file that lists files, objects, removals and SQL steps')
            [CompletionResult]::new('--layout', '--layout', [CompletionResultType]::ParameterName, 'Whose layout to write. The platform''s is for objects that came from it, and keeps each one''s part and mode')
            [CompletionResult]::new('--part', '--part', [CompletionResultType]::ParameterName, 'What of each object to carry [default: data-metadata]')
            [CompletionResult]::new('--batch-mode', '--batch-mode', [CompletionResultType]::ParameterName, 'What the update may do to the target''s rows [default: sync]')
            [CompletionResult]::new('--match', '--match', [CompletionResultType]::ParameterName, 'Find the target''s elements by KEY, or by their unique key; files always go by code')
            [CompletionResult]::new('--since', '--since', [CompletionResultType]::ParameterName, 'Carry only what changed since an earlier update or revision')
            [CompletionResult]::new('--sign', '--sign', [CompletionResultType]::ParameterName, 'Sign it with the key saved for this certificate')
            [CompletionResult]::new('--target', '--target', [CompletionResultType]::ParameterName, 'Only for repositories whose policy `name` is one of these')
            [CompletionResult]::new('--expires', '--expires', [CompletionResultType]::ParameterName, 'Refused after this day (UTC) or time')
            [CompletionResult]::new('--comment', '--comment', [CompletionResultType]::ParameterName, 'Why, for the target''s history')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--update-sequence', '--update-sequence', [CompletionResultType]::ParameterName, 'Have the target''s sequence raised to the delivered keys')
            [CompletionResult]::new('--with-dependencies', '--with-dependencies', [CompletionResultType]::ParameterName, 'Add the objects that these refer to')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;update;show' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;update;verify' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;update;plan' {
            [CompletionResult]::new('--conflicts', '--conflicts', [CompletionResultType]::ParameterName, 'Write the conflicts to a .csv or .xlsx file, with a column for a choice')
            [CompletionResult]::new('--resolve', '--resolve', [CompletionResultType]::ParameterName, 'Take each conflict''s choice from a file that `plan --conflicts` wrote')
            [CompletionResult]::new('--on-conflict', '--on-conflict', [CompletionResultType]::ParameterName, 'What to do where both sides changed one thing')
            [CompletionResult]::new('--batch-mode', '--batch-mode', [CompletionResultType]::ParameterName, 'Use this mode in place of the update''s own')
            [CompletionResult]::new('--match', '--match', [CompletionResultType]::ParameterName, 'Find this repository''s elements by KEY or by their unique key, whatever the update says')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--exit-code', '--exit-code', [CompletionResultType]::ParameterName, 'Exit with 3 if anything would change')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'Show every change and conflict, cell by cell')
            [CompletionResult]::new('--update-sequence', '--update-sequence', [CompletionResultType]::ParameterName, 'Raise the sequence to the delivered keys and versions')
            [CompletionResult]::new('--allow-older', '--allow-older', [CompletionResultType]::ParameterName, 'Take an update older than the last, and so take newer changes back')
            [CompletionResult]::new('--allow-unsigned', '--allow-unsigned', [CompletionResultType]::ParameterName, 'Take an update with no signature, where one is required')
            [CompletionResult]::new('--skip-unsupported', '--skip-unsupported', [CompletionResultType]::ParameterName, 'Leave out objects of classes that pputil does not have, and exit with 3')
            [CompletionResult]::new('--keep-unsupported', '--keep-unsupported', [CompletionResultType]::ParameterName, 'Keep such objects whole, with the class foreign')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;update;apply' {
            [CompletionResult]::new('--resolve', '--resolve', [CompletionResultType]::ParameterName, 'Take each conflict''s choice from a file that `plan --conflicts` wrote')
            [CompletionResult]::new('--on-conflict', '--on-conflict', [CompletionResultType]::ParameterName, 'What to do where both sides changed one thing')
            [CompletionResult]::new('--batch-mode', '--batch-mode', [CompletionResultType]::ParameterName, 'Use this mode in place of the update''s own')
            [CompletionResult]::new('--match', '--match', [CompletionResultType]::ParameterName, 'Find this repository''s elements by KEY or by their unique key, whatever the update says')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--update-sequence', '--update-sequence', [CompletionResultType]::ParameterName, 'Raise the sequence to the delivered keys and versions')
            [CompletionResult]::new('--allow-older', '--allow-older', [CompletionResultType]::ParameterName, 'Take an update older than the last, and so take newer changes back')
            [CompletionResult]::new('--allow-unsigned', '--allow-unsigned', [CompletionResultType]::ParameterName, 'Take an update with no signature, where one is required')
            [CompletionResult]::new('--skip-unsupported', '--skip-unsupported', [CompletionResultType]::ParameterName, 'Leave out objects of classes that pputil does not have, and exit with 3')
            [CompletionResult]::new('--keep-unsupported', '--keep-unsupported', [CompletionResultType]::ParameterName, 'Keep such objects whole, with the class foreign')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;update;log' {
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many attempts')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;update;help' {
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Pack files or objects into a .pefx update')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List what an update holds, and print its SQL')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that an update is whole, and name its signer')
            [CompletionResult]::new('plan', 'plan', [CompletionResultType]::ParameterValue, 'Report what applying would do, and write nothing')
            [CompletionResult]::new('apply', 'apply', [CompletionResultType]::ParameterValue, 'Merge an update into the repository, whole or not at all')
            [CompletionResult]::new('log', 'log', [CompletionResultType]::ParameterValue, 'List every attempt to apply an update, newest first')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;update;help;build' {
            break
        }
        'pputil;update;help;show' {
            break
        }
        'pputil;update;help;verify' {
            break
        }
        'pputil;update;help;plan' {
            break
        }
        'pputil;update;help;apply' {
            break
        }
        'pputil;update;help;log' {
            break
        }
        'pputil;update;help;help' {
            break
        }
        'pputil;cfg' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Check a folder''s script, try its updates, and change nothing')
            [CompletionResult]::new('plan', 'plan', [CompletionResultType]::ParameterValue, 'Say for each step what would happen, and why')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run the script and apply the folder''s updates; roll back if it stops')
            [CompletionResult]::new('sign', 'sign', [CompletionResultType]::ParameterValue, 'Sign the script and every file of its folder, as cfgconfig.sig')
            [CompletionResult]::new('history', 'history', [CompletionResultType]::ParameterValue, 'Say what each run did, held and left, newest first')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Compare the installed files with the last run''s checksums; exit 3 if they differ')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;cfg;check' {
            [CompletionResult]::new('--install-dir', '--install-dir', [CompletionResultType]::ParameterName, 'The value of #INSTALLDIR#, and where releases are kept')
            [CompletionResult]::new('--system32-dir', '--system32-dir', [CompletionResultType]::ParameterName, 'The value of #SYSTEM32DIR#')
            [CompletionResult]::new('--registry', '--registry', [CompletionResultType]::ParameterName, 'A .reg export or settings.xml, in place of the registry')
            [CompletionResult]::new('--on-conflict', '--on-conflict', [CompletionResultType]::ParameterName, 'What to do where both sides changed one thing')
            [CompletionResult]::new('--batch-mode', '--batch-mode', [CompletionResultType]::ParameterName, 'Use this mode in place of the update''s own')
            [CompletionResult]::new('--match', '--match', [CompletionResultType]::ParameterName, 'Find this repository''s elements by KEY or by their unique key, whatever the update says')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--update-sequence', '--update-sequence', [CompletionResultType]::ParameterName, 'Raise the sequence to the delivered keys and versions')
            [CompletionResult]::new('--allow-older', '--allow-older', [CompletionResultType]::ParameterName, 'Take an update older than the last, and so take newer changes back')
            [CompletionResult]::new('--allow-unsigned', '--allow-unsigned', [CompletionResultType]::ParameterName, 'Take an update with no signature, where one is required')
            [CompletionResult]::new('--skip-unsupported', '--skip-unsupported', [CompletionResultType]::ParameterName, 'Leave out objects of classes that pputil does not have, and exit with 3')
            [CompletionResult]::new('--keep-unsupported', '--keep-unsupported', [CompletionResultType]::ParameterName, 'Keep such objects whole, with the class foreign')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cfg;plan' {
            [CompletionResult]::new('--install-dir', '--install-dir', [CompletionResultType]::ParameterName, 'The value of #INSTALLDIR#, and where releases are kept')
            [CompletionResult]::new('--system32-dir', '--system32-dir', [CompletionResultType]::ParameterName, 'The value of #SYSTEM32DIR#')
            [CompletionResult]::new('--registry', '--registry', [CompletionResultType]::ParameterName, 'A .reg export or settings.xml, in place of the registry')
            [CompletionResult]::new('--on-conflict', '--on-conflict', [CompletionResultType]::ParameterName, 'What to do where both sides changed one thing')
            [CompletionResult]::new('--batch-mode', '--batch-mode', [CompletionResultType]::ParameterName, 'Use this mode in place of the update''s own')
            [CompletionResult]::new('--match', '--match', [CompletionResultType]::ParameterName, 'Find this repository''s elements by KEY or by their unique key, whatever the update says')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('--os-name', '--os-name', [CompletionResultType]::ParameterName, 'Plan for this system')
            [CompletionResult]::new('--os-version', '--os-version', [CompletionResultType]::ParameterName, 'Plan for this version of Windows, such as 10.0')
            [CompletionResult]::new('--service-pack', '--service-pack', [CompletionResultType]::ParameterName, 'Plan for this service pack')
            [CompletionResult]::new('--platform', '--platform', [CompletionResultType]::ParameterName, 'Plan for this processor')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--update-sequence', '--update-sequence', [CompletionResultType]::ParameterName, 'Raise the sequence to the delivered keys and versions')
            [CompletionResult]::new('--allow-older', '--allow-older', [CompletionResultType]::ParameterName, 'Take an update older than the last, and so take newer changes back')
            [CompletionResult]::new('--allow-unsigned', '--allow-unsigned', [CompletionResultType]::ParameterName, 'Take an update with no signature, where one is required')
            [CompletionResult]::new('--skip-unsupported', '--skip-unsupported', [CompletionResultType]::ParameterName, 'Leave out objects of classes that pputil does not have, and exit with 3')
            [CompletionResult]::new('--keep-unsupported', '--keep-unsupported', [CompletionResultType]::ParameterName, 'Keep such objects whole, with the class foreign')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cfg;run' {
            [CompletionResult]::new('--install-dir', '--install-dir', [CompletionResultType]::ParameterName, 'The value of #INSTALLDIR#, and where releases are kept')
            [CompletionResult]::new('--system32-dir', '--system32-dir', [CompletionResultType]::ParameterName, 'The value of #SYSTEM32DIR#')
            [CompletionResult]::new('--registry', '--registry', [CompletionResultType]::ParameterName, 'A .reg export or settings.xml, in place of the registry')
            [CompletionResult]::new('--on-conflict', '--on-conflict', [CompletionResultType]::ParameterName, 'What to do where both sides changed one thing')
            [CompletionResult]::new('--batch-mode', '--batch-mode', [CompletionResultType]::ParameterName, 'Use this mode in place of the update''s own')
            [CompletionResult]::new('--match', '--match', [CompletionResultType]::ParameterName, 'Find this repository''s elements by KEY or by their unique key, whatever the update says')
            [CompletionResult]::new('--max-deletes', '--max-deletes', [CompletionResultType]::ParameterName, 'Stop if more of an object would be deleted, in place of the policy')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--update-sequence', '--update-sequence', [CompletionResultType]::ParameterName, 'Raise the sequence to the delivered keys and versions')
            [CompletionResult]::new('--allow-older', '--allow-older', [CompletionResultType]::ParameterName, 'Take an update older than the last, and so take newer changes back')
            [CompletionResult]::new('--allow-unsigned', '--allow-unsigned', [CompletionResultType]::ParameterName, 'Take an update with no signature, where one is required')
            [CompletionResult]::new('--skip-unsupported', '--skip-unsupported', [CompletionResultType]::ParameterName, 'Leave out objects of classes that pputil does not have, and exit with 3')
            [CompletionResult]::new('--keep-unsupported', '--keep-unsupported', [CompletionResultType]::ParameterName, 'Keep such objects whole, with the class foreign')
            [CompletionResult]::new('--no-rollback', '--no-rollback', [CompletionResultType]::ParameterName, 'If the run stops, leave what it has done')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cfg;sign' {
            [CompletionResult]::new('--sign', '--sign', [CompletionResultType]::ParameterName, 'The certificate whose saved key signs')
            [CompletionResult]::new('--target', '--target', [CompletionResultType]::ParameterName, 'Only for repositories whose policy `name` is one of these')
            [CompletionResult]::new('--expires', '--expires', [CompletionResultType]::ParameterName, 'Refused after this day (UTC) or time')
            [CompletionResult]::new('--install-dir', '--install-dir', [CompletionResultType]::ParameterName, 'The value of #INSTALLDIR#, if logs or releases there lie inside the folder')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cfg;history' {
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many runs')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cfg;verify' {
            [CompletionResult]::new('--install-dir', '--install-dir', [CompletionResultType]::ParameterName, 'Taken so that one set of options serves run and verify; the record has whole paths')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cfg;help' {
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Check a folder''s script, try its updates, and change nothing')
            [CompletionResult]::new('plan', 'plan', [CompletionResultType]::ParameterValue, 'Say for each step what would happen, and why')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run the script and apply the folder''s updates; roll back if it stops')
            [CompletionResult]::new('sign', 'sign', [CompletionResultType]::ParameterValue, 'Sign the script and every file of its folder, as cfgconfig.sig')
            [CompletionResult]::new('history', 'history', [CompletionResultType]::ParameterValue, 'Say what each run did, held and left, newest first')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Compare the installed files with the last run''s checksums; exit 3 if they differ')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;cfg;help;check' {
            break
        }
        'pputil;cfg;help;plan' {
            break
        }
        'pputil;cfg;help;run' {
            break
        }
        'pputil;cfg;help;sign' {
            break
        }
        'pputil;cfg;help;history' {
            break
        }
        'pputil;cfg;help;verify' {
            break
        }
        'pputil;cfg;help;help' {
            break
        }
        'pputil;policy' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT')
            [CompletionResult]::new('unset', 'unset', [CompletionResultType]::ParameterValue, 'Take a policy away')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the policies that are set')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;policy;set' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;policy;unset' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;policy;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;policy;help' {
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT')
            [CompletionResult]::new('unset', 'unset', [CompletionResultType]::ParameterValue, 'Take a policy away')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the policies that are set')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;policy;help;set' {
            break
        }
        'pputil;policy;help;unset' {
            break
        }
        'pputil;policy;help;list' {
            break
        }
        'pputil;policy;help;help' {
            break
        }
        'pputil;status' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--exit-code', '--exit-code', [CompletionResultType]::ParameterName, 'Exit with 3 if anything differs')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;diff' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--exit-code', '--exit-code', [CompletionResultType]::ParameterName, 'Exit with 3 if anything differs')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;history' {
            [CompletionResult]::new('--revision', '--revision', [CompletionResultType]::ParameterName, 'Show the rows that this revision changed, before and after')
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many revisions')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('prune', 'prune', [CompletionResultType]::ParameterValue, 'Drop old revisions'' rows; they stay listed, and merging is not affected')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;history;prune' {
            [CompletionResult]::new('--keep', '--keep', [CompletionResultType]::ParameterName, 'Keep this many of the latest revisions whole')
            [CompletionResult]::new('--before', '--before', [CompletionResultType]::ParameterName, 'Prune what is older than this revision or date')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;history;help' {
            [CompletionResult]::new('prune', 'prune', [CompletionResultType]::ParameterValue, 'Drop old revisions'' rows; they stay listed, and merging is not affected')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;history;help;prune' {
            break
        }
        'pputil;history;help;help' {
            break
        }
        'pputil;undo' {
            [CompletionResult]::new('--update', '--update', [CompletionResultType]::ParameterName, 'Take back the last applied update, or that one, and leave later edits')
            [CompletionResult]::new('--on-conflict', '--on-conflict', [CompletionResultType]::ParameterName, 'What to do where later work has changed the same cell')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'Report what would happen, and write nothing')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;user' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a user; the first is an administrator, and turns logon on')
            [CompletionResult]::new('password', 'password', [CompletionResultType]::ParameterValue, 'Change a user''s password')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a user')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the users and their groups')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;user;add' {
            [CompletionResult]::new('--new-password-file', '--new-password-file', [CompletionResultType]::ParameterName, 'Read the new password from a file, in place of PPUTIL_NEW_PASSWORD or a prompt')
            [CompletionResult]::new('--group', '--group', [CompletionResultType]::ParameterName, 'USERS read; ADMINISTRATORS also write; AUDITORS see only who did what [default: USERS]')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;user;password' {
            [CompletionResult]::new('--new-password-file', '--new-password-file', [CompletionResultType]::ParameterName, 'Read the new password from a file, in place of PPUTIL_NEW_PASSWORD or a prompt')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;user;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;user;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;user;help' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a user; the first is an administrator, and turns logon on')
            [CompletionResult]::new('password', 'password', [CompletionResultType]::ParameterValue, 'Change a user''s password')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a user')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the users and their groups')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;user;help;add' {
            break
        }
        'pputil;user;help;password' {
            break
        }
        'pputil;user;help;remove' {
            break
        }
        'pputil;user;help;list' {
            break
        }
        'pputil;user;help;help' {
            break
        }
        'pputil;token' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Issue a token that `serve` takes for a user; it is printed once')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the tokens that have not been withdrawn')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Withdraw a token, at once and for good')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;token;add' {
            [CompletionResult]::new('--days', '--days', [CompletionResultType]::ParameterName, 'How long it is valid')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;token;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--all', '--all', [CompletionResultType]::ParameterName, 'The withdrawn ones too')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;token;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;token;help' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Issue a token that `serve` takes for a user; it is printed once')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the tokens that have not been withdrawn')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Withdraw a token, at once and for good')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;token;help;add' {
            break
        }
        'pputil;token;help;list' {
            break
        }
        'pputil;token;help;remove' {
            break
        }
        'pputil;token;help;help' {
            break
        }
        'pputil;login' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;audit' {
            [CompletionResult]::new('--limit', '--limit', [CompletionResultType]::ParameterName, 'At most this many entries')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;creds' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Try a user''s password and save it, so that jobs log on unattended')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the saved credentials, without their passwords')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Forget a saved password')
            [CompletionResult]::new('encrypt', 'encrypt', [CompletionResultType]::ParameterValue, 'Print a user''s name and password sealed with the secret store''s key, as Crs and Crsa')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;creds;save' {
            [CompletionResult]::new('--store', '--store', [CompletionResultType]::ParameterName, 'The system keyring, or a file for where there is none, as under cron')
            [CompletionResult]::new('--audit', '--audit', [CompletionResultType]::ParameterName, 'The one that `audit` logs on with: in this repository, or in a realm, which is SERVER|POSTGRES or all')
            [CompletionResult]::new('--outside', '--outside', [CompletionResultType]::ParameterName, 'That of the user whom this name from a provider of logons stands for')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--default', '--default', [CompletionResultType]::ParameterName, 'Log on as this user when none is named')
            [CompletionResult]::new('--no-verify', '--no-verify', [CompletionResultType]::ParameterName, 'Save the password without trying it')
            [CompletionResult]::new('--database', '--database', [CompletionResultType]::ParameterName, 'The password of the PostgreSQL role, in place of a user''s')
            [CompletionResult]::new('--guest', '--guest', [CompletionResultType]::ParameterName, 'That of the user whom `serve` lets guests in as')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;creds;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;creds;remove' {
            [CompletionResult]::new('--audit', '--audit', [CompletionResultType]::ParameterName, 'The one that `audit` logs on with: in this repository, or in a realm, which is SERVER|POSTGRES or all')
            [CompletionResult]::new('--outside', '--outside', [CompletionResultType]::ParameterName, 'That of the user whom this name from a provider of logons stands for')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--database', '--database', [CompletionResultType]::ParameterName, 'The password of the PostgreSQL role, in place of a user''s')
            [CompletionResult]::new('--guest', '--guest', [CompletionResultType]::ParameterName, 'That of the user whom `serve` lets guests in as')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;creds;encrypt' {
            [CompletionResult]::new('--store', '--store', [CompletionResultType]::ParameterName, 'The system keyring, or a file for where there is none, as under cron')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;creds;help' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Try a user''s password and save it, so that jobs log on unattended')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the saved credentials, without their passwords')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Forget a saved password')
            [CompletionResult]::new('encrypt', 'encrypt', [CompletionResultType]::ParameterValue, 'Print a user''s name and password sealed with the secret store''s key, as Crs and Crsa')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;creds;help;save' {
            break
        }
        'pputil;creds;help;list' {
            break
        }
        'pputil;creds;help;remove' {
            break
        }
        'pputil;creds;help;encrypt' {
            break
        }
        'pputil;creds;help;help' {
            break
        }
        'pputil;cert' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Have the repository trust a certificate, and print its id')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the repository''s certificates')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Describe a saved certificate, or one in a file')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Stop trusting a certificate')
            [CompletionResult]::new('new', 'new', [CompletionResultType]::ParameterValue, 'Make a self-signed certificate; its key goes to the secret store')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;cert;save' {
            [CompletionResult]::new('--for', '--for', [CompletionResultType]::ParameterName, 'What it vouches for')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Its id [default: from its bytes]')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cert;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cert;show' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cert;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cert;new' {
            [CompletionResult]::new('--subject', '--subject', [CompletionResultType]::ParameterName, 'Whose it is')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The certificate to write')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The certificate to write')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Its id [default: from its bytes]')
            [CompletionResult]::new('--days', '--days', [CompletionResultType]::ParameterName, 'How long it is valid')
            [CompletionResult]::new('--store', '--store', [CompletionResultType]::ParameterName, 'The system keyring, or a file for where there is none, as under cron')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;cert;help' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Have the repository trust a certificate, and print its id')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the repository''s certificates')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Describe a saved certificate, or one in a file')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Stop trusting a certificate')
            [CompletionResult]::new('new', 'new', [CompletionResultType]::ParameterValue, 'Make a self-signed certificate; its key goes to the secret store')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;cert;help;save' {
            break
        }
        'pputil;cert;help;list' {
            break
        }
        'pputil;cert;help;show' {
            break
        }
        'pputil;cert;help;remove' {
            break
        }
        'pputil;cert;help;new' {
            break
        }
        'pputil;cert;help;help' {
            break
        }
        'pputil;key' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save a private key, for signing updates or logging on')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the certificates whose keys are saved')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Forget a saved key')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;key;save' {
            [CompletionResult]::new('--store', '--store', [CompletionResultType]::ParameterName, 'The system keyring, or a file for where there is none, as under cron')
            [CompletionResult]::new('--certificate', '--certificate', [CompletionResultType]::ParameterName, 'The certificate that the key must fit')
            [CompletionResult]::new('--key-password-file', '--key-password-file', [CompletionResultType]::ParameterName, 'Read the key file''s password from a file, in place of PPUTIL_KEY_PASSWORD or a prompt')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;key;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;key;remove' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;key;help' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save a private key, for signing updates or logging on')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the certificates whose keys are saved')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Forget a saved key')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;key;help;save' {
            break
        }
        'pputil;key;help;list' {
            break
        }
        'pputil;key;help;remove' {
            break
        }
        'pputil;key;help;help' {
            break
        }
        'pputil;serve' {
            [CompletionResult]::new('--listen', '--listen', [CompletionResultType]::ParameterName, 'Port 0 takes a free one; the URL is the first line printed')
            [CompletionResult]::new('--tls-cert', '--tls-cert', [CompletionResultType]::ParameterName, 'The server''s certificate chain')
            [CompletionResult]::new('--tls-key', '--tls-key', [CompletionResultType]::ParameterName, 'Its private key')
            [CompletionResult]::new('--guest', '--guest', [CompletionResultType]::ParameterName, 'Let clients with no credentials in as this user [default: that of `creds save --guest`]')
            [CompletionResult]::new('--settings', '--settings', [CompletionResultType]::ParameterName, 'The OAuth providers and LDAP directories [default: settings.xml in the home folder]')
            [CompletionResult]::new('--allow-origin', '--allow-origin', [CompletionResultType]::ParameterName, 'Let only pages of this origin read the answers, and let a provider send users back to it')
            [CompletionResult]::new('--idle-timeout', '--idle-timeout', [CompletionResultType]::ParameterName, 'End a logon that has not been used for this long')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--insecure', '--insecure', [CompletionResultType]::ParameterName, 'Listen beyond loopback without TLS')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;device' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the devices that clients have named, with their users')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;device;list' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;device;help' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the devices that clients have named, with their users')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;device;help;list' {
            break
        }
        'pputil;device;help;help' {
            break
        }
        'pputil;doctor' {
            [CompletionResult]::new('--server', '--server', [CompletionResultType]::ParameterName, 'Also ask `pputil serve` [default: PPUTIL_SERVER, or http://127.0.0.1:8080]')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;completions' {
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;man' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write every page into this folder')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write every page into this folder')
            [CompletionResult]::new('-r', '-r', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('--repo', '--repo', [CompletionResultType]::ParameterName, 'The repository: an id from the list, a file, or a postgresql:// URL')
            [CompletionResult]::new('-u', '-u', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Who logs on, and is named in the history')
            [CompletionResult]::new('--password-file', '--password-file', [CompletionResultType]::ParameterName, 'Read the password from a file, in place of PPUTIL_PASSWORD')
            [CompletionResult]::new('--cert', '--cert', [CompletionResultType]::ParameterName, 'Log on by signature, with the key saved for this certificate')
            [CompletionResult]::new('--role', '--role', [CompletionResultType]::ParameterName, 'The group in which --cert creates an unknown user [default: USERS]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How results are printed [default: table]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'How long to wait for another writer')
            [CompletionResult]::new('--password-stdin', '--password-stdin', [CompletionResultType]::ParameterName, 'Read the password from the first line of standard input')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no progress or notices')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'pputil;help' {
            [CompletionResult]::new('repo', 'repo', [CompletionResultType]::ParameterValue, 'Create, adopt, check, back up, restore and export repositories')
            [CompletionResult]::new('object', 'object', [CompletionResultType]::ParameterValue, 'List, describe, create, rename and remove objects')
            [CompletionResult]::new('sequence', 'sequence', [CompletionResultType]::ParameterValue, 'Show, raise or bound the number that keys are drawn from')
            [CompletionResult]::new('dict', 'dict', [CompletionResultType]::ParameterValue, 'Import, read and edit dictionaries')
            [CompletionResult]::new('table', 'table', [CompletionResultType]::ParameterValue, 'Adopt, import, read and export tables')
            [CompletionResult]::new('constraint', 'constraint', [CompletionResultType]::ParameterValue, 'Guard what a dictionary or table may hold')
            [CompletionResult]::new('reference', 'reference', [CompletionResultType]::ParameterValue, 'Make an attribute hold only the codes of another object')
            [CompletionResult]::new('series', 'series', [CompletionResultType]::ParameterValue, 'Import and read time series')
            [CompletionResult]::new('rule', 'rule', [CompletionResultType]::ParameterValue, 'Find observations that look wrong')
            [CompletionResult]::new('meta', 'meta', [CompletionResultType]::ParameterValue, 'Read the tables behind a series database')
            [CompletionResult]::new('sql', 'sql', [CompletionResultType]::ParameterValue, 'Run SQL over the objects'' tables')
            [CompletionResult]::new('query', 'query', [CompletionResultType]::ParameterValue, 'Save and run queries and procedures')
            [CompletionResult]::new('fore', 'fore', [CompletionResultType]::ParameterValue, 'Check and run Fore scripts')
            [CompletionResult]::new('unit', 'unit', [CompletionResultType]::ParameterValue, 'Keep Fore sources as objects')
            [CompletionResult]::new('assembly', 'assembly', [CompletionResultType]::ParameterValue, 'Keep external .NET assemblies as objects')
            [CompletionResult]::new('update', 'update', [CompletionResultType]::ParameterValue, 'Build, inspect and apply .pefx updates')
            [CompletionResult]::new('cfg', 'cfg', [CompletionResultType]::ParameterValue, 'Check, plan and run an update folder with its cfgconfig.xml')
            [CompletionResult]::new('policy', 'policy', [CompletionResultType]::ParameterValue, 'Set the rules that this repository holds updates and scripts to')
            [CompletionResult]::new('status', 'status', [CompletionResultType]::ParameterValue, 'Show what has changed here since each object''s last delivery')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show how another repository, or a full update, differs from this one')
            [CompletionResult]::new('history', 'history', [CompletionResultType]::ParameterValue, 'List revisions, newest first, or show the rows of one')
            [CompletionResult]::new('undo', 'undo', [CompletionResultType]::ParameterValue, 'Take a revision back, as a new revision')
            [CompletionResult]::new('user', 'user', [CompletionResultType]::ParameterValue, 'Add, change and remove users')
            [CompletionResult]::new('token', 'token', [CompletionResultType]::ParameterValue, 'Issue and withdraw tokens for clients of serve')
            [CompletionResult]::new('login', 'login', [CompletionResultType]::ParameterValue, 'Log on, and print the user and group')
            [CompletionResult]::new('audit', 'audit', [CompletionResultType]::ParameterValue, 'List failed logons and changes to users, tokens, certificates and policies, newest first')
            [CompletionResult]::new('creds', 'creds', [CompletionResultType]::ParameterValue, 'Save passwords, so that jobs log on unattended')
            [CompletionResult]::new('cert', 'cert', [CompletionResultType]::ParameterValue, 'Make certificates, and choose those that a repository trusts')
            [CompletionResult]::new('key', 'key', [CompletionResultType]::ParameterValue, 'Save private keys')
            [CompletionResult]::new('serve', 'serve', [CompletionResultType]::ParameterValue, 'Serve the console, tables and their deltas over HTTP, read-only')
            [CompletionResult]::new('device', 'device', [CompletionResultType]::ParameterValue, 'List the devices that have asked for tables')
            [CompletionResult]::new('doctor', 'doctor', [CompletionResultType]::ParameterValue, 'Say what would stop this account''s jobs, and how to mend it; with no -r, for every listed repository')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the completion script for a shell')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Print a man page, or write them all to a folder')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'pputil;help;repo' {
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Create an empty repository')
            [CompletionResult]::new('adopt', 'adopt', [CompletionResultType]::ParameterValue, 'Make an application''s database a repository too')
            [CompletionResult]::new('abandon', 'abandon', [CompletionResultType]::ParameterValue, 'Take all of pputil''s own out of an adopted database, history included; objects'' tables stay')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a repository to the list, so that -r ID finds it')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Take a repository out of the list; the repository itself stays')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'Show the repository list')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show a repository''s place, format and size')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem')
            [CompletionResult]::new('backup', 'backup', [CompletionResultType]::ParameterValue, 'Copy one committed state to a new SQLite file, while others write')
            [CompletionResult]::new('restore', 'restore', [CompletionResultType]::ParameterValue, 'Take pputil''s objects and records back to a backup, while others have the repository open')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write objects as files and a manifest, to keep in git and build from')
            break
        }
        'pputil;help;repo;create' {
            break
        }
        'pputil;help;repo;adopt' {
            break
        }
        'pputil;help;repo;abandon' {
            break
        }
        'pputil;help;repo;add' {
            break
        }
        'pputil;help;repo;remove' {
            break
        }
        'pputil;help;repo;list' {
            break
        }
        'pputil;help;repo;info' {
            break
        }
        'pputil;help;repo;check' {
            break
        }
        'pputil;help;repo;backup' {
            break
        }
        'pputil;help;repo;restore' {
            break
        }
        'pputil;help;repo;export' {
            break
        }
        'pputil;help;object' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List every object with its class and its number of rows')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show an object''s structure')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Make an assembly for units, a database for scripts'' SQL, or a cube with its fact dimension')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Give an object or a folder another path; it travels as a rename')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an object, or a folder with all in it; undo brings it back. An adopted table stays')
            break
        }
        'pputil;help;object;list' {
            break
        }
        'pputil;help;object;show' {
            break
        }
        'pputil;help;object;create' {
            break
        }
        'pputil;help;object;rename' {
            break
        }
        'pputil;help;object;remove' {
            break
        }
        'pputil;help;sequence' {
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show the last number that was given out')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Raise the sequence')
            [CompletionResult]::new('range', 'range', [CompletionResultType]::ParameterValue, 'Give out keys only from this range, whatever keys arrive')
            break
        }
        'pputil;help;sequence;show' {
            break
        }
        'pputil;help;sequence;set' {
            break
        }
        'pputil;help;sequence;range' {
            break
        }
        'pputil;help;dict' {
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Load a file into a dictionary, creating it the first time')
            [CompletionResult]::new('create', 'create', [CompletionResultType]::ParameterValue, 'Create an empty dictionary or fact dimension')
            [CompletionResult]::new('attribute', 'attribute', [CompletionResultType]::ParameterValue, 'Add, rename and remove attributes, and give them roles')
            [CompletionResult]::new('levels', 'levels', [CompletionResultType]::ParameterValue, 'List the hierarchy''s levels, or set them')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List a dictionary''s elements with their stored attributes')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a dictionary out with the columns that it was imported with')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an element, and print its key')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Change an element''s values or its parent')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an element')
            break
        }
        'pputil;help;dict;import' {
            break
        }
        'pputil;help;dict;create' {
            break
        }
        'pputil;help;dict;attribute' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the attributes')
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add an attribute')
            [CompletionResult]::new('rename', 'rename', [CompletionResultType]::ParameterValue, 'Rename an attribute and its column; its values stay')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove an attribute; undo brings its values back')
            [CompletionResult]::new('role', 'role', [CompletionResultType]::ParameterValue, 'Make an attribute the one that identifies, names or orders elements')
            break
        }
        'pputil;help;dict;attribute;list' {
            break
        }
        'pputil;help;dict;attribute;add' {
            break
        }
        'pputil;help;dict;attribute;rename' {
            break
        }
        'pputil;help;dict;attribute;remove' {
            break
        }
        'pputil;help;dict;attribute;role' {
            break
        }
        'pputil;help;dict;levels' {
            break
        }
        'pputil;help;dict;show' {
            break
        }
        'pputil;help;dict;export' {
            break
        }
        'pputil;help;dict;add' {
            break
        }
        'pputil;help;dict;set' {
            break
        }
        'pputil;help;dict;remove' {
            break
        }
        'pputil;help;table' {
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Replace tables'' rows with a file''s: a table for each JSON array, or one named as the file')
            [CompletionResult]::new('adopt', 'adopt', [CompletionResultType]::ParameterValue, 'Manage tables of the application''s, where they stand')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List a table''s rows')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a table out with the columns that it was imported with')
            break
        }
        'pputil;help;table;import' {
            break
        }
        'pputil;help;table;adopt' {
            break
        }
        'pputil;help;table;show' {
            break
        }
        'pputil;help;table;export' {
            break
        }
        'pputil;help;constraint' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a condition that every row must meet')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List an object''s constraints')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a constraint')
            break
        }
        'pputil;help;constraint;add' {
            break
        }
        'pputil;help;constraint;list' {
            break
        }
        'pputil;help;constraint;remove' {
            break
        }
        'pputil;help;reference' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Make an attribute hold another object''s unique key, or nothing')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List an object''s references')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a reference; the values stay')
            break
        }
        'pputil;help;reference;add' {
            break
        }
        'pputil;help;reference;list' {
            break
        }
        'pputil;help;reference;remove' {
            break
        }
        'pputil;help;series' {
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Load observations as a new revision, creating the database the first time')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a database''s series')
            [CompletionResult]::new('revisions', 'revisions', [CompletionResultType]::ParameterValue, 'List a database''s revisions: when, who and why')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List observations, now or at an earlier revision')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'List the observations that differ between two revisions')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a series; earlier revisions still show it')
            break
        }
        'pputil;help;series;import' {
            break
        }
        'pputil;help;series;list' {
            break
        }
        'pputil;help;series;revisions' {
            break
        }
        'pputil;help;series;show' {
            break
        }
        'pputil;help;series;diff' {
            break
        }
        'pputil;help;series;remove' {
            break
        }
        'pputil;help;rule' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a rule to a series database')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run rules and list their exceptions; exit 3 if any is unexplained')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a database''s rules')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a rule')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Mark exceptions as explained, until their values change')
            break
        }
        'pputil;help;rule;add' {
            break
        }
        'pputil;help;rule;run' {
            break
        }
        'pputil;help;rule;list' {
            break
        }
        'pputil;help;rule;remove' {
            break
        }
        'pputil;help;rule;explain' {
            break
        }
        'pputil;help;meta' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List a series database''s metadictionaries, apart from its units')
            [CompletionResult]::new('query', 'query', [CompletionResultType]::ParameterValue, 'List a metadictionary''s rows')
            break
        }
        'pputil;help;meta;list' {
            break
        }
        'pputil;help;meta;query' {
            break
        }
        'pputil;help;sql' {
            break
        }
        'pputil;help;query' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save SQL as an object, which travels in updates')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run a saved query or procedure')
            break
        }
        'pputil;help;query;save' {
            break
        }
        'pputil;help;query;run' {
            break
        }
        'pputil;help;fore' {
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run a program. Its changes are one revision, or none if it fails')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Find the errors in programs, and run nothing; exit with 1 if there are any')
            [CompletionResult]::new('library', 'library', [CompletionResultType]::ParameterValue, 'Print the reference of the types and members that scripts can use')
            break
        }
        'pputil;help;fore;run' {
            break
        }
        'pputil;help;fore;check' {
            break
        }
        'pputil;help;fore;library' {
            break
        }
        'pputil;help;unit' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save a Fore source as an object, which travels in updates')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Print a unit''s text')
            break
        }
        'pputil;help;unit;save' {
            break
        }
        'pputil;help;unit;show' {
            break
        }
        'pputil;help;assembly' {
            [CompletionResult]::new('load', 'load', [CompletionResultType]::ParameterValue, 'Keep a compiled .NET assembly, byte for byte. pputil never runs it')
            [CompletionResult]::new('extract', 'extract', [CompletionResultType]::ParameterValue, 'Write an external assembly to a file')
            break
        }
        'pputil;help;assembly;load' {
            break
        }
        'pputil;help;assembly;extract' {
            break
        }
        'pputil;help;update' {
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Pack files or objects into a .pefx update')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'List what an update holds, and print its SQL')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Check that an update is whole, and name its signer')
            [CompletionResult]::new('plan', 'plan', [CompletionResultType]::ParameterValue, 'Report what applying would do, and write nothing')
            [CompletionResult]::new('apply', 'apply', [CompletionResultType]::ParameterValue, 'Merge an update into the repository, whole or not at all')
            [CompletionResult]::new('log', 'log', [CompletionResultType]::ParameterValue, 'List every attempt to apply an update, newest first')
            break
        }
        'pputil;help;update;build' {
            break
        }
        'pputil;help;update;show' {
            break
        }
        'pputil;help;update;verify' {
            break
        }
        'pputil;help;update;plan' {
            break
        }
        'pputil;help;update;apply' {
            break
        }
        'pputil;help;update;log' {
            break
        }
        'pputil;help;cfg' {
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Check a folder''s script, try its updates, and change nothing')
            [CompletionResult]::new('plan', 'plan', [CompletionResultType]::ParameterValue, 'Say for each step what would happen, and why')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run the script and apply the folder''s updates; roll back if it stops')
            [CompletionResult]::new('sign', 'sign', [CompletionResultType]::ParameterValue, 'Sign the script and every file of its folder, as cfgconfig.sig')
            [CompletionResult]::new('history', 'history', [CompletionResultType]::ParameterValue, 'Say what each run did, held and left, newest first')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Compare the installed files with the last run''s checksums; exit 3 if they differ')
            break
        }
        'pputil;help;cfg;check' {
            break
        }
        'pputil;help;cfg;plan' {
            break
        }
        'pputil;help;cfg;run' {
            break
        }
        'pputil;help;cfg;sign' {
            break
        }
        'pputil;help;cfg;history' {
            break
        }
        'pputil;help;cfg;verify' {
            break
        }
        'pputil;help;policy' {
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT')
            [CompletionResult]::new('unset', 'unset', [CompletionResultType]::ParameterValue, 'Take a policy away')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the policies that are set')
            break
        }
        'pputil;help;policy;set' {
            break
        }
        'pputil;help;policy;unset' {
            break
        }
        'pputil;help;policy;list' {
            break
        }
        'pputil;help;status' {
            break
        }
        'pputil;help;diff' {
            break
        }
        'pputil;help;history' {
            [CompletionResult]::new('prune', 'prune', [CompletionResultType]::ParameterValue, 'Drop old revisions'' rows; they stay listed, and merging is not affected')
            break
        }
        'pputil;help;history;prune' {
            break
        }
        'pputil;help;undo' {
            break
        }
        'pputil;help;user' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Add a user; the first is an administrator, and turns logon on')
            [CompletionResult]::new('password', 'password', [CompletionResultType]::ParameterValue, 'Change a user''s password')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Remove a user')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the users and their groups')
            break
        }
        'pputil;help;user;add' {
            break
        }
        'pputil;help;user;password' {
            break
        }
        'pputil;help;user;remove' {
            break
        }
        'pputil;help;user;list' {
            break
        }
        'pputil;help;token' {
            [CompletionResult]::new('add', 'add', [CompletionResultType]::ParameterValue, 'Issue a token that `serve` takes for a user; it is printed once')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the tokens that have not been withdrawn')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Withdraw a token, at once and for good')
            break
        }
        'pputil;help;token;add' {
            break
        }
        'pputil;help;token;list' {
            break
        }
        'pputil;help;token;remove' {
            break
        }
        'pputil;help;login' {
            break
        }
        'pputil;help;audit' {
            break
        }
        'pputil;help;creds' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Try a user''s password and save it, so that jobs log on unattended')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the saved credentials, without their passwords')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Forget a saved password')
            [CompletionResult]::new('encrypt', 'encrypt', [CompletionResultType]::ParameterValue, 'Print a user''s name and password sealed with the secret store''s key, as Crs and Crsa')
            break
        }
        'pputil;help;creds;save' {
            break
        }
        'pputil;help;creds;list' {
            break
        }
        'pputil;help;creds;remove' {
            break
        }
        'pputil;help;creds;encrypt' {
            break
        }
        'pputil;help;cert' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Have the repository trust a certificate, and print its id')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the repository''s certificates')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Describe a saved certificate, or one in a file')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Stop trusting a certificate')
            [CompletionResult]::new('new', 'new', [CompletionResultType]::ParameterValue, 'Make a self-signed certificate; its key goes to the secret store')
            break
        }
        'pputil;help;cert;save' {
            break
        }
        'pputil;help;cert;list' {
            break
        }
        'pputil;help;cert;show' {
            break
        }
        'pputil;help;cert;remove' {
            break
        }
        'pputil;help;cert;new' {
            break
        }
        'pputil;help;key' {
            [CompletionResult]::new('save', 'save', [CompletionResultType]::ParameterValue, 'Save a private key, for signing updates or logging on')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the certificates whose keys are saved')
            [CompletionResult]::new('remove', 'remove', [CompletionResultType]::ParameterValue, 'Forget a saved key')
            break
        }
        'pputil;help;key;save' {
            break
        }
        'pputil;help;key;list' {
            break
        }
        'pputil;help;key;remove' {
            break
        }
        'pputil;help;serve' {
            break
        }
        'pputil;help;device' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the devices that clients have named, with their users')
            break
        }
        'pputil;help;device;list' {
            break
        }
        'pputil;help;doctor' {
            break
        }
        'pputil;help;completions' {
            break
        }
        'pputil;help;man' {
            break
        }
        'pputil;help;help' {
            break
        }
    })

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
