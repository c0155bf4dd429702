format: 1
rule_set: service-service
spase: Service
pds4: Product_Service
notes: {spase: ResourceHeader/Description, pds4: Service/description}
rules:
  - {id: service.url, spase: AccessURL/URL, pds4: Service/url}
  - {id: service.other_urls, spase: "#Also at", pds4: Service/url, to_spase: {unless: placed}}
  - {id: service.url_name, spase: AccessURL/Name, pds4: "#Name of the address"}
  - {id: service.url_style, spase: AccessURL/Style, pds4: "#Style"}
  - {id: service.url_key, spase: AccessURL/ProductKey, pds4: "#Product key"}
  - {id: service.url_description, spase: AccessURL/Description, pds4: "#About the address"}
  - {id: service.url_language, spase: AccessURL/Language, pds4: "#Language"}
  - include: header
  - {id: service.stated_name, pds4: Service/name, answer: title}
  - {id: service.name, overruled_by: title, spase: ResourceHeader/ResourceName, pds4: Service/name}
  - id: service.other_name
    overruled_by: title
    only: to_spase
    unless: placed
    pds4: Service/name
    spase: ResourceHeader/AlternateName
    reason: SPASE has one name for a resource, which is the label's title.
  - {id: service.stated_description, pds4: Service/description, answer: description}
  - id: service.description
    overruled_by: description
    spase: ResourceHeader/Description
    pds4: Service/description
    to_spase:
      pds4: {parts: {own: Service/description, abstract: Service/abstract_desc}, sees: {title: Identification_Area/title}}
      transform: description
  - {id: service.abstract, overruled_by: description, only: to_pds4, spase: ResourceHeader/Description, pds4: Service/abstract_desc, transform: abstract}
  - id: service.citation_abstract
    only: to_spase
    when: {$returning: false}
    pds4: Identification_Area/Citation_Information/description
    spase: "#Abstract"
  - {id: service.decided_category, pds4: Service/category, answer: service_category}
  - id: service.category
    spase: "#Category"
    pds4: Service/category
    to_pds4: {overruled_by: service_category}
    to_spase: {when: {$returning: false}}
  - {id: service.type, spase: "#Service type", pds4: Service/service_type, to_spase: {when: {$returning: false}}}
  - {id: service.interface, spase: "#Interface", pds4: Service/interface_type}
  - {id: service.version, spase: "#Version of the service", pds4: Service/version_id}
  - {id: service.release, spase: "#Release of the service", pds4: Service/release_date}
  - {id: service.language, spase: "#Written in", pds4: Service/software_language}
  - {id: service.systems, spase: "#Operating systems", pds4: Service/supported_operating_system_note}
  - {id: service.requirements, spase: "#System requirements", pds4: Service/system_requirements_note}
  - {id: service.keywords, spase: "#Keyword", pds4: Identification_Area/Citation_Information/keyword}
  - include: associations
  - {id: service.default_type, pds4: Service/service_type, default: Service, reason: A SPASE Service is reached by its URL.}
  - id: service.default_category
    pds4: Service/category
    default: Dissemination
    reason: PDS4 requires a category, and SPASE does not say what a service is for. Most serve data.
    ask: service_category
  - {id: service.default_abstract, pds4: Service/abstract_desc, copy: Service/name, reason: The record has no description.}
  - {id: service.any_url, pds4: Service/url, demand: A service needs an address; supply a URL of at most 255 characters.}
gaps:
  - {spase: Extension, reason: An Extension's content follows no standard that PDS4 could hold.}
  - {pds4: Service, reason: "SPASE has no element for this, and the record that the label came from did not state it."}
  - {pds4: Identification_Area/Citation_Information/description, reason: It repeats the product's own description.}
  - {pds4: File_Area_*, whole: true, reason: SPASE does not describe the file that defines a service's interface.}
