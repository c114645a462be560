"""Every setting, declared once. The panel, Processing and the docs are built from this."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from enum import Enum, IntEnum
from numbers import Real
from typing import Any

from ..util.errors import InputError
from ..util.text import tr, translatable


class RiskMeasure(IntEnum):
    MINIMAL_TRAVEL_TIME = 0
    MINIMAL_RISK = 1
    ALTERNATIVE_PATHS = 2
    UNREACHABILITY = 3
    THRESHOLD = 4
    UNMET_NEED = 5

    @property
    def can_be_enriched(self) -> bool:
        """The others fix each leg's path by their own definition."""
        return self in (RiskMeasure.MINIMAL_TRAVEL_TIME, RiskMeasure.THRESHOLD)


class Method(IntEnum):
    AUTOMATIC = 0
    TWO_PHASE = 1


class Group(Enum):
    """Only MAIN shows at first."""

    MAIN = translatable("Water and trucks")
    SHORTAGE = translatable("When trucks or water are short")
    DELIVERIES = translatable("Deliveries")
    WALKING = translatable("Walking")
    RISK = translatable("Risk")
    LIMITS = translatable("Limits on plans")
    ROADS = translatable("Roads and sites")
    TRUCK = translatable("The largest truck")
    SEARCH = translatable("Search")


@dataclass(frozen=True)
class Spec:
    """How one setting is shown and checked. Its texts go through `tr` when shown."""

    group: Group
    label: str
    help: str
    unit: str = ""
    minimum: float = 0
    maximum: float = math.inf
    #: What 0 means, where it is no quantity.
    zero_means: str = ""
    #: One label for each member of an enumeration.
    choices: tuple[str, ...] = ()
    #: The default is our own assumption, not a standard or the paper's.
    assumed: bool = False


def setting(default: Any, group: Group, label: str, help: str, **spec: Any) -> Any:
    return field(default=default, metadata={"spec": Spec(group, label, help, **spec)})


_LITRES = translatable("litres")
_NO_LIMIT = translatable("no limit")


@dataclass(frozen=True)
class Settings:
    """A setting's Processing parameter is its name in capitals."""

    need_pct: float = setting(
        100.0,
        Group.MAIN,
        translatable("People in need"),
        translatable("The share of each place's population that needs trucked water."),
        unit="%",
        minimum=0.1,
        maximum=100,
    )
    litres_per_person: float = setting(
        15.0,
        Group.MAIN,
        translatable("Water per person and day"),
        translatable("The Sphere minimum is 15 litres."),
        unit=_LITRES,
        minimum=0.1,
        maximum=1000,
    )
    walk_limit_min: float = setting(
        120.0,
        Group.MAIN,
        translatable("Walking limit"),
        translatable("The longest acceptable walk to water, one way."),
        unit="min",
        minimum=0.1,
        maximum=100_000,
    )
    trucks: int = setting(
        0,
        Group.MAIN,
        translatable("Trucks"),
        translatable("How many trucks you have. Each plan says how many it needs."),
        maximum=100_000,
        zero_means=translatable("as many as needed"),
    )
    truck_litres: float = setting(
        10_000.0,
        Group.MAIN,
        translatable("Truck load"),
        translatable("What one truck carries."),
        unit=_LITRES,
        minimum=1,
        maximum=1e9,
    )

    refill: bool = setting(
        True,
        Group.DELIVERIES,
        translatable("Trucks refill at their source"),
        translatable("Off: each truck makes one tour, and each tank gets one visit."),
    )
    shift_hours: float = setting(
        10.0,
        Group.DELIVERIES,
        translatable("Shift"),
        translatable("A truck's working day, with loading and unloading."),
        unit="h",
        maximum=1000,
        zero_means=_NO_LIMIT,
        assumed=True,
    )
    loading_min: float = setting(
        20.0,
        Group.DELIVERIES,
        translatable("Loading"),
        translatable("Time at the source before each trip."),
        unit="min",
        maximum=1440,
        assumed=True,
    )
    unloading_min: float = setting(
        15.0,
        Group.DELIVERIES,
        translatable("Unloading"),
        translatable("Time at each tank on a trip."),
        unit="min",
        maximum=1440,
        assumed=True,
    )
    depot_serves: bool = setting(
        True,
        Group.DELIVERIES,
        translatable("People can fetch water at a source"),
        translatable("Those nearest to a source then need no truck."),
    )
    tank_litres: float = setting(
        10_000.0,
        Group.DELIVERIES,
        translatable("Bladder size"),
        translatable("Gives the number of bladders at each tank site."),
        unit=_LITRES,
        minimum=1,
        maximum=1e9,
    )
    people_per_tap: int = setting(
        250,
        Group.DELIVERIES,
        translatable("People per tap"),
        translatable("Gives the number of taps at each tank site. Sphere allows 250."),
        minimum=1,
        maximum=100_000,
    )

    walk_kmh: float = setting(
        4.0,
        Group.WALKING,
        translatable("Walking speed"),
        translatable("People walk every road and footpath, in both directions."),
        unit="km/h",
        minimum=0.1,
        maximum=100,
        assumed=True,
    )
    min_coverage_pct: float = setting(
        50.0,
        Group.WALKING,
        translatable("Least share within the limit"),
        translatable("A plan must bring water within the walking limit of this share of people."),
        unit="%",
        maximum=100,
        assumed=True,
    )
    gamma: float = setting(
        0.5,
        Group.WALKING,
        translatable("Weight of walking time"),
        translatable("1 counts only the hours walked; 0 only the people beyond the walking limit."),
        maximum=1,
    )

    risk_measure: RiskMeasure = setting(
        RiskMeasure.MINIMAL_TRAVEL_TIME,
        Group.RISK,
        translatable("Risk measure"),
        translatable("What a plan's risk means. The last counts everyone left without water."),
        choices=(
            translatable("Worst road driven"),
            translatable("Worst road, always on the safest way"),
            translatable("Lack of alternative ways"),
            translatable("Unreachability"),
            translatable("Number of risky sections driven"),
            translatable("Need not met"),
        ),
    )
    enrich: bool = setting(
        True,
        Group.RISK,
        translatable("Try safer detours"),
        translatable(
            "Off: trucks take the fastest way. For the worst road and for risky sections."
        ),
    )
    alpha: float = setting(
        0.5,
        Group.RISK,
        translatable("Risky from a hazard of"),
        translatable("Sections with this hazard or more count as risky."),
        maximum=1,
        assumed=True,
    )
    unknown_hazard: float = setting(
        0.5,
        Group.RISK,
        translatable("Hazard where unknown"),
        translatable("For roads whose hazard is empty. Unknown is not safe."),
        maximum=1,
        assumed=True,
    )

    max_risk: float = setting(
        0.0,
        Group.LIMITS,
        translatable("Most risk"),
        translatable("In the chosen measure: 0 to 1, or a number of sections."),
        maximum=1e9,
        zero_means=_NO_LIMIT,
    )
    max_drive_h: float = setting(
        0.0,
        Group.LIMITS,
        translatable("Most driving"),
        translatable("The driving hours of all trucks together."),
        unit="h",
        maximum=1e9,
        zero_means=_NO_LIMIT,
    )
    max_tanks: int = setting(
        0,
        Group.LIMITS,
        translatable("Most tanks"),
        translatable("How many tank sites you can set up."),
        maximum=100_000,
        zero_means=_NO_LIMIT,
    )

    default_speed_kmh: float = setting(
        25.0,
        Group.ROADS,
        translatable("Speed where unknown"),
        translatable("For roads with neither a speed nor a known class."),
        unit="km/h",
        minimum=1,
        maximum=200,
        assumed=True,
    )
    truck_max_kmh: float = setting(
        70.0,
        Group.ROADS,
        translatable("Truck's top speed"),
        translatable("Faster roads are driven at this speed."),
        unit="km/h",
        minimum=1,
        maximum=200,
        assumed=True,
    )
    join_tolerance_m: float = setting(
        2.0,
        Group.ROADS,
        translatable("Close gaps up to"),
        translatable("A loose end this near another road joins it. 0 joins only shared vertices."),
        unit="m",
        maximum=1000,
        assumed=True,
    )
    join_crossings: bool = setting(
        False,
        Group.ROADS,
        translatable("Join roads where they cross"),
        translatable("For roads drawn without junctions. Bridges and tunnels are spared."),
    )
    max_offroad_m: float = setting(
        5000.0,
        Group.ROADS,
        translatable("Farthest from a road"),
        translatable("Places farther than this from any usable road are left out, and listed."),
        unit="m",
        minimum=1,
        maximum=1e6,
        assumed=True,
    )
    max_candidates: int = setting(
        300,
        Group.ROADS,
        translatable("Most sites from population"),
        translatable("Without a layer of sites, the population points are thinned to this many."),
        minimum=1,
        maximum=1000,
    )

    method: Method = setting(
        Method.AUTOMATIC,
        Group.SEARCH,
        translatable("Method"),
        translatable("The automatic method tries every set of tanks where that is quick enough."),
        choices=(translatable("Automatic"), translatable("Two-phase search")),
    )
    time_limit_s: float = setting(
        20.0,
        Group.SEARCH,
        translatable("Longest search"),
        translatable("The search ends sooner if the plans stop improving."),
        unit="s",
        minimum=0.1,
        maximum=86_400,
    )
    iterations: int = setting(
        0,
        Group.SEARCH,
        translatable("Generations"),
        translatable("Stop after this many, whatever the time: one seed then gives one result."),
        maximum=1_000_000,
        zero_means=translatable("go by time"),
    )
    seed: int = setting(
        1,
        Group.SEARCH,
        translatable("Random seed"),
        translatable("Another seed searches another way."),
        maximum=2**31 - 1,
    )
    max_plans: int = setting(
        100,
        Group.SEARCH,
        translatable("Plans to keep"),
        translatable("The best at each end, and a good spread between."),
        maximum=100_000,
        zero_means=translatable("all"),
    )

    # New settings go last, as scripts may give the first ones by position.
    total_people: float = setting(
        0.0,
        Group.SHORTAGE,
        translatable("Known head count"),
        translatable("The population's counts are scaled to add up to this."),
        maximum=1e9,
        zero_means=translatable("as counted"),
    )
    least_litres: float = setting(
        0.0,
        Group.SHORTAGE,
        translatable("Least ration"),
        translatable(
            "The ration may be cut to this, for everybody alike, so that a plan fits the trucks "
            "and the water. Sphere's survival range begins at 7.5 litres."
        ),
        unit=_LITRES,
        maximum=1000,
        zero_means=translatable("never cut"),
    )
    supply_beyond_limit: bool = setting(
        True,
        Group.SHORTAGE,
        translatable("Bring water for those beyond the walking limit"),
        translatable("Off: only people within the walking limit of a water point are supplied."),
        assumed=True,
    )
    max_people: int = setting(
        0,
        Group.SHORTAGE,
        translatable("Most people at one site"),
        translatable("5 000 people take 20 taps, at Sphere's 250 a tap."),
        maximum=100_000_000,
        zero_means=_NO_LIMIT,
        assumed=True,
    )
    skip_under_pct: float = setting(
        0.0,
        Group.SHORTAGE,
        translatable("Skip remainders under"),
        translatable("A tank may get this much less than its litres, where that saves a stop."),
        unit="%",
        maximum=50,
        assumed=True,
    )
    rest_min: float = setting(
        0.0,
        Group.DELIVERIES,
        translatable("Driver's rest"),
        translatable("A break near the middle of the day. It is part of the shift."),
        unit="min",
        maximum=480,
        zero_means=translatable("none"),
    )
    max_hazard: float = setting(
        1.0,
        Group.LIMITS,
        translatable("Most hazard on a road"),
        translatable("No truck drives a road whose hazard is above this."),
        maximum=1,
        assumed=True,
    )
    max_changes: int = setting(
        -1,
        Group.LIMITS,
        translatable("Most tanks changed"),
        translatable(
            "Tanks added to the previous plan plus those removed. 0 only re-routes the trucks, "
            "and -1 allows any number."
        ),
        minimum=-1,
        maximum=100_000,
    )
    truck_weight_t: float = setting(
        0.0,
        Group.TRUCK,
        translatable("Weight when full"),
        translatable("Roads and bridges with a lower limit are not driven."),
        unit="t",
        maximum=200,
        zero_means=translatable("twice its water"),
        assumed=True,
    )
    truck_height_m: float = setting(
        3.5,
        Group.TRUCK,
        translatable("Height"),
        translatable("Roads with less headroom are not driven."),
        unit="m",
        minimum=0.5,
        maximum=10,
        assumed=True,
    )
    truck_width_m: float = setting(
        2.5,
        Group.TRUCK,
        translatable("Width"),
        translatable("Narrower roads are not driven."),
        unit="m",
        minimum=0.5,
        maximum=10,
        assumed=True,
    )
    fuel_litres_per_100km: float = setting(
        35.0,
        Group.TRUCK,
        translatable("Fuel for 100 km"),
        translatable("Gives the fuel on the sheets, for every truck alike."),
        unit=_LITRES,
        minimum=1,
        maximum=500,
        assumed=True,
    )

    def __post_init__(self) -> None:
        for name, spec in SPECS.items():
            value = checked(getattr(self, name), type(getattr(Settings, name)), spec)
            object.__setattr__(self, name, value)
        if self.shift_min <= 0:
            raise InputError(tr('"Driver\'s rest" takes the whole shift. Make it shorter.'))

    @classmethod
    def recommended(cls, **changes: Any) -> Settings:
        """For an officer's real day. `Settings()` is the paper's problem, as scripts expect."""
        return cls(**{**RECOMMENDED, **changes})

    @property
    def shift_min(self) -> float:
        """The minutes of a shift in which a truck can work."""
        return self.shift_hours * 60 - self.rest_min if self.shift_hours else math.inf

    def trip_min(self, drive_min: Any, tanks: Any) -> Any:
        """What a trip takes out of a shift, for numbers or arrays."""
        return self.loading_min + drive_min + tanks * self.unloading_min

    def to_dict(self) -> dict[str, Any]:
        """Plain numbers and booleans, for storing."""
        values = {name: getattr(self, name) for name in SPECS}
        return {name: v.value if isinstance(v, Enum) else v for name, v in values.items()}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Settings:
        """Settings that did not exist when these were stored take their defaults."""
        return cls(**{name: value for name, value in stored.items() if name in SPECS})


#: What new projects and the dialogs start on, where that is not the default.
RECOMMENDED: dict[str, Any] = {
    "risk_measure": RiskMeasure.UNMET_NEED,
    "least_litres": 7.5,
    "supply_beyond_limit": False,
    "walk_limit_min": 30.0,
    "max_people": 5000,
    "depot_serves": False,
    "min_coverage_pct": 0.0,
    "skip_under_pct": 3.0,
    "max_hazard": 0.9,
}
SPECS: dict[str, Spec] = {each.name: each.metadata["spec"] for each in fields(Settings)}


def checked(value: Any, kind: type, spec: Spec) -> Any:
    maximum = 1 if kind is bool else len(spec.choices) - 1 if spec.choices else spec.maximum
    in_range = isinstance(value, Real) and spec.minimum <= float(value) <= maximum
    if in_range and (kind is float or value == int(value)):
        return kind(value)
    message = (
        tr('"{setting}" is {value}. Give a number from {least} to {most}.')
        if kind is float
        else tr('"{setting}" is {value}. Give a whole number from {least} to {most}.')
    )
    least, most = f"{spec.minimum:.10g}", f"{maximum:.10g}"
    raise InputError(message.format(setting=tr(spec.label), value=value, least=least, most=most))
