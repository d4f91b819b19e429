//! Runs one program, with no input and bounded output, and ends it with its children when time is up.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{RecvTimeoutError, sync_channel};
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::model::limits::{STEP_OUTPUT_BYTES, dropped_past};

const LONGEST_LINE: u64 = 8 << 10;
const POLL: Duration = Duration::from_millis(10);
/// How long output may trail the program's end. A service that the step started keeps the pipe open for good.
const TRAIL: Duration = Duration::from_millis(500);

/// Between asking a step's processes to end, and killing them.
const GRACE: Duration = Duration::from_secs(3);

/// The outer error is from `may_go_on`; the inner one says that the program could not be started.
pub fn run(
    mut command: Command,
    may_go_on: impl Fn() -> Result<()>,
    mut say: impl FnMut(&str),
) -> Result<std::io::Result<i64>> {
    let (reader, writer) = std::io::pipe()?;
    command.stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut child = match command.spawn() {
        Ok(child) => child,
        Err(error) => return Ok(Err(error)),
    };
    drop(command);
    let (sender, lines) = sync_channel(256);
    std::thread::spawn(move || {
        let (mut reader, mut line, mut size) = (BufReader::new(reader), Vec::new(), 0);
        while size < STEP_OUTPUT_BYTES
            && reader.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).is_ok_and(|count| count > 0)
        {
            // A short line costs more in a log than its bytes.
            size += line.len().max(32);
            let _ = sender.send(String::from_utf8_lossy(&line).trim_end().replace('\t', "    "));
            line.clear();
        }
        if size >= STEP_OUTPUT_BYTES {
            let _ = sender.send(dropped_past(STEP_OUTPUT_BYTES));
        }
        drop(sender);
        let _ = std::io::copy(&mut reader, &mut std::io::sink());
    });
    let mut ended: Option<(ExitStatus, Instant)> = None;
    let mut stopped: Option<(anyhow::Error, Instant)> = None;
    loop {
        let received = lines.recv_timeout(POLL);
        let is_closed = matches!(received, Err(RecvTimeoutError::Disconnected));
        received.iter().for_each(|line| say(line));
        if ended.is_none() {
            ended = child.try_wait()?.map(|status| (status, Instant::now()));
        }
        // Every process of the group has the grace, also where the step's own has ended.
        if let Some((error, _)) =
            stopped.take_if(|(_, asked)| asked.elapsed() >= GRACE || (ended.is_some() && !group::lives(&child)))
        {
            group::kill(&mut child);
            lines.try_iter().take(256).for_each(|line| say(&line));
            return Err(error);
        }
        if stopped.is_none() {
            match (may_go_on(), ended) {
                (Err(error), _) => {
                    group::ask_to_end(&child);
                    stopped = Some((error, Instant::now()));
                }
                (_, Some((status, at))) if is_closed || at.elapsed() > TRAIL => return Ok(Ok(code_of(status))),
                _ => {}
            }
        }
        if is_closed {
            std::thread::sleep(POLL);
        }
    }
}

/// The processes whose working folder is under `folder`, where the system tells.
pub fn working_in(folder: &Path) -> Vec<String> {
    let processes = fs::read_dir("/proc").into_iter().flatten().flatten();
    let inside =
        processes.filter(|process| fs::read_link(process.path().join("cwd")).is_ok_and(|own| own.starts_with(folder)));
    inside.map(|process| process.file_name().to_string_lossy().into_owned()).collect()
}

/// As a shell counts it: a signal is 128 and its number.
fn code_of(status: ExitStatus) -> i64 {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return 128 + i64::from(signal);
    }
    status.code().map_or(1, i64::from)
}

#[cfg(unix)]
mod group {
    use std::process::Child;

    use rustix::process::{Pid, Signal, kill_process_group, test_kill_process_group};

    pub fn ask_to_end(child: &Child) {
        let _ = kill_process_group(Pid::from_child(child), Signal::TERM);
    }

    pub fn lives(child: &Child) -> bool {
        test_kill_process_group(Pid::from_child(child)).is_ok()
    }

    pub fn kill(child: &mut Child) {
        let _ = kill_process_group(Pid::from_child(child), Signal::KILL);
        let _ = child.wait();
    }
}

#[cfg(not(unix))]
mod group {
    use std::process::{Child, Command};

    pub fn ask_to_end(child: &Child) {
        let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &child.id().to_string()]).output();
    }

    pub fn lives(_: &Child) -> bool {
        false
    }

    pub fn kill(child: &mut Child) {
        let _ = child.kill().and_then(|()| child.wait());
    }
}
