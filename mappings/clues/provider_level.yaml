format: 1
clues: provider_level
description: >-
  The PDS4 level that a ProviderProcessingLevel stands for. Words are trusted. Providers number their levels in
  different ways, so a number is also a question, and Level 1 gives nothing.
list:
  - {when: {provider_level: '\b(un|non-?|not )calibrated'}, gives: Partially Processed}
  - {when: {provider_level: 'partial|prelim'}, gives: Partially Processed, ask: processing_level}
  - {when: {provider_level: '\b(derived|calculated|value.?added)\b'}, gives: Derived}
  - {when: {provider_level: '\bcalibrated\b'}, gives: Calibrated}
  - {when: {provider_level: '\braw\b'}, gives: Raw}
  - {when: {provider_level: '^(level|l)?[- ]?0'}, gives: Raw, ask: processing_level}
  - {when: {provider_level: '^(level|l)?[- ]?2'}, gives: Calibrated, ask: processing_level}
  - {when: {provider_level: '^(level|l)?[- ]?[34]'}, gives: Derived, ask: processing_level}
