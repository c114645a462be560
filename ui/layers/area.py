"""Reads all of a run's layers into the plain data that planning starts from."""

from __future__ import annotations

from ...core.model.area import Area
from ...core.model.settings import Settings
from ...core.planning.limits import check_counts
from ...core.util.progress import Progress
from ...core.util.text import tr
from .closures import read_closures
from .fleet import read_fleet
from .input_snapshot import InputSnapshot
from .points import PointReader
from .population import PopulationReader
from .roads import read_roads
from .water_sources import read_water_sources

_OSM_CREDIT = "© OpenStreetMap contributors"


def read_area(
    sources: InputSnapshot, progress: Progress, max_offroad_m: float = Settings.max_offroad_m
) -> Area:
    """On any thread. The roads come late, so that a fault in a small layer is told at once."""
    check_counts(roads=sources.layers["roads"].count)
    points = PointReader(sources, progress.stage(tr("Reading the places"), 0, 0.15))
    water, water_notes = read_water_sources(sources, progress.part(0, 0))
    fleet, fleet_notes = read_fleet(sources, water)
    population = PopulationReader(sources, points, progress.part(0.15, 0.15))
    candidates = points.candidates()
    tanks_in_use = points.tanks_in_use()
    closures, closure_notes = read_closures(sources, progress.part(0.15, 0.2))
    roads, road_notes = read_roads(sources, progress.stage(tr("Reading the roads"), 0.2, 0.9))
    placing = progress.stage(tr("Placing the people"), 0.9, 1)
    villages = population.villages(roads, max_offroad_m, placing)
    required, excluded = points.site_rules(villages if candidates is None else candidates)
    return Area(
        roads,
        villages,
        water,
        candidates,
        required_sites=required,
        excluded_sites=excluded,
        tanks_in_use=tanks_in_use,
        closures=closures,
        fleet=fleet,
        notes=[
            *sources.notes,
            *road_notes,
            *closure_notes,
            *water_notes,
            *fleet_notes,
            *points.notes,
            *population.notes,
        ],
        crs_wkt=sources.crs_wkt,
        credits=_credits(sources),
        failure_model=sources.failure_model,
        omitted=population.omitted,
    )


def _credits(sources: InputSnapshot) -> list[str]:
    credits = [credit for source in sources.all for credit in source.credits]
    from_osm = any(source.fields.from_openstreetmap for source in sources.layers.values())
    if from_osm and not any("openstreetmap" in credit.lower() for credit in credits):
        credits.insert(0, _OSM_CREDIT)
    return list(dict.fromkeys(credits))
