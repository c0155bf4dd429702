format: 1
question: start_date
asks: When did the mission or campaign begin?
of: an Observatory
shows: [ResourceName, Description]
form: time
