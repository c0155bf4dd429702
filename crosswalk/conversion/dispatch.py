"""One file's records, each to its result. A bad record fails alone."""

import traceback
from collections.abc import Callable
from os.path import basename

from crosswalk.conversion.result import RecordResult, converted, failed, source_info, unsupported
from crosswalk.conversion.to_pds4 import to_pds4
from crosswalk.conversion.to_spase import to_spase
from crosswalk.delivery.source_copy import is_source_label
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.identity.lids import CONVERTIBLE
from crosswalk.reading.records import Document, Record, read_document
from crosswalk.reading.sources import Source
from crosswalk.translation.context import Context
from crosswalk.translation.translation import Problems

INTERNAL_ERROR = "a fault in crosswalk stopped this record; please report it"

_SOURCE_COPY = "This label holds the SPASE record that its collection was converted from; nothing is taken from it."


def convert_file(context: Context, source: Source, is_wanted: Callable[[Record], bool]) -> list[RecordResult]:
    try:
        document = read_document(source.read())
    except RecordError as error:
        return [failed(source_info(source), error)]
    results = [_convert(context, source, document, record) for record in document.records if is_wanted(record)]
    document.root.release()
    return results


def _convert(context: Context, source: Source, document: Document, record: Record) -> RecordResult:
    info, problems = source_info(source, record), Problems()
    if document.warning:
        problems.add("warning", "encoding", document.warning)
    try:
        if record.standard == "spase" and record.type in CONVERTIBLE:
            outputs = to_pds4(context, source, record, document.xml, problems)
        elif record.standard == "pds4" and (resource_type := context.resource_ids.type_of(record)):
            if is_source_label(record):
                return unsupported(info, _SOURCE_COPY)
            outputs = to_spase(context, source, record, resource_type, problems)
        else:
            return unsupported(info, context.mappings.types.why_unsupported(record))
    except RecordError as error:
        return failed(info, error)
    except CrosswalkError:
        raise
    except Exception as error:
        # A fault of ours must not cost the user the rest of a long run, nor hide its cause.
        place = traceback.extract_tb(error.__traceback__)[-1]
        cause = f"{type(error).__name__} in {basename(place.filename)}, line {place.lineno}: {error}"
        return failed(info, RecordError(f"{INTERNAL_ERROR} ({cause})"))
    done = converted(info, outputs, list(problems.values()))
    done.product_version = record.element.value("Identification_Area/version_id")
    return done
