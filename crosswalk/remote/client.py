"""Makes HTTP GET requests to the configured hosts only, with time-outs, retries and a size limit."""

import time
from typing import Self
from urllib.parse import urljoin, urlsplit

import requests
from urllib3.exceptions import HTTPError

from crosswalk.models.values import shortened
from crosswalk.reading.limits import MAX_BYTES
from crosswalk.remote.services import FetchError, NotFoundError, Services
from crosswalk.version import __version__

_MAX_REDIRECTS = 5
_LONGEST_PAUSE = 60
_TIMEOUTS_AN_ANSWER = 10
_PASSING_TROUBLE = (429, 500, 502, 503, 504)
_DEFAULT_PORTS = {"http": ":80", "https": ":443"}


class _BusyError(FetchError):
    """The request may succeed if it is repeated. `pause` is the number of seconds that the service asks us to wait."""

    def __init__(self, message: str, pause: float = 0) -> None:
        super().__init__(message)
        self.pause = pause


class _UnreachableError(_BusyError):
    """No connection was made."""


class _Session(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """Report no redirect. Otherwise requests reads a redirect's whole body, even when told not to follow it."""


class Client:
    """Talks to the hosts of `base_urls` and to the further hosts that the settings allow."""

    def __init__(self, services: Services, *base_urls: str) -> None:
        self._services = services
        self._hosts = {*map(_host, base_urls), *(_host(f"https://{host}") for host in services.allowed_hosts)}
        self._unreachable: set[str] = set()
        self._session = _Session()
        self._session.headers["User-Agent"] = f"crosswalk/{__version__}"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._session.close()

    def get(self, url: str, accept: str = "*/*") -> bytes:
        """Return the body of a 200 response. Raises NotFoundError for a 404, and FetchError for anything else."""
        address = url
        for _ in range(_MAX_REDIRECTS + 1):
            answer = self._get_patiently(address, accept)
            if isinstance(answer, bytes):
                return answer
            address = answer
        raise FetchError(f"{url} redirects more than {_MAX_REDIRECTS} times")

    def _get_patiently(self, url: str, accept: str) -> bytes | str:
        host = _host(url)
        if host not in self._hosts:
            raise FetchError(f"{url} is not on a configured host; to allow it, add {host} to CROSSWALK_ALLOWED_HOSTS")
        if host in self._unreachable:
            raise FetchError(f"{url} was not tried, since {host} cannot be reached")
        backoff = self._services.backoff
        for _ in range(self._services.retries):
            try:
                return self._get_once(url, accept)
            except _BusyError as error:
                time.sleep(min(max(backoff, error.pause), _LONGEST_PAUSE))
                backoff *= 2
        try:
            return self._get_once(url, accept)
        except _UnreachableError:
            # Without this, each of a thousand members would wait through all the retries.
            self._unreachable.add(host)
            raise

    def _get_once(self, url: str, accept: str) -> bytes | str:
        """Return the response's body, or the URL that it redirects to."""
        timeout = self._services.timeout
        try:
            with self._session.get(
                url, headers={"Accept": accept}, timeout=timeout, stream=True, allow_redirects=False
            ) as response:
                if response.is_redirect:
                    return urljoin(url, response.headers["Location"])
                if response.status_code != 200:
                    raise _refusal(url, response)
                return _body(url, response, time.monotonic() + timeout * _TIMEOUTS_AN_ANSWER)
        except requests.exceptions.SSLError as error:
            raise FetchError(f"{url}: no secure connection: {_root_cause(error)}") from None
        except requests.ReadTimeout:
            raise _BusyError(f"{url} gave no answer within {timeout:g} s") from None
        except requests.ConnectionError as error:
            cause = _root_cause(error)
            raise _UnreachableError(f"{url} cannot be reached: {cause}") from None
        except (requests.RequestException, HTTPError, ValueError) as error:
            raise FetchError(f"{url} cannot be fetched: {_root_cause(error)}") from None


def _host(url: str) -> str:
    """Return the host that requests would connect to.

    Any user name is kept in the result, so that a URL such as `allowed@other` matches no allowed host.
    """
    try:
        parts = urlsplit(requests.Request("GET", url).prepare().url or "")
        return parts.netloc.removesuffix(_DEFAULT_PORTS[parts.scheme])
    except (requests.RequestException, ValueError, KeyError):
        raise FetchError(f"{url!r} is not an http or https URL") from None


def _body(url: str, response: requests.Response, deadline: float) -> bytes:
    body = bytearray()
    try:
        for chunk in response.iter_content(16 * 1024):
            body += chunk
            if len(body) > MAX_BYTES:
                raise FetchError(f"{url} is larger than the limit of {MAX_BYTES >> 20} MB")
            if time.monotonic() > deadline:
                raise FetchError(f"{url} is sent too slowly; CROSSWALK_TIMEOUT sets how long to wait")
    except requests.RequestException as error:
        raise _BusyError(f"{url} broke off: {_root_cause(error)}") from None
    return bytes(body)


def _refusal(url: str, response: requests.Response) -> FetchError:
    message = f"{url} answered {response.status_code} {response.reason}"
    # The Search API explains itself in a sentence; an HTML page says nothing useful.
    words = next(response.iter_content(1024), b"").decode(errors="replace").split()
    if words and not words[0].startswith("<"):
        message += ": " + shortened(" ".join(filter(str.isprintable, words)), 200)
    if response.status_code in _PASSING_TROUBLE:
        pause = response.headers.get("Retry-After", "")
        return _BusyError(message, float(pause) if pause.isdecimal() else 0)
    return NotFoundError(message) if response.status_code == 404 else FetchError(message)


def _root_cause(error: BaseException) -> str:
    while inner := error.__cause__ or error.__context__:
        error = inner
    return getattr(error, "strerror", None) or str(error)
