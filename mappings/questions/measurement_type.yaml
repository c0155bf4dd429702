format: 1
question: measurement_type
asks: What does the data measure?
of: a label
shows: [title, discipline_name, facet1, keyword, description]
terms: spase.MeasurementType
many: true
definitions:
  ActivityIndex: A number that sums up solar or geomagnetic activity.
  Dopplergram: A map of speed along the line of sight.
  Dust: Dust grains.
  ElectricField: The electric field.
  EnergeticParticles: Ions or electrons well above thermal energies.
  Ephemeris: Positions and motions.
  ImageIntensity: Images, as brightness.
  InstrumentStatus: The state of the instrument itself.
  IonComposition: Which ions there are, and in which charge states.
  Irradiance: Radiant power that falls on an area.
  MagneticField: The magnetic field at the sensor.
  Magnetogram: A map of the Sun's magnetic field.
  NeutralAtomImages: Images made of energetic neutral atoms.
  NeutralGas: A neutral gas's density, make-up, temperature or wind.
  Profile: A quantity against height.
  Radiance: Radiant power from an area into a direction.
  Spectrum: A quantity against wavelength, frequency or energy.
  SPICE: SPICE kernels.
  ThermalPlasma: The bulk of a plasma, such as its density, flow and temperature.
  Waves: Electromagnetic or plasma waves.
  Waves.Active: Waves that the instrument sends, and their echoes.
  Waves.Passive: Natural waves that the instrument only receives.
