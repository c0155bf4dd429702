"""Decodes a file by its byte-order mark or its declaration. An ambiguous file gets an error or a warning."""

import codecs
import re

from crosswalk.errors import RecordError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_NOT_WESTERN = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]")
"""Matches what is unlikely in Windows-1252: a UTF-8 sequence, three accented letters in a row, or an unused byte."""


def decode(data: bytes) -> tuple[str, str | None]:
    """Return the text with LF line ends, and a warning if its encoding had to be inferred."""
    encoding, warning = _encoding(data)
    try:
        text = data.decode(encoding)
        if not encoding.startswith(("utf-8", "utf-16", "cp")):
            # Some codecs, such as UTF-7, can give halves of characters that no parser takes.
            text.encode()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RecordError(
            f"line {line}: byte 0x{error.object[error.start]:02X} is not valid {encoding.removesuffix('-sig').upper()};"
            ' save the file as UTF-8, or declare its real encoding, such as encoding="windows-1252"',
            line,
        ) from None
    except (LookupError, UnicodeError):
        raise RecordError(f"line 1: the file is not text in the encoding {encoding}", 1) from None
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff"), warning


def _encoding(data: bytes) -> tuple[str, str | None]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding, None
    if b"\0" in data[:2]:
        return ("utf-16-be" if data[0] == 0 else "utf-16-le"), None
    if match := _DECLARED.match(data, 0, 1024):
        return _declared_encoding(match[1].decode(), data)
    if _looks_western(data):
        return "cp1252", "The file declares no encoding and is not UTF-8; it was read as Windows-1252."
    return "utf-8", None


def _declared_encoding(declared: str, data: bytes) -> tuple[str, str | None]:
    try:
        encoding = codecs.lookup(declared).name
    except LookupError:
        raise RecordError(f"line 1: unknown encoding {declared!r}", 1) from None
    # A declaration that could be read byte by byte is not in a wide encoding, whatever it says.
    if encoding.startswith(("utf-8", "utf-16", "utf-32")):
        encoding = "utf-8"
    if encoding in ("utf-8", "ascii") and _looks_western(data):
        return "cp1252", f"The file declares {declared} but is not; it was read as Windows-1252."
    if encoding in ("ascii", "iso8859-1", "cp1252") and not data.isascii() and _is_utf8(data):
        return "utf-8", f"The file declares {declared} but holds UTF-8; it was read as UTF-8."
    # Files labelled Latin-1 often hold Windows punctuation where Latin-1 has only control codes.
    return ("cp1252" if encoding == "iso8859-1" else encoding), None


def _looks_western(data: bytes) -> bool:
    return not data.isascii() and not _is_utf8(data) and not _NOT_WESTERN.search(data)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
