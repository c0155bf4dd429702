format: 1
question: format
asks: In which format are the data files?
of: a label
shows: [title, file_name, description]
terms: spase.Format
many: true
definitions:
  Binary: Bytes in a layout of the data set's own.
  CDF: NASA's Common Data Format.
  CEF: The Cluster Exchange Format.
  CSV: Text with commas between the values.
  FITS: Astronomy's format for images and tables.
  HDF5: The Hierarchical Data Format, version 5.
  NetCDF: Unidata's format for arrays.
  PDF: Pages to read or print.
  PDS3: Files that PDS3 labels describe.
  PDS4: Files that PDS4 labels describe.
  PNG: Images, compressed without loss.
  Text: Plain text in any encoding.
  Text.ASCII: Plain ASCII text, such as a table of fixed width.
