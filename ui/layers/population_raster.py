"""Reads a raster of people in each cell, such as WorldPop's or GHSL's."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext
from shapely.geometry import box

from ...core.model.area import Villages
from ...core.model.report import Note, Topic
from ...core.util.arrays import Array
from ...core.util.errors import InputError
from ...core.util.geodesy import densified, metres_between
from ...core.util.polygons import Region, merged, moved, with_turns
from ...core.util.progress import Progress
from ...core.util.text import distance, tr, whole
from ...core.values.dasymetric import Weights
from ...core.values.population_grid import Grid, cells_in
from ..crs import wgs84
from ..projection import projected, transformed
from ..raster_reading import geotransform, is_picture, opened, read_window
from ..rasters import RasterSource

#: Sides this short are as good as straight in every CRS.
_STEP_DEGREES = 0.02
#: The highest values of integer types, which rasters use for no data without always saying so.
_USUAL_NO_DATA = {gdal.GDT_Byte: 255, gdal.GDT_Int16: 32_767, gdal.GDT_UInt16: 65_535}
_NO_DATA_ABOVE = 1e9
#: People to the square kilometre that the densest slums reach in one hectare, and on the whole.
_MOST_DENSE, _MOST_DENSE_ON_AVERAGE = 400_000, 70_000
_FEWEST_TO_JUDGE = 100
#: A raster of up to this many cells is read whole in a moment, to say who is left out.
_QUICK_CELLS = 4_000_000
_DENSITY = re.compile(r"dens|(^|_)pd_|per.?(sq|square|km)|/ ?km", re.IGNORECASE)


class PopulationRaster:
    """An open raster. It takes notes for the data report as it reads."""

    def __init__(self, source: RasterSource, dataset: gdal.Dataset, near: Region) -> None:
        self._source, self._dataset, self._band = source, dataset, dataset.GetRasterBand(1)
        if is_picture(self._band):
            message = tr(
                'The raster "{layer}" is a colour picture, and counts no people. Download the '
                "data behind it."
            )
            raise InputError(message.format(layer=source.name))
        matrix = geotransform(source, dataset)
        self._origin, self._steps = matrix[:, 0], matrix[:, 1:]
        self.notes: list[Note] = []
        self._negative = self._no_data = self._filled = 0
        self._least, self._most, self._sum = np.inf, 0.0, 0.0
        width, height = dataset.RasterXSize, dataset.RasterYSize
        self._grid = Grid(width, height, self._cell_m(near), self._read)

    @classmethod
    @contextmanager
    def opened(cls, source: RasterSource, near: Region) -> Iterator[PopulationRaster]:
        """`near` is where it will be read, as the size of its cells may differ over the globe."""
        with opened(source) as dataset:
            yield cls(source, dataset, near)

    def villages(self, region: Region, is_chosen: bool, progress: Progress) -> Villages:
        """All who live in the affected area if one `is_chosen`, or else near the roads."""
        in_cells = self._in_cells(region)
        cells = cells_in(self._grid, [in_cells], progress).fitted(self._grid.cell_m)
        if not len(cells):
            message = (
                tr('The raster "{layer}" has no people in the affected area. Check both layers.')
                if is_chosen
                else tr('The raster "{layer}" has no people near the roads. Check both layers.')
            )
            raise InputError(message.format(layer=self._source.name))
        message = (
            tr('People of "{layer}" in the affected area: {people}, in {points} cells of {size}.')
            if is_chosen
            else tr('People of "{layer}" near the roads: {people}, in {points} cells of {size}.')
        )
        size = distance(cells.size * self._grid.cell_m)
        people = whole(cells.weight.sum())
        self._note(message, False, people=people, points=whole(len(cells)), size=size)
        self._doubt_values()
        if is_chosen:
            self._doubt_cover(in_cells)
        else:
            self._tell_of_the_rest(in_cells, progress.part(1, 1))
        # By its place in the raster, so that a locked tank stays put if the area changes.
        ids = cells.corners @ (1, self._grid.width) + 1
        return Villages(self._to_lonlat(cells.xy), cells.weight, ids=ids)

    def weights(self, regions: Sequence[Region], progress: Progress) -> Weights:
        in_cells = [self._in_cells(region) for region in regions]
        self._doubt_cover(merged(in_cells))
        cells = cells_in(self._grid, in_cells, progress)
        return Weights(cells, self._grid.cell_m, self._to_lonlat)

    def _read(self, *window: int) -> Array:
        band = self._band
        stored = read_window(band, window, self._source.blanks[0])
        # GDAL would otherwise keep all that it has read, up to a twentieth of the memory.
        self._dataset.FlushCache()
        with np.errstate(invalid="ignore", over="ignore"):
            no_data = stored >= _NO_DATA_ABOVE
            if band.GetNoDataValue() is None:
                no_data |= stored == _USUAL_NO_DATA.get(band.DataType, np.nan)
            people = stored * (band.GetScale() or 1) + (band.GetOffset() or 0)
            self._no_data += np.count_nonzero(no_data)
            self._negative += np.count_nonzero(people < 0)
            people = np.where((people > 0) & ~no_data, people, 0)
        filled = people[people > 0]
        self._filled, self._sum = self._filled + len(filled), self._sum + filled.sum()
        self._least, self._most = filled.min(initial=self._least), filled.max(initial=self._most)
        return people

    def _in_cells(self, region: Region) -> Region:
        crs, to_cells = self._source.crs, np.linalg.inv(self._steps).T

        def place(lonlat: Array) -> Array:
            lonlat = densified(lonlat, _STEP_DEGREES)
            xy = projected(lonlat, crs)
            if crs.isGeographic():
                xy[:, 0] += 360 * np.round((lonlat[:, 0] - xy[:, 0]) / 360)
            return (xy - self._origin) @ to_cells

        placed = moved(region, place)
        if not crs.isGeographic():
            return placed
        # The raster may count its longitudes from the other side of the 180th meridian.
        turned = moved(with_turns(region), place)
        outline = self._outline()
        parts = [part for part in turned.geoms if part.intersects(outline)]
        return merged(parts) if parts else placed

    def _outline(self) -> Region:
        return box(0, 0, self._dataset.RasterXSize, self._dataset.RasterYSize)

    def _to_lonlat(self, xy: Array) -> Array:
        transform = QgsCoordinateTransform(
            self._source.crs, wgs84(), QgsCoordinateTransformContext()
        )
        return transformed(self._origin + xy @ self._steps.T, transform)

    def _cell_m(self, near: Region) -> float:
        """The side of a square as large as a cell."""
        part = self._in_cells(near).intersection(self._outline())
        spot = (part if part.area else self._outline()).representative_point().coords[0]
        corner, right, below = self._to_lonlat(np.add(spot, [(0, 0), (1, 0), (0, 1)]))
        side = np.sqrt(metres_between(corner, np.array([right, below])).prod())
        return float(side) if side > 0 else 1.0

    def _doubt_values(self) -> None:
        band, km2 = self._band, (self._grid.cell_m / 1000) ** 2
        described = " ".join([self._source.name, band.GetDescription(), band.GetUnitType() or ""])
        many = self._filled >= _FEWEST_TO_JUDGE
        crowded = self._most / km2 > _MOST_DENSE or (
            many and self._sum / self._filled / km2 > _MOST_DENSE_ON_AVERAGE
        )
        for holds, message in (
            (
                crowded or _DENSITY.search(described),
                tr(
                    'The raster "{layer}" may hold a density: it has up to {most} in a cell of '
                    "{size}. Its values are added up as people in each cell. Use a raster of "
                    'counts, or give the "Known head count".'
                ),
            ),
            (
                many and self._least == self._most,
                tr(
                    'Every settled cell of "{layer}" has {most}, so it may only mark where people '
                    'live. If so, give the "Known head count".'
                ),
            ),
            (
                self._no_data,
                tr('Cells of "{layer}" with a value that usually means no data, skipped: {blank}.'),
            ),
            (
                self._dataset.RasterCount > 1,
                tr('Only the first band of "{layer}" is read. Check that it counts everyone.'),
            ),
        ):
            if holds:
                most, size = whole(self._most), distance(self._grid.cell_m)
                self._note(message, True, most=most, size=size, blank=whole(self._no_data))
        if self._negative:
            message = tr('Cells of "{layer}" with a negative value, taken as empty: {count}.')
            self._note(message, False, count=whole(self._negative))

    def _doubt_cover(self, in_cells: Region) -> None:
        missing = in_cells.difference(self._grid.outline).area / (in_cells.area or 1)
        if missing > 0.01:
            message = tr(
                'The raster "{layer}" ends short of {share} of the area, and has nobody there. '
                "Use one that covers it all."
            )
            self._note(message, True, share=f"{missing:.0%}")

    def _tell_of_the_rest(self, in_cells: Region, progress: Progress) -> None:
        rest = self._grid.outline.difference(in_cells)
        if rest.area > _QUICK_CELLS:
            message = tr(
                'The raster "{layer}" reaches far beyond the roads. Only those near the roads '
                'count as in need. Give an "Affected area" to say who is.'
            )
            self._note(message, True)
        elif people := round(cells_in(self._grid, [rest], progress).weight.sum()):
            message = tr(
                'People of "{layer}" who live beyond the roads, and do not count as in need: '
                '{people}. Give an "Affected area" to say who is.'
            )
            self._note(message, True, people=whole(people))

    def _note(self, message: str, warning: bool, **words: str) -> None:
        text = message.format(layer=self._source.name, **words)
        self.notes.append(Note(Topic.PEOPLE, text, warning))
