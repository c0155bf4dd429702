"""Turn one document into a product: a label, and the file beside it. A bad file does not stop the others."""

from collections.abc import Sequence
from pathlib import Path
from posixpath import dirname
from tempfile import TemporaryDirectory
from typing import NamedTuple

from crosswalk.bundles.inventory import inventory_path
from crosswalk.bundles.layout import label_path
from crosswalk.bundles.names import legal_file_name, product_lid
from crosswalk.bundles.provenance import provenance
from crosswalk.checksums import md5_of_file
from crosswalk.datafiles.citation import CREATION_REASON, creation_time, restate, start_history
from crosswalk.datafiles.copying import store
from crosswalk.datafiles.documents.jobs import DocumentJob
from crosswalk.datafiles.documents.standards import ARCHIVAL, standard_of
from crosswalk.datafiles.jobs import split_version
from crosswalk.engine.apply import apply_rules
from crosswalk.errors import RecordError
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import last_part, parent_lid
from crosswalk.mapping.context import Context
from crosswalk.models.values import Nil, shortened
from crosswalk.pds4.areas import CitationInformation, IdentificationArea
from crosswalk.pds4.products import Document, DocumentEdition, DocumentFile, ProductDocument
from crosswalk.questions.inquiry import Inquiry
from crosswalk.records.attempt import Attempt
from crosswalk.records.result import Archived, File, Place, RecordOutputs, RecordResult, converted, failed, source_info
from crosswalk.report import DOCUMENT, Assumed, Field, Problem, Question, SourceInfo
from crosswalk.serialization.writer import to_xml
from crosswalk.standards import PDS4_VERSION

_CLASS = "Product_Document"
_EDITION = f"/{_CLASS}/Document/Document_Edition"
_LANGUAGE = "English"
_UNDESCRIBED = "No SPASE Document names this file, and nothing is stated about it, so this comes from the file."


class _Labelled(NamedTuple):
    label: ProductDocument
    assumed: list[Assumed]
    fields: list[Field]
    """What became of the fields of the SPASE Document, if there is one."""


def convert_document(context: Context, job: DocumentJob, bundles: Sequence[str], place: Place) -> RecordResult:
    """`bundles` has the LIDs of the bundles that could hold the document."""
    source, inquiry = source_info(job.path), Inquiry(context.decisions, Path(job.path).name)
    source["standard"], source["type"] = "data", DOCUMENT
    source["version"] = ".".join(map(str, split_version(job.path)[1])) or None
    try:
        with TemporaryDirectory(dir=place.stage) as scratch:
            result = _convert(context, job, bundles, place, Path(scratch), source, inquiry)
    except RecordError as error:
        result = failed(source, error, inquiry)
    except OSError as error:
        result = failed(source, RecordError(f"it cannot be read or copied: {error.strerror}"))
    result.applied_decisions = context.decisions.take_applied()
    return result


def _convert(
    context: Context,
    job: DocumentJob,
    bundles: Sequence[str],
    place: Place,
    scratch: Path,
    source: SourceInfo,
    inquiry: Inquiry,
) -> RecordResult:
    name, path = Path(job.path).name, Path(job.location)
    if not path.is_file():
        raise RecordError("it is not a regular file")
    standard, file_name = standard_of(path.read_bytes(), name), legal_file_name(Path(name))
    source["id"] = lid = _lid(context, job, _bundle(context, job, bundles, inquiry), inquiry)
    label_file, file = label_path(lid), f"{dirname(label_path(lid))}/{file_name}"
    collection = label_path(parent_lid(lid))
    if last_part(lid) == SOURCE_LABEL or label_file == collection or file == inventory_path(collection):
        raise RecordError("crosswalk uses that name for a part of every collection; rename the file")
    stored = store(path, place.folder / file, scratch / "stored", md5_of_file)
    if job.archived and stored.md5 != job.archived.md5:
        raise RecordError(
            f"its archived copy {job.archived.path} no longer has the checksum that its label states, so the label was"
            " not made again. Give the file again with --document"
        )
    created = creation_time(place, file_name, stored.md5, job.location, job.archived)
    described = DocumentFile(
        file_name=file_name,
        creation_date_time=created,
        file_size=str(stored.size),
        md5_checksum=stored.md5,
        document_standard_id=standard,
    )
    edition = DocumentEdition(edition_name=standard, language=_LANGUAGE, files="1", document_file=[described])
    if job.record_id:
        label, assumed, fields = _from_record(context, job.record_id, lid, edition, inquiry)
    else:
        label, assumed, fields = _from_file(lid, name, edition, (created or context.today)[:4])
    assumed += start_history(label.identification_area, file_name, created)
    assumed.append(
        Assumed(output=0, path=f"{_EDITION}/language", value=_LANGUAGE, reason="Nothing states the language.")
    )
    if created:
        where = f"{_EDITION}/Document_File/creation_date_time"
        assumed.append(Assumed(output=0, path=where, value=created, reason=CREATION_REASON))
    label.identification_area = restate(context, label.identification_area, name, inquiry, assumed)

    kept = stored.path.replace(f"{scratch}.data") if stored.path.parent == scratch else stored.path
    files = [File(label_file, lid, _CLASS, to_xml(label)), File(file, lid, "Data", kept, owner=label_file)]
    result = converted(source, RecordOutputs(files, [], assumed), _objections(standard), inquiry)
    result.archived = Archived("", job.record_id or None, [], fields, stored.md5)
    result.product_version = source["version"] or ""
    return result


def _bundle(context: Context, job: DocumentJob, bundles: Sequence[str], inquiry: Inquiry) -> str:
    if not bundles:
        raise RecordError("a document needs a bundle in an archive; convert a data set with an archive's --lid-prefix")
    sure, choices = job.bundle or (bundles[0] if len(bundles) == 1 else ""), ", ".join(bundles[:8])
    reason = f"The delivery has {len(bundles)} bundles, such as {choices}."
    doubt = Question(key="bundle", now=None, suggested=None, reason=reason, record=Path(job.path).name)
    for answer in inquiry.settle("bundle", None if sure else doubt):
        for bundle in bundles:
            if bundle == context.stated.renamed(answer if ":" in answer else f"{parent_lid(bundle)}:{answer}")[0]:
                return bundle
        raise RecordError(f"the decision on bundle names {answer}, and the delivery's bundles are {choices}")
    if not sure:
        raise RecordError("the delivery has several bundles; answer the question `bundle` for this document")
    return sure


def _lid(context: Context, job: DocumentJob, bundle: str, inquiry: Inquiry) -> str:
    minted = product_lid(f"{bundle}:document", split_version(job.path)[0])
    lid, decisions = context.stated.renamed(minted, Path(job.path).name)
    if job.record_id and lid == minted:
        lid, decisions = context.stated.renamed(minted, job.record_id)
    for decision in decisions:
        inquiry.follow(decision)
    return lid


def _from_record(context: Context, record_id: str, lid: str, edition: DocumentEdition, inquiry: Inquiry) -> _Labelled:
    source, record = context.library.source_of(record_id), context.library.get(record_id)
    if source is None or record is None:
        raise RecordError(f"its SPASE Document {record_id} cannot be read")
    attempt = Attempt(context, source, record, Inquiry(context.decisions, record_id))
    rule_set = context.mappings.rule_set("document-archived", "pds4")
    draft = apply_rules(rule_set, attempt.translation(lid, _CLASS), record.element, attempt.ledger)
    draft.attach("Document/Document_Edition", edition)
    if context.options.wants_provenance:
        draft.attach("Context_Area/Discipline_Area/Provenance", provenance(lid, [record_id]))
    label, accounting = draft.finish(), attempt.account()
    assert isinstance(label, ProductDocument)
    attempt.ask_for_what_is_missing()
    for question in attempt.inquiry.questions():
        inquiry.ask(question | {"record": record_id})
    for key in context.stated_keys:
        if decision := context.decisions.find(record_id, key):
            inquiry.follow(decision)
    return _Labelled(label, accounting.assumed(), accounting.fields(record, rule_set.gaps))


def _from_file(lid: str, name: str, edition: DocumentEdition, year: str) -> _Labelled:
    title = shortened(legal_file_name(Path(name)), 255)
    description = f"The document {title}."
    area = IdentificationArea(
        logical_identifier=lid,
        version_id="1.0",
        title=title,
        information_model_version=PDS4_VERSION,
        product_class=_CLASS,
        citation_information=CitationInformation(publication_year=year, description=description),
    )
    guesses = {
        "title": title,
        "Citation_Information/description": description,
        "Citation_Information/publication_year": year,
    }
    assumed = [
        Assumed(output=0, path=f"/{_CLASS}/Identification_Area/{path}", value=value, reason=_UNDESCRIBED)
        for path, value in guesses.items()
    ]
    document = Document(publication_date=Nil.UNKNOWN, document_edition=[edition])
    return _Labelled(ProductDocument(identification_area=area, document=document), assumed, [])


def _objections(standard: str) -> list[Problem]:
    if standard in ARCHIVAL:
        return []
    message = f"PDS wants a document as PDF/A or as UTF-8 text, and this one is {standard}."
    if standard == "PDF":
        message = "The PDF does not declare that it is PDF/A, and NASA's validate fails such a file. Save it as PDF/A."
    return [Problem(severity="warning", message=message, code="archive_rules")]
