"""CDF files: read their layout, rewrite them to meet the CDF-A rules, and describe their variables."""

from crosswalk.datafiles.cdf.layout import MAGIC_NUMBERS
from crosswalk.datafiles.cdf.objects import describe_cdf
from crosswalk.datafiles.cdf.reading import read_cdf
from crosswalk.datafiles.interface import Format, starts_with

CDF = Format(
    name="CDF",
    recognises=starts_with(*MAGIC_NUMBERS),
    read=read_cdf,
    describe=describe_cdf,
    spase_format=lambda _: "CDF",
)
