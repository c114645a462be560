import pytest

from relief_tours.core.paths import customisation, sweeps, unpack, walking


@pytest.fixture(params=["at once", "in small batches"])
def batches(request, monkeypatch):
    """Small networks then take the branches that large ones do."""
    if request.param != "at once":
        for module in (sweeps, unpack):
            monkeypatch.setattr(module, "BATCH_BYTES", 60_000)
        for module in (sweeps, customisation):
            monkeypatch.setattr(module, "_BLOCK", 100)
        monkeypatch.setattr(customisation, "_STRETCH_PAIRS", 30)
        monkeypatch.setattr(customisation, "_DENSE_FROM", 6)
        monkeypatch.setattr(unpack, "_AT_ONCE", 7)
        monkeypatch.setattr(walking, "_NODES_AT_ONCE", 3)
