"""A label one byte off still passes the schemas, so these tests read the values through it."""

import csv
import re
from math import prod

import numpy as np
import pytest
from cdflib import cdfwrite
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from archiving import archive, archive_all, assert_same_values
from support import CORPUS, needs_shared

TYPES = {1: "i1", 2: "i2", 4: "i4", 8: "i8", 11: "u1", 12: "u2", 14: "u4", 21: "f4", 22: "f8", 31: "f8", 32: "c16"}
TYPES |= {33: "i8", 41: "i1", 44: "f4", 45: "f8", 51: "U3", 52: "U3"}
REAL_FILES = sorted(path.parent for path in CORPUS.glob("files/*/record.xml"))

variables = st.fixed_dictionaries(
    {
        "shape": st.lists(st.integers(1, 4), max_size=3),
        "records": st.integers(1, 5),
        "varies": st.booleans(),
        "compression": st.sampled_from([0, 0, 6]),
    }
)


class Writer(cdfwrite.CDF):
    def _convert_data(self, data_type, length, count, values):
        """cdflib takes no bytes for EPOCH16, and counts the records of an array of them twice."""
        if data_type == self.CDF_EPOCH16:
            values = values.tobytes()
        return super()._convert_data(data_type, length, count, values)


def values_of(data_type, shape, random):
    dtype, count = np.dtype(TYPES[data_type]), prod(shape)
    if dtype.kind == "U":
        return np.array(["".join(random.choice(list("abcXYZ"), 3)) for _ in range(count)]).reshape(shape)
    if dtype.kind in "iu":
        return random.integers(np.iinfo(dtype).min, np.iinfo(dtype).max, shape, dtype, endpoint=True)
    return (random.normal(size=shape) * 1e6 + (1j * random.random(shape) if dtype.kind == "c" else 0)).astype(dtype)


def write_cdf(path, forms, majority, encoding, packing="none", seed=0):
    """With cdflib, which shares no code with what reads it. Returns the values as they lie in the file."""
    r_shape = next(iter(forms.values()))["shape"] if packing == "rVariables" else []
    whole = {"Majority": majority, "Encoding": encoding, "Compressed": 6 * (packing == "file"), "rDim_sizes": r_shape}
    cdf, stored = Writer(path, whole), {}
    for data_type, drawn in forms.items():
        form = {**drawn, "shape": r_shape} if packing == "rVariables" else drawn
        shape = [form["records"] if form["varies"] else 1, *form["shape"]]
        values = values_of(data_type, shape, np.random.default_rng(seed + data_type))
        description = {
            "Variable": f"v{data_type}",
            "Data_Type": data_type,
            "Num_Elements": 3 if values.dtype.kind == "U" else 1,
            "Rec_Vary": form["varies"],
            "Dim_Sizes": form["shape"],
            "Compress": 0 if packing == "none" else form["compression"],
        }
        if packing == "rVariables":
            description |= {"Var_Type": "rVariable", "Dim_Vary": [-1] * len(r_shape)}
        raw = values.astype("S3" if values.dtype.kind == "U" else values.dtype).tobytes()
        cdf.write_var(description, {"CATDESC": "Random values"}, values.ravel() if data_type == 32 else raw)
        stored[f"v{data_type}"] = values
    cdf.close()
    return stored


@settings(max_examples=20, phases=[Phase.generate])
@given(
    forms=st.fixed_dictionaries(dict.fromkeys(TYPES, variables)),
    majority=st.sampled_from(["row_major", "column_major"]),
    encoding=st.sampled_from([1, 6]),
    packing=st.sampled_from(["none", "variables", "file", "rVariables"]),
    seed=st.integers(0, 2**16),
)
def test_every_type_majority_byte_order_and_shape(tmp_path_factory, forms, majority, encoding, packing, seed):
    path = (folder := tmp_path_factory.mktemp("cdf")) / "random.cdf"
    stored = write_cdf(path, forms, majority, encoding, packing, seed)
    product = archive(folder, path)
    assert_same_values(product, path)
    objects = product.objects()
    for name, values in stored.items():
        if values.dtype.kind in "iuf":
            assert np.asarray(objects[name].data).ravel().tolist() == values.ravel().tolist()
    if packing == "none":
        assert product.file.read_bytes() == path.read_bytes()


def test_a_label_one_byte_off_is_noticed(tmp_path):
    form = {"shape": [2], "records": 3, "varies": True, "compression": 0}
    write_cdf(path := tmp_path / "one.cdf", {4: form}, "row_major", 1)
    product = archive(tmp_path, path)
    offset = product.texts("offset")[1]
    product.label.write_text(product.label.read_text().replace(f">{offset}<", f">{int(offset) - 1}<"))
    with pytest.raises(AssertionError, match="v4"):
        assert_same_values(product, path)


@pytest.mark.parametrize(("sparse", "expected"), [("pad_sparse", [1, -5, -5, 4]), ("prev_sparse", [1, 1, 1, 4])])
def test_the_records_that_a_sparse_variable_implies_are_stored(tmp_path, sparse, expected):
    cdf = Writer(path := tmp_path / "sparse.cdf")
    description = {"Variable": "n", "Data_Type": 4, "Num_Elements": 1, "Rec_Vary": True, "Dim_Sizes": []}
    description |= {"Sparse": sparse, "Pad": np.array([-5], "i4"), "Compress": 0}
    cdf.write_var(description, None, [[0, 3], np.array([1, 4], "i4")])
    cdf.close()
    product = archive(tmp_path, path)
    assert product.objects()["n"].data.tolist() == expected
    assert "sparse records" in product.messages("rewritten")


def archive_real(folder, tmp_path):
    """Whichever of these records leave their mission or target open, the answer does not touch the values."""
    decisions = tmp_path / "decisions.csv"
    decisions.write_text("record,key,answer\nspase://*,mission,MAVEN\nspase://*,targets,Mars\n")
    return archive_all(tmp_path, folder, records=[folder / "record.xml"], references=[], decisions=decisions)


def rows_of(path):
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line[:1].isdigit()]
    return list(csv.reader(lines)) if path.suffix == ".csv" else [line.split() for line in lines]


@needs_shared
@pytest.mark.parametrize("folder", REAL_FILES, ids=lambda folder: folder.name)
def test_real_files(folder, tmp_path):
    products = archive_real(folder, tmp_path)
    assert len(products) == len(list(folder.iterdir())) - 1
    for product in products:
        original = folder / product.file.name
        if original.suffix == ".cdf":
            assert_same_values(product, original)
            continue
        fields = [np.array(values).reshape(len(values), -1) for values in product.columns().values()]
        found = [[cell for field in fields for cell in field[row].tolist()] for row in range(len(fields[0]))]
        expected = [
            [float(c) if re.fullmatch(r"-?[\d.]+([eE].*)?", c) else c.encode() for c in row]
            for row in rows_of(original)
        ]
        assert found == expected


@needs_shared
def test_the_maven_file_has_the_offsets_of_its_archived_label(tmp_path):
    (product,) = archive_real(CORPUS / "files/mvn_swi_l2_onboardsvymom", tmp_path)
    (theirs,) = (CORPUS / "pds4/data/maven_swia").glob("*.xml")
    assert product.texts("offset") == re.findall(r'<offset unit="byte">(\d+)<', theirs.read_text())
    assert product.texts("md5_checksum")[0] in theirs.read_text()
    assert product.texts("object_length") == ["404"]
    assert product.texts("start_date_time") == ["2023-08-27T00:00:24.351005Z"]


@pytest.mark.parametrize("majority", ["row_major", "column_major"])
def test_the_oddities_of_old_files_survive_rewriting(tmp_path, majority):
    cdf = Writer(path := tmp_path / "old.cdf", {"Majority": majority, "rDim_sizes": [2, 3, 4], "Checksum": True})
    cdf.write_globalattrs({"TEXT": {0: "One", 2: "", 5: "µT"}, "Bins": {0: [[1.5, 2.5], "cdf_real4"]}, "Unused": None})
    common = {"Data_Type": 2, "Num_Elements": 1, "Rec_Vary": True, "Compress": 0}
    attributes = {"UNITS": " ", "CATDESC": "Odd <&> \x01 text", "FILLVAL": "-1", "LABELS": ["a", "b"]}
    attributes |= {"SINCE": [6.3e13, "cdf_epoch"], "UNTIL": [2**60, "cdf_time_tt2000"], "SCALE": [[1, 2], "cdf_uint2"]}
    for name, varies in {"all": [1, 1, 1], "some": [1, 0, 1], "none": [0, 0, 0]}.items():
        count = 5 * prod(size for size, is_stored in zip((2, 3, 4), varies, strict=True) if is_stored)
        description = {**common, "Variable": name, "Var_Type": "rVariable", "Dim_Vary": [-each for each in varies]}
        cdf.write_var(description, attributes, np.arange(count, dtype="i2").tobytes())
    cdf.write_var({**common, "Variable": "empty", "Dim_Sizes": [3], "Compress": 6}, attributes, None)
    cdf.write_var({**common, "Variable": "2 O+", "Dim_Sizes": []}, attributes, np.arange(3, dtype="i2"))
    cdf.close()
    product = archive(tmp_path, path)
    objects = product.objects()
    assert objects["some"].data.shape == ((5, 2, 4) if majority == "row_major" else (5, 4, 2))
    for name in ("all", "some", "none", "2 O+"):
        assert objects[name].data.ravel().tolist() == list(range(objects[name].data.size))
    assert product.texts("invalid_constant") == ["-1"] * 4
    assert "v_2_O_plus" in product.texts("local_identifier")

    path.write_bytes(path.read_bytes().replace(b"One", b"Two"))
    assert "does not match its own checksum" in archive(tmp_path / "again", path).messages("failed")
