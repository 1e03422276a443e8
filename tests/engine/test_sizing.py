from decimal import Decimal

import pytest

from engine import calculate
from engine.design.cost import Offer

PUMP = {
    "job": "size",
    "power_kw": 7.46,
    "driver_rpm": 1160,
    "driven_rpm": 600,
    "machine": "centrifugal_pump",
    "hours": 24,
}
OWN = {"section": "B", "driver_pulley": {"outside_mm": 139.7}, "centre_mm": 450}


def first(prices=None, **changes):
    result = calculate({key: value for key, value in (PUMP | changes).items() if value is not None}, prices=prices)
    return result.get("error") or result["options"][0]


def size_of(pulley):
    return pulley["pitch_mm"] if pulley["by_pitch"] else round(pulley["outside_mm"] / 25.4, 1)


# Each was read as a salesperson would (model-labelled). A change of ranking must be read again.
EVERYDAY = [
    (0.25, 1725, 600, "fan", 8, (1, "A58", 3.5, 9.5)),
    (0.5, 1750, 450, "dough_mixer", 6, (1, "Z56", 2.5, 9)),
    (0.75, 3450, 1750, "centrifugal_pump", 8, (1, "A55", 4, 7.5)),
    (1, 1750, 875, "fan", 12, (1, "B62", 5.5, 10.5)),
    (1.5, 1750, 350, "conveyor", 8, (1, "A88", 4, 19)),
    (2, 1750, 700, "piston_compressor", 8, (1, "A62", 4.5, 11)),
    (3, 3450, 4000, "circular_saw", 8, (2, "A35", 4, 3.5)),
    (5, 1750, 800, "piston_compressor", 8, (2, "A62", 5, 10.5)),
    (5, 1450, 1450, "centrifugal_pump", 12, (2, "A54", 5.5, 5.5)),
    (7.5, 1750, 1100, "fan", 24, (2, "A63", 6.5, 10)),
    (10, 1160, 600, "centrifugal_pump", 24, (2, "B85", 8, 15)),
    (15, 1750, 2900, "hammer_mill", 12, (3, "A64", 10.5, 6.5)),
    (20, 1750, 900, "piston_compressor", 16, (3, "B85", 8, 15)),
    (25, 1460, 500, "bucket_elevator", 16, (4, "B117", 8, 23)),
    (30, 1770, 1200, "fan", 24, (4, "B84", 9, 13)),
    (40, 1460, 280, "crusher", 16, (4, "C224", 9.5, 48)),
    (50, 1770, 1450, "centrifugal_pump", 24, (6, "B90", 10, 12)),
    (75, 1180, 300, "crusher", 12, (5, "C268", 14, 54)),
    (100, 1480, 740, "fan", 24, (4, "SPB3650", 315, 630)),
    (150, 1780, 600, "crusher", 16, (6, "SPC4250", 265, 800)),
]


@pytest.mark.parametrize(("hp", "motor", "wanted", "machine", "hours", "sold"), EVERYDAY)
def test_everyday_drives(hp, motor, wanted, machine, hours, sold):
    drive = first(power_kw=hp * 0.746, driver_rpm=motor, driven_rpm=wanted, machine=machine, hours=hours)
    assert (drive["count"], drive["belt"], size_of(drive["driver_pulley"]), size_of(drive["driven_pulley"])) == sold
    assert not {"speed_off", "motor_pulley_small", "many_belts", "centre_short", "arc_small"} & set(drive["warnings"])


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"hours": 9.9}, 1.0),
        ({"hours": 10}, 1.1),
        ({"hours": 16}, 1.1),
        ({"hours": 16, "catalog": "dunlop"}, 1.2),
        ({"hours": 8, "catalog": "dunlop"}, 1.1),
        ({"power_kw": 7.6}, 1.3),
        ({"start": "heavy"}, 1.3),
        ({"section": "SPA"}, 1.3),
        ({"section": "SPA", "start": "soft"}, 1.2),
        ({"section": "BX"}, 1.2),
        ({"idler": "outside_tight"}, 1.4),
        ({"idler": "inside_slack"}, 1.2),
        ({"impact": True}, 2.0),
        ({"impact": True, "service_factor": 1.15}, 1.15),
        ({"machine": "quarry", "duty": "light"}, 1.5),
        ({"machine": "punch"}, 1.4),
        ({"machine": None, "duty": "heavy"}, 1.4),
    ],
)
def test_service_factor(changes, factor):
    assert first(**changes)["service_factor"] == factor


def test_missing_hours_are_taken_as_the_longest_day_and_said_so():
    drive = first(hours=None)
    assert drive["service_factor"] == 1.2
    assert "hours_assumed" in drive["warnings"]


def test_rating_at_the_edges_of_a_table(catalog):
    table = catalog.sections["A"].ratings["rexon"]
    assert table.base(80, 100) == pytest.approx(0.21 / 2)
    assert table.base(360, 600) == pytest.approx(3.17)
    assert table.base(62, 200) == pytest.approx(0.13)
    assert table.base(53, 1450) is None
    assert table.base(180, 3300) is None
    assert table.addition(1.496, 1450) == table.addition(1.5, 1450) > table.addition(1.49, 1450)


def test_a_speed_up_drive_is_rated_on_its_small_pulley():
    small, large = {"outside_mm": 139.7}, {"outside_mm": 266.7}
    down = first(**OWN, driven_pulley=large)
    up = first(**OWN | {"driver_pulley": large}, driven_pulley=small, driver_rpm=down["driven_rpm"], driven_rpm=None)
    assert up["kw_per_belt"] == pytest.approx(down["kw_per_belt"], abs=1e-3)


def test_the_machines_pulley_may_be_the_fixed_one():
    drive = first(section="B", driven_pulley={"outside_mm": 266.7})
    assert drive["driver_pulley"]["outside_mm"] == 139.7


def test_off_speed_gives_the_diameter_to_have_made():
    drive = first(section="B", driver_pulley={"outside_mm": 152.4})
    assert drive["exact_outside_mm"] == pytest.approx(144 * 1160 / 600 + 8.4)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        (OWN | {"centre_mm": 230}, "centre_short"),
        (OWN | {"centre_mm": 1200}, "centre_long"),
        (OWN | {"driven_rpm": 200, "centre_mm": 520}, "arc_small"),
        ({"section": "A", "driver_pulley": {"outside_mm": 88.9}}, "motor_pulley_small"),
        ({"section": "A", "power_kw": 1, "driver_pulley": {"outside_mm": 71}}, "rating_estimated"),
        (
            {"section": "B", "driver_rpm": 3450, "driven_rpm": 1750, "driver_pulley": {"pitch_mm": 140}},
            "balance_dynamically",
        ),
        (
            {"section": "SPZ", "driver_rpm": 4500, "driven_rpm": 2250, "driver_pulley": {"pitch_mm": 140}},
            "belt_too_fast",
        ),
        (OWN | {"power_kw": 0.2}, "lightly_loaded"),
        (OWN | {"fixed_centres": True}, "idler_needed"),
        ({"section": "D", "power_kw": 60}, "check_by_stretch"),
        ({"section": "5V", "power_kw": 30}, "confirm_stock"),
        ({"section": "B", "machine": "piston_compressor", "power_kw": 15, "centre_mm": 1000}, "banded_suits"),
    ],
)
def test_warning(changes, warning):
    assert warning in first(**changes)["warnings"]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"driven_rpm": 100}, "ratio_too_high"),
        ({"power_kw": 1400}, "beyond_tables"),
        ({"max_pulley_mm": 100}, "no_option"),
        (OWN | {"centre_mm": 150}, "pulleys_touch"),
        (OWN | {"centre_mm": 9000}, "no_belt"),
        (OWN | {"power_kw": 90}, "too_many_belts"),
        (OWN | {"max_pulley_mm": 120}, "pulley_over_limit"),
        ({"section": "A", "catalog": "dunlop"}, "no_catalog"),
        ({"section": "Y"}, "not_rated"),
        ({"machine": "teleporter"}, "unknown_machine"),
        ({"center_mm": 450}, "invalid_request"),
        ({"power_kw": True}, "invalid_request"),
        ({"service_factor": 0.5}, "invalid_request"),
        ({"driven_rpm": None}, "missing"),
    ],
)
def test_refusal(changes, code):
    assert first(**changes)["code"] == code


def test_a_refusal_names_the_constraint_that_is_in_the_way():
    assert first(centre_mm=60, max_pulley_mm=2000)["blocking"] == ["centre_mm"]


def test_a_pulley_off_the_table_still_gets_its_belt_and_speed():
    refusal = first(section="A", driver_pulley={"outside_mm": 50.8}, driven_pulley={"outside_mm": 152.4}, centre_mm=400)
    assert (refusal["code"], refusal["belt"]) == ("no_rating", "A42")
    assert refusal["driven_rpm"] == pytest.approx(1160 * 44.2 / 145.8)


def test_an_inch_pulley_is_never_supposed_to_have_wedge_grooves():
    assert first(power_kw=11, driver_pulley={"outside_mm": 101.6})["section"] == "A"


def test_too_few_grooves_bring_cogged_belts():
    drive = first(**OWN, grooves=3)
    assert (drive["belt"], drive["count"], drive["catalog"]) == ("BX58", 3, "rma")


def test_cogged_wedge_belts_are_credited_no_more_power():
    pulleys = {"driver_pulley": {"pitch_mm": 125}, "driven_pulley": {"pitch_mm": 250}}
    assert first(belt="XPA1600", **pulleys)["kw_per_belt"] == first(belt="SPA1600", **pulleys)["kw_per_belt"]


def test_narrow_inch_belts_close_on_outside_diameters():
    drive = first(belt="3V500", driver_pulley={"outside_mm": 127}, driven_pulley={"outside_mm": 127}, driven_rpm=None)
    assert drive["centre_mm"] == pytest.approx((1270 - 3.141593 * 127) / 2, abs=0.01)


def test_a_flat_pulley_lowers_the_rating():
    flat = first(**OWN, flat_pulley=True)
    assert flat["driven_pulley"]["pitch_mm"] > flat["driven_pulley"]["outside_mm"]
    assert flat["rating"]["arc_factor"] == pytest.approx(0.79, abs=0.01)


def test_banded_belts_keep_to_their_range():
    drive = first(banded=True)
    assert int(drive["belt"][1:]) >= 87
    assert drive["count"] >= 2
    assert drive["driver_pulley"]["pitch_mm"] >= 140


def test_a_belt_in_stock_beats_one_that_is_not():
    prices = {"B58": Offer(Decimal(100), 3), "B59": Offer(Decimal(120), 12)}
    assert first(prices, **OWN)["belt"] == "B59"
    assert first(prices | {"B58": Offer(Decimal(100), 4)}, **OWN)["belt"] == "B58"


def test_real_cost_ranks_and_a_missing_price_is_never_cheap():
    b = {"B85": Offer(Decimal(900)), "polea 8in 2B": Offer(Decimal(900)), "polea 15in 2B": Offer(Decimal(900))}
    a = {"A60": Offer(Decimal(10)), "polea 5in 5A": Offer(Decimal(10))}
    assert first(a | b)["belt"] == "B85"
    assert first(a | b | {"polea 9.5in 5A": Offer(Decimal(10))})["belt"] == "A60"
    assert first(a | b | {"polea 9.5in 5A": Offer(Decimal(10), 0)})["belt"] == "B85"


def test_a_list_of_other_parts_changes_nothing():
    assert first({"SPC9000": Offer(Decimal(1))}) == first()
