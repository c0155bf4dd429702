format: 1
question: purpose
asks: What is the data for?
of: a data set
once_for: instrument
shows: [ResourceName, MeasurementType, Description]
terms: pds4.Purpose
definitions:
  Science: Measurements for research.
  Calibration: For calibrating an instrument.
  Checkout: From a test of whether an instrument works.
  Engineering: The state of a craft or an instrument, such as housekeeping.
  Navigation: For steering a craft.
  Observation Geometry: Where a craft was and how it pointed.
  Supporting Observation: Taken to help interpret other data.
