format: 1
question: same_as
asks: Does the other side already have this, and under which identifier?
of: any record
once_for: observatory
shows: [ResourceName, AlternateName, DOI, Description, title, doi, description]
form: counterpart
definitions:
  new: The other side does not have it, so it gets a new identifier.
