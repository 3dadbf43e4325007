//! What every peer app shares: the command line, scene geometry, pacing and frame counting.

use std::io::Write;
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};
use std::{env, io, process, thread};

pub const TITLE: &str = "bench";
pub const FONT: &str = "Roboto";
pub const FONT_SIZE: f32 = 14.0;
pub const WIDTH: f32 = 1280.0;
pub const HEIGHT: f32 = 800.0;
pub const ROW_HEIGHT: f32 = 48.0;
/// Left padding of a row, and the space between its children.
pub const GAP: f32 = 16.0;
pub const LABEL_WIDTH: f32 = 120.0;
pub const BUTTON_WIDTH: f32 = 100.0;
pub const SLIDER_WIDTH: f32 = 240.0;
pub const HEADER_HEIGHT: f32 = 64.0;
pub const SPINNER_SIZE: f32 = 48.0;
pub const SQUARE_SIZE: f32 = 12.0;
pub const SQUARE_RADIUS: f32 = 3.0;
/// Pixels the list scrolls per rendered frame.
pub const SCROLL_STEP: f32 = 8.0;

const FRAME_PERIOD: Duration = Duration::from_nanos(1_000_000_000 / 60);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    Idle,
    Spinner,
    Swarm,
    List,
}

#[derive(Clone, Copy, Debug)]
pub struct Args {
    pub scene: Scene,
    pub count: usize,
}

pub static ARGS: LazyLock<Args> = LazyLock::new(|| {
    let words: Vec<String> = env::args().skip(1).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    parse(&words).unwrap_or_else(|| {
        eprintln!("usage: <idle|spinner|swarm|list> N [--seconds S]");
        process::exit(2)
    })
});

fn parse(words: &[&str]) -> Option<Args> {
    let [scene, count, rest @ ..] = words else {
        return None;
    };
    let scene = match *scene {
        "idle" => Scene::Idle,
        "spinner" => Scene::Spinner,
        "swarm" => Scene::Swarm,
        "list" => Scene::List,
        _ => return None,
    };
    let has_nothing_else = rest.is_empty() || (rest.len() == 2 && duration().is_some());
    has_nothing_else.then_some(Args { scene, count: count.parse().ok()? })
}

/// How long to keep running after the first frame.
fn duration() -> Option<Duration> {
    let seconds = env::args().skip_while(|word| word != "--seconds").nth(1)?;
    Duration::try_from_secs_f64(seconds.parse().ok()?).ok()
}

/// Seconds on the animation clock.
pub fn time() -> f32 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f32()
}

/// Sleeps until the next 60 Hz slot, standing in for the vsync that Xvfb lacks.
/// A late frame is not delayed.
pub fn pace() {
    static NEXT: LazyLock<Mutex<Instant>> = LazyLock::new(|| Mutex::new(Instant::now()));
    let mut next = NEXT.lock().unwrap();
    let now = Instant::now();
    thread::sleep(next.saturating_duration_since(now));
    *next = now.max(*next) + FRAME_PERIOD;
}

static FRAME_TIMES: Mutex<Vec<f64>> = Mutex::new(Vec::new());

/// Records the start of a rendered frame. The first call starts the `--seconds` countdown.
pub fn count_frame() {
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap();
    let mut times = FRAME_TIMES.lock().unwrap();
    times.push(now.as_secs_f64());
    if let Some(duration) = (times.len() == 1).then(duration).flatten() {
        thread::spawn(move || {
            thread::sleep(duration);
            report_and_exit()
        });
    }
}

fn report_and_exit() -> ! {
    unsafe extern "C" {
        safe fn _exit(status: i32) -> !;
    }
    let times = FRAME_TIMES.lock().unwrap();
    println!(r#"{{"frames":{},"frame_times":{times:.4?}}}"#, times.len());
    let _ = io::stdout().flush();
    // Exit handlers would tear the graphics driver down under the render thread.
    _exit(0)
}

/// One member of the swarm, which moves on a Lissajous curve spanning the window.
#[derive(Clone, Copy, Debug)]
pub struct Square {
    /// Radians per second, for x and y.
    pub speed: [f32; 2],
    /// Radians, for x and y.
    pub phase: [f32; 2],
    pub rgb: [u8; 3],
}

impl Square {
    pub fn new(index: usize) -> Self {
        let unit = |step: f64| (index as f64 * step).fract() as f32;
        let channel = |step| 40 + (unit(step) * 180.0) as u8;
        Self {
            speed: [0.414_214, 0.732_051].map(|step| 0.5 + unit(step)),
            phase: [0.618_034, 0.645_751].map(|step| unit(step) * std::f32::consts::TAU),
            rgb: [0.316_625, 0.605_551, 0.123_106].map(channel),
        }
    }

    /// The top-left corner at `time` seconds.
    pub fn position(&self, time: f32) -> [f32; 2] {
        [self.along(0, time), self.along(1, time)]
    }

    /// One of its two coordinates.
    pub fn along(&self, axis: usize, time: f32) -> f32 {
        ([WIDTH, HEIGHT][axis] - SQUARE_SIZE)
            * (0.5 + 0.5 * (self.speed[axis] * time + self.phase[axis]).sin())
    }
}

/// The swarm, or nothing in the other scenes.
pub fn squares() -> Vec<Square> {
    let count = if ARGS.scene == Scene::Swarm { ARGS.count } else { 0 };
    (0..count).map(Square::new).collect()
}

/// The state of one row's controls.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub checked: bool,
    /// Slider position in `0.0..=100.0`.
    pub value: f32,
}

/// The rows, or nothing in the swarm scene.
pub fn rows() -> Vec<Row> {
    let count = if ARGS.scene == Scene::Swarm { 0 } else { ARGS.count };
    (0..count).map(|i| Row { checked: i % 2 == 0, value: (i * 7 % 101) as f32 }).collect()
}

/// The list's scroll offset one frame after `offset`, wrapping at the end.
pub fn next_offset(offset: f32) -> f32 {
    let end = ARGS.count as f32 * ROW_HEIGHT - HEIGHT;
    if offset + SCROLL_STEP > end { 0.0 } else { offset + SCROLL_STEP }
}
