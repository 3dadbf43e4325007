//! What layout remembers of a node until something inside it changes.

/// How a view takes a lack of room along one axis. One that holds several gives as the readiest does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Give {
    /// It keeps the size of its content.
    Rigid,
    /// It shows its content smaller, as an image does.
    Shrinks,
    /// It shows less of its content, so it gives before the others.
    Scrolls,
    /// It scrolls, and has no size but the room that is spare, as a virtual list.
    Fills,
}

#[derive(Default)]
pub(crate) struct Measures {
    pub sizes: taffy::Cache,
    /// That of its content, across and down.
    pub give: Option<taffy::Size<Give>>,
}

impl Measures {
    pub(crate) fn clear(&mut self) {
        self.sizes.clear();
        self.give = None;
    }
}
