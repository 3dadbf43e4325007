//! Signals that other threads write to.

use std::sync::Arc;
use std::thread;

use sprezza::prelude::*;
use sprezza::reactive::Remote;
use sprezza::testing::Harness;
use sprezza_tests::Log;

use super::{empty, removable};

#[test]
fn a_flood_of_sets_keeps_only_the_last_and_makes_one_frame() {
    let (value, witness) = (signal((0, Arc::new(()))), Arc::new(()));
    let mut ui = Harness::new(|| Text::new(move || value.get().0.to_string()));
    ui.take_work();
    let remote = value.remote();
    thread::scope(|threads| {
        _ = threads.spawn(|| (1..=100_000).for_each(|n| remote.set((n, witness.clone()))))
    });
    assert_eq!(Arc::strong_count(&witness), 2);
    assert_eq!(ui.names(AccessRole::Label), ["100000"]);
    assert_eq!((ui.take_work().frames, ui.is_at_rest()), (1, true));
}

#[test]
fn sets_and_updates_take_effect_in_order() {
    let (mut ui, text) = (empty(), signal(String::new()));
    let remote = text.remote();
    remote.set("a".into());
    remote.update(|text| text.push('b'));
    remote.set("c".into());
    remote.update(|text| text.push('d'));
    ui.frame();
    assert_eq!(text.get(), "cd");
}

#[test]
fn writes_that_never_stop_are_taken_once_a_frame() {
    fn again(remote: Remote<u32>) {
        remote.clone().update(move |count| {
            *count += 1;
            again(remote);
        });
    }
    let (mut ui, count) = (empty(), signal(0));
    again(count.remote());
    (0..3).for_each(|_| ui.frame());
    assert_eq!(count.get(), 3);
}

#[test]
fn slow_updates_are_spread_over_frames_and_none_is_lost() {
    let (mut ui, list) = (empty(), signal(Vec::new()));
    let push = |number| {
        list.remote().update(move |list| {
            thread::sleep(ms(1));
            list.push(number);
        })
    };
    (0..100).for_each(push);
    ui.frame();
    assert_eq!(list.with(Vec::len), 32);
    push(100);
    ui.wait_for_jobs();
    assert_eq!(list.get(), Vec::from_iter(0..=100));
}

#[test]
fn an_update_that_panics_spares_the_rest() {
    let (mut ui, count) = (empty(), signal(0));
    count.remote().update(|_| panic!("on purpose"));
    count.remote().update(|count| *count += 1);
    ui.frame();
    assert_eq!(count.get(), 1);
}

#[test]
fn a_remote_learns_that_its_signal_has_ended_and_then_asks_for_no_frames() {
    let made = Log::new();
    let (mut ui, shown) = removable(move || made.push(signal(0).remote()));
    let remote = made.take().remove(0);
    assert!(remote.is_alive());
    shown.set(false);
    ui.settle();
    ui.take_work();
    remote.set(1);
    assert_eq!((remote.is_alive(), ui.take_work().frames), (false, 0));
}
