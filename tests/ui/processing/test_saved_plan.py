import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from relief_tours.ui.results.files.geopackage import write_result
from support.algorithms import run_algorithm
from support.packs import pdf_pages
from support.saved_results import fork


@pytest.mark.parametrize(("written", "given"), [("plan v1.2", "plan v1.2"), ("plan.gpkg", "plan")])
def test_a_result_is_read_under_the_name_that_was_given_as_output(
    project, tmp_path, written, given
):
    write_result(fork(), tmp_path / written)
    parameters = {"RESULT": str(tmp_path / given), "OUTPUT": str(tmp_path / "test v1.2")}
    for name in ("stresstest", "fieldpack"):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"relieftours:{name}")
        assert algorithm.checkParameterValues(parameters, QgsProcessingContext()) == (True, "")
    run_algorithm("stresstest", {**parameters, "LOAD_LAYERS": True})
    assert project.mapLayers()


def test_a_pack_is_headed_with_the_whole_name_of_its_result(project, tmp_path):
    write_result(fork(), tmp_path / "plan v1.2")
    parameters = {"RESULT": str(tmp_path / "plan v1.2"), "OUTPUT": str(tmp_path / "pack v1.2")}
    assert "plan v1.2" in pdf_pages(run_algorithm("fieldpack", parameters)["PDF"])[0]
