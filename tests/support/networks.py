"""Results on small networks that are laid out link by link, so that they can be checked by hand."""

import itertools

import networkx as nx
import numpy as np

from relief_tours.core.model.area import Villages
from relief_tours.core.model.plan import Leg, Plan, SourceUse, Tank, Trip, Truck
from relief_tours.core.model.result import Ending, LeftOut, Result, Stop
from relief_tours.core.model.road_graph import RoadGraph
from relief_tours.core.model.settings import Settings
from relief_tours.core.util.lines import Lines


def place(node):
    return 30 + 0.01 * (node % 4), 0.01 * (node // 4)


def road(tail, head, hazard=0.0, minutes=1.0, direction=0, section=None, bridge=False, name=""):
    return tail, head, minutes, direction, hazard, section, bridge, name


def network(roads, stop_nodes):
    tail, head, minutes, direction, hazard, section, bridge, names = zip(*roads)
    return RoadGraph(
        Lines.of([place(a), place(b)] for a, b in zip(tail, head)),
        *(np.array(column) for column in (tail, head, minutes, direction, hazard)),
        np.array([link if given is None else given for link, given in enumerate(section)]),
        np.array(bridge),
        np.array(names, object),
        np.array(stop_nodes),
    )


def digraph(graph, failed=()):
    arcs = nx.MultiDiGraph()
    arcs.add_nodes_from(range(graph.node_count))
    for start, end, step in zip(*(column.tolist() for column in graph.arcs())):
        if graph.section[max(step, ~step)] not in failed:
            arcs.add_edge(start, end, step, minutes=graph.minutes[max(step, ~step)])
    return arcs


def result_on(graph, people, *plans, at_depot=0.0, unreachable=0.0, has_hazard=True, sources=1):
    """The sources are the first stops, and tanks 1, 2… the rest, with these people.

    A plan is a list of trips, each {stop: litres}, on the fastest ways. A trip starts from the
    first source, or is (source, {stop: litres}). Each has a truck of its own. A person needs one
    litre, and everybody lives at a stop.
    """
    arcs, paths, number = digraph(graph), [], {}

    def path(start, end):
        if (start, end) not in number:
            nodes = nx.shortest_path(arcs, *graph.stop_nodes[[start, end]].tolist(), "minutes")
            choices = [arcs[a][b] for a, b in zip(nodes, nodes[1:])]
            number[start, end] = len(paths)
            paths.append(graph.path([min(c, key=lambda s: c[s]["minutes"]) for c in choices]))
        return number[start, end]

    def trip(truck, given):
        source, loads = given if isinstance(given, tuple) else (0, given)
        stops = [source, *loads, source]
        legs = (Leg(b, loads.get(b, 0.0), path(a, b)) for a, b in zip(stops, stops[1:]))
        return Trip(truck, 1, tuple(legs))

    stops = tuple(
        Stop(-1, f"Place {stop}", place(node), source=stop + 1)
        if stop < sources
        else Stop(stop, f"Place {stop}", place(node))
        for stop, node in enumerate(graph.stop_nodes.tolist())
    )
    heads = [at_depot, *[0.0] * (sources - 1), *people, unreachable]
    village_stop = np.array([*range(len(stops)), -1])
    settings = Settings(litres_per_person=1)

    def tank(stop, trips):
        lost = sum(
            leg.litres * max(paths[each.path].hazard for each in trip.legs)
            for trip in trips
            for leg in trip.legs
            if leg.stop == stop
        )
        count = heads[stop]
        return Tank(stop, count, count, stop - sources + 1, count, 1 - lost / (count or 1))

    def plan(number, loads):
        trips = tuple(trip(truck, each) for truck, each in enumerate(loads, 1))
        driven = [paths[leg.path] for each in trips for leg in each.legs]
        worst, hours = max(p.hazard for p in driven), sum(p.minutes for p in driven) / 60
        return Plan(
            number=number,
            risk=worst,
            access=0,
            drive_h=hours,
            worst_hazard=worst,
            people_within_limit=at_depot + sum(people),
            mean_walk_min=0,
            tanks=tuple(tank(stop, trips) for stop in range(sources, len(stops))),
            trips=trips,
            village_stop=village_stop,
            village_walk_min=np.where(village_stop < 0, np.nan, 0.0),
            litres_per_person=1.0,
            fleet=tuple(Truck(each.truck, settings.truck_litres, each.source) for each in trips),
            at_sources=tuple(SourceUse(at, heads[at], heads[at]) for at in range(sources)),
        )

    made = tuple(itertools.starmap(plan, enumerate(plans, 1)))
    villages = Villages([stop.lonlat for stop in stops] + [(31, 1)], heads)
    return Result(
        settings,
        made,
        Ending.PROVED,
        stops,
        villages,
        (LeftOut(len(stops), "", (31, 1), "Too far", unreachable),) * bool(unreachable),
        (),
        graph,
        tuple(paths),
        has_hazard,
        (),
    )


def random_result(seed, junctions=6, sections=9, sources=1):
    """One-way roads, stops in the middle of sections, shared tours and tanks on several trips."""
    rng = np.random.default_rng(seed)
    while True:
        ends = [(node, int(rng.integers(node))) for node in range(1, junctions)]
        ends += [rng.choice(junctions, 2, False).tolist() for _ in range(sections - len(ends))]
        roads, nodes = [], junctions
        for section, (tail, head) in enumerate(ends):
            hazard = float(rng.choice([0, 0.05, 0.1, 0.2, 0.3, 0.5, 1], p=[0.16] * 6 + [0.04]))
            chain = [tail, head]
            if rng.random() < 0.3:
                chain, nodes = [tail, nodes, head], nodes + 1
            for a, b in zip(chain, chain[1:]):
                direction = int(rng.choice([0, 0, 0, 1, -1]))
                roads.append(road(a, b, hazard, rng.uniform(1, 9), direction, section))
        graph = network(roads, rng.choice(nodes, 3 + sources))
        if nx.is_strongly_connected(digraph(graph)):
            break
    a, b, c = range(sources, sources + 3)
    loads = [{a: 100.0}, {a: 100.0}, {a: 50.0, b: 70.0}, {c: 30.0, b: 20.0}]
    trips = [(trip % sources, each) for trip, each in enumerate(loads)]
    people = {"at_depot": 30.0, "unreachable": 11.0}
    return result_on(graph, [250.0, 90.0, 30.0], trips, sources=sources, **people)
