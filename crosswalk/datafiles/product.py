"""Turn one data file into a product: a label, and the file beside it. A bad file does not stop the others."""

from contextlib import suppress
from pathlib import Path
from posixpath import dirname
from tempfile import TemporaryDirectory

from crosswalk.bundles.layout import label_path
from crosswalk.datafiles import labels
from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.copying import checksum, store
from crosswalk.datafiles.data_set import DataSet, data_set
from crosswalk.datafiles.formats import format_of
from crosswalk.datafiles.identification import Identity, data_set_of, identify
from crosswalk.datafiles.interface import DataFile, Request
from crosswalk.datafiles.jobs import DataJob, split_version
from crosswalk.datafiles.variables import in_words
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.identity.syntax import in_archive
from crosswalk.mapping.context import Context
from crosswalk.pds4 import file_areas
from crosswalk.questions.inquiry import Inquiry
from crosswalk.records.dispatch import internal_error
from crosswalk.records.result import (
    Archived,
    File,
    Place,
    RecordOutputs,
    RecordResult,
    converted,
    failed,
    source_info,
)
from crosswalk.report import Original, SourceInfo
from crosswalk.serialization.writer import to_xml

_NEEDED = {"mission": "a mission", "targets": "a target"}


def convert_data(context: Context, job: DataJob, place: Place) -> RecordResult:
    job = _recognised(job)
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


def _recognised(job: DataJob) -> DataJob:
    """If the user gave the archived copy itself, label it again under the name of the file that it was made from."""
    with suppress(OSError):
        if job.archived and not job.is_archived and checksum(Path(job.location)) == job.archived.md5:
            return job._replace(path=job.archived.source["path"], is_archived=True)
    return job


def _convert(
    context: Context, job: DataJob, place: Place, scratch: Path, source: SourceInfo, inquiry: Inquiry
) -> RecordResult:
    """Convert the file. `source` is filled in along the way, so that the report has it even if the file fails."""
    path = Path(job.location)
    state = _state(path)
    file_format = format_of(path)
    source["type"] = file_format.name
    request = Request(path, scratch, lambda file: data_set(context, data_set_of(context, job, file)))
    file = file_format.read(request)
    contents = Contents(owner := request.data_set_of(file))
    file_format.describe(file, contents)
    identity = identify(job, owner, contents.times, place.folder)
    source["id"] = lid = identity.area.logical_identifier
    if in_archive(lid):
        _demand(owner, file_format.refusal, inquiry)
        held = contents.parameter_fields(file_format.part)
    else:
        # An external label describes no layout, so the file stays as it is, and only its times were of use.
        file, contents, held = DataFile(path=path, resource_id=file.resource_id), Contents(owner), []

    file_path = f"{dirname(label_path(lid))}/{identity.file_name}"
    stored = store(file.path, place.folder / file_path, scratch / "stored", may_move=bool(file.faults))
    md5 = checksum(path) if file.faults else stored.md5
    original = _original(job, file, state[0], md5)
    if _state(path) != state:
        raise RecordError("the file changed while it was read")
    described = file_areas.File(file_name=identity.file_name, file_size=str(stored.size), md5_checksum=stored.md5)
    label = to_xml(
        labels.observational(identity, contents, described, original)
        if in_archive(lid)
        else labels.external(
            identity, contents, described, _encoding(context, file_format.spase_format(path)), original
        )
    )
    _remark(contents, file, identity, original, md5)

    kept = stored.path.replace(f"{scratch}.data") if stored.path.parent == scratch else stored.path
    files = [
        File(label_path(lid), lid, identity.area.product_class, label),
        File(file_path, lid, "Data", kept, owner=label_path(lid)),
    ]
    outputs = RecordOutputs(
        files, contents.fields, identity.assumed + contents.assumed, data_set=owner.id, original=original
    )
    result = converted(source, outputs, list(contents.problems.values()), inquiry)
    granule = identity.granule.id if identity.granule else None
    result.archived = Archived(owner.id, granule, held, identity.granule_fields, md5)
    result.product_version = source["version"] or ""
    result.applied_decisions = owner.applied_decisions | context.decisions.take_applied()
    return result


def _original(job: DataJob, file: DataFile, size: int, md5: str) -> Original | None:
    """Describe the user's file, if the archive holds a rewritten copy. `md5` is that of the file that was read."""
    if job.archived and job.is_archived:
        if md5 != job.archived.md5:
            raise RecordError(
                f"its archived copy {job.location} no longer has the checksum that its label states, so the label was"
                " not made again. Give the file again with --data"
            )
        if job.archived.original:
            return job.archived.original
    if not file.faults:
        return None
    cause = f"It is a conforming copy of the original, which has {in_words(file.faults)}."
    return Original(size=size, md5=md5, cause=cause, rewriting=file.rewriting)


def _state(path: Path) -> tuple[int, int]:
    if not path.is_file():
        raise RecordError("it is not a regular file")
    status = path.stat()
    return status.st_size, status.st_mtime_ns


def _demand(owner: DataSet, refusal: str, inquiry: Inquiry) -> None:
    """Raise RecordError if the file's format or its data set lacks something that a label in an archive must have."""
    if refusal:
        raise RecordError(refusal)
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


def _remark(contents: Contents, file: DataFile, identity: Identity, original: Original | None, md5: str) -> None:
    problems, data_set_id = contents.problems, contents.data_set.id
    if original:
        md5 = original["md5"]
        problems.add("info", "rewritten", f"The archived file has the same values as this one. {original['cause']}")
    for objection in file.objections:
        problems.add("warning", "archive_rules", objection)
    if identity.times is None:
        problems.add("warning", "no_times", "No times were found in the file, so its label has them as unknown.")
    record = contents.data_set.attempt.record.element
    if file.resource_id not in ("", data_set_id, *record.values("ResourceHeader/PriorID")):
        contents.conflict(f"The file says that it belongs to {file.resource_id}, and is archived with {data_set_id}.")
    for stated in identity.granule.element.find("Source/Checksum")[:1] if identity.granule else ():
        if stated.value("HashFunction") == "MD5" and stated.value("HashValue").lower() != md5:
            contents.conflict(f"Its Granule gives the MD5 {stated.value('HashValue')}, and the file has {md5}.")


def _encoding(context: Context, spase_format: str) -> str:
    vocabulary = context.mappings.vocabulary("format")
    assert vocabulary is not None
    return vocabulary.pds4_term(spase_format).get("value", "Unknown")
