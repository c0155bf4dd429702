"""Lists the mappings in the form that the API and the pages show."""

from functools import lru_cache
from typing import cast

from werkzeug.exceptions import NotFound

from crosswalk.engine.mapping_file import Entry
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.mapping.mappings import Mappings

from ..runs.indexed_report import LEADING
from .bodies import AnyMapping, IdentityMapping, IdentityPair, RuleMapping, TermPair, VocabularyMapping


@lru_cache(maxsize=4)
def everything(mappings: Mappings) -> dict[str, AnyMapping]:
    vocabularies = sorted(mappings.vocabularies(), key=lambda vocabulary: vocabulary.name not in LEADING)
    found: list[AnyMapping] = [
        *map(_vocabulary, vocabularies),
        *map(_rules, mappings.rule_files()),
        _identities(mappings),
    ]
    return {mapping.name: mapping for mapping in found}


def named(mappings: Mappings, name: str) -> AnyMapping:
    if (mapping := everything(mappings).get(name)) is None:
        raise NotFound(f"There is no mapping named {name!r}.")
    return mapping


def _vocabulary(vocabulary: Vocabulary) -> VocabularyMapping:
    terms = [
        {key: pair.entry[key] for key in ("spase", "pds4", "match", "reason") if key in pair.entry}
        | ({"only": f"to_{towards[0]}"} if len(towards) < len(pair.terms) else {})
        for pair, towards in vocabulary.directions().items()
    ]
    return VocabularyMapping(
        name=vocabulary.name,
        kind="vocabulary",
        title=vocabulary.title,
        description=vocabulary.description,
        size=len(terms),
        terms=cast(list[TermPair], terms),
    )


def _rules(file: Entry) -> RuleMapping:
    return RuleMapping(
        name=file["rule_set"],
        kind="rules",
        title=file["rule_set"],
        description=file.get("description", ""),
        size=len(file.get("rules", [])),
        spase=file.get("spase"),
        pds4=file.get("pds4"),
        only=file.get("only"),
        rules=file.get("rules", []),
        gaps=file.get("gaps", []),
    )


def _identities(mappings: Mappings) -> IdentityMapping:
    pairs = [IdentityPair.model_validate(pair) for pair in mappings.identities.pairs()]
    return IdentityMapping(
        name="identities",
        kind="identities",
        title="Identities",
        description="Observatories and instruments that both SPASE and the PDS have registered. A conversion uses"
        " the registered identifier instead of making a new one. The pairs are model-labelled, from the two"
        " descriptions.",
        size=len(pairs),
        identities=pairs,
    )
