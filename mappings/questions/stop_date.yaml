format: 1
question: stop_date
asks: When does the data end?
of: a label
shows: [title, start_date_time, description]
form: time
definitions:
  ongoing: Data is still being added, so it reaches the present.
