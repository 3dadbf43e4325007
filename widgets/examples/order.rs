//! A small form: a text field and a slider, each with a signal that a line of text reads.

use sprezza::prelude::*;

fn main() -> sprezza::Result<()> {
    App::new("Order").size(480, 320).run(|| {
        let (name, scoops) = (signal(String::new()), signal(2.0));
        let summary = move || match name.get().trim() {
            "" => format!("Scoops: {}", scoops.get()),
            name => format!("Scoops for {name}: {}", scoops.get()),
        };
        Column::new((
            TextField::outlined(name).label("Name"),
            Slider::new(scoops).range(1.0..=9.0).step(1.0).label("Scoops"),
            Text::new(summary).font(Font::HeadlineSmall),
        ))
        .gap(Space::Xl)
        .padding(Space::Xl)
    })
}
