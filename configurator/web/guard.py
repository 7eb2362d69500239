"""Keeps the server to its own page and to programs on this computer, and bounds what they send."""

import asyncio
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.files import limits

UPLOAD_PATH = "/api/v1/files"
# Any other name may be an attacker's, pointed at 127.0.0.1 after their page has loaded.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    # Plots are styled inline, and plotly.js saves one as an image through data: and blob: addresses.
    "Content-Security-Policy": (
        "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src 'self' data: blob:; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class Guard:
    """Middleware that refuses other sites and oversized bodies, and adds the security headers to every answer."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        headers = Headers(scope=scope)
        received = 0
        host, length = headers.get("host", ""), headers.get("content-length", "0")
        most = limits.UPLOAD_BYTES if scope["path"] == UPLOAD_PATH else limits.DOCUMENT_BYTES
        too_large = f"The request is larger than {most // 2**20} MiB. Use the command line for this file."

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > most:
                raise HTTPException(413, too_large)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = None
        if not _OWN_HOST.fullmatch(host):
            refusal = 400, "The Host header is not this server's. Use 127.0.0.1 or localhost."
        elif headers.get("origin", f"http://{host}").lower() != f"http://{host}".lower():
            refusal = 403, "Requests from other sites are refused."
        elif length.isdigit() and int(length) > most:
            refusal = 413, too_large
        app = JSONResponse({"detail": refusal[1]}, refusal[0]) if refusal else self.app
        try:
            await app(scope, counting, with_headers)
        except HTTPException as error:  # from `counting`, where the body is read ahead of its route
            await JSONResponse({"detail": error.detail}, error.status_code)(scope, receive, with_headers)
        except (ClientDisconnect, asyncio.CancelledError):
            pass  # the client has gone or the server is stopping, which is no fault to print
