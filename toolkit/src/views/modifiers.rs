//! What any view can be told, besides its style.

use std::hash::Hash;
use std::path::PathBuf;
use std::rc::Rc;

use sprezza_theme::Theme;

use super::keys::{FileTarget, OnMount, Shortcut};
use super::layout_motion::Mover;
use super::{Enter, Exit, Interaction, LayoutMotion, Press, ScreenMotion};
use crate::ambient::{Direction, ReducedMotion};
use crate::event::{Cursor, KeyPress, State};
use crate::motion::AnimationEnd;
use crate::reactive::IntoBind;
use crate::style::{Styled, props};
use crate::tree::{AccessCx, Children, Flags, Shared, Tree, View, ViewRef, Widget};
use crate::words::Words;

/// The modifiers of every view. Those for its look are in [`Styled`].
pub trait ViewExt: View {
    /// Attaches behaviour or drawing, after the view's own.
    fn attach(mut self, widget: impl Widget) -> Self {
        self.element().widgets.push(Box::new(widget));
        self
    }

    /// Makes the view a button, for the mouse, touch, keyboard and screen readers alike.
    fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.element().focusable.get_or_insert(true);
        self.element().flags.set(Flags::CONTROL, true);
        self.attach(Press::new(callback))
    }

    /// Whether Tab and a click give the view the focus. It gets a ring for keyboard focus.
    fn focusable(mut self, focusable: bool) -> Self {
        self.element().focusable = Some(focusable);
        self
    }

    /// When false, Tab passes the view by. A click, and the app, can still focus it.
    fn tab_stop<M>(mut self, is_stop: impl IntoBind<bool, M>) -> Self {
        self.element().extras().tab_stop = Some(is_stop.into_bind());
        self
    }

    /// Focuses the view when it appears, or the first focusable one inside it.
    fn autofocus(self) -> Self {
        self.attach(OnMount(Some(|tree: &mut Tree, id| {
            tree.queues.errands.insert(0, (id, Tree::focus_within))
        })))
    }

    /// Has `reference` point at this view.
    fn reference(self, reference: ViewRef) -> Self {
        self.attach(OnMount(Some(move |tree: &mut Tree, id| tree.add_reference(id, reference))))
    }

    /// Calls `callback` for a key, while the focus is on the view or inside it. On a control it comes
    /// before the control's own keys; on a container it hears those that the control leaves.
    fn on_key(mut self, key: impl Into<KeyPress>, callback: impl Fn() + 'static) -> Self {
        self.element().extras().keys.push((key.into(), Rc::new(callback)));
        self
    }

    /// Calls `callback` for a key such as `Key::command('s')`, wherever the focus is, unless what has
    /// the focus uses it. It is off while the view is hidden, disabled or under a modal layer.
    fn shortcut(self, key: impl Into<KeyPress>, callback: impl Fn() + 'static) -> Self {
        self.attach(Shortcut { key: key.into(), callback: Rc::new(callback) })
    }

    /// The shape of the mouse pointer over the view and all inside it.
    fn cursor<M>(mut self, cursor: impl IntoBind<Cursor, M>) -> Self {
        self.element().extras().cursor = Some(cursor.into_bind());
        self
    }

    /// Calls `callback` with each file that is dropped on the view, or on the window where nothing
    /// else takes it. While one is held there, the view has its [`dragged`](Styled::dragged) look.
    fn on_file_drop(self, callback: impl Fn(PathBuf) + 'static) -> Self {
        self.attach(FileTarget(Rc::new(callback)))
    }

    /// Gives the view overlays, such as a menu or a tooltip.
    fn overlay(mut self, overlay: impl Children) -> Self {
        overlay.add_to(&mut self.element().children);
        self
    }

    /// Stops the view and all inside it from taking input, and shows their disabled look.
    fn disabled<M>(self, disabled: impl IntoBind<bool, M>) -> Self {
        self.set(props::DISABLED, disabled.into_bind())
    }

    /// Makes the view a part of the nearest pressable view or control around it, so that its layers
    /// follow that one's hover, focus and press.
    fn part(mut self) -> Self {
        self.element().flags.set(Flags::PART, true);
        self
    }

    /// Keeps `interaction` at the progress of this view's states.
    fn track(mut self, interaction: Interaction) -> Self {
        self.element().extras().progress.extend(State::ALL.into_iter().zip(interaction.0));
        self
    }

    /// How the view appears: a preset, or the style that it starts from.
    fn enter(mut self, enter: impl Into<Enter>) -> Self {
        let (pose, kept) = enter.into().into_parts();
        self.element().extras().enter = Some(pose);
        self.style(kept)
    }

    /// How the view leaves: a preset, or the style that it ends at. It stays in the tree until then.
    fn exit(mut self, exit: impl Into<Exit>) -> Self {
        self.element().extras().exit = Some(exit.into().into_pose());
        self
    }

    /// Springs to each new place and size that layout gives the view, or goes by its
    /// [`transition`](Styled::transition). Scrolling is not such a change.
    fn animate_layout(mut self) -> Self {
        self.element().flags.set(Flags::HEARS_MOVES, true);
        self.attach(Mover(None))
    }

    /// The same, in another way.
    fn animate_layout_with(mut self, motion: LayoutMotion) -> Self {
        self.element().flags.set(Flags::HEARS_MOVES, true);
        self.attach(Mover(Some(motion)))
    }

    /// Makes views with the same id one thing in different places. Only the newest shows. When that
    /// changes, it flies by its [`transition`](Styled::transition) from what was seen of the old one to
    /// its own place, size and corners, under any bars. The two cross-fade, and their text is never doubled.
    ///
    /// Both must exist at the same moment, so `ExitMode::Wait` gives no flight.
    fn shared(mut self, id: impl Hash) -> Self {
        self.element().extras().shared = Some(Shared::id(id));
        self
    }

    /// Enters and exits by one of Material's transitions between screens.
    fn screen_motion(mut self, motion: ScreenMotion) -> Self {
        let extras = self.element().extras();
        extras.is_screen = true;
        extras.shared = motion.shared.or(extras.shared);
        extras.is_container |= motion.shared.is_some();
        motion.passage.into_iter().fold(self, |view, (enter, exit)| view.enter(enter).exit(exit))
    }

    /// Calls `callback` when a step, a repeat or a whole animation of one of the view's properties
    /// ends, or a state's layer finishes fading.
    fn on_animation_end(mut self, callback: impl Fn(AnimationEnd) + 'static) -> Self {
        self.element().extras().on_animation_end.push(Rc::new(callback));
        self
    }

    /// The name that screen readers speak, and that tests find the view by.
    fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        let label = label.into_bind();
        self.describe(move |node| node.set_label(label.get()))
    }

    /// What screen readers call the view, such as a list or a dialog.
    fn role(self, role: accesskit::Role) -> Self {
        self.describe(move |node| node.set_role(role))
    }

    /// Makes the view a heading, which screen readers can jump to. Level 1 is the highest.
    fn heading(self, level: usize) -> Self {
        self.describe(move |node| {
            node.set_role(accesskit::Role::Heading);
            node.set_level(level.saturating_sub(1));
        })
    }

    /// Tells screen readers anything else. The closure runs again when a signal that it reads changes.
    fn describe(self, describe: impl Fn(&mut accesskit::Node) + 'static) -> Self {
        self.attach(Describe(describe))
    }

    /// Hides the view and all inside it from screen readers.
    fn decorative(mut self) -> Self {
        self.element().flags.set(Flags::DECORATIVE, true);
        self
    }

    /// The theme of the view and all inside it. Text starts afresh from that theme's colour and body
    /// font. On a window's outermost view, it is the window's.
    fn theme<M>(mut self, theme: impl IntoBind<Theme, M>) -> Self {
        self.element().ambient().theme = Some(theme.into_bind());
        self
    }

    /// The direction of the view and all inside it.
    fn direction<M>(mut self, direction: impl IntoBind<Direction, M>) -> Self {
        self.element().ambient().direction = Some(direction.into_bind());
        self
    }

    /// When the animations of the view and all inside it jump to their ends.
    fn reduced_motion<M>(mut self, setting: impl IntoBind<ReducedMotion, M>) -> Self {
        self.element().ambient().reduced_motion = Some(setting.into_bind());
        self
    }

    /// What the view and all inside it call the things that they name by themselves, such as "Close".
    fn words<M>(mut self, words: impl IntoBind<Words, M>) -> Self {
        self.element().ambient().words = Some(words.into_bind());
        self
    }

    /// The locale of the view and all inside it, as a BCP 47 tag such as `de-CH`. Dates and times follow it.
    fn locale<M>(mut self, locale: impl IntoBind<String, M>) -> Self {
        self.element().ambient().locale = Some(locale.into_bind());
        self
    }
}

impl<V: View> ViewExt for V {}

struct Describe<F>(F);

impl<F: Fn(&mut accesskit::Node) + 'static> Widget for Describe<F> {
    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        (self.0)(node);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
