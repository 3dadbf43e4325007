//! What a container can hold.

use super::{Element, NodeId, Tree, View};
use crate::reactive::Scope;

/// One view or several: a tuple of up to 16, an array, a `Vec`, an `Option`, or a `Show`, `Swap` or
/// `For`. They nest, and all become children of the one container.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a view, nor a group of views",
    note = "each item of the tuple must be a view; show a string with `Text::new(…)`",
    note = "collect an iterator of views into a `Vec` first",
    note = "for children that change with a signal, use `Show`, `Swap` or `For` rather than a closure"
)]
#[must_use]
pub trait Children: sealed::Sealed + 'static {
    #[doc(hidden)]
    fn add_to(self, children: &mut Vec<Element>);
}

pub(crate) mod sealed {
    #[diagnostic::on_unimplemented(message = "`{Self}` is not a view, nor a group of views")]
    pub trait Sealed {}
}

/// A run of siblings that changes. It ends at its anchor, an empty node.
///
/// The steps of a change come in this order. A region that keeps its nodes to itself needs only `sync`.
pub(crate) trait Region {
    /// Starts the exits of the rows that are no longer wanted, and cancels those of the rows that are.
    fn start_exits(&self, _tree: &mut Tree, _anchor: NodeId) {}

    /// Gives up the rows whose exit is over, for the caller to remove and end.
    fn take_gone(&self, _tree: &mut Tree) -> Vec<(NodeId, Scope)> {
        Vec::new()
    }

    /// Brings the tree into line with the signals.
    fn sync(&self, tree: &mut Tree, anchor: NodeId);

    /// Its nodes that go just before the anchor, in order.
    fn beside(&self) -> Vec<NodeId> {
        Vec::new()
    }

    /// Its nodes that are not beside the anchor, and so would outlive it.
    fn elsewhere(&self) -> Vec<NodeId>;
}

impl<V: View> sealed::Sealed for V {}

#[diagnostic::do_not_recommend]
impl<V: View> Children for V {
    fn add_to(self, children: &mut Vec<Element>) {
        children.push(self.into_element());
    }
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty;)*) => {$(
        impl<$($generics)*> sealed::Sealed for $list {}

        impl<$($generics)*> Children for $list {
            fn add_to(self, children: &mut Vec<Element>) {
                self.into_iter().for_each(|child| child.add_to(children));
            }
        }
    )*};
}

lists! {
    [C: Children] Vec<C>;
    [C: Children] Option<C>;
    [C: Children, const N: usize] [C; N];
}

impl sealed::Sealed for () {}

impl Children for () {
    fn add_to(self, _: &mut Vec<Element>) {}
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first, $($rest),*> sealed::Sealed for ($first, $($rest,)*) {}

        impl<$first: Children, $($rest: Children),*> Children for ($first, $($rest,)*) {
            #[expect(non_snake_case, reason = "each item is named after its type")]
            fn add_to(self, children: &mut Vec<Element>) {
                let ($first, $($rest,)*) = self;
                $first.add_to(children);
                $($rest.add_to(children);)*
            }
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L M N O P);
