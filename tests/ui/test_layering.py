import ast
from pathlib import Path

import networkx as nx

UI = Path(__file__).parents[2] / "ui"


def imported_parts(file):
    """The modules and packages right under `ui` that a file imports, however late."""
    package = file.relative_to(UI.parent).parts[:-1]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = package[: len(package) - node.level + 1]
            for alias in node.names:
                name = ".".join(filter(None, (*base, node.module, alias.name))).split(".")
                if name[0] == "ui":
                    yield name[1]


def test_imports_run_one_way_and_results_know_nothing_of_inputs():
    imports = nx.DiGraph()
    for file in UI.rglob("*.py"):
        own = Path(file.relative_to(UI).parts[0]).stem
        imports.add_edges_from((own, part) for part in imported_parts(file) if part != own)
    assert imports.has_edge("planning", "results")
    assert list(nx.simple_cycles(imports)) == []
    assert not nx.has_path(imports, "results", "layers")
    assert not nx.has_path(imports, "layers", "results")
