"""Turns Schematron into an XSLT 3 stylesheet that applies all its patterns in one pass over a document.

The output has a line for each finding: an ID of the element, the role and the message, separated by tabs. If there
are any, a last line lists the IDs of all elements in document order, which gives each finding its position. Counting
the preceding elements at each finding would take quadratic time.
"""

from collections.abc import Iterator
from itertools import count

from lxml import etree

_SCH = "{http://purl.oclc.org/dsdl/schematron}"
_XSL = "http://www.w3.org/1999/XSL/Transform"
_SKELETON = """\
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>
  <xsl:template match="/" priority="1000000">
    <xsl:variable name="findings"><xsl:next-match/></xsl:variable>
    <xsl:if test="string($findings)"><xsl:value-of select="$findings, //* ! generate-id()"/></xsl:if>
  </xsl:template>
  <xsl:template match="/ | * | @*" priority="-1"><xsl:apply-templates select="@*, *"/></xsl:template>
  <xsl:template name="finding">
    <xsl:param name="role"/>
    <xsl:param name="message"/>
    <xsl:variable name="element" select="generate-id((ancestor-or-self::*[1], /*)[1])"/>
    <xsl:value-of select="$element, $role, normalize-space($message) || '&#10;'" separator="&#9;"/>
  </xsl:template>
</xsl:stylesheet>"""
_NAMESPACES = {
    "xsl": _XSL,
    "xs": "http://www.w3.org/2001/XMLSchema",
    "err": "http://www.w3.org/2005/xqt-errors",
    "crosswalk": "urn:crosswalk",
}


def to_stylesheet(schematron: bytes) -> str:
    """Raises ValueError for Schematron features that PDS4 does not use, and XMLSyntaxError for malformed XML."""
    schema = etree.fromstring(schematron, etree.XMLParser(resolve_entities=False, remove_comments=True))
    if schema.tag != f"{_SCH}schema" or list(schema.iter(f"{_SCH}include", f"{_SCH}extends", f"{_SCH}param")):
        raise ValueError("only ISO Schematron without includes and abstract rules is supported")
    prefixes = {ns.get("prefix", ""): ns.get("uri", "") for ns in schema.iterfind(f"{_SCH}ns")}
    stylesheet = etree.Element(f"{{{_XSL}}}stylesheet", version="3.0", nsmap=_NAMESPACES | prefixes)
    stylesheet.extend(etree.fromstring(_SKELETON))
    _variables(stylesheet, schema)
    priorities = count(len(schema.findall(f"*/{_SCH}rule")), -1)
    for number, pattern in enumerate(schema.iterfind(f"{_SCH}pattern"), 1):
        for rule in pattern.iterfind(f"{_SCH}rule"):
            template = _add(stylesheet, "template", match=rule.get("context", ""), priority=str(next(priorities)))
            # Each template hands the node on to the next that matches, but only a pattern's first match may fire.
            _add(template, "param", name="crosswalk:fired", select="0")
            _rule(_add(template, "if", test=f"$crosswalk:fired != {number}"), pattern, rule)
            _add(_add(template, "next-match"), "with-param", name="crosswalk:fired", select=str(number))
    return etree.tostring(stylesheet, encoding="unicode")


def _rule(parent: etree._Element, pattern: etree._Element, rule: etree._Element) -> None:
    attempt = body = _add(parent, "try")
    if pattern.find(f"{_SCH}let") is not None:
        # A pattern's variables are evaluated at the root.
        _add(attempt, "variable", name="crosswalk:node", select=".")
        at_root = _add(attempt, "for-each", select="root()")
        _variables(at_root, pattern)
        body = _add(at_root, "for-each", select="$crosswalk:node")
    _variables(body, rule)
    for test in rule.iterchildren(f"{_SCH}assert", f"{_SCH}report"):
        condition = test.get("test", "")
        branch = _add(body, "if", test=condition if test.tag == f"{_SCH}report" else f"not(({condition}))")
        _finding(branch, test.get("role") or rule.get("role", ""), " || ".join(_message(test)))
    _finding(_add(attempt, "catch"), "", "'A rule cannot be applied to ' || name() || ': ' || $err:description")


def _message(test: etree._Element) -> Iterator[str]:
    """Yield a message as XPath expressions, without the title that PDS4 puts in it for its own tools."""
    yield _literal(test.text)
    for part in test:
        if part.tag == f"{_SCH}value-of":
            yield f"string-join(({part.get('select')}) ! string(), ' ')"
        elif part.tag == f"{_SCH}name":
            yield f"name({part.get('path', '.')})"
        elif etree.QName(part).localname != "title":
            yield _literal(part.text)
        yield _literal(part.tail)


def _literal(text: str | None) -> str:
    return "'" + (text or "").replace("'", "''") + "'"


def _finding(parent: etree._Element, role: str, message: str) -> None:
    call = _add(parent, "call-template", name="finding")
    _add(call, "with-param", name="role", select=_literal(role))
    _add(call, "with-param", name="message", select=message)


def _variables(parent: etree._Element, owner: etree._Element) -> None:
    for let in owner.iterfind(f"{_SCH}let"):
        _add(parent, "variable", name=let.get("name", ""), select=let.get("value", ""))


def _add(parent: etree._Element, instruction: str, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, f"{{{_XSL}}}{instruction}", attributes)
