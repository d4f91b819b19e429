//! The largest input that is taken. `docs/limits.md` states the same figures.

pub const MIB: usize = 1 << 20;

pub const CELL_BYTES: usize = 16 * MIB;
pub const ROW_BYTES: usize = 32 * MIB;
pub const COLUMNS: usize = 1000;
pub const NAME_CHARS: usize = 255;
pub const PATH_CHARS: usize = 1024;
pub const NESTING: usize = 100;
pub const XML_BYTES: usize = 64 * MIB;
pub const KEY_FILE_BYTES: usize = MIB;
pub const PROVIDER_ANSWER_BYTES: usize = 64 << 10;
pub const REQUEST_BYTES: usize = 64 << 10;
pub const STEP_OUTPUT_BYTES: usize = 16 * MIB;
pub const UPDATE_STEP_OUTPUT_BYTES: usize = MIB;
pub const WORKBOOK_BYTES: usize = 128 * MIB;
pub const WORKBOOK_EXPANDED_BYTES: usize = 512 * MIB;
pub const PLATFORM_ROWS_BYTES: usize = 64 * MIB;
/// One entry that is kept as it came. All of an update's entries may have this, and `EXPANSION` times its size.
pub const KEPT_ENTRY_BYTES: usize = 256 * MIB;
pub const UNPACKED_BYTES: usize = 16 << 30;
/// How many times an archive may grow, once it is past `MIB` × 64.
pub const EXPANSION: u64 = 200;
pub const XML_PATHS: usize = 100_000;
pub const ROWS_PER_OBJECT: u64 = 1_000_000_000;
pub const XML_NODES: usize = 4_000_000;
pub const SOURCE_BYTES: usize = 4 * MIB;
pub const ASSEMBLY_BYTES: usize = 16 * MIB;
pub const FORE_NESTING: usize = 1000;
pub const FORE_CALLS: usize = 20_000;
pub const FORE_STACK_BYTES: usize = 128 * MIB;
pub const FORE_MEMORY_BYTES: usize = 384 * MIB;
pub const FORE_CELLS: usize = 16_000_000;
pub const FORE_STRING_CHARS: usize = 32_000_000;
/// Of one object or one reference. More say nothing new.
pub const LISTED_PROBLEMS: usize = 100;
/// Keys and versions stay exact in JSON readers that hold numbers as doubles.
pub const SEQUENCE: i64 = (1 << 53) - 1;

pub fn past(what: impl std::fmt::Display, limit_bytes: usize) -> super::error::Failure {
    super::error::failed(format!("{what} is larger than the limit of {} MiB", limit_bytes / MIB))
}

/// The last line of a step's output that was cut.
pub fn dropped_past(limit_bytes: usize) -> String {
    format!("(output past the limit of {} MiB is dropped)", limit_bytes / MIB)
}
