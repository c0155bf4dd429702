format: 1
question: person
asks: Which Person record is this author's or contributor's?
of: a label
each: the name
shows: [title, author_list, organization_name]
form: person_id
definitions:
  new: The registry does not have this person, so a Person record is written.
