"""A working folder with the sample data set and its files, and the checks that every delivery of them must pass."""

import shutil
from hashlib import md5

from click.testing import CliRunner

from crosswalk.cli import main
from records import values
from support import SAMPLES

RECORD = "spase/Example/NumericalData/Kestrel/MAG/PT1S.xml"
DATA_SET_ID = "spase://Example/NumericalData/Kestrel/MAG/PT1S"
INSTRUMENT_ID = "spase://Example/Instrument/Kestrel/MAG"
REGISTERED_INSTRUMENT = "urn:nasa:pds:context:instrument:mag.maven"
CDF, CSV = "kes_mag_1s_20210211_v01.cdf", "kes_mag_1s_20210212_v01.csv"
COLLECTION = "out/example_kestrel/data_mag_pt1s"


def lay_out(folder):
    shutil.copytree(SAMPLES / "spase", folder / "spase")
    shutil.copytree(SAMPLES / "data", folder / "data")


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def conv(*arguments, record=RECORD):
    """Run in the working folder."""
    return run(
        "convert", record, "--with", "spase", "--follow", "--lid-prefix", "urn:nasa:pds", "-o", "out", *arguments
    )


def table(day, value=1.5):
    return "Time,Bx\n" + "".join(f"{day}T0{hour}:00:00Z,{value}\n" for hour in range(3))


def decide(path, *rows):
    path.write_text("record,key,answer\n" + "".join(f"{row}\n" for row in rows))
    return path


def data_labels(out):
    labels = (path for path in sorted(out.glob("*/*/*.xml")) if b"<Product_Observational" in path.read_bytes())
    return list(labels)


def assert_data_labels_agree(out):
    """Each data label has its collection's level and context products, and the checksum of its file."""
    context = {values(path.read_bytes(), "logical_identifier")[0] for path in out.glob("context/*/*.xml")}
    for path in data_labels(out):
        (collection,) = (each.read_bytes() for each in path.parent.glob("collection_*.xml"))
        label = path.read_bytes()
        assert values(label, "processing_level") == values(collection, "processing_level")
        for part in ("Observing_System_Component", "Target_Identification"):
            for ending in (f"{part}/name", f"{part}/Internal_Reference/lid_reference"):
                assert values(label, ending) == values(collection, ending)
        assert {lid for lid in values(label, "lid_reference") if ".example." in lid or ":example." in lid} <= context
        assert values(label, "logical_identifier")[0].startswith(f"{values(collection, 'logical_identifier')[0]}:")
        archived = (path.parent / values(label, "file_name")[0]).read_bytes()
        assert values(label, "md5_checksum") == [md5(archived).hexdigest()]
