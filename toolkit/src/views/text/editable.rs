//! The input, caret and selection that editable and selectable text share.

use std::rc::Rc;
use std::time::Duration;

use kurbo::{Rect, Vec2};
use sprezza_theme::Role;

use super::keys::{self, Intent, Step};
use super::pointer::{self, Grip};
use super::session::Session;
use super::shared::Shared;
use super::{EditCommand, TextInput, aloud};
use crate::event::{Action, Cursor, Event, Key, KeyPress, PointerButton, State};
use crate::paint::Canvas;
use crate::style::{Prop, Style, Styled, props, shared};
use crate::text::edit::{Cause, Selection};
use crate::tree::{AccessCx, Cx, Element, EventCx};
use crate::views::ViewExt;

pub(super) const CARET_WIDTH: f64 = 2.0;
const BLINK: Duration = Duration::from_millis(500);
/// The caret then stays on, so that an idle window draws nothing.
const BLINKS: u32 = 10;
/// How often a selection grows while the pointer is held outside the text.
const CREEP: Duration = Duration::from_millis(50);
/// A property, so that a blink repaints and does nothing else.
const CARET_LIT: Prop<bool> = Prop::effect("caret-lit", true);

pub(super) fn dress(element: Element) -> Element {
    let colors = shared(|| {
        Style::new()
            .set(TextInput::CARET_COLOR, Role::Primary)
            .set(TextInput::SELECTION_COLOR, Role::Primary.with_alpha(0.3))
    });
    element.style(colors).focusable(true).cursor(Cursor::Text)
}

/// Where the text is in its node. A single line is centred.
pub(super) fn area(cx: &Cx<'_>, session: &Session) -> Rect {
    let content = cx.content_rect();
    match session.sheet.as_ref().map(|sheet| sheet.setting()).filter(|setting| !setting.wraps) {
        Some(setting) => content.inflate(0.0, (setting.line_height() - content.height()) / 2.0),
        None => content,
    }
}

pub(super) struct Editable {
    pub shared: Shared,
    pub on_submit: Option<Rc<dyn Fn()>>,
    grip: Option<Grip>,
    blinks_left: u32,
    /// Nothing has happened since the focus came, so a Tab that comes up is what brought it.
    is_fresh: bool,
    /// A menu has taken the focus to act on the selection, which must go on showing.
    awaits_menu: bool,
}

impl Editable {
    pub(super) fn new(shared: Shared) -> Self {
        Self { shared, on_submit: None, grip: None, blinks_left: 0, is_fresh: false, awaits_menu: false }
    }

    pub(super) fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let shared = self.shared.clone();
        let session = &mut *shared.session();
        if std::mem::take(&mut session.paste.is_unseen) && matches!(event, Event::KeyUp(_) | Event::Timer) {
            caret_rect(cx, session).into_iter().for_each(|caret| cx.reveal(caret));
        }
        if !self.respond(cx, session, event) {
            return;
        }
        self.is_fresh = *event == Event::FocusGained;
        self.blinks_left = if session.rules.editable && *event != Event::FocusLost { BLINKS } else { 0 };
        cx.jump(CARET_LIT, true);
        match self.grip.as_ref().and_then(|grip| grip.beyond(cx)) {
            Some(_) => cx.set_timer(CREEP),
            None if self.blinks_left > 0 && cx.is(State::Focused) => cx.set_timer(BLINK),
            None => cx.clear_timer(),
        }
        if matches!(event, Event::KeyDown(_) | Event::Text(_) | Event::Preedit { .. } | Event::Action(_)) {
            cx.handle();
            // The user may have scrolled away from a draft, to press what now commits it.
            let is_forced = matches!(event, Event::Text(_) | Event::Preedit { .. })
                && session.composition.was_cut_short();
            caret_rect(cx, session).filter(|_| !is_forced).into_iter().for_each(|caret| cx.reveal(caret));
        }
        let shared = shared.clone();
        cx.defer(move || shared.publish());
    }

    /// Says whether the event meant anything.
    fn respond(&mut self, cx: &mut EventCx<'_>, session: &mut Session, event: &Event) -> bool {
        match event {
            Event::KeyDown(press) => return self.key(cx, session, *press),
            Event::KeyUp(press) if press.key == Key::Tab && self.is_fresh && session.rules.single_line => {
                session.run(EditCommand::SelectAll);
            }
            Event::Text(text)
                if session.rules.editable && text.chars().any(|letter| !letter.is_control()) =>
            {
                session.insert(text, Cause::Typing);
            }
            Event::Preedit { text, cursor } if session.rules.editable && !text.is_empty() => {
                session.edit(|editor| editor.compose(text, cursor.clone()));
            }
            Event::Preedit { .. } if session.editor.draft().is_some() => session.drop_draft(),
            Event::Action(action) => return self.act(session, action),
            Event::FocusGained => self.awaits_menu = false,
            Event::FocusLost => session.commit_draft(),
            Event::PointerDown(pointer) if pointer.button == PointerButton::Primary && !cx.is_handled() => {
                self.grip = Some(Grip::press(cx, session, pointer));
                // A finger that stays down asks for the menu.
                self.awaits_menu = pointer.is_touch();
                cx.handle();
            }
            Event::PointerDown(pointer) if pointer.button == PointerButton::Secondary => {
                let (caret, range) =
                    (pointer::caret_at(cx, session, pointer.position), session.editor.selection().range());
                if !(range.start..=range.end).contains(&caret.at) {
                    session.select(Selection::at(caret));
                }
                self.awaits_menu = true;
            }
            Event::PointerMove(pointer) => {
                self.grip.iter_mut().for_each(|grip| grip.drag(cx, session, pointer.position));
            }
            Event::Carried => return self.grip.as_mut().is_some_and(|grip| grip.keep_up(cx, session)),
            Event::PointerUp(pointer) => {
                self.awaits_menu &= !cx.is(State::Focused);
                self.grip.take().into_iter().for_each(|grip| grip.release(cx, session, pointer.position));
            }
            Event::PointerCancel(_) => self.grip = None,
            Event::Wheel(wheel) => {
                let moved = session.with_sheet(|sheet, text| sheet.scroll(text, sheet.along(wheel.delta)));
                if moved == Some(true) {
                    cx.handle();
                    self.shared.notify();
                }
                return false;
            }
            Event::Timer => return self.tick(cx, session),
            _ => return false,
        }
        true
    }

    fn key(&mut self, cx: &mut EventCx<'_>, session: &mut Session, press: KeyPress) -> bool {
        self.awaits_menu = matches!(press.key, Key::Menu | Key::F(10));
        let Some(intent) = keys::intent(press) else { return false };
        // While an input method composes, these keys are its own.
        if session.editor.draft().is_some() {
            return true;
        }
        if !acts_on(session, intent) {
            // A held key that has run out of text or history does not go on to do something else.
            return press.repeat && session.rules.editable && uses_up(intent);
        }
        match intent {
            Intent::Move(step) => session.go(step, false),
            Intent::Extend(step) => session.go(step, true),
            Intent::Erase(step) => session.erase(step),
            Intent::Command(command) => session.run(command),
            Intent::Enter if session.rules.editable && !session.rules.single_line => {
                session.insert("\n", Cause::Typing);
            }
            Intent::Enter | Intent::Submit => {
                let Some(submit) = self.on_submit.clone() else { return false };
                cx.defer(move || submit());
            }
        }
        true
    }

    fn act(&mut self, session: &mut Session, action: &Action) -> bool {
        match action {
            Action::SetText(text) if session.rules.editable => {
                session.run(EditCommand::SelectAll);
                session.insert(text, Cause::Command);
            }
            Action::ReplaceSelection(text) => session.insert(text, Cause::Command),
            Action::Select(asked) => {
                let selection = session.speech.selection(session.editor.text(), asked);
                selection.into_iter().for_each(|selection| session.select(selection));
            }
            _ => {
                self.awaits_menu |= *action == Action::ShowMenu;
                return false;
            }
        }
        true
    }

    fn tick(&mut self, cx: &mut EventCx<'_>, session: &mut Session) -> bool {
        if let Some(grip) = &mut self.grip
            && let Some(at) = grip.beyond(cx)
        {
            let before = session.editor.selection();
            grip.drag(cx, session, at);
            return session.editor.selection() != before;
        }
        self.blinks_left = self.blinks_left.saturating_sub(1);
        cx.jump(CARET_LIT, self.blinks_left.is_multiple_of(2));
        if self.blinks_left > 0 && session.editor.selected().is_empty() {
            cx.set_timer(BLINK);
        } else {
            cx.jump(CARET_LIT, true);
        }
        false
    }

    pub(super) fn paint_selection(&self, cx: &Cx<'_>, canvas: &mut Canvas<'_>) {
        let session = self.shared.follow();
        let (rows, origin, grid) = (session.rows(), area(cx, &session).origin().to_vec2(), cx.grid());
        if cx.is(State::Focused) || self.awaits_menu {
            for rect in rows.boxes(session.editor.selection().range()) {
                canvas.fill(grid.rect(rect + origin), cx.get(TextInput::SELECTION_COLOR));
            }
        }
        for rect in session.editor.draft().map(|draft| rows.boxes(draft)).unwrap_or_default() {
            let top = grid.round(rect.y1 + origin.y - rect.height() / 8.0);
            canvas.fill(Rect { y0: top, y1: top + grid.line(1.0), ..rect + origin }, cx.get(props::COLOR));
        }
    }

    pub(super) fn paint_caret(&self, cx: &Cx<'_>, canvas: &mut Canvas<'_>) {
        let session = self.shared.follow();
        if cx.is(State::Focused)
            && cx.get(CARET_LIT)
            && session.editor.selected().is_empty()
            && let Some(caret) = caret_rect(cx, &session)
        {
            canvas.fill(caret, cx.get(TextInput::CARET_COLOR));
        }
    }

    pub(super) fn access(&self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {
        drop(self.shared.follow());
        let session = &mut *self.shared.session();
        let (rows, origin) = (session.rows(), area(cx, session).origin().to_vec2());
        if let Some(selection) =
            session.speech.describe(cx, &session.editor, session.rules.secret, (&rows, origin))
        {
            node.set_text_selection(selection);
        }
        node.add_action(accesskit::Action::SetTextSelection);
        let steps = session.steps.filter(|_| cx.tree.input.focus == Some(cx.id));
        cx.parts.borrow_mut().caret = steps.map(|(count, step)| (count, aloud::at_caret(session, step)));
    }
}

/// Whether a key is this text's own. Others go on to the views around it, and to shortcuts. A caret at the
/// end of some text keeps its keys, since a Delete too many must not delete the row that the field is in.
fn acts_on(session: &Session, intent: Intent) -> bool {
    let (rules, has_text) = (session.rules, !session.editor.text().is_empty());
    match intent {
        // A list or a scroll view around a single line has better use for these.
        Intent::Move(Step::Line(_) | Step::Page(_)) | Intent::Extend(Step::Line(_) | Step::Page(_))
            if rules.single_line =>
        {
            false
        }
        // Text that is only selectable shows no caret to move.
        Intent::Move(step) if session.sheet.is_none() && !rules.editable => {
            matches!(step, Step::Letter { .. } | Step::Word { .. }) && !session.editor.selected().is_empty()
        }
        Intent::Move(_) | Intent::Extend(_) | Intent::Command(EditCommand::SelectAll) => has_text,
        Intent::Erase(_) => rules.editable && has_text,
        Intent::Command(command) => session.can(command),
        Intent::Enter | Intent::Submit => true,
    }
}

fn uses_up(intent: Intent) -> bool {
    matches!(
        intent,
        Intent::Erase(_) | Intent::Command(EditCommand::Cut | EditCommand::Undo | EditCommand::Redo)
    )
}

/// In the node's coordinates. Spaces may hang beyond the end of a wrapped line, but the caret does not.
pub(super) fn caret_rect(cx: &Cx<'_>, session: &Session) -> Option<Rect> {
    let (area, grid) = (area(cx, session), cx.grid());
    let mut rect = session.rows().caret_rect(session.editor.selection().caret)? + area.origin().to_vec2();
    if !session.rules.single_line {
        rect = rect + Vec2::new(rect.x0.clamp(area.x0, area.x1) - rect.x0, 0.0);
    }
    let left = grid.round(rect.x0 - CARET_WIDTH / 2.0);
    Some(Rect::new(left, grid.round(rect.y0), left + grid.line(CARET_WIDTH), grid.round(rect.y1)))
}
