"""What holds for any request. A refusal satisfies most of it, so each test also demands its share of answers."""

import json
import math
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import calculate, load_catalog
from engine.design.layout import named
from engine.design.search import Search
from engine.jobs.size import loads
from engine.refusal import MESSAGES
from engine.request import Request
from engine.run import as_json

CATALOG = load_catalog()
LOAD = {"job", "power_kw", "driver_rpm", "driven_rpm", "machine", "hours", "start"}


class Tally(Counter):
    """Calculates, and counts the outcomes by refusal code."""

    def calculate(self, request):
        result = calculate(request)
        self[result["error"]["code"] if "error" in result else "answered"] += 1
        return result

    def options(self, request):
        """Empty for a refusal, which an everyday load with no constraint on its drive must never get."""
        result = self.calculate(request)
        if request.keys() <= LOAD and request["power_kw"] <= 30 and request["driven_rpm"] <= 3000:
            assert "error" not in result
        assert "error" in result or result["options"]
        return result.get("options", [])


def answers_at_least(share):
    """Hands a property one `Tally` for all its examples, and fails it if too few were answered."""

    def decorate(holds):
        def test():
            tally = Tally()
            holds(tally)
            assert tally["answered"] / tally.total() >= share, tally

        return test

    return decorate


@st.composite
def sizings(draw):
    rpm = draw(st.sampled_from([720, 960, 1160, 1450, 1750, 2900, 3450]))
    request = {
        "job": "size",
        "power_kw": round(math.exp(draw(st.floats(-2, 5))), 3),
        "driver_rpm": rpm,
        "driven_rpm": round(rpm / draw(st.floats(0.5, 7.5)), 1),
        "machine": draw(st.sampled_from(sorted(CATALOG.machines))),
        "hours": draw(st.integers(1, 24)),
    }
    extras = {
        "start": st.sampled_from(["soft", "heavy"]),
        "centre_mm": st.integers(200, 2500),
        "section": st.sampled_from(sorted(CATALOG.sections)),
        "driver_pulley": st.sampled_from([{"outside_mm": 25.4 * size} for size in (2.5, 3, 4, 5.5, 8, 12)]),
        "max_pulley_mm": st.integers(200, 1200),
    }
    for key in draw(st.sets(st.sampled_from(sorted(extras)), max_size=2)):
        request[key] = draw(extras[key])
    return request


def as_given(pulley):
    return {"pitch_mm": pulley["pitch_mm"]} if pulley["by_pitch"] else {"outside_mm": pulley["outside_mm"]}


def as_built(request, drive):
    load = {key: request[key] for key in ("power_kw", "driver_rpm", "machine", "hours", "start") if key in request}
    return load | {"belt": drive["belt"]} | {key: as_given(drive[key]) for key in ("driver_pulley", "driven_pulley")}


@answers_at_least(0.6)
@settings(max_examples=400)
@given(sizings())
def test_every_option_carries_its_power_on_stock_parts_and_closes(tally, request):
    options = tally.options(request)
    assert len({drive["section"] for drive in options}) == len(options) <= 3
    for drive in options:
        section, centre = CATALOG.sections[drive["section"]], drive["centre_mm"]
        d1, d2 = drive["driver_pulley"]["pitch_mm"], drive["driven_pulley"]["pitch_mm"]
        assert drive["count"] * drive["kw_per_belt"] >= request["power_kw"] * drive["service_factor"] - 1e-3
        assert drive["belt"] in [belt.name for belt in section.belts]
        length = 2 * centre + math.pi * (d1 + d2) / 2 + (d1 - d2) ** 2 / (4 * centre)
        assert length == pytest.approx(drive["pitch_length_mm"], abs=0.01)
        assert centre > (drive["driver_pulley"]["outside_mm"] + drive["driven_pulley"]["outside_mm"]) / 2
        assert centre == pytest.approx(request.get("centre_mm", centre), rel=0.1001)
        error = abs(drive["driven_rpm"] / request["driven_rpm"] - 1)
        assert error <= 0.02001 or ("speed_off" in drive["warnings"] and drive["exact_outside_mm"])
        for pulley in (drive["driver_pulley"], drive["driven_pulley"]):
            assert pulley["outside_mm"] <= request.get("max_pulley_mm", math.inf)
            if not pulley["own"]:
                assert pulley["pitch_mm"] >= section.min_pitch_mm
                assert pulley["pitch_mm"] in section.metric_pulleys or pulley["outside_mm"] in CATALOG.inch_pulleys_mm
        assert "driver_pulley" in request or drive["belt_speed_m_s"] <= 30


@answers_at_least(0.6)
@settings(max_examples=200)
@given(sizings())
def test_every_drive_that_size_offers_passes_check(tally, request):
    for drive in tally.options(request):
        checked = calculate({"job": "check", "count": drive["count"]} | as_built(request, drive))
        assert (checked["verdict"], checked["belts_needed"]) == ("ok", drive["count"])


@answers_at_least(0.6)
@settings(max_examples=200)
@given(sizings(), st.floats(1, 3))
def test_more_power_never_needs_fewer_belts(tally, request, times):
    for drive in tally.options(request):
        more = {"job": "check", "count": 1} | as_built(request, drive) | {"power_kw": request["power_kw"] * times}
        needed = calculate(more)["belts_needed"]
        assert needed >= drive["count"]
        assert needed > (drive["count"] - 1) * times  # one belt fewer was too few, and the need grows in proportion


@answers_at_least(0.6)
@settings(max_examples=150)
@given(sizings().filter(lambda request: "driver_pulley" not in request))
def test_the_pruned_search_leads_with_what_the_exhaustive_one_would(tally, request):
    parsed = Request.parse(request)
    candidates = loads(parsed, CATALOG, named(parsed, CATALOG)[0])
    exhaustive = Search(candidates, None, {})
    exhaustive._faultless = list
    assert [as_json(one.load.drive(one.layout, one.belts)) for one in exhaustive.options()[:1]] == (
        tally.options(request)[:1]
    )


figures = st.one_of(st.floats(), st.integers(-5, 5000), st.sampled_from([1, 4, 24, 100, 160, 450, 1750]))
diameters = st.integers(15, 900)
pulleys = st.one_of(
    st.fixed_dictionaries({"outside_mm": diameters}),
    st.fixed_dictionaries({"pitch_mm": diameters}),
    st.builds(lambda mm, gap: {"outside_mm": mm + gap, "pitch_mm": mm}, diameters, st.integers(-5, 40)),
)
VALID = {
    "power_kw": st.floats(0.01, 300),
    "driver_rpm": st.integers(1, 9000),
    "driven_rpm": st.integers(1, 9000),
    "duty": st.just("heavy"),
    "driver_pulley": pulleys,
    "driven_pulley": pulleys,
    "centre_mm": st.integers(20, 4000),
    "count": st.integers(1, 9),
    "section": st.sampled_from([*sorted(CATALOG.aliases), "Q"]),
    "driver_teeth": st.integers(8, 90),
    "driven_teeth": st.integers(8, 90),
    "profile": st.sampled_from(["XL", "H", "8M", "T5"]),
}
ODD = {
    "belt": st.sampled_from(["A62", "SPB4500", "3V500", "4L230", "Y20", "960-8M", "B15", "x"]),
    "method": st.just("quick"),
    "catalog": st.sampled_from(["rexon", "dunlop", "challenge", "rma"]),
    "banded": st.just(True),
    "flat_pulley": st.just(True),
    "hours": figures,
    "span_mm": figures,
    "arc_deg": figures,
    "new_driver_rpm": figures,
    "outside_length_mm": figures,
    "max_pulley_mm": figures,
}
JOBS = ["size", "check", "speed", "length", "tension", "identify", "compound", "timing"]
usual_sections = st.sampled_from(["A", "B", "SPA"])


@st.composite
def everyday(draw, job):
    """A request that this job must answer."""
    request = {
        "job": job,
        "power_kw": draw(st.floats(0.2, 2 if job == "timing" else 10)),
        "driver_rpm": draw(st.integers(900, 1800)),
        "duty": "heavy",
    }
    if job == "identify":
        return request | {"section": draw(usual_sections), "inside_length_mm": draw(st.integers(800, 3000))}
    if job == "timing":
        teeth = {"driver_teeth": draw(st.integers(18, 30)), "driven_teeth": draw(st.integers(18, 60))}
        return request | teeth | {"profile": "H", "centre_mm": draw(st.integers(300, 600))}
    ratio = draw(st.floats(5, 20) if job == "compound" else st.floats(1, 3))
    if job in ("size", "compound"):
        return request | {"driven_rpm": request["driver_rpm"] / ratio}
    small = draw(st.integers(140, 180))
    request |= {"section": draw(usual_sections), "driver_pulley": {"outside_mm": small}}
    if job == "speed":
        return request | {"driven_rpm": request["driver_rpm"] / ratio}
    centre, count = draw(st.integers(500, 1000)), draw(st.integers(1, 6))
    return request | {"driven_pulley": {"outside_mm": small * ratio}, "centre_mm": centre, "count": count}


change = st.one_of(*(st.tuples(st.just(key), values) for key, values in (VALID | ODD).items()))
arbitrary = st.fixed_dictionaries(VALID)


@pytest.mark.parametrize("job", JOBS)
def test_any_request_gets_a_result_or_a_named_refusal(job):
    """An everyday request must be answered. It and an arbitrary one are then tried with keys changed or left out."""

    @answers_at_least(0.1)  # of the spoilt ones; about half are, but so few examples scatter widely
    @settings(max_examples=80)
    @given(everyday(job), st.lists(change, max_size=2), st.sets(st.sampled_from(sorted(VALID)), max_size=3), arbitrary)
    def holds(tally, sound, changes, left_out, wild):
        def spoilt(request):
            return {key: value for key, value in request.items() if key not in left_out} | dict(changes)

        answer = calculate(sound)
        assert "error" not in answer
        short_of_one = (calculate({key: sound[key] for key in sound if key != gone}) for gone in sound)
        for result in (answer, tally.calculate(spoilt(sound)), calculate(spoilt({"job": job} | wild)), *short_of_one):
            json.dumps(result, allow_nan=False)
            assert "error" not in result or result["error"]["code"] in MESSAGES

    holds()
