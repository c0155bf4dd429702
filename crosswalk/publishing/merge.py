"""Brings what the labels say into a published record, and keeps the rest of it.

A stated value beats the curator's, which beats an assumed one, which beats a placeholder.
"""

from collections.abc import Iterator

from crosswalk.publishing.markup import Node
from crosswalk.publishing.matching import grouped_as, meaning, moment_of, pair_items, says_no_more
from crosswalk.spase.outline import CHOICES, repeats

# These tell of the file and not of the resource, and are set when something else changes.
_BOOKKEEPING = ("Version", "ReleaseDate")


def merge(converted: Node, published: Node) -> list[str]:
    """Edit `published`, and return the names of the elements that changed. New children come last, not in order."""
    return list(dict.fromkeys(_merge(converted, published)))


def _merge(converted: Node, published: Node) -> Iterator[str]:
    for name in dict.fromkeys(child.name for child in converted.children if child.name not in _BOOKKEEPING):
        ours, theirs = converted.find(name), published.find(name)
        choice = CHOICES.get(converted.name, ())
        rivals = [child for child in published.children if name in choice and child.name in choice]
        if not theirs and rivals:
            if _outranks(ours[0], rivals[0]):
                yield from _exchange(published, rivals, ours)
        elif not theirs:
            yield from _exchange(published, [], ours)
        elif ours[0].children:
            yield from _merge_containers(published, ours, theirs)
        elif repeats(converted.name, name):
            yield from _merge_values(published, ours, theirs)
        elif not says_no_more(ours[0], theirs[0], converted.name) and (
            _outranks(ours[0], theirs[0]) or (converted.name == "TimeSpan" and _widens(ours[0], theirs[0]))
        ):
            theirs[0].set_text(ours[0].text)
            yield name


def _merge_containers(parent: Node, ours: list[Node], theirs: list[Node]) -> Iterator[str]:
    if ours[0].name == "AccessInformation":
        ours = grouped_as(ours, theirs)
    pairs = pair_items(ours, theirs)
    is_item = repeats(parent.name, ours[0].name) and parent.name != "Spase"
    for item, counterpart in pairs.items():
        yield from (item.name if is_item else changed for changed in _merge(item, counterpart))
    yield from _exchange(parent, [], [item for item in ours if item not in pairs and not _is_placeholder(item)])
    if parent.name == "RevisionHistory" and len(pairs) < len(ours):
        parent.children.sort(key=lambda event: [date.text for date in event.find("ReleaseDate")])


def _merge_values(parent: Node, ours: list[Node], theirs: list[Node]) -> Iterator[str]:
    our_meanings, their_meanings = set(map(meaning, ours)), set(map(meaning, theirs))
    new = [value for value in ours if meaning(value) not in their_meanings and _outranks(value, theirs[0])]
    outdated = [value for value in theirs if value.placeholder and meaning(value) not in our_meanings]
    yield from _exchange(parent, outdated if new else [], new)


def _exchange(parent: Node, old: list[Node], new: list[Node]) -> Iterator[str]:
    for node in new:
        parent.append(node)
        yield node.name
    for node in old:
        parent.remove(node)


def _outranks(ours: Node, theirs: Node) -> bool:
    return not ours.assumed or (_is_placeholder(theirs) and not _is_placeholder(ours))


def _is_placeholder(node: Node) -> bool:
    return all(map(_is_placeholder, node.children)) if node.children else node.placeholder


def _widens(ours: Node, theirs: Node) -> bool:
    """A span that is taken from a collection's members grows with them. It never shrinks: some may not be at hand."""
    our_time, their_time = moment_of(ours), moment_of(theirs)
    if our_time is None or their_time is None:
        return False
    return our_time < their_time if ours.name == "StartDate" else our_time > their_time
