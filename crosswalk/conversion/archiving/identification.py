"""Which data set a file belongs to, and the identity of its product: from its Granule, or else from its name."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from crosswalk.conversion.archiving.data_set import DataSet, part_of
from crosswalk.conversion.archiving.jobs import DataJob, split_version
from crosswalk.conversion.attempt import Attempt
from crosswalk.data.variables import DataFile, in_words
from crosswalk.engine.apply import Application
from crosswalk.engine.draft import Draft
from crosswalk.errors import RecordError
from crosswalk.identity.naming import slug
from crosswalk.identity.syntax import parent_lid
from crosswalk.models.values import Text
from crosswalk.pds4.areas import IdentificationArea, ReferenceList
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record
from crosswalk.report import Assumed, Field
from crosswalk.standards import PDS4_VERSION
from crosswalk.translation.context import Context

_TITLE = Text(max_length=255)


@dataclass
class Identity:
    area: IdentificationArea
    references: ReferenceList | None = None
    assumed: list[Assumed] = field(default_factory=list)
    granule: Record | None = None
    granule_fields: list[Field] = field(default_factory=list)


def data_set_of(context: Context, job: DataJob, file: DataFile) -> str:
    """The one that the file names; or that has its Granule, its Logical_source or the start of its name."""
    if len(job.data_sets) == 1:
        return job.data_sets[0]
    name, keys = _plain(Path(job.path).stem), {found: _product_keys(context, found) for found in job.data_sets}
    starts = {
        found: max((len(key) for key in keys[found] if f"{name}_".startswith(f"{key}_")), default=0) for found in keys
    }
    for candidates in (
        [found for found in keys if found == file.resource_id],
        sorted({parent for parent, _ in job.granules}),
        [found for found in keys if _plain(file.product_key) in keys[found]],
        [found for found in keys if starts[found] == max(starts.values()) > 0],
    ):
        if len(candidates) == 1:
            return candidates[0]
        if candidates:
            raise RecordError(f"it could belong to {in_words(candidates)}; convert it with only its own data set")
    raise RecordError(
        f"neither its attributes nor its name match a ResourceID or ProductKey of the {len(keys)} data sets;"
        " convert it with only its own"
    )


def identify(job: DataJob, data_set: DataSet, product_class: str) -> Identity:
    context, name = data_set.attempt.context, split_version(job.path)[0]
    # The end of the title tells the products apart, so it is the data set's name that is cut.
    title = _TITLE.fit(
        f"{Text(max_length=170).fit(data_set.title)[0]}: {name.encode(errors='replace').decode()}".lstrip(": ")
    )[0]
    for parent, granule_id in job.granules:
        if parent == data_set.id and (granule := context.library.get(granule_id)):
            return _from_granule(data_set, granule, product_class, title)
    area = IdentificationArea(
        logical_identifier=f"{data_set.lid}:{slug(name.encode(errors='replace').decode().split('.'), '.', 80)}",
        version_id="1.0",
        title=title,
        information_model_version=PDS4_VERSION,
        product_class=product_class,
    )
    reason = "A product's version counts its deliveries, whatever version the file's name has."
    version = Assumed(output=0, path=f"/{product_class}/Identification_Area/version_id", value="1.0", reason=reason)
    return Identity(area, assumed=[version])


def _from_granule(data_set: DataSet, granule: Record, product_class: str, title: str) -> Identity:
    context = data_set.attempt.context
    lid, source = context.lids.of_record(granule)[0], context.library.source_of(granule.id)
    if parent_lid(lid) != data_set.lid:
        raise RecordError(f"its Granule {granule.id} has the LID {lid}, which is not in the collection {data_set.lid}")
    assert source is not None
    attempt = Attempt(context, source, granule, Inquiry(context.decisions, granule.id))
    rule_set = context.mappings.rule_set("granule-archived", "pds4")
    draft = Draft(rule_set.model, None)
    application = Application(attempt.translation(lid, product_class), attempt.ledger, 0)
    application.apply(rule_set.rules + rule_set.last_rules, granule.element, draft.top)
    identification, references = part_of(draft, "Identification_Area"), part_of(draft, "Reference_List")
    draft.root.number(f"/{product_class}")
    accounting = attempt.account()
    return Identity(
        IdentificationArea.model_validate({**identification, "title": title}),
        ReferenceList.model_validate(references) if references else None,
        [assumed for assumed in accounting.assumed() if not assumed["path"].endswith("/title")],
        granule,
        accounting.fields(granule, rule_set.gaps),
    )


def _product_keys(context: Context, resource_id: str) -> set[str]:
    record = context.library.get(resource_id)
    return set(
        filter(None, map(_plain, record.element.values("AccessInformation/AccessURL/ProductKey") if record else ()))
    )


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", name.lower())
