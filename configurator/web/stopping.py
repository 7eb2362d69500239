"""Runs the server so that Ctrl-C, SIGTERM and SIGHUP all stop it in order, which removes the uploads."""

import signal
import socket
import threading
from types import FrameType

import uvicorn
from starlette.types import ASGIApp


class _Server(uvicorn.Server):
    """uvicorn's server, which remembers the signal that stopped it and always cleans up."""

    stopped_by: int | None = None

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        if not self.should_exit:
            self.stopped_by = sig
            super().handle_exit(sig, frame)
        # At a second Ctrl-C, which may interrupt this very handler, uvicorn would skip the clean-up.
        self.force_exit = False

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # To its request this is a client that has hung up, so uploads and searches end at once.
        for connection in list(self.server_state.connections):
            connection.transport.abort()
        await super().shutdown(sockets)


def run_until_stopped(app: ASGIApp, listener: socket.socket) -> None:
    server = _Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=1))
    hang_up = getattr(signal, "SIGHUP", None)  # Windows has none
    in_main_thread = threading.current_thread() is threading.main_thread()
    if hang_up is None or not in_main_thread or signal.getsignal(hang_up) != signal.SIG_DFL:  # nohup ignores it
        server.run([listener])
        return
    signal.signal(hang_up, server.handle_exit)
    try:
        server.run([listener])
    finally:
        signal.signal(hang_up, signal.SIG_DFL)
    if server.stopped_by == hang_up:
        signal.raise_signal(hang_up)  # ends the process as it would have without the clean-up
