format: 1
question: publication_year
asks: In which year was it published?
of: any record; a generated bundle or collection, by its LID; or a data file or document, by its file name
stated: true
form: year
