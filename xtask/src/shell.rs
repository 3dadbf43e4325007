//! Runs other programs.

use std::env;
use std::ffi::OsStr;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

/// The system's own Python, which is the one that sees the modules that `setup` installs.
pub(crate) const PYTHON: &str = "/usr/bin/python3";

/// The workspace's folder. It is looked up at run time, because checkouts can share a target folder.
pub(crate) fn root() -> PathBuf {
    let xtask = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_else(|| env!("CARGO_MANIFEST_DIR").into());
    Path::new(&xtask).with_file_name("")
}

/// The folder that cargo builds in.
pub(crate) fn target() -> Result<PathBuf> {
    Ok(env::current_exe()?.ancestors().nth(2).ok_or("xtask is not in a target folder")?.into())
}

/// A program to run in the workspace's folder, with arguments that spaces separate.
pub(crate) fn command(program: impl AsRef<OsStr>, arguments: &str) -> Command {
    let mut command = Command::new(program);
    command.args(arguments.split_whitespace()).current_dir(root());
    command
}

/// The cargo that started us.
pub(crate) fn cargo(arguments: &str) -> Command {
    command(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()), arguments)
}

/// Builds one of the programs in `tests/src/bin`, ready to run.
pub(crate) fn test_tool(name: &str) -> Result<Command> {
    // With `--workspace`, dependencies get the features that the tests built them with.
    run(cargo("build --quiet --workspace --bin").arg(name))?;
    Ok(command(env::current_exe()?.with_file_name(name), ""))
}

/// Shows a command and runs it. It is an error if it fails.
pub(crate) fn run(command: &mut Command) -> Result {
    let program = Path::new(command.get_program()).file_name();
    let line = Vec::from_iter(program.into_iter().chain(command.get_args())).join(" ".as_ref());
    let line = line.display();
    eprintln!("$ {line}");
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(format!("`{line}` failed ({status})").into()),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err(format!("{} is not installed", command.get_program().display()).into())
        }
        Err(error) => Err(format!("cannot run `{line}`: {error}").into()),
    }
}

/// What a command prints, whether or not it succeeds; `None` if it cannot be run.
pub(crate) fn output(command: &mut Command) -> Option<String> {
    command.output().ok().map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
}
