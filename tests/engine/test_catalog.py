import pytest

from engine import TableError, calculate, load_catalog
from engine.catalog.loader import SHIPPED

FAN = {"job": "size", "power_kw": 2, "driver_rpm": 1750, "driven_rpm": 900, "duty": "light", "hours": 8, "section": "A"}


def test_an_operator_replaces_the_stock(tmp_path):
    (tmp_path / "pulleys_inch.csv").write_text("outside_in\n4,25\n8\n")
    (tmp_path / "belts.csv").write_text(
        "Mi inventario\n\nDesignation;Section;Pitch_Length_mm\r\nA57;A;1480,0\r\n", "utf-16"
    )
    drive = calculate(FAN, load_catalog(tmp_path))["options"][0]
    assert (drive["belt"], drive["driver_pulley"]["outside_mm"], drive["driven_pulley"]["outside_mm"]) == (
        "A57",
        107.95,
        203.2,
    )


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("pulleys_inch.csv", "outside_in\n4\ncinco\n", "line 3: outside_in is 'cinco'"),
        ("pulleys_inch.csv", "diametro\n4\n", "no rows under a heading with outside_in"),
        ("belts.csv", "designation,section,pitch_length_mm\nA57,A,1.480\n", "without thousands marks"),
        ("belts.csv", "designation,section,pitch_length_mm\nQ57,Q,1480\n", "section is 'Q'"),
        ("belts.csv", "designation,section,pitch_length_mm\nB57,A,1480\n", "must be A and a number"),
        ("belts.csv", "designation,section\nA57,A\n", "no pitch_length_mm column"),
        ("service_factors.csv", "duty,column,short_day,middle_day,long_day\nlight,normal,1,1,1\n", "every duty"),
        ("poleas.csv", "outside_in\n4\n", "replaces no table"),
    ],
)
def test_a_bad_table_is_named_with_its_line(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(TableError, match=message):
        load_catalog(tmp_path)


def test_tables_hold_no_python_and_are_all_documented():
    assert not list(SHIPPED.rglob("*.py"))
    readme = (SHIPPED / "README.md").read_text("utf-8")
    assert [path.name for path in SHIPPED.glob("*.csv") if path.name not in readme] == []
