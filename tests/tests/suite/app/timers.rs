//! Timers.

use std::time::Duration;

use sprezza::prelude::*;
use sprezza_tests::Log;

use super::{empty, removable};

#[test]
fn a_timer_fires_on_time_and_runs_no_frames_while_it_waits() {
    let (mut ui, fired) = (empty(), signal(false));
    let timer = task::after(ms(5000), move || fired.set(true));
    ui.take_work();
    ui.advance(ms(4999));
    assert_eq!((fired.get(), timer.is_finished(), ui.take_work().frames), (false, false, 0));
    ui.advance(ms(1));
    assert_eq!((fired.get(), timer.is_finished(), ui.take_work().frames), (true, true, 1));
    assert!(ui.is_at_rest());
}

#[test]
fn timers_fire_in_the_order_of_their_times_after_a_stall() {
    let (mut ui, log) = (empty(), Log::new());
    for (name, delay) in [("c", 30), ("a", 10), ("b", 10)] {
        task::after(ms(delay), move || log.push(name));
    }
    ui.skip(ms(1000));
    assert_eq!(log.take(), ["a", "b", "c"]);
}

#[test]
fn a_repeating_timer_keeps_its_beat_and_leaves_out_what_a_stall_missed() {
    let (mut ui, log) = (empty(), Log::new());
    let timer = task::every(ms(100), move || log.push(()));
    let mut calls_in = |time| {
        ui.skip(ms(time));
        log.take().len()
    };
    assert_eq!([130, 69, 1, 1050, 49, 1].map(&mut calls_in), [1, 0, 1, 1, 0, 1]);
    timer.cancel();
    assert_eq!(calls_in(1000), 0);
    assert!(ui.is_at_rest());
}

#[test]
fn zero_and_endless_times_are_safe() {
    let (mut ui, log) = (empty(), Log::new());
    task::every(Duration::MAX, move || log.push("never"));
    task::every(Duration::ZERO, move || log.push("every"));
    task::spawn(async move {
        loop {
            task::sleep(Duration::ZERO).await;
            log.push("sleep");
        }
    });
    ui.frame();
    log.take();
    ui.take_work();
    ui.advance(ms(100));
    let (calls, frames) = (log.take(), ui.take_work().frames);
    assert_eq!((calls.len(), calls.contains(&"never")), (2 * frames, false));
}

#[test]
fn settling_does_not_wait_for_timers_and_a_hidden_window_keeps_them() {
    let (mut ui, log) = (empty(), Log::new());
    task::every(ms(1000), move || log.push(()));
    assert_eq!(ui.settle(), Duration::ZERO);
    ui.resize(0, 0);
    ui.advance(ms(3000));
    assert_eq!(log.take().len(), 3);
}

#[test]
fn a_timer_waits_while_its_view_exits_and_goes_on_if_the_view_comes_back() {
    let log = Log::new();
    let (mut ui, shown) = removable(move || _ = task::every(ms(100), move || log.push(())));
    shown.set(false);
    ui.advance(ms(550));
    assert_eq!(log.take().len(), 0);
    shown.set(true);
    ui.advance(ms(20));
    assert_eq!(log.take().len(), 1);
    shown.set(false);
    ui.advance(ms(5000));
    assert_eq!(log.take().len(), 0);
    assert!(ui.is_at_rest());
}

#[test]
fn an_effect_cancels_its_timer_when_it_runs_again() {
    let (mut ui, query, log) = (empty(), signal("a"), Log::new());
    effect(move || {
        let query = query.get();
        task::after(ms(300), move || log.push(query));
    });
    ui.advance(ms(200));
    query.set("ab");
    ui.advance(ms(1000));
    assert_eq!(log.take(), ["ab"]);
}

#[test]
fn a_timer_can_cancel_itself() {
    let (mut ui, own, log) = (empty(), signal(None::<task::Task>), Log::new());
    own.set(Some(task::every(ms(100), move || {
        log.push(());
        own.get().unwrap().cancel();
    })));
    ui.advance(ms(1000));
    assert_eq!((log.take().len(), ui.is_at_rest()), (1, true));
}
