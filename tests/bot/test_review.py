"""The support pages, served by the real process."""

import csv
import io
import re
import shutil
import time

import httpx
import pytest

from bot.review.app import PRIVATE
from bot.store import access, erasure, log
from bot.store.chats import Person
from bot.store.database import transaction
from dialogs.world import Event
from tests.dialogs.conversation import FAN, PUMP

MARKUP = "<script>alert(1)</script>"
DAY = 86400


@pytest.fixture
def chat(turns):
    def chat(chat_id, name, *lines, role=None, ago=0):
        for line in lines:
            with transaction(turns.db):
                _, turn = turns.take(Person(chat_id, name), Event("text", line, time.time() - ago), role)
        return turn

    chat(1, "Ángela", "torno de 2 hp", ago=10 * DAY)
    chat(2, "Beto", "compresor de pistón 5 hp de 1750 a 800 rpm 8 horas")
    chat(3, "Carla", PUMP, "Cotizar", "Molinos", "Emitir cotización", role="sales")
    chat(4, MARKUP, f"=1+1 {MARKUP}", "/calcular", "una zarandeadora", "/asesor")
    return chat


@pytest.fixture
def link(telegram, start, chat):
    server = start("review", "--port", 0)
    return telegram.wait(lambda: re.search(r"http://127\.0\.0\.1:\d+/entrar/\S+(?=\n)", server.log))[0]


@pytest.fixture
def stranger(link):
    with httpx.Client(base_url=link.partition("/entrar")[0], follow_redirects=True, timeout=30) as client:
        yield client


@pytest.fixture
def desk(stranger, link):
    stranger.token = re.search(r'name="token" value="(\w+)"', stranger.post(link).text)[1]
    return stranger


def listed(desk, **query):
    return [int(number) for number in re.findall(r'href="/conversacion/(\d+)"', desk.get("/", params=query).text)]


def routes(method=None):
    return [(methods[0], path.replace("{id:int}", "1")) for path, _, methods in PRIVATE if method in (None, *methods)]


def test_no_route_shows_anything_without_a_session(stranger):
    for cookie in ("", "correabot_session=guess"):
        for method, path in routes():
            response = stranger.request(method, path, headers={"Cookie": cookie})
            assert (response.status_code, "Ángela" in response.text) == (401, False), path


def test_a_link_survives_a_preview_and_works_once(stranger, link):
    assert [stranger.request(method, link).status_code for method in ("GET", "HEAD", "GET")] == [200] * 3
    assert stranger.get("/").status_code == 401
    assert "Beto" in stranger.post(link).text
    assert httpx.post(link).status_code == 401


def test_links_and_sessions_expire_and_are_not_each_other(stranger, turns):
    db, now = turns.db, time.time()
    assert stranger.post(f"/entrar/{access.sign_in_code(db, None, now - 601)}").status_code == 401
    assert stranger.post(f"/entrar/{access.invite(db, 'support', now + 60)}").status_code == 401
    old = access.sign_in(db, access.sign_in_code(db, None, now - DAY), now - DAY)
    for cookie in (old, access.sign_in_code(db, None, now)):
        assert stranger.get("/", headers={"Cookie": f"correabot_session={cookie}"}).status_code == 401


def test_a_session_from_the_bot_ends_with_the_role(stranger, turns, chat):
    code = access.invite(turns.db, "support", time.time() + 60)
    link = chat(9, "Sol", f"/start {code}", "/panel").replies[0].text.splitlines()[-1]
    assert link.rpartition("/")[2] not in str(list(log.export(turns.db)))
    assert "Beto" in stranger.post(link).text
    access.revoke(turns.db, 9)
    assert stranger.get("/").status_code == 401


def test_forms_resist_cross_site_posts(desk):
    for _, path in routes("POST"):
        assert desk.post(path, data={"nota": "x"}).status_code == 403
        assert desk.post(path, data={"token": desk.token}, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert desk.post("/salir", data={"token": desk.token}).status_code == 401


def test_search_and_filters(desk):
    today = time.strftime("%Y-%m-%d", time.localtime(time.time() - DAY))
    assert listed(desk) == [4, 3, 2, 1]
    assert listed(desk, q="PISTONES compresor", persona="beto") == listed(desk, q="piston", resultado="answered") == [2]
    assert listed(desk, persona="angela") == listed(desk, hasta=today) == listed(desk, resultado="abandoned") == [1]
    assert listed(desk, desde=today) == [4, 3, 2]
    assert listed(desk, q="b-58") == listed(desk, resultado="quoted") == listed(desk, flujo="quote") == [3]
    assert listed(desk, resultado="missed") == listed(desk, resultado="person") == [4]
    for odd in ('" OR *', "NEAR(", "'; DROP TABLE messages; --", "\x00", "9" * 30):
        assert desk.get("/", params=dict.fromkeys(("q", "persona", "desde", "antes", "flujo"), odd)).status_code == 200
    assert [desk.get(f"/conversacion/{number}").status_code for number in (99, 10**30)] == [404, 404]


def test_paging(desk, chat):
    for chat_id in range(10, 40):
        chat(chat_id, "Ana", FAN)
    for query in ({}, {"q": "ventilador"}):
        assert listed(desk, **query) == list(range(34, 9, -1))
        assert listed(desk, antes=10, **query)[:5] == [9, 8, 7, 6, 5]


def test_a_conversation_shows_what_was_understood_calculated_quoted_and_sent(desk, turns):
    page = desk.get("/conversacion/3").text
    for words in ("Entendido: bomba centrífuga; 10 HP", "8,95 kW de diseño", 'href="/cotizacion/1.pdf"'):
        assert words in page
    assert desk.get("/cotizacion/1.pdf").content.startswith(b"%PDF")
    log.attach(turns.db, 1, 1, b"\xff\xd8\xff photo")
    log.attach(turns.db, 2, 1, MARKUP.encode())
    assert '<img src="/archivo/1"' in desk.get("/conversacion/1").text
    assert [desk.get(f"/archivo/{number}").headers["content-type"] for number in (1, 2)] == [
        "image/jpeg",
        "application/octet-stream",
    ]


def test_markup_and_formulas_stay_text(desk):
    desk.post("/conversacion/4", data={"token": desk.token, "nota": f"@x </textarea>{MARKUP}", "revision": "flagged"})
    assert listed(desk, revision="flagged") == [4]
    for path in ("/", "/conversacion/4", "/cifras", f"/?q={MARKUP}"):
        page = desk.get(path).text
        assert "&lt;script&gt;" in page
        assert "<script" not in page
    data = desk.get("/conversaciones.csv").content
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=";"))
    assert data.startswith("\ufeffConversación;".encode())
    assert rows[1][3] == f"'=1+1 {MARKUP}"
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))]


def test_figures_and_teaching_a_machine(desk, chat):
    page = desk.get("/cifras").text
    for words in ("<strong>4</strong>", "<strong>50 %</strong>", "Velocidad del motor", "B58", ">zarandeadora<"):
        assert words in page
    desk.post("/maquinas", data={"token": desk.token, "nombre": "una zarandeadora", "clase": "heavy"})
    assert "zarandeadora (como trabajo pesado)" in chat(7, "Ana", "Zarandeadoras de 3 hp").replies[0].text
    desk.post("/maquinas/olvidar", data={"token": desk.token, "nombre": "zarandeadora"})
    assert chat(8, "Ana", "zarandeadora de 3 hp").state.asking == "machine"
    for name in ("5 hp", "trituradora", "bomba", "motor"):
        assert desk.post("/maquinas", data={"token": desk.token, "nombre": name, "clase": "light"}).status_code == 400


def test_erasure_and_retention_empty_the_search_and_keep_quotations(desk, turns, chat):
    chat(3, "Carla", "/borrar", "Sí, borrar todo")
    assert listed(desk, q="centrifuga", resultado="quoted") == listed(desk, persona="carla") == []
    assert desk.get("/cotizacion/1.pdf").status_code == 200
    while erasure.expire(turns.db, time.time() - 5 * DAY):
        pass
    assert (listed(desk), listed(desk, q="torno")) == ([4, 2], [])


def test_the_bot_applies_the_retention_setting(telegram, start, turns, chat):
    start(retention_days=5)
    assert telegram.wait(lambda: not log.exists(turns.db, 1) and log.exists(turns.db, 2))


BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


@pytest.mark.skipif(BROWSER is None, reason="no Chromium on PATH, so the pages were not tried in a browser")
def test_in_a_browser_at_phone_width(link):
    from playwright.sync_api import expect, sync_playwright

    def fits():
        return page.evaluate("() => document.documentElement.scrollWidth") <= 360

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=BROWSER)
        page, requested = browser.new_page(viewport={"width": 360, "height": 740}), []
        page.on("request", lambda request: requested.append(request.url))
        page.goto(link)
        page.get_by_role("button", name="Entrar").click()
        page.get_by_role("searchbox").fill("centrífuga 600")
        page.get_by_role("button", name="Buscar").click()
        expect(page.get_by_role("listitem")).to_have_count(1)
        assert fits()
        page.get_by_role("link", name="Carla").click()
        page.get_by_label("Nota").fill("Llamar el lunes")
        page.get_by_role("button", name="Guardar").click()
        page.wait_for_url("**#revision")
        page.reload()
        expect(page.get_by_label("Nota")).to_have_value("Llamar el lunes")
        assert fits()
        page.get_by_role("link", name="Cifras").click()
        expect(page.get_by_role("heading", name="Cifras")).to_be_visible()
        assert fits()
        browser.close()
    assert all(url.startswith("http://127.0.0.1:") for url in requested)
