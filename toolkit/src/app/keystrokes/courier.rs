//! Takes keys to the registry on a thread, so that a screen reader that hangs does not hang the window.

use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use super::registry::Answer;
use super::stroke::Stroke;

/// Past this many keys with no answer, more are not passed on.
const MOST_WAITING: usize = 64;

pub(super) struct Courier {
    strokes: Sender<Stroke>,
    answers: Receiver<Answer>,
    waiting: usize,
}

impl Courier {
    pub(super) fn start(mut deliver: impl FnMut(&Stroke) -> Answer + Send + 'static) -> Self {
        let ((strokes, inbox), (outbox, answers)) = (mpsc::channel(), mpsc::channel());
        let work = move || inbox.iter().try_for_each(|stroke| outbox.send(deliver(&stroke)));
        if let Err(error) = thread::Builder::new().name("sprezza-keys".into()).spawn(work) {
            log::warn!("cannot tell the screen reader of keys: {error}");
        }
        Self { strokes, answers, waiting: 0 }
    }

    /// `None` if the answer does not come in time. It does not wait at all behind one that has not.
    pub(super) fn ask(&mut self, stroke: Stroke, patience: Duration) -> Option<Answer> {
        self.waiting -= self.answers.try_iter().count();
        (self.waiting < MOST_WAITING).then(|| self.strokes.send(stroke))?.ok()?;
        self.waiting += 1;
        let answer = (self.waiting == 1).then(|| self.answers.recv_timeout(patience))?.ok()?;
        self.waiting = 0;
        Some(answer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reader_that_hangs_is_waited_for_once_and_then_gets_a_bounded_backlog() {
        let ((resume, gate), (report, heard)) = (mpsc::channel::<()>(), mpsc::channel());
        let mut courier = Courier::start(move |stroke| {
            _ = (gate.recv(), report.send(stroke.code));
            Answer::Taken
        });
        let stroke = |code| Stroke { code, ..Stroke::default() };
        assert_eq!(courier.ask(stroke(0), Duration::ZERO), None);
        assert!((1..1000).all(|code| courier.ask(stroke(code), Duration::MAX).is_none()));
        drop(resume);
        while courier.ask(stroke(1000), Duration::MAX) != Some(Answer::Taken) {
            thread::sleep(Duration::from_millis(1));
        }
        assert!(heard.try_iter().filter(|code| *code < 1000).eq(0..MOST_WAITING as u32));
    }
}
