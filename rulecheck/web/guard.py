"""What every request must satisfy, and the headers that every response carries."""

import json
import re
from collections import Counter
from contextlib import suppress

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rulecheck import limits
from rulecheck.errors import Fault, quote

UPLOAD_BYTES = 10_000_000
# Room for a file of that size in base64.
BODY_BYTES = 14_000_000
_LOCAL = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
TOO_LARGE = Fault(
    f"the upload is larger than the limit of {UPLOAD_BYTES / 1e6:g} MB",
    None,
    "use the command line",
    code="bad_request",
)
_FOREIGN = Fault("only pages of this application may use it: the Host or Origin is foreign", code="bad_request")


def refusal(status: int, *faults: Fault) -> JSONResponse:
    shown = faults[: limits.FAULTS_SHOWN]
    content = {"detail": "\n".join(fault.one_line for fault in shown), "faults": [fault.to_dict() for fault in shown]}
    return JSONResponse(content, status)


def _repeated_key(body: bytearray) -> Fault | None:
    """JSON's readers keep the last of two, and drop the other unsaid."""
    repeated: list[str] = []

    def note(pairs: list[tuple[str, object]]) -> None:
        repeated.extend(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)

    # A body that is no JSON is refused later, with its place.
    with suppress(ValueError, RecursionError):
        json.loads(body, object_pairs_hook=note)
    if not repeated:
        return None
    # The key may hold half of a surrogate pair, which cannot be sent back.
    key = repeated[0].encode(errors="replace").decode()
    return Fault(f"{quote(key)} is given twice", None, "keep one", code="bad_request", field=key)


def _is_foreign(headers: Headers) -> bool:
    """Another site can reach this port through the user's browser, by a name that it points at 127.0.0.1."""
    host = headers.get("host", "")
    if not _LOCAL.fullmatch(host):
        return True
    origin = headers.get("origin")
    return origin is not None and origin.lower() != f"http://{host.lower()}"


async def _read_body(receive: Receive) -> bytearray:
    """The whole body, or enough of it to show that it is too large."""
    body = bytearray()
    while len(body) <= BODY_BYTES:
        message = await receive()
        body += message.get("body", b"")
        if not message.get("more_body", False):
            break
    return body


def _replaying(body: bytes, receive: Receive) -> Receive:
    """Hands on a body that has already been read, and then whatever else arrives."""
    pending: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return pending.pop() if pending else await receive()

    return replay


class Guard:
    """Middleware that refuses a foreign, oversized or ambiguous request before any route sees it."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        async def refuse(status: int, fault: Fault) -> None:
            response = refusal(status, fault)
            await response(scope, receive, send_guarded)

        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        if _is_foreign(Headers(scope=scope)):
            await refuse(403, _FOREIGN)
            return
        body = await _read_body(receive)
        if len(body) > BODY_BYTES:
            await refuse(413, TOO_LARGE)
        elif repeated := _repeated_key(body):
            await refuse(422, repeated)
        else:
            await self.app(scope, _replaying(bytes(body), receive), send_guarded)
