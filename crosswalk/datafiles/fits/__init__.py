"""FITS files: describe their images and tables."""
