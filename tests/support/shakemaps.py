"""Writes small ShakeMap grids."""

import numpy as np


def grid_xml(values, west=10.0, east=12.0, south=40.0, north=41.0, column="PSA10", unit="pctg"):
    """`values` are rows of nodes from the north-west."""
    values = np.asarray(values, float)
    lons = np.linspace(west, east if east > west else east + 360, values.shape[1])
    lats = np.linspace(north, south, values.shape[0])
    rows = "\n".join(
        f"{(lons[x] + 180) % 360 - 180:.4f} {lats[y]:.4f} 9 {value}"
        for (y, x), value in np.ndenumerate(values)
    )
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<shakemap_grid xmlns="urn:shakemap" event_id="ev1" shakemap_event_type="ACTUAL">
<event event_description="Río Frío" event_timestamp="2020-01-02T03:04:05"/>
<grid_specification lon_min="{west}" lon_max="{east}" lat_min="{south}" lat_max="{north}"
  nominal_lon_spacing="0.3" nlon="{values.shape[1]}" nlat="{values.shape[0]}"/>
<grid_field index="1" name="LON" units="dd"/>
<grid_field index="2" name="LAT" units="dd"/>
<grid_field index="4" name="{column}" units="{unit}"/>
<grid_field index="3" name="PGV" units="cms"/>
<grid_data>
{rows}
</grid_data>
</shakemap_grid>"""
