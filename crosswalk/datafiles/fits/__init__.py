"""FITS files: describe their headers, images and tables, and read their times."""

from crosswalk.datafiles.fits.objects import describe_fits
from crosswalk.datafiles.fits.reading import is_fits, read_fits
from crosswalk.datafiles.interface import Format

FITS = Format(
    name="FITS",
    recognises=is_fits,
    read=read_fits,
    describe=describe_fits,
    spase_format=lambda path: "Binary" if path.suffix.lower() == ".gz" else "FITS",
    part="image or column",
)
