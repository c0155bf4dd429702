"""All the pages of the mapping reference, and their index."""

from crosswalk.engine.mapping_file import Entry
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.mapping.mappings import Mappings
from tools.reference.markdown import page, prose, section, table
from tools.reference.rule_pages import rule_set_link, rule_set_page
from tools.reference.table_pages import identities_page, questions_page, transforms_page, types_page, vocabulary_page

_CONTENTS = """\
- [Types](types.md): which type of record becomes which
- [Identities](identities.md): the things that both PDS and SPASE have registered
- [Questions](questions.md): what a curator may be asked, and the valid answers
- [Transforms and facts](transforms.md): what a rule may call on"""
_READING_RULES = """\
Rules apply from top to bottom: ↔ both ways, → only towards PDS4, ← only towards SPASE. A rule marked ↳ applies inside
the one above it, and its paths start there. `#Label` is a labelled note in a description or a comment. The last column
has the rule's other keys, as they are in its file."""
_GRADES = """\
An `exact` pair means the same, and a `close` pair nearly so. In a `broad` pair the PDS4 term is the broader one, and in
a `narrow` pair the narrower. `none` is a term with no counterpart. `crosswalk mappings export` writes the pairs and the
identities as SSSOM TSV, with these grades as SKOS predicates from SPASE to PDS4."""


def reference_pages(mappings: Mappings) -> dict[str, str]:
    """Return each page by its file's name."""
    rule_files, vocabularies = mappings.rule_files(), mappings.vocabularies()
    return {
        "README.md": _index(rule_files, vocabularies),
        "types.md": types_page(),
        "identities.md": identities_page(mappings.identities),
        "questions.md": questions_page(mappings.questions.values()),
        "transforms.md": transforms_page(),
        **{f"rules-{file['rule_set']}.md": rule_set_page(file, rule_files) for file in rule_files},
        **{f"vocabulary-{vocabulary.name}.md": vocabulary_page(vocabulary) for vocabulary in vocabularies},
    }


def _index(rule_files: list[Entry], vocabularies: list[Vocabulary]) -> str:
    pairs = ((rule_set_link(file["rule_set"]), file["spase"], file["pds4"]) for file in rule_files if "spase" in file)
    shared = (
        (rule_set_link(file["rule_set"]), prose(file.get("description"))) for file in rule_files if "spase" not in file
    )
    terms = (
        (f"[{found.name}](vocabulary-{found.name}.md)", found.title, str(len(found.directions())))
        for found in vocabularies
    )
    return page(
        "Mapping reference",
        _CONTENTS,
        section("Rules", _READING_RULES, table(("Rule set", "SPASE", "PDS4"), pairs)),
        section("Shared rules", table(("Rule set", "Holds"), shared)),
        section("Vocabularies", _GRADES, table(("Vocabulary", "Holds", "Pairs"), terms)),
    )
