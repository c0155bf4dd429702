"""Ways to break the delivery, each with the check that must catch it and words of its message."""

from validation import delivery as d
from validation.delivery import FILES, edited

_TITLE = "<title>Probe</title>"
_VERSION = "<version_id>1.0</version_id>"
_YEAR = "</publication_year>"
_NAME = "<ResourceName>Probe</ResourceName>"

# Caught with no schema too. The words are the models'.
OF_THE_MODELS = {
    "missing title": (edited(d.PRODUCT_LABEL, _TITLE, ""), "xsd", "Identification_Area lacks title"),
    "doubled title": (edited(d.PRODUCT_LABEL, _TITLE, _TITLE * 2), "xsd", "title may appear only once"),
    "empty title": (edited(d.PRODUCT_LABEL, _TITLE, "<title/>"), "xsd", "title: it is empty"),
    "long title": (edited(d.PRODUCT_LABEL, ">Probe<", f">{'x' * 256}<"), "xsd", "256 characters, and 255"),
    "wrong order": (
        edited(d.PRODUCT_LABEL, f"{_VERSION}\n    {_TITLE}", _TITLE + _VERSION),
        "xsd",
        "version_id must come before title",
    ),
    "capitals in a LID": (edited(d.INSTRUMENT_LABEL, "probe.mag<", "Probe.MAG<"), "xsd", "is not a LID"),
    "not ASCII": (edited(d.INSTRUMENT_LABEL, ">7<", ">n°7<"), "xsd", "only ASCII is allowed here, not '°'"),
    "June 31": (edited(d.COLLECTION_LABEL, "06-30T", "06-31T"), "xsd", "no such day"),
    "false leap second": (edited(d.COLLECTION_LABEL, "T00:00:00Z", "T02:22:60Z"), "xsd", "no leap second"),
    "time with no zone": (edited(d.COLLECTION_LABEL, "00:00Z", "00:00"), "xsd", "must be written like"),
    "wrong level": (edited(d.COLLECTION_LABEL, ">Calibrated<", ">Level 2<"), "schematron", "use one of Calibrated"),
    "wrong facet": (edited(d.COLLECTION_LABEL, ">Magnetic<", ">Ions<"), "schematron", "Ions is not a facet"),
    "wrong CTLI term": (
        edited(d.INSTRUMENT_LABEL, ">Magnetometer<", ">magnetometer<"),
        "schematron",
        "did you mean Magnetometer?",
    ),
    "DOI with no author": (
        edited(d.BUNDLE_LABEL, _YEAR, f"{_YEAR}<doi>10.1234/probe</doi>"),
        "schematron",
        "a doi needs an author",
    ),
    "no ResourceName": (edited(d.SPASE_RECORD, _NAME, ""), "xsd", "ResourceHeader lacks ResourceName"),
    "wrong role": (edited(d.SPASE_RECORD, "GeneralContact", "GeneralContract"), "xsd", "did you mean GeneralContact?"),
    "February 29": (edited(d.SPASE_RECORD, "2024-02-29", "2023-02-29"), "xsd", "no such day"),
    "date with no time": (edited(d.SPASE_RECORD, "29T00:00:00", "29"), "xsd", "must be written like"),
    "bad PersonID": (edited(d.SPASE_RECORD, "spase://SMWG/Person/", ""), "xsd", "is not a SPASE identifier"),
}

OF_THE_SCHEMAS = {
    "unknown element": (edited(d.PRODUCT_LABEL, _TITLE, f"{_TITLE}<motto>x</motto>"), "xsd", "motto: This element"),
    "no unit": (edited(d.PRODUCT_LABEL, ' unit="byte"', ""), "xsd", "'unit' is required"),
    "wrong class": (edited(d.PRODUCT_LABEL, ">Product_External<", ">Product_Browse<"), "schematron", "product_class"),
    "deprecated element": (
        edited(d.BUNDLE_LABEL, "<publication_year>", "<author_list>Byron, A.</author_list><publication_year>"),
        "schematron",
        "author_list is deprecated and should not be used. (A warning in the Schematron.)",
    ),
    "unregistered target": (edited(d.COLLECTION_LABEL, "planet.mars", "planet.vulcan"), "context", "neither regis"),
}

# Caught with or without schemas.
OF_THE_DELIVERY = {
    "cut short": ({d.PRODUCT_LABEL: FILES[d.PRODUCT_LABEL][:-30]}, "xml", "not well-formed XML"),
    "late declaration": ({d.SPASE_RECORD: "\n" + FILES[d.SPASE_RECORD]}, "xml", "crosswalk can read this, but"),
    "https namespace": (edited(d.SPASE_RECORD, "http://www", "https://www"), "declarations", "Spase needs xmlns="),
    "no xml-model": (edited(d.INSTRUMENT_LABEL, f"{d.CTLI}.sch", "other.sch"), "declarations", "no <?xml-model?>"),
    "no dictionary XSD": (
        edited(d.INSTRUMENT_LABEL, f" http://pds.nasa.gov/pds4/ctli/v2 {d.CTLI}.xsd", ""),
        "declarations",
        "names no XSD for it",
    ),
    "other version": (edited(d.PRODUCT_LABEL, "1.24.0.0", "1.23.0.0"), "declarations", "goes with PDS4_PDS_1N00.xsd"),
    "no such version": (edited(d.SPASE_RECORD, "2.7.1", "latest"), "declarations", '"latest" is not a version'),
    "empty version": (edited(d.SPASE_RECORD, "2.7.1", ""), "declarations", '"" is not a version'),
    "wrong size": (edited(d.PRODUCT_LABEL, '">7<', '">8<'), "files", "day1.txt has 7 bytes, not 8"),
    "wrong MD5": ({d.DATA: "1,2,4\r\n"}, "files", f"not {d.DATA_MD5}"),
    "no data file": ({d.DATA: None}, "files", "day1.txt: there is no such file"),
    "no inventory": ({d.INVENTORY: None}, "files", "inventory.csv: there is no such file"),
    "wrong count": (edited(d.COLLECTION_LABEL, "<records>1<", "<records>2<"), "members", "inventory.csv has 1"),
    "wrong line ends": (edited(d.INVENTORY, "\r\n", "\n"), "members", "row 1: it has LF, but record_delimiter says CR"),
    "no last line end": (edited(d.INVENTORY, "\r\n", ""), "members", "row 1: it has no line end"),
    "repeated member": ({d.INVENTORY: FILES[d.INVENTORY] * 2}, "members", f"row 2: {d.PRODUCT}::1.0 is listed twice"),
    "absent member": ({d.PRODUCT_LABEL: None}, "members", "has no label here"),
    "absent collection": ({d.COLLECTION_LABEL: None}, "members", f"{d.COLLECTION}::1.0 is a primary member, but"),
    "foreign member": (edited(d.INVENTORY, d.PRODUCT, d.INSTRUMENT), "members", f"must extend {d.COLLECTION}"),
    "shared LID": ({"probe/mag/copy.xml": FILES[d.PRODUCT_LABEL]}, "layout", f"{d.PRODUCT} is also in"),
    "space in a name": ({d.BUNDLE_LABEL: None, "probe/a bundle.xml": FILES[d.BUNDLE_LABEL]}, "layout", "file name"),
    "misplaced record": (
        {d.SPASE_RECORD: None, "Example/Probe.xml": FILES[d.SPASE_RECORD]},
        "layout",
        f"belongs at {d.SPASE_RECORD}",
    ),
}
