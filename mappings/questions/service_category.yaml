format: 1
question: service_category
asks: What is the service for?
of: a Service
shows: [ResourceName, Description, URL]
many: true
definitions:
  Analysis: It works out results from data.
  Design: It helps to design labels or products.
  Dissemination: It delivers data to users.
  Generation: It makes labels or products.
  Planning: It helps to plan observations.
  Reader: It opens and reads products.
  Search: It finds data.
  Transformation: It converts data to another format.
  Validation: It checks labels or products.
  Visualization: It plots or displays data.
