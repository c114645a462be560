"""The memetic algorithm: every child is relinked or shaken, improved, and then enriched."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np

from ..util.pareto import scaled
from .aim import choose_aim
from .annealing import Annealing, Effort
from .draft import Draft
from .elite import Elite
from .founders import first_tanks
from .member import Member
from .population import Population
from .problem import Problem, Solution
from .relinking import cheaper_tours, relink
from .savings import savings_routes
from .solutions import Route
from .staircase import Staircase
from .stopping import StopRule
from .workshop import Workshop

_POPULATION = 100
_CHILDREN = 30
#: The share of parents taken from the two ends of their stance's front.
_AT_AN_END = 0.15
#: The steps of a child's local search: so many, and so many more for each tank.
_STEPS, _STEPS_A_TANK = 100, 2
#: The shares of children that take a stance nearby, another member's, the safest, and any.
_NEXT, _BORROWED, _SAFEST, _ANY = 0.18, 0.12, 0.12, 0.03
#: The shares of children that start shaken, and that start on a path to another plan.
_SHAKEN, _RELINKED = 0.3, 0.3
#: How many neighbours on the front lend a child their cheaper tours.
_LENDERS = 2
#: The share of the front, nearest first, from which guides and lenders come.
_NEAR = 0.12
#: How far a plan's place reaches, as a share of the front's span of access.
_REACH = 0.015


class Memetic:
    def __init__(self, problem: Problem, stop: StopRule, relinking: bool) -> None:
        self.shop = Workshop(problem, stop)
        self.elite = Elite(problem, self.shop.stances)
        self._relinking = relinking
        self._population = Population(_POPULATION)
        self._children: list[Member] = []
        self._enriched: set[int] = set()

    def add(self, tanks: Iterable[int], routes: Iterable[Route], stance: int) -> None:
        draft = self.shop.draft(self.shop.stances.costs(stance), tanks, routes)
        self._children += self.elite.offer(draft, stance)

    def found(self, seeds: Sequence[Solution]) -> None:
        """The first generation, of at least one plan: greedy ones of all sizes, and the seeds."""
        shop = self.shop
        for stance, tanks in first_tanks(shop):
            costs = shop.stances.costs(stance)
            self.add(tanks, savings_routes(shop.problem, costs, tanks), stance)
            if self.is_over():
                return
        # Last, as an unfinished enumeration leaves many seeds, all at one end of the front.
        for seed in seeds:
            # Longest first, so that a full load is not taken for its tank's shared tour.
            routes = sorted((tour.stops for tour in seed.tours), key=len, reverse=True)
            self.add(seed.tanks, routes, shop.stances.of_risk(seed.risk))
            if shop.stop.is_over():
                return

    def is_over(self) -> bool:
        """Also times the largest plan's packing, and holds back enough for all the plans."""
        stop, problem = self.shop.stop, self.shop.problem
        members = self.elite.best()
        largest = max(members, key=lambda member: len(member.tanks))
        began = stop.clock()
        largest.solution(problem)
        kept = min(len(members), problem.settings.max_plans or math.inf)
        stop.reserve(kept * (stop.clock() - began))
        return stop.is_over()

    def breed(self) -> None:
        """One generation of NSGA-II, with a local search in place of crossover and mutation."""
        chance = self.shop.chance
        self._population.renew(self._children)
        self._children = []
        stops = len(self.shop.problem.required)
        for _ in range(min(_CHILDREN, 3 * stops)):
            parent = self._population.parent(chance)
            if not self.elite.has_fit and chance.uniform() < 0.5:
                parent = chance.pick(self.elite.best())
            elif self.elite.has_fit and chance.uniform() < _AT_AN_END:
                parent = self._successor(
                    parent, parent.stance, chance.pick((0, math.inf, math.inf))
                )
            effort = Effort(min(_STEPS, 2 * stops) + _STEPS_A_TANK * len(parent.tanks))
            self._children += self._child(parent, self._next_stance(parent), effort, roam=True)
            if self.shop.stop.is_over():
                break

    def polish(self, plan: Member, effort: Effort) -> None:
        """Improves a plan without letting it leave its place on the front."""
        stance = max(plan.stance, self.shop.safest)
        self._child(self._successor(plan, stance, plan.point[1]), stance, effort, roam=False)

    def _successor(self, plan: Member, stance: int, access: float) -> Member:
        """The plan now best near this access, so that the work on neighbours adds up."""
        front, shop = self.elite.fitting, self.shop
        staircase = Staircase(front.points, shop.stances.costs(stance), shop.problem.legs)
        if not staircase.access:
            return plan
        return front.items[staircase.best_near(access, _REACH * float(np.ptp(front.points[:, 1])))]

    def _next_stance(self, parent: Member) -> int:
        chance, stances = self.shop.chance, self.shop.worthwhile_stances
        stance, draw = parent.stance, chance.uniform()
        # Steps go by the stances in use: most of those that look worthwhile can have no plan.
        safest = min(member.stance for member in self._population.members)
        span = 2 + abs(stances[-1] - safest)
        if draw < _NEXT:
            stance += chance.pick((-1, -1, 1)) * (1 + int(chance.uniform() ** 2 * span / 6))
        elif draw < _NEXT + _BORROWED:
            stance = chance.pick(self._population.members).stance
        elif draw < _NEXT + _BORROWED + _SAFEST:
            stance = safest - chance.pick((0, 0, 0, 1)) * int(span * chance.exponential())
        elif draw < _NEXT + _BORROWED + _SAFEST + _ANY:
            stance = chance.pick(stances)
        boldest = stances[-1] if self.elite.has_fit else self.shop.stances.boldest
        return min(max(stance, stances[0]), boldest)

    def _child(self, parent: Member, stance: int, effort: Effort, roam: bool) -> list[Member]:
        shop, chance = self.shop, self.shop.chance
        costs = shop.stances.costs(stance)
        draw = chance.uniform()
        shaken = roam and shop.has_choice_of_sites and draw < _SHAKEN
        draft = shop.draft(costs, self._shaken(parent) if shaken else parent.tanks, parent.routes)
        staircase = Staircase(self.elite.fitting.points, costs, shop.problem.legs)
        aim = choose_aim(draft, parent.point[1], staircase, self.elite.fitting.points, chance, roam)
        annealing = Annealing(shop, costs, aim, staircase)

        if self._relinking and len(near := self._near(parent)) > 1:
            if draw > 1 - _RELINKED:
                guide = chance.pick(near)
                way = relink(parent, guide, shop.neighbours(chance.pick(guide.tanks)))
                drafts = [shop.draft(costs, tanks, routes) for tanks, routes in way]
                draft = min(drafts if roam and drafts else [draft, *drafts], key=annealing.value)
            for _ in range(_LENDERS):
                borrowed = cheaper_tours(shop.router(costs), draft, chance.pick(near).routes)
                draft = min(draft, borrowed, key=annealing.value)
        best = annealing.run(draft, effort)

        self._is_fresh(best)  # so that it is not enriched twice
        members = self.elite.offer(best, stance)
        most = max(3, int(effort.steps / len(best.sites.tanks)))
        for found in islice(filter(self._is_fresh, staircase.news(most)), most):
            if not shop.stop.is_over():
                members += self.elite.offer(found, stance)
        return members

    def _is_fresh(self, draft: Draft) -> bool:
        """True only the first time that it is asked of these tanks and tours."""
        known = len(self._enriched)
        self._enriched.add(hash((draft.sites.tanks, frozenset(draft.routes.stops))))
        return len(self._enriched) > known

    def _shaken(self, parent: Member) -> set[int]:
        """Closes or opens a whole district, where no single move would look worth starting."""
        shop, chance = self.shop, self.shop.chance
        tanks = set(parent.tanks)
        count = 1 + int(chance.uniform() ** 2 * (2 + len(tanks) / 5))
        if chance.uniform() < 0.6:
            near = shop.neighbours(chance.pick(parent.tanks))
            return tanks.difference([stop for stop in near if stop in tanks][:count])
        near = shop.neighbours(chance.pick(range(1, len(shop.problem.required))))
        return tanks.union([near[0]], [chance.pick(near[: 4 * count]) for _ in range(count - 1)])

    def _near(self, parent: Member) -> list[Member]:
        """Plans of the front with about as much walking, and so with much the same tanks."""
        members, points = self.elite.fitting.items, self.elite.fitting.points
        if not members:
            return self._population.members
        risk, access, _ = np.abs(scaled(points, points) - scaled(parent.point, points)).T
        nearest = np.argsort(access + 0.2 * risk, kind="stable")[: 8 + int(_NEAR * len(members))]
        return [members[index] for index in nearest.tolist()]
