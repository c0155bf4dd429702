# The gaps that nobody can act on: each standard's own bookkeeping, which says nothing about the resource.
# `crosswalk gaps` and the pages put them last, folded. They are reported and counted like any other.
format: 1
routine_gaps:
  - reason: It is the version of the standard that the source follows.
    paths: [/Spase/Version, /information_model_version]
  - reason: It names the list from which a licence's identifier is taken.
    paths: [/Rights/SchemeURI, /Rights/RightsIdentifierScheme]
  - reason: It follows from the two products that a reference joins.
    paths: [/Internal_Reference/reference_type, /Bundle_Member_Entry/reference_type]
  - reason: It counts the versions of the label.
    paths: [/Modification_Detail/version_id]
  - reason: It says how PDS4 packs the products.
    paths: [/File_Area_Inventory, /Bundle/bundle_type, /Collection/collection_type, /Bundle_Member_Entry/member_status]
