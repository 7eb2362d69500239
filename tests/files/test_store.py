"""The cache of shipped data may save time, but never change an answer."""

import pytest

from configurator.files import store


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_what_is_stored_is_not_built_again(folder):
    assert store.stored("figures", lambda: [294]) == store.stored("figures", pytest.fail) == [294]


def test_a_damaged_cache_is_built_again(folder):
    store.stored("figures", lambda: "294 Nm")
    [path] = folder.iterdir()
    path.write_bytes(path.read_bytes().replace(b"294", b"994"))
    assert store.stored("figures", lambda: "built again") == "built again"


def test_changed_data_is_read_again(folder, tmp_path, monkeypatch):
    (tmp_path / "catalog").mkdir()
    monkeypatch.setattr(store, "SHIPPED", tmp_path)
    monkeypatch.setattr(store, "_edition", store._edition.__wrapped__)
    for text in ("294", "295"):
        (path := tmp_path / "catalog" / "series.yaml").write_text(text)
        assert store.stored("figures", path.read_text) == text


def test_a_cache_that_cannot_be_written_is_no_fault(folder):
    folder.write_text("a file where the folder should be")
    assert store.stored("figures", lambda: [294]) == [294]
