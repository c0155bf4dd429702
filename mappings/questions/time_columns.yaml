format: 1
question: time_columns
asks: Which columns of the data set's tables give the time of a row?
of: a data set
shows: [ResourceName]
form: time_parts
many: true
definitions:
  none: The rows have no times.
