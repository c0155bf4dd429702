format: 1
question: authors
asks: Who are its authors?
of: any record; a generated bundle or collection, by its LID; or a data file or document, by its file name
stated: true
many: true
form: author
