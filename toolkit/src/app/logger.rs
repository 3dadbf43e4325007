//! Shows Sprezza's warnings in an app that has no logger of its own.

use std::io::Write;

use log::{LevelFilter, Log, Metadata, Record};

struct StandardError;

impl Log for StandardError {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target().starts_with("sprezza")
    }

    fn log(&self, record: &Record<'_>) {
        if self.enabled(record.metadata()) {
            _ = writeln!(std::io::stderr(), "sprezza: {}", record.args());
        }
    }

    fn flush(&self) {}
}

pub(super) fn install() {
    if log::set_logger(&StandardError).is_ok() {
        let chosen = std::env::var("SPREZZA_LOG").ok().and_then(|level| level.parse().ok());
        log::set_max_level(chosen.unwrap_or(LevelFilter::Warn));
    }
}
