"""One data file to its product: a label, and the file beside it. A bad file fails alone."""

import os
import re
from pathlib import Path
from posixpath import dirname
from tempfile import TemporaryDirectory

from anyascii import anyascii

from crosswalk.conversion.archiving import labels
from crosswalk.conversion.archiving.cdf_objects import describe_cdf
from crosswalk.conversion.archiving.contents import Contents
from crosswalk.conversion.archiving.data_set import DataSet, data_set
from crosswalk.conversion.archiving.identification import Identity, data_set_of, identify
from crosswalk.conversion.archiving.jobs import DataJob, split_version
from crosswalk.conversion.archiving.table_objects import describe_table
from crosswalk.conversion.dispatch import internal_error
from crosswalk.conversion.result import (
    Archived,
    File,
    Place,
    RecordOutputs,
    RecordResult,
    converted,
    failed,
    source_info,
)
from crosswalk.data.cdf import Cdf, read_cdf
from crosswalk.data.copying import checksum, store
from crosswalk.data.formats import Format, format_of
from crosswalk.data.table import Table, read_table
from crosswalk.data.variables import DataFile, in_words
from crosswalk.delivery.layout import label_path
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.identity.syntax import in_archive
from crosswalk.pds4 import file_areas
from crosswalk.questions.inquiry import Inquiry
from crosswalk.report import Assumed, SourceInfo
from crosswalk.serialization.writer import to_xml
from crosswalk.translation.context import Context

_NEEDED = {"mission": "a mission", "targets": "a target"}


def convert_data(context: Context, job: DataJob, place: Place) -> RecordResult:
    source, inquiry = source_info(job.path), Inquiry(context.decisions, "")
    source["standard"], source["version"] = "data", ".".join(map(str, split_version(job.path)[1])) or None
    try:
        with TemporaryDirectory(dir=place.stage) as scratch:
            return _convert(context, job, place, Path(scratch), source, inquiry)
    except RecordError as error:
        return failed(source, error, inquiry)
    except OSError as error:
        return failed(source, RecordError(f"it cannot be read or copied: {error.strerror}"))
    except CrosswalkError:
        raise
    except Exception as error:
        return failed(source, internal_error(error))


def _convert(
    context: Context, job: DataJob, place: Place, scratch: Path, source: SourceInfo, inquiry: Inquiry
) -> RecordResult:
    """Fills in `source` as it learns more, so that a failure's line has it too."""
    path = Path(job.path)
    state = _state(path)
    source["type"] = kind = format_of(path)
    file = _read(context, job, kind, scratch)
    contents = Contents(data_set(context, data_set_of(context, job, file)))
    owner = contents.data_set
    is_archived = in_archive(owner.lid)
    identity = identify(job, owner, "Product_Observational" if is_archived else "Product_External")
    source["id"] = lid = identity.area.logical_identifier
    if is_archived:
        _demand(owner, file, kind, inquiry)
    if isinstance(file, Cdf):
        describe_cdf(file, contents)
    elif isinstance(file, Table):
        describe_table(file, contents)
    if not is_archived:
        # An external label describes no layout, so the file stays as it is, and only its times are of use.
        file, contents = DataFile(path=path, resource_id=file.resource_id), Contents(owner, times=contents.times)

    name = _legal_name(path.name, kind)
    file_path = f"{dirname(label_path(lid))}/{name}"
    stored = store(file.path, place.folder / file_path, scratch / "stored", may_move=bool(file.faults))
    original = labels.Original(state[0], checksum(path) if file.faults else stored.md5)
    if _state(path) != state:
        raise RecordError("the file changed while it was read")
    _remark(contents, file, identity, original)
    described = file_areas.File(file_name=name, file_size=str(stored.size), md5_checksum=stored.md5)
    if is_archived:
        label = to_xml(labels.observational(identity, contents, described, file, original))
    else:
        label = to_xml(labels.external(identity, contents, described, _encoding(context, file, kind)))
    if name != path.name:
        where = (
            f"/{identity.area.product_class}/File_Area_{identity.area.product_class.partition('_')[2]}/File/file_name"
        )
        contents.assumed.append(
            Assumed(output=0, path=where, value=name, reason="PDS4 does not allow the file's own name.")
        )

    held = contents.parameter_fields("variable" if kind == "CDF" else "column") if is_archived else []
    kept = stored.path.replace(f"{scratch}.data") if stored.path.parent == scratch else stored.path
    files = [
        File(label_path(lid), lid, identity.area.product_class, label),
        File(file_path, lid, "Data", kept, owner=label_path(lid)),
    ]
    outputs = RecordOutputs(
        files, contents.fields, [*identity.assumed, *labels.assumed(identity, owner), *contents.assumed]
    )
    result = converted(source, outputs, list(contents.problems.values()), inquiry)
    result.archived = Archived(
        owner.id, identity.granule.id if identity.granule else None, held, identity.granule_fields
    )
    result.product_version = source["version"] or ""
    result.applied_decisions = owner.applied_decisions | context.decisions.take_applied()
    return result


def _state(path: Path) -> tuple[int, int]:
    if not path.is_file():
        raise RecordError("it is not a regular file")
    status = os.stat(path)
    return status.st_size, status.st_mtime_ns


def _read(context: Context, job: DataJob, kind: Format, scratch: Path) -> DataFile:
    path = Path(job.path)
    if kind == "CDF":
        return read_cdf(path, scratch, lambda file: data_set_of(context, job, file))
    return read_table(path, scratch) if kind == "Table" else DataFile(path=path)


def _demand(owner: DataSet, file: DataFile, kind: Format, inquiry: Inquiry) -> None:
    """What a label in an archive cannot do without."""
    if not isinstance(file, Cdf | Table):
        raise RecordError(
            f"it is a {kind} file, and only CDF files and text tables can be labelled for an archive."
            " Without an archive's --lid-prefix it becomes a Product_External"
        )
    for question in owner.missing:
        inquiry.ask(question)
    if keys := [question["key"] for question in owner.missing]:
        raise RecordError(
            f"its label must name {in_words([_NEEDED[key] for key in keys])}, and none is known for {owner.id};"
            f" answer {in_words(keys)} for that record with --decisions, or give its instrument and observatory"
            " with --with"
        )
    if not owner.area.observing_system:
        raise RecordError(f"its label must name an instrument, and {owner.id} has no InstrumentID that leads to one")


def _remark(contents: Contents, file: DataFile, identity: Identity, original: labels.Original) -> None:
    problems, data_set_id = contents.problems, contents.data_set.id
    if file.faults:
        message = f"The file has {in_words(file.faults)}, so a conforming copy with the same values is archived."
        problems.add("info", "rewritten", message)
    for objection in file.objections:
        problems.add("warning", "archive_rules", objection)
    if contents.times is None:
        problems.add(
            "warning", "no_times", "No times were found in the file, so its label's start and stop are unknown."
        )
    record = contents.data_set.attempt.record.element
    if file.resource_id not in ("", data_set_id, *record.values("ResourceHeader/PriorID")):
        contents.conflict(f"The file says that it belongs to {file.resource_id}, and is archived with {data_set_id}.")
    for stated in identity.granule.element.find("Source/Checksum")[:1] if identity.granule else ():
        if stated.value("HashFunction") == "MD5" and stated.value("HashValue").lower() != original.md5:
            contents.conflict(
                f"Its Granule gives the MD5 {stated.value('HashValue')}, and the file has {original.md5}."
            )


def _legal_name(name: str, kind: Format) -> str:
    """A name that ends in .xml would be taken for a label's."""
    stem, extension = (
        re.sub(r"[^\w.-]+", "_", anyascii(part), flags=re.ASCII).strip("_.-") for part in os.path.splitext(name)
    )
    if not extension.isalnum() or extension.lower() in ("xml", "lblx"):
        stem, extension = f"{stem}.{extension}".strip("_.-"), "cdf" if kind == "CDF" else "dat"
    return f"{stem[:200].rstrip('_.-') or 'file'}.{extension[:16]}"


def _encoding(context: Context, file: DataFile, kind: Format) -> str:
    vocabulary = context.mappings.vocabulary("format")
    assert vocabulary is not None
    text = "CSV" if file.path.suffix.lower() == ".csv" else "Text"
    return vocabulary.pds4_term(text if kind == "Table" else kind).get("value", "Unknown")
