format: 1
question: title
asks: What is its title?
of: any record; a generated bundle or collection, by its LID; or a data file or document, by its file name
stated: true
form: title
