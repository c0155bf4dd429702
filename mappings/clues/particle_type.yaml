format: 1
clues: particle_type
description: Which particles a Parameter is of. The name is tried first, then the description, then the label.
list:
  - {when: {text: '\belectrons?\b|\belec\b|\be-(?!\w)|\b(?-i:[NT]e)\b(?! ?[,+])'}, gives: Electron}
  - {when: {text: '\balphas?\b|\bhe(lium)?\(?(\+\+|\+2|2\+)'}, gives: AlphaParticle}
  - {when: {text: '\bprotons?\b|\bh[+⁺]|\b(?-i:[NTV]p)\b'}, gives: Proton}
  - {when: {text: '\bneutrons?\b'}, gives: Neutron}
  - {when: {text: '\bdust\b'}, gives: Dust}
  - {when: {text: '\bENAs?\b|\batom(s|ic)?\b'}, unless: {text: '\bions?\b'}, gives: Atom}
  - {when: {text: '\bneutrals?\b'}, unless: {text: '\bions?\b'}, gives: Molecule}
  - when: {text: '\bions?\b|\bnucle(i|on)\b|\bheav(y|ies)\b|[a-z]\d?[+⁺](?![\w ]*[-\d])|\bsolar wind\b|ev/n'}
    gives: Ion
  - when: {text: '\b(hydrogen|helium|carbon|nitrogen|oxygen|neon|magnesium|silicon|sul(f|ph)ur|iron|CNO)\b'}
    gives: Ion
  - {when: {text: '^(?-i:H|He|C|O|Mg|Al|Si|S|Ar|Ca|Fe|Na)[ ,]'}, gives: Ion}
