//! Moving the focus into and through a group costs no more than its size.

use std::cell::Cell;
use std::rc::Rc;

use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;

use super::focused;

/// What a test does to a group, which it can also reach by a reference and disable.
type Step = fn(&mut Harness, ViewRef, Signal<bool>);

/// How often `step` asks a member whether Tab stops there. Only the one in the middle says yes.
fn questions(members: usize, step: Step) -> usize {
    let (asked, group, is_off) = (Rc::new(Cell::new(0)), ViewRef::new(), signal(false));
    let member = |place: usize| {
        let asked = asked.clone();
        Text::new(if place == members / 2 { "Chosen" } else { "Other" }).on_press(|| {}).tab_stop(move || {
            asked.set(asked.get() + 1);
            place == members / 2
        })
    };
    let members = Column::new(Vec::from_iter((0..members).map(member))).attach(Roving::vertical());
    let mut ui = Harness::new(|| {
        Column::new((Button::text("Before").disabled(is_off), Scroll::new(members.reference(group))))
    });
    ui.get(AccessRole::Button, "Before").focus();
    asked.set(0);
    step(&mut ui, group, is_off);
    assert_eq!(focused(&mut ui), "Chosen");
    asked.get()
}

#[test]
fn finding_the_stop_of_a_group_asks_each_member_a_fixed_number_of_times() {
    let steps: [(&str, Step); 5] = [
        ("Tab", |ui, _, _| ui.press_key(Key::Tab)),
        ("Shift+Tab", |ui, _, _| ui.press_key(Key::Tab.with(Modifiers::SHIFT))),
        ("a reference", |_, group, _| group.focus()),
        ("a neighbour that is disabled", |_, _, is_off| is_off.set(true)),
        ("an arrow, out and back", |ui, _, _| {
            [Key::Tab, Key::Down, Key::Tab, Key::Tab].into_iter().for_each(|key| ui.press_key(key));
        }),
    ];
    for (name, step) in steps {
        let [usual, large] = [30, 300].map(|members| questions(members, step));
        assert!(usual > 0 && large <= 11 * usual, "{name}: {usual}, then {large}");
    }
}
