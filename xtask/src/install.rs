//! Gets Sprezza as a user would, outside the checkout and with no lock file, and runs what that builds.

use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::{env, fs, path};

use crate::packages::{self, GALLERY, VERSION};
use crate::readme::App;
use crate::shell::{PYTHON, cargo, command, root, run, target};
use crate::{Result, Task, setup};

pub(crate) const TASK: Task = Task {
    name: "install",
    arguments: "[TARGET FOLDER]",
    summary: "run the README's app and the gallery from the last commit's packages, and the app from git",
    run: install,
};

fn install(arguments: &[String]) -> Result {
    if !cfg!(target_os = "linux") {
        return Err("the private desktop runs only on Linux".into());
    }
    let target = match arguments {
        [] => target()?.join("install"),
        [folder] if !folder.starts_with('-') => path::absolute(folder)?,
        _ => return Err("`install` takes one folder, or nothing".into()),
    };
    setup::require(|_| true)?;
    let scratch = env::temp_dir().join(format!("sprezza-install-{}", process::id()));
    fs::create_dir(&scratch)?;
    let outside = Outside { scratch, target };
    outside.check().map_err(|error| format!("{error}\nIts files are in {}.", outside.scratch.display()))?;
    eprintln!("All three ran. Their pictures are in {}.", outside.target.display());
    Ok(fs::remove_dir_all(outside.scratch)?)
}

struct Outside {
    scratch: PathBuf,
    target: PathBuf,
}

impl Outside {
    fn check(&self) -> Result {
        let (app, packaged) = (App::read()?, self.scratch.join("packaged"));
        packages::unpack(&packaged, &self.target)?;
        self.run_app(&app, &packaged, "app-from-packages", &format!("version = {VERSION:?}"))?;

        let url = format!("file://{}", root().canonicalize()?.display());
        self.run_app(&app, &self.scratch, "app-from-git", &format!("git = {url:?}"))?;

        // Without `--locked`, it ignores the package's lock file.
        let gallery = packages::unpacked(&packaged, GALLERY);
        run(self.cargo("install --debug --path . --root", &gallery).arg(&self.scratch))?;
        self.open(&self.scratch.join("bin").join(GALLERY))
    }

    fn run_app(&self, app: &App, parent: &Path, name: &str, source: &str) -> Result {
        let (folder, manifest) = (parent.join(name), app.manifest(name, source)?);
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("src/main.rs"), &app.main)?;
        // Cargo reads all of the README's lines, but builds without the profiles that end them.
        fs::write(folder.join("Cargo.toml"), &manifest)?;
        run(&mut self.cargo("generate-lockfile", &folder))?;
        fs::write(folder.join("Cargo.toml"), manifest.split("[profile").next().unwrap_or_default())?;
        run(&mut self.cargo("build", &folder))?;
        self.open(&self.target.join("debug").join(name))
    }

    /// One target folder and the quickest profile, so that the dependencies are compiled once.
    fn cargo(&self, arguments: &str, folder: &Path) -> Command {
        let mut cargo = cargo(arguments);
        cargo.current_dir(folder).env("CARGO_TARGET_DIR", &self.target);
        cargo.env("CARGO_PROFILE_DEV_DEBUG", "0").env("CARGO_INCREMENTAL", "0");
        cargo
    }

    fn open(&self, program: &Path) -> Result {
        let tests = root().join("tests/desktop");
        let mut check = command(tests.join("with-desktop"), PYTHON);
        check.arg(tests.join("installed.py")).arg(&self.target).env("SPREZZA_GALLERY", program);
        run(check.current_dir(&self.scratch))
    }
}
