"""Plans against brute force on small random machines. All money here is in whole cents."""

import json
import math
import os
import signal
import subprocess
import sys
import threading
from collections import Counter, namedtuple
from functools import cache
from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick.solver.plan import model, search

FILES = {
    "units.csv": b"""series,size,ratio,n1,M2,efficiency,mass,flange
WA,1,30,1400,25,55,1.1,63B14
WA,2,30,1400,60,55,2.3,71B14
WA,3,30,1400,90,60,4.7,71B14
PB,1,30,1400,35,95,3.2,63B14
PB,2,30,1400,90,95,2.9,71B14
""",
    "motors.csv": b"name,power,speed,frame,Ts/Tn\nS,0.18,1400,63B14,2\nM,0.25,1400,71B14,2\nL,0.37,1400,71B14,2\n",
}
SIZES = [("WA", "1"), ("WA", "2"), ("WA", "3"), ("PB", "1"), ("PB", "2"), ("CL", "030"), ("CL", "040")]
MOTORS = {"bare": {"speed": 1400}, "given": {"speed": 1400, "power": 0.25, "frame": "71B14"}}
MOTORS["searched"] = {"from": "motors.csv"}
ENERGY = {"hours_per_year": 2000, "years": 3, "price_per_kwh": 0.21}
LIMITS = ["max_variants", "max_makers", "budget", "max_mass", "deadline"]
KINDS = [*LIMITS, "variant_cost", "same", "pin", "stock", "discounts", "lifetime"]
ENGINES = ["cpsat", "scan", "csp"]

Axis = namedtuple("Axis", "name torque motor series quantity pin")
Row = namedtuple("Row", "cents stock lead steps", defaults=(0, 5, ()))
Case = namedtuple("Case", "axes rows limits same variant_cost lifetime", defaults=({}, (), 0, False))
"""`rows` are keyed by series, size, flange and motor."""
Figures = namedtuple("Figures", "total purchase max_variants max_makers budget max_mass deadline")


def scenario(torque, motor, series):
    load = {"torque": torque, "speed": 47}
    return {"load": load, "motor": MOTORS[motor], "catalogues": ["units.csv"], "choose": {"series": list(series)}}


@cache
def passing(torque, motor, series):
    changes = {"prices": "prices.csv", "energy": ENERGY, "choose.minimise": "lifetime-cost"}
    files = FILES | {"prices.csv": b"series,price\nWA,1\n"}
    found = gearpick.select(scenario(torque, motor, series), "scan", top="all", changes=changes, files=files)
    return [found.best, *found.alternatives] if found.best else []


def rows_of(case, axis, one):
    """The price rows that a candidate draws on, or None if it has no price."""

    def first(*keys):
        return next((key for key in keys if key in case.rows), None)

    needed = [first((one.series, one.size, "", ""), (one.series, "", "", ""))]
    if axis.motor == "searched":
        needed.append(first((one.series, "", "", one.motor), ("", "", "", one.motor)))
    return None if None in needed else [*needed, *filter(None, [first(("", "", one.flange, ""))])]


def options(case, axis):
    found = passing(axis.torque, axis.motor, axis.series)
    return [one for one in found if rows_of(case, axis, one) and axis.pin in (None, f"{one.series} {one.size}")]


def figures(case, chosen):
    counts, variants, grams, energy = Counter(), set(), 0, 0
    for axis, one in zip(case.axes, chosen, strict=True):
        counts.update(dict.fromkeys(rows_of(case, axis, one), axis.quantity))
        variants |= {(one.label, one.flange), *([one.motor] if axis.motor == "searched" else [])}
        grams += math.inf if one.mass is None else axis.quantity * round(one.mass * 1000)
        energy += axis.quantity * round(one.energy_cost * 100) if case.lifetime else 0
    purchase = days = 0
    for key, count in counts.items():
        row = case.rows[key]
        if (bought := count - row.stock) > 0:
            purchase += bought * max(step for step in [(1, row.cents), *row.steps] if step[0] <= bought)[1]
            days = max(days, math.inf if row.lead is None else row.lead)
    outlay = purchase + case.variant_cost * len(variants)
    return Figures(outlay + energy, purchase, len(variants), len({one.series for one in chosen}), outlay, grams, days)


def allowed(case, chosen):
    taken = {axis.name: (axis, one) for axis, one in zip(case.axes, chosen, strict=True)}
    for group in case.same:
        for (axis, one), (other, two) in combinations([taken[name] for name in group], 2):
            both_search = axis.motor == other.motor == "searched"
            if one.label != two.label or (both_search and (one.flange, one.motor) != (two.flange, two.motor)):
                return False
    own = figures(case, chosen)
    return all(getattr(own, name) <= most for name, most in case.limits.items())


def every_plan(case):
    choices = product(*(options(case, axis) for axis in case.axes))
    return [figures(case, chosen) for chosen in choices if allowed(case, chosen)]


def written(name, most):
    return most / {"budget": 100, "max_mass": 1000}.get(name, 1)


def inputs(case):
    lines = ["series,size,flange,motor,price,stock,lead_time,min_quantity"]
    for key, row in case.rows.items():
        lines.append(f"{','.join(key)},{row.cents / 100:.2f},{row.stock},{'' if row.lead is None else row.lead},")
        lines += [f"{','.join(key)},{cents / 100:.2f},,,{least}" for least, cents in row.steps]
    axes = [
        {"name": axis.name, "quantity": axis.quantity, "pin": axis.pin, "scenario": scenario(*axis[1:4])}
        for axis in case.axes
    ]
    machine = {"axes": axes, "prices": "prices.csv", "variant_cost": case.variant_cost / 100}
    machine |= {name: written(name, most) for name, most in case.limits.items()}
    machine |= {"minimise": "lifetime-cost", "energy": ENERGY} if case.lifetime else {}
    for number, group in enumerate(case.same):
        if number and len(group) == 2:
            next(axis for axis in axes if axis["name"] == group[1])["same_as"] = group[0]
        else:
            machine.setdefault("same", []).append(list(group))
    return machine, FILES | {"prices.csv": "\n".join(lines).encode()}


def planned(case, **keywords):
    machine, files = inputs(case)
    return gearpick.plan(machine, files=files, **keywords)


@st.composite
def cases(draw, kinds=None):
    """Limits lie at or just under what some choice needs, so that they bind."""
    random = draw(st.randoms(use_true_random=True))
    pick = random.choice
    kinds = kinds or [kind for kind in KINDS if random.random() < 0.35]

    def row():
        cents = pick([0, 4000, 4000, 4001, 6000, 9000, *random.sample(range(1000, 20000), 4)])
        stock = pick([0, 0, 1, 2, 4]) if "stock" in kinds else 0
        starts = sorted(random.sample(range(2, 7), pick([0, 0, 1, 2]))) if "discounts" in kinds else []
        steps = tuple((least, cents * pick([3, 6, 9, 11]) // 10) for least in starts)
        return Row(cents, stock, pick([5, 5, 5, 10, 10, 30, None]), steps)

    keys = [(*size, "", "") for size in SIZES] + [("", "", "", motor) for motor in "SML"]
    rows = {key: row() for key in keys if random.random() < 0.85}
    rows |= {key: row() for key in [("", "", "71B14", ""), ("PB", "", "", "M")] if random.random() < 0.4}
    rows.setdefault(("", "", "", "L"), row())  # with no motor priced at all, each would count as free
    rows["WA", "", "", ""] = row()._replace(lead=5)
    motors, axes = pick([["bare"], ["searched"], list(MOTORS)]), []
    for name in "abcd"[: pick([1, 2, 3, 3, 3, 4])]:
        series = pick([("WA", "PB"), ("WA", "PB"), ("WA", "CL"), ("PB", "CL"), ("WA",)])
        axis = Axis(name, pick([8, 14, 22]), pick(motors), series, pick([1, 1, 2, 3]), None)
        if axes and random.random() < 0.25:
            axis = axes[-1]._replace(name=name, quantity=axis.quantity)
        elif "pin" in kinds and random.random() < 0.4:
            axis = axis._replace(pin=" ".join(pick([size for size in SIZES if size[0] in series])))
        axes.append(axis)
    names, same = [axis.name for axis in axes], []
    if "same" in kinds and names[1:]:
        same = [tuple(random.sample(names, min(pick([2, 2, 3]), len(names)))) for _ in range(pick([1, 1, 2]))]
        same = list({frozenset(group): group for group in same}.values())
    charge = pick([1, 2500, 6000, 30000]) if "variant_cost" in kinds else 0
    case = Case(axes, rows, {}, same, charge, "lifetime" in kinds)
    if not all(options(case, axis) for axis in axes):  # plans without prices have a brute force of their own
        rows |= {key: Row(7000) for key in keys if key not in rows}
    plans, limits = every_plan(case), {}
    for name in (name for name in LIMITS if name in kinds):
        needed = sorted({getattr(plan, name) for plan in plans} - {math.inf}) or [3]
        limits[name] = max(0, pick(needed[: pick([2, 8])]) - pick([0, 0, 0, 1]))
    return case._replace(limits=limits)


def cents(amount):
    assert amount == round(amount, 2)
    return round(amount * 100)


def check_bill(case, plan):
    chosen = [axis.choice for axis in plan.axes]
    for axis, one in zip(case.axes, chosen, strict=True):
        assert (one.designation, one.motor) in [(own.designation, own.motor) for own in options(case, axis)]
    own = figures(case, chosen)
    assert allowed(case, chosen)
    assert cents(plan.total_cost) == own.total
    assert cents(plan.purchase_cost) == sum(cents(part.total) for part in plan.parts) == own.purchase
    assert own.purchase + cents(plan.variant_charges) + cents(plan.energy_cost or 0) == own.total
    assert cents(plan.alone_cost) - cents(plan.saving) == own.total
    assert len(plan.parts) == own.max_variants
    assert plan.mass == (None if own.max_mass == math.inf else own.max_mass / 1000)
    counts = Counter()
    for axis, one in zip(case.axes, chosen, strict=True):
        counts.update({key: axis.quantity for key in rows_of(case, axis, one) if not key[2]})
    assert sum(part.quantity for part in plan.parts) == counts.total()
    assert sum(part.from_stock for part in plan.parts) == sum(min(n, case.rows[key].stock) for key, n in counts.items())


def only(case, conflict):
    """The part of a machine that a conflict names."""
    names = {text.split()[1].rstrip(",") for text in conflict if text.startswith("axis ")}
    groups = [group for group in case.same if f"same: {', '.join(group)}" in conflict]
    return case._replace(
        axes=[axis for axis in case.axes if axis.name in names],
        same=[[name for name in group if name in names] for group in groups],
        limits={name: most for name, most in case.limits.items() if any(text.startswith(name) for text in conflict)},
    )


def check(case):
    plan, plans = planned(case), every_plan(case)
    assert plan.status == ("optimal" if plans else "infeasible")
    if plans:
        assert cents(plan.total_cost) == cents(plan.bound) == min(plans).total
        check_bill(case, plan)
    else:
        assert plan.conflict_is_minimal
        assert not every_plan(only(case, plan.conflict))
        for rest in combinations(plan.conflict, len(plan.conflict) - 1):
            assert every_plan(only(case, rest))
    return plan


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=8)
@given(data=st.data())
def test_each_kind_of_limit_alone(kind, data):
    check(data.draw(cases([kind])))


@settings(max_examples=80)
@given(cases())
def test_mixed_limits(case):
    check(case)


@settings(max_examples=25)
@given(cases())
def test_no_time_claims_nothing_unproven(case):
    plan, plans = planned(case, time_limit=0), every_plan(case)
    assert plan.status in (("feasible", "timeout") if plans else ("infeasible", "timeout"))
    if plans:
        assert cents(plan.bound) <= min(plans).total
    if plan.status == "feasible":
        check_bill(case, plan)
    if plan.status == "infeasible":
        assert not every_plan(only(case, plan.conflict))


@settings(max_examples=25)
@given(cases())
def test_tradeoff_has_each_count_of_variants_that_saves_money(case):
    limits = {name: most for name, most in case.limits.items() if name not in ("budget", "max_variants")}
    expected = []
    for count, cost in sorted(
        (one.max_variants, one.total) for one in every_plan(case._replace(limits=limits, variant_cost=0))
    ):
        if not expected or cost < expected[-1][1]:
            expected.append((count, cost, cost + count * case.variant_cost, "optimal"))
    points = planned(case, tradeoff=True).tradeoff
    assert [(one.variants, cents(one.cost), cents(one.total_cost), one.status) for one in points] == expected


LINE = Case(
    [Axis(name, torque, "searched", ("WA", "PB"), 2, None) for name, torque in zip("abc", (8, 14, 22), strict=True)],
    {("WA", "", "", ""): Row(5000), ("PB", "", "", ""): Row(5000)} | {("", "", "", name): Row(7000) for name in "SML"},
    variant_cost=2500,
)


@pytest.mark.parametrize("name", ["max_variants", "max_makers", "budget", "max_mass"])
def test_a_vast_limit_is_no_limit(name):
    assert check(LINE._replace(limits={name: 10**12})).status == "optimal"


def test_tradeoff_leaves_out_more_variants_at_the_same_cost():
    assert [point.variants for point in planned(LINE, tradeoff=True).tradeoff] == [2]


def test_a_motor_is_taken_from_the_stock_of_each_row_that_prices_it():
    axes = [Axis(series, 8, "searched", (series,), 1, None) for series in ("WA", "PB")]
    rows = LINE.rows | {(series, "", "", "S"): Row(7000, stock=1) for series in ("WA", "PB")}
    assert check(Case(axes, rows)).parts[-1].from_stock == 2


def test_a_bare_axis_in_a_group_does_not_free_the_motors_of_the_others():
    axes = [*LINE.axes[::2], Axis("d", 8, "bare", ("WA",), 1, None)]
    rows = LINE.rows | {("", "", "", "M"): Row(100)}
    plan = check(Case([axes[0], axes[1]._replace(torque=32), axes[2]], rows, same=[("a", "c", "d")]))
    assert [axis.choice.motor for axis in plan.axes] == ["L", "L", None]


@pytest.fixture
def ctrl_c():
    """A process started in the background ignores the signal."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize(("owner", "step"), [(search, "reduced"), (model.PlanModel, "_add_limits")])
def test_ctrl_c_before_the_solver_starts_gives_the_plan_so_far(ctrl_c, monkeypatch, owner, step):
    original = getattr(owner, step)
    monkeypatch.setattr(owner, step, lambda *given: (signal.raise_signal(signal.SIGINT), original(*given))[1])
    plan = planned(LINE)
    assert plan.status == "feasible"
    assert cents(plan.bound) <= min(every_plan(LINE)).total
    check_bill(LINE, plan)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_ctrl_c_stops_the_solver(ctrl_c, monkeypatch):
    class Endless(search.cp_model.CpSolver):
        """Finds a plan, and proves nothing until it is stopped."""

        stopped = threading.Event()

        def solve(self, model):
            self.parameters.catch_sigint_signal = False
            super().solve(model)
            signal.raise_signal(signal.SIGINT)
            assert self.stopped.wait(60)
            return search.cp_model.FEASIBLE

        def stop_search(self):
            self.stopped.set()

    monkeypatch.setattr(search, "new_solver", Endless)
    plan = planned(LINE)
    assert plan.status == "feasible"
    check_bill(LINE, plan)


def test_equally_cheap_plans_are_chosen_alike_in_every_process(tmp_path):
    machine, files = inputs(LINE._replace(limits={"max_makers": 1, "max_mass": 40000}, same=[("a", "b")]))
    for name, content in (files | {"machine.yaml": json.dumps(machine).encode()}).items():
        (tmp_path / name).write_bytes(content)
    code = "import gearpick, json; print(json.dumps(gearpick.plan('machine.yaml', tradeoff=True).to_dict()))"
    runs = [
        subprocess.Popen(
            [sys.executable, "-c", code],
            cwd=tmp_path,
            env=os.environ | {"PYTHONHASHSEED": seed},
            stdout=subprocess.PIPE,
        )
        for seed in "12"
    ]
    first, second = (run.communicate()[0] for run in runs)
    assert first == second
    assert json.loads(first)["status"] == "optimal"


def by_lifetime(torque, motor, series):
    own = scenario(torque, motor, series)
    return own | {"prices": "prices.csv", "energy": ENERGY, "choose": own["choose"] | {"minimise": "lifetime-cost"}}


@settings(max_examples=10)
@given(cases(["lifetime"]))
def test_engines_and_sweep_agree_on_lifetime_cost(case):
    axis, files = case.axes[0], inputs(case)[1]
    swept = gearpick.sweep(by_lifetime(*axis[1:4]), {"load.torque": [8, 14, 22]}, files=files)
    for torque, (_, winner) in zip([8, 14, 22], swept.points(), strict=True):
        single = case._replace(axes=[axis._replace(torque=torque, quantity=1)])
        found = [gearpick.select(by_lifetime(*single.axes[0][1:4]), engine, files=files).best for engine in ENGINES]
        assert len({one and (one.designation, one.motor) for one in [*found, winner]}) == 1
        if plans := every_plan(single):
            assert cents(found[0].lifetime_cost) == min(plans).total


@pytest.mark.parametrize("engine", ENGINES)
def test_a_worm_loses_to_a_dearer_planetary_unit(engine):
    files = FILES | {"prices.csv": b"series,size,price\nWA,1,80\nPB,1,130\n"}
    job = by_lifetime(14, "bare", ("WA", "PB"))
    kilowatts, price_of_a_kilowatt = 14 * (1400 / 30) / 9550, 2000 * 3 * 0.21
    found = gearpick.select(job, engine, top=2, files=files)
    units = [(found.best, "PB", 130, 0.95, 35), (found.alternatives[0], "WA", 80, 0.55, 25)]
    for one, series, price, efficiency, rated in units:
        idle = 0.1 * (1 - efficiency) * (rated - 14) / 14  # a tenth of the loss at the rating stays at no load
        lost = kilowatts * (1 / efficiency - 1 + idle) * price_of_a_kilowatt
        assert (one.series, cents(one.lifetime_cost)) == (series, round((price + lost) * 100))
    assert gearpick.select(job, engine, changes={"choose.minimise": "cost"}, files=files).best.series == "WA"


def test_between_equal_costs_the_plan_takes_what_select_takes():
    # Every ratio of MTA 16 has one price, and a cycle ranks the highest ratio first: 300 rpm × 20 = n1max, 6000 rpm.
    scenario = {"cycle": [{"time": 1, "speed": 300, "torque": 10}, {"time": 4}], "choose": {"series": "MTA"}}
    axes = [{"name": name, "scenario": scenario} for name in ("left", "right")]
    machine = {"axes": axes, "prices": "p.csv", "variant_cost": 50, "max_mass": 100, "same": ["left", "right"]}
    result = gearpick.plan(machine, files={"p.csv": b"series,size,price\nMTA,16,300"})
    assert [axis.choice.label for axis in result.axes] == ["MTA 16 i=20"] * 2
