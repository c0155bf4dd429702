"""Reads one person's or organisation's name, as registries and author lists spell it."""

import re
from typing import NamedTuple

from anyascii import anyascii

from crosswalk.memo import remembering

_ORGANISATION = re.compile(
    r"\b(academy|admin\w*|agenc[ey]|archives?|association|cent(er|re|ro|rum)|collaboration|college|committee|company"
    r"|consortium|contact|corp(oration)?|council|data(base|producer)?|d[eé]parte?ment|director|division|editor|facility"
    r"|foundation|gmbh|group|help ?desk|inc|in?stitut\w*|labs?|laborato\w+|llc|ltd|manager|mission|museum|national"
    r"|network|node|observato\w+|office|operations|organi[sz]ation|physics|program(me)?|project|research|sciences?"
    r"|services?|society|space|staff|support|survey|systems?|team|technolog\w+|univ(ersi\w+)?"
    # Esa is also a given name.
    r"|(?-i:ESA)|cnes|cnrs|gsfc|jaxa|jpl|nasa|noaa|pds|usgs)\b",
    re.IGNORECASE,
)
_TITLE = re.compile(r"^(?:(?:Capt|Col|Drs?|Ing|M\. ?Sc|Mrs?|Ms|Prof|Professor|Sir)\b[.,-]*\s*)+")
_ASIDE = re.compile(r'\s*(?:\([^()]*\)|"[^"]*")')
_SUFFIX = re.compile(r"(?:J[Rr]|S[Rr]|II|III|IV|\|\|\|?)\.?")
_DEGREE = re.compile(r",? Ph\.? ?D\b\.?")
_PARTICLE = re.compile(r"al|d[aeo]s?|de[ilnr]|della|d[iu]|el|l[ae]|st\.?|te[nr]|van(der?)?|von|zu", re.IGNORECASE)
_LONGEST_INITIALS = 3
# Two family names are the custom in Spanish and Portuguese, whose names mostly end so; and a patronymic is none.
_OF_TWO_FAMILY_NAMES = re.compile(r"(?:[ao]s?|e[sz]|al|vich)$")

_FAMILY_OF_TWO = "The family name could start a word earlier."
_ONE_WORD = "One word could be a family name as well as an organisation's."
_IRREGULAR = "The names and initials are in no usual order; a comma may be missing or misplaced."


class Name(NamedTuple):
    given: str
    """The given names. They are empty for an organisation, and for a single name that cannot be told from one."""
    family: str
    """The family name with any suffix, for which neither standard has a place of its own."""
    doubt: str = ""
    """The reason why the split into given and family names could well be wrong, if there is one."""

    @property
    def full(self) -> str:
        return f"{self.given} {self.family}".strip()

    @property
    def cited(self) -> str:
        return f"{self.family}, {self.given}" if self.given else self.family

    @property
    def as_id_segment(self) -> str:
        """The name in the form First.M.Last, which the registry's guideline asks for in an ID."""
        return ".".join(re.findall(r"[A-Za-z0-9_-]+", anyascii(self.full).replace("'", "")))[:120].strip(".")

    def id_in(self, authority: str) -> str:
        return f"spase://{authority}/Person/{self.as_id_segment}"


@remembering
def read_name(text: str) -> Name:
    """Read a name that is written as "Given Family", as "Family I." or as "Family, Given"."""
    text = " ".join(text.split())
    if is_organisation(text):
        return Name("", text)
    text = _TITLE.sub("", text) or text
    pieces = [words_of(piece) for piece in _DEGREE.sub("", _ASIDE.sub("", text)).split(",")]
    suffixes = [word.replace("|", "I") for words in pieces for word in words if is_suffix(word)]
    first, *rest = [kept for words in pieces if (kept := [word for word in words if not is_suffix(word)])] or [[]]
    given, family, doubt = _after_family(first, rest) if rest else _in_one_piece(first)
    if not given:
        return Name("", text, _ONE_WORD if text.istitle() else "")
    if _is_irregular(given, family):
        doubt = _IRREGULAR
    in_capitals = "".join(given + family).isupper()
    given = [*map(_proper, given)] if in_capitals else given
    return Name(" ".join(given), " ".join([*map(_proper, family), *suffixes]), doubt)


def name_in_id(person_id: str) -> Name:
    words = re.sub(r"-\d+$", "", person_id.rpartition("/")[2]).split(".")
    return read_name(" ".join(f"{word}." if len(word) == 1 else word for word in words))


def is_organisation(text: str) -> bool:
    """Tell whether a text names an organisation. An affiliation in brackets or one word with initials does not."""
    text = _ASIDE.sub("", text).replace("_", " ")
    if not _ORGANISATION.search(text):
        return False
    return not has_initials(text) or sum(not is_initials(word) for word in text.replace(",", " ").split()) > 1


def words_of(text: str) -> list[str]:
    """Split a name into words, also at a full stop with no space, as in R.J.Wilson. Quill OR has two initials."""
    text = re.sub(r"(?<=[a-z] )(?!II|IV|[JS]R)([A-Z])([A-Z])$", r"\1.\2.", text)
    text = re.sub(r"(?<=[^\W\d]{3})(?<!\bJr)\.(?=\w| |$)", " ", text) if "." in text else text
    return re.sub(r"(?<=\.)(?=[^\W\d]{2})", " ", text).split()


def is_initials(word: str) -> bool:
    """Tell whether a word consists of initials, such as J, J.M., K.-H. or Yu."""
    return word[:1].isupper() and bool(re.fullmatch(r"(?:(?:[^\W\d]|Ch|Ph|Th|Y[aeu](?=\.))(?:\.-?|-|$))+", word))


def has_initials(text: str) -> bool:
    """Tell whether a text has initials with full stops. A lone capital may be anything."""
    return any(word.endswith(".") and is_initials(word) for word in words_of(text.replace(",", " ")))


def is_suffix(word: str) -> bool:
    return bool(_SUFFIX.fullmatch(word))


def is_particle(word: str) -> bool:
    return bool(_PARTICLE.fullmatch(word))


def _after_family(family: list[str], rest: list[list[str]]) -> tuple[list[str], list[str], str]:
    """Split a name whose family name comes first. Catalogues put a particle last, as in Rosenvinge, T. von."""
    given = [word for words in rest for word in words]
    while len(given) > 1 and is_particle(given[-1]) and (given[-1].islower() or rest[-1] == given[-1:]):
        family = [given.pop(), *family]
    return given, family, ""


def _in_one_piece(words: list[str]) -> tuple[list[str], list[str], str]:
    end = len(words)
    while end > 1 and is_initials(words[end - 1]):
        end -= 1
    if end < len(words):
        return words[end:], words[:end], ""
    capitals = [word for word in words if word.isupper() and len(word) > _LONGEST_INITIALS and not is_initials(word)]
    if capitals and not "".join(words).isupper():
        return [word for word in words if word not in capitals], capitals, ""
    if start := next((place for place, word in enumerate(words[1:-1], 1) if is_particle(word)), 0):
        return words[:start], words[start:], _FAMILY_OF_TWO if start > 1 and not is_initials(words[start - 1]) else ""
    could_be_two = len(words) > 2 and not any(map(is_initials, words[-3:-1]))
    could_be_two = could_be_two and any(_OF_TWO_FAMILY_NAMES.search(anyascii(word)) for word in words[-2:])
    return words[:-1], words[-1:], _FAMILY_OF_TWO if could_be_two else ""


def _is_irregular(given: list[str], family: list[str]) -> bool:
    shape = "".join("I" if is_initials(word) else "w" for word in given)
    return any(map(is_initials, family)) or bool(re.search("Iw+I", shape))


def _proper(word: str) -> str:
    """Return a word such as QUILL, McCOMAS or O'BRIEN in its usual letter case."""
    if is_initials(word) or not word.removeprefix("Mc").isupper():
        return word
    return re.sub(r"\bMc(\w)", lambda match: f"Mc{match[1].upper()}", word.title())
