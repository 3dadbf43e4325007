//! Counts of what the passes did.

use kurbo::Rect;

/// The work done over some frames. Tests assert on these counts instead of on time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Work {
    /// Frames that ran.
    pub frames: usize,
    /// Effects and bindings that were woken.
    pub effects: usize,
    /// Animations that were sampled.
    pub animated: usize,
    /// Nodes whose style was worked out.
    pub styled: usize,
    /// Times that a node was laid out or measured.
    pub laid_out: usize,
    /// Texts that were shaped.
    pub shaped: usize,
    /// The bytes of those texts.
    pub shaped_bytes: usize,
    /// Nodes that recorded their drawing.
    pub painted: usize,
    /// Pixels whose shapes had to be worked out, where no kept mask would do. This is counted once a
    /// picture has been asked for.
    pub rasterized: usize,
    /// Nodes sent to screen readers.
    pub described: usize,
    /// Times that any pass looked at a node.
    pub visited: usize,
    /// The box around all that was redrawn, in logical pixels.
    pub damage: Option<Rect>,
}
