//! The rules that let an API grow without breaking, as far as its listing shows them.

use super::syntax::{paths, subject};

/// The other crates whose types may appear in a signature. The rest break too often.
/// `color` is the part of peniko that defines its `Color`.
const STEADY: [&str; 8] = ["accesskit", "alloc", "color", "core", "jiff", "kurbo", "peniko", "std"];

/// A message for each of the lister's lines that breaks a rule.
pub(super) fn broken(items: &str) -> Vec<String> {
    let is_field_of = |line: &str, owner: &str| {
        line.strip_prefix("pub ").and_then(|it| it.strip_prefix(owner)).is_some_and(|it| it.starts_with("::"))
    };
    let fault = |line: &str| {
        let has_fields = || items.lines().any(|other| is_field_of(other, &line[subject(line)]));
        if line.starts_with("pub enum ") || line.starts_with("pub struct ") && has_fields() {
            return Some(format!("this must be #[non_exhaustive]: {line}"));
        }
        let mut crates = paths(line).filter_map(|path| Some(line[path].split_once("::")?.0));
        let unsteady = crates.find(|name| {
            name.starts_with(char::is_lowercase) && !name.starts_with("sprezza") && !STEADY.contains(name)
        });
        unsteady.map(|name| format!("a type of {name} must not be public: {line}"))
    };
    items.lines().filter_map(fault).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_api_that_can_grow_breaks_no_rule() {
        let items = "\
#[non_exhaustive] pub enum sprezza::Side
#[non_exhaustive] pub struct sprezza::Wheel
pub sprezza::Wheel::delta: kurbo::vec2::Vec2
pub struct sprezza::Whee
pub fn sprezza::Whee::get<T>(&self) -> T::Value";
        assert_eq!(broken(items), [""; 0]);
    }

    #[test]
    fn a_closed_enum_an_open_struct_and_an_unsteady_type_are_each_named() {
        let items = "\
pub enum sprezza::Side
pub struct sprezza::Wheel
pub sprezza::Wheel::delta: f64
pub fn sprezza::App::raw(&self) -> &winit::window::Window";
        let wanted = [
            "this must be #[non_exhaustive]: pub enum sprezza::Side",
            "this must be #[non_exhaustive]: pub struct sprezza::Wheel",
            "a type of winit must not be public: pub fn sprezza::App::raw(&self) -> &winit::window::Window",
        ];
        assert_eq!(broken(items), wanted);
    }
}
