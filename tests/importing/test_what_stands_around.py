"""Units, notes and second columns that change what a table's figures mean."""

import json

import pytest
import yaml

import gearpick
from gearpick.answers.supplier.importing import import_files
from gearpick.importing.options import Options
from gearpick.inputs.files import File
from gearpick.rules.book import rule_book
from printing import page, pdf, picture

LB_IN = 0.1129848
WORM = "Worm gearbox size 50, n1 = 1400 rpm{}\ni\tn2\tM2\n10\t140\t72\n15\t93\t74\n20\t70\t73\n30\t47\t84\n{}"
SWEDISH = "Snäckväxel storlek {}, n1 = 1400 r/min\nUtväxling;Varvtal;Effekt;Moment;Verkningsgrad\n"


@pytest.fixture
def importing(run, tmp_path, monkeypatch, library):
    monkeypatch.chdir(tmp_path)

    def imported(text, *flags, command="import"):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return run("catalogue", command, "t.csv", *flags, *(["-o", "out.yaml"] if command == "import" else []))

    return imported


def written():
    with open("out.yaml", encoding="utf-8") as stream:
        return yaml.safe_load(stream)


def torques():
    table = written()["tables"][0]
    at = next(n for n, name in enumerate(table["columns"]) if "_torque" in name)
    return [row[at] for row in table["rows"]]


def first_answers(done):
    return [one["choices"][0]["flags"][1] for one in json.loads(done.out)["questions"]]


@pytest.mark.parametrize(("heading", "power"), [("HP", 0.7457), ("Watt", 0.001), ("kW", 1)])
def test_a_heading_that_is_a_unit_gives_its_unit(importing, run, heading, power):
    assert importing(f"Model,{heading},RPM\nEM1,1,1750\nEM2,2,1750\nEM3,3,1750\n").code == 0
    assert float(str(written()["motors"][0]["power"]).split()[0]) == pytest.approx(power, rel=1e-3)


@pytest.mark.parametrize("around", [(", torque in lb-in", ""), ("", "Torque in lb-in, OHL in lbs.\n")])
def test_a_unit_in_the_title_or_in_a_note_holds(importing, around):
    assert importing(WORM.format(*around)).code == 0
    assert torques() == pytest.approx([one * LB_IN for one in (72, 74, 73, 84)], rel=2e-3)


def test_a_matrix_takes_the_unit_and_the_speed_of_its_title(importing):
    text = "Output torque (lb-in) at 1750 rpm input\nSize\t5:1\t10:1\t20:1\n133\t210\t250\t270\n175\t400\t450\t480\n"
    assert importing(text).code == 0
    assert sorted(torques()) == pytest.approx([one * LB_IN for one in (210, 250, 270, 400, 450, 480)], rel=2e-3)


PRINTED = "Worm gearbox size 50, n1 = 1400 rpm\ni|n2|M2 [Nm]\n10|140|72\n15|93|74\n20|70|73\n30|47|84\n{}"
FOREIGN = "Snäckväxel storlek 50, n1 = 1400 r/min\nUtväxling;Varvtal;Effekt;Moment;Verkningsgrad\n"
FOREIGN += "10;140;1,2;72;88\n15;93;0,85;74;85\n20;70;0,65;73;82\n30;47;0,55;84;75\n40;35;0,4;76;70\n{}\n"
MEDIA = {
    "separated": lambda note: PRINTED.format(note).replace("|", "\t").encode(),
    "aligned": lambda note: PRINTED.format(note).replace("|", "      ").encode(),
    "flowed": lambda note: PRINTED.format(note).replace("|", " ").replace("72\n", "72 ").encode(),
    "foreign": lambda note: FOREIGN.format(note).encode(),
    "pdf": lambda note: pdf(page(PRINTED.format(note))),
    "picture": lambda note: picture(page(PRINTED.format(note))),
    "motors": lambda note: pdf(
        page("Motors\nType|Power [kW]|Speed [rpm]\nM71|0.37|1380\nM80|0.75|1400\nM90|1.5|1420\n" + note)
    ),
}


def notes_quoted(content):
    result = import_files(
        [File("maker", content)],
        Options(sizes={"": "50"}, mapping={"Moment": "rated_torque [Nm]"} if b"Moment" in content else {}),
        rule_book(),
    )
    return [str(one) for one in result.findings if "is not applied" in str(one)]


@pytest.mark.parametrize("medium", MEDIA)
def test_a_note_under_a_table_that_may_limit_the_ratings_is_quoted(medium):
    (warning,) = notes_quoted(MEDIA[medium]("For continuous duty multiply by the factor given."))
    assert "For continuous duty multiply by the factor given" in warning


@pytest.mark.parametrize(
    ("note", "count"),
    [
        ("Ambient temperature 5 to 35 °C.", 1),
        ("The ratings are for S3 duty.", 1),
        ("Not approved for lifting equipment.", 1),
        ("Nur für waagerechte Lage.", 1),
        ("Other ratios 30 to 100 are made.", 0),
        ("For moderate loads see S37 too.", 0),
    ],
)
def test_a_note_is_quoted_once_and_only_for_whole_words(note, count):
    pages = (page(PRINTED.format(note).replace("size 50", f"size {size}")) for size in (50, 63))
    assert len(notes_quoted(pdf(*pages))) == count


@pytest.mark.parametrize("kept", [True, False])
def test_such_a_note_stays_with_the_unit(run, tmp_path, library, kept):
    (path := tmp_path / "ZW.pdf").write_bytes(MEDIA["pdf"]("Valid only for duty: S3 #1."))
    assert not kept or run("catalogue", "add", path).code == 0
    job = {"load": {"torque": 30, "speed": 47}, "choose": {"series": "ZW"}} | (
        {} if kept else {"catalogues": str(path)}
    )
    (tmp_path / "job.yaml").write_text(json.dumps(job))
    watched = run("select", tmp_path / "job.yaml").out.partition("Watch")[2]
    assert "“Valid only for duty: S3 #1.”" in " ".join(watched.split())
    planned = gearpick.plan({"axes": [{"name": "a", "scenario": job}]}).axes[0].choice
    assert "a note printed with its ratings is not applied" in planned.caveats


@pytest.mark.parametrize("mark", ["*", " 1)"])
def test_a_footnote_to_one_rating_is_a_condition_of_that_unit_alone(mark):
    table = (
        PRINTED.format(f"{mark.strip()} For intermittent duty only.").replace("|84", f"|84{mark}").replace("|", "\t")
    )
    job = {"catalogues": "ZW.csv", "choose": {"series": "ZW"}, "motor": {"power": 0.25, "speed": 1400}}
    marked, plain = (
        gearpick.select(job | {"load": {"torque": 20, "speed": speed}}, files={"ZW.csv": table.encode()}).choice
        for speed in (47, 70)
    )
    assert (marked.verdict, plain.verdict) == ("refer", "pass")
    assert "intermittent" in " ".join(marked.watch) and "intermittent" not in " ".join(plain.notes)


@pytest.mark.parametrize(
    "table",
    [
        "Model,Power [kW],n2 [rpm],M2 [Nm]\nGM1,0.37,70,48\nGM2,0.37,47,71\nGM3,0.55,35,141\n",
        "Size,P1 [kW],n2 [rpm],M2 [Nm],fs,i,n1 [rpm]\n40,0.37,70,48,2,20,1400\n40,0.37,47,71,1.4,30,1400\n",
    ],
)
def test_such_a_note_stays_with_a_gearmotor(importing, table):
    assert importing(table + "For intermittent duty only.\n", "--series", "GM").code == 0
    job = {"load": {"torque": 40, "speed": 47}, "catalogues": "out.yaml", "choose": {"series": "GM"}}
    choice = gearpick.select(job).choice
    assert "a note printed with its ratings is not applied" in choice.caveats
    assert "intermittent" in " ".join(choice.watch)


def test_a_unit_under_a_printed_table_holds(importing, run, tmp_path):
    (tmp_path / "t.pdf").write_bytes(pdf(page(PRINTED.format("All torques are in lb-in.").replace(" [Nm]", ""))))
    assert run("catalogue", "import", "t.pdf", "-o", "out.yaml").code == 0
    assert torques() == pytest.approx([one * LB_IN for one in (72, 74, 73, 84)], rel=2e-3)


@pytest.mark.parametrize("heading", ["Shaft d [mm]", "Output shaft [mm]", "Hohlwelle [mm]"])
def test_the_output_shaft_is_read(importing, heading):
    assert importing(f"Size,Ratio,M2 [Nm],n1 [rpm],{heading}\n050,10,72,1400,25\n050,15,74,1400,25\n").code == 0
    (table,) = [one for one in written()["tables"] if "shaft_diameter" in one["columns"]]
    assert {row[table["columns"].index("shaft_diameter")] for row in table["rows"]} == {25}


def test_a_recipe_does_not_outvote_the_numbers(importing):
    first = "10;140;1,2;7,2;88\n15;93;0,85;7,4;85\n20;70;0,65;7,3;82\n30;47;0,55;8,4;75\n40;35;0,4;7,6;70\n"
    in_nm = "10;140;2,17;130;88\n15;93;1,61;140;85\n20;70;1,21;135;82\n30;47;1,04;160;75\n40;35;0,76;145;70\n"
    whose = "--maker", "Svea", "--series", "SV"
    answers = "--map", "Moment=rated_torque [daNm]", "--size", "50"
    assert importing(SWEDISH.format(50) + first, *whose, *answers, command="add").code == 0
    done = importing(SWEDISH.format(63) + in_nm, *whose, "--size", "63", "--json")
    assert first_answers(done) == ["Moment=rated_torque [Nm]"]


def test_torques_that_rise_with_the_ratio_ask_for_their_service_factor(importing):
    rows = "G40;140;49;10;2,7\nG40;93;73;15;1,8\nG40;70;97;20;1,3\nG40;47;146;30;0,9\nG40;35;194;40;0,7\n"
    done = importing("Gearmotors, n1 = 1400 rpm\nType;n2 [rpm];M2 [Nm];i;Zapas\n" + rows, "--json")
    assert first_answers(done) == ["Zapas=service_factor"]


@pytest.mark.parametrize(
    ("text", "safest"),
    [
        (
            "Klauenkupplung\nGröße;TKN [Nm] 98 ShA;TKN [Nm] 92 ShA;d max [mm]\nK24;60;35;28\nK28;160;95;38\n",
            ["TKN [Nm] 92 ShA"],
        ),
        (
            "Frequency inverters\nType;Rated current 4 kHz [A];Rated current 16 kHz [A]\nF1;3.4;2\nF2;5;3\n",
            ["Rated current 16 kHz [A]"],
        ),
        ("Series,Size,Price 50+ pcs,Price 1-9 pcs\nF,F37,400,500\nF,F47,380,480\n", ["Price 1-9 pcs"]),
        (
            "Type;kW 60 Hz;rpm 60 Hz;kW 50 Hz;rpm 50 Hz\nK71;0.44;1680;0.37;1380\nK80;0.9;1700;0.75;1400\n",
            ["kW 50 Hz", "rpm 50 Hz"],
        ),
    ],
)
def test_of_two_columns_for_one_figure_the_safer_is_offered_first(importing, text, safest):
    for command in ("import", "add"):
        done = importing(text, "--json", command=command)
        assert sorted(one.partition("=")[0] for one in first_answers(done)) == safest


def test_a_list_in_hp_with_prices_is_of_gearmotors(importing):
    rows = "GM0,0.5,175,144,400\nGM1,0.5,88,286,450\nGM2,1,58,869,500\nGM3,1,44,1146,550\nGM4,2,88,1146,600\n"
    assert importing("Model,HP,Output RPM,Torque (in-lb),Price\n" + rows).code == 0
    assert torques() == pytest.approx([one * LB_IN for one in (144, 286, 869, 1146, 1146)], rel=5e-3)


def test_a_row_with_no_ratio_does_not_take_the_one_below(importing):
    done = importing("Size,Ratio,M2 [Nm],n1 [rpm]\n050,,71,1400\n050,10,72,1400\n050,15,74,1400\n")
    assert done.code == 2 and "line 2" in done.err and "no ratio" in done.err
