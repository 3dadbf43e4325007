//! Text.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{picker, section, setting};

pub(super) const PAGE: Page = Page {
    name: "text",
    title: "Text",
    group: "Content",
    icon: icons::FORMAT_TEXT,
    summary: "Paragraphs that wrap, shorten, carry links, and take any script.",
    view: |_| Column::new((spans(), paragraphs(), scripts())).gap(Space::Md).into_element(),
};

const STORY: &str = "The ferry leaves at seven, when the harbour is still grey. By the time it clears the \
    breakwater the café has run out of rolls, the gulls have given up on it, and the first island has \
    come out of the mist, looking much nearer than the hour and a half that it takes to get there. \
    Nobody on board has ever been known to mind.";

fn spans() -> impl View {
    let followed = signal("none yet");
    let link = |name: &'static str| Span::link(name, move || followed.set(name));
    let styles = Text::rich([
        Span::new("One paragraph ").font_scale(1.5),
        Span::new("can be "),
        Span::new("bold").bold(),
        Span::new(", "),
        Span::new("italic").italic(),
        Span::new(", "),
        Span::new("coloured").color(Role::Tertiary).font_weight(500),
        Span::new(", "),
        Span::new("highlighted").background(Role::TertiaryContainer).color(Role::OnTertiaryContainer),
        Span::new(" or "),
        Span::new("mistaken").strikethrough(),
        Span::new(" corrected. Drag across it, or click twice or three times, to select and copy."),
    ]);
    let links = Text::rich([
        Span::new("Before you sail, read "),
        link("the timetable"),
        Span::new(" and "),
        link("the rules for bicycles, dogs and other luggage"),
        Span::new("."),
    ]);
    let last = Text::new(move || format!("Last link followed: {}", followed.get())).live();
    let editing = Editing::new();
    let styles = styles.editing(editing).context_menu(Menu::edit(editing));
    let texts = Column::new((styles, links)).gap(Space::Md).font(Font::BodyLarge);
    section("Spans and links", "Tab reaches each link.", (texts, last.color(Role::OnSurfaceVariant)))
}

fn paragraphs() -> impl View {
    let (side, lines) = (signal(TextAlign::Start), signal(2.0));
    let sides = [(TextAlign::Start, "Start"), (TextAlign::Center, "Centre"), (TextAlign::End, "End")];
    let story = Text::new(STORY).max_lines(move || lines.get() as i32).text_align(side);
    let limit = Slider::new(lines).range(1.0..=8.0).step(1.0);
    section(
        "Alignment and line limits",
        "What does not fit ends in an ellipsis. Screen readers still get all of it.",
        (
            picker("Alignment", sides, side),
            setting("Most lines", limit, move || lines.get().to_string()).max_width(520),
            story.font(Font::BodyLarge).max_width(520),
        ),
    )
}

fn scripts() -> impl View {
    let samples = [
        ("Greek and Cyrillic", "Καλημέρα κόσμε · Доброе утро, мир"),
        ("Arabic", "صباح الخير يا عالم"),
        ("Hebrew", "בוקר טוב, עולם"),
        ("Both directions", "Gate 12 is שער שתים עשרה in Hebrew"),
        ("Devanagari", "नमस्ते दुनिया, शुभ प्रभात"),
        ("Tamil", "காலை வணக்கம்"),
        ("Thai", "สวัสดีตอนเช้า"),
        ("Chinese", "早上好，世界。"),
        ("Japanese", "おはようございます、世界"),
        ("Korean", "좋은 아침입니다"),
        ("Emoji and signs", "🌅 👋🏽 👩‍👩‍👧 🇵🇹 ❤️ → ✓ ∑"),
    ];
    let sample = |(name, text): (&str, &str)| {
        let name = Text::new(name).font(Font::LabelMedium).color(Role::OnSurfaceVariant);
        Column::new((name, Text::new(text).font(Font::BodyLarge))).gap(Space::Xxs)
    };
    let grid = Grid::new(Columns::AtLeast(260.0), samples.map(sample)).gap(Space::Md);
    section("Scripts", "Letters that Roboto lacks come from the fonts of this computer.", grid)
}
