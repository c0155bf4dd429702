format: 1
question: table_columns
asks: What separates the columns of the data set's tables?
of: a data set
shows: [ResourceName]
form: characters
many: true
definitions:
  comma: Commas separate the columns.
  tab: Tabs separate the columns.
  semicolon: Semicolons separate the columns.
  bar: Vertical bars separate the columns.
  blanks: One or more blanks separate the columns.
