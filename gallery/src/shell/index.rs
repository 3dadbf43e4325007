//! The pages in their groups, under a search bar.

use sprezza::Ink;
use sprezza::accesskit::AriaCurrent;
use sprezza::prelude::*;
use sprezza::text::Alphabet;

use crate::visit::Visit;
use crate::{PAGES, Page};

/// Beside the page, in a wide window.
pub(super) fn column(visit: Visit) -> impl View {
    let (search, bar) = (Search::new(), ViewRef::new());
    Column::new((
        Column::new(search.bar(visit).background(Role::SurfaceContainerHighest).reference(bar))
            .padding_x(12)
            .padding_y(6),
        Scroll::new(search.links(visit, true).padding_x(12).padding_y(6)),
    ))
    .width(256)
    .shortcut(Key::command('k'), move || bar.focus())
}

/// Over the page, in a narrow one.
pub(super) fn sheet(visit: Visit) -> impl View {
    let content = move || {
        let search = Search::new();
        (Column::new(search.bar(visit).autofocus()), search.links(visit, false))
    };
    let sheet = SideSheet::modal("Pages", visit.is_browsing).width(320).content(content);
    Stack::new(sheet).shortcut(Key::command('k'), move || visit.is_browsing.set(true))
}

#[derive(Clone, Copy)]
struct Search {
    query: Signal<String>,
    /// The names of the pages that match.
    found: Memo<Vec<&'static str>>,
}

impl Search {
    fn new() -> Self {
        let query = signal(String::new());
        Self { query, found: memo(move || query.with(|query| find(query))) }
    }

    fn has(self, page: &Page) -> bool {
        self.found.with(|found| found.contains(&page.name))
    }

    fn bar(self, visit: Visit) -> impl View {
        let open_first = move |query: String| {
            let first = find(&query).first().copied();
            first.filter(|_| !query.trim().is_empty()).into_iter().for_each(|page| visit.go_to(page));
        };
        SearchBar::new(self.query).placeholder("Search pages").on_search(open_first).min_height(48)
    }

    fn links(self, visit: Visit, follows_page: bool) -> impl View {
        // Tab comes to the open page, or else to the first that was found.
        let stop = memo(move || {
            let open = visit.page.get();
            self.found.with(|found| found.iter().find(|name| **name == open).or(found.first()).copied())
        });
        let groups = PAGES.chunk_by(|a, b| a.group == b.group).map(|pages| {
            let title = Text::new(pages[0].group)
                .font(Font::TitleSmall)
                .color(Role::Primary)
                .padding(Space::Md)
                .padding_bottom(8)
                .hidden(move || !pages.iter().any(|page| self.has(page)));
            let links = pages.iter().map(|page| {
                let link = link(page, visit, follows_page).hidden(move || !self.has(page));
                link.tab_stop(move || stop.get() == Some(page.name))
            });
            ((!pages[0].group.is_empty()).then_some(title), Vec::from_iter(links))
        });
        let count = move || match self.found.with(Vec::len) {
            0 => "No page matches".to_owned(),
            1 => "1 page".to_owned(),
            count => format!("{count} pages"),
        };
        let count = Text::new(count).color(Role::OnSurfaceVariant).padding_x(Space::Md).live();
        Column::new((count.hidden(move || self.query.with(String::is_empty)), Vec::from_iter(groups)))
            .attach(Roving::both())
            .landmark(Landmark::Navigation)
            .label("Pages")
    }
}

/// The pages with every word of `query` in their names. Failing that in their summaries, and then in their code.
fn find(query: &str) -> Vec<&'static str> {
    let alphabet = Alphabet::current();
    let words = Vec::from_iter(query.split_whitespace().map(|word| alphabet.search(word)));
    let texts: [fn(&Page) -> String; 3] = [
        |page| format!("{} {} {}", page.title, page.name, page.group),
        |page| format!("{} {}", page.title, page.summary),
        |page| page.code().to_owned(),
    ];
    let has_all = |text: String| words.iter().all(|word| word.is_in(&text));
    let mut rounds = texts
        .iter()
        .map(|text| Vec::from_iter(PAGES.iter().filter(|page| has_all(text(page))).map(|page| page.name)));
    rounds.find(|found| !found.is_empty()).unwrap_or_default()
}

fn link(page: &'static Page, visit: Visit, follows_page: bool) -> impl View {
    let is_open = memo(move || visit.page.get() == page.name);
    let link = ViewRef::new();
    effect(move || {
        if follows_page && is_open.get() {
            link.reveal();
        }
    });
    let look = move || match is_open.get() {
        true => Style::new().background(Role::SecondaryContainer).color(Role::OnSecondaryContainer),
        false => Style::new().color(Role::OnSurfaceVariant),
    };
    Ink::on(Row::new((
        Icon::new(page.icon).size(20),
        Text::new(page.title).font(Font::LabelLarge).decorative(),
    )))
    .style(look)
    .gap(12)
    .min_height(40)
    .padding_x(Space::Md)
    .corner(Corner::Full)
    .on_press(move || visit.go_to(page.name))
    .reference(link)
    .role(AccessRole::Link)
    .label(page.title)
    .describe(move |node| {
        node.set_aria_current(if is_open.get() { AriaCurrent::Page } else { AriaCurrent::False })
    })
}
