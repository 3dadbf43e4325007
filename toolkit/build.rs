//! Sets `cfg(inspector)` in debug builds, and in others that have the feature.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(inspector)");
    if ["CARGO_CFG_DEBUG_ASSERTIONS", "CARGO_FEATURE_INSPECTOR"]
        .iter()
        .any(|name| env::var_os(name).is_some())
    {
        println!("cargo::rustc-cfg=inspector");
    }
}
