"""Real QGIS layers made from rows, and a small clean town to compare other forms with."""

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.util.progress import Progress
from relief_tours.ui.layers.area import read_area
from relief_tours.ui.layers.guess import guess_fields
from relief_tours.ui.layers.input_snapshot import InputSnapshot
from relief_tours.ui.layers.inputs import Inputs
from relief_tours.ui.qt import make_field

WGS84 = "EPSG:4326"
BLOCK = 0.005  # degrees; about 540 m
EXACT = Settings(max_plans=0, walk_limit_min=15, min_coverage_pct=0, time_limit_s=600)


def layer(kind, rows, name="layer", crs=WGS84):
    """A memory layer in the project. Rows are dicts of attributes, with their geometry as "wkt"."""
    made = QgsVectorLayer(kind, name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    names = list(dict.fromkeys(key for row in rows for key in row if key != "wkt"))
    for field in names:
        kinds = {type(row[field]) for row in rows if row.get(field) is not None}
        kind = str if str in kinds or not kinds else float if float in kinds else kinds.pop()
        made.dataProvider().addAttributes([make_field(field, kind)])
    made.updateFields()
    for row in rows:
        assert made.dataProvider().addFeature(feature(made, row))
    return QgsProject.instance().addMapLayer(made)


def feature(of_layer, row):
    made = QgsFeature(of_layer.fields())
    made.setAttributes([row.get(field) for field in of_layer.fields().names()])
    if row.get("wkt"):
        made.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
    return made


def opened(path, provider="ogr"):
    made = QgsVectorLayer(str(path), "file", provider)
    assert made.isValid()
    return QgsProject.instance().addMapLayer(made)


def saved(source, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    context = QgsProject.instance().transformContext()
    error, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), context, options)
    assert not error
    return path


def reprojected(rows, crs):
    systems = map(QgsCoordinateReferenceSystem, (WGS84, crs))
    transform = QgsCoordinateTransform(*systems, QgsProject.instance())
    shapes = [QgsGeometry.fromWkt(row["wkt"]) for row in rows]
    for shape in shapes:
        shape.transform(transform)
    return [{**row, "wkt": shape.asWkt()} for row, shape in zip(rows, shapes)]


def run_of(points):
    return "(" + ", ".join(" ".join(repr(float(n)) for n in point) for point in points) + ")"


def line(*points):
    return "LineString " + run_of(points)


def point(place):
    return "Point " + run_of([place])


class Town:
    """A bent grid of 4 by 4 junctions, with a feature for each street between two of them.

    Change its rows, or give other layers to `inputs`, to get another form of the same town.
    """

    def __init__(self, seed=1, origin=(34.8, -19.8)):
        rng = np.random.default_rng(seed)
        grid = np.stack(np.meshgrid(range(4), range(4), indexing="ij"), axis=-1)
        self.at = (origin + BLOCK * (grid + rng.uniform(-0.2, 0.2, grid.shape))).round(6)
        #: For each row of `roads`, its vertices.
        self.lines, self.roads = [], []
        for along in range(4):
            for junctions in (self.at[along], self.at[:, along]):
                # A whole street is alike, so that its three stretches can be merged.
                street = {
                    "speed": float(rng.choice([15, 25, 40])),
                    "oneway": str(rng.choice(["no", "yes", "-1"])) if 0 < along < 3 else "no",
                    "hazard": float(rng.choice([0.1, 0.2, 0.35, 0.6])),
                }
                for one, other in zip(junctions, junctions[1:]):
                    bend = ((one + other) / 2 + BLOCK * rng.uniform(-0.08, 0.08, 2)).round(6)
                    self.lines.append(np.array([one, bend, other]))
                    self.roads.append({"wkt": line(one, bend, other), **street})
        self.homes = [self.at[x, y] for x, y in ((0, 3), (3, 3), (3, 0), (1, 2), (2, 0))]
        self.villages = [
            {"wkt": point(home), "name": f"Bairro {number}", "population": people}
            for number, (home, people) in enumerate(zip(self.homes, (1234, 310, 2500, 95, 640)), 1)
        ]
        self.depot = [{"wkt": point(self.at[0, 0])}]

    def inputs(self, **changes):
        """Layers or rows by role, with their fields guessed; and any other of Inputs' values."""
        given = {"roads": self.roads, "population": self.villages, "depot": self.depot}
        inputs = Inputs()
        for role in ("roads", "population", "depot", "candidates", "tanks_in_use", "closures"):
            chosen = changes.pop(role, given.get(role))
            if isinstance(chosen, list):
                kind = next(row["wkt"] for row in chosen if row.get("wkt")).split()[0]
                chosen = layer(kind, chosen, role)
            if chosen is not None:
                inputs = replace(inputs, **{role: chosen.id()}, **guess_fields(role, chosen))
        return replace(inputs, **changes)

    def area(self, **changes):
        return area_of(self.inputs(**changes))

    def result(self, settings=EXACT, **changes):
        return plan_deliveries(self.area(**changes), settings)


def osm_file(town, path):
    """The town as OpenStreetMap would have it, with tempting short cuts that no truck may take."""
    across = [town.at[0, 0], town.at[3, 3]]
    ways = [
        (vertices, {"highway": "road", "maxspeed": int(road["speed"]), "oneway": road["oneway"]})
        for vertices, road in zip(town.lines, town.roads)
    ]
    for tags in ({"waterway": "river"}, {"barrier": "fence"}, {"highway": "proposed"}):
        ways.append((across, tags))
    nodes = {tuple(vertex): 0 for vertices, _ in ways for vertex in vertices}
    nodes = {place: number for number, place in enumerate(nodes, 1)}
    xml = [f'<node id="{n}" lon="{lon}" lat="{lat}"/>' for (lon, lat), n in nodes.items()]
    for number, (vertices, tags) in enumerate(ways, 1):
        inside = [f'<nd ref="{nodes[tuple(vertex)]}"/>' for vertex in vertices]
        inside += [f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()]
        xml.append(f'<way id="{number}">{"".join(inside)}</way>')
    path.write_text(f'<?xml version="1.0"?><osm version="0.6">{"".join(xml)}</osm>')
    return path


def area_of(inputs):
    return read_area(InputSnapshot.from_inputs(inputs, QgsProject.instance()), Progress())


def front(result):
    return np.array(sorted(tuple(np.round(plan.objectives, 7)) for plan in result.plans))


def assert_same_plans(result, twin, within=1e-6):
    assert len(twin.plans) > 2
    np.testing.assert_allclose(front(result), front(twin), rtol=within, atol=1e-6)


def said(holder, warnings_only=False):
    """The data report of an area or a result."""
    notes = [note.text for note in holder.notes if note.warning or not warnings_only]
    return "\n".join(notes).replace("\u00a0", " ")


def warned(holder):
    return said(holder, warnings_only=True)
