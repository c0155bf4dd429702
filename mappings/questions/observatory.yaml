format: 1
question: observatory
asks: Which observatory is the instrument on?
of: a label
shows: [title, lid_reference, description]
form: observatory_id
