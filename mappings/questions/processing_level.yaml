format: 1
question: processing_level
asks: How far has the data been processed?
of: a data set
once_for: instrument
shows: [ResourceName, ProcessingLevel, ProviderProcessingLevel, Description]
terms: pds4.ProcessingLevel
definitions:
  Telemetry: The stream as it was sent, not yet unpacked.
  Raw: The instrument's own numbers, unpacked but not calibrated.
  Partially Processed: More than raw, but not yet in physical units.
  Calibrated: In physical units, free of the instrument's own traits.
  Derived: Worked out from calibrated data, as moments, indices, maps and merged sets are.
