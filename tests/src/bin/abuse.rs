//! The long run of the monkey and the leak check.

use std::collections::VecDeque;
use std::error::Error;
use std::process::ExitCode;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use lexopt::{Arg, ValueExt};
use sprezza_tests::{monkey, remount};

const USAGE: &str =
    "cargo xtask abuse [--events 1000000] [--mounts 1000] [--page NAME|random]... [--seed 0] [--threads N]";
/// The events of one run. Short runs start from many states, and are quick to play again.
const RUN: usize = 250;

struct Options {
    events: usize,
    mounts: usize,
    pages: Vec<&'static str>,
    seed: u64,
    threads: usize,
}

enum Trial {
    Monkey(&'static str, u64),
    Mounts(&'static str),
}

fn main() -> ExitCode {
    match parse().and_then(|options| abuse(&options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("abuse: {error}");
            ExitCode::FAILURE
        }
    }
}

fn parse() -> Result<Options, Box<dyn Error>> {
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let mut it = Options { events: 1_000_000, mounts: 1000, pages: Vec::new(), seed: 0, threads };
    let mut parser = lexopt::Parser::from_env();
    while let Some(arg) = parser.next()? {
        match arg {
            Arg::Long("events") => it.events = parser.value()?.parse()?,
            Arg::Long("mounts") => it.mounts = parser.value()?.parse()?,
            Arg::Long("seed") => it.seed = parser.value()?.parse()?,
            Arg::Long("threads") => it.threads = parser.value()?.parse()?,
            Arg::Long("page") => {
                let name = parser.value()?.string()?;
                it.pages.push(
                    monkey::pages()
                        .chain([monkey::RANDOM])
                        .find(|known| *known == name)
                        .ok_or(format!("there is no page {name:?}"))?,
                );
            }
            other => return Err(format!("{}\n{USAGE}", other.unexpected()).into()),
        }
    }
    if it.pages.is_empty() {
        // Half of the events go to random apps.
        it.pages.extend(monkey::pages().flat_map(|page| [page, monkey::RANDOM]));
    }
    Ok(it)
}

fn abuse(options: &Options) -> Result<(), Box<dyn Error>> {
    // Pages can save files.
    let folder = std::env::temp_dir().join("sprezza-abuse");
    std::fs::create_dir_all(&folder)?;
    std::env::set_current_dir(folder)?;

    let runs = options.pages.iter().cycle().zip(options.seed..).map(|(page, seed)| Trial::Monkey(page, seed));
    let mounts = options.pages.iter().filter(|_| options.mounts > 0).map(|page| Trial::Mounts(page));
    let trials = Mutex::new(runs.take(options.events.div_ceil(RUN)).chain(mounts));
    let (sent, failed) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let work = || {
        while let Some(trial) = trials.lock().ok().and_then(|mut trials| trials.next()) {
            failed.fetch_add(usize::from(!passes(&trial, options.mounts, &sent)), Ordering::Relaxed);
        }
    };
    thread::scope(|scope| (0..options.threads.max(1)).for_each(|_| _ = scope.spawn(work)));
    println!("{} events in all, and {} mounts of each page", sent.into_inner(), options.mounts);
    match failed.into_inner() {
        0 => Ok(()),
        count => Err(format!("{count} trials failed").into()),
    }
}

/// Each trial has a thread of its own, and so a clock and settings of its own.
fn passes(trial: &Trial, mounts: usize, sent: &AtomicUsize) -> bool {
    let mut last = VecDeque::new();
    let attempt = || match *trial {
        Trial::Mounts(name) => {
            sprezza_gallery::page(name).into_iter().for_each(|page| remount::remount(page, mounts))
        }
        Trial::Monkey(name, seed) => monkey::run(name, seed, RUN, |event| {
            last.push_back(event);
            sent.fetch_add(1, Ordering::Relaxed);
        }),
    };
    let has_passed = thread::scope(|scope| scope.spawn(attempt).join().is_ok());
    if let (false, Trial::Monkey(name, seed)) = (has_passed, trial) {
        let count = last.len();
        last.drain(..count.saturating_sub(10));
        eprintln!(
            "failed at event {count} of --page {name} --seed {seed} --events {RUN} --mounts 0, after {last:#?}"
        );
    }
    has_passed
}
