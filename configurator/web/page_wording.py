"""Words a whole answer, or a refusal, for the page, so that its scripts can show every sentence as it comes.

A request to any route asks for this with the header `X-Page-Wording: si` or `X-Page-Wording: imperial`. Every sentence
in the JSON then has its quantities in those units, a field's label in place of each key, and the page's remedies in
place of the command line's. Numbers stay SI, and the user's own text stays as it is. Without the header, sentences are
worded for a terminal, in SI. Only `display`, which no other client reads, is always worded for the page.

A refusal (status 422) has these keys, with or without the header:

- `detail` is the whole message, ready to show. With the header it begins with the field's label, or with the file.
- `problem` is the cause and the remedy alone, to show beside the field.
- `key` is the dotted key at fault, such as `duty.phases.0.torque` or `axes.hip.gear`, or null.
- `label` names the field of that key, such as "Phase 1 torque" or "hip, Fixed gear", or is null.
- `field` is the same as `key`, except that it is `code` for any ordering code that is at fault.
- `file` and `line` say where it is. With the header, `file` is null unless it is one of the user's files.

A router takes part by being made with `APIRouter(route_class=WordedRoute)`.
"""

import functools
import inspect
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from fastapi.responses import Response
from fastapi.routing import APIRoute
from pydantic import BaseModel
from pydantic_core import to_json
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from configurator.notes.units import Units
from configurator.notes.wording import Wording

HEADER = "X-Page-Wording"
_ASKED_FOR: ContextVar[Wording | None] = ContextVar("page_wording", default=None)


def wording_asked_for() -> Wording | None:
    """That of the request being answered, or None if it has no such header."""
    return _ASKED_FOR.get()


class PageWording:
    """Middleware that reads the header, and keeps its wording at hand while the request is answered."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        system = Headers(scope=scope).get(HEADER) if scope["type"] == "http" else None
        token = _ASKED_FOR.set(Wording(Units(system), "page") if system else None)
        try:
            await self.app(scope, receive, send)
        finally:
            _ASKED_FOR.reset(token)


def _as_data(answer: Any, wording: Wording) -> Any:
    if isinstance(answer, BaseModel):
        return answer.model_dump(by_alias=True, context={"wording": wording})
    if isinstance(answer, list):
        return [_as_data(item, wording) for item in answer]
    if isinstance(answer, dict):
        return {key: _as_data(value, wording) for key, value in answer.items()}
    return answer


def _with_worded_answer(endpoint: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(endpoint)
    def worded_endpoint(**arguments: Any) -> Any:
        answer = endpoint(**arguments)
        wording = wording_asked_for()
        if wording is None or not isinstance(answer, BaseModel | list | dict):
            return answer
        data = wording.throughout(_as_data(answer, wording))
        return Response(to_json(data, inf_nan_mode="null"), media_type="application/json")

    return worded_endpoint


class WordedRoute(APIRoute):
    """A route whose JSON is worded for the page when the request asks for that."""

    def __init__(self, path: str, endpoint: Callable[..., Any], **options: Any) -> None:
        if not inspect.iscoroutinefunction(endpoint):  # only the upload is one, and its answer has no sentence
            endpoint = _with_worded_answer(endpoint)
        super().__init__(path, endpoint, **options)
