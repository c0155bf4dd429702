format: 1
question: table_rows
asks: Where do the rows of the data set's tables begin and end?
of: a data set
shows: [ResourceName]
form: row_limits
many: true
