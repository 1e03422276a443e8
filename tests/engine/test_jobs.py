import math

import pytest

from engine import calculate
from engine.fitting import fitting

COMPRESSOR = {
    "power_kw": 3.73,
    "driver_rpm": 1750,
    "machine": "piston_compressor",
    "hours": 8,
    "belt": "A62",
    "count": 2,
    "driver_pulley": {"outside_mm": 101.6},
    "driven_pulley": {"outside_mm": 304.8},
}
FOUR_AND_EIGHT = {"driver_pulley": {"outside_mm": 101.6}, "driven_pulley": {"outside_mm": 203.2}}


def job(name, base=None, **request):
    return calculate(
        {"job": name} | {key: value for key, value in ((base or {}) | request).items() if value is not None}
    )


def test_verdicts_follow_the_load():
    at_limit = 3.73 / job("check", COMPRESSOR)["load"]
    verdicts = [job("check", COMPRESSOR, power_kw=at_limit * times)["verdict"] for times in (0.99, 1.05, 1.11)]
    assert verdicts == ["ok", "marginal", "overloaded"]


def test_every_remedy_carries_the_load_and_the_cheapest_is_first():
    remedies = job("check", COMPRESSOR)["remedies"]
    assert [remedy["kind"] for remedy in remedies] == ["cogged", "more_belts", "other_pulleys"]
    for drive in (remedy["drive"] for remedy in remedies):
        assert drive["count"] * drive["kw_per_belt"] >= drive["design_kw"]
    assert job("check", COMPRESSOR, grooves=3)["remedies"][0]["kind"] == "more_belts"


def test_a_sound_drive_needs_no_remedy():
    assert job("check", COMPRESSOR, count=3)["remedies"] == []


def test_check_works_from_a_section_and_a_distance():
    assert job("check", COMPRESSOR, belt=None, section="A", centre_mm=485)["drive"]["belt"] == "A62"


def test_speed_solves_each_of_the_four():
    assert job("speed", FOUR_AND_EIGHT, driver_rpm=1750)["driven_rpm"] == 875
    assert job("speed", FOUR_AND_EIGHT, driver_rpm=1725, section="A")["driven_rpm"] == pytest.approx(833.5, abs=0.1)
    assert job("speed", FOUR_AND_EIGHT, driven_rpm=875)["driver_rpm"] == 1750
    solved = job("speed", FOUR_AND_EIGHT, driver_pulley=None, driver_rpm=1750, driven_rpm=900)
    assert (solved["driver_pulley"]["outside_mm"], solved["driven_rpm"]) == (101.6, 875)
    assert solved["exact_outside_mm"] == pytest.approx(104.5, abs=0.1)


def test_a_new_motor_keeps_the_machines_speed():
    changed = job("speed", FOUR_AND_EIGHT, driver_rpm=3500, new_driver_rpm=1750)
    assert (changed["driver_pulley"]["outside_mm"], changed["driven_rpm"]) == (203.2, 1750)


def test_four_figures_that_disagree_are_refused():
    assert job("speed", FOUR_AND_EIGHT, driver_rpm=1750, driven_rpm=600)["error"]["code"] == "speeds_contradict"


def test_length_gives_the_neighbours():
    found = job("length", FOUR_AND_EIGHT, section="A", centre_mm=500)
    assert (found["shorter"]["belt"], found["belt"], found["longer"]["belt"]) == ("A55", "A56", "A57")
    assert job("length", FOUR_AND_EIGHT, belt="A20")["error"]["code"] == "belt_too_short"


def test_frequency_and_shaft_load():
    paper = {"section": "SPA", "count": 2, "power_kw": 5.94, "service_factor": 1.1, "driver_rpm": 1500}
    paper |= {"driver_pulley": {"pitch_mm": 158}, "arc_deg": 158, "span_mm": 480}
    tension = job("tension", paper)["tension"]
    assert tension["frequency_hz"] == pytest.approx(math.sqrt(235 / 0.12) / 0.96, rel=0.005)
    assert tension["shaft_load_n"] == pytest.approx(4 * 235 * math.sin(math.radians(79)), rel=0.005)
    assert job("tension", paper, tension_factor=2.02)["tension"]["static_n"] == pytest.approx(168, abs=1)


def test_without_the_power_the_makers_tables_answer():
    tension = job("tension", COMPRESSOR, power_kw=None)["tension"]
    challenge, bs3790 = tension["tables"]
    assert tension["static_n"] is None
    assert (challenge["min_n"], challenge["max_n"]) == pytest.approx((9.81, 14.71), abs=0.01)
    assert (bs3790["min_n"], bs3790["max_n"], bs3790["deflection_mm"]) == pytest.approx(
        (16, 24, tension["span_mm"] * 0.02), abs=0.001
    )


def test_tension_says_when_the_belts_are_overloaded():
    assert "overloaded" in job("tension", COMPRESSOR)["warnings"]
    assert "overloaded" in job("check", COMPRESSOR)["drive"]["warnings"]


def test_a_belt_that_is_too_fast_is_warned_of_even_without_a_rating():
    fast = COMPRESSOR | {"belt": "A90", "driver_rpm": 3450, "driver_pulley": {"outside_mm": 200}}
    assert job("tension", fast)["warnings"][:2] == ["no_rating", "belt_too_fast"]
    assert "belt_too_fast" in job("check", fast)["error"]["warnings"]


def test_e_has_no_fixed_force_figure():
    pulleys = {"driver_pulley": {"pitch_mm": 560}, "driven_pulley": {"pitch_mm": 900}}
    tension = job("tension", COMPRESSOR | pulleys, belt="E240", power_kw=60, driver_rpm=700)["tension"]
    assert tension["fixed_force_n"] is None
    assert tension["force_n"] == pytest.approx(0.064 * tension["static_n"], abs=1e-3)


@pytest.mark.parametrize(
    ("typed", "belt", "pitch_length", "equivalent"),
    [
        ("M-30", "Z30", 780, "M30"),
        ("a 40", "A40", 1050, "4L420"),
        ("BX52", "BX52", 1370, "B52"),
        ("B401", "B401", 10225, "BX401"),
        ("13x1250", "A49", 1280, "AX49"),
        ("17 X 1320 Li", "B52", 1370, "5L550"),
        ("AVX13x1250", "A47", 1230, "AX47"),
        ("SPZ-1270", "SPZ1270", 1270, "3V500"),
        ("5V1000", "5V1000", 2532, "SPB2530"),
        ("8VX2000", "8VX2000", 5064, "8V2000"),
        ("XPB 2000", "SPBX2000", 2000, "SPB2000"),
        ("3L300", "3L300", 757, "Z29"),
    ],
)
def test_identify(typed, belt, pitch_length, equivalent):
    found = job("identify", belt=typed)
    assert (found["belt"], round(found["pitch_length_mm"])) == (belt, pitch_length)
    assert equivalent in found["equivalents"]


@pytest.mark.parametrize(
    ("typed", "teeth"), [("240XL037", 120), ("HTD 960-8M-20", 120), ("8M 1200", 150), ("390 H", 78)]
)
def test_identify_a_timing_belt(typed, teeth):
    assert job("identify", belt=typed)["teeth"] == teeth


@pytest.mark.parametrize("typed", ["6205 2RS", "A32 o B52", "961-14M", "SPA 12"])
def test_what_is_not_one_belt_is_refused(typed):
    assert job("identify", belt=typed)["error"]["code"] == "unknown_belt"


def test_a_width_alone_does_not_choose_between_a_and_spa():
    assert "height_mm" in job("identify", top_width_mm=13, outside_length_mm=1268)["error"]["message"]
    assert job("identify", top_width_mm=13, height_mm=10, outside_length_mm=1268)["belt"] == "SPA1250"


@pytest.mark.parametrize("wanted", [35, 70, 150])
def test_the_second_stage_starts_from_the_firsts_true_speed_and_factor(wanted):
    first, second = job("compound", power_kw=1.5, driver_rpm=1750, driven_rpm=wanted, machine="conveyor", hours=12)[
        "stages"
    ]
    assert (second["driver_rpm"], second["service_factor"]) == (first["driven_rpm"], first["service_factor"])
    assert second["driven_rpm"] == pytest.approx(wanted, rel=0.02)


def test_timing_width_is_the_narrowest_that_carries_the_power():
    drive = {
        "profile": "L",
        "driver_teeth": 20,
        "driven_teeth": 40,
        "centre_mm": 300,
        "driver_rpm": 1750,
        "service_factor": 1.2,
    }
    assert [job("timing", drive, power_kw=kw)["belt"] for kw in (0.4, 0.746, 1.1)] == ["345L050", "345L075", "345L100"]
    assert job("timing", drive, power_kw=3)["error"]["code"] == "timing_overloaded"


def test_htd_power_is_not_rated():
    found = job("timing", profile="8M", driver_teeth=24, driven_teeth=48, centre_mm=335, power_kw=2, driver_rpm=1450)
    assert (found["belt"], found["width_mm"], found["teeth_in_mesh"]) == ("960-8M", None, 11)
    assert "power_not_rated" in found["warnings"]


def test_fitting(catalog):
    b = fitting(catalog, catalog.sections["BX"], 1520, 4)
    assert (b.fit_mm, b.tighten_mm, b.face_mm, b.module_spread) == (32, 51, 82, 2)
    spb = fitting(catalog, catalog.sections["SPB"], 12000, 2)
    assert (spb.travel_as, spb.fit_mm, spb.tighten_mm, spb.groove) == ("B", 38, 180, None)
