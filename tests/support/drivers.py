"""A driver who knows only the printed directions, and sees only the roads at each junction."""

import re

import numpy as np
from pyproj import Geod

GEOD = Geod(ellps="WGS84")
POINTS = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"]
#: The least, the usual and the most angle that each word means.
ANGLES = {
    "straight on": (-30, 0, 30),
    "bear right": (15, 35, 70),
    "right": (40, 90, 140),
    "sharp right": (110, 160, 180),
}
ANGLES |= {k.replace("right", "left"): (-c, -b, -a) for k, (a, b, c) in ANGLES.items()}


def off(degrees):
    return (degrees + 180) % 360 - 180


class Driver:
    def __init__(self, graph, is_roundabout):
        self.graph, self.is_roundabout = graph, is_roundabout
        self.leaving, self.end = {}, {}
        for start, end, step in zip(*(column.tolist() for column in graph.arcs())):
            self.leaving.setdefault(start, []).append(step)
            self.end[step] = end

    def line(self, step):
        return self.graph.lines[step] if step >= 0 else self.graph.lines[~step][::-1]

    def metres(self, step):
        return GEOD.line_length(*self.line(step).T)

    def name(self, step):
        return self.graph.names[max(step, ~step)]

    def speed(self, step):
        return self.metres(step) / max(self.graph.minutes[max(step, ~step)], 1e-9)

    def bearing(self, step):
        """Towards the point 20 m down the road."""
        line = self.line(step)
        along = np.append(0, np.cumsum(GEOD.line_lengths(*line.T)))
        return GEOD.inv(*line[0], *(np.interp(20, along, axis) for axis in line.T))[0]

    def sees(self, came):
        facing = self.bearing(~came) + 180
        ways = [step for step in self.leaving[self.end[came]] if step != ~came]
        return {step: off(self.bearing(step) - facing) for step in ways}

    def stays_on(self, came):
        ways = self.sees(came)
        same = [step for step in ways if self.name(step) and self.name(step) == self.name(came)]
        main = [step for step in ways if self.speed(step) > 0.8 * self.speed(came)]
        return min(same or main or ways, key=lambda step: abs(ways[step]))

    def turns(self, words, came):
        """The steps that these words mean at the end of this one, if any."""
        ways = self.sees(came)
        if words == "turn round":
            return [~came]
        if found := re.fullmatch(r"road (\d+) from the left", words):
            return sorted(ways, key=ways.get)[int(found[1]) - 1 :][:1]
        if found := re.fullmatch(r"roundabout exit (\d+)", words):
            return self.goes_round(came, int(found[1]))
        if words.startswith("keep"):
            fork = sorted((step for step in ways if abs(ways[step]) <= 50), key=ways.get)
            return [fork[0 if words == "keep left" else -1]] if len(fork) > 1 else []
        least, usual, most = ANGLES[words]
        fitting = [step for step in ways if least <= ways[step] <= most]
        return sorted(fitting, key=lambda step: abs(ways[step] - usual))[:1]

    def goes_round(self, came, exit_number):
        steps = [] if self.is_roundabout(came) else [*filter(self.is_roundabout, self.sees(came))]
        while steps:
            ways = self.sees(steps[-1])
            exits = [step for step in ways if not self.is_roundabout(step)]
            exit_number -= len(exits)
            if exit_number <= 0:
                return steps + exits
            steps.append(next(filter(self.is_roundabout, ways)))
        return []

    def heads(self, words, node):
        point, degrees = re.fullmatch(r"head ([a-z-]+)(?: \((\d+)°\))?", words).groups()
        aim = int(degrees) if degrees else 45 * POINTS.index(point)
        return [min(self.leaving[node], key=lambda step: abs(off(self.bearing(step) - aim)))]

    def follows(self, printed, node, came=None):
        """The steps driven by lines of (turn, road, distance), to the end of the last distance."""
        driven, to_go_m = [], 0

        def drive(steps):
            nonlocal came, to_go_m
            driven.extend(steps)
            came, to_go_m = steps[-1], to_go_m - sum(map(self.metres, steps))
            assert len(driven) < 5000, "lost"

        for turn, road, distance in printed:
            turns = turn.lower().split(", then ")
            for place, words in enumerate(turns):
                sign = road if len(turns) == 1 else ""
                steps = self.heads(words, node) if came is None else []
                while not steps:
                    steps = self.turns(words, came) if place or to_go_m <= 0 else []
                    if not steps or (sign and self.name(steps[-1]) != sign):
                        steps = []
                        drive([self.stays_on(came)])
                if not place:
                    to_go_m = least_metres(distance)
                drive(steps)
            assert self.name(came) == road
        while to_go_m > 0:
            drive([self.stays_on(came)])
        return driven


def least_metres(text):
    """The shortest distance that would be printed so."""
    number, unit = text.split()
    if unit == "km":
        return 1000 * (float(number) - 0.5 / 10 ** len(number.partition(".")[2]))
    return int(number) - (0.5 if int(number) % 10 else 5)
