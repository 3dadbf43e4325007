//! Compares pictures with those that were approved.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::{Harness, Picture};

/// Processors with different vector instructions round a few pixels differently.
const TOLERANCE: u8 = 2;

impl Harness {
    /// Checks the window against an approved picture; see [`Picture::assert_snapshot`].
    #[track_caller]
    pub fn assert_snapshot(&mut self, name: &str) {
        self.picture().assert_snapshot(name);
    }
}

impl Picture {
    /// Checks this against `snapshots/NAME.png` in the crate under test, to within 2/255 a channel.
    ///
    /// With `SPREZZA_BLESS=1` in the environment, a picture that differs becomes the approved one.
    ///
    /// # Panics
    /// If it differs, after writing `NAME.new.png` and `NAME.diff.png` beside the approved one.
    #[track_caller]
    pub fn assert_snapshot(&self, name: &str) {
        let folder =
            env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default().join("snapshots");
        let bless = env::var_os("SPREZZA_BLESS").is_some_and(|value| value == "1");
        if let Err(problem) = self.check(&folder, name, bless) {
            panic!("{problem}");
        }
    }

    fn check(&self, folder: &Path, name: &str, bless: bool) -> Result<(), Box<dyn std::error::Error>> {
        let [approved, new, diff] =
            ["png", "new.png", "diff.png"].map(|ending| folder.join(format!("{name}.{ending}")));
        // Left-overs of an earlier failure; there are usually none.
        _ = (fs::remove_file(&new), fs::remove_file(&diff));
        let difference = Self::load(&approved).map(|approved| self.compare(&approved, TOLERANCE));
        if difference.as_ref().is_ok_and(|difference| difference.count == 0) {
            return Ok(());
        }
        fs::create_dir_all(approved.parent().unwrap_or(folder))?;
        if bless {
            return Ok(self.save(&approved)?);
        }
        self.save(&new)?;
        let problem = match difference {
            Ok(difference) => {
                difference.picture.save(&diff)?;
                format!(
                    "{} pixels differ, by up to {}; see {}",
                    difference.count,
                    difference.worst,
                    diff.display()
                )
            }
            Err(error) => error.to_string(),
        };
        Err(format!(
            "snapshot {name}: {problem}\nIf {} is right, run again with SPREZZA_BLESS=1.",
            new.display()
        )
        .into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_picture_fails_and_leaves_a_diff_until_it_is_blessed() {
        let folder = env::temp_dir().join(format!("sprezza-snapshot-{}", std::process::id()));
        let black = Picture::new(4, 4);
        let mut spotted = black.clone();
        spotted.put(5, &[[0, 9, 0, 255]]);

        assert!(black.check(&folder, "a", false).is_err(), "nothing is approved yet");
        black.check(&folder, "a", true).unwrap();
        let problem = spotted.check(&folder, "a", false).unwrap_err().to_string();
        assert!(problem.contains("1 pixels differ, by up to 9"), "{problem}");
        let diff = Picture::load(folder.join("a.diff.png")).unwrap();
        assert_eq!(diff.pixel(1, 1), peniko::Color::from_rgb8(255, 0, 0));

        black.check(&folder, "a", false).unwrap();
        assert!(!folder.join("a.diff.png").exists());
        fs::remove_dir_all(folder).unwrap();
    }
}
