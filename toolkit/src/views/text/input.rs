//! Editable text with no look of its own.

use std::cell::Cell;
use std::rc::Rc;

use accesskit::{Action, Node, Role};
use kurbo::{Rect, Size};
use peniko::Color;

use super::editable::{self, CARET_WIDTH, Editable};
use super::session::{Rules, Session};
use super::shared::Shared;
use super::value::{AppValue, Listener};
use super::{Editing, pointer};
use crate::event::Event;
use crate::paint::Canvas;
use crate::passes::composition::Composition;
use crate::reactive::{Bind, IntoBind, IntoModel, Memo, Model, Signal, effect, memo, on_cleanup, signal};
use crate::style::{Prop, Style, Styled, props};
use crate::text::edit::Selection;
use crate::text::{Pen, Rich, Setting, Sheet, within_limit};
use crate::tree::{AccessCx, Available, Cx, Element, EventCx, MeasureCx, PaintCx, View, Widget};

/// The natural width, in font sizes.
const WIDTH: f64 = 12.0;
const MAX_LINES: usize = 1000;
const BAR_OPACITY: f32 = 0.3;

/// Text that the user edits, with no frame around it. It inherits its colour and font. Material's
/// `TextField` is built on it.
///
/// Given a signal, a key costs the same in any length of text. A closure or an
/// [`on_change`](Self::on_change) listener costs a copy of the text for each edit.
///
/// ```
/// use sprezza_toolkit::{AccessRole, ViewExt, reactive::signal, testing::Harness, views::TextInput};
///
/// let name = signal(String::new());
/// let mut ui = Harness::new(|| TextInput::new(name).placeholder("Ada").label("Name"));
/// ui.get(AccessRole::TextInput, "Name").type_text("Grace");
/// assert_eq!(name.get(), "Grace");
/// ```
#[must_use]
pub struct TextInput {
    model: Model<String>,
    placeholder: Bind<String>,
    lines: Option<(usize, usize)>,
    max_length: Option<usize>,
    read_only: Bind<bool>,
    password: Bind<bool>,
    on_change: Vec<Listener>,
    on_submit: Option<Rc<dyn Fn()>>,
    editing: Option<Editing>,
    element: Element,
}

impl TextInput {
    /// The colour of the caret; the primary one by default.
    pub const CARET_COLOR: Prop<Color> = Prop::effect("caret-color", Color::BLACK);
    /// The colour of the selection, which should be translucent.
    pub const SELECTION_COLOR: Prop<Color> = Prop::effect("selection-color", Color::TRANSPARENT);
    /// The colour of the placeholder.
    pub const PLACEHOLDER_COLOR: Prop<Color> = Prop::effect("placeholder-color", Color::TRANSPARENT);

    /// One line, with this state: a value, a signal or a closure.
    #[track_caller]
    pub fn new<M>(text: impl IntoModel<String, M>) -> Self {
        Self {
            model: text.into_model(),
            placeholder: Bind::default(),
            lines: None,
            max_length: None,
            read_only: Bind::default(),
            password: Bind::default(),
            on_change: Vec::new(),
            on_submit: None,
            editing: None,
            element: Element::new(),
        }
    }

    /// What shows while there is no text, up to its first 100,000 bytes.
    pub fn placeholder<M>(self, placeholder: impl IntoBind<String, M>) -> Self {
        Self { placeholder: placeholder.into_bind(), ..self }
    }

    /// Wraps, and takes line breaks. It grows from `least` lines to `most`, and then scrolls. Both
    /// are kept from 1 to 1,000, and `most` is at least `least`.
    pub fn lines(self, least: usize, most: usize) -> Self {
        let least = least.clamp(1, MAX_LINES);
        Self { lines: Some((least, most.clamp(least, MAX_LINES))), ..self }
    }

    /// Stops the user at this many letters, as [`Editing::length`] counts them. The app's own text
    /// is never cut.
    pub fn max_length(self, letters: usize) -> Self {
        Self { max_length: Some(letters), ..self }
    }

    /// Lets the user select and copy, but not edit.
    pub fn read_only<M>(self, read_only: impl IntoBind<bool, M>) -> Self {
        Self { read_only: read_only.into_bind(), ..self }
    }

    /// Shows dots, and keeps the text from the clipboard, from screen readers and from the input method.
    pub fn password<M>(self, password: impl IntoBind<bool, M>) -> Self {
        Self { password: password.into_bind(), ..self }
    }

    /// Calls `callback` with the text after each of the user's edits.
    pub fn on_change(mut self, callback: impl Fn(String) + 'static) -> Self {
        self.on_change.push(Box::new(callback));
        self
    }

    /// Calls `callback` for Enter. With several [`lines`](Self::lines), that takes Control or Command too.
    pub fn on_submit(self, callback: impl Fn() + 'static) -> Self {
        Self { on_submit: Some(Rc::new(callback)), ..self }
    }

    /// Lets `editing` follow the text and act on it.
    pub fn editing(self, editing: Editing) -> Self {
        Self { editing: Some(editing), ..self }
    }
}

impl View for TextInput {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { lines, max_length, read_only, password, .. } = self;
        let single_line = lines.is_none();
        let rules = memo(move || Rules {
            editable: !read_only.get(),
            single_line,
            secret: password.get(),
            max_length,
        });
        let shared =
            Shared::new(Session::default(), Some(AppValue::new(self.model, self.on_change)), self.editing);
        shared.session().composition = Composition::current();
        let (followed, ending) = (shared.clone(), shared.clone());
        on_cleanup(move || ending.finish());
        effect(move || {
            let rules = rules.get();
            followed.catch_up();
            if followed.session().rules != rules {
                followed.commit_draft();
                followed.session().rules = rules;
                followed.notify();
            }
        });
        if !single_line {
            shared.session().select(Selection::default());
        }
        let growth = lines.filter(|(least, most)| least < most).map(|lines| Growth::new(&shared, lines));
        let mut editable = Editable::new(shared);
        editable.on_submit = self.on_submit;
        let input = Input {
            editable,
            rules,
            lines,
            growth,
            placeholder: self.placeholder.map(|text| within_limit(&text).to_owned()).cached(),
            hint: Rich::default(),
        };
        editable::dress(Element::new())
            .set(Self::PLACEHOLDER_COLOR, sprezza_theme::Role::OnSurfaceVariant)
            // The caret shows the focus.
            .focus_visible(Style::new().outline_width(0))
            .attach(input)
    }
}

/// Runs layout when the text needs another height, and not for each key.
#[derive(Clone)]
struct Growth {
    lines: (usize, usize),
    measured: Rc<Cell<Option<f64>>>,
    outgrown: Signal<()>,
}

impl Growth {
    fn new(shared: &Shared, lines: (usize, usize)) -> Self {
        let growth = Self { lines, measured: Rc::default(), outgrown: signal(()) };
        let (shared, watcher) = (shared.clone(), growth.clone());
        effect(move || {
            // A view that was not given the height that it asked for has no use for more.
            let suits = |sheet: &Sheet, measured| {
                watcher.height(sheet.whole_height(), sheet.setting()) == measured
                    || sheet.is_cut_short_of(measured)
            };
            let is_outgrown = {
                let session = shared.follow();
                watcher
                    .measured
                    .get()
                    .is_some_and(|it| !session.sheet.as_ref().is_some_and(|sheet| suits(sheet, it)))
            };
            if is_outgrown {
                watcher.outgrown.set(());
            }
        });
        growth
    }

    fn height(&self, whole: Option<f64>, setting: &Setting) -> f64 {
        let [least, most] = [self.lines.0, self.lines.1].map(|it| it as f64 * setting.line_height());
        whole.unwrap_or(most).clamp(least, most)
    }

    fn measure(&self, session: &mut Session, setting: Setting) -> f64 {
        let most = self.lines.1 as f64 * setting.line_height();
        let sheet = session.sheet.get_or_insert_with(|| Sheet::new(setting.clone()));
        let height = self.height(sheet.measure(session.editor.text(), setting.clone(), most), &setting);
        self.measured.set(Some(height));
        height
    }
}

pub(super) struct Input {
    editable: Editable,
    rules: Memo<Rules>,
    lines: Option<(usize, usize)>,
    growth: Option<Growth>,
    placeholder: Bind<String>,
    hint: Rich,
}

impl Input {
    fn setting(&self, cx: &Cx<'_>, width: f64) -> Setting {
        let (masked, rtl) = (self.rules.get().secret, cx.direction().is_rtl());
        // Layout's widths come back with noise, which must not count as a change.
        let width = ((width * 16.0).round() / 16.0).max(1.0);
        Setting { format: cx.text_format(), width, wraps: self.lines.is_some(), masked, rtl }
    }

    /// Lays the text out for the node as it now is.
    fn fit(&self, cx: &Cx<'_>) {
        let setting = self.setting(cx, cx.content_rect().width());
        let height = if setting.wraps { cx.content_rect().height() } else { setting.line_height() };
        self.editable.shared.session().fit(setting, height);
    }
}

impl Widget for Input {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if !matches!(event, Event::Mounted | Event::Hover(_) | Event::Exit) {
            self.editable.shared.catch_up();
            if !cx.size().is_zero_area() {
                self.fit(cx);
            }
            self.editable.event(cx, event);
        }
    }

    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        let natural = WIDTH * cx.get(props::FONT_SIZE);
        let (width, is_final) = match width {
            Available::Least => (0.0, false),
            Available::UpTo(width) => (natural.min(width), width.is_finite()),
            Available::Exactly(width) => (width, true),
        };
        let setting = self.setting(cx, width);
        self.growth.iter().for_each(|growth| growth.outgrown.get());
        let height = match self.growth.as_ref().filter(|_| is_final) {
            Some(growth) => growth.measure(&mut self.editable.shared.session(), setting),
            None => self.lines.map_or(1, |(least, _)| least) as f64 * setting.line_height(),
        };
        Size::new(width, cx.grid().ceil(height))
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let placeholder = self.placeholder.get();
        self.fit(cx);
        let session = self.editable.shared.follow();
        let (area, color) = (editable::area(cx, &session), cx.get(props::COLOR));
        if session.editor.text().is_empty() && !placeholder.is_empty() {
            self.hint.set(&placeholder, &[], cx.text_format(), self.lines.map_or(1, |(least, _)| least));
            let color = cx.get(TextInput::PLACEHOLDER_COLOR);
            let pen = Pen { color, background: Color::TRANSPARENT, underline: false, strikethrough: false };
            let size = Size::new(area.width(), self.hint.size(area.width()).height);
            self.hint.paint(canvas, area.with_size(size), |_| pen);
        }
        // Tall letters may reach out of a single line.
        let reach = if self.lines.is_some() { 0.0 } else { area.height() / 2.0 };
        canvas.clipped(cx.grid().rect(area.inflate(CARET_WIDTH / 2.0, reach)), |canvas| {
            self.editable.paint_selection(cx, canvas);
            session.sheet.iter().for_each(|sheet| sheet.paint(canvas, area, color));
            self.editable.paint_caret(cx, canvas);
        });
        if let Some(bar) = pointer::bar(cx, &session) {
            canvas.fill(bar.to_rounded_rect(bar.width() / 2.0), color.multiply_alpha(BAR_OPACITY));
        }
    }

    fn caret(&self, cx: &Cx<'_>) -> Option<Rect> {
        let session = self.editable.shared.session();
        let start = || cx.content_rect().with_size((CARET_WIDTH, cx.content_rect().height()));
        session.rules.editable.then(|| editable::caret_rect(cx, &session).unwrap_or_else(start))
    }

    fn uses_input_method(&self) -> bool {
        !self.editable.shared.session().rules.secret
    }

    fn access(&mut self, cx: &AccessCx<'_>, node: &mut Node) {
        let (rules, placeholder) = (self.rules.get(), self.placeholder.get());
        node.set_role(match rules {
            Rules { secret: true, .. } => Role::PasswordInput,
            Rules { single_line: true, .. } => Role::TextInput,
            _ => Role::MultilineTextInput,
        });
        if !placeholder.is_empty() {
            node.set_placeholder(placeholder);
        }
        if rules.editable {
            node.add_action(Action::SetValue);
            node.add_action(Action::ReplaceSelectedText);
        } else {
            node.set_read_only();
        }
        self.fit(cx);
        self.editable.access(cx, node);
        if !rules.secret && cx.tree.input.focus == Some(cx.id) {
            let excerpt = super::aloud::excerpt(self.editable.shared.session().editor.text());
            cx.parts.borrow_mut().excerpt = excerpt;
        }
    }
}
