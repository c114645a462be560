"""The one copy of what the user has chosen. Widgets and map tools edit it, and show it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot

from ...core.model.previous import PreviousPlan
from ...core.model.settings import SPECS, Settings
from ...core.util.errors import InputError
from ...core.util.text import tr, whole
from ..layers.guess import guess_fields, guess_inputs
from ..layers.inputs import Inputs
from ..layers.roles import FIELDS, LAYERS
from .storage import PlanInUse, Setup, read_setup, write_setup

_NO_SITE_MARKS: dict[str, Any] = {"required_sites": frozenset(), "excluded_sites": frozenset()}
_RECOMMENDED = Settings.recommended()


def sites_layer_id(inputs: Inputs) -> str:
    """The layer that the ids of locked and ruled-out sites belong to."""
    return inputs.candidates or inputs.population


class Choices(QObject):
    """Edits are saved in the project at once. Guesses are not, so looking changes nothing."""

    changed = pyqtSignal()
    #: Something was dropped that the user did not ask to drop.
    warned = pyqtSignal(str)
    #: A warning no longer holds.
    mended = pyqtSignal(str)
    #: The ids of the sites' features may now stand for other places.
    sites_renumbered = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.setup = Setup()
        #: The roles whose layer is guessed anew as layers are added.
        self._undecided = set(LAYERS)
        #: Guessing reads from every layer, which a closed panel has no business doing.
        self.guessing = True
        self._sites: QgsVectorLayer | None = None
        self._refusal = ""
        #: The roles whose layer was removed, and the warning that says so.
        self._missed: tuple[list[str], str] = ([], "")
        # Layers also go when a project closes, and nothing may be saved into the next one.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.catch_up)
        project.layersAdded.connect(self._layers_changed)
        project.layersRemoved.connect(self._layers_changed)
        project.cleared.connect(self.load)
        project.readProject.connect(self.load)

    @property
    def inputs(self) -> Inputs:
        return self.setup.inputs

    @property
    def settings(self) -> Settings:
        return self.setup.settings

    def map_layer(self, role: str) -> QgsMapLayer | None:
        return self.project.mapLayer(getattr(self.inputs, role))

    def layer(self, role: str) -> QgsVectorLayer | None:
        """None for a raster too, which has no features and no fields."""
        layer = self.map_layer(role)
        return layer if isinstance(layer, QgsVectorLayer) else None

    @property
    def sites_layer(self) -> QgsVectorLayer | None:
        return self.layer("candidates" if self.inputs.candidates else "population")

    @pyqtSlot()
    def load(self) -> None:
        """Take what the project has saved, or else guess."""
        try:
            stored = read_setup(self.project)
        except InputError as error:
            stored = None
            self.warned.emit(str(error))
        self.setup = stored or Setup()
        self._undecided = set() if stored else set(LAYERS)
        self.catch_up()

    def catch_up(self) -> None:
        """Let go of layers that were removed, and guess among those that were added."""
        self._soon.stop()
        gone = [
            role for role in LAYERS if getattr(self.inputs, role) and self.map_layer(role) is None
        ]
        missed = [role for role in gone if role not in self._undecided]
        setup = self.setup
        for role in gone:
            setup = _with_layer(setup, role, "", {})
        if self._undecided and self.guessing:
            setup = self._with_guesses(setup)
        self._take(setup, save=False)
        # After guessing: another layer never steps in unseen for the one that was removed.
        self._undecided |= {role for role in LAYERS if self._is_lacking(role)}
        if missed:
            message = tr("No longer in the project: {layers}. Choose again before you plan.")
            message = message.format(layers=", ".join(tr(LAYERS[role].label) for role in missed))
            self._missed = (missed, message)
            self.warned.emit(message)

    def take_sample(self, inputs: Inputs, settings: Settings) -> None:
        self._undecided.clear()
        own = frozenset(n for n in SPECS if getattr(settings, n) != getattr(_RECOMMENDED, n))
        own |= {"fleet_rows"} if inputs.fleet_rows else set()
        self.setup = Setup(inputs, settings, self.setup.output, from_sample=own)
        self._take(self.setup)

    def confirm(self) -> None:
        """From the first run on, no layer is swapped for a better guess."""
        self._undecided.clear()
        write_setup(self.project, self.setup)

    def choose_layer(self, role: str, layer: QgsMapLayer | None) -> None:
        self._undecided.discard(role)
        setup, layer_id = self.setup, "" if layer is None else layer.id()
        if layer_id != getattr(self.inputs, role):
            fields = {} if layer is None else guess_fields(role, layer)
            setup = _with_layer(setup, role, layer_id, fields)
        if role == "depot":
            setup = replace(setup, inputs=replace(setup.inputs, source_points=()))
        self._take(replace(setup, guessed=setup.guessed - {role}))

    def use_hazard_layer(self, layer: QgsVectorLayer, original_id: str) -> None:
        """A hazard tool's copy of the roads, which keeps the fields chosen for the original."""
        if original_id != self.inputs.roads:
            self.choose_layer("roads", layer)
        self.edit(
            roads=layer.id(),
            selected_only=self.inputs.selected_only - {"roads"},
            hazard_scale=Inputs.hazard_scale,
            hazard_field="hazard",
        )

    def edit(self, **changes: Any) -> None:
        """Change inputs, by their names in `Inputs`."""
        self._undecided -= {FIELDS[name].layer for name in changes if name in FIELDS}
        self._undecided -= {*changes, *changes.get("selected_only", ())}
        if changes.keys() & _NO_SITE_MARKS.keys():
            self._undecided -= {"population", "candidates"}
        inputs = replace(self.inputs, **changes)
        edited = {name for name in changes if changes[name] != getattr(self.inputs, name)}
        guessed, from_sample = self.setup.guessed - set(changes), self.setup.from_sample - edited
        self._take(replace(self.setup, inputs=inputs, guessed=guessed, from_sample=from_sample))

    def edit_setting(self, name: str, value: Any) -> None:
        """One that contradicts another is refused, as happens on the way to typing a number."""
        self.mended.emit(self._refusal)
        try:
            settings = replace(self.settings, **{name: value})
        except InputError as error:
            self._refusal = str(error)
            self.warned.emit(self._refusal)
            return
        rest = self.setup.from_sample - {name}
        self._take(replace(self.setup, settings=settings, from_sample=rest))

    def put_in_use(self, standing: PreviousPlan, origin: PlanInUse) -> None:
        """At first its tanks are kept: moving one is work that the officer must ask for."""
        settings = self.settings
        if self.inputs.standing is None and settings.max_changes < 0:
            settings = replace(settings, max_changes=0)
        inputs = replace(self.inputs, standing=standing)
        self._take(replace(self.setup, inputs=inputs, settings=settings, in_use=origin))

    def take_out_of_use(self) -> None:
        self._take(_without_plan_in_use(self.setup))

    def set_output(self, path: str) -> None:
        self._take(replace(self.setup, output=path))

    def remember_result(self, path: str) -> None:
        self._take(replace(self.setup, last_result=path))

    def _is_lacking(self, role: str) -> bool:
        return not (LAYERS[role].optional or getattr(self.inputs, role) or self._is_clicked(role))

    def _is_clicked(self, role: str) -> bool:
        return role == "depot" and bool(self.inputs.source_points)

    def _with_guesses(self, setup: Setup) -> Setup:
        guess = guess_inputs(self.project)
        taken = {getattr(setup.inputs, role) for role in LAYERS if role not in self._undecided}
        for role in self._undecided:
            layer_id = "" if getattr(guess, role) in taken else getattr(guess, role)
            if layer_id != getattr(setup.inputs, role):
                fields = {name: getattr(guess, name) for name in _fields_of(role) if layer_id}
                setup = _with_layer(setup, role, layer_id, fields)
        return setup

    def _take(self, setup: Setup, save: bool = True) -> None:
        if sites_layer_id(setup.inputs) != sites_layer_id(self.inputs):
            setup = self._without_site_marks(setup)
        if setup.from_sample and setup.inputs.population != self.inputs.population:
            setup = self._without_sample(setup)
        other_people = setup.inputs.population not in ("", self.inputs.population)
        if other_people and setup.settings.need_pct != Settings.need_pct:
            # Left over from another district, it would understate the need unseen.
            message = tr('"People in need" is still {share}%. Is that right for this population?')
            self.warned.emit(message.format(share=f"{setup.settings.need_pct:g}"))
        if other_people and setup.settings.total_people:
            message = tr('"Known head count" is still {people}. Is that right for this population?')
            self.warned.emit(message.format(people=whole(setup.settings.total_people)))
        self.setup = setup
        if save:
            write_setup(self.project, setup)
        self._watch_sites()
        self.changed.emit()
        missed, warning = self._missed
        if missed and all(getattr(self.inputs, role) or self._is_clicked(role) for role in missed):
            self._missed = ([], "")
            self.mended.emit(warning)

    def _without_sample(self, setup: Setup) -> Setup:
        names = [name for name in SPECS if name in setup.from_sample]
        message = tr("These settings were the sample's, and are back at their defaults: {names}.")
        labels = [tr(SPECS[name].label) for name in names]
        settings = replace(setup.settings, **{name: getattr(_RECOMMENDED, name) for name in names})
        inputs = replace(setup.inputs, closure_points=())
        if "fleet_rows" in setup.from_sample:
            inputs, labels = replace(inputs, fleet_rows=()), [*labels, tr("Fleet")]
        self.warned.emit(message.format(names=", ".join(labels)))
        setup = replace(setup, inputs=inputs, settings=settings, from_sample=frozenset())
        return _without_plan_in_use(setup)

    def _without_site_marks(self, setup: Setup) -> Setup:
        if setup.inputs.required_sites or setup.inputs.excluded_sites:
            self.warned.emit(
                tr("The layer of sites has changed. Lock tanks and rule out sites again.")
            )
        return replace(setup, inputs=replace(setup.inputs, **_NO_SITE_MARKS))

    def _watch_sites(self) -> None:
        """Saving a deletion renumbers a shapefile's features, and so does another source."""
        old, self._sites = self._sites, self.sites_layer
        if old is self._sites:
            return
        if old is not None and not sip.isdeleted(old):
            old.committedFeaturesRemoved.disconnect(self._sites_renumbered)
            old.dataSourceChanged.disconnect(self._sites_renumbered)
        if self._sites is not None:
            self._sites.committedFeaturesRemoved.connect(self._sites_renumbered)
            self._sites.dataSourceChanged.connect(self._sites_renumbered)

    @pyqtSlot()
    def _sites_renumbered(self) -> None:
        self.sites_renumbered.emit()
        if self.inputs.required_sites or self.inputs.excluded_sites:
            self._take(self._without_site_marks(self.setup))

    @pyqtSlot()
    def _layers_changed(self) -> None:
        self._soon.start(0)


def _without_plan_in_use(setup: Setup) -> Setup:
    settings = replace(setup.settings, max_changes=Settings.max_changes)
    inputs = replace(setup.inputs, standing=None)
    return replace(setup, inputs=inputs, settings=settings, in_use=None)


def _fields_of(role: str) -> list[str]:
    return [name for name, field in FIELDS.items() if field.layer == role]


def _with_layer(setup: Setup, role: str, layer_id: str, fields: dict[str, str]) -> Setup:
    """Another layer for a role, without what was said about the one before."""
    names = {role: layer_id, **dict.fromkeys(_fields_of(role), ""), **fields}
    changes: dict[str, Any] = {**names, "selected_only": setup.inputs.selected_only - {role}}
    if role == "roads":
        changes |= {name: getattr(Inputs, name) for name in ("hazard_scale", "oneway_letters")}
    guessed = (setup.guessed - set(names)) | {name for name, value in names.items() if value}
    return replace(setup, inputs=replace(setup.inputs, **changes), guessed=guessed)
