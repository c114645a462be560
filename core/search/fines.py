"""The limits as costs that shrink while a draft nears them, so that it can find its way in."""

from __future__ import annotations

import numpy as np

from ..model.settings import Settings
from .aim import Aim
from .draft import Draft, Sites
from .leg_costs import LegCosts
from .limits import excess, lacking_coverage, overload
from .shifts import overflow_min


class Fines:
    #: Any miss counts as at least this share, or a draft would settle just outside.
    _LEAST = 0.01

    def __init__(self, settings: Settings, costs: LegCosts, aim: Aim) -> None:
        self._settings, self._costs, self._aim = settings, costs, aim
        #: [stop] by what share a trip to it alone overruns the shift.
        self.too_far = np.maximum(
            settings.trip_min(costs.out_and_back_min, 1) / settings.shift_min - 1 - 1e-9, 0
        )
        self._any_too_far = bool(self.too_far[costs.usable].any())

    def _fine(self, rate: float, share: float) -> float:
        return rate * (self._LEAST + share) if share else 0.0

    def for_sites(self, sites: Sites) -> float:
        settings = self._settings
        over = overload(settings, sites.service) + excess(len(sites.tanks), settings.max_tanks)
        if self._any_too_far:
            over += float(self.too_far[list(sites.tanks)].sum())
        lacking = lacking_coverage(settings, sites.service)
        return self._fine(self._aim.per_coverage, lacking) + self._fine(self._aim.per_excess, over)

    def for_trips(self, draft: Draft) -> float:
        settings, price = self._settings, self._costs.price
        over = self._over_fleet(draft) if settings.trucks else 0.0
        if settings.max_drive_h:
            over += excess(draft.drive_min / 60, settings.max_drive_h)
        if settings.max_risk and price:
            over += excess(round((draft.cost - draft.drive_min) / price), settings.max_risk)
        return self._fine(self._aim.per_excess, over)

    def _over_fleet(self, draft: Draft) -> float:
        settings, routes, full_loads = self._settings, draft.routes, draft.sites.full_loads
        if not settings.refill:
            spare = len(routes.stops) + sum(full_loads.values()) - settings.trucks
            if spare <= 0:
                return 0.0
            # The lightest tour is the one to be rid of.
            return (spare - 0.9 + min(routes.litres) / settings.truck_litres) / settings.trucks
        if not settings.shift_hours:
            return 0.0
        trip_min, out_and_back = settings.trip_min, self._costs.out_and_back_min
        lengths = [trip_min(out_and_back.item(tank), 1) for tank in full_loads]
        lengths += [trip_min(m, len(stops) - 1) for m, stops in zip(routes.minutes, routes.stops)]
        repeats = [*full_loads.values()] + [1] * len(routes.stops)
        left = overflow_min(lengths, repeats, settings.shift_min, settings.trucks)
        return left / (settings.trucks * settings.shift_min)
