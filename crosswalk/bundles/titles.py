"""The title and description of a bundle for which a curator has stated none."""

from collections.abc import Iterable, Sequence

from crosswalk.bundles.member import BundleMember
from crosswalk.identity import naming
from crosswalk.identity.syntax import last_part, parent_lid, split_id
from crosswalk.models.values import shortened

TITLE_REASON = "SPASE has no record of a bundle, so its title is made from the mission and instruments of its data."

_MOST_MISSIONS = 2
_MOST_INSTRUMENTS = 3
_LONGEST_SUBJECT = 200


def bundle_title(lid: str, members: Sequence[BundleMember]) -> str:
    return f"{_subject(lid, members)} Data Bundle"


def bundle_description(lid: str, members: Sequence[BundleMember]) -> str:
    targets = _names(each.name for member in members if member.context for each in member.context.target_identification)
    about = (
        f" Its targets are {_listed(targets)}." if targets[1:] else f" Its target is {targets[0]}." if targets else ""
    )
    return (
        f"This bundle holds {_subject(lid, members)} data.{shortened(about, 1000)}"
        " Each data collection also holds the SPASE record that its label was converted from."
    )


def _subject(lid: str, members: Sequence[BundleMember]) -> str:
    """Name the mission, and its instruments too if they are few."""
    contexts = [member.context for member in members if member.context]
    parts = [
        part for each in contexts for system in each.observing_system for part in system.observing_system_component
    ]
    missions = _names(mission.name for context in contexts for mission in context.investigation_area)
    hosts = _names(part.name for part in parts if part.type == "Host")
    leads = next((names for names in (missions, hosts) if 0 < len(names) <= _MOST_MISSIONS), [_project(lid, members)])
    lead = _listed(leads)
    instruments = _names(_without(part.name, [*hosts, *leads]) for part in parts if part.type == "Instrument")
    # The instruments of a network's many stations are often named for those stations.
    if not 0 < len(instruments) <= _MOST_INSTRUMENTS or (not missions and len(hosts) > _MOST_MISSIONS):
        return shortened(lead, _LONGEST_SUBJECT)
    named = _listed(instruments)
    subject = named if lead.lower() in named.lower() else f"{lead} {named}"
    return subject if len(subject.encode()) <= _LONGEST_SUBJECT else shortened(lead, _LONGEST_SUBJECT)


def _project(lid: str, members: Sequence[BundleMember]) -> str:
    """Return the project that the members' IDs start with, or the bundle's own name if a curator has chosen that."""
    prefixes = (None, ":".join(lid.split(":")[:3]))
    for resource in filter(None, (split_id(member.resource_id) for member in members)):
        if any(parent_lid(naming.collection_lid(resource, prefix)) == lid for prefix in prefixes):
            return resource.path[0].replace("_", " ")
    return last_part(lid)


def _without(name: str, starts: list[str]) -> str:
    """An instrument's name often starts with its craft's, which the title already has."""
    start = max((each for each in starts if name.lower().startswith(f"{each.lower()} ")), key=len, default="")
    return name[len(start) :].lstrip(" -:,") or name


def _names(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(names))


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
