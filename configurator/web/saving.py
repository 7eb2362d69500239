"""The routes that keep work: bundles, and uploads fetched again."""

import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import IO, Annotated, Any

from fastapi import APIRouter, HTTPException, Path
from fastapi.responses import StreamingResponse
from pydantic import Field

from configurator.files.bundle import chunks_of
from configurator.notes.errors import InputError
from configurator.web.bundle import BundleJob, open_bundle, write_bundle
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Body, Store

router = APIRouter(tags=["saving"], route_class=WordedRoute)


class UploadedBundle(Body):
    """A zip of saved work, to be opened."""

    upload: str = Field(description="The id of the zip's upload")


def attachment(name: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{name}"'}


def zip_response(write: Callable[[IO[bytes]], None], name: str) -> StreamingResponse:
    with ExitStack() as on_failure:
        archive = on_failure.enter_context(tempfile.TemporaryFile())
        write(archive)
        archive.seek(0)
        on_failure.pop_all()
    return StreamingResponse(chunks_of(archive), media_type="application/zip", headers=attachment(name))


@router.post("/bundle", response_class=StreamingResponse)
def bundle(job: BundleJob, uploads: Store) -> StreamingResponse:
    """A zip of the scenario or machine and all its files. The YAML's first comment is the command that solves it."""
    return zip_response(partial(write_bundle, job, uploads), "bundle.zip")


@router.post("/bundle/open")
def bundle_open(given: UploadedBundle, uploads: Store) -> dict[str, Any]:
    """The body for /solve or /machine that a bundle holds. Its `files` has each file's name and upload id."""
    return open_bundle(uploads.file("the bundle", given.upload), uploads)


@router.get("/files/{id}", response_class=StreamingResponse, responses={404: {"description": "No such upload"}})
def download(identity: Annotated[str, Path(alias="id")], uploads: Store) -> StreamingResponse:
    """An upload as it was sent. It comes as an attachment, so that a browser never runs it."""
    try:
        stream = uploads.file("upload", identity).path.open("rb")
    except (InputError, OSError):
        raise HTTPException(404, "The server does not have this file. Upload it again.") from None
    return StreamingResponse(chunks_of(stream), media_type="application/octet-stream", headers=attachment(identity))
