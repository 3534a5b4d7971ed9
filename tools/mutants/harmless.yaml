# Mutants that cannot change a verdict, each with the reason. They are not run.
#
# FILE:
#   FUNCTION: a reason that holds for the whole function
#   FUNCTION:
#     "the changed line, as `make mutants` prints it after the +": a reason

rulecheck/reviewing/decisions.py:
  _why_it_lapses:
    "if comment.ratio >= limit + slack(limit):": It differs only for a ratio that is the limit plus its slack to the last bit.
