import pytest

from relief_tours.core.paths import (
    customisation,
    hierarchy,
    labels,
    many_to_many,
    splits,
    unpack,
    walking,
)


@pytest.fixture(params=["at once", "in small batches"])
def batches(request, monkeypatch):
    """Small networks then take the branches that large ones do."""
    if request.param != "at once":
        for module in (many_to_many, unpack):
            monkeypatch.setattr(module, "BATCH_BYTES", 60_000)
        for module in (labels, many_to_many, customisation):
            monkeypatch.setattr(module, "_BLOCK", 100)
        monkeypatch.setattr(customisation, "_STRETCH_PAIRS", 30)
        monkeypatch.setattr(customisation, "_DENSE_FROM", 6)
        monkeypatch.setattr(labels, "_THREADS_FROM", 20)
        monkeypatch.setattr(many_to_many, "_SMALL_SPLIT", 3)
        monkeypatch.setattr(many_to_many, "_LEVELS_AT_ONCE", 2)
        monkeypatch.setattr(hierarchy, "_LARGEST_SUPERNODE", 3)
        monkeypatch.setattr(customisation, "_HELD_BYTES", 30_000)
        monkeypatch.setattr(splits, "_AT_ONCE", 7)
        monkeypatch.setattr(walking, "_NODES_AT_ONCE", 3)
