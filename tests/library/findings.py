"""What a run found, in the words that the traps and the published cases use to say what is right.

    fails    the checks that fail
    asks     the open questions
    gaps     the provisions that apply and are not encoded
    lacks    the inputs that a mandatory check is missing
    warns    the checks and cautions that warn
    remarks  a pattern for each notice, and for each warning about the file
    faults   a pattern for each fault, with its place

Each list is complete, over all the bearings, so one that is left out must be empty.
"""

import re

EXIT = {"pass": 0, "fail": 1, "invalid": 2, "incomplete": 3}
NAMED = ("fails", "asks", "gaps", "lacks", "warns")
QUESTIONS = ("stated.", "unconfirmed.", "unread.")


def is_a_question(check):
    """A rule at `level: question`, which lacks no input."""
    return check["status"] == "missing" and not check["missing"]


def named_findings(result):
    findings = {key: set() for key in NAMED}
    for bearing in result["bearings"]:
        for name, check in bearing["checks"].items():
            status = check["status"]
            assert status != "error", (name, check["error"])
            if status == "fail":
                findings["fails"].add(name)
            elif status == "warn":
                findings["warns"].add(name)
            elif status in ("missing", "gap") and (name.startswith(QUESTIONS) or is_a_question(check)):
                findings["asks"].add(name)
            elif status == "gap":
                findings["gaps"].add(name)
            elif status == "missing" and check["level"] == "shall":
                findings["lacks"].update(check["missing"])
    return {key: sorted(names) for key, names in findings.items() if names}


def assert_each_matches(patterns, texts):
    assert len(texts) == len(patterns), texts
    for pattern, text in zip(patterns, texts, strict=True):
        assert re.search(pattern, " ".join(text.split())), text


def assert_findings(done, verdict, expected):
    """`done` is a run of `check --format json`. One that refuses its file prints no result, and only its fault."""
    assert done.status == EXIT[verdict], done.err
    if not done.out:
        assert verdict == "invalid" and not expected.keys() & {*NAMED, "remarks"}
        assert_each_matches(expected["faults"], [done.err])
        return
    result = done.json
    assert result["verdict"] == verdict
    assert named_findings(result) == {key: sorted(expected[key]) for key in NAMED if key in expected}
    warnings = dict.fromkeys(warning for bearing in result["bearings"] for warning in bearing["warnings"])
    assert_each_matches(expected.get("remarks", []), [*result["notices"], *warnings])
    faults = [fault for bearing in result["bearings"] for fault in bearing["errors"]]
    assert_each_matches(expected.get("faults", []), faults)
