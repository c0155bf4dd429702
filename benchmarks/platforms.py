"""How well observatories are told apart without the table of facts: python -m benchmarks.platforms REGISTRY

The table is switched off, and serves as the right answers instead. Only observatories with no position count.
"""

import sys
from collections import Counter

from crosswalk.identity.lids import Lids
from crosswalk.identity.naming import SHARED_AUTHORITY
from crosswalk.identity.observatories import Known, known, known_ids
from crosswalk.identity.platforms import Platform
from crosswalk.identity.table import rows_of
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions.decisions import Decisions
from crosswalk.reading.sources import Source, find_sources
from crosswalk.run.plan import make_plan


def lids_among(sources: list[Source]) -> Lids:
    mappings = load_mappings()
    return Lids(mappings.identities, mappings.types, make_plan([], sources, None).library, None, Decisions(), {})


def verdicts(lids: Lids, observatory_id: str, right: Known) -> Counter[str]:
    found, assignment = lids.platforms.of(observatory_id), lids.referent(observatory_id).assignment
    applied = assignment.lids[0] if assignment.stands_in else ""
    suggested = assignment.counterpart.identifier if assignment.counterpart else ""
    is_wrong = found.answer != Platform.of_kind(right.kind, right.is_group).answer or applied not in ("", right.same_as)
    return Counter(
        {
            "observatories": 1,
            "wrong in silence": is_wrong and not found.doubt,
            "asked": bool(found.doubt or suggested),
            "registered": bool(right.same_as),
            "of those found": bool(right.same_as) and right.same_as in (applied, suggested),
        }
    )


def main(registry: str) -> None:
    answers = {it: facts for it in known_ids() if (facts := known(it))}
    rows_of("platforms.tsv").clear()
    known.cache_clear()
    known_ids.cache_clear()
    library, totals = make_plan([], find_sources(registry), None).library, dict[str, Counter[str]]()
    for is_shared in (False, True):
        ids = [it for it in library.identifiers() if it.startswith(f"spase://{SHARED_AUTHORITY}/") == is_shared]
        together = lids_among(list(filter(None, map(library.source_of, ids))))
        for it in filter(answers.__contains__, ids):
            record, source = library.get(it), library.source_of(it)
            if record and source and not record.element.value("Location/Latitude"):
                for company, lids in (("together", together), ("each alone", lids_among([source]))):
                    row = f"{SHARED_AUTHORITY if is_shared else 'Other authorities'}, {company}"
                    totals.setdefault(row, Counter()).update(verdicts(lids, it, answers[it]))
    for row, counts in totals.items():
        print(f"{row}: {', '.join(f'{int(count)} {name}' for name, count in counts.items())}")


if __name__ == "__main__":
    main(sys.argv[1])
