format: 1
question: name
asks: >-
  Which part of this name is the family name? Write Family, Given for a person, and no comma for an organisation.
of: any record
each: the name as it was read
once_for: run
shows: [Authors, author_list, PersonID]
many: true
form: text
