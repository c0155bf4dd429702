format: 1
question: mission
asks: Which mission or campaign do the data or the observatory belong to?
of: a data set, or an observatory
once_for: observatory
shows: [ResourceName, InstrumentID, ObservatoryGroupID, Description]
form: investigation
many: true
