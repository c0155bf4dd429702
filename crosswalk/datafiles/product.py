"""Turn one data file into a product: a label, and the file beside it. A bad file does not stop the others."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from posixpath import dirname
from tempfile import TemporaryDirectory
from typing import Any

from crosswalk.bundles.layout import label_path
from crosswalk.checksums import md5_of_file
from crosswalk.datafiles import labels
from crosswalk.datafiles.citation import CREATION_REASON, cite, creation_time, restate, start_history
from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.copying import store
from crosswalk.datafiles.data_set import DataSet, data_set
from crosswalk.datafiles.formats import format_of
from crosswalk.datafiles.identification import Identity, data_set_of, has_other_product_key, identify
from crosswalk.datafiles.interface import DamagedError, DataFile, Earlier, Format, Request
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
from crosswalk.report import Assumed, Original, SourceInfo
from crosswalk.serialization.writer import to_xml

_Checksum = Callable[[Path], str]

_NEEDED = {"mission": "a mission", "targets": "a target"}


def convert_data(context: Context, job: DataJob, place: Place) -> RecordResult:
    # Each file's checksum may be needed several times, and is computed once.
    checksum = cache(md5_of_file)
    job = _recognised(job, checksum)
    source, inquiry = source_info(job.path), Inquiry(context.decisions, "")
    source["standard"], source["version"] = "data", ".".join(map(str, split_version(job.path)[1])) or None
    try:
        with TemporaryDirectory(dir=place.stage) as scratch:
            return _convert(context, job, place, Path(scratch), source, inquiry, checksum)
    except RecordError as error:
        result = failed(source, error, inquiry)
        result.applied_decisions = context.decisions.take_applied()
        return result
    except OSError as error:
        return failed(source, RecordError(f"it cannot be read or copied: {error.strerror}"))
    except CrosswalkError:
        raise
    except Exception as error:
        return failed(source, internal_error(error))


def _recognised(job: DataJob, checksum: _Checksum) -> DataJob:
    """If the user gave the archived copy itself, label it again under the name of the file that it was made from."""
    with suppress(OSError):
        if job.archived and not job.is_archived and checksum(Path(job.location)) == job.archived.md5:
            return job._replace(path=job.archived.source["path"], is_archived=True)
    return job


def _convert(
    context: Context,
    job: DataJob,
    place: Place,
    scratch: Path,
    source: SourceInfo,
    inquiry: Inquiry,
    checksum: _Checksum,
) -> RecordResult:
    """Convert the file. `source` is filled in along the way, so that the report has it even if the file fails."""
    path = Path(job.location)
    state = _state(path)
    file_format = format_of(path)
    source["type"] = file_format.name
    request = Request(
        path,
        scratch,
        lambda file: data_set(context, data_set_of(context, job, file, file_format.is_plot)),
        inquiry,
        Path(job.path).name,
        _earlier(job, place.folder, checksum),
    )
    file, contents = _read(file_format, request)
    owner = contents.data_set
    identity = identify(job, contents, place.folder)
    source["id"] = lid = identity.area.logical_identifier
    held = []
    if in_archive(lid):
        _demand(owner, file_format, inquiry)
        held = contents.parameter_fields(file_format.part) if not file_format.is_plot else []

    file_path = f"{dirname(label_path(lid))}/{identity.file_name}"
    stored = store(file.path, place.folder / file_path, scratch / "stored", checksum)
    md5 = checksum(path) if file.faults else stored.md5
    original = _original(job, file, state[0], md5)
    if _state(path) != state:
        raise RecordError("the file changed while it was read")
    created = creation_time(
        place, identity.file_name, stored.md5, job.location, job.archived if job.is_archived else None
    )
    described = file_areas.File(
        file_name=identity.file_name, creation_date_time=created, file_size=str(stored.size), md5_checksum=stored.md5
    )
    _complete(identity, owner, Path(job.path).name, created, inquiry)
    label = to_xml(
        labels.archived(identity, contents, described, original)
        if in_archive(lid)
        else labels.external(
            identity, contents, described, _encoding(context, file_format.spase_format(Path(job.path)), path), original
        )
    )
    _remark(contents, file, identity, original, md5)

    kept = stored.path.replace(f"{scratch}.data") if stored.path.parent == scratch else stored.path
    files = [
        File(label_path(lid), lid, identity.area.product_class, label),
        File(file_path, lid, "Data", kept, owner=label_path(lid)),
    ]
    outputs = RecordOutputs(
        files,
        contents.fields,
        identity.assumed + contents.assumed,
        data_set=owner.id,
        original=original,
        notes=file.notes,
    )
    result = converted(source, outputs, list(contents.problems.values()), inquiry)
    granule = identity.granule.id if identity.granule else None
    result.archived = Archived(owner.id, granule, held, identity.granule_fields, md5)
    result.product_version = source["version"] or ""
    result.applied_decisions = owner.applied_decisions | context.decisions.take_applied()
    return result


def _complete(identity: Identity, owner: DataSet, name: str, created: str | None, inquiry: Inquiry) -> None:
    """Add the citation and the history to a product's identity, and then what a curator has stated about the file."""
    area, assumed = identity.area, identity.assumed
    assumed += cite(area, owner, identity.times and identity.times.stop)
    assumed += start_history(area, identity.file_name, created)
    if created:
        path = f"/{area.product_class}/{area.product_class.replace('Product', 'File_Area')}/File/creation_date_time"
        assumed.append(Assumed(output=0, path=path, value=created, reason=CREATION_REASON))
    for decision in identity.renamings:
        inquiry.follow(decision)
    identity.area = restate(owner.attempt.context, area, name, inquiry, assumed)


def _earlier(job: DataJob, folder: Path, checksum: _Checksum) -> Earlier | None:
    """Return the notes of an earlier run, if both the file and its archived copy are still what they were then."""
    if not (known := job.namesake) or not known.notes or not (copy := folder / known.path).is_file():
        return None
    md5 = checksum(Path(job.location))
    if md5 == known.md5 and not known.original:
        return Earlier(Path(job.location), known.notes)
    if known.original and md5 == known.original["md5"] and checksum(copy) == known.md5:
        return Earlier(copy, known.notes)
    return None


def _read(file_format: Format[Any], request: Request) -> tuple[DataFile, Contents]:
    """Outside an archive the label describes no layout, so any file is taken as it is, and only its times are used."""
    plain, cause = DataFile(path=request.path), ""
    try:
        file: DataFile = file_format.read(request)
        file_format.describe(file, contents := Contents(request.data_set_of(file), request.name))
    except RecordError as error:
        if isinstance(error, DamagedError) or not _is_external(request, plain):
            raise
        file, contents, cause = plain, Contents(request.data_set_of(plain), request.name), str(error)
    if in_archive(contents.data_set.lid):
        return file, contents
    external = Contents(contents.data_set, request.name, times=contents.times, times_in_name=contents.times_in_name)
    if cause:
        external.problems.add("info", "unread", f"The file was not read. An archive would refuse it, because {cause}.")
    plain.resource_id, plain.product_key = file.resource_id, file.product_key
    plain.notes = {} if file.faults else file.notes
    return plain, external


def _is_external(request: Request, file: DataFile) -> bool:
    with suppress(RecordError):
        return not in_archive(request.data_set_of(file).lid)
    return False


def _original(job: DataJob, file: DataFile, size: int, md5: str) -> Original | None:
    """Describe the user's file, if the archive holds a rewritten copy. `md5` is that of the file that was read."""
    if job.archived and job.is_archived:
        if md5 != job.archived.md5:
            raise RecordError(
                f"its archived copy {job.archived.path} no longer has the checksum that its label states, so the"
                " label was not made again. Give the file again with --data"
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


def _demand(owner: DataSet, file_format: Format[Any], inquiry: Inquiry) -> None:
    """Raise RecordError if the file's data set lacks something that a label in an archive must have."""
    if file_format.is_plot and owner.product_class != "Product_Browse":
        raise RecordError(
            f"it is a {file_format.name} file, and {owner.id} is a NumericalData. If the file is documentation, give it"
            " with --document; if it is a plot, convert it with the DisplayData record that describes it"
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


def _remark(contents: Contents, file: DataFile, identity: Identity, original: Original | None, md5: str) -> None:
    problems, data_set_id = contents.problems, contents.data_set.id
    if original:
        md5 = original["md5"]
        problems.add("info", "rewritten", f"The archived file has the same values as this one. {original['cause']}")
    for objection in file.objections:
        problems.add("warning", "archive_rules", objection)
    if identity.times is None:
        problems.add("warning", "no_times", "No times were found for the file, so its label has them as unknown.")
    record = contents.data_set.attempt.record.element
    if file.resource_id not in ("", data_set_id, *record.values("ResourceHeader/PriorID")):
        contents.conflict(f"The file says that it belongs to {file.resource_id}, and is archived with {data_set_id}.")
    elif has_other_product_key(file, contents.data_set):
        keys = in_words(sorted(set(record.values("AccessInformation/AccessURL/ProductKey"))))
        contents.conflict(
            f"The file's Logical_source is {file.product_key}, and the ProductKey of its data set is {keys}."
        )
    for stated in identity.granule.element.find("Source/Checksum")[:1] if identity.granule else ():
        if stated.value("HashFunction") == "MD5" and stated.value("HashValue").lower() != md5:
            contents.conflict(f"Its Granule gives the MD5 {stated.value('HashValue')}, and the file has {md5}.")


def _encoding(context: Context, spase_format: str, path: Path) -> str:
    """A file that is not recognised by its content may be by its extension."""
    vocabulary = context.mappings.vocabulary("format")
    assert vocabulary is not None
    named = vocabulary.by_extension(path.suffix[1:].lower()) if spase_format in ("Binary", "XML") else None
    if named and "pds4" in named.terms:
        return named.terms["pds4"]["value"]
    return vocabulary.pds4_term(spase_format).get("value", "Unknown")
