"""The work behind the routes, within the limits that keep the application responsive."""

import hashlib
import threading
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from fastapi import Depends, HTTPException, Request

from rulecheck.api import comparing, searching
from rulecheck.designs.sheet import Sheet
from rulecheck.engine.audit import Audit
from rulecheck.errors import RuleError
from rulecheck.reviewing.decisions import add_review
from rulecheck.reviewing.saved_results import read_result
from rulecheck.rules.catalogue import Catalogue
from rulecheck.rules.layers import layer_from_text
from rulecheck.rules.ruleset import RuleSet
from rulecheck.rules.stack_loading import load_layer, load_stack, side_by_side
from rulecheck.rules.vocabulary_extras import noun_of
from rulecheck.studies.authoring import lint
from rulecheck.studies.comparing.comparison import Comparison
from rulecheck.studies.searching.shortlist import Goal
from rulecheck.studies.searching.sizing import Sizing
from rulecheck.studies.searching.suggestions import add_suggestions
from rulecheck.studies.searching.trial import Ceiling
from rulecheck.web import requests

# Bearings whose whole result is returned; bearings in a schedule; candidates in a search.
DETAILED_BEARINGS = 2_000
LISTED_BEARINGS = 20_000
CANDIDATES = 20_000_000
_LONG_JOBS = 3


def _modified(files: Sequence[Path]) -> list[int]:
    return [file.stat().st_mtime_ns if file.exists() else 0 for file in files]


class _AuditKey(NamedTuple):
    """All that an audit depends on. Rules that have changed are another object."""

    rules: RuleSet
    body_digest: str


class Service:
    """What the routes share: loaded rules, the last audit of a schedule, and the limit on long jobs."""

    def __init__(self, rules_path: Sequence[Path]) -> None:
        self.rules_path = rules_path
        self._load = lru_cache(maxsize=32)(self._load_afresh)
        self._jobs = threading.BoundedSemaphore(_LONG_JOBS)
        self._running = threading.local()
        self._kept: tuple[_AuditKey, Audit] | None = None

    def catalogue(self) -> Catalogue:
        return Catalogue(self.rules_path)

    def _load_afresh(self, text: str, is_stack: bool) -> tuple[RuleSet, list[int]]:
        if is_stack:
            rules = load_stack(text, self.catalogue(), None)
        else:
            rules = load_layer(layer_from_text(text, "overlay.yaml"), self.catalogue())
        return rules, _modified(rules.files)

    def rules(self, wanted: requests.Rules) -> RuleSet:
        """A stack of ids, or a rule set's text. It is loaded again only when one of its files has changed."""
        is_stack = isinstance(wanted, str)
        text = wanted if isinstance(wanted, str) else wanted.text
        rules, modified = self._load(text, is_stack)
        if modified != _modified(rules.files):
            self._load.cache_clear()
            rules, _ = self._load(text, is_stack)
        return rules

    def _side_by_side(self, wanted: Sequence[requests.Rules]) -> list[RuleSet]:
        return side_by_side([self.rules(one) for one in wanted])

    @contextmanager
    def long_job(self) -> Iterator[None]:
        """Long work runs in a thread of its own; limiting how much leaves the processor free for quick work."""
        if getattr(self._running, "job", False):
            yield
            return
        if not self._jobs.acquire(timeout=20):
            raise HTTPException(429, "several long searches or reports are running; try again when one ends")
        try:
            self._running.job = True
            yield
        finally:
            self._running.job = False
            self._jobs.release()

    def open(
        self, body: requests.Submission, wanted: Sequence[requests.Rules], most: int
    ) -> tuple[list[Sheet], list[RuleSet]]:
        """The designs and their rules. More than `most` rows are refused."""
        with self.job_for(body):
            sheets, rule_sets = body.request().open(body.source(), self._side_by_side(wanted))
        if (count := sum(sheet.count for sheet in sheets)) > most:
            counted = f"{count:,} {noun_of(rule_sets[0]).plural}"
            raise HTTPException(413, f"{counted} is past the limit of {most:,} here; use the command line")
        return sheets, rule_sets

    def check(self, body: requests.CheckBody, most: int = DETAILED_BEARINGS) -> Audit:
        with self.job_for(body):
            sheets, (rules,) = self.open(body, [body.rules], most)
            return self.audit(body, sheets, rules)

    def job_for(self, body: requests.Submission) -> AbstractContextManager[None]:
        """A long job, for anything but the design in the form: only that is sure to be quick."""
        if body.design is None or body.loads or body.details:
            return self.long_job()
        has_lists = any(isinstance(value, list) for value in body.design.values())
        return self.long_job() if has_lists else nullcontext()

    def _key(self, body: requests.CheckBody) -> _AuditKey:
        asked = body.model_dump_json(include=set(requests.CheckBody.model_fields))
        return _AuditKey(self.rules(body.rules), hashlib.sha256(asked.encode()).hexdigest())

    def keep(self, body: requests.CheckBody, audit: Audit) -> Audit:
        """Remember this audit, in place of the last, for `recent`."""
        self._kept = self._key(body), audit
        return audit

    def recent(self, body: requests.CheckBody) -> Audit:
        """As `check`, but a schedule's audit is kept, since the Audit page opens many of its bearings."""
        if body.design is not None:
            return self.check(body, LISTED_BEARINGS)
        if self._kept:
            key, audit = self._kept
            if key == self._key(body):
                return audit
        return self.keep(body, self.check(body, LISTED_BEARINGS))

    def audit(self, body: requests.CheckBody, sheets: list[Sheet], rules: RuleSet) -> Audit:
        with self.long_job() if body.suggest else self.job_for(body):
            audit = body.request().audit(sheets, rules)
            if body.suggest:
                add_suggestions(audit, None, body.margin)
            if body.review is not None or body.against is not None:
                add_review(audit, body.findings(), None if body.against is None else read_result(body.against))
        return audit

    def compare(self, body: requests.Compare, most: int = DETAILED_BEARINGS) -> Comparison:
        sheets, rule_sets = self.open(body, body.each_rules, most)
        with self.job_for(body):
            return comparing.compare_opened(sheets, rule_sets, body.vary, body.request())

    def start(self, body: requests.Size, varied: Sequence[str] = ()) -> searching.Start:
        rule_sets = self._side_by_side(body.each_rules)
        return searching.open_one(body.source(), rule_sets, body.request(), body.bearing, varied)

    def size(self, body: requests.Size) -> Sizing:
        start = self.start(body, list(body.vary))
        goal = Goal(body.minimize, Ceiling(body.max_ratio, body.margin), body.top, CANDIDATES, standard=body.standard)
        with self.long_job():
            return searching.search(start, body.vary, goal, all_rules=body.all_rules)

    def lint(self, body: requests.Lint) -> dict[str, Any]:
        try:
            return lint.lint(self.rules(body), self.catalogue(), search=body.search).to_dict()
        except RuleError as error:
            return lint.LintReport(list(error.faults)).to_dict()


def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Work = Annotated[Service, Depends(_service)]
