//! Shows the code of a demo, from the file that was compiled.

mod colors;
mod listing;
mod tokens;

use std::panic::Location;
use std::path::Path;

use sprezza::ambient::theme;
use sprezza::clipboard;
use sprezza::prelude::*;

pub(crate) use listing::Sources;

pub(crate) trait WithSource {
    /// Puts a button in the card's corner, which opens the code of the function that calls this.
    fn with_source(self, title: &str) -> Self;
}

impl WithSource for Column {
    #[track_caller]
    fn with_source(mut self, title: &str) -> Self {
        let (caller, is_open, title) = (Location::caller(), signal(false), title.to_owned());
        let inset = || responsive(12).at(WindowClass::Medium, 20);
        let button = IconButton::standard(icons::CODE_TAGS)
            .size(ControlSize::ExtraSmall)
            .selected(is_open)
            .label(format!("Source of {title}"))
            .tooltip("Show the code")
            .absolute(true)
            .top(inset())
            .end(inset());
        let card = std::mem::replace(self.element(), Element::new());
        *self.element() = card.children((button, Show::when(is_open, move || panel(&title, caller))));
        // Code needs a whole line, even if the card shared one.
        self.min_width(move || if is_open.get() { Length::FILL } else { Length::Px(0.0) })
            .transition_for(props::MIN_WIDTH, Transition::INSTANT)
    }
}

fn panel(title: &str, caller: &Location<'_>) -> impl View + use<> {
    let module = Path::new(caller.file()).file_stem().unwrap_or_default().to_string_lossy();
    let code = provided::<Sources>().and_then(|sources| sources.listing(&module, caller.line() as usize));
    let code = code.unwrap_or_else(|| format!("// The gallery was built without the text of {module}.rs."));
    let text = colors::colored(code.trim_end()).selectable();
    let text =
        text.font(Font::BodySmall).font_family("monospace").tracking(0).padding(Space::Md).padding_top(4);
    let panel = ViewRef::new();
    panel.reveal();
    Column::new((
        header(format!("pages/{module}.rs"), code),
        Scroll::both(text).label(format!("Code of {title}")).grow(0).max_height(400),
    ))
    .corner(Corner::Large)
    .background(Role::SurfaceContainer)
    .clip(true)
    .theme(|| {
        Theme::from_seed(theme().options().seed()).text_scale(theme().options().text_scale()).dark(true)
    })
    .direction(Direction::LeftToRight)
    .reference(panel)
    .enter(Enter::FADE)
}

/// The file's name, until the button has something to say in its place.
fn header(file: String, code: String) -> impl View {
    let status = signal(file);
    let copy = move || {
        status.set(match clipboard::set_text(&code) {
            Ok(()) => format!("Copied {} lines", code.lines().count()),
            Err(error) => format!("Not copied: {error}"),
        });
    };
    Row::new((
        Text::new(status).font(Font::LabelMedium).color(Role::OnSurfaceVariant).width(0).grow(1).live(),
        Button::text("Copy code").icon(icons::CONTENT_COPY).on_press(copy),
    ))
    .gap(Space::Sm)
    .padding(Space::Sm)
    .padding_start(Space::Md)
}
