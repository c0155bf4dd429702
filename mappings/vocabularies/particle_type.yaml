format: 1
vocabulary: particle_type
title: Particle types
description: >-
  SPASE particle types against particle:particle_type and ion_type, model-labelled from the definitions.
spase_terms: ParticleType
terms:
  - {spase: Electron, pds4: {type: Electrons}, match: exact}
  - {spase: Ion, pds4: {type: Ions}, match: exact}
  - {spase: Proton, pds4: {type: Ions, ion: Proton}, match: exact}
  - {spase: AlphaParticle, pds4: {type: Ions, ion: Alpha}, match: exact}
  - spase: Ion
    pds4: {type: Ions, ion: Heavy}
    match: narrow
    only: to_spase
    reason: SPASE has no type for heavy ions.
  - spase: Atom
    pds4: {type: Neutrals}
    match: narrow
    only: to_spase
    reason: PDS4 Neutrals covers atoms and molecules alike.
  - {spase: Atom, match: none, reason: SPASE records use this for an element's ions as well as for neutral atoms.}
  - {spase: Molecule, match: none, reason: SPASE records use this for molecular ions as well as for neutral gas.}
  - {spase: Aerosol, match: none, reason: The particle dictionary has no such type.}
  - {spase: Dust, match: none, reason: The particle dictionary has no such type.}
  - {spase: Muon, match: none, reason: The particle dictionary has no such type.}
  - {spase: Neutron, match: none, reason: The particle dictionary has no such type.}
  - {spase: Positron, match: none, reason: The particle dictionary has no such type.}
