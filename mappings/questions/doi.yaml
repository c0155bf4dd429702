format: 1
question: doi
asks: Which DOI has the archive assigned to it?
of: any record; a generated bundle or collection, by its LID; or a data file or document, by its file name
stated: true
form: doi
