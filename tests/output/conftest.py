import pytest


@pytest.fixture
def without_plots(monkeypatch):
    """Drawing takes most of a sheet's time."""
    monkeypatch.setattr("configurator.output.sheet.calculation_sheet.gallery", lambda *_, **__: [])
