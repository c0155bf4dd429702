"""Servers on the loopback interface that behave as the SPASE site and the PDS Search API are documented to."""

import json
import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlsplit

SORT_KEY = "ops:Harvest_Info.ops:harvest_date_time"
FILE_REF = "ops:Label_File_Info.ops:file_ref"
WRAPPED = "application/vnd.nasa.pds.pds4+xml"
PARAMETERS = {"q", "fields", "limit", "sort", "search-after", "keywords", "facet-fields", "facet-limit"}


@dataclass
class Reply:
    status: int = 200
    body: object = b""
    """Bytes, or an iterable of them to send with no length."""
    headers: dict = field(default_factory=dict)


@dataclass
class Product:
    lidvid: str
    label: bytes
    label_url: str | None
    harvested: str
    members: list | None = None
    properties: dict = field(default_factory=dict)
    is_dropped: bool = False
    """Counted, and given its place in a page, but left out of it."""

    def as_json(self, fields=None):
        properties = {"lidvid": [self.lidvid], SORT_KEY: [self.harvested], FILE_REF: [self.label_url or "null"]}
        properties |= self.properties
        if fields:
            return {"id": self.lidvid, "properties": {name: properties.get(name, ["null"]) for name in fields}}
        return {"id": self.lidvid, "metadata": {"label_url": self.label_url}, "properties": properties}


class Site:
    """Static files, with the Search API below /api. A path's `scripted` replies, or functions, come first."""

    def __init__(self, url):
        self.url = url
        self.host = urlsplit(url).netloc
        self.files = {}
        self.products = {}
        self.scripted = {}
        self.requests = []

    def publish(self, lidvid, label, **facts):
        number = len(self.products)
        self.files[f"/labels/{number}.xml"] = label
        facts = {
            "label_url": f"{self.url}/labels/{number}.xml",
            "harvested": f"2026-01-01T00:00:00.{number:06}Z",
        } | facts
        self.products[lidvid] = Product(lidvid, label, **facts)
        return self.products[lidvid]

    def answer(self, target, accept):
        path, query = unquote(urlsplit(target).path), dict(parse_qsl(urlsplit(target).query))
        self.requests.append(path)
        if script := self.scripted.get(path):
            reply = script.pop(0)
            return reply() if callable(reply) else reply
        if path.startswith("/api/products"):
            return self._api(path.split("/")[3:], query, accept)
        return Reply(200, self.files[path]) if path in self.files else Reply(404, b"<html>File not found</html>")

    def _api(self, steps, query, accept):
        if set(query) - PARAMETERS:
            return Reply(400, b"Unknown query parameter.")
        if accept not in ("application/json", WRAPPED):
            return Reply(406, b"No such media type.")
        if not steps:
            is_context = query["q"] == 'product_class eq "Product_Context"'
            return _page([p for p in self.products.values() if is_context and ":context:" in p.lidvid], query)
        versions = [p for p in self.products.values() if steps[0] in (p.lidvid, p.lidvid.partition("::")[0])]
        if not versions:
            return Reply(404, b"No product found.")
        product = versions[-1]
        if steps[1:] == ["members"]:
            if product.members is None:
                return Reply(400, b"A basic product has no members.")
            return _page([self.products[member] for member in product.members], query)
        return Reply(200, _wrapped(product) if accept == WRAPPED else json.dumps(product.as_json()).encode())


def _page(products, query):
    keys = query["sort"].split(",")
    after = query["search-after"].split(",") if "search-after" in query else []
    if after and len(after) != len(keys):
        return Reply(400, b"search-after does not match sort.")

    def position(product):
        return [product.as_json()["properties"][key][0] for key in keys]

    page = sorted((p for p in products if position(p) > after), key=position)[: int(query.get("limit", 100))]
    fields = query["fields"].split(",") if "fields" in query else None
    data = [product.as_json(fields) for product in page if not product.is_dropped]
    return Reply(200, json.dumps({"summary": {"hits": len(products)}, "data": data}).encode())


def _wrapped(product):
    label = b"\n".join(line for line in product.label.splitlines() if not line.startswith(b"<?"))
    start = f'<pds_api:product xmlns:pds_api="http://pds.nasa.gov/api"><pds_api:id>{product.lidvid}</pds_api:id>'
    return start.encode() + b"<pds_api:pds4>" + label + b"</pds_api:pds4></pds_api:product>"


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        reply = self.server.site.answer(self.path, self.headers["Accept"])
        is_whole = isinstance(reply.body, bytes)
        with suppress(ConnectionError):
            self.send_response(reply.status)
            for name, value in (({"Content-Length": len(reply.body)} if is_whole else {}) | reply.headers).items():
                self.send_header(name, value)
            self.end_headers()
            for chunk in [reply.body] if is_whole else reply.body:
                self.wfile.write(chunk)

    def log_message(self, *_):
        pass


@contextmanager
def serve():
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.site = Site(f"http://127.0.0.1:{server.server_port}")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server.site
        finally:
            server.shutdown()


def environment(site, cache):
    """The variables that point every service at the site."""
    return {
        "CROSSWALK_SPASE_RECORDS": site.url,
        "CROSSWALK_PDS_API": f"{site.url}/api",
        "CROSSWALK_SPASE_SCHEMAS": f"{site.url}/schema",
        "CROSSWALK_PDS4_SCHEMAS": f"{site.url}/pds4",
        "CROSSWALK_ALLOWED_HOSTS": "",
        "CROSSWALK_CACHE": str(cache),
        "CROSSWALK_BACKOFF": "0",
        "no_proxy": "127.0.0.1",
    }
