"""The checks of a folder as a delivery: what its labels, inventories and manifests say of each other."""
