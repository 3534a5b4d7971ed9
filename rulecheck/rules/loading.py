"""From an id, a path or a stack to a resolved rule set."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path

from rulecheck.language import limits
from rulecheck.language.documents import Text, place_of
from rulecheck.language.errors import Fault, RuleError, quote, suggest
from rulecheck.language.resources import SCHEMAS
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layer import ENDINGS, HEADER_FILE, Layer, is_bundled, read_layer
from rulecheck.rules.layering import Layering
from rulecheck.rules.ruleset import Rule, RuleSet
from rulecheck.rules.static import analyse

DEFAULT_VOCABULARY = "bearing"
Rivals = tuple[Layer, ...]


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
        return self.catalogue.find(item, stack)

    def stack(self, stack: str, owner: Layer | None, above: Rivals) -> list[tuple[Layer, Rivals]]:
        items = _split_stack(stack, None if owner else self.folder)
        first, *later = (self.item(item, stack, owner) for item in items)
        return self.add(self.chain(first, above), later)

    def add(self, laid: list[tuple[Layer, Rivals]], later: list[Layer]) -> list[tuple[Layer, Rivals]]:
        for index, layer in enumerate(later):
            self.notice_lost_base(layer, [found for found, _ in laid])
            laid.append((layer, tuple(later[:index])))
        return laid

    def chain(self, layer: Layer, above: Rivals) -> list[tuple[Layer, Rivals]]:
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
    name = root.header.vocabulary or DEFAULT_VOCABULARY
    if name == "none":
        return None
    if _looks_like_path(name):
        return read_layer(root.beside(name))
    known = {header.parent.name: header.parent for header in SCHEMAS.glob(f"*/{HEADER_FILE}")}
    if name not in known:
        advice = suggest(name, known, "write `none`, or the name of a file beside this one")
        raise RuleError(Fault(f"{quote(name)} is not a bundled vocabulary", place_of(name), advice))
    return read_layer(known[name])


def _in_file_order(fault: Fault) -> tuple[str, int, int]:
    return (fault.place.file, fault.place.line, fault.place.column) if fault.place else ("", 0, 0)


def _resolve(laid: tuple[tuple[Layer, Rivals], ...]) -> RuleSet:
    layers = tuple(layer for layer, _ in laid)
    for index, layer in enumerate(layers):
        if any(other.id == layer.id for other in layers[:index]):
            raise RuleError(Fault(f"`{layer.id}` is in the stack twice", place_of(layer.header.id)))
    rules = RuleSet("", layers, _vocabulary(layers[0]), dict)
    layering = Layering(rules)
    if rules.vocabulary:
        layering.lay(rules.vocabulary, [])
    for layer, rivals in laid:
        layering.lay(layer, list(rivals))
    analyse(layering)
    if layering.faults:
        raise RuleError(*sorted(layering.faults, key=_in_file_order))
    return rules


_resolve_bundled = lru_cache(maxsize=64)(_resolve)


def _finish(name: str, laid: list[tuple[Layer, Rivals]], stacker: _Stacker, items: list[Layer]) -> RuleSet:
    bundled = all(layer.path and is_bundled(layer.path) for layer, _ in laid)
    rules = (_resolve_bundled if bundled else _resolve)(tuple(laid))
    paths = [layer.pinned if is_bundled(layer.path) else str(layer.path.resolve()) for layer in items if layer.path]
    return replace(
        rules,
        name=name,
        items=tuple(items),
        reference="+".join(paths),
        elsewhere=lambda: stacker.catalogue.declared,
        notices=stacker.notices,
    )


def load_stack(stack: str, catalogue: Catalogue, folder: Path | None = Path()) -> RuleSet:
    """Resolve what `-r` takes. With no `folder`, only ids are accepted."""
    stacker = _Stacker(catalogue, folder)
    laid, written = stacker.stack(stack, None, ()), _split_stack(stack, folder)
    items = [layer for layer, _ in laid[-len(written) :]]
    names = [layer.id if _looks_like_path(item) else item for item, layer in zip(written, items, strict=True)]
    return _finish("+".join(names), laid, stacker, items)


def load_layer(layer: Layer, catalogue: Catalogue) -> RuleSet:
    """Resolve one layer on its own base."""
    stacker = _Stacker(catalogue, None)
    return _finish(layer.id, stacker.chain(layer, ()), stacker, [layer])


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
    def elsewhere() -> dict[str, Rule]:
        return rules.elsewhere() | {name: rule for other in others() for name, rule in other.values.items()}

    return replace(rules, elsewhere=elsewhere)


def pinned_stack(rules: RuleSet, catalogue: Catalogue, folder: Path) -> str:
    """What a file in `folder` writes after `extends` to stand on exactly these rules."""
    return "+".join(
        layer.pinned if layer.id in catalogue.ids or not layer.path else f"./{os.path.relpath(layer.path, folder)}"
        for layer in rules.items
    )
