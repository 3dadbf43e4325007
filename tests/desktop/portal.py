"""A stand-in for the desktop's settings portal, on the private session bus."""

import threading
from typing import Any

from gi.repository import Gio, GLib

NAME = "org.freedesktop.portal.Desktop"
PATH = "/org/freedesktop/portal/desktop"
INTERFACE = "org.freedesktop.portal.Settings"
APPEARANCE = "org.freedesktop.appearance"
DESCRIPTION = f"""
<node><interface name="{INTERFACE}"><method name="Read">
  <arg type="s"/><arg type="s"/><arg type="v" direction="out"/>
</method></interface></node>
"""


class Portal:
    """Answers on a thread of its own."""

    def __init__(self) -> None:
        self.settings: dict[str, Any] = {}
        self.is_mute = False
        self.unanswered: list[Any] = []
        self.asked: list[str] = []
        flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
        address = Gio.dbus_address_get_for_bus_sync(Gio.BusType.SESSION)
        self.bus = Gio.DBusConnection.new_for_address_sync(address, flags)
        context = GLib.MainContext()
        context.push_thread_default()
        self.bus.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(DESCRIPTION).interfaces[0], self._read)
        context.pop_thread_default()
        self.loop = GLib.MainLoop(context)
        threading.Thread(target=self.loop.run, daemon=True).start()
        self._ask_bus("RequestName", GLib.Variant("(su)", (NAME, 0)))

    def change(self, key: str, value: int) -> None:
        """Sets one of the appearance settings, and tells whoever listens."""
        self.settings[key] = GLib.Variant("u", value)
        news = GLib.Variant("(ssv)", (APPEARANCE, key, self.settings[key]))
        self.bus.emit_signal(None, PATH, INTERFACE, "SettingChanged", news)

    def close(self) -> None:
        self._ask_bus("ReleaseName", GLib.Variant("(s)", (NAME,)))
        self.bus.close_sync()
        self.loop.quit()

    def _ask_bus(self, method: str, arguments: Any) -> None:
        bus = "org.freedesktop.DBus"
        self.bus.call_sync(bus, "/org/freedesktop/DBus", bus, method, arguments, None, 0, -1)

    def _read(self, *details: Any) -> None:
        *_, arguments, call = details
        namespace, key = arguments.unpack()
        if self.is_mute:
            self.unanswered.append(call)
        elif namespace == APPEARANCE and key in self.settings:
            call.return_value(GLib.Variant("(v)", (GLib.Variant("v", self.settings[key]),)))
        else:
            call.return_dbus_error("org.freedesktop.portal.Error.NotFound", key)
        self.asked.append(key)
