format: 1
question: instrument_type
asks: What type of instrument is this?
of: an Instrument
once_for: instrument
shows: [ResourceName, InstrumentType, Description]
terms: pds4.InstrumentType
definitions:
  Accelerometer: Measures how its platform speeds up, slows or shakes.
  Altimeter: Measures the distance to a surface below it.
  Atmospheric Structure Instrument: Measures pressure, temperature and density along a path through an atmosphere.
  Camera: Takes pictures.
  Charged Particle Detector: Counts or analyses ions or electrons, from plasma to cosmic rays.
  Chemical Analyzer: Finds which substances a sample holds.
  Dust Analyzer: Detects dust grains, with their mass, speed or make-up.
  Electric Field Instrument: Measures the electric field around it.
  Electronic Field Notebook: Records what people observe in field work.
  Gamma Ray Detector: Detects gamma rays.
  Gas Analyzer: Finds what a gas is made of.
  Gravimeter: Measures the strength of gravity.
  Imager: Maps radiation or particles over a field of view.
  Imaging Spectrometer: Takes a spectrum at each point of an image.
  Interferometer: Measures by making waves interfere.
  Langmuir Probe: Finds a plasma's density and temperature from the current to a biased electrode.
  Lidar: Ranges or sounds with reflected laser light.
  Magnetometer: Measures the magnetic field around it.
  Mass Spectrometer: Sorts atoms, molecules or ions by mass.
  Mechanical Properties Instrument: Measures how a material answers to force.
  Meteorology: Measures the weather, such as wind, pressure and humidity.
  Microphone: Records sound.
  Microscope: Takes magnified pictures of small things.
  Mutual Impedance Probe: Probes a plasma or a surface through the coupling between two antennas.
  Nephelometer: Measures cloud or haze by the light that it scatters.
  Neutral Particle Detector: Detects atoms or molecules that carry no charge.
  Neutron Detector: Detects neutrons, as a neutron monitor does.
  Photometer: Measures brightness in one band or a few.
  Plasma Wave Receiver: Records the electric and magnetic waves in the plasma around it.
  Polarimeter: Measures how radiation is polarised, as a solar magnetograph does.
  Precision Scale: Weighs a sample.
  Radar: Sends radio waves and measures their echo.
  Radio Receiver: Listens to radio waves from afar, as a riometer or a radio telescope does.
  Radio Science: Uses a craft's own radio link as the measurement.
  Radiometer: Measures the power of radiation in broad bands.
  Relaxation Sounder: Finds a plasma's density by making it ring at its resonances.
  Retroreflector Array: Mirrors that send a ranging laser's light back.
  Seismometer: Measures how the ground moves.
  Spacecraft Sensor: A craft's own engineering sensor, such as one for attitude or position.
  Spectrometer: Measures how radiation or particles are spread over wavelength or energy.
  Spectrum Analyzer: Measures how a signal's power is spread over frequency.
  Sub-Surface Tool: Drills, digs or probes below a surface.
  Surface Tool: Scoops, brushes or grinds a surface.
  Temperature Sensor: Measures temperature by contact.
  Weather Station: A set of weather sensors at one place.
  Wind Tunnel: A laboratory's means of blowing gas over a sample.
