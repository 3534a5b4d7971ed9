# Mutants that cannot change a verdict, each with the reason. They are not run.
#
# FILE:
#   FUNCTION: a reason that holds for the whole function
#   FUNCTION:
#     "the changed line, as `make mutants` prints it after the +": a reason
