import shutil

import pytest

from relief_tours.ui.results.files.geopackage import write_result
from support.saved_results import fork


@pytest.fixture(scope="session")
def written_once(qapp, tmp_path_factory):
    path = tmp_path_factory.mktemp("written") / "fork.gpkg"
    write_result(fork(), path)
    return path


@pytest.fixture
def saved(written_once, tmp_path):
    """A result file of `fork()`, alone in a folder with an awkward name."""
    folder = tmp_path / "años 100% #1"
    folder.mkdir()
    return shutil.copyfile(written_once, folder / "día 1.gpkg")
