"""Lets requests compute a few at a time, and spends nothing more on one whose client has gone."""

import asyncio
import threading

from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.solver.cpsat.clock import ABANDONED, OutOfTime
from configurator.web.guard import UPLOAD_PATH

AT_ONCE = 3  # more would only share one interpreter; fewer would keep an edit waiting behind a sweep


class Turns:
    """Middleware that queues the requests that compute, and stops a search when its client hangs up."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self._free = asyncio.Semaphore(AT_ONCE)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] != "POST" or scope["path"] == UPLOAD_PATH:
            await self.app(scope, receive, send)
            return
        # A hang-up is only heard after the body.
        unread: list[Message] = [{"type": "http.request", "body": await Request(scope, receive).body()}]
        abandoned = threading.Event()
        has_turn = False

        async def listen() -> Message:
            message = await receive()
            abandoned.set()
            return message

        async def replay() -> Message:
            return unread.pop() if unread else await asyncio.shield(hang_up)

        def end_turn() -> None:
            nonlocal has_turn
            if has_turn:
                has_turn = False
                self._free.release()

        async def answer(message: Message) -> None:
            end_turn()  # a slow reader must not hold up the others
            # A search that was stopped has only part of an answer.
            if not abandoned.is_set():
                await send(message)

        hang_up = asyncio.create_task(listen())
        token = ABANDONED.set(abandoned)
        try:
            has_turn = await self._free.acquire()
            await asyncio.sleep(0)  # lets a hang-up that has already arrived be heard
            if not abandoned.is_set():
                await self.app(scope, replay, answer)
        except OutOfTime:
            # A command without a time limit of its own does not expect to be stopped.
            if not abandoned.is_set():
                raise
        finally:
            end_turn()
            hang_up.cancel()
            ABANDONED.reset(token)
