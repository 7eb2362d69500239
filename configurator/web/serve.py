"""The page."""

import importlib.util
import socket
from collections.abc import Callable

from configurator.errors import InputError, missing_extra


def serve(port: int = 8000, *, on_ready: Callable[[str], None] | None = None) -> None:
    """Serve the page and its JSON API on 127.0.0.1 until interrupted.

    Port 0 takes a free one; `on_ready` gets the URL.
    """
    if not all(map(importlib.util.find_spec, ("fastapi", "uvicorn"))):
        raise missing_extra("The page", "ui")
    import uvicorn

    from configurator.web.app import create_app

    try:
        listener = socket.create_server(("127.0.0.1", port))
    except (OSError, OverflowError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError(
            f"cannot listen on {port} ({cause.partition(' (')[0].lower()}). Use another, or 0 for any.", key="port"
        ) from None
    with listener:
        app = create_app()
        if on_ready:
            on_ready(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=1)).run([listener])
