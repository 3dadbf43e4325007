//! One piece of work that several tasks wait for.

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};

use crate::reactive::lock;

/// Whichever task is woken first drives it. It is cancelled when the last of them lets go.
pub(super) struct Joint<T> {
    state: RefCell<State<T>>,
    waiters: Arc<Waiters>,
}

enum State<T> {
    Running(Pin<Box<dyn Future<Output = T>>>),
    Done(T),
}

#[derive(Default)]
struct Waiters(Mutex<Vec<Waker>>);

impl Wake for Waiters {
    fn wake(self: Arc<Self>) {
        let waiters = std::mem::take(&mut *lock(&self.0));
        waiters.into_iter().for_each(Waker::wake);
    }
}

impl<T: Clone> Joint<T> {
    pub(super) fn new(work: impl Future<Output = T> + 'static) -> Rc<Self> {
        Rc::new(Self { state: RefCell::new(State::Running(Box::pin(work))), waiters: Arc::default() })
    }

    pub(super) fn is_running(&self) -> bool {
        matches!(*self.state.borrow(), State::Running(_))
    }

    pub(super) async fn result(&self) -> T {
        std::future::poll_fn(|cx| self.poll(cx.waker())).await
    }

    fn poll(&self, waker: &Waker) -> Poll<T> {
        let mut state = self.state.borrow_mut();
        let work = match &mut *state {
            State::Running(work) => work,
            State::Done(result) => return Poll::Ready(result.clone()),
        };
        lock(&self.waiters.0).push(waker.clone());
        let all = Waker::from(self.waiters.clone());
        let result = std::task::ready!(work.as_mut().poll(&mut Context::from_waker(&all)));
        *state = State::Done(result.clone());
        // The result may have come before the others were woken for it.
        all.wake();
        Poll::Ready(result)
    }
}
