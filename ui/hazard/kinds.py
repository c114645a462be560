"""The four sources of hazard, and which assumptions each asks for."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.util.text import translatable


@dataclass(frozen=True)
class Kind:
    """Its texts go through `tr` when shown."""

    key: str
    label: str
    layer_name: str
    summary: str
    #: Names in Assumptions: those shown at first, and those folded away.
    main: tuple[str, ...]
    more: tuple[str, ...]


SHAKEMAP_FILES = translatable("ShakeMap grid (*.xml *.zip);;All files (*)")
BRIDGE_LABEL = translatable("Bridge field")
BRIDGE_HELP = translatable("The field of the roads that marks bridges. If empty, it is guessed.")
VALUE_LABEL = translatable("Value field")
VALUE_HELP = translatable("Classes, depths, intensities or chances. Without it, one value for all.")

STRENGTHS = ("bridge_median_g", "road_median_g", "beta")
DEPTHS = ("depth_unit", "wading_depth_m")
CURVE = ("safe_depth_m", "car_depth_m", "car_depth_hazard")

AFTERSHOCKS = Kind(
    "aftershocks",
    translatable("Hazard from aftershocks"),
    translatable("Roads with aftershock hazard"),
    translatable(
        "Gives each road the chance that an aftershock closes it in the coming days. "
        "Bridges are weaker than plain road."
    ),
    ("magnitude", "depth_km", "tectonics", "start_day", "window_days"),
    ("smallest_magnitude", "largest_magnitude", *STRENGTHS),
)
SHAKEMAP = Kind(
    "shakemap",
    translatable("Hazard from a ShakeMap"),
    translatable("Roads with ShakeMap hazard"),
    translatable(
        "Gives each road the chance that the earthquake has closed it, from a ShakeMap's "
        "grid.xml. Bridges are weaker than plain road."
    ),
    (),
    (*STRENGTHS, "partial_from"),
)
RASTER = Kind(
    "raster",
    translatable("Hazard from a raster"),
    translatable("Roads with raster hazard"),
    translatable(
        "Gives each road the hazard of the worst cell that it crosses in a raster of flood depth, "
        "shaking intensity or probability."
    ),
    ("raster_values", *DEPTHS, "no_data", "spare_bridges"),
    ("band", *CURVE, *STRENGTHS, "partial_from"),
)
POLYGONS = Kind(
    "polygons",
    translatable("Hazard from polygons"),
    translatable("Roads with polygon hazard"),
    translatable(
        "Gives each road the hazard of the worst polygon that it touches: one value for all, or "
        "a field of classes, depths, intensities or probabilities."
    ),
    ("polygon_values", *DEPTHS, "inside_hazard", "outside_unknown", "spare_bridges"),
    ("outside_hazard", *CURVE, *STRENGTHS, "partial_from"),
)
KINDS = (AFTERSHOCKS, SHAKEMAP, RASTER, POLYGONS)
