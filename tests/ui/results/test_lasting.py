from relief_tours.ui.results.files.lasting import lasting_folders


def test_layers_go_beside_the_project_once_it_is_saved(project, tmp_path):
    result = tmp_path / "earlier" / "plans.gpkg"
    assert lasting_folders(project, result)[0] == result.parent
    assert project.write(str(tmp_path / "flood.qgs"))
    assert lasting_folders(project, result)[:2] == [tmp_path, result.parent]
