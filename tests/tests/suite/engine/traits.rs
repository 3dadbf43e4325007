//! The standard traits of public types.

use sprezza::ErrorKind;
use sprezza::prelude::*;

#[test]
fn a_view_prints_its_name() {
    let printed = format!("{:?} {:?}", Text::new("Save"), TabItem::new(0, "All"));
    assert_eq!(printed, "Text { .. } TabItem { .. }");
}

#[test]
fn a_theme_that_cannot_be_loaded_is_an_error_that_main_can_return() {
    let cause = Theme::parse("sede = 'red'", "brand.toml").unwrap_err();
    let error = sprezza::Error::from(cause.clone());
    assert_eq!((error.kind(), error.to_string()), (ErrorKind::File, cause.to_string()));
}
