"""Adding, replacing, removing, restoring, deciding, saving and reopening in any order, against a plain model."""

import itertools
import os
import shutil
import tempfile
from typing import NamedTuple
from unittest import mock

import pytest
import yaml
from fastapi.testclient import TestClient
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

import gearpick
from gearpick.answers.supplier.adding import add_files
from gearpick.answers.supplier.listing import holdings
from gearpick.importing.options import Options
from gearpick.inputs.files import File
from gearpick.library import changes
from gearpick.web.app import create_app
from gearpick.web.server.key import HEADER

JOB = {"load": {"torque": 5, "speed": 47}, "pin": "AW 040 30"}
NAMES = st.sampled_from(["a", "MT 2027", "z"])
KINDS = st.sampled_from(["catalogue", "catalogue", "prices"])
PREFERENCES = st.sampled_from([None, None, "new", "old"])


class Held(NamedTuple):
    """`figure` is the rating or the price of the one unit."""

    kind: str
    name: str
    figure: int

    @property
    def file(self):
        if self.kind == "prices":
            return File("p.csv", f"series,size,price,remark\nAW,040,{self.figure},{self.name}\n".encode())
        rows = f"series,size,ratio,n1,M2,Rd [%],Rs [%]\nAW,040,30,1400,{self.figure},70,55\n"
        return File(f"{self.name}.csv", rows.encode())


class Library(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.home = tempfile.mkdtemp()
        self.environment = mock.patch.dict(os.environ, GEARPICK_HOME=self.home)
        self.environment.start()
        self.in_use = {}  # by kind and name
        self.retired = []  # the latest last
        self.decided = set()  # pairs of what holds and what yields
        self.saved = []  # each file that Save wrote, with its rating and its price
        self.projects = {}  # in the folder, by id: the revision, the torque and the files
        self.writers = (f"{number:012x}" for number in itertools.count())
        app = create_app()
        self.client = TestClient(app, base_url="http://127.0.0.1", headers={HEADER: app.state.keys.key})

    def teardown(self):
        self.environment.stop()
        shutil.rmtree(self.home)

    def rivals(self, held):
        return [one for one in self.in_use.values() if one.kind == held.kind and one.name != held.name]

    def decide(self, holding, yielding):
        self.decided = self.decided - {(yielding, holding)} | {(holding, yielding)}

    def retire(self, held):
        self.retired = [one for one in self.retired if one != held] + [held]
        self.decided = {pair for pair in self.decided if held not in pair}
        del self.in_use[held[:2]]

    def enter(self, held, prefer):
        if (old := self.in_use.get(held[:2])) not in (None, held):
            self.retire(old)
        self.in_use[held[:2]] = held
        self.retired = [one for one in self.retired if one != held]
        for other in self.rivals(held) if prefer else ():
            self.decide(*((held, other) if prefer == "new" else (other, held)))

    def figures(self, kind):
        """Of those that nothing holds over, directly or through others, without yielding to them in turn."""
        own = [one for one in self.in_use.values() if one.kind == kind]
        over = self.decided | {(a, d) for a, b in self.decided for c, d in self.decided if b == c}
        return [one.figure for one in own if all((one, other) in over for other in own if (other, one) in over)]

    def answered(self, job=JOB):
        """The unit's rating and price."""
        choice = gearpick.select(job, "scan").choice
        return next(one.limit for one in choice.checks if one.rule == "rated-torque"), choice.price

    @rule(kind=KINDS, name=NAMES, figure=st.sampled_from([20, 30, 42]), may_replace=st.booleans(), prefer=PREFERENCES)
    def add(self, kind, name, figure, may_replace, prefer):
        held = Held(kind, name, figure)
        if self.in_use.get(held[:2], held) != held and not may_replace:
            with pytest.raises(changes.NameTaken):
                add_files([held.file], name, Options())
            return
        before = self.answered()[0] if self.figures("catalogue") else None
        is_asked = prefer == "new" or held[:2] in self.in_use
        add_files([held.file], name, Options(), may_replace, str(figure), prefer)
        self.enter(held, prefer)
        assert before is None or is_asked or self.answered()[0] <= before

    @precondition(lambda self: self.in_use)
    @rule(data=st.data())
    def remove(self, data):
        held = data.draw(st.sampled_from(sorted(self.in_use.values())))
        changes.remove(f"{held.kind}/{held.name}")
        self.retire(held)

    @precondition(lambda self: self.retired)
    @rule(data=st.data(), prefer=PREFERENCES)
    def restore(self, data, prefer):
        held = data.draw(st.sampled_from(self.retired))
        number = next(one.number for one in holdings().earlier if (one.kind, one.name, int(one.about.edition)) == held)
        is_last = [one for one in self.retired if one[:2] == held[:2]][-1] == held
        changes.restore(f"{held.kind}/{held.name}", None if is_last else number, prefer)
        self.enter(held, prefer)

    @precondition(lambda self: any(map(self.rivals, self.in_use.values())))
    @rule(data=st.data())
    def prefer(self, data):
        held = data.draw(st.sampled_from(sorted(filter(self.rivals, self.in_use.values()))))
        only = data.draw(st.sampled_from([None, *self.rivals(held)]))
        changes.prefer(f"{held.kind}/{held.name}", only and f"{only.kind}/{only.name}")
        for other in [only] if only else self.rivals(held):
            self.decide(held, other)

    def ask(self, route, **body):
        reply = self.client.post(f"/view/{route}", json=body)
        assert reply.status_code == 200, reply.text
        return reply.json()

    @precondition(lambda self: self.figures("catalogue"))
    @rule()
    def save(self):
        text = self.ask("save", scenario=JOB, whole=True)["text"]
        self.saved.append((text, (min(self.figures("catalogue")), max(self.figures("prices"), default=None))))

    @precondition(lambda self: self.saved)
    @rule(data=st.data())
    def reopen_where_the_library_is_empty(self, data):
        text, answer = data.draw(st.sampled_from(self.saved))
        with mock.patch.dict(os.environ, GEARPICK_HOME=os.path.join(self.home, "elsewhere")):
            assert self.answered(yaml.safe_load(text)) == answer

    @precondition(lambda self: self.saved)
    @rule(data=st.data(), own=st.sampled_from(["1" * 12, "2" * 12]), torque=st.integers(1, 9), is_behind=st.booleans())
    def reopen_here_and_work_on(self, data, own, torque, is_behind):
        text, (rating, _) = data.draw(st.sampled_from(self.saved))
        files = self.ask("open", files={"saved.yaml": text})["files"]
        # What it was saved with may yield to a later decision here, but nothing else lets its rating rise.
        highest = (
            max([rating, *self.figures("catalogue")]) if self.decided else min([rating, *self.figures("catalogue")])
        )
        assert self.answered(JOB | {"files": files})[0] <= highest
        base = None if is_behind or own not in self.projects else self.projects[own][0]
        revision, job = f"{next(self.writers)}.1", JOB | {"load": {"torque": torque, "speed": 47}}
        answer = self.ask("projects/write", scenario=job, files=files, id=own, base=base, revision=revision)
        assert answer == ({"behind": True} if is_behind and own in self.projects else {})
        self.projects |= {} if answer else {own: (revision, str(torque), files)}

    @invariant()
    def no_project_is_lost(self):
        for own, kept in self.projects.items():
            found = self.ask("projects/read", id=own)
            assert (
                found["revision"],
                found["project"]["axes"][0]["scenario"]["load"]["torque"],
                found["files"],
            ) == kept

    @invariant()
    def nothing_is_lost(self):
        held = holdings()
        assert {(one.kind, one.name, one.contents.spans[0].most) for one in held.entries} == set(self.in_use.values())
        assert [(one.kind, one.name, int(one.about.edition)) for one in held.earlier] == self.retired[::-1]

    @invariant()
    def the_lower_rating_and_the_higher_price_hold_of_those_that_yield_to_none(self):
        if ratings := self.figures("catalogue"):
            assert self.answered() == (min(ratings), max(self.figures("prices"), default=None))


TestLibrary = Library.TestCase
TestLibrary.settings = settings(max_examples=15, stateful_step_count=25)
