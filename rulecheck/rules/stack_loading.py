"""From an id, a path or a stack to a resolved rule set."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from rulecheck import limits
from rulecheck.errors import Fault, Place, RuleError, quote, suggest
from rulecheck.files.documents import Text, place_of
from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layer_files import is_bundled, looks_like_path
from rulecheck.rules.layer_merging import Layering
from rulecheck.rules.layers import Layer, layer_as_of, read_layer, todays_vocabularies
from rulecheck.rules.release_history import last_current, newest_versions, superseded_among
from rulecheck.rules.rule_kinds import NamedValue
from rulecheck.rules.ruleset import RuleSet, notice_of_corrections
from rulecheck.rules.snapshots import snapshot_of
from rulecheck.rules.type_checking import analyse
from rulecheck.rules.vocabulary_extras import DEFAULT_VOCABULARY

_BUNDLED_STACKS: dict[str, RuleSet] = {}


class _StackStep(NamedTuple):
    """A layer, as it is to be laid."""

    layer: Layer
    # The overlays before it in the same `a+b+c`, which it was written without knowing.
    peers: tuple[Layer, ...] = ()


def _layers_of(steps: Sequence[_StackStep]) -> list[Layer]:
    return [step.layer for step in steps]


def _exists(path: Path | str) -> bool:
    return os.path.exists(path)  # noqa: PTH110  Path.exists raises on a name that is too long.


def _split_stack(stack: str, folder: Path | None) -> list[str]:
    """The items of `a+b+c`. A path that exists keeps any `+` of its own."""
    pieces = stack.split("+", limits.LAYERS)
    items = []
    while pieces:
        longest_first = ["+".join(pieces[:count]) for count in range(len(pieces), 1, -1)]
        whole = next((name for name in longest_first if folder and _exists(folder / name)), pieces[0])
        items.append(whole.strip())
        pieces = pieces[whole.count("+") + 1 :]
    return items


def _placed_in(stack: str, item: str) -> str:
    """The item, with the place of the stack that it was cut from."""
    if isinstance(stack, Text):
        return Text.at(item, stack.source, stack.line, stack.column, stack.style)
    return item


@dataclass
class _Stacker:
    """Finds the layers that a stack names, and those that they extend.

    An `owner` is the layer whose `extends` is being followed, and is None for what the user typed. `above` are all
    the layers that led to it.
    """

    catalogue: Catalogue
    # Where paths typed by the user start. None when none may be named.
    folder: Path | None
    # The release whose versions stand for ids with no pin. None is today.
    as_of: int | None = None
    notices: list[Fault] = field(default_factory=list)

    def find(self, item: str, stack: str, owner: Layer | None) -> Layer:
        if not item:
            raise RuleError(Fault(f"{quote(stack)} has an empty item", place_of(stack), "write `base+overlay`"))
        if owner and looks_like_path(item):
            return read_layer(owner.beside(_placed_in(stack, item)))
        if not owner and self.folder:
            unlisted = item.partition("@")[0] not in self.catalogue.ids
            if looks_like_path(item) or (unlisted and _exists(self.folder / item)):
                return read_layer(self.folder / item)
        layer = self.catalogue.find(item, stack, self.as_of, bundled=bool(owner and owner.bundled))
        if not layer.bundled and self.catalogue.is_hidden(layer.id):
            message = f"`{layer.id}` is now the id of a bundled rule set too; yours is used"
            self.notices.append(Fault(message, Place(str(layer.path)), "to use the bundled one, give yours another id"))
        return layer

    def stack(self, stack: str, owner: Layer | None, above: tuple[Layer, ...]) -> list[_StackStep]:
        """The first item on its own base, and then each later one without its own."""
        first, *later = _split_stack(stack, None if owner else self.folder)
        steps = self.chain(self.find(first, stack, owner), above)
        # A bundled overlay with no pin takes the version that was written for its base.
        as_of_the_base = replace(self, as_of=self.as_of or last_current(_layers_of(steps)))
        overlays = [as_of_the_base.find(item, stack, owner) for item in later]
        for index, overlay in enumerate(overlays):
            self._notice_lost_base(overlay, _layers_of(steps))
            steps.append(_StackStep(overlay, tuple(overlays[:index])))
        return steps

    def chain(self, layer: Layer, above: tuple[Layer, ...]) -> list[_StackStep]:
        """All that a layer rests on, and then the layer."""
        if self.as_of and not layer.bundled:
            layer = layer_as_of(layer, archive.newest_as_of(DEFAULT_VOCABULARY, self.as_of))
        if any(other.pinned == layer.pinned for other in above):
            loop = " -> ".join(other.id for other in (*above, layer))
            raise RuleError(Fault(f"`extends` forms a loop: {loop}", place_of(above[-1].header.extends)))
        if len(above) >= limits.LAYERS:
            raise RuleError(Fault(f"more than the limit of {limits.LAYERS} layers", place_of(layer.header.id)))
        extends = layer.header.extends
        if extends is None:
            return [_StackStep(layer)]
        if extends == layer.id and layer.id not in self.catalogue.ids:
            raise RuleError(Fault(f"`extends` forms a loop: {layer.id} -> {layer.id}", place_of(extends)))
        try:
            return [*self.stack(extends, layer, (*above, layer)), _StackStep(layer)]
        except RuleError as error:
            raise RuleError(*layer.faults, *error.faults) from None

    def _notice_lost_base(self, layer: Layer, laid: list[Layer]) -> None:
        """Stacking replaces a base. Losing another overlay that way loses its checks, so say so."""
        for item in _split_stack(layer.header.extends or "", None):
            try:
                base = self.find(item, item, layer)
            except RuleError:
                continue
            if base.role == "overlay" and all(other.id != base.id for other in laid):
                message = f"`{layer.id}` extends `{base.id}`, which this stack leaves out"
                self.notices.append(Fault(message, None, f"its checks are not run: add `{base.id}` to the stack"))


def _bundled_vocabularies() -> dict[str, Path]:
    """Each under every name that a header may give it."""
    frozen = {}
    for pinned in archive.frozen_pins():
        if pinned.partition("@")[0] in todays_vocabularies() and (path := archive.frozen_path(pinned)):
            frozen[pinned] = path
    return frozen | todays_vocabularies()


def _vocabulary(root: Layer) -> Layer | None:
    name = root.vocabulary or DEFAULT_VOCABULARY
    if name == "none":
        return None
    if looks_like_path(name):
        return read_layer(root.beside(name))
    known = _bundled_vocabularies()
    if name not in known:
        advice = suggest(name, known, "write `none`, or the name of a file beside this one")
        if root.folder and _exists(root.folder / name):
            advice = f"for the folder beside this file, write `./{name}`"
        raise RuleError(Fault(f"{quote(name)} is not a bundled vocabulary", place_of(name), advice))
    return read_layer(known[name])


def _in_file_order(fault: Fault) -> tuple[str, int, int]:
    return (fault.place.file, fault.place.line, fault.place.column) if fault.place else ("", 0, 0)


def _laid(steps: tuple[_StackStep, ...], reused: tuple[_StackStep, ...], rules: RuleSet) -> Layering:
    """The steps, laid into empty `rules`. `reused` are the first of them, whose work is kept from stack to stack."""
    layering = _bundled_base(reused).copied_to(rules) if reused else Layering(rules)
    for step in steps[len(reused) :]:
        layering.lay(step.layer, list(step.peers))
    return layering


@lru_cache(maxsize=256)
def _bundled_base(steps: tuple[_StackStep, ...]) -> Layering:
    """An overlay that is being edited is laid on the same base again and again, and most bases share their own."""
    rules = RuleSet("", tuple(_layers_of(steps)), None, dict)
    return _laid(steps, _reusable_steps(steps[:-1], rules), rules)


def _reusable_steps(steps: tuple[_StackStep, ...], rules: RuleSet) -> tuple[_StackStep, ...]:
    """The bundled layers at the bottom, if they come out the same without the others."""
    bundled = tuple(takewhile(lambda step: step.layer.bundled, steps))
    # What a bundled overlay answers for depends on whether any layer claims to be a whole procedure.
    is_whole = any(step.layer.header.whole_procedure for step in bundled)
    if is_whole == rules.accounts_for_facts:
        return bundled
    return tuple(takewhile(lambda step: step.layer.role != "overlay", bundled))


def _extras_faults(rules: RuleSet) -> list[Fault]:
    if not any(layer.extras for layer in (rules.extras_owner, *rules.layers)):
        return []
    from rulecheck.rules.extras_checks import faults_in_extras

    return list(faults_in_extras(rules))


def _resolve(steps: tuple[_StackStep, ...]) -> RuleSet:
    """Lay the layers on their vocabulary and check the whole. It has no name yet."""
    layers = tuple(_layers_of(steps))
    for index, layer in enumerate(layers):
        if any(other.id == layer.id for other in layers[:index]):
            raise RuleError(Fault(f"`{layer.id}` is in the stack twice", place_of(layer.header.id)))
    rules = RuleSet("", layers, _vocabulary(layers[0]), dict)
    if rules.vocabulary:
        steps = (_StackStep(rules.vocabulary), *steps)
    layering = _laid(steps, _reusable_steps(steps, rules), rules)
    analyse(layering)
    if faults := layering.faults or _extras_faults(rules):
        raise RuleError(*sorted(faults, key=_in_file_order))
    return rules


_resolve_bundled = lru_cache(maxsize=64)(_resolve)


def _resolved(steps: tuple[_StackStep, ...]) -> RuleSet:
    """As `_resolve`, but a stack of bundled layers is kept, so the caller must not change it."""
    return _resolve_bundled(steps) if all(step.layer.bundled for step in steps) else _resolve(steps)


def _reference_to(items: list[Layer]) -> str:
    names = [layer.pinned if is_bundled(layer.path) else str(layer.path.resolve()) for layer in items if layer.path]
    return "+".join(names)


def _finish(name: str, steps: list[_StackStep], stacker: _Stacker, items: list[Layer]) -> RuleSet:
    """Resolve the steps, and add what depends on how they were asked for and on the catalogue."""
    rules = _resolved(tuple(steps))
    layers = [layer for layer in (rules.vocabulary, *rules.layers) if layer]
    newest = newest_versions(layers, stacker.catalogue)
    superseded = superseded_among(newest, layers, stacker.catalogue)
    notices = list(dict.fromkeys([*stacker.notices, *rules.notices]))
    if superseded:
        notices.append(notice_of_corrections(superseded))
    return replace(
        rules,
        name=name,
        items=tuple(items),
        reference=_reference_to(items),
        elsewhere=lambda: stacker.catalogue.declared,
        notices=notices,
        outdated=[layer.pinned for layer in newest],
        superseded=superseded,
    )


def _newest_that_loads(load: Callable[[int | None], RuleSet]) -> RuleSet:
    """A user's rule set that today's base no longer suits stays on the last release that does."""
    try:
        return load(None)
    except RuleError as error:
        for release in range(len(archive.releases()) - 1, 0, -1):
            with suppress(RuleError):
                rules = load(release)
                if all(layer.bundled for layer in rules.layers) and "@" not in rules.name:
                    break
                message = f"`{rules.name}` does not load on today's base, so an earlier one is used"
                rules.notices.insert(0, Fault(message, None, f"to move on, mend this: {error.faults[0].one_line}"))
                return rules
        raise


def _names_only_ids(stack: str, folder: Path | None) -> bool:
    """A file could bear the name of an item, or of several together."""
    items = stack.split("+")
    if not re.fullmatch(r"[a-z0-9][a-z0-9@.+-]{0,200}", stack) or any(map(looks_like_path, items)):
        return False
    if folder and any(_exists(folder / item) for item in items):
        return False
    return _split_stack(stack, folder) == items


def load_stack(stack: str, catalogue: Catalogue, folder: Path | None = Path()) -> RuleSet:
    """Resolve what `-r` takes. With no `folder`, only ids are accepted."""

    def load(as_of: int | None) -> RuleSet:
        stacker = _Stacker(catalogue, folder, as_of)
        steps = stacker.stack(stack, None, ())
        written = _split_stack(stack, folder)
        items = _layers_of(steps[-len(written) :])
        names = [layer.id if looks_like_path(item) else item for item, layer in zip(written, items, strict=True)]
        return _finish("+".join(names), steps, stacker, items)

    if catalogue.folders or not _names_only_ids(stack, folder):
        return _newest_that_loads(load)
    if stack not in _BUNDLED_STACKS:
        _BUNDLED_STACKS[stack] = snapshot_of(stack, lambda: _newest_that_loads(load))
    rules = _BUNDLED_STACKS[stack]
    return replace(rules, elsewhere=lambda: catalogue.declared, notices=list(rules.notices))


def load_layer(layer: Layer, catalogue: Catalogue) -> RuleSet:
    """Resolve one layer on its own base."""

    def load(as_of: int | None) -> RuleSet:
        stacker = _Stacker(catalogue, None, as_of)
        return _finish(layer.id, stacker.chain(layer, ()), stacker, [layer])

    return _newest_that_loads(load)


def load_layers(layers: Sequence[Layer], catalogue: Catalogue) -> RuleSet:
    """Exactly these layers, in this order."""
    return _finish(layers[-1].pinned, [_StackStep(layer) for layer in layers], _Stacker(catalogue, None), list(layers))


def with_pins_moved(rules: RuleSet, catalogue: Catalogue) -> RuleSet:
    """The same stack, with each outdated layer at its newest version."""
    layers = [
        catalogue.find(layer.id, bundled=layer.bundled) if layer.pinned in rules.outdated else layer
        for layer in rules.layers
    ]
    specifications = list(takewhile(lambda layer: layer.role != "overlay", layers))
    base, *overlays = layers[max(len(specifications) - 1, 0) :]
    # A newer base may itself rest on more layers than the old one did.
    steps = _Stacker(catalogue, None).chain(base, ())
    moved = _resolve((*steps, *map(_StackStep, overlays)))
    return replace(moved, name=f"{rules.top.id} on the newest versions", elsewhere=rules.elsewhere)


def base_of(rules: RuleSet) -> RuleSet | None:
    """The same rules without their top layer."""
    if len(rules.layers) == 1:
        return None
    base = _resolved(tuple(map(_StackStep, rules.layers[:-1])))
    return replace(base, name=base.top.id, elsewhere=rules.elsewhere, notices=list(base.notices))


def side_by_side(rule_sets: Sequence[RuleSet]) -> list[RuleSet]:
    """The rule sets, each accepting the others' inputs, so that one design serves them all."""
    return [accepting(rules, lambda: rule_sets) for rules in rule_sets]


def accepting(rules: RuleSet, others: Callable[[], Sequence[RuleSet]]) -> RuleSet:
    """The same rules, under which a design may also state what the others declare."""

    @cache
    def elsewhere() -> dict[str, NamedValue]:
        return rules.elsewhere() | {name: rule for other in others() for name, rule in other.values.items()}

    return replace(rules, elsewhere=elsewhere)


def pinned_stack(rules: RuleSet, catalogue: Catalogue, folder: Path) -> str:
    """What a file in `folder` writes after `extends` to stand on exactly these rules."""
    return "+".join(
        layer.pinned if layer.id in catalogue.ids or not layer.path else f"./{os.path.relpath(layer.path, folder)}"
        for layer in rules.items
    )
