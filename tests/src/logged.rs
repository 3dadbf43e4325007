//! Listens to the log.

use std::cell::RefCell;

thread_local! {
    static HEARD: RefCell<Option<Vec<String>>> = const { RefCell::new(None) };
}

struct Listener;

impl log::Log for Listener {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        _ = HEARD
            .try_with(|heard| heard.borrow_mut().as_mut().map(|lines| lines.push(record.args().to_string())));
    }

    fn flush(&self) {}
}

/// The warnings and errors that this thread logs during `action`, one a line.
pub fn logged(action: impl FnOnce()) -> String {
    if log::set_logger(&Listener).is_ok() || log::max_level() < log::LevelFilter::Warn {
        log::set_max_level(log::LevelFilter::Warn);
    }
    HEARD.set(Some(Vec::new()));
    action();
    HEARD.take().unwrap_or_default().join("\n")
}
