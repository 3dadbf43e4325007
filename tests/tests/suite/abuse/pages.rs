//! A short run of what `cargo xtask abuse` does at length.

use sprezza_gallery::PAGES;
use sprezza_tests::{monkey, remount};

fn random_input(half: usize) {
    // Pages can save files.
    std::env::set_current_dir(env!("CARGO_TARGET_TMPDIR")).unwrap();
    for (seed, subject) in monkey::pages().enumerate().skip(half).step_by(2) {
        let run = move || monkey::run(subject, seed as u64, 40, |event| println!("{subject}: {event}"));
        std::thread::spawn(run).join().unwrap();
    }
}

#[test]
fn no_input_breaks_one_half_of_the_pages_or_keeps_them_from_rest() {
    random_input(0);
}

#[test]
fn no_input_breaks_the_other_half_or_keeps_them_from_rest() {
    random_input(1);
}

#[test]
fn no_input_breaks_a_random_app_or_keeps_it_from_rest() {
    for seed in 0..30 {
        let run = move || monkey::run(monkey::RANDOM, seed, 60, |event| println!("{seed}: {event}"));
        std::thread::spawn(run).join().unwrap();
    }
}

#[test]
fn mounting_and_removing_a_page_leaves_nothing_behind() {
    PAGES.iter().for_each(|page| remount::remount(page, 4));
}
