format: 1
question: targets
asks: Which bodies or plasmas are observed?
of: a data set, or an observatory
once_for: instrument
shows: [ResourceName, ObservedRegion, ObservatoryRegion, Description]
form: target
many: true
