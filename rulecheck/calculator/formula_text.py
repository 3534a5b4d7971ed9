"""A formula as a spreadsheet spells it."""

from rulecheck.calculator.formulas import Call, Name, Term

# How tightly each operator binds.
_COMPARISON, _JOINING, _SUM, _PRODUCT, _POWER = range(1, 6)
_BINDING = dict.fromkeys(("=", "<>", "<", "<=", ">", ">="), _COMPARISON) | {
    "&": _JOINING,
    "+": _SUM,
    "-": _SUM,
    "*": _PRODUCT,
    "/": _PRODUCT,
    "^": _POWER,
}


def depth(term: Term) -> int:
    """How deeply its functions nest. An operator does not count."""
    if not isinstance(term, Call):
        return 0
    inner = max(map(depth, term.arguments), default=0)
    return inner if term.function in _BINDING else inner + 1


def _operation(sign: str, left: Term, right: Term, outer: int) -> str:
    binding = _BINDING[sign]
    # A chain of comparisons, or of powers, would be misread without brackets on the left too.
    on_the_left = binding + 1 if binding in (_COMPARISON, _POWER) else binding
    text = written(left, on_the_left) + sign + written(right, binding + 1)
    return f"({text})" if binding < outer else text


def written(term: Term, outer: int = 0) -> str:
    """`outer` is how tightly the operator around it binds."""
    if isinstance(term, Name):
        return term.text
    if isinstance(term, str):
        return '"' + term.replace('"', '""') + '"'
    if isinstance(term, Call):
        function, arguments = term
        if function in _BINDING:
            left, right = arguments
            return _operation(function, left, right, outer)
        return f"{function}({','.join(map(written, arguments))})"
    if isinstance(term, bool):
        return str(term).upper()
    # A minus sign binds more tightly in a spreadsheet than a power does.
    text = f"{term:.15G}"
    return f"({text})" if term < 0 and outer >= _SUM else text
