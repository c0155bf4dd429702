format: 1
question: column_names
asks: What are the columns of the data set's tables called, from the first to the last?
of: a data set
shows: [ResourceName]
form: text
many: true
definitions:
  none: The columns have no names of their own.
