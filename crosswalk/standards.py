"""The versions of the standards that are written, and where their schemas are published."""

from dataclasses import dataclass
from typing import Literal

Standard = Literal["spase", "pds4"]

SPASE_VERSION = "2.7.1"
SPASE_NAMESPACE = "http://www.spase-group.org/data/schema"
SPASE_SCHEMA_SITE = "https://spase-group.org/data/schema"
SPASE_SCHEMA_LOCATION = f"{SPASE_NAMESPACE} {SPASE_SCHEMA_SITE}/spase-{SPASE_VERSION}.xsd"
SPASE_RECORD_SITE = "https://spase-metadata.org"

PDS4_VERSION = "1.24.0.0"
PDS4_SCHEMA_SITE = "https://pds.nasa.gov/pds4"
PDS4_SEARCH_API = "https://pds.nasa.gov/api/search/1"

XSI_NAMESPACE = "http://www.w3.org/2001/XMLSchema-instance"
XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'


def version_code(version: str) -> str:
    """Spell a PDS4 version as file names do, with one character for each part: 1.24.0.0 is 1O00."""
    return "".join("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[int(part)] for part in version.split("."))


@dataclass(frozen=True)
class Dictionary:
    """The PDS4 core, or one discipline dictionary."""

    prefix: str
    generation: int
    version: str | None = None

    @property
    def namespace(self) -> str:
        return f"http://pds.nasa.gov/pds4/{self.prefix}/v{self.generation}"

    @property
    def location(self) -> str:
        """The URL of the dictionary's XSD and Schematron files, without the extension."""
        codes = "_".join(version_code(version) for version in (PDS4_VERSION, self.version) if version)
        return f"{PDS4_SCHEMA_SITE}/{self.prefix}/v{self.generation}/PDS4_{self.prefix.upper()}_{codes}"

    @property
    def schema_location(self) -> str:
        """The dictionary's namespace and URL, as a label's `xsi:schemaLocation` lists them."""
        return f"{self.namespace} {self.location}.xsd"

    @property
    def schematron_instruction(self) -> str:
        return f'<?xml-model href="{self.location}.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>'


PDS4_CORE = Dictionary("pds", 1)
PUBLISHED_BUILDS = {
    build.prefix: build
    for build in (
        Dictionary("ctli", 2, "2.1.0.0"),
        Dictionary("disp", 1, "1.5.1.0"),
        Dictionary("geom", 1, "1.9.10.0"),
        Dictionary("multi", 2, "2.0.0.0"),
        Dictionary("particle", 2, "2.0.2.0"),
        Dictionary("prov", 1, "1.2.1.0"),
    )
}
"""The dictionary builds that PDS has published. Labels name these where they can."""
LATER_BUILDS = {build.prefix: build for build in (Dictionary("ctli", 2, "2.4.0.0"), Dictionary("prov", 1, "1.2.2.0"))}
"""Builds for labels with a value that the published build does not allow. They may not be on PDS's server."""
PDS4_DICTIONARIES = (*PUBLISHED_BUILDS.values(), *LATER_BUILDS.values())
"""Every build that a label may name."""

STANDARD_NAMES: dict[Standard, str] = {"spase": "SPASE", "pds4": "PDS4"}
VERSIONS: dict[Standard, str] = {"spase": SPASE_VERSION, "pds4": PDS4_VERSION}


def other(standard: Standard) -> Standard:
    return "pds4" if standard == "spase" else "spase"


def escape(text: str) -> str:
    """Escape text for XML content. The standard library's function would import all of urllib."""
    if "&" in text or "<" in text or ">" in text:
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text
