//! The date that reports carry.

use std::env;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use crate::problems::{self, Refusal};

/// The last second of the year 9999, after which RFC 3339 has no dates.
const LAST_SECOND: u64 = 253_402_300_799;

/// Now or, for reproducible reports, `SOURCE_DATE_EPOCH`; in UTC, as `2024-05-17T09:30:00Z`.
pub(crate) fn generated_at() -> Result<String, Refusal> {
    let seconds = match env::var_os("SOURCE_DATE_EPOCH").filter(|value| !value.is_empty()) {
        None => SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs()),
        Some(value) => {
            let value = value.to_string_lossy();
            let seconds = value.trim().parse().ok().filter(|&seconds| seconds <= LAST_SECOND);
            seconds.ok_or_else(|| problems::bad_epoch(&value))?
        }
    };
    Ok(humantime::format_rfc3339_seconds(UNIX_EPOCH + Duration::from_secs(seconds)).to_string())
}
