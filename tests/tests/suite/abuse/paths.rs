//! Seeded random bytes for the readers of paths and SVG.

use sprezza::kurbo::{PathEl, Rect};
use sprezza::prelude::*;
use sprezza_tests::Chance;

const PIECES: &[&str] = &[
    "M", "a", "z", "C", "-", ".", ",", " ", "e", "1e999", "0", "9e8", "nan", "\0", "é", "<", "\"", "/>", "&",
];

#[test]
fn the_path_reader_survives_arbitrary_and_mutated_bytes() {
    let (mut chance, mut accepted) = (Chance::new(5), 0);
    for form in [icons::HEART, icons::CLOCK_OUTLINE, "M0 0q1 2 3 4t5 6s1 1 2 2a3 3 9 1 0 4 4z"]
        .iter()
        .cycle()
        .take(6000)
    {
        for bytes in [chance.bytes(24), chance.mutate(form.as_bytes(), PIECES)] {
            let data = String::from_utf8_lossy(&bytes);
            match VectorPath::parse(&data) {
                Ok(path) => {
                    assert!(
                        path.fitted(Rect::new(0.0, 0.0, 24.0, 24.0)).elements().iter().all(PathEl::is_finite),
                        "{data:?}"
                    );
                    accepted += 1;
                }
                Err(error) => assert!(error.position() <= data.len() + 1, "{error}"),
            }
        }
    }
    assert!((300..9000).contains(&accepted), "{accepted} accepted: the mutations should reach both outcomes");
}

#[test]
fn the_svg_reader_survives_arbitrary_and_mutated_bytes() {
    let file = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><g transform="rotate(9)"><path d="M2 2h9v9z" stroke="red" stroke-width="2"/><circle cx="5" cy="5" r="4"/></g></svg>"#;
    let mut chance = Chance::new(6);
    let mut attempt = || {
        [chance.bytes(40), chance.mutate(file.as_bytes(), PIECES)].map(|bytes| IconSource::svg(bytes).is_ok())
    };
    let accepted = (0..1500).flat_map(|_| attempt()).filter(|is_ok| *is_ok).count();
    assert!((30..1470).contains(&accepted), "{accepted} accepted: the mutations should reach both outcomes");
}
