"""The data of a run: the area and settings that go in, and the plans that come out."""
