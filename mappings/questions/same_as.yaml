format: 1
question: same_as
asks: Does the PDS or a SPASE registry already have this, and under which identifier?
of: any record
once_for: observatory
shows: [ResourceName, AlternateName, DOI, Description, title, doi, description]
form: counterpart
definitions:
  new: It is not archived or registered yet, so it gets a new identifier.
