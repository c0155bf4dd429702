"""The pages that show the mappings, and on which a visitor chooses other targets for terms."""
