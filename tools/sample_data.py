"""Run as a module, this writes the data files in samples/data: a minute each of the invented Kestrel magnetometer."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pycdfpp

FOLDER = Path(__file__).resolve().parents[1] / "samples" / "data"
DATA_SET = "spase://Example/NumericalData/Kestrel/MAG/PT1S"

_GLOBAL_ATTRIBUTES = {
    "Data_type": "1S>One-second averages",
    "Data_version": "01",
    "Descriptor": "MAG>Magnetometer",
    "Discipline": "Planetary Physics>Fields",
    "Instrument_type": "Magnetic Fields (space)",
    "Logical_source": "kes_mag_1s",
    "Logical_source_description": "Kestrel magnetic field vectors",
    "Mission_group": "Kestrel",
    "PI_affiliation": "Example Data Archive",
    "PI_name": "Ada Example",
    "Project": "Kestrel",
    "Source_name": "KES>Kestrel",
    "TEXT": "Invented values, for trying out crosswalk.",
    "spase_DatasetResourceID": DATA_SET,
}


def _series(day: str, seconds: int) -> tuple[Any, Any]:
    steps = np.arange(seconds)
    field = np.stack([steps % 40 - 20, steps % 24 * 0.25, 12 - steps % 16 * 0.5], axis=1)
    return np.datetime64(day, "ns") + steps * np.timedelta64(1, "s"), field.astype(np.float32)


def write_cdf(folder: Path, day: str, seconds: int, is_compressed: bool) -> Path:
    name, (times, field) = f"kes_mag_1s_{day.replace('-', '')}_v01", _series(day, seconds)
    cdf = pycdfpp.CDF()
    for attribute, text in {**_GLOBAL_ATTRIBUTES, "Logical_file_id": name}.items():
        cdf.add_attribute(attribute, [text])
    cdf.add_variable(
        "Epoch",
        times,
        pycdfpp.DataType.CDF_TIME_TT2000,
        attributes={"CATDESC": "Time of each sample", "FIELDNAM": "Time", "FORMAT": "I20", "VAR_TYPE": "support_data"},
    )
    texts = {"CATDESC": "Magnetic field in MSO", "FIELDNAM": "Magnetic field", "FORMAT": "F8.2", "VAR_TYPE": "data"}
    texts |= {"DEPEND_0": "Epoch", "DISPLAY_TYPE": "time_series", "LABL_PTR_1": "B_label", "UNITS": "nT"}
    numbers = {"FILLVAL": -1e31, "VALIDMIN": -2000, "VALIDMAX": 2000}
    cdf.add_variable(
        "B",
        field,
        compression=getattr(pycdfpp.CompressionType, "gzip_compression" if is_compressed else "no_compression"),
        attributes=texts | {attribute: np.array([number], np.float32) for attribute, number in numbers.items()},
    )
    cdf.add_variable(
        "B_label",
        np.array([[b"Bx", b"By", b"Bz"]]),
        pycdfpp.DataType.CDF_CHAR,
        is_nrv=True,
        attributes={"CATDESC": "Components of B", "FIELDNAM": "Components", "FORMAT": "A2", "VAR_TYPE": "metadata"},
    )
    pycdfpp.save(cdf, str(folder / f"{name}.cdf"))
    return folder / f"{name}.cdf"


def write_table(folder: Path, day: str, seconds: int) -> Path:
    """HAPI's CSV, with its header."""
    parameters = [
        {"name": "Time", "type": "isotime", "units": "UTC", "length": 20, "fill": None},
        {"name": "Magnetic field", "type": "double", "units": "nT", "fill": "-1e31", "size": [3]},
    ]
    header = json.dumps({"HAPI": "3.1", "resourceID": DATA_SET, "parameters": parameters}, indent=1)
    path = folder / f"kes_mag_1s_{day.replace('-', '')}_v01.csv"
    with path.open("w", newline="\n") as file:
        file.writelines(f"#{line}\n" for line in header.splitlines())
        for time, (x, y, z) in zip(*_series(day, seconds), strict=True):
            file.write(f"{np.datetime_as_string(time, 's')}Z,{x:.2f},{y:.2f},{z:.2f}\n")
    return path


if __name__ == "__main__":
    write_cdf(FOLDER, "2021-02-11", 60, is_compressed=True)
    write_table(FOLDER, "2021-02-12", 60)
