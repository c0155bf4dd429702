format: 1
question: id
asks: What is the last part of its new LID or ResourceID? Whatever refers to it follows.
of: any record; a generated bundle or collection, by its LID; or a data file or document, by its file name
stated: true
form: last_part
