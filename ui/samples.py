"""The samples that come with the plugin."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from ..core.model.settings import Settings
from ..core.util.errors import InputError
from ..core.util.text import tr, translatable
from ..core.values.fleet_table import FleetRow
from .hazard.style import style_by_hazard
from .layers.inputs import Inputs
from .qt import RESOURCES
from .results.files.drafts import move_draft
from .results.styles.symbols import label_settings, show_labels


@dataclass(frozen=True)
class Sample:
    key: str
    title: str
    summary: str
    #: Each table of its GeoPackage with the layer's name, from the top of the map down.
    layers: tuple[tuple[str, str], ...]
    #: With tables in place of layer ids.
    inputs: Inputs
    settings: Settings

    @property
    def path(self) -> Path:
        return RESOURCES / "samples" / f"{self.key}.gpkg"


SAMPLES = (
    Sample(
        "coquimbo",
        translatable("Coquimbo flood scenario"),
        translatable(
            "The real streets and population of Coquimbo and La Serena, Chile. "
            "The flood, the water sources and the trucks are invented."
        ),
        (
            ("depot", translatable("Water sources (scenario)")),
            ("zones", translatable("Population")),
            ("roads", translatable("Roads by hazard (scenario)")),
            ("water", translatable("Shore and rivers (sketch)")),
        ),
        Inputs(
            roads="roads",
            population="zones",
            depot="depot",
            hazard_field="hazard",
            class_field="highway",
            speed_field="maxspeed",
            oneway_field="oneway",
            bridge_field="bridge",
            road_name_field="name",
            population_field="population",
            population_name_field="name",
            yield_field="litres_per_day",
            fleet_rows=(FleetRow(10_000, 2), FleetRow(5_000, 3)),
        ),
        Settings.recommended(need_pct=6),
    ),
    Sample(
        "manabi",
        translatable("Manabí aftershocks, 2016"),
        translatable(
            "The towns of Manabí, Ecuador, after the earthquake of 16 April 2016. The roads are "
            "schematic, the source is invented, and this is not the data of the method's paper."
        ),
        (
            ("depot", translatable("Water source (scenario)")),
            ("epicentre", translatable("Epicentre, magnitude 7.8")),
            ("towns", translatable("Towns")),
            ("roads", translatable("Highways by hazard (schematic)")),
        ),
        Inputs(
            roads="roads",
            population="towns",
            depot="depot",
            hazard_field="hazard",
            class_field="highway",
            population_field="population",
            population_name_field="name",
        ),
        Settings(need_pct=3),  # the paper's problem, in the paper's province
    ),
)

_WHITE_EDGE = {"outline_color": "white", "outline_width": "0.3"}


def open_sample(sample: Sample, project: QgsProject) -> tuple[Inputs, Settings]:
    """Add the sample's layers as a group, or find them where it is open already."""
    path = _working_copy(sample.path)
    present = {layer.source(): layer for layer in project.mapLayers().values()}
    root = project.layerTreeRoot()
    group = root.findGroup(tr(sample.title)) or root.insertGroup(0, tr(sample.title))
    ids = {}
    for position, (table, name) in enumerate(sample.layers):
        source = f"{path}|layername={table}"
        layer = present.get(source)
        if layer is None:
            layer = QgsVectorLayer(source, tr(name), "ogr")
            if not layer.isValid():
                message = tr('The copy of the sample in "{path}" is damaged. Delete that file.')
                raise InputError(message.format(path=path))
            layer.setReadOnly(True)
            _style(layer, table)
            project.addMapLayer(layer, False)
            group.insertLayer(min(position, len(group.children())), layer)
        ids[table] = layer.id()
    tables = sample.inputs
    inputs = replace(
        tables, roads=ids[tables.roads], population=ids[tables.population], depot=ids[tables.depot]
    )
    return inputs, sample.settings


def _working_copy(shipped: Path) -> Path:
    """A copy in the user's profile, as QGIS writes beside any GeoPackage that it opens.

    It is named by its content, so projects saved with an earlier release keep their own.
    """
    try:
        content = shipped.read_bytes()
        folder = Path(QgsApplication.qgisSettingsDirPath()) / "relief_tours" / "samples"
        copy = folder / f"{shipped.stem}-{hashlib.sha256(content).hexdigest()[:8]}.gpkg"
        if not copy.exists():
            folder.mkdir(parents=True, exist_ok=True)
            draft = copy.with_suffix(".part")
            draft.write_bytes(content)
            move_draft(draft, copy)
    except OSError as error:
        message = tr("The sample cannot be copied to your QGIS profile: {reason}")
        raise InputError(message.format(reason=error)) from None
    return copy


def _style(layer: QgsVectorLayer, table: str) -> None:
    if table == "roads":
        style_by_hazard(layer)
        return
    if table == "towns":
        show_labels(layer, label_settings("name"))
    if table == "water":
        symbol = QgsLineSymbol.createSimple(
            {"color": "120,180,230,130", "width": "2", "capstyle": "round", "joinstyle": "round"}
        )
    elif table == "depot":
        symbol = QgsMarkerSymbol.createSimple(
            {"name": "square", "color": "black", "size": "3.6", **_WHITE_EDGE}
        )
    elif table == "epicentre":
        symbol = QgsMarkerSymbol.createSimple(
            {"name": "star", "color": "#d43d2a", "size": "7", **_WHITE_EDGE}
        )
    else:
        symbol = QgsMarkerSymbol.createSimple({"color": "#44546a", "size": "2", **_WHITE_EDGE})
        symbol.setDataDefinedSize(QgsProperty.fromExpression('1.2 + sqrt("population") / 120'))
    layer.renderer().setSymbol(symbol)
