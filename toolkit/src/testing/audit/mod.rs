//! Looks through a window for what would shut a user out.

mod clipping;
mod contrast;
mod keyboard;
mod stage;
mod survey;
mod targets;

use std::fmt;
use std::panic::Location;

use accesskit::Role;

use self::survey::Survey;
use super::Harness;
use super::query::name;
use crate::passes::access::{ask_widgets, is_announced};
use crate::tree::NodeId;

/// The kinds of thing that [`Harness::audit`] finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// A control, a progress indicator, a dialog or a stop of the focus has no name.
    Unnamed,
    /// Neither Tab nor the arrow keys lead to a control.
    Unreachable,
    /// The pointer hits a control over too short a distance, in logical pixels.
    SmallTarget,
    /// The contrast ratio of text with what is drawn behind it is below WCAG AA.
    LowContrast,
    /// Text is cut off or spills from its control, or a control from the window, by some logical pixels.
    Clipped,
}

/// One fault of one view. It displays as a line that says what to mend and where.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// What is wrong.
    pub fault: Fault,
    /// The view's role.
    pub role: Role,
    /// Its name, or its text.
    pub name: String,
    /// Where it was declared.
    pub origin: &'static Location<'static>,
    /// The figure that was measured, for a fault that has one.
    pub measured: Option<f64>,
    /// The figure that would pass.
    pub required: Option<f64>,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [measured, required] = [self.measured, self.required].map(Option::unwrap_or_default);
        write!(f, "{}: {:?} {:?} ", self.origin, self.role, String::from_iter(self.name.chars().take(60)))?;
        match self.fault {
            Fault::Unnamed => write!(f, "has no name"),
            Fault::Unreachable => write!(f, "cannot be reached with the keyboard"),
            Fault::SmallTarget => write!(f, "is a target of {measured:.0} px, and needs {required:.0}"),
            Fault::LowContrast => write!(f, "has a contrast of {measured:.2}, and needs {required}"),
            Fault::Clipped => write!(f, "is cut off or spills by {measured:.0} px"),
        }
    }
}

/// A finding, before its view has been looked up.
struct Note {
    fault: Fault,
    node: NodeId,
    /// The node itself, or one of its parts.
    heard: accesskit::NodeId,
    /// What was measured, and what is required.
    figures: Option<(f64, f64)>,
}

impl Note {
    fn new(fault: Fault, node: NodeId, figures: Option<(f64, f64)>) -> Self {
        Self { fault, node, heard: node.for_access(), figures }
    }
}

impl Harness {
    /// Finds the [faults](Fault) of the window as it is now, so [`settle`](Self::settle) first.
    ///
    /// It covers what is scrolled out of view, but not what is hidden, under a modal layer, or not
    /// built yet, such as a closed menu. It sends no input and lets no time pass.
    ///
    /// ```
    /// use sprezza_toolkit::testing::{Fault, Harness};
    /// use sprezza_toolkit::views::{Block, Column};
    /// use sprezza_toolkit::{Styled, ViewExt};
    ///
    /// let mut ui = Harness::new(|| Column::new(Block::new().size(48).on_press(|| {})));
    /// assert_eq!(ui.audit()[0].fault, Fault::Unnamed);
    /// ```
    pub fn audit(&mut self) -> Vec<Finding> {
        self.listen();
        let (backdrop, work) = (self.window.backdrop(), self.window.tree.work);
        stage::record_unseen(&mut self.window.tree);
        let survey = Survey::new(&self.window.tree, &self.listener);
        let mut notes = survey.unnamed();
        notes.extend(keyboard::check(&survey));
        notes.extend(targets::check(&survey));
        notes.extend(contrast::check(&survey, backdrop));
        notes.extend(clipping::check(&survey));
        let findings = notes.into_iter().map(|note| self.finding(&note)).collect();
        self.window.tree.work = work;
        findings
    }

    /// Checks that the [audit](Self::audit) finds nothing.
    ///
    /// # Panics
    /// If it finds anything. The message lists it all.
    #[track_caller]
    pub fn assert_accessible(&mut self) {
        let lines = Vec::from_iter(self.audit().iter().map(Finding::to_string));
        assert!(lines.is_empty(), "the audit found:\n{}", lines.join("\n"));
    }

    fn finding(&mut self, note: &Note) -> Finding {
        let tree = &mut self.window.tree;
        // A component's own text is best found by way of the component.
        let whole = tree
            .whole_of(note.node)
            .filter(|whole| is_announced(tree, *whole) && !is_announced(tree, note.node));
        let origin = tree.nodes[whole.unwrap_or(note.node)].origin;
        let (role, name) = match self.listener.node(note.heard) {
            Some(heard) => (heard.role(), name(&heard)),
            None => {
                let described = ask_widgets(tree, note.node).0;
                (described.role(), described.label().unwrap_or_default().to_owned())
            }
        };
        let (measured, required) = note.figures.unzip();
        Finding { fault: note.fault, role, name, origin, measured, required }
    }
}
