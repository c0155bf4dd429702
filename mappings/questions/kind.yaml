format: 1
question: kind
asks: What kind of platform does this Observatory describe?
of: an Observatory
shows: [ResourceName, Description, ObservatoryRegion, Latitude, ObservatoryGroupID]
definitions:
  spacecraft: One craft in space, a space station included.
  balloon: One balloon or its payload.
  rocket: One sounding rocket.
  aircraft: One aeroplane or drone.
  lander: One craft that stays where it landed on another body.
  rover: One vehicle on another body.
  ground: One site on the Earth's surface.
  group: A mission of several craft, a series, a network or a campaign.
  institution: A body that runs or lists ground sites, such as an association, a survey or a data centre.
  none: No platform at all, such as a set of indices or a model.
