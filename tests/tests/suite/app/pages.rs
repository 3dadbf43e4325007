//! The gallery's pages of background work and images.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_gallery::{Look, gallery, page};

fn open(name: &str) -> Harness {
    let mut ui = Harness::setup().size(1000, 1800).start(|| gallery(page(name).unwrap(), Look::default()));
    ui.settle();
    ui
}

fn says(ui: &mut Harness, text: &str) -> bool {
    ui.names(AccessRole::Label).iter().any(|label| label.contains(text))
}

#[test]
fn leaving_the_page_stops_its_job_and_its_timer() {
    let mut ui = open("tasks");
    ui.get(AccessRole::Button, "Start").click();
    ui.advance(ms(2000));
    assert!(says(&mut ui, "0:02"));
    ui.get(AccessRole::Button, "Count primes").click();
    ui.wait_until(|ui| says(ui, "primes up to"));
    ui.get(AccessRole::Link, "Overview").press_key(Key::Enter);
    ui.skip(ms(5000));
    ui.wait_for_jobs();
    ui.settle();
    assert!(ui.is_at_rest());
}

#[test]
fn the_forecast_shows_a_failure() {
    let mut ui = open("tasks");
    ui.get(AccessRole::RadioButton, "Atlantis").click();
    assert!(says(&mut ui, "Asking"));
    ui.wait_for_jobs();
    assert!(says(&mut ui, "no weather station in Atlantis"));
}

#[test]
fn a_dropped_file_that_cannot_be_shown_is_explained() {
    let mut ui = open("image");
    ui.drop_file(sprezza_tests::path("fixtures/images/huge.png"));
    ui.wait_for_jobs();
    assert!(says(&mut ui, "over the limit of 100 megapixels"));
}
