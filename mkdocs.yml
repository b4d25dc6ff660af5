site_name: fuzzyrisk
site_description: Lightning protection of high-voltage substations
strict: true
use_directory_urls: false  # so that the built site opens from a folder
theme:
  name: material
  font: false  # no request to a font service
  features: [content.code.copy, navigation.sections, navigation.footer]
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            separate_signature: true
            show_signature_annotations: true
            members_order: source
            heading_level: 3
nav:
  - index.md
  - Start: [tutorial.md, site-file.md, files.md]
  - Shielding: [design.md, clearance.md, empirical-methods.md, strike-rates.md, cad.md]
  - What if, and why: [what-if.md, browser.md, advice.md]
  - Many sites: [maps.md]
  - Fuzzy logic: [rules.md]
  - The rest of the plant: [wind.md, buildings.md, lines.md, surges.md, pollution.md, earthing.md]
  - Evidence: [methods.md, proof.md, validation.md, benchmarks.md, sources.md]
  - Programming: [interface.md, reference.md, architecture.md]
