"""A column that is headed with the name of a result. It is the designer's figure, or else a demand that we lack."""

from tests.deciding.toys import audited, outcome, rules_with, upload

RULES = rules_with(
    {"load": {"unit": "kip"}}, quantities={"thrust": {"formula": "2 * load"}}, checks={"x": {"require": "a <= 10"}}
)
AGREES, DIFFERS = "pass: x pass", "pass: x pass, claimed.thrust warn"
UNEXPLAINED = "incomplete: x pass, unread.thrust missing, claimed.thrust warn"
# Each is the load, the designer's thrust, and the outcome.
ROWS = [
    # Within 1% of 200, and then just past it.
    ("100", "202.0", AGREES),
    ("100", "202.1", UNEXPLAINED),
    ("100", "198.0", AGREES),
    ("100", "197.9", DIFFERS),
    ("-100", "-202.0", AGREES),
    ("-100", "-202.1", UNEXPLAINED),
    ("-100", "-197.9", DIFFERS),
    # Within one unit of its last digit.
    ("2.5", "6", AGREES),
    ("2.4", "6", UNEXPLAINED),
    # With the wrong sign, it is no greater than ours.
    ("100", "-200", DIFFERS),
    # With nothing to work it out from.
    ("", "0.5", "incomplete: x pass, unread.thrust missing"),
    ("100", "", AGREES),
]


def outcomes(heading, rows, a=1):
    lines = [f"P{number},{a},{load},{thrust}" for number, (load, thrust, _) in enumerate(rows)]
    return [outcome(bearing) for bearing in audited(upload(f"id,a,load (kip),{heading} (kip)", *lines), RULES)]


def test_a_figure_that_the_inputs_do_not_explain_is_a_question():
    assert outcomes("thrust", ROWS) == [wanted for _, _, wanted in ROWS]


def test_one_figure_may_stand_for_every_row():
    assert outcomes("thrust", [("100", "300", ""), ("150", "300", "")]) == [UNEXPLAINED, AGREES]


def test_the_question_does_not_soften_a_failure():
    assert outcomes("thrust", [("100", "300", "")], a=11) == [
        "fail: x fail, unread.thrust missing, claimed.thrust warn"
    ]


def test_a_figure_that_is_called_a_claim_only_warns():
    assert outcomes("claimed thrust", [("100", "300", ""), ("", "300", "")]) == [DIFFERS, AGREES]
