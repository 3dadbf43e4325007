//! Type-checks the workspace for Windows and macOS. Nothing is linked, so no SDK is needed.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::shell::{cargo, command, output, run};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "cross",
    arguments: "[windows|macos]",
    summary: "type-check the workspace for Windows and macOS",
    run: cross,
};

const TARGETS: [(&str, &str); 2] = [("windows", "x86_64-pc-windows-gnu"), ("macos", "aarch64-apple-darwin")];

/// Debian 12's newest compiler, with the source of its standard library and Windows' `dlltool`.
const PACKAGES: &str = "rustc-web cargo-web rust-web-src libstd-rust-web-1.96 libstd-rust-web-dev libllvm22 \
    libgit2-1.5 libhttp-parser2.9 libmbedcrypto7 libmbedtls14 libmbedx509-1 binutils-mingw-w64-x86-64";

fn cross(systems: &[String]) -> Result {
    if let Some(unknown) = systems.iter().find(|system| TARGETS.iter().all(|(name, _)| name != system)) {
        return Err(format!("there is no system {unknown:?}; use windows or macos").into());
    }
    for (_, target) in
        TARGETS.iter().filter(|(name, _)| systems.is_empty() || systems.iter().any(|it| it == name))
    {
        let check = format!("check --locked --workspace --all-targets --all-features --target {target}");
        let mut check = if has_library(target) {
            cargo(&check)
        } else {
            debians_cargo(&check).map_err(|error| format!("{error}\nTry `rustup target add {target}`."))?
        };
        run(&mut check)?;
    }
    Ok(())
}

fn has_library(target: &str) -> bool {
    output(&mut command("rustc", &format!("--print target-libdir --target {target}")))
        .is_some_and(|folder| Path::new(folder.trim()).is_dir())
}

/// A cargo that builds the target's standard library from source, for where rustup has not added it.
fn debians_cargo(arguments: &str) -> Result<Command> {
    let cache =
        env::var_os("XDG_CACHE_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    let kit = cache.ok_or("there is no home folder")?.join("sprezza-cross");
    let usr = kit.join("root/usr");
    if !usr.exists() {
        unpack(&kit)?;
    }
    let path = env::var_os("PATH").unwrap_or_default();
    let libraries = [usr.join(format!("lib/{}-linux-gnu", env::consts::ARCH)), usr.join("lib")];
    let mut cargo = command(usr.join("bin/cargo"), arguments);
    cargo.args(["-Zbuild-std", "--target-dir"]).arg(kit.join("target"));
    cargo.env("RUSTC", usr.join("bin/rustc")).env("RUSTC_BOOTSTRAP", "1");
    cargo.env("PATH", env::join_paths(env::split_paths(&path).chain([usr.join("bin")]))?);
    cargo.env("LD_LIBRARY_PATH", env::join_paths(libraries)?);
    Ok(cargo)
}

/// Installs nothing. `root` appears only once it is whole.
fn unpack(kit: &Path) -> Result {
    fs::create_dir_all(kit)?;
    run(command("apt-get", &format!("download {PACKAGES}")).current_dir(kit))?;
    for entry in fs::read_dir(kit)? {
        let package = entry?.path();
        if package.extension().is_some_and(|it| it == "deb") {
            run(command("dpkg", "--extract").arg(package).arg(kit.join("partial")))?;
        }
    }
    Ok(fs::rename(kit.join("partial"), kit.join("root"))?)
}
