format: 1
question: region
asks: Which region does the data observe, or where is the observatory?
of: a label
shows: [title, name, domain, description]
terms: spase.Region
many: true
definitions:
  Earth.Magnetosphere: Where the Earth's magnetic field rules the plasma.
  Earth.NearSurface: The Earth's atmosphere and ionosphere, and low orbit.
  Earth.Surface: On the ground.
  Heliosphere: Anywhere in the solar wind.
  Heliosphere.Heliosheath: Between the termination shock and the heliopause.
  Heliosphere.Inner: The solar wind inside the Earth's orbit.
  Heliosphere.NearEarth: The solar wind near the Earth, as at L1.
  Heliosphere.Outer: The solar wind beyond the Earth's orbit.
  Heliosphere.Remote1AU: The solar wind at the Earth's distance, but far from the Earth.
  Interstellar: Beyond the heliopause.
