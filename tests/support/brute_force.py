"""The model worked out the slow way, sharing no code with the product, for areas like `town`."""

import itertools
import math

import networkx as nx
import numpy as np
from pyproj import Geod

#: Each with and without enrichment, where that applies.
PAPERS_MEASURES = [(0, False), (0, True), (1, False), (2, False), (3, False), (4, False), (4, True)]


def pareto(points):
    kept = []
    for point in sorted({tuple(round(value, 7) for value in point) for point in points}):
        if not any(all(a <= b for a, b in zip(other, point)) for other in kept):
            kept.append(point)
    return kept


def graphs(area):
    drive, walk = nx.DiGraph(), nx.Graph()
    roads = area.roads
    ends = [tuple(map(tuple, roads.lines[road][[0, -1]])) for road in range(len(roads))]
    for road, (one, other) in enumerate(ends):
        metres = Geod(ellps="WGS84").line_length(*roads.lines[road].T)
        walk.add_edge(one, other, metres=metres, road=road)
    # Roads that meet no third road are one section.
    joined = nx.empty_graph(len(roads))
    for node in walk:
        if walk.degree(node) == 2:
            joined.add_edge(*(edge["road"] for edge in walk[node].values()))
    for section, members in enumerate(nx.connected_components(joined)):
        for road in members:
            one, other = ends[road]
            arc = {
                "minutes": walk[one][other]["metres"] * 0.06 / roads.speed_kmh[road],
                "hazard": roads.hazard[road],
                "section": section,
            }
            if roads.direction[road] >= 0:
                drive.add_edge(one, other, **arc)
            if roads.direction[road] <= 0:
                drive.add_edge(other, one, **arc)
    return drive, walk


def pareto_paths(drive, start, end, alpha):
    """(hazard, minutes, risky sections), safest first, out of every simple path."""
    found = []
    for nodes in nx.all_simple_paths(drive, start, end):
        arcs = [drive[a][b] for a, b in zip(nodes, nodes[1:])]
        risky = len({arc["section"] for arc in arcs if arc["hazard"] >= alpha})
        found.append((max(a["hazard"] for a in arcs), sum(a["minutes"] for a in arcs), risky))
    kept = []
    for path in sorted(found):
        if not kept or path[1] < kept[-1][1]:
            kept.append(path)
    return kept


def leg_options(table, settings):
    most = max(len(paths) for paths in table.values())
    most_open = max(sum(1 - path[0] for path in paths) for paths in table.values())

    def options(paths):
        fastest = paths[-1][1]
        return [
            [path[:2] for path in (paths if settings.enrich else paths[-1:])],
            [paths[0][:2]],
            [(1 - len(paths) / most, fastest)],
            [(1 - sum(1 - path[0] for path in paths) / most_open, fastest)],
            [(path[2], path[1]) for path in paths]
            if settings.enrich
            else [(max(path[2] for path in paths), fastest)],
        ][settings.risk_measure]

    return {pair: options(paths) for pair, paths in table.items()}


def orderings(tanks):
    """Every way to arrange the tanks in tours."""
    if not tanks:
        yield []
        return
    first, *others = tanks
    for tours in orderings(others):
        yield [*tours, [first]]
        for number, tour in enumerate(tours):
            for place in range(len(tour) + 1):
                longer = [*tour[:place], first, *tour[place:]]
                yield [*tours[:number], longer, *tours[number + 1 :]]


def routings(litres, options, settings):
    """(risk, minutes) of every way to bring these litres to these tanks."""
    load = settings.truck_litres
    full = {tank: int(need // load) if settings.refill else 0 for tank, need in litres.items()}
    rest = {tank: need - load * full[tank] for tank, need in litres.items()}
    combine = (lambda a, b: a + b) if settings.risk_measure == 4 else max

    def joined(these, those):
        return pareto((combine(r, s), t + u) for r, t in these for s, u in those)

    for tours in orderings([tank for tank in litres if rest[tank] or not full[tank]]):
        if any(sum(rest[tank] for tank in tour) > load for tour in tours):
            continue
        if not settings.refill and len(tours) > (settings.trucks or math.inf):
            continue
        plan = [(0, 0)]
        for tour in tours + [[tank] for tank in full for _ in range(full[tank])]:
            trip = [(0, 0)]
            for leg in zip([0, *tour], [*tour, 0]):
                trip = joined(trip, options[leg])
            spare = settings.shift_min - settings.loading_min - len(tour) * settings.unloading_min
            plan = joined(plan, [way for way in trip if way[1] <= spare])
        yield from plan


def true_front(area, settings):
    drive, walk = graphs(area)
    stops = [tuple(area.depot), *map(tuple, area.candidates.lonlat)]
    sites = range(1, len(stops))
    pairs = itertools.permutations(range(len(stops)), 2)
    table = {(i, j): pareto_paths(drive, stops[i], stops[j], settings.alpha) for i, j in pairs}
    options = leg_options(table, settings)
    reach = [nx.shortest_path_length(walk, stop, weight="metres") for stop in stops]
    hours = np.array([[row[tuple(home)] for home in area.villages.lonlat] for row in reach])
    hours /= 1000 * settings.walk_kmh
    people = area.villages.people
    ids = dict(zip(sites, area.candidates.ids))

    plans = []
    for count in range(1, (settings.max_tanks or len(sites)) + 1):
        for tanks in itertools.combinations(sites, count):
            chosen = {ids[tank] for tank in tanks}
            if area.required_sites - chosen or area.excluded_sites & chosen:
                continue
            points = np.array([0] * settings.depot_serves + list(tanks))
            walks, nearest = hours[points].min(axis=0), points[hours[points].argmin(axis=0)]
            beyond = people[walks > settings.walk_limit_min / 60].sum()
            if 100 * (1 - beyond / people.sum()) < settings.min_coverage_pct:
                continue
            access = settings.gamma * people @ walks + (1 - settings.gamma) * beyond
            litres = {t: people[nearest == t].sum() * settings.litres_per_person for t in tanks}
            if any(not litres[t] and ids[t] not in area.required_sites for t in tanks):
                continue
            litres = {tank: need for tank, need in litres.items() if need}
            plans += [
                (risk, access, minutes / 60)
                for risk, minutes in routings(litres, options, settings)
                if risk <= (settings.max_risk or math.inf)
                and minutes / 60 <= (settings.max_drive_h or math.inf)
            ]
    return pareto(plans)
