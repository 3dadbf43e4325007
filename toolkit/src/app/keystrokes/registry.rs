//! The calls to AT-SPI's registry, which passes keys on to whoever listens for them.

use std::env;
use std::time::{Duration, Instant};

use zbus::Connection;
use zbus::connection::Builder;
use zbus::zvariant::OwnedObjectPath;

use super::stroke::Stroke;

const SERVICE: Option<&str> = Some("org.a11y.atspi.Registry");
const PATH: &str = "/org/a11y/atspi/registry/deviceeventcontroller";
const INTERFACE: Option<&str> = Some("org.a11y.atspi.DeviceEventController");

/// How long an answer about who listens is believed.
const BELIEF: Duration = Duration::from_secs(2);

/// What the registry says of each listener. Only their number matters here.
type Listener = (String, OwnedObjectPath, u32, u32, Vec<(i32, i32, String, i32)>, u32, (bool, bool, bool));

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Answer {
    #[default]
    Unheard,
    Heard,
    /// It was one of the screen reader's own commands.
    Taken,
}

#[derive(Default)]
pub(super) struct Registry {
    bus: Option<Connection>,
    has_listeners: bool,
    asked: Option<Instant>,
    started: Option<Instant>,
    time: i32,
}

impl Registry {
    /// Blocks until every listener has answered.
    pub(super) fn tell(&mut self, stroke: &Stroke) -> Answer {
        pollster::block_on(self.call(stroke)).unwrap_or_else(|error| {
            log::debug!("cannot tell the screen reader of a key: {error}");
            self.bus.take_if(|_| !matches!(error, zbus::Error::MethodError(..)));
            self.has_listeners = false;
            Answer::Unheard
        })
    }

    async fn call(&mut self, stroke: &Stroke) -> zbus::Result<Answer> {
        if self.asked.is_none_or(|asked| asked.elapsed() > BELIEF) {
            self.asked = Some(Instant::now());
            self.has_listeners = self.count_listeners().await? > 0;
        }
        let Some(bus) = self.bus.as_ref().filter(|_| self.has_listeners) else { return Ok(Answer::Unheard) };
        // Orca ignores a key with no time, and one with the time of the last.
        let elapsed = self.started.get_or_insert_with(Instant::now).elapsed().as_millis() as i32;
        self.time = if elapsed.wrapping_sub(self.time) > 0 { elapsed } else { self.time.wrapping_add(1) };
        let Stroke { is_release, symbol, code, mask, ref text } = *stroke;
        // The registry advertises other widths, but these are the ones that it takes.
        let event = (
            u32::from(is_release),
            symbol as i32,
            code as i16,
            mask as i16,
            self.time,
            text,
            !text.is_empty(),
        );
        let answer = bus.call_method(SERVICE, PATH, INTERFACE, "NotifyListenersSync", &(event,)).await?;
        Ok(if answer.body().deserialize::<bool>()? { Answer::Taken } else { Answer::Heard })
    }

    async fn count_listeners(&mut self) -> zbus::Result<usize> {
        let bus = match &self.bus {
            Some(bus) => bus,
            None => self.bus.insert(connect().await?),
        };
        let answer = bus.call_method(SERVICE, PATH, INTERFACE, "GetKeystrokeListeners", &()).await?;
        Ok(answer.body().deserialize::<Vec<Listener>>()?.len())
    }
}

/// To the bus that AccessKit uses.
async fn connect() -> zbus::Result<Connection> {
    let address = match env::var("AT_SPI_BUS_ADDRESS").ok().filter(|address| !address.is_empty()) {
        Some(address) => address,
        None => {
            let (session, name) = (Connection::session().await?, Some("org.a11y.Bus"));
            session.call_method(name, "/org/a11y/bus", name, "GetAddress", &()).await?.body().deserialize()?
        }
    };
    Builder::address(address.as_str())?.build().await
}
