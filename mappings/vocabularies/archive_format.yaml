format: 1
vocabulary: archive_format
title: Formats that PDS4 can archive
description: >-
  For each SPASE format, the form in which a PDS4 archive can hold such files, or what to convert them to. A collection
  label states no format, so the report gives this advice instead. It is model-labelled.
spase_terms: Format
terms:
  - spase: CDF
    pds4: CDF 3.8 ISTP/IACG
    match: close
    only: to_pds4
    reason: >-
      PDS4 archives CDF as arrays if the file is uncompressed and unfragmented (CDF-A). crosswalk can rewrite it so.
  - spase: CSV
    pds4: Table_Delimited
    match: close
    only: to_pds4
    reason: PDS4 archives CSV as a Table_Delimited, which crosswalk can label.
  - spase: FITS
    pds4: FITS 4.0
    match: close
    only: to_pds4
    reason: PDS4 archives uncompressed FITS as headers, arrays and tables, which crosswalk can label.
  - spase: Text
    pds4: Table_Character
    match: close
    only: to_pds4
    reason: >-
      PDS4 archives a text table as a Table_Character or a Table_Delimited, which crosswalk can label. Other text is a
      Stream_Text.
  - spase: Text.ASCII
    pds4: Table_Character
    match: close
    only: to_pds4
    reason: >-
      PDS4 archives a text table as a Table_Character or a Table_Delimited, which crosswalk can label. Other text is a
      Stream_Text.
  - spase: Text.Unicode
    pds4: UTF-8 Text
    match: close
    only: to_pds4
    reason: PDS4 archives text in UTF-8, as a table or a Stream_Text. Convert any other encoding to UTF-8.
  - spase: Binary
    pds4: Table_Binary
    match: close
    only: to_pds4
    reason: >-
      PDS4 archives binary records of a fixed layout as a Table_Binary or as arrays. SPASE does not give that layout,
      so write the label separately or convert the files to CDF.
  - spase: PDS4
    pds4: PDS4
    match: close
    only: to_pds4
    reason: These files already have PDS4 labels, so they can be archived as they are.
  - spase: GIF
    pds4: GIF
    match: close
    only: to_pds4
    reason: PDS4 archives GIF as a browse product or a document, but not as science data.
  - spase: JPEG
    pds4: JPEG
    match: close
    only: to_pds4
    reason: PDS4 archives JPEG as a browse product or a document, but not as science data.
  - spase: PNG
    pds4: PNG
    match: close
    only: to_pds4
    reason: PDS4 archives PNG as a browse product or a document, but not as science data.
  - spase: TIFF
    pds4: TIFF
    match: close
    only: to_pds4
    reason: PDS4 archives TIFF as a browse product or a document, but not as science data.
  - spase: PDF
    pds4: PDF/A
    match: close
    only: to_pds4
    reason: PDS4 archives PDF as a document or a browse product, not as science data. Convert it to PDF/A.
  - spase: Postscript
    pds4: Postscript
    match: close
    only: to_pds4
    reason: PDS4 takes PostScript only as a further edition of a document. Convert plots to PDF/A or PNG.
  - spase: HTML
    pds4: HTML
    match: close
    only: to_pds4
    reason: PDS4 takes HTML only as a further edition of a document. Convert pages to PDF/A, and tables to CSV.
  - spase: Excel
    pds4: Microsoft Excel
    match: close
    only: to_pds4
    reason: PDS4 takes a workbook only as a further edition of a document. Convert each sheet of data to CSV.
  - spase: MPEG
    pds4: MP4/H.264
    match: close
    only: to_pds4
    reason: PDS4 archives video only as MP4 with H.264. Convert any other kind of MPEG to that.
  - spase: AVI
    match: none
    reason: PDS4 cannot archive this video format. Convert it to MP4 with H.264, or to FITS or PNG frames.
  - spase: QuickTime
    match: none
    reason: PDS4 cannot archive this video format. Convert it to MP4 with H.264, or to FITS or PNG frames.
  - spase: CEF
    match: none
    reason: PDS4 cannot archive CEF as data. Use the Cluster archive's CDF of the same data.
  - spase: CEF1
    match: none
    reason: PDS4 cannot archive CEF as data. Use the Cluster archive's CDF of the same data.
  - spase: CEF2
    match: none
    reason: PDS4 cannot archive CEF as data. Use the Cluster archive's CDF of the same data.
  - spase: HDF
    match: none
    reason: PDS4 cannot archive HDF or netCDF as data. Convert the files to CDF, or images to FITS.
  - spase: HDF4
    match: none
    reason: PDS4 cannot archive HDF or netCDF as data. Convert the files to CDF, or images to FITS.
  - spase: HDF5
    match: none
    reason: PDS4 cannot archive HDF or netCDF as data. Convert the files to CDF, or images to FITS.
  - spase: NetCDF
    match: none
    reason: PDS4 cannot archive HDF or netCDF as data. Convert the files to CDF, or images to FITS.
  - spase: IDL
    match: none
    reason: PDS4 cannot archive a program's own save files. Convert them to CDF, FITS or CSV.
  - spase: MATLAB_4
    match: none
    reason: PDS4 cannot archive a program's own save files. Convert them to CDF, FITS or CSV.
  - spase: MATLAB_6
    match: none
    reason: PDS4 cannot archive a program's own save files. Convert them to CDF, FITS or CSV.
  - spase: MATLAB_7
    match: none
    reason: PDS4 cannot archive a program's own save files. Convert them to CDF, FITS or CSV.
  - spase: IDFS
    match: none
    reason: PDS4 cannot archive this format, which needs its own software to read. Convert it to CDF.
  - spase: NCAR
    match: none
    reason: PDS4 cannot archive this format, which needs its own software to read. Convert it to CDF.
  - spase: UDF
    match: none
    reason: PDS4 cannot archive this format, which needs its own software to read. Convert it to CDF.
  - spase: JSON
    match: none
    reason: PDS4 cannot archive data in JSON or XML. Convert the tables to CSV.
  - spase: TFCat
    match: none
    reason: PDS4 cannot archive data in JSON or XML. Convert the tables to CSV.
  - spase: VOTable
    match: none
    reason: PDS4 cannot archive data in JSON or XML. Convert the tables to CSV.
  - spase: XML
    match: none
    reason: PDS4 cannot archive data in JSON or XML. Convert the tables to CSV.
  - spase: RINEX2
    match: none
    reason: PDS4 cannot describe RINEX's mixed records as a table. Convert the observations to CSV or CDF.
  - spase: RINEX3
    match: none
    reason: PDS4 cannot describe RINEX's mixed records as a table. Convert the observations to CSV or CDF.
  - spase: PDS3
    match: none
    reason: A PDS4 archive needs PDS4 labels. PDS3 tables and images can mostly stay as they are under new labels.
  - spase: Hardcopy
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
  - spase: Hardcopy.Film
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
  - spase: Hardcopy.Microfiche
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
  - spase: Hardcopy.Microfilm
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
  - spase: Hardcopy.Photograph
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
  - spase: Hardcopy.PhotographicPlate
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
  - spase: Hardcopy.Print
    match: none
    reason: PDS4 archives only files. Scan the copy to PDF/A, TIFF or FITS.
