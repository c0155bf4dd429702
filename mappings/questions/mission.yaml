format: 1
question: mission
asks: Which mission or campaign does it belong to?
of: a data set, or an observatory
once_for: observatory
shows: [ResourceName, InstrumentID, ObservatoryGroupID, Description]
form: investigation
many: true
