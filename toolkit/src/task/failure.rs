//! Panics as values.

use std::fmt;
use std::pin::pin;
use std::task::Poll;

use crate::reactive::{self, Caught};

/// Why a [`Job`](super::Job) gave no result: it panicked, or its executor dropped it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(pub(super) String);

impl Failure {
    pub(super) fn of(caught: Caught) -> Self {
        Self(caught.message().into())
    }

    /// Ends the future that awaited the job, without printing the panic a second time.
    pub(super) fn pass_on(self) -> ! {
        Caught::of(self.0).resume()
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "failed: {}", self.0)
    }
}

impl std::error::Error for Failure {}

pub(super) async fn catch_future<F: Future>(future: F) -> Result<F::Output, Caught> {
    let mut future = pin!(future);
    std::future::poll_fn(|cx| match reactive::catch(|| future.as_mut().poll(cx)) {
        Ok(poll) => poll.map(Ok),
        Err(caught) => Poll::Ready(Err(caught)),
    })
    .await
}
