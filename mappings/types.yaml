# Which type of record becomes which. Each pair has a rule set named after it, such as observatory-facility.
format: 1
types:
  # Every product that describes files becomes a Granule, and is not listed here.
  to_spase:
    Product_Bundle: Collection
    Product_Context/Airborne: Observatory
    Product_Context/Facility: Observatory
    Product_Context/Instrument: Instrument
    Product_Context/Instrument_Host: Observatory
    Product_Context/Investigation: Observatory
    Product_Context/Node: Repository
    Product_Context/PDS_Affiliate: Person
    Product_Context/Telescope: Instrument
    Product_Document: Document
    Product_Service: Service

  # By collection_type.
  collections:
    Browse: DisplayData
    Calibration: NumericalData
    Data: NumericalData
    External: NumericalData
    Geometry: NumericalData
    SPICE Kernel: NumericalData

  unsupported:
    Annotation: PDS4 has no product for a remark on another resource or on an event in it.
    Model: PDS4 has no product that describes a physical model apart from its code or its output.
    ModelRun: PDS4 has no product for one run of a model. The run's NumericalOutput and DisplayOutput do convert.
    Person: A Person is looked up to name the contributors of other records; PDS4 keeps labels only for its own staff.
    Registry: PDS4 has no product for a metadata registry.
    Repository: A Repository is looked up to link other records to their data; PDS4 keeps labels only for its own nodes.
    SimulationModel: PDS4 has no product that describes a physical model apart from its code or its output.
    SimulationRun: PDS4 has no product for one run of a model.
    Software: A PDS4 software label archives the program's files, which SPASE does not list.
    Product_Context/Agency: SPASE has no resource for an agency.
    Product_Context/Resource: SPASE has no resource for a web page; it appears only as a link in other records.
    "urn:nasa:pds:context:investigation:individual.none": This product only says that data belongs to no investigation.
    Product_Context/Target: SPASE has no resource for a target; targets become regions in the records that name them.

  # SPASE has Instrument records for what is computed, such as an orbit. PDS4 has instruments only for hardware, so
  # these get no product. One is recognised if all the regular expressions of an entry are found.
  virtual_instruments:
    - {id: '/(\w+[_-])?(ephemeri(s|des)([_-]\w+)?|models?|footprints?|orbit|trajectory)$'}
    - name: '\b(ephemeri(s|des)|positions?|orbit|trajectory|attitude|aux(iliary)?|modes|models?|indices|index|virtual)\b'
      instrument_types: '^((Platform|Unspecified) ?)*$'
    - {name: '\b(MHD|simulation|numerical|analytical)\b.*\b(models?|code)$'}

  # SPASE does not say what an Observatory is. Where mappings/platforms.tsv does not either, these clues decide.
  # A clue holds when all its tests do; docs/platforms.md lists them. The first that holds settles each of `on_ground`
  # (or `platform: false`), `group` and `host_type`. With a `doubt`, it also raises the question `kind`.
  observatories:
    - {name: '\b(indices|index|models?|simulations?|ephemeri(s|des))\b', position: false, platform: false}
    - {description: '\bvirtual (observatory|chain)\b', members: false, platform: false}
    - {name: '\bballoons?\b', host_type: Balloon, on_ground: false}
    - {name: '\brockets?\b', host_type: Suborbital Rocket, on_ground: false}
    - {name: '\bspace station\b', host_type: Spacecraft, on_ground: false}
    - {name: '\b(aircraft|airborne)\b', host_type: Aircraft, on_ground: false}
    - {name: '\brover\b', host_type: Rover, on_ground: false}
    - {name: '\b(lander|lunar module)\b', host_type: Lander, on_ground: false}
    - {position: true, on_ground: true}
    - {only_regions: [Earth.Surface], on_ground: true}
    - {id: /Ground/, on_ground: true}
    - {name: '\b(spacecraft|satellites?|cubesats?|orbiter|space telescope)\b', host_type: Spacecraft, on_ground: false}
    - description: '\b(indices|simulations?|ephemeri(s|des)|models? (results|outputs?|of)|(numerical|MHD|propagation) models?)\b'
      platform: false
      doubt: Its description speaks of indices or a model, which is no platform.
    - {description: '\bsounding rockets?\b', host_type: Suborbital Rocket, on_ground: false}
    - {description: '\bground.(based|stations?|observator)|\btracking stations\b', on_ground: true}
    - {description: '\b(is|was) an? (\w+ ){0,2}rover\b', host_type: Rover, on_ground: false}
    - {description: '\b(spacecraft|satellites?|orbit\w*|probes?|cubesats?)\b', host_type: Spacecraft, on_ground: false}
    - {description: '\bballoons?\b', host_type: Balloon, on_ground: false}
    - {regions: 'Earth\.Surface', on_ground: true}
    - {description: '\b(located|situated) (at|in|near|on) (?!(the )?(L[1-5]|Lagrang|first|Sun))', on_ground: true}
    - {description: '\b(is|was) an? (\w+ ){0,2}lander\b', host_type: Lander, on_ground: false}
    - {name: '\b(stations?|radars?|radioheliograph|(geophysical|geomagnetic|magnetic) observatory)\b', on_ground: true}
    - {relatives: '^ground$', on_ground: true}
    - {relatives: '^balloon$', host_type: Balloon, on_ground: false}
    - {relatives: '^rocket$', host_type: Suborbital Rocket, on_ground: false}
    - {relatives: '^spacecraft$', host_type: Spacecraft, on_ground: false}
    - {description: '\b(radars?|magnetometer (stations|network|array|chain)|radio ?telescopes?)\b', on_ground: true}
    - {text: '\bsounding rockets?\b', regions: 'NearSurface', host_type: Suborbital Rocket, on_ground: false}
    - text: '^(?!.*\b(orbit|satellite|spacecraft)).*\b(rockets?|Brant)\b'
      regions: NearSurface
      host_type: Suborbital Rocket
      on_ground: false
      doubt: Its description speaks of a rocket, and of no orbit.
    - {text: '\b(spacecraft|launch(ed)?|in(to)? orbit|orbiter|fly-?bys?)\b', on_ground: false}
    - {instruments: 'FaradayCup|LangmuirProbe|ElectrostaticAnaly|PotentialControl|DoubleSphere', on_ground: false}
    - {instruments: 'Riometer|Radar', on_ground: true}
    - {data_regions: 'Earth\.Surface', on_ground: true}
    - {first_data: '^(1[0-8]|19[0-4]|195[0-6])', on_ground: true}
    - {description: '\bmission\b', on_ground: false}
    - {namesake: spacecraft, regions: '^(?!.*NearSurface)', on_ground: false}
    - name: '\b(observator(y|ies)|telescopes?|array|network|institute|survey)\b'
      on_ground: true
      doubt: Only a word in its name suggests that it is on the ground.
    - description: '\b(observator(y|ies)|telescopes?|magnetometers?|stations?|network|institute)\b'
      on_ground: true
      doubt: Only a word in its description suggests that it is on the ground.
    - {regions: 'Mercury|Venus|Mars|Jupiter|Saturn|Uranus|Neptune|Pluto|Comet|Asteroid|\.(Inner|Outer|Remote)', on_ground: false}
    - {instrument_names: '\b(on.?board|aboard|satellites?|spacecraft)\b', on_ground: false}
    - {neighbours: '^ground$', on_ground: true, doubt: Only the other observatories of its project are known to be on the ground.}
    - {on_ground: false, doubt: Neither this record nor a related one says what it is. Most such are spacecraft.}

    - {members: true, name: '\b(network|chain|array|stations|campaign|project|program(me)?)\b', group: true}
    - members: true
      name: '\b(association|society|survey|institut\w+|university|agency|bureau|cent(er|re)|laboratory|union)\b'
      group: true
      institution: true
    - members: true
      description: '^(?!.*\b(network|chain|array|campaign)\b).*\b(association|society|survey|institute|agency|data cent(er|re))\b'
      group: true
      institution: true
    - relatives: '^ground$'
      members: true
      description: '^(?!.*\b(networks?|chain|array|campaign|project|program(me)?)\b).*\b(operate[sd]|team|faculty|government)\b'
      group: true
      doubt: Its description does not call it a network, and may be that of the body that runs its sites.
    - {members: true, group: true}
    - {position: true, group: false}
    - {name: '\bconstellation\b', in_group: false, id: '[^/]{2}$', group: true}
    - description: '^(?!.*\b(one|part|member|first|second) (\w+ )?(of|in)\b).*(\bconstellation\b|\b(is|are|was) a pair of\b)'
      id: '(?<![/._-][A-Z])$'
      in_group: false
      group: true
    # One of several: Voyager 1, STEREO-A, DMSP/F16.
    - {id: '(\d[A-Z]?|[/._-][A-Z])$', group: false}
    - {name: '\b(network|chain|constellation|stations|observatories|group|series|satellites|probes)\b', group: true}
    - {namesake: '^group', group: true}
    - {description: '\b(is|was) (one|the \w+) of\b|\bone of (the )?(two|three|four|five|six|a)\b', group: false}
    - {in_group: true, description: '\b(spacecraft|satellites?|probes?|mission)\b', group: false}
    - {description: '\b(is|was) (a )?(part|member) of\b', group: false}
    - {description: '\b(observatory group|(network|chain|constellation|ensemble) of)\b', group: true}
    - {description: '\bseries of (\w+ ){0,3}(spacecraft|satellites)\b|\b(spacecraft|satellite) series\b', group: true}
    - {namesake: '^spacecraft', group: false}
    - description: '\b(two|three|four|five|six|twin|multi|pair of)[- ](\w+ ){0,2}(spacecraft|satellites?|probes)\b'
      group: true
      doubt: Its description speaks of several craft, and no record names it as its group.
    - description: '\b(networks?|chain|array|stations|observatories|radars)\b'
      in_group: false
      group: true
      doubt: Its description speaks of several sites, and no record names it as its group.
    - text: '\b(constellation|multi-?point|(two|three|four|five|six|nine|twin|pair of|identical) (\S+ ){0,4}(spacecraft|\w*satellites|probes|cubesats|balloons|rockets))\b'
      in_group: false
      group: false
      doubt: Its description speaks of several craft, so it may be the group of them.
    - text: '\b(networks?|chain|stations|observatories|radars|sites)\b'
      regions: 'Earth\.Surface'
      in_group: false
      group: false
      doubt: Its description speaks of several sites, so it may be the group of them.
    - {name: '\b(observatory|station|telescope|radar|facility)\b', group: false}
    - {description: '\b(observatory|station|telescope|radar|facility|site|located)\b', group: false}
    - regions: 'Earth\.Surface'
      in_group: false
      group: false
      doubt: It is on the ground but has no position, so it may be a network.
    - {group: false}

    - {host_type: Spacecraft}
