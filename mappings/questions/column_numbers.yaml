format: 1
question: column_numbers
asks: What do the numbers in the data set's ParameterKeys, such as Column 7, count in its tables?
of: a data set
shows: [ResourceName, ParameterKey]
definitions:
  fields: They count the columns of these files from 1, even though the files have more or fewer.
  characters: They count the characters of a row from 1.
  none: They do not fit these files, and are not used.
