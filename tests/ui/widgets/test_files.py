from pathlib import Path

import pytest

from relief_tours.ui.widgets.files import output_path


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("day 1.5", "day 1.5.gpkg"), ("a.GPKG", "a.GPKG"), ("~draft 2", "~draft 2.gpkg")],
)
def test_a_typed_name_is_a_geopackage_beside_the_project(project, tmp_path, typed, meant):
    project.setPresetHomePath(str(tmp_path))
    assert output_path(project, typed) == tmp_path / meant


def test_a_path_stays_where_it_is(project, tmp_path):
    assert output_path(project, str(tmp_path / "plans")) == tmp_path / "plans.gpkg"
    assert output_path(project, "~/plans") == Path.home() / "plans.gpkg"
