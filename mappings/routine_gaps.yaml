# What `crosswalk gaps` and the pages advise about each gap. A path is the end of a field's path, without positions.
#
# Routine gaps need no action. They are each standard's own bookkeeping, which says nothing about the resource.
# They are listed last and folded, but are reported and counted like any other.
format: 1
routine_gaps:
  - reason: It is the version of the standard that the source follows.
    paths: [/Spase/Version, /information_model_version]
  - reason: It names the list from which a licence's identifier is taken.
    paths: [/Rights/SchemeURI, /Rights/RightsIdentifierScheme]
  - reason: It follows from the two products that a reference joins.
    paths: [/Internal_Reference/reference_type, /Bundle_Member_Entry/reference_type]
  - reason: It repeats the type of the context product that the reference beside it names.
    paths: [/Investigation_Area/type, /Observing_System_Component/type]
  - reason: It counts the versions of the label.
    paths: [/Modification_Detail/version_id]
  - reason: It says how PDS4 packs the products.
    paths: [/File_Area_Inventory, /Bundle/bundle_type, /Collection/collection_type, /Bundle_Member_Entry/member_status]

# The first remedy that fits a gap is shown. It may be limited by `paths`, by how a path starts (`below`), and by `status`.
# `option`, `question` and `vocabulary` name the means, which the command line and the pages each offer in their own way.
remedies:
  - paths: [/File/file_name]
    status: unmapped
    advice: Say where the files are served.
    option: base_url
  - paths: [/NumericalData/Parameter]
    status: unmapped
    advice: Archive the data files too. Their labels describe each variable.
    option: data
  - below: [/Spase/NumericalData/Parameter, /Spase/DisplayData/Parameter, /Spase/Catalog/Parameter]
    status: unmapped
    advice: Usually no action is needed. The collection holds a copy of the source record, where readers can find this.
  - paths: [/TimeSpan/StartDate, /TimeSpan/StopDate]
    status: unmapped
    advice: Check the label's time span. A collection that holds data files takes the span of those files.
  - paths: [/NumericalData/TemporalDescription/TimeSpan/StartDate, /NumericalData/TemporalDescription/TimeSpan/StopDate]
    status: unmapped
    advice: Check the collection's time span. If it holds data files, the span grows as you archive more of them.
  - below: [/Product_Bundle/Context_Area/Primary_Result_Summary, /Product_Bundle/Context_Area/Target_Identification]
    advice: Usually no action is needed. A SPASE Collection lists its members, and their own records hold these facts.
  - paths: [/Table_Character, /Table_Delimited, /Table_Binary]
    status: unmapped
    advice: Convert the collection's label together with its members. The fields then become Parameters.
  - paths: [/name, /type, /lid_reference, /processing_level, /discipline_name, /facet1, /facet2, /domain]
    below: [/Product_Observational/Observation_Area, /Product_Ancillary/Context_Area, /Product_Browse/Context_Area]
    status: unmapped
    advice: >-
      Convert the collection's label and inventory in the same run. If you did, check the collection's record, which
      has another value or none.
  - below: [/Product_Observational, /Product_Ancillary, /Product_Browse, /Product_External, /Product_Thumbnail]
    status: unmapped
    advice: No action is needed. A Granule cannot hold this, but it links to the PDS4 label, where readers can find it.
  - paths: [/ProcessingLevel, /processing_level]
    advice: State the level of a record, or choose another target for the term.
    question: processing_level
    vocabulary: processing_level
  - paths: [/MeasurementType]
    status: noted
    advice: If the record has no processing level, state one. The label can then hold science facets.
    question: processing_level
  - paths: [/MeasurementType, /discipline_name, /facet1, /facet2]
    advice: If the result is wrong, choose another target for the term.
    vocabulary: measurement_type
  - paths: [/InstrumentType]
    advice: If the result is wrong, state the instrument's type, or choose another target for the term.
    question: instrument_type
    vocabulary: instrument_type
  - paths: [/ObservedRegion]
    advice: If the result is wrong, state the record's targets, or choose another target for the term.
    question: targets
    vocabulary: region
  - paths: [/Target_Identification/name, /Science_Facets/domain]
    advice: If the record's regions are wrong, state them. For a Granule, state those of its collection.
    question: region
  - paths: [/AccessInformation/Format]
    status: noted
    advice: Check that PDS4 can archive each format, and convert the files if it cannot.
    vocabulary: archive_format
  - paths: [/CoordinateSystemName]
    advice: Check the target of each coordinate system, and choose another if it is wrong.
    vocabulary: coordinate_system
  - paths: [/SpectralRange, /wavelength_range]
    advice: If the result is wrong, choose another target for the term.
    vocabulary: spectral_range
  - paths: [/Contact/PersonID, /Contact/Role]
    status: unmapped
    advice: Name a real person as the contact in the source record.
  - paths: [/Spase/Status]
    advice: Leave deprecated and withdrawn records out, unless the archive should have them.
  - status: unmapped
    advice: If readers need this, add it to the description, or write a rule for it in an overlay.
  - status: noted
    advice: Usually no action is needed. People can read the text, though software cannot search it as a field.
  - status: approximated
    advice: Check the example. If the change is wrong, correct the source, or replace the rule in an overlay.
