"""The mutants of one Python file. Each is laid on the imported module, and no file is written."""

import gc
import importlib
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from types import CodeType, FunctionType, ModuleType

import libcst as cst  # type: ignore[import-not-found, unused-ignore]

from tools.mutants.mutant import Mutant, Trial, digest
from tools.mutants.operators import changes_to, is_left_alone
from tools.mutants.settings import ROOT, Settings

# The tests that run any of some lines of a file.
Covering = Callable[[str, range], list[Trial]]


@dataclass(frozen=True)
class _Owner:
    """A function, a method, or a constant of the module."""

    name: str
    node: cst.CSTNode

    @property
    def is_function(self) -> bool:
        return isinstance(self.node, cst.FunctionDef)


def _owners(block: cst.CSTNode, prefix: str = "") -> Iterator[_Owner]:
    for statement in block.body:
        if isinstance(statement, cst.FunctionDef):
            yield _Owner(prefix + statement.name.value, statement)
        elif isinstance(statement, cst.ClassDef):
            yield from _owners(statement.body, f"{prefix}{statement.name.value}.")
        elif not prefix and (name := _constant_name(statement)):
            yield _Owner(name, statement)


def _constant_name(statement: cst.CSTNode) -> str:
    """For `ROUNDING = 0.01` and the like. Any other statement has none."""
    match statement:
        case cst.SimpleStatementLine(
            body=[cst.Assign(targets=[cst.AssignTarget(target=cst.Name(value=name))], value=cst.BaseNumber())]
        ):
            return str(name)
    return ""


def _nodes(node: cst.CSTNode, statement: cst.CSTNode) -> Iterator[tuple[cst.CSTNode, cst.CSTNode]]:
    """Each node that may be changed, with the statement that it is in."""
    if isinstance(node, cst.BaseStatement):
        statement = node
    if not is_left_alone(node):
        yield node, statement
        for child in node.children:
            yield from _nodes(child, statement)


def _code_objects(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _code_objects(constant)


def _replace_function(module: ModuleType, name: str, source: str) -> None:
    """The function keeps its identity, so every importer, property and cache that holds it runs the new code."""
    compiled = compile(source, str(module.__file__), "exec", dont_inherit=True)
    new_code = next(code for code in _code_objects(compiled) if code.co_qualname == name)
    _FUNCTIONS[module.__name__, name].__code__ = new_code


def _replace_constant(module: ModuleType, name: str, assignment: str) -> None:
    old_value = getattr(module, name)
    exec(assignment, vars(module))
    for module_name, importer in list(sys.modules.items()):
        if module_name.startswith("rulecheck") and vars(importer).get(name) is old_value:
            setattr(importer, name, getattr(module, name))


_FUNCTIONS: dict[tuple[str, str], FunctionType] = {}


def _find_functions(module: ModuleType) -> None:
    """Whatever decorator hides it, a function refers to its module's names."""
    for function in gc.get_referrers(vars(module)):
        if isinstance(function, FunctionType):
            _FUNCTIONS[module.__name__, function.__code__.co_qualname] = function


def _difference(old_source: str, new_source: str) -> tuple[str, str]:
    """The lines that differ, from each side, joined into one."""
    old = [line.strip() for line in old_source.splitlines()]
    new = [line.strip() for line in new_source.splitlines()]
    for end in (0, -1):
        while old and new and old[end] == new[end]:
            del old[end], new[end]
    before = " ".join(old)
    after = " ".join(new)
    if after in ("pass", "yield from ()"):
        after = f"# {before}"
    return before, after


class SourceFile:
    def __init__(self, file: str) -> None:
        self.file = file
        self.source = (ROOT / file).read_text(encoding="utf-8")
        self.module = importlib.import_module(file.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
        _find_functions(self.module)
        wrapper = cst.MetadataWrapper(cst.parse_module(self.source))
        self.tree = wrapper.module
        self.spans = wrapper.resolve(cst.metadata.WhitespaceInclusivePositionProvider)
        self.lines = self.source.splitlines(keepends=True)

    def _with(self, node: cst.CSTNode, changed: cst.CSTNode) -> str:
        """The file's text, with one node changed."""
        if isinstance(node, cst.BaseStatement):
            return str(self.tree.deep_replace(node, changed).code)
        # Splicing is many times quicker than writing the whole tree out.
        start, end = self.spans[node].start, self.spans[node].end
        head = "".join(self.lines[: start.line - 1]) + self.lines[start.line - 1][: start.column]
        tail = self.lines[end.line - 1][end.column :] + "".join(self.lines[end.line :])
        return f"{head}{self.tree.code_for_node(changed)}{tail}"

    def _lines_of(self, node: cst.CSTNode) -> range:
        return range(self.spans[node].start.line, self.spans[node].end.line)

    def _mutants_of(self, owner: _Owner, settings: Settings, covering: Covering) -> Iterator[Mutant]:
        version = digest(self.tree.code_for_node(owner.node))
        for node, statement in _nodes(owner.node.body if owner.is_function else owner.node, owner.node):
            for changed in changes_to(node, settings):
                source = self._with(node, changed)
                before, after = _difference(self.source, source)
                if owner.is_function:
                    apply = partial(_replace_function, self.module, owner.name, source)
                    trials = covering(self.file, self._lines_of(statement))
                else:
                    apply = partial(_replace_constant, self.module, owner.name, after)
                    trials = covering(self.file, range(1, len(self.lines) + 1))
                line = self.spans[node].start.line
                yield Mutant(self.file, line, owner.name, before, after, version, apply, trials)

    def mutants(self, settings: Settings, covering: Covering) -> list[Mutant]:
        mutants = [mutant for owner in _owners(self.tree) for mutant in self._mutants_of(owner, settings, covering)]
        # One function may have the same line twice.
        times_met: Counter[str] = Counter()
        for mutant in mutants:
            times_met[mutant.key] += 1
            if times_met[mutant.key] > 1:
                mutant.after += f"  # {times_met[mutant.key]}"
        return mutants
