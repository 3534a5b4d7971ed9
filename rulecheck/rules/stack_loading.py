"""From an id, a path or a stack to a resolved rule set."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path

from rulecheck import limits
from rulecheck.errors import Fault, Place, RuleError, quote, suggest
from rulecheck.files.documents import Text, place_of
from rulecheck.rules import archive
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layer_merging import Layering
from rulecheck.rules.layers import ENDINGS, Layer, is_bundled, layer_as_of, read_layer, todays_vocabularies
from rulecheck.rules.release_history import last_current, superseded_among
from rulecheck.rules.rule_kinds import NamedValue
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.snapshots import snapshot_of
from rulecheck.rules.type_checking import analyse
from rulecheck.rules.vocabulary_extras import DEFAULT_VOCABULARY

Rivals = tuple[Layer, ...]
_BUNDLED_STACKS: dict[str, RuleSet] = {}


def _looks_like_path(item: str) -> bool:
    return "/" in item or "\\" in item or item.startswith(".") or item.lower().endswith(ENDINGS)


def _exists(path: Path | str) -> bool:
    return os.path.exists(path)  # noqa: PTH110  Path.exists raises on a name that is too long.


def _split_stack(stack: str, folder: Path | None) -> list[str]:
    """The items of `a+b+c`. A path that exists keeps any `+` of its own."""
    pieces, items = stack.split("+", limits.LAYERS), []
    while pieces:
        joined = ["+".join(pieces[:count]) for count in range(len(pieces), 1, -1)]
        whole = next((item for item in joined if folder and _exists(folder / item)), pieces[0])
        items.append(whole.strip())
        pieces = pieces[whole.count("+") + 1 :]
    return items


@dataclass
class _Stacker:
    catalogue: Catalogue
    # Where paths typed by the user start. None when none may be named.
    folder: Path | None
    # The release whose versions stand for ids with no pin. None is today.
    as_of: int | None = None
    notices: list[Fault] = field(default_factory=list)

    def item(self, item: str, stack: str, owner: Layer | None) -> Layer:
        if not item:
            raise RuleError(Fault(f"{quote(stack)} has an empty item", place_of(stack), "write `base+overlay`"))
        if owner and _looks_like_path(item):
            named = (
                Text.at(item, stack.source, stack.line, stack.column, stack.style) if isinstance(stack, Text) else item
            )
            return read_layer(owner.beside(named))
        if not owner and self.folder:
            unlisted = item.partition("@")[0] not in self.catalogue.ids
            if _looks_like_path(item) or (unlisted and _exists(self.folder / item)):
                return read_layer(self.folder / item)
        found = self.catalogue.find(item, stack, self.as_of, bundled=bool(owner and owner.bundled))
        if not found.bundled and self.catalogue.is_hidden(found.id):
            message = f"`{found.id}` is now the id of a bundled rule set too; yours is used"
            self.notices.append(Fault(message, Place(str(found.path)), "to use the bundled one, give yours another id"))
        return found

    def stack(self, stack: str, owner: Layer | None, above: Rivals) -> list[tuple[Layer, Rivals]]:
        items = _split_stack(stack, None if owner else self.folder)
        laid = self.chain(self.item(items[0], stack, owner), above)
        # A bundled overlay with no pin takes the version that was written for its base.
        beside = replace(self, as_of=self.as_of or last_current([layer for layer, _ in laid]))
        return self.add(laid, [beside.item(item, stack, owner) for item in items[1:]])

    def add(self, laid: list[tuple[Layer, Rivals]], later: list[Layer]) -> list[tuple[Layer, Rivals]]:
        for index, layer in enumerate(later):
            self.notice_lost_base(layer, [found for found, _ in laid])
            laid.append((layer, tuple(later[:index])))
        return laid

    def chain(self, layer: Layer, above: Rivals) -> list[tuple[Layer, Rivals]]:
        if self.as_of and not layer.bundled:
            layer = layer_as_of(layer, archive.newest_as_of(DEFAULT_VOCABULARY, self.as_of))
        if any(other.pinned == layer.pinned for other in above):
            loop = " -> ".join(other.id for other in (*above, layer))
            raise RuleError(Fault(f"`extends` forms a loop: {loop}", place_of(above[-1].header.extends)))
        if len(above) >= limits.LAYERS:
            raise RuleError(Fault(f"more than the limit of {limits.LAYERS} layers", place_of(layer.header.id)))
        extends = layer.header.extends
        if extends is None:
            return [(layer, ())]
        if extends == layer.id and layer.id not in self.catalogue.ids:
            raise RuleError(Fault(f"`extends` forms a loop: {layer.id} -> {layer.id}", place_of(extends)))
        try:
            return [*self.stack(extends, layer, (*above, layer)), (layer, ())]
        except RuleError as error:
            raise RuleError(*layer.faults, *error.faults) from None

    def notice_lost_base(self, layer: Layer, laid: list[Layer]) -> None:
        """Stacking replaces a base. Losing another overlay that way loses its checks, so say so."""
        for item in _split_stack(layer.header.extends or "", None):
            try:
                base = self.item(item, item, layer)
            except RuleError:
                continue
            if base.role == "overlay" and all(other.id != base.id for other in laid):
                message = f"`{layer.id}` extends `{base.id}`, which this stack leaves out"
                self.notices.append(Fault(message, None, f"its checks are not run: add `{base.id}` to the stack"))


def _vocabulary(root: Layer) -> Layer | None:
    name = root.vocabulary or DEFAULT_VOCABULARY
    if name == "none":
        return None
    if _looks_like_path(name):
        return read_layer(root.beside(name))
    known = {pinned: path for pinned in archive.frozen_pins() if (path := archive.frozen_path(pinned))}
    known = {name: path for name, path in known.items() if name.partition("@")[0] in todays_vocabularies()}
    known |= todays_vocabularies()
    if name not in known:
        advice = suggest(name, known, "write `none`, or the name of a file beside this one")
        raise RuleError(Fault(f"{quote(name)} is not a bundled vocabulary", place_of(name), advice))
    return read_layer(known[name])


def _in_file_order(fault: Fault) -> tuple[str, int, int]:
    return (fault.place.file, fault.place.line, fault.place.column) if fault.place else ("", 0, 0)


@lru_cache(maxsize=64)
def _bundled_base(steps: tuple[tuple[Layer, Rivals], ...]) -> Layering:
    """An overlay that is being edited is laid on the same base again and again."""
    layering = Layering(RuleSet("", tuple(layer for layer, _ in steps), None, dict))
    for layer, rivals in steps:
        layering.lay(layer, list(rivals))
    return layering


def _resolve(laid: tuple[tuple[Layer, Rivals], ...]) -> RuleSet:
    layers = tuple(layer for layer, _ in laid)
    for index, layer in enumerate(layers):
        if any(other.id == layer.id for other in layers[:index]):
            raise RuleError(Fault(f"`{layer.id}` is in the stack twice", place_of(layer.header.id)))
    rules = RuleSet("", layers, _vocabulary(layers[0]), dict)
    steps = (*([(rules.vocabulary, ())] if rules.vocabulary else []), *laid)
    shared = next((index for index, (layer, _) in enumerate(steps) if not layer.bundled), len(steps))
    # What a bundled overlay answers for depends on whether any layer claims to be a whole procedure.
    shared *= rules.accounts_for_facts == any(layer.header.whole_procedure for layer, _ in steps[:shared])
    layering = _bundled_base(steps[:shared]).copied_to(rules)
    for layer, rivals in steps[shared:]:
        layering.lay(layer, list(rivals))
    analyse(layering)
    if layering.faults:
        raise RuleError(*sorted(layering.faults, key=_in_file_order))
    return rules


_resolve_bundled = lru_cache(maxsize=64)(_resolve)


def _finish(name: str, laid: list[tuple[Layer, Rivals]], stacker: _Stacker, items: list[Layer]) -> RuleSet:
    rules = (_resolve_bundled if all(layer.bundled for layer, _ in laid) else _resolve)(tuple(laid))
    paths = [layer.pinned if is_bundled(layer.path) else str(layer.path.resolve()) for layer in items if layer.path]
    superseded = list(superseded_among([*filter(None, [rules.vocabulary]), *rules.layers], stacker.catalogue))
    return replace(
        rules,
        name=name,
        items=tuple(items),
        reference="+".join(paths),
        elsewhere=lambda: stacker.catalogue.declared,
        notices=list(dict.fromkeys([*stacker.notices, *rules.notices, *(item.notice for item in superseded)])),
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


def load_stack(stack: str, catalogue: Catalogue, folder: Path | None = Path()) -> RuleSet:
    """Resolve what `-r` takes. With no `folder`, only ids are accepted."""

    def load(as_of: int | None) -> RuleSet:
        stacker = _Stacker(catalogue, folder, as_of)
        laid, written = stacker.stack(stack, None, ()), _split_stack(stack, folder)
        items = [layer for layer, _ in laid[-len(written) :]]
        names = [layer.id if _looks_like_path(item) else item for item, layer in zip(written, items, strict=True)]
        return _finish("+".join(names), laid, stacker, items)

    # A file could bear the name of an item, or of several together.
    by_id = re.fullmatch(r"[a-z0-9][a-z0-9@.+-]{0,200}", stack) and not any(map(_looks_like_path, stack.split("+")))
    if (
        catalogue.folders
        or not by_id
        or _split_stack(stack, folder) != stack.split("+")
        or (folder and any(_exists(folder / item) for item in stack.split("+")))
    ):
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
    return _finish(layers[-1].pinned, [(layer, ()) for layer in layers], _Stacker(catalogue, None), list(layers))


def with_pins_moved(rules: RuleSet, catalogue: Catalogue) -> RuleSet:
    """The same stack, with each superseded layer at its newest version."""
    newest = {item.pinned for item in rules.superseded}
    layers = [
        catalogue.find(layer.id, bundled=layer.bundled) if layer.pinned in newest else layer for layer in rules.layers
    ]
    # A newer base may itself rest on more layers than the old one did.
    own = next((index for index, layer in enumerate(layers) if layer.role == "overlay"), len(layers))
    laid = _Stacker(catalogue, None).chain(layers[max(own - 1, 0)], ())
    moved = _resolve((*laid, *((layer, ()) for layer in layers[max(own, 1) :])))
    return replace(moved, name=f"{rules.top.id} on the newest versions", elsewhere=rules.elsewhere)


def base_of(rules: RuleSet) -> RuleSet | None:
    """The same rules without their top layer."""
    if len(rules.layers) == 1:
        return None
    base = _resolve(tuple((layer, ()) for layer in rules.layers[:-1]))
    return replace(base, name=base.top.id, elsewhere=rules.elsewhere)


def side_by_side(rule_sets: Sequence[RuleSet]) -> list[RuleSet]:
    """The rule sets, each accepting the others' inputs, so that one design serves them all."""
    return [accepting(rules, lambda: rule_sets) for rules in rule_sets]


def accepting(rules: RuleSet, others: Callable[[], Sequence[RuleSet]]) -> RuleSet:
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
