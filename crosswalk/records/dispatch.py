"""Converts each record of one file to its result. A bad record fails without stopping the others."""

import traceback
from collections.abc import Callable
from os.path import basename

from crosswalk.bundles.source_copy import is_source_label
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.identity.lids import CONVERTIBLE
from crosswalk.mapping.context import Context
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Document, Record, read_document
from crosswalk.reading.sources import Source
from crosswalk.records.attempt import Attempt
from crosswalk.records.identity_remarks import why_no_label
from crosswalk.records.result import RecordOutputs, RecordResult, converted, failed, source_info, unsupported
from crosswalk.records.subjects import name_subjects
from crosswalk.records.to_pds4 import to_pds4
from crosswalk.records.to_spase import to_spase

INTERNAL_ERROR = "a fault in crosswalk stopped this record; please report it"

_SOURCE_COPY = "This label holds the SPASE record that its collection was converted from; nothing is taken from it."


def convert_file(context: Context, source: Source, is_wanted: Callable[[Record], bool]) -> list[RecordResult]:
    try:
        document = read_document(source.read())
    except RecordError as error:
        return [failed(source_info(source), error)]
    results = [_convert(context, source, document, record) for record in filter(is_wanted, document.records)]
    document.root.release()
    return results


def _convert(context: Context, source: Source, document: Document, record: Record) -> RecordResult:
    info, inquiry = source_info(source, record), Inquiry(context.decisions, record.id)
    while True:
        attempt = Attempt(context, source, record, inquiry)
        outputs = _try(attempt, document)
        attempt.ask_for_what_is_missing()
        if not inquiry.take_prefix_answers():
            break
    name_subjects(context, record, inquiry.questions())
    if isinstance(outputs, RecordOutputs):
        result = converted(info, outputs, list(attempt.problems.values()), inquiry)
        result.product_version = record.element.value("Identification_Area/version_id")
    else:
        result = (
            failed(info, outputs, inquiry) if isinstance(outputs, RecordError) else unsupported(info, outputs, inquiry)
        )
    result.options = context.options.stated()
    if source.folder and context.options.base_url:
        result.options["folder"] = source.folder
    result.applied_decisions = context.decisions.take_applied()
    return result


def _try(attempt: Attempt, document: Document) -> RecordOutputs | RecordError | str:
    """Return the outputs, the error, or the reason why the record is unsupported."""
    context, record = attempt.context, attempt.record
    if document.warning:
        attempt.problems.add("warning", "encoding", document.warning)
    try:
        if record.standard == "spase" and record.type in CONVERTIBLE:
            return why_no_label(attempt) or to_pds4(attempt, document.xml)
        if record.standard == "pds4" and (resource_type := context.resource_ids.type_of(record)):
            return _SOURCE_COPY if is_source_label(record) else to_spase(attempt, resource_type)
        return context.mappings.types.why_unsupported(record)
    except RecordError as error:
        return error
    except CrosswalkError:
        raise
    except Exception as error:
        return internal_error(error)


def internal_error(error: Exception) -> RecordError:
    """Turn a bug in crosswalk into the failure of one record, with its cause, so that a long run goes on."""
    place = traceback.extract_tb(error.__traceback__)[-1]
    cause = f"{type(error).__name__} in {basename(place.filename)}, line {place.lineno}: {error}"
    return RecordError(f"{INTERNAL_ERROR} ({cause})")
