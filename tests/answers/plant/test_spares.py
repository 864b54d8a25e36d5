"""Spares, against brute force on small random plants."""

import json
from collections import namedtuple
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick

HEAD = "Tag,Power,Speed,Torque,Service factor,Output,Shaft,Position,Price,On shelf"
Row = namedtuple("Row", "tag power speed torque factor output shaft position price shelf")
USUAL = Row("a", 1.5, 50, 270, 1.5, "solid", 30, "M1", None, None)


def text_of(rows, head=HEAD):
    return "\n".join([head, *(",".join("" if cell is None else str(cell) for cell in row) for row in rows)]).encode()


def spares(*rows, head=HEAD, files=(), **keywords):
    return gearpick.spares("plant.csv", files={"plant.csv": text_of(rows, head), **dict(files)}, **keywords)


def covers(spare, drive):
    if spare is drive or None in (*spare[1:8], *drive[1:8]):
        return spare is drive
    return (
        (spare.output, spare.shaft) == (drive.output, drive.shaft)
        and (spare.position == drive.position or drive.position != "M4")
        and abs(spare.speed - drive.speed) <= 0.05 * drive.speed + 1e-9
        and spare.torque * spare.factor >= drive.torque * drive.factor - 1e-9
        and drive.power <= spare.power <= 1.5 * drive.power + 1e-9
    )


@settings(max_examples=150)
@given(st.randoms(use_true_random=True), st.booleans())
def test_it_is_the_optimum_of_brute_force(random, is_priced):
    pick, rows = random.choice, []
    for number in range(random.randint(1, 9)):
        power, speed = pick([1, 1.1, 1.5, 2.2]), pick([48, 50, 52, 52.5, 54])
        figures = (
            round(9000 * power / speed),
            pick([1, 1.4, 2, 2, 2, None]),
            pick(["solid"] * 5 + ["hollow"]),
            pick([30] * 6 + [35]),
        )
        rest = pick(["M1", "M1", "M3", "M4"]), random.randint(1, 9) * 100 if is_priced else None, pick([None] * 7 + [1])
        rows.append(Row(f"d{number}", power, speed, *figures, *rest))
    had = [one for one in rows if one.shelf]
    sets = (own for count in range(len(rows) + 1) for own in combinations(rows, count))
    whole = [own for own in sets if all(any(covers(one, drive) for one in (*own, *had)) for drive in rows)]
    result, by_tag = spares(*rows), {one.tag: one for one in rows}
    bought = [by_tag[one.tag] for one in result.spares if not one.on_shelf]

    def cost(own):
        return sum(one.price or 0 for one in own), len(own)

    assert result.status == "optimal" and cost(bought) == min(map(cost, whole))
    assert result.total_price == (cost(bought)[0] if is_priced else None)
    for one in result.spares:
        assert list(one.covers) == [drive.tag for drive in rows if covers(by_tag[one.tag], drive)]
    one, other = pick(rows), pick(rows)
    assert (not result.why_not(one.tag, other.tag)) == covers(one, other)


def test_it_says_what_to_change_and_why_not():
    small = USUAL._replace(tag="b", power=1.1, torque=200, position="M5")
    (spare,) = (result := spares(USUAL, small)).spares
    assert "breather for M5" in spare.fitting["b"][0] and "1.5 kW" in spare.fitting["b"][1] and spare.fitting["a"] == ()
    assert result.why_not("b", "a") == [
        "Rated torque: b is rated for 300 Nm, less than 405 Nm",
        "Power: b has 1.1 kW, which is not 1 to 1.5 times 1.5 kW",
    ]


@pytest.mark.parametrize(
    "changes", [{"shaft": None}, {"shaft": "?"}, {"factor": "n/a"}, {"output": "odd"}, {"position": None}]
)
def test_a_blank_or_unreadable_cell_is_named_and_makes_no_match(changes):
    result = spares(USUAL, *(USUAL._replace(tag=tag, **changes) for tag in "bc"))
    assert [one.covers for one in result.spares] == [("a",), ("b",), ("c",)]
    assert "c, line 4" in " ".join(result.warnings)


def test_a_column_that_is_absent_is_not_compared_and_others_are_ignored():
    head = "Colour;Tag;Motor power [kW];Output speed [rpm];fB;Shaft Ø".replace(";", ",")
    result = spares(("red", "a", 1.5, 50, 1.5, "Ø30 k6"), ("blue", "b", 1.1, 51, 2, 30), head=head)
    assert [one.covers for one in result.spares] == [("a", "b")] and "output or position" in result.warnings[-1]


def test_a_list_of_the_shelf_counts():
    rows = USUAL, USUAL._replace(tag="b", power=2, torque=360), USUAL._replace(tag="c", shaft=35)
    shelf = text_of([USUAL._replace(tag="S1", power=2.2, torque=400), USUAL._replace(tag="S2", speed=10)])
    result = spares(*rows, shelf="shelf.csv", files={"shelf.csv": shelf})
    assert [(one.tag, one.on_shelf, one.covers) for one in result.spares] == [
        ("c", False, ("c",)),
        ("S1", True, ("a", "b")),
    ]


def test_a_user_changes_the_rules():
    rows = USUAL, USUAL._replace(tag="b", speed=54, shaft=35)
    own = b"disable: [spare-shaft]\nrules: [{id: spare-speed, check: abs(spare.speed / drive.speed - 1) <= 0.1}]"
    assert [len(spares(*rows, **more).spares) for more in ({}, {"rules": "r.yaml", "files": {"r.yaml": own}})] == [2, 1]
    with pytest.raises(gearpick.InputError, match="no figure of a spare") as raised:
        spares(*rows, rules="r.yaml", files={"r.yaml": own.replace(b"spare.speed", b"spare.sped")})
    assert (raised.value.file, raised.value.line) == ("r.yaml", 2)


def test_a_stopped_search_still_covers_every_drive_and_claims_no_proof():
    rows = [USUAL._replace(tag=f"d{n}", speed=40 + n) for n in range(30)]
    result = spares(*rows, time_limit=0)
    assert result.status == "feasible" and len({tag for one in result.spares for tag in one.covers}) == 30


def test_the_command_and_the_route_keep_the_contract(run, client, examples):
    answer = run("spares", path := examples / "plant.csv", "--json")
    found = json.loads(answer.out)
    assert (answer.code, found["status"], found["spares"][0]["covers"]) == (
        0,
        "optimal",
        ["Infeed", "Elevator", "Outfeed"],
    )
    body = {"scenario": {}, "table": "p.csv", "files": {"p.csv": path.read_text()}}
    assert client.post("/api/spares", json=body).json() == found
    assert client.post("/api/batch", json=body).json()["rows"][0]["name"] == "Elevator"
    assert "a shaft of 30 mm, not 40 mm" in run("spares", path, "--why", "Infeed", "Screw").out


def test_a_brake_and_an_atex_marking_must_be_on_the_spare_too():
    extra = {"plain": (None, None), "brake": ("yes", None), "ex": (None, "II 2G T4"), "odd": ("perhaps", None)}
    result = spares(*((*USUAL._replace(tag=tag), *own) for tag, own in extra.items()), head=HEAD + ",Brake,ATEX")
    covered = {(one, other) for one in extra for other in extra if one != other and not result.why_not(one, other)}
    assert covered == {("brake", "plain"), ("ex", "plain"), ("odd", "plain"), ("brake", "odd")}
    assert "II 2G T4" in result.why_not("plain", "ex")[0]


def test_a_worm_of_the_same_power_does_not_cover_a_bevel_gear():
    rows = [(kind, kind, 1.5, 28, 1.4, "red") for kind in ("worm", "bevel")]
    result = spares(*rows, head="Tag,Kind,Power,Speed,SF,Colour")
    assert [one.tag for one in result.spares] == ["bevel"] and "'Colour'" in " ".join(result.warnings)
    assert result.spares[0].rated_torque == pytest.approx(9550 * 1.5 * 0.97 / 28 * 1.4, rel=1e-3)


@pytest.mark.parametrize("heading", ["Qty", "On shelf"])
def test_a_shelf_row_with_none_left_is_no_stock(heading):
    for count in (0, 2):
        shelf = text_of([USUAL._replace(tag="s", shelf=count)], HEAD.replace("On shelf", heading))
        (spare,) = spares(USUAL, files={"shelf.csv": shelf}, shelf="shelf.csv").spares
        assert spare.on_shelf == bool(count)
