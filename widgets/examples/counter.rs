//! The smallest whole app.

use sprezza::prelude::*;

fn main() -> sprezza::Result<()> {
    App::new("Counter").theme(Theme::from_seed(0x006A6A)).run(|| {
        let count = signal(0);
        Column::new((
            Text::new(move || format!("Pressed {} times", count.get())).font(Font::HeadlineMedium),
            Button::filled("Add one").icon(icons::PLUS).on_press(move || count.update(|n| *n += 1)),
        ))
        .gap(Space::Md)
        .center()
    })
}
