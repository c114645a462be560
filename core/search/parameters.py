"""What the user asks of one search, and the numbers that tune every search."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, fields


@dataclass(frozen=True)
class Parameters:
    """Fields that end in `_share` lie from 0 to 1, and none is negative."""

    # NSGA-II
    population_size: int = 100
    #: Infeasible individuals that live on beside them, as bridges between feasible regions.
    infeasible_size: int = 30
    children_per_generation: int = 30
    #: The most of the time that goes to breeding. The rest improves the plans to be kept.
    breeding_share: float = 0.5
    #: Breeding also ends after this many generations with no gain in hypervolume.
    patience_generations: int = 4
    #: The search has converged after this many steps with no gain, times the stops to the 2.5.
    steps_to_converge: float = 15.0

    # How a child starts
    #: Parents taken from an end of the front, and from among the infeasible.
    extreme_parent_share: float = 0.15
    infeasible_parent_share: float = 0.2
    #: Children whose risk threshold or price differs from their parent's.
    risk_mutation_share: float = 0.45
    #: Children that start with a whole district closed or opened.
    perturbed_share: float = 0.3
    #: Children that start on the way from their parent to a neighbour on the front.
    relinked_share: float = 0.3
    #: Under measure 5, children of the best rationed plans whose tanks the fluid model chooses.
    resited_share: float = 0.3
    #: Those that keep their tanks, and spend all their steps on the routes and the ration.
    rerouted_share: float = 0.4
    #: Where sites are few, so many new sets of tanks are tried in each generation, wherever
    #: they lie: with tight trucks, feasible plans form islands that no move joins.
    immigrants_per_generation: int = 40
    #: Off, the search sees only the fastest paths, and its plans are enriched once, at the end.
    enrichment_feedback: bool = True

    # Simulated annealing
    #: A child's steps: so many, and so many more for each tank.
    steps_per_child: float = 100.0
    steps_per_tank: float = 2.0
    #: The first temperature in mean legs, with one step a tank. Longer runs start hotter.
    first_temperature: float = 0.07
    highest_temperature: float = 0.6
    #: The last temperature is a tenth of the first, and at most this.
    last_temperature: float = 0.04
    #: Moves that add, drop or swap a tank. The others ruin and recreate routes.
    site_move_share: float = 0.3
    #: The noise on the estimates that rank those moves, in mean legs.
    site_move_noise: float = 0.2
    #: A site move that fails by less than a mean leg gets so many route moves to make up for it.
    repairs_per_site_move: int = 4

    # Ruin and recreate
    longest_string: int = 10
    #: Strings are cut from two routes, and from more where routes have fewer stops than this.
    stops_removed: int = 14
    #: How often a best place is passed over, so that the same ruin can end differently.
    blink_share: float = 0.02
    #: Route moves in which a tank's litres may be split over several trips.
    split_share: float = 0.3
    #: The least part that a split makes, of the smallest truck's load.
    least_part_share: float = 0.1
    #: Where not everyone can be supplied, what makes a tank worth setting up, of that load.
    least_delivery_share: float = 0.5
    #: While trucks have time to spare, a minute at a tap counts as this much driving.
    handling_price: float = 0.03

    def __post_init__(self) -> None:
        for name in (field.name for field in fields(self)):
            value = getattr(self, name)
            if value < 0 or (name.endswith("_share") and value > 1):
                raise ValueError(f"{name} cannot be {value}.")
        if min(self.population_size, self.children_per_generation, self.longest_string) < 1:
            raise ValueError("Populations, generations and strings need a size of 1 or more.")


@dataclass(frozen=True)
class SearchOptions:
    time_limit_s: float = 20.0
    #: If given, it takes the place of the time limit, and one seed gives one result.
    generations: int = 0
    seed: int = 1
    max_plans: int = 100  # 0 keeps all
    #: Whether to enumerate, where the problem is the paper's and small enough.
    try_exact: bool = True
    clock: Callable[[], float] = time.monotonic
    parameters: Parameters = Parameters()
