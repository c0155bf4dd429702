format: 1
question: description
asks: What is its description?
of: any record; a generated bundle or collection, by its LID; or a data file or document, by its file name
stated: true
form: prose
