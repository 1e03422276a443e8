"""A Bot API on loopback that keeps offsets, enforces Telegram's size limits and fails on demand.

With CORREABOT_TEST_TRAFFIC set to a folder, it records what passes, for CI to hold against the API's specification.
"""

import json
import os
import threading
import time
import uuid
from collections import defaultdict, deque
from contextlib import suppress
from dataclasses import dataclass
from email import message_from_bytes, policy
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count, islice
from pathlib import Path
from urllib.parse import parse_qsl, unquote

TOKEN = "123456:TEST-token_for_the_loopback_server_0"
ME = {"id": 123456, "is_bot": True, "first_name": "Correabot", "username": "prueba_bot"}
TRAFFIC = os.environ.get("CORREABOT_TEST_TRAFFIC")
PATIENCE_S = 60
HANG_UP = object()


class ApiError(Exception):
    def __init__(self, code, description="Error", **parameters):
        self.body = {"ok": False, "error_code": code, "description": description} | (
            {"parameters": parameters} if parameters else {}
        )


@dataclass(slots=True)
class Sent:
    at: float
    text: str
    buttons: dict
    file: bytes | str | None


class Telegram:
    def __init__(self, latency_s=0.0):
        self.latency_s = latency_s
        self.fault = lambda method, params: None  # may sleep, raise ApiError, or return HANG_UP
        self.sent, self.calls, self.files = defaultdict(list), defaultdict(list), {}
        self.updates, self.update_ids, self._ids = deque(), count(1000), count(1)
        self.total_sent, self._traffic = 0, []
        self._changed = threading.Condition()
        self._server = _Server(("127.0.0.1", 0), _Handler)
        self._server.telegram = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()
        if TRAFFIC:
            Path(TRAFFIC, f"{uuid.uuid4()}.json").write_text(json.dumps(self._traffic))

    def wait(self, condition):
        """Tests wait for a condition, never for a time. The deadline only ends one that has already failed."""
        deadline = time.monotonic() + PATIENCE_S
        while not (found := condition()):
            assert time.monotonic() < deadline, "it never happened"
            time.sleep(0.01)
        return found

    def message(self, chat_id, name="Ana", chat_type="private", **content):
        chat, user = (
            {"id": chat_id, "type": chat_type},
            {"id": abs(chat_id), "is_bot": False, "first_name": name, "username": f"u{abs(chat_id)}"},
        )
        return {"message_id": next(self._ids), "date": int(time.time()), "chat": chat, "from": user} | content

    def update(self, **content):
        update = {"update_id": next(self.update_ids)} | content
        self._record("type", "Update", update)
        return update

    def push(self, update):
        with self._changed:
            self.updates.append(update)
            self._changed.notify_all()
        return update

    def say(self, chat_id, text, **more):
        return self.push(self.update(message=self.message(chat_id, text=text, **more)))

    def tap(self, chat_id, data):
        message = self.message(chat_id)
        query = {
            "id": str(next(self._ids)),
            "from": message["from"],
            "chat_instance": "1",
            "message": message,
            "data": data,
        }
        return self.push(self.update(callback_query=query))

    def upload(self, chat_id, data, name=None):
        """A document if it has a name, else a photo."""
        file = {"file_id": f"file{next(self._ids)}", "file_unique_id": "u", "file_size": len(data)}
        self.files[file["file_id"]] = data
        content = {"document": file | {"file_name": name}} if name else {"photo": [file | {"width": 9, "height": 9}]}
        return self.push(self.update(message=self.message(chat_id, **content)))

    def reply_to(self, chat_id, action):
        seen = len(self.sent[chat_id])
        action()
        return self.wait(lambda: self.sent[chat_id][seen:])[0]

    def ask(self, chat_id, text, **more):
        return self.reply_to(chat_id, lambda: self.say(chat_id, text, **more))

    def button(self, chat_id, label):
        return next(sent.buttons[label] for sent in reversed(self.sent[chat_id]) if label in sent.buttons)

    def press(self, chat_id, label):
        return self.reply_to(chat_id, lambda: self.tap(chat_id, self.button(chat_id, label)))

    def heard(self, chat_id, words):
        return self.wait(lambda: next((sent for sent in self.sent[chat_id] if words in sent.text), None))

    def texts(self, chat_id):
        return [sent.text for sent in self.sent[chat_id]]

    def _record(self, kind, name, value):
        if TRAFFIC and len(self._traffic) < 300:
            self._traffic.append([kind, name, value])

    def call(self, method, params):
        self._record(
            "method", method, {key: "<file>" if isinstance(value, bytes) else value for key, value in params.items()}
        )
        if not method.startswith("send"):
            self.calls[method].append(params)
        time.sleep(self.latency_s)
        if self.fault(method, params) is HANG_UP:
            return HANG_UP
        match method:
            case "getMe":
                return ME
            case "getUpdates":
                return self._get_updates(params)
            case "sendMessage" | "sendPhoto" | "sendDocument":
                return self.deliver(method, params)
            case "getFile":
                return {"file_id": params["file_id"], "file_unique_id": "u", "file_path": params["file_id"]}
            case "answerCallbackQuery" | "setMyCommands" | "deleteWebhook" | "setWebhook":
                return True
        raise ApiError(404, "Not Found")

    def _get_updates(self, params):
        def confirmed():
            while self.updates and self.updates[0]["update_id"] < int(params.get("offset", 0)):
                self.updates.popleft()
            return self.updates

        with self._changed:
            self._changed.wait_for(confirmed, min(float(params.get("timeout", 0)), 1))
            return list(islice(self.updates, 100))

    def deliver(self, method, params):
        text, chat_id = params.get("text") or params.get("caption", ""), int(params["chat_id"])
        rows = json.loads(params.get("reply_markup", "{}")).get("inline_keyboard", [])
        buttons = {button["text"]: button["callback_data"] for row in rows for button in row}
        if len(text.encode("utf-16-le")) // 2 > (4096 if method == "sendMessage" else 1024):
            raise ApiError(400, "Bad Request: message is too long")
        if method == "sendMessage" and not text.strip():
            raise ApiError(400, "Bad Request: message text is empty")
        if not all(1 <= len(data.encode()) <= 64 for data in buttons.values()):
            raise ApiError(400, "Bad Request: BUTTON_DATA_INVALID")
        with self._changed:
            self.sent[chat_id].append(
                Sent(time.monotonic(), text, buttons, params.get("photo") or params.get("document"))
            )
            self.total_sent += 1
        return {"message_id": next(self._ids), "date": int(time.time()), "chat": {"id": chat_id, "type": "private"}}


class _Server(ThreadingHTTPServer):
    request_queue_size = 128
    block_on_close = False


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    wbufsize = -1

    def log_message(self, *_):
        pass

    def handle(self):
        with suppress(ConnectionError):  # the bot was killed
            super().handle()

    def finish(self):
        with suppress(ConnectionError):
            super().finish()

    def do_GET(self):
        data = self.server.telegram.files.get(unquote(self.path).removeprefix(f"/file/bot{TOKEN}/"))
        self._answer(404 if data is None else 200, data or b"")

    def do_POST(self):
        size = int(self.headers.get("Content-Length", 0))
        body = self.rfile.read(size)
        token, _, method = unquote(self.path).removeprefix("/bot").partition("/")
        try:
            if token != TOKEN:
                raise ApiError(401, "Unauthorized")
            result = self.server.telegram.call(method, self._params(body)) if len(body) == size else HANG_UP
        except ApiError as error:
            self._answer(error.body["error_code"], json.dumps(error.body).encode())
            return
        if result is HANG_UP:
            self.close_connection = True
        else:
            self._answer(200, json.dumps({"ok": True, "result": result}).encode())

    def _params(self, body):
        kind = self.headers.get("Content-Type", "")
        if not kind.startswith("multipart"):
            return dict(parse_qsl(body.decode()))
        form = message_from_bytes(f"Content-Type: {kind}\r\n\r\n".encode() + body, policy=policy.HTTP)
        parts = ((part, part.get_payload(decode=True)) for part in form.iter_parts())
        return {
            part.get_param("name", header="content-disposition"): data if part.get_filename() else data.decode()
            for part, data in parts
        }

    def _answer(self, status, body):
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
