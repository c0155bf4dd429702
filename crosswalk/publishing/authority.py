"""Work out which naming authority a checkout belongs to."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from crosswalk.errors import UsageError
from crosswalk.identity.syntax import split_id
from crosswalk.options import Options


def authority_of(folder: Path, paths: Mapping[str, str], given: str | None) -> str:
    """Return the most common authority among the records, since a registry may hold a few of other authorities.

    `paths` maps the ID of each record in the folder to its file.
    """
    authorities = _count_authorities(folder, paths)
    most = max(authorities.values(), default=0)
    found = sorted(authority for authority, count in authorities.items() if count == most)
    if given and found and given not in found:
        raise UsageError(f"--authority is {given}, but the records in {folder} belong to {' and '.join(found)}")
    if given:
        return given
    if len(found) > 1:
        raise UsageError(f"{folder} holds records of {' and '.join(found)} alike; give --authority")
    authority = found[0] if found else folder.resolve().name
    try:
        Options(authority=authority)
    except UsageError:
        raise UsageError(f"{folder}: {authority!r} cannot be a naming authority; give --authority") from None
    return authority


def _count_authorities(folder: Path, paths: Mapping[str, str]) -> Counter[str]:
    """Count the records by authority. Raises UsageError if most show that the folder is not the top of a checkout."""
    authorities, misplaced = Counter[str](), list[str]()
    for resource_id, path in paths.items():
        if resource := split_id(resource_id):
            authorities[resource.authority] += 1
            spelled = f"{resource_id.split('/', 3)[3]}.xml"
            if path.endswith(f"/{spelled}") or spelled.endswith(f"/{path}"):
                misplaced.append(f"{resource_id} is at {path} and not at {spelled}")
    if len(misplaced) * 2 > authorities.total():
        raise UsageError(f"{folder} is not the top of one authority's registry: {misplaced[0]}")
    return authorities
