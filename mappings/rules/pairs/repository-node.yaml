format: 1
rule_set: repository-node
only: to_spase
spase: Repository
pds4: Product_Context/Node
notes: {spase: ResourceHeader/Description, pds4: Node/description}
rules:
  - include: header
  - {id: node.described, spase: ResourceHeader, pds4: Node, rules: [include: described]}
  - {id: node.institution, pds4: Node/institution_name, spase: "#Institution"}
  - include: context
  - {id: node.url, spase: AccessURL/URL, constant: $folder_url}
  - id: node.default_url
    spase: AccessURL/URL
    default: $product_url
    option: base_url
    reason: A label does not give its node's address; this is the label's page at the PDS.
