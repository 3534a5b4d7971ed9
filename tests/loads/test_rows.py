"""From a table's rows to cases: their names and flags, their steps, their totals, and the flags that are offered."""

from dataclasses import replace

import numpy as np
import pytest

import rulecheck
from rulecheck.loads.case_flags import Ruling, matching, rulings
from rulecheck.loads.cases import Case, Cases, joined
from rulecheck.loads.doubts import listing
from rulecheck.loads.kinds import kinds_of, names_a_minimum
from rulecheck.loads.ranges import VERTICAL, Range
from rulecheck.loads.states import Label, Rows, cases_from
from rulecheck.loads.stems import patterns_for, stems_of
from rulecheck.loads.totals import kind_if_no_total, without_totals
from tests.loads.bearings import PLAIN, row


@pytest.fixture
def kinds():
    return kinds_of(rulecheck.load_rules("aashto-2024"))


def test_the_kinds_that_names_show(kinds):
    shown = {"Live load": "LL", "2 HL-93": "vehicle", "LL (max)": "LL", "Wind X": "WS", "DC X": None, "Extra": None}
    assert rulings([(name, "") for name in shown], {}, kinds) == [Ruling(kind) for kind in shown.values()]
    assert [name for name in ("DC", "DW", "LL", "WS") if kinds[name].bears_down] == ["DC", "DW", "LL"]
    assert [names_a_minimum(name) for name in ("LL min", "LL max", "LL", "Max Min")] == [True, False, False, True]


@pytest.mark.parametrize(
    ("value", "kind", "steps"),
    [
        ("skip", "ignore", ""),
        ("Lane", "lane", ""),
        ("DC totals", "DC", "totals"),
        ("DW Increments", "DW", "increments"),
    ],
)
def test_what_a_flag_may_say(kinds, value, kind, steps):
    assert rulings([("X", "")], {"X": value}, kinds) == [Ruling(kind, steps, by_user=True)]


def test_only_a_permanent_case_has_totals(kinds):
    with pytest.raises(rulecheck.UsageError, match="`LL totals` is no kind of load"):
        rulings([("X", "")], {"X": "LL totals"}, kinds)


def test_the_later_flag_wins_however_it_spells_the_row(kinds):
    assert rulings([("X", "Max")], {"X": "DC", "X Max": "LL"}, kinds)[0].kind == "LL"
    assert rulings([("X", "Max")], {"X Max": "LL", "X": "DC"}, kinds)[0].kind == "DC"
    assert matching("hl93", ["HL-93", "HS20"]) == {"HL-93"}
    assert matching("-", ["+"]) == set()


def read(kinds, *rows):
    """Rows of (support, case, step, force). For each case: its least and greatest as totals, and as increments."""
    names = list(dict.fromkeys((name, step) for _, name, step, _ in rows))
    labels = [Label(*name, ruling) for name, ruling in zip(names, rulings(names, {}, kinds), strict=True)]
    forces = np.zeros((3, len(rows)))
    forces[VERTICAL] = [force or 0 for *_, force in rows]
    table = Rows(
        support=np.array([support for support, *_ in rows]),
        label=np.array([names.index((name, step)) for _, name, step, _ in rows]),
        forces=forces,
        is_blank=np.array([force is None for *_, force in rows]),
    )
    return cases_from(table, labels, 5, kinds, ())


def ends(cases):
    def of(forces, entry):
        return forces.least[VERTICAL, entry], forces.greatest[VERTICAL, entry]

    return {
        (cases.bearing[entry], cases.listed[case].name): (of(cases.forces, entry), of(cases.increments, entry))
        for entry, case in enumerate(cases.case)
    }


@pytest.mark.parametrize(
    ("steps", "as_totals", "as_increments"),
    [
        ([("10", 70), ("9", 40)], (70, 70), (110, 110)),
        ([("1", 0), ("2", 70)], (70, 70), (70, 70)),
        ([("1", -0.5), ("2", 70)], (-0.5, 70), (69.5, 69.5)),
        ([("1", 80), ("2", 70)], (70, 80), (150, 150)),
        ([("Girder", 40), ("Slab", 70)], (40, 70), (110, 110)),
        ([("", 30), ("1", 70)], (30, 70), (100, 100)),
        ([("Max", 70), ("Min", 60)], (60, 70), (60, 70)),
        ([("1 Max", 40), ("1 Min", 30), ("2 Max", 70), ("2 Min", 60)], (60, 70), (90, 110)),
        ([("", 70), ("", 70), ("", 70)], (70, 70), (210, 210)),
        ([("1", 10), ("1", 20), ("1", 30), ("2", 70), ("2", 80), ("3", 90)], (90, 90), (300, 300)),
    ],
)
def test_the_steps_of_a_permanent_case(kinds, steps, as_totals, as_increments):
    """Each support has the same rows, times its number."""
    rows = [(times - 1, "DC", step, times * force) for step, force in steps for times in range(1, 6)]
    assert ends(read(kinds, *rows)) == {
        (times - 1, "DC"): tuple((times * least, times * greatest) for least, greatest in (as_totals, as_increments))
        for times in range(1, 6)
    }


def test_the_steps_of_a_moving_load_are_never_added(kinds):
    cases = read(kinds, (0, "LL max", "1", 50), (0, "LL min", "2", 20), (1, "LL max", "1", None))
    assert ends(cases) == {(0, "LL"): ((20, 50), (20, 50)), (1, "LL"): ((0, 0), (0, 0))}
    assert cases.is_blank.tolist() == [False, True]


def test_each_bearing_takes_the_cases_of_its_own_support(kinds):
    rows = [
        (support, name, "", 10 * support + force)
        for support in (0, 1)
        for name, force in (("DC", 1), ("LL", 2), ("WS", 3))
    ]
    cases = read(kinds, *rows).given_to(np.array([1, -1, 0]))
    assert list(zip(cases.bearing, cases.forces.greatest[VERTICAL], strict=True)) == [
        (0, 11), (0, 12), (0, 13), (2, 1), (2, 2), (2, 3),
    ]  # fmt: skip


def test_a_blank_in_one_direction_is_a_blank():
    forces = np.array([[0], [np.nan], [70]])
    assert Cases.of_one(Case("DC", "DC", "schedule"), 1, np.array([0]), Range(forces, forces)).is_blank.tolist() == [
        True
    ]


def dead_loads(forces):
    """The case that is named DW is of that kind, and any other is DC."""
    return [row("DW" if name == "DW" else "DC", force, name=name) for name, force in forces.items()]


def after_totals(kinds, *cases, settled=()):
    """The names that are dropped, and those whose kind is no longer known."""
    left, dropped = without_totals(joined(3, cases), kinds, settled)
    left = joined(3, [left, row("PL", 1)])
    assert set(dropped).isdisjoint(left.names(left.where(bool)))
    return dropped, left.names(left.of_kinds(None))


@pytest.mark.parametrize(
    ("forces", "dropped", "unknown"),
    [
        ({"Deck": 50, "Barrier": 20, "Total DL": 70.5}, ["Total DL"], []),
        ({"Deck": 50, "Barrier": 20, "Total DL": 71.5}, [], ["Total DL"]),
        ({"Deck": 50, "DW": 20, "Total DL": 70}, ["Total DL"], []),
        ({"Deck": 50, "DW": 20, "Total DL": 50}, ["Total DL"], []),
        ({"Deck": 50, "Barrier": 20, "DW": 9, "DL": 70}, [], ["DL"]),
        ({"Deck": 50, "Barrier": 20, "DL": 30}, [], []),
        ({"DC1": 50, "DC": 50}, [], []),
        ({"DC1": 50, "DC2": 20, "Slab": 70}, [], []),
        ({"DW": 20, "Total DL": 70}, [], []),
        ({"Deck": 0, "Barrier": 0, "Total DL": 0}, [], ["Total DL"]),
    ],
)
def test_a_total_is_dropped_where_its_name_and_its_figures_both_say_so(kinds, forces, dropped, unknown):
    assert after_totals(kinds, *dead_loads(forces), row("LL", 40)) == (dropped, unknown)


def test_a_total_must_add_up_on_every_bearing_and_be_no_word_of_the_users(kinds):
    sound = dead_loads({"Deck": 50, "Barrier": 20, "Total DL": 70})
    other = [replace(case, bearing=np.array([PLAIN])) for case in dead_loads({"Deck": 50, "Total DL": 90})]
    assert after_totals(kinds, *sound, *other) == ([], ["Total DL"])
    assert after_totals(kinds, *sound, settled=["Total DL"]) == ([], [])


def test_what_a_case_is_if_it_is_no_total(kinds):
    names = ("DL", "Sum of permanent loads", "Sum of traffic", "Deck pour")
    assert [kind_if_no_total(name, kinds) for name in names] == ["DC", "DC", "", ""]


def offered(kinds, unknown, *known):
    stems = stems_of(dict.fromkeys(unknown, ""), [*unknown, *known], kinds)
    return {stem.pattern: stem.likely_kind for stem in stems}


def test_the_flags_that_are_offered_match_no_other_case(kinds):
    six = [f"M{number}" for number in range(1, 7)]
    assert offered(kinds, six[:5], "LL") == {"M*": "LL"}
    assert offered(kinds, six, "LL") == {"M*": "service"}
    assert offered(kinds, [*six, "Deck pour"], "LL", "DC") == {"M*": "vehicle", "Deck pour": "DC"}
    assert offered(kinds, [f"Moving {name}" for name in six]) == {"Moving M*": "vehicle"}
    assert offered(kinds, ["M11", "M12", "M21"], "M3", "DC") == {"M1*": "LL", "M21": "LL"}
    assert (patterns_for(six[:5], six), patterns_for(six, six)) == (six[:5], ["M*"])


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ("A", "`A`"),
        ("ABCDEF", "`A`, `B`, `C`, `D`, `E` and `F`"),
        ("ABCDEFG", "`A`, `B`, `C`, `D`, `E`, `F` and 1 more"),
    ],
)
def test_a_listing_of_names(names, text):
    assert listing(names) == text
