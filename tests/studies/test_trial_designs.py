"""`diff` finds the same designs on a first run as on later ones."""

import rulecheck
from rulecheck.rules import snapshots, stack_loading


def test_rules_from_snapshots_give_the_same_witnesses(tmp_path, monkeypatch):
    monkeypatch.setattr(snapshots, "FOLDER", tmp_path)

    def in_a_new_run():
        monkeypatch.setattr(stack_loading, "_BUNDLED_STACKS", {})
        return rulecheck.load_rules("aashto-2007"), rulecheck.load_rules("ndot-2008")

    cold = in_a_new_run()
    warm = in_a_new_run()
    assert cold[0].layers[0] is cold[1].layers[0]
    assert warm[0].layers[0] is not warm[1].layers[0]
    first = rulecheck.diff(*cold).to_dict()
    assert first["stricter"]
    assert rulecheck.diff(*warm).to_dict() == first
