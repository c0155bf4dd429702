"""A SPASE file as a tree that keeps its own spelling, so that a diff shows only what was edited."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from crosswalk.reading.xml_text import parse_xml
from crosswalk.standards import escape

_COMMENT = r"<!--(?:(?!-->).)*-->"
_TOKEN = re.compile(
    rf"""{_COMMENT}|<!\[CDATA\[.*?]]>|<\?.*?\?>|<(?P<slash>/?)(?P<name>[^\s/>!]+)(?:[^>"']|"[^"]*"|'[^']*')*>""",
    re.DOTALL,
)
_COMMENTS_ON_THE_LINE = re.compile(rf"(?:[ \t]*{_COMMENT})*", re.DOTALL)


@dataclass(eq=False)
class Node:
    name: str
    text: str
    lead: str
    """The spacing and comments before the element."""
    start_tag: str
    content: str = ""
    """The text between the last child and the end tag. For a value, this is all of its text as written."""
    end_tag: str = ""
    tail: str = ""
    """Comments that follow on the element's own line."""
    children: list[Node] = field(default_factory=list)
    assumed: bool = False
    """True if no label states this value."""
    placeholder: bool = False
    """True if the value is one of the rules' defaults."""

    @classmethod
    def of(cls, name: str, text: str = "", children: tuple[Node, ...] = ()) -> Node:
        return cls(name, text, "", f"<{name}>", escape(text), f"</{name}>", children=list(children))

    def __str__(self) -> str:
        children = "".join(map(str, self.children))
        return f"{self.lead}{self.start_tag}{children}{self.content}{self.end_tag}{self.tail}"

    def find(self, path: str) -> list[Node]:
        found = [self]
        for name in path.split("/"):
            found = [child for node in found for child in node.children if child.name == name]
        return found

    def value(self, path: str) -> str:
        return next((found.text for found in self.find(path)), "")

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        """Yield each element with its path as a report spells it. The content of an Extension is skipped."""
        path = path or f"/{self.name}"
        yield path, self
        counts = Counter[str]()
        for child in self.children if self.name != "Extension" else ():
            counts[child.name] += 1
            position = f"[{counts[child.name]}]" if counts[child.name] > 1 else ""
            yield from child.walk(f"{path}/{child.name}{position}")

    def set_text(self, text: str) -> None:
        self.tail += _comments(self.content)
        self.start_tag, self.end_tag = f"<{self.name}>", f"</{self.name}>"
        self.text, self.content, self.children = text, escape(text), []

    def append(self, child: Node) -> None:
        """Add a last child, indented as its siblings are."""
        own = _line_start(self.lead)
        theirs = _line_start(self.children[0].lead) if self.children else f"{own}  "
        child._indent(theirs, theirs.removeprefix(own) if own else "")
        self.children.append(child)

    def remove(self, child: Node) -> None:
        """Take a child out, and leave its comments behind."""
        position = self.children.index(child)
        del self.children[position]
        if comments := _comments(str(child)):
            kept = _line_start(child.lead) + comments.lstrip()
            if position < len(self.children):
                self.children[position].lead = kept + self.children[position].lead
            else:
                self.content = kept + self.content

    def remove_own_text(self) -> None:
        """Remove the text that lies between this element's children, and keep the comments."""
        for child in self.children:
            child.lead = _comments(child.lead) + _line_start(child.lead)
        self.text, self.content = "", _comments(self.content) + _line_start(self.content)

    def _indent(self, line_start: str, step: str) -> None:
        self.lead = line_start
        if self.children:
            self.content = line_start
        for child in self.children:
            child._indent(line_start + step, step)


def read_tree(xml: str) -> Node:
    """Return the root node, whose `str` is `xml` again. Raises RecordError if the XML is not well-formed."""
    parsed = parse_xml(xml)[0].iter()
    document = Node.of("")
    open_nodes, position = [document], 0
    for tag in (token for token in _TOKEN.finditer(xml) if token["name"]):
        parent, gap, position = open_nodes[-1], xml[position : tag.start()], tag.end()
        if parent.children and (comments := _COMMENTS_ON_THE_LINE.match(gap)):
            parent.children[-1].tail, gap = comments[0], gap[comments.end() :]
        if tag["slash"]:
            parent.content, parent.end_tag = gap, tag[0]
            open_nodes.pop()
            continue
        element = next(parsed)
        own_text = "".join(filter(None, (element.text, *(child.tail for child in element))))
        parent.children.append(node := Node(tag["name"], own_text.strip(), gap, tag[0]))
        if not tag[0].endswith("/>"):
            open_nodes.append(node)
    root = document.children[0]
    root.tail = xml[position:]
    return root


def _line_start(lead: str) -> str:
    """Return the line break and indent before an element, or nothing if the element does not start a line."""
    _, newline, last_line = lead.rpartition("\n")
    return newline and newline + last_line[: len(last_line) - len(last_line.lstrip())]


def _comments(markup: str) -> str:
    return "".join(f" {token[0]}" for token in _TOKEN.finditer(markup) if token[0].startswith("<!--"))
