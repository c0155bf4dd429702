format: 1
vocabulary: format
title: File formats
description: >-
  SPASE formats against Encoded_External/encoding_standard_id and, towards SPASE, against PDS4's parsing, encoding and
  document standards and its object classes. The matches are model-labelled, and no version or profile is written that
  SPASE does not state.
spase_terms: Format
terms:
  # Formats that have one name in each standard
  - {spase: AVI, pds4: AVI, match: exact, extensions: [avi]}
  - {spase: Binary, pds4: Binary, match: exact, extensions: [bin]}
  - {spase: CDF, pds4: CDF, match: exact, extensions: [cdf]}
  - {spase: CEF, pds4: CEF, match: exact, extensions: [cef]}
  - {spase: CEF1, pds4: CEF 1, match: exact}
  - {spase: CEF2, pds4: CEF 2, match: exact}
  - {spase: CSV, pds4: CSV, match: exact, extensions: [csv]}
  - {spase: Excel, pds4: Microsoft Excel, match: exact, extensions: [xlsx, xls]}
  - {spase: FITS, pds4: FITS, match: exact, extensions: [fits, fit, fts]}
  - {spase: GIF, pds4: GIF, match: exact, extensions: [gif]}
  - {spase: HDF, pds4: HDF, match: exact, extensions: [hdf]}
  - {spase: HDF4, pds4: HDF4, match: exact, extensions: [h4, hdf4]}
  - {spase: HDF5, pds4: HDF5, match: exact, extensions: [h5, hdf5, he5]}
  - {spase: HTML, pds4: HTML, match: exact, extensions: [html, htm]}
  - {spase: IDFS, pds4: IDFS, match: exact}
  - {spase: IDL, pds4: IDL Save Set, match: exact, extensions: [sav]}
  - {spase: JPEG, pds4: JPEG, match: exact, extensions: [jpg, jpeg]}
  - {spase: JSON, pds4: JSON, match: exact, extensions: [json]}
  - {spase: MATLAB_4, pds4: MATLAB 4 MAT-File, match: exact}
  - {spase: MATLAB_6, pds4: MATLAB 6 MAT-File, match: exact}
  - {spase: MATLAB_7, pds4: MATLAB 7 MAT-File, match: exact}
  - {spase: MPEG, pds4: MPEG, match: exact, extensions: [mpg, mpeg, mp4]}
  - {spase: NCAR, pds4: NCAR, match: exact}
  - {spase: NetCDF, pds4: NetCDF, match: exact, extensions: [nc, nc4, ncdf]}
  - {spase: PDF, pds4: PDF, match: exact, extensions: [pdf]}
  - {spase: PDS3, pds4: PDS3, match: exact}
  - {spase: PDS4, pds4: PDS4, match: exact}
  - {spase: PNG, pds4: PNG, match: exact, extensions: [png]}
  - {spase: Postscript, pds4: Postscript, match: exact, extensions: [ps, eps]}
  - {spase: QuickTime, pds4: QuickTime, match: exact, extensions: [mov, qt]}
  - {spase: RINEX2, pds4: RINEX 2, match: exact}
  - {spase: RINEX3, pds4: RINEX 3, match: exact}
  - {spase: Text, pds4: Text, match: exact, extensions: [txt]}
  - {spase: Text.ASCII, pds4: 7-Bit ASCII Text, match: exact, extensions: [asc, tab]}
  - {spase: Text.Unicode, pds4: Unicode Text, match: exact}
  - {spase: TFCat, pds4: TFCat, match: exact}
  - {spase: TIFF, pds4: TIFF, match: exact, extensions: [tif, tiff]}
  - {spase: UDF, pds4: UDF, match: exact}
  - {spase: VOTable, pds4: VOTable, match: exact, extensions: [vot]}
  - {spase: XML, pds4: XML, match: exact, extensions: [xml]}

  # Physical media
  - {spase: Hardcopy, match: none, reason: "A physical copy has no file encoding; label a scan of it instead."}
  - {spase: Hardcopy.Film, match: none, reason: "A physical copy has no file encoding; label a scan of it instead."}
  - spase: Hardcopy.Microfiche
    match: none
    reason: "A physical copy has no file encoding; label a scan of it instead."
  - spase: Hardcopy.Microfilm
    match: none
    reason: "A physical copy has no file encoding; label a scan of it instead."
  - spase: Hardcopy.Photograph
    match: none
    reason: "A physical copy has no file encoding; label a scan of it instead."
  - spase: Hardcopy.PhotographicPlate
    match: none
    reason: "A physical copy has no file encoding; label a scan of it instead."
  - {spase: Hardcopy.Print, match: none, reason: "A physical copy has no file encoding; label a scan of it instead."}

  # PDS4 parsing, encoding and document standards
  - spase: CDF
    pds4: CDF 3.4 ISTP/IACG
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the CDF version or the ISTP profile."
  - spase: CDF
    pds4: CDF 3.5 ISTP/IACG
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the CDF version or the ISTP profile."
  - spase: CDF
    pds4: CDF 3.6 ISTP/IACG
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the CDF version or the ISTP profile."
  - spase: CDF
    pds4: CDF 3.7 ISTP/IACG
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the CDF version or the ISTP profile."
  - spase: CDF
    pds4: CDF 3.8 ISTP/IACG
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the CDF version or the ISTP profile."
  - spase: CDF
    pds4: CDF 3.9 ISTP/IACG
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the CDF version or the ISTP profile."
  - {spase: FITS, pds4: FITS 3.0, match: narrow, only: to_spase, reason: "SPASE does not keep the FITS version."}
  - {spase: FITS, pds4: FITS 4.0, match: narrow, only: to_spase, reason: "SPASE does not keep the FITS version."}
  - {spase: HTML, pds4: HTML 2.0, match: narrow, only: to_spase, reason: "SPASE does not keep the HTML version."}
  - {spase: HTML, pds4: HTML 3.2, match: narrow, only: to_spase, reason: "SPASE does not keep the HTML version."}
  - {spase: HTML, pds4: HTML 4.0, match: narrow, only: to_spase, reason: "SPASE does not keep the HTML version."}
  - {spase: HTML, pds4: HTML 4.01, match: narrow, only: to_spase, reason: "SPASE does not keep the HTML version."}
  - {spase: TIFF, pds4: TIFF 6.0, match: narrow, only: to_spase, reason: "SPASE does not keep the TIFF version."}
  - {spase: PDF, pds4: PDF/A, match: narrow, only: to_spase, reason: "SPASE does not keep the archival profile."}
  - spase: Postscript
    pds4: Encapsulated Postscript
    match: narrow
    only: to_spase
    reason: "SPASE does not tell encapsulated from plain PostScript."
  - spase: JPEG
    pds4: J2C
    match: close
    only: to_spase
    reason: "SPASE has no term for JPEG 2000, which an ordinary JPEG reader cannot open."
  - spase: JPEG
    pds4: JP2
    match: close
    only: to_spase
    reason: "SPASE has no term for JPEG 2000, which an ordinary JPEG reader cannot open."
  - {spase: MPEG, pds4: MPEG-4, match: narrow, only: to_spase, reason: "SPASE does not keep the MPEG version or codec."}
  - spase: MPEG
    pds4: MP4/H.264
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the MPEG version or codec."
  - spase: MPEG
    pds4: MP4/H.264/AAC
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the MPEG version or codec."
  - spase: CSV
    pds4: PDS DSV 1
    match: close
    only: to_spase
    reason: "A PDS delimited table may use tabs, semicolons or bars; check that this one uses commas."
  - spase: PDS3
    pds4: PDS ODL 2
    match: close
    only: to_spase
    reason: "ODL is the language of PDS3 labels; check that the whole file follows PDS3."
  - spase: Text.Unicode
    pds4: UTF-8 Text
    match: narrow
    only: to_spase
    reason: "SPASE does not say which Unicode encoding is used."
  - spase: Binary
    pds4: VICAR1
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: VICAR2
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: ISIS2
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: ISIS3
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: CCSDS Space Communications Protocols
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: SEED 2.4
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: WAV
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: M4A/AAC
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Binary
    pds4: Microsoft Word
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Text
    pds4: ISIS2 History Label
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Text
    pds4: LaTEX
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Text
    pds4: Rich Text
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: Text
    pds4: MD5Deep 4.n
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: XML
    pds4: "Schematron ISO/IEC 19757-3:2006"
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: XML
    pds4: XML Schema Version 1.1
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: XML
    pds4: WADL
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - spase: XML
    pds4: WSDL 2.n
    match: narrow
    only: to_spase
    reason: "SPASE has no term for this format; name it in the description."
  - {pds4: Pre-PDS3, match: none, reason: "SPASE has no term for PDS formats older than PDS3."}
  - {pds4: SPICE, match: none, reason: "SPASE has no SPICE format; choose Text or Binary by the kind of kernel."}

  # PDS4 object classes, for an object whose file names no standard
  - spase: Text.ASCII
    pds4: Table_Character
    match: narrow
    only: to_spase
    reason: "SPASE does not say that the text is a fixed-width table."
  - spase: Text.ASCII
    pds4: Transfer_Manifest
    match: narrow
    only: to_spase
    reason: "SPASE does not say that the text is a fixed-width table."
  - spase: CSV
    pds4: Table_Delimited
    match: close
    only: to_spase
    reason: "A PDS delimited table may use tabs, semicolons or bars; check that this one uses commas."
  - spase: CSV
    pds4: Table_Delimited_Source_Product_External
    match: close
    only: to_spase
    reason: "A PDS delimited table may use tabs, semicolons or bars; check that this one uses commas."
  - spase: CSV
    pds4: Table_Delimited_Source_Product_Internal
    match: close
    only: to_spase
    reason: "A PDS delimited table may use tabs, semicolons or bars; check that this one uses commas."
  - spase: CSV
    pds4: Inventory
    match: close
    only: to_spase
    reason: "A PDS delimited table may use tabs, semicolons or bars; check that this one uses commas."
  - spase: CSV
    pds4: Manifest_SIP_Deep_Archive
    match: close
    only: to_spase
    reason: "A PDS delimited table may use tabs, semicolons or bars; check that this one uses commas."
  - {spase: Binary, pds4: Table_Binary, match: narrow, only: to_spase, reason: "Reading the file needs its PDS4 label."}
  - {spase: Binary, pds4: Array, match: narrow, only: to_spase, reason: "Reading the file needs its PDS4 label."}
  - {spase: Binary, pds4: Array_1D, match: narrow, only: to_spase, reason: "Reading the file needs its PDS4 label."}
  - spase: Binary
    pds4: Array_1D_Spectrum
    match: narrow
    only: to_spase
    reason: "Reading the file needs its PDS4 label."
  - {spase: Binary, pds4: Array_2D, match: narrow, only: to_spase, reason: "Reading the file needs its PDS4 label."}
  - spase: Binary
    pds4: Array_2D_Image
    match: narrow
    only: to_spase
    reason: "Reading the file needs its PDS4 label."
  - {spase: Binary, pds4: Array_2D_Map, match: narrow, only: to_spase, reason: "Reading the file needs its PDS4 label."}
  - spase: Binary
    pds4: Array_2D_Spectrum
    match: narrow
    only: to_spase
    reason: "Reading the file needs its PDS4 label."
  - {spase: Binary, pds4: Array_3D, match: narrow, only: to_spase, reason: "Reading the file needs its PDS4 label."}
  - spase: Binary
    pds4: Array_3D_Image
    match: narrow
    only: to_spase
    reason: "Reading the file needs its PDS4 label."
  - spase: Binary
    pds4: Array_3D_Movie
    match: narrow
    only: to_spase
    reason: "Reading the file needs its PDS4 label."
  - spase: Binary
    pds4: Array_3D_Spectrum
    match: narrow
    only: to_spase
    reason: "Reading the file needs its PDS4 label."
  - spase: Binary
    pds4: Encoded_Audio
    match: narrow
    only: to_spase
    reason: "No known encoding standard is named, so only Binary can be stated."
  - spase: Binary
    pds4: Encoded_Binary
    match: narrow
    only: to_spase
    reason: "No known encoding standard is named, so only Binary can be stated."
  - spase: Binary
    pds4: Encoded_Image
    match: narrow
    only: to_spase
    reason: "No known encoding standard is named, so only Binary can be stated."
  - spase: Binary
    pds4: Encoded_Video
    match: narrow
    only: to_spase
    reason: "No known encoding standard is named, so only Binary can be stated."
  - spase: Text
    pds4: Stream_Text
    match: close
    only: to_spase
    reason: "No known parsing standard is named, so only Text can be stated."
  - spase: Text
    pds4: Checksum_Manifest
    match: narrow
    only: to_spase
    reason: "SPASE does not say that the text is a list of checksums."
  - spase: XML
    pds4: XML_Schema
    match: narrow
    only: to_spase
    reason: "SPASE does not say which kind of XML document this is."
  - spase: XML
    pds4: Service_Description
    match: narrow
    only: to_spase
    reason: "SPASE does not say which kind of XML document this is."
  - {pds4: SPICE_Kernel, match: none, reason: "SPASE has no SPICE format; choose Text or Binary by the kind of kernel."}
  - {pds4: Header, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Encoded_Header, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Encoded_Byte_Stream, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Encoded_External, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Encoded_Native, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Parsable_Byte_Stream, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Table_Base, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Document_File, match: none, reason: "This class does not fix a format; supply one."}
  - {pds4: Composite_Structure, match: none, reason: "This class does not fix a format; supply one."}
