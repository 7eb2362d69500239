import pytest


@pytest.fixture
def without_plots(monkeypatch):
    """Drawing takes most of a sheet's time."""
    monkeypatch.setattr("configurator.reports.calculation_sheet.gallery", lambda *_, **__: [])
