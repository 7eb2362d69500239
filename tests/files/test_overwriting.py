import json
import os
import struct
import sys

import pytest
from cases import EXAMPLE, steady

from configurator.files.output import write_file, write_table

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX modes")


@pytest.fixture(autouse=True)
def usual_umask():
    before = os.umask(0o022)
    yield
    os.umask(before)


def mode_of(path):
    return path.stat().st_mode & 0o777


@pytest.mark.parametrize("mode", [0o600, 0o640, 0o666, 0o755, 0o400], ids=oct)
def test_the_mode_is_kept_and_the_draft_starts_private(write, monkeypatch, mode):
    target, drafts, real = write("a.txt", "old"), [], os.open
    target.chmod(mode)

    def watched(*arguments):
        descriptor = real(*arguments)
        drafts.append(os.fstat(descriptor).st_mode & 0o777)
        return descriptor

    monkeypatch.setattr(os, "open", watched)
    write_file(target, "new")
    assert (target.read_text(), mode_of(target), drafts) == ("new", mode, [mode & 0o600])
    assert list(target.parent.iterdir()) == [target]


def test_a_new_file_follows_the_umask(tmp_path):
    assert (
        mode_of(write_file(tmp_path / "a", "x")) == mode_of(write_file(tmp_path / "b", "x", overwrite=False)) == 0o644
    )


def test_a_table_behind_a_link_keeps_its_mode(write, tmp_path):
    target, link = write("a.xlsx", "old"), tmp_path / "link.xlsx"
    target.chmod(0o600)
    link.symlink_to(target)
    write_table(link, [{"a": 1}], ["a"], "Sheet")
    assert link.is_symlink() and mode_of(target) == 0o600 and target.read_bytes().startswith(b"PK")


@pytest.mark.slow
def test_commands_keep_the_mode(cli, write):
    rows, sheet, file = write("out.csv", "old"), write("a.html", "old"), write("in.jsonl", json.dumps(steady()))
    rows.chmod(0o600)
    sheet.chmod(0o600)
    cli("batch", file, "-o", rows, "--overwrite")
    cli("batch", file, "-o", rows, "--resume")
    cli("report", EXAMPLE, "-o", sheet)
    assert mode_of(rows) == mode_of(sheet) == 0o600 and sheet.read_bytes() != b"old"


def test_owner_and_group_are_kept_or_the_group_gains_nothing(write, monkeypatch):
    target = write("a.txt", "old")
    target.chmod(0o664)
    try:
        os.chown(target, 1234, 4321)
    except OSError:
        pytest.skip("needs root")
    kept = write_file(target, "new").stat()
    assert (kept.st_uid, kept.st_gid, mode_of(target)) == (1234, 4321, 0o664)

    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "fchown", refuse)
    assert mode_of(write_file(target, "newer")) == 0o644


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's access lists")
def test_an_access_list_is_kept_and_none_is_gained(write, tmp_path):
    entries = [(1, 6, -1), (2, 4, 1234), (4, 0, -1), (16, 4, -1), (32, 0, -1)]  # one other user may read
    acl, name = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *e) for e in entries), "system.posix_acl_access"
    listed, plain = write("listed", "old"), write("plain", "old")
    try:
        os.setxattr(listed, name, acl)
        os.setxattr(tmp_path, "system.posix_acl_default", acl)
    except OSError:
        pytest.skip("the file system has no access lists")
    assert os.getxattr(write_file(listed, "new"), name) == acl
    assert name not in os.listxattr(write_file(plain, "new"))
