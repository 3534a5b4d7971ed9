"""`rulecheck serve`."""

import mimetypes
import os
import socket
import threading
import webbrowser
from contextlib import suppress
from typing import Annotated

import typer

from rulecheck.cli import options
from rulecheck.cli.output import tell
from rulecheck.errors import Fault, UsageError

_LOOPBACK = "127.0.0.1"


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8765,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not open a browser.")] = False,
    rules_path: options.RulesPath = None,
) -> None:
    """Do all this in a browser, on this computer only."""
    import uvicorn

    from rulecheck.web.app import create_app

    # Windows may have scripts registered as plain text, which a browser then refuses to run.
    mimetypes.add_type("text/javascript", ".js")
    app = create_app(rules_path or ())
    # A folder of rules that cannot be read is told here, and not in the browser.
    app.state.service.catalogue().layers()
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno or 0)
        raise UsageError(Fault(f"port {port} cannot be used: {reason}", None, "choose another with --port")) from None
    # Otherwise a response's body waits some 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    _, bound_port = listener.getsockname()
    address = f"http://{_LOOPBACK}:{bound_port}/"
    tell(f"rulecheck is at {address} (Ctrl+C stops it)")
    if not no_open:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    with listener, suppress(KeyboardInterrupt):
        uvicorn.Server(uvicorn.Config(app, log_level="warning", proxy_headers=False, ws="none")).run([listener])
