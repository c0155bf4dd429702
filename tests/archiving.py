"""For the tests of data files: running a conversion with data, and reading values through a label with pds4_tools."""

import re
from dataclasses import dataclass
from pathlib import Path

import cdflib
import numpy as np
import pds4_tools
import pycdfpp

import crosswalk
from crosswalk.validation import validate
from support import SAMPLES

EXAMPLE = SAMPLES / "spase/Example"
RECORD = EXAMPLE / "NumericalData/Kestrel/MAG/PT1S.xml"
CONTEXT = [EXAMPLE / "Instrument", EXAMPLE / "Observatory"]
CDF = SAMPLES / "data/kes_mag_1s_20210211_v01.cdf"
TABLE = SAMPLES / "data/kes_mag_1s_20210212_v01.csv"


@dataclass
class Product:
    """A data file's line of the report, with what it names."""

    folder: Path
    line: dict
    report: list

    @property
    def label(self):
        assert self.line["status"] == "converted", self.line["problems"]
        return self.folder / self.line["outputs"][0]["path"]

    @property
    def file(self):
        return self.folder / self.line["outputs"][1]["path"]

    @property
    def data_set(self):
        return next(line for line in self.report if line["source"]["type"] == "NumericalData")

    def texts(self, tag):
        return re.findall(rf"<{tag}(?: [^>]*)?>([^<]*)</{tag}>", self.label.read_text())

    def messages(self, code):
        return " ".join(problem["message"] for problem in self.line["problems"] if problem["code"] == code)

    @property
    def times(self):
        return [time for time in self.texts("start_date_time") + self.texts("stop_date_time") if time.strip()]

    @property
    def constants(self):
        return dict(re.findall(r"<(\w+_constant|valid_m\w+)>([^<]*)<", self.label.read_text()))

    @property
    def suggestions(self):
        """The suggested answer to each open question."""
        return {question["key"]: question["suggested"] for question in self.line["questions"]}

    def content_findings(self):
        """What `crosswalk validate` finds when it compares the delivery's data files with their labels."""
        results = validate(self.folder).results
        return [finding.message for result in results for finding in result.findings if finding.check == "content"]

    def objects(self):
        read = pds4_tools.read(str(self.label), quiet=True, no_scale=True, decode_strings=False)
        return {found.meta_data.get("name"): found for found in read}

    def columns(self):
        """Each field's values by its name; a group's have a further axis."""
        fields = self.objects()["Table"].fields
        return {
            field.meta_data["name"]: np.char.strip(field).tolist() if field.dtype.kind == "S" else field.tolist()
            for field in fields
        }

    def meanings(self):
        return {field.meta_data["name"]: field.meta_data for field in self.objects()["Table"].fields}


def archive_all(folder, *data, records=(RECORD,), **options):
    options = {"references": CONTEXT, "lid_prefix": "urn:nasa:pds", **options}
    report = crosswalk.convert(*records, data=data, output=folder / "out", **options).report
    return [Product(folder / "out", line, report) for line in report if line["source"]["standard"] == "data"]


def archive(folder, data, **options):
    (product,) = archive_all(folder, data, **options)
    return product


def written(folder, content, name="kes_mag_20210301.csv"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def answers(folder, record="spase://Example/NumericalData/Kestrel/MAG/PT1S", **answered):
    """Write a decisions file with these answers for one record."""
    rows = "".join(f'{record},{key},"{answer}"\n' for key, answer in answered.items())
    return written(folder, f"record,key,answer\n{rows}", "decisions.csv")


def record_with(*parameters):
    """The sample data set with other Parameters."""
    text = re.sub(r"<Parameter>.*</Parameter>", lambda _: "".join(parameters), RECORD.read_text(), flags=re.DOTALL)
    return [text.encode()]


def parameter(name, key, more="", kind="<Field><FieldQuantity>Magnetic</FieldQuantity></Field>"):
    return f"<Parameter><Name>{name}</Name><ParameterKey>{key}</ParameterKey>{more}{kind}</Parameter>"


def assert_same_values(product, original):
    """Each variable that has records, read through the label, is what cdflib reads from the original."""
    cdf, objects = cdflib.CDF(Path(original), string_encoding="latin-1"), product.objects()
    info = cdf.cdf_info()
    stored = [name for name in (*info.rVariables, *info.zVariables) if cdf.varinq(name).Last_Rec >= 0]
    assert objects.keys() == {"CDF Header", *stored}
    for name in stored:
        expected, found, form = np.asarray(cdf.varget(name)), objects[name], cdf.varinq(name)
        if form.Sparse != "No_sparse":
            # cdflib misreads the records that a sparse variable only implies.
            expected = np.asarray(pycdfpp.load(str(original))[name].values)
        if expected.dtype.kind == "c":
            expected = np.stack([expected.real, expected.imag], axis=-1)
        shape = [size for size, varies in zip(form.Dim_Sizes, form.Dim_Vary, strict=False) if varies]
        last = [2] if form.Data_Type == 32 else []
        expected = expected.reshape(-1, *shape, *last)
        if info.Majority == "Column_major":
            expected = expected.transpose(0, *range(len(shape), 0, -1), *([-1] if last else []))
        if found.is_table():
            texts = [bytes(text).decode("latin-1").rstrip("\0 ") for text in found.fields[0]]
            assert texts == [text.rstrip("\0 ") for text in expected.ravel().tolist()], name
        else:
            assert found.data.shape == ((expected.shape if form.Rec_Vary else expected.shape[1:]) or (1,)), name
            assert found.data.dtype.newbyteorder("=") == expected.dtype.newbyteorder("="), name
            np.testing.assert_array_equal(np.asarray(found.data).ravel(), expected.ravel(), name)
