"""The changes to try on one node of a syntax tree: mutmut's, and those that settings.yaml adds for calls."""

from collections.abc import Iterator

import libcst as cst  # type: ignore[import-not-found, unused-ignore]
from libcst import matchers  # type: ignore[import-not-found, unused-ignore]
from mutmut.mutation import mutators  # type: ignore[import-not-found, unused-ignore]

from tools.mutants.settings import Settings

# The rest of mutmut's operators change wording, or put None where it would only crash.
_FROM_MUTMUT = (
    mutators.operator_number,
    mutators.operator_name,
    mutators.operator_augmented_assignment,
    mutators.operator_remove_unary_ops,
    mutators.operator_keywords,
    mutators.operator_swap_op,
    mutators.operator_match,
    mutators.operator_if_exp,
)
# Keyword arguments that only guard against a slip in the code.
_GUARDS = ("strict",)


def is_left_alone(node: cst.CSTNode) -> bool:
    """Wording, types and guards, with all that is inside them."""
    if isinstance(node, cst.Arg):
        return node.keyword is not None and node.keyword.value in _GUARDS
    return isinstance(node, cst.FormattedString | cst.Raise | cst.Assert | cst.Annotation | cst.Decorator)


def _last_name(node: cst.CSTNode) -> str:
    """`fmax`, for `fmax` and for `np.fmax`."""
    if isinstance(node, cst.Attribute):
        node = node.attr
    return str(node.value) if isinstance(node, cst.Name) else ""


def _calls_super(call: cst.Call) -> bool:
    """A method cannot take code that lacks its `super()`, which the compiler treats specially."""
    return bool(matchers.findall(call, matchers.Name("super")))


def _changed_calls(call: cst.Call, settings: Settings) -> Iterator[cst.CSTNode]:
    name = _last_name(call.func)
    if name in settings.dropped_functions and call.args:
        argument = call.args[0].value
        if isinstance(argument, cst.Name | cst.Attribute | cst.Call | cst.Subscript):
            yield argument
        else:
            yield argument.with_changes(lpar=[cst.LeftParen()], rpar=[cst.RightParen()])
    if name in settings.dropped_methods and isinstance(call.func, cst.Attribute):
        yield call.func.value


def changes_to(node: cst.CSTNode, settings: Settings) -> Iterator[cst.CSTNode]:
    """Each node that a mutant could have in place of this one."""
    for node_type, operator in mutators.mutation_operators:
        if operator in _FROM_MUTMUT and isinstance(node, node_type):
            yield from operator(node)
    if isinstance(node, cst.Name):
        for first, second in settings.swapped:
            if node.value in (first, second):
                yield node.with_changes(value=second if node.value == first else first)
    elif isinstance(node, cst.Call):
        yield from _changed_calls(node, settings)
    elif isinstance(node, cst.Expr) and isinstance(node.value, cst.Call) and not _calls_super(node.value):
        yield cst.Pass()
    elif isinstance(node, cst.Expr) and isinstance(node.value, cst.Yield):
        # With no `yield` left, the function would cease to be a generator.
        yield cst.Expr(cst.Yield(cst.From(cst.Tuple([]))))
