# Mutants that cannot change a verdict, each with the reason. They are not run.
#
# FILE:
#   FUNCTION: a reason that holds for the whole function
#   FUNCTION:
#     "the changed line, as `make mutants` prints it after the +": a reason

rulecheck/reviewing/decisions.py:
  _why_it_lapses:
    "if comment.ratio >= limit + slack(limit):": It differs only for a ratio that is the limit plus its slack to the last bit.

rulecheck/loads/case_flags.py:
  rulings:
    "called = [spellings(name, step) if (flags) or True else [] for name, step in rows]": &shortcut It only gives up a shortcut.
rulecheck/loads/combinations.py:
  Sum._terms:
    "is_adverse = force >= 0 if greatest else force <= 0": &no_term A force of zero has no term.
    "is_adverse = force > 0 if greatest else force < 0": *no_term
    "is_adverse = force > 0 if greatest else force <= 1": &working It changes only the sum that is printed, and no figure.
  Sum._horizontal_terms:
    "pushes = self.total.greatest[direction, bearing] > -self.total.least[direction, bearing]": *working
rulecheck/loads/doubts.py:
  doubts_about:
    "if rules.impact_factor >= 0:": &impact The factor is over 1, or NaN in rules that have none.
    "if rules.impact_factor > 1:": *impact
rulecheck/loads/figures.py:
  Combiner._dead:
    "is_needed = self.has_factors | (least.values <= greatest.values - self.noise)": &last_bit
      It differs only for a figure that equals a tolerance to the last bit.
  Combiner._least_live_load:
    "least = least.replaced(whole.values <= least.values, whole)": &equal It chooses between two equal figures.
    "return least.only(least.values <= -self.noise).or_else(self._listed_least_traffic())": *last_bit
  Combiner.figures:
    '"factored_min_load": least.only(is_whole | (self.has_dead & (least.values <= -self.noise))),': *last_bit
rulecheck/loads/loading.py:
  Loading.__init__:
    "self.cases = joined(self.count, [listed, from_inputs]) if (len(from_inputs.case)) or True else listed": *shortcut
  Loading.reading:
    "return Reading(self.rules, self.cases, self.stated, self._overlaps, made) if (made) or True else self.first_reading": *shortcut
  Loading._doubt_of_own:
    "headings = [self.cases.listed[index].heading for index in np.unique(self.cases.case[overlap.own])]":
      It changes only which columns the advice names.
  Loading.doubts:
    "cases = self.cases.take(~self.is_repeated) if (self.is_repeated.any()) or True else self.cases": *shortcut
rulecheck/loads/made_combinations.py:
  _least:
    "return factored.replaced((service.values < 0) & ~(factored.values <= service.values), service)": *equal
  _worse:
    "is_worse = (excess >= ROUNDING * np.abs(figure.values)) | np.isnan(figure.values)": *last_bit
  _beyond_rounding:
    "return np.where(excess >= ROUNDING * np.abs(whole), excess, 0)": *last_bit
    "return np.where(excess > ROUNDING * whole, excess, 0)": Only a negative dead load makes the whole negative, and that is refused.
rulecheck/loads/overlaps.py:
  one_or_the_other:
    "least[VERTICAL, replaced] = np.where(is_traffic, np.minimum(least[VERTICAL], 1), 0)[replaced]":
      Traffic may be absent, so its least force is never above zero once it is merged.
  further_parts:
    'return not set(re.findall(r"[^\W_]+", case.title.casefold())) < set(kinds.words["words_of_a_whole"])':
      No heading has every one of those words.
rulecheck/loads/reading.py:
  Reading.cases:
    "return cases.take(~dropped) if (dropped.any()) or True else cases": *shortcut
  Reading._combiner_with_impact:
    "if not (self.merger.has(LL) | self.merger.has(WITH_IMPACT)).any():": *shortcut
  Reading._resultants:
    "return {name: figure.only(figure.values >= self._combiner.noise) for name, figure in figures.items()}": *last_bit
  Reading._is_unusable:
    'is_unusable |= self._value("factored_horizontal_load") <= self._value("horizontal_load") * (1 - TOLERANCE)': *last_bit
    "is_unusable = self._has_unsettled_axes & ~(self.stated.is_one_way | self.rules.directions_matter)":
      &first Nothing has been marked before this line.
    'is_unusable = self._value(name) < np.fmax(dead + live, self._value("total_load"))': *first
    'is_unusable |= self._value(name) < np.fmin(dead + live, self._value("total_load"))':
      The cases give a total only where they lack the dead or the live load, so one of the two is NaN.
rulecheck/loads/resultants.py:
  greatest_resultant:
    'title = " and ".join(cases.names(is_own | is_column))': *working
    "return ForceWorking(title, tuple((Term(kind, 1.0, force),) if (force) or True else () for force in components))": *working
rulecheck/loads/states.py:
  cases_from:
    "has_steps = is_permanent & (np.bincount(entry, minlength=len(keys)) >= 1)": *shortcut
  _step_ranks:
    'set(steps) - {""}, key=lambda step: ([int(digits[:19]) for digits in re.findall(r"\d+", step)], step)':
      No step has a number of 19 digits.
    "ranks = {step: rank for rank, step in enumerate(in_order, 2)}": &keys The keys stay distinct, and only that matters.
  _two_readings:
    "repeat = _earlier_twins(entry * len(labels) - rows.label)": *keys
    "_, stage = _numbered(entry * (len(labels) + 1) - rank)": *keys
    "_, stage = _numbered(entry * (len(labels) + 2) + rank)": *keys
    "distinct, step = _numbered(stage * (repeat.max() + 1) - repeat)": *keys
    "distinct, step = _numbered(stage * (repeat.max() + 2) + repeat)": *keys
rulecheck/loads/totals.py:
  without_totals:
    "break  # 2": With no other DC case, there is no further name to try.

rulesets/aashto-2014/material.yaml:
  greatest_hardness: {up: "Past 60, the modulus that the hardness stands for fails the same check first."}
rulesets/aashto-2014/anchor_rods.yaml:
  usual_shear_planes: {up: "Planes are counted, and no whole number lies between 2 and 2.1."}
rulesets/common/path.yaml:
  coldest_friction_temperature: &table_end {up: "It is the end of the table of friction, which is level beyond it."}
  warmest_friction_temperature: *table_end
rulesets/acceptance-tests/ruleset.yaml:
  least_proof_holds: {down: "Holds are counted, and no whole number lies between 1.9 and 2."}
rulesets/cdot/ruleset.yaml:
  colorado_least_grade: &grade {down: "A grade is a whole number, and none lies between 2.85 and 3."}
rulesets/ndot-2008/elastomer.yaml:
  least_grade: *grade
rulesets/wsdot/ruleset.yaml:
  washington_least_grade: *grade
rulesets/aashto-2007/combinations.yaml:
  strength_i.DW[1]: &absent DW may be absent, which is always worse than its lesser factor.
  strength_iii.DW[1]: *absent
  strength_v.DW[1]: *absent

rulecheck/deciding/judging.py:
  Outcome.every_ratio:
    "return ratios.greatest(each) if (each) or True else None": The greatest of no ratios is blank too.
  _decided_by_bounds:
    "waiting = both(either(rows, covered(holds.holes)), negate(covered(holds.holes, undefined_only=True)))":
      On the other rows the comparison is decided already, or is not used.
    "broken = False if (waiting is False) and False else _broken_by_bounds(frame, outcome, link, waiting)": *shortcut
  _restricted:
    "lacking=outcome.lacking,": It is read only on the rows that the part fails.
  _worst_ratio:
    "links = [link for link in outcome.links if link.has_ratio or link.rows is not False]": A link with no ratio, or no rows, adds only blanks.
    "if not links and decided is False:": *shortcut
    "if len(links) >= 1 and (broken := both(link.rows, negate(link.holds))) is not False:": *shortcut
rulecheck/deciding/rivals.py:
  _where:
    "return False if (rows is False) and False else both(rows, frame.evaluate(condition).data)": *shortcut
  _flips:
    "return flips_between(reached, [judge(other, outcome.rule, ratios=True) for outcome in reached])": &unused_ratios It works out ratios that nothing reads.
  _on_several:
    "once: Mask = True": &one_together One rival tried together with no other flips only what it did alone.
    "twice: Mask = True": *one_together
    "twice = either(twice, either(once, rows))": *one_together
rulecheck/deciding/tracing.py:
  _add:
    "reads[name] = read if (read is True) and False else either(reads.get(name, False), read)": *shortcut
    "reads[name] = read if read is False else either(reads.get(name, False), read)": *shortcut
rulecheck/engine/claims.py:
  disagrees:
    "return both(settle(difference >= allowed + slack(allowed)), computed.known)": *last_bit
  exceeds:
    "return either(larger, both(negate(computed.known), settle(claimed >= 0)))": A column that holds a zero is never taken for a claim; it is a question already.
rulecheck/engine/evaluation.py:
  BLOCK_ROWS: Blocks of any size give the same results.
  _SHORT_FILE_ROWS: &memory It changes only how much memory is kept.
  _keeps_its_work:
    "return designs.count < min(_SHORT_FILE_ROWS, BLOCK_ROWS)": *memory
  _work_out:
    "# outcomes[name].links.clear()": *memory
  _to_keep:
    "if _keeps_its_work(designs):": *memory
rulecheck/engine/frames.py:
  Frame._unknown:
    'return Value(False if (self._is_boolean(name)) or True else np.float64("nan"), {hole: True})': A number that is unknown is never read.
  Frame._by_cases:
    "if rows is False:": *shortcut
  _AlteredFrame.__init__:
    "self.changed = alteration.replaced.keys() | (alteration.left_out.keys() | stated.columns)": *shortcut
rulecheck/engine/governing.py:
  _unmet_with_no_ratio:
    "if outcome.unmet is True or outcome.ratio is None:": It changes only which of several failures is named as governing.
  govern:
    "nearly_highest = highest - 4 * slack(highest)": &near_tie It changes only which of two ratios that are equal to eight digits is shown.
    "if (is_highest := settle(ratio > nearly_highest)) is not False:": *near_tie
rulecheck/engine/load_doubts.py:
  _values_to_show: It chooses only which figures a question quotes.
  _try_reading:
    "again = [judge(other, outcome.rule, ratios=True) for outcome in deciding]": *unused_ratios
  _try_doubts:
    "trial.differs = either(trial.differs, tried.differs if (len(reading.doubts) == 1) or True else trial.holds_back)": It adds a note on a doubt that changes no check.
rulecheck/engine/load_readings.py:
  _Judged.sum_of_ratios:
    "return sum(np.nan_to_num(ratio, posinf=1) for ratio in each)": No ratio is infinite.
  _stands_whatever_is_unknown:
    "if anywhere(failures) is True:": *shortcut
  _BestSoFar.__init__:
    "self.ratio = np.full(count, +np.inf)": &same_verdict It changes only which of two readings with the same verdict is shown.
  _BestSoFar.consider:
    "is_safer = np.where(np.isclose(ratio, self.ratio), total + slack(total) > self.total, ratio > self.ratio)": *same_verdict
    "is_safer = np.where(np.isclose(ratio, self.ratio), total - slack(total) >= self.total, ratio > self.ratio)": *same_verdict
    "is_safer = np.where(np.isclose(ratio, self.ratio), total - slack(total) > self.total, ratio >= self.ratio)": *same_verdict
  _chosen:
    "if (loading.has_unknowns & is_sure | (best.verdict >= FAIL)).any():": *shortcut
    "if (loading.has_unknowns | is_sure & (best.verdict >= FAIL)).any():": *shortcut
rulecheck/engine/ratios.py:
  _ArrayRatios.divide:
    "usable = both(settle(limit >= 0), settle(np.isfinite(ratio)))": A ratio over a limit of zero is not finite, and is dropped anyway.
rulecheck/engine/verdicts.py:
  status_codes:
    "codes = code if (rows is True) and False else np.where(rows, code, codes)": *shortcut
    "codes = code if rows is False else np.where(rows, code, codes)": *shortcut
