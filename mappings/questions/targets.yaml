format: 1
question: targets
asks: What is observed?
of: a data set, or an observatory
once_for: instrument
shows: [ResourceName, ObservedRegion, ObservatoryRegion, Description]
form: target
many: true
