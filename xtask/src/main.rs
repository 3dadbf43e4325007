//! The commands that contributors repeat. Run `cargo xtask` to list them.

mod abuse;
mod api;
mod bench;
mod bless;
mod cross;
mod desktop;
mod film;
mod install;
mod lint;
mod packages;
mod pictures;
mod readme;
mod setup;
mod shell;

use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// One command. Each lives in a file of its own.
struct Task {
    name: &'static str,
    /// What may follow the name. If this is empty, nothing may.
    arguments: &'static str,
    summary: &'static str,
    run: fn(&[String]) -> Result,
}

const TASKS: &[Task] = &[
    setup::TASK,
    lint::TASK,
    api::TASK,
    desktop::TASK,
    cross::TASK,
    install::TASK,
    bless::TASK,
    film::TASK,
    pictures::TASK,
    abuse::TASK,
    bench::TASK,
];

fn main() -> ExitCode {
    let words = Vec::from_iter(std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()));
    match run(&words) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("xtask: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(words: &[String]) -> Result {
    let asked = words.split_first().filter(|(name, _)| !matches!(name.as_str(), "help" | "--help" | "-h"));
    let Some((name, arguments)) = asked else {
        println!("{}", usage());
        return Ok(());
    };
    match TASKS.iter().find(|task| task.name == name) {
        None => Err(format!("there is no command {name:?}\n{}", usage()).into()),
        Some(task) if task.arguments.is_empty() && !arguments.is_empty() => {
            Err(format!("`{name}` takes no arguments").into())
        }
        Some(task) => (task.run)(arguments),
    }
}

fn usage() -> String {
    let line =
        |task: &Task| format!("cargo xtask {:28}{}", [task.name, task.arguments].join(" "), task.summary);
    Vec::from_iter(TASKS.iter().map(line)).join("\n")
}
