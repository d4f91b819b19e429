//! What the operating system provides: files, the clock, randomness, signals and the home folder.

pub mod access;
pub mod digest;
pub mod files;
pub mod flusher;
pub mod home;
pub mod interrupt;
pub mod mask;
pub mod pipeline;
pub mod shared_file;
pub mod sorter;
pub mod spool;
pub mod tail;
pub mod tls;

use anyhow::{Result, anyhow};
use jiff::Timestamp;
use ring::rand::{SecureRandom, SystemRandom};

pub fn random<const N: usize>() -> Result<[u8; N]> {
    let mut bytes = [0; N];
    SystemRandom::new().fill(&mut bytes).map_err(|_| anyhow!("the system gives no random numbers"))?;
    Ok(bytes)
}

/// To the second, which is how times are stored and printed.
pub fn now() -> Timestamp {
    let now = Timestamp::now();
    Timestamp::from_second(now.as_second()).unwrap_or(now)
}

/// In this machine's time zone.
pub fn local(time: Timestamp) -> jiff::civil::DateTime {
    time.to_zoned_datetime(jiff::tz::TimeZone::system()).datetime()
}

pub fn today() -> jiff::civil::Date {
    local(Timestamp::now()).date()
}

/// The account that runs this process.
pub fn account_name() -> String {
    let name = ["USER", "LOGNAME", "USERNAME"].into_iter().find_map(|variable| std::env::var(variable).ok());
    #[cfg(unix)]
    let unnamed = format!("uid {}", rustix::process::getuid().as_raw());
    #[cfg(not(unix))]
    let unnamed = "unknown".to_owned();
    name.filter(|name| !name.is_empty()).unwrap_or(unnamed)
}
