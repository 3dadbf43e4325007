//! The crates that are published.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::shell::{cargo, command, run};

/// Each one's folder and name.
const CRATES: [(&str, &str); 5] = [
    ("theme", "sprezza-theme"),
    ("pixels", "sprezza-pixels"),
    ("toolkit", "sprezza-toolkit"),
    ("widgets", "sprezza"),
    ("gallery", GALLERY),
];

pub(crate) const GALLERY: &str = "sprezza-gallery";

/// The whole workspace has one version.
pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Packages the crates and unpacks them in `folder`. A cargo that runs in it or beneath it then takes
/// them for those of crates.io.
pub(crate) fn unpack(folder: &Path, target: &Path) -> Result {
    // The caller builds them. Cargo's own check would build each crate once more, with other features.
    let mut package = cargo("package --locked --no-verify --target-dir");
    run(package.arg(target).args(CRATES.map(|(_, name)| format!("--package={name}"))))?;
    fs::create_dir_all(folder.join(".cargo"))?;
    let mut config = String::from("[patch.crates-io]\n");
    for (_, name) in CRATES {
        // With the archive's own fixed dates, cargo could take an older build for fresh.
        let archive = target.join(format!("package/{name}-{VERSION}.crate"));
        run(command("tar", "--extract --touch --file").arg(archive).current_dir(folder))?;
        // Nothing depends on the gallery, and cargo warns of a patch that is not used.
        if name != GALLERY {
            config += &format!("{name}.path = {:?}\n", unpacked(folder, name));
        }
    }
    Ok(fs::write(folder.join(".cargo/config.toml"), config)?)
}

/// Where [`unpack`] puts a crate.
pub(crate) fn unpacked(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}-{VERSION}"))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::shell::root;

    fn read(path: &str) -> String {
        fs::read_to_string(root().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    /// They are copies because git on Windows checks a link out as a line of text.
    #[test]
    fn each_package_has_the_licences_and_the_credits() {
        for (folder, _) in CRATES {
            for file in ["LICENSE-APACHE", "LICENSE-MIT", "CREDITS.md"] {
                assert!(read(&format!("{folder}/{file}")) == read(file), "copy {file} into {folder}/");
            }
        }
    }

    #[test]
    fn the_readmes_list_each_feature_and_whether_it_is_on() {
        let manifest = read("widgets/Cargo.toml");
        let table = manifest.lines().skip_while(|line| *line != "[features]").skip(1);
        let table = table.take_while(|line| !line.starts_with('[')).filter(|line| !line.starts_with('#'));
        let mut features = BTreeMap::from_iter(table.filter_map(|line| line.split_once(" = ")));
        let default = features.remove("default").unwrap();
        for path in ["README.md", "widgets/README.md"] {
            let readme = read(path);
            for name in features.keys() {
                let state = if default.contains(&format!("{name:?}")) { "On" } else { "Off" };
                let row = format!("| `{name}` | {state} |");
                assert!(readme.contains(&row), "{path} has no row that starts {row}");
            }
            let rows = readme.matches("` | On |").chain(readme.matches("` | Off |")).count();
            assert_eq!(rows, features.len(), "{path} lists a feature that does not exist");
        }
    }
}
