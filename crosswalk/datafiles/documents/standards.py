"""Tell which of PDS4's document standards a file follows."""

from pathlib import Path

from crosswalk.errors import RecordError

ARCHIVAL = ("7-Bit ASCII Text", "UTF-8 Text", "PDF/A")
"""PDS wants each document in one of these forms."""

_BY_SIGNATURE = {
    b"%!PS-Adobe-3.0 EPSF": "Encapsulated Postscript",
    b"%!PS": "Postscript",
    b"{\\rtf": "Rich Text",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"GIF8": "GIF",
    b"II*\0": "TIFF",
    b"MM\0*": "TIFF",
}
_BY_EXTENSION = {
    **dict.fromkeys((".doc", ".docx"), "Microsoft Word"),
    **dict.fromkeys((".xls", ".xlsx"), "Microsoft Excel"),
    **dict.fromkeys((".htm", ".html"), "HTML"),
    ".tex": "LaTEX",
    ".mp4": "MPEG-4",
}


def standard_of(content: bytes, name: str) -> str:
    """Raises RecordError for a file that PDS4 has no document standard for."""
    extension = Path(name).suffix.lower()
    if not content:
        raise RecordError("the file is empty")
    if content.startswith(b"%PDF-"):
        if b"%%EOF" not in content[-4096:]:
            raise RecordError("the PDF file is cut short: it has no end mark")
        # PDF/A demands that this declaration is not compressed, so that it can be found this way.
        return "PDF/A" if b"pdfaid:part" in content else "PDF"
    if extension == ".pdf":
        raise RecordError("it does not start as a PDF file does")
    found = next((name for start, name in _BY_SIGNATURE.items() if content.startswith(start)), None)
    return found or _BY_EXTENSION.get(extension) or _text_standard(content)


def _text_standard(content: bytes) -> str:
    try:
        if "\0" not in content.decode():
            return "7-Bit ASCII Text" if content.isascii() else "UTF-8 Text"
        place = content.index(b"\0")
    except UnicodeDecodeError as error:
        place = error.start
    line = content.count(b"\n", 0, place) + 1
    raise RecordError(f"line {line} is not UTF-8 text; save the document as UTF-8 text or as PDF/A", line)
