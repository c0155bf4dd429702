format: 1
question: bundle
asks: Which bundle should hold the data?
of: a data set, or an observatory
once_for: project
shows: [ResourceName, InstrumentID]
form: bundle
