"""The support pages, used as a browser would use them."""

import html
import re
from contextlib import contextmanager
from html.parser import HTMLParser

import httpx


@contextmanager
def signed_in(link):
    with httpx.Client(base_url=link.partition("/entrar")[0], follow_redirects=True, timeout=30) as client:
        client.post(link)
        yield client


def serve(telegram, start):
    """Starts the pages, and gives their sign-in link."""
    server = start("review", "--port", 0)
    return telegram.wait(lambda: re.search(r"http://127\.0\.0\.1:\d+/entrar/\S+(?=\n)", server.log))[0]


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self._select = {}, None

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "input" and (attrs.get("type") != "checkbox" or "checked" in attrs):
            self.values[attrs["name"]] = attrs.get("value", "on")
        elif tag == "select":
            self._select = attrs["name"]
        elif tag == "option" and ("selected" in attrs or self._select not in self.values):
            self.values[self._select] = attrs["value"]


def fields(page):
    """What the page's forms would send."""
    parser = _Fields()
    parser.feed(page.text)
    return parser.values


def submit(desk, page, **changes):
    """Sends the page's form with those changes. None clears a checkbox."""
    data = {name: value for name, value in (fields(page) | changes).items() if value is not None}
    return desk.post(page.url.path, data=data)


def links(desk, conversation):
    return re.findall(r'href="(/mensaje/\d+)"', desk.get(f"/conversacion/{conversation}").text)


def words(page):
    return html.unescape(re.sub(r"<[^>]*>", "", page.text))
