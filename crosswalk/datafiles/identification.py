"""Find the data set that a file belongs to, and identify its product from its Granule or else from its name."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from crosswalk.bundles.names import legal, legal_file_name, product_lid
from crosswalk.datafiles.citation import collection_identification
from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.data_set import AREAS, DataSet, part_of
from crosswalk.datafiles.interface import DataFile
from crosswalk.datafiles.jobs import DataJob, DataSets, split_version
from crosswalk.datafiles.variables import TimeSpan, in_words
from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Draft
from crosswalk.engine.paths import Step
from crosswalk.errors import RecordError
from crosswalk.identity.carried import carried_id
from crosswalk.identity.syntax import in_archive, last_part, parent_lid
from crosswalk.mapping.context import Context
from crosswalk.models.base import shape_of
from crosswalk.models.values import shortened
from crosswalk.pds4.areas import IdentificationArea, ReferenceList
from crosswalk.pds4.products import Product
from crosswalk.questions.decisions import Decision
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record, read_document
from crosswalk.records.attempt import Attempt
from crosswalk.records.result import ArchivedCopy
from crosswalk.report import Assumed, Field
from crosswalk.serialization.rereading import reread
from crosswalk.standards import PDS4_VERSION

_TITLE = shape_of(IdentificationArea).slots["title"]
_NO_VERSION = "A product's version counts its deliveries, whatever version the file's name has."


@dataclass
class Identity:
    area: IdentificationArea
    times: TimeSpan | None
    references: ReferenceList | None = None
    assumed: list[Assumed] = field(default_factory=list)
    granule: Record | None = None
    granule_fields: list[Field] = field(default_factory=list)
    file_name: str = ""
    granule_id: str = ""
    renamings: list[Decision] = field(default_factory=list)


def data_set_of(context: Context, job: DataJob, file: DataFile, is_plot: bool) -> str:
    """Find a file's data set by the ResourceID in the file, its Granule, its Logical_source, or its name."""
    known, keys = _index(context, job.data_sets, is_plot)
    if len(known) == 1 and all(parent in known for parent, _ in job.granules):
        return next(iter(known))
    words = _plain(split_version(job.path)[0] if job.path.lower().endswith(".gz") else Path(job.path).stem).split("_")
    starts = ("_".join(words[:count]) for count in range(len(words), 0, -1))
    for candidates in (
        [file.resource_id] * (file.resource_id in known),
        sorted({parent for parent, _ in job.granules}),
        keys.get(_plain(file.product_key), []),
        next((keys[start] for start in starts if start in keys), []),
    ):
        if len(candidates) == 1:
            return candidates[0]
        if candidates:
            raise RecordError(f"it could belong to {in_words(candidates)}; convert it with only its own data set")
    raise RecordError(
        f"neither its attributes nor its name match a ResourceID or ProductKey of the {len(known)} data sets;"
        " convert it with only its own"
    )


def has_other_product_key(file: DataFile, data_set: DataSet) -> bool:
    """Return whether the file's Logical_source is none of its data set's ProductKeys."""
    own, keys = _plain(file.product_key), _product_keys(data_set.attempt.record)
    is_known = any(f"{key}_".startswith(f"{own}_") or own.startswith(f"{key}_") for key in keys)
    return bool(own and keys) and not is_known and file.resource_id != data_set.id


@lru_cache(maxsize=4)
def _index(context: Context, data_sets: DataSets, is_plot: bool) -> tuple[set[str], dict[str, list[str]]]:
    """Return the data sets that such a file may belong to, and those data sets by their ProductKeys."""
    known = (is_plot and data_sets.display) or data_sets.numerical or data_sets.display
    keys: dict[str, list[str]] = {}
    for resource_id in known if len(known) > 1 else ():
        for key in _product_keys(context.library.get(resource_id)):
            keys.setdefault(key, []).append(resource_id)
    return set(known), keys


def identify(job: DataJob, contents: Contents, folder: Path) -> Identity:
    """`folder` is the output folder, where a file that is labelled again has its earlier label."""
    data_set, times = contents.data_set, contents.times
    product_class = data_set.product_class
    name = split_version(job.path)[0]
    # The end of the title tells the products apart, so it is the data set's name that is cut.
    title = (
        ": ".join(filter(None, (shortened(collection_identification(data_set).title, 170), legal(name)[:80])))
        or data_set.lid
    )
    granules = (data_set.attempt.context.library.get(own) for parent, own in job.granules if parent == data_set.id)
    if granule := next(granules, None):
        identity = _from_granule(data_set, granule, product_class, title, times)
    elif job.archived and job.is_archived and (kept := _from_label(job.archived, folder, data_set, product_class)):
        identity = replace(kept, times=times or kept.times)
        identity.area.title = title
    else:
        area = IdentificationArea(
            logical_identifier=product_lid(data_set.lid, name),
            version_id="1.0",
            title=title,
            information_model_version=PDS4_VERSION,
            product_class=product_class,
        )
        path = f"/{product_class}/Identification_Area/version_id"
        identity = Identity(area, times, assumed=[Assumed(output=0, path=path, value="1.0", reason=_NO_VERSION)])
    context = data_set.attempt.context
    identity.area.logical_identifier, identity.renamings = context.stated.renamed(
        identity.area.logical_identifier, Path(job.path).name
    )
    identity.assumed += (
        {**entry, "path": f"/{product_class}/{AREAS[product_class]}{entry['path']}"} for entry in data_set.assumed
    )
    if identity.times is None and contents.times_in_name:
        identity.times = contents.times = contents.times_in_name
        contents.assume_times("The times are those of the date in the file's name.")
    # An archive takes no compressed file, so one that was given has been unpacked.
    given = re.sub(r"(?i)(?<=.)\.gz$", "", contents.file_name) if in_archive(data_set.lid) else contents.file_name
    identity.file_name = legal_file_name(Path(given))
    if identity.file_name != given:
        path = f"/{product_class}/{product_class.replace('Product', 'File_Area')}/File/file_name"
        reason = "PDS4 does not allow the file's own name."
        identity.assumed.append(Assumed(output=0, path=path, value=identity.file_name, reason=reason))
    return identity


def _from_granule(
    data_set: DataSet, granule: Record, product_class: str, title: str, times: TimeSpan | None
) -> Identity:
    context = data_set.attempt.context
    lid, source = context.lids.of_record(granule)[0], context.library.source_of(granule.id)
    if parent_lid(lid) != data_set.lid:
        raise RecordError(f"its Granule {granule.id} has the LID {lid}, which is not in the collection {data_set.lid}")
    assert source is not None
    attempt = Attempt(context, source, granule, Inquiry(context.decisions, granule.id))
    rule_set = context.mappings.rule_set("granule-archived", "pds4")
    draft = Draft(rule_set.model, None)
    draft.top.open([Step(draft.top.shape.slots["Identification_Area"], reuse=True)]).put(_TITLE, title)
    apply_rules(rule_set, attempt.translation(lid, product_class), granule.element, attempt.ledger, draft=draft)
    stated = part_of(draft, "Context_Area").get("time_coordinates")
    for area in draft.top.children.get(draft.top.shape.slots["Context_Area"], [])[:1] if times or not stated else ():
        area.discard("The label takes its times from the file." if times else "A label needs both of its times.")
    identification, references = part_of(draft, "Identification_Area"), part_of(draft, "Reference_List")
    draft.root.number(f"/{product_class}")
    accounting = attempt.account()
    fields = accounting.fields(granule, rule_set.gaps)
    for target in (target for entry in fields for target in entry.get("targets", ())):
        target["path"] = target["path"].replace("Context_Area", AREAS[product_class])
    return Identity(
        IdentificationArea.model_validate(identification),
        times or (TimeSpan(stated["start_date_time"], stated["stop_date_time"]) if stated else None),
        ReferenceList.model_validate(references) if references else None,
        accounting.assumed(),
        granule,
        fields,
        granule_id=granule.id,
    )


def _from_label(copy: ArchivedCopy, folder: Path, data_set: DataSet, product_class: str) -> Identity | None:
    """Keep what a Granule gave the earlier label, since the run has not been given that Granule."""
    data = (folder / copy.label).read_bytes() if (folder / copy.label).is_file() else b""
    if not data or (granule := carried_id(label := read_document(data).records[0])) is None:
        return None
    earlier = reread(data, Product)
    area = earlier.identification_area
    area.logical_identifier, area.product_class = f"{data_set.lid}:{last_part(copy.lid)}", product_class
    times = [label.element.value(f"{AREAS[label.type]}/Time_Coordinates/{end}_date_time") for end in ("start", "stop")]
    assumed = [
        entry | {"path": entry["path"].replace(label.type, product_class, 1)}
        for entry in copy.assumed
        if entry["path"].split("/")[2] in ("Identification_Area", "Reference_List")
        and "/Citation_Information/" not in entry["path"]
    ]
    references = getattr(earlier, "reference_list", None)
    return Identity(area, TimeSpan(*times) if all(times) else None, references, assumed, granule_id=granule.id)


def _product_keys(record: Record | None) -> set[str]:
    keys = record.element.values("AccessInformation/AccessURL/ProductKey") if record else []
    return {_plain(key) for key in keys} - {""}


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", name.lower())
