//! Futures, jobs and loads.

use std::future::{pending, poll_fn};
use std::sync::{Arc, Barrier, mpsc};
use std::task::Poll;
use std::thread;

use sprezza::prelude::*;
use sprezza::task::Status;
use sprezza::testing::Harness;
use sprezza_tests::Log;

use super::{empty, removable};

#[test]
fn jobs_run_on_other_threads_and_answer_on_this_one() {
    let (mut ui, log, here) = (empty(), Log::new(), thread::current().id());
    let report = move |there| log.push((there != here, thread::current().id() == here));
    task::blocking(|| thread::current().id()).then(report);
    task::background(async {
        task::blocking(|| thread::sleep(ms(5))).await;
        thread::current().id()
    })
    .then(report);
    ui.wait_for_jobs();
    assert_eq!(log.take(), [(true, true); 2]);
    assert!(ui.is_at_rest());
}

#[test]
fn blocking_jobs_do_not_wait_for_one_another() {
    let (mut ui, log, all) = (empty(), Log::new(), Arc::new(Barrier::new(8)));
    for all in vec![all; 8] {
        task::blocking(move || all.wait()).then(move |_| log.push(()));
    }
    ui.wait_for_jobs();
    assert_eq!(log.take().len(), 8);
}

#[test]
fn motion_goes_on_while_a_job_blocks_and_waiting_runs_no_frames() {
    let (release, gate) = mpsc::channel();
    let (width, answer) = (signal(10.0), signal(0));
    let mut ui = Harness::new(|| Column::new(Block::new().height(10).width(width)));
    task::blocking(move || gate.recv().unwrap()).then(move |value| answer.set(value));
    width.set(100.0);
    assert!(ui.settle() > ms(50));
    assert!(ui.is_at_rest());
    release.send(7).unwrap();
    ui.wait_for_jobs();
    assert_eq!(answer.get(), 7);
}

/// Runs a tokio runtime on a thread of its own until `test` ends.
fn with_tokio(test: impl FnOnce(tokio::runtime::Handle)) {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build().unwrap();
    let (handle, main) = (runtime.handle().clone(), runtime.spawn(pending::<()>()));
    let stop = main.abort_handle();
    let driver = thread::spawn(move || runtime.block_on(main));
    test(handle);
    stop.abort();
    driver.join().unwrap().unwrap_err();
}

#[test]
fn tokio_runs_a_job_and_its_own_handles_can_be_awaited() {
    with_tokio(|tokio| {
        let (mut ui, sum) = (empty(), signal(0));
        let slowly = |value| async move {
            tokio::time::sleep(ms(5)).await;
            value
        };
        task::spawn(async move {
            let first = task::background_on(|work| tokio.spawn(work), slowly(1)).await;
            sum.set(first + tokio.spawn(slowly(2)).await.unwrap());
        });
        ui.wait_until(|_| sum.get() == 3);
    });
}

#[test]
fn removing_a_view_drops_its_futures_on_every_executor() {
    with_tokio(|tokio| {
        let witness = Arc::new(());
        let weak = Arc::downgrade(&witness);
        let (mut ui, shown) = removable(move || {
            let hold = || {
                let held = weak.upgrade();
                async move {
                    pending::<()>().await;
                    drop(held);
                }
            };
            task::spawn(hold());
            task::background(hold()).then(drop);
            task::background_on(|work| tokio.spawn(work), hold()).then(drop);
        });
        ui.settle();
        assert_eq!(Arc::strong_count(&witness), 4);
        shown.set(false);
        ui.settle();
        ui.wait_for_jobs();
        assert_eq!(Arc::strong_count(&witness), 1);
    });
}

#[test]
fn a_blocking_job_learns_that_it_was_cancelled_and_its_result_is_not_delivered() {
    let ((started, has_started), log) = (mpsc::channel(), Log::new());
    let (mut ui, shown) = removable(move || {
        let started = started.clone();
        let work = move || {
            started.send(task::is_cancelled()).unwrap();
            while !task::is_cancelled() {
                thread::sleep(ms(1));
            }
        };
        task::blocking(work).then(move |()| log.push(()));
    });
    assert!(!has_started.recv().unwrap());
    shown.set(false);
    ui.settle();
    ui.wait_for_jobs();
    assert_eq!(log.take().len(), 0);
}

#[test]
fn a_detached_task_outlives_its_view() {
    let log = Log::new();
    let (mut ui, shown) = removable(move || {
        task::spawn_detached(async move {
            task::sleep(ms(3000)).await;
            log.push(());
        });
    });
    shown.set(false);
    ui.advance(ms(4000));
    assert_eq!(log.take().len(), 1);
}

#[test]
fn a_panic_ends_only_the_work_that_panicked() {
    let (mut ui, log) = (empty(), Log::new());
    let on_the_ui_thread = task::spawn(async { panic!("on purpose") });
    let awaiting = task::blocking(|| panic!("on purpose")).then(move |()| log.push("unreachable".into()));
    task::spawn(async move {
        let jobs = [
            task::blocking(|| panic!("in a {}", "job".to_owned())),
            task::background(async { panic!("in a future") }),
            task::background_on(drop, async {}),
        ];
        for job in jobs {
            log.push(job.caught().await.unwrap_err().to_string());
        }
    });
    ui.wait_for_jobs();
    assert_eq!(log.take(), ["failed: in a job", "failed: in a future", "failed: its executor dropped it"]);
    assert!(on_the_ui_thread.is_finished() && awaiting.is_finished());
}

#[test]
fn a_future_that_keeps_waking_itself_is_polled_once_a_frame() {
    let (mut ui, log) = (empty(), Log::new());
    task::spawn(poll_fn(move |cx| {
        log.push(());
        cx.waker().wake_by_ref();
        Poll::Pending
    }));
    (0..3).for_each(|_| ui.frame());
    assert_eq!(log.take().len(), 3);
}

#[test]
fn finished_tasks_leave_nothing_behind_but_the_signals_that_they_made() {
    let (mut ui, made) = (empty(), Log::new());
    let before = ui.census().signals;
    (0..100).for_each(|_| _ = task::blocking(|| ()).then(drop));
    task::spawn(async move { made.push(signal(5)) });
    ui.wait_for_jobs();
    assert_eq!((ui.census().signals, made.take()[0].get()), (before + 1, 5));
}

#[test]
fn a_load_follows_its_signals_and_a_slow_answer_never_overwrites_a_newer_one() {
    let (mut ui, delay) = (empty(), signal(100));
    let answer = load(move || {
        let delay = delay.get();
        async move {
            task::sleep(ms(delay)).await;
            if delay == 13 { Err("unlucky") } else { Ok(delay) }
        }
    });
    let mut after = |new: Option<u64>, time| {
        new.into_iter().for_each(|new| delay.set(new));
        ui.advance(ms(time));
        (answer.status(), answer.get(), answer.error())
    };
    assert_eq!(after(None, 50), (Status::Pending, None, None));
    assert_eq!(after(None, 100), (Status::Ready, Some(100), None));
    assert_eq!(after(Some(500), 100), (Status::Pending, Some(100), None));
    assert_eq!(after(Some(50), 1000), (Status::Ready, Some(50), None));
    assert_eq!(after(Some(13), 100), (Status::Failed, None, Some("unlucky".into())));
    answer.reload();
    assert_eq!(after(None, 1), (Status::Pending, None, None));
}

#[test]
fn a_load_whose_job_panics_has_failed() {
    let mut ui = empty();
    let answer = load(|| task::blocking(|| -> Result<(), String> { panic!("on purpose") }));
    ui.wait_for_jobs();
    assert_eq!((answer.status(), answer.error()), (Status::Failed, Some("on purpose".into())));
}
