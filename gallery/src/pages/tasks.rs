//! Background work.

use std::thread;

use sprezza::prelude::*;
use sprezza::task::{Status, Task};

use super::Page;
use crate::parts::{picker, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "tasks",
    title: "Background work",
    group: "Content",
    icon: icons::TIMER_SAND,
    summary: "Jobs on other threads, loads and timers. Leaving this page cancels them all.",
    view: |_| Column::new((primes(), forecast(), stopwatch())).gap(Space::Md).into_element(),
};

/// Starts a task, and cancels it when pressed again.
fn start_or_stop(
    names: [&'static str; 2],
    task: Signal<Option<Task>>,
    start: impl Fn() -> Task + 'static,
) -> Button {
    let is_running = move || task.get().is_some();
    Button::filled(move || names[usize::from(is_running())])
        .icon(move || if is_running() { icons::STOP } else { icons::PLAY })
        .on_press(move || match task.get() {
            Some(running) => {
                running.cancel();
                task.set(None);
            }
            None => task.set(Some(start())),
        })
}

fn primes() -> impl View {
    const LIMIT: u32 = 400_000;
    let (progress, task) = (signal((0_u32, 0_u32)), signal(None));
    let start = move || {
        let remote = progress.remote();
        let count = move || {
            let mut found = 0;
            for number in (2..=LIMIT).take_while(|_| !task::is_cancelled()) {
                found += u32::from((2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor)));
                remote.set((number, found));
                // Slow enough to watch, on any machine.
                if number.is_multiple_of(200) {
                    thread::sleep(ms(1));
                }
            }
        };
        task::blocking(count).then(move |()| task.set(None))
    };
    let summary = move || match progress.get() {
        (0, _) => "Not started".into(),
        (reached, found) => format!("{found} primes up to {reached}"),
    };
    section(
        "A blocking job",
        "Another thread reports each of 400,000 numbers. Each frame shows only the latest.",
        (
            LinearProgress::new(move || f64::from(progress.get().0) / f64::from(LIMIT))
                .wavy(true)
                .label("Counted"),
            shelf((start_or_stop(["Count primes", "Cancel"], task, start), Text::new(summary))),
        ),
    )
}

/// Stands in for a slow server.
fn fetch_forecast(city: &str) -> Result<&'static str, String> {
    thread::sleep(ms(900));
    match city {
        "Lisbon" => Ok("24°, sunny"),
        "Bergen" => Ok("9°, steady rain"),
        _ => Err(format!("There is no weather station in {city}")),
    }
}

fn forecast() -> impl View {
    let city = signal(None);
    let weather = load(move || {
        let city = city.get();
        async move {
            match city {
                Some(city) => task::blocking(move || fetch_forecast(city)).await,
                None => Ok("Choose a city"),
            }
        }
    });
    let answer = move |status| {
        let parts = match status {
            Status::Ready => Row::new((
                Icon::new(icons::WEATHER_PARTLY_CLOUDY).color(Role::Primary),
                Text::new(weather.get().unwrap_or_default()),
            )),
            Status::Failed => Row::new((
                Icon::new(icons::ALERT_CIRCLE_OUTLINE).color(Role::Error).shrink(0),
                Text::new(weather.error().unwrap_or_default()),
                Button::text("Try again").shrink(0).on_press(move || weather.reload()),
            )),
            _ => Row::new((
                CircularProgress::indeterminate().size(24).thickness(3).label("Loading"),
                Text::new("Asking…"),
            )),
        };
        parts.gap(12).enter(Enter::FADE_UP)
    };
    section(
        "A load",
        "It starts over when the city changes, and a slow answer never overwrites a newer one.",
        (
            picker("City", ["Lisbon", "Bergen", "Atlantis"].map(|name| (Some(name), name)), city),
            Row::new(Swap::keyed(move || weather.status(), answer))
                .live()
                .min_height(64)
                .padding_x(Space::Md)
                .corner(Corner::Large)
                .background(Role::SurfaceContainer),
        ),
    )
}

fn stopwatch() -> impl View {
    let (seconds, task) = (signal(0_u32), signal(None));
    let start = move || task::every(ms(1000), move || seconds.update(|seconds| *seconds += 1));
    let time = move || format!("{}:{:02}", seconds.get() / 60, seconds.get() % 60);
    section(
        "A timer",
        "It asks for one frame a second, and none in between.",
        shelf((
            Text::new(time).font(Font::DisplaySmall).min_width(96),
            start_or_stop(["Start", "Pause"], task, start),
            Button::outlined("Clear").on_press(move || seconds.set(0)),
        )),
    )
}
