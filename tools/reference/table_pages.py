"""The pages of the vocabularies, the identities, the types, the transforms and the facts."""

from collections.abc import Iterable

from crosswalk.engine.mapping_file import BUILT_IN, Entry, read_built_in
from crosswalk.engine.vocabulary import Pair, Vocabulary, as_term, term_label
from crosswalk.identity.naming import CONTEXT_PREFIX
from crosswalk.identity.table import IdentityTable
from crosswalk.identity.types import rule_set_name
from crosswalk.mapping.transforms import FACTS, TRANSFORMS
from crosswalk.questions.keys import QuestionKey
from crosswalk.standards import STANDARD_NAMES, Standard
from tools.reference.markdown import code, page, prose, section, table
from tools.reference.rule_pages import inline, rule_set_link

_LIDS_SHORTENED = f"LIDs are shown without `{CONTEXT_PREFIX}:`."


def vocabulary_page(vocabulary: Vocabulary) -> str:
    pairs = vocabulary.directions()
    has_lids = any(CONTEXT_PREFIX in value for pair in pairs for value in pair.terms.get("pds4", {}).values())
    return page(
        vocabulary.title,
        prose(vocabulary.description),
        f"From `mappings/vocabularies/{vocabulary.name}.yaml`. See [what the grades mean](README.md#vocabularies).",
        _LIDS_SHORTENED if has_lids else "",
        table(
            ("SPASE", "PDS4", "Grade", "Towards", "Reason", "Recognised by"),
            (_pair_row(pair, towards) for pair, towards in pairs.items()),
        ),
        section(
            "Exceptions",
            "Towards PDS4, the first [that holds](../clues.md) takes the pair's place.",
            table(
                ("SPASE", "When", "PDS4", "Reason"),
                (_exception_row(pair, it) for pair in vocabulary.pairs("pds4") for it in pair.entry.get("except", ())),
            ),
        ),
    )


def _exception_row(pair: Pair, clue: Entry) -> tuple[str, ...]:
    verbs = {"when": "has", "unless": "lacks"}
    tests = (f"{name} {verb} {code(text)}" for key, verb in verbs.items() for name, text in clue.get(key, {}).items())
    term = prose(_short(term_label(as_term(clue.get("pds4", {})))))
    return pair.terms["spase"]["value"], "; ".join(tests), term, prose(clue["reason"])


def _pair_row(pair: Pair, towards: list[Standard]) -> tuple[str, ...]:
    spase, pds4 = (prose(_short(term_label(pair.terms.get(side, {})))) for side in ("spase", "pds4"))
    clues = (*pair.entry.get("mentions", ()), *(f".{suffix}" for suffix in pair.entry.get("extensions", ())))
    return (
        f"{spase} (retired)" if pair.entry.get("retired") else spase,
        pds4,
        pair.match,
        STANDARD_NAMES[towards[0]] if len(towards) == 1 else "both",
        prose(pair.reason),
        prose(", ".join(clues)),
    )


def identities_page(identities: IdentityTable) -> str:
    rows = (
        (pair.spase.removeprefix("spase://"), _short(pair.pds4), prose(pair.name), prose(pair.note))
        for pair in identities.pairs()
    )
    return page(
        "Identities",
        "SPASE resources and PDS4 context products that are the same real thing, from `mappings/identities.yaml`.\n"
        "The pairs are model-labelled. A conversion in either direction uses the registered identifier.",
        f"SPASE IDs are shown without `spase://`. {_LIDS_SHORTENED}",
        table(("SPASE", "PDS4", "Registered name", "Note"), rows),
    )


def types_page() -> str:
    types = read_built_in(BUILT_IN / "types.yaml")["types"]
    pairs = [(product, "", resource) for product, resource in types["to_spase"].items()]
    pairs += [("Product_Collection", kind, resource) for kind, resource in types["collections"].items()]
    return page(
        "Types",
        "From `mappings/types.yaml`. Besides these, every product that describes files becomes a Granule.",
        table(
            ("PDS4", "collection_type", "SPASE", "Rules"),
            ((*pair, rule_set_link(rule_set_name(pair[2], pair[0]))) for pair in pairs),
        ),
        section(
            "Unsupported", table(("Type", "Reason"), ((name, prose(why)) for name, why in types["unsupported"].items()))
        ),
        section(
            "Kinds of observatory",
            "A clue holds when all its tests do. The first that holds settles each of `on_ground`, `group` and"
            " `host_type`. [Platforms](../platforms.md#clues) explains the tests.",
            "\n".join(f"1. {code(inline(clue))}" for clue in types["observatories"]),
        ),
    )


def questions_page(keys: Iterable[QuestionKey]) -> str:
    return page(
        "Questions",
        "From `mappings/questions/`. The definitions are crosswalk's own short guides, not the standards' words.",
        *(
            section(
                key.name,
                *filter(None, _question_blocks(key)),
            )
            for key in keys
        ),
    )


def _question_blocks(key: QuestionKey) -> tuple[str, ...]:
    return (
        prose(f"{key.asks} This concerns {key.of}. Answer with {key.expects}."),
        prose(f"The key is followed by a colon and {key.each}.") if key.each else "",
        table(("Answer", "Means"), ((term, prose(text)) for term, text in key.terms.items() if text)),
    )


def transforms_page() -> str:
    transforms = (
        (
            code(name),
            prose(transform.summary),
            ", ".join(label for side, label in STANDARD_NAMES.items() if transform.towards(side)),
            "any" if transform.parts is None else ", ".join(map(code, transform.parts.split())),
            "needed" if transform.needs_vocabulary else "",
        )
        for name, transform in sorted(TRANSFORMS.items())
    )
    return page(
        "Transforms and facts",
        section(
            "Transforms",
            "A rule names one as its `transform`, and binds its parts with `parts`, `sees` and `with`.",
            table(("Name", "What it does", "Towards", "Parts", "Vocabulary"), transforms),
        ),
        section(
            "Facts",
            "A rule may use these in a value or a condition. A fact that is false or unknown is empty.",
            table(
                ("Name", "Meaning"), ((code(f"${name}"), prose(fact.meaning)) for name, fact in sorted(FACTS.items()))
            ),
        ),
    )


def _short(text: str) -> str:
    return text.replace(f"{CONTEXT_PREFIX}:", "")
